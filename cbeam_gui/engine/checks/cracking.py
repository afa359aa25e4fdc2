"""Crack control over a support."""

from ..analysis.effects import DesignForces
from ..geometry.titles import within
from ..stages.hogging import HoggingSection
from ..stages.steel import ClassifiedBeam
from ..standards import en1990_2002 as en1990
from ..standards import en1992_1_1_2004 as en1992
from ..standards.en1994_1_1_2004 import cracking
from ..working.text import Text
from ..working.units import KNM, MM, MM2, MPA, Unit
from ..working.work import Work


def check_cracking(
    w: Work, basis: ClassifiedBeam, at: HoggingSection, elastic: DesignForces
) -> None:
    """``elastic`` is the state at the support before any redistribution."""
    beam, s, flange, h_c = basis.beam, basis.steel, at.flange, basis.layout.h_c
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
            "cracking",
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
    by_size = en1992.F_SK
    if bars:
        size = w(cracking.table_size, bars.bar_mm, flange.f_ctm)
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
    k_c = w(cracking.stress_shape, h_c, flange.uncracked.z)
    least = w(cracking.crack_bars, k_c, flange.f_ctm, flange.width.total, h_c, by_size)
    advice = Text(
        "Needs at least {area:.0f} mm²/m of bars over the support; smaller bars need less.",
        area=1e3 * least / flange.width.total + 0.5,
    )
    check(Text("Least bars for cracking"), ("A_s,min", "A_s"), least, cracked.A_s, MM2, advice)
    if not bars:
        return
    a_s, psi_2 = 1e-3 * bars.mm2_per_m, en1990.PSI_2[beam.options.imposed_category]
    w.given("M_G", elastic.M_G, KNM, Text("Moment from permanent load, before any redistribution"))
    w.given("M_G,a", elastic.M_steel, KNM, Text("Part of M_G on the bare steel, by analysis"))
    w.given("M_sh", at.M_sh, KNM, Text("Secondary moment of shrinkage, by analysis"))
    M_qp = w(cracking.lasting_moment, elastic.M_G, elastic.M_steel, psi_2, elastic.M_Q, at.M_sh)
    alpha = w(cracking.stiffening_ratio, s.A, cracked.A_s, cracked.I, s.I_y)
    stress = w(
        cracking.bar_stress, M_qp, cracked.z, cracked.z_s, cracked.I, flange.f_ctm, h_c, alpha, a_s
    )
    by_spacing = cracking.stress_for_spacing(width, w(cracking.bar_spacing, bars.bar_mm, a_s))
    w.given(
        "σ_s,2",
        by_spacing,
        MPA,
        Text("Stress that this spacing allows; either limit will do"),
        "EN 1994-1-1 Table 7.2",
    )
    advice = Text("Needs more bars over the support, or smaller ones closer together.")
    check(Text("Crack width"), ("σ_s", "σ_s,max"), stress, max(by_size, by_spacing), MPA, advice)
