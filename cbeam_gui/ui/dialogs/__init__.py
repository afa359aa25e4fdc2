"""The dialogs. Each is given what it shows, and never the window."""
