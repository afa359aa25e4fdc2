"""The warnings and refusals that one reading gathers."""

from ...engine.working.text import Text
from ...project.validation import MOST_PROBLEMS
from .grid import CellGrid
from .header import ScheduleHeader
from .records import ScheduleRefusal


class ScheduleFindings:
    """Words each finding with its row and column."""

    def __init__(self, grid: CellGrid, header: ScheduleHeader) -> None:
        self._grid, self._header = grid, header
        self._warnings = list(grid.warnings)
        self._row_warnings: dict[Text, list[int]] = {}
        self.refusals: list[ScheduleRefusal] = []

    def _at(self, number: int, place: int, cause: Text) -> Text:
        headings = self._header.headings
        heading = headings[place].text if place < len(headings) else ""
        return self._grid.at(number, place, heading, cause)

    @property
    def full(self) -> bool:
        """Whether there are as many refusals as anyone will read."""
        return len(self.refusals) >= MOST_PROBLEMS

    def refuse(self, number: int, place: int | None, cause: Text) -> None:
        """Refuse a cell, or a whole row."""
        if not self.full:
            grid = self._grid
            message = (
                grid.about([number], cause) if place is None else self._at(number, place, cause)
            )
            self.refusals.append(ScheduleRefusal(message, number, place))

    def ask(self, place: int, cause: Text) -> None:
        """Refuse a column until the user says what it holds."""
        top = self._header.top
        self.refusals.append(ScheduleRefusal(self._at(top, place, cause), top, place, True))

    def warn_of_column(self, place: int, cause: Text) -> None:
        self._warnings.append(self._at(self._header.top, place, cause))

    def warn_of_row(self, number: int, cause: Text) -> None:
        self._row_warnings.setdefault(cause, []).append(number)

    def warnings(self) -> tuple[Text, ...]:
        """Those about the file and its columns, then each cause once with its rows."""
        rows = (self._grid.about(numbers, cause) for cause, numbers in self._row_warnings.items())
        return (*self._warnings, *rows)
