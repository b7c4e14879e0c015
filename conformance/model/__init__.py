"""The data that passes between the layers: fields, specs and the report."""
