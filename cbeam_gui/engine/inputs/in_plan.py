"""What a floor's plan tells one of its members, beyond the inputs that any beam has.

None of it is typed or saved. Lengths are in metres from the member's left end. Nothing here names
a neighbour, so that members in like places are equal.
"""

from typing import Literal, NamedTuple

from msgspec import Struct

from ..working.text import Text

Ribs = Literal["transverse", "parallel", "skew"]


class Trapezoid(NamedTuple):
    """A line load that varies linearly from ``first`` at its start to ``last`` at its end."""

    start_m: float
    end_m: float
    first: float
    last: float

    @property
    def total(self) -> float:
        return (self.first + self.last) / 2 * (self.end_m - self.start_m)


class Share(NamedTuple):
    """What a member takes directly of a load of size 1: 1 kN/m², 1 kN/m or 1 kN.

    ``pieces`` are in kN/m, in order, and do not overlap. ``points`` are places with their kN.
    ``breaks`` are the places where the load really starts or stops; the other ends of the pieces
    only follow its shape. ``excess`` is the part of the total that a wide overhang's lever adds.
    """

    pieces: tuple[Trapezoid, ...] = ()
    points: tuple[tuple[float, float], ...] = ()
    breaks: tuple[float, ...] = ()
    excess: float = 0.0

    @property
    def total(self) -> float:
        return sum(piece.total for piece in self.pieces) + sum(kn for _, kn in self.points)


class PlanLoad(NamedTuple):
    """One of the plan's loads, as it reaches a member. ``size`` is in the unit of its ``kind``."""

    action: Literal["self_weight", "construction", "superimposed", "imposed"]
    label: str
    kind: Literal["kn_m2", "kn_m", "kn"]
    size: float
    whole_slab: bool
    category: str | None
    share: Share


class AreaLoads(NamedTuple):
    """For each action, the greatest sum of the area loads at one place."""

    self_weight: float = 0.0
    construction: float = 0.0
    superimposed: float = 0.0
    imposed: float = 0.0


class PanelsAlong(NamedTuple):
    """The panels along a member whose deck spans onto it, with their ``loads`` in kN/m².

    They are ``concentrated`` if a line or point load stands inside one.
    """

    longest_rib_m: float = 0.0
    loads: AreaLoads = AreaLoads()
    concentrated: bool = False


class InPlan(Struct, frozen=True, kw_only=True, cache_hash=True):
    """A member's place in its floor.

    ``slab`` is its share of the slab, on which the slab's weight and the construction load act.
    ``loads`` has every load on the whole slab, even where that share is nothing, and each other
    load that reaches it. The reactions of other members are links among the beam's own loads.

    ``trough_angle_deg`` is the least angle of 45° or more to the ribs beside it, if there is one.
    The deck's ``ribs`` are then ``transverse``, and otherwise ``parallel``, even where they are
    skew. ``left_spacing_m`` and ``right_spacing_m`` are the greatest distances to a bearer.
    ``hidden_edge_m`` is the distance to a slab edge on a side where a bearer has less share.
    ``overhang_m`` is the greatest distance of any overhang that it takes.

    ``reduce_imposed`` is set only where it is asked for, and all the imposed load, that of the
    links too, comes from loads on the whole slab. ``joints_restrain`` says that members which bear
    on it gave restraints, ``runs_over`` that it is continuous through a joint with another member,
    and ``under_continuous`` that another is so through it. It is outside the scope while it has
    ``queries``, or while it bears the load of members that have some, ``carries_queried``.
    """

    slab: Share = Share()
    loads: tuple[PlanLoad, ...] = ()
    tributary_m2: float = 0.0
    ribs: Ribs = "transverse"
    trough_angle_deg: float | None = 90.0
    deck_restrains: bool = True
    left_spacing_m: float | None = None
    right_spacing_m: float | None = None
    hidden_edge_m: float | None = None
    panels: PanelsAlong = PanelsAlong()
    overhang_m: float = 0.0
    reduce_imposed: bool = False
    joints_restrain: bool = False
    runs_over: bool = False
    under_continuous: bool = False
    warnings: tuple[Text, ...] = ()
    queries: tuple[str, ...] = ()
    carries_queried: tuple[str, ...] = ()
