"""Names typed into the Name field. No Qt.

A link finds its beam by name, so a name that cannot be used yet never enters the job. The beam
keeps the name that it had, and the typed one waits until it is free.
"""

from collections.abc import Mapping

from ...engine.inputs import Project
from ...project.edits import name_problem, with_names

Waiting = Mapping[str, str]
"""The typed names that cannot be used yet, by the name that each beam still has."""


def settle(project: Project, typed: Mapping[int, str]) -> tuple[Project, Waiting]:
    """Rename the beams at these indices where that is possible. Two may exchange their names."""
    wanted = {row: name.strip() for row, name in typed.items()}
    wanted = {row: name for row, name in wanted.items() if name != project.beams[row].name}
    ready = dict(wanted)
    while blocked := [row for row in ready if name_problem(project, row, ready[row], ready)]:
        del ready[blocked[-1]]
    waiting = {project.beams[row].name: name for row, name in wanted.items() if row not in ready}
    return with_names(project, ready), waiting


def follow(waiting: Waiting, before: Project, after: Project) -> dict[int, str]:
    """The waiting names by index after an edit, less those of beams that it renamed or deleted."""
    if not waiting:
        return {}
    old, new = ([beam.name for beam in project.beams] for project in (before, after))
    renamed = len(old) == len(new) and set(old) != set(new)
    return {
        row: waiting[name]
        for row, name in enumerate(new)
        if name in waiting and not (renamed and old[row] != name)
    }
