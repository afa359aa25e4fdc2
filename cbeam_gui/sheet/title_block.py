"""The block at the head of every page."""

from collections.abc import Sequence
from typing import NamedTuple

from .. import __version__
from ..drawings.primitives import Font, Frame, Ink, Shape
from ..drawings.typeset.boxes import Box, rectangle, rule
from ..drawings.typeset.prose import line, paragraph
from ..drawings.typeset.strips import PlacedBox, Strip
from ..engine.inputs import Job
from ..engine.working.text import Notation, Text

FIRM_WIDTH = 112.0
LOGO_HEIGHT = 34.0
INSET = 3.5
LABEL = Font(5.6)

_NARROW = 74.0


class PageSubject(NamedTuple):
    """What a run of pages is about: a beam with the fingerprint of its inputs, or anything else.

    ``floor`` is the name of the floor that it is, or is a member of.
    """

    name: Text | str
    fingerprint: str = ""
    floor: str | None = None
    member: bool = False

    @property
    def cell(self) -> tuple[Text, Text | str]:
        """The label and the entry that name it in the title block."""
        if self.member:
            entry = Notation("{name} · {floor}", name=self.name, floor=self.floor)
            return Text("Member and floor"), entry
        if self.floor is not None:
            return Text("Floor"), self.name
        return Text("Beam") if self.fingerprint else Text("Subject"), self.name


Subject = PageSubject
"""Its name in 1.0.0, whose manual showed how to fill a Book."""


def title_block(job: Job, subject: PageSubject, number: int, count: int, frame: Frame) -> Strip:
    """The block at the head of a page.

    The block grows to hold long entries. The logo's place, at its top left, is left clear.
    """
    left = FIRM_WIDTH if job.firm or job.logo else 0.0
    wide = frame.width - left - 2 * _NARROW
    sheet = Text("{number} of {count}", number=number, count=count)
    rows: list[list[tuple[Text, Text | str, float, bool]]] = [
        [
            (Text("Job title"), job.title, wide, True),
            (Text("Job number"), job.number, _NARROW, False),
            (Text("Sheet"), sheet, _NARROW, True),
        ],
        [
            (*subject.cell, wide / 2, True),
            (Text("Client"), job.client, wide / 2, False),
            (Text("Revision"), job.revision, _NARROW, False),
            (Text("Date"), job.date, _NARROW, False),
        ],
        [
            (Text("Designer"), job.designer, wide / 2, False),
            (Text("Checker"), job.checker, wide / 2, False),
            (Text("Fingerprint"), subject.fingerprint, _NARROW, False),
            (Text("Program"), f"CBeam {__version__}", _NARROW, False),
        ],
    ]
    block = Strip(0.0)
    for row in rows:
        top, x, edges = block.height, left, []
        for label, value, width, bold in row:
            lines = [line(label, frame, LABEL, Ink.MUTED), *_entry(value, width, bold, frame)]
            block.height = max(block.height, top + 19.5, _place(block, lines, x, top + 2) + 1.5)
            edges.append(x)
            x += width
        block.ground.append(
            Shape([[(x, top), (x, block.height)] for x in edges], Ink.MUTED, width=0.4)
        )
        block.ground.append(rule(left, top, frame.width - left, Ink.MUTED, 0.4))
    if job.firm:
        lines = _entry(job.firm, FIRM_WIDTH, True, frame)
        centred = max(INSET, (block.height - sum(each.height for each in lines)) / 2)
        top = LOGO_HEIGHT + 2 * INSET if job.logo else centred
        block.height = max(block.height, _place(block, lines, 0.0, top) + INSET)
    block.ground.append(rectangle(0, 0, frame.width, block.height, None, Ink.TEXT))
    return block


def _entry(value: Text | str, width: float, bold: bool, frame: Frame) -> list[Box]:
    """An entry too long for its cell is set smaller, or wraps if that is not enough."""
    for size in (8.4, 7.0, 6.0):
        if (box := line(value, frame, Font(size, bold))).width <= width - 2 * INSET:
            return [box]
    return paragraph(value, frame, width - 2 * INSET, Font(7.0, bold))


def _place(block: Strip, lines: Sequence[Box], x: float, y: float) -> float:
    for box in lines:
        block.boxes.append(PlacedBox(x + INSET, y + box.ascent, box))
        y += box.height
    return y
