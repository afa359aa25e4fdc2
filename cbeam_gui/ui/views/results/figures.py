"""The cross-section with its stresses, and the tabs of the other figures."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, QTimer
from PySide6.QtWidgets import QRadioButton, QToolButton, QWidget

from ....drawings.fire_section import fire_section
from ....drawings.gallery import FIGURES
from ....drawings.section import cross_section
from ....engine.calculation.result import Result
from ....engine.diagrams.fire import checked_in_fire
from ....engine.working.text import Text
from ...model import words
from ...model.controller import Controller
from ...widgets.basic import ElidedLabel, TabBar, column, em, panel, row, splitter
from ...widgets.canvas import Canvas
from .opening_canvas import OpeningCanvas

_HOME = Text("Design section")


class FiguresPane(QWidget):
    """The cross-section and one other figure, side by side under one row of controls.

    ``wanted`` is the key of the chosen figure, which is shown whenever it applies.
    """

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._result: Result | None = None
        self._x = 0.0
        self.wanted = FIGURES[0].key
        self.section = Canvas(language=words.language())
        self.section.setAccessibleName(words.plain(Text("Cross-section and stresses")))
        self.section.setFocusPolicy(Qt.FocusPolicy.NoFocus)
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
        top = row(self.plastic, self.elastic, self.fire, self.home, None, self.tabs, spacing=8)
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
        controls = (self.plastic, self.elastic, self.fire, self.tabs)
        beside = (each for each in controls if each.parent() is self and not each.isHidden())
        taken = sum(each.sizeHint().width() for each in beside)
        needed = self.fontMetrics().horizontalAdvance(name) + em(self, 4.5)
        self.home.setText(name if taken + needed <= self.width() else "↩")

    def show_result(self, result: Result | None, x: float, *, moved: bool) -> None:
        """Draw a result, with the cross-section at the position ``x``.

        ``moved`` says that the place ``x`` is not the design section.
        """
        self._result, self._x = result, x
        self.home.setVisible(moved)
        if result:
            self.fire.setVisible(checked_in_fire(result))
            self.show_fire(self.fire.isChecked())
        self._draw_section()
        self.want(self.wanted)
        self._pause.start()

    def show_fire(self, wanted: bool) -> None:
        """Turn the cross-section to fire, if that was checked, or back from it."""
        if wanted and not self.fire.isHidden():
            self.fire.setChecked(True)
        elif self.fire.isChecked():
            self.plastic.setChecked(True)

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
        result, elastic = self._result, self.elastic.isChecked()
        if result is None:
            self.section.show_drawing(None)
        elif self.fire.isChecked() and checked_in_fire(result):
            self.section.show_drawing(partial(fire_section, result, x=self._x))
        else:
            self.section.show_drawing(partial(cross_section, result, x=self._x, elastic=elastic))
