"""What the deck's and the slab's stages read of a beam, and the beams that they apply to."""

from collections.abc import Sequence
from typing import NamedTuple

from ..annexes.annex import Annex
from ..annexes.table import annex_of
from ..geometry.ribs import rib_layout
from ..geometry.slab_span import BeyondScope, SlabSpan, beyond_scope, overhang, slab_span
from ..inputs import Beam, Deck, DeclaredFigures, Load, Options, Slab
from ..inputs.declared import NO_FIGURES
from ..inputs.in_plan import AreaLoads, PanelsAlong


class SlabInputs(NamedTuple):
    """The slab beside a beam. ``loads`` are in N/mm², and ``ways`` are those of its ribs."""

    annex: Annex
    slab: Slab
    options: Options
    ways: tuple[str, ...]
    span: SlabSpan | None
    overhang: float
    beyond: BeyondScope
    loads: AreaLoads
    concentrated: bool

    @property
    def spanning(self) -> tuple[Deck, SlabSpan]:
        """The deck and its span, where it is known to have one."""
        assert self.slab.deck and self.span
        return self.slab.deck, self.span

    @property
    def declared(self) -> DeclaredFigures:
        return self.slab.deck.declared if self.slab.deck else NO_FIGURES


def slab_inputs(beam: Beam) -> SlabInputs:
    """The record of a valid beam."""
    span, panels = slab_span(beam), beam.plan.panels if beam.plan else PanelsAlong()
    loads = _greatest_sums(beam.loads) if span and not beam.plan else panels.loads
    return SlabInputs(
        annex_of(beam),
        beam.slab,
        beam.options,
        rib_layout(beam).ways,
        span,
        overhang(beam),
        beyond_scope(beam, span),
        AreaLoads(*[1e-3 * each for each in loads]),
        panels.concentrated,
    )


def _greatest_sums(loads: Sequence[Load]) -> AreaLoads:
    """A sum is greatest where one of its loads starts."""
    areas = [(load.from_m or 0.0, load) for load in loads if load.kn_m2]
    sums = dict.fromkeys(AreaLoads._fields, 0.0)
    for x, action in {(start + 1e-9, str(load.action)) for start, load in areas}:
        there = [
            load.kn_m2 or 0.0
            for start, load in areas
            if load.action == action and start < x and (load.to_m is None or x < load.to_m)
        ]
        sums[action] = max(sums[action], sum(there))
    return AreaLoads(**sums)


def slab_is_checked(beam: Beam) -> bool:
    """A beam whose slab spans on its deck, within the guards."""
    return (span := slab_span(beam)) is not None and not any(beyond_scope(beam, span))


def has_deck_figures(beam: Beam) -> bool:
    """Such a beam, with any of the maker's figures."""
    deck = beam.slab.deck
    return deck is not None and deck.declared != NO_FIGURES and slab_is_checked(beam)


def has_deck_stiffness(beam: Beam) -> bool:
    """Such a beam, with the figure that the deck's analysis needs."""
    deck = beam.slab.deck
    return bool(deck and deck.declared.inertia_cm4_per_m) and slab_is_checked(beam)


def has_deck_table(beam: Beam) -> bool:
    """Such a beam, with the span of the maker's table."""
    deck = beam.slab.deck
    return bool(deck and deck.declared.table_span_m) and slab_is_checked(beam)


def has_composite_slab(beam: Beam) -> bool:
    """Such a beam, with the figures that every check of the composite slab needs."""
    deck = beam.slab.deck
    given = deck and deck.declared.area_mm2_per_m and deck.declared.centroid_mm
    return bool(given) and slab_is_checked(beam)


def has_deck_props(beam: Beam) -> bool:
    """A composite beam that is not propped throughout, under a propped deck."""
    deck = beam.slab.deck
    return bool(deck and deck.props and beam.studs.zones) and beam.construction.props != "full"
