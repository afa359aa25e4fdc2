"""The beams that were found as a floor's members, with like ones in groups if that is asked for."""

from collections import Counter
from collections.abc import Sequence

import shapely

from ...engine.inputs import Floor, Group, Member
from ...engine.inputs.floor import Origin
from ...engine.inputs.shared import NO_INPUTS, BeamInputs, Key
from ...engine.working.text import Language, Text
from .frame import FoundBeam
from .nearby import heading_deg
from .outline import plan_point
from .template import studs_within

SECTION: Key = ("section",)
_EDGE_M = 1.0


def floor_members(
    floor: Floor,
    beams: Sequence[FoundBeam],
    queries: Sequence[tuple[str, ...]],
    language: Language,
    grouped: bool,
) -> tuple[tuple[Group, ...], tuple[Member, ...]]:
    """The groups and members for a floor that has its slab.

    A group's beams have one section, length and direction, and a like part in the framing.
    """
    carriers = {seat.on for beam in beams for seat in beam.seats if seat}
    edges = [
        shapely.LinearRing(each) for each in (floor.outline_m, *(v.outline_m for v in floor.voids))
    ]
    middles = shapely.points([beam.middle for beam in beams])
    at_edge = shapely.dwithin(middles, shapely.multilinestrings(edges), _EDGE_M).tolist()
    kinds: dict[object, list[FoundBeam]] = {}
    for beam, edge in zip(beams, at_edge, strict=True):
        if grouped and beam.match.section:
            shape = (round(beam.line.length, 2), round(heading_deg(beam.line)) % 180)
            made = (beam.match.section, beam.match.named, beam.pieces[0].material)
            kinds.setdefault((made, shape, beam in carriers, edge), []).append(beam)
    edge_beams = {beam for beam, edge in zip(beams, at_edge, strict=True) if edge}
    titles, groups = Counter[str](), dict[FoundBeam, Group]()
    for alike in (each for each in kinds.values() if len(each) > 1):
        first = alike[0]
        title = _title(first, first in carriers, first in edge_beams).render(language)
        titles[title] += 1
        name = title if titles[title] == 1 else f"{title} ({titles[title]})"
        group = Group(name=name, inputs=_inputs(floor, first))
        groups |= dict.fromkeys(alike, group)
    members = tuple(
        Member(
            name=beam.name,
            start_m=plan_point(beam.line.start),
            end_m=plan_point(beam.line.end),
            group=groups[beam].name if beam in groups else None,
            queries=asked,
            origin=Origin(ids=tuple(each.id for each in beam.pieces), section=beam.match.named),
            inputs=NO_INPUTS if beam in groups else _inputs(floor, beam),
        )
        for beam, asked in zip(beams, queries, strict=True)
    )
    return tuple(dict.fromkeys(groups.values())), members


def _inputs(floor: Floor, beam: FoundBeam) -> BeamInputs:
    section = BeamInputs({SECTION: beam.match.section} if beam.match.section else {})
    return section | studs_within(floor.inputs, beam.line.length)


def _title(beam: FoundBeam, carries: bool, at_edge: bool) -> Text:
    """It does not name the section, which sizing changes."""
    span = round(beam.line.length, 2)
    if carries:
        edge = Text("Edge primary {span:.9g} m", span=span)
        return edge if at_edge else Text("Primary {span:.9g} m", span=span)
    edge = Text("Edge secondary {span:.9g} m", span=span)
    return edge if at_edge else Text("Secondary {span:.9g} m", span=span)
