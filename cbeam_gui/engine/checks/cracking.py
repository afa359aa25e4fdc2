"""Crack control over a support."""

from ..analysis.effects import DesignForces
from ..geometry.titles import within
from ..stages.classification import ClassifiedBeam
from ..stages.global_analysis import GlobalAnalysis
from ..stages.hogging import HoggingSection, stress_shape
from ..stages.supports import SupportResistances
from ..standards.en1994_1_1_2004 import cracking
from ..working.numbers import ROUND_UP
from ..working.text import Text
from ..working.units import KNM, MM, MM2, MPA, ONE, Unit
from ..working.work import Work

_LONG_TERM = cracking.long_term_moment.using(M_G="M_G,el", M_G_a="M_G,a,el", M_Q="M_Q,el")
_TABLE_SIZE = cracking.table_size.using(phi="φ_bar")
_SPACING = cracking.bar_spacing.named("s_bar", phi="φ_bar")
_WITHOUT_BARS = cracking.crack_bars.using(sigma_s_1="f_sk")


def cracking_control(
    w: Work, beam: ClassifiedBeam, analysis: GlobalAnalysis, supports: SupportResistances
) -> None:
    """Check the least bars, and their stress, over each support."""
    for region in supports.each_reinforced(w, beam.layout):
        _check(w, beam, region.section, analysis.effects.state(region.section.flange.x, True))


def _check(w: Work, beam: ClassifiedBeam, at: HoggingSection, elastic: DesignForces) -> None:
    """``elastic`` is the state at the support before any redistribution."""
    s, flange, h_c = beam.steel, at.flange, beam.layout.h_c
    bars, width, cracked = beam.slab.support_bars, beam.options.crack_width_mm, flange.cracked

    def check(
        title: Text,
        symbols: tuple[str, str],
        demand: float,
        capacity: float,
        unit: Unit,
        advice: Text,
    ) -> None:
        name = within(at.name, title)
        w.check(
            name,
            cracking.CRACKING,
            symbols,
            demand,
            capacity,
            unit,
            advice=advice,
            at=flange.x,
        )

    w.part(Text("Crack control, for w_k = {width} mm", width=width))
    by_size, least_bars = beam.annex.f_sk, _WITHOUT_BARS
    if bars:
        least_bars = cracking.crack_bars
        size = w(_TABLE_SIZE, bars.bar_mm, flange.f_ctm)
        by_size = cracking.stress_for_size(width, size)
        if not by_size:
            advice = Text("Use smaller bars: these are beyond the table.")
            check(
                Text("Bar size"), ("φ*", "φ*_max"), size, cracking.largest_size(width), MM, advice
            )
            return
        w.given(
            "σ_s,1", by_size, MPA, Text("Stress that this bar size allows"), "EN 1994-1-1 Table 7.1"
        )
    k_c = stress_shape(w, beam, flange)
    least = w(least_bars, k_c, flange.f_ctm, flange.width.total, h_c, by_size)
    advice = Text(
        "Needs at least {area:.0f} mm²/m of bars over the support; smaller bars need less.",
        area=1e3 * least / flange.width.total + ROUND_UP,
    )
    check(Text("Least bars for cracking"), ("A_s,min", "A_s"), least, cracked.A_s, MM2, advice)
    if not bars:
        return
    a_s, psi_2 = 1e-3 * bars.mm2_per_m, beam.annex.psi_2[beam.options.imposed_category]
    w.given("ψ_2", psi_2, ONE, Text("Quasi-permanent factor"), "EN 1990 Table A1.1")
    w.given(
        "M_G,el", elastic.M_G, KNM, Text("Moment from permanent load, before any redistribution")
    )
    w.given("M_G,a,el", elastic.M_steel, KNM, Text("Its part on the bare steel"))
    w.given("M_Q,el", elastic.M_Q, KNM, Text("Moment from the worst pattern, by analysis"))
    w.given("M_sh", at.M_sh, KNM, Text("Secondary moment of shrinkage, by analysis"))
    M_qp = w(_LONG_TERM, elastic.M_G, elastic.M_steel, psi_2, elastic.M_Q, at.M_sh)
    alpha = w(cracking.stiffening_ratio, s.A, cracked.A_s, cracked.I, s.I_y)
    stress = w(
        cracking.bar_stress, M_qp, cracked.z, cracked.z_s, cracked.I, flange.f_ctm, h_c, alpha, a_s
    )
    by_spacing = cracking.stress_for_spacing(width, w(_SPACING, bars.bar_mm, a_s))
    w.given(
        "σ_s,2",
        by_spacing,
        MPA,
        Text("Stress that this spacing allows; either limit will do"),
        "EN 1994-1-1 Table 7.2",
    )
    advice = Text("Needs more bars over the support, or smaller ones closer together.")
    limit, symbol = max((by_size, "σ_s,1"), (by_spacing, "σ_s,2"))
    check(Text("Crack width"), ("σ_s", symbol), stress, limit, MPA, advice)
