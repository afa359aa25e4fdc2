"""A change that the window shows, and that is either kept as one undo step or leaves no trace."""

from ...engine.inputs import Project
from ...engine.working.text import Text
from .controller import Controller
from .view import View


class ProvisionalEdit:
    """A change that is shown at once, and later kept as one undo step or dropped."""

    def __init__(self, controller: Controller, label: Text) -> None:
        document = controller.document
        self._controller, self._label = controller, label
        self._project, self._view = document.project, document.view
        self._undone = list(document.undone)
        self.over = False

    def show(self, project: Project, view: View | None = None) -> None:
        """Show this job in place of the last one.

        In place of what was shown before. ``view`` brings something else into view.
        """
        document = self._controller.document
        view = view or self._view
        if (project, view) != (document.project, document.view):
            self._controller.change_project(self._label, lambda _: project, run=self, view=view)

    def end(self, *, keep: bool) -> None:
        """Keep what is shown, or go back to the job and the history as they were."""
        document = self._controller.document
        if not keep:
            self.show(self._project)
        if document.project == self._project:
            document.undone[:] = self._undone
        document.end_run()
        self.over = True
