"""Sizing a whole job, each beam after those that load it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from types import MappingProxyType
from typing import NamedTuple

from msgspec.structs import replace

from ..calculation.result import Result
from ..floor.job import as_primary, check_project, support_sags
from ..floor.links import load_order, poured_together, sources
from ..floor.project import other_names, repeated_floor_names
from ..floor.results import JobResult
from ..inputs import Beam, Project, Sizing
from ..inputs.problems import InputError, field_problems
from ..stages.dynamics import DynamicDeflections
from ..stages.floor_response import PrimaryBeam
from ..stages.pour import SupportSag
from ..working.progress import Progress, no_progress, stage
from ..working.text import Notation, Text
from .blame import blamed
from .choices import Catalogue, sections_for
from .enquiry import Enquiry
from .figures import figures_of
from .fire import open_thickness
from .floor import FloorSizer, SizedFloor
from .reasons import Reason, reason
from .search import DesignKind, Search
from .setting import BeamInJob, meets
from .slab import unmended_slab

_MOST_ROUNDS = 4
_STEPS = 1000


class _Carriers(NamedTuple):
    """What is taken, by name, for the beams that are sized after those that they carry.

    ``dynamic`` has each primary's deflections; any other counts as rigid. ``sags`` has the sag of
    the supports of each beam that is poured to a level.
    """

    dynamic: Mapping[str, DynamicDeflections | None]
    sags: Mapping[str, SupportSag]


class _SizedProject(NamedTuple):
    """The three values that a released program may unpack."""

    project: Project
    results: list[Result]
    obstacles: dict[str, Text]


class SizedJob(_SizedProject):
    """A job after sizing.

    ``results`` are of the new project: its single beams, and then its floors' members.
    ``obstacles`` has what is amiss, by the name of the beam, the member or the floor.
    ``reasons`` has why each single beam's design won, if that was asked.
    """

    floors: tuple[SizedFloor, ...] = ()
    reasons: Mapping[str, Reason] = MappingProxyType({})

    def with_floors(self, floors: tuple[SizedFloor, ...]) -> "SizedJob":
        sized = SizedJob(*self)
        sized.floors = floors
        return sized

    @property
    def checked(self) -> JobResult:
        """The results of the single beams, and of the floors."""
        beams = self.results[: len(self.project.beams)]
        return JobResult(beams, [each.result for each in self.floors])

    @property
    def passes(self) -> bool:
        """Whether every beam and floor does."""
        return self.checked.passes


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
        sized = _size_beams(project, catalogue, partial(stage, progress, 0, stages))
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


def _size_beams(project: Project, catalogue: Catalogue, progress: Progress) -> SizedJob:
    """Props change what a primary carries, so they stay only if the job as a whole gains."""
    sized = _best_round(project, catalogue, progress, frozenset())
    carried = frozenset(name for beam in project.beams for name in sources(beam))
    free = (each for each in sized.project.beams if each.may_be_propped and not each.locked)
    if not any(each.construction.props and each.name in carried for each in free):
        return sized
    return min(sized, _best_round(project, catalogue, progress, carried), key=_merit)


def _best_round(
    project: Project, catalogue: Catalogue, progress: Progress, unpropped: frozenset[str]
) -> SizedJob:
    """Floor vibration and a pour to a level tie a beam to the primaries that are sized after it.

    Such a job is sized on rigid primaries and then on those that this gave, and the best is kept.
    """
    before = check_project(project)
    free = [beam for beam in project.beams if not beam.locked]
    carried = {name for beam in free for name in sources(beam)}
    vibrates = any(beam.vibration and beam.name in carried for beam in free)
    rounds = _MOST_ROUNDS if poured_together(project.beams) else 1 + vibrates
    taken = _Carriers(
        {r.beam.name: as_primary(r.beam, r).deflections for r in before if r.beam.locked}, {}
    )
    found: list[SizedJob] = []
    for n in range(rounds):
        found.append(
            _round(project, taken, catalogue, partial(stage, progress, n, rounds), unpropped)
        )
        if n >= vibrates and not found[-1].obstacles:
            break
        dynamic = {r.beam.name: as_primary(r.beam, r).deflections for r in found[-1].results}
        taken = _Carriers(dynamic, _widened(taken.sags, found[-1].project, margin=2.0 * n))
    return min(found, key=_merit)


def _widened(
    sags: Mapping[str, SupportSag], project: Project, margin: float
) -> dict[str, SupportSag]:
    """Sags that cover those taken so far, and those of the job as it was last sized."""
    widened = {}
    for name, sag in support_sags(project.beams).items():
        old = sags.get(name, sag)
        high, low = max(old.greatest, sag.greatest + margin), min(old.least, sag.least - margin)
        widened[name] = SupportSag(high, low)
    return widened


def _merit(sized: SizedJob) -> tuple[float, ...]:
    """The fewest beams amiss, and then the least of the aim in all."""
    sizing = sized.project.sizing
    figures = [figures_of(beam, sizing.rates) for beam in sized.project.beams]
    ranks = [each.rank(sizing.objective) for each in figures]
    return len(sized.obstacles), *map(sum, zip(*ranks, strict=True))


def _round(
    project: Project,
    taken: _Carriers,
    catalogue: Catalogue,
    progress: Progress,
    unpropped: frozenset[str],
) -> SizedJob:
    sizing, beams = project.sizing, list(project.beams)
    done: list[Beam] = []
    answers: dict[object, Beam | Text] = {}
    obstacles = {}
    for index in load_order(beams):
        progress(len(done), len(beams))
        beam, told = beams[index], partial(stage, progress, len(done), len(beams))
        if not beam.locked:
            primaries = _primaries(beam, beams, taken)
            # Like beams share one search.
            wanted = DesignKind(props=not (beam.may_be_propped and beam.name in unpropped))
            twin = (replace(beam, name=""), primaries, taken.sags.get(beam.name), wanted)
            if twin not in answers:
                answers[twin] = _best(
                    [*done, beam], primaries, taken, catalogue, sizing, wanted, told
                )
            if isinstance(answer := answers[twin], Text):
                obstacles[beam.name] = Text("Left as it was. {why}", why=answer)
            else:
                beams[index] = replace(answer, name=beam.name)
        done.append(beams[index])
    sized = replace(project, beams=tuple(beams))
    results = check_project(sized)
    for result in results:
        if result.beam.locked and not meets(result, 1.0):
            obstacles[result.beam.name] = Text("It is locked, and does not pass.")
        elif not result.beam.locked and not meets(result, sizing.target_utilisation):
            why = Text("It does not pass on the beams that carry it: they are too flexible.")
            obstacles.setdefault(result.beam.name, why)
    return SizedJob(sized, results, obstacles)


def _primaries(beam: Beam, beams: Sequence[Beam], taken: _Carriers) -> tuple[PrimaryBeam, ...]:
    """For floor vibration. Each that is not locked must then make good what is taken here."""
    return tuple(
        PrimaryBeam(
            each.name,
            1e3 * min(each.spans_m),
            taken.dynamic.get(each.name, DynamicDeflections(0.0, 0.0)),
        )
        for each in (beams if beam.vibration else ())
        if beam.name in sources(each)
    )


def _best(
    beams: list[Beam],
    primaries: Sequence[PrimaryBeam],
    taken: _Carriers,
    catalogue: Catalogue,
    sizing: Sizing,
    wanted: DesignKind,
    progress: Progress,
) -> Beam | Text:
    """Of the last beam. If nothing can calm the floor that it carries, it is sized for itself."""
    sections = sections_for(beams[-1], catalogue, sizing)
    for check_carried_floors in (True, False):
        setting = BeamInJob(
            beams,
            beams[-1].name,
            primaries,
            check_carried_floors=check_carried_floors,
            sags=taken.sags,
        )
        search = Search(setting, sections, sizing)
        if best := search.best(sizing.objective, progress, wanted):
            return best.beam
        if not setting.floors:
            break
    return blamed(search.obstacle(), Enquiry([setting], catalogue, sizing), progress)
