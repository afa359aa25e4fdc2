"""A floor in plan: one description, and its marks for the screen and for paper."""
