"""The dialog that lays out a regular floor."""
