"""The packs themselves, shown to people and editors: rules, coverage, starter specs and the spec schema."""
