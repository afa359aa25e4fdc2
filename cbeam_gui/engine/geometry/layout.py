"""A beam's geometry in millimetres: what there is to draw, before any rule is applied."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import astuple

from ..inputs import Beam, Cells, Section
from ..mechanics.steel import Half, ISection, cut_section, i_section
from ..working.text import Text
from .opening_shape import not_small
from .openings import PlacedOpening, cut_web
from .stud_rows import StudZone, place_rows


class Segment(NamedTuple):
    """A span or a cantilever; ``number`` counts spans from 1 and is 0 for a cantilever."""

    start: float
    end: float
    number: int

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def cantilever(self) -> bool:
        return not self.number

    @property
    def name(self) -> Text:
        if self.number:
            return Text("Span {n}", n=self.number)
        return Text("Right cantilever") if self.start else Text("Left cantilever")


class BeamGeometry(Struct, frozen=True):
    """A beam's geometry, all but its rows of studs. Places run from the left end.

    ``h_slab`` is the slab's overall depth, and ``h_c`` that of the flange over any deck.
    Both are less what camber takes off a slab poured to a level, once the loads are known.

    ``b_left`` and ``b_right`` are the widths of slab that belong to the beam, and ``hogging``
    indexes the supports over which it is continuous.

    ``large_openings`` are the ``openings`` that must be checked; the stages hold them as they act.
    ``setback`` is how far the steel stops short of an end support's centre, if that is given.
    """

    length: float
    supports: tuple[float, ...]
    hogging: tuple[int, ...]
    segments: tuple[Segment, ...]
    props: tuple[float, ...]
    fully_propped: bool
    steel: ISection
    h_slab: float
    h_c: float
    b_left: float
    b_right: float
    load_width: float
    composite: bool
    openings: tuple[PlacedOpening, ...]
    large_openings: tuple[PlacedOpening, ...]
    filled_cells: tuple[PlacedOpening, ...]
    setback: float | None

    @property
    def simple(self) -> bool:
        return not self.hogging

    @property
    def propped(self) -> bool:
        return self.fully_propped or bool(self.props)

    def camber_shape(self, x: float) -> float:
        """The height at a place of a camber of 1: a parabola in each span."""
        for start, end, number in self.segments:
            if number and start <= x <= end:
                return 4 * (x - start) * (end - x) / (end - start) ** 2
        return 0.0

    def segment_at(self, x: float) -> Segment:
        """The span or cantilever that holds a place."""
        return next((each for each in self.segments if x < each.end), self.segments[-1])

    def beside(self, support: float) -> tuple[Segment, Segment]:
        """The segments to the left and right of the hogging support at this place."""
        left, right = (each for each in self.segments if support in (each.start, each.end))
        return left, right


class Layout(BeamGeometry, frozen=True):
    """A beam's whole geometry, with its ``zones`` of studs in order along it."""

    zones: tuple[StudZone, ...]

    @property
    def without_studs(self) -> BeamGeometry:
        return BeamGeometry(*astuple(self)[:-1])

    @property
    def stud_count(self) -> int:
        return sum(zone.per_row * len(zone.rows) for zone in self.zones)


def support_name(index: int) -> str:
    """Supports are lettered from the left."""
    return "ABCDEF"[index]


def steel_of(section: Section, cells: Sequence[Cells] = ()) -> ISection:
    """The shape and properties of a valid section; a cellular one's weld is at its first cells."""
    if cut := section.cellular:
        top_half, bottom_half = (
            Half(d.width_mm, d.flange_mm, d.web_mm, d.root_mm) for d in cut.parent_dimensions
        )
        h = cut.depth_mm
        weld = h / 2 - (cells[0].offset_mm if cells else 0.0)
        # Cells beyond the web are refused later, by what this section says of its web.
        weld = min(max(weld, top_half.t_f + top_half.r), h - bottom_half.t_f - bottom_half.r)
        return cut_section(h, top_half, bottom_half, weld)
    if p := section.plates:
        top = (p.top_width_mm, p.top_thickness_mm)
        bottom = (p.bottom_width_mm, p.bottom_thickness_mm)
        return i_section(p.depth_mm, p.web_mm, *top, *bottom, 0.0, False)
    d = section.dimensions
    assert d is not None
    flange = (d.width_mm, d.flange_mm)
    return i_section(d.depth_mm, d.web_mm, *flange, *flange, d.root_mm, True)


def lay_out(beam: Beam) -> Layout:
    """The geometry of a valid beam."""
    left, right = 1e3 * beam.cantilever_left_m, 1e3 * beam.cantilever_right_m
    supports = tuple(accumulate((1e3 * span for span in beam.spans_m), initial=left))
    length = supports[-1] + right
    spans = [Segment(a, b, n) for n, (a, b) in enumerate(pairwise(supports), 1)]
    segments = (
        [Segment(0.0, left, 0)] * bool(left)
        + spans
        + [Segment(supports[-1], length, 0)] * bool(right)
    )
    count = 0 if beam.construction.props == "full" else beam.construction.props
    props = [s.start + s.length * n / (count + 1) for s in spans for n in range(1, count + 1)]
    slab, deck, steel = beam.slab, beam.slab.deck, steel_of(beam.section, beam.cells)
    b_left, b_right = 1e3 * beam.left.share_m, 1e3 * beam.right.share_m
    openings, filled = cut_web(beam, steel) if beam.openings or beam.cells else ((), ())
    setback = beam.end_setback_mm or 0.0
    held = [*props, *[x + setback * ((x == 0) - (x == length)) for x in supports]]
    return Layout(
        length=length,
        supports=supports,
        hogging=tuple(i for i, x in enumerate(supports) if 0 < x < length),
        segments=tuple(segments),
        props=tuple(props),
        fully_propped=beam.construction.props == "full",
        steel=steel,
        h_slab=slab.depth_mm,
        h_c=slab.depth_mm - (deck.height_mm + deck.stiffener_mm if deck else 0),
        b_left=b_left,
        b_right=b_right,
        load_width=b_left + b_right if beam.load_width_m is None else 1e3 * beam.load_width_m,
        composite=bool(beam.studs.zones),
        zones=place_rows(beam, length),
        openings=openings,
        large_openings=not_small(steel, openings, held),
        filled_cells=filled,
        setback=beam.end_setback_mm,
    )
