"""Check helical springs against their standards."""
