"""What is drawn over an elevation while one of its openings is dragged."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ..engine.diagrams.opening_outline import outline_of
from ..engine.geometry.openings import PlacedOpening
from ..engine.working.text import Notation, Text
from .labels import Annotation, LabelPosition, Rect
from .primitives import Drawing, Frame, Ink, WebFace
from .sketch import DASHED, Sketch
from .web import size_text


class HeldOpening(NamedTuple):
    """An opening in the hand, with what has been checked for its size and level.

    ``places`` are the centres that were tried, ``step`` apart, each with whether it passed.
    ``verdict`` has wordings for where it is now, from the fullest.
    """

    opening: PlacedOpening
    offset: float
    verdict: Sequence[Text]
    ink: Ink
    places: Sequence[tuple[float, bool]]
    step: float
    level: float | None = None


def passing_runs(places: Sequence[tuple[float, bool]], step: float) -> list[tuple[float, float]]:
    """The first and last of each unbroken run of places that passed."""
    passed = sorted(x for x, passes in places if passes)
    runs = groupby(enumerate(passed), key=lambda each: round(each[1] / step) - each[0])
    return [(run[0][1], run[-1][1]) for run in (list(each) for _, each in runs)]


def held_opening(held: HeldOpening, faces: Sequence[WebFace], frame: Frame) -> Drawing:
    """The opening on each face, a read-out at the top, and the places under the first face."""
    sketch, opening, whole = Sketch(frame), held.opening, faces[0]
    em = sketch.em
    row = Rect(whole.left + 0.7 * em, whole.bottom + 1, whole.right - 0.7 * em, whole.bottom)
    row = row._replace(bottom=whole.bottom + 1.35 * em)
    head = Rect(1, 1, frame.width - 1, max(2.9 * em, whole.stale_above))
    sketch.areas([head.corners, row.corners], Ink.PAPER, None)

    def bars(runs: list[tuple[float, float]], half: float) -> list[list[tuple[float, float]]]:
        y = whole.bottom + 0.55 * em
        ends = ((whole.at(start, 0)[0], whole.at(end, 0)[0]) for start, end in runs)
        return [Rect(left - 0.7, y - half, right + 0.7, y + half).corners for left, right in ends]

    tried = [(x, True) for x, _ in held.places]
    sketch.areas(bars(passing_runs(tried, held.step), 0.4), Ink.MUTED, None)
    sketch.areas(bars(passing_runs(held.places, held.step), 0.28 * em), Ink.PASS, None)
    x = whole.at(opening.x, 0)[0]
    sketch.lines([[(x, whole.bottom), (x, whole.bottom + 1.2 * em)]], Ink.TEXT, 1.2)
    for face in faces:
        points = (face.at(*point) for point in outline_of(opening))
        outline = [(min(max(x, face.left), face.right), y) for x, y in points]
        if len({x for x, _ in outline}) > 1:
            sketch.lines([[*outline, outline[0]]], Ink.PAPER, 4.0)
            sketch.lines([[*outline, outline[0]]], held.ink, 2.0, DASHED)

    where = Text("{size} at {x:.2f} m", size=size_text(sketch, opening), x=opening.x / 1e3)
    if held.level is not None:
        where = Text("{opening}, {level:g} mm below the top", opening=where, level=held.level)
    elif held.offset:
        where = Text("{opening}, offset {offset:+g} mm", opening=where, offset=held.offset)
    key = Text("The green bars show where its centre passes.")
    sketch.label(_line(sketch, [where], 0, Ink.TEXT, bold=True))
    wordings = [Notation("{a} {b}", a=held.verdict[0], b=key), *held.verdict]
    sketch.label(_line(sketch, wordings, 1, held.ink))
    return sketch.finish()


def _line(
    sketch: Sketch, wordings: Sequence[Text], row: int, ink: Ink, bold: bool = False
) -> Annotation:
    spot = LabelPosition(sketch.box.left, sketch.box.top + 1.25 * sketch.em * row, 0, 0)
    return Annotation(wordings, [spot], ink, sketch.bold if bold else sketch.small, rank=-1)
