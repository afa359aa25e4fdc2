"""The table of the plan's tools."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from ....engine.inputs import DeckArea, Floor, FloorLoad
from ....engine.inputs.floor_validation import OUTLINE
from ....engine.inputs.problems import refusal
from ....engine.inputs.spec import Point, fields
from ....engine.plan.records import TOUCH_M
from ....engine.working.text import Text
from ....project.plan_edits import adding
from .drawing import (
    FillingBay,
    PlacingGridLine,
    Tracing,
    TracingArea,
    TracingLine,
    TracingPath,
)
from .duct import TracingDuct
from .editor import PlanEditor
from .gesture import Gesture, ToolSettings
from .moving import Copying, Moving
from .selecting import Selecting
from .typed import typed_number


class PlanTool(NamedTuple):
    """A tool with its key. ``settings`` name the fields that it shows, and ``adds`` its list."""

    id: str
    title: Text
    key: str
    start: Callable[[PlanEditor, ToolSettings], Gesture]
    settings: tuple[str, ...] = ()
    adds: str = ""

    @property
    def icon(self) -> str:
        return "duplicate" if self.id == "copy" else f"plan_{self.id}"


def _beam(floor: Floor, points: Sequence[Point], tool: Tracing) -> Floor:
    return adding.add_member(floor, points[0], points[1], tool.editor.taken)


def _column(floor: Floor, points: Sequence[Point], _: Tracing) -> Floor:
    for column in floor.columns:
        if math.dist(column.at_m, points[0]) <= TOUCH_M:
            raise refusal(Text("“{name}” already stands there", name=column.name))
    return adding.add_column(floor, points[0])


def _deck_area(floor: Floor, points: Sequence[Point], tool: Tracing) -> Floor:
    typed = tool.settings.deck_angle_deg.strip()
    angle = typed_number(typed, fields(DeckArea)["deck_angle_deg"]) if typed else None
    return adding.add_deck_area(floor, points, angle)


def _load(key: str, floor: Floor, points: Sequence[Point], tool: Tracing) -> Floor:
    """With no points, an area load lies on the whole slab, and a line load along its outline."""
    size = typed_number(getattr(tool.settings, key), fields(FloorLoad)[key])
    action = tool.settings.action
    if key == "kn":
        load = FloorLoad(action=action, kn=size, at_m=points[0])
    elif key == "kn_m2":
        load = FloorLoad(action=action, kn_m2=size, outline_m=tuple(points))
    else:
        along = None if points else OUTLINE
        load = FloorLoad(action=action, kn_m=size, path_m=tuple(points), along=along)
    if not points:
        tool.editor.remarked.emit(
            Text("The load was added along the outline.")
            if load.along
            else Text("The load was added on the whole slab.")
        )
    return adding.add_load(floor, load)


_CORNERS = Text("Drag a rectangle, or click or type the corners.")

SELECT = PlanTool("select", Text("Select"), "S", Selecting)
MOVE = PlanTool("move", Text("Move"), "M", Moving)
COPY = PlanTool("copy", Text("Copy"), "K", Copying)
GRID = PlanTool("grid", Text("Grid line"), "G", PlacingGridLine, ("grid_axis",), "grid")

_FRAME = (
    PlanTool(
        "beam",
        Text("Beam"),
        "B",
        partial(
            TracingLine, Text("Draw a beam"), Text("Click the beam's start, or type x; y."), _beam
        ),
    ),
    PlanTool("fill", Text("Fill a bay with beams"), "F", FillingBay, ("spacing_m",)),
    PlanTool(
        "column",
        Text("Column"),
        "C",
        partial(
            Tracing, Text("Add a column"), Text("Click the column's place, or type x; y."), _column
        ),
    ),
    PlanTool(
        "wall",
        Text("Wall"),
        "W",
        partial(
            TracingLine,
            Text("Draw a wall"),
            Text("Click the wall's start, or type x; y."),
            lambda floor, points, _: adding.add_wall(floor, points[0], points[1]),
        ),
    ),
    GRID,
)
_SLAB = (
    PlanTool(
        "outline",
        Text("Slab outline"),
        "O",
        partial(
            TracingArea,
            Text("Draw the outline"),
            _CORNERS,
            lambda floor, points, _: adding.set_outline(floor, points),
        ),
    ),
    PlanTool(
        "void",
        Text("Void"),
        "V",
        partial(
            TracingArea,
            Text("Draw a void"),
            _CORNERS,
            lambda floor, points, _: adding.add_void(floor, points),
        ),
    ),
    PlanTool(
        "deck",
        Text("Deck area"),
        "D",
        partial(TracingArea, Text("Draw a deck area"), _CORNERS, _deck_area),
        ("deck_angle_deg",),
        "deck_areas",
    ),
)
_LOADS = (
    PlanTool(
        "area_load",
        Text("Area load"),
        "A",
        partial(
            TracingArea,
            Text("Add an area load"),
            Text("Drag a rectangle, or click the corners. Enter alone loads the whole slab."),
            partial(_load, "kn_m2"),
        ),
        ("kn_m2", "action"),
        "loads",
    ),
    PlanTool(
        "line_load",
        Text("Line load"),
        "L",
        partial(
            TracingPath,
            Text("Add a line load"),
            Text("Click the load's points. Enter alone runs it along the slab's outline."),
            partial(_load, "kn_m"),
        ),
        ("kn_m", "action"),
        "loads",
    ),
    PlanTool(
        "point_load",
        Text("Point load"),
        "P",
        partial(
            Tracing,
            Text("Add a point load"),
            Text("Click the load's place, or type x; y."),
            partial(_load, "kn"),
        ),
        ("kn", "action"),
        "loads",
    ),
)

_DUCT = PlanTool(
    "duct",
    Text("Duct"),
    "U",
    TracingDuct,
    ("duct_shape", "duct_width_mm", "duct_depth_mm", "duct_level_mm"),
)

TOOL_GROUPS = ((SELECT,), _FRAME, (*_SLAB, _DUCT), _LOADS, (MOVE, COPY))
TOOLS = tuple(tool for group in TOOL_GROUPS for tool in group)
