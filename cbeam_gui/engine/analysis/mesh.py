"""The stations at which a beam is analysed, and its loads laid out on them."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..geometry.layout import BeamGeometry, Segment
from ..mechanics.frame import Array
from .actions import Action, AppliedLoad
from .varying import Variation

_SPAN_INTERVALS = 40  # so that 15 % of a span, where cracking ends, is a station
_CANTILEVER_INTERVALS = 12
_SAME_PLACE = 1e-3


class LoadTables(NamedTuple):
    """Loads by row: the mean line load on each interval, and the point load at each station.

    ``tilt`` is how much the line load grows from the start of each interval to its end.
    """

    line: Array
    point: Array
    tilt: Array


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
        self._varied: dict[Variation, tuple[Array, Array]] = {}

    def index(self, place: float) -> int:
        """The first station at or beyond a place."""
        return bisect_left(self.places, place - 2 * _SAME_PLACE, 0, self._last)

    def ends(self, segment: Segment) -> tuple[int, int]:
        return self.index(segment.start), self.index(segment.end)

    def spread(self, loads: Sequence[AppliedLoad]) -> LoadTables:
        """Some loads, with a row for each action."""
        line, point = np.zeros((len(Action), len(self.h))), np.zeros((len(Action), len(self.x)))
        tilt = np.zeros(line.shape)
        for action, start, end, value, _, _, _, variation, _, _, _ in loads:
            if start == end:
                point[action, self.index(start)] += value
            elif variation:
                means, tilts = self._laid_out(variation)
                line[action] += value * means
                tilt[action] += value * tilts
            else:
                line[action, self.index(start) : self.index(end)] += value
        return LoadTables(line, point, tilt)

    def _laid_out(self, variation: Variation) -> tuple[Array, Array]:
        """The mean and tilt that give each interval its true force and moment.

        So the pieces need no stations of their own, and statics are exact at those there are.
        """
        if variation not in self._varied:
            start, end, first, last = np.array(variation.pieces).T[:, :, None]
            edges, slope = (
                np.minimum(np.maximum(self.x, start), end),
                (last - first) / (end - start),
            )
            length, middle = edges[:, 1:] - edges[:, :-1], (edges[:, 1:] + edges[:, :-1]) / 2
            force = (first + slope * (middle - start)) * length
            moment = 12 * force * (middle - (self.x[:-1] + self.h / 2)) + slope * length**3
            self._varied[variation] = force.sum(axis=0) / self.h, moment.sum(axis=0) / self.h**2
        return self._varied[variation]

    def bays(self, supports: Sequence[int]) -> LoadTables:
        """Masks for those tables, with a row for each length that is patterned."""
        nodes = sorted({0, *supports, len(self.h)})
        masks = np.zeros((len(nodes) - 1, len(self.x)))
        for mask, (start, end) in zip(masks, pairwise(nodes), strict=True):
            mask[start:end] = 1
        masks[-1, -1] = 1
        return LoadTables(masks[:, :-1], masks, masks[:, :-1])

    def patch(self, start: float, end: float) -> Array:
        """The share of each interval that lies between two places."""
        inside = np.clip(self.x, start, end)
        return (inside[1:] - inside[:-1]) / self.h
