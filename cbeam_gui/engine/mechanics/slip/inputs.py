"""What a slip analysis is given. Places run from the left support, and loads act downward."""

from dataclasses import dataclass
from itertools import pairwise

from ..steel import ISection


@dataclass(frozen=True, slots=True)
class StudRow:
    """A row of studs, with the stiffness and the resistance of all its studs together."""

    x: float
    stiffness: float
    resistance: float


@dataclass(frozen=True, slots=True)
class LineLoad:
    """A load between two places: its mean, and how much it grows from the first to the second."""

    start: float
    end: float
    intensity: float
    growth: float = 0.0


@dataclass(frozen=True, slots=True)
class PointLoad:
    """A force at one place."""

    x: float
    force: float


Load = LineLoad | PointLoad


@dataclass(frozen=True, slots=True)
class SlipLoading:
    """The loads on the bare steel and its props, and those added once the props are out.

    On a beam propped throughout, the self-weight belongs with the composite loads.
    """

    bare: tuple[Load, ...] = ()
    composite: tuple[Load, ...] = ()


@dataclass(frozen=True, slots=True)
class SlipBeam:
    """A simple span.

    The concrete flange is ``b_eff`` by ``h_c``, with its top ``slab_depth`` above the steel. It
    yields at ``f_c`` and takes no tension. Rows run from left to right.
    """

    span: float
    steel: ISection
    f_yd: float
    b_eff: float
    h_c: float
    slab_depth: float
    E_cm: float
    f_c: float
    rows: tuple[StudRow, ...]
    props: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        places = (0.0, *(row.x for row in self.rows), self.span)
        if not all(left <= right for left, right in pairwise(places)):
            raise ValueError("rows must lie on the span, from left to right")
        if not all(row.stiffness > 0 and row.resistance > 0 for row in self.rows):
            raise ValueError("rows must have a positive stiffness and resistance")
        if not all(left < right for left, right in pairwise((0.0, *self.props, self.span))):
            raise ValueError("props must lie inside the span, from left to right")
