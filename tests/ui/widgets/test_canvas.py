import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPalette
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from cbeam_gui.drawings.primitives import Drawing, Font, Glyphs, Ink, Shape
from cbeam_gui.sheet import painter as paper
from cbeam_gui.ui.widgets.canvas import Canvas, measure, paint
from cbeam_gui.ui.widgets.inks import colour


class Square:
    """A drawing that remembers the frames that it was asked for."""

    def __init__(self):
        self.frames = []

    def __call__(self, frame):
        self.frames.append((frame.width, frame.height))
        square = Shape([[(10, 10), (50, 10), (50, 50), (10, 50)]], None, Ink.STEEL)
        stops = (0.0, 1000.0, 2000.0, 3000.0, 4000.0)
        return Drawing(frame.width, frame.height, [square], lambda x: 10 * x, 2000.0, stops)


@pytest.fixture
def canvas(qtbot):
    made = Canvas()
    qtbot.addWidget(made)
    made.resize(400, 200)
    return made


def pixel(canvas, x, y):
    image = canvas.grab().toImage()
    ratio = image.devicePixelRatio()
    return image.pixelColor(int(x * ratio), int(y * ratio))


def test_it_draws_only_when_seen_and_again_when_resized(qtbot, canvas):
    square = Square()
    canvas.show_drawing(square)
    qtbot.wait(5)
    assert not square.frames
    canvas.show()
    qtbot.waitUntil(lambda: square.frames == [(400, 200)])
    canvas.repaint()
    canvas.resize(500, 220)
    qtbot.waitUntil(lambda: square.frames == [(400, 200), (500, 220)])


def test_a_new_drawing_reuses_the_item(canvas):
    canvas.show_drawing(Square())
    canvas.show()
    items = canvas.scene().items()
    assert pixel(canvas, 30, 30) != pixel(canvas, 80, 80)
    canvas.show_drawing(None)
    assert pixel(canvas, 30, 30) == pixel(canvas, 80, 80)
    assert canvas.scene().items() == items


def test_a_drawing_that_fails_does_not_leave_the_last_one_up(canvas):
    canvas.show_drawing(Square())
    assert canvas.drawing.marks
    canvas.show_drawing(lambda frame: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        assert canvas.drawing
    assert not canvas.drawing.marks


def test_a_drawing_that_fails_is_painted_as_blank_paper(canvas):
    image = QImage(canvas.size(), QImage.Format.Format_RGB32)
    image.fill(colour(Ink.STEEL, False))
    canvas.show_drawing(lambda frame: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        QWidget.render(canvas, image, renderFlags=QWidget.RenderFlag.DrawChildren)
    assert image.pixelColor(30, 30) == colour(Ink.PAPER, False)


@pytest.mark.parametrize(("base", "dark"), [("white", False), ("#202020", True)])
def test_it_follows_the_palette(canvas, base, dark):
    canvas.show_drawing(Square())
    canvas.show()
    palette = canvas.palette()
    palette.setColor(QPalette.ColorRole.Base, QColor(base))
    canvas.setPalette(palette)
    assert pixel(canvas, 30, 30) == colour(Ink.STEEL, dark)
    assert pixel(canvas, 80, 80) == colour(Ink.PAPER, dark)


def test_a_click_picks_a_place(qtbot, canvas):
    canvas.show_drawing(Square())
    canvas.show()
    with qtbot.waitSignal(canvas.picked) as signal:
        qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(123, 50))
    assert signal.args == [1230]


@pytest.mark.parametrize(
    ("key", "place"), [("Left", 1000), ("Right", 3000), ("Home", 0), ("End", 4000)]
)
def test_keys_step_from_the_marked_place(qtbot, canvas, key, place):
    canvas.show_drawing(Square())
    with qtbot.waitSignal(canvas.picked) as signal:
        qtbot.keyClick(canvas, Qt.Key[f"Key_{key}"])
    assert signal.args == [place]


@pytest.mark.parametrize("ratio", [1, 2])
@pytest.mark.parametrize("font", [Font(11), Font(11, bold=True), Font(14, italic=True)])
def test_text_is_painted_as_wide_as_it_measures(qapp, font, ratio):
    text = "Łódź η = 0.52 kN/m² H"
    image = QImage(300 * ratio, 30 * ratio, QImage.Format.Format_Grayscale8)
    image.setDevicePixelRatio(ratio)
    image.fill(QColor("white"))
    painter = QPainter(image)
    paint(painter, Drawing(300, 30, [Glyphs(0, 20, text, font)]), dark=False)
    painter.end()
    inked = [x for x in range(image.width()) if image.pixelColor(x, 16 * ratio).lightness() < 200]
    assert (inked[-1] + 1) / ratio == pytest.approx(measure(text, font), abs=2)
    assert measure(text, font) == pytest.approx(paper.measure(text, font), rel=0.01)


def test_it_reads_a_chart_out_under_the_cursor_until_that_leaves(canvas):
    def mark(point):
        x, y = point
        return [Shape([[(x - 9, y - 9), (x + 9, y - 9), (x, y + 9)]], None, Ink.STEEL)]

    canvas.show_drawing(lambda frame: Drawing(frame.width, frame.height, read_outs=[mark]))
    canvas.show()
    blank = pixel(canvas, 100, 60)
    QTest.mouseMove(canvas.windowHandle(), QPoint(100, 60))
    assert pixel(canvas, 100, 60) != blank
    QApplication.sendEvent(canvas, QEvent(QEvent.Type.Leave))
    assert pixel(canvas, 100, 60) == blank
