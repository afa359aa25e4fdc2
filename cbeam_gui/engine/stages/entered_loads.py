"""The loads that the user enters, and the reactions that links bring."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad, Reaction
from ..analysis.varying import Piece, mean_and_variation
from ..geometry.layout import BeamGeometry
from ..inputs import Load
from ..inputs.in_plan import InPlan
from ..standards import conventions
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..standards import en1991_1_6_2005 as en1991_1_6
from ..working.text import Notation, Text
from ..working.work import Work
from .links import Sources, linked_loads, linked_reactions, unknown_reactions
from .pour import LevelPour
from .slab_weight import SlabWeights
from .steel import SteelBeam

ACTIONS = {
    "self_weight": Action.SELF_WEIGHT,
    "construction": Action.CONSTRUCTION,
    "superimposed": Action.SUPERIMPOSED,
    "imposed": Action.IMPOSED,
}


class LoadInputs(NamedTuple):
    """The entered loads, the linked beams' reactions, and what else the loads depend on.

    ``zone_ends`` are those of the studs, which need stations. ``level`` is None for a pour to a
    constant thickness. Only a floor's member has a ``plan``.
    """

    loads: tuple[Load, ...]
    sources: Sources
    zone_ends: tuple[float, ...]
    level: LevelPour | None
    plan: InPlan | None

    @property
    def unknown_weight(self) -> Text | None:
        """Why the concrete that a level pour adds to these loads is not known, if it is not."""
        if self.level and self.level.linked_sag and self.level.linked_sag.unknown:
            return self.level.linked_sag.unknown
        for load, reaction in linked_reactions(self.loads, self.sources):
            if reaction.provisional:
                return unknown_reactions(load.from_beam or "")
        return None


ListedLoads = list[tuple[AppliedLoad, float | None]]
"""Loads, each with the area load that it comes from."""


def typed_reactions(beam: SteelBeam, loads: Sequence[Load]) -> list[Load]:
    """The self-weight loads that stand for the slab beyond the loaded width."""
    layout = beam.layout
    if layout.load_width >= layout.b_left + layout.b_right - 1:
        return []
    return [each for each in loads if each.action == "self_weight" and each.kn_m2 is None]


def typed_slab(beam: SteelBeam, loads: Sequence[Load]) -> list[AppliedLoad]:
    """The typed reactions, placed on the beam."""
    return [_applied(each, beam) for each in typed_reactions(beam, loads)]


def total_weight(loads: Sequence[AppliedLoad]) -> float:
    """The sum of some line and point loads."""
    return sum(load.total for load in loads)


def entered_loads(
    w: Work, beam: SteelBeam, inputs: LoadInputs, slab: SlabWeights, q_ca: float
) -> ListedLoads:
    """The user's own loads and the linked reactions."""
    loads, sources, layout = inputs.loads, inputs.sources, beam.layout
    typed = typed_reactions(beam, loads)
    if typed and any(_size(load) for load in loads if load.action == "construction"):
        typed = []
        w.warn(
            Text(
                "A construction load is entered, so none is added to the typed self-weight. Wet "
                "concrete that is entered as self-weight is factored as permanent."
            )
        )
    found: ListedLoads = []
    for index, load in enumerate(loads):
        if load.from_beam is not None:
            at = place_on_beam(load.at_m, layout)
            found += [(each, None) for each in linked_loads(index, load, at, sources)]
        elif load not in typed:
            found.append((_applied(load, beam), load.kn_m2 and 1e-3 * load.kn_m2))
    if typed:
        found += [(each, None) for each in _as_slab(w, typed_slab(beam, loads), slab, q_ca)]
    return found


def _size(load: Load) -> float | None:
    return load.kn or load.kn_m or load.end_kn_m or load.kn_m2


def _as_slab(
    w: Work, typed: list[AppliedLoad], slab: SlabWeights, q_ca: float
) -> list[AppliedLoad]:
    """Typed reactions as dry slab, with the wet concrete and construction load that they imply."""
    shares = {
        Action.DRY_SLAB: 1.0,
        Action.WET_CONCRETE: w(en1991_1_1.wet_share, slab.wet, slab.dry),
        Action.CONSTRUCTION: w(en1991_1_6.construction_share, q_ca, slab.g_c, slab.g_deck),
    }
    weight = total_weight(typed)
    w.warn(
        Text(
            "The typed self-weight is taken as {area:.1f} m² of slab. In construction it is wet "
            "concrete, and a construction load of {added:.1f} kN is added with it. Enter a "
            "construction load to use your own.",
            area=weight / (slab.g_c + slab.g_deck) / 1e6,
            added=weight * shares[Action.CONSTRUCTION] / 1e3,
        )
    )
    return [
        load._replace(action=action, value=share * load.value, label=_typed_label(load.label))
        for load in typed
        for action, share in shares.items()
    ]


def _typed_label(label: Text) -> Text:
    return Text("{label}, as slab", label=label) if str(label) else Text("Typed self-weight")


def warn_of_second_slab(w: Work, beam: SteelBeam, inputs: LoadInputs, g_slab: float) -> None:
    """Warn when the entered self-weight looks like the slab, which is added as well."""
    layout = beam.layout
    own = [load for load in inputs.loads if load.action == "self_weight" and load.kn is None]
    entered = total_weight([_applied(load, beam) for load in own])
    for each in inputs.plan.loads if inputs.plan else ():
        if each.action == "self_weight" and each.kind != "kn":
            entered += 1e3 * each.size * each.share.total
    if entered >= (conventions.SECOND_SLAB - 1e-9) * g_slab * layout.load_width * layout.length > 0:
        w.warn(
            Text(
                "The slab may be counted twice: its weight is added, and the loads entered as "
                "self-weight come to half of it or more."
            )
        )


def warn_of_missing_links(
    w: Work,
    beam: SteelBeam,
    loads: Sequence[Load],
    linked: Sequence[tuple[Load, Reaction]],
    g_slab: float,
) -> None:
    """Warn when a primary's links bring much less floor than its sides imply.

    That floor reaches halfway to the next beams, and from each link halfway to the next link or
    support: the rest goes straight to the columns.
    """
    layout = beam.layout
    width = sum(beam.spacings) / 2 - layout.load_width
    places = {place_on_beam(load.at_m, layout) for load, _ in linked}
    bearers = sorted({*places, *layout.supports})
    length = sum((b - a) * len({a, b} & places) / 2 for a, b in pairwise(bearers))
    weight = total_weight(typed_slab(beam, loads)) + sum(
        load.count * reaction.forces.get(action, 0.0)
        for load, reaction in linked
        for action in OWN_WEIGHT
    )
    if width > 1 and weight / g_slab < conventions.LEAST_LINKED_FLOOR * width * length:
        w.warn(
            Text(
                "The linked reactions amount to about {linked:.0f} m² of floor, but the sides "
                "imply {implied:.0f} m². Check for a missing reaction: where a beam bears on each "
                "side, the number of beams is 2.",
                linked=weight / g_slab / 1e6,
                implied=width * length / 1e6,
            )
        )


def loads_beyond_floor(
    beam: SteelBeam, loads: Sequence[Load], linked: list[tuple[Load, Reaction]]
) -> tuple[AppliedLoad, ...]:
    """Line loads on the finished beam, and what loads on single beams add to their reactions."""
    found = [
        _applied(load, beam)
        for load in loads
        if (load.kn_m or load.end_kn_m) and load.action in ("superimposed", "imposed")
    ]
    for load, reaction in linked:
        if reaction.local:
            at, force = place_on_beam(load.at_m, beam.layout), load.count * reaction.local
            found.append(AppliedLoad(Action.SUPERIMPOSED, at, at, force, Notation("")))
    return tuple(found)


def _applied(load: Load, beam: SteelBeam) -> AppliedLoad:
    assert load.action
    layout = beam.layout
    action, label = ACTIONS[load.action], Notation("{label}", label=load.label)
    if load.kn is not None:
        at = place_on_beam(load.at_m, layout)
        return AppliedLoad(action, at, at, 1e3 * load.kn, label, bears=load.bearing_mm is not None)
    value = load.kn_m if load.kn_m is not None else 1e-3 * (load.kn_m2 or 0) * layout.load_width
    start = place_on_beam(load.from_m, layout)
    end = layout.length if load.to_m is None else place_on_beam(load.to_m, layout)
    own = action is Action.SELF_WEIGHT and not beam.options.auto_self_weight
    all_over = end - start >= layout.length and (load.kn_m is None or own)
    variation = None
    if load.end_kn_m is not None and start < end:
        value, variation = mean_and_variation([Piece(start, end, value, load.end_kn_m)], start, end)
    return AppliedLoad(action, start, end, value, label, all_over=all_over, variation=variation)


def place_on_beam(place_m: float | None, layout: BeamGeometry) -> float:
    """A place in millimetres, never beyond the beam's end."""
    place = 1e3 * (place_m or 0.0)
    return layout.length if place > layout.length - 1e-3 else place
