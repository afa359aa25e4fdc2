"""A floor's plan on screen, and the tools that edit it."""
