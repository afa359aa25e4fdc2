"""The fixes of a single beam, of a floor's member, and of a whole job."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from ..calculation.result import Result
from ..calculation.site import needs_of
from ..floor.checker import FloorChecker
from ..floor.project import other_names
from ..floor.results import FloorResult, JobResult, Outcome
from ..inputs import Project
from ..inputs.inheritance import Level
from ..inputs.problems import field_problems
from ..inputs.shared import BeamInputs
from ..inputs.spec import get
from ..sizing.choices import Catalogue
from ..sizing.figures import figures_of
from ..working.progress import Progress, no_progress, stage
from ..working.site import SiteTopic
from ..working.text import Text
from .faults import edits_of
from .fix import Fix, sentences
from .search import FixSearch, Proven
from .subjects import FixSubject, MemberSubject, SingleSubject, passes
from .table import REMEDIES
from .weight import weight_to_enter

_SAID_BY_THE_CHANGE = (
    SiteTopic.CAMBER,
    SiteTopic.OPENINGS,
    SiteTopic.BEARINGS,
    SiteTopic.BARS,
    SiteTopic.PROTECTION,
    SiteTopic.VOIDS,
)
_UNPRICED = {each.kind for each in REMEDIES if not each.priced}
_MOST_SEARCHES = 3


def beam_fixes(
    project: Project, index: int, catalogue: Catalogue, progress: Progress = no_progress
) -> tuple[Fix, ...]:
    """The fixes of one of a job's single beams. One that passes, or has an error, has none."""
    return _last(beam_fixes_so_far(project, index, catalogue, progress))


def beam_fixes_so_far(
    project: Project, index: int, catalogue: Catalogue, progress: Progress
) -> Iterator[tuple[Fix, ...]]:
    """Each time that more are found, all the fixes that a single beam then has."""
    if any(field_problems(project.sizing)):
        return
    subject = SingleSubject(project, index)
    for found in FixSearch(subject, catalogue, project.sizing, progress).fixes():
        yield tuple(_fix(each, subject, project, index) for each in found)


def member_fixes(
    project: Project,
    floor: int,
    member: int,
    catalogue: Catalogue,
    progress: Progress = no_progress,
    checked: FloorResult | None = None,
) -> tuple[Fix, ...]:
    """The fixes of a floor's member. ``checked`` is that floor's result, if it is at hand."""
    return _last(member_fixes_so_far(project, floor, member, catalogue, progress, checked))


def member_fixes_so_far(
    project: Project,
    floor: int,
    member: int,
    catalogue: Catalogue,
    progress: Progress,
    checked: FloorResult | None,
) -> Iterator[tuple[Fix, ...]]:
    """Each time that more are found, all the fixes that a floor's member then has."""
    plan = project.floors[floor]
    checked = checked or FloorChecker().check(plan, progress, other_names(project, floor))
    outcome = checked.outcomes[member]
    if not isinstance(outcome, Result) or passes(outcome) or plan.members[member].queries:
        return
    if any(field_problems(project.sizing)):
        return
    subject = MemberSubject(project, floor, member, checked, progress)

    def placed(found: Proven) -> Fix:
        fix = _fix(found, subject, project, (floor, member))
        levels = subject.levels(fix.edits)
        group = plan.members[member].group if Level.GROUP in levels.values() else None
        return replace(fix, group=group, levels=levels)

    for again in reversed(range(_MOST_SEARCHES)):
        leaders = len(subject.leaders)
        for found in FixSearch(subject, catalogue, project.sizing, progress).fixes():
            if not again or len(subject.leaders) == leaders:
                yield tuple(map(placed, found))
        if len(subject.leaders) == leaders:
            return


def _last(findings: Iterator[tuple[Fix, ...]]) -> tuple[Fix, ...]:
    return [(), *findings][-1]


def job_fixes(
    project: Project, checked: JobResult, catalogue: Catalogue, progress: Progress = no_progress
) -> dict[str, tuple[Fix, ...]]:
    """The fixes of every beam and member that does not pass, by its name."""
    stages, found = 1 + len(checked.floors), {}
    for n, result in enumerate(checked.beams):
        stage(progress, 0, stages, n, len(checked.beams))
        if not passes(result):
            found[result.beam.name] = beam_fixes(project, n, catalogue)
    for n, floor in enumerate(checked.floors):
        found |= _of_floor(project, n, floor, catalogue, partial(stage, progress, 1 + n, stages))
    return found


def _of_floor(
    project: Project, index: int, checked: FloorResult, catalogue: Catalogue, progress: Progress
) -> Iterator[tuple[str, tuple[Fix, ...]]]:
    """A fix that the members of a group share is sought only once."""
    shared: dict[tuple[str | None, BeamInputs], tuple[Fix, ...]] = {}
    for n, member in enumerate(checked.floor.members):
        progress(n, len(checked.outcomes))
        if passes(checked.outcomes[n]):
            continue
        fixes = shared.get(key := (member.group, member.inputs))
        if fixes is None or member.queries:
            fixes = member_fixes(project, index, n, catalogue, checked=checked)
            to_group = all(e.group and Level.MEMBER not in (e.levels or {}).values() for e in fixes)
            if member.group is not None and to_group and not member.queries:
                shared[key] = fixes
        yield member.name, tuple(_for_member(each, index, n) for each in fixes)


def _for_member(fix: Fix, index: int, n: int) -> Fix:
    assert fix.floor
    return replace(fix, result=fix.floor.outcomes[n], place=(index, n))


def _new_needs(before: Outcome, after: Result, studded: bool) -> Text | None:
    """What the site must provide that it need not before, beyond the change itself.

    The bars that go round or under the studs are named again if the beam is ``studded`` anew.
    """
    earlier = needs_of(before) if isinstance(before, Result) else []
    if studded:
        earlier = [each for each in earlier if each.topic is not SiteTopic.BAR_DETAILS]
    known = {each.in_general or each.text for each in earlier}
    needs = sentences(
        each.text
        for each in needs_of(after)
        if each.topic not in _SAID_BY_THE_CHANGE and (each.in_general or each.text) not in known
    )
    return needs and Text("The site must provide: {needs}", needs=needs)


def _fix(found: Proven, subject: FixSubject, project: Project, place: int | tuple[int, int]) -> Fix:
    (attempt, proof), given, rates = found, subject.given, project.sizing.rates
    alterations = sorted(attempt.alterations, key=lambda each: -each.kind)
    edits = {k: v for k, v in edits_of(attempt.alterations).items() if get(given, k) != v}
    figures = [(figures_of(old, rates), figures_of(new, rates)) for old, new in proof.changed]
    said = [each.text for each in alterations]
    text = sentences([*said, weight_to_enter(given, proof.result.beam)])
    assert text
    studded = any(key[0] == "studs" for key in edits)
    needs = [*(each.site for each in alterations), _new_needs(proof.before, proof.result, studded)]
    return Fix(
        kinds=tuple(each.kind for each in alterations),
        text=text,
        site=sentences(needs),
        edits=BeamInputs(edits),
        result=proof.result,
        steel_kg=sum(new.mass - old.mass for old, new in figures),
        studs=sum(new.studs - old.studs for old, new in figures),
        cost=sum(new.cost - old.cost for old, new in figures),
        unpriced=bool(attempt.kinds & _UNPRICED),
        place=place,
        floor=proof.floor,
        members=len(proof.changed),
    )
