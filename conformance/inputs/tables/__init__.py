"""Tables with a spring to a row: CSV, workbooks, parts lists and measured lots."""
