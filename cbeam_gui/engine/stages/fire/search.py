"""The search for the step at which a beam turns from passing to failing."""

from collections.abc import Callable
from math import log

_LEAST_RATIO = 1e-9


def _turning_step(ratio: Callable[[int], float], passing: int, failing: int) -> int:
    """A step that passes, next to one that fails, between two that are known to do so.

    Steps are tried where the logarithm of the ratio would cross zero. Wherever two in a row fall
    on one side, the other end counts for half, so that a kink or a plateau does not stall it.
    """

    def excess(step: int) -> float:
        return log(max(ratio(step), _LEAST_RATIO))

    under, over, passed = excess(passing), excess(failing), None
    while abs(failing - passing) > 1:
        aim = round(passing + (failing - passing) * under / (under - over))
        step = min(max(aim, min(passing, failing) + 1), max(passing, failing) - 1)
        if (found := excess(step)) <= 0:
            passing, under, over = step, min(found, -1e-6), over / 2 if passed else over
        else:
            failing, over, under = step, found, under / 2 if passed is False else under
        passed = found <= 0
    return passing


def furthest_passing(ratio: Callable[[int], float], safest: int, furthest: int) -> int | None:
    """The step furthest from the safest one that passes; None if even that one fails."""
    known: dict[int, float] = {}

    def once(step: int) -> float:
        if step not in known:
            known[step] = ratio(step)
        return known[step]

    if once(furthest) <= 1:
        return furthest
    return _turning_step(once, safest, furthest) if once(safest) <= 1 else None
