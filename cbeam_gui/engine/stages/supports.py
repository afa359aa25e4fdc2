"""The section that governs at each hogging support, and the lengths that go with it."""

from collections.abc import Iterator
from typing import NamedTuple

from ..analysis.effects import NO_MOMENT, Effects
from ..geometry.layout import BeamGeometry, Segment
from ..working.record import Record
from ..working.work import DraftWorking, Work, utilisation
from . import chapters
from .classification import ClassifiedBeam
from .composite_section import CompositeSections
from .design_forces import design_moment
from .global_analysis import GlobalAnalysis
from .hogging import HoggingSection, bare_overhang, hogging_resistance, shrinkage_moment
from .redistribution import DesignEffects

Extent = tuple[float, float]


class SupportRegion(NamedTuple):
    """One hogging support.

    ``studded`` runs between the greatest sagging moments on its two sides, or to a tip.
    ``hogging`` is the part of that which some pattern hogs, and ``anchored`` the same within the
    whole of both spans. It is not ``reinforced`` where the bare steel carries a short overhang.
    """

    section: HoggingSection
    working: DraftWorking
    reinforced: bool
    studded: Extent
    hogging: Extent
    anchored: Extent


class SupportResistances(Record, frozen=True):
    """Every hogging support of a composite beam, from the left."""

    regions: tuple[SupportRegion, ...]

    @property
    def sections(self) -> list[HoggingSection]:
        return [each.section for each in self.regions]

    def each_reinforced(self, w: Work, layout: BeamGeometry) -> Iterator[SupportRegion]:
        """Those whose slab takes part, with the working turned to each one's chapter."""
        for region in self.regions:
            if region.reinforced:
                w.chapter(chapters.of_support(layout, region.section.flange.support))
                yield region


def support_resistances(
    w: Work,
    beam: ClassifiedBeam,
    sections: CompositeSections,
    analysis: GlobalAnalysis,
    design: DesignEffects,
) -> SupportResistances:
    """The resistance in hogging at each support, under the combination that is worst for it."""
    layout, effects, regions = beam.layout, design.effects, []
    for flange in sections.supports:
        first, M_sh = effects.state(flange.x, True), shrinkage_moment(analysis, flange.x)
        tried = []
        for state in (first, *effects.other_states(first)):
            draft = Work()
            design_moment(draft, effects, state)
            at = hogging_resistance(draft, beam, sections.concrete, flange, state, M_sh)
            tried.append((at, draft.draft()))
        left, right = layout.beside(flange.x)
        ends = (_far_end(effects, left, 0.0), _far_end(effects, right, layout.length))
        regions.append(
            SupportRegion(
                *max(tried, key=lambda each: utilisation(each[0].M_Ed, each[0].M_Rd)),
                not bare_overhang(beam, flange),
                ends,
                _hogging_length(effects, flange.x, ends),
                _hogging_length(effects, flange.x, (left.start, right.end)),
            )
        )
    return SupportResistances(tuple(regions))


def _far_end(effects: Effects, segment: Segment, tip: float) -> float:
    return tip if segment.cantilever else effects.peak(segment)


def _hogging_length(effects: Effects, x: float, limits: tuple[float, float]) -> tuple[float, float]:
    """How far to each side of a support some pattern hogs, within the limits."""
    places, clear = effects.mesh.x, effects.low > -NO_MOMENT
    before, after = places[clear & (places < x - 1)], places[clear & (places > x + 1)]
    return float(before.max(initial=limits[0])), float(after.min(initial=limits[1]))
