"""What the site must provide for a beam's result to hold.

A step declares a need with the note that relies on it. Inputs that must simply be built as they
were entered are read here, and only when somebody asks.
"""

from collections.abc import Iterator
from operator import attrgetter

from ..geometry.layout import support_name
from ..geometry.slab_span import slab_span
from ..inputs import Beam, Stiffener
from ..stages import site_needs as need
from ..stages.classification import ClassifiedBeam
from ..stages.fire.limits import FireLimits
from ..stages.slab.statements import adds_up_stages
from ..stages.spans import SpanResistances
from ..stages.supports import SupportResistances
from ..working.lines import NoteKind
from ..working.site import SiteNeed
from ..working.text import Notation, Text
from .result import Result

SITE_HEADING = Text("What the site must provide")
FIRE_CHECKS = ("fire_bending", "fire_shear")


def site_needs(result: Result) -> tuple[Text, ...]:
    """A short sentence for each thing that the site must provide, in the order of building."""
    return tuple(each.text for each in needs_of(result))


def other_notes(result: Result, kind: NoteKind) -> list[Text]:
    """The notes of one kind, less those that the site's list says in full."""
    return [note.text for note in result.notes if note.kind is kind and not note.for_site]


def needs_of(result: Result) -> list[SiteNeed]:
    """Each need once, by its topic."""
    beam = result.stages[Beam]
    needs = [
        *(each for note in result.notes for each in note.needs),
        *_steelwork(result, beam),
        *_slab(result, beam),
        *_against_fire(result),
    ]
    return sorted(dict.fromkeys(needs), key=attrgetter("topic"))


def _steelwork(result: Result, beam: Beam) -> Iterator[SiteNeed]:
    layout, built = result.layout, beam.construction
    if built.camber_mm:
        yield need.camber(built.camber_mm)
    flats: dict[Stiffener, list[float]] = {}
    classified = result.stages.get(ClassifiedBeam)
    for opening in classified.layout.large_openings if classified else ():
        if opening.stiffener:
            flats.setdefault(opening.stiffener, []).append(opening.x / 1e3)
    for flat, places in flats.items():
        yield need.opening_stiffeners(flat, beam.section.grade, places)
    lengths: dict[float, list[float]] = {}
    for seat in beam.bearings:
        lengths.setdefault(seat.length_mm, []).append(layout.supports[seat.support - 1] / 1e3)
    for load in beam.loads:
        if load.bearing_mm and load.at_m is not None:
            lengths.setdefault(load.bearing_mm, []).append(load.at_m)
    yield from (need.stiff_bearing(mm, places) for mm, places in lengths.items() if mm)
    for n, reaction in enumerate(result.reactions):
        if reaction.uplift:
            yield need.held_down(support_name(n), reaction.uplift / 1e3)
    if layout.hogging:
        yield need.BOTTOM_FLANGE_HELD
    if built.braces_m:
        yield need.braces(beam)


def _slab(result: Result, beam: Beam) -> Iterator[SiteNeed]:
    slab, composite = beam.slab, result.layout.composite
    if slab.deck and slab.deck.sheet_spans > 1 and slab_span(beam):
        yield need.long_sheets(slab.deck.sheet_spans)
    spans = result.stages.get(SpanResistances)
    unpropped = slab.deck and not slab.deck.props and not result.layout.fully_propped
    if unpropped and spans and adds_up_stages(spans, result.stages.get(SupportResistances)):
        yield need.DECK_UNPROPPED
    if composite and slab.transverse_bars_mm2_per_m:
        yield need.transverse_bars(slab.transverse_bars_mm2_per_m)
    if composite and not slab.deck:
        below = slab.bottom_bars_mm2_per_m
        if below is None and slab.mesh == "below_heads":
            below = slab.transverse_bars_mm2_per_m
        if below:
            yield need.bars_below_heads(below)
        if slab.bottom_bars_level_mm is not None:
            yield need.bottom_bars(slab.bottom_bars_level_mm)
    if slab.compression_bars:
        yield need.compression_bars(slab.compression_bars)
    if beam.construction.pour == "constant_thickness" and not result.layout.fully_propped:
        yield need.EVEN_POUR


def _against_fire(result: Result) -> Iterator[SiteNeed]:
    limits = result.stages.get(FireLimits)
    if not (limits and (found := limits.specification)):
        return
    protection, figure = found.protection, None
    if all(each.passed for each in result.checks if each.id in FIRE_CHECKS):
        value, unit = (found.thickness_mm, "mm") if protection.calculated else (found.limit_c, "°C")
        figure = Notation("{value} {unit}", value=value, unit=unit)
    yield need.fire_protection(found.minutes, protection.kind, protection.name, figure)
