"""The search for the step at which a beam turns from passing to failing."""

from collections.abc import Callable
from math import log

_LEAST_RATIO = 1e-9
_SECANTS = 6
"""After this many trials, every other one halves what is left, so that no kink can stall it."""


def furthest_passing(
    ratio: Callable[[int], float], safest: int, furthest: int, guess: int, doubling: float
) -> int | None:
    """The step furthest from the safest one that passes; None if even that one fails.

    The step that it gives was tried, and so was the next, which failed. Trials follow the secant
    of the ratio's logarithm. The first is ``guess``, near which the ratio about doubles in
    ``doubling`` steps; those two only save time.
    """
    way = 1 if furthest > safest else -1
    passing, failing = -1, abs(furthest - safest) + 1
    aim, slope = float(way * (guess - safest)), log(2) / doubling
    tried: list[tuple[int, float]] = []
    while failing - passing > 1:
        step = min(max(round(aim), passing + 1), failing - 1)
        excess = log(max(ratio(safest + way * step), _LEAST_RATIO))
        passing, failing = (step, failing) if excess <= 0 else (passing, step)
        if tried:
            slope = (excess - tried[-1][1]) / (step - tried[-1][0])
        tried.append((step, excess))
        halve = slope <= 0 or (len(tried) >= _SECANTS and not len(tried) % 2)
        aim = (passing + failing) / 2 if halve else step - excess / slope
    return safest + way * passing if passing >= 0 else None
