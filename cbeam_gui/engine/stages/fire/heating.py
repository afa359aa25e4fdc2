"""The temperature of one plate, step by step. Each history starts at 20 °C, and is cached.

The loops repeat the standard's formulas in line, which is three times as quick as calling them.
"""

from functools import cache, lru_cache
from itertools import pairwise
from math import exp
from typing import NamedTuple

from ...inputs import Protection
from ...standards.en1993_1_2_2005 import (
    AMBIENT,
    CONVECTION,
    DENSITY,
    KELVIN,
    PROTECTED_STEP,
    RADIATION,
    UNPROTECTED_STEP,
    gas_temperature,
    specific_heat,
)

_STRETCH = 30
"""In minutes. A longer history of unprotected steel goes on from one this much shorter."""


class Insulation(NamedTuple):
    """A board or a spray, in watts, joules, kilograms and metres."""

    conductivity: float
    density: float
    specific_heat: float

    @classmethod
    def of(cls, given: Protection) -> "Insulation":
        assert given.conductivity_w_mk and given.density_kg_m3 and given.specific_heat_j_kgk
        return cls(given.conductivity_w_mk, given.density_kg_m3, given.specific_heat_j_kgk)


@cache
def _gas(step: int, minutes: int) -> tuple[tuple[float, float], ...]:
    """The gas's temperature at the start of each step, and its rise in that step."""
    found = [gas_temperature(seconds / 60) for seconds in range(0, 60 * minutes + 1, step)]
    return tuple((start, end - start) for start, end in pairwise(found))


@lru_cache(maxsize=128)
def unprotected(factor: float, minutes: int) -> tuple[float, ...]:
    """Every 5 s. ``factor`` is k_sh times the section factor, in 1/mm."""
    gain = 1e3 * factor * UNPROTECTED_STEP / DENSITY
    found = list(unprotected(factor, minutes - _STRETCH) if minutes > _STRETCH else (AMBIENT,))
    theta = found[-1]
    for gas, _ in _gas(UNPROTECTED_STEP, minutes)[len(found) - 1 :]:
        flux = CONVECTION * (gas - theta) + RADIATION * (
            (gas + KELVIN) ** 4 - (theta + KELVIN) ** 4
        )
        theta += gain * flux / specific_heat(theta)
        found.append(theta)
    return tuple(found)


@lru_cache(maxsize=1024)
def protected(factor: float, cover: Insulation, d: float, minutes: int) -> tuple[float, ...]:
    """Every 30 s, for a section factor in 1/mm behind a thickness d in mm."""
    gain = cover.conductivity * 1e6 * factor * PROTECTED_STEP / (d * DENSITY)
    held = cover.specific_heat * cover.density * d * factor / DENSITY
    found = [theta := AMBIENT]
    for gas, gas_rise in _gas(PROTECTED_STEP, minutes):
        c_a = specific_heat(theta)
        rise = gain * (gas - theta) / (c_a + held / 3) - (exp(held / c_a / 10) - 1) * gas_rise
        if rise > 0:
            theta += rise
        found.append(theta)
    return tuple(found)
