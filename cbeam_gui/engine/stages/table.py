"""Every stage, by the record that it gives. One is worked when something first needs it."""

from functools import cache

from . import chapters
from .bare_steel import bare_steel_stage
from .classification import classified_beam
from .composite_section import composite_sections
from .conditions import (
    bare,
    carries_wet_concrete,
    composite,
    composite_in_hogging,
    has_bearings,
    has_floor,
    has_notches,
    has_openings,
    in_fire,
)
from .connection import stud_resistance
from .construction import bare_analysis, construction_stage
from .deck_sag import deck_sag
from .deflections import deflections, slip_degrees
from .dynamics import natural_frequency
from .fire.design import fire_design
from .fire.exposure import fire_exposure
from .fire.limits import fire_limits
from .fire.load import fire_load
from .fire.web import fire_web
from .floor_response import floor_vibration
from .global_analysis import global_analysis
from .loads import characteristic_loads, slab_over_beam
from .minimum_degree import minimum_degrees
from .openings.situation import opening_situations
from .openings.softening import softening
from .openings.web import web_results
from .reactions import support_reactions
from .redistribution import design_effects
from .slab.casting import deck_casting, slab_pour
from .slab.composite import composite_slab
from .slab.guards import slab_guards
from .slab_inputs import has_composite_slab, has_deck_figures, has_deck_stiffness
from .span_sections import span_sections
from .spans import span_resistances
from .steel import steel_properties
from .step import Stage, Step
from .support_yield import service_analysis
from .supports import support_resistances
from .u_frame import u_frame
from .web.bearing_forces import bearing_forces
from .web.bearings import bearing_resistances
from .web.notches import notch_shears, notched_ends

_STAGES = (
    Stage(steel_properties, chapters.MATERIALS),
    Stage(characteristic_loads, chapters.LOADS),
    Stage(slab_over_beam, chapters.LOADS),
    Stage(classified_beam, chapters.CONSTRUCTION),
    Stage(bare_analysis, chapters.CONSTRUCTION),
    Stage(construction_stage, chapters.CONSTRUCTION, carries_wet_concrete),
    Stage(composite_sections, chapters.COMPOSITE_SECTION, composite),
    Stage(u_frame, chapters.COMPOSITE_SECTION, composite_in_hogging),
    Stage(global_analysis, chapters.ANALYSIS),
    Stage(design_effects, chapters.ANALYSIS),
    Stage(support_reactions, chapters.ANALYSIS),
    Stage(stud_resistance, chapters.STUDS, composite),
    Stage(bare_steel_stage, chapters.ULTIMATE, bare),
    Stage(support_resistances, chapters.ULTIMATE, composite_in_hogging),
    Stage(span_sections, chapters.ULTIMATE, composite),
    Stage(span_resistances, chapters.ULTIMATE, composite),
    Stage(minimum_degrees, chapters.ULTIMATE, composite),
    Stage(bearing_resistances, chapters.WEB, has_bearings),
    Stage(bearing_forces, chapters.WEB, has_bearings),
    Stage(notched_ends, chapters.WEB, has_notches),
    Stage(notch_shears, chapters.WEB, has_notches),
    Stage(opening_situations, chapters.OPENINGS, has_openings),
    Stage(web_results, chapters.OPENINGS, has_openings),
    Stage(softening, chapters.BEFORE_DEFLECTIONS),
    Stage(service_analysis, chapters.BEFORE_DEFLECTIONS),
    Stage(slip_degrees, chapters.BEFORE_DEFLECTIONS),
    Stage(deflections, chapters.BEFORE_DEFLECTIONS),
    Stage(natural_frequency, chapters.SERVICE),
    Stage(floor_vibration, chapters.VIBRATION, has_floor),
    Stage(slab_guards, chapters.SLAB),
    Stage(deck_sag, chapters.SLAB, has_deck_figures),
    Stage(slab_pour, chapters.SLAB, has_deck_figures),
    Stage(deck_casting, chapters.SLAB, has_deck_stiffness),
    Stage(composite_slab, chapters.SLAB, has_composite_slab),
    Stage(fire_exposure, chapters.FIRE, in_fire),
    Stage(fire_load, chapters.FIRE, in_fire),
    Stage(fire_web, chapters.FIRE, in_fire),
    Stage(fire_design, chapters.FIRE, in_fire),
    Stage(fire_limits, chapters.FIRE, in_fire),
)
STAGES = {stage.gives: stage for stage in _STAGES}


@cache
def inputs_of(step: Step) -> frozenset[type]:
    """The records of inputs that a step reads, directly or through stages."""
    found = (inputs_of(STAGES[each]) if each in STAGES else {each} for each in step.records)
    return frozenset[type]().union(*found)
