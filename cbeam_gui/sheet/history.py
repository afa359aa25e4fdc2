"""The revisions that were issued: the latest under the title block, and all in a table."""

from collections.abc import Sequence

from ..drawings.primitives import Font, Frame, Ink, Shape
from ..drawings.typeset.boxes import rectangle
from ..drawings.typeset.prose import paragraph
from ..drawings.typeset.strips import PlacedBox, Strip
from ..drawings.typeset.tables import table
from ..engine.inputs import Revision
from ..engine.working.text import Text
from .blocks import label
from .title_block import INSET, LABEL

IN_BLOCK = 5
"""How many revisions the title block has room for."""

_HEADINGS = (Text("Revision"), Text("Date"), Text("Description"))
_EDGES = (0.0, 56.0, 112.0)
_ENTRY = Font(7.0)


def history_block(
    revisions: Sequence[Revision], warning: Text | None, frame: Frame, gap: float
) -> list[Strip]:
    """The rows that continue a sheet's first title block, which ends ``gap`` above them."""
    if not revisions:
        return []
    strip, y = Strip(0.0), 1.0 - gap
    spans = list(zip(_EDGES, (*_EDGES[1:], frame.width), strict=True))

    def write(text: Text | str, span: tuple[float, float], font: Font, ink: Ink) -> float:
        foot = y
        for box in paragraph(text, frame, span[1] - span[0] - 2 * INSET, font, ink):
            strip.boxes.append(PlacedBox(span[0] + INSET, foot + box.ascent, box))
            foot += box.height
        return foot

    headings = list(_HEADINGS)
    if len(revisions) > IN_BLOCK:
        headings[-1] = Text(
            "Description of the latest {n} of {all} revisions", n=IN_BLOCK, all=len(revisions)
        )
    y = max(write(*each, LABEL, Ink.MUTED) for each in zip(headings, spans, strict=True))
    for revision in revisions[-IN_BLOCK:]:
        y = max(write(*e, _ENTRY, Ink.TEXT) for e in zip(_cells(revision), spans, strict=True))
    strip.ground.append(Shape([[(x, -gap), (x, y)] for x in _EDGES[1:]], Ink.MUTED, width=0.4))
    if warning:
        y = write(warning, (0.0, frame.width), _ENTRY._replace(bold=True), Ink.WARNING)
    strip.ground.append(rectangle(0, -gap, frame.width, y + 1 + gap, None, Ink.TEXT))
    strip.height = y + 1 + gap
    return [strip]


def history_table(revisions: Sequence[Revision], frame: Frame) -> list[Strip]:
    """Every revision, if the title block cannot hold them all."""
    if len(revisions) <= IN_BLOCK:
        return []
    rows = [_cells(each) for each in revisions]
    return label(Text("Revisions"), frame) + table(_HEADINGS, rows, frame, stretch=True)


def _cells(revision: Revision) -> tuple[str, str, str]:
    return revision.mark, revision.date, revision.description
