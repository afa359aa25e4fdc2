"""What a beam could stand in fire, and what its protection must do. It changes no verdict."""

import math
from typing import NamedTuple

from msgspec import Struct

from ...inputs import Protection
from ...mechanics.hot_section import ByPlate
from ...standards import en1994_1_2_2005 as en1994_1_2
from ...standards.en1993_1_2_2005 import AMBIENT, MELTED, UNPROTECTED_STEP
from ...standards.fire_conventions import THICKNESSES
from ...working.text import Text
from ...working.units import CELSIUS, MINUTES, MM
from ...working.work import Work
from .design import FireDesign
from .model import HeatedBeam
from .search import furthest_passing

_STEPS_A_MINUTE = 60 // UNPROTECTED_STEP
_TENTHS_OF_A_DEGREE = round(10 * AMBIENT), round(10 * MELTED), 7000, 1000
"""The range of a search for a temperature, with its first guess and its doubling."""


class FireSpecification(NamedTuple):
    """What the fire-protection contractor must be told. The factors, in 1/m, include k_void.

    A limit is None if the beam fails at any temperature. ``voids_filled`` is None with no deck.
    """

    minutes: int
    protection: Protection
    thickness_mm: float | None
    limit_c: float | None
    profile_per_m: float
    box_per_m: float
    web_limit_c: float | None
    web_per_m: float
    voids_filled: bool | None


class FireLimits(Struct, frozen=True):
    """The critical temperatures, the time unprotected and the thickness needed; None if none.

    Only a protected beam has a ``specification``.
    """

    theta_cr: float | None
    theta_cr_web: float | None
    unprotected_minutes: float
    thickness_needed: float | None
    specification: FireSpecification | None


def fire_limits(w: Work, design: FireDesign) -> FireLimits:
    """Search for the limits, and state what the protection must do."""
    heated = design.heated
    minutes, protection = heated.exposure.fire.minutes, heated.exposure.fire.protection
    w.part(Text("Limits in fire"))
    w.remark(Text("Each is found by repeating the checks above, until one is just met."))

    def uniform(tenths: int) -> float:
        theta = ByPlate(*[tenths / 10] * 3)
        return heated.state(theta, minutes, protected=protection is not None).utilisation

    found = furthest_passing(uniform, *_TENTHS_OF_A_DEGREE)
    theta_cr = found and found / 10
    found = furthest_passing(lambda tenths: heated.shear(tenths / 10)[2], *_TENTHS_OF_A_DEGREE)
    theta_web = found and found / 10
    if theta_cr is None:
        w.remark(Text("The beam fails in fire however cool its steel is."))
    else:
        w.given("θ_cr", theta_cr, CELSIUS, Text("Critical temperature, with all the steel at it"))
    if theta_web is not None:
        w.given("θ_cr,w", theta_web, CELSIUS, Text("Critical temperature of the web, in shear"))
    time = w.given("t_u", _time_unprotected(heated), MINUTES, Text("Time without protection"))
    needed = _thickness_needed(design) if design.thickness else None
    if needed is not None:
        w.given("d_p,min", needed, MM, Text("Least thickness of this protection"))
    elif design.thickness:
        w.remark(Text("No thickness up to {most} mm serves.", most=THICKNESSES[1]))
    specification = None
    if protection:
        specification = _specification(design, protection, theta_cr, theta_web)
        _state(w, specification)
    return FireLimits(theta_cr, theta_web, time, needed, specification)


def _time_unprotected(heated: HeatedBeam) -> float:
    """The slab's temperatures jump from row to row of their table, so each has its own search."""
    start = 0
    for minutes in en1994_1_2.SLAB_TEMPERATURES:
        histories, end = heated.unprotected(minutes), minutes * _STEPS_A_MINUTE

        def ratio(step: int, at: list[tuple[float, ...]] = histories, row: int = minutes) -> float:
            theta = ByPlate(*[each[step] for each in at])
            return heated.state(theta, row, protected=False).utilisation

        guess = (end, end / 2) if start else (2 * end // 3, end / 4)
        if (last := furthest_passing(ratio, start + 1, end, *guess)) != end:
            return (last or start) / _STEPS_A_MINUTE
        start = end
    return start / _STEPS_A_MINUTE


def _thickness_needed(design: FireDesign) -> float | None:
    """Within the last whole millimetre, so that it always rounds up to one that passes."""
    heated, whole = design.heated, design.whole_thickness()
    if whole is None or whole == THICKNESSES[0]:
        return whole and float(whole)
    found = furthest_passing(
        lambda hundredths: heated.behind(hundredths / 100).utilisation,
        100 * whole,
        100 * whole - 99,
        100 * whole - 50,
        100 * whole / 3,
    )
    return found and found / 100


def _specification(
    design: FireDesign, protection: Protection, theta_cr: float | None, theta_web: float | None
) -> FireSpecification:
    exposure = design.heated.exposure
    per_m = 1e3 * exposure.k_void
    return FireSpecification(
        exposure.fire.minutes,
        protection,
        design.thickness,
        protection.limit_c or (theta_cr and math.floor(theta_cr)),
        per_m * exposure.profile,
        per_m * exposure.box,
        theta_web and math.floor(theta_web),
        per_m * exposure.web,
        exposure.fire.voids == "filled" if design.heated.beam.slab.deck else None,
    )


def _state(w: Work, spec: FireSpecification) -> None:
    if spec.protection.calculated:
        w.assume(
            Text(
                "The fire protection is {d} mm thick. Its properties must come from the product's "
                "fire assessment, whose range of thickness governs.",
                d=spec.thickness_mm,
            )
        )
    elif spec.limit_c and spec.web_limit_c:
        w.assume(
            Text(
                "Others must protect the beam for {minutes} minutes of fire, to a limiting "
                "temperature of {limit} °C at a section factor of {profile} /m (boxed: {box} /m). "
                "The web's own limit is {web_limit} °C, at {web} /m.",
                minutes=spec.minutes,
                limit=spec.limit_c,
                profile=whole_factor(spec.profile_per_m),
                box=whole_factor(spec.box_per_m),
                web_limit=spec.web_limit_c,
                web=whole_factor(spec.web_per_m),
            )
        )


def whole_factor(per_m: float) -> int:
    """A section factor as it is specified: rounded up."""
    return math.ceil(per_m - 1e-9)
