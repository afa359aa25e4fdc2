"""The cross-section with its stresses, and the tabs of the other figures."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, QTimer
from PySide6.QtWidgets import QRadioButton, QToolButton, QWidget

from ....drawings.fire_section import fire_section
from ....drawings.gallery import FIGURES
from ....drawings.primitives import Drawing, Frame
from ....drawings.section import drawn_section
from ....engine.calculation.result import Result
from ....engine.diagrams.fire import checked_in_fire
from ....engine.diagrams.section import construction_section_at, section_at, service_section
from ....engine.stages.construction import ConstructionStage
from ....engine.working.lines import CheckResult
from ....engine.working.text import Text
from ...model import words
from ...model.check_view import SectionStage, check_view, figure_for
from ...model.controller import Controller
from ...widgets.basic import ElidedLabel, TabBar, column, em, panel, row, splitter
from ...widgets.zoom_canvas import ZoomCanvas
from .opening_canvas import OpeningCanvas

_HOME = Text("Design section")
_ALONG_THE_BEAM = ("moment", "shear", "deflection", "casting", "slip")
"""The charts that share an x axis, and so a zoom."""


class FiguresPane(QWidget):
    """The cross-section and one other figure, side by side under one row of controls.

    ``wanted`` is the key of the chosen figure, which is shown whenever it applies.
    """

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._result: Result | None = None
        self._x = 0.0
        self._check: CheckResult | None = None
        self._shown = FIGURES[0].key
        self.wanted = FIGURES[0].key
        self.section = ZoomCanvas(language=words.language())
        self.section.setAccessibleName(words.plain(Text("Cross-section and stresses")))
        self.figure = OpeningCanvas(controller)
        name = Text("Figure; the arrow keys move the cross-section along the beam")
        self.figure.setAccessibleName(words.plain(name))
        self.figure.installEventFilter(self)
        self.plastic = QRadioButton(words.caption(Text("Plastic")))
        self.plastic.setChecked(True)
        self.elastic = QRadioButton(words.caption(Text("Elastic")))
        self.elastic.setToolTip(words.paragraphs(Text("The design stresses, stage by stage")))
        self.elastic.toggled.connect(self._draw_section)
        self.fire = QRadioButton(words.caption(Text("Fire")))
        meaning = Text("The protection, the temperatures and the stresses at the end of the period")
        self.fire.setToolTip(words.paragraphs(meaning))
        self.fire.toggled.connect(self._draw_section)
        self.fire.hide()
        self.wet = QRadioButton(words.caption(Text("Bare steel")))
        self.wet.setToolTip(words.paragraphs(Text("Construction stage")))
        self.wet.toggled.connect(self._draw_section)
        self.wet.toggled.connect(self.wet.setVisible)  # only a check leads to it: room is short
        self.wet.toggled.connect(self._share_row)
        self.wet.hide()
        self.home = QToolButton()
        self.home.setAccessibleName(words.plain(_HOME))
        self.home.setToolTip(words.paragraphs(Text("Go back to the design section")))
        self.tabs = TabBar()
        self.tabs.setExpanding(False)
        for figure in FIGURES:
            index = self.tabs.addTab(words.caption(figure.short or figure.title))
            if figure.short:
                self.tabs.setTabToolTip(index, words.plain(figure.title))
        self.tabs.currentChanged.connect(lambda index: self.want(FIGURES[index].key))
        self._pause = QTimer(self, singleShot=True, interval=150)
        self._pause.timeout.connect(self.offer_tabs)
        self.caption = ElidedLabel()
        self.caption.hide()
        stages = (self.plastic, self.elastic, self.fire, self.wet)
        top = row(*stages, self.home, None, self.tabs, spacing=8)
        top.setContentsMargins(6, 0, 0, 0)
        shares = ((self.section, 53), (self.figure, 47))
        self._top, self._pair = top, splitter("drawings", Qt.Orientation.Horizontal, *shares)
        self._pair_state = self._pair.saveState()
        self.apart = panel(column(spacing=0))
        foot = row(self.caption)
        foot.setContentsMargins(6, 0, 0, 0)
        box = column(top, self._pair, foot, spacing=0)
        box.setStretch(1, 1)
        self.setLayout(box)
        self.setTabOrder(self.tabs, self.figure)
        self._share_row()

    def set_apart(self, apart: bool) -> None:
        """Move the figure and its tabs to the widget ``apart``, or bring them back."""
        if apart == (self.figure.parent() is self.apart):
            return
        if apart and (box := self.apart.layout()):
            self._pair_state = self._pair.saveState()
            box.addWidget(self.tabs)
            box.addWidget(self.figure)
        else:
            self._top.addWidget(self.tabs)
            self._pair.addWidget(self.figure)
            self._pair.restoreState(self._pair_state)
        self._pair.setObjectName("section_alone" if apart else "drawings")  # each keeps its sizes
        self.caption.setVisible(apart)
        self._share_row()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._share_row()
        return False

    def _share_row(self) -> None:
        """The button shrinks to an arrow before any tab hides."""
        self.tabs.cover(self.figure.width())
        name = words.caption(_HOME)
        controls = (self.plastic, self.elastic, self.fire, self.wet, self.tabs)
        beside = (each for each in controls if each.parent() is self and not each.isHidden())
        taken = sum(each.sizeHint().width() for each in beside)
        needed = self.fontMetrics().horizontalAdvance(name) + em(self, 4.5)
        self.home.setText(name if taken + needed <= self.width() else "↩")

    def show_result(
        self, result: Result | None, x: float, *, moved: bool, check: CheckResult | None = None
    ) -> None:
        """Draw a result, with the cross-section at the position ``x``.

        ``moved`` says that the place ``x`` is not the design section, and ``check`` that it is
        where that check governs.
        """
        elsewhere = x != self._x
        self._result, self._x, self._check = result, x, check
        self.home.setVisible(moved)
        if result:
            self.fire.setVisible(checked_in_fire(result))
            lacks_wet = self.wet.isChecked() and not result.stages.get(ConstructionStage)
            if lacks_wet or (self.fire.isChecked() and self.fire.isHidden()):
                self.plastic.setChecked(True)
        self._draw_section()
        self.want(self.wanted)
        if result and elsewhere and self._shown in _ALONG_THE_BEAM:
            self.figure.reveal(x / result.layout.length)
        self._pause.start()

    def turn_to(self, check: CheckResult, result: Result) -> None:
        """Choose the stage and the figure that show a check, for the next result that is drawn."""
        buttons = {
            SectionStage.PLASTIC: self.plastic,
            SectionStage.ELASTIC: self.elastic,
            SectionStage.FIRE: self.fire,
            SectionStage.CONSTRUCTION: self.wet,
        }
        buttons[check_view(check, result).stage].setChecked(True)
        self.wanted = figure_for(check, result) or self.wanted

    def leave_check(self, *, new_beam: bool = False) -> None:
        """Leave the stage that only a check leads to; for another beam, the zoom as well."""
        if self.wet.isChecked():
            self.plastic.setChecked(True)
        if new_beam:
            self.section.show_all()
            self.figure.show_all()

    def want(self, key: str) -> None:
        """Choose the figure to show, by its key."""
        self.wanted = key
        result = self._result
        wanted = (n for n, figure in enumerate(FIGURES) if figure.key == key)
        index = next((n for n in wanted if result is None or FIGURES[n].applies(result)), 0)
        with QSignalBlocker(self.tabs):
            if not self.tabs.isTabVisible(index):
                self.tabs.setTabVisible(index, True)
            self.tabs.setCurrentIndex(index)
        before, self._shown = self._shown, FIGURES[index].key
        if before != self._shown and not {before, self._shown}.issubset(_ALONG_THE_BEAM):
            self.figure.show_all()
        draw = partial(FIGURES[index].draw, result, x=self._x) if result else None
        self.figure.show_drawing(draw)

    def offer_tabs(self) -> None:
        """Hide the figures that do not apply. Asking costs their curves, so edits put it off."""
        with QSignalBlocker(self.tabs):
            for index, figure in enumerate(FIGURES):
                visible = self._result is None or figure.applies(self._result)
                if visible != self.tabs.isTabVisible(index):
                    self.tabs.setTabVisible(index, visible)
        self._share_row()

    def _draw_section(self) -> None:
        self.section.show_drawing(partial(self._section, self._result) if self._result else None)

    def _section(self, result: Result, frame: Frame) -> Drawing:
        x, check, elastic = self._x, self._check, self.elastic.isChecked()
        if self.fire.isChecked() and checked_in_fire(result):
            return fire_section(result, frame, x)
        hogging = check_view(check, result).hogging if check else None
        if self.wet.isChecked() and result.stages.get(ConstructionStage) is not None:
            view = construction_section_at(result, x, hogging)
        elif elastic and check and check.id == "service_stress":
            view = service_section(result, check)
        else:
            view = section_at(result, x, hogging)
        return drawn_section(result, view, frame, elastic)
