"""What every layer needs: text in two languages, numbers, errors and bundled files."""
