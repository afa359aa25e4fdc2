"""The line over the tabs that says which beams they edit."""

from collections.abc import Sequence

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from ....engine.working.text import Text
from ...model.controller import Controller
from ...widgets.basic import Label, column

_MOST_NAMED = 6


def _listed(names: Sequence[str]) -> Text | str:
    shown, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return Text("{names} and {n} more", names=shown, n=more) if more > 0 else shown


class SelectionNotice(QWidget):
    """The line over the tabs that names the beams being edited.

    It is hidden while the beam in view is the only one selected.
    """

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self.editing = Label(wrap=True, bold=True)
        self.left_out = Label(wrap=True, tone="warning")
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setLayout(column(self.editing, self.left_out, margin=6, spacing=2))
        controller.changed.connect(self.refresh)
        controller.selection_changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        """Follow the selection and the last edit."""
        controller = self._controller
        if controller.document.pick:
            self.hide()
            return
        beams, rows = controller.project.beams, controller.editing
        name = controller.beam.name
        if len(rows) > 1:
            names = _listed([beams[row].name for row in rows])
            text = Text(
                "Editing {n} beams: {names}. In view: {name}", n=len(rows), names=names, name=name
            )
        else:
            text = Text("Editing only {name}, which is not selected", name=name)
        self.editing.say(text)
        left_out = [beams[row].name for row in controller.left_out]
        self.left_out.say(Text("⚠ This edit was not made to {names}.", names=_listed(left_out)))
        self.left_out.setVisible(bool(left_out))
        self.setVisible(len(rows) > 1 or controller.selected not in ((), rows))
