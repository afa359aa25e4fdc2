"""Which inputs each tab shows, and in what order.

An input's declaration says when it shows. One that is not named here follows the input that is
declared before it.
"""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ....engine import edits
from ....engine.geometry.layout import lay_out
from ....engine.geometry.validation import beam_problems
from ....engine.inputs import Beam, Connector
from ....engine.inputs.conditions import STAGED_CREEP
from ....engine.inputs.declared import NO_FIGURES
from ....engine.working.text import Text
from ....project.neighbours import unrestrained_joints, with_joints_restrained
from ...model import field_text
from ...model.floor_pick import FloorPick
from .entries import (
    custom,
    every,
    field,
    fold,
    heading,
    of_floor,
    offer,
    only,
    optional,
    remark,
    some,
)
from .fewest_studs import FewestStuds
from .fire_summary import FIRE_SUMMARY
from .floor_inputs import FloorLoads, FloorNumber, GroupChoice, NameEditor, Switch, of_member
from .floor_warnings import IntoRibs, Unfollowed, off_pitch, unfollowed
from .form import FormEntry
from .from_plan import LoadFacts, PlaceFacts
from .lists import LoadList, SpanList, ZoneList
from .openings import CellRunList, OpeningList
from .placement import completed
from .products import DeckChoice, SectionChoice
from .web import BearingList, NotchList


class InputPage(NamedTuple):
    """The title and the entries of one input tab."""

    title: Text
    entries: tuple[FormEntry, ...]


def _staged_for_storage(beam: Beam) -> Text | None:
    if STAGED_CREEP.holds(beam, beam.options) and beam.options.creep == "simplified":
        return Text("Simplified creep does not cover storage, so staged creep is used.")
    return None


def _off_pitch(beam: Beam) -> Text | None:
    if edits.studs_in_ribs(beam) is beam:
        return None
    return Text(
        "⚠ The studs do not fall in the ribs, which are {pitch} mm apart.",
        pitch=edits.rib_pitch(beam),
    )


def _profile_clears_figures(beam: Beam) -> Text | None:
    if not beam.slab.deck or beam.slab.deck.declared == NO_FIGURES:
        return None
    return Text("⚠ Changing the profile clears the maker's figures, which are for this one.")


def _about_figures(beam: Beam) -> Text | None:
    if not beam.slab.deck:
        return None
    return Text("From the maker's data sheet. A check that lacks a figure is not shown.")


def _about_table(beam: Beam) -> Text | None:
    if not (beam.slab.deck and beam.slab.deck.declared.table_span_m):
        return None
    return Text(
        "The tabulated span must be for this slab. Changing its depth, its concrete or the bays "
        "under one sheet clears it."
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


def _no_room(beam: Beam) -> Text | None:
    if beam.cells and not beam_problems(beam) and edits.with_opening(beam) is None:
        return Text("For another opening, first shorten a run of cells.")
    return None


def _bearings(beam: Beam) -> Text:
    return Text(
        "Add one where the bottom flange sits on a support, with no stiffener. A point load takes "
        "its bearing length on the Loads tab."
    )


def _needs_a_composite_span(beam: Beam) -> Text | None:
    if beam.simple and beam.studs.zones:
        return None
    return Text("Vibration and slip need a simple span with studs.")


def _joints(beam: Beam) -> Text | None:
    if not (places := unrestrained_joints(beam)):
        return None
    return Text(
        "Beams bear on this one at {places} m. They restrain it if their joints hold it against "
        "twist before the pour.",
        places=field_text.spell(places),
    )


def _single(pick: FloorPick | None) -> bool:
    return pick is None


def _placed(pick: FloorPick | None) -> bool:
    """Whether the beam in the form has its real spans."""
    return pick is None or (of_member(pick) and pick.sound is not None)


def _unfollowed(*key: str) -> FormEntry:
    return of_floor(partial(Unfollowed, key=key), partial(unfollowed, key))


_SUPPORT_BARS = tuple(optional("slab.support_bars", edits.usual_bars))
_INTO_RIBS = (
    only(_single, offer(_off_pitch, Text("Space the studs to the ribs"), edits.studs_in_ribs)),
    of_floor(IntoRibs, off_pitch),
)

_BEAM = (
    field("name", wide=True),
    of_floor(NameEditor, bool, ("name",)),
    of_floor(GroupChoice, of_member),
    field("code", wide=True),
    heading(Text("From the plan")),
    of_floor(PlaceFacts, of_member),
    heading(Text("Spans")),
    custom(SpanList, SpanList.path),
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
    field("construction.props_restrain"),
    field("construction.camber_mm"),
    of_floor(partial(Switch, key=("members_restrain",))),
    only(
        _single,
        offer(_joints, Text("Use them as restraints"), with_joints_restrained, tone=""),
    ),
    fold(
        Text("Restraints and pouring"),
        field("construction.restraints_m"),
        field("construction.braces_m"),
        field("construction.pour"),
        field("construction.support_sag_mm"),
    ),
)


def _parent(half: str, label: Text) -> tuple[FormEntry, ...]:
    group = f"section.cellular.{half}"
    return field(f"{group}.designation", label), *every(f"{group}.dimensions")


_SECTION = (
    _unfollowed("section"),
    field("section.grade"),
    replace(custom(SectionChoice), paths=(("section", "cellular", "depth_mm"),)),
    *every("section.plates"),
    remark(_properties),
    fold(
        Text("Name and dimensions"),
        field("section.designation", Text("Name")),
        *every("section.dimensions"),
        *_parent("top", Text("Top parent")),
        *_parent("bottom", Text("Bottom parent")),
        counted=False,
    ),
)

_SLAB = (
    *some("slab", "depth_mm concrete"),
    field("slab.density_kg_m3"),
    heading(Text("Deck")),
    custom(DeckChoice),
    *_INTO_RIBS,
    *some("slab.deck", "ribs welding sheet_spans props"),
    of_floor(partial(FloorNumber, path=("deck_angle_deg",))),
    of_floor(partial(FloorNumber, path=("deck_span_limit_m",))),
    fold(
        Text("Deck profile"),
        remark(_profile_clears_figures, "warning"),
        *some("slab.deck", "name shape height_mm stiffener_mm pitch_mm"),
        *some("slab.deck", "trough_top_mm trough_bottom_mm thickness_mm weight_kn_m2"),
        counted=False,
    ),
    fold(
        Text("Maker's figures"),
        remark(_about_figures),
        *every("slab.deck.declared"),
        field("slab.deck.yield_mpa"),
    ),
    remark(_about_table),
    heading(Text("Reinforcement")),
    *some("slab", "transverse_bars_mm2_per_m mesh"),
    *_SUPPORT_BARS,
    fold(
        Text("More reinforcement"),
        *some("slab", "bottom_bars_mm2_per_m bottom_bars_level_mm"),
        field("slab.deck.reinforces", Text("Deck as transverse bars")),
        field("slab.deck.end_distance_mm"),
        *optional("slab.compression_bars", edits.usual_bars),
    ),
    fold(
        Text("Weight"),
        *some("slab", "weight_kn_m2 dry_kn_m3 wet_extra_kn_m3 deck_sag_mm"),
    ),
)

_STUDS = (
    *some("studs", "diameter_mm height_mm"),
    field("studs.gauge_mm"),
    heading(Text("Zones")),
    _unfollowed("studs", "zones"),
    custom(ZoneList, ZoneList.path),
    *_INTO_RIBS,
    only(_placed, remark(_stud_count)),
    custom(FewestStuds),
    fold(
        Text("Strength and other connectors"),
        field("studs.fu_mpa"),
        *optional("studs.connector", lambda _: Connector(resistance_kn=20.0)),
    ),
)

_LOADS = (
    field("options.imposed_category"),
    field("options.auto_self_weight"),
    of_floor(partial(Switch, key=("reduce_imposed",))),
    remark(_self_weight),
    custom(LoadList, LoadList.path),
    heading(Text("From the plan")),
    of_floor(LoadFacts, of_member),
    heading(Text("The floor's loads")),
    of_floor(FloorLoads, lambda pick: pick and not of_member(pick)),
)

_DESIGN = (
    heading(Text("Fire")),
    *optional("fire", edits.usual_fire),
    *optional("fire.protection", edits.usual_protection),
    FIRE_SUMMARY,
    heading(Text("Ultimate limit state")),
    field("options.combination"),
    field("options.wet_concrete"),
    field("options.resistance"),
    *some("options", "partial_method min_degree"),
    field("options.effective_width"),
    field("options.k_E"),
    heading(Text("Over the supports")),
    *some("options", "global_analysis redistribution_percent"),
    *some("options", "crack_width_mm four_or_more_beams"),
    heading(Text("Creep and shrinkage")),
    field("options.creep"),
    remark(_staged_for_storage),
    *some("options", "humidity_percent loading_age_days"),
    field("options.creep_coefficient"),
    field("options.long_term_share"),
    field("options.shrinkage"),
    heading(Text("Floor vibration and slip")),
    remark(_needs_a_composite_span),
    *optional("vibration"),
    field("options.slip_analysis"),
    field("studs.stiffness_kn_mm", Text("Stiffness of one stud")),
    heading(Text("Overrides")),
    fold(Text("Limits in service"), *every("options.limits")),
    fold(Text("Partial factors"), *every("options.factors")),
    fold(Text("Other"), field("options.modular_ratio"), field("options.k_mod")),
    heading(Text("Automatic sizing")),
    field("locked"),
    field("may_be_propped"),
)

_WEB = (
    heading(Text("Web openings")),
    custom(OpeningList, OpeningList.path),
    custom(CellRunList, CellRunList.path),
    remark(_no_room),
    field("end_setback_mm"),
    heading(Text("Notched ends")),
    custom(NotchList, NotchList.path),
    heading(Text("Bearings")),
    custom(BearingList, BearingList.path),
    remark(_bearings),
)

_TABS = {
    Text("Beam"): _BEAM,
    Text("Section"): _SECTION,
    Text("Slab"): _SLAB,
    Text("Studs"): _STUDS,
    Text("Loads"): _LOADS,
    Text("Design"): _DESIGN,
    Text("Web"): _WEB,
}
PICKED = (
    ("section", "dimensions"),
    ("section", "plates"),
    ("section", "cellular"),
    ("section", "cellular", "top", "dimensions"),
    ("section", "cellular", "bottom"),
    ("section", "cellular", "bottom", "dimensions"),
    ("slab", "deck"),
)
"""The groups that the choice of a section or a deck adds and removes."""
PAGES = tuple(map(InputPage, _TABS, completed(list(_TABS.values()), PICKED)))
