"""One table of a floor with its buttons. Each edit in it is one undo step."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QPushButton, QWidget

from ....engine.inputs import Floor
from ....engine.inputs.problems import InputError
from ....engine.inputs.spec import Path
from ....engine.working.text import Notation, Text
from ....project.plan_edits import adding, floors, groups, names
from ...model import words
from ...model.controller import Controller
from ...widgets.basic import button, column, row
from .model import Faults, FloorTableModel
from .topic import RowEdit, TableTopic
from .view import KEYS, FloorTableView

_COPY = Text("Copy")


class TablePage(QWidget):
    """A table and its buttons. ``said`` gives a message and its tone, ``moved`` a new selection."""

    said = Signal(object, str)
    moved = Signal()

    def __init__(self, controller: Controller, topic: TableTopic) -> None:
        super().__init__()
        self._controller, self._following = controller, False
        self.model = FloorTableModel(topic)
        self.table = FloorTableView(self.model)
        self.adders = [
            _keyed(button(label, partial(self.add, n)), "" if n else KEYS["add"])
            for n, (label, _) in enumerate(topic.adders)
        ]
        self.copier = _keyed(button(_COPY, self.copy), KEYS["copy"])
        self.deleter = _keyed(button(topic.delete_label, self.delete), KEYS["delete"])
        self.setLayout(column(self.table, row(*self.adders, self.copier, self.deleter, None)))
        self.copier.setVisible(topic.copy is not None)
        self.setFocusProxy(self.table)
        self.model.typed.connect(self._type)
        self.table.wished.connect(lambda wish: getattr(self, wish)())
        self.table.selectionModel().selectionChanged.connect(self._selected)
        self.table.selectionModel().currentRowChanged.connect(lambda: self.moved.emit())

    @property
    def paths(self) -> list[Path]:
        """The selected rows."""
        return [self.model.rows[n] for n in self.table.chosen()]

    def refresh(self, faults: Faults) -> None:
        """Follow the floor in view and its picked members."""
        document, table = self._controller.document, self.table
        now, self._following = table.currentIndex(), True
        place, scrolled = (now.row(), now.column()), table.verticalScrollBar().value()
        if self.model.show(document.floor, document.floor_result, faults):
            table.doItemsLayout()
            table.verticalScrollBar().setValue(scrolled)
            if self.model.rows and place[0] >= 0:
                table.choose([min(place[0], len(self.model.rows) - 1)], place[1])
        if self.model.topic.key == "members" and table.chosen() != sorted(document.picked_members):
            table.choose(document.picked_members)
        group = document.view.group
        if (
            self.model.topic.key == "groups"
            and group is not None
            and group + 1 not in table.chosen()
        ):
            table.choose([group + 1])
        self._following = False
        self._enable()

    def add(self, way: int = 0) -> None:
        """Add a row, in one of the topic's ways."""
        self._change_rows(*self.model.topic.adders[way], self._items())

    def copy(self) -> None:
        """Copy the selected rows."""
        if (edit := self.model.topic.copy) and (paths := self._items()):
            self._change_rows(_COPY, edit, paths)

    def delete(self) -> None:
        """Delete the selected rows."""
        if paths := self._items():
            self._change_rows(self.model.topic.delete_label, self.model.topic.delete, paths)

    def clear(self) -> None:
        """Empty the current cell, in every selected row."""
        index = self.table.currentIndex()
        choices = self.model.choices(index) if index.isValid() else None
        able = index.flags() & Qt.ItemFlag.ItemIsEditable and (choices is None or None in choices)
        if able and self._type(index.row(), index.column(), "" if choices is None else None):
            return
        keys = _native(KEYS["delete"])
        self.said.emit(Text("This cell cannot be cleared. {keys} deletes rows.", keys=keys), "fail")

    def _items(self) -> list[Path]:
        return [path for path in self.paths if path]

    def _enable(self) -> None:
        for each in (self.copier, self.deleter):
            each.setEnabled(bool(self._items()))

    def _selected(self) -> None:
        if not self._following:
            self._enable()
            self._pick()
            self.moved.emit()

    def _pick(self) -> None:
        """Selecting members, their queries or one group picks them."""
        key, chosen = self.model.topic.key, self.table.chosen()
        if key == "members":
            current = self.table.currentIndex().row()
            self._controller.pick_members(chosen, current if current in chosen else None)
        elif key == "queries":
            self._controller.pick_members(int(at[1]) for at in self.paths if at[0] == "members")
        elif key == "groups" and chosen == [0]:
            self._controller.pick_members(())
        elif key == "groups" and len(chosen) == 1:
            self._controller.pick_group(chosen[0] - 1)

    def _taken(self) -> set[str]:
        return names.beam_names(self._controller.project)

    def _type(self, line: int, place: int, content: Any) -> bool:
        """Give a cell's new content to every selected row that has such a cell."""
        before, column = self.model.floor, self.model.topic.columns[place]
        own, paths = self.model.rows[line], self.paths
        if column.alone or own not in paths:
            paths = [own]

        def change(floor: Floor) -> Floor:
            assert column.write
            value = content if column.choices else column.value(content)
            able = [path for path in paths if column.applies(floor, path)]
            return column.write(floor, able, value, self._taken)

        where = Notation("{row}, {column}", row=self.model.name(line), column=column.title)
        done = self._change(column.title, where, change)
        regrouped = done and column.field and column.field.name == "group"
        if regrouped and (altered := groups.altered(before, self.model.floor)):
            self.said.emit(groups.alteration(altered), "warning")
        return done

    def _change_rows(self, label: Text, edit: RowEdit, paths: Sequence[Path]) -> None:
        """Add or remove rows, and move to the first that is new or else to where they were."""
        before, chosen = set(self.model.rows), self.table.chosen()
        if self._change(label, label, lambda floor: edit(floor, paths, self._taken)):
            rows = [n for n, path in enumerate(self.model.rows) if path not in before]
            if rows and chosen and self.model.topic.key in ("", "outline_m"):
                rows = [chosen[-1] + 1]  # a corner goes in after the current one
            elif not rows and self.model.rows:
                rows = [min(chosen[0] if chosen else 0, len(self.model.rows) - 1)]
            self.table.choose(rows, max(0, self.table.currentIndex().column()))
            self._pick()
            self.table.setFocus()

    def _change(self, label: Text, where: Text, change: Callable[[Floor], Floor]) -> bool:
        floor = self._controller.document.floor
        if floor is None:
            return False
        try:
            changed = change(floor)
            more = len(changed.members) - len(floor.members)
            if more > 0:
                adding.within_job(floors.member_count(self._controller.project) + more)
        except InputError as error:
            cause = error.problems[0].cause
            message = Text("Nothing was changed. {where}: {cause}", where=where, cause=cause)
            self.said.emit(message, "fail")
            return False
        self.said.emit(None, "")
        self._controller.change_floor(label, lambda _: changed)
        return True


def _native(keys: str) -> str:
    return QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)


def _keyed(made: QPushButton, keys: str) -> QPushButton:
    if keys:
        made.setToolTip(words.paragraphs(Notation("{keys}", keys=_native(keys))))
    return made
