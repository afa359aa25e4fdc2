"""The pages of the Design dialog that plot a floor against its sections and its spacing."""

from bisect import insort
from collections.abc import Iterator
from functools import partial
from typing import Any

from PySide6.QtCore import QPointF, Qt, Signal, SignalInstance
from PySide6.QtGui import QFont, QMouseEvent, QPalette
from PySide6.QtWidgets import QSizePolicy, QWidget

from ....drawings.floor_trade_off import (
    QUANTITIES,
    SECTIONS,
    SPACING,
    FloorPlots,
    Variable,
    change,
    floor_plots,
    standing,
)
from ....engine.calculation.describe import section_name
from ....engine.floor.project import other_names
from ....engine.floor.verdict import listed_names
from ....engine.inputs import Project
from ....engine.inputs.spec import put
from ....engine.sizing.rationalise import section_points
from ....engine.sizing.trade_offs import (
    FloorPoint,
    checked_point,
    open_span,
    present_result,
    spacing_points,
)
from ....engine.working.progress import Progress
from ....engine.working.text import Notation, Text
from ....project.plan_edits.spacing import SecondaryLayouts
from ...model import words
from ...widgets import theme
from ...widgets.basic import Label, column, em, hint
from ...widgets.canvas import Canvas
from ...widgets.tables import RIGHT, Index, TableView
from .pages import SearchInputs, SearchPage, one_to_a_line
from .rows import Cell, RowsModel
from .running import Finding

_RESULT, _APPLY = 6, 7
"""The columns that follow the figures."""
_NOTHING, _LINK = Notation(""), Text("Apply")


def _tone(point: FloorPoint) -> str:
    return "fail" if point.failure else "warning" if point.caution else "pass"


def _reason(point: FloorPoint) -> Text | None:
    return point.failure or (point.caution.text if point.caution else None)


class PointsModel(RowsModel):
    """The table of a trade-off: the present floor, and then the points in order."""

    def __init__(self, heading: Text) -> None:
        figures = (QUANTITIES[0].title, Text("Change"), Notation("tCO₂e"), Text("Depth"))
        super().__init__((heading, Text("Beams"), *figures, Text("Result"), _NOTHING))
        self.points: list[FloorPoint] = []

    def data(self, index: Index, role: int = 0) -> Any:
        point, at = self.points[index.row()], index.column()
        if role == Qt.ItemDataRole.TextAlignmentRole and at not in (0, _RESULT):
            return Qt.AlignmentFlag.AlignCenter if at == _APPLY else RIGHT
        if role == Qt.ItemDataRole.ForegroundRole and at >= _RESULT:
            return QPalette().link() if at == _APPLY else theme.colour(_tone(point))
        if role == Qt.ItemDataRole.FontRole and at == _APPLY:
            font = QFont()
            font.setUnderline(True)
            return font
        if role in (Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleDescriptionRole):
            said = _reason(point)
            tip = role == Qt.ItemDataRole.ToolTipRole
            return said and (words.paragraphs(said) if tip else words.plain(said))
        return super().data(index, role)


class PointsPlot(Canvas):
    """The three plots. A click chooses a point, and a double click applies it."""

    chosen = Signal(int)
    applied = Signal(int)

    def _index_at(self, at: QPointF | None) -> int | None:
        plots = self.drawing
        return plots.index_at((at.x(), at.y())) if at and isinstance(plots, FloorPlots) else None

    def cursor_shape(self, at: QPointF | None) -> Qt.CursorShape:
        on_point = self._index_at(at) is not None
        return Qt.CursorShape.PointingHandCursor if on_point else Qt.CursorShape.ArrowCursor

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._tell(event, self.chosen)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._tell(event, self.applied)

    def _tell(self, event: QMouseEvent, signal: SignalInstance) -> None:
        index = self._index_at(event.position())
        if index is not None and event.button() == Qt.MouseButton.LeftButton:
            signal.emit(index)


class FloorTradeOffPage(SearchPage):
    """A page with whole floors against one variable. Choosing a point previews it."""

    model: PointsModel

    def __init__(self, variable: Variable, heading: Text) -> None:
        model, widths = PointsModel(heading), (6.5, 3.6, 4.6, 5.2, 4.2, 3.6, None)
        super().__init__(model, TableView(model, heading, widths))
        self._variable = variable
        apply = self.fontMetrics().horizontalAdvance(words.plain(_LINK)) + em(self, 1)
        self.table.setColumnWidth(_APPLY, apply)
        self._chosen: FloorPoint | None = None
        self._offers: dict[float, Project] = {}
        self.plot = PointsPlot(language=words.language())
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.chosen.connect(self.table.show_row)
        self.plot.applied.connect(self._apply)
        self.table.selectionModel().currentRowChanged.connect(self._choose)
        self.table.clicked.connect(self._click)
        self.table.doubleClicked.connect(lambda at: self._apply(at.row()))
        self.details, self.remarks = Label(wrap=True), hint()
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.details.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self.remarks.hide()
        box = column(self.plot, self.table, self.details, self.remarks)
        for n, widget in enumerate(list[QWidget]((self.plot, self.table))):
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            widget.setMinimumHeight(em(self, 8))
            box.setStretch(n, 1)
        self.setLayout(box)

    @property
    def points(self) -> list[FloorPoint]:
        """The present floor, and then those that have been found, in the table's order."""
        return self.model.points

    def clear(self) -> None:
        super().clear()
        self.model.points, self._chosen, self._offers = [], None, {}
        self.remarks.hide()
        self._draw()

    def _findings(
        self, inputs: SearchInputs, present: FloorPoint, points: Iterator[FloorPoint]
    ) -> Iterator[Finding]:
        yield partial(self._add, present, None)
        passing = 0
        for point in points:
            offer = put(inputs.project, ("floors", inputs.view.floor or 0), point.floor)
            yield partial(self._add, point, None if point.failure else offer)
            passing += not point.failure
        if passing:
            yield partial(self._conclude, Text("Choose a point to preview that floor."))
        else:
            yield partial(self._conclude, Text("No floor passes."), "warning")

    def _add(self, point: FloorPoint, offer: Project | None) -> None:
        points = self.points
        insort(points, point, min(1, len(points)), key=lambda each: each.value)
        if offer:
            self._offers[point.value] = offer
        scrolled = self.table.verticalScrollBar().value()
        self.model.show([self._cells(each) for each in points], bold=(0,))
        self.table.show_row(next((n for n, p in enumerate(points) if p is self._chosen), 0))
        self.table.verticalScrollBar().setValue(scrolled)
        self._draw()

    def _cells(self, point: FloorPoint) -> list[Cell]:
        present, value = self.points[0], self._variable.written(point.value)
        steel, carbon, depth = (each.written(point) for each in QUANTITIES)
        result = Notation(
            "  {mark} {words}", mark=theme.MARKS[_tone(point)], words=standing(point)[0]
        )
        return [
            Text("Now: {value}", value=value) if point is present else self._label(value),
            len(point.floor.members) if point.figures else Notation("–"),
            *(steel, change(point, present, QUANTITIES[0]), carbon, depth),
            result,
            _NOTHING if point is present or point.failure else _LINK,
        ]

    def _label(self, value: Text) -> Text:
        return value

    def _choose(self, index: Index) -> None:
        if index.isValid() and (point := self.points[index.row()]) is not self._chosen:
            self._chosen, found = point, index.row() > 0
            self.barred = found and point.failure is not None
            self._draw()
            self._offer(self._offers.get(point.value) if found else None)

    def _click(self, index: Index) -> None:
        if index.column() == _APPLY:
            self._apply(index.row())

    def _apply(self, row: int) -> None:
        self.table.show_row(row)
        if self.offer:
            self.applied.emit()

    def _draw(self) -> None:
        row, point = self.table.currentIndex().row(), self._chosen
        draw = partial(floor_plots, self._variable, tuple(self.points), row)
        self.plot.show_drawing(draw if self.points else None)
        if point and (reason := _reason(point)):
            self.details.say(reason, _tone(point))
        else:
            self.details.say(point and _sections_line(point), "")


def _sections_line(point: FloorPoint) -> Text:
    graded = len({section.grade for section, _ in point.sections}) > 1
    return listed_names(
        [
            f"{count}\N{NO-BREAK SPACE}×\N{NO-BREAK SPACE}{words.plain(section_name(section))}"
            + f" {section.grade}" * graded
            for section, count in point.sections
        ]
    )


class SectionsPage(FloorTradeOffPage):
    """The floor in view, sized with at most one, two or more different sections."""

    def __init__(self) -> None:
        super().__init__(SECTIONS, Text("Sections"))

    def _label(self, value: Text) -> Text:
        return Notation("≤ {value}", value=value)

    def search(self, inputs: SearchInputs, progress: Progress) -> Iterator[Finding]:
        project, index = inputs.project, inputs.view.floor
        assert index is not None
        result = present_result(project, index, lambda *_: progress(0, 0))
        present = checked_point(
            len({each.section for each in result.beams}), result, project.sizing.rates
        )
        points = section_points(project, index, inputs.catalogue, progress)
        yield from self._findings(inputs, present, points)


class SpacingPage(FloorTradeOffPage):
    """The floor in view, laid out with other numbers of secondary beams, and sized."""

    def __init__(self) -> None:
        super().__init__(SPACING, SPACING.title)

    def search(self, inputs: SearchInputs, progress: Progress) -> Iterator[Finding]:
        project, index = inputs.project, inputs.view.floor
        assert index is not None
        result = present_result(project, index, lambda *_: progress(0, 0))
        plan = SecondaryLayouts(result.floor, result.take_down, lambda *_: progress(0, 0))
        yield partial(self._remark, one_to_a_line(plan.remarks) if plan.remarks else None)
        if not (spacings := plan.spacings()):
            why = Text("This floor has no bay whose secondary beams can be spaced afresh.")
            yield partial(self._conclude, why, "warning")
            return
        present = checked_point(plan.present_m, result, project.sizing.rates)
        taken = other_names(project, index)
        lay_out = partial(plan.laid_out, taken=taken)
        points = spacing_points(project, index, spacings, lay_out, inputs.catalogue, progress)
        yield from self._findings(inputs, present._replace(caution=open_span(result)), points)

    def _remark(self, said: Text | None) -> None:
        self.remarks.say(said)
        self.remarks.setVisible(said is not None)
