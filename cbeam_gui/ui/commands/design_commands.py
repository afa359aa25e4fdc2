"""The commands that size beams and floors. The search and its dialog are imported on first use."""

from dataclasses import dataclass
from functools import partial

from ...engine.edits import by_name
from ...engine.inputs.problems import InputError
from ...engine.working.text import Text
from ...project import catalogue
from ..model.controller import Controller
from ..views.workspace import Workspace
from ..widgets import long_work, prompts
from .guard import InputGuard


@dataclass(eq=False)
class DesignCommands:
    """The commands of automatic sizing."""

    controller: Controller
    workspace: Workspace
    guard: InputGuard

    def design(self, whole_job: bool = False, whole_floor: bool = False) -> None:
        """Open the Design dialog over the inputs, for what is in view, its floor or the job."""
        document = self.controller.document
        if document.floor or self.guard.all_valid([document.current]):
            from ..dialogs.design.dialog import DesignDialog

            self.workspace.show_schedule(False)
            dialog = DesignDialog(self.controller, self.workspace.panes, whole_job, whole_floor)
            dialog.exec()
            dialog.deleteLater()

    def size_floor(self) -> None:
        """Size the floor in view at once, in one undo step, and tell of anything that is amiss."""
        from ...engine.sizing.job import size_floor
        from ..dialogs.design.refusals import explained

        controller, parent = self.controller, self.workspace.window()
        project, index = controller.project, controller.document.floor_index
        if index is None:
            return
        sections = by_name(controller.library.sections) | catalogue.sections()
        sized = None
        try:
            work = partial(size_floor, project, index, sections)
            sized = long_work.run(parent, Text("Sizing the floor…"), work)
        except InputError as error:
            prompts.tell(parent, Text("The floor cannot be sized"), explained(error, project))
        if sized:
            controller.change_floor(Text("Design"), lambda _: sized.floor)
            if amiss := [why for _, why in sized.amiss()]:
                prompts.tell(parent, Text("The floor needs attention"), amiss)
