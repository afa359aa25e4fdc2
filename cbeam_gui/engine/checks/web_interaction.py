"""A force on a flange together with the moment at its section."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from ..analysis.design_reactions import DesignReaction
from ..analysis.effects import NO_MOMENT, Effects
from ..geometry.titles import within
from ..stages.classification import ClassifiedBeam
from ..stages.composite_section import CompositeSections
from ..stages.construction import ConstructionStage
from ..stages.design_forces import design_moment, uniform_loads
from ..stages.global_analysis import GlobalAnalysis
from ..stages.hogging import hogging_resistance, restate_section, shrinkage_moment
from ..stages.redistribution import DesignEffects
from ..stages.sagging import CompositeSpan, ResistanceMethod, sagging_resistance
from ..stages.span_sections import restate_slab
from ..stages.spans import SpanResistances
from ..stages.steel_resistance import steel_resistance
from ..stages.supports import SupportResistances
from ..stages.web.bearing_forces import BearingForces, design_force
from ..stages.web.bearings import BearingResistance
from ..standards import web_bearing as rules
from ..standards.en1994_1_1_2004 import hogging
from ..standards.unconfirmed import Unconfirmed
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.units import KN, KNM, ONE
from ..working.work import NO_CAPACITY, Work, utilisation

_HEADINGS = (
    Text("Force"),
    *map(Notation, ("F_Ed (kN)", "F_Rd (kN)", "M_Ed (kNm)", "M_F,Rd (kNm)", "η_FM")),
)
_INTERACTIONS = {
    each: rules.interaction.using(M_Ed=each, M_Rd="M_F,Rd")
    for each in ("M_Ed", hogging.with_shrinkage.symbol)
}


class _Bending(NamedTuple):
    """The moment at one section in one sense, its resistance, and the lines of both."""

    M_Ed: float
    M_Rd: float
    work: Work
    symbol: str = "M_Ed"


class _Interaction(NamedTuple):
    """One force in one stage, with the worst bending at its section."""

    web: BearingResistance
    force: DesignReaction
    bending: _Bending

    @property
    def operands(self) -> tuple[float, float, float, float]:
        M_Ed, M_Rd, *_ = self.bending
        return max(0.0, self.force.R_Ed), self.web.F_Rd, M_Ed, max(M_Rd, M_Ed / NO_CAPACITY)

    @property
    def value(self) -> float:
        return rules.interaction(*self.operands)


def construction_interaction(
    w: Work, beam: ClassifiedBeam, bearings: BearingForces, stage: ConstructionStage
) -> None:
    """Check each force with the moment on the bare steel under the wet concrete."""
    forces = [(each.web, each.wet) for each in bearings.forces if each.wet]
    title = Text("Bearing with bending in construction")
    _check(w, title, forces, partial(_steel, beam, stage.effects))


def bare_interaction(
    w: Work, beam: ClassifiedBeam, bearings: BearingForces, design: DesignEffects
) -> None:
    """Check each force with the moment on a finished beam with no studs."""
    forces = [(each.web, each.finished) for each in bearings.forces]
    _check(w, Text("Bearing with bending"), forces, partial(_steel, beam, design.effects))


def composite_interaction(
    w: Work,
    beam: ClassifiedBeam,
    bearings: BearingForces,
    sections: CompositeSections,
    analysis: GlobalAnalysis,
    design: DesignEffects,
    spans: SpanResistances,
    supports: SupportResistances | None,
) -> None:
    """Check each force with the moment on the composite section, with the studs that act there."""

    def bending(x: float) -> Iterator[_Bending]:
        yield from _sagging(beam, spans, design.effects, x)
        if supports:
            yield from _hogging(beam, sections, analysis, supports, design.effects, x)

    forces = [(each.web, each.finished) for each in bearings.forces]
    _check(w, Text("Bearing with bending"), forces, bending)


def _steel(beam: ClassifiedBeam, effects: Effects, x: float) -> Iterator[_Bending]:
    for hogs in (False, True):
        if (state := effects.state(x, hogs)).M_Ed > NO_MOMENT:
            uniform_loads(w := Work(), effects)
            M_Ed = design_moment(w, effects, state)
            yield _Bending(M_Ed, steel_resistance(w, beam, state.V_Ed, hogs), w)


def _sagging(
    beam: ClassifiedBeam, spans: SpanResistances, effects: Effects, x: float
) -> Iterator[_Bending]:
    if (greatest := effects.state(x)).M_Ed <= NO_MOMENT:
        return
    for found in spans.spans:
        span = found.span
        if not span.segment.start <= x <= span.segment.end:
            continue
        # As in bending: away from the critical sections, these lines understate the bare steel.
        on_steel = span.method is ResistanceMethod.NON_LINEAR and all(
            abs(each.state.x - x) > 1 for each in found.critical
        )
        for state in (greatest, *(() if span.ductile else effects.other_states(greatest))):
            uniform_loads(w := Work(), effects)
            M_Ed = design_moment(w, effects, state)
            if not beam.layout.simple:
                _restate_span(w, span)
            M_Rd = sagging_resistance(w, span, state).M_Rd
            if on_steel and M_Rd < steel_resistance(Work(), beam, state.V_Ed):
                w.remark(Text("The steel alone resists more here, so it is counted on."))
                M_Rd = steel_resistance(w, beam, state.V_Ed)
            yield _Bending(M_Ed, M_Rd, w)


def _restate_span(w: Work, span: CompositeSpan) -> None:
    restate_slab(w, span.flange, span.N_s)
    w.given("N_cf", span.N_cf, KN, Text("Slab force at full connection"))
    w.given(span.M_pl_symbol, span.M_pl, KNM, Text("Plastic resistance at full connection"))


def _hogging(
    beam: ClassifiedBeam,
    sections: CompositeSections,
    analysis: GlobalAnalysis,
    supports: SupportResistances,
    effects: Effects,
    x: float,
) -> Iterator[_Bending]:
    """Away from a support, its section stands for the one here, under the shear here."""
    region = min(supports.regions, key=lambda each: abs(each.section.flange.x - x))
    at, state, w = region.section, effects.state(x, True), Work()
    if state.M_Ed <= NO_MOMENT:
        return
    if abs(at.flange.x - x) < 1:
        title = Text("Design moment, as worked for {support}", support=at.name)
        w.given("M_Ed", at.M_Ed, KNM, title)
        yield _Bending(at.M_Ed, at.M_Rd, w)
        return
    w.remark(
        Text(
            "It hogs here. The section is that of {support}, under the shear here.", support=at.name
        )
    )
    restate_section(w, at.flange)
    if staged := at.block is None or at.section_class == 3:
        design_moment(w, effects, at.state)
    sheared = at.state._replace(V_Ed=state.V_Ed)
    M_Rd = hogging_resistance(w, beam, sections.concrete, at.flange, sheared, at.M_sh).M_Rd
    if staged:
        w.remark(Text("Those moments are the support's. Under the force they are:"))
    M_Ed, symbol = design_moment(w, effects, state), "M_Ed"
    if at.M_Ed > at.state.M_Ed:
        title = Text("Secondary moment of shrinkage, by analysis")
        M_sh = w.given("M_sh", shrinkage_moment(analysis, x), KNM, title)
        M_Ed, symbol = w(hogging.with_shrinkage, M_Ed, M_sh), hogging.with_shrinkage.symbol
    yield _Bending(M_Ed, M_Rd, w, symbol)


def _check(
    w: Work,
    title: Text,
    forces: Sequence[tuple[BearingResistance, DesignReaction]],
    bending: Callable[[float], Iterator[_Bending]],
) -> None:
    """Work out the worst of the forces that stand where there is a moment, and list the others."""

    @cache
    def worst_at(x: float) -> _Bending | None:
        return max(bending(x), key=lambda each: utilisation(each.M_Ed, each.M_Rd), default=None)

    found = [_Interaction(web, F, at) for web, F in forces if (at := worst_at(web.place.x))]
    if not found:
        return
    worst = max(found, key=lambda each: each.value)
    place, (F_Ed, F_Rd, M_Ed, M_Rd) = worst.web.place, worst.operands
    w.part(title := within(place.name, title))
    w.adopt(worst.bending.work.draft())
    design_force(w, worst.force)
    w.given("F_Rd", F_Rd, KN, rules.resistance.title, rules.RESISTANCE)
    w.given(
        "M_F,Rd",
        M_Rd,
        KNM,
        Text("Resistance to bending here, before buckling"),
        Unconfirmed.INTERACTION_MOMENT.cite(),
    )
    w.check(
        title,
        rules.INTERACTION,
        ("η_FM", "η_FM,max"),
        w(_INTERACTIONS[worst.bending.symbol], F_Ed, F_Rd, M_Ed, M_Rd),
        rules.GREATEST_INTERACTION,
        ONE,
        advice=Text("Needs a heavier section, or a stiffener in place of the bearing."),
        at=place.x,
    )
    listed = [each for each in found if not each.web.place.run or each is worst]
    if len(listed) > 1:
        w.table(_HEADINGS, [_row(each) for each in listed], rules.INTERACTION)


def _row(each: _Interaction) -> tuple[Cell, ...]:
    F_Ed, F_Rd, M_Ed, M_Rd = each.operands
    return (each.web.place.name, F_Ed / 1e3, F_Rd / 1e3, M_Ed / 1e6, M_Rd / 1e6, each.value)
