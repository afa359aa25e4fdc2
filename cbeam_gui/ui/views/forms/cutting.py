"""A cellular beam's depth, its first cells, and the half that the list of sections chooses."""

from collections.abc import Callable

from ....engine import edits
from ....engine.inputs import Beam, Section
from ....engine.working.text import Text
from ...model import words
from ...model.controller import Controller
from ...widgets.basic import button, hint, row
from .editors import ChoiceEditor
from .form import FormBlock, Problems


class _FirstCells(FormBlock):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.add_input(("cells", 0, "diameter_mm"), Text("Cells' diameter h_o"))
        self.add_input(("cells", 0, "spacing_mm"), Text("Cells' spacing"))


class CuttingForm(FormBlock):
    """How a cellular beam is cut. ``turned`` is called when other ``halves`` are to be chosen."""

    def __init__(self, controller: Controller, turned: Callable[[], None]) -> None:
        super().__init__(controller)
        self.halves: edits.Halves = "both"
        self._turned = turned
        self._two: bool | None = None
        self.add_input(("section", "cellular", "depth_mm"))
        self.cells = _FirstCells(controller)
        self.box.addWidget(self.cells)
        self._most, label = hint(), Text("Cut to that")
        self.deepest = button(label, lambda: controller.change_beams(label, edits.cut_deepest))
        line = row(self._most, self.deepest)
        line.setStretch(0, 1)
        self.box.addLayout(line)
        self.half = ChoiceEditor({}, self._turn)
        self.half.setAccessibleName(words.plain(Text("Parent of")))
        self.half.setToolTip(words.paragraphs(Text("The half that the list below chooses for.")))
        self.line(Text("Parent of"), self.half, wide=True)

    def _turn(self, halves: edits.Halves) -> None:
        self.halves = halves
        self._turned()

    def marked(self, section: Section) -> str | None:
        """The name to mark in the list of sections."""
        if not section.cellular:
            return section.designation
        top, bottom = (each.designation for each in section.cellular.parents)
        return {"top": top, "bottom": bottom, "both": top if top == bottom else None}[self.halves]

    def refresh(self, beam: Beam, problems: Problems) -> None:
        cut = beam.section.cellular
        assert cut
        two = cut.bottom is not None
        if two and not self._two and self.halves == "both":
            self.halves = "top"
        self._two = two
        top, bottom = (each.designation or Text("own dimensions") for each in cut.parents)
        self.half.offer(
            {
                "both": Text("Both halves"),
                "top": Text("Top half: {name}", name=top),
                "bottom": Text("Bottom half: {name}", name=bottom),
            }
        )
        self.half.show_value(self.halves)
        self.cells.setVisible(bool(beam.cells))
        if beam.cells:
            self.cells.refresh(beam, problems)
        if best := edits.best_cut(beam):
            self._most.say(Text("Cutting gives at most {h} mm.", h=best.depth))
        else:
            self._most.say(None if beam.cells else Text("Add regular cells in the Web tab."))
        self.deepest.setVisible(edits.cut_deepest(beam) != beam)
        super().refresh(beam, problems)
