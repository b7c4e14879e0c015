"""The local page: a form over the same run and the same reports as the command line's."""
