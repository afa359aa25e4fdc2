"""The web at bearings and at notched ends."""
