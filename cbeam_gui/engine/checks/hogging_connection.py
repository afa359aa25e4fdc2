"""The studs that anchor the bars over each support."""

from ..analysis.effects import Effects
from ..geometry.titles import support_title, within
from ..stages.composite_section import SupportSlab
from ..stages.concrete import Concrete
from ..stages.connection import Connection
from ..stages.design_forces import design_moment
from ..stages.global_analysis import GlobalAnalysis
from ..stages.hogging import (
    HoggingSection,
    bare_overhang,
    far_end,
    hogging_length,
    hogging_resistance,
    shrinkage_moment,
)
from ..stages.steel import ClassifiedBeam
from ..stages.u_frame import UFrame
from ..standards.en1994_1_1_2004 import sections
from ..working.text import Text
from ..working.units import KN, KNM
from ..working.work import Work, utilisation
from .cracking import check_cracking
from .longitudinal_shear import check_longitudinal
from .shear_flow import check_shear_flow


def check_support(
    w: Work,
    basis: ClassifiedBeam,
    concrete: Concrete,
    studs: Connection,
    structure: GlobalAnalysis,
    effects: Effects,
    flange: SupportSlab,
    frame: UFrame,
) -> HoggingSection:
    name, state = support_title(flange.support), effects.state(flange.x, True)
    M_sh = shrinkage_moment(structure, flange.x)
    if others := effects.other_states(state):
        tried = [
            hogging_resistance(Work(), basis, concrete, flange, each, M_sh)
            for each in (state, *others)
        ]
        state = max(tried, key=lambda each: utilisation(each.M_Ed, each.M_Rd)).state
    w.chapter(name)
    w.part(Text("Hogging"))
    design_moment(w, effects, state)
    at = hogging_resistance(w, basis, concrete, flange, state, M_sh)
    w.check(
        "hogging_bending",
        within(name, Text("Hogging")),
        sections.PLASTIC if at.block else sections.ELASTIC,
        ("M_Ed", "M_Rd"),
        max(0.0, at.M_Ed),
        at.M_Rd,
        KNM,
        advice=Text("Needs more bars over the support, or a heavier section."),
        at=flange.x,
    )
    frame.check(w, effects, at)
    if bare_overhang(basis, flange):
        w.warn(
            Text(
                "{support} has no bars, so the bare steel carries the overhang. The slab may "
                "crack over the support.",
                support=name,
            )
        )
        return at

    left, right = basis.layout.beside(flange.x)
    ends = (far_end(effects, left, 0.0), far_end(effects, right, basis.layout.length))
    sides = ((ends[0], flange.x), (flange.x, ends[1]))
    title = within(name, Text("Studs for the bars"))
    a, b = min(sides, key=lambda side: studs.total(Work(), *side))
    w.part(Text("Studs for the bars, from {a:.2f} to {b:.2f} m", a=a / 1e3, b=b / 1e3))
    advice = Text(
        "Needs more studs from {a:.2f} to {b:.2f} m, or fewer bars.", a=a / 1e3, b=b / 1e3
    )
    w.check(
        "hogging_connection",
        title,
        "EN 1994-1-1 6.6.2.2",
        ("N_s", "ΣP"),
        flange.N_s,
        studs.total(w, a, b),
        KN,
        advice=advice,
        at=flange.x,
    )
    extent = hogging_length(effects, flange.x, ends)
    elastic = not (at.block and studs.ductile)
    if elastic:
        title = within(name, Text("Elastic shear flow"))
        check_shear_flow(
            w, basis, studs, effects, flange.uncracked, extent, "hogging_connection", title
        )
    # The same studs also deliver the span's slab force, so their flow is not capped at N_s.
    lengths = [(extent[0], flange.x, 0.0), (flange.x, extent[1], 0.0)]
    check_longitudinal(
        w, basis, concrete, studs, flange.width, lengths, name, tension=True, capped=False
    )
    check_cracking(w, basis, at, structure.effects.state(flange.x, True))
    if flange.cracked.A_s:
        a, b = hogging_length(effects, flange.x, (left.start, right.end))
        w.assume(
            Text(
                "{support}: the bars are of ductility class B or C, and fully anchored from "
                "{a:.2f} "
                "to {b:.2f} m, or at a tip.",
                support=name,
                a=a / 1e3,
                b=b / 1e3,
            )
        )
    return at
