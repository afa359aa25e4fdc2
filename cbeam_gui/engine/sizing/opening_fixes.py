"""What would make an opening pass: the least stiffener, or another place. Each is tried in full."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple

from msgspec.structs import replace

from ..calculation.check import check
from ..calculation.input_records import Surroundings
from ..calculation.result import Result, Verdict
from ..calculation.web_ratios import web_view
from ..checks.table import FOR_VERDICT
from ..geometry.opening_room import anchorage_room
from ..geometry.opening_steps import least_anchorage, place_step, practical_anchorage
from ..geometry.openings import place_opening
from ..inputs import Beam, Opening, Stiffener
from ..inputs.problems import InputError
from ..inputs.spec import put
from ..stages.entered_loads import LoadInputs
from ..stages.floor_response import FloorInputs
from ..stages.statements import EnteredBeam
from ..working.lines import NoteKind
from ..working.text import Text

_WEB_CHECKS = ("opening", "web_post", "stiffener")
_MOST_ANCHORAGES = 4
_SIDES: tuple[Literal[1, 2], ...] = (1, 2)

FLATS = sorted(
    product(_SIDES, (80.0, 100.0, 120.0, 150.0, 200.0), (8.0, 10.0, 12.0, 15.0, 20.0)),
    key=lambda flat: (math.prod(flat), flat),
)
"""The sides, width and thickness of the stiffeners that are tried, from the least area."""


class OpeningTrial(NamedTuple):
    """An opening as it was tried in its beam.

    ``ratio`` is the greatest of the opening, its stiffener and its posts, or None if they were not
    checked. ``hindrance`` is why they were not, or what else it would make fail.
    """

    opening: Opening
    result: Result | None
    ratio: float | None
    hindrance: Text | None = None

    @property
    def passes(self) -> bool:
        return self.ratio is not None and self.ratio <= 1 and self.hindrance is None


def _never() -> bool:
    return False


def surroundings_of(result: Result) -> Surroundings:
    """What other beams did to the one that gave this result."""
    loads = result.stages[LoadInputs]
    sag = loads.level.linked_sag if loads.level else None
    return Surroundings(loads.sources, result.stages[FloorInputs].primaries, sag)


def opening_ratio(result: Result, index: int) -> float | None:
    """The greatest ratio of a single opening, its stiffener and its posts, if they were checked."""
    web = web_view(result)
    if web is None or result.verdict is Verdict.OUTSIDE_SCOPE:
        return None
    n, opening = next(
        each for each in enumerate(result.layout.openings) if each[1].path == ("openings", index)
    )
    posts = (r for a, b, r in web.posts if a <= opening.end + 1 and b >= opening.start - 1)
    return max([web.openings[n], *posts])


def _failures(result: Result) -> dict[object, Text]:
    """What fails, each under a key that outlasts a change to one opening."""
    failed = (each for each in result.checks if not each.passed)
    span_at = result.layout.segment_at
    found: dict[object, Text] = {
        (each.id, each.title, span_at(each.at or 0.0)): each.title
        for each in failed
        if each.id not in _WEB_CHECKS
    }
    if web := web_view(result):
        for opening, ratio in zip(result.layout.openings, web.openings, strict=True):
            if ratio > 1:
                found[opening.x] = Text("Opening at {x:.2f} m", x=opening.x / 1e3)
        for start, end, ratio in web.posts:
            if ratio > 1:
                found[start, end] = Text("Web post at {x:.2f} m", x=(start + end) / 2e3)
    return found


class OpeningTrials:
    """Other sizes and places for one of a checked beam's single openings.

    A trial passes if the opening and its posts do, and nothing fails that does not already. The
    searches give up, with None, once ``cancelled`` is true.
    """

    def __init__(self, result: Result, index: int, cancelled: Callable[[], bool] = _never) -> None:
        self.result, self.index, self.cancelled = result, index, cancelled
        self.beam: Beam = result.stages[EnteredBeam].beam
        self.opening = self.beam.openings[index]
        self._surroundings = surroundings_of(result)

    def _check(self, beam: Beam) -> Result:
        return check(beam, self._surroundings, self.result, FOR_VERDICT)

    @cached_property
    def without(self) -> Result:
        """The beam with this opening left out."""
        kept = tuple(each for n, each in enumerate(self.beam.openings) if n != self.index)
        return self._check(replace(self.beam, openings=kept))

    @cached_property
    def _failing(self) -> set[object]:
        """Outside the scope some checks were not made, so the beam without it speaks for them."""
        outside = self.result.verdict is Verdict.OUTSIDE_SCOPE
        return {*_failures(self.result), *(_failures(self.without) if outside else ())}

    @property
    def wants_fixing(self) -> bool:
        """Whether the opening or a post beside it fails, or it takes the beam out of the scope."""
        if (ratio := opening_ratio(self.result, self.index)) is not None:
            return ratio > 1
        return self.without.verdict is not Verdict.OUTSIDE_SCOPE

    def tried(self, opening: Opening) -> OpeningTrial:
        """Check the beam with this in the opening's stead."""
        try:
            result = self._check(put(self.beam, ("openings", self.index), opening))
        except InputError as error:
            return OpeningTrial(opening, None, None, error.problems[0].cause)
        if (ratio := opening_ratio(result, self.index)) is None:
            reasons = (each.text for each in result.notes if each.kind is NoteKind.OUTSIDE_SCOPE)
            return OpeningTrial(opening, result, None, next(reasons, Verdict.OUTSIDE_SCOPE.label))
        new = (title for key, title in _failures(result).items() if key not in self._failing)
        spoilt = next(new, None) if ratio <= 1 else None
        hindrance = Text("This would fail: {check}", check=spoilt) if spoilt else None
        return OpeningTrial(opening, result, ratio, hindrance)

    def along(self, opening: Opening) -> Iterator[OpeningTrial]:
        """Try an opening at each round place along the beam, from the nearest to the farthest."""
        length = self.result.layout.length
        step = place_step(length)
        places = [step * n for n in range(1, math.ceil(length / step))]
        for x in sorted(places, key=lambda x: abs(x - 1e3 * opening.at_m)):
            if self.cancelled():
                return
            yield self.tried(replace(opening, at_m=x / 1e3))

    def nearest_place(self) -> OpeningTrial | None:
        """The opening at the nearest round place where it passes."""
        return next((each for each in self.along(self.opening) if each.passes), None)

    def least_stiffener(self, target: float = 1.0) -> OpeningTrial | None:
        """The opening with the least of ``FLATS`` that passes within a target ratio."""
        if self.opening.shape == "circular":
            return None
        for sides, width, thickness in FLATS:
            if self.cancelled():
                return None
            trial = self._anchored(sides, width, thickness, target)
            if trial.passes and (trial.ratio or 0) <= target and self._anchorage_needed(trial):
                return trial
        return None

    def _anchored(
        self, sides: Literal[1, 2], width: float, thickness: float, target: float
    ) -> OpeningTrial:
        """On one side a longer flat counts for more, and may then need to be longer again."""
        flats = Stiffener(sides=sides, width_mm=width, thickness_mm=thickness, anchorage_mm=0.0)
        layout = self.result.layout
        placed = place_opening(replace(self.opening, stiffener=flats), self.index, layout.steel)
        room = anchorage_room(layout, placed)
        anchorage = practical_anchorage(least_anchorage(self.opening, width), room, target)
        for _ in range(_MOST_ANCHORAGES):
            flats = replace(flats, anchorage_mm=anchorage)
            trial = self.tried(replace(self.opening, stiffener=flats))
            anchorage = practical_anchorage(self._anchorage_needed(trial), room, target)
            if anchorage <= flats.anchorage_mm:
                break
        return trial

    def _anchorage_needed(self, trial: OpeningTrial) -> float:
        """0 if the stiffener does not count."""
        rows = trial.result.values.get("openings", ()) if trial.result else ()
        own = (each for each in rows if abs(each["at_m"] - self.opening.at_m) < 1e-3)
        return next((each.get("anchorage_needed_mm", 0.0) for each in own), 0.0)
