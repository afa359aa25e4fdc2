"""The pages of a PDF, one under another."""

from bisect import bisect_right
from concurrent.futures import Future
from itertools import accumulate

from PySide6.QtCore import QPointF, QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QImage, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QWidget

from ..model import background
from ..model.pdf_pages import PdfPages

_GAP = 8
_POLL_MS = 10
_WORKER = background.Worker()


class PageView(QAbstractScrollArea):
    """A column of pages, fitted to its width or each to the whole of it.

    Those in sight and their neighbours are drawn in another thread. ``turned`` gives the index of
    the page that the reader has come to.
    """

    turned = Signal(int)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.page = 0
        self._pdf: PdfPages | None = None
        self._whole, self._scale = False, 1.0
        self._sizes: list[QSize] = []
        self._tops = [0]
        self._pictures: dict[int, tuple[float, QImage]] = {}
        self._drawing: tuple[int, float, Future[QImage]] | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._draw_next)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(3 * self.fontMetrics().height())

    @property
    def busy(self) -> bool:
        """Whether pages are still being drawn."""
        return self._timer.isActive()

    def show_pdf(self, pdf: PdfPages) -> None:
        """Show a document from its start."""
        self._pdf, self._pictures, self._drawing = pdf, {}, None
        self._lay_out()
        self.turn_to(0)

    def fit(self, whole: bool) -> None:
        """Fit the whole of a page, or else its width."""
        page, self._whole = self.page, whole
        self._lay_out()
        self.turn_to(page)

    def turn_to(self, page: int) -> None:
        """Bring a page to the top."""
        self.verticalScrollBar().setValue(self._tops[page])
        self._come_to(page)

    def _lay_out(self) -> None:
        if not self._pdf:
            return
        bar, room, sizes = self.verticalScrollBar(), self.viewport().size(), self._pdf.sizes
        share = bar.value() / max(self._tops[-1], 1)
        scale = (room.width() - 2 * _GAP) / max(each.width() for each in sizes)
        if self._whole:
            scale = min(scale, (room.height() - 2 * _GAP) / max(each.height() for each in sizes))
        self._scale = max(scale, 0.05)
        self._sizes = [(each * self._scale).toSize() for each in sizes]
        self._tops = [0, *accumulate(each.height() + _GAP for each in self._sizes)]
        bar.setRange(0, max(self._tops[-1] + _GAP - room.height(), self._tops[-2]))
        bar.setPageStep(room.height() - _GAP)
        bar.setValue(round(share * self._tops[-1]))
        self._timer.start()
        self.viewport().update()

    def _page_at(self, y: int) -> int:
        index = bisect_right(self._tops, self.verticalScrollBar().value() + y) - 1
        return min(index, len(self._sizes) - 1)

    def _in_sight(self) -> range:
        return range(max(self._page_at(0), 0), self._page_at(self.viewport().height()) + 1)

    def _come_to(self, page: int) -> None:
        if page != self.page:
            self.page = page
            self.turned.emit(page)

    def _draw_next(self) -> None:
        background.tidy_up()
        if self._drawing:
            page, scale, picture = self._drawing
            if not picture.done():
                return
            self._drawing = None
            self._timer.stop()  # so that an error is raised once
            self._pictures[page] = scale, picture.result()
            self.viewport().update()
        seen, scale = self._in_sight(), self._scale * self.devicePixelRatio()
        near = [n for n in (*seen, seen.stop, seen.start - 1) if 0 <= n < len(self._sizes)]
        self._pictures = {n: each for n, each in self._pictures.items() if n in near}
        due = [n for n in near if n not in self._pictures or self._pictures[n][0] != scale]
        if due and self._pdf:
            self._drawing = due[0], scale, _WORKER.submit(self._pdf.picture, due[0], scale)
            self._timer.start()
        else:
            self._timer.stop()

    def paintEvent(self, event: QPaintEvent) -> None:
        viewport, ratio = self.viewport(), self.devicePixelRatio()
        with QPainter(viewport) as painter:
            painter.fillRect(viewport.rect(), self.palette().mid())
            for page in self._in_sight():
                size, top = self._sizes[page], self._tops[page] - self.verticalScrollBar().value()
                place = QRect((viewport.width() - size.width()) // 2, top + _GAP, 0, 0)
                place.setSize(size)
                scale, picture = self._pictures.get(page, (0.0, None))
                if picture is None:
                    painter.fillRect(place, Qt.GlobalColor.white)
                elif scale == self._scale * ratio:
                    picture.setDevicePixelRatio(ratio)
                    painter.drawImage(QPointF(place.topLeft()), picture)
                else:  # drawn for another size, or another screen
                    painter.drawImage(place, picture)
                    if not self.busy:
                        self._timer.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self._come_to(self._page_at(min(self.viewport().height(), self._tops[1]) // 3))
        if not self.busy:
            self._timer.start()
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(0 if event.key() == Qt.Key.Key_Home else bar.maximum())
        else:
            super().keyPressEvent(event)
