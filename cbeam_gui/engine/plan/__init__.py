"""The geometry of a floor: what bears on what, and what each member carries. In metres."""
