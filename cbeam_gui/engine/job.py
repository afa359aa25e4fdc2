"""Many beams: checked in the order in which they load one another."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import compress, count
from operator import is_not
from typing import NamedTuple

from .check import check
from .checks.pour import SupportSag, feels_support_sag
from .checks.vibration import Primary
from .inputs import Beam, Project
from .inputs.problems import InputError, Problem
from .result import Result
from .slip import with_slip
from .support_sag import SupportSags
from .text import Text

Outcome = Result | InputError


def sources(beam: Beam) -> list[str]:
    """The names of the beams whose reactions load this one."""
    return [load.from_beam for load in beam.loads if load.from_beam is not None]


def link_problems(beams: Sequence[Beam]) -> list[Problem]:
    """Repeated names, missing sources and loops; paths start at the project."""
    return [problem.under("beams", index) for index, problem in _broken_links(beams)]


def load_order(beams: Sequence[Beam]) -> list[int]:
    """Indices, with every beam after those that load it. Beams in or after a loop come last."""
    return _order(beams)[0]


def _order(beams: Sequence[Beam]) -> tuple[list[int], list[int]]:
    """The order, and one loop if there is any."""
    index = {beam.name: n for n, beam in reversed(list(enumerate(beams)))}
    links = {
        n: [index[name] for name in names if name in index]
        for n, beam in enumerate(beams)
        if (names := sources(beam))
    }
    sorter, loop = TopologicalSorter(links), []
    try:
        sorter.prepare()
    except CycleError as error:
        loop = error.args[1]
    order = [n for n in range(len(beams)) if n not in links]
    while ready := sorter.get_ready():
        order += [n for n in ready if n in links]
        sorter.done(*ready)
    return order + sorted(links.keys() - set(order)), loop


def _broken_links(
    beams: Sequence[Beam], loop: list[int] | None = None
) -> Iterator[tuple[int, Problem]]:
    first: dict[str, Beam] = {}
    for n, beam in enumerate(beams):
        if beam.name in first:
            yield (
                n,
                Problem(("name",), Text("another beam is already called “{name}”", name=beam.name)),
            )
        first.setdefault(beam.name, beam)
    loop = _order(beams)[1] if loop is None else loop
    looped = {beams[n].name for n in loop}
    for n, beam in enumerate(beams):
        for place, load in enumerate(beam.loads):
            name = load.from_beam
            if name is None:
                continue
            if name not in first:
                yield (
                    n,
                    Problem(
                        ("loads", place, "from_beam"),
                        Text("there is no beam called “{name}”", name=name),
                    ),
                )
            elif name in looped and beam.name in looped:
                chain = " → ".join(beams[each].name for each in loop[:12])
                yield (
                    n,
                    Problem(
                        ("loads", place, "from_beam"),
                        Text("the beams load one another in a loop: {chain}", chain=chain),
                    ),
                )
            elif load.support > (supports := len(first[name].spans_m) + 1):
                yield (
                    n,
                    Problem(
                        ("loads", place, "support"),
                        Text("{name} has only {n} supports", name=name, n=supports),
                    ),
                )


def replaced(old: Sequence[object], new: Sequence[object]) -> list[int]:
    """The places that hold another object than they did. Quick, since it looks inside none."""
    return list(compress(count(), map(is_not, old, new)))


def _ties(beam: Beam) -> object:
    """All that ``_Links`` reads of a beam."""
    loads = [(n, load.from_beam, load.support) for n, load in enumerate(beam.loads)]
    return beam.name, len(beam.spans_m), bool(beam.vibration), feels_support_sag(beam), loads


def poured_together(beams: Sequence[Beam]) -> list[set[int]]:
    """The groups of beams that links join, where one's sag bears on another's slab."""
    index = {beam.name: n for n, beam in reversed(list(enumerate(beams)))}
    joined: dict[int, set[int]] = {}
    carried = set()
    for n, beam in enumerate(beams):
        for source in (index[name] for name in sources(beam) if name in index):
            joined.setdefault(n, set()).add(source)
            joined.setdefault(source, set()).add(n)
            carried.add(source)
    groups, seen = [], set[int]()
    for start in sorted(carried):
        if start not in seen and feels_support_sag(beams[start]):
            queue, group = [start], {start}
            for n in queue:
                queue += joined[n] - group
                group |= joined[n]
            groups.append(group)
            seen |= group
    return groups


class _Known(NamedTuple):
    """A beam's outcome, with all that it came from."""

    beam: Beam
    above: list[Outcome]
    sag: SupportSag | None
    outcome: Outcome


class _Links:
    """How a job's beams load one another, by their indices."""

    def __init__(self, beams: Sequence[Beam]) -> None:
        self.order, loop = _order(beams)
        self._turn = {n: turn for turn, n in enumerate(self.order)}
        self.broken: dict[int, list[Problem]] = {}
        for n, problem in _broken_links(beams, loop):
            self.broken.setdefault(n, []).append(problem)
        self.carriers: dict[str, list[int]] = {}
        for n, beam in enumerate(beams):
            for name in set(sources(beam)):
                self.carriers.setdefault(name, []).append(n)
        self.floors = {
            beam.name: n
            for n, beam in enumerate(beams)
            if beam.vibration and beam.name in self.carriers
        }
        self.pours = [sorted(group, key=self._turn.__getitem__) for group in poured_together(beams)]

    def under(self, edited: list[int], beams: Sequence[Beam]) -> list[int]:
        """These beams and all that carry them, in order."""
        queue, reached = list(edited), set(edited)
        for n in queue:
            fresh = set(self.carriers.get(beams[n].name, ())) - reached
            queue += fresh
            reached |= fresh
        return sorted(reached, key=self._turn.__getitem__)


class Checker:
    """Checks a job again and again, recomputing only what changed or stands under a change.

    ``sags`` stand in for the sag of each beam's supports, which is otherwise found from the links.
    Without ``advise``, no remedy is tried for a beam that fails.
    """

    def __init__(self, sags: Mapping[str, SupportSag] | None = None, advise: bool = True) -> None:
        self._beams: Sequence[Beam] = ()
        self._links = _Links(())
        self._found: dict[int, Outcome] = {}
        self._known: dict[str, _Known] = {}
        self._floors: dict[str, tuple[Result, list[Primary], Outcome]] = {}
        self._pours = SupportSags() if sags is None else None
        self._advise = advise
        self.sags = sags or {}

    def check_all(self, beams: Sequence[Beam]) -> list[Outcome]:
        """A result for each beam, or the error that stops it; its paths start at the beam."""
        known, edited = self._known, self._edited(beams)
        self._beams = ()  # should a fault stop us halfway, the next call visits every beam
        if edited is None:
            self._links, self._known, self._found = _Links(beams), {}, {}
        links, before = self._links, self.sags
        if self._pours:
            self.sags = self._pours.find([[beams[n] for n in group] for group in links.pours])
        if edited is not None:
            names = {n: beams[n].name for group in links.pours for n in group}
            edited += [n for n, name in names.items() if self.sags.get(name) != before.get(name)]
        for n in links.order if edited is None else links.under(edited, beams):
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
        return edited if all(_ties(beams[n]) == _ties(self._beams[n]) for n in edited) else None

    def _visit(self, beam: Beam, before: _Known | None) -> Outcome:
        names, sag = sources(beam), self.sags.get(beam.name)
        above = [self._known[name].outcome for name in names if name in self._known]
        if before is None or before[:3] != (beam, above, sag) or len(above) != len(names):
            before = _Known(beam, above, sag, self._outcome(beam, above))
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
                    outcome = self._outcome(alone.beam, self._known[name].above, primaries)
                    before = (alone, primaries, outcome)
                self._floors[name], outcomes[wanted[name]] = before, before[2]
        return outcomes

    def _outcome(
        self, beam: Beam, above: list[Outcome], primaries: Sequence[Primary] = ()
    ) -> Outcome:
        reactions = {each.beam.name: each.reactions for each in above if isinstance(each, Result)}
        for place, load in enumerate(beam.loads):
            if load.from_beam is not None and load.from_beam not in reactions:
                cause = Text("{name} has an error of its own", name=load.from_beam)
                return InputError([Problem(("loads", place, "from_beam"), cause)])
        try:
            return check(beam, reactions, primaries, self.sags.get(beam.name), self._advise)
        except InputError as error:
            return error.with_traceback(None)


def support_sags(beams: Sequence[Beam]) -> dict[str, SupportSag]:
    """By name, for each linked beam that is poured to a level."""
    return SupportSags().find([[beams[n] for n in group] for group in _Links(beams).pours])


def as_primary(beam: Beam, outcome: Outcome) -> Primary:
    """What the vibration of the floor above needs to know of a beam."""
    deflections = outcome.design.dynamic if isinstance(outcome, Result) else None
    return Primary(beam.name, 1e3 * min(beam.spans_m, default=0), deflections)


def needed(beams: Sequence[Beam], names: Iterable[str], *, pours: bool = True) -> list[Beam]:
    """The named beams, and all others that their results depend on.

    Without ``pours``, the sag of their supports is taken as known.
    """
    depends = {beam.name: set(sources(beam)) for beam in beams}
    floors = {beam.name for beam in beams if beam.vibration}
    for beam in beams:
        for name in floors.intersection(sources(beam)):
            depends[name].add(beam.name)
    for group in poured_together(beams) if pours else ():
        together = {beams[n].name for n in group}
        depends |= dict.fromkeys(together, together)
    queue = list(names)
    wanted = set(queue)
    for name in queue:
        queue += depends.get(name, set()) - wanted
        wanted |= depends.get(name, set())
    return [beam for beam in beams if beam.name in wanted]


def check_project(project: Project) -> list[Result]:
    """A result for each beam. Raises InputError, with paths from the project, if any has none."""
    outcomes = Checker().check_all(project.beams)
    problems = [
        problem.under("beams", n)
        for n, each in enumerate(outcomes)
        if isinstance(each, InputError)
        for problem in each.problems
    ]
    if problems:
        raise InputError(problems)
    return [with_slip(each) for each in outcomes if isinstance(each, Result)]
