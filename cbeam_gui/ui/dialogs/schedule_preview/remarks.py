"""What the preview tells: refusals, warnings, rows passed over, and what the template supplies."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ....engine.inputs import Project
from ....engine.working.text import Notation, Text
from ...model import schedule_cells, words
from ...widgets import theme
from .labels import MEANINGS, column_name, relabelled, with_unit
from .reader import PreviewedSchedule


class ScheduleRemark(NamedTuple):
    """One thing to tell, in a tone of the theme, with its cell as far as it has one."""

    tone: str
    text: Text
    row: int | None = None
    place: int | None = None


def remarks(shown: PreviewedSchedule, project: Project) -> Iterator[ScheduleRemark]:
    """The refusals first."""
    reading = shown.reading
    for refusal in reading.refusals:
        yield ScheduleRemark("fail", relabelled(refusal.message), refusal.row, refusal.place)
    if any(refusal.choosable for refusal in reading.refusals):
        advice = Text("In the lists over the columns, choose a meaning, a unit, or Ignore.")
        yield ScheduleRemark("text", advice)
    yield from _supplied(shown, project)
    yield from _remembered(shown)
    passed = dict(_passed_over(shown))
    for warning in reading.warnings:
        yield ScheduleRemark("warning", relabelled(warning), passed.pop(warning, None))
    for text, number in passed.items():
        yield ScheduleRemark("text", text, number)


def _passed_over(shown: PreviewedSchedule) -> Iterator[tuple[Text, int]]:
    """Each cause once, worded as its warning would be, with the first of its rows."""
    rows: dict[Text, list[int]] = {}
    for number, why in shown.reading.passed_over:
        rows.setdefault(why, []).append(number)
    return ((shown.grid.about(numbers, why), numbers[0]) for why, numbers in rows.items())


def _remembered(shown: PreviewedSchedule) -> Iterator[ScheduleRemark]:
    """Said here too, since the column may be out of view."""
    listed = []
    for column in shown.reading.columns:
        chosen = shown.chosen.get(column.label)
        if chosen and chosen.remembered:
            key, unit = chosen.choice
            meaning = MEANINGS[key] if key else Text("Ignore")
            listed.append(Notation("{heading} → {meaning}", heading=column.label, meaning=meaning))
            if chosen.overruled:
                text = Text("Ignored, as you chose before: {cause}", cause=chosen.overruled)
                yield ScheduleRemark(
                    "warning", relabelled(text), shown.reading.header_row, column.place
                )
            if unit:
                text = Text(
                    "Column {letter} is read in {unit}, as you chose before for its heading.",
                    letter=column_name(shown.grid, column.place),
                    unit=unit,
                )
                yield ScheduleRemark("warning", text, shown.reading.header_row, column.place)
    if listed:
        yield ScheduleRemark("text", Text("Remembered: {choices}.", choices=tuple(listed)))


def _supplied(shown: PreviewedSchedule, project: Project) -> Iterator[ScheduleRemark]:
    reading, names = shown.reading, {beam.name for beam in project.beams}
    known = [beam.name in names for beam in reading.beams]
    if project.beams and (not all(known) or any(each.choosable for each in reading.refusals)):
        template = project.beams[0]
        values = schedule_cells.shown(template)
        given = [with_unit(k, values[k]) for k in reading.supplied if values.get(k, ()) != ()]
        rest = Text("the code, deck, props, options, other loads, and any empty cell")
        what = (*given, rest)
        text = Text("New beams take from “{name}”: {what}.", name=template.name, what=what)
        yield ScheduleRemark("text", text)
    if any(known):
        text = Text("A row that names one of the job's beams leaves the rest of it as it is.")
        yield ScheduleRemark("text", text)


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
