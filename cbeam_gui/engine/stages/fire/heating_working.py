"""The working of the heating: its equation, its last step, and a short table."""

from collections.abc import Sequence

from ...mechanics.hot_section import ByPlate
from ...standards import en1993_1_2_2005 as en1993_1_2
from ...standards import fire_conventions
from ...standards.en1993_1_2_2005 import (
    CONDUCTIVITY,
    DENSITY,
    PROTECTED_STEP,
    SPECIFIC_HEAT,
    UNPROTECTED_STEP,
    gas_temperature,
    specific_heat,
)
from ...working.lines import Cell
from ...working.text import Notation, Text
from ...working.units import CELSIUS, PER_M, Unit
from ...working.work import Work
from .heating import Insulation
from .model import HeatedBeam

_ROWS = 6
_DENSITY = Unit("kg/m³")
_SECONDS = Unit("s")
_TIME = (Text("Step"), Notation("t (min)"), Text("Gas (°C)"))
_PLATES = (Text("Bottom flange (°C)"), Text("Web (°C)"), Text("Top flange (°C)"))
_HEATED = {
    "θ_1": Text("Bottom flange, at the end of the period"),
    "θ_w": Text("Web"),
    "θ_2": Text("Top flange"),
}
_WITH_VOIDS = {
    symbol: fire_conventions.with_voids.named(f"{symbol},v", F=symbol)
    for symbol in ("F_1", "F_w", "F_2", "F_b")
}


def record_unprotected(w: Work, heated: HeatedBeam) -> ByPlate:
    """The working for unprotected steel, and its temperatures at the end."""
    exposure = heated.exposure
    histories, whole = heated.unprotected(exposure.fire.minutes), not heated.studs
    _method(w, UNPROTECTED_STEP, en1993_1_2.UNPROTECTED)
    F = 1e3 * exposure.plates.bottom
    theta_g, theta, c_a = _last_step(w, histories[0], UNPROTECTED_STEP, F, whole)
    h_net = w(en1993_1_2.heat_flux, theta_g, theta)
    w(en1993_1_2.unprotected_rise, exposure.k_sh, F, h_net, UNPROTECTED_STEP, c_a, DENSITY)
    return _table(w, histories, UNPROTECTED_STEP, whole)


def record_protected(w: Work, heated: HeatedBeam, thickness: float) -> ByPlate:
    """The working for steel behind boards or spray, and its temperatures at the end."""
    exposure, protection = heated.exposure, heated.exposure.fire.protection
    assert protection
    minutes, boxed = exposure.fire.minutes, protection.kind == "box"
    histories, whole = heated.protected(thickness, minutes), boxed or not heated.studs
    lambda_p, rho_p, c_p = Insulation.of(protection)
    w.given("λ_p", lambda_p, CONDUCTIVITY, Text("Its conductivity"))
    w.given("ρ_p", rho_p, _DENSITY, Text("Its density"))
    w.given("c_p", c_p, SPECIFIC_HEAT, Text("Its specific heat; moisture is ignored"))
    if exposure.k_void != 1:
        plates = dict(zip(_WITH_VOIDS, exposure.plates, strict=False))
        for symbol, factor in ({"F_b": exposure.box} if boxed else plates).items():
            w(_WITH_VOIDS[symbol], exposure.k_void, factor)
    _method(w, PROTECTED_STEP, en1993_1_2.PROTECTED)
    F, d_p = 1e3 * exposure.protected.bottom, thickness / 1e3
    theta_g, theta, c_a = _last_step(w, histories[0], PROTECTED_STEP, F, whole)
    gas_rise = gas_temperature(minutes) - theta_g
    w.given("Δθ_g", gas_rise, CELSIUS, Text("Rise of the gas in the step"))
    phi = w(en1993_1_2.stored_heat, c_p, rho_p, d_p, F, c_a, DENSITY)
    step = (theta_g, theta, PROTECTED_STEP, d_p, c_a, DENSITY, phi, gas_rise)
    w(en1993_1_2.protected_rise, lambda_p, F, *step)
    return _table(w, histories, PROTECTED_STEP, whole)


def _method(w: Work, step: int, clause: str) -> None:
    w.remark(
        Text(
            "This is a numerical solution. The steel starts at 20 °C and rises by Δθ_a in each "
            "step of Δt = {step} s, with θ_g, θ_a and c_a taken at the step's start.",
            step=step,
        ),
        clause,
    )
    w.remark(
        Text("After t minutes the gas is at θ_g = 20 + 345 log₁₀(8 t + 1)."), "EN 1991-1-2 3.2.1"
    )
    w.remark(
        Text(
            "Below 600 °C, c_a = 425 + {a} θ_a − {b:.5f} θ_a ² + {c:.8f} θ_a ³. Below 735 °C it "
            "is 666 + 13002/(738 − θ_a), below 900 °C 545 + 17820/(θ_a − 731), and then 650 J/kgK.",
            a=0.773,
            b=1.69e-3,
            c=2.22e-6,
        ),
        "EN 1993-1-2 3.4.1.2",
    )
    w.given("Δt", step, _SECONDS, Text("Step"))
    w.given("ρ_a", DENSITY, _DENSITY, Text("Density of the steel"))


def _last_step(
    w: Work, history: Sequence[float], step: int, F: float, whole: bool
) -> tuple[float, float, float]:
    """θ_g, θ_a and c_a at the start of the last step."""
    w.remark(
        Text("All the steel heats as one. The last step:")
        if whole
        else Text("Each plate heats by its own section factor. The bottom flange's last step:")
    )
    w.given("F", F / 1e3, PER_M, Text("Section factor that it heats by"))
    gas = gas_temperature((len(history) - 2) * step / 60)
    return (
        w.given("θ_g", gas, CELSIUS, Text("Gas, at the step's start")),
        w.given("θ_a", history[-2], CELSIUS, Text("Steel, at the step's start")),
        w.given("c_a", specific_heat(history[-2]), SPECIFIC_HEAT, Text("Its specific heat")),
    )


def _table(w: Work, histories: Sequence[Sequence[float]], step: int, whole: bool) -> ByPlate:
    """The temperatures after a minute, and at even times to the end."""
    last, shown = len(histories[0]) - 1, histories[:1] if whole else histories
    rows: list[tuple[Cell, ...]] = [
        (str(n), n * step / 60, gas_temperature(n * step / 60), *[each[n] for each in shown])
        for n in (60 // step, *range(last // _ROWS, last + 1, last // _ROWS))
    ]
    w.table((*_TIME, *((Text("Steel (°C)"),) if whole else _PLATES)), rows)
    theta = ByPlate(*[each[-1] for each in histories])
    if whole:
        w.given("θ_s", theta.web, CELSIUS, Text("All the steel, at the end of the period"))
    else:
        for (symbol, title), value in zip(_HEATED.items(), theta, strict=True):
            w.given(symbol, value, CELSIUS, title)
    return theta
