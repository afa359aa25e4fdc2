"""The openings in a beam's web, placed along it."""

import math
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from ..inputs import Beam, Opening, Stiffener
from ..inputs.spec import Path
from ..mechanics.steel import ISection


class PlacedOpening(NamedTuple):
    """One opening or cell, placed in the web.

    ``centre`` is a depth from the top of the steel, and ``path`` leads to the input. ``A_r`` is
    the area of the stiffener that counts at one edge, once the steel's strength is known.
    ``lost`` is the part of its anchorage for which the web has no room. A ``levelled`` opening
    keeps its centre in any section.
    """

    x: float
    centre: float
    depth: float
    length: float
    shape: str
    path: Path
    stiffener: Stiffener | None = None
    A_r: float = 0.0
    lost: float = 0.0
    levelled: bool = False

    @property
    def anchorage(self) -> float:
        """How far its flats really run on."""
        return self.stiffener.anchorage_mm - self.lost if self.stiffener else 0.0

    @property
    def start(self) -> float:
        return self.x - self.length / 2

    @property
    def end(self) -> float:
        return self.x + self.length / 2

    @property
    def circular(self) -> bool:
        return self.shape == "circular"

    @property
    def round(self) -> bool:
        """Whether it is circular or elongated."""
        return self.shape != "rectangular"

    def clear_of(self, start: float, end: float) -> float:
        """The length of web between it and some length of the beam; 0 if they overlap."""
        return max(start - self.end, self.start - end, 0.0)


Placed = tuple[PlacedOpening, ...]


def place_opening(opening: Opening, index: int, steel: ISection) -> PlacedOpening:
    """One of a beam's single openings."""
    return PlacedOpening(
        1e3 * opening.at_m,
        steel.h / 2 - opening.offset_mm if opening.level_mm is None else opening.level_mm,
        opening.depth_mm,
        opening.length_mm or opening.depth_mm,
        opening.shape,
        ("openings", index),
        opening.stiffener,
        levelled=opening.level_mm is not None,
    )


def place_cells(beam: Beam, index: int, steel: ISection) -> Placed:
    """Every cell of one run from the left, filled or not."""
    run = beam.cells[index]
    start, end = 1e3 * run.from_m, 1e3 * (beam.length_m if run.to_m is None else run.to_m)
    size, centre = run.diameter_mm, steel.h / 2 - run.offset_mm
    count = math.floor((end - start - 2 * size) / run.spacing_mm + 1e-9) + 1
    first = (start + end - (count - 1) * run.spacing_mm) / 2
    return tuple(
        PlacedOpening(first + k * run.spacing_mm, centre, size, size, "circular", ("cells", index))
        for k in range(count)
    )


def cut_web(beam: Beam, steel: ISection) -> tuple[Placed, Placed]:
    """A beam's openings and open cells, and its filled cells, each in order along it."""
    found = [place_opening(each, n, steel) for n, each in enumerate(beam.openings)]
    filled: list[PlacedOpening] = []
    for n, run in enumerate(beam.cells):
        for number, cell in enumerate(place_cells(beam, n, steel), 1):
            (filled if number in run.filled else found).append(cell)
    along = attrgetter("x")
    return tuple(sorted(found, key=along)), tuple(sorted(filled, key=along))


def place_openings(beam: Beam, steel: ISection) -> Placed:
    """A beam's openings and open cells, in order along it."""
    return cut_web(beam, steel)[0]


def within_web(steel: ISection, opening: PlacedOpening) -> PlacedOpening:
    """The opening, cut back to the fillets where a slot is taken as deeper than the web allows."""
    top, foot = steel.web_ends
    most = 2 * min(opening.centre - top, foot - opening.centre)
    return opening._replace(depth=most) if opening.depth > most else opening


def perforated(s: ISection, openings: tuple[PlacedOpening, ...]) -> ISection:
    """The steel for buckling: as if its deepest opening ran the whole length."""
    if not openings:
        return s
    opening = within_web(s, max(openings, key=lambda each: each.depth))
    t_w = s.web_between(opening.centre - opening.depth / 2, opening.centre + opening.depth / 2)[0]
    cut = t_w * opening.depth
    arm = abs(opening.centre - s.z_pl) + opening.depth / 2
    return replace(s, I_t=s.I_t - cut * t_w**2 / 3, W_pl=s.W_pl - min(cut * arm, t_w * arm**2))
