"""SCI P354's simplified method for floors under walking. Known from other programs.

Its rules are empirical, so these formulas work in metres, kilograms and seconds.
"""

from math import pi
from typing import Annotated

from ..working.expression import exp, greatest, least, power, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Distance, Frequency, Length, LineLoad, Metres, Ratio, Stress, Unit

P354 = "SCI P354"
LEAST_FREQUENCY = 3.0
RESPONSE_LIMITS = {"office": 8.0, "shop": 4.0, "home": 2.0}
WALKER = 746.0
RESONANT_UP_TO = 10.0
"""In Hz. A stiffer floor answers to single steps."""

Mass = Annotated[float, Unit("kg")]
AreaMass = Annotated[float, Unit("kg/m²")]
Newtons = Annotated[float, Unit("N")]
BeamRigidity = Annotated[float, Unit("Nm²")]
SlabRigidity = Annotated[float, Unit("Nm²/m")]
SlabInertia = Annotated[float, Unit("cm⁴/m", 10)]
Speed = Annotated[float, Unit("m/s")]
Acceleration = Annotated[float, Unit("m/s²")]
FloorLoad = Annotated[float, Unit("kN/m²", 1e-3)]

FIXED_ENDS = 0.2
"""The deflection of a beam with fixed ends over that of a simple span, under uniform load."""


@formula("q_f", Text("Load that vibrates, on the floor"), P354, confirmed=True)
def floor_load(w_f: LineLoad, b_load: Distance) -> FloorLoad:
    return w_f / b_load


@formula("δ_s", Text("The slab, fixed at the beams"), P354, confirmed=True)
def slab_deflection(q_f: FloorLoad, b: Distance, E_c_dyn: Stress, I_s: SlabInertia) -> Length:
    return q_f * b**4 / (384 * E_c_dyn * I_s)


@formula("f_A", Text("Secondary beam mode: this beam simply supported"), P354, confirmed=True)
def secondary_mode(delta_s: Length, delta_f: Length) -> Frequency:
    return 18 / sqrt(delta_s + delta_f)


@formula("f_B", Text("Primary beam mode: this beam fixed at its ends"), P354, confirmed=True)
def primary_mode(delta_s: Length, k_end: Ratio, delta_f: Length, delta_p: Length) -> Frequency:
    return 18 / sqrt(delta_s + k_end * delta_f + delta_p)


@formula("f_0", Text("Frequency of the floor"), P354, confirmed=True)
def lower_mode(f_A: Frequency, f_B: Frequency) -> Frequency:
    return least(f_A, f_B)


@formula("f_0", lower_mode.title, P354, confirmed=True)
def only_mode(f_A: Frequency) -> Frequency:
    return f_A


@formula("L_eff", Text("Length of floor that takes part"), P354, confirmed=True)
def effective_length(
    n_y: Ratio, L_y: Metres, EI_b: BeamRigidity, m: AreaMass, b: Metres, f_0: Frequency
) -> Metres:
    return least(n_y * L_y, 1.09 * power(1.1, n_y - 1) * power(EI_b / (m * b * f_0**2), 0.25))


@formula("η_f", Text("Factor for the frequency"), P354, confirmed=True)
def width_factor(f_0: Frequency) -> Ratio:
    return least(0.71, greatest(0.5, 0.21 * f_0 - 0.55))


@formula("S", Text("Width of floor that takes part"), P354, confirmed=True)
def effective_width(
    n_x: Ratio, L_x: Metres, eta_f: Ratio, EI_s: SlabRigidity, m: AreaMass, f_0: Frequency
) -> Metres:
    return least(n_x * L_x, eta_f * power(1.15, n_x - 1) * power(EI_s / (m * f_0**2), 0.25))


@formula("M", Text("Modal mass"), P354, confirmed=True)
def modal_mass(m: AreaMass, L_eff: Metres, S: Metres) -> Mass:
    return m * L_eff * S


@formula("W", Text("Weighting for the frequency, on curve W_b"), P354, confirmed=True)
def weighting(f_0: Frequency) -> Ratio:
    return least(1, f_0 / 5, 16 / f_0)


@formula("v", Text("Walking speed"), P354, confirmed=True)
def walking_speed(f_p: Frequency) -> Speed:
    return 1.67 * f_p**2 - 4.83 * f_p + 4.5


@formula("ρ", Text("Build-up of resonance"), P354, confirmed=True)
def build_up(zeta: Ratio, L_p: Metres, f_p: Frequency, v: Speed) -> Ratio:
    return 1 - exp(-2 * (pi * zeta) * L_p * f_p / v)


@formula("a_rms", Text("Acceleration in resonance, up to 10 Hz"), P354, confirmed=True)
def resonant(Q: Newtons, W: Ratio, rho: Ratio, M: Mass, zeta: Ratio) -> Acceleration:
    return 0.1 * Q * W * rho / (2 * (sqrt(2) * M) * zeta)


@formula("a_rms", Text("Acceleration from single steps, above 10 Hz"), P354, confirmed=True)
def transient(M: Mass, f_0: Frequency, Q: Newtons, W: Ratio) -> Acceleration:
    return 2 * (pi * (185 / (M * power(f_0, 0.3)))) * (Q / 700) * W / sqrt(2)


@formula("R", Text("Response factor"), P354, confirmed=True)
def response_factor(a_rms: Acceleration) -> Ratio:
    return a_rms / 0.005


@formula("R", Text("The greater response"), P354, confirmed=False)
def greater_response(R_all: Ratio, R_floor: Ratio) -> Ratio:
    return greatest(R_all, R_floor)


MOST_BAYS = 4
"""No more bays than this count in either direction."""
