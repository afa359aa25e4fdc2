"""A level's beams and supports, while the steps of an import work on them."""

from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Final, NamedTuple

from ...engine.inputs.spec import Point
from ...engine.plan.lines import NOISE_M, Straight
from .bars import plan_line, top_of
from .queries import Doubt
from .records import ModelBar
from .sections import SectionMatch, match_section

BEARING_M: Final = 0.1 + NOISE_M
"""The greatest gap in height between a beam and what it rests on."""
BESIDE_M: Final = 0.15 + NOISE_M
"""How far a column's centre may be from a beam's line."""
CUT_BACK_M: Final = 0.3 + NOISE_M


@dataclass(eq=False)
class FoundColumn:
    """A column with all its lengths, or a point support."""

    name: str
    at: Point
    bottom: float
    top: float
    bars: tuple[ModelBar, ...] = ()


class WallKind(Enum):
    """Why something may serve as a wall, in order of trust."""

    BEARING = auto()
    CONCRETE_BEAM = auto()
    PARTITION = auto()


@dataclass(eq=False)
class FoundWall:
    """A wall, or the concrete beam ``bar`` that may stand for one."""

    name: str
    line: Straight
    bottom: float
    top: float
    thickness: float
    kind: WallKind
    bar: ModelBar | None = None


class EndSeat(NamedTuple):
    """What an end bears on, and where the model has that end."""

    on: "FoundColumn | FoundWall | FoundBeam"
    drawn: Point


@dataclass(eq=False)
class FoundBeam:
    """A member to be: its pieces in order, the ``joints`` between them, and a seat for each end."""

    pieces: tuple[ModelBar, ...]
    line: Straight
    top: float
    underside: float
    match: SectionMatch
    name: str = ""
    joints: tuple[tuple[Point, float], ...] = ()
    """Each with its gap."""
    released: tuple[bool, bool] = (False, False)
    seats: list[EndSeat | None] = field(default_factory=lambda: [None, None])
    doubts: list[Doubt] = field(default_factory=list)

    def tip(self, end: int) -> Point:
        return self.line.end if end else self.line.start

    def move(self, end: int, to: Point) -> None:
        self.line = Straight(self.line.start, to) if end else Straight(to, self.line.end)

    @property
    def middle(self) -> Point:
        return self.line.point(self.line.length / 2)

    def reached_by(self, support: FoundColumn | FoundWall) -> bool:
        """Whether a support comes up to the beam, and does not start above it."""
        return support.top >= self.underside - BEARING_M and support.bottom <= self.top + BEARING_M


def found_beam(bar: ModelBar) -> FoundBeam:
    """One bar as a beam. In an analysis model, its underside is its line less its depth."""
    match, top = match_section(bar), top_of(bar)
    underside = top - match.depth_m if bar.underside is None else bar.underside
    return FoundBeam((bar,), plan_line(bar), top, underside, match, released=bar.releases)
