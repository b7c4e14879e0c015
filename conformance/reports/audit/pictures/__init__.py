"""SVG pictures that the HTML and the PDF share. They draw the report's figures and supply none."""
