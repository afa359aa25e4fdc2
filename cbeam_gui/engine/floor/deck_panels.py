"""What the members' results say of each panel's deck."""

from ..calculation.result import Result
from ..geometry.slab_span import exceeds
from ..inputs.inheritance import unplaced_beam
from ..stages.slab.figures import lacking_in_bending
from ..stages.slab.guards import SlabGuards
from ..stages.slab_inputs import SlabInputs
from ..standards.slab_conventions import typical_deck_span
from .results import FloorResult

_COMPOSITE_SLAB = {"slab_bending", "slab_longitudinal_shear", "slab_shear"}
_DECK = {"deck_bending", "deck_shear", "deck_crippling", "deck_span", "deck_deflection"}


def _distinct(found: FloorResult) -> dict[int, Result]:
    outcomes = ((n, found.outcomes[n]) for n in set(found.twins))
    return {n: each for n, each in outcomes if isinstance(each, Result)}


def checked_panels(found: FloorResult) -> set[int]:
    """Those along a member that shows all three checks of the composite slab."""
    ids = {n: {each.id for each in result.checks} for n, result in _distinct(found).items()}
    shown = {n for n in ids if ids[n] >= _COMPOSITE_SLAB}
    members = zip(found.take_down.members, found.twins, strict=True)
    return {panel for framed, twin in members if twin in shown for panel in framed.panels}


def has_panels_between_walls(found: FloorResult) -> bool:
    """Whether the ribs of some panel end on no member, so that none guards or checks its slab."""
    members = found.take_down.members
    reached = {panel for each in members if each.ribs != "parallel" for panel in each.panels}
    return len(reached) < len(found.take_down.panels)


def panels_short_of_props(found: FloorResult) -> frozenset[int]:
    """Those in which the deck fails a check, or spans beyond its guard with none to clear it.

    A member speaks for its longest panel, and clears them all. Any other panel has the guard.
    """
    slab, panels = unplaced_beam(found.floor.inputs, found.floor.code).slab, found.take_down.panels
    if not (deck := slab.deck):
        return frozenset()
    states = {n: _deck_state(result) for n, result in _distinct(found).items()}
    short, cleared = set[int](), set[int]()
    for framed, twin in zip(found.take_down.members, found.twins, strict=True):
        if state := states.get(twin):
            span, overtaxed = state
            if overtaxed:
                short.update(
                    n for n in framed.panels if not exceeds(span, 1e3 * panels[n].deck_span_m)
                )
            else:
                cleared.update(framed.panels)
    typical = typical_deck_span(deck.height_mm, deck.thickness_mm, slab.depth_mm)
    longest = typical * ((deck.props or 0) + 1)
    long = {n for n, panel in enumerate(panels) if exceeds(1e3 * panel.deck_span_m, longest)}
    return frozenset(short | (long - cleared))


def _deck_state(result: Result) -> tuple[float, bool] | None:
    """The slab's span, and whether that is too long for the deck."""
    span, guards = result.stages[SlabInputs].span, result.stages.get(SlabGuards)
    if not (span and guards):
        return None
    fails = any(each.id in _DECK and not each.passed for each in result.checks)
    return span.length, fails or guards.long_deck


def deck_checked(found: FloorResult) -> bool:
    """Whether every panel is along a member that shows the deck to span under wet concrete."""
    shown = {n for n, result in _distinct(found).items() if _shows_deck(result)}
    members = zip(found.take_down.members, found.twins, strict=True)
    panels = {panel for framed, twin in members if twin in shown for panel in framed.panels}
    return len(panels) == len(found.take_down.panels)


def _shows_deck(result: Result) -> bool:
    """By the maker's table of spans, or by all the figures that its bending needs."""
    given = result.stages[SlabInputs]
    if not (given.span and any(each.id in _DECK for each in result.checks)):
        return False
    deck, span = given.spanning
    return bool(deck.declared.table_span_m or not lacking_in_bending(deck.declared, span))
