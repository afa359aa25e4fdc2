"""A floor's members as they go out to other programs, with their results or with none."""

import math
from collections.abc import Iterator
from typing import Final, NamedTuple

from ...engine.calculation.result import Result
from ...engine.floor.results import FloorResult
from ...engine.inputs import Beam, Floor, Section
from ...engine.inputs.floor_validation import stored_problems
from ...engine.inputs.inheritance import groups_by_name, inherited, missing_inputs
from ...engine.inputs.problems import Problem
from ...engine.inputs.shared import NO_INPUTS
from ...engine.inputs.spec import Point, path_text
from ...engine.inputs.validation import section_problems
from ...engine.working.text import Text
from .members import SECTION

NOT_CHECKED: Final = Text("not checked")
_SHORTEST_M = 1e-3
_UNCUT = Text("It has web openings, which the exported model does not show.")


class OutgoingMember(NamedTuple):
    """A member's line and section. No member has a ``result`` unless the floor has a verdict."""

    start: Point
    end: Point
    section: Section | None
    result: Result | None
    queries: tuple[str, ...]


def outgoing_members(found: FloorResult) -> list[OutgoingMember]:
    """Each member: on its supports, or as it is drawn if the plan has faults."""
    members = found.floor.members
    lines = [each[:2] for each in found.take_down.members]
    lines = lines or [(each.start_m, each.end_m) for each in members]
    results = found.results if found.verdict else [None] * len(members)
    outgoing = []
    for member, beam, line, section, result in zip(
        members, found.beams, lines, _sections(found.floor), results, strict=True
    ):
        uncut = [str(_UNCUT)] if result is None and (beam.openings or beam.cells) else []
        queries = tuple(dict.fromkeys((*member.queries, *uncut)))
        outgoing.append(OutgoingMember(*line, section, result, queries))
    return outgoing


def notch_words(beam: Beam) -> Iterator[Text]:
    """Each notch of a member. No exported file shows its shape."""
    for notch in beam.notches:
        yield Text(
            "notch at the {end}, {length} mm long, {top} mm off the top and {bottom} mm off the "
            "bottom (not drawn)",
            end=Text("member's start") if notch.end == "left" else Text("member's end"),
            length=notch.length_mm,
            top=notch.top_mm,
            bottom=notch.bottom_mm,
        )


def unwritable(found: FloorResult) -> Iterator[Problem]:
    """What keeps a floor out of a file. A fault of its framing does not."""
    floor = found.floor
    if found.verdict:
        return
    if problems := list(stored_problems(floor)):
        yield from problems
        return
    if not floor.members:
        yield Problem(("members",), Text("the floor has no member to export"))
        return
    for key in ("members", "walls"):
        for n, item in enumerate(getattr(floor, key)):
            if math.dist(item.start_m, item.end_m) < _SHORTEST_M:
                yield Problem((key, n), Text("“{name}” has no length", name=item.name))
    for key in ("voids", "deck_areas"):
        for n, area in enumerate(getattr(floor, key)):
            if len(set(area.outline_m)) < 3:
                yield Problem((key, n, "outline_m"), Text("needs at least three corners"))
    if 0 < len(set(floor.outline_m)) < 3:
        yield Problem(("outline_m",), Text("needs at least three corners"))
    for missing in missing_inputs(floor.inputs):
        if missing[0] == "slab":
            yield Problem(missing, Text("needs a value"))
    for n, (beam, section) in enumerate(zip(found.beams, _sections(floor), strict=True)):
        for path, cause in section_problems(section) if section else ():
            text = Text(
                "“{name}” cannot be exported: {key}: {cause}",
                name=beam.name,
                key=path_text((*SECTION, *path)),
                cause=cause,
            )
            yield Problem(("members", n), text)


def _sections(floor: Floor) -> list[Section | None]:
    groups = {name: group.inputs for name, group in groups_by_name(floor).items()}
    return [
        inherited(floor.inputs, groups.get(each.group, NO_INPUTS), each.inputs).get(SECTION)
        for each in floor.members
    ]
