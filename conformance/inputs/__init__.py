"""Files and text as people keep them, read first into records and then into specs."""
