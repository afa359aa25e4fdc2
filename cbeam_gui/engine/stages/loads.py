"""The characteristic loads: the slab, the steel, construction, the user's own, and other beams."""

from collections.abc import Sequence

from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad, Reaction
from ..analysis.mesh import Mesh
from ..analysis.situations import DesignSituation
from ..inputs import Load, Slab
from ..mechanics.steel import DENSITY, GRAVITY
from ..standards import conventions
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..standards import en1991_1_6_2005 as en1991_1_6
from ..working.lines import Cell
from ..working.record import Record
from ..working.text import Notation, Text
from ..working.units import MM
from ..working.work import OutsideScope, Work
from .combinations import design_situations
from .entered_loads import (
    ListedLoads,
    LoadInputs,
    SlabWeights,
    entered_loads,
    loads_beyond_floor,
    place_on_beam,
    total_weight,
    typed_slab,
    warn_of_second_slab,
)
from .links import limit_uplift, linked_reactions
from .pour import Pour, SlabOverBeam, pour_to_level, thinned_slab
from .steel import SteelBeam

_STEEL_WEIGHT = DENSITY * GRAVITY

_HEADINGS = (
    Text("Action"),
    Text("Load"),
    Notation("kN/m²"),
    Notation("kN/m"),
    Notation("kN"),
    Text("From or at (m)"),
    Text("To (m)"),
)


class Loading(Record, frozen=True):
    """The characteristic loads on a beam, the stations that they need, and their combinations.

    ``entered`` are the user's loads. ``patch`` is the extra line load on the working area.
    ``not_floor`` are left off when the beam is a primary under the vibrating floor alone, and
    ``held`` is the weight that arrives when other beams' props are struck. The loads are
    ``provisional`` while the sag that adds to them is not known.
    """

    entered: tuple[Load, ...]
    loads: tuple[AppliedLoad, ...]
    not_floor: tuple[AppliedLoad, ...]
    held: tuple[AppliedLoad, ...]
    patch: float
    mesh: Mesh
    to_level: bool
    provisional: bool
    slab: SlabOverBeam
    construction: DesignSituation
    ultimate: DesignSituation


def characteristic_loads(w: Work, beam: SteelBeam, inputs: LoadInputs) -> Loading:
    """Every load on the beam, with what a pour to a level adds."""
    layout, q_min = beam.layout, beam.annex.construction_load
    slab, width, length = beam.slab, layout.load_width, layout.length
    slab_width = layout.b_left + layout.b_right
    found: ListedLoads = []

    def floor(action: Action, label: Text, value: float, over: float = width) -> None:
        if value and over:
            found.append(
                (AppliedLoad(action, 0.0, length, value * over, label, all_over=True), value)
            )

    w.part(Text("Weights"))
    w.given("b", width, MM, Text("Loaded width"))
    usual = en1991_1_1.dry_unit_weight(slab.density_kg_m3 or en1991_1_1.NORMAL_DENSITY)
    dry = 1e-6 * slab.dry_kn_m3 if slab.dry_kn_m3 else usual
    wet = dry + 1e-6 * slab.wet_extra_kn_m3
    g_c, g_deck = _concrete_weight(w, slab, dry), 1e-3 * slab.deck.weight_kn_m2 if slab.deck else 0
    q_wet = w(en1991_1_1.wet_weight, g_c, wet, dry)
    if beam.options.auto_self_weight:
        if width and (slab.weight_kn_m2 or slab.dry_kn_m3):
            _limit_light_slab(w, g_c / (usual * mean_depth(Work(), slab)))
        g_a = w(en1991_1_1.steel_weight, _STEEL_WEIGHT, beam.steel.A)
        steel = AppliedLoad(Action.SELF_WEIGHT, 0.0, length, g_a, Text("Steel beam"), all_over=True)
        found.append((steel, None))
        floor(Action.SELF_WEIGHT, Text("Deck"), g_deck)
        floor(Action.DRY_SLAB, Text("Slab"), g_c)
        floor(Action.WET_CONCRETE, Text("Slab"), q_wet)
        warn_of_second_slab(w, beam, inputs.loads, g_c + g_deck)
    floor(Action.CONSTRUCTION, Text("People and small equipment"), q_min)
    q_ca = w(en1991_1_6.working_area_load, q_wet, q_min)
    patch = (q_ca - q_min) * min(width, en1991_1_6.WORKING_AREA_SIDE)
    found += entered_loads(w, beam, inputs, SlabWeights(dry, wet, g_c, g_deck, q_ca))
    linked = linked_reactions(inputs.loads, inputs.sources)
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
        over = width + max(0.0, slab_width - width) * _share_not_ponded(beam, inputs, linked)
        pour = pour_to_level(w, beam, mesh, [load for load, _ in found], wet * over, inputs.level)
        if pour.added and not over:
            w.remark(
                Text("The linked beams' reactions bring this concrete, so none is added here.")
            )
        elif pour.added:
            w.given(
                "b_pond", over, MM, Text("Width that this depth is added on, in the table below")
            )
        floor(Action.DRY_SLAB, Text("Ponding"), dry * pour.added, over)
        floor(Action.WET_CONCRETE, Text("Ponding"), wet * pour.added, over)

    found.sort(key=lambda each: each[0].action)
    w.part(Text("Characteristic loads"))
    w.table(_HEADINGS, [_row(*each) for each in found])
    loads = tuple([load for load, _ in found if load.value])
    held = tuple([load for load in loads if load.held and load.action in OWN_WEIGHT])
    if held and not layout.fully_propped:
        text = Text(
            "The weight that other beams' props hold goes onto the finished beam, which therefore "
            "counts as propped. The construction stage's checks take it as if nothing were propped."
        )
        w.remark(text)
        w.assume(text)
    depths = (layout.h_slab, layout.h_c)
    if pour.lost and layout.composite:
        depths = thinned_slab(w, layout, pour.lost)
    return Loading(
        inputs.loads,
        loads,
        loads_beyond_floor(beam, inputs.loads, linked),
        held,
        patch,
        mesh,
        inputs.level is not None,
        inputs.unknown_weight is not None,
        SlabOverBeam(*depths, layout.propped or bool(held)),
        *design_situations(w, beam),
    )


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


def mean_depth(w: Work, slab: Slab) -> float:
    """The mean depth of the slab's concrete, with the ribs."""
    if not (deck := slab.deck):
        return slab.depth_mm
    ribs = (deck.height_mm, deck.trough_top_mm, deck.trough_bottom_mm, deck.pitch_mm)
    return w(en1991_1_1.mean_depth, slab.depth_mm, *ribs)


def _concrete_weight(w: Work, slab: Slab, dry: float) -> float:
    if slab.weight_kn_m2 is None:
        g_c = w(en1991_1_1.concrete_weight, dry, mean_depth(w, slab))
    else:
        deck = slab.deck.weight_kn_m2 if slab.deck else 0.0
        g_c = w(en1991_1_1.given_concrete_weight, 1e-3 * slab.weight_kn_m2, 1e-3 * deck)
    return w(en1991_1_1.sagged_weight, g_c, dry, slab.deck_sag_mm) if slab.deck_sag_mm else g_c


def _limit_light_slab(w: Work, share: float) -> None:
    """``share`` is the concrete's weight as given over the one that would be computed."""
    text = Text(
        "The concrete is given only {percent:.0f} % of the weight that its size and class imply. "
        "Check that weight, or let it be computed.",
        percent=100 * share,
    )
    if share < conventions.LIGHTEST_SLAB:
        raise OutsideScope(text)
    if share < conventions.LIGHT_SLAB:
        w.warn(text)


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
    start, head = load.start / 1e3, (load.action.label, load.label)
    if load.point:
        return (*head, None, None, load.value / 1e3, start, None)
    return (*head, area_load and 1e3 * area_load, load.value, None, start, load.end / 1e3)
