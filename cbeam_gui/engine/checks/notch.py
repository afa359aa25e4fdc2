"""Shear and bending at each notched end."""

from ..geometry.titles import within
from ..stages.web.notches import NOTCH_GAP, NotchShears
from ..standards import sci_p358 as p358
from ..working.text import Text
from ..working.units import KN, KNM, MM
from ..working.work import Work

_MOMENT = p358.notch_moment.named("M_N,Ed", V_Ed="V_N,Ed")


def notched_end(w: Work, notches: NotchShears) -> None:
    """Check what is left of the section at the root of each notch."""
    for end, V_Ed, effects in notches.ends:
        w.part(end.name)
        w.adopt(end.working)
        title = Text(
            "Greatest shear at this end, by analysis: {stage}", stage=effects.situation.title
        )
        w.given("V_N,Ed", V_Ed, KN, title)
        w.check(
            within(end.name, Text("Shear")),
            p358.RESISTANCE,
            ("V_N,Ed", "V_N,Rd"),
            V_Ed,
            end.V_Rd,
            KN,
            advice=Text("Needs a shallower notch, or a deeper or thicker web."),
            at=end.x,
        )
        g_h = w.given("g_h", end.notch.gap_mm, MM, NOTCH_GAP)
        M_Ed = w(_MOMENT, V_Ed, g_h, end.notch.length_mm)
        advice = Text("Needs a shorter or shallower notch, or a deeper or thicker web.")
        if V_Ed >= end.V_Rd:
            advice = Text("Needs more resistance to shear at the notch first.")
        w.check(
            within(end.name, Text("Bending")),
            p358.RESISTANCE,
            ("M_N,Ed", "M_N,Rd"),
            M_Ed,
            end.bending_resistance(w, V_Ed),
            KNM,
            advice=advice,
            at=end.x,
        )
