"""The editors of what only a floor, a group or a member has."""

from typing import Any

from ....engine.inputs import Beam, Floor, Member
from ....engine.inputs.inheritance import Level
from ....engine.inputs.problems import InputError, value_problem
from ....engine.inputs.shared import Key
from ....engine.inputs.spec import Path, field_at, fields, get, put
from ....engine.working.text import Notation, Text
from ....project.member_edits import InputHolders
from ....project.plan_edits import groups
from ...model import floor_names, unreadable
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...widgets import prompts
from ...widgets.basic import Label, button, hint, row
from .editors import ChoiceEditor, FlagEditor, TextEditor, described
from .form import FormBlock, Problems

_NEW_GROUP = object()
_MOST_LOADS = 12


class FloorBlock(FormBlock):
    """A block that shows only while a floor is in view."""

    @property
    def pick(self) -> FloorPick:
        """What is picked in that floor."""
        pick = self.controller.document.pick
        assert pick
        return pick

    def complain(self, cause: Text | None) -> None:
        """Say what is wrong, or with None nothing."""
        self.show_causes((cause,) if cause else ())


class NameEditor(FloorBlock):
    """The name of the floor, the group or the member. It counts once it is entered."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        field = fields(Floor)["name"]
        self.name = TextEditor(field, lambda _: self.complain(None))
        described(self.name, fields(Member)["name"])
        self.name.editingFinished.disconnect()
        self.name.editingFinished.connect(self.enter)
        self.line(field.spec.label, self.name, wide=True)
        self._named: FloorPick | None = None

    def enter(self) -> None:
        """Rename what the name was typed for. One that cannot be used is refused, with why."""
        named, typed = self._named, self.name.text()
        if not (named and self.name.isModified()):
            return
        self.name.setModified(False)
        try:
            floor_names.rename(self.controller, named.view, typed)
        except InputError as error:
            self.name.show_value(named.inputs.item(named.holder).name)
            self.complain(Text("Not renamed: {cause}", cause=error.problems[0].cause))

    def refresh(self, beam: Beam, problems: Problems) -> None:
        same = self._named and self._named.view == self.pick.view
        self._named = self.pick
        if not (same and self.name.isModified()):
            self.name.show_value(beam.name)
            self.name.setModified(False)
            self.complain(None)

    def reveal(self, path: Path) -> TextEditor:
        return self.name


class GroupChoice(FloorBlock):
    """The group of the picked members."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        field = fields(Member)["group"]
        self.choice = ChoiceEditor({}, self._choose)
        self.line(field.spec.label, described(self.choice, field), wide=True)

    def _choose(self, name: Any) -> None:
        label, pick = fields(Member)["group"].spec.label, self.pick
        members, join = [each.number for each in pick.holders], groups.assign
        if name is _NEW_GROUP:
            start, join = groups.free_group_name(pick.floor), groups.make_group  # type: ignore[assignment]
            if (name := prompts.name(self, Text("New group"), Text("Name"), start)) is None:
                self.refresh(pick.beam, ())
                return
        with prompts.reporting(self, Text("Nothing was changed")):
            self.controller.change_floor(
                label, lambda floor: groups.without_emptied(floor, join(floor, members, name))
            )
        self.refresh(self.pick.beam, ())

    def refresh(self, beam: Beam, problems: Problems) -> None:
        floor = self.pick.floor
        names = [group.name for group in floor.groups]
        if [None, *names, _NEW_GROUP] != self.choice.values:
            named = {name: Notation("{name}", name=name) for name in names}
            self.choice.offer({None: Text("No group"), **named, _NEW_GROUP: Text("New group…")})
        if len(own := {floor.members[n].group for n in self.pick.members}) > 1:
            self.choice.show_varied()
        else:
            self.choice.show_value(own.pop())


class Switch(FloorBlock):
    """A yes or no that members inherit, and that no single beam has."""

    def __init__(self, controller: Controller, key: Key) -> None:
        super().__init__(controller)
        self._key, self._field = key, field_at(Floor, key)
        self.tick = FlagEditor(self._field.spec.label, self._set)
        self.add_marked(row(described(self.tick, self._field), None), key)

    def _set(self, on: bool) -> None:
        edits = [(holder, {self._key: on}) for holder in self.pick.holders]
        label = self._field.spec.label
        self.controller.change_floor(label, lambda floor: InputHolders(floor).changed(edits))

    def refresh(self, beam: Beam, problems: Problems) -> None:
        pick = self.pick
        values = {pick.inputs.switch(holder, self._key) for holder in pick.sources(self._key)}
        if len(values) > 1:
            self.tick.show_varied()
        else:
            self.tick.show_value(values.pop())
        self.refresh_marks()


class FloorNumber(FloorBlock):
    """A number of the floor itself, at a path from it."""

    def __init__(self, controller: Controller, path: Path, label: Text | None = None) -> None:
        super().__init__(controller)
        self._path, self._field = path, field_at(Floor, path)
        self.number = TextEditor(self._field, self._set)
        self.number.editingFinished.connect(self._finish)
        spec = self._field.spec
        key = None if path[0] == "loads" else (str(path[0]),)
        self.line(label or spec.label, described(self.number, self._field), spec.unit, key=key)

    def _set(self, typed: Any) -> None:
        value, path = unreadable.tagged(self._field, typed), self._path
        run = (self.pick.view.floor, path)
        self.controller.change_floor(self._field.spec.label, lambda f: put(f, path, value), run)

    def _cause(self) -> Text | None:
        floor, path = self.pick.floor, self._path
        if (value := get(floor, path)) == unreadable.as_typed(floor, {}, path):
            return value_problem(self._field, value)
        return unreadable.problem_at(floor, path)

    def _finish(self) -> None:
        if not (self.complaint and self.complaint.isVisible()):
            self.controller.document.end_run()

    def refresh(self, beam: Beam, problems: Problems) -> None:
        cause = self._cause()
        self.number.show_value(unreadable.as_typed(self.pick.floor, {}, self._path), bool(cause))
        self.complain(cause)
        self.refresh_marks()


class FloorLoads(FloorBlock):
    """The size of each of the floor's loads, and the way to their table."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.numbers: list[FloorNumber] = []
        self._lines: list[tuple[Path, Text]] = []
        self._more = hint()
        self._none = Label(Text("The floor has no loads yet."), wrap=True, tone="warning")
        label = Text("Add and place loads…")
        self.table = button(label, lambda: controller.table_wanted.emit(("loads",)))
        for widget in (self._none, self._more):
            self.box.addWidget(widget)
        self.box.addLayout(row(self.table, None))

    def refresh(self, beam: Beam, problems: Problems) -> None:
        loads = self.pick.floor.loads
        lines: list[tuple[Path, Text]] = [
            (("loads", n, key), load_name(load.action, load.label))
            for n, load in enumerate(loads[:_MOST_LOADS])
            for key in ("kn_m2", "kn_m", "kn")
            if getattr(load, key) is not None
        ]
        if lines != self._lines:
            for gone in self.numbers:
                self.box.removeWidget(gone)
                gone.hide()
                gone.deleteLater()
            self._lines = lines
            self.numbers = [FloorNumber(self.controller, *line) for line in lines]
            for index, number in enumerate(self.numbers):
                self.box.insertWidget(index, number)
        for number in self.numbers:
            number.refresh(beam, problems)
        self._none.setVisible(not loads)
        self._more.say(Text("… and {n} more.", n=len(loads) - _MOST_LOADS))
        self._more.setVisible(len(loads) > _MOST_LOADS)


def load_name(action: str, label: str) -> Text:
    """A load of a floor by its action, and its label if it has one."""
    name = field_at(Floor, ("loads", "action")).spec.choices[action]
    return Text("{name}: {cause}", name=name, cause=label) if label else name


def of_member(pick: FloorPick | None) -> bool:
    """Whether members are picked."""
    return pick is not None and pick.level is Level.MEMBER
