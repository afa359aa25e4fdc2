"""The stages of the deck and of the composite slab, which spans between beams."""
