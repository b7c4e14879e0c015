"""The parts of the workbook: cells that keep text as text, and the sheets that only a workbook has."""
