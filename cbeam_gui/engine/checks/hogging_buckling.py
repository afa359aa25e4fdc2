"""Lateral-torsional buckling beside each hogging support."""

from ..analysis.effects import Effects
from ..geometry.titles import within
from ..stages import chapters
from ..stages.buckling import buckling_reduction
from ..stages.hogging import HoggingSection, characteristic_resistance
from ..stages.redistribution import DesignEffects
from ..stages.supports import SupportResistances
from ..stages.u_frame import UFrame, counted_shrinkage, section_factor
from ..standards.en1994_1_1_2004 import hogging
from ..standards.unconfirmed import Unconfirmed
from ..working.text import Text
from ..working.units import KNM, KNM_M, ONE, M
from ..working.work import Work

_WITH_SHRINKAGE = hogging.with_shrinkage.named("M_LT,sh", M_Ed="M_LT,Ed")


def hogging_buckling(
    w: Work, frame: UFrame, design: DesignEffects, supports: SupportResistances
) -> None:
    """Check the worst length and pattern at each support."""
    for at in supports.sections:
        w.chapter(chapters.of_support(frame.beam.layout, at.flange.support))
        _check(w, frame, design.effects, at)


def _check(w: Work, frame: UFrame, effects: Effects, at: HoggingSection) -> None:
    beam, title = frame.beam, Text("Buckling in hogging")
    if frame.exempt:
        w.part(title)
        clause = Unconfirmed.BUCKLING_EXEMPTION.cite(hogging.NO_CALCULATION)
        w.given("χ_LT", 1.0, ONE, Text("No calculation is needed"), clause)
        _record(w, at, hogging.NO_CALCULATION, (at.symbol, "M_Rd"), max(0.0, at.M_Ed), at.M_Rd)
        return
    if not (cases := frame.beside(effects, at)):
        w.part(title)
        w.remark(
            Text("Under every pattern a neighbouring support hogs more, and its check governs.")
        )
        return
    case = max(cases, key=lambda each: (each.M_Ed + counted_shrinkage(at, each.chi)) / each.chi)
    a, b = case.start / 1e3, case.end / 1e3
    w.part(Text("{title}, from {a:.2f} to {b:.2f} m", title=title, a=a, b=b))
    k_U = section_factor(w, beam, at)
    w.given(
        "C_4",
        case.C_4,
        ONE,
        Text("By the energy method, for the worst pattern's moment diagram"),
    )
    w.given("L_LT", case.end - case.start, M, Text("Length between the restraints"))
    if beam.layout.large_openings:  # they make it differ from span to span
        w.given("k_s", frame.k_s(case.start, case.end), KNM_M, hogging.frame_spring.title)
    M_cr = frame.critical_moment(w, k_U, case.start, case.end, case.C_4)
    chi = buckling_reduction(w, beam, characteristic_resistance(w, beam, at), M_cr)
    M_b_Rd = w(
        hogging.buckling_resistance,
        chi,
        at.M_Rd,
        beam.factors.gamma_M0,
        beam.factors.gamma_M1,
    )
    M_Ed = w.given(
        "M_LT,Ed",
        case.M_Ed,
        KNM,
        Text("Moment in the length, under the pattern that is worst for buckling"),
    )
    if M_sh := counted_shrinkage(at, chi):
        w.given("M_sh", M_sh, KNM, Text("Secondary moment of shrinkage, by analysis"))
        M_Ed = w(_WITH_SHRINKAGE, M_Ed, M_sh)
    _record(w, at, hogging.BUCKLING, ("M_LT,sh" if M_sh else "M_LT,Ed", "M_b,Rd"), M_Ed, M_b_Rd)


def _record(
    w: Work, at: HoggingSection, clause: str, symbols: tuple[str, str], M_Ed: float, M_Rd: float
) -> None:
    advice = Text("Needs braces to the bottom flange on each side of the support.")
    if at.M_Ed > at.M_Rd:
        advice = Text("Needs more resistance in hogging first.")
    title = within(at.name, Text("Buckling in hogging"))
    w.check(title, clause, symbols, M_Ed, M_Rd, KNM, advice=advice, at=at.flange.x)
