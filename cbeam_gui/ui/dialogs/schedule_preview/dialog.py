"""The dialog that shows how a schedule is read, before anything changes."""

from itertools import pairwise

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton, QWidget

from ....engine.inputs import Beam, Project
from ....engine.working.text import Notation, Text
from ....exchange.schedule.records import ColumnChoice
from ...model import words
from ...model.settings import Settings
from ...views.forms.editors import ChoiceEditor
from ...widgets import prompts, theme
from ...widgets.basic import ElidedLabel, Label, button, column, em, hint, panel, row, splitter
from .beams import ImportedBeamsModel, beams_table
from .cells import CellGridView
from .choices import Chosen, ChosenColumn, remembering
from .reader import GridSource, PreviewedSchedule, PreviewReader
from .remarks import RemarkList, remarks


class SchedulePreviewDialog(QDialog):
    """The preview of an import or a paste. Once it is accepted, ``beams`` are for the job.

    It closes by itself if the source gives no cells at all, with the causes in ``unopened``.
    """

    def __init__(
        self,
        parent: QWidget,
        project: Project,
        settings: Settings,
        source: GridSource,
        title: Text,
        action: Text,
    ) -> None:
        super().__init__(parent)
        self._project, self._settings = project, settings
        self._names = {beam.name for beam in project.beams}
        self._memory = dict(settings.schedule_columns)
        self._chosen: Chosen = {}
        self._shown: PreviewedSchedule | None = None
        self.beams: tuple[Beam, ...] = ()
        self.unopened: list[Text] = []
        self.setWindowTitle(words.plain(title))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._build(action)
        self.reader = PreviewReader(self, source, project)
        self.reader.progressed.connect(self._show_progress)
        self.reader.finished.connect(self._show)
        self._open(None)

    def _build(self, action: Text) -> None:
        self.sheet = ChoiceEditor({}, self._open)
        self.sheet.setAccessibleName(words.plain(Text("Worksheet")))
        self.sheet.setMinimumWidth(em(self, 14))
        self._sheets = panel(row(Label(Text("Worksheet")), self.sheet))
        self._sheets.hide()
        self.reset = button(Text("Reset the columns"), lambda: self._read({}))
        self.reset.setToolTip(words.paragraphs(Text("Drop your choices, and the remembered ones.")))
        self.reset.setEnabled(False)
        advice = hint(Text("Check what each column is taken for. Your choices are remembered."))
        top = row(self._sheets, advice, self.reset, spacing=12)
        top.setStretch(1, 1)
        self.grid = CellGridView(self._names)
        self.grid.choosers.chosen.connect(self._choose)
        self.remarks = RemarkList()
        self.remarks.currentRowChanged.connect(self._follow_remark)
        self.remarks.activated.connect(self._enter_remark)
        self.results = ImportedBeamsModel()
        self._table = beams_table(self.results)
        legend = hint(Text("Grey italics do not come from the schedule."), wrap=False)
        heading = row(Label(Text("The beams that result"), bold=True), None, legend)
        self._beams = panel(column(heading, self._table))
        self._lower = splitter("", Qt.Orientation.Vertical, (self.remarks, 2), (self._beams, 4))
        panes = splitter("", Qt.Orientation.Vertical, (self.grid, 9), (self._lower, 10))
        for each in (panes, self._lower):
            each.setChildrenCollapsible(False)
            each.setHandleWidth(6)
        self.status = ElidedLabel(bold=True)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedWidth(em(self, 16))
        self._buttons = prompts.closing_buttons(self, action)
        self.accept_button, cancel = self._buttons.findChildren(QPushButton)
        cancel.setAutoDefault(False)  # or Enter would cancel, once it has had the focus
        foot = row(self.status, self.progress, self._buttons, spacing=10)
        foot.setStretch(0, 1)
        layout = column(top, panes, foot, margin=10, spacing=8)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        room = self.screen().availableSize() - QSize(em(self, 2), em(self, 5))
        self.resize(QSize(em(self, 96), em(self, 56)).boundedTo(room))

    def accept(self) -> None:
        """Take the beams and remember the choices, unless anything is refused or still unread."""
        if self._shown and self.accept_button.isEnabled():
            self.beams = self._shown.reading.beams
            memory = remembering(self._settings.schedule_columns, self._chosen, self._shown.reading)
            if memory != self._settings.schedule_columns:
                self._settings.schedule_columns = dict(memory)
                self._settings.store()
            super().accept()

    def done(self, result: int) -> None:
        self.reader.cancel()
        super().done(result)

    def _open(self, sheet: str | None) -> None:
        if self._shown:
            self._memory = dict(remembering(self._memory, self._chosen, self._shown.reading))
        self._shown = None
        self.accept_button.setEnabled(False)
        self.reader.open(sheet, self._memory)

    def _read(self, chosen: Chosen) -> None:
        if self._shown:
            self._chosen = chosen
            self.accept_button.setEnabled(False)
            self.reader.read(self._shown.grid, chosen)

    def _choose(self, place: int, choice: ColumnChoice | None) -> None:
        if not self._shown:
            return
        (found,) = [each for each in self._shown.reading.columns if each.place == place]
        chosen = dict(self._chosen)
        before = chosen.pop(found.label, None)
        if choice:
            replaced = before.found if before and before.choice.unit else found.unit
            chosen[found.label] = ChosenColumn(choice, replaced if choice.unit else "")
        self._read(chosen)

    def _show_progress(self, share: float) -> None:
        """What is on show is out of date meanwhile."""
        self._lower.setEnabled(False)
        self.grid.setEnabled(self._shown is not None)
        self.status.say(Text("Reading…"))
        self.progress.setMaximum(100 if share else 0)
        self.progress.setValue(round(100 * share))
        self.progress.show()

    def _show(self, shown: PreviewedSchedule) -> None:
        reading, opened = shown.reading, self._shown is None
        if not (shown.grid.rows or shown.grid.sheets[1:] or self.sheet.values):
            self.unopened = [each.message for each in reading.refusals]
            self.reject()
            return
        self._shown, self._chosen = shown, shown.chosen
        if shown.grid.sheets[1:]:
            self.sheet.offer({name: Notation("{name}", name=name) for name in shown.grid.sheets})
            self.sheet.show_value(shown.grid.sheet)
            self._sheets.show()
        self.progress.hide()
        self.grid.setEnabled(True)
        self._lower.setEnabled(True)
        self.grid.show_schedule(shown)
        self.results.show_schedule(shown)
        self.remarks.show_remarks(list(remarks(shown, self._project)))
        self._beams.setVisible(bool(reading.beams))
        self.reset.setEnabled(bool(shown.chosen))
        self.accept_button.setEnabled(bool(reading.beams) and not reading.refusals)
        self.status.say(self._summary(shown))
        order = [self.sheet, self.reset, *self.grid.choosers.editors(), self.grid, self.remarks]
        for before, after in pairwise([*order, self._table, *self._buttons.buttons()]):
            self.setTabOrder(before, after)
        if opened and not self.sheet.hasFocus():
            self._first_stop(shown).setFocus()

    def _summary(self, shown: PreviewedSchedule) -> Text:
        reading = shown.reading
        if reading.refusals:
            text = Text(
                "Causes to settle first: {n}. The job is unchanged.", n=len(reading.refusals)
            )
            return Notation("{mark} {text}", mark=theme.MARKS["fail"], text=text)
        known = sum(beam.name in self._names for beam in reading.beams)
        parts = [
            Text("New beams: {new}; to update: {old}", new=len(reading.beams) - known, old=known)
        ]
        if reading.passed_over:
            parts.append(Text("rows passed over: {n}", n=len(reading.passed_over)))
        if warnings := sum(each.tone == "warning" for each in self.remarks.remarks):
            parts.append(Text("warnings: {n}", n=warnings))
        return Notation("{parts}", parts=tuple(parts))

    def _first_stop(self, shown: PreviewedSchedule) -> QWidget:
        """The first column that needs a choice, or else the causes, or else the way on."""
        for refusal in shown.reading.refusals:
            if refusal.choosable and (editor := self._editor(refusal.place or 0)):
                return editor
        return self.remarks if shown.reading.refusals else self.accept_button

    def _editor(self, place: int | None) -> QWidget | None:
        chooser = None if place is None else self.grid.choosers.choosers.get(place)
        return chooser and (chooser.unit if chooser.unit.values else chooser.meaning)

    def _follow_remark(self, index: int) -> None:
        if index >= 0:
            self.grid.go_to(*self.remarks.remarks[index][2:])

    def _enter_remark(self) -> None:
        if editor := self._editor(self.remarks.remarks[self.remarks.currentRow()].place):
            editor.setFocus()
