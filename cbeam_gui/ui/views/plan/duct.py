"""The tool that draws a duct, which puts an opening in each beam that it crosses."""

import math
from collections.abc import Sequence

from ....engine.inputs import Floor, Opening
from ....engine.inputs.problems import InputError, refusal
from ....engine.inputs.spec import Point, fields
from ....engine.plan.records import Region
from ....engine.working.text import Notation, Text
from ....project.plan_edits.ducts import Duct, DuctRun, run_duct
from .drawing import Tracing, TracingLine
from .editor import PlanEditor
from .gesture import ToolSettings
from .snapping import Snap
from .typed import typed_number


def _size(label: Text, typed: str, key: str) -> float:
    try:
        return typed_number(typed, fields(Opening)[key])
    except InputError as error:
        cause = error.problems[0].cause
        raise refusal(Text("{field}: {cause}", field=label, cause=cause)) from None


class TracingDuct(TracingLine):
    """From one end to the other. What it would do to each beam is said beside the pointer."""

    def __init__(self, editor: PlanEditor, settings: ToolSettings) -> None:
        first = Text("Click the duct's start, or type x; y.")
        super().__init__(Text("Draw a duct"), first, self._cut, editor, settings)
        self._run: DuctRun | None = None

    def _duct(self, start: Point, end: Point) -> Duct:
        typed, width, level = self.settings, None, None
        if typed.duct_shape == "rectangular":
            width = _size(Text("Width"), typed.duct_width_mm, "length_mm")
        if typed.duct_level_mm.strip():
            level = _size(Text("Level"), typed.duct_level_mm, "length_mm")
        return Duct(start, end, _size(Text("Depth"), typed.duct_depth_mm, "depth_mm"), width, level)

    def _cut(self, floor: Floor, points: Sequence[Point], _: Tracing) -> Floor:
        self._run = run = run_duct(floor, self._duct(points[0], points[1]))
        if run.blocked and run.floor == floor:
            raise refusal(run.report)
        return run.floor

    def _add(self, points: Sequence[Point]) -> bool:
        done = super()._add(points)
        if done and (run := self._run):
            (self.editor.refused if run.blocked else self.editor.remarked).emit(run.report)
        return done

    def _show(self, to: Snap) -> None:
        super()._show(to)
        if not self.points or not (length := math.dist(self.points[0], to.at)):
            return
        (x0, y0), (x1, y1) = self.points[0], to.at
        try:
            duct = self._duct(self.points[0], to.at)
            half = (duct.width_mm or duct.depth_mm) / 2e3 / length
            dx, dy = (y1 - y0) * half, (x0 - x1) * half
            sides = (x0 + dx, y0 + dy), (x1 + dx, y1 + dy), (x1 - dx, y1 - dy), (x0 - dx, y0 - dy)
            self.ghost = self.ghost._replace(area=Region(sides))
            said = run_duct(self.editor.floor, duct).report
        except InputError as error:
            said = error.problems[0].cause
        self.ghost = self.ghost._replace(remark=Notation("{a}. {b}", a=self.ghost.remark, b=said))
