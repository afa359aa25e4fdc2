"""The minimum degree of shear connection, by the Eurocode."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ..analysis.effects import NO_MOMENT, Effects
from ..geometry.layout import Segment
from ..geometry.stud_rows import StudLayout
from ..standards import sci_p405 as p405
from ..standards.en1994_1_1_2004 import connection, sections
from ..working.formula import NUMBER
from ..working.record import Record
from ..working.text import Text
from ..working.units import ONE
from ..working.work import DraftWorking, Work
from . import p405_minimum, p405_rules, site_needs
from .classification import ClassifiedBeam
from .connection import rib_width
from .global_analysis import GlobalAnalysis
from .loads import Loading
from .p405_rules import P405Conditions
from .redistribution import DesignEffects
from .sagging import CompositeSpan
from .spans import SpanResistance, SpanResistances

_HEAVY_EQUAL = p405.heavy_minimum.named("η_min,h1")
_SPAN_LENGTH = sections.span_length.using(k=NUMBER)
_EQUAL = connection.equal_minimum.named("η_min,1")


class MinimumDegree(NamedTuple):
    """A span's minimum degree of shear connection, with its clause and its working.

    ``p405`` has the conditions under which P405's rules were used, or None if they were not.
    """

    eta_min: float
    clause: str
    p405: P405Conditions | None
    working: DraftWorking


class MinimumDegrees(Record, frozen=True):
    """The minimum degree of each span that sags, and whose studs may slip."""

    by_span: Mapping[Segment, MinimumDegree]


def minimum_degrees(
    w: Work,
    spans: SpanResistances,
    loading: Loading,
    analysis: GlobalAnalysis,
    design: DesignEffects,
) -> MinimumDegrees:
    """The minimum degrees by the Eurocode, or by P405 where that is chosen and covers the beam."""
    return MinimumDegrees(
        {
            each.span.segment: _minimum(Work(), each, analysis, design.effects, loading)
            for each in spans.spans
            if each.span.ductile
            and (each.span.beam.layout.simple or each.peak.state.M_Ed > NO_MOMENT)
        }
    )


def _minimum(
    w: Work,
    result: SpanResistance,
    structure: GlobalAnalysis,
    effects: Effects,
    loading: Loading,
) -> MinimumDegree:
    span, section = result.span, result.design
    beam, segment = span.beam, span.segment
    wanted = beam.options.min_degree == "P405"
    situation = p405_rules.conditions(w if wanted else Work(), result, structure, effects, loading)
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
        situation = p405_minimum.with_worse_ribs(w, beam, situation)
        eta_min, clause = p405_minimum.minimum(w, situation, beam.layout.length / 1e3), "SCI P405 5"
        on_deck = (site_needs.DECK_UNPROPPED, site_needs.STUDS_FAVOURABLE) if beam.slab.deck else ()
        w.assume(
            Text(
                "For P405, the deck is not propped, and each stud is central in its rib or on the "
                "favourable side."
            ),
            *on_deck,
        )
    elif wanted and situation.level != "normal":
        eta_min = _above_normal_load(w, span, _equivalent_span(w, beam, segment) / 1e3)
    else:
        eta_min = eurocode_minimum(w, span, _equivalent_span(w, beam, segment) / 1e3)
        if situation.level != "normal" and section.eta < 1:
            w.warn(
                Text(
                    "The floor load is above the normal level of SCI P405, which finds the "
                    "Eurocode's minimum degree of connection unsafe there. Consider more studs."
                )
            )
    return MinimumDegree(eta_min, clause, situation if wanted and not outside else None, w.draft())


def _above_normal_load(w: Work, span: CompositeSpan, L_e: float) -> float:
    """Outside P405's scope, under a load for which P405 doubts the Eurocode's rule."""
    beam = span.beam
    w.warn(
        Text(
            "P405 has no rule for this beam under a load above its normal level. The greater of "
            "the Eurocode's minimum and P405's for heavy load is used."
        )
    )
    eurocode, ratio = eurocode_minimum(w, span, L_e, "η_min,EN"), round(beam.steel.flange_ratio, 9)
    if eurocode >= 1:
        return w.given("η_min", eurocode, ONE, p405.minimum_outside_scope.title)
    if ratio == 1:
        heavy = w(p405.heavy_minimum, beam.f_y, L_e)
    else:
        heavy = w(p405.unequal_heavy_minimum, w(_HEAVY_EQUAL, beam.f_y, L_e), ratio)
    return w(p405.minimum_outside_scope, eurocode, heavy)


def _equivalent_span(w: Work, beam: ClassifiedBeam, segment: Segment) -> float:
    ends = (segment.number > 1) + (segment.number < len(beam.spans_m))
    if any(each.cantilever for each in beam.layout.segments):
        w.remark(Text("A cantilever may be short, so for this rule it does not shorten L_e."))
    return w(_SPAN_LENGTH, sections.SPAN_FACTORS[ends], segment.length)


def eurocode_minimum(w: Work, span: CompositeSpan, L_e: float, symbol: str = "η_min") -> float:
    """The Eurocode's minimum degree, with L_e in metres."""
    beam = span.beam
    ratio = round(beam.steel.flange_ratio, 9)
    if ratio == 1:
        line = (
            connection.relaxed_minimum if _relaxed(beam, span.studs) else connection.equal_minimum
        )
        return w(line.named(symbol), beam.f_y, L_e)
    if not beam.annex.partial_with_unequal_flanges:
        return w.given(
            symbol,
            1.0,
            ONE,
            Text("Under {code}, unequal flanges need full connection", code=beam.annex.key),
        )
    if not 1 < ratio <= connection.GREATEST_FLANGE_RATIO:
        why = Text(
            "No rule covers a flange ratio of {ratio:.2f}, so full connection is needed",
            ratio=ratio,
        )
        return w.given(symbol, 1.0, ONE, why, connection.MINIMUM)
    w.given("r_f", ratio, ONE, Text("Area of the bottom flange over that of the top one"))
    equal, unequal = w(_EQUAL, beam.f_y, L_e), w(connection.unequal_minimum, beam.f_y, L_e)
    return w(connection.interpolated_minimum.named(symbol), equal, ratio, unequal)


def _relaxed(beam: ClassifiedBeam, rows: StudLayout) -> bool:
    studs, deck, pitch = rows.inputs, beam.slab.deck, beam.ribs.pitch
    return (
        beam.options.partial_method == "linear"
        and not studs.connector
        and studs.diameter_mm == connection.RELAXED_DIAMETER
        and studs.height_mm >= connection.RELAXED_HEIGHT
        and deck is not None
        and pitch is not None
        and beam.ribs.transverse
        and deck.height_mm <= connection.RELAXED_DECK
        and rib_width(Work(), deck) >= connection.RELAXED_RIB_SHAPE * deck.height_mm
        and all(zone.per_row == 1 and math.isclose(zone.spacing, pitch) for zone in rows.zones)
        and rows.longest_gap < 2 * pitch
    )
