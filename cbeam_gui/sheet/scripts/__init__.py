"""Text that the sheet's own font cannot set: other scripts, and emoji."""
