"""A form is a list of entries. Each is built when it first applies, and then updated in place."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from msgspec import NODEFAULT
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QToolButton, QWidget

from ....engine.inputs import Beam
from ....engine.inputs.inheritance import inheritable, key_of
from ....engine.inputs.problems import Problem
from ....engine.inputs.shared import Key
from ....engine.inputs.spec import Path, field_at, get
from ....engine.working.text import Notation, Text
from ...model import words
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...widgets.basic import Label, Member, column, em, hint, row
from .editors import Editor, FlagEditor, TextEditor, editor_for
from .source_mark import SourceMark

Problems = Sequence[Problem]

LABEL_EMS = 11
FLOOR_LABEL_EMS = 9.4
"""Narrower, to leave room for the marks."""


def at(dotted: str) -> Path:
    """The path that a dotted name such as ``slab.deck.ribs`` spells."""
    return tuple(dotted.split("."))


def within(path: Path, group: Path) -> bool:
    """Whether a path is a group's, or leads into that group."""
    return path[: len(group)] == group


def _marked(path: Path) -> Key | None:
    """The key of an input that has a mark of its own in a floor. A list has one for all."""
    return None if any(isinstance(key, int) for key in path) else key_of(path)


def _whole(value: object) -> object:
    return value


class FormBlock(QWidget):
    """A part of a form: some editors, over a line that says what is wrong with them."""

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self.controller = controller
        self.editors: dict[Path, Editor] = {}
        self.complaint: Label | None = None
        self.marks: dict[Key, SourceMark] = {}
        self._marked: dict[Key, QBoxLayout] = {}
        self._labels: list[Label] = []
        self._in_floor = False
        self.box = column(spacing=3)
        self.setLayout(self.box)

    def editor(self, path: Path, width: float | None = None) -> Editor:
        """Make the editor of an input; ``width`` is in ems."""
        field = field_at(Beam, path)

        def edited(value: Any) -> None:
            self.controller.set(path, value, typing=isinstance(made, TextEditor))

        made = editor_for(field, edited, whole_list=field.many and isinstance(path[-1], str))
        if isinstance(made, TextEditor):
            made.editingFinished.connect(lambda: self.controller.finish_typing(path))
        if width:
            made.setFixedWidth(em(self, width))
        self.editors[path] = made
        return made

    def line(
        self,
        label: Text,
        editor: QWidget,
        unit: str | None = None,
        *more: Member,
        wide: bool = False,
        key: Key | None = None,
    ) -> None:
        """Add a label, an editor and its unit. A ``wide`` editor takes half the label's room.

        In a floor, the line ends in the mark of the input with this ``key``.
        """
        name = Label(label, wrap=True)
        name.setFixedWidth(em(self, 5.5 if wide else LABEL_EMS))
        if key and not wide:
            self._labels.append(name)
        name.setToolTip(editor.toolTip())
        name.setBuddy(editor)
        members: list[Member] = [name, editor]
        if unit is not None:
            members.append(tail := hint(Notation("{unit}", unit=unit), wrap=False))
            tail.setFixedWidth(em(self, 3.7))
        line = row(*members, *more)
        line.setStretch(1, 1)
        self.add_marked(line, key)

    def add_marked(self, line: QBoxLayout, key: Key | None) -> None:
        """Add a line that, in a floor, ends in the mark of who gives an input."""
        self.box.addLayout(line)
        if key:
            self.mark_line(line, key)

    def mark_line(self, line: QBoxLayout, key: Key) -> None:
        """As ``add_marked``, for a line that is in place already."""
        self._marked[key] = line

    def refresh_marks(self) -> None:
        """Show the marks while a floor is in view. They are made when it first is."""
        pick = self.controller.document.pick
        if (pick is not None) != self._in_floor:
            self._in_floor = pick is not None
            for label in self._labels:
                word = max(map(label.fontMetrics().horizontalAdvance, label.said().split()))
                wanted = em(self, FLOOR_LABEL_EMS if pick else LABEL_EMS)
                label.setFixedWidth(min(max(wanted, word + 1), em(self, LABEL_EMS)))
        for key, line in self._marked.items():
            if pick and key not in self.marks:
                self.marks[key] = SourceMark(self.controller, key)
                line.addWidget(self.marks[key])
            if mark := self.marks.get(key):
                mark.setVisible(pick is not None)
                if pick:
                    mark.refresh(pick)

    def add_input(self, path: Path, label: Text | None = None, *, wide: bool = False) -> None:
        """Add an input on a line of its own, as its declaration describes it."""
        field, editor = field_at(Beam, path), self.editor(path)
        if isinstance(editor, FlagEditor):
            self.add_marked(row(editor), _marked(path))
        else:
            unit = field.spec.unit if field.numeric else None
            self.line(label or field.spec.label, editor, unit, wide=wide, key=_marked(path))

    def owns(self, path: Path) -> bool:
        """Whether a problem at this path is explained here."""
        return any(
            path == own or (within(path, own) and isinstance(path[-1], int)) for own in self.editors
        )

    def refresh(self, beam: Beam, problems: Problems) -> None:
        """Show a beam's values, and the problems that are explained here."""
        mine = [problem for problem in problems if self.owns(problem.path)]
        for path, editor in self.editors.items():
            wrong = any(within(each.path, path) for each in mine)
            ticked = isinstance(editor, FlagEditor)
            if not wrong and self.controller.varies(path, bool if ticked else _whole):
                editor.show_varied()
            else:
                editor.show_value(self.controller.document.as_typed(path), wrong)
        self.show_causes(tuple(problem.cause for problem in mine))
        self.refresh_marks()

    def show_causes(self, causes: tuple[Text, ...]) -> None:
        """Say what is wrong, under the editors."""
        if causes and not self.complaint:
            self.complaint = Label(wrap=True, tone="fail")
            self.box.addWidget(self.complaint)
        if self.complaint:
            self.complaint.say(Notation("✘ {causes}", causes=causes))
            self.complaint.setVisible(bool(causes))

    def reveal(self, path: Path) -> QWidget | None:
        """The widget that edits an input, with whatever hides it opened."""
        return self.editors.get(path) or self.editors.get(path[:-1] if self.owns(path) else ())


@dataclass(frozen=True)
class FormEntry:
    """The recipe of a block: the inputs in it, and when it shows. A wrong input always does.

    ``inner`` are the entries of a fold. An entry that ``heads`` those after it shows with them.
    ``scope`` is given what is picked in a floor, or None for a single beam, and has the last word.
    Without one, a floor leaves out the inputs that its plan derives.
    """

    build: Callable[[Controller, "FormEntry"], FormBlock]
    paths: tuple[Path, ...] = ()
    when: Callable[[Beam], object] = lambda beam: True
    inner: tuple["FormEntry", ...] = ()
    heads: bool = False
    scope: Callable[[FloorPick | None], object] | None = None

    def holds(self, path: Path) -> bool:
        """Whether the input at a path is edited here."""
        return any(within(path, own) for own in self.paths)

    def applies(self, beam: Beam, problems: Problems, pick: FloorPick | None = None) -> bool:
        """Whether the block is in view. A floor or a group shows what any member needs."""
        if not self._in_scope(pick):
            return False
        if self.inner:
            return any(each.applies(beam, problems, pick) for each in self.inner)
        if self.when(beam) or any(self.holds(each.path) for each in problems):
            return True
        return bool(pick and self.paths) and any(map(self.when, pick.shapes if pick else ()))

    def _in_scope(self, pick: FloorPick | None) -> bool:
        if self.scope:
            return bool(self.scope(pick))
        given = (path == ("code",) or inheritable(key_of(path)) for path in self.paths)
        return not (pick and self.paths) or any(given)

    def shows(self, beam: Beam, path: Path) -> bool:
        """Whether a valid beam has an editor for this input here."""
        if self.inner:
            return any(each.shows(beam, path) for each in self.inner)
        return self.holds(path) and bool(self.when(beam))


def _applying(
    entries: Sequence[FormEntry], beam: Beam, problems: Problems, pick: FloorPick | None
) -> list[bool]:
    shown, any_below = [], False
    for each in reversed(entries):
        shown.append(any_below if each.heads else each.applies(beam, problems, pick))
        any_below = not each.heads and (any_below or shown[-1])
    return shown[::-1]


class EntryForm(FormBlock):
    """A form of entries, one under another."""

    def __init__(self, controller: Controller, entries: Sequence[FormEntry]) -> None:
        super().__init__(controller)
        self.box.setSpacing(4)
        self._entries = entries
        self._blocks: dict[int, FormBlock] = {}

    def refresh(self, beam: Beam, problems: Problems) -> None:
        shown = _applying(self._entries, beam, problems, self.controller.document.pick)
        for index, (each, applies) in enumerate(zip(self._entries, shown, strict=True)):
            if applies and index not in self._blocks:
                self._blocks[index] = each.build(self.controller, each)
                self.box.insertWidget(sum(i < index for i in self._blocks), self._blocks[index])
            if block := self._blocks.get(index):
                if applies:
                    block.refresh(beam, problems)
                block.setVisible(applies)

    def reveal(self, path: Path) -> QWidget | None:
        for index, block in self._blocks.items():
            wanted = self._entries[index].holds(path) or block.owns(path)
            if wanted and not block.isHidden() and (found := block.reveal(path)):
                return found
        return None


class Fold(FormBlock):
    """A title that hides rarely used inputs, and opens by itself when one is wrong."""

    def __init__(
        self, controller: Controller, title: Text, entries: Sequence[FormEntry], counted: bool
    ) -> None:
        super().__init__(controller)
        self._title, self._entries, self._counted = title, entries, counted
        self._form = EntryForm(controller, entries)
        self._form.hide()
        self.toggle = QToolButton()
        self.toggle.setAutoRaise(True)
        self.toggle.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.toggle.clicked.connect(lambda: self._open(self._form.isHidden()))
        self.box.addLayout(row(self.toggle, None))
        self.box.addWidget(self._form)

    def _open(self, opened: bool) -> None:
        self._form.setVisible(opened)
        self.refresh(self.controller.beam, self.controller.document.problems)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        if any(each.holds(problem.path) for each in self._entries for problem in problems):
            self._form.show()
        if opened := not self._form.isHidden():
            self._form.refresh(beam, problems)
        paths = {each.paths[0] for each in self._entries if each.paths and each.when(beam)}
        tops = (path for path in paths if path[:-1] not in paths)
        changed = self._counted and sum(_differs(beam, path) for path in tops)
        title = Text("{title} ({n} set)", title=self._title, n=changed) if changed else self._title
        self.toggle.setText(("▾ " if opened else "▸ ") + words.caption(title))

    def reveal(self, path: Path) -> QWidget | None:
        if self._form.isHidden():
            self._open(True)
        return self._form.reveal(path)


def _differs(beam: Beam, path: Path) -> bool:
    default = field_at(Beam, path).default
    return default is not NODEFAULT and bool(get(beam, path) != default)
