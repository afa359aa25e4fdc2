"""A floor's plan, with what was added, changed or removed since an earlier revision."""

import math
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from ...engine.inputs import Floor
from ...engine.inputs.spec import Path
from ...engine.working.text import Notation, Text
from ..labels import around
from ..legend import Pen
from ..primitives import Drawing, Frame, Ink, Point, Shape
from ..sketch import DASHED, circle
from .colouring import BACKGROUND
from .extent import Extent, middle
from .layers import Layer, PlanMarks, PlanStyle
from .page import keyed, laid_out
from .picture import PlanPicture
from .wording import one_line

_MOST_NAMED = 80


class Revised(Enum):
    """How an item of a plan differs. Each has its sign, so that colour is not needed."""

    REMOVED = "−"
    CHANGED = "Δ"
    ADDED = "+"


class RevisedItem(NamedTuple):
    """An item that differs. The path of one that is removed is in the earlier floor."""

    how: Revised
    path: Path
    name: str


_KEY = {
    Revised.REMOVED: (Text("− removed, or where it was"), Pen(Ink.FAIL, DASHED, 1.4)),
    Revised.CHANGED: (Text("Δ changed"), Pen(Ink.DEMAND, width=1.8)),
    Revised.ADDED: (Text("+ added"), Pen(Ink.PASS, width=3.0)),
}


def revision_plan(
    earlier: Floor, floor: Floor, items: Sequence[RevisedItem], frame: Frame
) -> Drawing:
    """The plan as it is now, with these items drawn over it and named."""
    then, now, em = PlanPicture.of(earlier), PlanPicture.of(floor), frame.font_size
    key = [entry for how, entry in _KEY.items() if any(each.how is how for each in items)]
    gone = [
        point for how, path, _ in items if how is Revised.REMOVED for point in then.points_of(path)
    ]
    projection = laid_out(now, frame, Extent.round([*now.extent.corners, *gone]), key)
    paths: dict[Revised, list[Sequence[Point]]] = {how: [] for how in Revised}
    labels = []
    for how, path, name in items:
        lines = projection.strokes((then if how is Revised.REMOVED else now).lines_of(path))
        if not lines:
            continue
        longest = max(lines, key=lambda line: math.dist(*line))
        point = math.dist(*longest) < 0.1 * em
        ring = circle(*longest[0], 0.8 * em)
        paths[how] += [[*ring, ring[0]]] if point else lines
        box = Extent.round([at for line in lines for at in line])
        at = (box.centre[0], box.bottom) if len(lines) > 2 else middle(longest)
        labels.append((how, name, around(*at, (1.2 if point else 0.6) * em)))
    over = [Shape(paths[how], pen.ink, None, pen.width, pen.dash) for how, (_, pen) in _KEY.items()]
    marks = PlanMarks(now, projection, frame, PlanStyle({Layer.GRID}, BACKGROUND), (), over)
    for how, name, spots in labels if len(labels) <= _MOST_NAMED else ():
        label = Notation("{sign} {name}", sign=how.value, name=one_line(name))
        marks.sketch.write([label], spots, _KEY[how][1].ink, bold=True)
    return keyed(marks, key)
