"""The editors of the openings in the web: single ones, and runs of cells."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from ....engine import edits
from ....engine.inputs import Beam
from ....engine.inputs.applicability import in_form
from ....engine.inputs.spec import Path, field_at, get
from ....engine.working.text import Notation, Text
from ...model.controller import Controller
from ...widgets.basic import Label, button, em, hint, row
from .editors import ChoiceEditor, FlagEditor, described
from .form import FormBlock, Problems
from .lists import Card, CardList, FramedCard
from .opening_fixes import FixButtons, FixFinder


def _captioned(card: "Card | _StiffenerCard", key: str) -> list[QWidget]:
    """An input's caption, editor and unit."""
    path = (*card.path, key)
    spec = field_at(Beam, path).spec
    unit = hint(Notation("{unit}", unit=spec.unit), wrap=False)
    return [Label(spec.label), card.editor(path), unit]


def input_grid(card: "Card | _StiffenerCard", *keys: str) -> dict[str, list[QWidget]]:
    """Add the inputs two to a line, and give the widgets of each."""
    grid, made = QGridLayout(), {}
    grid.setSpacing(4)
    for index, key in enumerate(keys):
        made[key] = _captioned(card, key)
        for n, widget in enumerate(made[key]):
            grid.addWidget(widget, index // 2, 3 * (index % 2) + n)
    card.box.addLayout(grid)
    return made


class _OpeningCard(FramedCard):
    def __init__(self, controller: Controller, index: int, finder: FixFinder) -> None:
        super().__init__(controller, ("openings", index), Text("Remove this opening"))
        path, self._flats = (*self.path, "shape"), (*self.path, "stiffener")
        field = field_at(Beam, path)
        shape = ChoiceEditor(
            field.spec.choices, partial(self._edit, field.spec.label, edits.reshaped)
        )
        self.editors[path] = described(shape, field)
        label = Text("Stiffened")
        self._tick = FlagEditor(label, partial(self._edit, label, edits.stiffened))
        self.editors[self._flats] = described(self._tick, field_at(Beam, self._flats))
        top = row(shape, self._tick, self.remove)
        top.setStretch(0, 1)
        self.box.addLayout(top)
        grid = input_grid(self, "at_m", "offset_mm", "depth_mm", "length_mm")
        self._length, self._offset = grid["length_mm"], grid["offset_mm"]
        self.add_input((*self.path, "level_mm"))
        self._stiffener = _StiffenerCard(controller, self._flats)
        self.box.addWidget(self._stiffener)
        self.fixes = FixButtons(controller, finder, index)
        self.box.addWidget(self.fixes)

    def _edit(self, label: Text, change: Callable[[Beam, int, Any], Beam], value: Any) -> None:
        self.controller.edit(label, self.path, lambda beam, at: change(beam, int(at[-1]), value))

    def reveal(self, path: Path) -> QWidget | None:
        if path == (*self.path, "stiffened"):
            return self._tick
        flats = {} if self._stiffener.isHidden() else self._stiffener.editors
        return flats.get(path) or self.editors.get(path)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        super().refresh(beam, problems)
        opening, length = get(beam, self.path), (*self.path, "length_mm")
        for widget in self._length:
            widget.setVisible(in_form(beam, length) or opening.length_mm is not None)
        for widget in self._offset:
            widget.setVisible(in_form(beam, (*self.path, "offset_mm")))
        marked = opening.stiffened and not opening.stiffener
        described(self._tick, field_at(Beam, (*self.path, "stiffened") if marked else self._flats))
        if marked:
            self._tick.show_value(True)
        self._tick.setEnabled(opening.shape != "circular" or self._tick.isChecked())
        self._stiffener.setVisible(opening.stiffener is not None)
        if opening.stiffener:
            self._stiffener.refresh(beam, problems)
        self.fixes.refresh()


class _StiffenerCard(FormBlock):
    """The inputs of an opening's stiffener. The opening's card says what is wrong with them."""

    def __init__(self, controller: Controller, path: Path) -> None:
        super().__init__(controller)
        self.path = path
        self.box.addLayout(row(Label(Text("Stiffener"), bold=True), self.editor((*path, "sides"))))
        input_grid(self, "width_mm", "thickness_mm", "gap_mm", "weld_mm")
        self.add_input((*path, "anchorage_mm"))

    def show_causes(self, causes: tuple[Text, ...]) -> None:
        pass


class _CellsCard(FramedCard):
    def __init__(self, controller: Controller, index: int) -> None:
        super().__init__(controller, ("cells", index), Text("Remove these cells"))
        title, offset = Label(Text("Cells"), bold=True), _captioned(self, "offset_mm")
        offset[1].setFixedWidth(em(self, 4))
        self.box.addLayout(row(title, None, *offset, self.remove))
        input_grid(self, "diameter_mm", "spacing_mm", "from_m", "to_m")


class WebList(CardList):
    """A list of things in the web. ``more`` gives the beam with one more, or None if none fits."""

    def __init__(
        self, controller: Controller, label: Text, more: Callable[[Beam], Beam | None], first: str
    ) -> None:
        super().__init__(controller, button(label, partial(self._add, label, first)))
        self._more = more

    def _add(self, label: Text, first: str) -> None:
        self.extend(label, self._more)
        card = self.cards[-1]
        card.editors[(*card.path, first)].setFocus(Qt.FocusReason.TabFocusReason)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        super().refresh(beam, problems)
        self.add.setEnabled(self._more(beam) is not None)


class OpeningList(WebList):
    """The editor of the single web openings."""

    path = ("openings",)
    placed = ("stiffened",)

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller, Text("Add an opening"), edits.with_opening, "at_m")
        self.finder = FixFinder(self, controller)

    def card(self, index: int, item: Any) -> Card:
        return _OpeningCard(self.controller, index, self.finder)


class CellRunList(WebList):
    """The editor of the runs of regular circular openings."""

    path = ("cells",)

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller, Text("Add regular cells"), edits.with_cells, "diameter_mm")

    def card(self, index: int, item: Any) -> Card:
        return _CellsCard(self.controller, index)
