"""The editors of the bearings and of the notches."""

from typing import Any

from ....engine import edits
from ....engine.geometry.titles import support_title
from ....engine.inputs import Beam, SupportBearing
from ....engine.inputs.applicability import in_form
from ....engine.inputs.spec import fields, get
from ....engine.working.text import Text
from ...model.controller import Controller
from ...widgets.basic import row
from .form import Problems
from .lists import Card, FramedCard
from .openings import WebList, input_grid

_MOST_SUPPORTS = int(fields(SupportBearing)["support"].spec.high or 0)


class _BearingCard(FramedCard):
    def __init__(self, controller: Controller, index: int) -> None:
        super().__init__(controller, ("bearings", index), Text("Remove this bearing"))
        self._support = self.choice("support", {})
        top = row(self._support, self.remove)
        top.setStretch(0, 1)
        self.box.addLayout(top)
        self._end = input_grid(self, "length_mm", "end_mm")["end_mm"]

    def refresh(self, beam: Beam, problems: Problems) -> None:
        """A floor or a group has no spans of its own, and so is offered every support."""
        count = _MOST_SUPPORTS if self.controller.document.pick else len(beam.spans_m) + 1
        offered = [
            n for n in range(1, _MOST_SUPPORTS + 1) if n <= max(count, get(beam, self.path).support)
        ]
        if offered != self._support.values:
            self._support.offer({n: support_title(n - 1) for n in offered})
        super().refresh(beam, problems)
        for widget in self._end:
            widget.setVisible(
                bool(self.controller.document.pick) or in_form(beam, (*self.path, "end_mm"))
            )


class _NotchCard(FramedCard):
    def __init__(self, controller: Controller, index: int) -> None:
        super().__init__(controller, ("notches", index), Text("Remove this notch"))
        top = row(self.editor((*self.path, "end")), self.remove)
        top.setStretch(0, 1)
        self.box.addLayout(top)
        input_grid(self, "length_mm", "gap_mm", "top_mm", "bottom_mm")


class BearingList(WebList):
    """The editor of the supports on which the bottom flange sits."""

    path = ("bearings",)

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller, Text("Add a bearing"), edits.with_bearing, "length_mm")

    def card(self, index: int, item: Any) -> Card:
        return _BearingCard(self.controller, index)


class NotchList(WebList):
    """The editor of the notched ends."""

    path = ("notches",)

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller, Text("Add a notch"), edits.with_notch, "length_mm")

    def card(self, index: int, item: Any) -> Card:
        return _NotchCard(self.controller, index)
