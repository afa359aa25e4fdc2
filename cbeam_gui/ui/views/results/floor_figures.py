"""A floor's quantities and reactions, as tables."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QFont, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication

from ....engine.analysis.actions import Action
from ....engine.floor.results import FloorResult, SupportLoad
from ....engine.inputs import Rates
from ....engine.sizing.quantities import Quantities, floor_quantities, summed
from ....engine.working.text import Text
from ...model import words
from ...widgets.tables import RIGHT, ROOT, Index, TableView

Role = Qt.ItemDataRole


class FigureRow(NamedTuple):
    """A name and its numbers, with the format of each. None is a number that is not known."""

    name: Text | str
    numbers: Sequence[float | None]
    formats: Sequence[str]
    bold: bool = False


QUANTITY_HEADINGS = (
    Text("Group"),
    Text("Members"),
    Text("Length (m)"),
    Text("Steel (kg)"),
    Text("Studs"),
    Text("Carbon (kgCO₂e)"),
)
REACTION_HEADINGS = (
    Text("Support (kN)"),
    *(action.label for action in Action),
    Text("Design force"),
    Text("Uplift"),
)


def quantity_rows(result: FloorResult, rates: Rates) -> list[FigureRow]:
    """The whole floor, the same for each square metre, and then each group."""
    if (found := floor_quantities(result, rates)) is None:
        return []

    def row(name: Text | str, each: Quantities, bold: bool = False) -> FigureRow:
        return FigureRow(name, each[:5], (".0f", ".1f", ".0f", ".0f", ".0f"), bold)

    rows = [row(Text("The whole floor"), found.total, bold=True)]
    if found.per_m2:
        name = Text("Per m², on {area:.1f} m²", area=found.area_m2)
        rows.append(FigureRow(name, found.per_m2[:5], ("", ".2f", ".1f", ".2f", ".1f"), True))
    rows += (row(group.name, group.total) for group in found.groups if group.name)
    if (loose := [each.total for each in found.groups if not each.name]) and result.floor.groups:
        rows.append(row(Text("In no group"), summed(loose)))
    return rows


def reaction_rows(result: FloorResult) -> list[FigureRow]:
    """What each column and wall takes: characteristic by action, and then the design forces."""
    floor, totals, formats = result.floor, result.totals, [".1f"] * (len(Action) + 2)
    if totals is None:
        return []

    def forces(load: SupportLoad | None) -> list[float | None]:
        if load is None:
            return [None] * len(formats)
        return [
            each / 1e3 for each in (*map(load.forces.__getitem__, Action), load.design, load.uplift)
        ]

    names = [each.name for each in floor.columns] + [each.name for each in floor.walls]
    loads = (*totals.columns, *totals.walls)
    return [FigureRow(name, forces(load), formats) for name, load in zip(names, loads, strict=True)]


class _FiguresModel(QAbstractTableModel):
    def __init__(self, headings: Sequence[Text]) -> None:
        super().__init__()
        self.headings = [words.plain(each) for each in headings]
        self.rows: Sequence[FigureRow] = ()
        self._bold = QFont()
        self._bold.setBold(True)

    def show(self, rows: Sequence[FigureRow]) -> None:
        if rows and len(rows) == len(self.rows):
            self.rows = rows
            corner = self.index(len(rows) - 1, len(self.headings) - 1)
            self.dataChanged.emit(self.index(0, 0), corner)
        else:
            self.beginResetModel()
            self.rows = rows
            self.endResetModel()

    def cell(self, line: int, column: int) -> str:
        row = self.rows[line]
        if not column:
            return row.name if isinstance(row.name, str) else words.plain(row.name)
        number, spec = row.numbers[column - 1], row.formats[column - 1]
        if number is None:
            return words.plain(Text("not known"))
        return words.number(number + 0.0, spec) if spec else ""

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Role.TextAlignmentRole:
            return RIGHT if section else Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        return self.headings[section].replace(" ", "\n", 1) if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Role.DisplayRole:
            return self.cell(index.row(), index.column())
        if role == Role.FontRole:
            return self._bold if self.rows[index.row()].bold else None
        return RIGHT if role == Role.TextAlignmentRole and index.column() else None


class FiguresTable(TableView):
    """A table of named rows of numbers. Copy takes all of it, for a spreadsheet."""

    def __init__(self, name: Text, headings: Sequence[Text], meaning: Text) -> None:
        self.figures = _FiguresModel(headings)
        widths = [8 if len(headings) < 7 else 5.5] * (len(headings) - 1)
        super().__init__(self.figures, name, (None, *widths))
        self.setFrameShape(TableView.Shape.NoFrame)
        self.horizontalHeader().setSectionsClickable(False)
        self.setToolTip(words.paragraphs(meaning, Text("Ctrl+C copies the table.")))

    def text(self) -> str:
        """The table as lines of cells between tabs."""
        model, columns = self.figures, range(len(self.figures.headings))
        lines = ([model.cell(line, n) for n in columns] for line in range(len(model.rows)))
        return "".join("\t".join(cells) + "\n" for cells in (model.headings, *lines))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText(self.text())
        else:
            super().keyPressEvent(event)
