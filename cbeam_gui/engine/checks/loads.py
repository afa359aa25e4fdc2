"""The characteristic loads: the slab, the steel, casting, the user's own, and other beams."""

from typing import NamedTuple

from ..actions import OWN_WEIGHT, Action, Applied, Reaction
from ..analysis.effects import Combination
from ..analysis.mesh import Mesh
from ..codes import en1990
from ..inputs import Load, Slab
from ..layout import Layout
from ..mechanics.steel import DENSITY, GRAVITY
from ..text import Notation, Text
from ..working.lines import Cell
from ..working.units import MM
from ..working.work import OutsideScope, Work
from .basis import Basis
from .links import Sources, check_uplift, linked_loads, linked_reactions
from .pour import Pour, SupportSag, pour_to_level

_STEEL_WEIGHT = DENSITY * GRAVITY
_LIGHT_SLAB, _LIGHTEST_SLAB = 0.85, 0.5
_ACTIONS = {
    "self_weight": Action.SELF_WEIGHT,
    "construction": Action.CONSTRUCTION,
    "superimposed": Action.SUPERIMPOSED,
    "imposed": Action.IMPOSED,
}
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

    loads: tuple[Applied, ...]
    patch: float
    mesh: Mesh
    pour: Pour
    not_floor: tuple[Applied, ...]

    @property
    def held(self) -> list[Applied]:
        """The weight that arrives when other beams' props are struck."""
        return [load for load in self.loads if load.held and load.action in OWN_WEIGHT]


class _SlabWeights(NamedTuple):
    """Unit weights, and the area loads of the dry concrete, the deck and the working area."""

    dry: float
    wet: float
    g_c: float
    g_deck: float
    q_ca: float


_Listed = list[tuple[Applied, float | None]]
"""Loads, each with the area load that it comes from."""


def gather(w: Work, basis: Basis, sources: Sources, sag: SupportSag | None = None) -> Loading:
    beam, layout = basis.beam, basis.layout
    slab, width, length = beam.slab, layout.load_width, layout.length
    slab_width = layout.b_left + layout.b_right
    found: _Listed = []

    def floor(action: Action, label: Text, value: float, over: float = width) -> None:
        if value and over:
            found.append((Applied(action, 0.0, length, value * over, label, all_over=True), value))

    w.part(Text("Weights"))
    w.given("b", width, MM, Text("Loaded width"))
    usual = ((slab.density_kg_m3 or 2400) + 100) / 100
    dry = 1e-6 * (slab.dry_kn_m3 or usual)
    wet = dry + 1e-6 * slab.wet_extra_kn_m3
    g_c, g_deck = _concrete_weight(w, slab, dry), 1e-3 * slab.deck.weight_kn_m2 if slab.deck else 0
    q_wet = w(en1990.wet_weight, g_c, wet, dry)
    if beam.options.auto_self_weight:
        if width and (slab.weight_kn_m2 or slab.dry_kn_m3):
            _doubt_light_slab(w, g_c / (1e-6 * usual * mean_depth(Work(), slab)))
        g_a = w(en1990.steel_weight, _STEEL_WEIGHT, basis.steel.A)
        steel = Applied(Action.SELF_WEIGHT, 0.0, length, g_a, Text("Steel beam"), all_over=True)
        found.append((steel, None))
        floor(Action.SELF_WEIGHT, Text("Deck"), g_deck)
        floor(Action.DRY_SLAB, Text("Slab"), g_c)
        floor(Action.WET_CONCRETE, Text("Slab"), q_wet)
        _doubt_second_slab(w, basis, g_c + g_deck)
    floor(Action.CONSTRUCTION, Text("People and small equipment"), en1990.CONSTRUCTION_LOAD)
    q_ca = w(en1990.working_area_load, q_wet, en1990.CONSTRUCTION_LOAD)
    patch = (q_ca - en1990.CONSTRUCTION_LOAD) * min(width, en1990.WORKING_AREA_SIDE)
    found += _entered(w, basis, sources, _SlabWeights(dry, wet, g_c, g_deck, q_ca))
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
    loading = Loading(loads, patch, mesh, pour, _not_floor(basis, linked))
    if loading.held and not layout.fully_propped:
        text = Text(
            "The weight that other beams' props hold goes onto the finished beam, which therefore "
            "counts as propped. The checks at casting take it as if nothing were propped."
        )
        w.remark(text)
        w.assume(text)
    return loading


def typed_reactions(basis: Basis) -> list[Load]:
    """The self-weight loads that stand for the slab beyond the loaded width."""
    layout = basis.layout
    if layout.load_width >= layout.b_left + layout.b_right - 1:
        return []
    return [
        each for each in basis.beam.loads if each.action == "self_weight" and each.kn_m2 is None
    ]


def _entered(w: Work, basis: Basis, sources: Sources, slab: _SlabWeights) -> _Listed:
    """The user's own loads and the linked reactions."""
    beam, layout, typed = basis.beam, basis.layout, typed_reactions(basis)
    if typed and any(load.action == "construction" for load in beam.loads):
        typed = []
        w.warn(
            Text(
                "A construction load is entered, so none is added to the typed self-weight. Wet "
                "concrete that is entered as self-weight is factored as permanent."
            )
        )
    found: _Listed = []
    for index, load in enumerate(beam.loads):
        if load.from_beam is not None:
            at = _on_beam(load.at_m, layout)
            found += [(each, None) for each in linked_loads(index, load, at, sources)]
        elif load not in typed:
            found.append((_applied(load, basis), load.kn_m2 and 1e-3 * load.kn_m2))
    if typed:
        found += [(each, None) for each in _as_slab(w, [_applied(e, basis) for e in typed], slab)]
    return found


def _as_slab(w: Work, typed: list[Applied], slab: _SlabWeights) -> list[Applied]:
    """Typed reactions as dry slab, with the wet concrete and construction load that they imply."""
    shares = {
        Action.DRY_SLAB: 1.0,
        Action.WET_CONCRETE: w(en1990.wet_share, slab.wet, slab.dry),
        Action.CONSTRUCTION: w(en1990.construction_share, slab.q_ca, slab.g_c, slab.g_deck),
    }
    weight = sum(load.value * (load.end - load.start or 1) for load in typed)
    w.warn(
        Text(
            "The typed self-weight is taken as {area:.1f} m² of slab. At casting it is wet "
            "concrete, and a construction load of {added:.1f} kN is added with it. Enter a "
            "construction load to use your own.",
            area=weight / (slab.g_c + slab.g_deck) / 1e6,
            added=weight * shares[Action.CONSTRUCTION] / 1e3,
        )
    )
    return [
        load._replace(action=action, value=share * load.value)
        for load in typed
        for action, share in shares.items()
    ]


def _doubt_second_slab(w: Work, basis: Basis, g_slab: float) -> None:
    layout = basis.layout
    spread = [
        _applied(load, basis)
        for load in basis.beam.loads
        if load.action == "self_weight" and load.kn is None
    ]
    entered = sum(load.value * (load.end - load.start) for load in spread)
    if entered >= (0.5 - 1e-9) * g_slab * layout.load_width * layout.length > 0:
        w.warn(
            Text(
                "The slab may be counted twice: its weight is added, and the loads entered as "
                "self-weight come to half of it or more."
            )
        )


def _not_floor(basis: Basis, linked: list[tuple[Load, Reaction]]) -> tuple[Applied, ...]:
    """Line loads on the finished beam, and what loads on single beams add to their reactions."""
    found = [
        _applied(load, basis)
        for load in basis.beam.loads
        if load.kn_m and load.action in ("superimposed", "imposed")
    ]
    for load, reaction in linked:
        if reaction.local:
            at, force = _on_beam(load.at_m, basis.layout), load.count * reaction.local
            found.append(Applied(Action.SUPERIMPOSED, at, at, force, Notation("")))
    return tuple(found)


def combinations(w: Work, basis: Basis) -> tuple[Combination, ...]:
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
    return w(en1990.mean_depth, slab.depth_mm, *ribs)


def _concrete_weight(w: Work, slab: Slab, dry: float) -> float:
    if slab.weight_kn_m2 is None:
        g_c = w(en1990.concrete_weight, dry, mean_depth(w, slab))
    else:
        deck = slab.deck.weight_kn_m2 if slab.deck else 0.0
        g_c = w(en1990.given_concrete_weight, 1e-3 * slab.weight_kn_m2, 1e-3 * deck)
    return w(en1990.sagged_weight, g_c, dry, slab.deck_sag_mm) if slab.deck_sag_mm else g_c


def _doubt_light_slab(w: Work, share: float) -> None:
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


def _applied(load: Load, basis: Basis) -> Applied:
    assert load.action
    layout = basis.layout
    action, label = _ACTIONS[load.action], Notation("{label}", label=load.label)
    if load.kn is not None:
        at = _on_beam(load.at_m, layout)
        return Applied(action, at, at, 1e3 * load.kn, label)
    value = load.kn_m if load.kn_m is not None else 1e-3 * (load.kn_m2 or 0) * layout.load_width
    start = _on_beam(load.from_m, layout)
    end = layout.length if load.to_m is None else _on_beam(load.to_m, layout)
    own = action is Action.SELF_WEIGHT and not basis.beam.options.auto_self_weight
    all_over = end - start >= layout.length and (load.kn_m is None or own)
    return Applied(action, start, end, value, label, all_over=all_over)


def _on_beam(place_m: float | None, layout: Layout) -> float:
    place = 1e3 * (place_m or 0.0)
    return layout.length if place > layout.length - 1e-3 else place


def _places(basis: Basis, loads: list[Applied], patch: float) -> list[float]:
    """Wherever a load, a restraint or the studs change."""
    layout, construction = basis.layout, basis.beam.construction
    places = [x for load in loads for x in (load.start, load.end)]
    places += [x for zone in layout.zones for x in (zone.start, zone.end)]
    braces = construction.braces_m if layout.hogging else ()
    places += [_on_beam(x, layout) for x in (*construction.restraints_m, *braces)]
    if patch:
        half = en1990.WORKING_AREA_SIDE / 2
        edges = ((s.start + s.end) / 2 + side for s in layout.segments for side in (-half, half))
        places += [x for x in edges if 0 < x < layout.length]
    return places


def _row(load: Applied, area_load: float | None) -> tuple[Cell, ...]:
    start, head = load.start / 1e3, (load.action.label, load.label)
    if load.point:
        return (*head, None, None, load.value / 1e3, start, None)
    return (*head, area_load and 1e3 * area_load, load.value, None, start, load.end / 1e3)
