"""What can be compared: each quantity's name, its unit, and how to read it from a result."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..engine import diagrams
from ..engine.calculation.result import Result, Verdict
from ..engine.diagrams.shapes import LoadDeflection
from ..engine.stages.steel import SteelBeam
from ..engine.working.lines import Calculation, Given
from ..engine.working.text import Notation, Text
from ..engine.working.units import (
    CELSIUS,
    CM3,
    CM4,
    HZ,
    KN,
    KN_M,
    KN_M2,
    KNM,
    KNM_M,
    MM,
    MPA,
    ONE,
    PER_M,
    M,
    Unit,
)

Value = float | str
"""A number in its printed unit, or one of ``OUTCOMES``."""

Reader = Callable[[Result], Value]
"""Raises LookupError when the result lacks the value."""

OUTCOMES = {
    **{verdict.value: verdict.label for verdict in Verdict},
    "slab": Text("in the slab"),
    "flange": Text("in the flange"),
    "web": Text("in the web"),
}


class Quantity(NamedTuple):
    """One kind of value that is compared, with its name and unit.

    Without a ``reader``, its key is a dotted path into the result's named values.
    """

    title: Text
    unit: Unit = ONE
    reader: Reader | None = None


def read(key: str, result: Result) -> Value:
    """One quantity of a result. Raises LookupError when the result lacks it."""
    if reader := QUANTITIES[key].reader:
        return reader(result)
    held: Any = result.values
    for part in key.split("."):
        held = _present(held[int(part) if part.isdigit() else part])
    return float(held)


def _present(value: Any) -> Any:
    if value is None:
        raise LookupError
    return value


def _printed(symbol: str, which: int) -> Reader:
    """One of the lines of the working that have this symbol."""
    return lambda result: [
        line.value / line.unit.scale
        for part in result.parts
        for line in part.lines
        if isinstance(line, Calculation | Given) and line.symbol == symbol
    ][which]


def _plotted(pick: Callable[[LoadDeflection], float | None]) -> Reader:
    return lambda result: float(_present(pick(_present(diagrams.load_deflection(result)))))


def _status(id: str) -> Reader:
    def status(result: Result) -> str:
        passed = [check.passed for check in result.checks if check.id == id]
        if not passed:
            raise LookupError
        return (Verdict.PASS if all(passed) else Verdict.FAIL).value

    return status


def _imposed_at_bond_limit(result: Result) -> float:
    """The imposed load at which the slab's shear reaches its resistance by the m-k method."""
    slab, L = result.values["slab"], _printed("L_s", 0)(result)
    spare = 2 * (slab["V_l_Rd_kn_per_m"] - slab["V_Ed_kn_per_m"]) / float(L)
    gamma_Q = result.stages[SteelBeam].factors.gamma_Q
    return float(_printed("q_imp", 0)(result)) + float(spare) / gamma_Q


def _at_support(symbol: Text, unit: Unit) -> Quantity:
    return Quantity(Text("{symbol} at the inner support", symbol=symbol), unit)


QUANTITIES = {
    "fy_mpa": Quantity(Text("Yield strength f_y"), MPA),
    "b_eff_mm": Quantity(Text("Effective width b_eff"), MM),
    "k_deck": Quantity(Text("Deck factor on the stud's resistance")),
    "P_Rd_kn": Quantity(Text("Stud resistance P_Rd"), KN),
    "N_cf_kn": Quantity(Text("Slab force at full connection N_cf"), KN),
    "N_c_kn": Quantity(Text("Slab force N_c"), KN),
    "eta": Quantity(Text("Degree of connection η")),
    "eta_min": Quantity(Text("Minimum degree of connection η_min")),
    "pna": Quantity(Text("Plastic neutral axis"), ONE, lambda result: _present(result.pna)),
    "M_pl_a_Rd_knm": Quantity(Text("Plastic resistance of the steel M_pl,a,Rd"), KNM),
    "M_pl_Rd_knm": Quantity(Text("Plastic resistance at full connection M_pl,Rd"), KNM),
    "M_Rd_knm": Quantity(Text("Bending resistance M_Rd"), KNM),
    "M_Ed_knm": Quantity(Text("Design moment M_Ed"), KNM),
    "M_Ed_construction_knm": Quantity(Text("Design moment in the construction stage"), KNM),
    "V_Ed_kn": Quantity(Text("Design shear V_Ed"), KN),
    "V_pl_Rd_kn": Quantity(Text("Shear resistance V_pl,Rd"), KN),
    "I_imposed_cm4": Quantity(Text("Second moment of area of the composite section"), CM4),
    "z_el_mm": Quantity(Text("Depth of the elastic neutral axis"), MM, _printed("z_el", 0)),
    "steel_stress_mpa": Quantity(
        Text("Steel stress under self-weight"), MPA, _printed("σ_a,bot", -1)
    ),
    "deflection_steel_mm": Quantity(Text("Deflection of the steel alone"), MM),
    "deflection_imposed_mm": Quantity(Text("Deflection under imposed load"), MM),
    "deflection_total_mm": Quantity(Text("Total deflection"), MM),
    "frequency_hz": Quantity(Text("Natural frequency"), HZ),
    "vibration.f_0_hz": Quantity(Text("Frequency of the floor f_0"), HZ),
    "unpropped.load_kn_m": Quantity(
        Text("Unpropped: load at first yield"), KN_M, _plotted(lambda d: d.paths[0].points[-1][1])
    ),
    "unpropped.deflection_mm": Quantity(
        Text("Unpropped: deflection at first yield"),
        MM,
        _plotted(lambda d: d.paths[0].points[-1][0]),
    ),
    "propped.moment_knm": Quantity(
        Text("Propped: moment at first yield"), KNM, _plotted(lambda d: d.paths[1].M_el / KNM.scale)
    ),
    "propped.load_kn_m": Quantity(
        Text("Propped: load at first yield"), KN_M, _plotted(lambda d: d.paths[1].points[-1][1])
    ),
    "propped.deflection_mm": Quantity(
        Text("Propped: deflection at first yield"), MM, _plotted(lambda d: d.paths[1].points[-1][0])
    ),
    "plastic_load_kn_m": Quantity(
        Text("Load at the plastic resistance"), KN_M, _plotted(lambda d: d.plastic_load)
    ),
    "supports.0.b_eff_mm": _at_support(Notation("b_eff"), MM),
    "supports.0.M_Ed_knm": _at_support(Notation("M_Ed"), KNM),
    "supports.0.M_pl_Rd_knm": _at_support(Notation("M_pl,Rd"), KNM),
    "bearings.0.F_Rd_kn": Quantity(Text("Resistance of the web at the bearing F_Rd"), KN),
    "openings.0.N_b_Rd_kn": Quantity(Text("Axial resistance of the bottom tee N_b,Rd"), KN),
    "openings.0.M_b_Rd_knm": Quantity(Text("Bending resistance of the bottom tee M_b,Rd"), KNM),
    "openings.0.M_Rd_knm": Quantity(Text("Bending resistance at the opening M_o,Rd"), KNM),
    "notches.0.V_Ed_kn": Quantity(Text("Design shear at the notch V_Ed"), KN),
    "notches.0.V_Rd_kn": Quantity(Text("Shear resistance at the notch V_N,Rd"), KN),
    "notches.0.W_el_cm3": Quantity(Text("Elastic modulus at the notch W_N"), CM3),
    "notches.0.M_Ed_knm": Quantity(Text("Design moment at the notch M_Ed"), KNM),
    "notches.0.M_Rd_knm": Quantity(Text("Bending resistance at the notch M_N,Rd"), KNM),
    "notches.0.length_limit_mm": Quantity(Text("Longest notch that stays stable"), MM),
    "slab.deck_span_m": Quantity(Text("Span of the deck L_d"), M),
    "slab.typical_span_m": Quantity(Text("Typical span of such a deck"), M),
    "slab.allowance_mm": Quantity(Text("Allowance for the deck's sag"), MM),
    "slab.deck_deflection_mm": Quantity(Text("Deflection of the deck"), MM),
    "slab.casting_kn_m2": Quantity(Text("Design load on the deck"), KN_M2),
    "slab.M_Ed_knm_per_m": Quantity(Text("Design moment in the slab"), KNM_M),
    "slab.M_Rd_knm_per_m": Quantity(Text("Resistance of the slab to sagging"), KNM_M),
    "slab.V_Ed_kn_per_m": Quantity(Text("Design shear in the slab"), KN_M),
    "slab.V_l_Rd_kn_per_m": Quantity(Text("Resistance by the m-k method"), KN_M),
    "slab.V_v_Rd_kn_per_m": Quantity(Text("Resistance of the ribs to vertical shear"), KN_M),
    "slab.imposed_kn_m2": Quantity(
        Text("Imposed load that the slab's bond allows"), KN_M2, _imposed_at_bond_limit
    ),
    "slip.uls_mm": Quantity(Text("Greatest slip at the design load"), MM),
    "slip.deflection_sls_mm": Quantity(Text("Deflection with slip under unfactored load"), MM),
    "fire.psi": Quantity(Text("Share of the imposed load in fire ψ_fi")),
    "fire.M_Ed_knm": Quantity(Text("Design moment in fire"), KNM),
    "fire.V_Ed_kn": Quantity(Text("Design shear in fire"), KN),
    "fire.profile_per_m": Quantity(Text("Section factor of the profile"), PER_M),
    "fire.box_per_m": Quantity(Text("Section factor of the box"), PER_M),
    "fire.theta_bottom_c": Quantity(Text("Temperature of the bottom flange"), CELSIUS),
    "fire.theta_web_c": Quantity(Text("Temperature of the web"), CELSIUS),
    "fire.theta_top_c": Quantity(Text("Temperature of the top flange"), CELSIUS),
    "fire.M_Rd_knm": Quantity(Text("Bending resistance in fire"), KNM),
    "fire.V_pl_Rd_kn": Quantity(Text("Plastic shear resistance in fire"), KN),
    "fire.P_Rd_kn": Quantity(Text("Resistance of one stud in fire"), KN),
    "fire.theta_cr_c": Quantity(Text("Critical temperature θ_cr"), CELSIUS),
    "fire.thickness_needed_mm": Quantity(Text("Thickness of protection needed"), MM),
    "check.bending": Quantity(Text("Check of bending"), ONE, _status("bending")),
    "check.degree_of_connection": Quantity(
        Text("Check of the degree of connection"), ONE, _status("degree_of_connection")
    ),
    "check.stud_detailing": Quantity(
        Text("Check of the stud detailing"), ONE, _status("stud_detailing")
    ),
    "verdict": Quantity(Text("Verdict"), ONE, lambda result: result.verdict.value),
}
