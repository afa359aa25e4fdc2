"""Changes to one beam, with what must follow from them for the beam to stay valid."""

from collections.abc import Iterable
from math import isclose
from typing import Any

from msgspec.structs import replace

from ..engine.inputs import Bars, Beam, Deck, Dimensions, Load, Plates, Section, Zone
from ..engine.inputs.spec import Path, get, put
from ..project import catalogue

_LIGHTWEIGHT_DENSITY = 1800.0
_USUAL_SPAN = 9.0
_SOLID_SLAB_SPACING = 200.0
_DECK_PRODUCT = (
    "shape height_mm stiffener_mm pitch_mm trough_top_mm trough_bottom_mm thickness_mm".split()
)
_DECK_USE = ("ribs", "welding", "reinforces", "end_distance_mm")


def numeric(*values: object) -> bool:
    """Whether none of these is half-typed text."""
    return all(isinstance(value, int | float) for value in values)


def length(beam: Beam) -> float | None:
    parts = (beam.cantilever_left_m, *beam.spans_m, beam.cantilever_right_m)
    return round(beam.length_m, 6) if numeric(*parts) else None


def set_input(old: Beam, path: Path, value: Any) -> Beam:
    """The beam with one input changed, and those that hang on it."""
    if get(old, path) == value:
        return old
    beam = put(old, path, value)
    match path:
        case ("code",):
            options = replace(beam.options, min_degree="P405" if value == "UK" else "EN")
            return replace(beam, options=replace(options, effective_width="EN"))
        case ("spans_m" | "cantilever_left_m" | "cantilever_right_m", *_):
            return _follow_spans(old, beam)
        case ("slab", "concrete") if beam.slab.lightweight != old.slab.lightweight:
            density = _LIGHTWEIGHT_DENSITY if beam.slab.lightweight else None
            return put(beam, ("slab", "density_kg_m3"), density)
        case ("slab", "deck", key) if key in _DECK_PRODUCT and beam.slab.deck:
            return put(beam, ("slab", "deck"), _altered_deck(beam.slab.deck, key == "shape"))
        case ("section", "dimensions", _) if beam.section.designation in catalogue.sections():
            return put(beam, ("section", "designation"), f"{beam.section.designation}*")
    return beam


def _follow_spans(old: Beam, beam: Beam) -> Beam:
    before, after = length(old), length(beam)
    if after is None:
        return beam
    for index, zone in enumerate(beam.studs.zones):
        if zone.to_m is not None and zone.to_m == before:
            beam = put(beam, ("studs", "zones", index, "to_m"), after)
    if old.simple and not beam.simple and beam.studs.zones and not beam.slab.support_bars:
        return put(beam, ("slab", "support_bars"), usual_bars(beam))
    if beam.simple and not old.simple:
        return put(beam, ("slab", "support_bars"), None)
    return beam


def _altered_deck(deck: Deck, reshaped: bool) -> Deck:
    """A preset that has been altered is no longer that preset."""
    if any(deck.name == preset.name for preset in catalogue.deck_presets()):
        deck = replace(deck, name="")
    widths = (deck.trough_top_mm, deck.trough_bottom_mm)
    if reshaped and numeric(*widths):
        top, bottom = sorted(widths, reverse=deck.shape == "trapezoidal")
        deck = replace(deck, trough_top_mm=top, trough_bottom_mm=bottom)
    return deck


def _flange(beam: Beam) -> float | None:
    deck = beam.slab.deck
    taken = (deck.height_mm, deck.stiffener_mm) if deck else ()
    return beam.slab.depth_mm - sum(taken) if numeric(beam.slab.depth_mm, *taken) else None


def usual_bars(beam: Beam) -> Bars:
    """12 mm bars at 100 mm, inside the concrete flange."""
    depth = min(35.0, max(10.0, (_flange(beam) or 70.0) / 2))
    return Bars(mm2_per_m=1131.0, bar_mm=12.0, depth_mm=depth)


def with_deck(old: Beam, deck: Deck | None) -> Beam:
    """Another deck, laid as the last one was, in a slab that is deep enough to hold it."""
    if deck and old.slab.deck:
        deck = replace(deck, **{key: getattr(old.slab.deck, key) for key in _DECK_USE})
    beam = put(old, ("slab", "deck"), deck)
    before, after = _flange(old), _flange(beam)
    if before is not None and after is not None and after < 1 <= before:
        return put(beam, ("slab", "depth_mm"), beam.slab.depth_mm + before - after)
    return beam


def same_product(one: Deck, other: Deck) -> bool:
    return all(getattr(one, key) == getattr(other, key) for key in ("name", *_DECK_PRODUCT))


def rib_pitch(beam: Beam) -> float | None:
    """The pitch of ribs that cross the beam, and so set where studs can stand."""
    deck = beam.slab.deck
    if deck and deck.ribs == "transverse" and numeric(deck.pitch_mm) and deck.pitch_mm > 0:
        return deck.pitch_mm
    return None


def studs_in_ribs(beam: Beam) -> Beam:
    """Each zone at the nearest whole number of pitches."""
    pitch = rib_pitch(beam)
    for index, zone in enumerate(beam.studs.zones):
        if pitch and numeric(zone.spacing_mm):
            spacing = pitch * max(1, round(zone.spacing_mm / pitch))
            if not isclose(spacing, zone.spacing_mm):
                beam = put(beam, ("studs", "zones", index, "spacing_mm"), spacing)
    return beam


def by_name(sections: Iterable[Section]) -> dict[str, Dimensions]:
    """The dimensions of those that are rolled."""
    return {s.designation: s.dimensions for s in sections if s.designation and s.dimensions}


def welded(beam: Beam) -> Beam:
    """Plates the size of the rolled section."""
    d = beam.section.dimensions
    if d is None:
        return beam
    plates = Plates(
        depth_mm=d.depth_mm,
        web_mm=d.web_mm,
        top_width_mm=d.width_mm,
        top_thickness_mm=d.flange_mm,
        bottom_width_mm=d.width_mm,
        bottom_thickness_mm=d.flange_mm,
    )
    return replace(beam, section=Section(grade=beam.section.grade, plates=plates))


def rolled(beam: Beam) -> Beam:
    """The catalogue section that is nearest to the plates."""
    p = beam.section.plates
    if p is None:
        return beam
    sizes = (p.depth_mm, p.top_width_mm, p.top_thickness_mm)
    depth, width, flange = sizes if numeric(*sizes) else (400.0, 180.0, 13.5)

    def distance(name: str) -> float:
        d = catalogue.sections()[name]
        return abs(d.depth_mm - depth) + abs(d.width_mm - width) + abs(d.flange_mm - flange)

    nearest = min(catalogue.sections(), key=distance)
    return replace(beam, section=catalogue.rolled(nearest, beam.section.grade))


def add_span(beam: Beam) -> Beam:
    return set_input(beam, ("spans_m",), beam.spans_m + (beam.spans_m[-1:] or (_USUAL_SPAN,)))


def add_zone(beam: Beam) -> Beam:
    """A zone on the length that has none at the right, or on half of the last zone."""
    zones, end = beam.studs.zones, length(beam)
    if not zones:
        zones = (Zone(spacing_mm=rib_pitch(beam) or _SOLID_SLAB_SPACING),)
        return put(beam, ("studs", "zones"), zones)
    last = zones[-1]
    if end is None or not numeric(last.from_m, last.to_m or 0):
        added: tuple[Zone, ...] = (last, last)
    elif last.to_m is not None and last.to_m < end:
        added = (last, replace(last, from_m=last.to_m, to_m=None))
    else:
        cut = round((last.from_m + end) / 2, 3)
        added = (replace(last, to_m=cut), replace(last, from_m=cut))
    return put(beam, ("studs", "zones"), zones[:-1] + added)


def remove_item(beam: Beam, path: Path, index: int) -> Beam:
    """Remove a span, a zone or a load. A zone's neighbour takes over its length."""
    items = list(get(beam, path))
    gone = items.pop(index)
    if isinstance(gone, Zone):
        if index and items[index - 1].to_m == gone.from_m:
            items[index - 1] = replace(items[index - 1], to_m=gone.to_m)
        elif index < len(items) and items[index].from_m == gone.to_m:
            items[index] = replace(items[index], from_m=gone.from_m)
    return set_input(beam, path, tuple(items))


def middle(beam: Beam) -> float:
    """The middle of the first span, where a new point load starts."""
    sizes = (beam.cantilever_left_m, next(iter(beam.spans_m), 0.0))
    return round(sizes[0] + sizes[1] / 2, 3) if numeric(*sizes) else 0.0


def add_load(beam: Beam, load: Load) -> Beam:
    return replace(beam, loads=(*beam.loads, load))


def loaded_twice(beam: Beam) -> bool:
    """Whether it takes other beams' reactions, and by default the floor that they carry too."""
    return beam.load_width_m is None and any(load.from_beam is not None for load in beam.loads)


def as_primary(beam: Beam) -> Beam:
    """The floor reaches the beam through other beams alone, so a deck runs along it."""
    beam = replace(
        beam, load_width_m=0.0, loads=tuple(load for load in beam.loads if load.kn_m2 is None)
    )
    return put(beam, ("slab", "deck", "ribs"), "parallel") if beam.slab.deck else beam


def load_kind(load: Load) -> str:
    """The key that holds the load's size."""
    keys = ("from_beam", "kn", "kn_m")
    return next((key for key in keys if getattr(load, key) is not None), "kn_m2")


def change_load_kind(beam: Beam, index: int, kind: str) -> Beam:
    """The same number as an area, line or point load."""
    load = beam.loads[index]
    if kind == load_kind(load):
        return beam
    size: dict[str, Any] = {kind: getattr(load, load_kind(load))}
    place = {"at_m": middle(beam)} if kind == "kn" else {"from_m": load.from_m, "to_m": load.to_m}
    return put(beam, ("loads", index), Load(action=load.action, label=load.label, **size | place))
