"""A plan to drive with the mouse and the keys, in its own metres."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from cbeam_gui.drawings.primitives import Glyphs
from cbeam_gui.project import examples
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from cbeam_gui.ui.model.controller import Controller
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.plan.pane import PlanPane

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Draughtsman:
    """The pointer always misses its place by a few pixels, as a hand does."""

    def __init__(self, controller, pane):
        self.controller, self.pane, self.view = controller, pane, pane.view

    @property
    def floor(self):
        return self.controller.document.floor

    @property
    def steps(self):
        return [str(step.label) for step in self.controller.document.done]

    @property
    def picked(self):
        return [self.floor.members[n].name for n in self.controller.document.picked_members]

    def member(self, name):
        return next(each for each in self.floor.members if each.name == name)

    def open(self, floor):
        self.controller.open(Document(replace(examples.first_project(), floors=(floor,))))
        self.controller.show_floor(0)
        self.controller.document.wait()

    def words(self):
        return [each.text for each in self.view.marks.drawing().marks if isinstance(each, Glyphs)]

    def pixel(self, at):
        x, y = self.view.projection(at)
        return QPoint(round(x) + 2, round(y) - 1)

    def hover(self, at, buttons=Qt.MouseButton.NoButton, keys=NONE):
        place, button = QPointF(self.pixel(at)), Qt.MouseButton.NoButton
        event = QMouseEvent(QEvent.Type.MouseMove, place, place, button, buttons, keys)
        QApplication.sendEvent(self.view.viewport(), event)

    def click(self, *places, keys=NONE, button=LEFT):
        for at in places:
            self.hover(at, keys=keys)
            QTest.mouseClick(self.view.viewport(), button, keys, self.pixel(at))

    def hold(self, start, end, keys=NONE, button=LEFT):
        QTest.mousePress(self.view.viewport(), button, keys, self.pixel(start))
        self.hover(end, button, keys)

    def release(self, at, keys=NONE, button=LEFT):
        QTest.mouseRelease(self.view.viewport(), button, keys, self.pixel(at))

    def drag(self, start, end, keys=NONE, button=LEFT):
        self.hold(start, end, keys, button)
        self.release(end, keys, button)

    def wheel(self, at, notches):
        place, turn = QPointF(self.pixel(at)), QPoint(0, 120 * notches)
        on_screen = self.view.viewport().mapToGlobal(place)
        rest = Qt.MouseButton.NoButton, NONE, Qt.ScrollPhase.NoScrollPhase, False
        event = QWheelEvent(place, on_screen, QPoint(), turn, *rest)
        QApplication.sendEvent(self.view.viewport(), event)

    def press(self, key, keys=NONE):
        QTest.keyClick(QApplication.focusWidget(), key, keys)

    def type(self, text):
        """A line break is Enter."""
        for letter in text:
            self.press(Qt.Key.Key_Return if letter == "\n" else letter)

    def choose(self, at, *titles):
        """Right-click, and follow these entries of the menu."""
        self.click(at, button=Qt.MouseButton.RightButton)
        menu = top = QApplication.activePopupWidget()
        for title in titles:
            action = next(each for each in menu.actions() if each.text() == title)
            # Not ``action.menu()``, after which an old PySide deletes the menu.
            menu = next((each for each in menu.findChildren(QMenu) if each.title() == title), None)
        top.close()
        action.trigger()
        self.view.setFocus()


@pytest.fixture
def two_bays():
    """P1 to P4 along x; S1 to S7 at x = 0, 3 … 18, from y = 0 to 8."""
    layout = RegularLayout(bays_x_m=(9.0, 9.0), bays_y_m=(8.0,), spacing_m=3.0)
    return regular_floor(layout, examples.first_project().beams[0])


@pytest.fixture
def hand(qtbot, two_bays):
    controller = Controller(Document(examples.first_project()))
    pane = PlanPane(controller)
    qtbot.addWidget(pane)
    pane.resize(900, 600)
    pane.show()
    pane.activateWindow()
    qtbot.waitUntil(pane.isActiveWindow)
    made = Draughtsman(controller, pane)
    made.open(two_bays)
    pane.setFocus()
    yield made
    controller.stop()
