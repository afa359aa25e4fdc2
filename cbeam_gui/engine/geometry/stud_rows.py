"""The rows of studs, placed along a beam."""

import math
from bisect import bisect_left, bisect_right
from itertools import pairwise
from typing import NamedTuple

from msgspec import Struct

from ..inputs import Beam, Studs
from .ribs import rib_layout

_ON_BOUNDARY = 0.5
"""A rib as near as this to the end of a zone, in mm, may belong to it."""

_ROUNDING = 0.01
"""What a length may lack, in mm, from the rounded coordinates of a turned plan."""


class StudZone(NamedTuple):
    """A zone with its rows placed, and their ``spacing`` along the beam."""

    start: float
    end: float
    spacing: float
    per_row: int
    rows: tuple[float, ...]


class StudLayout(Struct, frozen=True):
    """The studs as they were entered, and as they stand along a beam of this length."""

    inputs: Studs
    zones: tuple[StudZone, ...]
    length: float

    @property
    def offset(self) -> float:
        """From the web to the outermost stud."""
        return self.inputs.gauge / 2 if any(zone.per_row == 2 for zone in self.zones) else 0.0

    @property
    def longest_gap(self) -> float:
        """Between two rows, or between a row and the end of the beam."""
        zones = self.zones
        between = [b.rows[0] - a.rows[-1] for a, b in pairwise(zones)]
        ends = (zones[0].rows[0], self.length - zones[-1].rows[-1])
        return max(*between, *ends, *[zone.spacing for zone in zones])


def place_rows(beam: Beam, length: float) -> tuple[StudZone, ...]:
    """The zones of studs with their rows, in order along the beam."""
    ribs = rib_layout(beam)
    zones = sorted(
        StudZone(
            1e3 * zone.from_m,
            length if zone.to_m is None else min(length, 1e3 * zone.to_m),
            zone.spacing_mm * ribs.stretch,
            zone.per_row,
            (),
        )
        for zone in beam.studs.zones
    )
    if len(zones) > 1 and (pitch := ribs.pitch):
        steps = [zone.spacing / pitch for zone in zones]
        if all(math.isclose(step, round(step)) for step in steps):
            return _on_rib_grid(zones, _centred(0.0, length, pitch), pitch)
    return tuple(zone._replace(rows=_centred(zone.start, zone.end, zone.spacing)) for zone in zones)


def _centred(start: float, end: float, spacing: float) -> tuple[float, ...]:
    count = max(1, math.floor((end - start + _ROUNDING) / spacing))
    first = (start + end - (count - 1) * spacing) / 2
    return tuple([first + n * spacing for n in range(count)])


def _on_rib_grid(
    zones: list[StudZone], ribs: tuple[float, ...], pitch: float
) -> tuple[StudZone, ...]:
    """A rib on a boundary goes to the zone with more studs. A zone left with no rib is dropped."""
    free, placed = set(ribs), []
    for zone in sorted(zones, key=lambda each: -round(each.per_row / each.spacing, 12)):
        first = bisect_left(ribs, zone.start - _ON_BOUNDARY)
        own = [x for x in ribs[first : bisect_right(ribs, zone.end + _ON_BOUNDARY)] if x in free]
        free.difference_update(own)
        if own:
            placed.append(zone._replace(rows=tuple(own[:: round(zone.spacing / pitch)])))
    return tuple(sorted(placed))
