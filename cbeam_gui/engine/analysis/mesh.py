"""The stations at which a beam is analysed, and its loads laid out on them."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from ..geometry.layout import BeamGeometry, Segment
from ..mechanics.frame import Array
from .actions import Action, AppliedLoad

_SPAN_INTERVALS = 40  # so that 15 % of a span, where cracking ends, is a station
_CANTILEVER_INTERVALS = 12
_SAME_PLACE = 1e-3


class Mesh:
    """Even stations in every segment, and one at each of ``places``."""

    def __init__(self, layout: BeamGeometry, places: Iterable[float]) -> None:
        found = [*places, *layout.props, layout.length]
        for start, end, number in layout.segments:
            count = _SPAN_INTERVALS if number else _CANTILEVER_INTERVALS
            step = (end - start) / count
            found += [start + step * n for n in range(count)]
        found.sort()
        self.places = [0.0] + [b for a, b in pairwise(found) if b - a > _SAME_PLACE]
        self._last = len(self.places) - 1
        self.x: Array = np.array(self.places)
        self.h: Array = self.x[1:] - self.x[:-1]

    def index(self, place: float) -> int:
        """The first station at or beyond a place."""
        return bisect_left(self.places, place - 2 * _SAME_PLACE, 0, self._last)

    def ends(self, segment: Segment) -> tuple[int, int]:
        return self.index(segment.start), self.index(segment.end)

    def spread(self, loads: Sequence[AppliedLoad]) -> tuple[Array, Array]:
        """Line loads [action, interval] and point loads [action, station]."""
        line, point = np.zeros((len(Action), len(self.h))), np.zeros((len(Action), len(self.x)))
        for action, start, end, value, _, _, _ in loads:
            if start == end:
                point[action, self.index(start)] += value
            else:
                line[action, self.index(start) : self.index(end)] += value
        return line, point

    def bays(self, supports: Sequence[int]) -> tuple[Array, Array]:
        """Masks [bay, interval] and [bay, station] of the lengths that are patterned."""
        nodes = sorted({0, *supports, len(self.h)})
        masks = np.zeros((len(nodes) - 1, len(self.x)))
        for mask, (start, end) in zip(masks, pairwise(nodes), strict=True):
            mask[start:end] = 1
        masks[-1, -1] = 1
        return masks[:, :-1], masks

    def patch(self, start: float, end: float) -> Array:
        """The share of each interval that lies between two places."""
        inside = np.clip(self.x, start, end)
        return (inside[1:] - inside[:-1]) / self.h
