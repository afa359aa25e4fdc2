"""What the take-down finds. It needs no shapely, and holds no size of any load."""

from typing import Literal, NamedTuple

from ..inputs import Side
from ..inputs.in_plan import Ribs, Share
from ..inputs.problems import Problem
from ..inputs.spec import Path, Point
from ..working.record import Record
from ..working.text import Text

TOUCH_M = 0.02
"""Things that are no farther apart than this touch."""

Ring = tuple[Point, ...]


class Region(NamedTuple):
    """A polygon, with its holes."""

    outline: Ring
    holes: tuple[Ring, ...] = ()


class Fault(NamedTuple):
    """Why a plan gives no result, with the place to mark. Paths start at the floor."""

    problem: Problem
    at: Point | None = None
    also: tuple[Path, ...] = ()
    region: Region | None = None


class Bearer(NamedTuple):
    """An item of the floor that carries load, by the key of its list and its index there."""

    kind: Literal["columns", "walls", "members"]
    number: int


class Bearing(NamedTuple):
    """One support of a member: what it is, where, and how far along that from its start."""

    on: Bearer
    at: Point
    along_m: float


class Carried(NamedTuple):
    """A support of another member, counted from 0, that bears on this one at a place."""

    member: int
    support: int
    at_m: float


class Look(NamedTuple):
    """One side of a member, with where it was measured from and what was met there.

    ``met`` is the path of a member, a wall, a void or the outline. ``spacing_m`` is the greatest
    counted distance to a bearer, and ``edge_m`` the least to an edge.
    """

    side: Side
    at_m: float
    met: Path
    spacing_m: float | None
    edge_m: float | None = None


class FloorExtent(NamedTuple):
    """For vibration: the slab through mid-span, and the shortest span that touches an end."""

    along_m: float
    across_m: float
    end_span_m: float | None


class Taken(NamedTuple):
    """What a bearer takes directly: of the slab, and of each load that is not on the whole slab.

    The loads go by their index in the floor. A column takes only points, at 0.
    """

    slab: Share = Share()
    loads: tuple[tuple[int, Share], ...] = ()


class FramedMember(NamedTuple):
    """A member in its place, with its ends moved onto their supports.

    ``restraints_m`` are the joints that could restrain it. ``panels`` index the spanning panels
    along it, and ``extent`` is None unless ribs span onto both sides of a simple span's middle.
    ``warnings`` are about the loads that it takes, and ``overhang_m`` is the greatest distance of
    any overhang that it takes.
    """

    start: Point
    end: Point
    bearings: tuple[Bearing, ...]
    spans_m: tuple[float, ...]
    cantilever_left_m: float
    cantilever_right_m: float
    carries: tuple[Carried, ...]
    taken: Taken
    tributary_m2: float
    load_width_m: float
    left: Look
    right: Look
    ribs: Ribs
    trough_angle_deg: float | None
    deck_restrains: bool
    restraints_m: tuple[float, ...]
    panels: tuple[int, ...]
    extent: FloorExtent | None
    warnings: tuple[Text, ...]
    overhang_m: float


class Panel(NamedTuple):
    """A panel that spans, with its longest rib.

    ``stacks`` are the sets of loads with an outline that share a place in it, and ``concentrated``
    the line and point loads inside it. Loads go by their index in the floor.
    """

    region: Region
    deck_angle_deg: float
    deck_span_m: float
    longest_rib: tuple[Point, Point]
    stacks: tuple[tuple[int, ...], ...] = ()
    concentrated: tuple[int, ...] = ()


class TakeDown(Record, frozen=True, kw_only=True):
    """A floor's plan, taken down. With any of ``faults``, the rest is empty.

    ``members``, ``columns`` and ``walls`` follow the floor's lists. ``order`` has each member after
    all that it carries. ``area_m2`` is the slab as loaded. ``extents`` has each load's area on the
    slab, its length, or 1, measured on the plan and not from the shares.
    """

    faults: tuple[Fault, ...] = ()
    members: tuple[FramedMember, ...] = ()
    order: tuple[int, ...] = ()
    columns: tuple[Taken, ...] = ()
    walls: tuple[Taken, ...] = ()
    panels: tuple[Panel, ...] = ()
    overhangs: tuple[Region, ...] = ()
    area_m2: float = 0.0
    extents: tuple[float, ...] = ()
    warnings: tuple[Text, ...] = ()
