"""The tools that add items: at a point, along a line or a path, round an area, or across a bay."""

import math
from collections.abc import Callable, Collection, Sequence

from ....drawings.plan.extent import Extent, edges, encloses, segments
from ....engine.inputs import Floor
from ....engine.inputs.problems import InputError, refusal
from ....engine.inputs.spec import Path, Point, fields
from ....engine.plan.carried import bay_at
from ....engine.plan.records import TOUCH_M, Region
from ....engine.working.text import Notation, Text
from ....project.plan_edits.adding import add_grid_line
from ....project.plan_edits.bays import fill_bay, secondaries
from ....project.regular_floor import RegularLayout
from .editor import PlanEditor
from .gesture import Gesture, Ghost, Pointer, ToolSettings, run_words
from .snapping import Snap
from .typed import typed_number, typed_point

SPACING = fields(RegularLayout)["spacing_m"]

Maker = Callable[[Floor, Sequence[Point], "Tracing"], Floor]
"""Adds an item through some points, with the settings of the tool."""


class Tracing(Gesture):
    """Gathers points, and adds an item once it has ``most`` of them or is told to finish."""

    most: float = 1

    def __init__(
        self, label: Text, first: Text, make: Maker, editor: PlanEditor, settings: ToolSettings
    ) -> None:
        super().__init__(editor, settings)
        self._label, self._first, self._make = label, first, make
        self.points: list[Point] = []
        self._last: Point | None = None

    @property
    def origin(self) -> Point | None:
        return self.points[-1] if self.points else None

    @property
    def hint(self) -> Text:
        return self._first

    def hover(self, pointer: Pointer) -> None:
        self._show(self.snapped(pointer))

    def _show(self, to: Snap) -> None:
        remark = run_words(self.points[-1], to.at) if self.points else None
        self.ghost = Ghost(segments([[*self.points, to.at]]), snap=to, remark=remark)

    def type(self, typed: str) -> bool:
        """Before an item's first point, a relative one is measured from the last item's end."""
        if self.points or self._last is None:
            return super().type(typed)
        return self.give(typed_point(typed, self._last))

    def give(self, point: Point) -> bool:
        if len(self.points) + 1 >= self.most:
            return self._add([*self.points, point])
        if point != self.origin:
            self.points.append(point)
        self._show(Snap(point))
        return True

    def _add(self, points: Sequence[Point]) -> bool:
        done = self.editor.apply(self._label, lambda f: self._make(f, points, self), pick_new=True)
        if done:
            self._last = points[-1] if points else None
            self.cancel()
        return done

    def step_back(self) -> bool:
        if not self.points:
            return False
        self.points.pop()
        self.ghost = Ghost(segments([self.points]))
        return True

    def cancel(self) -> bool:
        begun, self.points, self.ghost = bool(self.points), [], Ghost()
        return begun


class TracingLine(Tracing):
    """From one point to another, by two clicks or by a drag."""

    most: float = 2

    @property
    def hint(self) -> Text:
        if not self.points:
            return self._first
        return Text("Click the other end, or type x; y, @dx; dy, length<angle or a length.")

    def drag(self, start: Pointer, pointer: Pointer) -> None:
        if not self.points:
            self.click(start)
        self.hover(pointer)


class TracingPath(TracingLine):
    """Through any number of points. Enter alone makes the item with none."""

    most = math.inf

    @property
    def hint(self) -> Text:
        if not self.points:
            return self._first
        return Text("Click the next point. Enter ends the line, and Backspace takes one back.")

    def finish(self) -> None:
        self._add(list(self.points))

    def double_click(self) -> None:
        if len(self.points) > 1:
            self.finish()


class TracingArea(TracingPath):
    """Round a polygon. A drag, or two corners and Enter, gives a rectangle."""

    def __init__(
        self, label: Text, first: Text, make: Maker, editor: PlanEditor, settings: ToolSettings
    ) -> None:
        super().__init__(label, first, make, editor, settings)
        self._boxing = False

    @property
    def hint(self) -> Text:
        if len(self.points) < 2:
            return Text("Click the next corner, or type it.") if self.points else self._first
        if len(self.points) == 2:
            return Text("Click the next corner. Enter makes a rectangle of these two.")
        return Text("Click the next corner. Enter closes it, and Backspace takes one back.")

    def _show(self, to: Snap) -> None:
        super()._show(to)
        if len(self.points) > 1:
            self.ghost = self.ghost._replace(area=Region((*self.points, to.at)))

    def snapped(
        self, pointer: Pointer, origin: Point | None = None, without: Collection[Path] = ()
    ) -> Snap:
        if len(self.points) > 2 and math.dist(pointer.at, self.points[0]) <= pointer.reach:
            return Snap(self.points[0], Text("close"))
        return super().snapped(pointer, origin, without)

    def give(self, point: Point) -> bool:
        if len(self.points) > 2 and point == self.points[0]:
            return self._add(list(self.points))
        return super().give(point)

    def drag(self, start: Pointer, pointer: Pointer) -> None:
        self._boxing = self._boxing or not self.points
        super().drag(start, pointer)
        if self._boxing and (to := self.ghost.snap):
            box = Extent.round([self.points[0], to.at])
            size = Notation("{a} × {b} m", a=round(box.width, 3), b=round(box.height, 3))
            self.ghost = Ghost(edges([box.corners]), Region(box.corners), to, size)

    def drop(self, start: Pointer, pointer: Pointer) -> None:
        boxing, self._boxing = self._boxing, False
        self.click(pointer)
        if boxing:
            self.finish()

    def finish(self) -> None:
        box = Extent.round(self.points) if len(self.points) == 2 else None
        self._add(box.corners if box and box.width and box.height else list(self.points))

    def cancel(self) -> bool:
        self._boxing = False
        return super().cancel()


class PlacingGridLine(Gesture):
    """Adds a grid line through a point, the way that the settings say."""

    @property
    def hint(self) -> Text:
        return Text("Click where the grid line goes, or type its position. G turns it.")

    @property
    def _axis(self) -> int:
        return int(self.settings.grid_axis == "y_m")

    def hover(self, pointer: Pointer) -> None:
        to, far = self.snapped(pointer), 500 * pointer.reach
        x, y = to.at
        ends = [(x - far, y), (x + far, y)] if self._axis else [(x, y - far), (x, y + far)]
        self.ghost = Ghost(segments([ends]), snap=to, dashed=True)

    def type(self, typed: str) -> bool:
        """A relative position is measured from the last line that runs the same way."""
        value = typed_number(typed.strip().lstrip("@"))
        if typed.strip().startswith("@"):
            value = round(value + [0.0, *self._places()][-1], 6)
        return self.give((value, value))

    def _places(self) -> list[float]:
        places = (getattr(each, self.settings.grid_axis) for each in self.editor.floor.grid)
        return [each for each in places if each is not None]

    def give(self, point: Point) -> bool:
        at = point[self._axis]
        if any(abs(each - at) <= TOUCH_M for each in self._places()):
            self.editor.refused.emit(Text("There is already a grid line at {m} m.", m=at))
            return False
        place = {self.settings.grid_axis: at}
        label = Text("Add a grid line")
        return self.editor.apply(label, lambda floor: add_grid_line(floor, **place), pick_new=True)


class FillingBay(Gesture):
    """Fills the bay under the pointer with secondary beams."""

    def __init__(self, editor: PlanEditor, settings: ToolSettings) -> None:
        super().__init__(editor, settings)
        self._bay: Region | None = None

    @property
    def hint(self) -> Text:
        return Text("Click in a bay to fill it with beams, square to the deck's ribs.")

    def _bay_at(self, at: Point) -> Region | None:
        bay = self._bay
        if bay is None or bay.holes or not encloses(bay.outline, at):
            self._bay = bay_at(self.editor.floor, at)
        return self._bay

    def hover(self, pointer: Pointer) -> None:
        if (bay := self._bay_at(pointer.at)) is None:
            self.ghost = Ghost()
            return
        try:
            spacing = typed_number(self.settings.spacing_m, SPACING)
            lines = secondaries(
                self.editor.floor, bay.outline, spacing_m=spacing, islands=bay.holes
            )
        except InputError as error:
            self.ghost = Ghost(area=bay, remark=error.problems[0].cause)
        else:
            self.ghost = Ghost(segments(lines), bay, remark=Text("Beams: {n}", n=len(lines)))

    def click(self, pointer: Pointer) -> None:
        self.give(pointer.at)

    def give(self, point: Point) -> bool:
        bay, taken = self._bay_at(point), self.editor.taken

        def fill(floor: Floor) -> Floor:
            if bay is None:
                raise refusal(Text("Beams or walls must enclose the bay."))
            spacing = typed_number(self.settings.spacing_m, SPACING)
            return fill_bay(floor, bay.outline, spacing_m=spacing, taken=taken, islands=bay.holes)

        return self.editor.apply(Text("Fill a bay"), fill, pick_new=True)

    def floor_changed(self) -> None:
        self._bay, self.ghost = None, Ghost()
