"""The points of a floor's trade-offs: whole floors, each checked, with what they take."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ..calculation.result import Verdict
from ..floor.checker import FloorChecker
from ..floor.deck_panels import deck_checked
from ..floor.project import floor_problems, other_names
from ..floor.results import FloorResult
from ..inputs import Floor, Project, Rates, Section
from ..inputs.problems import InputError
from ..inputs.spec import put
from ..stages.slab.guards import SlabGuards
from ..working.progress import Progress, no_progress, stage
from ..working.text import Text
from .choices import Catalogue
from .figures import Figures, figures_of, summed_figures
from .job import floor_sizer
from .sized import SizedFloor
from .slab import slab_fault


class OpenSpan(NamedTuple):
    """That a span of the deck or the slab is not checked: in brief, and in full.

    It is ``long`` beyond the span that is typical of an unpropped deck.
    """

    brief: Text
    text: Text
    long: bool = False


class FloorPoint(NamedTuple):
    """A floor at one ``value`` of a variable: a number of sections, or a spacing in metres.

    ``figures`` are sums over the members, but for the depth, which is the greatest; they are None
    if the floor gives no result. ``sections`` has the number of members in each, the commonest
    first. Only a point with no ``failure`` passes. A ``caution`` says what that leaves open.
    """

    value: float
    floor: Floor
    figures: Figures | None
    sections: tuple[tuple[Section, int], ...] = ()
    failure: Text | None = None
    caution: OpenSpan | None = None


def checked_point(value: float, result: FloorResult, rates: Rates) -> FloorPoint:
    """The point of a floor as it stands."""
    if result.verdict is None:
        return FloorPoint(value, result.floor, None, (), floor_problems(result)[0].message)
    counts = Counter(result.twins)
    alike = {n: figures_of(result.beams[n], rates) for n in counts}
    total = summed_figures([Figures(0, 0, 0, 0, 0), *(alike[n] for n in result.twins)])
    deepest = max((each.depth for each in alike.values()), default=0.0)
    sections = Counter(beam.section for beam in result.beams).most_common()
    failure = None if result.verdict is Verdict.PASS else _failure(result)
    return FloorPoint(value, result.floor, total._replace(depth=deepest), tuple(sections), failure)


def _failure(result: FloorResult) -> Text:
    """The deck comes first, since no section mends it."""
    slabs = (slab_fault(result.outcomes[n]) for n in sorted(set(result.twins)))
    own = (each.advice for each in result.checks if not each.passed)
    return next(filter(None, (*slabs, *own)), None) or result.notes[0].text


def sized_point(value: float, sized: SizedFloor, rates: Rates) -> FloorPoint:
    """The point of a sized floor. It fails too if a group has no design within the limits."""
    point = checked_point(value, sized.result, rates)
    stopped = any(each.obstacle for each in sized.groups)
    if stopped and not any(slab_fault(sized.result.outcomes[n]) for n in set(sized.result.twins)):
        return point._replace(failure=next(sized.amiss())[1])
    return point


def present_result(project: Project, index: int, progress: Progress = no_progress) -> FloorResult:
    """One floor as it stands. Raises InputError, with paths from the job, for a faulty plan."""
    result = FloorChecker().check(project.floors[index], progress, other_names(project, index))
    if result.faults:
        raise InputError(each.problem.under("floors", index) for each in result.faults)
    return result


def spacing_points(
    project: Project,
    index: int,
    spacings: Sequence[float],
    lay_out: Callable[[float], Floor],
    catalogue: Catalogue,
    progress: Progress = no_progress,
) -> Iterator[FloorPoint]:
    """One floor as it is laid out at each spacing, sized and checked."""
    for done, spacing in enumerate(spacings):
        told, floor = partial(stage, progress, done, len(spacings)), lay_out(spacing)
        job = put(project, ("floors", index), floor)
        try:
            sizer = floor_sizer(job, index, catalogue, None, partial(stage, told, 0, 10))
            sized = sizer.sized(told, remarks=False)
        except InputError as error:
            yield FloorPoint(spacing, floor, None, (), error.problems[0].cause)
        else:
            point = sized_point(spacing, sized, project.sizing.rates)
            yield point._replace(caution=open_span(sized.result))


def open_span(result: FloorResult) -> OpenSpan | None:
    """What a floor's result leaves open about the span of its deck or its slab."""
    if not (result.totals and result.beams):
        return None
    span = result.totals.deck_span_m
    if not result.beams[0].slab.deck:
        text = Text("The slab is not checked for its span of {span:.2f} m.", span=span)
        return OpenSpan(Text("Slab not checked"), text)
    if deck_checked(result):
        return None
    text = Text(
        "The deck is not checked for its span of {span:.2f} m, for want of the maker's figures.",
        span=span,
    )
    guards = (each.stages.get(SlabGuards) for each in result.results)
    typical = next((each.typical_span for each in guards if each and each.long_deck), None)
    if typical is None:
        return OpenSpan(Text("Deck not checked"), text)
    text = Text("{text} It may need props beyond {most:.1f} m.", text=text, most=typical / 1e3)
    return OpenSpan(Text("Deck may need props"), text, long=True)
