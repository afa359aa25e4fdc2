"""A plan's marks in the making, with the room that is left for labels."""

from collections.abc import Iterable, Sequence

from ...engine.working.text import Text
from ..labels import LabelPosition
from ..lettering import wrap
from ..primitives import Font, Frame, Ink, Shape
from .extent import Lines, Projection, paths_of
from .picture import PlanPicture
from .room import LabelRoom, PlacedLabel


class PlanSketch:
    """The shapes and labels that the layers of a plan add. ``em`` is the font size."""

    def __init__(self, picture: PlanPicture, projection: Projection, frame: Frame) -> None:
        self.picture, self.floor = picture, picture.floor
        self.projection, self.frame = projection, frame
        self.em = frame.font_size
        self.thin = min(1.0, self.em / 11)
        self.room = LabelRoom(frame, projection.box)
        self.shapes: list[Shape] = []
        self.labels: list[PlacedLabel] = []

    def add(self, shape: Shape) -> None:
        """Add a shape that is already in the drawing's own coordinates."""
        if paths := [path for path in shape.paths if path]:
            self.shapes.append(shape._replace(paths=paths))

    def lines(
        self,
        lines: Lines,
        ink: Ink,
        weight: float = 1.0,
        dash: tuple[float, ...] = (),
        avoided: bool = True,
    ) -> None:
        """Add lines of the plan, which labels keep off if they are ``avoided``, or else blank."""
        if len(lines):
            shown = self.projection.cut(self.projection.whole(lines))[0]
            self.add(Shape(paths_of(shown), ink, None, weight * self.thin, dash))
            self.room.ink(shown, faint=not avoided)

    def write(
        self,
        wordings: Iterable[Text],
        spots: Sequence[LabelPosition],
        ink: Ink = Ink.TEXT,
        *,
        bold: bool = False,
        width: float = float("inf"),
        over_lines: bool = True,
    ) -> PlacedLabel | None:
        """Place the first wording that finds room."""
        for text in wordings:
            lines = wrap(text, self.frame, width, Font(self.em, bold))
            if placed := self.room.write(lines, spots, ink, over_lines):
                self.labels.append(placed)
                return placed
        return None
