"""Shear in fire, with the web's bearings and notches."""

from ..geometry.titles import within
from ..stages.fire.advice import fire_advice
from ..stages.fire.design import FireDesign
from ..stages.fire.web import HotBearing, HotNotch
from ..stages.web.notches import NOTCH_GAP, NOTCH_LENGTH
from ..standards import en1993_1_2_2005 as en1993_1_2
from ..standards import en1994_1_2_2005 as en1994_1_2
from ..standards import fire_conventions, sci_p358, web_bearing
from ..working.text import Text
from ..working.units import CM3, KN, KNM, MM, ONE
from ..working.work import Work

_FORCE = en1994_1_2.design_shear.named(
    "F_fi,Ed", Text("Design force in fire"), V_G="F_G", V_Q="F_Q"
)
_NOTCH_MOMENT = sci_p358.notch_moment.named("M_fi,N", V_Ed="V_fi,N")
_UNFACTORED = fire_conventions.unfactored.named("V_N,Rk", gamma_M1="γ_M0", F_Rd="V_N,Rd")
_COLD = Text("Its resistance when cold")


def fire_shear(w: Work, design: FireDesign) -> None:
    """Check the greatest shear, the worst bearing and each notch, at the web's temperature."""
    heated, load, title = design.heated, design.heated.load, Text("Shear in fire")
    theta, advice = design.state.theta.web, fire_advice(design)
    w.part(title)
    V_pl, V_Rd = heated.shear_resistance(w, theta)
    symbols = ("V_fi,Ed", "V_pl,fi,Rd" if V_Rd == V_pl else "V_b,fi,Rd")
    w.check(title, en1994_1_2.SHEAR, symbols, load.V_Ed, V_Rd, KN, advice=advice, at=load.x_V)
    if bearings := heated.web.bearings:
        _bearing(w, max(bearings, key=lambda each: each.F_Ed / each.F_Rk), theta, load.psi, advice)
    for notch in heated.web.notches:
        _notch(w, notch, theta, advice)


def _bearing(w: Work, bearing: HotBearing, theta: float, psi: float, advice: Text) -> None:
    w.part(title := within(bearing.place.name, Text("Web bearing in fire")))
    w.remark(Text("Of the forces on a flange, this one has the greatest ratio in fire."))
    w.given("F_G", bearing.F_G, KN, Text("Force from permanent load"))
    w.given("F_Q", bearing.F_Q, KN, Text("Force from imposed load"))
    F_Ed = w(_FORCE, bearing.F_G, psi, bearing.F_Q)
    w.given("F_Rd", bearing.F_Rd, KN, _COLD)
    w(fire_conventions.unfactored, bearing.gamma_M1, bearing.F_Rd)
    modulus = Text("Modulus of the web, over its cold one")
    w.given("k_E,w", en1993_1_2.k_E(theta), ONE, modulus, en1993_1_2.MATERIAL)
    F_Rd, symbols = bearing.resistance(w, theta), ("F_fi,Ed", "F_fi,Rd")
    x = bearing.place.x
    w.check(title, web_bearing.RESISTANCE, symbols, F_Ed, F_Rd, KN, advice=advice, at=x)


def _notch(w: Work, notch: HotNotch, theta: float, advice: Text) -> None:
    end, clause = notch.end, sci_p358.RESISTANCE
    w.part(title := within(end.name, Text("Shear in fire")))
    V_Ed = w.given("V_fi,N", notch.V_Ed, KN, Text("Shear at this end, in fire"))
    w.given("V_N,Rd", end.V_Rd, KN, _COLD)
    w(_UNFACTORED, notch.V_Rk / end.V_Rd, end.V_Rd)
    V_Rd = notch.shear_resistance(w, theta)
    w.check(title, clause, ("V_fi,N", "V_N,fi,Rd"), V_Ed, V_Rd, KN, advice=advice, at=end.x)
    g_h = w.given("g_h", end.notch.gap_mm, MM, NOTCH_GAP)
    l_n = w.given("l_n", end.notch.length_mm, MM, NOTCH_LENGTH)
    w.given("W_N", end.W, CM3, Text("Elastic modulus at the notch, as when cold"))
    M_Ed = w(_NOTCH_MOMENT, V_Ed, g_h, l_n)
    M_Rd = notch.bending_resistance(w, theta, V_Rd)
    title = within(end.name, Text("Bending in fire"))
    w.check(title, clause, ("M_fi,N", "M_N,fi,Rd"), M_Ed, M_Rd, KNM, advice=advice, at=end.x)
