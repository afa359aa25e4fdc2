"""The openings in a beam's web, placed along it."""

import math
from dataclasses import replace
from typing import NamedTuple

from ..inputs import Beam
from ..inputs.spec import Path
from ..mechanics.steel import ISection


class PlacedOpening(NamedTuple):
    """One opening or cell, placed in the web.

    ``centre`` is a depth from the top of the steel, and ``path`` leads to the input.
    """

    x: float
    centre: float
    depth: float
    length: float
    circular: bool
    path: Path

    @property
    def start(self) -> float:
        return self.x - self.length / 2

    @property
    def end(self) -> float:
        return self.x + self.length / 2


def place_openings(beam: Beam, steel: ISection) -> tuple[PlacedOpening, ...]:
    """A beam's openings and cells, in order along it."""
    found = [
        PlacedOpening(
            1e3 * each.at_m,
            steel.h / 2 - each.offset_mm,
            each.depth_mm,
            each.length_mm or each.depth_mm,
            each.shape == "circular",
            ("openings", n),
        )
        for n, each in enumerate(beam.openings)
    ]
    for n, run in enumerate(beam.cells):
        start, end, size = (
            1e3 * run.from_m,
            1e3 * (beam.length_m if run.to_m is None else run.to_m),
            run.diameter_mm,
        )
        count = math.floor((end - start - 2 * size) / run.spacing_mm + 1e-9) + 1
        first = (start + end - (count - 1) * run.spacing_mm) / 2
        centre = steel.h / 2 - run.offset_mm
        found += [
            PlacedOpening(first + k * run.spacing_mm, centre, size, size, True, ("cells", n))
            for k in range(count)
        ]
    return tuple(sorted(found, key=lambda opening: opening.x))


def perforated(s: ISection, openings: tuple[PlacedOpening, ...]) -> ISection:
    """The steel for buckling: as if its deepest opening ran the whole length."""
    if not openings:
        return s
    opening = max(openings, key=lambda each: each.depth)
    cut = s.t_w * opening.depth
    arm = abs(opening.centre - s.z_pl) + opening.depth / 2
    return replace(s, I_t=s.I_t - cut * s.t_w**2 / 3, W_pl=s.W_pl - min(cut * arm, s.t_w * arm**2))
