"""The ordered table of checks.

It is worked from top to bottom, until a rule is found not to cover the beam. A record that stands
in it by itself is worked at that point, whether or not a check needs it. An id may have a row for
each kind of beam or rule.
"""

from ..geometry.layout import Layout
from ..geometry.stud_rows import StudLayout
from ..inputs import Beam
from ..stages.bare_steel import BareSteelStage
from ..stages.chapters import (
    ANALYSIS,
    BEFORE_DEFLECTIONS,
    CONSTRUCTION,
    FIRE,
    MATERIALS,
    OPENINGS,
    SERVICE,
    SLAB,
    STUDS,
    ULTIMATE,
    VIBRATION,
    WEB,
)
from ..stages.classification import ClassifiedBeam
from ..stages.composite_section import CompositeSections
from ..stages.conditions import (
    always,
    bare,
    carries_wet_concrete,
    composite,
    composite_in_hogging,
    has_bearings,
    has_floor,
    has_notches,
    has_openings,
    has_queries,
    in_fire,
)
from ..stages.connection import Connection
from ..stages.construction import ConstructionStage
from ..stages.deck_sag import DeckSag
from ..stages.deflections import Camber, Deflections
from ..stages.dynamics import NaturalFrequency
from ..stages.entered_loads import LoadInputs
from ..stages.fire.design import FireDesign
from ..stages.fire.exposure import FireExposure
from ..stages.fire.limits import FireLimits
from ..stages.floor_response import FloorVibration
from ..stages.global_analysis import GlobalAnalysis
from ..stages.late_limits import refuse_details, refuse_unknown_sag
from ..stages.loads import Loading
from ..stages.minimum_degree import MinimumDegrees
from ..stages.openings.web import WebResults
from ..stages.plan_statements import refuse_queries
from ..stages.reactions import Reactions
from ..stages.redistribution import DesignEffects
from ..stages.slab.casting import DeckCasting, SlabPour
from ..stages.slab.composite import CompositeSlab
from ..stages.slab.guards import SlabGuards
from ..stages.slab.statements import refuse_elastic_under_props, state_not_shown
from ..stages.slab_inputs import (
    SlabInputs,
    has_composite_slab,
    has_deck_props,
    has_deck_stiffness,
    has_deck_table,
    slab_is_checked,
)
from ..stages.span_sections import SpanSections
from ..stages.spans import SpanResistances
from ..stages.statements import EnteredBeam, state_choices
from ..stages.steel import SteelBeam
from ..stages.support_yield import ServiceAnalysis
from ..stages.supports import SupportResistances
from ..stages.u_frame import UFrame
from ..stages.web.bearing_forces import BearingForces
from ..stages.web.notches import NotchShears
from ..working.lines import Note, NoteKind
from . import subjects
from .bending import composite_bending
from .construction_deflection import construction_deflection, limited_in_construction
from .cracking import cracking_control
from .deck_bending import deck_bending
from .deck_crippling import deck_crippling
from .deck_deflection import deck_deflection
from .deck_shear import deck_shear
from .deck_span import tabulated_span
from .deflection_after_hardening import deflection_after_hardening, limited_after_hardening
from .deflection_imposed import imposed_deflection
from .deflection_total import total_deflection
from .degree_of_connection import degree_of_connection
from .fire_bending import fire_bending
from .fire_shear import fire_shear
from .floor_vibration import walking_vibration
from .frequency import least_frequency
from .hogging_bending import hogging_bending
from .hogging_buckling import hogging_buckling
from .hogging_connection import hogging_connection
from .longitudinal_shear import span_longitudinal_shear, support_longitudinal_shear
from .notch import notched_end
from .rows import Check, Report
from .service_stress import service_stress
from .shear import construction_shear, vertical_shear
from .shear_flow import span_shear_flow, support_shear_flow
from .slab_bending import slab_bending
from .slab_longitudinal_shear import slab_longitudinal_shear
from .slab_shear import slab_shear
from .steel_bending import bare_hogging, bare_sagging, construction_bending
from .steel_buckling import bare_buckling, construction_buckling
from .stiffener import has_stiffeners, stiffener_anchorage
from .stud_detailing import studs_under_slab
from .web_bearing import web_bearing
from .web_interaction import bare_interaction, composite_interaction, construction_interaction
from .web_openings import web_openings
from .web_posts import web_posts

Row = Report | type

TABLE: tuple[Row, ...] = (
    Report(chapter=MATERIALS, needs=(EnteredBeam, Beam, Layout), applies=always, run=state_choices),
    SlabGuards,
    SteelBeam,
    Loading,
    ClassifiedBeam,
    Check(
        id="construction_bending",
        chapter=CONSTRUCTION,
        needs=(ConstructionStage,),
        applies=carries_wet_concrete,
        run=construction_bending,
    ),
    Check(
        id="construction_shear",
        chapter=CONSTRUCTION,
        needs=(ClassifiedBeam, ConstructionStage),
        applies=carries_wet_concrete,
        run=construction_shear,
    ),
    Check(
        id="construction_buckling",
        chapter=CONSTRUCTION,
        needs=(ClassifiedBeam, ConstructionStage),
        applies=carries_wet_concrete,
        run=construction_buckling,
    ),
    CompositeSections,
    UFrame,
    Reactions,
    Report(chapter=ANALYSIS, needs=(LoadInputs,), applies=always, run=refuse_unknown_sag),
    Connection,
    Check(
        id="stud_detailing",
        chapter=STUDS,
        needs=(ClassifiedBeam, StudLayout),
        applies=composite,
        run=studs_under_slab,
    ),
    Check(
        id="hogging_bending",
        chapter=ULTIMATE,
        needs=(ClassifiedBeam, SupportResistances),
        applies=composite_in_hogging,
        run=hogging_bending,
    ),
    Check(
        id="hogging_buckling",
        chapter=ULTIMATE,
        needs=(UFrame, DesignEffects, SupportResistances),
        applies=composite_in_hogging,
        run=hogging_buckling,
    ),
    Check(
        id="hogging_connection",
        chapter=ULTIMATE,
        needs=(ClassifiedBeam, Connection, SupportResistances),
        applies=composite_in_hogging,
        run=hogging_connection,
    ),
    Check(
        id="hogging_connection",
        chapter=ULTIMATE,
        needs=(ClassifiedBeam, Connection, DesignEffects, SupportResistances),
        applies=composite_in_hogging,
        run=support_shear_flow,
    ),
    Check(
        id="longitudinal_shear",
        chapter=ULTIMATE,
        needs=(ClassifiedBeam, CompositeSections, Connection, SupportResistances),
        applies=composite_in_hogging,
        run=support_longitudinal_shear,
    ),
    Check(
        id="cracking",
        chapter=ULTIMATE,
        needs=(ClassifiedBeam, GlobalAnalysis, SupportResistances),
        applies=composite_in_hogging,
        run=cracking_control,
    ),
    Check(
        id="bending",
        chapter=ULTIMATE,
        needs=(SpanResistances, DesignEffects),
        applies=composite,
        run=composite_bending,
    ),
    Check(
        id="degree_of_connection",
        chapter=ULTIMATE,
        needs=(SpanResistances, DesignEffects),
        applies=composite,
        run=span_shear_flow,
    ),
    Check(
        id="degree_of_connection",
        chapter=ULTIMATE,
        needs=(SpanResistances, MinimumDegrees),
        applies=composite,
        run=degree_of_connection,
    ),
    Check(
        id="longitudinal_shear",
        chapter=ULTIMATE,
        needs=(SpanResistances,),
        applies=composite,
        run=span_longitudinal_shear,
    ),
    Check(id="bending", chapter=ULTIMATE, needs=(BareSteelStage,), applies=bare, run=bare_sagging),
    Check(
        id="hogging_bending",
        chapter=ULTIMATE,
        needs=(BareSteelStage,),
        applies=bare,
        run=bare_hogging,
    ),
    Check(
        id="shear",
        chapter=ULTIMATE,
        needs=(ClassifiedBeam, DesignEffects),
        applies=always,
        run=vertical_shear,
    ),
    Check(
        id="buckling",
        chapter=ULTIMATE,
        needs=(ClassifiedBeam, BareSteelStage),
        applies=bare,
        run=bare_buckling,
    ),
    Check(
        id="opening", chapter=OPENINGS, needs=(WebResults,), applies=has_openings, run=web_openings
    ),
    Check(
        id="web_post", chapter=OPENINGS, needs=(WebResults,), applies=has_openings, run=web_posts
    ),
    Check(
        id="stiffener",
        chapter=OPENINGS,
        needs=(ClassifiedBeam,),
        applies=has_stiffeners,
        run=stiffener_anchorage,
    ),
    Report(
        chapter=BEFORE_DEFLECTIONS,
        needs=(ClassifiedBeam, Camber),
        applies=always,
        run=refuse_details,
    ),
    Check(
        id="deflection_imposed",
        chapter=SERVICE,
        needs=(Deflections,),
        applies=always,
        run=imposed_deflection,
    ),
    Check(
        id="deflection_total",
        chapter=SERVICE,
        needs=(Deflections, Camber),
        applies=always,
        run=total_deflection,
    ),
    Check(
        id="deflection_after_hardening",
        chapter=SERVICE,
        needs=(Deflections, Camber),
        applies=limited_after_hardening,
        run=deflection_after_hardening,
        covers=(subjects.CLADDING,),
    ),
    Report(
        chapter=SERVICE,
        needs=(Deflections, Camber),
        applies=lambda beam: not limited_after_hardening(beam),
        run=deflection_after_hardening,
    ),
    Check(
        id="construction_deflection",
        chapter=SERVICE,
        needs=(Deflections, Camber),
        applies=limited_in_construction,
        run=construction_deflection,
    ),
    Check(
        id="frequency",
        chapter=SERVICE,
        needs=(ClassifiedBeam, NaturalFrequency),
        applies=always,
        run=least_frequency,
    ),
    Check(
        id="service_stress",
        chapter=SERVICE,
        needs=(
            ClassifiedBeam,
            Loading,
            ServiceAnalysis,
            CompositeSections | None,
            SpanSections | None,
        ),
        applies=always,
        run=service_stress,
    ),
    Check(
        id="web_bearing", chapter=WEB, needs=(BearingForces,), applies=has_bearings, run=web_bearing
    ),
    Check(
        id="web_interaction",
        chapter=WEB,
        needs=(ClassifiedBeam, BearingForces, ConstructionStage),
        applies=lambda beam: has_bearings(beam) and carries_wet_concrete(beam),
        run=construction_interaction,
    ),
    Check(
        id="web_interaction",
        chapter=WEB,
        needs=(ClassifiedBeam, BearingForces, DesignEffects),
        applies=lambda beam: has_bearings(beam) and bare(beam),
        run=bare_interaction,
    ),
    Check(
        id="web_interaction",
        chapter=WEB,
        needs=(
            ClassifiedBeam,
            BearingForces,
            CompositeSections,
            GlobalAnalysis,
            DesignEffects,
            SpanResistances,
            SupportResistances | None,
        ),
        applies=lambda beam: has_bearings(beam) and composite(beam),
        run=composite_interaction,
    ),
    Check(id="notch", chapter=WEB, needs=(NotchShears,), applies=has_notches, run=notched_end),
    Check(
        id="vibration",
        chapter=VIBRATION,
        needs=(FloorVibration,),
        applies=has_floor,
        run=walking_vibration,
        covers=(subjects.FLOOR_VIBRATION,),
    ),
    Check(
        id="deck_bending",
        chapter=SLAB,
        needs=(SlabInputs, DeckCasting),
        applies=has_deck_stiffness,
        run=deck_bending,
    ),
    Check(
        id="deck_shear",
        chapter=SLAB,
        needs=(SlabInputs, DeckCasting),
        applies=has_deck_stiffness,
        run=deck_shear,
    ),
    Check(
        id="deck_crippling",
        chapter=SLAB,
        needs=(SlabInputs, DeckCasting),
        applies=has_deck_stiffness,
        run=deck_crippling,
    ),
    Check(
        id="deck_span",
        chapter=SLAB,
        needs=(SlabInputs,),
        applies=has_deck_table,
        run=tabulated_span,
    ),
    Check(
        id="deck_deflection",
        chapter=SLAB,
        needs=(SlabInputs, DeckSag, DeckCasting),
        applies=has_deck_stiffness,
        run=deck_deflection,
    ),
    Check(
        id="slab_bending",
        chapter=SLAB,
        needs=(SlabInputs, CompositeSlab),
        applies=has_composite_slab,
        run=slab_bending,
    ),
    Check(
        id="slab_longitudinal_shear",
        chapter=SLAB,
        needs=(SlabInputs, CompositeSlab),
        applies=has_composite_slab,
        run=slab_longitudinal_shear,
    ),
    Check(
        id="slab_shear",
        chapter=SLAB,
        needs=(SlabInputs, CompositeSlab),
        applies=has_composite_slab,
        run=slab_shear,
    ),
    Report(
        chapter=SLAB,
        needs=(SlabInputs, DeckSag | None, SlabPour | None, DeckCasting | None),
        applies=slab_is_checked,
        run=state_not_shown,
    ),
    Report(
        chapter=ULTIMATE,
        needs=(SpanResistances, SupportResistances | None),
        applies=has_deck_props,
        run=refuse_elastic_under_props,
    ),
    FireExposure,  # after every cold check, since those are still made where fire is not covered
    Check(id="fire_shear", chapter=FIRE, needs=(FireDesign,), applies=in_fire, run=fire_shear),
    Check(
        id="fire_bending",
        chapter=FIRE,
        needs=(FireDesign,),
        applies=in_fire,
        run=fire_bending,
        covers=(subjects.FIRE,),
    ),
    FireLimits,
    Report(chapter=MATERIALS, needs=(Beam,), applies=has_queries, run=refuse_queries),
)
FOR_VERDICT = tuple(row for row in TABLE if row is not FireLimits)
"""Without the searches that only inform, which a candidate in sizing does not need."""
CHECKS = tuple(row for row in TABLE if isinstance(row, Check))

_COVERED_BY = {
    subject: [row for row in CHECKS if subject in row.covers] for subject in subjects.SUBJECTS
}


def not_checked(beam: Beam) -> list[Note]:
    """A note for each subject that concerns the beam, and that none of its checks covers."""
    return [
        Note(NoteKind.NOT_CHECKED, subject.text)
        for subject, rows in _COVERED_BY.items()
        if subject.concerns(beam) and not (rows and any(row.applies(beam) for row in rows))
    ]
