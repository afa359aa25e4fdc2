"""What all the plan's tools share: the pointer, and the ghost of the edit in the making."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from ....drawings.plan.extent import Lines
from ....engine.inputs.spec import Path, Point
from ....engine.plan.records import Region
from ....engine.working.text import Notation, Text
from .editor import PlanEditor
from .snapping import Snap, snap, squared, step_for
from .typed import typed_point

NO_LINES: Lines = np.empty((0, 4))


class Pointer(NamedTuple):
    """The pointer on the plan, and how many metres it reaches. ``bubble`` is a grid line."""

    at: Point
    reach: float
    ctrl: bool = False
    shift: bool = False
    alt: bool = False
    bubble: int | None = None


class Ghost(NamedTuple):
    """An edit that is not yet made: its lines, an area to shade, the snapped point and a remark."""

    lines: Lines = NO_LINES
    area: Region | None = None
    snap: Snap | None = None
    remark: Text | None = None
    dashed: bool = False


@dataclass
class ToolSettings:
    """What the tools' fields hold, as it was typed."""

    spacing_m: str = "3"
    kn_m2: str = "2"
    kn_m: str = "5"
    kn: str = "10"
    action: Literal["self_weight", "construction", "superimposed", "imposed"] = "superimposed"
    deck_angle_deg: str = ""
    grid_axis: Literal["x_m", "y_m"] = "x_m"
    duct_shape: Literal["round", "rectangular"] = "round"
    duct_width_mm: str = "300"
    duct_depth_mm: str = "200"
    duct_level_mm: str = ""


class Gesture:
    """A tool in use. One that is ``finished`` gives way to selecting."""

    def __init__(self, editor: PlanEditor, settings: ToolSettings) -> None:
        self.editor, self.settings = editor, settings
        self.ghost = Ghost()
        self.finished = False

    @property
    def hint(self) -> Text:
        """What to do next."""
        raise NotImplementedError

    @property
    def origin(self) -> Point | None:
        """The point that the next is measured from."""
        return None

    def hover(self, pointer: Pointer) -> None:
        """The pointer moved with no button down."""

    def drag(self, start: Pointer, pointer: Pointer) -> None:
        """The pointer moved with the button down."""
        self.hover(pointer)

    def click(self, pointer: Pointer) -> None:
        """The button went down and up in one place."""
        self.give(self.snapped(pointer).at)

    def drop(self, start: Pointer, pointer: Pointer) -> None:
        """The button went up after a drag."""
        self.click(pointer)

    def give(self, point: Point) -> bool:
        """Take a point, clicked or typed. False if it was refused."""
        return False

    def type(self, typed: str) -> bool:
        """Take typed coordinates. Raises InputError if they cannot be read."""
        towards = self.ghost.snap.at if self.ghost.snap else None
        return self.give(typed_point(typed, self.origin, towards))

    def finish(self) -> None:
        """Enter was pressed."""

    def double_click(self) -> None:
        """The last click was repeated."""

    def step_back(self) -> bool:
        """Take back the last point. False if there was none."""
        return self.cancel()

    def cancel(self) -> bool:
        """Drop the edit in the making. False if there was none."""
        return False

    def floor_changed(self) -> None:
        """The floor was edited, perhaps from elsewhere."""

    def snapped(
        self, pointer: Pointer, origin: Point | None = None, without: Collection[Path] = ()
    ) -> Snap:
        """The place that a pointer means. Shift keeps it square, and Alt lets go of the snap."""
        origin = origin or self.origin
        at = squared(origin, pointer.at) if origin and pointer.shift else pointer.at
        if pointer.alt or not self.editor.snapping:
            found = Snap((round(at[0], 3), round(at[1], 3)))
        else:
            found = snap(self.editor.items, at, pointer.reach, origin, without)
        if origin and pointer.shift and (square := squared(origin, found.at)) != found.at:
            return Snap(square, Text("square"))
        return found

    def stepped(self, value: float, pointer: Pointer) -> float:
        """A coordinate on the round step, unless the snap is off."""
        step = step_for(pointer.reach) if self.editor.snapping and not pointer.alt else 0.001
        return round(round(value / step) * step, 3)


def run_words(start: Point, end: Point) -> Text:
    """The length of a line, and its angle unless it runs along x or y."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = round(math.hypot(dx, dy), 3)
    if abs(dx * dy) < 1e-9:
        return Notation("{m} m", m=length)
    return Notation("{m} m, {angle:.1f}°", m=length, angle=math.degrees(math.atan2(dy, dx)))
