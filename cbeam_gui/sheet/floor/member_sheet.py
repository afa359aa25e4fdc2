"""The sheet of one member of a floor."""

from functools import partial

from ...drawings.primitives import Frame
from ...engine.calculation.result import Result
from ...engine.floor.results import FloorResult
from ...engine.sizing.quantities import governing_member
from ...engine.working.text import Text
from ..beam_sheet import BeamSheet, MemberPages, beam_sheet
from .from_plan import from_plan_strips, input_origin
from .wording import names_text


def member_sheet(
    floor: FloorResult, index: int, frame: Frame, room: float, full: bool
) -> BeamSheet:
    """A beam's sheet, with the member's place in the floor and the origin of each input."""
    result = floor.in_full(index)
    assert isinstance(result, Result)
    pages = MemberPages(
        _standing(floor, index),
        from_plan_strips(floor, index, frame),
        partial(input_origin, floor, index),
    )
    return beam_sheet(result, frame, room, full, pages)


def _standing(floor: FloorResult, index: int) -> Text:
    """Which members the sheet speaks for, and how the floor stands."""
    assert floor.verdict
    members, group = floor.floor.members, floor.floor.members[index].group
    whole = Text("Floor {name}: {verdict}", name=floor.name, verdict=floor.verdict.label)
    if failed := tuple(each.title for each in floor.checks if not each.passed):
        whole = Text(
            "{floor}. This member's loads are in doubt ({checks})", floor=whole, checks=failed
        )
    if group is not None:
        others = [n for n, each in enumerate(members) if each.group == group]
        return Text(
            "{floor}. Group {group}; members: {n}; governed by {name}.",
            floor=whole,
            group=group,
            n=len(others),
            name=members[governing_member(floor.results, others)].name,
        )
    twins = [
        each.name
        for n, each in enumerate(members)
        if n != index and each.group is None and floor.twins[n] == floor.twins[index]
    ]
    if not twins:
        return Text("{floor}. The member is in no group.", floor=whole)
    return Text(
        "{floor}. The member is in no group, and is identical to {names}.",
        floor=whole,
        names=names_text(twins),
    )
