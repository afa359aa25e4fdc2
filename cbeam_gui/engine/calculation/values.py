"""The named figures of a result, in the units that their keys end in."""

from typing import Any

from ..stages import steel_resistance as bare_steel
from ..standards.en1994_1_1_2004 import service
from ..working.work import Work
from .design import Design


def values_of(design: Design) -> dict[str, Any]:
    """Those of the stages that were reached."""
    layout, basis = design.layout, design.basis
    found: dict[str, Any] = {
        "steel_kg": layout.steel.kg_per_m * layout.length / 1e3,  # as bought, before any opening
        "stud_count": layout.stud_count,
    }
    if basis:
        found |= {
            "fy_mpa": basis.f_y,
            "M_pl_a_Rd_knm": basis.M_pl_a / 1e6,
            "V_pl_Rd_kn": basis.V_pl / 1e3,
        }
    if casting := design.at_casting:
        found["M_Ed_construction_knm"] = max(casting.greatest, casting.greatest_hogging) / 1e6
    if design.bare:
        found |= {
            "M_Ed_knm": design.bare.greatest / 1e6,
            "M_Rd_knm": design.bare.M_Rd / 1e6,
            "I_imposed_cm4": layout.steel.I_y / 1e4,
        }
    if result := design.governing_span:
        span, section = result.span, result.design
        per_row = span.studs.zone_at(section.state.x).per_row
        found |= {
            "b_eff_mm": span.flange.width.total,
            "k_deck": span.studs.k[per_row],
            "P_Rd_kn": span.studs.P_Rd[per_row] / 1e3,
            "N_cf_kn": span.N_cf / 1e3,
            "N_c_kn": section.N_c / 1e3,
            "eta": section.eta,
            "M_pl_Rd_knm": span.full.moment / 1e6,
            "M_Rd_knm": section.M_Rd / 1e6,
            "M_Ed_knm": max(0.0, *[each.peak.state.M_Ed for each in design.spans]) / 1e6,
            "I_imposed_cm4": span.flange.short.I / 1e4,
        }
        if degree := design.degrees.get(span.segment):
            found["eta_min"] = degree.eta_min
    if design.V_Ed is not None:
        found["V_Ed_kn"] = design.V_Ed / 1e3
    if bent := design.deflections:
        found |= {
            "deflection_steel_mm": float(bent.steel.max()),
            "deflection_imposed_mm": float(bent.imposed[0].max()),
            "deflection_total_mm": float(bent.total[0].max()),
            "deflection_after_hardening_mm": float(bent.after_hardening.max()),
        }
    if design.dynamic:
        found["frequency_hz"] = service.frequency.function(design.dynamic.loaded)
    if floor := design.floor:
        found["vibration"] = {
            "f_0_hz": floor.f_0,
            "modal_mass_kg": floor.modal_mass,
            "response_factor": floor.response,
        }
    found["supports"] = [
        {
            "b_eff_mm": at.flange.width.total,
            "M_Ed_knm": max(0.0, at.state.M_Ed) / 1e6,
            "M_shrinkage_knm": at.M_sh / 1e6,
            "M_pl_Rd_knm": at.M_pl / 1e6,
            "M_Rd_knm": at.M_Rd / 1e6,
            "class": at.section_class,
        }
        for at in design.supports
    ] or _bare_supports(design)
    return found


def _bare_supports(design: Design) -> list[dict[str, float]]:
    basis, effects, layout = design.basis, design.effects, design.layout
    if not (design.bare and basis and effects):
        return []
    return [
        {
            "b_eff_mm": 0.0,
            "M_Ed_knm": max(0.0, state.M_Ed) / 1e6,
            "M_shrinkage_knm": 0.0,
            "M_pl_Rd_knm": basis.M_pl_a / 1e6,
            "M_Rd_knm": bare_steel.steel_resistance(Work(), basis, design.classes[1], state.V_Ed)
            / 1e6,
            "class": design.classes[1],
        }
        for state in [effects.state(layout.supports[n], True) for n in layout.hogging]
    ]


def plastic_axis(design: Design) -> str | None:
    """Where the steel's plastic neutral axis is at the design section."""
    if design.bare:
        area = 0.5 * design.layout.steel.A
    elif result := design.governing_span:
        if result.design.block:
            return result.design.block.place
        basis = result.span.basis
        area = (basis.N_a - result.design.N_c) / (2 * basis.f_yd)
    else:
        return None
    steel = design.layout.steel
    if area < 1e-6:
        return "slab"
    return "web" if steel.t_t < steel.depth_of(area) <= steel.h - steel.t_b else "flange"
