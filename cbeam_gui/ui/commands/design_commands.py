"""The command that sizes beams. Its dialog is imported on first use."""

from dataclasses import dataclass

from ..model.controller import Controller
from ..views.workspace import Workspace
from .guard import InputGuard


@dataclass(eq=False)
class DesignCommands:
    """The commands of automatic sizing."""

    controller: Controller
    workspace: Workspace
    guard: InputGuard

    def design(self, whole_job: bool = False) -> None:
        """Open the Design dialog over the inputs, for the beam in view or the whole job."""
        if self.guard.all_valid([self.controller.document.current]):
            from ..dialogs.design.dialog import DesignDialog

            self.workspace.show_schedule(False)
            dialog = DesignDialog(self.controller, self.workspace.panes, whole_job)
            dialog.exec()
            dialog.deleteLater()
