"""The title and the key, under the plan."""

from collections.abc import Iterator

from ...drawings.plan.picture import PlanPicture
from ...engine.calculation.result import Verdict
from ...engine.working.text import Text
from . import symbols
from .canvas import DrawingLayer, DxfCanvas
from .lettering import Caption, printable_line, text_width
from .wording import PlanWording

_PITCH = 1.9
_NARROWEST, _WIDEST = 70.0, 130.0
_INDENT = 7.0
"""All in text heights."""

_TEXT_ON_PAPER = 2.5


def draw_key(canvas: DxfCanvas, picture: PlanPicture, wording: PlanWording) -> None:
    """Add the title, the verdict, the signs that the plan has, and the notes."""
    h, extent, floor = canvas.height, canvas.extent, picture.floor
    left, y = extent.left, extent.bottom - 4 * h
    width = min(max(extent.width / h, _NARROWEST), _WIDEST)

    def write(text: Text, indent: float = 0.0, size: float = 1.0, alert: bool = False) -> float:
        """Gives the height of the first line."""
        nonlocal y
        first = y
        words = printable_line(text.render(wording.language))
        for n, line in enumerate(_wrapped(words, (width - indent) / size)):
            at = left + h * (indent + 2 * bool(n)), y
            canvas.write_from(Caption(line, at, size * h, alert=alert))
            y -= _PITCH * size * h
        return first

    write(wording.title(), size=2.0)
    for text in wording.standing():
        write(text, alert=wording.found.verdict is not Verdict.PASS)
    y -= h
    x, start, end = left + 2.5 * h, left + 0.5 * h, left + 4.5 * h
    if picture.panels:
        at = write(Text("The way that the slab spans"), _INDENT)
        canvas.line(DrawingLayer.TEXT, symbols.span_arrow((x, at), 0.0, 2 * h))
    if floor.deck_areas:
        at = write(Text("Area with another deck direction"), _INDENT)
        canvas.line(DrawingLayer.TEXT, [(start, at), (end, at)], dashed=True)
    if floor.columns:
        at = write(Text("Column below; its size is not shown"), _INDENT)
        canvas.block(DrawingLayer.TEXT, symbols.column_corners((x, at), h))
    if floor.walls:
        at = write(Text("Wall below; its thickness is not shown"), _INDENT)
        corners = symbols.wall_corners((start, at), 0.0, end - start, 0.8 * h)
        canvas.line(DrawingLayer.TEXT, corners, closed=True)
    if any(each.cantilever for each in floor.members):
        at = write(Text("Free end of a cantilever"), _INDENT)
        canvas.line(DrawingLayer.TEXT, [(start, at), (end, at)])
        canvas.line(DrawingLayer.TEXT, symbols.free_end((end, at), 180.0, h))
    if picture.joints:
        at = write(Text("One member runs over another, with a moment joint"), _INDENT)
        canvas.line(DrawingLayer.TEXT, [(start, at), (end, at)])
        canvas.circle(DrawingLayer.TEXT, (x, at), symbols.JOINT_RADIUS * h)
    y -= h
    for text in wording.notes(h / _TEXT_ON_PAPER):
        write(text)


def _wrapped(words: str, width: float) -> Iterator[str]:
    line = ""
    for word in words.split():
        if line and text_width(line) + text_width(f" {word}") > width:
            yield line
            line = word
        else:
            line = f"{line} {word}".lstrip()
    yield line
