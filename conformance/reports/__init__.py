"""Every way to show a report or a pack. Nothing here decides anything."""
