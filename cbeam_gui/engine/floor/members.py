"""Each member of a floor as an ordinary beam, with what the plan gives it."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from msgspec.structs import replace

from ..inputs import Beam, Floor, Group, Load, Member, Vibration
from ..inputs.conditions import COMPOSITE
from ..inputs.in_plan import AreaLoads, InPlan, PanelsAlong, PlanLoad, Share
from ..inputs.inheritance import (
    BAYS,
    inherited,
    latest,
    missing_inputs,
    unplaced_beam,
)
from ..inputs.plan import FloorLoad
from ..inputs.problems import Problem
from ..inputs.shared import BeamInputs
from ..inputs.spec import fields
from ..plan.records import TOUCH_M, Carried, FramedMember, Panel, TakeDown, Taken
from ..standards.conventions import EDGE_BEAM_WITHIN
from ..standards.sci_p354 import MOST_BAYS
from ..working.text import Text
from .aliases import alias

NO_GROUP = Group(name="")
_NARROWEST_BAY = fields(Vibration)["bay_width_m"].spec.low or 0.0
_WIDEST_BAY = fields(Vibration)["bay_width_m"].spec.high or math.inf


class Joints(NamedTuple):
    """What a member's neighbours mean to it, apart from their reactions.

    ``carried`` are in order along it, and ``carriers`` are the members that it bears on.
    ``evenly_loaded`` says that all the imposed load that reaches it is on the whole slab.
    ``queried`` are the members with queries whose load reaches it, directly or through others.
    ``panels`` are those along it, unless their ribs are parallel to it.
    """

    carried: tuple[Carried, ...]
    carriers: tuple[int, ...]
    runs_over: bool
    under_continuous: bool
    evenly_loaded: bool
    queried: tuple[str, ...]
    panels: PanelsAlong

    @property
    def neighbours(self) -> tuple[int, ...]:
        """In the order of their aliases."""
        return (*[each.member for each in self.carried], *self.carriers)


class MemberBeam(NamedTuple):
    """A member's beam under aliases, and the inputs that it needs and is not given."""

    beam: Beam
    missing: tuple[Problem, ...]


def joints_of(floor: Floor, take_down: TakeDown) -> list[Joints]:
    """The joints of each member."""
    members, found = take_down.members, dict[int, Joints]()
    panels = _panels(floor, take_down.panels)
    for n in take_down.order:
        framed = members[n]
        imposed = (floor.loads[index] for index, _ in framed.taken.loads)
        local = any(load.action == "imposed" and _size(load) for load in imposed)
        above = [each.member for each in framed.carries]
        queried = [floor.members[k].name for k in above if floor.members[k].queries]
        queried += [name for k in above for name in found[k].queried]
        found[n] = Joints(
            tuple(sorted(framed.carries, key=lambda each: (each.at_m, each.support))),
            tuple(each.on.number for each in framed.bearings if each.on.kind == "members"),
            any(
                bearing.on.kind == "members" and _continuous(framed, support)
                for support, bearing in enumerate(framed.bearings)
            ),
            any(_continuous(members[each.member], each.support) for each in framed.carries),
            not local and all(found[k].evenly_loaded for k in above),
            tuple(dict.fromkeys(queried)),
            _worst([panels[k] for k in framed.panels if framed.ribs != "parallel"]),
        )
    return [found[n] for n in range(len(members))]


def _panels(floor: Floor, panels: Sequence[Panel]) -> list[PanelsAlong]:
    """Each panel by itself, with the sizes of its loads."""
    everywhere = [load for load in floor.loads if load.whole_slab]

    @cache
    def sums(stack: tuple[int, ...]) -> AreaLoads:
        loads = [*everywhere, *[floor.loads[n] for n in stack]]
        sizes = ([_size(x) for x in loads if x.action == action] for action in AreaLoads._fields)
        return AreaLoads(*map(math.fsum, sizes))

    return [
        PanelsAlong(
            panel.deck_span_m,
            _greatest([sums(stack) for stack in panel.stacks or [()]]),
            any(_size(floor.loads[n]) for n in panel.concentrated),
        )
        for panel in panels
    ]


def _greatest(loads: Sequence[AreaLoads]) -> AreaLoads:
    return loads[0] if len(set(loads)) == 1 else AreaLoads(*map(max, *loads))


def _worst(panels: Sequence[PanelsAlong]) -> PanelsAlong:
    if not panels:
        return PanelsAlong()
    ribs, loads, concentrated = zip(*panels, strict=True)
    return PanelsAlong(max(ribs), _greatest(loads), any(concentrated))


def _continuous(member: FramedMember, support: int) -> bool:
    """Whether a member runs on beyond one of its supports, both ways."""
    before = support > 0 or member.cantilever_left_m > 0
    return before and (support < len(member.spans_m) or member.cantilever_right_m > 0)


def unplaced_member(floor: Floor, group: Group, member: Member) -> Beam:
    """A member's own inputs, on a stand-in span."""
    inputs = inherited(floor.inputs, group.inputs, member.inputs)
    return replace(unplaced_beam(inputs, floor.code), name=member.name)


def member_beam(
    floor: Floor, group: Group, member: Member, framed: FramedMember, joints: Joints
) -> MemberBeam:
    """One member's beam, with aliases for its own name and for those that it carries."""
    inputs = inherited(floor.inputs, group.inputs, member.inputs)
    beam, holders = unplaced_beam(inputs, floor.code), (floor, group, member)
    restrained = latest(True, *[each.members_restrain for each in holders])
    restraints = framed.restraints_m if restrained else ()
    reduced = latest(False, *[each.reduce_imposed for each in holders])
    slab, built = beam.slab, beam.construction
    if slab.deck and framed.trough_angle_deg is None:
        slab = replace(slab, deck=replace(slab.deck, ribs="parallel"))
    placed = replace(
        beam,
        name=alias(0),
        spans_m=framed.spans_m,
        cantilever_left_m=framed.cantilever_left_m,
        cantilever_right_m=framed.cantilever_right_m,
        left=framed.left.side,
        right=framed.right.side,
        load_width_m=framed.load_width_m,
        slab=slab,
        construction=replace(built, restraints_m=tuple(sorted({*built.restraints_m, *restraints}))),
        loads=tuple(
            Load(from_beam=alias(place), support=each.support + 1, at_m=each.at_m)
            for place, each in enumerate(joints.carried, 1)
        ),
        vibration=_vibration(beam, inputs, framed),
        plan=InPlan(
            slab=framed.taken.slab,
            loads=tuple(plan_loads(floor, framed.taken)),
            tributary_m2=framed.tributary_m2,
            ribs=framed.ribs,
            trough_angle_deg=framed.trough_angle_deg,
            deck_restrains=framed.deck_restrains,
            left_spacing_m=framed.left.spacing_m,
            right_spacing_m=framed.right.spacing_m,
            hidden_edge_m=_hidden_edge(framed),
            panels=joints.panels if slab.deck else PanelsAlong(),
            overhang_m=framed.overhang_m,
            reduce_imposed=reduced and joints.evenly_loaded,
            joints_restrain=bool(restraints),
            runs_over=joints.runs_over,
            under_continuous=joints.under_continuous,
            warnings=framed.warnings,
            queries=(*floor.queries, *member.queries),
            carries_queried=joints.queried,
        ),
    )
    missing = (Problem(key, Text("needs a value")) for key in missing_inputs(inputs))
    return MemberBeam(placed, tuple(missing))


def _hidden_edge(framed: FramedMember) -> float | None:
    """Only one that is near matters, so members that differ in a far one stay equal."""
    looks = (each for each in (framed.left, framed.right) if each.side.to == "beam")
    edges = (each.edge_m for each in looks if each.edge_m and each.edge_m <= EDGE_BEAM_WITHIN)
    return min(edges, default=None)


def plan_loads(floor: Floor, taken: Taken) -> Iterator[PlanLoad]:
    """The floor's loads, as they reach one bearer."""
    shares = dict(taken.loads)
    for index, load in enumerate(floor.loads):
        if load.whole_slab or index in shares:
            yield plan_load(load, taken.slab if load.whole_slab else shares[index])


def plan_load(load: FloorLoad, share: Share) -> PlanLoad:
    """One of the floor's loads, with a bearer's share of it."""
    return PlanLoad(
        load.action,
        load.label,
        "kn_m2" if load.kn_m2 is not None else "kn_m" if load.kn_m is not None else "kn",
        _size(load),
        load.whole_slab,
        load.category,
        share,
    )


def _size(load: FloorLoad) -> float:
    return load.kn_m2 or load.kn_m or load.kn or 0.0


def _vibration(beam: Beam, inputs: BeamInputs, framed: FramedMember) -> Vibration | None:
    """With the bays that the plan shows; None for a member that the method does not cover."""
    given, extent = beam.vibration, framed.extent
    if given is None or extent is None or not COMPOSITE.holds(beam, beam):
        return None
    spacing = max(framed.left.spacing_m or 0.0, framed.right.spacing_m or 0.0)
    width = given.bay_width_m or min(extent.end_span_m or spacing, extent.across_m)
    width = min(max(width, _NARROWEST_BAY), _WIDEST_BAY)
    derived = {
        "bay_width_m": width,
        "bays_along": _bays(extent.along_m, framed.spans_m[0]),
        "bays_across": _bays(extent.across_m, width),
    }
    return replace(given, **{key[1]: derived[key[1]] for key in BAYS if inputs.get(key) is None})


def _bays(slab_m: float, bay_m: float) -> int:
    return min(max(math.floor((slab_m + TOUCH_M) / bay_m + 1e-9), 1), MOST_BAYS)
