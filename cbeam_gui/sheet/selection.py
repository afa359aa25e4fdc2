"""Which of a job's beams, floors and members are to be printed."""

from collections.abc import Sequence
from typing import NamedTuple

from ..engine.inputs import Project
from ..engine.inputs.problems import InputError, Problem
from ..engine.working.text import Text


class FloorSelection(NamedTuple):
    """A floor by its index, whether its own sheet is wanted, and the members that were named."""

    number: int
    whole: bool
    members: tuple[int, ...]


class SheetSelection(NamedTuple):
    """The single beams by name, and the floors of which anything is printed."""

    beams: list[str]
    floors: list[FloorSelection]


def selected(
    project: Project, names: Sequence[str] | None, floors: Sequence[int] = ()
) -> SheetSelection:
    """What these names mean, with these floors besides; None means the whole job.

    A name that is both a beam's and a floor's means the beam. Raises InputError.
    """
    singles = dict.fromkeys(beam.name for beam in project.beams)
    members = {
        member.name: (k, n)
        for k, floor in enumerate(project.floors)
        for n, member in enumerate(floor.members)
    }
    by_name = {floor.name: k for k, floor in enumerate(project.floors)}
    whole = set(range(len(project.floors)) if names is None else floors)
    beams, causes = [], []
    named: dict[int, list[int]] = {}
    for name in singles if names is None else dict.fromkeys(names):
        if name in singles:
            beams.append(name)
        elif name in members:
            named.setdefault(members[name][0], []).append(members[name][1])
        elif name in by_name:
            whole.add(by_name[name])
        elif project.floors:
            causes.append(Text("has no beam or floor called “{name}”", name=name))
        else:
            causes.append(Text("has no beam called “{name}”", name=name))
    if not (beams or named or whole or causes):
        causes.append(Text("needs at least one beam"))
    if causes:
        raise InputError(Problem(("beams",), cause) for cause in causes)
    return SheetSelection(
        beams,
        [FloorSelection(k, k in whole, tuple(named.get(k, ()))) for k in sorted({*whole, *named})],
    )
