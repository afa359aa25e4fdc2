"""Changing one input, together with those that depend on it."""

from typing import Any

from msgspec.structs import replace

from ..annexes.table import annex_of
from ..inputs import Beam, Zone
from ..inputs.spec import Path, get, put
from .products import DECK_PROFILE, Products, altered_deck, with_fitting_table
from .reinforcement import usual_bars
from .sizes import length
from .web import bearings_follow

_LIGHTWEIGHT_DENSITY = 1800.0
_USUAL_SPAN = 9.0


def set_input(old: Beam, path: Path, value: Any, products: Products) -> Beam:
    """The beam with one input changed, and those that depend on it."""
    if get(old, path) == value:
        return old
    beam = put(old, path, value)
    if path[0] == "slab" and path != ("slab", "deck"):
        beam = with_fitting_table(old, beam)
    match path:
        case ("code",):
            options = replace(beam.options, min_degree=annex_of(beam).usual_min_degree)
            return replace(beam, options=replace(options, effective_width="EN"))
        case ("spans_m" | "cantilever_left_m" | "cantilever_right_m", *_):
            return _follow_spans(old, beam)
        case ("slab", "concrete") if beam.slab.lightweight != old.slab.lightweight:
            density = _LIGHTWEIGHT_DENSITY if beam.slab.lightweight else None
            return put(beam, ("slab", "density_kg_m3"), density)
        case ("slab", "deck", key) if key in DECK_PROFILE and beam.slab.deck:
            deck = altered_deck(beam.slab.deck, products.decks, reshaped=key == "shape")
            return put(beam, ("slab", "deck"), deck)
        case ("fire", "protection", "kind") if beam.fire and beam.fire.protection:
            return put(beam, path[:2], beam.fire.protection.of_its_kind())
        case ("section", "dimensions", _) if beam.section.designation in products.sections:
            return put(beam, ("section", "designation"), f"{beam.section.designation}*")
        case ("section", "cellular", half, "dimensions", _):
            named = ("section", "cellular", half, "designation")
            if (name := get(beam, named)) in products.sections:
                return put(beam, named, f"{name}*")
    return beam


def _follow_spans(old: Beam, beam: Beam, removed: int | None = None) -> Beam:
    beam = bearings_follow(old, beam, removed)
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


def add_span(beam: Beam) -> Beam:
    """The beam with its last span repeated."""
    spans = beam.spans_m + (beam.spans_m[-1:] or (_USUAL_SPAN,))
    return _follow_spans(beam, replace(beam, spans_m=spans))


def remove_item(beam: Beam, path: Path, index: int) -> Beam:
    """The beam without one item of a list. A zone's neighbour takes over its length."""
    items = list(get(beam, path))
    gone = items.pop(index)
    if isinstance(gone, Zone):
        if index and items[index - 1].to_m == gone.from_m:
            items[index - 1] = replace(items[index - 1], to_m=gone.to_m)
        elif index < len(items) and items[index].from_m == gone.to_m:
            items[index] = replace(items[index], from_m=gone.from_m)
    shorter = put(beam, path, tuple(items))
    return _follow_spans(beam, shorter, index) if path == ("spans_m",) else shorter
