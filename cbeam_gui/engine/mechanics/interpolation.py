"""Reading between the entries of a table."""

from bisect import bisect_right
from collections.abc import Sequence


def interpolated(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linearly, and level beyond the ends. For one number it is far quicker than numpy."""
    n = bisect_right(xs, x)
    if not 0 < n < len(xs):
        return float(ys[-1 if n else 0])
    return ys[n - 1] + (ys[n] - ys[n - 1]) * (x - xs[n - 1]) / (xs[n] - xs[n - 1])
