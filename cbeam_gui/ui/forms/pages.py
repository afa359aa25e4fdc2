"""Which inputs each tab shows, in what order, and when."""

from typing import NamedTuple

from ...engine.inputs import Beam, Connector, Vibration
from ...engine.inputs.validation import beam_problems
from ...engine.layout import lay_out
from ...engine.text import Text
from .. import edits, holes
from ..sizing.commands import FewestStuds
from .entries import every, field, fold, heading, offer, optional, remark, some
from .form import Entry, only, only_or_set
from .holes import CellRuns, Openings
from .lists import Loads, Spans, Zones
from .products import DeckChoice, SectionChoice


class Page(NamedTuple):
    title: Text
    entries: tuple[Entry, ...]


def _hogging(beam: Beam) -> bool:
    return not beam.simple


def _composite(beam: Beam) -> bool:
    return bool(beam.studs.zones)


def _pairs(beam: Beam) -> bool:
    return any(zone.per_row == 2 for zone in beam.studs.zones)


def _on_props(beam: Beam) -> bool:
    return beam.construction.props not in (0, "full")


def _level_unpropped(beam: Beam) -> bool:
    return beam.construction.pour == "to_level" and not beam.construction.props


def _swiss(beam: Beam) -> bool:
    return beam.code == "SIA"


def _eurocode(beam: Beam) -> bool:
    return not _swiss(beam)


def _staged(beam: Beam) -> bool:
    """Simplified creep does not cover storage, so category E is staged whatever is chosen."""
    options = beam.options
    staged = options.creep == "staged" or options.imposed_category == "E"
    return _composite(beam) and _eurocode(beam) and staged


def _creep_matters(beam: Beam) -> bool:
    """A bare beam does not creep, but its sheet lists any creep value that was given."""
    given = (beam.options.creep_coefficient, beam.options.long_term_share)
    return _composite(beam) or given != (None, None)


def _staged_for_storage(beam: Beam) -> Text | None:
    if _staged(beam) and beam.options.creep == "simplified":
        return Text("Simplified creep does not cover storage, so staged creep is used.")
    return None


def _sheet_counts(beam: Beam) -> str:
    return beam.slab.deck.reinforces if beam.slab.deck else "no"


def _off_pitch(beam: Beam) -> Text | None:
    if edits.studs_in_ribs(beam) is beam:
        return None
    return Text(
        "⚠ The studs do not fall in the ribs, which are {pitch} mm apart.",
        pitch=edits.rib_pitch(beam),
    )


def _stud_count(beam: Beam) -> Text | None:
    if not beam.studs.zones:
        return Text("With no zone, the steel beam acts alone.")
    if beam_problems(beam):
        return Text("A zone holds as many whole rows as fit, centred in it.")
    return Text("{n} in all. Each zone's rows are centred in it.", n=lay_out(beam).stud_count)


def _self_weight(beam: Beam) -> Text:
    if beam.options.auto_self_weight:
        return Text("Loads are characteristic. The steel and the slab are added for you.")
    return Text("Loads are characteristic. Enter the weights of the steel and the slab too.")


def _properties(beam: Beam) -> Text:
    if beam_problems(beam):
        return Text("The properties follow once every input is valid.")
    steel = lay_out(beam).steel
    return Text(
        "{mass:.1f} kg/m;  A = {area:.1f} cm²\nI_y = {inertia:.0f} cm⁴;  W_pl = {modulus:.0f} cm³",
        mass=steel.kg_per_m,
        area=steel.A / 1e2,
        inertia=steel.I_y / 1e4,
        modulus=steel.W_pl / 1e3,
    )


def _composite_span(beam: Beam) -> bool:
    return beam.simple and _composite(beam)


def _no_room(beam: Beam) -> Text | None:
    if not beam.simple:
        return Text("Openings are covered only in a simple span.")
    if beam.cells and not beam_problems(beam) and holes.with_opening(beam) is None:
        return Text("For another opening, first shorten a run of cells.")
    return None


def _needs_a_composite_span(beam: Beam) -> Text | None:
    return None if _composite_span(beam) else Text("Both need a simple span with studs.")


_SUPPORT_BARS = tuple(only(_hogging, *optional("slab.support_bars", edits.usual_bars)))
_INTO_RIBS = offer(_off_pitch, Text("Space the studs to the ribs"), edits.studs_in_ribs)

_BEAM = (
    field("name", wide=True),
    field("code", wide=True),
    heading(Text("Spans")),
    Entry(Spans, (Spans.path,)),
    field("cantilever_left_m"),
    field("cantilever_right_m"),
    *_SUPPORT_BARS,
    heading(Text("Neighbours")),
    field("left.to", Text("To the left")),
    field("left.distance_m"),
    field("right.to", Text("To the right")),
    field("right.distance_m"),
    field("load_width_m"),
    heading(Text("Construction")),
    field("construction.props"),
    *only(_on_props, field("construction.props_restrain")),
    field("construction.camber_mm"),
    fold(
        Text("Restraints and pouring"),
        field("construction.restraints_m"),
        *only_or_set(_hogging, field("construction.braces_m")),
        field("construction.pour"),
        *only(_level_unpropped, field("construction.support_sag_mm")),
    ),
)

_SECTION = (
    field("section.grade"),
    Entry(SectionChoice),
    *every("section.plates"),
    remark(_properties),
    fold(
        Text("Name and dimensions"),
        *only(lambda beam: not beam.section.plates, field("section.designation", Text("Name"))),
        *every("section.dimensions"),
        counted=False,
    ),
)

_SLAB = (
    *some("slab", "depth_mm concrete"),
    *only(lambda beam: beam.slab.lightweight, field("slab.density_kg_m3")),
    heading(Text("Deck")),
    Entry(DeckChoice),
    _INTO_RIBS,
    *some("slab.deck", "ribs welding"),
    fold(
        Text("Deck profile"),
        *some("slab.deck", "name shape height_mm stiffener_mm pitch_mm"),
        *some("slab.deck", "trough_top_mm trough_bottom_mm thickness_mm weight_kn_m2"),
        counted=False,
    ),
    heading(Text("Reinforcement")),
    *some("slab", "transverse_bars_mm2_per_m mesh"),
    *_SUPPORT_BARS,
    fold(
        Text("More reinforcement"),
        *only(
            lambda beam: not beam.slab.deck,
            *some("slab", "bottom_bars_mm2_per_m bottom_bars_level_mm"),
        ),
        field("slab.deck.reinforces", Text("Deck as transverse bars")),
        *only(lambda beam: _sheet_counts(beam) != "no", field("slab.deck.yield_mpa")),
        *only(lambda beam: _sheet_counts(beam) == "anchored", field("slab.deck.end_distance_mm")),
        *optional("slab.compression_bars", edits.usual_bars),
    ),
    fold(
        Text("Weight"),
        *some("slab", "weight_kn_m2 dry_kn_m3 wet_extra_kn_m3 deck_sag_mm"),
    ),
)

_STUDS = (
    *some("studs", "diameter_mm height_mm"),
    *only(_pairs, field("studs.gauge_mm")),
    heading(Text("Zones")),
    Entry(Zones, (Zones.path,)),
    _INTO_RIBS,
    remark(_stud_count),
    Entry(FewestStuds),
    fold(
        Text("Strength and other connectors"),
        *only(lambda beam: not beam.studs.connector, field("studs.fu_mpa")),
        *optional("studs.connector", lambda _: Connector(resistance_kn=20.0)),
    ),
)

_LOADS = (
    field("options.imposed_category"),
    field("options.auto_self_weight"),
    remark(_self_weight),
    Entry(Loads, (Loads.path,)),
)

_DESIGN = (
    heading(Text("Ultimate limit state")),
    *only_or_set(_eurocode, field("options.combination")),
    field("options.wet_concrete"),
    field("options.resistance"),
    *only(_composite, *some("options", "partial_method min_degree")),
    *only_or_set(_swiss, field("options.effective_width")),
    *only(_swiss, field("options.k_E")),
    *only(
        _hogging,
        heading(Text("Over the supports")),
        *some("options", "global_analysis redistribution_percent"),
        *some("options", "crack_width_mm four_or_more_beams"),
    ),
    *only(
        _creep_matters,
        heading(Text("Creep and shrinkage")),
        *only(_eurocode, field("options.creep")),
        remark(_staged_for_storage),
        *only(_staged, *some("options", "humidity_percent loading_age_days")),
        *only_or_set(_staged, field("options.creep_coefficient")),
        *only_or_set(lambda beam: _staged(beam) or _swiss(beam), field("options.long_term_share")),
        *only(_composite, field("options.shrinkage")),
    ),
    heading(Text("Overrides")),
    fold(Text("Limits in service"), *every("options.limits")),
    fold(Text("Partial factors"), *every("options.factors")),
    fold(Text("Other"), field("options.modular_ratio"), *only(_pairs, field("options.k_mod"))),
    heading(Text("Automatic sizing")),
    field("locked"),
)

_EXTRAS = (
    heading(Text("Web openings")),
    *only(lambda beam: beam.simple or beam.openings, Entry(Openings, (Openings.path,))),
    *only(lambda beam: beam.simple or beam.cells, Entry(CellRuns, (CellRuns.path,))),
    remark(_no_room),
    heading(Text("Slip and vibration")),
    remark(_needs_a_composite_span),
    *only(
        lambda beam: _composite_span(beam) or beam.options.slip_analysis,
        field("options.slip_analysis"),
    ),
    *only(
        lambda beam: beam.options.slip_analysis,
        field("studs.stiffness_kn_mm", Text("Stiffness of one stud")),
    ),
    *only(
        lambda beam: _composite_span(beam) or beam.vibration,
        *optional("vibration", lambda _: Vibration()),
    ),
)

PAGES = (
    Page(Text("Beam"), _BEAM),
    Page(Text("Section"), _SECTION),
    Page(Text("Slab"), _SLAB),
    Page(Text("Studs"), _STUDS),
    Page(Text("Loads"), _LOADS),
    Page(Text("Design"), _DESIGN),
    Page(Text("Extras"), _EXTRAS),
)
