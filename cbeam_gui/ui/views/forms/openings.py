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
from .editors import ChoiceEditor, described
from .form import Problems
from .lists import Card, CardList, FramedCard


def _captioned(card: Card, key: str) -> list[QWidget]:
    """An input's caption, editor and unit."""
    path = (*card.path, key)
    spec = field_at(Beam, path).spec
    unit = hint(Notation("{unit}", unit=spec.unit), wrap=False)
    return [Label(spec.label), card.editor(path), unit]


def input_grid(card: Card, *keys: str) -> dict[str, list[QWidget]]:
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
    def __init__(self, controller: Controller, index: int) -> None:
        super().__init__(controller, ("openings", index), Text("Remove this opening"))
        path = (*self.path, "shape")
        field = field_at(Beam, path)

        def chosen(shape: str) -> None:
            def change(beam: Beam, at: Path) -> Beam:
                return edits.reshaped(beam, int(at[-1]), shape)

            controller.edit(field.spec.label, self.path, change)

        self.editors[path] = described(ChoiceEditor(field.spec.choices, chosen), field)
        top = row(self.editors[path], self.editor((*self.path, "stiffened")), self.remove)
        top.setStretch(0, 1)
        self.box.addLayout(top)
        self._length = input_grid(self, "at_m", "offset_mm", "depth_mm", "length_mm")["length_mm"]

    def refresh(self, beam: Beam, problems: Problems) -> None:
        super().refresh(beam, problems)
        length = (*self.path, "length_mm")
        for widget in self._length:
            widget.setVisible(in_form(beam, length) or get(beam, length) is not None)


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

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller, Text("Add an opening"), edits.with_opening, "at_m")

    def card(self, index: int, item: Any) -> Card:
        return _OpeningCard(self.controller, index)


class CellRunList(WebList):
    """The editor of the runs of regular circular openings."""

    path = ("cells",)

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller, Text("Add regular cells"), edits.with_cells, "diameter_mm")

    def card(self, index: int, item: Any) -> Card:
        return _CellsCard(self.controller, index)
