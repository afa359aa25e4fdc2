"""How a floor, or some of its members, stand: the verdict and what governs it. No Qt."""

from collections.abc import Iterable
from typing import NamedTuple

from ...engine.calculation.result import Result, Verdict
from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor
from ...engine.working.lines import CheckResult

_GRAVITY = {Verdict.PASS: 0, Verdict.OUTSIDE_SCOPE: 1, Verdict.FAIL: 2}


def worst_member(result: FloorResult, members: Iterable[int]) -> int | None:
    """One with no result, or else the one that fails worst, or the most utilised."""

    def gravity(n: int) -> tuple[int, float]:
        if not isinstance(outcome := result.outcomes[n], Result):
            return 3, 0.0
        return _GRAVITY[outcome.verdict], round(outcome.utilisation, 9)

    distinct = {result.twins[n]: n for n in reversed(list(members))} if result.twins else None
    return max(
        members if distinct is None else sorted(distinct.values()), key=gravity, default=None
    )


class FloorStanding(NamedTuple):
    """The verdict of a floor or a group, with its ratio, and the member or own check behind it.

    There is no verdict while any member lacks a result, and no ratio outside the scope.
    """

    verdict: Verdict | None = None
    ratio: float | None = None
    member: int | None = None
    check: CheckResult | None = None


def standing(result: FloorResult | None, members: Iterable[int] | None = None) -> FloorStanding:
    """The standing of some members, or of the whole floor with its own checks."""
    if result is None:
        return FloorStanding()
    worst = worst_member(result, range(len(result.outcomes)) if members is None else members)
    if worst is None or not isinstance(outcome := result.outcomes[worst], Result):
        return FloorStanding(member=worst)
    verdict = result.verdict if members is None else outcome.verdict
    if verdict in (None, Verdict.OUTSIDE_SCOPE):
        return FloorStanding(verdict, member=worst)
    failed = [each for each in result.checks if not each.passed] if members is None else []
    if failed:
        return FloorStanding(verdict, failed[0].utilisation, check=failed[0])
    return FloorStanding(verdict, outcome.utilisation, worst)


def open_queries(floor: Floor) -> int:
    """How many queries a floor and its members have."""
    return len(floor.queries) + sum(len(member.queries) for member in floor.members)
