"""Changes to a job's list of floors. Each returns a new Project; floors are named by index."""

from msgspec.structs import replace

from ...engine.inputs import Floor, Project
from ...engine.inputs.problems import refusal
from ...engine.inputs.spec import fields, put
from ...engine.working.text import Text
from .adding import within_job
from .names import FreeNames, beam_names, relinked, valid_name
from .points import refuse


def member_count(project: Project) -> int:
    """The members of all a job's floors."""
    return sum(len(floor.members) for floor in project.floors)


def free_floor_name(project: Project, like: str) -> str:
    """This name, or the next in its series that no floor has."""
    return FreeNames(floor.name for floor in project.floors).like(like)


def add_floor(project: Project, floor: Floor, at: int | None = None) -> Project:
    """Insert a floor before an index, or at the end. Any name that is taken is changed."""
    within_job(member_count(project) + len(floor.members))
    if len(project.floors) >= (most := fields(Project)["floors"].spec.most):
        cause = Text("would have {n} entries; the most is {most}", n=most + 1, most=most)
        raise refuse(("floors",), cause)
    taken = beam_names(project)
    free = FreeNames(taken.union(member.name for member in floor.members))
    names = {each.name: free.like(each.name) for each in floor.members if each.name in taken}
    members = (
        replace(relinked(each, names), name=names.get(each.name, each.name))
        for each in floor.members
    )
    floor = replace(floor, name=free_floor_name(project, floor.name), members=tuple(members))
    at = len(project.floors) if at is None else at
    return replace(project, floors=(*project.floors[:at], floor, *project.floors[at:]))


def duplicate_floor(project: Project, index: int) -> Project:
    """Copy a floor. The copy follows it, and its members' numbers follow the job's."""
    return add_floor(project, project.floors[index], index + 1)


def rename_floor(project: Project, index: int, name: str) -> Project:
    """Rename a floor. Raises InputError, with the path ``("name",)``, for a name it cannot have."""
    others = {floor.name for n, floor in enumerate(project.floors) if n != index}
    return put(project, ("floors", index, "name"), valid_name((), name, others))


def delete_floor(project: Project, index: int) -> Project:
    """Remove a floor, unless the job would be left empty."""
    if len(project.floors) == 1 and not project.beams:
        raise refusal(Text("A job needs at least one beam or floor."))
    return replace(project, floors=(*project.floors[:index], *project.floors[index + 1 :]))
