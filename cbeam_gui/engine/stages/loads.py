"""The characteristic loads: the slab, the steel, construction, the user's own, and other beams."""

from collections.abc import Mapping, Sequence

from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad, Reaction
from ..analysis.mesh import Mesh
from ..analysis.situations import DesignSituation
from ..annexes.table import annex_of
from ..geometry.layout import BeamGeometry
from ..inputs import Beam, Load
from ..inputs.in_plan import InPlan
from ..mechanics.steel import DENSITY, GRAVITY
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..standards import en1991_1_6_2005 as en1991_1_6
from ..standards.en1994_1_1_2004 import sheeting
from ..working.lines import Cell
from ..working.record import Record
from ..working.text import Notation, Text
from ..working.units import KN_M2, KN_M3, MM
from ..working.work import Work
from .combinations import design_situations
from .deck_sag import DeckSag
from .entered_loads import (
    ListedLoads,
    LoadInputs,
    entered_loads,
    loads_beyond_floor,
    place_on_beam,
    total_weight,
    typed_slab,
    warn_of_missing_links,
    warn_of_second_slab,
)
from .imposed_reduction import area_reduction
from .links import limit_uplift, linked_reactions
from .plan_loads import PlanShares
from .pour import Pour, SlabOverBeam, pour_to_level, thinned_slab
from .slab_weight import limit_light_slab, slab_weights
from .steel import SteelBeam

_STEEL_WEIGHT = DENSITY * GRAVITY
_LOADED_WIDTH, _PONDING = Text("Loaded width"), Text("Ponding")
_PONDED = en1991_1_1.sagged_weight.named(
    "q_wet,p", Text("With that ponding"), g_c="q_wet", gamma_dry="γ_wet", t_sag="t_deck"
)
_PONDED_AREA = en1991_1_6.working_area_load.using(q_wet="q_wet,p")
_OF_STEEL, _LEAST = Text("Steel, at 7850 kg/m³"), Text("Least construction load")

_HEADINGS = (
    Notation("i"),
    Text("Action"),
    Text("Load"),
    Notation("kN/m²"),
    Notation("w_i (kN/m)"),
    Notation("kN"),
    Text("From or at (m)"),
    Text("To (m)"),
)


class Loading(Record, frozen=True):
    """The characteristic loads on a beam, the stations that they need, and their combinations.

    ``entered`` are the user's loads, and ``plan`` is a member's. In ``loads`` the imposed ones are
    multiplied by ``alpha_A``; in ``unreduced`` they are not. ``patch`` is the extra line load on
    the working area, and ``ponding`` the force, dry and wet, that the deck's sag and a ``pour`` to
    a level add on this beam alone. ``not_floor`` are left off when the beam is a primary under the
    vibrating floor alone, and ``held`` is the weight that arrives when other beams' props are
    struck. The loads are ``provisional`` while the sag that adds to them is not known.
    """

    entered: tuple[Load, ...]
    plan: InPlan | None
    loads: tuple[AppliedLoad, ...]
    unreduced: tuple[AppliedLoad, ...]
    alpha_A: float
    not_floor: tuple[AppliedLoad, ...]
    held: tuple[AppliedLoad, ...]
    patch: float
    ponding: Mapping[Action, float]
    pour: Pour
    mesh: Mesh
    to_level: bool
    provisional: bool
    slab: SlabOverBeam
    construction: DesignSituation
    ultimate: DesignSituation

    @property
    def totals(self) -> dict[Action, float]:
        """All that the beam carries, with links and ponding, but not α_A or the working area."""
        found = dict.fromkeys(Action, 0.0)
        for load in self.unreduced:
            found[load.action] += load.total
        return found


def floor_weights(beam: Beam) -> dict[Action, float]:
    """In kN/m², the area loads that need no entry: deck, dry and wet concrete, and construction."""
    slab, added = slab_weights(Work(), beam.slab), beam.options.auto_self_weight
    return {
        Action.SELF_WEIGHT: 1e3 * added * slab.g_deck,
        Action.DRY_SLAB: 1e3 * added * slab.g_c,
        Action.WET_CONCRETE: 1e3 * added * slab.q_wet,
        Action.CONSTRUCTION: 1e3 * annex_of(beam).construction_load,
    }


def slab_width(layout: BeamGeometry, plan: InPlan | None) -> float:
    """The width of slab that belongs to a beam: from its sides, or what it carries if more."""
    carried = 1e6 * plan.tributary_m2 / layout.length if plan else 0.0
    return max(layout.b_left + layout.b_right, carried)


def characteristic_loads(
    w: Work, beam: SteelBeam, inputs: LoadInputs, sag: DeckSag | None
) -> Loading:
    """Every load on the beam, with what the deck's sag and a pour to a level add."""
    layout, plan, q_min = beam.layout, inputs.plan, beam.annex.construction_load
    width, length = layout.load_width, layout.length
    shares = PlanShares(plan, length) if plan else None
    found: ListedLoads = []

    def floor(action: Action, label: Text, value: float, beyond: float = 0.0) -> ListedLoads:
        """An area load on the slab that the beam takes, and on a width ``beyond`` that."""
        loads = shares.of_slab(action, label, value) if shares else []
        if value and (over := beyond if shares else width + beyond):
            even = AppliedLoad(action, 0.0, length, value * over, label, all_over=True)
            loads.append((even, value))
        return loads

    w.part(Text("Weights"))
    w.given("b_l", width, MM, Text("Mean width of slab that it takes") if plan else _LOADED_WIDTH)
    if beam.options.auto_self_weight:
        w.given("γ_a", _STEEL_WEIGHT, KN_M3, _OF_STEEL)
    w.given("q_min", q_min, KN_M2, _LEAST, en1991_1_6.working_area_load.clause)
    slab = slab_weights(w, beam.slab)
    if beam.options.auto_self_weight:
        if width and (beam.slab.weight_kn_m2 or beam.slab.dry_kn_m3):
            limit_light_slab(w, beam.slab, slab.g_c)
        g_a = w(en1991_1_1.steel_weight, _STEEL_WEIGHT, beam.steel.A)
        steel = AppliedLoad(Action.SELF_WEIGHT, 0.0, length, g_a, Text("Steel beam"), all_over=True)
        found.append((steel, None))
        found += floor(Action.SELF_WEIGHT, Text("Deck"), slab.g_deck)
        found += floor(Action.DRY_SLAB, Text("Slab"), slab.g_c)
        found += floor(Action.WET_CONCRETE, Text("Slab"), slab.q_wet)
        warn_of_second_slab(w, beam, inputs, slab.g_c + slab.g_deck)
    found += floor(Action.CONSTRUCTION, Text("People and small equipment"), q_min)
    ponding, q_wet = {Action.DRY_SLAB: 0.0, Action.WET_CONCRETE: 0.0}, slab.q_wet
    working_area = en1991_1_6.working_area_load
    if sag and (depth := sag.allowance - beam.slab.deck_sag_mm):
        title = Text("Ponding in the deck: a_sag of “Deck and slab”, less any entered allowance")
        w.given("t_deck", depth, MM, title, sheeting.LOADS)
        for action, weight in zip(ponding, (slab.dry, slab.wet), strict=True):
            found += (added := floor(action, Text("Ponding in the deck"), weight * depth))
            ponding[action] = total_weight([load for load, _ in added])
        q_wet, working_area = w(_PONDED, q_wet, slab.wet, depth), _PONDED_AREA
    q_ca = w(working_area, q_wet, q_min)
    patch = (q_ca - q_min) * min(_working_width(w, layout, plan), en1991_1_6.WORKING_AREA_SIDE)
    found += entered_loads(w, beam, inputs, slab, q_ca)
    linked = linked_reactions(inputs.loads, inputs.sources)
    not_floor = loads_beyond_floor(beam, inputs.loads, linked)
    if shares:
        found += shares.entered()
        not_floor += shares.beyond_floor()
    elif linked:
        warn_of_missing_links(w, beam, inputs.loads, linked, slab.g_c + slab.g_deck)
    limit_uplift(w, beam, linked)

    if any(reaction.to_level != (inputs.level is not None) for _, reaction in linked):
        w.warn(
            Text(
                "This beam and one that it carries differ in their pour. If the slab is poured to "
                "a level, say so on both: the sag of each adds concrete to the other."
            )
        )

    places = _places(beam, [load for load, _ in found], patch)
    mesh, pour = Mesh(layout, [*places, *inputs.zone_ends]), Pour()
    if inputs.level:
        beyond = max(0.0, slab_width(layout, plan) - width)
        beyond = beyond * _share_not_ponded(beam, inputs, linked) if beyond > 1e-3 else 0.0
        per_mm = [load for load, _ in floor(Action.WET_CONCRETE, _PONDING, slab.wet, beyond)]
        pour = pour_to_level(w, beam, mesh, [load for load, _ in found], per_mm, inputs.level)
        if pour.added and not per_mm:
            w.remark(
                Text("The linked beams' reactions bring this concrete, so none is added here.")
            )
        elif pour.added:
            title = Text("Width that this depth is added on, in the table below")
            w.given("b_pond", width + beyond, MM, title)
        for action, weight in zip(ponding, (slab.dry, slab.wet), strict=True):
            found += (added := floor(action, _PONDING, weight * pour.added, beyond))
            ponding[action] += total_weight([load for load, _ in added])

    found.sort(key=lambda each: each[0].action)
    found = [(load._replace(row=n), area) for n, (load, area) in enumerate(found, 1)]
    if shares:
        shares.record(w)
    w.part(Text("Characteristic loads"))
    w.table(_HEADINGS, [_row(*each) for each in found])
    loads = unreduced = tuple([load for load, _ in found if load.value])
    held = tuple([load for load in loads if load.held and load.action in OWN_WEIGHT])
    if held and not layout.fully_propped:
        text = Text(
            "The weight that other beams' props hold goes onto the finished beam, which therefore "
            "counts as propped. The construction stage's checks take it as if nothing were propped."
        )
        w.remark(text)
        w.assume(text)
    if (alpha_A := area_reduction(w, beam, plan)) < 1:
        loads = tuple(
            each.scaled(alpha_A) if each.action is Action.IMPOSED else each for each in loads
        )
    depths = (layout.h_slab, layout.h_c)
    if pour.lost and layout.composite:
        depths = thinned_slab(w, layout, pour.lost)
    return Loading(
        inputs.loads,
        plan,
        loads,
        unreduced,
        alpha_A,
        not_floor,
        held,
        patch,
        ponding,
        pour,
        mesh,
        inputs.level is not None,
        inputs.unknown_weight is not None,
        SlabOverBeam(*depths, layout.propped or bool(held)),
        *design_situations(w, beam),
    )


def _working_width(w: Work, layout: BeamGeometry, plan: InPlan | None) -> float:
    """The width of floor from which the working area loads the beam."""
    if not plan:
        return layout.load_width
    title = Text("Mean width of floor that it carries, with what other members bring")
    return w.given("b_trib", 1e6 * plan.tributary_m2 / layout.length, MM, title)


def _share_not_ponded(
    beam: SteelBeam, inputs: LoadInputs, linked: Sequence[tuple[Load, Reaction]]
) -> float:
    """The share of the slab beyond the loaded width whose ponding no linked reaction brings."""
    weights = [
        (each.to_level, load.count * each.forces[Action.WET_CONCRETE]) for load, each in linked
    ]
    brought = sum(weight for level, weight in weights if level)
    other = sum(weight for level, weight in weights if not level)
    other += total_weight(typed_slab(beam, inputs.loads))
    return other / (brought + other) if brought > 0 else 1.0


def slab_over_beam(w: Work, loading: Loading) -> SlabOverBeam:
    """The slab over the beam, apart from the loads, so that most edits of a load leave it alone."""
    return loading.slab


def _places(beam: SteelBeam, loads: list[AppliedLoad], patch: float) -> list[float]:
    """Wherever a load or a restraint changes."""
    layout = beam.layout
    places = [x for load in loads for x in (load.start, load.end)]
    braces = beam.braces_m if layout.hogging else ()
    places += [place_on_beam(x, layout) for x in (*beam.restraints_m, *braces)]
    if patch:
        half = en1991_1_6.WORKING_AREA_SIDE / 2
        edges = ((s.start + s.end) / 2 + side for s in layout.segments for side in (-half, half))
        places += [x for x in edges if 0 < x < layout.length]
    return places


def _row(load: AppliedLoad, area_load: float | None) -> tuple[Cell, ...]:
    head = (load.row, load.action.label, load.label, area_load and 1e3 * area_load)
    start, end = load.start / 1e3, load.end / 1e3
    if load.point:
        return (*head, None, load.value / 1e3, start, None)
    if not load.variation:
        return (*head, load.value, None, start, end)
    line = Text("varies")
    if len(load.variation.pieces) == 1 and (only := load.pieces[0])[:2] == (load.start, load.end):
        line = Text("{first:.4g} to {last:.4g}", first=only.first, last=only.last)
    return (*head, line, load.total / 1e3, start, end)
