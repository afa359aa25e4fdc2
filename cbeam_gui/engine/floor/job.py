"""Many beams: checked in the order in which they load one another."""

from collections.abc import Callable, Mapping, Sequence
from itertools import compress, count
from operator import is_not
from typing import NamedTuple

from ..calculation.check import check
from ..calculation.input_records import Surroundings
from ..calculation.result import Result
from ..calculation.slip import with_slip
from ..checks.table import TABLE, Row
from ..inputs import Beam, Project
from ..inputs.problems import InputError, Problem
from ..stages.dynamics import NaturalFrequency
from ..stages.floor_response import PrimaryBeam
from ..stages.pour import SupportSag
from ..working.progress import Progress, no_progress
from ..working.text import Text
from .links import Links, link_signature, sources
from .results import Outcome
from .support_sag import SupportSags


def replaced(old: Sequence[object], new: Sequence[object]) -> list[int]:
    """The places that hold another object than they did. Quick, since it looks inside none."""
    return list(compress(count(), map(is_not, old, new)))


def outcome_in(
    beam: Beam,
    surroundings: Surroundings,
    earlier: Outcome | None,
    rows: Sequence[Row] = TABLE,
    finish: Callable[[Result], Result] = lambda result: result,
) -> Outcome:
    """A beam's result, or its error. A carried beam that has no reactions here is one."""
    for place, load in enumerate(beam.loads):
        if load.from_beam is not None and load.from_beam not in surroundings.reactions:
            cause = Text("{name} has an error of its own", name=load.from_beam)
            return InputError([Problem(("loads", place, "from_beam"), cause)])
    try:
        reusable = earlier if isinstance(earlier, Result) else None
        return finish(check(beam, surroundings, reusable, rows))
    except InputError as error:
        return error.with_traceback(None)


class _Known(NamedTuple):
    """A beam's outcome, with all that it came from."""

    beam: Beam
    above: list[Outcome]
    sag: SupportSag | None
    outcome: Outcome


class JobChecker:
    """Checks a job again and again, recomputing only what changed or stands under a change.

    ``sags`` stand in for the sag of each beam's supports, which is otherwise found from the links.
    ``rows`` are those of the table of checks that are worked.
    """

    def __init__(
        self, sags: Mapping[str, SupportSag] | None = None, rows: Sequence[Row] = TABLE
    ) -> None:
        self._rows = rows
        self._beams: Sequence[Beam] = ()
        self._links = Links(())
        self._found: dict[int, Outcome] = {}
        self._known: dict[str, _Known] = {}
        self._floors: dict[str, tuple[Result, list[PrimaryBeam], Outcome]] = {}
        self._pours = SupportSags() if sags is None else None
        self.sags = sags or {}

    def check_all(self, beams: Sequence[Beam], progress: Progress = no_progress) -> list[Outcome]:
        """A result for each beam, or the error that stops it; its paths start at the beam."""
        known = self._known
        try:
            return self._check_all(beams, progress)
        except BaseException:  # what was found before a cancellation serves the next call
            self._beams, self._known = (), known | self._known
            raise

    def _check_all(self, beams: Sequence[Beam], progress: Progress) -> list[Outcome]:
        known, edited = self._known, self._edited(beams)
        self._beams = ()  # should a fault stop us halfway, the next call visits every beam
        if edited is None:
            self._links, self._known, self._found = Links(beams), {}, {}
        links, before = self._links, self.sags
        if self._pours:
            self.sags = self._pours.find([[beams[n] for n in group] for group in links.pours])
        if edited is not None:
            names = {n: beams[n].name for group in links.pours for n in group}
            edited += [n for n, name in names.items() if self.sags.get(name) != before.get(name)]
        order = list(links.order if edited is None else links.under(edited, beams))
        for done, n in enumerate(order):
            progress(done, len(order))
            if problems := links.broken.get(n):
                self._found[n] = InputError(problems)
            else:
                self._found[n] = self._visit(beams[n], known.get(beams[n].name))
        self._beams = tuple(beams)
        return self._with_primaries(beams, [self._found[n] for n in range(len(beams))])

    def _edited(self, beams: Sequence[Beam]) -> list[int] | None:
        """The beams that differ from the last call's; None if the links must be traced again."""
        if self._links.broken or not beams or len(beams) != len(self._beams):
            return None
        edited = replaced(self._beams, beams)
        return (
            edited
            if all(link_signature(beams[n]) == link_signature(self._beams[n]) for n in edited)
            else None
        )

    def _visit(self, beam: Beam, before: _Known | None) -> Outcome:
        names, sag = sources(beam), self.sags.get(beam.name)
        above = [self._known[name].outcome for name in names if name in self._known]
        if before is None or before[:3] != (beam, above, sag) or len(above) != len(names):
            before = _Known(
                beam, above, sag, self._outcome(beam, above, (), before and before.outcome)
            )
        self._known[beam.name] = before
        return before.outcome

    def _with_primaries(self, beams: Sequence[Beam], outcomes: list[Outcome]) -> list[Outcome]:
        """Floor vibration looks down the load path, so those beams are checked a second time."""
        floors, self._floors = self._floors, {}
        wanted = self._links.floors
        below = {
            name: [as_primary(beams[n], outcomes[n]) for n in self._links.carriers[name]]
            for name in wanted
        }
        for name, primaries in below.items():
            if isinstance(alone := outcomes[wanted[name]], Result):
                before = floors.get(name)
                if before is None or before[:2] != (alone, primaries):
                    outcome = self._outcome(
                        alone.beam, self._known[name].above, tuple(primaries), alone
                    )
                    before = (alone, primaries, outcome)
                self._floors[name], outcomes[wanted[name]] = before, before[2]
        return outcomes

    def _outcome(
        self,
        beam: Beam,
        above: list[Outcome],
        primaries: tuple[PrimaryBeam, ...],
        earlier: Outcome | None,
    ) -> Outcome:
        reactions = {each.beam.name: each.reactions for each in above if isinstance(each, Result)}
        surroundings = Surroundings(reactions, primaries, self.sags.get(beam.name))
        return outcome_in(beam, surroundings, earlier, self._rows)


def support_sags(beams: Sequence[Beam]) -> dict[str, SupportSag]:
    """The sag of the supports of each linked beam that is poured to a level, by its name."""
    return SupportSags().find([[beams[n] for n in group] for group in Links(beams).pours])


def as_primary(beam: Beam, outcome: Outcome) -> PrimaryBeam:
    """What the vibration of the floor above needs to know of a beam."""
    natural = outcome.stages.get(NaturalFrequency) if isinstance(outcome, Result) else None
    return PrimaryBeam(
        beam.name, 1e3 * min(beam.spans_m, default=0), natural and natural.deflections
    )


def check_project(project: Project) -> list[Result]:
    """A result for each beam. Raises InputError, with paths from the project, if any has none."""
    outcomes = JobChecker().check_all(project.beams)
    problems = [
        problem.under("beams", n)
        for n, each in enumerate(outcomes)
        if isinstance(each, InputError)
        for problem in each.problems
    ]
    if problems:
        raise InputError(problems)
    return [with_slip(each) for each in outcomes if isinstance(each, Result)]
