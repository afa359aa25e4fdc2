"""The line over the tabs that says which beams they edit."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QWidget

from ....engine.floor.verdict import listed_names
from ....engine.inputs.inheritance import Level
from ....engine.working.text import Text
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...widgets.basic import Label, column, hint


def _subject(pick: FloorPick) -> Text:
    floor, name = pick.floor, pick.inputs.item(pick.holder).name
    if pick.level is Level.FLOOR:
        return Text("Floor “{name}”", name=name)
    if pick.level is Level.GROUP:
        return Text("Group “{name}” (members: {n})", name=name, n=len(pick.members))
    if len(pick.members) == 1:
        return Text("Member {name} of “{floor}”", name=name, floor=floor.name)
    names = listed_names([floor.members[n].name for n in pick.members])
    return Text(
        "Editing {n} members: {names}. In view: {name}", n=len(pick.members), names=names, name=name
    )


def _reach(pick: FloorPick) -> Text:
    """Where the edits go."""
    if pick.level is Level.FLOOR:
        return Text("Edits reach every member that has no value of its own or of its group.")
    members = pick.floor.members
    groups = list(dict.fromkeys(members[n].group or "" for n in pick.members))
    groups = [name for name in groups if pick.inputs.group(name)]
    if pick.level is Level.GROUP or not groups:
        return Text("The code, the slab and the loads are the whole floor's.")
    if len(groups) > 1:
        return Text(
            "The section, studs and camber change the whole of each group: {names}. The slab is "
            "the whole floor's.",
            names=listed_names(groups),
        )
    return Text(
        "The section, studs and camber change the whole of group “{name}”. The slab is the whole "
        "floor's.",
        name=groups[0],
    )


class SelectionNotice(QWidget):
    """The line over the tabs that names what is being edited, and in a floor where edits go.

    It is hidden while a single beam is the only one selected.
    """

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self.editing, self.reach = Label(wrap=True, bold=True), hint()
        self.reach.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.reach.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.left_out = Label(wrap=True, tone="warning")
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setLayout(column(self.editing, self.reach, self.left_out, margin=6, spacing=2))
        controller.changed.connect(self.refresh)
        controller.selection_changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        """Follow the selection and the last edit."""
        controller, pick = self._controller, self._controller.document.pick
        rows = controller.editing
        self.editing.say(_subject(pick) if pick else self._beams())
        self.reach.say(_reach(pick) if pick else None)
        self.reach.setVisible(pick is not None)
        items = pick.floor.members if pick else controller.project.beams
        left_out = [items[row].name for row in controller.left_out]
        self.left_out.say(
            Text("⚠ This edit was not made to {names}.", names=listed_names(left_out))
        )
        self.left_out.setVisible(bool(left_out))
        self.setVisible(pick is not None or len(rows) > 1 or controller.selected not in ((), rows))

    def _beams(self) -> Text:
        controller = self._controller
        beams, rows, name = controller.project.beams, controller.editing, controller.beam.name
        if len(rows) == 1:
            return Text("Editing only {name}, which is not selected", name=name)
        names = listed_names([beams[row].name for row in rows])
        return Text(
            "Editing {n} beams: {names}. In view: {name}", n=len(rows), names=names, name=name
        )
