"""The forces and resistances at web openings and posts."""
