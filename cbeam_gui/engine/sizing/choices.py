"""The sections and stud layouts that the search chooses among."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from msgspec.structs import replace

from ..calculation.describe import section_name, studs_line
from ..calculation.run import Stages
from ..geometry.layout import Layout, Segment, lay_out
from ..geometry.ribs import rib_layout
from ..geometry.stud_rows import StudZone, place_rows
from ..inputs import Beam, Dimensions, Opening, Section, Sizing, Zone
from ..inputs.section import GRADES
from ..inputs.spec import put
from ..inputs.validation import input_problems
from ..stages.spans import SpanResistances
from ..working.text import Notation, Text
from .buildable import buildable
from .parents import cellular_sections

Catalogue = Mapping[str, Dimensions]
Zones = tuple[Zone, ...]
MemberOpenings = tuple[tuple[int, tuple[Opening, ...]], ...]
"""The index of each of some members of a floor, with its openings."""
Props = int | Literal["full"]

_SPACINGS = (*range(100, 300, 25), *range(300, 500, 50), *range(500, 801, 100))
_IN_BETWEEN = (125, 175, 225, 275, 350, 500, 700, 800)
"""Spacings that are not zoned on a continuous beam, where each layout needs its own analysis."""
_MOST_SHAPES = 3
"""The members of a group, with their loads in different places, for which zones are laid out."""
_NEAR_END = 0.1
_MOST_PROPS = 3


class LayoutKind(NamedTuple):
    """A kind of stud layout.

    All that the analysis takes from a layout.

    ``rows`` has the numbers of studs in a row, which set the effective width. ``ends`` are those of
    the zones of a continuous beam, whose cracked lengths end at stations.
    """

    rows: frozenset[int]
    ends: frozenset[float]


class StudChoice(NamedTuple):
    """A stud layout, as an input and as placed."""

    zones: tuple[Zone, ...]
    placed: tuple[StudZone, ...]
    studs: int
    kind: LayoutKind


class Design(NamedTuple):
    """What sizing chooses: a section, a layout of studs and a camber.

    Stiffeners are each member's own, so ``openings`` has those for which they were chosen.
    ``props`` are None unless the beam may be propped.
    """

    section: Section
    zones: Zones
    camber: float
    openings: MemberOpenings = ()
    props: Props | None = None

    @staticmethod
    def of(beam: Beam) -> "Design":
        """The design that a beam has."""
        built = beam.construction
        props = built.props if beam.may_be_propped else None
        return Design(beam.section, beam.studs.zones, built.camber_mm, props=props)

    def on(self, beam: Beam) -> Beam:
        """The beam with this section, studs, camber and props."""
        beam = propped(beam, self.props)
        return replace(
            beam,
            section=self.section,
            studs=replace(beam.studs, zones=self.zones),
            construction=replace(beam.construction, camber_mm=self.camber),
        )


def propped(beam: Beam, props: Props | None) -> Beam:
    """The beam with these props; with None, as it is."""
    return beam if props is None else put(beam, ("construction", "props"), props)


def prop_choices(beam: Beam) -> list[Props | None]:
    """None, for the props that a beam has; or if it may be propped, a few, full, and its own."""
    own: list[Props | None] = [*range(_MOST_PROPS + 1), "full", beam.construction.props]
    return list(dict.fromkeys(own)) if beam.may_be_propped else [None]


def built(beam: Beam, section: Section, studs: StudChoice, camber: float) -> Beam:
    """The beam with this section, stud layout and camber."""
    return Design(section, studs.zones, float(camber)).on(beam)


def choice_line(beam: Beam) -> Text:
    """What the search chooses, in a few words."""
    section, camber = beam.section, beam.construction.camber_mm
    steel = Notation("{section} {grade}", section=section_name(section), grade=section.grade)
    parts: tuple[Text, ...] = (steel, studs_line(beam))
    if camber:
        parts += (Text("{camber} mm camber", camber=camber),)
    return Notation("{parts}", parts=(*parts, *props_line(beam), *stiffeners_line(beam)))


def props_line(beam: Beam) -> tuple[Text, ...]:
    """The props, if sizing chooses them and there are any."""
    if not (props := beam.may_be_propped and beam.construction.props):
        return ()
    return (Text("fully propped") if props == "full" else Text("props a span: {n}", n=props),)


def stiffeners_line(beam: Beam) -> tuple[Text, ...]:
    """How many openings have stiffeners, if any has."""
    count = sum(each.stiffener is not None for each in beam.openings)
    return (Text("stiffened openings: {n}", n=count),) if count else ()


def sections_for(beam: Beam, catalogue: Catalogue, sizing: Sizing) -> list[Section]:
    """The sections within the limits. Unless families are named, the beam's own is among them.

    A cellular beam stays one, with other parents and depths.
    """
    prefixes = tuple(f"{family} " for family in sizing.families) or ""
    allowed = {name: each for name, each in catalogue.items() if name.startswith(prefixes)}
    deepest = sizing.greatest_depth_mm or math.inf
    if beam.section.cellular and beam.cells:
        shapes = cellular_sections(beam, allowed, deepest)
    else:
        shapes = [
            Section(grade=beam.section.grade, designation=name, dimensions=dimensions)
            for name, dimensions in allowed.items()
        ]
    if not sizing.families and beam.section not in shapes:
        shapes.append(beam.section)
    return [
        replace(shape, grade=grade)
        for shape in shapes
        if buildable(shape, sizing)
        for grade in (GRADES if sizing.vary_grade else (shape.grade,))
    ]


def stud_choices(beam: Beam, *, zoned: bool) -> list[StudChoice]:
    """No studs, even and zoned layouts, and the beam's own: the fewest and plainest first."""
    found = [stud_choice(beam, zones) for zones in _layouts([beam], [beam] * zoned)]
    return sorted(found, key=lambda each: (each.studs, len(each.zones)))


def stud_choice(beam: Beam, zones: Zones) -> StudChoice:
    """A layout, placed on a beam."""
    placed = place_rows(put(beam, ("studs", "zones"), zones), lay_out(beam).length)
    rows = frozenset(zone.per_row for zone in zones)
    ends = frozenset(x for zone in placed for x in zone[:2] if not beam.simple)
    studs = sum(zone.per_row * len(zone.rows) for zone in placed)
    return StudChoice(zones, placed, studs, LayoutKind(rows, ends))


def shared_layouts(beams: Mapping[Beam, int]) -> dict[Zones, int]:
    """The layouts that fit all of some beams, with their studs in all: the fewest first.

    Each beam comes with its number. Zones are measured from the left end, so they are tried only
    if the beams have one length and their troughs one pitch.
    """
    alike: dict[tuple[float, float | None], Beam] = {}
    counts = Counter[tuple[float, float | None]]()
    for beam, count in beams.items():
        alike.setdefault(key := (beam.length_m, rib_layout(beam).pitch), beam)
        counts[key] += count
    zoned = [each for each in beams if len(alike) == 1 and zones_pay(each)]
    shapes = {tuple(_middles(each, lay_out(each).segments)): each for each in reversed(zoned)}
    layouts = _layouts(list(alike.values()), list(shapes.values())[-_MOST_SHAPES:])
    studs = {
        zones: sum(counts[key] * stud_choice(beam, zones).studs for key, beam in alike.items())
        for zones in layouts
    }
    return dict(sorted(studs.items(), key=lambda each: (each[1], len(each[0]))))


def _layouts(beams: Sequence[Beam], zoned: Sequence[Beam]) -> list[Zones]:
    """Even layouts for all the beams, zones to suit each of ``zoned``, and the present layout."""
    even = [
        Zone(per_row=per_row, spacing_mm=spacing)
        for per_row in (1, 2)
        for spacing in _spacings(beams)
    ]
    options: list[Zones] = [(), *[(zone,) for zone in even]]
    for beam in zoned:
        layout = lay_out(beam)
        dense = even if beam.simple else [z for z in even if z.spacing_mm not in _IN_BETWEEN]
        options += [zones for zone in dense if len(zones := _thinned(beam, layout, zone)) > 1]
    if not any(map(input_problems, beams)):
        options.append(beams[0].studs.zones)
    return list(dict.fromkeys(options))


def _spacings(beams: Sequence[Beam]) -> list[float]:
    most = min(_SPACINGS[-1], *(lay_out(each).length for each in beams))
    if deck := next((each.slab.deck for each in beams if rib_layout(each).pitch), None):
        return [n * deck.pitch_mm for n in range(1, int(most / deck.pitch_mm) + 1)]
    return [float(spacing) for spacing in _SPACINGS if spacing <= most]


def zones_pay(beam: Beam) -> bool:
    """Even studs are as good as any on a simple, evenly loaded span, if they can slip."""
    uneven = any(
        load.at_m or load.from_m or load.to_m or load.end_kn_m is not None for load in beam.loads
    )
    uneven = uneven or bool(_plan_places(beam))
    connector = beam.studs.connector
    rigid = beam.options.resistance == "elastic" or bool(connector and not connector.ductile)
    return uneven or rigid or not beam.simple


def _plan_places(beam: Beam) -> list[float]:
    """Where a floor's loads stand, start or stop on a member, apart from those near its ends."""
    shares = [each.share for each in beam.plan.loads] if beam.plan else []
    places = (x for share in shares for x in (*share.breaks, *(at for at, _ in share.points)))
    return [x for x in places if _NEAR_END < x / beam.length_m < 1 - _NEAR_END]


def _thinned(beam: Beam, layout: Layout, dense: Zone) -> tuple[Zone, ...]:
    """Half the studs in the middle of each span, with every row still on the even layout's grid."""
    step = dense.spacing_mm * rib_layout(beam).stretch
    sparse = Zone(spacing_mm=dense.spacing_mm * 2 / dense.per_row)
    if sparse.spacing_mm > _SPACINGS[-1]:
        return ()
    cells = [dense] * int(layout.length / step + 1e-9)
    origin = math.floor(max(0.0, layout.length - len(cells) * step) / 2)
    for start, end in _middles(beam, layout.segments):
        first, last = math.ceil((start - origin) / step), math.floor((end - origin) / step)
        if dense.per_row == 1 and (last - first) % 2 == 0:
            last -= 1  # rows are centred in their zone, so double spacing needs an odd length
        if last - first >= 3:
            cells[first:last] = [sparse] * (last - first)
    zones, done = [], 0
    for zone, run in groupby(cells):
        ends = (done, done := done + len(list(run)))
        from_m, to_m = (round((origin + n * step) / 1e3, 9) for n in ends)
        to_the_end = abs(1e3 * to_m - layout.length) < 1e-6  # so that it follows a longer span
        zones.append(replace(zone, from_m=from_m, to_m=None if to_the_end else to_m))
    return tuple(zones)


def _middles(beam: Beam, segments: tuple[Segment, ...]) -> Iterator[tuple[float, float]]:
    """Between a span's outer point loads, or else its middle half."""
    points = sorted({1e3 * load.at_m for load in beam.loads if load.at_m is not None})
    for start, end, number in segments:
        inside, quarter = [x for x in points if start < x < end], (end - start) / 4
        if number:
            yield (inside[0], inside[-1]) if len(inside) > 1 else (start + quarter, end - quarter)


def degree_provided(stages: Stages) -> float:
    """The degree of connection of the span that has least, or 0 with no studs."""
    spans = stages.get(SpanResistances)
    return min(span.design.eta for span in spans.spans) if spans else 0.0
