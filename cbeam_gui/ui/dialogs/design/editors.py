"""The editors of the aim, the limits and the rates."""

from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from ....engine.inputs import Rates, Sizing
from ....engine.inputs.problems import field_problems
from ....engine.inputs.sizing import FAMILIES
from ....engine.inputs.spec import Path, field_at, fields, get, put
from ....engine.working.text import Notation, Text
from ...model import field_text
from ...views.forms.editors import Editor, FlagEditor, editor_for
from ...widgets.basic import Label, column, em, hint, panel, row


class SizingEditors(QObject):
    """The editors of the aim, the limits and the rates of sizing.

    ``sizing`` is what has been typed, and can be used when ``complaint`` is None.
    """

    changed = Signal()

    def __init__(self, parent: QWidget, sizing: Sizing) -> None:
        super().__init__(parent)
        self.sizing = sizing
        self.complaint: Text | None = None
        self.editors: dict[Path, Editor] = {}
        self.families = {
            name: FlagEditor(Notation("{name}", name=name), partial(self._tick, name))
            for name in FAMILIES
        }
        names = ["objective", "target_utilisation"]
        elsewhere = ("families", "vary_grade", "choose_stiffeners", "comparison_on_sheet", "rates")
        names += [name for name in fields(Sizing) if name not in (*names, *elsewhere)]
        families = field_at(Sizing, ("families",))
        for box in self.families.values():
            box.setToolTip(field_text.tooltip(families))
        ticks = row(
            Label(families.spec.label),
            *self.families.values(),
            None,
            self._editor(("vary_grade",)),
            spacing=8,
        )
        limits = self._grid([(name,) for name in names])
        limits.addWidget(self._editor(("choose_stiffeners",)), len(names) // 2, 3, 1, 3)
        self.aims = column(limits, ticks)
        caution = Text(
            "The prices are placeholders: enter your own, in any one currency. The carbon factors "
            "are world averages for stages A1 to A3; European steel is often far lower."
        )
        rates = self._grid([("rates", name) for name in fields(Rates)])
        self.rates = panel(column(rates, hint(caution), None, margin=8, spacing=10))
        self.on_sheet = self._editor(("comparison_on_sheet",))
        self._show()

    def _editor(self, path: Path) -> Editor:
        self.editors[path] = editor_for(field_at(Sizing, path), partial(self._set, path))
        return self.editors[path]

    def _grid(self, paths: list[Path]) -> QGridLayout:
        """Two inputs to a row."""
        grid = QGridLayout()
        grid.setSpacing(5)
        for n, path in enumerate(paths):
            spec, editor = field_at(Sizing, path).spec, self._editor(path)
            label = Label(spec.label)
            label.setBuddy(editor)
            editor.setMinimumWidth(em(editor, 4))
            down, across = n // 2, 3 * (n % 2)
            grid.addWidget(label, down, across)
            if not spec.choices:
                unit = hint(Notation("{unit}", unit=spec.unit), wrap=False)
                unit.setContentsMargins(0, 0, 0 if n % 2 else em(unit, 1), 0)
                grid.addWidget(unit, down, across + 2)
            grid.addWidget(editor, down, across + 1, 1, 2 if spec.choices else 1)
            grid.setColumnStretch(across + 1, 1)
        grid.setColumnMinimumWidth(2, em(editor, 3.5))
        return grid

    def _tick(self, family: str, ticked: bool) -> None:
        """The last family cannot be unticked."""
        wanted = tuple(name for name, box in self.families.items() if box.isChecked()) or (family,)
        self._set(("families",), () if wanted == FAMILIES else wanted)

    def _set(self, path: Path, value: Any) -> None:
        self.sizing = put(self.sizing, path, value)
        self._show()
        self.changed.emit()

    def _show(self) -> None:
        causes = dict(field_problems(self.sizing))
        for path, editor in self.editors.items():
            editor.show_value(get(self.sizing, path), path in causes)
        for name, box in self.families.items():
            box.show_value(name in (self.sizing.families or FAMILIES))
        said = tuple(
            Text("{field}: {cause}", field=field_at(Sizing, path).spec.label, cause=cause)
            for path, cause in causes.items()
        )
        self.complaint = Notation("✘ {causes}", causes=said) if said else None
