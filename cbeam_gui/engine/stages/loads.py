"""The characteristic loads: the slab, the steel, casting, the user's own, and other beams."""

from typing import NamedTuple

from ..analysis.actions import OWN_WEIGHT, Action, AppliedLoad
from ..analysis.effects import Combination
from ..analysis.mesh import Mesh
from ..inputs import Slab
from ..mechanics.steel import DENSITY, GRAVITY
from ..standards import en1990_2002 as en1990
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..standards import en1991_1_6_2005 as en1991_1_6
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.units import MM
from ..working.work import OutsideScope, Work
from .entered_loads import (
    ListedLoads,
    SlabWeights,
    entered_loads,
    loads_beyond_floor,
    place_on_beam,
    typed_reactions,
    warn_of_second_slab,
)
from .links import Sources, check_uplift, linked_reactions
from .pour import Pour, SupportSag, pour_to_level
from .steel import ClassifiedBeam

_STEEL_WEIGHT = DENSITY * GRAVITY
_LIGHT_SLAB, _LIGHTEST_SLAB = 0.85, 0.5
_HEADINGS = (
    Text("Action"),
    Text("Load"),
    Notation("kN/m²"),
    Notation("kN/m"),
    Notation("kN"),
    Text("From or at (m)"),
    Text("To (m)"),
)


class Loading(NamedTuple):
    """The characteristic loads on a beam, and the stations that they need.

    ``patch`` is the extra line load on the working area at casting. ``not_floor`` are the loads
    that are left off when the beam is a primary under the vibrating floor alone.
    """

    loads: tuple[AppliedLoad, ...]
    patch: float
    mesh: Mesh
    pour: Pour
    not_floor: tuple[AppliedLoad, ...]

    @property
    def held(self) -> list[AppliedLoad]:
        """The weight that arrives when other beams' props are struck."""
        return [load for load in self.loads if load.held and load.action in OWN_WEIGHT]


def characteristic_loads(
    w: Work, basis: ClassifiedBeam, sources: Sources, sag: SupportSag | None = None
) -> Loading:
    beam, layout = basis.beam, basis.layout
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
    usual = ((slab.density_kg_m3 or 2400) + 100) / 100
    dry = 1e-6 * (slab.dry_kn_m3 or usual)
    wet = dry + 1e-6 * slab.wet_extra_kn_m3
    g_c, g_deck = _concrete_weight(w, slab, dry), 1e-3 * slab.deck.weight_kn_m2 if slab.deck else 0
    q_wet = w(en1991_1_1.wet_weight, g_c, wet, dry)
    if beam.options.auto_self_weight:
        if width and (slab.weight_kn_m2 or slab.dry_kn_m3):
            _limit_light_slab(w, g_c / (1e-6 * usual * mean_depth(Work(), slab)))
        g_a = w(en1991_1_1.steel_weight, _STEEL_WEIGHT, basis.steel.A)
        steel = AppliedLoad(Action.SELF_WEIGHT, 0.0, length, g_a, Text("Steel beam"), all_over=True)
        found.append((steel, None))
        floor(Action.SELF_WEIGHT, Text("Deck"), g_deck)
        floor(Action.DRY_SLAB, Text("Slab"), g_c)
        floor(Action.WET_CONCRETE, Text("Slab"), q_wet)
        warn_of_second_slab(w, basis, g_c + g_deck)
    floor(Action.CONSTRUCTION, Text("People and small equipment"), en1991_1_6.CONSTRUCTION_LOAD)
    q_ca = w(en1991_1_6.working_area_load, q_wet, en1991_1_6.CONSTRUCTION_LOAD)
    patch = (q_ca - en1991_1_6.CONSTRUCTION_LOAD) * min(width, en1991_1_6.WORKING_AREA_SIDE)
    found += entered_loads(w, basis, sources, SlabWeights(dry, wet, g_c, g_deck, q_ca))
    check_uplift(w, basis, sources)

    mesh, pour = Mesh(layout, _places(basis, [load for load, _ in found], patch)), Pour()
    linked = linked_reactions(beam, sources)
    if beam.construction.pour == "to_level":
        # A primary's sag deepens all the slab that it carries, unless links bring that weight.
        brought = linked and all(each.to_level for _, each in linked) and not typed_reactions(basis)
        over = width if brought else max(width, slab_width)
        pour = pour_to_level(w, basis, mesh, [load for load, _ in found], wet * over, sag)
        floor(Action.DRY_SLAB, Text("Ponding"), dry * pour.added, over)
        floor(Action.WET_CONCRETE, Text("Ponding"), wet * pour.added, over)

    found.sort(key=lambda each: each[0].action)
    w.part(Text("Characteristic loads"))
    w.table(_HEADINGS, [_row(*each) for each in found])
    loads = tuple([load for load, _ in found if load.value])
    loading = Loading(loads, patch, mesh, pour, loads_beyond_floor(basis, linked))
    if loading.held and not layout.fully_propped:
        text = Text(
            "The weight that other beams' props hold goes onto the finished beam, which therefore "
            "counts as propped. The checks at casting take it as if nothing were propped."
        )
        w.remark(text)
        w.assume(text)
    return loading


def combinations(w: Work, basis: ClassifiedBeam) -> tuple[Combination, ...]:
    """Those for the finished beam. With ψ_0 = 1 at casting, 6.10a is 6.10 there."""
    f, options = basis.factors, basis.beam.options
    w.part(Text("Load combinations"))
    found: tuple[Combination, ...] = (Combination("6.10", f.gamma_G, f.gamma_Q),)
    if options.combination == "6.10ab" and basis.beam.code == "SIA":
        w.warn(Text("SIA has no expressions 6.10a and 6.10b, so 6.10 is used."))
    elif options.combination == "6.10ab":
        found = (
            Combination("6.10a", f.gamma_G, w(en1990.accompanying_factor, f.psi_0, f.gamma_Q)),
            Combination("6.10b", w(en1990.reduced_factor, f.xi, f.gamma_G), f.gamma_Q),
        )
    rows: list[tuple[Cell, ...]] = [
        (Text("Ultimate, {name}", name=name), g, g, None, None, g, q) for name, g, q in found
    ]
    if not basis.layout.fully_propped:
        wet = f.gamma_Q if options.wet_concrete == "variable" else f.gamma_G
        rows.insert(0, (Text("Casting, 6.10"), f.gamma_G, None, wet, f.gamma_Q, None, None))
    rows.append((Text("Service"), 1.0, 1.0, None, None, 1.0, 1.0))
    w.table((Text("Combination"), *[action.label for action in Action]), rows, "EN 1990 6.4.3.2")
    return found


def mean_depth(w: Work, slab: Slab) -> float:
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
    if share < _LIGHTEST_SLAB:
        raise OutsideScope(text)
    if share < _LIGHT_SLAB:
        w.warn(text)


def _places(basis: ClassifiedBeam, loads: list[AppliedLoad], patch: float) -> list[float]:
    """Wherever a load, a restraint or the studs change."""
    layout, construction = basis.layout, basis.beam.construction
    places = [x for load in loads for x in (load.start, load.end)]
    places += [x for zone in layout.zones for x in (zone.start, zone.end)]
    braces = construction.braces_m if layout.hogging else ()
    places += [place_on_beam(x, layout) for x in (*construction.restraints_m, *braces)]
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
