"""EN 1994-1-1:2004, by subject."""
