"""The resistance of a composite span to sagging, at any one section."""

from enum import Enum, auto
from typing import NamedTuple

from ..analysis.effects import NO_MOMENT, DesignForces
from ..geometry.layout import Segment
from ..mechanics import plastic
from ..mechanics.elastic import bare, first_moment
from ..mechanics.plastic import PlasticFormulas, PlasticSection
from ..standards import en1993_1_1_2005 as en1993
from ..standards.en1994_1_1_2004 import connection, sections
from ..standards.unconfirmed import Unconfirmed
from ..working.formula import Formula
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work, utilisation
from . import steel_resistance as bare_steel
from .classification import ClassifiedBeam, elastic_web_class, flange_class, plastic_web_class
from .composite_section import EffectiveSlab
from .concrete import Concrete
from .connection import Connection, stud_sum
from .steel_resistance import as_resistance
from .stresses import StagedSections, design_stages, first_yield

FULL = plastic.symbols(
    "N_cf", "M_pl,Rd", Text("Plastic resistance at full connection"), sections.PLASTIC
)
PARTIAL = plastic.symbols(
    "N_c", "M_Rd", Text("Plastic resistance with the studs provided"), sections.PARTIAL
)
_WEAKENED = plastic.symbols(
    "N_cf", "M_pl,red", Text("Plastic resistance, after class and shear"), sections.PLASTIC
)
_UNCAPPED = plastic.symbols("N_c", "M_Rd,0", PARTIAL.three_forces.title, sections.PARTIAL)
_STEEL_ALONE = plastic.symbols(
    "N",
    "M_pl,a,red",
    Text("Plastic resistance of the steel, after class and shear"),
    sections.PLASTIC,
)
_BLOCK_DEPTHS = {force: sections.block_depth.using(N_c=force) for force in ("N_cf", "N_c", "N_c,V")}
_WEAKENED_HIGH_GRADE = sections.high_grade_resistance.named("M_β,red", M_pl_Rd="M_pl,red")
_SHEARED_ELASTIC = en1993.reduced_elastic_resistance.using(M_pl_V_Rd="M_pl,red")
_SHEARED_NON_LINEAR = _SHEARED_ELASTIC.named(
    "M_Rd", Text("Reduced for shear as the plastic resistance is"), M_el_Rd="M_Rd,1"
)
_TO_THE_LEFT = stud_sum("left", Text("Studs to the left"))
_TO_THE_RIGHT = stud_sum("right", Text("Studs to the right"))
_EACH_SIDE = stud_sum("side", Text("Studs on each side"))

CASES = {
    (True, "slab"): Text("Case 1: full connection, neutral axis in the slab"),
    (True, "flange"): Text("Case 2: full connection, neutral axis in the steel flange"),
    (True, "web"): Text("Case 3: full connection, neutral axis in the web"),
    (False, "slab"): Text("Partial connection, with all the steel that shear leaves in tension"),
    (False, "flange"): Text("Case 6: partial connection, second axis in the steel flange"),
    (False, "web"): Text("Case 7: partial connection, second axis in the web"),
}
_LINEAR_TO_BETA = Unconfirmed.LINEAR_TO_BETA.marking(sections.linear_resistance)


class ResistanceMethod(Enum):
    """How the resistance to sagging is found."""

    PLASTIC = auto()
    LINEAR = auto()
    NON_LINEAR = auto()
    ELASTIC = auto()


class CompositeSpan(NamedTuple):
    """A composite span: what is the same all along it.

    ``M_pl`` includes any β. ``N_s`` is the bars' force at each end, and ``slender``
    is whether Class 3 is why the span is elastic.
    """

    beam: ClassifiedBeam
    concrete: Concrete
    studs: Connection
    segment: Segment
    flange: EffectiveSlab
    sections: StagedSections
    N_s: tuple[float, float]
    N_cf: float
    full: PlasticSection
    beta: float
    method: ResistanceMethod
    slender: bool = False

    @property
    def bare_class(self) -> int:
        return self.beam.classes[False]

    @property
    def M_pl(self) -> float:
        return self.beta * self.full.moment

    @property
    def M_pl_symbol(self) -> str:
        return sections.high_grade_resistance.symbol if self.beta < 1 else FULL.moment

    @property
    def slender_web(self) -> bool:
        """Whether the web is beyond Class 2 where no studs have acted."""
        beam = self.beam
        return self.bare_class > 2 and plastic_web_class(Work(), beam, beam.steel.z_pl, False) > 2

    @property
    def ductile(self) -> bool:
        """Whether the studs may share out the shear by slipping."""
        return self.method in (ResistanceMethod.PLASTIC, ResistanceMethod.LINEAR)


class SaggingSection(NamedTuple):
    """One section in sagging, with its resistance.

    ``block`` is None unless stress blocks give ``M_Rd`` or its upper end.
    """

    state: DesignForces
    N_c: float
    eta: float
    M_Rd: float
    block: PlasticSection | None
    section_class: int

    @property
    def utilisation(self) -> float:
        return utilisation(self.state.M_Ed, self.M_Rd)


def stress_block(
    w: Work,
    beam: ClassifiedBeam,
    concrete: Concrete,
    b_eff: float,
    N_c: float,
    names: PlasticFormulas,
    rho: float = 0.0,
    strip: float | None = None,
) -> PlasticSection:
    """The plastic stress block for a slab force."""
    s, force = beam.steel, names.force
    if rho and N_c > sections.balanced_slab_force(N_c, s.A, rho, s.A_w, beam.f_yd):
        line = sections.balanced_slab_force.using(N_c=force)
        N_c, force = w(line, N_c, s.A, rho, plastic.web_area(w, s), beam.f_yd), line.symbol
    x_c = w(_BLOCK_DEPTHS[force], N_c, concrete.f_cd, b_eff)
    e = w(sections.block_height, beam.layout.h_slab, x_c)
    return plastic.plastic(w, names, beam.steel, beam.f_yd, N_c, e, rho, strip, sagging=True)


def full_connection(
    w: Work, beam: ClassifiedBeam, concrete: Concrete, b_eff: float
) -> tuple[float, PlasticSection, float | None]:
    """N_cf, its stress block, and β, which is None where the axis is too deep for the grade."""
    layout = beam.layout
    N_cf = w(sections.full_slab_force, beam.N_a, concrete.f_cd, b_eff, layout.h_c)
    full = stress_block(w, beam, concrete, b_eff, N_cf, FULL)
    w.remark(CASES[True, full.place])
    if not beam.high_grade:
        return N_cf, full, 1.0
    x_pl = 2 * (layout.h_slab + full.z_N) if full.place == "slab" else layout.h_slab + full.axis
    if full.place != "slab" and plastic_web_class(Work(), beam, full.axis, False) > 2:
        strip = sections.web_strip.function(beam.steel.t_w, beam.epsilon)
        x_pl = (
            layout.h_slab + stress_block(Work(), beam, concrete, b_eff, N_cf, FULL, 0, strip).axis
        )
        w.remark(Text("The web is beyond Class 2, so the axis is that of the effective web."))
    w.given("x_pl", x_pl, MM, Text("Plastic neutral axis, from the top of the slab"))
    depth = layout.h_slab + beam.steel.h
    if x_pl > sections.DEEPEST_HIGH_GRADE_AXIS * depth:
        return N_cf, full, None
    beta = w(sections.high_grade_factor, x_pl, layout.h_slab, beam.steel.h)
    if beta < 1:
        w(sections.high_grade_resistance, beta, full.moment)
    return N_cf, full, beta


def slab_force(w: Work, span: CompositeSpan, x: float) -> float:
    """The slab force that the studs allow at a place."""
    studs, (start, end, _) = span.studs, span.segment
    sides = studs.counts(start, x), studs.counts(x, end)
    if sides[0] == sides[1] and not any(span.N_s):
        return w(sections.even_slab_force, span.N_cf, studs.added_up(w, sides[0], _EACH_SIDE))
    left = studs.added_up(w, sides[0], _TO_THE_LEFT)
    right = studs.added_up(w, sides[1], _TO_THE_RIGHT)
    if any(span.N_s):
        return w(sections.continuous_slab_force, span.N_cf, left, span.N_s[0], right, span.N_s[1])
    return w(sections.slab_force, span.N_cf, left, right)


def composite_class(
    w: Work, span: CompositeSpan, state: DesignForces, N_c: float
) -> tuple[int, int]:
    """The classes of the top flange and the web, with this slab force."""
    beam = span.beam
    if span.bare_class == 1:
        w.remark(Text("The section is Class 1, as the bare steel is."), "EN 1994-1-1 5.5.2")
        return 1, 1
    axis = beam.steel.depth_of(max(0.0, beam.N_a - N_c) / (2 * beam.f_yd))
    if axis < 1e-6:
        w.remark(
            Text("No steel is in compression, so the section is Class 1."), "EN 1994-1-1 5.5.2"
        )
        return 1, 1
    flange = flange_class(w, beam, False)
    if flange == 3 and _studs_hold_the_flange(span):
        w.remark(
            Text("Studs close together and near its edges make it Class 1."),
            "EN 1994-1-1 6.6.5.5(2)",
        )
        flange = 1
    web = plastic_web_class(w, beam, axis, False, Unconfirmed.COMPOSITE_WEB.cite())
    if web == 3 and span.bare_class == 4 and (psi := _stress_ratio(span, state)) is not None:
        web = elastic_web_class(w, beam, psi)
    return flange, web


def _stress_ratio(span: CompositeSpan, state: DesignForces) -> float | None:
    """ψ of the web from the staged stresses on gross sections; None if its top is in tension."""
    s, h_slab = span.beam.steel, span.beam.layout.h_slab
    moments = design_stages(Work(), state)
    if state.M_Ed <= NO_MOMENT:
        moments = (1.0, 0.0, 0.0)  # with no moment, and so no slab force, the steel is bare
    sections = (bare(s, h_slab), *span.sections)
    top, foot = (
        sum(M * (on.z - h_slab - z) / on.I for M, on in zip(moments, sections, strict=True))
        for z in s.web_ends
    )
    return min(1.0, foot / top) if top > 0 else None


def _studs_hold_the_flange(span: CompositeSpan) -> bool:
    beam, (start, end, _) = span.beam, span.segment
    unit = beam.steel.t_t * beam.epsilon
    zones = [zone for zone in span.studs.zones if zone.start < end and zone.end > start]
    covered = sum(min(zone.end, end) - max(zone.start, start) for zone in zones)
    offset = span.studs.offset if all(zone.per_row == 2 for zone in zones) else 0.0
    return (
        not span.studs.inputs.connector
        and covered > end - start - 1
        and all(
            zone.spacing <= connection.HOLDING_SPACING["transverse" in beam.ribs.ways] * unit
            for zone in zones
        )
        and beam.steel.b_t / 2 - offset <= connection.HOLDING_EDGE * unit
    )


def needs_elastic(span: CompositeSpan, classes: tuple[int, int]) -> bool:
    """Whether a section of these classes has no plastic resistance, and no effective web."""
    flange, web = classes
    return flange == 3 or (web >= 3 and span.method is ResistanceMethod.NON_LINEAR)


def sagging_resistance(w: Work, span: CompositeSpan, state: DesignForces) -> SaggingSection:
    """The resistance to sagging at one place, by the span's method."""
    beam = span.beam
    N_c = slab_force(w, span, state.x)
    eta = w(sections.degree, N_c, span.N_cf)
    elastic = span.method is ResistanceMethod.ELASTIC
    classes = (3 if span.slender else span.bare_class, 1)
    if not elastic or span.bare_class == 4:
        classes = composite_class(w, span, state, N_c)
    worst = max(classes)
    if worst == 4 or (not elastic and needs_elastic(span, classes)):
        w.remark(Text("The section is Class {n} here, so only the steel is counted on.", n=worst))
        M_Rd = bare_steel.steel_resistance(w, beam, state.V_Ed)
        if (symbol := bare_steel.resistance_symbol(beam, state.V_Ed)) != "M_Rd":
            as_resistance(w, symbol, M_Rd)
        return SaggingSection(state, N_c, eta, M_Rd, None, worst)
    if elastic:
        return SaggingSection(state, N_c, eta, _elastic(w, span, state), None, worst)
    M_Rd, block = plastic_resistance(w, span, state, N_c, span.method, classes[1] == 3)
    return SaggingSection(state, N_c, eta, M_Rd, block, worst)


def plastic_resistance(
    w: Work,
    span: CompositeSpan,
    state: DesignForces,
    N_c: float,
    method: ResistanceMethod,
    effective_web: bool = False,
) -> tuple[float, PlasticSection]:
    """M_Rd of a section that counts as Class 1 or 2, with the stress block for N_c."""
    beam, concrete, b_eff = span.beam, span.concrete, span.flange.width.total
    rho = bare_steel.shear_reduction(w, beam, state.V_Ed)
    strip = w(sections.web_strip, beam.steel.t_w, beam.epsilon) if effective_web else None
    whole, full, M_pl, symbol = N_c >= span.N_cf, span.full, span.M_pl, span.M_pl_symbol
    if (rho or strip) and (whole or method is not ResistanceMethod.PLASTIC or span.beta < 1):
        full = stress_block(w, beam, concrete, b_eff, span.N_cf, _WEAKENED, rho, strip)
        M_pl, symbol = full.moment, _WEAKENED.moment
        if span.beta < 1:
            M_pl, symbol = w(_WEAKENED_HIGH_GRADE, span.beta, M_pl), _WEAKENED_HIGH_GRADE.symbol
    if whole and method is not ResistanceMethod.NON_LINEAR:
        w.remark(CASES[True, full.place])
        return as_resistance(w, symbol, M_pl), full
    if method is ResistanceMethod.PLASTIC:
        names = _UNCAPPED if span.beta < 1 else PARTIAL
        block = stress_block(w, beam, concrete, b_eff, N_c, names, rho, strip)
        w.remark(CASES[False, block.place])
        if span.beta < 1:
            capped = sections.capped_resistance.using(M_Rd=names.moment, M_pl_Rd=symbol)
            return w(capped, block.moment, M_pl), block
        return block.moment, block
    block = stress_block(Work(), beam, concrete, b_eff, N_c, PARTIAL, rho, strip)
    if method is ResistanceMethod.LINEAR:
        linear = _LINEAR_TO_BETA if span.beta < 1 else sections.linear_resistance
        M_a, line = beam.M_pl_a, linear.using(M_pl_Rd=symbol)
        if span.slender_web:
            strip = strip or w(sections.web_strip, beam.steel.t_w, beam.epsilon)
        if rho or strip:
            steel = (beam.steel, beam.f_yd, 0.0, 0.0, rho, strip)
            M_a = plastic.plastic(w, _STEEL_ALONE, *steel, sagging=True).moment
            line = line.using(M_pl_a_Rd=_STEEL_ALONE.moment)
        return w(line, M_a, N_c / span.N_cf, M_pl), block
    M_Rd = _non_linear(w, span, state, N_c, "M_Rd,1" if rho else "M_Rd")
    if rho:
        M_Rd = w(_SHEARED_NON_LINEAR, M_Rd, full.moment, span.full.moment)
    return M_Rd, block


def _strengths(span: CompositeSpan) -> tuple[float, float, float]:
    return span.beam.f_yd, span.concrete.f_cd, span.concrete.f_sd


def _elastic(w: Work, span: CompositeSpan, state: DesignForces) -> float:
    beam, shrunk = span.beam, span.flange if span.slender else None
    M_el = first_yield(
        w, beam, span.sections, design_stages(w, state), _strengths(span), shrunk
    ).moment
    if not (rho := bare_steel.shear_reduction(w, beam, state.V_Ed)):
        return as_resistance(w, "M_el,Rd", M_el)
    b_eff = span.flange.width.total
    sheared = stress_block(w, beam, span.concrete, b_eff, span.N_cf, _WEAKENED, rho)
    return w(_SHEARED_ELASTIC, M_el, sheared.moment, span.full.moment)


def _non_linear(w: Work, span: CompositeSpan, state: DesignForces, N_c: float, name: str) -> float:
    beam, (long_term, short) = span.beam, span.sections
    M_el, k, (M_a, M_L, M_S) = first_yield(
        w, beam, span.sections, design_stages(w, state), _strengths(span)
    )
    d_a = beam.layout.h_slab + beam.steel.z_a
    S_L, S_S = (
        w(first_moment.named("S_L", z_el=long_term.symbols.z), beam.steel.A, d_a, long_term.z),
        w(first_moment.named("S_S", z_el=short.symbols.z), beam.steel.A, d_a, short.z),
    )
    at_yield = span.sections.line(sections.elastic_slab_force)
    N_el = w(at_yield, k, M_L, S_L, long_term.I, M_S, S_S, short.I)
    if N_c >= span.N_cf:
        return as_resistance(w, span.M_pl_symbol, span.M_pl, name)
    line: Formula[...]
    operands: tuple[float, ...]
    if N_c < N_el:
        line, operands = sections.below_first_yield.using(M_a_Ed="M_a"), (M_a, M_el, N_c, N_el)
    else:
        line = sections.beyond_first_yield.using(M_pl_Rd=span.M_pl_symbol)
        operands = (M_el, span.M_pl, N_c, N_el, span.N_cf)
    if line(*operands) <= span.M_pl:
        return w(line.named(name), *operands)
    capped = sections.capped_resistance.named(name, M_Rd="M_Rd,0", M_pl_Rd=span.M_pl_symbol)
    return w(capped, w(line.named("M_Rd,0"), *operands), span.M_pl)
