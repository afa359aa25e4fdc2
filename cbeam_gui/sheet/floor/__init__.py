"""The sheets of a floor, and what the sheet of one of its members adds."""
