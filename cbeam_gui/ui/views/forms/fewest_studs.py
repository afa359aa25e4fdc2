"""The button that lays out the fewest studs. The search is imported on first use."""

from functools import partial

from ....engine.calculation.describe import studs_line
from ....engine.inputs import Beam
from ....engine.inputs.inheritance import Level
from ....engine.inputs.spec import put
from ....engine.sizing.setting import BeamInJob
from ....engine.working.text import Text
from ...model import words
from ...model.controller import Controller
from ...model.shared_studs import SharedStuds
from ...widgets import long_work
from ...widgets.basic import Label, button, hint, row
from .form import FormBlock, Problems

_ZONES = ("studs", "zones")


class FewestStuds(FormBlock):
    """The button that lays out the fewest studs, over a line that says what came of it."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.button = button(Text("Lay out the fewest studs that pass"), self._lay_out)
        meaning = Text("Keeps the section and the camber, and the job's target utilisation.")
        self.button.setToolTip(words.paragraphs(meaning))
        self.outcome, self.why_not = Label(wrap=True), hint()
        self._about: Beam | None = None
        self.box.addLayout(row(self.button, None))
        self.box.addWidget(self.why_not)
        self.box.addWidget(self.outcome)

    def _lay_out(self) -> None:
        from ....engine.sizing.fewest_studs import fewest_studs

        controller = self.controller
        target = controller.project.sizing.target_utilisation
        search = partial(fewest_studs, self._setting(), target)
        if (found := long_work.run(self, Text("Trying stud layouts…"), search)) is None:
            return
        if isinstance(found, Text):
            self.outcome.say(found, "fail")
        else:
            zones = found.studs.zones
            controller.change_beam(Text("Fewest studs"), lambda beam: put(beam, _ZONES, zones))
            self.outcome.say(Text("The fewest: {studs}.", studs=studs_line(found)), "pass")
        self._about = controller.beam
        self.outcome.show()

    def _setting(self) -> BeamInJob:
        controller, pick = self.controller, self.controller.document.pick
        if pick and pick.result:
            return SharedStuds(pick.result.beams, pick.distinct(pick.followers(_ZONES)))
        return BeamInJob(controller.project.beams, controller.beam.name)

    def _hindrance(self) -> Text | None:
        """Why the search cannot run for what is picked in a floor."""
        if (pick := self.controller.document.pick) is None:
            return None
        if not (pick.result and pick.result.totals):
            return Text("The search needs a result for every member.")
        if pick.level is Level.FLOOR or not pick.members:
            return Text("Pick a member or its group to search for its studs.")
        return None

    def refresh(self, beam: Beam, problems: Problems) -> None:
        hindrance = self._hindrance()
        self.why_not.say(hindrance)
        self.why_not.setVisible(hindrance is not None)
        self.button.setEnabled(not (problems or hindrance or self.controller.awaited))
        self.outcome.setVisible(beam == self._about)
