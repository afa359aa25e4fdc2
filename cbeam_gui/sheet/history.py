"""The revisions that were issued: the latest under the title block, and all in a table."""

from collections.abc import Sequence

from ..drawings.primitives import Font, Frame, Ink, Shape
from ..drawings.typeset.boxes import rectangle, rule
from ..drawings.typeset.prose import line, paragraph
from ..drawings.typeset.strips import PlacedBox, Strip, TextColumn, keep_together, side_by_side
from ..engine.inputs import Revision
from ..engine.working.text import Text
from .blocks import label
from .title_block import INSET, LABEL

_ROWS = 3
"""More would take the moment diagram off an ordinary beam's first page."""
_HEADINGS = (Text("Revision"), Text("Date"), Text("Description"))
_EDGES = (0.0, 38.0, 84.0)
_ENTRY, _WARNING = Font(7.0), Font(6.0, bold=True)


def history_block(
    revisions: Sequence[Revision], warning: Text | None, frame: Frame, gap: float
) -> list[Strip]:
    """The rows that continue a sheet's first title block, which ends ``gap`` above them."""
    if not revisions:
        return []
    strip, columns = Strip(0.0), _columns(revisions, frame)
    width, shown = frame.width / len(columns), sum(map(len, columns))

    def write(cells: Sequence[Text | str], left: float, top: float, font: Font, ink: Ink) -> float:
        foot = top
        for cell, x, end in zip(cells, _EDGES, (*_EDGES[1:], width), strict=True):
            y, style = top, (_WARNING, Ink.WARNING) if cell is warning else (font, ink)
            for box in paragraph(cell, frame, end - x - 2 * INSET, *style):
                strip.boxes.append(PlacedBox(left + x + INSET, y + box.ascent, box))
                y += box.height
            foot = max(foot, y)
        return foot

    headings = [list(_HEADINGS) for _ in columns]
    if shown < len(revisions):
        headings[0][-1] = Text(
            "Description of the latest {n} of {all} revisions", n=shown, all=len(revisions)
        )
    headings[-1][-1] = warning or headings[-1][-1]
    foot = 0.0
    for n, column in enumerate(columns):
        y = write(headings[n], n * width, 1.0 - gap, LABEL, Ink.MUTED)
        for revision in column:
            y = write(_cells(revision), n * width, y, _ENTRY, Ink.TEXT)
        foot = max(foot, y + 1)
    edges = [n * width + x for n in range(len(columns)) for x in _EDGES][1:]
    strip.ground.append(Shape([[(x, -gap), (x, foot)] for x in edges], Ink.MUTED, width=0.4))
    strip.ground.append(rectangle(0, -gap, frame.width, foot + gap, None, Ink.TEXT))
    strip.height = foot + gap
    return [strip]


def history_table(revisions: Sequence[Revision], frame: Frame) -> list[Strip]:
    """Every revision, if the title block cannot hold them all."""
    if sum(map(len, _columns(revisions, frame))) == len(revisions):
        return []

    def row(cells: Sequence[Text | str], font: Font, ink: Ink) -> list[Strip]:
        columns = [
            TextColumn(x + INSET, paragraph(cell, frame, end - x - 2 * INSET, font, ink))
            for cell, x, end in zip(cells, _EDGES, (*_EDGES[1:], frame.width), strict=True)
        ]
        strips = side_by_side(columns, 0.6)
        strips[-1].ground.append(rule(0, strips[-1].height, frame.width))
        return strips

    head = label(Text("Revisions"), frame) + keep_together(row(_HEADINGS, LABEL, Ink.MUTED))
    return head + [strip for each in revisions for strip in row(_cells(each), _ENTRY, Ink.TEXT)]


def _columns(revisions: Sequence[Revision], frame: Frame) -> list[Sequence[Revision]]:
    """The latest revisions: two columns of them, where their descriptions are short enough."""
    latest, room = revisions[-2 * _ROWS :], frame.width / 2 - _EDGES[-1] - 2 * INSET
    short = all(line(each.description, frame, _ENTRY).width <= room for each in latest)
    return [latest[:_ROWS], latest[_ROWS:]] if short and latest[_ROWS:] else [latest[-_ROWS:]]


def _cells(revision: Revision) -> tuple[str, str, str]:
    return revision.mark, revision.date, revision.description
