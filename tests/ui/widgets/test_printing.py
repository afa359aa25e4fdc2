"""Showing and printing a PDF. The printers stand in for what Qt's engines do on other systems."""

import io

import pypdfium2
import pytest
from PySide6.QtCore import QMarginsF, Qt
from PySide6.QtGui import QPageLayout, QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget
from reportlab.lib.pagesizes import A4, LETTER
from reportlab.pdfgen.canvas import Canvas

from cbeam_gui.engine.working.progress import Cancelled, watched
from cbeam_gui.ui.model.pdf_pages import PdfPages
from cbeam_gui.ui.widgets import printing
from cbeam_gui.ui.widgets.page_view import PageView

RED, GREEN, BLUE = COLOURS = (255, 0, 0), (0, 255, 0), (0, 0, 255)


def coloured(paper=A4):
    data = io.BytesIO()
    canvas = Canvas(data, paper)
    for colour in COLOURS:
        canvas.setFillColorRGB(*(each / 255 for each in colour))
        canvas.rect(0, 0, *paper, stroke=0, fill=1)
        canvas.showPage()
    canvas.save()
    return PdfPages(data.getvalue())


@pytest.fixture
def parent(qtbot):
    made = QWidget()
    qtbot.addWidget(made)
    return made


def printer_for(tmp_path, kind=QPrinter):
    printer = kind()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    printer.setResolution(72)
    return printer


def printed(tmp_path):
    """The colour of each page, which must reach from its head to its foot without a gap."""
    with pypdfium2.PdfDocument((tmp_path / "printed.pdf").read_bytes()) as pdf:
        pictures = [page.render(2).to_numpy()[4:-4, 4:-4, ::-1].astype(int) for page in pdf]
    colours = [tuple(255 * (each[0, 0] > 127)) for each in pictures]
    assert all(
        abs(each - colour).max() < 12 for each, colour in zip(pictures, colours, strict=True)
    )
    return colours


@pytest.mark.parametrize(("paper", "name"), [(A4, "A4"), (LETTER, "Letter")])
def test_a_printer_with_margins_gets_the_paper_of_the_sheet(parent, monkeypatch, paper, name):
    class WindowsPrinter(QPrinter):
        def __init__(self, mode):
            super().__init__(mode)
            self.setPageSize(QPageSize(QPageSize.PageSizeId.A3))
            self.setPageMargins(QMarginsF(12, 12, 12, 12), QPageLayout.Unit.Point)

        def setPageLayout(self, layout):
            return layout.marginsPoints().left() >= 12 and super().setPageLayout(layout)

    monkeypatch.setattr(printing, "QPrinter", WindowsPrinter)
    monkeypatch.setattr(QPrintDialog, "exec", lambda _: True)
    layout = printing.chosen_printer(parent, coloured(paper), "Job").pageLayout()
    assert layout.pageSize().key() == name and layout.marginsPoints().left() == 12


@pytest.mark.parametrize("orientation", QPageLayout.Orientation)
def test_pages_fill_the_paper_whichever_way_it_lies(parent, tmp_path, orientation):
    printer = printer_for(tmp_path)
    printer.setPageOrientation(orientation)
    printing.print_pdf(parent, coloured(), printer)
    assert printed(tmp_path) == [RED, GREEN, BLUE]


@pytest.mark.parametrize(
    ("collate", "colours"), [(True, [BLUE, GREEN] * 2), (False, [BLUE, BLUE, GREEN, GREEN])]
)
def test_copies_are_made_for_a_printer_that_makes_none(parent, tmp_path, collate, colours):
    class SimplePrinter(QPrinter):
        def supportsMultipleCopies(self):
            return False

    printer = printer_for(tmp_path, SimplePrinter)
    printer.setFromTo(2, 3)
    printer.setCopyCount(2)
    printer.setCollateCopies(collate)
    printer.setPageOrder(QPrinter.PageOrder.LastPageFirst)
    printing.print_pdf(parent, coloured(), printer)
    assert printed(tmp_path) == colours


def test_a_printer_that_gives_up_is_reported(parent, tmp_path, dialogs):
    class FailingPrinter(QPrinter):
        def newPage(self):
            return False

    printing.print_pdf(parent, coloured(), printer_for(tmp_path, FailingPrinter))
    assert printed(tmp_path) == [RED] and "stopped after page 1" in dialogs.said[0]
    printing.print_pdf(parent, coloured(), printer_for(tmp_path / "nowhere"))
    assert "Nothing was printed" in dialogs.said[1]


def test_a_range_beyond_the_end_prints_no_blank_page(parent, tmp_path, dialogs):
    printer = printer_for(tmp_path)
    printer.setFromTo(4, 9)
    printing.print_pdf(parent, coloured(), printer)
    assert "last page is 3" in dialogs.said[0] and not (tmp_path / "printed.pdf").exists()


def test_cancel_leaves_whole_pages_where_nothing_can_be_taken_back(parent, tmp_path):
    class WindowsPrinter(QPrinter):
        def abort(self):
            return False

    def cancel(*_):
        raise Cancelled

    printer = printer_for(tmp_path, WindowsPrinter)
    printer.setFullPage(True)
    with pytest.raises(Cancelled), watched(cancel):
        printing._print_pages(coloured(), printer, [0, 1], cancel)
    assert printed(tmp_path) == [RED]


def test_the_view_turns_its_pages_and_keeps_its_place(parent, qtbot):
    view, turned = PageView(parent), []
    view.turned.connect(turned.append)
    view.resize(300, 300)
    view.show_pdf(coloured())
    parent.show()

    def colour_at(x, y):
        qtbot.waitUntil(lambda: not view.busy)
        return view.viewport().grab().toImage().pixelColor(x, y).getRgb()[:3]

    assert colour_at(20, 20) == RED
    view.turn_to(1)
    assert colour_at(20, 20) == GREEN
    view.resize(500, 300)
    assert colour_at(400, 20) == GREEN and turned == [1]
    view.fit(True)
    assert colour_at(240, 280) == GREEN and colour_at(20, 20) not in COLOURS
    QTest.keyClick(view, Qt.Key.Key_PageDown)
    assert colour_at(240, 20) == colour_at(240, 280) == BLUE and view.page == 2
    view.show_pdf(coloured())
    assert colour_at(240, 20) == RED and view.page == 0
    QTest.keyClick(view, Qt.Key.Key_End)
    assert view.page == 2
