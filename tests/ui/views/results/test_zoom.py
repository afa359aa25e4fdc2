"""Zoom, pan, the read-out and Copy as image, on a simple span of 9 m."""

import re
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QPalette, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cbeam_gui import open_project
from cbeam_gui.drawings.primitives import Glyphs

EXAMPLES = Path(__file__).parents[4] / "resources" / "examples"
Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton


@pytest.fixture
def figure(window):
    window.results.figures.figure.setFixedSize(500, 320)
    return window.results.figures.figure


def metres(figure):
    chart = figure.chart
    return [chart.x.scale.value_at(at) / 1e3 for at in (chart.area.left, chart.area.right)]


def words(drawing):
    return [each.text for each in drawing.marks if isinstance(each, Glyphs)]


def wheel(canvas, at, notches):
    turn, none = QPoint(0, 120 * notches), Qt.KeyboardModifier.NoModifier
    phase = Qt.ScrollPhase.NoScrollPhase
    event = QWheelEvent(at, at, QPoint(), turn, Qt.MouseButton.NoButton, none, phase, False)
    QApplication.sendEvent(canvas.viewport(), event)


def test_the_wheel_zooms_about_the_cursor_and_the_axis_is_ticked_again(figure):
    chart = figure.chart
    wheel(figure, QPointF(chart.x.scale(3000), chart.area.top + 5), 6)
    share = 1.4**-6
    assert metres(figure) == pytest.approx([3 - 3 * share, 3 + 6 * share])
    assert {"3", "3.2"} <= set(words(figure.drawing))
    wheel(figure, QPointF(200, 200), 40)
    start, end = metres(figure)
    assert end - start == pytest.approx(9 / 50)
    wheel(figure, QPointF(200, 200), -60)
    assert not figure.zoomed and figure.way_back.isHidden()


def test_the_keys_zoom_pan_and_go_back(figure):
    QTest.keyClick(figure, Key.Key_Plus)
    assert metres(figure) == pytest.approx([4.5 - 4.5 / 1.4, 4.5 + 4.5 / 1.4])
    for _ in range(9):
        QTest.keyClick(figure, Key.Key_Right, Qt.KeyboardModifier.ShiftModifier)
    assert metres(figure) == pytest.approx([9 - 9 / 1.4, 9])
    QTest.keyClick(figure, Key.Key_Home)
    assert metres(figure) == pytest.approx([0, 9 / 1.4], abs=1e-9)
    QTest.keyClick(figure, Key.Key_0)
    assert metres(figure) == pytest.approx([0, 9])


def test_labels_of_places_out_of_view_are_left_out(user, figure):
    user.load(open_project(EXAMPLES / "19-stiffened-duct.cbeam").beams[0])
    ratios = [each for each in words(figure.drawing) if re.fullmatch(r"0\.\d\d", each)]
    figure.zoom(2)
    assert ratios and not {*ratios, "A", "B"} & set(words(figure.drawing))
    assert "12 m" in " ".join(words(figure.drawing)).replace("\u00a0", " ")


def test_a_drag_pans_and_only_a_click_moves_the_section(window, figure):
    figure.zoom(3)
    area = figure.chart.area
    start = QPoint(round(area.left) + 20, round(area.top) + 9)
    QTest.mousePress(figure.viewport(), LEFT, pos=start)
    QTest.mouseMove(figure.viewport(), start + QPoint(60, 0))
    QTest.mouseRelease(figure.viewport(), LEFT, pos=start + QPoint(60, 0))
    assert metres(figure)[0] == pytest.approx(3 - 3 * 60 / area.width)
    assert window.results.place == 4500
    at = QPoint(round(figure.chart.x.scale(4000)), start.y())
    QTest.mouseClick(figure.viewport(), LEFT, pos=at)
    assert window.results.place == pytest.approx(4000, abs=11)
    figure.way_back.click()
    assert not figure.zoomed


def test_the_zoom_lasts_through_typing_and_the_diagrams_but_no_further(user, window, figure):
    figure.zoom(3)
    user.type("slab", "depth_mm", "150")
    window.results.figures.want("shear")
    assert metres(figure) == pytest.approx([3, 6])
    window.results.figures.want("connection")
    assert not figure.zoomed
    figure.zoom(2)
    user.run("duplicate")
    assert not figure.zoomed


def test_the_arrow_keys_read_the_parabola_when_zoomed(window, figure):
    peak = next(each.demand for each in window.controller.shown.checks if each.id == "bending")
    figure.zoom(8)
    for _ in range(5):
        QTest.keyClick(figure, Key.Key_Left)
    heading, *rest = "|".join(words(figure.read_out)).replace("\u00a0", " ").split("|")
    moment = next(each for each in rest if each.endswith("kNm"))
    assert heading == "2.25 m"
    assert float(moment.split()[0]) == pytest.approx(0.75 * peak / 1e6, rel=1e-3)


def test_the_section_enlarges_and_its_lettering_does_not(window):
    section = window.results.figures.section

    def sizes():
        return {each.font.size for each in section.drawing.marks if isinstance(each, Glyphs)}

    before = max(sizes())
    section.zoom(2, QPointF(0, 0))
    assert max(sizes()) == before
    lowest = max(each.y for each in section.drawing.marks if isinstance(each, Glyphs))
    assert lowest > 1.9 * section.height()


@pytest.mark.parametrize("name", ["section", "figure"])
def test_a_copy_is_fine_and_on_white_in_a_dark_theme(window, figure, name):
    canvas = getattr(window.results.figures, name)
    canvas.setPalette(QPalette(QColor("black")))
    QApplication.clipboard().clear()
    if name == "section":
        canvas.menu().actions()[0].trigger()
    else:
        canvas.setFocus()
        QTest.keyClick(canvas, Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    image = QApplication.clipboard().image()
    QApplication.clipboard().clear()
    assert image.width() >= 1920 and image.pixelColor(0, 0) == QColor("white")
    assert len({image.pixel(x, image.height() // 2) for x in range(image.width())}) > 3


@pytest.mark.parametrize("name", ["figure", "section"])
def test_a_zoomed_drawing_is_painted_as_the_beam_now_is(window, user, name):
    window.setUpdatesEnabled(True)
    canvas = getattr(window.results.figures, name)
    canvas.zoom(2)
    canvas.grab()
    canvas.grab()
    user.type("slab", "depth_mm", "160")
    canvas.way_back.hide()
    first = canvas.grab().toImage()
    assert canvas.zoomed and first == canvas.grab().toImage()
