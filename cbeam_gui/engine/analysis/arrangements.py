"""Which bays to load when looking for the worst buckling of one length."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from ..mechanics.frame import Array


def arrangements(moments: Array, loaded: NDArray[np.bool_]) -> tuple[Array, Array]:
    """The bays that are loaded together, as [group, bay], and when, as [pattern, group].

    ``moments`` is [bay, station], and ``loaded`` marks the bays in the length. All the bays to one
    side bend the length in one shape, so they count as one choice: those that sag it, or those
    that hog it. Every set of choices is tried.
    """
    sizes = np.linalg.norm(moments, axis=1)
    shapes = moments / np.maximum(sizes, 1e-30)[:, None]
    alike, bays = shapes @ shapes.T, np.arange(len(moments))
    waiting, groups = sizes > 1, []
    while waiting.any():
        bay = waiting.argmax()
        group = bays == bay if loaded[bay] else waiting & ~loaded & (abs(alike[bay]) > 1 - 1e-9)
        groups += [group & (alike[bay] > 0), group & (alike[bay] < 0)]
        waiting &= ~group
    either = np.array(groups, dtype=float).reshape(-1, len(bays))
    has_bays = either.any(axis=1)
    return either[has_bays], _one_of_each_pair(len(groups) // 2)[:, has_bays]


@cache
def _one_of_each_pair(pairs: int) -> Array:
    """Every way to choose, as rows of ones and zeros."""
    second = np.arange(2**pairs)[:, None] >> np.arange(pairs)[::-1] & 1
    return np.stack((1.0 - second, second), axis=2).reshape(2**pairs, 2 * pairs)
