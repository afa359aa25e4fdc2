"""Characteristic loads as the analysis sees them."""

from collections.abc import Mapping
from enum import IntEnum
from types import MappingProxyType
from typing import NamedTuple

from ..working.text import Text
from .varying import Piece, Variation, level, resultant


class Action(IntEnum):
    """The slab appears twice: wet in construction, and dry ever after."""

    SELF_WEIGHT = 0
    DRY_SLAB = 1
    WET_CONCRETE = 2
    CONSTRUCTION = 3
    SUPERIMPOSED = 4
    IMPOSED = 5

    @property
    def label(self) -> Text:
        return _LABELS[self]


OWN_WEIGHT = (Action.SELF_WEIGHT, Action.DRY_SLAB)
"""What stays of the load in construction."""
WEIGHTS = slice(Action.SELF_WEIGHT, Action.DRY_SLAB + 1)
"""Their rows in a table by action."""
PERMANENT = (*OWN_WEIGHT, Action.SUPERIMPOSED)
CONSTRUCTION_ONLY = (Action.WET_CONCRETE, Action.CONSTRUCTION)

_LABELS = (
    Text("Self-weight"),
    Text("Dry concrete"),
    Text("Wet concrete"),
    Text("Construction load"),
    Text("Superimposed dead"),
    Text("Imposed"),
)


class AppliedLoad(NamedTuple):
    """A downward load: N/mm from ``start`` to ``end``, or N where the two are equal.

    ``held`` marks weight that another beam's props hold until the concrete has hardened, and
    ``all_over`` a load that lies all over the floor, and so is part of its mass. A line load with
    a ``variation`` has its mean as its ``value``. A point load that ``bears`` is on the top flange.
    Its value is ``share`` of that in ``row`` of the table of loads, which is counted from 1.
    """

    action: Action
    start: float
    end: float
    value: float
    label: Text
    held: bool = False
    all_over: bool = False
    variation: Variation | None = None
    bears: bool = False
    row: int = 0
    share: float = 1.0

    def scaled(self, factor: float) -> "AppliedLoad":
        return self._replace(value=factor * self.value, share=factor * self.share)

    @property
    def point(self) -> bool:
        return self.start == self.end

    @property
    def total(self) -> float:
        return self.value * (self.end - self.start or 1)

    @property
    def pieces(self) -> list[Piece]:
        """A line load as straight pieces, in N/mm."""
        w = self.value
        if not self.variation:
            return [Piece(self.start, self.end, w, w)]
        return [Piece(a, b, w * first, w * last) for a, b, first, last in self.variation.pieces]

    def left_of(self, x: float) -> tuple[float, float]:
        """The part of a line load that lies to the left of a place beyond its start; its centre."""
        end = min(self.end, x)
        if not self.variation:
            return self.value * (end - self.start), (self.start + end) / 2
        force, centre = resultant(self.variation, end)
        return self.value * force, centre

    def uniform_over(self, start: float, end: float) -> float | None:
        """Its value between two places, if it covers that length and does not vary in it."""
        if self.start > start or self.end < end:
            return None
        return level(self.pieces, start, end) if self.variation else self.value


class Reaction(NamedTuple):
    """What one support puts on whatever carries it.

    ``forces`` are the greatest characteristic ones, ``uplift`` is a design force, and
    ``category`` is the use that the imposed load comes from. ``held`` is the part of each weight
    that props hold until the concrete has hardened. ``local`` is the vibrating weight of the
    loads that lie on this beam alone, and ``to_level`` says whether its slab is poured to a level.
    ``design`` is the greatest design force. A ``provisional`` reaction lacks the concrete that an
    unknown sag would add.
    """

    forces: Mapping[Action, float]
    uplift: float
    category: str
    held: Mapping[Action, float] = MappingProxyType({})
    local: float = 0.0
    to_level: bool = False
    design: float = 0.0
    provisional: bool = False
