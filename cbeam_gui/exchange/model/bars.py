"""Step 1: which bars are beams and which are columns. A bar's class or type is not trusted."""

import math
from collections.abc import Sequence
from enum import Enum
from typing import Final

from ...engine.inputs.plan import FARTHEST_M
from ...engine.plan.lines import NOISE_M, Straight
from ...engine.working.text import Text
from .nearby import NearbyLines
from .records import ModelBar
from .section_names import name_parts, names_an_i

SHORTEST_SOLID_M: Final = 0.5
PLUMB_DEG: Final = 5.0
LEVEL_DEG: Final = 2.0
SAME_LINE_M: Final = 0.05 + NOISE_M
_CUT_BACKS_M = 0.5
"""How much of a beam may stick out of its double."""


class BarRole(Enum):
    """What a bar is. But for the first two, the value says why it is left out."""

    BEAM = Text("Beams of other levels")
    COLUMN = Text("Columns that carry no beam of this level")
    UNPLACED = Text("Bars with no length or no usable position")
    SHORT = Text("Parts shorter than 0.5 m")
    NOT_STEEL = Text("Bars that are not of steel")
    AXIAL = Text("Bars that take axial force only")
    SLOPING = Text("Bars that slope by more than 2°")
    CURVED = Text("Bars that are not straight")
    NOT_I = Text("Bars that are not I sections")
    TILTED = Text("I sections whose web is not upright")


def role_of(bar: ModelBar) -> BarRole:
    """A beam is a straight, level, upright I that may be of steel."""
    heights = [each for each in (bar.top, bar.underside) if each is not None]
    if not all(abs(each) < FARTHEST_M - 1 for each in (*bar.start, *bar.end, *heights)):
        return BarRole.UNPLACED
    length = math.dist(bar.start, bar.end)
    if bar.top is not None and length < SHORTEST_SOLID_M - NOISE_M:
        return BarRole.SHORT
    if length < 1e-3:
        return BarRole.UNPLACED
    if slope_deg(bar) >= 90 - PLUMB_DEG:
        return BarRole.COLUMN
    reasons = (
        (BarRole.NOT_STEEL, bar.steel is False or bar.concrete),
        (BarRole.AXIAL, bar.axial_only),
        (BarRole.SLOPING, slope_deg(bar) > LEVEL_DEG),
        (BarRole.CURVED, not bar.straight),
        (BarRole.NOT_I, not _may_be_i(bar)),
        (BarRole.TILTED, not bar.upright),
    )
    return next((role for role, holds in reasons if holds), BarRole.BEAM)


def _may_be_i(bar: ModelBar) -> bool:
    """A shape that nothing tells is kept, and so is queried, not lost."""
    if bar.is_i is not None or bar.measured:
        return bar.is_i is not False
    told = (names_an_i(part) for part in name_parts(bar.section_names))
    return next((each for each in told if each is not None), True)


def slope_deg(bar: ModelBar) -> float:
    """The angle between a bar and the level."""
    rise, run = abs(bar.end[2] - bar.start[2]), math.dist(bar.start[:2], bar.end[:2])
    return round(math.degrees(math.atan2(rise, run)), 6)


def plan_line(bar: ModelBar) -> Straight:
    """A bar seen from above."""
    return Straight(bar.start[:2], bar.end[:2])


def top_of(bar: ModelBar) -> float:
    """The height of a level bar's top, or in an analysis model of its line."""
    return _middle(bar) if bar.top is None else bar.top


def _middle(bar: ModelBar) -> float:
    return (bar.start[2] + bar.end[2]) / 2


def doubles_among(beams: Sequence[ModelBar]) -> dict[int, int]:
    """The beams that lie along a longer one, each with the one that is kept."""
    lines = [plan_line(bar) for bar in beams]
    nearby, doubles = NearbyLines(lines), dict[int, int]()
    for n in sorted(range(len(beams)), key=lambda n: -round(lines[n].length, 4)):
        if n in doubles:
            continue
        for other in nearby.along(lines[n], SAME_LINE_M):
            if other == n or other in doubles or lines[other].length > lines[n].length + 1e-4:
                continue
            apart = min(
                abs(height(beams[n]) - height(beams[other])) for height in (top_of, _middle)
            )
            if apart <= SAME_LINE_M and _covers(lines[n], lines[other]):
                doubles[other] = n
    return doubles


def _covers(line: Straight, shorter: Straight) -> bool:
    (first, left), (last, right) = sorted(map(line.place, (shorter.start, shorter.end)))
    outside = max(-first, 0) + max(last - line.length, 0)
    on_line = max(abs(left), abs(right)) <= SAME_LINE_M
    return on_line and outside <= min(_CUT_BACKS_M, shorter.length / 4)
