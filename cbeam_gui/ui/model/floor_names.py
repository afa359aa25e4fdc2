"""Renaming a floor, a group or a member."""

from ...engine.inputs import Project
from ...engine.inputs.spec import put
from ...engine.working.text import Text
from ...project.plan_edits import floors, names
from .controller import Controller
from .view import View


def rename(controller: Controller, view: View, name: str) -> None:
    """Rename what a view shows, in one undo step. Raises InputError for a name it cannot have."""

    def renamed(job: Project) -> Project:
        assert view.floor is not None
        if view.member is None and view.group is None:
            return floors.rename_floor(job, view.floor, name)
        path = ("groups", view.group or 0) if view.member is None else ("members", view.member)
        taken = names.beam_names(job) if view.member is not None else ()
        return put(
            job, ("floors", view.floor), names.rename(job.floors[view.floor], path, name, taken)
        )

    controller.change_project(Text("Name"), renamed)
