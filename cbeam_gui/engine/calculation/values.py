"""The named figures of a result, in the units that their keys end in."""

from collections.abc import Sequence
from typing import Any

from ..geometry.layout import Layout
from ..stages.bare_steel import BareSteelStage
from ..stages.classification import ClassifiedBeam
from ..stages.construction import ConstructionStage
from ..stages.deflections import Deflections
from ..stages.dynamics import NaturalFrequency
from ..stages.fire.design import FireDesign
from ..stages.fire.limits import FireLimits
from ..stages.floor_response import FloorResponse, FloorVibration
from ..stages.loads import Loading
from ..stages.minimum_degree import MinimumDegrees
from ..stages.spans import SpanResistances
from ..stages.steel import SteelBeam
from ..stages.steel_resistance import steel_resistance
from ..stages.supports import SupportResistances
from ..stages.web.bearing_forces import BearingForces
from ..stages.web.notches import NotchShears
from ..working.lines import CheckResult
from ..working.work import Work
from .opening_values import opening_values
from .run import Stages
from .slab_values import slab_values


def values_of(stages: Stages, checks: Sequence[CheckResult]) -> dict[str, Any]:
    """The figures of the stages that were reached."""
    layout = stages[Layout]
    found: dict[str, Any] = {
        "steel_kg": layout.steel.kg_per_m * layout.length / 1e3,  # as bought, before any opening
        "stud_count": layout.stud_count,
    }
    if beam := stages.get(SteelBeam):
        found |= {
            "fy_mpa": beam.f_y,
            "M_pl_a_Rd_knm": beam.M_pl_a / 1e6,
            "V_pl_Rd_kn": beam.V_pl / 1e3,
        }
    if (loading := stages.get(Loading)) and loading.plan:
        found["alpha_A"] = loading.alpha_A
    if wet := stages.get(ConstructionStage):
        hogging = wet.hogging.greatest if wet.hogging else 0.0
        found["M_Ed_construction_knm"] = max(wet.sagging.greatest, hogging) / 1e6
    if bare := stages.get(BareSteelStage):
        found |= {
            "M_Ed_knm": bare.sagging.greatest / 1e6,
            "M_Rd_knm": bare.sagging.M_Rd / 1e6,
            "I_imposed_cm4": layout.steel.I_y / 1e4,
        }
    if spans := stages.get(SpanResistances):
        found |= _span_values(spans, stages.get(MinimumDegrees))
    if shear := next((each for each in checks if each.id == "shear"), None):
        found["V_Ed_kn"] = shear.demand / 1e3
    if bent := stages.get(Deflections):
        found |= {
            "deflection_steel_mm": float(bent.curves.steel.max()),
            "deflection_imposed_mm": float(bent.curves.imposed[0].max()),
            "deflection_total_mm": float(bent.curves.total[0].max()),
            "deflection_after_hardening_mm": float(bent.curves.after_hardening.max()),
        }
    if natural := stages.get(NaturalFrequency):
        found["frequency_hz"] = natural.frequency
    if floor := floor_response(stages):
        found["vibration"] = {
            "f_0_hz": floor.f_0,
            "modal_mass_kg": floor.modal_mass,
            "response_factor": floor.response,
        }
    if limits := stages.get(FireLimits):
        found["fire"] = _fire_values(stages[FireDesign], limits)
    found |= slab_values(stages, checks)
    found["supports"] = _composite_supports(stages) or _bare_supports(stages)
    found |= opening_values(stages)
    if bearings := stages.get(BearingForces):
        found["bearings"] = _bearings(bearings)
    if notches := stages.get(NotchShears):
        found["notches"] = _notches(notches)
    return found


def floor_response(stages: Stages | None) -> FloorResponse | None:
    """The floor's response to walking, if one was found."""
    vibration = stages.get(FloorVibration) if stages else None
    return vibration.response if vibration else None


def _fire_values(design: FireDesign, limits: FireLimits) -> dict[str, float | None]:
    exposure, load, state = design.heated.exposure, design.heated.load, design.state
    found = {
        "theta_cr_c": limits.theta_cr,
        "theta_cr_web_c": limits.theta_cr_web,
        "unprotected_minutes": limits.unprotected_minutes,
    }
    if design.thickness:
        found |= {"thickness_needed_mm": limits.thickness_needed, "thickness_mm": design.thickness}
    found |= {
        "profile_per_m": 1e3 * exposure.profile,
        "box_per_m": 1e3 * exposure.box,
        "web_per_m": 1e3 * exposure.web,
        "k_void": exposure.k_void,
        "psi": load.psi,
        "class": exposure.section_class,
        "M_Ed_knm": load.M_Ed / 1e6,
        "V_Ed_kn": load.V_Ed / 1e3,
        "theta_bottom_c": state.theta.bottom,
        "theta_web_c": state.theta.web,
        "theta_top_c": state.theta.top,
        "V_pl_Rd_kn": state.V_pl / 1e3,
        "V_Rd_kn": state.V_Rd / 1e3,
        "M_Rd_knm": state.governing.M_Rd / 1e6,
    }
    if state.P_Rd:
        found |= {"N_c_kn": state.governing.N_c / 1e3, "P_Rd_kn": min(state.P_Rd.values()) / 1e3}
    return found


def _span_values(spans: SpanResistances, degrees: MinimumDegrees | None) -> dict[str, float]:
    span, section = spans.governing.span, spans.governing.design
    per_row = span.studs.zone_at(section.state.x).per_row
    found = {
        "b_eff_mm": span.flange.width.total,
        "k_deck": span.studs.k[per_row],
        "P_Rd_kn": span.studs.P_Rd[per_row] / 1e3,
        "N_cf_kn": span.N_cf / 1e3,
        "N_c_kn": section.N_c / 1e3,
        "eta": section.eta,
        "M_pl_Rd_knm": span.full.moment / 1e6,
        "M_Rd_knm": section.M_Rd / 1e6,
        "M_Ed_knm": max(0.0, *[each.peak.state.M_Ed for each in spans.spans]) / 1e6,
        "I_imposed_cm4": span.flange.short.I / 1e4,
    }
    if degrees and (degree := degrees.by_span.get(span.segment)):
        found["eta_min"] = degree.eta_min
    return found


def _composite_supports(stages: Stages) -> list[dict[str, float]]:
    supports = stages.get(SupportResistances)
    return [
        {
            "b_eff_mm": at.flange.width.total,
            "M_Ed_knm": max(0.0, at.state.M_Ed) / 1e6,
            "M_shrinkage_knm": at.M_sh / 1e6,
            "M_pl_Rd_knm": at.M_pl / 1e6,
            "M_Rd_knm": at.M_Rd / 1e6,
            "class": at.section_class,
        }
        for at in (supports.sections if supports else ())
    ]


def _bare_supports(stages: Stages) -> list[dict[str, float]]:
    if not (bare := stages.get(BareSteelStage)):
        return []
    beam = stages[ClassifiedBeam]
    return [
        {
            "b_eff_mm": 0.0,
            "M_Ed_knm": max(0.0, state.M_Ed) / 1e6,
            "M_shrinkage_knm": 0.0,
            "M_pl_Rd_knm": beam.M_pl_a / 1e6,
            "M_Rd_knm": steel_resistance(Work(), beam, state.V_Ed, hogging=True) / 1e6,
            "class": beam.classes[True],
        }
        for state in [
            bare.effects.state(beam.layout.supports[n], True) for n in beam.layout.hogging
        ]
    ]


def _bearings(bearings: BearingForces) -> list[dict[str, float]]:
    return [
        {
            "at_m": each.web.place.x / 1e3,
            "F_Ed_kn": max(0.0, each.greatest.R_Ed) / 1e3,
            "F_Rd_kn": each.web.F_Rd / 1e3,
        }
        for each in bearings.forces
        if not each.web.place.run
    ]


def _notches(notches: NotchShears) -> list[dict[str, float]]:
    return [
        {
            "V_Ed_kn": V_Ed / 1e3,
            "V_Rd_kn": end.V_Rd / 1e3,
            "W_el_cm3": end.W / 1e3,
            "M_Ed_knm": V_Ed * end.lever / 1e6,
            "M_Rd_knm": end.bending_resistance(Work(), V_Ed) / 1e6,
            "length_limit_mm": end.longest,
        }
        for end, V_Ed, _ in notches.ends
    ]


def plastic_axis(stages: Stages) -> str | None:
    """Where the steel's plastic neutral axis is at the design section."""
    steel = stages[Layout].steel
    if stages.get(BareSteelStage):
        area = steel.A / 2
    elif spans := stages.get(SpanResistances):
        section, beam = spans.governing.design, spans.governing.span.beam
        if section.block:
            return section.block.place
        area = (beam.N_a - section.N_c) / (2 * beam.f_yd)
    else:
        return None
    if area < 1e-6:
        return "slab"
    return "web" if steel.t_t < steel.depth_of(area) <= steel.h - steel.t_b else "flange"
