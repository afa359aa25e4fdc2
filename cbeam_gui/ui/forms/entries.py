"""The kinds of entry that the tabs are written in."""

from collections.abc import Callable, Iterable

from PySide6.QtWidgets import QFrame

from ...engine.inputs import Beam
from ...engine.inputs.spec import Form, Input, field_at, fields, get, put
from ...engine.text import Text
from ..controller import Controller
from ..widgets import Label, button, hint, row
from .editors import FlagEditor, described
from .form import Block, Entry, Fold, Problems, at


def field(dotted: str, label: Text | None = None, *, wide: bool = False) -> Entry:
    """One input on a line. It is hidden while its group is absent."""
    path = at(dotted)
    declared = field_at(Beam, path)

    def build(controller: Controller) -> Block:
        block = Block(controller)
        editor = block.editor(path)
        if declared.form is Form.FLAG:
            block.box.addWidget(editor)
        else:
            unit = None if declared.form in (Form.CHOICE, Form.TEXT) else declared.spec.unit
            block.line(label or declared.spec.label, editor, unit, wide=wide)
        return block

    return Entry(build, (path,), lambda beam: get(beam, path[:-1]) is not None)


def some(group: str, names: str) -> Iterable[Entry]:
    """The named inputs of a group."""
    return (field(f"{group}.{name}") for name in names.split())


def every(dotted: str) -> Iterable[Entry]:
    """All the inputs of a group."""
    group = field_at(Beam, at(dotted)).group
    assert group
    return some(dotted, " ".join(fields(group)))


def optional(dotted: str, usual: Callable[[Beam], Input]) -> Iterable[Entry]:
    """A tick that adds a group with its ``usual`` values, and then the group's inputs."""
    path = at(dotted)
    declared = field_at(Beam, path)

    def build(controller: Controller) -> Block:
        def ticked(on: bool) -> None:
            def change(beam: Beam) -> Beam:
                return put(beam, path, (get(beam, path) or usual(beam)) if on else None)

            controller.change_beams(declared.spec.label, change, path)

        block = Block(controller)
        block.editors[path] = described(FlagEditor(declared.spec.label, ticked), declared)
        block.box.addWidget(block.editors[path])
        return block

    return (Entry(build, (path,)), *every(dotted))


def heading(title: Text) -> Entry:
    def build(controller: Controller) -> Block:
        block, rule = Block(controller), QFrame()
        rule.setFrameStyle(QFrame.Shape.HLine | QFrame.Shadow.Sunken)
        line = row(Label(title, bold=True), rule, spacing=8)
        line.setStretch(1, 1)
        block.box.addSpacing(5)
        block.box.addLayout(line)
        return block

    return Entry(build)


def fold(title: Text, *entries: Entry, counted: bool = True) -> Entry:
    """Entries behind a title. A ``counted`` title says how many differ from their defaults."""
    return Entry(
        lambda controller: Fold(controller, title, entries, counted),
        tuple(path for each in entries for path in each.paths),
        lambda beam: any(each.when(beam) for each in entries),
        entries,
    )


class _Remark(Block):
    def __init__(self, controller: Controller, text: Callable[[Beam], Text | None], tone: str):
        super().__init__(controller)
        self._text = text
        self._label = Label(wrap=True, tone=tone) if tone else hint()
        self.box.addWidget(self._label)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        self._label.say(self._text(beam))


def remark(text: Callable[[Beam], Text | None], tone: str = "") -> Entry:
    """A sentence about the beam, when there is one."""
    return Entry(lambda controller: _Remark(controller, text, tone), when=text)


def offer(why: Callable[[Beam], Text | None], label: Text, mend: Callable[[Beam], Beam]) -> Entry:
    """A warning, with a button that puts the matter right."""

    def build(controller: Controller) -> Block:
        block = _Remark(controller, why, "warning")
        block.box.addLayout(row(button(label, lambda: controller.change_beams(label, mend)), None))
        return block

    return Entry(build, when=why)
