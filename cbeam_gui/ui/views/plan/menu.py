"""The menu of the picked items."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from msgspec.structs import replace
from PySide6.QtWidgets import QMenu, QWidget

from ....drawings.plan.extent import crossing
from ....engine.inputs import Floor, FloorLoad, Member
from ....engine.inputs.spec import Path, field_at, fields, get, put
from ....engine.plan.records import TOUCH_M
from ....engine.working.text import Notation, Text
from ....project.plan_edits import groups, names, points
from ...model import field_text, words
from ...widgets import prompts
from .editor import PlanEditor
from .gesture import Pointer
from .readouts import title_of
from .selecting import Handle, handle_at, handle_label, items_at
from .typed import typed_number

_MOST_LISTED = 40


def _entry(menu: QMenu, text: Text, run: Callable[[], object], ticked: bool | None = None) -> None:
    action = menu.addAction(words.caption(text))
    action.setCheckable(ticked is not None)
    action.setChecked(bool(ticked))
    action.triggered.connect(lambda: run())


class PlanMenu(QMenu):
    """What can be done to the picked items. ``grasp`` starts to move a handle."""

    def __init__(
        self,
        parent: QWidget,
        editor: PlanEditor,
        pointer: Pointer | None,
        grasp: Callable[[Handle], None],
    ) -> None:
        super().__init__(parent)
        self._editor, self._parent = editor, parent
        picked = editor.picked
        if pointer and (handle := handle_at(editor, pointer)):
            _entry(self, handle_label(handle), partial(grasp, handle))
            if not handle.new and handle.item[0] not in ("members", "walls"):
                remove = partial(points.remove_corner, path=handle.item, corner=handle.corner)
                self._edit(self, Text("Remove the corner"), remove)
            self.addSeparator()
        if editor.members:
            self._groups()
            self._ends()
        if len(picked) == 1 and picked[0][0] in ("members", "columns", "walls", "voids", "grid"):
            _entry(self, Text("Rename…"), partial(self._rename, picked[0]))
        if (areas := [each for each in picked if each[0] == "deck_areas"]) or not picked:
            self._edit(self, Text("Turn the deck by 90°"), partial(_turned, areas or [()]))
        if len(picked) == 1 and picked[0][0] == "loads":
            self._load(picked[0])
        if len(picked) == len(areas) <= 1:
            self._number(Text("Deck direction…"), (*next(iter(areas), ()), "deck_angle_deg"))
        if pointer and len(here := items_at(editor, pointer)[:_MOST_LISTED]) > 1:
            menu = self.addMenu(words.caption(Text("Pick here")))
            for item in here:
                title = title_of(editor.items.picture, item)
                _entry(menu, title, partial(editor.pick, [item]), item in picked)
        self.addSeparator()

    def _edit(self, menu: QMenu, label: Text, change: Callable[[Floor], Floor]) -> None:
        _entry(menu, label, partial(self._editor.apply, label, change))

    def _number(self, title: Text, path: Path) -> None:
        """An entry that asks for the value of an input."""
        editor, field = self._editor, field_at(Floor, path)

        def ask() -> None:
            label, old = field.spec.label, field_text.spell(get(editor.floor, path))
            asked = Notation("{label} ({unit})", label=label, unit=field.spec.unit)
            if (typed := prompts.name(self._parent, label, asked, old)) is not None:
                editor.apply(label, lambda floor: put(floor, path, typed_number(typed, field)))

        _entry(self, title, ask)

    def _load(self, item: Path) -> None:
        load, spec = get(self._editor.floor, item), fields(FloorLoad)["action"].spec
        for key in ("kn_m2", "kn_m", "kn"):
            if getattr(load, key) is not None:
                self._number(Text("Size of the load…"), (*item, key))
        menu = self.addMenu(words.caption(spec.label))
        for action, text in spec.choices.items():
            category = load.category if action == "imposed" else None
            change = partial(put, path=item, value=replace(load, action=action, category=category))
            _entry(
                menu, text, partial(self._editor.apply, spec.label, change), action == load.action
            )

    def _groups(self) -> None:
        floor, indices = self._editor.floor, self._editor.members
        own = {floor.members[n].group for n in indices}
        menu = self.addMenu(words.caption(Text("Group")))
        _entry(menu, Text("New group…"), self._new_group)
        menu.addSeparator()
        for name in [each.name for each in floor.groups[:_MOST_LISTED]] + [None]:
            text = Text("No group") if name is None else Notation("{name}", name=name)
            assign = partial(groups.assign, indices=indices, name=name)
            _entry(menu, text, partial(self._regroup, assign), own == {name})
        if named := own - {None}:
            alike = [("members", n) for n, each in enumerate(floor.members) if each.group in named]
            _entry(self, Text("Pick the whole group"), partial(self._editor.pick, alike))

    def _new_group(self) -> None:
        start = groups.free_group_name(self._editor.floor)
        if (name := prompts.name(self._parent, Text("New group"), Text("Name"), start)) is not None:
            self._regroup(partial(groups.make_group, indices=self._editor.members, name=name))

    def _regroup(self, change: Callable[[Floor], Floor]) -> None:
        editor = self._editor
        before, indices = editor.floor, editor.members
        if editor.apply(Text("Change the group"), change):
            pair = (
                replace(f, members=tuple(f.members[n] for n in indices))
                for f in (before, editor.floor)
            )
            if altered := groups.altered(*pair):
                listed = ", ".join(altered[:8]) + "…" * (len(altered) > 8)
                editor.remarked.emit(Text("These took the group's inputs: {names}", names=listed))

    def _ends(self) -> None:
        editor = self._editor
        floor, indices = editor.floor, editor.members
        spec, own = (
            fields(Member)["cantilever"].spec,
            {floor.members[n].cantilever for n in indices},
        )
        menu = self.addMenu(words.caption(spec.label))
        for end, text in ((None, Text("No free end")), *spec.choices.items()):
            _entry(menu, text, partial(self._free, spec.label, end), own == {end})
        label, running = (
            Text("Run over the beams that it crosses"),
            any(floor.members[n].over for n in indices),
        )
        if running or (len(indices) == 1 and _crossed(floor, floor.members[indices[0]])):
            over = partial(
                _changed, indices, lambda f, m: replace(m, over=() if running else _crossed(f, m))
            )
            _entry(self, label, partial(editor.apply, label, over), running)

    def _free(self, label: Text, end: Any) -> None:
        editor, indices = self._editor, self._editor.members
        if not (editor.apply(label, partial(_changed, indices, partial(_freed, end))) and end):
            return
        members = editor.floor.members
        simple = {each.group for each in members if each.group and not each.cantilever}
        if mixed := [group for n in indices if (group := members[n].group) in simple]:
            advice = Text(
                "Give cantilevers a group of their own, or all of “{group}” is sized to suit them.",
                group=mixed[0],
            )
            editor.remarked.emit(advice)

    def _rename(self, item: Path) -> None:
        editor, label = self._editor, Text("Rename")
        old, taken = get(editor.floor, item).name, editor.taken
        if (name := prompts.name(self._parent, label, Text("Name"), old)) is not None:
            editor.apply(label, lambda floor: names.rename(floor, item, name, taken))


def _changed(
    indices: tuple[int, ...], change: Callable[[Floor, Member], Member], floor: Floor
) -> Floor:
    members = list(floor.members)
    for n in indices:
        members[n] = change(floor, members[n])
    return replace(floor, members=tuple(members))


def _freed(end: Any, _: Floor, member: Member) -> Member:
    return replace(member, cantilever=end)


def _crossed(floor: Floor, member: Member) -> tuple[str, ...]:
    """The members that one crosses, away from the ends of both."""
    found = []
    for other in floor.members:
        lines = (member.start_m, member.end_m), (other.start_m, other.end_m)
        if met := crossing(*lines):
            beyond = (math.dist(a, b) - max(math.dist(a, met), math.dist(b, met)) for a, b in lines)
            if min(beyond) > TOUCH_M and member.name not in other.over:
                found.append(other.name)
    return tuple(found)


def _turned(places: list[Path], floor: Floor) -> Floor:
    for place in places:
        path = (*place, "deck_angle_deg")
        floor = put(floor, path, (get(floor, path) + 90) % 180)
    return floor
