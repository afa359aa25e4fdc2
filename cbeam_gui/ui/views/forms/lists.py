"""The editors of the inputs that are lists: spans, stud zones and loads."""

from collections.abc import Callable, Container, Hashable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QBoxLayout, QMenu, QPushButton, QWidget

from ....engine import edits
from ....engine.geometry.layout import support_name
from ....engine.inputs import Beam, Load, Zone
from ....engine.inputs.applicability import in_form
from ....engine.inputs.inheritance import key_of
from ....engine.inputs.spec import Path, field_at, fields, get, put, starting_group
from ....engine.working.text import Notation, Text
from ...model import words
from ...model.controller import Controller
from ...widgets.basic import Label, button, column, em, hint, panel, remove_button, row
from .editors import ChoiceEditor, TextEditor, described
from .form import FormBlock, Problems, within


def _removed(beam: Beam, path: Path) -> Beam:
    return edits.remove_item(beam, path[:-1], int(path[-1]))


class Card(FormBlock):
    """The editors of one item of a list."""

    def __init__(self, controller: Controller, path: Path, removal: Text) -> None:
        super().__init__(controller)
        self.path = path
        self.remove = remove_button(removal, lambda: controller.edit(removal, path, _removed))
        self._others: dict[Path, FormBlock] = {}

    def add_other_inputs(self, placed: Container[str]) -> None:
        """Add a line for each input of the item that the card has no place of its own for."""
        group = field_at(Beam, self.path).group
        for key in fields(group) if group else ():
            path = (*self.path, key)
            if key not in placed and path not in self.editors:
                line = self._others[path] = FormBlock(self.controller)
                line.add_input(path)
                self.editors |= line.editors
                self.box.addWidget(line)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        super().refresh(beam, problems)
        for path, line in self._others.items():
            line.setVisible(in_form(beam, path) or any(each.path == path for each in problems))

    def owns(self, path: Path) -> bool:
        return within(path, self.path)

    def choice(self, key: str, choices: dict[Any, Text]) -> ChoiceEditor:
        """A drop-down list for an input that is declared as a number or a name."""
        path = (*self.path, key)
        made = ChoiceEditor(choices, partial(self.controller.set, path))
        self.editors[path] = described(made, field_at(Beam, path))
        return made


class FramedCard(Card):
    """A card of several lines."""

    def __init__(self, controller: Controller, path: Path, removal: Text) -> None:
        super().__init__(controller, path, removal)
        self.box.setContentsMargins(5, 5, 5, 5)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(self.palette().mid().color())
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))


class CardList(FormBlock):
    """The editor of a list, with a card for each item. A change of ``kind`` makes a new card.

    ``placed`` are the inputs that only the cards of some kinds have.
    """

    path: Path
    placed: Container[str] = ()

    def __init__(self, controller: Controller, add: QPushButton) -> None:
        super().__init__(controller)
        self.cards: list[Card] = []
        self._kinds: list[Hashable] = []
        self._stack = column(spacing=4)
        self.add = add
        self.box.addLayout(self._stack)
        self._foot = row(add, None)
        self.box.addLayout(self._foot)

    def card(self, index: int, item: Any) -> Card:
        """Make the card of one item."""
        raise NotImplementedError

    def extend(self, label: Text, longer: Callable[[Beam], Beam | None]) -> None:
        """Add an item to each beam being edited that has room for one."""
        most = field_at(Beam, self.path).spec.most

        def change(beam: Beam) -> Beam | None:
            return longer(beam) if len(get(beam, self.path)) < most else None

        self.controller.change_beams(label, change, self.path)

    def kind(self, item: Any) -> Hashable:
        """What decides the layout of an item's card."""
        return None

    def owns(self, path: Path) -> bool:
        return path == self.path

    def refresh(self, beam: Beam, problems: Problems) -> None:
        items = get(beam, self.path)
        kinds = [self.kind(item) for item in items]
        pairs = enumerate(zip(kinds, self._kinds, strict=False))
        same = next((i for i, (new, old) in pairs if new != old), len(kinds))
        for gone in self.cards[same:]:
            if gone.isAncestorOf(self.window().focusWidget()):
                self.add.setFocus()
            self._stack.removeWidget(gone)
            gone.hide()
            gone.deleteLater()
        del self.cards[same:]
        for index in range(len(self.cards), len(items)):
            self.cards.append(self.card(index, items[index]))
            self.cards[-1].add_other_inputs(self.placed)
            self._stack.addWidget(self.cards[-1])
            self.cards[-1].show()
        self._kinds = kinds
        self.mark_line(self._foot, key_of(self.path))
        for card in self.cards:
            card.refresh(beam, problems)
        self.add.setEnabled(len(items) < field_at(Beam, self.path).spec.most)
        super().refresh(beam, problems)

    def reveal(self, path: Path) -> QWidget | None:
        found = (card.reveal(path) for card in self.cards if card.owns(path))
        return next(found, None) if path != self.path else self.add


class DeclaredList(CardList):
    """The editor of any list of groups, with a line for each input."""

    def __init__(self, controller: Controller, path: Path) -> None:
        field = field_at(Beam, path)
        label = Text("Add to “{list}”", list=field.spec.label)

        def longer(beam: Beam) -> Beam:
            assert field.group
            return put(beam, path, (*get(beam, path), starting_group(field.group)))

        super().__init__(controller, button(label, lambda: self.extend(label, longer)))
        self.path = path

    def card(self, index: int, item: Any) -> Card:
        card = FramedCard(self.controller, (*self.path, index), Text("Remove"))
        card.box.addLayout(row(None, card.remove))
        return card


class SpanList(CardList):
    """The editor of the spans."""

    path = ("spans_m",)

    def __init__(self, controller: Controller) -> None:
        label = Text("Add a span")
        add = button(label, lambda: self.extend(label, edits.add_span))
        super().__init__(controller, add)

    def card(self, index: int, item: Any) -> Card:
        card = Card(self.controller, (*self.path, index), Text("Remove this span"))
        unit = hint(Notation("m"), wrap=False)
        unit.setFixedWidth(em(self, 1.3))
        card.remove.setFixedWidth(em(self, 2.4) - 5)
        policy = card.remove.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        card.remove.setSizePolicy(policy)
        card.line(Text("Span {n}", n=index + 1), card.editor(card.path), None, unit, card.remove)
        return card

    def refresh(self, beam: Beam, problems: Problems) -> None:
        super().refresh(beam, problems)
        if self.cards:
            self.cards[0].remove.setVisible(len(self.cards) > 1)


class ZoneList(CardList):
    """The editor of the stud zones."""

    path = ("studs", "zones")
    _KEYS = ("per_row", "spacing_mm", "from_m", "to_m")

    def __init__(self, controller: Controller) -> None:
        label = Text("Add a zone")
        add = button(label, lambda: self.extend(label, edits.add_zone))
        super().__init__(controller, add)

    def card(self, index: int, item: Any) -> Card:
        card = Card(self.controller, (*self.path, index), Text("Remove this zone"))
        card.remove.setFixedWidth(em(self, 2))
        editors: list[QWidget] = [card.choice("per_row", _counting(2))]
        editors += [card.editor((*card.path, key)) for key in self._KEYS[1:]]
        if not index:
            specs = (fields(Zone)[key].spec for key in self._KEYS)
            titles = [hint(_with_unit(spec.label, spec.unit)) for spec in specs]
            card.box.addLayout(_columns(titles))
        card.box.addLayout(_columns(editors, card.remove))
        return card


def _columns(cells: Sequence[QWidget], tail: QWidget | None = None) -> QBoxLayout:
    line = row(*cells)
    for index, (cell, share) in enumerate(zip(cells, (5, 8, 6, 6), strict=True)):
        policy = cell.sizePolicy()
        policy.setHorizontalPolicy(policy.Policy.Ignored)
        cell.setSizePolicy(policy)
        line.setStretch(index, share)
    if tail:
        line.addWidget(tail)
    else:
        line.addSpacing(em(cells[0], 2) + line.spacing())
    return line


def _with_unit(label: Text, unit: str) -> Text:
    return Notation("{label} ({unit})", label=label, unit=unit) if unit else label


def _counting(most: int) -> dict[int, Text]:
    return {n: Notation("{n}", n=n) for n in range(1, most + 1)}


class LoadCard(FramedCard):
    """The editors of one load: what it is, how large it is and where it acts."""

    def __init__(self, controller: Controller, index: int, kind: str) -> None:
        super().__init__(controller, ("loads", index), Text("Remove this load"))
        self._index = index
        self._names: list[str] = []
        self.source: ChoiceEditor | None = None
        label = self.editor((*self.path, "label"))
        assert isinstance(label, TextEditor)
        label.when_empty(fields(Load)["label"].spec.label)
        if kind == "from_beam":
            self.source = self.choice("from_beam", {})
            size = row(self.source, *self._reaction())
        else:
            action = self.editor((*self.path, "action"))
            size = row(action, self.editor((*self.path, kind), 4.2), self._units(kind))
        size.setStretch(0, 1)
        place = row(None)
        for key in ("at_m",) if kind in ("kn", "from_beam") else ("from_m", "to_m"):
            place.addWidget(self._caption(key))
            place.addWidget(self.editor((*self.path, key), 6))
        place.addWidget(hint(Notation("m"), wrap=False))
        self.box.addLayout(column(row(label, self.remove), size, place))
        if kind == "kn_m":
            end, unit = self.editor((*self.path, "end_kn_m"), 6), hint(Notation("kN/m"), wrap=False)
            self.box.addLayout(row(None, self._caption("end_kn_m"), end, unit))
        if kind in ("kn", "from_beam"):
            stiff, mm = self.editor((*self.path, "bearing_mm"), 8), hint(Notation("mm"), wrap=False)
            self.box.addLayout(row(None, self._caption("bearing_mm"), stiff, mm))

    def _caption(self, key: str) -> QWidget:
        return hint(fields(Load)[key].spec.label, wrap=False)

    def _units(self, kind: str) -> ChoiceEditor:
        def chosen(key: str) -> None:
            def change(beam: Beam, path: Path) -> Beam:
                return edits.change_load_kind(beam, int(path[-1]), key)

            self.controller.edit(fields(Load)[key].spec.label, self.path, change)

        keys = ("kn_m2", "kn_m", "kn")
        units: dict[str, Text] = {k: Notation("{u}", u=fields(Load)[k].spec.unit) for k in keys}
        self.units = ChoiceEditor(units, chosen)
        self.units.show_value(kind)
        self.units.setFixedWidth(em(self, 5.6))
        self.units.setAccessibleName(words.plain(Text("Area, line or point load")))
        self.units.setToolTip(words.paragraphs(Text("Area, line or point load")))
        return self.units

    def _reaction(self) -> list[QWidget]:
        supports = {n + 1: Text("Support {name}", name=support_name(n)) for n in range(6)}
        counts: dict[int, Text] = {n: Notation("× {n}", n=n) for n in range(1, 5)}
        support, count = self.choice("support", supports), self.choice("count", counts)
        support.setFixedWidth(em(self, 7.8))
        count.setFixedWidth(em(self, 4.5))
        return [support, count]

    def refresh(self, beam: Beam, problems: Problems) -> None:
        if self.source:
            names = other_beams(self.controller)
            if (named := beam.loads[self._index].from_beam) and named not in names:
                names.append(named)
            if names != self._names:
                self._names = names
                self.source.offer({name: Text("Reaction of {name}", name=name) for name in names})
        super().refresh(beam, problems)


def other_beams(controller: Controller) -> list[str]:
    """The names of all the beams but the one in view."""
    own = controller.beam.name
    return [beam.name for beam in controller.project.beams if beam.name != own]


def _reaction(controller: Controller) -> Load:
    """That of the beam which the last reaction came from, or else of the first other beam."""
    beam = controller.beam
    last = next((load for load in reversed(beam.loads) if load.from_beam), None)
    if last is None:
        return Load(from_beam=other_beams(controller)[0], at_m=edits.middle(beam))
    return Load(
        from_beam=last.from_beam, support=last.support, count=last.count, at_m=edits.middle(beam)
    )


NEW_LOADS: tuple[tuple[Text, Callable[[Beam], Load]], ...] = (
    (Text("Area load"), lambda _: Load(action="imposed", kn_m2=1.0)),
    (Text("Line load"), lambda _: Load(action="superimposed", kn_m=1.0)),
    (
        Text("Partial line load"),
        lambda beam: Load(action="superimposed", kn_m=1.0, from_m=0.0, to_m=edits.middle(beam)),
    ),
    (Text("Point load"), lambda beam: Load(action="imposed", kn=10.0, at_m=edits.middle(beam))),
)
_REACTION = Text("Another beam's reaction")


def _as_primary(beam: Beam) -> Beam | None:
    return edits.as_primary(beam) if edits.loaded_twice(beam) else None


class LoadList(CardList):
    """The editor of the loads."""

    path = ("loads",)
    placed = (
        "action kn_m2 kn_m end_kn_m kn from_beam support count at_m bearing_mm from_m to_m".split()
    )

    def __init__(self, controller: Controller) -> None:
        add = QPushButton(words.caption(Text("Add a load")))
        super().__init__(controller, add)
        self.menu = QMenu(add)
        for label, make in NEW_LOADS:
            self.menu.addAction(words.caption(label), partial(self._add, label, make))
        self.menu.addAction(words.caption(_REACTION), self._add_reaction)
        add.setMenu(self.menu)
        twice = Text(
            "⚠ The slab and area loads also act on this beam directly. If other beams bring it "
            "the whole floor, they count twice."
        )
        label = Text("Make it a primary beam")
        self.primary = button(label, lambda: controller.change_beams(label, _as_primary))
        effect = Text(
            "Sets the loaded width to 0, removes the area loads and lays the deck's ribs along "
            "the beam."
        )
        self.primary.setToolTip(words.paragraphs(effect))
        self._offer = panel(
            column(Label(twice, wrap=True, tone="warning"), row(self.primary, None))
        )
        self.box.addWidget(self._offer)

    def _add(self, label: Text, make: Callable[[Beam], Load]) -> None:
        self.extend(label, lambda beam: edits.add_load(beam, make(beam)))
        self._go_to_last()

    def _add_reaction(self) -> None:
        """Only to the beam in view: each beam carries its own."""
        load = _reaction(self.controller)
        self.controller.change_beam(_REACTION, partial(edits.add_load, load=load))
        self._go_to_last()

    def _go_to_last(self) -> None:
        card, load = self.cards[-1], self.controller.beam.loads[-1]
        card.editors[(*card.path, edits.load_kind(load))].setFocus(Qt.FocusReason.TabFocusReason)

    def kind(self, item: Any) -> Hashable:
        return edits.load_kind(item)

    def card(self, index: int, item: Any) -> Card:
        return LoadCard(self.controller, index, edits.load_kind(item))

    def refresh(self, beam: Beam, problems: Problems) -> None:
        super().refresh(beam, problems)
        self._offer.setVisible(edits.loaded_twice(beam))
        self.menu.actions()[-1].setEnabled(len(self.controller.project.beams) > 1)
