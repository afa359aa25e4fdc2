"""The head of the grid, in which the user says what each column holds and in which unit."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QSize, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QWidget

from ....engine.working.text import Notation, Text
from ....exchange.schedule.records import ColumnChoice, ColumnReading, ColumnUse
from ....exchange.schedule.units import units_of
from ...model import words
from ...views.forms.editors import ChoiceEditor
from ...widgets import theme
from ...widgets.basic import Label, column
from .choices import ChosenColumn
from .labels import MEANINGS, column_name
from .reader import PreviewedSchedule

_AUTOMATIC = ""
_OFFERED: dict[str | None, Text] = dict([(None, Text("Ignore")), *MEANINGS.items()])
_MARGIN = 3


class ColumnChooser(QWidget):
    """One column's letter and state, over the lists of its meaning and its unit."""

    def __init__(self, parent: QWidget, choose: Callable[[ColumnChoice | None], object]) -> None:
        super().__init__(parent)
        self._choose = choose
        self.state = Label()
        self.state.setIndent(2)
        self.meaning = ChoiceEditor(_OFFERED, self._mean)
        self.unit = ChoiceEditor({}, self._measure)
        policy = self.unit.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.unit.setSizePolicy(policy)
        self.setLayout(column(self.state, self.meaning, self.unit, margin=_MARGIN, spacing=2))

    def show_column(
        self, name: str, found: ColumnReading, chosen: ChosenColumn | None, refused: bool
    ) -> None:
        """Show what the column is taken for."""
        state, tone = _state(found, chosen, refused)
        self.state.say(Notation("{letter} · {state}", letter=name, state=state), tone)
        meanings = _OFFERED | {_AUTOMATIC: Text("Automatic")} if chosen else _OFFERED
        if self.meaning.values != list(meanings):
            self.meaning.offer(meanings)
        self.meaning.show_value(found.key if chosen or found.key else _AUTOMATIC)
        self.meaning.setPlaceholderText(
            words.plain(Text("Choose…") if refused else Text("not read"))
        )
        units = units_of(found.key) if found.key else ()
        units = tuple(dict.fromkeys([*units, found.unit] if units and found.unit else units))
        if self.unit.values != list(units):
            self.unit.offer({unit: Notation("{unit}", unit=unit) for unit in units})
        self.unit.show_value(
            None if refused and not (chosen and chosen.choice.unit) else found.unit
        )
        self.unit.setPlaceholderText(words.plain(Text("Choose…")))
        self.unit.setVisible(bool(units))
        heading = found.heading[:60]
        for editor, what in (
            (
                self.meaning,
                Text("What column {letter} “{heading}” holds", letter=name, heading=heading),
            ),
            (
                self.unit,
                Text("The unit of column {letter} “{heading}”", letter=name, heading=heading),
            ),
        ):
            editor.setAccessibleName(words.plain(what))
            editor.setToolTip(words.paragraphs(what))

    def needed_width(self) -> int:
        """Room for the state, and for the meaning that is shown."""
        shown = self.meaning.currentText() or self.meaning.placeholderText()
        listed = self.fontMetrics().horizontalAdvance(shown) + self.meaning.sizeHint().height() + 10
        return max(self.state.sizeHint().width(), listed) + 2 * _MARGIN + 2

    def _mean(self, key: str | None) -> None:
        self._choose(None if key == _AUTOMATIC else ColumnChoice(key))

    def _measure(self, unit: str) -> None:
        self._choose(ColumnChoice(self.meaning.values[self.meaning.currentIndex()], unit))


def _state(found: ColumnReading, chosen: ChosenColumn | None, refused: bool) -> tuple[Text, str]:
    if chosen:
        state, tone = Text("remembered") if chosen.remembered else Text("your choice"), "text"
    elif found.use is ColumnUse.UNKNOWN:
        state, tone = Text("unknown"), "warning"
    elif found.use is ColumnUse.READ:
        state, tone = Text("refused") if refused else Text("recognised"), "stale"
    else:
        state, tone = Text("not needed"), "stale"
    tone = "fail" if refused else tone
    if tone in ("fail", "warning"):
        state = Notation("{mark} {state}", mark=theme.MARKS[tone], state=state)
    return state, tone


class ChooserHeader(QHeaderView):
    """A header with a ``ColumnChooser`` over each column that holds anything."""

    chosen = Signal(int, object)
    """The column's place, and its choice or None."""
    entered = Signal(int)

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.choosers: dict[int, ColumnChooser] = {}
        self.setHighlightSections(False)
        self.sectionResized.connect(self.place_choosers)
        self.geometriesChanged.connect(self.place_choosers)

    def show_schedule(self, shown: PreviewedSchedule) -> None:
        """Choosers that stay are kept, so that the keyboard's focus stays too."""
        columns = {each.place: each for each in shown.reading.columns}
        for place in self.choosers.keys() - columns.keys():
            gone = self.choosers.pop(place)
            gone.hide()
            gone.deleteLater()
        refused = {each.place for each in shown.reading.refusals if each.choosable}
        for place, found in columns.items():
            chooser = self.choosers.get(place) or self._add(place)
            chooser.show_column(
                column_name(shown.grid, place),
                found,
                shown.chosen.get(found.label),
                place in refused,
            )
        self.place_choosers()

    def editors(self) -> list[QWidget]:
        """The lists, from the left."""
        choosers = (self.choosers[place] for place in sorted(self.choosers))
        return [editor for each in choosers for editor in (each.meaning, each.unit)]

    def place_choosers(self) -> None:
        """Put each chooser over its column, clear of the handle that resizes it."""
        for place, chooser in self.choosers.items():
            left, width = self.sectionViewportPosition(place), self.sectionSize(place)
            chooser.setGeometry(left, 0, width - 2, self.height())

    def sizeHint(self) -> QSize:
        some = next(iter(self.choosers.values()), None)
        return QSize(0, some.sizeHint().height() + 1 if some else 0)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            for place, chooser in self.choosers.items():
                if watched.parent() is chooser:
                    self.entered.emit(place)
            return False
        return super().eventFilter(watched, event)

    def _add(self, place: int) -> ColumnChooser:
        chooser = ColumnChooser(self.viewport(), partial(self.chosen.emit, place))
        chooser.meaning.installEventFilter(self)
        chooser.unit.installEventFilter(self)
        chooser.show()
        self.choosers[place] = chooser
        return chooser
