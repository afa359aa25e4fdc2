"""SCI advisory note AD 424: short studs on shallow deck."""

HEIGHT = 95.0
"""The stud that is accepted, as welded, on deck and in a diameter up to the two below."""
HIGHEST_DECK, THICKEST_STUD = 60, 19
