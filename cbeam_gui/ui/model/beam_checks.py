"""Keeps an outcome for each single beam of the job. No Qt."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import partial

from ...engine.floor.job import JobChecker
from ...engine.floor.links import sources
from ...engine.floor.results import Outcome
from ...engine.inputs import Beam
from ...engine.inputs.problems import InputError, Problem, refusal
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from .live_check import BEING_CHECKED, LiveCheck, unexpected


class BeamsCheck(LiveCheck[list[Outcome]]):
    """The checking of the single beams through their edits."""

    def __init__(self) -> None:
        super().__init__()
        self.result = []
        self._beams: tuple[Beam, ...] = ()
        self._last: tuple[Sequence[Beam], Sequence[Outcome]] = ((), ())
        self._checker = JobChecker()

    def follow(self, beams: tuple[Beam, ...]) -> None:
        """Drop the result, if any beam has changed."""
        if beams != self._beams:
            self._beams = beams
            self._outdate()

    def outcomes(self) -> list[Outcome]:
        """One for each beam: ``BEING_CHECKED`` for any that the edits may have changed."""
        if self.result is not None:
            return self.result
        beams, outcomes = self._last
        known = {beam.name: each for beam, each in zip(beams, outcomes, strict=True)}
        stale = _affected(beams, self._beams)
        return [BEING_CHECKED if beam.name in stale else known[beam.name] for beam in self._beams]

    def _work(self) -> Callable[[Progress], list[Outcome]]:
        return partial(self._check, self._beams)

    def _arrived(self, result: list[Outcome]) -> None:
        self._last = (self._beams, result)

    def _check(self, beams: tuple[Beam, ...], progress: Progress) -> list[Outcome]:
        """While a name is shared, none of its beams has a result, and no link can lead to one."""
        try:
            shared = _shared_names(beams)
            unique = [beam for beam in beams if beam.name not in shared]
            found = iter(self._checker.check_all(unique, progress))
            return [_taken(beam.name) if beam.name in shared else next(found) for beam in beams]
        except Exception as error:  # a fault of ours must cost neither the edit nor the job
            self._checker = JobChecker()
            return [refusal(unexpected(error))] * len(beams)


def _taken(name: str) -> InputError:
    return InputError(
        [Problem(("name",), Text("another beam is already called “{name}”", name=name))]
    )


def _shared_names(beams: Sequence[Beam]) -> set[str]:
    names = [beam.name for beam in beams]
    if len(set(names)) == len(names):
        return set()
    return {name for name, count in Counter(names).items() if count > 1}


def _affected(old: Sequence[Beam], new: Sequence[Beam]) -> set[str]:
    """The names of the beams that differ, and of all that links join to them.

    Loads go down a link, but vibration and the sag of supports come back up it.
    """
    before, after = ({beam.name: beam for beam in beams} for beams in (old, new))
    found = _shared_names(old) | _shared_names(new) | (before.keys() ^ after.keys())
    found |= {name for name in before.keys() & after.keys() if before[name] != after[name]}
    joined = defaultdict[str, set[str]](set)
    for beam in (*new, *(before[name] for name in found & before.keys())):
        for source in sources(beam):
            joined[source].add(beam.name)
            joined[beam.name].add(source)
    unvisited = list(found)
    while unvisited:
        reached = joined[unvisited.pop()] - found
        found |= reached
        unvisited += reached
    return found
