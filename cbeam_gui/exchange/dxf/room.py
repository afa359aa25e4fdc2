"""The room that is left on a drawing, however large it is."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import shapely

from ...engine.inputs.spec import Point

_CELL = 2500.0


class DrawingRoom:
    """What is drawn, filed by the squares that it reaches.

    Nothing is written over a firm mark. A faint one is only avoided where there is a choice.
    """

    def __init__(self) -> None:
        self._marks: dict[tuple[int, int], list[tuple[shapely.Geometry, bool]]] = defaultdict(list)

    def take(self, mark: shapely.Geometry, firm: bool = True) -> None:
        """Note a line or an area."""
        for cell in _cells(mark):
            self._marks[cell].append((mark, firm))

    def take_lines(self, lines: Iterable[Sequence[Point]], firm: bool = True) -> None:
        """Note some lines. A long one is filed in pieces, lest it reach every square."""
        for line in lines:
            points = shapely.get_coordinates(shapely.LineString(line).segmentize(4 * _CELL))
            for piece in shapely.linestrings(list(pairwise(points))):
                self.take(piece, firm)

    def crossed(self, mark: shapely.Geometry) -> tuple[int, int]:
        """How many firm marks, and how many faint ones, another would meet."""
        near = {id(e[0]): e for cell in _cells(mark) for e in self._marks.get(cell, ())}.values()
        if not near:
            return 0, 0
        hits = shapely.intersects(mark, [each for each, _ in near]).tolist()
        met = [firm for (_, firm), hit in zip(near, hits, strict=True) if hit]
        return sum(met), len(met) - sum(met)


def _cells(mark: shapely.Geometry) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = (int(each // _CELL) for each in mark.bounds)
    return ((x, y) for x in range(left, right + 1) for y in range(bottom, top + 1))
