"""The sheet of one floor, and which of its members get a sheet of their own."""

from collections.abc import Iterator

from ...drawings.primitives import Frame
from ...drawings.typeset.strips import Strip, height, keep_together
from ...drawings.typeset.working import heading, part_strips
from ...engine.calculation.describe import documents
from ...engine.calculation.result import Verdict
from ...engine.floor.results import FloorResult
from ...engine.inputs import Rates
from ...engine.sizing.quantities import FloorQuantities, floor_quantities, governing_member
from ...engine.working.lines import NoteKind
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ..blocks import bullets, label
from ..pages import paginate
from .fire_schedule import fire_strips
from .first_page import first_page, note_strips
from .plans import framing_strips, geometry_strips, loading_strips
from .reactions import reaction_strips
from .schedule import group_strips, member_strips, quantity_strips

_UNBROKEN = 24
"""A part of the working with no more strips than this stays on one page."""


def floor_sheet(
    floor: FloorResult, rates: Rates, frame: Frame, room: float, full: bool, progress: Progress
) -> list[Strip]:
    """The sheet of a floor whose members all have a result.

    A summary lacks the list of members and the plan's geometry.
    """
    quantities = floor_quantities(floor, rates)
    assert quantities
    strips = first_page(floor, quantities, frame)
    left = room - height(paginate(strips, room)[-1])
    chapters = [
        (Text("Plan with sizes"), framing_strips(floor, frame, room, left, progress)),
        (Text("Loading plan"), loading_strips(floor, frame, room)),
        (Text("Checks of the floor"), list(_working(floor, frame))),
        (Text("Column and wall reactions"), reaction_strips(floor, frame)),
        (Text("Schedule by group"), group_strips(floor, quantities, frame)),
        (Text("Fire protection by group"), fire_strips(floor, quantities, frame)),
        (Text("Steel, studs and carbon"), quantity_strips(floor, quantities, rates, frame)),
        (Text("Basis of design"), list(_basis(floor, frame))),
    ]
    if full:
        chapters += [
            (Text("Inputs of the plan"), geometry_strips(floor.floor, frame)),
            (Text("Members"), member_strips(floor, frame)),
        ]
    for n, (title, body) in enumerate([each for each in chapters if each[1]], 1):
        strips += [Strip(5.0), *heading(title, frame, 1, str(n)), Strip(2.0, keep=True), *body]
    return strips


def governing_members(floor: FloorResult, quantities: FloorQuantities) -> list[int]:
    """Each group's governing member, and also one that is outside the scope where that fails."""
    results, chosen = floor.results, dict[int, None]()
    for group in quantities.groups:
        chosen[group.governing] = None
        if outside := [n for n in group.members if results[n].verdict is Verdict.OUTSIDE_SCOPE]:
            chosen[governing_member(results, outside)] = None
    return list(chosen)


def _working(floor: FloorResult, frame: Frame) -> Iterator[Strip]:
    for n, part in enumerate(floor.parts, 1):
        strips = part_strips(part, frame, f"3.{n}")
        if len(strips) <= _UNBROKEN:
            keep_together(strips[:-1])
        yield from strips


def _basis(floor: FloorResult, frame: Frame) -> Iterator[Strip]:
    distinct = [floor.beams[n] for n in dict.fromkeys(floor.twins)]
    yield from label(Text("Codes and editions"), frame)
    yield from bullets(dict.fromkeys(each for beam in distinct for each in documents(beam)), frame)
    for kind in (NoteKind.ASSUMPTION, NoteKind.NOT_CHECKED):
        yield from note_strips(floor, kind, frame)
