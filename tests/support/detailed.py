"""Seeded random beams that reach the rarer chapters, since each is given what its chapter needs."""

import random

from beams import random_beam, random_fire
from cellular import cellular_beam, cut
from msgspec import convert
from msgspec.structs import replace

from cbeam_gui.engine.inputs import Fire, Notch, SupportBearing
from cbeam_gui.engine.inputs.spec import put


def random_hot(seed):
    """A simple span in fire, with a bearing or a notch at each end."""
    pick, beam = random.Random(seed), random_beam(seed, continuous=False)
    deck = beam.slab.deck
    notched = deck and deck.ribs == "transverse" and beam.section.grade < "S4"
    cuts = pick.choice([{"top_mm": 45}, {"bottom_mm": 45}, {"top_mm": 30, "bottom_mm": 30}])
    ends = {"left": 1, "right": 2}
    notches = [end for end in ends if notched and pick.random() < 0.6]
    return replace(
        beam,
        openings=(),
        cells=(),
        fire=convert(random_fire(pick), Fire),
        notches=tuple(Notch(end=end, length_mm=pick.choice([60, 90]), **cuts) for end in notches),
        bearings=tuple(
            SupportBearing(support=n, length_mm=pick.choice([50.0, 200.0]))
            for end, n in ends.items()
            if end not in notches
        ),
    )


def random_decked(seed):
    """The next seeded beam whose deck has its maker's figures."""
    for each in range(100 * seed, 100 * seed + 100):
        deck = (beam := random_beam(each)).slab.deck
        if deck and deck.declared.area_mm2_per_m and deck.ribs == "transverse":
            break
    return beam


def random_cut(seed):
    """A cellular beam from two parents, with close or wide posts."""
    pick = random.Random(seed)
    top, bottom = pick.choice([("IPE 450", "HEA 400"), ("IPE 400", "IPE 450"), ("IPE 450", None)])
    diameter = pick.choice([300, 380, 420])
    run = {"diameter_mm": diameter, "spacing_mm": diameter * pick.choice([1.35, 1.5, 2.3])}
    beam = cellular_beam(section=cut(pick.choice([560, 595]), top, bottom), cells=[run])
    return put(beam, ("end_setback_mm",), pick.choice([None, 40.0]))
