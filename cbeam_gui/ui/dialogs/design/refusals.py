"""Why a job cannot be sized, in the window's words."""

from ....engine.inputs import Project
from ....engine.inputs.problems import InputError, Problem
from ....engine.working.text import Text
from ....project.validation import with_item_names
from ...model import faults


def explained(error: InputError, project: Project) -> list[Text]:
    """Each problem, after its floor or with its beam. Their paths start at the project."""
    named = with_item_names(error, project).problems
    return [
        _in_floor(each, project) if each.path[:1] == ("floors",) else otherwise.message
        for each, otherwise in zip(error.problems, named, strict=True)
    ]


def _in_floor(problem: Problem, project: Project) -> Text:
    floor = project.floors[int(problem.path[1])]
    cause = faults.explain(floor, Problem(problem.path[2:], problem.cause))
    return Text("{name}: {cause}", name=floor.name, cause=cause)
