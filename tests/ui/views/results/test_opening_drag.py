"""Openings dragged on the elevation, with the mouse."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cbeam_gui.drawings.held_opening import passing_runs
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.inputs import Opening
from cbeam_gui.project import examples
from cbeam_gui.project.files import open_project
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from cbeam_gui.ui.model.document import Document

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
HOLE = Opening(shape="rectangular", at_m=5.5, depth_mm=250, length_mm=500)


class Mouse:
    """Places are millimetres along the beam, and below its mid-depth."""

    def __init__(self, window):
        self.controller, self.canvas = window.controller, window.results.figures.figure
        self.face = 0

    def send(self, kind, x, z=0, button=LEFT, buttons=LEFT, keys=NONE):
        h = self.controller.shown.layout.steel.h
        at = QPointF(*self.canvas.drawing.faces[self.face].at(x, h / 2 + z))
        event = QMouseEvent(kind, at, at, button, buttons, keys)
        QApplication.sendEvent(self.canvas.viewport(), event)

    def move(self, *to, keys=NONE):
        self.send(QEvent.Type.MouseMove, *to, button=Qt.MouseButton.NoButton, keys=keys)

    def hold(self, start, end, keys=NONE):
        self.send(QEvent.Type.MouseButtonPress, *start)
        self.move(*end, keys=keys)

    def release(self):
        self.send(QEvent.Type.MouseButtonRelease, 0, buttons=Qt.MouseButton.NoButton)

    @property
    def steps(self):
        return [str(step.label) for step in self.controller.document.done]


@pytest.fixture
def beam():
    path = next(each for each in examples.examples() if each.stem == "10-openings")
    return replace(open_project(path).beams[0], openings=(HOLE,))


@pytest.fixture
def mouse(window, user, beam):
    user.load(beam)
    yield Mouse(window)
    window.results.figures.figure.places.cancel()


def test_a_drag_is_one_step_to_a_round_place(mouse):
    mouse.hold((5500, 0), (4000, 0))
    mouse.move(3012, 0)
    assert not mouse.steps
    mouse.release()
    assert mouse.controller.beam.openings == (replace(HOLE, at_m=3.0),)
    assert mouse.steps == ["Move an opening"]


def test_escape_cancels_and_a_click_changes_nothing(mouse):
    mouse.hold((5500, 0), (4000, 0))
    QTest.keyClick(mouse.canvas, Qt.Key.Key_Escape)
    mouse.move(3000, 0)
    assert mouse.canvas.held is None
    mouse.release()
    mouse.hold((5500, 0), (5510, 0))
    mouse.release()
    assert not mouse.steps


@pytest.mark.parametrize(
    ("start", "end", "changes"),
    [
        ((5750, 0), (5800, 0), {"length_mm": 600}),
        ((5500, -125), (5500, -90), {"depth_mm": 180}),
        ((5250, 125), (5300, 90), {"length_mm": 400, "depth_mm": 180}),
        ((5500, 0), (5500, -42), {"offset_mm": 40}),
        ((5500, 0), (5300, -150), {"at_m": 5.3}),
    ],
)
def test_the_detail_resizes_and_raises_it_within_the_flanges(window, mouse, start, end, changes):
    window.results.figures.want("openings")
    mouse.face = 1
    mouse.hold(start, end)
    mouse.release()
    assert mouse.controller.beam.openings == (replace(HOLE, **changes),)


def test_places_are_those_of_the_size_in_hand(qtbot, window, mouse, beam):
    window.results.figures.want("openings")
    mouse.face = 1
    mouse.hold((5750, 0), (5550, 0))
    first = mouse.canvas.places.found
    qtbot.waitUntil(lambda: len(first) > 2)
    mouse.move(5850, 0)
    assert mouse.canvas.places.found is not first
    qtbot.waitUntil(lambda: not mouse.canvas.places.working, timeout=60_000)
    held = mouse.canvas.held
    assert held.opening.length == 700 and {passes for _, passes in held.places} == {True, False}
    for x, passes in held.places[::12]:
        moved = replace(beam, openings=(replace(HOLE, at_m=x / 1e3, length_mm=700),))
        fits = 350 < x < 8650
        assert passes == (fits and check(moved).verdict is Verdict.PASS)
    assert mouse.canvas.read_out.marks


def test_a_bar_spans_no_place_that_failed_or_was_not_tried():
    places = [(100, True), (50, True), (150, False), (200, True), (300, True)]
    assert passing_runs(places, 50) == [(50, 100), (200, 200), (300, 300)]


def test_a_members_inherited_opening_becomes_its_own(window, mouse, beam):
    floor = regular_floor(RegularLayout(bays_x_m=(6.0,), bays_y_m=(8.0,), spacing_m=3.0), beam)
    hole = Opening(shape="circular", at_m=4.5, depth_mm=200)
    floor = replace(floor, inputs=floor.inputs | {("openings",): (hole,)})
    controller, n = window.controller, [each.name for each in floor.members].index("S2")
    controller.open(Document(replace(examples.first_project(), floors=(floor,))))
    controller.pick_members([n])
    controller.document.wait()
    window.results.details.setCurrentIndex(1)
    QApplication.processEvents()
    mouse.hold((4500, 0), (3000, 0))
    mouse.release()
    controller.document.wait()
    places = [each.openings[0].at_m for each in controller.document.floor_result.beams]
    assert places.pop(n) == 3 and set(places) == {4.5}
