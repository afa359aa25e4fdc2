"""A simple span in the standard fire."""
