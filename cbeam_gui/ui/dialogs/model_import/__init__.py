"""The dialog that makes a floor from a level of a building model."""
