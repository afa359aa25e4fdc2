"""The minimum degree of shear connection, by the Eurocode."""

import math
from typing import NamedTuple

from ..analysis.actions import AppliedLoad
from ..analysis.effects import Effects
from ..checks.bending import more_studs
from ..checks.stud_detailing import longest_gap
from ..geometry.layout import Segment
from ..geometry.titles import titled
from ..standards import sci_p405 as p405
from ..standards.en1994_1_1_2004 import connection, sections
from ..working.text import Text
from ..working.units import ONE
from ..working.work import Work
from . import p405_rules
from .connection import rib_width
from .global_analysis import GlobalAnalysis
from .p405_rules import P405Conditions
from .spans import SpanResistance
from .steel import ClassifiedBeam

_HEAVY_EQUAL = p405.heavy_minimum.named("η_min,h1")
_EQUAL = connection.equal_minimum.named("η_min,1")


class MinimumDegree(NamedTuple):
    """``p405`` is the situation in which its rules were used, or None if they were not."""

    eta_min: float
    p405: P405Conditions | None


def check_degree(
    w: Work,
    result: SpanResistance,
    structure: GlobalAnalysis,
    effects: Effects,
    loads: tuple[AppliedLoad, ...],
) -> MinimumDegree:
    span, section = result.span, result.design
    basis, segment = span.basis, span.segment
    title = Text("Degree of connection")
    w.part(title)
    wanted = basis.beam.options.min_degree == "P405"
    situation = p405_rules.conditions(w if wanted else Work(), result, structure, effects, loads)
    outside = p405_rules.outside_scope(result, situation) if wanted else []
    if outside:
        text = Text(
            "P405 does not cover this beam, so the Eurocode's rule is used: {why}.",
            why=tuple(outside),
        )
        w.remark(text, p405.SCOPE)
        w.warn(text)
    clause = connection.MINIMUM
    if wanted and not outside:
        eta_min, clause = p405_rules.minimum(w, situation, basis.layout.length / 1e3), "SCI P405 5"
        w.assume(
            Text(
                "For P405, the deck is not propped, and each stud is central in its rib or on the "
                "favourable side."
            )
        )
    elif wanted and situation.level != "normal":
        eta_min = _above_normal_load(w, basis, _equivalent_span(w, basis, segment) / 1e3)
    else:
        eta_min = eurocode_minimum(w, basis, _equivalent_span(w, basis, segment) / 1e3)
        if situation.level != "normal" and section.eta < 1:
            w.warn(
                Text(
                    "The floor load is above the normal level of SCI P405, which finds the "
                    "Eurocode's minimum degree of connection unsafe there. Consider more studs."
                )
            )
    x = section.state.x
    w.check(
        "degree_of_connection",
        titled(title, basis, segment),
        clause,
        ("η_min", "η"),
        eta_min,
        section.eta,
        ONE,
        advice=lambda: more_studs(span, x, eta_min * span.N_cf),
        at=x,
    )
    return MinimumDegree(eta_min, situation if wanted and not outside else None)


def _above_normal_load(w: Work, basis: ClassifiedBeam, L_e: float) -> float:
    """Outside P405's scope, under a load for which P405 doubts the Eurocode's rule."""
    w.warn(
        Text(
            "P405 has no rule for this beam under a load above its normal level. The greater of "
            "the Eurocode's minimum and P405's for heavy load is used."
        )
    )
    eurocode, ratio = eurocode_minimum(w, basis, L_e), round(basis.steel.flange_ratio, 9)
    if eurocode >= 1:
        return eurocode
    if ratio == 1:
        heavy = w(p405.heavy_minimum, basis.f_y, L_e)
    else:
        heavy = w(p405.unequal_heavy_minimum, w(_HEAVY_EQUAL, basis.f_y, L_e), ratio)
    return w(p405.minimum_outside_scope, eurocode, heavy)


def _equivalent_span(w: Work, basis: ClassifiedBeam, segment: Segment) -> float:
    ends = (segment.number > 1) + (segment.number < len(basis.beam.spans_m))
    if basis.beam.cantilever_left_m or basis.beam.cantilever_right_m:
        w.remark(Text("A cantilever may be short, so for this rule it does not shorten L_e."))
    return w(sections.span_length, sections.SPAN_FACTORS[ends], segment.length)


def eurocode_minimum(w: Work, basis: ClassifiedBeam, L_e: float) -> float:
    """With L_e in metres. Each rule reaches 1 at the span where the code says that it does."""
    ratio = round(basis.steel.flange_ratio, 9)
    if ratio == 1:
        found = w(connection.equal_minimum, basis.f_y, L_e)
        return w(connection.relaxed_minimum, basis.f_y, L_e) if _relaxed(basis) else found
    if basis.beam.code == "SIA":
        return w.given("η_min", 1.0, ONE, Text("Under SIA, unequal flanges need full connection"))
    if not 1 < ratio <= 3:
        why = Text(
            "No rule covers a flange ratio of {ratio:.2f}, so full connection is needed",
            ratio=ratio,
        )
        return w.given("η_min", 1.0, ONE, why, connection.MINIMUM)
    w.given("r_f", ratio, ONE, Text("Area of the bottom flange over that of the top one"))
    equal, unequal = w(_EQUAL, basis.f_y, L_e), w(connection.unequal_minimum, basis.f_y, L_e)
    return w(connection.interpolated_minimum, equal, ratio, unequal)


def _relaxed(basis: ClassifiedBeam) -> bool:
    beam = basis.beam
    studs, deck = beam.studs, beam.slab.deck
    return (
        beam.options.partial_method == "linear"
        and not studs.connector
        and studs.diameter_mm == 19
        and studs.height_mm >= 76
        and deck is not None
        and deck.ribs == "transverse"
        and deck.height_mm <= 60
        and rib_width(Work(), deck) >= 2 * deck.height_mm
        and all(
            zone.per_row == 1 and math.isclose(zone.spacing, deck.pitch_mm)
            for zone in basis.layout.zones
        )
        and longest_gap(basis) < 2 * deck.pitch_mm
    )
