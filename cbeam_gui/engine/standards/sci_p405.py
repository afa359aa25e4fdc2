"""SCI P405: the minimum degree of shear connection for UK construction."""

from functools import cache
from typing import Annotated, NamedTuple

from ..working.expression import greatest, least
from ..working.formula import formula
from ..working.text import Text
from ..working.units import AreaLoad, Distance, LineLoad, Metres, Moment, Ratio, Stress, Unit

SCOPE = "SCI P405 1.2"
NORMAL_LOAD = (9e-3, 6e-3)
HEAVY_LOAD = (12e-3, 8e-3)
"""The greatest factored and unfactored load of each level, in N/mm²."""
LONGEST = 22.0
CELL_FACTORS = {False: 0.6, True: 0.9}
"""For large regular cells, by whether the flanges are 1:3."""
K_MOD_ABOVE_HEADS = 0.7
UNIT_LOAD = 1e-3

PlanArea = Annotated[float, Unit("m²", 1e6)]

STUD_DIAMETER, LEAST_STUD_HEIGHT, LEAST_ABOVE_DECK, GREATEST_SPACING = 19, 95, 35, 450
HIGHEST_DECK, DEEPEST_SLAB, DEEPEST_TOPPING = 80, 180, 100
"""The scope, in mm."""
UNEVEN_SHARE = 0.7
"""Of M_Ed, above which loads that are not uniform make a beam count as propped."""
LARGE_CELLS, REGULAR_CELLS = 0.6, 2
"""The least diameter over the web's depth, and the greatest spacing in diameters."""
LEAST_SLIP, RIBBED_SLIP = 6, 10.0
"""The slip capacities of the two families of rules, in mm."""


class DegreeRule(NamedTuple):
    """One of the twelve rules. Beyond ``longest`` a heavy rule lapses, and any other asks for 1."""

    clause: str
    unpropped: bool
    asymmetric: bool
    heavy: bool
    slip: int
    a: float
    b: float
    working_floor: float
    floor: float
    longest: float = LONGEST

    @property
    @cache  # noqa: B019, as there are only twelve
    def name(self) -> Text:
        return Text(
            "{props}, {flanges}, {load}, {slip} mm slip",
            props=Text("Unpropped") if self.unpropped else Text("Any propping"),
            flanges=Text("flanges 1:3") if self.asymmetric else Text("equal flanges"),
            load=Text("heavy load") if self.heavy else Text("normal load"),
            slip=self.slip,
        )


RULES = (
    DegreeRule("5.1.1", False, False, False, 6, 0.75, 0.03, 0.40, 0.28),
    DegreeRule("5.1.1", False, False, False, 10, 1.433, 0.054, 0.40, 0.28),
    DegreeRule("5.1.2", False, False, True, 6, 0.855, 0.048, 0.40, 0.28, 18),
    DegreeRule("5.1.2", False, False, True, 10, 1.577, 0.072, 0.40, 0.28, 18),
    DegreeRule("5.2", False, True, False, 6, 0.30, 0.015, 0.55, 0.39, 20),
    DegreeRule("5.2", False, True, False, 10, 0.435, 0.021, 0.55, 0.39),
    DegreeRule("5.3.1", True, False, False, 6, 0.802, 0.029, 0.30, 0.25),
    DegreeRule("5.3.1", True, False, False, 10, 2.019, 0.070, 0.30, 0.25),
    DegreeRule("5.3.2", True, False, True, 6, 0.833, 0.034, 0.30, 0.25),
    DegreeRule("5.3.2", True, False, True, 10, 2.048, 0.081, 0.30, 0.25),
    DegreeRule("5.4", True, True, False, 6, 0.322, 0.014, 0.42, 0.30, 20),
    DegreeRule("5.4", True, True, False, 10, 0.434, 0.011, 0.42, 0.30),
)


@formula(
    "u", Text("Utilisation in bending, with the studs provided"), "SCI P405 5.1.1", confirmed=True
)
def part_utilisation(M_Ed: Moment, M_Rd: Moment) -> Ratio:
    return least(1, M_Ed / M_Rd)


@formula("M_1", Text("Moment from a load q_1 on the floor"), "SCI P405 5.1.1", confirmed=True)
def unit_moment(q_1: AreaLoad, b_l: Distance, L: Distance, b_r: Distance, m: PlanArea) -> Moment:
    return q_1 * (b_l * L**2 / 8 + b_r * m)


@formula(
    "m",
    Text("Moment of a unit line load at the major point load"),
    "SCI P405 5.1.1",
    confirmed=True,
)
def unit_line_moment(x: Distance, L: Distance) -> PlanArea:
    return x * (L - x) / 2


@formula(
    "M_d", Text("Greatest moment from the factored superimposed and imposed load"), confirmed=True
)
def factored_later_moment(
    gamma_g: Ratio, w_G_s: LineLoad, gamma_q: Ratio, w_Q: LineLoad, L: Distance
) -> Moment:
    return (gamma_g * w_G_s + gamma_q * w_Q) * L**2 / 8


@formula("M_k", Text("The same, unfactored"), confirmed=True)
def later_moment(w_G_s: LineLoad, w_Q: LineLoad, L: Distance) -> Moment:
    return (w_G_s + w_Q) * L**2 / 8


@formula("q_eq", Text("Floor load that gives the same moment"), "SCI P405 5.1.1", confirmed=True)
def equivalent_even_load(M: Moment, b_l: Distance, L: Distance) -> AreaLoad:
    return 8 * M / (b_l * L**2)


@formula("q_eq", Text("Floor load that gives the same moment"), "SCI P405 5.1.1", confirmed=True)
def equivalent_load(q_1: AreaLoad, M: Moment, M_1: Moment) -> AreaLoad:
    return q_1 * M / M_1


@formula(
    "η_min,h",
    Text("Minimum degree under heavy load, with no factor u"),
    "SCI P405 5.1.2",
    confirmed=True,
)
def heavy_minimum(f_y: Stress, L_e: Metres) -> Ratio:
    return least(1, 1 - 355 / f_y * (0.855 - 0.048 * L_e))


@formula(
    "η_min,h", Text("The same for unequal flanges, which need 1 at a ratio of 3"), confirmed=False
)
def unequal_heavy_minimum(eta_min_h1: Ratio, r_f: Ratio) -> Ratio:
    return eta_min_h1 + (r_f - 1) / 2 * (1 - eta_min_h1)


@formula("η_min", Text("Minimum degree outside the scope of P405"), confirmed=False)
def minimum_outside_scope(eta_min_EN: Ratio, eta_min_h: Ratio) -> Ratio:
    return greatest(eta_min_EN, eta_min_h)


@formula("η_min", Text("Minimum degree"), "SCI P405 5", confirmed=True)
def minimum_degree(
    f_y: Stress,
    a_eta: Ratio,
    b_eta: Ratio,
    L: Metres,
    k_eta: Ratio,
    c_eta: Ratio,
    u: Ratio,
    eta_0: Ratio,
) -> Ratio:
    return least(
        1, greatest(least(1, 1 - 355 / f_y * (a_eta - b_eta * L)) * k_eta, c_eta * u, eta_0)
    )


def line_factor(rule: DegreeRule, u: float, cellular: bool) -> float:
    """k_η, which multiplies a rule's straight line."""
    if cellular:
        return CELL_FACTORS[rule.asymmetric]
    return u**2 if rule.slip == LEAST_SLIP else 1.0
