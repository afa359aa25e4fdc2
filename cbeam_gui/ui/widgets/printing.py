"""Sends the pages of a PDF to a printer, each as a picture."""

from functools import partial

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QPageSize, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from ...engine.working.progress import Cancelled, Progress
from ...engine.working.text import Text
from ..model import background
from ..model.pdf_pages import PdfPages
from . import long_work, prompts

_MOST_DPI = 300
_BAND_ROWS = 256


def chosen_printer(parent: QWidget, pdf: PdfPages, name: str) -> QPrinter | None:
    """Ask for a printer, set to the document's paper. None if the user cancels."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(name)
    # Windows drops a whole layout, with its paper, if its margins are less than the printer's.
    printer.setPageSize(QPageSize(pdf.sizes[0].toSize()))
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, len(pdf))
    try:
        return printer if dialog.exec() else None
    finally:
        dialog.deleteLater()


def print_pdf(parent: QWidget, pdf: PdfPages, printer: QPrinter) -> None:
    """Print the pages that the printer's dialog asked for, each fitted to the paper."""
    ranges = printer.pageRanges()
    pages = [n for n in range(len(pdf)) if ranges.isEmpty() or ranges.contains(n + 1)]
    if not pages:
        cause = Text("The last page is {n}.", n=len(pdf))
        prompts.tell(parent, Text("Nothing was printed"), [cause])
        return
    if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
        pages.reverse()
    if not printer.supportsMultipleCopies():
        copies = printer.copyCount()
        pages = (
            pages * copies if printer.collateCopies() else [n for n in pages for _ in range(copies)]
        )
    printer.setFullPage(True)
    work = partial(_print_pages, pdf, printer, pages)
    sent = long_work.run(parent, Text("Printing…"), work, unwind=True)
    if sent is not None and sent < len(pages):
        stopped = Text("Printing stopped after page {n}", n=pages[sent - 1] + 1)
        cause = Text("The printer cannot be reached.")
        prompts.tell(parent, stopped if sent else Text("Nothing was printed"), [cause])


def _print_pages(pdf: PdfPages, printer: QPrinter, pages: list[int], progress: Progress) -> int:
    """How many pages the printer took.

    Windows cannot take back what was sent, so Cancel stops the work only between two pages.
    """
    painter = QPainter()
    if not painter.begin(printer):
        return 0
    with painter:
        for done, page in enumerate(pages):
            if done:
                try:
                    progress(done, len(pages))
                except Cancelled:
                    printer.abort()
                    raise
                if not printer.newPage():
                    return done
            _paint_page(painter, pdf, page, min(printer.resolution(), _MOST_DPI))
    return len(pages)


def _paint_page(painter: QPainter, pdf: PdfPages, page: int, dpi: int) -> None:
    """In bands, since no other thread can run while Qt encodes an image.

    Windows rounds a band's height down, so each runs one row under the next.
    """
    size, paper = pdf.sizes[page], QSizeF(painter.viewport().size())
    turned = (size.width() > size.height()) != (paper.width() > paper.height())
    image = pdf.picture(page, dpi / 72, turned=turned)
    fitted = QSizeF(image.size()).scaled(paper, Qt.AspectRatioMode.KeepAspectRatio)
    scale, left = fitted.height() / image.height(), round((paper.width() - fitted.width()) / 2)
    for top in range(0, image.height(), _BAND_ROWS):
        background.RIGHT_OF_WAY.give()
        band = image.copy(0, top, image.width(), min(_BAND_ROWS + 1, image.height() - top))
        start, end = round(top * scale), round((top + band.height()) * scale)
        painter.drawImage(QRectF(left, start, fitted.width(), end - start), band)
