"""The grid as it was read, with what became of each row."""

from collections.abc import Container
from itertools import islice, pairwise, takewhile
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QFont

from ....engine.working.text import Notation, Text
from ....exchange.schedule.grid import MOST_COLUMNS, CellGrid, cell_text
from ...model import words
from ...widgets import theme
from ...widgets.basic import Label, column, em, hint, panel
from ...widgets.tables import RIGHT, ROOT, Index, TableView
from .header import ChooserHeader
from .labels import row_name
from .reader import PreviewedSchedule

Role = Qt.ItemDataRole
_MEASURED_ROWS = 40
_TITLES_IN_VIEW = 2
_MOST_SHOWN = 200


class CellGridModel(QAbstractTableModel):
    """The rows of the file that hold anything. What is not read is grey."""

    def __init__(self, existing: Container[str]) -> None:
        super().__init__()
        self._existing = existing
        self._grid = CellGrid({})
        self.numbers: list[int] = []
        self._width = self._top = 0
        self._read: set[int] = set()
        self._taken: set[int] = set()
        self._fates: dict[int, Text] = {}
        self._passed: dict[int, Text] = {}
        self._refused: dict[tuple[int | None, int | None], Text] = {}

    def show_schedule(self, shown: PreviewedSchedule) -> None:
        """The same grid keeps its place on the screen."""
        rows, reading = shown.grid.rows, shown.reading
        if other := shown.grid is not self._grid:
            self.beginResetModel()
            self._grid, self.numbers = shown.grid, list(rows)
            self._width = min(max(map(len, rows.values()), default=0), MOST_COLUMNS)
        self._top, self._taken = reading.header_row or 0, set(reading.rows)
        self._read = {each.place for each in reading.columns if each.key}
        self._passed = dict(reading.passed_over)
        self._refused = {(each.row, each.place): each.message for each in reading.refusals}
        new, changed = Text("new"), Text("update")
        refused = Notation("{mark} {state}", mark=theme.MARKS["fail"], state=Text("refused"))
        self._fates = {
            **{
                number: changed if beam.name in self._existing else new
                for number, beam in zip(reading.rows, reading.beams, strict=False)
            },
            **dict.fromkeys(self._passed, Text("passed over")),
            **{row: refused for row, _ in self._refused if row},
            self._top: Text("headings"),
        }
        if other:
            self.endResetModel()
        elif rows:
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(rows) - 1)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.numbers)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._width

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            return "" if role == Role.DisplayRole else None
        number = self.numbers[section]
        if role == Role.DisplayRole:
            name, fate = row_name(self._grid, number), self._fates.get(number)
            return f"{name}  {words.plain(fate)}" if fate else name
        if role == Role.ToolTipRole and number in self._passed:
            return words.paragraphs(self._passed[number])
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        number, place = self.numbers[index.row()], index.column()
        if role == Role.DisplayRole:
            return self.text(number, place)
        refusal = self._refused.get((number, place)) or self._refused.get((number, None))
        if role == Role.BackgroundRole and refusal:
            return theme.colour("fail", 45)
        if role == Role.ForegroundRole and number != self._top:
            return None if place in self._read and number in self._taken else theme.colour("stale")
        if role == Role.FontRole and (number == self._top or number in self._passed):
            font = QFont()
            font.setBold(number == self._top)
            font.setItalic(number in self._passed)
            return font
        if role == Role.ToolTipRole and (why := refusal or self._passed.get(number)):
            return words.paragraphs(why)
        if role == Role.ToolTipRole and (text := self.text(number, place)):
            return words.paragraphs(Notation("{cell}", cell=text))
        return None

    def text(self, number: int, place: int) -> str:
        """A cell on one line. One that cannot be used says why."""
        cell = self._grid.cell(number, place)
        if isinstance(cell, Text):
            return f"{theme.MARKS['warning']} {words.plain(cell)}"
        text = " ".join(cell_text(cell)[:_MOST_SHOWN].split())
        return words.language().number(text) if type(cell) is float else text


class CellGridView(TableView):
    """The grid under its choosers."""

    def __init__(self, existing: Container[str]) -> None:
        self.cells = CellGridModel(existing)
        super().__init__(self.cells, Text("The schedule as it was read"), ())
        self.choosers = ChooserHeader()
        self.setHorizontalHeader(self.choosers)
        self.setShowGrid(True)
        self.setAlternatingRowColors(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionBehavior(TableView.SelectionBehavior.SelectItems)
        self.setHorizontalScrollMode(TableView.ScrollMode.ScrollPerPixel)
        titles = [Label(), hint(Text("Taken for"), wrap=False), hint(Text("Unit"), wrap=False)]
        layout = column(*titles, margin=4, spacing=2)
        self._corner = panel(layout)
        self._corner.setParent(self)
        self._corner.setAutoFillBackground(True)
        self._corner.resize(0, 0)
        for title, share in zip(titles, (2, 3, 3), strict=True):
            title.setAlignment(RIGHT)
            layout.setStretchFactor(title, share)
        rows = self.verticalHeader()
        rows.setHighlightSections(False)
        rows.setSectionResizeMode(rows.ResizeMode.Fixed)
        rows.show()
        self.choosers.entered.connect(self.reveal)
        self.horizontalScrollBar().valueChanged.connect(self.choosers.place_choosers)

    def show_schedule(self, shown: PreviewedSchedule) -> None:
        """Show a reading. Columns fit a new grid, and afterwards only grow."""
        before = self.cells.numbers
        self.cells.show_schedule(shown)
        self.choosers.show_schedule(shown)
        top, metrics = shown.reading.header_row or 0, self.fontMetrics()
        sample = list(islice((n for n in self.cells.numbers if n >= top), _MEASURED_ROWS))
        for place in range(self.cells.columnCount()):
            chooser, width = self.choosers.choosers.get(place), self.columnWidth(place)
            if self.cells.numbers is not before:
                texts = [self.cells.text(number, place) for number in sample]
                widest = round(1.15 * max(map(metrics.horizontalAdvance, texts), default=0)) + 12
                width = min(max(widest, em(self, 9 if chooser else 2)), em(self, 21))
            self.setColumnWidth(place, max(width, chooser.needed_width() if chooser else 0))
        fates = (Text("passed over"), Text("headings"), Text("Taken for"))
        longest = max(metrics.horizontalAdvance(words.plain(each)) for each in fates)
        digits = metrics.horizontalAdvance(f"{max(self.cells.numbers, default=0)}  ")
        self.verticalHeader().setFixedWidth(longest + digits + em(self, 1.2))
        self.updateGeometries()
        self.choosers.place_choosers()
        edge = self.frameWidth()
        self._corner.setGeometry(
            edge, edge, self.verticalHeader().width() - 1, self.choosers.height() - 1
        )
        self._spread_titles(top)
        if self.cells.numbers is not before and top in self.cells.numbers:
            self.verticalScrollBar().setValue(self.cells.numbers.index(top) - _TITLES_IN_VIEW)
        self.viewport().update()

    def _spread_titles(self, top: int) -> None:
        """Above the header, a text runs on over empty cells, as it does in a spreadsheet."""
        self.clearSpans()
        width = self.cells.columnCount()
        for row, number in enumerate(takewhile(lambda each: each < top, self.cells.numbers)):
            starts = [place for place in range(width) if self.cells.text(number, place)]
            for start, end in pairwise([*starts, width]):
                if end - start > 1:
                    self.setSpan(row, start, 1, end - start)

    def reveal(self, place: int) -> None:
        """Scroll sideways until a column is in view."""
        bar, left = self.horizontalScrollBar(), self.choosers.sectionPosition(place)
        least = left + self.columnWidth(place) - self.viewport().width()
        bar.setValue(min(max(bar.value(), least), left))

    def go_to(self, number: int | None, place: int | None) -> None:
        """Make a cell the current one, by its row's number in the file."""
        if number in self.cells.numbers:
            self.setCurrentIndex(self.cells.index(self.cells.numbers.index(number), place or 0))
        elif place is not None:
            self.reveal(place)
