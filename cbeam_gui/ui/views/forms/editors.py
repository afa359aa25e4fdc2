"""The widget for one input, chosen by its declaration."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QCheckBox

from ....engine.inputs.spec import Field, Form
from ....engine.working.text import Text
from ...model import field_text, words
from ...widgets import theme
from ...widgets.basic import ComboBox, LineEdit

Edited = Callable[[Any], None]

_VARIES = Text("varies")
"""Stands in an editor while the beams being edited have different values."""


class TextEditor(LineEdit):
    """The editor of a text, a number or a list of numbers. It reports every keystroke."""

    def __init__(self, field: Field, edited: Edited, *, whole_list: bool = False) -> None:
        super().__init__()
        self._field, self._whole_list = field, whole_list
        self._value: Any = None
        self._wrong = False
        self.when_empty(field.spec.blank or (Text("none") if whole_list else None))
        self.textEdited.connect(lambda _: edited(self.value()))
        self.editingFinished.connect(self._finish)

    def when_empty(self, meaning: Text | None) -> None:
        """Say what shows in grey in place of no text."""
        self._blank = words.plain(meaning) if meaning else ""
        self.setPlaceholderText(self._blank)

    def value(self) -> Any:
        """What has been typed, as a value if it is one."""
        parse = field_text.parse_list if self._whole_list else field_text.parse
        return parse(self._field, self.text())

    def show_varied(self) -> None:
        """Show that the selected beams differ."""
        self.show_value(None)
        self.setPlaceholderText(words.plain(_VARIES))

    def show_value(self, value: Any, wrong: bool = False) -> None:
        """Show a value, in a red frame if it is wrong."""
        self._value = value
        self.setPlaceholderText(self._blank)
        typed = self.value()
        if not self.hasFocus() or value not in (typed, str(typed).strip()):
            self._respell()
        if wrong != self._wrong:
            self._wrong = wrong
            self.update()

    def _finish(self) -> None:
        """A dialog may hand back the text and not its value. It reads a list in its own way."""
        if isinstance(self._value, str) and self._field.numeric and not self._field.many:
            self._value = field_text.worked_out(self._value)
        self._respell()

    def _respell(self) -> None:
        """Show the value as it was understood."""
        if (text := field_text.spell(self._value)) != self.text():
            self.setText(text)
            self.setCursorPosition(len(text) if self.hasFocus() else 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._wrong:
            with QPainter(self) as painter:
                painter.setPen(QPen(theme.colour("fail"), 2))
                painter.setBrush(theme.colour("fail", 24))
                painter.drawRect(self.rect().adjusted(1, 1, -1, -1))


class ChoiceEditor(ComboBox):
    """The editor of a choice. A value that is not on offer shows as an empty choice."""

    def __init__(self, choices: Mapping[Any, Text], edited: Edited) -> None:
        super().__init__()
        self.values: list[Any] = []
        self.offer(choices)
        self.activated.connect(lambda index: edited(self.values[index]))

    def offer(self, choices: Mapping[Any, Text]) -> None:
        """Replace the choices."""
        self.values = list(choices)
        self.clear()
        self.addItems([words.plain(label) for label in choices.values()])

    def show_varied(self) -> None:
        """Show that the selected beams differ."""
        self.setCurrentIndex(-1)
        self.setPlaceholderText(words.plain(_VARIES))

    def show_value(self, value: Any, wrong: bool = False) -> None:
        """Show a value."""
        self.setPlaceholderText("")
        self.setCurrentIndex(self.values.index(value) if value in self.values else -1)


class FlagEditor(QCheckBox):
    """The editor of a yes or no, or of whether an optional group is there."""

    def __init__(self, label: Text, edited: Edited) -> None:
        super().__init__(words.caption(label))
        self.clicked.connect(lambda: edited(self.isChecked()))

    def show_varied(self) -> None:
        """Half ticked; a click then ticks it for all."""
        self.setCheckState(Qt.CheckState.PartiallyChecked)

    def show_value(self, value: Any, wrong: bool = False) -> None:
        """Show a tick for True, or for a group that is there."""
        ticked = value is not None and value is not False
        self.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.setTristate(False)


Editor = TextEditor | ChoiceEditor | FlagEditor


def editor_for(field: Field, edited: Edited, *, whole_list: bool = False) -> Editor:
    """The editor that suits an input's declaration."""
    if field.form is Form.CHOICE:
        blank = {None: field.spec.blank} if field.optional and field.spec.blank else {}
        return described(ChoiceEditor({**blank, **field.spec.choices}, edited), field)
    if field.form in (Form.FLAG, Form.GROUP):
        return described(FlagEditor(field.spec.label, edited), field)
    return described(TextEditor(field, edited, whole_list=whole_list), field)


def described(editor: Editor, field: Field) -> Editor:
    """Give an editor the tooltip and the name, for screen readers, of its input."""
    editor.setToolTip(field_text.tooltip(field))
    editor.setAccessibleName(words.plain(field.spec.label))
    editor.setAccessibleDescription(words.plain(field.spec.help))
    return editor
