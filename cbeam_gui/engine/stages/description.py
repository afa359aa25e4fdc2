"""A beam's inputs, without its loads, its studs and its camber."""

from msgspec import Struct

from ..annexes.annex import Annex
from ..annexes.table import annex_of
from ..geometry.layout import BeamGeometry, Layout
from ..geometry.ribs import RibLayout, rib_layout
from ..geometry.sides import at_edge, nearest_edge, spacings
from ..inputs import Beam, Cells, Notch, Opening, Options, Section, Side, Slab, SupportBearing
from ..mechanics.steel import ISection
from ..standards.en1994_1_1_2004 import sections


class BeamDescription(Struct, frozen=True):
    """The steel, the slab, the supports and the options: what most stages read.

    ``spacings`` are the distances to the next beam, on each side that has one.
    """

    annex: Annex
    layout: BeamGeometry
    spans_m: tuple[float, ...]
    left: Side
    right: Side
    section: Section
    slab: Slab
    openings: tuple[Opening, ...]
    cells: tuple[Cells, ...]
    bearings: tuple[SupportBearing, ...]
    notches: tuple[Notch, ...]
    restraints_m: tuple[float, ...]
    braces_m: tuple[float, ...]
    props_restrain: bool
    options: Options
    ribs: RibLayout
    spacings: tuple[float, ...]
    at_edge: bool
    nearest_edge: float | None

    @property
    def steel(self) -> ISection:
        return self.layout.steel

    @property
    def high_grade(self) -> bool:
        return self.section.grade in sections.HIGH_GRADES


def describe_beam(beam: Beam, layout: Layout) -> BeamDescription:
    """The description of a valid beam with this layout."""
    built = beam.construction
    return BeamDescription(
        annex_of(beam),
        layout.without_studs,
        beam.spans_m,
        beam.left,
        beam.right,
        beam.section,
        beam.slab,
        beam.openings,
        beam.cells,
        beam.bearings,
        beam.notches,
        built.restraints_m,
        built.braces_m,
        built.props_restrain,
        beam.options,
        rib_layout(beam),
        spacings(beam),
        at_edge(beam),
        nearest_edge(beam),
    )
