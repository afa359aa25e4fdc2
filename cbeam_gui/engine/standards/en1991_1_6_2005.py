"""EN 1991-1-6:2005: loads during construction."""

from ..working.expression import greatest, least
from ..working.formula import formula
from ..working.text import Text
from ..working.units import AreaLoad, Ratio

WORKING_AREA_SIDE = 3000.0


@formula("q_ca", Text("Load on the 3 m × 3 m working area"), "EN 1991-1-6 4.11.2", confirmed=True)
def working_area_load(q_wet: AreaLoad, q_min: AreaLoad) -> AreaLoad:
    return least(greatest(0.1 * q_wet, q_min), 2 * q_min)


@formula(
    "k_ca", Text("Construction load for each unit of it"), "EN 1991-1-6 4.11.2", confirmed=True
)
def construction_share(q_ca: AreaLoad, g_c: AreaLoad, g_deck: AreaLoad) -> Ratio:
    return q_ca / (g_c + g_deck)
