"""Matrix products that stay on one thread."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_MOST_MULTIPLICATIONS = 2**18
"""OpenBLAS shares a greater product among threads. With busy cores, each then waits some 10 ms."""


def product(left: Array, right: Array) -> Array:
    """``left @ right``, a block of rows at a time."""
    rows = max(1, _MOST_MULTIPLICATIONS // max(1, right.size))
    if len(left) <= rows:
        return left @ right
    found = np.empty((len(left), *right.shape[1:]))
    for start in range(0, len(left), rows):
        np.matmul(left[start : start + rows], right, out=found[start : start + rows])
    return found
