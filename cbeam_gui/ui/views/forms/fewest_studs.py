"""The button that lays out the fewest studs. The search is imported on first use."""

from ....engine.calculation.describe import studs_line
from ....engine.inputs import Beam
from ....engine.working.text import Text
from ...model import words
from ...model.controller import Controller
from ...widgets import prompts
from ...widgets.basic import Label, button, row
from .form import FormBlock, Problems


class FewestStuds(FormBlock):
    """The button that lays out the fewest studs, over a line that says what came of it."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.button = button(Text("Lay out the fewest studs that pass"), self._lay_out)
        meaning = Text("Keeps the section and the camber, and the job's target utilisation.")
        self.button.setToolTip(words.paragraphs(meaning))
        self.outcome = Label(wrap=True)
        self._about: Beam | None = None
        self.box.addLayout(row(self.button, None))
        self.box.addWidget(self.outcome)

    def _lay_out(self) -> None:
        from ....engine.sizing.search import fewest_studs
        from ....engine.sizing.setting import BeamInJob

        controller = self.controller
        target = controller.project.sizing.target_utilisation
        with prompts.progress(self, Text("Trying stud layouts…")) as progress:
            found = fewest_studs(
                BeamInJob(controller.project.beams, controller.beam.name), target, progress
            )
            if isinstance(found, Text):
                self.outcome.say(found, "fail")
            else:
                controller.change_beam(Text("Fewest studs"), lambda _: found)
                self.outcome.say(Text("The fewest: {studs}.", studs=studs_line(found)), "pass")
            self._about = controller.beam
            self.outcome.show()

    def refresh(self, beam: Beam, problems: Problems) -> None:
        self.button.setEnabled(not problems)
        self.outcome.setVisible(beam == self._about)
