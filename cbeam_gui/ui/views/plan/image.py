"""The plan as painted: one image, of which as little as possible is made again."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPixmap, QRegion

from ....drawings.labels import Rect
from ....drawings.plan.extent import Projection
from ....drawings.plan.layers import Layer, PlanMarks, PlanStyle
from ....drawings.plan.picture import PlanPicture
from ....drawings.primitives import Drawing, Frame, Glyphs, Ink, Shape, shifted
from ...widgets.canvas import measure, paint
from ...widgets.inks import colour

_MOST_LIVE = 60
"""With more members than this in view, labels are not placed again until the view is still."""

_MOST_ROUGH = 1500
"""With more than this, a moving view only slides and stretches the last image."""


class Viewing(NamedTuple):
    """All that the image follows from, apart from the floor."""

    projection: Projection
    frame: Frame
    style: PlanStyle
    dark: bool
    density: float


class PlanImage:
    """The painted plan, with the marks that it was painted from."""

    def __init__(self) -> None:
        self.pixmap = QPixmap()
        self.marks: PlanMarks | None = None
        self._viewing: Viewing | None = None
        self._labelled: PlanMarks | None = None

    def bring_up_to(self, picture: PlanPicture, viewing: Viewing, moving: bool) -> None:
        """Paint whatever has changed. While the view is ``moving``, a rough image will do."""
        marks = self.marks
        if marks and viewing == self._viewing and (moving or marks is self._labelled):
            if marks.picture is picture:
                return
            self.marks = None  # should drawing fail, the last floor's figures must not stay up
            if (boxes := marks.follow(picture)) is not None:
                if boxes:
                    self._paint(_near(marks.drawing(), boxes), viewing, boxes)
                self.marks = marks
                return
        if moving and marks and marks.picture is picture and len(marks.shown) > _MOST_ROUGH:
            return
        self.marks, self._viewing = None, viewing
        projection, frame, style = viewing[:3]
        if moving and marks and len(marks.shown) > _MOST_LIVE:
            rough = style._replace(layers={Layer.GRID, Layer.LOADS}.intersection(style.layers))
            marks = PlanMarks(picture, projection, frame, rough, over=self._held(picture, viewing))
        else:
            marks = self._labelled = PlanMarks(picture, projection, frame, style)
        self._paint(marks.drawing(), viewing)
        self.marks = marks

    def draw(self, painter: QPainter, projection: Projection) -> None:
        """Put the image where the plan now is."""
        if self.marks:
            was = self.marks.sketch.projection
            factor = projection.scale / was.scale
            painter.save()
            painter.translate(projection.x - factor * was.x, projection.y - factor * was.y)
            painter.scale(factor, factor)
            painter.drawPixmap(0, 0, self.pixmap)
            painter.restore()

    def _held(self, picture: PlanPicture, viewing: Viewing) -> list[Shape | Glyphs]:
        """The last labels, which go along with a view that is only panned."""
        last, now = self._labelled, viewing.projection
        if last is None or last.picture is not picture or last.style != viewing.style:
            return []
        was = last.sketch.projection
        if abs(now.scale / was.scale - 1) > 1e-6:
            return []
        return shifted(last.lettering(), now.x - was.x, now.y - was.y)

    def _paint(self, drawing: Drawing, viewing: Viewing, boxes: Iterable[Rect] = ()) -> None:
        size = round(drawing.width * viewing.density), round(drawing.height * viewing.density)
        if self.pixmap.size().toTuple() != size:
            self.pixmap = QPixmap(max(1, size[0]), max(1, size[1]))
        self.pixmap.setDevicePixelRatio(viewing.density)
        region = QRegion()
        for box in boxes:
            region += QRectF(box.left, box.top, box.width, box.height).toAlignedRect()
        with QPainter(self.pixmap) as painter:
            if not region.isEmpty():
                painter.setClipRegion(region)
            whole = QRectF(0, 0, drawing.width + 1, drawing.height + 1)
            painter.fillRect(whole, colour(Ink.PAPER, viewing.dark))
            paint(painter, drawing, viewing.dark)


def _near(drawing: Drawing, boxes: list[Rect]) -> Drawing:
    """A drawing without the text that is far from some boxes."""
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    left, top, right, bottom = min(lefts), min(tops), max(rights), max(bottoms)

    def near(mark: Glyphs) -> bool:
        reach = measure(mark.text, mark.font) + mark.font.size
        return Rect(left, top, right, bottom).meets(
            Rect(mark.x - reach, mark.y - reach, mark.x + reach, mark.y + reach)
        )

    kept = [each for each in drawing.marks if isinstance(each, Shape) or near(each)]
    return Drawing(drawing.width, drawing.height, kept)
