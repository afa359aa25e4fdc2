"""Bearings and notches in fire: the fire's load against cold resistances, reduced with the web."""

from collections.abc import Iterator
from typing import NamedTuple

from ...analysis.actions import PERMANENT, Action
from ...standards import en1993_1_1_2005 as en1993
from ...standards import en1993_1_2_2005 as en1993_1_2
from ...standards import en1994_1_2_2005 as en1994_1_2
from ...standards import fire_conventions, sci_p358
from ...working.record import Record
from ...working.work import Work, utilisation
from ..loads import Loading
from ..steel import SteelBeam
from ..web.bearings import BearingPlace, BearingResistances
from ..web.notches import NotchedEnd, NotchedEnds
from .load import FireLoad

_FORCE = en1994_1_2.design_shear.function
_PLAIN = sci_p358.bending_resistance.named("M_N,fi,Rd", f_yd="f_y,θ")
_SHEARED = sci_p358.sheared_resistance.named(
    "M_N,fi,Rd", f_yd="f_y,θ", V_Ed="V_fi,N", V_N_Rd="V_N,fi,Rd"
)


class HotBearing(NamedTuple):
    """A force on a flange in fire, with its two parts, and the cold resistance and γ_M1."""

    place: BearingPlace
    F_G: float
    F_Q: float
    F_Ed: float
    gamma_M1: float
    F_Rd: float

    @property
    def F_Rk(self) -> float:
        return self.gamma_M1 * self.F_Rd

    def resistance(self, w: Work, theta: float) -> float:
        """With the web at a temperature."""
        k_y, k_E = en1993_1_2.k_y(theta), en1993_1_2.k_E(theta)
        return w(fire_conventions.bearing_resistance, k_y, k_E, self.F_Rk)


class HotNotch(NamedTuple):
    """A notched end with its shear in fire, and its cold resistance without γ_M0."""

    end: NotchedEnd
    V_Ed: float
    V_Rk: float
    f_y: float

    def shear_resistance(self, w: Work, theta: float) -> float:
        return w(fire_conventions.notch_resistance, en1993_1_2.k_y(theta), self.V_Rk)

    def bending_resistance(self, w: Work, theta: float, V_Rd: float) -> float:
        f_y = w(en1993_1_2.hot_strength, en1993_1_2.k_y(theta), self.f_y)
        if V_Rd and self.V_Ed > en1993.HIGH_SHEAR * V_Rd:
            return w(_SHEARED, self.end.W, f_y, self.V_Ed, V_Rd)
        return w(_PLAIN, self.end.W, f_y)


class FireWeb(Record, frozen=True):
    """The beam's bearings and notches under the load in fire. Most beams have none."""

    bearings: tuple[HotBearing, ...]
    notches: tuple[HotNotch, ...]

    def ratios(self, theta: float) -> Iterator[float]:
        """Every utilisation, with the web at a temperature."""
        w = Work()
        for bearing in self.bearings:
            yield utilisation(bearing.F_Ed, bearing.resistance(w, theta))
        for notch in self.notches:
            V_Rd, M_Ed = notch.shear_resistance(w, theta), notch.V_Ed * notch.end.lever
            yield utilisation(notch.V_Ed, V_Rd)
            yield utilisation(M_Ed, notch.bending_resistance(w, theta, V_Rd))


def fire_web(
    w: Work,
    beam: SteelBeam,
    loading: Loading,
    load: FireLoad,
    bearings: BearingResistances | None,
    notches: NotchedEnds | None,
) -> FireWeb:
    """The forces in fire at each bearing and notch."""
    hot, factors = [], beam.factors
    for web in bearings.forces if bearings else ():
        if web.place.support is None:
            forces = web.place.loads(loading.unreduced)
        else:
            forces = _reaction(loading, beam.layout.length, left=not web.place.support)
        G, Q = sum([forces[each] for each in PERMANENT]), forces[Action.IMPOSED]
        hot.append(HotBearing(web.place, G, Q, _FORCE(G, load.psi, Q), factors.gamma_M1, web.F_Rd))
    ends = [
        HotNotch(end, load.span.ends[end.x > 0], factors.gamma_M0 * end.V_Rd, beam.f_y)
        for end in (notches.ends if notches else ())
    ]
    return FireWeb(tuple(hot), tuple(ends))


def _reaction(loading: Loading, length: float, *, left: bool) -> dict[Action, float]:
    """By action, with any load that stands over the support."""
    found = dict.fromkeys(Action, 0.0)
    for load in loading.unreduced:
        force, centre = (load.value, load.start) if load.point else load.left_of(length)
        found[load.action] += force * (length - centre if left else centre) / length
    return found
