"""Sizing a whole job: its single beams, and then each floor."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import partial

from msgspec.structs import replace

from ..floor.links import sources
from ..floor.project import other_names, repeated_floor_names
from ..inputs import Beam, Project
from ..inputs.problems import InputError, field_problems
from ..working.progress import Progress, no_progress, stage
from ..working.text import Notation
from .choices import Catalogue
from .enquiry import Enquiry
from .fire import open_thickness
from .floor import FloorSizer
from .reasons import Reason, reason
from .setting import BeamInJob
from .single_beams import size_beams
from .sized import SizedFloor, SizedJob
from .slab import unmended_slab

_STEPS = 1000


def size_job(
    project: Project,
    catalogue: Catalogue,
    progress: Progress = no_progress,
    *,
    reasons: bool = False,
) -> SizedJob:
    """Give every beam and group that is not locked its best design. Raises InputError."""
    _refuse_unusable(project)
    progress = _steady(progress)
    stages = bool(project.beams) + len(project.floors)
    sized = SizedJob(project, [], {})
    if project.beams:
        sized = size_beams(project, catalogue, partial(stage, progress, 0, stages))
    why_won = _reasons(sized, catalogue, lambda *_: progress(0, stages)) if reasons else {}
    floors = tuple(
        size_floor(project, n, catalogue, partial(stage, progress, done, stages), reasons=reasons)
        for done, n in enumerate(range(len(project.floors)), bool(project.beams))
    )
    obstacles = dict(sized.obstacles)
    for beam in project.beams:
        if not beam.locked and (why := open_thickness([beam], project.sizing)):
            obstacles.setdefault(beam.name, why)
    slabs = [(each.beam.name, why) for each in sized.results if (why := unmended_slab(each))]
    for name, why in [*slabs, *(each for floor in floors for each in floor.amiss())]:
        said = obstacles.get(name)
        obstacles[name] = Notation("{first} {second}", first=said, second=why) if said else why
    whole = SizedJob(
        replace(sized.project, floors=tuple(each.floor for each in floors)),
        [*sized.results, *(result for each in floors for result in each.result.results)],
        obstacles,
    ).with_floors(floors)
    whole.reasons = why_won
    return whole


def _reasons(sized: SizedJob, catalogue: Catalogue, progress: Progress) -> dict[str, Reason]:
    """Of the single beams that were given a design. Like beams share one, if nothing links them."""
    beams, found = sized.project.beams, dict[str, Reason]()
    carried = {name for beam in beams for name in sources(beam)}
    known: dict[Beam, Reason | None] = {}
    for beam, result in zip(beams, sized.results, strict=False):
        if beam.locked or beam.name in sized.obstacles:
            continue
        if (twin := beam if beam.name in carried else replace(beam, name="")) not in known:
            enquiry = Enquiry([BeamInJob(beams, beam.name)], catalogue, sized.project.sizing)
            known[twin] = reason(enquiry, result, progress)
        if why := known[twin]:
            found[beam.name] = why
    return found


def _refuse_unusable(project: Project) -> None:
    limits = (problem.under("sizing") for problem in field_problems(project.sizing))
    if problems := [*limits, *repeated_floor_names(project)]:
        raise InputError(problems)


def floor_sizer(
    project: Project,
    index: int,
    catalogue: Catalogue,
    members: Collection[int] | None = None,
    progress: Progress = no_progress,
) -> FloorSizer:
    """One floor, ready to be sized. Raises InputError, with paths from the job."""
    _refuse_unusable(project)
    floor, taken = project.floors[index], other_names(project, index)
    with _in_floor(index):
        return FloorSizer(floor, catalogue, project.sizing, members, taken, progress)


@contextmanager
def _in_floor(index: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(each.under("floors", index) for each in error.problems) from None


def size_floor(
    project: Project,
    index: int,
    catalogue: Catalogue,
    progress: Progress = no_progress,
    members: Collection[int] | None = None,
    *,
    reasons: bool = False,
) -> SizedFloor:
    """Size one floor's groups, or those of some of its members. Raises InputError."""
    progress = _steady(progress)
    sizer = floor_sizer(project, index, catalogue, members, partial(stage, progress, 0, 10))
    with _in_floor(index):
        return sizer.sized(
            lambda done, total: progress(total + 9 * done, 10 * total), reasons=reasons
        )


def _steady(progress: Progress) -> Progress:
    """Progress that never goes back, though a search starts again."""
    most = 0

    def tell(done: int, total: int) -> None:
        nonlocal most
        most = max(most, _STEPS * done // max(total, 1))
        progress(most, _STEPS + 1)

    return tell
