"""Sizing a job's single beams, each after those that load it."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace

from ..floor.job import as_primary, check_project, support_sags
from ..floor.links import load_order, poured_together, sources
from ..inputs import Beam, Project, Sizing
from ..stages.dynamics import DynamicDeflections
from ..stages.floor_response import PrimaryBeam
from ..stages.pour import SupportSag
from ..working.progress import Progress, stage
from ..working.text import Text
from .blame import blamed
from .choices import Catalogue, sections_for
from .enquiry import Enquiry
from .figures import figures_of
from .search import DesignKind, Search
from .setting import BeamInJob, meets
from .sized import SizedJob

_MOST_ROUNDS = 4


class _Carriers(NamedTuple):
    """What is taken, by name, for the beams that are sized after those that they carry.

    ``dynamic`` has each primary's deflections; any other counts as rigid. ``sags`` has the sag of
    the supports of each beam that is poured to a level.
    """

    dynamic: Mapping[str, DynamicDeflections | None]
    sags: Mapping[str, SupportSag]


def size_beams(project: Project, catalogue: Catalogue, progress: Progress) -> SizedJob:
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
