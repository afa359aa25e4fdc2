"""Changing the steel section and the deck."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from ..inputs import Beam, Deck, Dimensions, Parent, Plates, Section
from ..inputs.declared import NO_FIGURES
from ..inputs.spec import fields, get, put
from .sizes import concrete_flange

DECK_PROFILE = (
    "shape height_mm stiffener_mm pitch_mm trough_top_mm trough_bottom_mm thickness_mm".split()
)
_DECK_USE = ("ribs", "welding", "reinforces", "end_distance_mm")
_DECK_SUPPORT = ("sheet_spans", "props")
_TABLE_SPAN = ("slab", "deck", "declared", "table_span_m")
_TABULATED_FOR = (
    ("slab", "depth_mm"),
    ("slab", "concrete"),
    ("slab", "density_kg_m3"),
    ("slab", "deck", "sheet_spans"),
)


class Products(NamedTuple):
    """The rolled sections, by designation, and the decks that come with the program."""

    sections: Mapping[str, Dimensions]
    decks: Sequence[Deck]


def altered_deck(deck: Deck, presets: Sequence[Deck], *, reshaped: bool) -> Deck:
    """The deck after a change to its profile, which costs it a preset's name and its figures."""
    deck = replace(deck, declared=NO_FIGURES)
    if any(deck.name == preset.name for preset in presets):
        deck = replace(deck, name="")
    widths = (deck.trough_top_mm, deck.trough_bottom_mm)
    if reshaped and min(widths) > 0:
        top, bottom = sorted(widths, reverse=deck.shape == "trapezoidal")
        deck = replace(deck, trough_top_mm=top, trough_bottom_mm=bottom)
    return deck


def with_deck(old: Beam, deck: Deck | None) -> Beam:
    """The beam with another deck, laid as the last one was, in a slab deep enough to hold it.

    The deck brings its own maker's figures, and any spans and props that it was kept with.
    """
    if deck and old.slab.deck:
        unstated = (key for key in _DECK_SUPPORT if getattr(deck, key) == fields(Deck)[key].default)
        deck = replace(
            deck, **{key: getattr(old.slab.deck, key) for key in (*_DECK_USE, *unstated)}
        )
    beam = put(old, ("slab", "deck"), deck)
    before, after = concrete_flange(old), concrete_flange(beam)
    if before is not None and after is not None and after < 1 <= before:
        return put(beam, ("slab", "depth_mm"), beam.slab.depth_mm + before - after)
    return beam


def with_fitting_table(old: Beam, beam: Beam) -> Beam:
    """The beam without its maker's tabulated span, if that was for the old one's other slab."""
    if get(beam, _TABLE_SPAN) is None or all(
        get(old, at) == get(beam, at) for at in _TABULATED_FOR
    ):
        return beam
    return put(beam, _TABLE_SPAN, None)


def same_product(one: Deck, other: Deck) -> bool:
    """Whether two decks have one name and one profile, however they are laid."""
    return all(getattr(one, key) == getattr(other, key) for key in ("name", *DECK_PROFILE))


def by_name(sections: Iterable[Section | Parent]) -> dict[str, Dimensions]:
    """The dimensions of the rolled ones among these sections, by designation."""
    return {s.designation: s.dimensions for s in sections if s.designation and s.dimensions}


def welded(beam: Beam) -> Beam:
    """The beam with plates the size of its rolled or cellular section."""
    section = beam.section
    halves = section.cellular.parents if section.cellular else (section, section)
    d, lower = (each.dimensions for each in halves)
    if d is None or lower is None:
        return beam
    plates = Plates(
        depth_mm=section.depth_mm or d.depth_mm,
        web_mm=max(d.web_mm, lower.web_mm),
        top_width_mm=d.width_mm,
        top_thickness_mm=d.flange_mm,
        bottom_width_mm=lower.width_mm,
        bottom_thickness_mm=lower.flange_mm,
    )
    return replace(beam, section=Section(grade=beam.section.grade, plates=plates))


def rolled(beam: Beam, sections: Mapping[str, Dimensions]) -> Beam:
    """The beam with the rolled section that is nearest to its plates, or with its top parent.

    A cellular beam's cells go with its cutting.
    """
    if cut := beam.section.cellular:
        name, sizes = cut.top.designation, cut.top.dimensions
        whole = Section(grade=beam.section.grade, designation=name, dimensions=sizes)
        return replace(beam, section=whole, cells=())
    p = beam.section.plates
    if p is None:
        return beam
    plates = (p.depth_mm, p.top_width_mm, p.top_thickness_mm)
    depth, width, flange = plates if min(plates) > 0 else (400.0, 180.0, 13.5)

    def distance(name: str) -> float:
        d = sections[name]
        return abs(d.depth_mm - depth) + abs(d.width_mm - width) + abs(d.flange_mm - flange)

    nearest = min(sections, key=distance)
    section = Section(grade=beam.section.grade, designation=nearest, dimensions=sections[nearest])
    return replace(beam, section=section)
