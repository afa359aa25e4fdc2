"""The stiffeners that sizing gives to a candidate's openings."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Literal

from msgspec.structs import replace

from ..calculation.result import Result
from ..floor.results import Outcome
from ..geometry.opening_room import anchorage_room
from ..geometry.opening_steps import least_anchorage, practical_anchorage
from ..geometry.openings import PlacedOpening
from ..inputs import Beam, Opening, Sizing, Stiffener
from ..stages.acting_openings import acting_opening
from ..stages.openings.anchorage import anchorage_needed
from ..stages.openings.situation import OpeningSituations
from ..stages.openings.trial import trial
from ..working.work import Work
from .opening_fixes import FLATS
from .setting import Setting, meets

_MOST_ANCHORAGES = 6


def _with_stiffeners(beam: Beam, flats: dict[int, Stiffener | None]) -> Beam:
    """With these, by their openings' indices, and no others. Circles stay as they are."""
    openings = (
        each if each.shape == "circular" else replace(each, stiffener=flats.get(n), stiffened=False)
        for n, each in enumerate(beam.openings)
    )
    return replace(beam, openings=tuple(openings))


def least_stiffened(judge: Callable[[Beam], Outcome], candidate: Beam, target: float) -> Outcome:
    """The outcome with the least stiffeners, or with none if they would not suffice."""
    plain = judge(_with_stiffeners(candidate, {}))
    if not isinstance(plain, Result) or meets(plain, target):
        return plain
    if not (web := plain.stages.get(OpeningSituations)):
        return plain
    if not (flats := _Flats(web, candidate.openings, target).least()):
        return plain
    return judge(_with_stiffeners(candidate, flats))


class Stiffening:
    """A beam's setting, in which each candidate gets the least stiffeners that it needs."""

    def __init__(self, setting: Setting) -> None:
        self._setting = setting
        self.beam, self.coupled = _with_stiffeners(setting.beam, {}), setting.coupled

    def judge(self, candidate: Beam, target: float) -> Outcome:
        """The outcome of a candidate with its stiffeners."""
        return least_stiffened(lambda beam: self._setting.judge(beam, target), candidate, target)


def stiffens(beam: Beam, sizing: Sizing) -> bool:
    """Whether sizing chooses a beam's stiffeners."""
    return sizing.choose_stiffeners and any(each.shape != "circular" for each in beam.openings)


def as_sized(setting: Setting, sizing: Sizing) -> Setting:
    """The setting, in which stiffeners are chosen if that is asked for."""
    return Stiffening(setting) if stiffens(setting.beam, sizing) else setting


class _Flats:
    """The search for the stiffeners of one candidate, in the forces that it has without them."""

    def __init__(self, web: OpeningSituations, given: tuple[Opening, ...], target: float) -> None:
        self._web, self._given, self._target = web, given, target
        self._beam = web.finished.beam
        self._placed = list(self._beam.layout.openings)

    def least(self) -> dict[int, Stiffener | None]:
        """Empty if none is needed, or if even the greatest that fits fails.

        Neighbours share a post, so all that fail first get the greatest, and are then pared.
        """
        failing = [
            (k, int(each.path[1]))
            for k, each in enumerate(self._placed)
            if not each.circular and not self._passes(k)
        ]
        for k, n in failing:
            self._placed[k] = next(self._fitting(k, n, reversed(FLATS)), self._placed[k])
        if not all(self._passes(k) for k, _ in failing):
            return {}
        for k, n in failing:
            plain = self._placed[k]._replace(stiffener=None)
            for tried in chain([plain], self._fitting(k, n, FLATS)):
                self._placed[k] = tried
                if self._passes(k):
                    break
        return {n: self._placed[k].stiffener for k, n in failing}

    def _passes(self, k: int) -> bool:
        others = self._placed[:k] + self._placed[k + 1 :]
        return trial(self._web, others, self._placed[k]) <= self._target

    def _fitting(
        self, k: int, n: int, sizes: Iterable[tuple[Literal[1, 2], float, float]]
    ) -> Iterator[PlacedOpening]:
        """The opening with each flat that clears the fillets, counts, and can be anchored."""
        beam, opening = self._beam, self._placed[k]
        top, foot = beam.steel.web_ends
        clear = min(opening.centre - top, foot - opening.centre) - opening.depth / 2
        for sides, width, thickness in sizes:
            flat = Stiffener(sides=sides, width_mm=width, thickness_mm=thickness, anchorage_mm=0.0)
            if clear <= flat.gap_mm + thickness:
                continue
            room = anchorage_room(beam.layout, opening._replace(stiffener=flat))
            needed = least_anchorage(self._given[n], width)
            for _ in range(_MOST_ANCHORAGES):
                anchorage = practical_anchorage(needed, room, self._target)
                if anchorage <= flat.anchorage_mm:
                    break
                flat = replace(flat, anchorage_mm=anchorage)
                acts = acting_opening(beam.steel, beam.epsilon, opening._replace(stiffener=flat))
                needed = anchorage_needed(Work(), beam, acts) if acts.A_r else 0.0
            if 0 < needed <= self._target * flat.anchorage_mm:
                yield opening._replace(stiffener=flat)
