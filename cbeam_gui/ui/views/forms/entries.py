"""The kinds of entry that the tabs are written in."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QFrame

from ....engine.inputs import Beam
from ....engine.inputs.applicability import in_form
from ....engine.inputs.inheritance import key_of
from ....engine.inputs.spec import Input, Path, field_at, fields, get, put, starting_group
from ....engine.working.text import Text
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...widgets.basic import Label, button, hint, row
from .editors import FlagEditor, described
from .form import Fold, FormBlock, FormEntry, Problems, at


def field(dotted: str, label: Text | None = None, *, wide: bool = False) -> FormEntry:
    """One input on a line."""
    return field_entry(at(dotted), label, wide=wide)


def field_entry(path: Path, label: Text | None = None, *, wide: bool = False) -> FormEntry:
    """The input at a path on a line, for as long as its declaration puts it in the form."""

    def build(controller: Controller, _: FormEntry) -> FormBlock:
        block = FormBlock(controller)
        block.add_input(path, label, wide=wide)
        return block

    return FormEntry(build, (path,), partial(in_form, path=path))


def custom(block: Callable[[Controller], FormBlock], *paths: Path) -> FormEntry:
    """A block of its own kind, which edits the inputs at these paths."""
    return FormEntry(
        lambda controller, _: block(controller),
        paths,
        lambda beam: not paths or any(in_form(beam, path) for path in paths),
    )


def only(scope: Callable[[FloorPick | None], object], entry: FormEntry) -> FormEntry:
    """An entry for some of what can be picked in a floor, or with None for single beams."""
    return replace(entry, scope=scope)


def of_floor(
    block: Callable[[Controller], FormBlock],
    scope: Callable[[FloorPick | None], object] = bool,
    *paths: Path,
) -> FormEntry:
    """A block that only a floor has."""
    return FormEntry(lambda controller, _: block(controller), paths, scope=scope)


def some(group: str, names: str) -> Iterable[FormEntry]:
    """The named inputs of a group."""
    return (field(f"{group}.{name}") for name in names.split())


def every(dotted: str) -> Iterable[FormEntry]:
    """All the inputs of a group, apart from the groups inside it."""
    group = field_at(Beam, at(dotted)).group
    assert group
    return some(dotted, " ".join(name for name, each in fields(group).items() if not each.group))


def optional(dotted: str, usual: Callable[[Beam], Input] | None = None) -> Iterable[FormEntry]:
    """A tick that adds a group with its ``usual`` values, and then the group's inputs."""
    path = at(dotted)
    declared = field_at(Beam, path)

    def start(beam: Beam) -> Input:
        assert declared.group
        return usual(beam) if usual else starting_group(declared.group)

    def build(controller: Controller, _: FormEntry) -> FormBlock:
        def ticked(on: bool) -> None:
            def change(beam: Beam) -> Beam:
                return put(beam, path, (get(beam, path) or start(beam)) if on else None)

            controller.change_beams(declared.spec.label, change, path)

        block = FormBlock(controller)
        block.editors[path] = described(FlagEditor(declared.spec.label, ticked), declared)
        block.add_marked(row(block.editors[path]), key_of(path))
        return block

    return (FormEntry(build, (path,), partial(in_form, path=path)), *every(dotted))


def heading(title: Text) -> FormEntry:
    """A title, which shows while anything between it and the next one does."""

    def build(controller: Controller, _: FormEntry) -> FormBlock:
        block, rule = FormBlock(controller), QFrame()
        rule.setFrameStyle(QFrame.Shape.HLine | QFrame.Shadow.Sunken)
        line = row(Label(title, bold=True), rule, spacing=8)
        line.setStretch(1, 1)
        block.box.addSpacing(5)
        block.box.addLayout(line)
        return block

    return FormEntry(build, heads=True)


def fold(title: Text, *entries: FormEntry, counted: bool = True) -> FormEntry:
    """Entries behind a title. A ``counted`` title says how many differ from their defaults."""
    return FormEntry(
        lambda controller, entry: Fold(controller, title, entry.inner, counted),
        tuple(path for each in entries for path in each.paths),
        inner=entries,
    )


class _Remark(FormBlock):
    def __init__(self, controller: Controller, text: Callable[[Beam], Text | None], tone: str):
        super().__init__(controller)
        self._text = text
        self._label = Label(wrap=True, tone=tone) if tone else hint()
        self.box.addWidget(self._label)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        self._label.say(self._text(beam))


def remark(text: Callable[[Beam], Text | None], tone: str = "") -> FormEntry:
    """A sentence about the beam, when there is one."""
    return FormEntry(lambda controller, _: _Remark(controller, text, tone), when=text)


def offer(
    why: Callable[[Beam], Text | None],
    label: Text,
    fix: Callable[[Beam], Beam],
    tone: str = "warning",
) -> FormEntry:
    """A warning, with a button that puts the matter right."""

    def build(controller: Controller, _: FormEntry) -> FormBlock:
        block = _Remark(controller, why, tone)
        block.box.addLayout(row(button(label, lambda: controller.change_beams(label, fix)), None))
        return block

    return FormEntry(build, when=why)
