"""What the preview tells: refusals, warnings, rows passed over, and what the template supplies."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ....engine.inputs import Project
from ....engine.working.text import Notation, Text
from ....exchange.schedule.grid import letter
from ...model import schedule_cells, words
from ...widgets import theme
from .labels import MEANINGS, with_unit
from .reader import PreviewedSchedule

_MOST_ROWS = 200


class ScheduleRemark(NamedTuple):
    """One thing to tell, in a tone of the theme, with its cell as far as it has one."""

    tone: str
    text: Text
    row: int | None = None
    place: int | None = None


def remarks(shown: PreviewedSchedule, project: Project) -> Iterator[ScheduleRemark]:
    """The gravest first."""
    reading = shown.reading
    for refusal in reading.refusals:
        yield ScheduleRemark("fail", refusal.message, refusal.row, refusal.place)
    yield from _supplied(shown, project)
    for column in reading.columns:
        chosen = shown.chosen.get(column.label)
        if chosen and chosen.remembered and chosen.choice.unit:
            text = Text(
                "Column {letter} is read in {unit}, as you chose before for its heading.",
                letter=letter(column.place),
                unit=chosen.choice.unit,
            )
            yield ScheduleRemark("warning", text, reading.header_row, column.place)
    for warning in reading.warnings:
        yield ScheduleRemark("warning", warning)
    for number, why in reading.passed_over[:_MOST_ROWS]:
        yield ScheduleRemark(
            "text", Text("Row {row} is passed over: {why}", row=number, why=why), number
        )
    if (more := len(reading.passed_over) - _MOST_ROWS) > 0:
        yield ScheduleRemark("text", Text("… and {n} more.", n=more))


def _supplied(shown: PreviewedSchedule, project: Project) -> Iterator[ScheduleRemark]:
    reading, names = shown.reading, {beam.name for beam in project.beams}
    known = [beam.name in names for beam in reading.beams]
    if not all(known):
        template = project.beams[0]
        values = schedule_cells.shown(template)
        given = [with_unit(k, values[k]) for k in reading.supplied if values.get(k, ()) != ()]
        rest = Text("the code, deck, props, options, other loads, and any empty cell")
        text = Text(
            "New beams take from “{name}”: {what}.", name=template.name, what=(*given, rest)
        )
        yield ScheduleRemark("text", text)
    if any(known):
        read = tuple(MEANINGS[c.key] for c in reading.columns if c.key and c.key != "name")
        text = Text("Beams that the job already has change only in: {what}.", what=read)
        yield ScheduleRemark("text", text if read else Text("No column changes a beam of the job."))


class RemarkList(QListWidget):
    """The remarks, each with a mark of its kind."""

    def __init__(self) -> None:
        super().__init__()
        self.remarks: list[ScheduleRemark] = []
        self.setAccessibleName(words.plain(Text("Refusals, warnings and notes")))
        self.setWordWrap(True)
        self.setSpacing(1)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_remarks(self, found: list[ScheduleRemark]) -> None:
        """Replace the remarks."""
        self.clear()
        self.remarks = found
        for remark in found:
            mark = theme.MARKS.get(remark.tone, "•")
            item = QListWidgetItem(
                words.plain(Notation("{mark} {text}", mark=mark, text=remark.text))
            )
            item.setForeground(theme.colour(remark.tone))
            self.addItem(item)
