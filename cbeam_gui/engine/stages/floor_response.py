"""The response of the floor round a secondary beam to walking."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..analysis.statics import (
    SpanDeflection,
    fixed_deflection,
    load_group,
    pinned_deflection,
    span_deflections,
)
from ..inputs import Slab, Vibration
from ..mechanics.steel import E_A, GRAVITY
from ..standards import sci_p354 as p354
from ..standards.en1994_1_1_2004.service import DYNAMIC_MODULUS
from ..standards.unconfirmed import Unconfirmed
from ..working.formula import NUMBER
from ..working.lines import NoteKind
from ..working.record import Record
from ..working.text import Text
from ..working.units import CM4, KN_M, MM, ONE, Unit
from ..working.units import M as METRES
from ..working.work import DraftWorking, OutsideScope, Work, utilisation
from .classification import ClassifiedBeam
from .dynamics import DynamicDeflections, NaturalFrequency, vibrating_loads
from .loads import Loading
from .skew import worse_way

_FLOOR_LOAD = p354.floor_load.named("q_f", w_f="w_fl", b_load="b_f")
_SLAB = p354.slab_deflection.using(b="s_b")
_LENGTH = p354.effective_length.using(b="s_b")
_UNDER_UNIFORM_LOAD = p354.primary_mode.using(k_end=NUMBER)
_WITHOUT_BUILD_UP = p354.resonant.using(rho=NUMBER)


class PrimaryBeam(NamedTuple):
    """A beam that carries this one, with its deflections if they are known."""

    name: str
    span: float
    deflections: DynamicDeflections | None


class FloorResponse(NamedTuple):
    """A floor's frequencies, the size in metres of the part that moves, and its response.

    ``if_stiff`` is the response with this beam stiff enough to end resonance, where one can be.
    """

    f_secondary: float
    f_primary: float | None
    spacing: float
    bay: tuple[float, float]
    moving: tuple[float, float]
    modal_mass: float
    response: float
    limit: float
    if_stiff: float | None

    @property
    def f_0(self) -> float:
        return min(self.f_secondary, self.f_primary or self.f_secondary)


class _FloorDeflections(NamedTuple):
    """The deflections under one set of loads: of the slab, this beam, and the softest primary.

    ``k_end`` is this beam's deflection with fixed ends over that as a simple span.
    """

    slab: float
    beam: float
    k_end: float
    primary: float | None

    def modes(self, w: Work) -> tuple[float, float | None, float]:
        """The frequency of each mode, and the lower."""
        f_A = w(p354.secondary_mode, self.slab, self.beam)
        if self.primary is None:
            return f_A, None, w(p354.only_mode, f_A)
        line = _UNDER_UNIFORM_LOAD if self.k_end is p354.FIXED_ENDS else p354.primary_mode
        f_B = w(line, self.slab, self.k_end, self.beam, self.primary)
        return f_A, f_B, w(p354.lower_mode, f_A, f_B)

    def frequency(self, w: Work) -> float:
        return self.modes(w)[2]


class _FloorPlan(NamedTuple):
    """The floor in metres and kilograms: its bay, the beams' spacing, its mass and stiffnesses."""

    given: Vibration
    L_x: float
    L_y: float
    b: float
    m: float
    EI_b: float
    EI_s: float

    def walked(
        self, w: Work, f_0: float, symbol: str = "R"
    ) -> tuple[float, float, tuple[float, float]]:
        """The response factor, the modal mass, and the size of the part that moves."""
        given, m = self.given, self.m
        L_eff = w(_LENGTH, given.bays_along, self.L_y, self.EI_b, m, self.b, f_0)
        eta = w(p354.width_factor, f_0)
        S = w(p354.effective_width, given.bays_across, self.L_x, eta, self.EI_s, m, f_0)
        M = w(p354.modal_mass, m, L_eff, S)
        return response(w, given, f_0, M, symbol), M, (S, L_eff)


class FloorInputs(NamedTuple):
    """The floor round a beam, if it is entered, and the beams that carry it."""

    floor: Vibration | None
    primaries: tuple[PrimaryBeam, ...]


class FloorVibration(Record, frozen=True):
    """The floor's frequency and, unless that is too low, its response to walking.

    ``by_primary`` says whether the primary beam's mode is the lower. ``working`` has the lines of
    the frequency, of the response, and of the floor alone where that differs.
    """

    f_0: float
    by_primary: bool
    response: FloorResponse | None
    working: tuple[DraftWorking, ...]


def floor_vibration(
    w: Work, beam: ClassifiedBeam, loading: Loading, natural: NaturalFrequency, inputs: FloorInputs
) -> FloorVibration:
    """Work SCI P354's simplified method with every load, and for the floor alone."""
    weight = sum(load.total for load in vibrating_loads(loading.unreduced) if load.all_over)
    carriers = _carriers(w, beam, weight / beam.layout.length, inputs.primaries)
    if not (beam.options.auto_self_weight or loading.plan):
        w.assume(
            Text(
                "For vibration, line loads of self-weight over the whole span stand for the floor, "
                "and are part of its mass."
            )
        )
    found = [
        _one_way(beam, loading, natural, inputs, carriers, way)
        for way in beam.ribs.ways or ("parallel",)
    ]
    return _worse(*found) if beam.ribs.skew else found[0]


def _worse(stiff: FloorVibration, soft: FloorVibration) -> FloorVibration:
    """Of skew ribs' two ways the softer has the lower frequency, but not always more response."""
    if not (stiff.response and soft.response) or stiff.response.response <= soft.response.response:
        return soft
    modes, walking, *alone = stiff.working
    both = DraftWorking(modes.lines + walking.lines, modes.notes + walking.notes)
    answer = stiff.response._replace(
        f_secondary=soft.response.f_secondary, f_primary=soft.response.f_primary
    )
    return FloorVibration(soft.f_0, soft.by_primary, answer, (soft.working[0], both, *alone))


def _one_way(
    beam: ClassifiedBeam,
    loading: Loading,
    natural: NaturalFrequency,
    inputs: FloorInputs,
    carriers: Mapping[str, DynamicDeflections],
    way: str,
) -> FloorVibration:
    """With any ribs running this way."""
    (floor, primaries), layout = inputs, beam.layout
    assert floor
    I_b, delta, masses = natural.I_b, natural.deflections.loaded, vibrating_loads(loading.unreduced)
    whole = [load for load in masses if load.all_over]
    uniform = sum(load.total for load in whole) / layout.length
    b, E_c = max(beam.spacings), DYNAMIC_MODULUS[beam.slab.lightweight]
    drafts = [w := Work()]
    if beam.ribs.skew:
        w.remark(worse_way(way))
    w.given("w_fl", uniform, KN_M, Text("Load that vibrates and lies all over the floor"))
    q = w(_FLOOR_LOAD, uniform, w.given("b_f", layout.load_width, METRES, Text("Loaded width")))
    w.given("s_b", b, METRES, Text("Spacing of the beams"))
    w.given("δ_f", delta, MM, Text("This beam under the load that vibrates, from above"))
    I_s = w.given(
        "I_s",
        _slab_inertia(beam.slab, layout.h_slab, way),
        Unit("cm⁴/m", 10),
        Text("The uncracked slab across the beams, without its deck"),
    )
    loaded = _FloorDeflections(w(_SLAB, q, b, E_c, I_s), delta, p354.FIXED_ENDS, None)
    if carriers:
        name = max(carriers, key=lambda each: carriers[each].loaded)
        label = Text("Deflection of {name} under the load that vibrates", name=name)
        loaded = loaded._replace(primary=w.given("δ_p", carriers[name].loaded, MM, label))
        if len(whole) < len(masses):
            k_end = fixed_deflection(masses, layout.length, I_b) / delta
            label = Text("This beam's deflection with fixed ends over that as a simple span")
            loaded = loaded._replace(k_end=w.given("k_end", k_end, ONE, label))
    f_A, f_B, f_0 = loaded.modes(w)
    if utilisation(p354.LEAST_FREQUENCY, f_0) > 1:
        return FloorVibration(f_0, f_0 < f_A, None, (w.draft(),))

    drafts.append(w := Work())
    w.given("I_b", I_b, CM4, Text("Dynamic second moment of this beam, with any openings"))
    plan = _FloorPlan(
        floor,
        floor.bay_width_m or min([each.span for each in primaries], default=b) / 1e3,
        layout.length / 1e3,
        b / 1e3,
        w.given("m", 1e6 * q / GRAVITY, Unit("kg/m²"), Text("Mass of the floor, q_f/g")),
        w.given(
            "EI_b", E_A * I_b / 1e6, Unit("Nm²"), Text("Dynamic stiffness of this beam, E_a I_b")
        ),
        w.given(
            "EI_s",
            E_c * I_s / 1e3,
            Unit("Nm²/m"),
            Text("Dynamic stiffness of the slab, E_c,dyn I_s"),
        ),
    )
    w.given("L_x", 1e3 * plan.L_x, METRES, Text("Width of the bay"))
    w.given("L_y", layout.length, METRES, Text("Span of this beam"))
    w.given("Q", p354.WALKER, Unit("N"), Text("Weight of a walker"), p354.P354)
    w.given("ζ", floor.damping_percent / 100, ONE, Text("Damping, as a ratio"))
    twice = len(whole) < len(masses) or any(
        each.floor_alone != each.loaded for each in carriers.values()
    )
    workings, found = [loaded], [(*plan.walked(w, f_0, "R_all" if twice else "R"), f_0)]
    if twice:
        drafts.append(w := Work())
        w.remark(
            Text(
                "Loads on one beam lower its frequency, but do not calm the floor beside it. So "
                "the method is worked again without them, and the greater response counts."
            ),
            Unconfirmed.WORKED_TWICE.cite(),
        )
        label = Text("Deflection of this beam under the floor alone")
        if (alone := load_group("fl", whole, layout.length)).has_deflection:
            term = SpanDeflection("δ_f", label, alone, I_b, "I_b")
            (own,) = span_deflections(w, [term], layout.length / 2)
        else:
            label = Text("{title}, by analysis", title=label)
            own = w.given("δ_f", pinned_deflection(whole, layout.length, I_b), MM, label)
        primary = max([each.floor_alone for each in carriers.values()], default=None)
        if primary is not None:
            w.given("δ_p", primary, MM, Text("That of the softest primary beam"))
        workings.append(_FloorDeflections(loaded.slab, own, p354.FIXED_ENDS, primary))
        f_alone = workings[1].frequency(w)
        found.append((*plan.walked(w, f_alone, "R_floor"), f_alone))
        w(p354.greater_response, found[0][0], found[1][0])
    R, M, moving, f_R = max(found)
    limit = floor.response_limit or p354.RESPONSE_LIMITS[floor.use]
    if floor.response_limit:
        w.note(
            NoteKind.OVERRIDE, Text("The user limits the response factor to {limit}.", limit=limit)
        )
    steps = p354.transient.function(M, f_R, p354.WALKER, p354.weighting.function(f_R))
    if R <= limit < (R_steps := p354.response_factor.function(steps)):
        w.warn(
            Text(
                "Up to 10 Hz the simplified method checks resonance only. Single steps would give "
                "a response factor of {R:.1f}, above the limit.",
                R=R_steps,
            )
        )
    bay = (plan.L_x, plan.L_y)
    answer = FloorResponse(f_A, f_B, plan.b, bay, moving, M, R, limit, _if_stiff(plan, workings))
    return FloorVibration(f_0, f_0 < f_A, answer, tuple(each.draft() for each in drafts))


def _carriers(
    w: Work, beam: ClassifiedBeam, weight: float, primaries: Sequence[PrimaryBeam]
) -> dict[str, DynamicDeflections]:
    """The primaries' deflections, once the method is known to cover this beam."""
    layout = beam.layout
    carries = layout.load_width and beam.spacings and weight > 1e-9
    if not (layout.simple and layout.composite and carries):
        raise OutsideScope(
            Text(
                "Floor vibration is covered for a composite simple span that carries the slab, "
                "with a beam beside it. Enter it on such a secondary beam, or turn it off here."
            )
        )
    if unknown := [each.name for each in primaries if each.deflections is None]:
        raise OutsideScope(
            Text(
                "Floor vibration needs the stiffness of {name}. Fix that beam first.",
                name=unknown[0],
            )
        )
    w.warn(Text("The method for floor vibration is unverified against a whole published example."))
    if not primaries:
        w.warn(
            Text("No primary beam is linked to this one, so for vibration its supports are rigid.")
        )
    return {each.name: each.deflections for each in primaries if each.deflections}


def _if_stiff(plan: _FloorPlan, workings: Sequence[_FloorDeflections]) -> float | None:
    """The response with this beam just stiff enough to lift f_0 out of resonance."""
    loaded, scratch = workings[0], Work()
    room = (
        p354.secondary_mode.function(0.0, 1.0) / (1.01 * p354.RESONANT_UP_TO)
    ) ** 2 - loaded.slab
    share = min(room, (room - (loaded.primary or 0.0)) / loaded.k_end) / loaded.beam
    if share <= 0 or loaded.frequency(scratch) > p354.RESONANT_UP_TO:
        return None
    stiff = plan._replace(EI_b=plan.EI_b / share)
    frequencies = [each._replace(beam=share * each.beam).frequency(scratch) for each in workings]
    return max(stiff.walked(scratch, f_0)[0] for f_0 in frequencies)


def response(w: Work, floor: Vibration, f_0: float, M: float, symbol: str = "R") -> float:
    """The response factor of a floor with this frequency and modal mass."""
    W, zeta = w(p354.weighting, f_0), floor.damping_percent / 100
    if f_0 > p354.RESONANT_UP_TO:
        a_rms = w(p354.transient, M, f_0, p354.WALKER, W)
    elif floor.walk_m:
        speed = w(p354.walking_speed, floor.pace_hz)
        rho = w(p354.build_up, zeta, floor.walk_m, floor.pace_hz, speed)
        a_rms = w(p354.resonant, p354.WALKER, W, rho, M, zeta)
    else:
        a_rms = w(_WITHOUT_BUILD_UP, p354.WALKER, W, 1.0, M, zeta)
    return w(p354.response_factor.named(symbol), a_rms)


def _slab_inertia(slab: Slab, depth: float, way: str) -> float:
    """For each millimetre of width. Ribs count only where they span between the beams."""
    deck = slab.deck
    flange = depth - (deck.height_mm if deck else 0)
    if deck is None or way == "parallel":
        return flange**3 / 12
    h, top, foot = (
        deck.height_mm,
        deck.trough_top_mm / deck.pitch_mm,
        deck.trough_bottom_mm / deck.pitch_mm,
    )
    # Moments about the shoulder, downward.
    area = flange + h * (top + foot) / 2
    first = h**2 * (top + 2 * foot) / 6 - flange**2 / 2
    return flange**3 / 3 + h**3 * (top + 3 * foot) / 12 - first**2 / area
