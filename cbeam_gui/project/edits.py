"""Changes to a job's list of beams. Each returns a new Project; beams are named by index."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence

from msgspec.structs import replace

from ..engine.inputs import Beam, Project
from ..engine.inputs.problems import InputError, Problem, refusal, value_problem
from ..engine.inputs.spec import fields, put
from ..engine.working.text import Text

_NAME = fields(Beam)["name"]


def free_name(taken: Collection[str], like: str = "B1") -> str:
    """A name not yet taken: ``like``, or the next in its series, as B2 is after B1."""
    stem = re.sub(r"[0-9]+$", "", like)
    digits = like[len(stem) :]
    if not digits:
        stem += " "
    name, number = like, int(digits or 1)
    while name in taken:
        number += 1
        tail = str(number).zfill(len(digits))
        name = stem[: _NAME.spec.most - len(tail)] + tail[-_NAME.spec.most :]
    return name


def add(project: Project, beams: Iterable[Beam], at: int | None = None) -> Project:
    """Insert beams before an index, or at the end, renaming any whose name is taken.

    Links among the added beams follow their new names. The name of a deleted beam counts as taken
    while a load still refers to it.
    """
    beams = list(beams)
    shared = _shared(project.beams) | _shared(beams)
    taken = {beam.name for beam in project.beams} | _linked(project) | _members(project)
    added, names = [], {}
    for beam in beams:
        names[beam.name] = name = free_name(taken, beam.name)
        taken.add(name)
        added.append(replace(beam, name=name))
    at = len(project.beams) if at is None else at
    names = {old: new for old, new in names.items() if old not in shared}
    linked = (_relinked(beam, names) for beam in added)
    return replace(project, beams=(*project.beams[:at], *linked, *project.beams[at:]))


def duplicate(project: Project, indices: Collection[int]) -> Project:
    """Copy beams; the copies follow the last of them."""
    copies = [project.beams[index] for index in sorted(indices)]
    return add(project, copies, max(indices, default=0) + 1)


def merge(project: Project, beams: Iterable[Beam]) -> Project:
    """Put each beam in the place of the one with its name, or else at the end."""
    given = {beam.name: beam for beam in beams}
    kept = tuple(given.pop(beam.name, beam) for beam in project.beams)
    return replace(project, beams=(*kept, *given.values()))


def rename(project: Project, index: int, name: str) -> Project:
    """Rename a beam, and every link to it. Raises InputError for a ``name_problem``."""
    name = name.strip()
    if cause := name_problem(project, index, name):
        raise InputError([Problem(("beams", index, "name"), cause)])
    return with_names(project, {index: name})


def name_problem(
    project: Project, index: int, name: str, renamed: Mapping[int, str] | None = None
) -> Text | None:
    """Why a beam cannot have this name. ``renamed`` are names that others take at the same time."""
    if cause := value_problem(_NAME, name or None):
        return cause
    names = [beam.name for beam in project.beams]
    if any((renamed or {}).get(n, old) == name for n, old in enumerate(names) if n != index):
        return Text("another beam is already called “{name}”", name=name)
    if name in _members(project):
        return Text("a floor's member is already called “{name}”", name=name)
    if name not in names and (loaded := _carrying(project.beams, {name})):
        return Text(
            "a load on {beams} is still the reaction of a deleted beam called “{name}”; change "
            "that load first",
            beams=", ".join(loaded),
            name=name,
        )
    return None


def with_names(project: Project, names: Mapping[int, str]) -> Project:
    """Give beams new names all at once, with every link to them. The names are not validated."""
    beams = list(project.beams)
    changed = {index: name for index, name in names.items() if name != beams[index].name}
    if not changed:
        return project
    links = {beams[index].name: name for index, name in changed.items()}
    links |= _in_doubt(project, changed)
    for index, name in changed.items():
        beams[index] = replace(beams[index], name=name)
    return replace(project, beams=tuple(_relinked(beam, links) for beam in beams))


def move(project: Project, indices: Collection[int], before: int) -> Project:
    """Move beams, in their order, to stand before the beam now at an index (or past the last)."""
    chosen = set(indices)
    order = sorted(
        range(len(project.beams)), key=lambda n: 1 if n in chosen else 0 if n < before else 2
    )
    return reorder(project, order)


def reorder(project: Project, order: Sequence[int]) -> Project:
    """Put the beams in the order of these indices, as after sorting a column."""
    if sorted(order) != list(range(len(project.beams))):
        raise ValueError("the order must hold each beam's index once")
    return replace(project, beams=tuple(project.beams[index] for index in order))


def name_order(name: str) -> list[str | int]:
    """A sort key that puts B2 before B10."""
    parts = re.split(r"([0-9]+)", name.casefold())
    return [int(part) if n % 2 else part for n, part in enumerate(parts)]


def delete(project: Project, indices: Collection[int]) -> Project:
    """Remove beams, but never the last one of a job without floors.

    A load that was a removed beam's reaction stays, as an error on the beam that carries it: to
    drop it would lighten that beam unseen. ``carriers`` lists those beams beforehand.
    """
    chosen = set(indices)
    kept = tuple(beam for index, beam in enumerate(project.beams) if index not in chosen)
    if not (kept or project.floors):
        raise refusal(Text("A job needs at least one beam."))
    links = _in_doubt(project, chosen)
    return replace(project, beams=tuple(_relinked(beam, links) for beam in kept))


def carriers(project: Project, indices: Collection[int]) -> list[str]:
    """The names of the other beams that carry a reaction of these."""
    chosen = set(indices)
    others = (beam for index, beam in enumerate(project.beams) if index not in chosen)
    return _carrying(others, {project.beams[index].name for index in chosen})


def _carrying(beams: Iterable[Beam], names: Collection[str]) -> list[str]:
    return [beam.name for beam in beams if any(load.from_beam in names for load in beam.loads)]


def _linked(project: Project) -> set[str]:
    """The names that loads refer to, whether or not a beam has them."""
    return {load.from_beam for beam in project.beams for load in beam.loads if load.from_beam}


def _members(project: Project) -> set[str]:
    return {member.name for floor in project.floors for member in floor.members}


def _shared(beams: Iterable[Beam]) -> set[str]:
    return {name for name, count in Counter(beam.name for beam in beams).items() if count > 1}


def _in_doubt(project: Project, leaving: Iterable[int]) -> dict[str, str]:
    """A dead end, such as ``B2?``, for links to a name that one of these beams shares.

    A draft may repeat a name. Nothing says which beam a link to it meant, so it must not fall to
    the one that is left.
    """
    taken = {beam.name for beam in project.beams}
    doubtful = _shared(project.beams) & {project.beams[index].name for index in leaving}
    return {name: free_name(taken, f"{name[: _NAME.spec.most - 1]}?") for name in doubtful}


def _relinked(beam: Beam, names: Mapping[str, str]) -> Beam:
    for index, load in enumerate(beam.loads):
        if load.from_beam is not None and load.from_beam in names:
            beam = put(beam, ("loads", index, "from_beam"), names[load.from_beam])
    return beam
