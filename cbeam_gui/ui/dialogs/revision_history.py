"""The table in which a job's issued revisions are read and corrected."""

from collections.abc import Callable

from msgspec.structs import replace
from PySide6.QtWidgets import QTableWidget, QTableWidgetItem, QWidget

from ...engine.inputs import Revision
from ...engine.inputs.problems import Problem
from ...engine.inputs.spec import fields
from ...engine.working.text import Text
from ...project.issuing import tidied
from ..model import words
from ..widgets.basic import button, column, em, hint, row

TYPED = ("mark", "date", "description")
_MOST_ROWS = 5


def complaint_of(problem: Problem) -> Text:
    """What is wrong with a revision, under the label of its field and the number of its row."""
    if not problem.path:
        return problem.cause
    label = fields(Revision)[str(problem.path[-1])].spec.label
    if len(problem.path) > 1:
        label = Text("{list}, no. {n}", list=label, n=int(problem.path[-2]) + 1)
    return Text("{field}: {cause}", field=label, cause=problem.cause)


class RevisionHistory(QWidget):
    """The revisions, oldest first. It reports each correction and removal."""

    def __init__(
        self, revisions: tuple[Revision, ...], edited: Callable[[tuple[Revision, ...]], object]
    ) -> None:
        super().__init__()
        self._revisions, self._edited = list(revisions), edited
        self.table = table = QTableWidget(len(revisions), len(TYPED))
        table.setAccessibleName(words.plain(Text("Revisions")))
        labels = [words.plain(fields(Revision)[key].spec.label) for key in TYPED]
        table.setHorizontalHeaderLabels(labels)
        table.setTabKeyNavigation(False)
        table.setWordWrap(False)
        table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        header, height = table.horizontalHeader(), table.fontMetrics().height() + 6
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.resizeSection(0, em(table, 6))
        header.resizeSection(1, em(table, 8))
        table.verticalHeader().setMinimumSectionSize(0)
        table.verticalHeader().setDefaultSectionSize(height)
        shown = min(len(revisions), _MOST_ROWS)
        table.setFixedHeight(header.sizeHint().height() + shown * height + 4)
        for n, each in enumerate(revisions):
            for place, key in enumerate(TYPED):
                table.setItem(n, place, QTableWidgetItem(getattr(each, key)))
        table.setCurrentCell(len(revisions) - 1, 0)
        table.itemChanged.connect(self._correct)
        self.remove = button(Text("Remove"), self._remove)
        how = hint(Text("Double-click to correct."), wrap=False)
        self.setLayout(column(table, row(how, None, self.remove)))

    def _correct(self, item: QTableWidgetItem) -> None:
        n = item.row()
        typed = {TYPED[item.column()]: item.text()}
        self._revisions[n] = tidied(replace(self._revisions[n], **typed))
        self._edited(tuple(self._revisions))

    def _remove(self) -> None:
        if (n := self.table.currentRow()) >= 0:
            self.table.removeRow(n)
            del self._revisions[n]
            self.remove.setEnabled(bool(self._revisions))
            self._edited(tuple(self._revisions))
