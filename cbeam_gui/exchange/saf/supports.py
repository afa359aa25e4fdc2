"""The supports of a model that hold it up: those at points as columns, those on lines as walls."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...engine.working.text import Text
from ..model.records import ModelWall, Place
from .book import MEMBERS, OPENINGS, RIBS, SURFACES, SafBook
from .rows import SafRow, key
from .space import TOUCHING, Curve, ModelSpace, blend

FREEDOMS = {
    "Free": "Free",
    "Rigid": "Rigid",
    "Fixed": "Rigid",
    "Flexible": "Flexible",
    "Non linear": "Flexible",
    "Compression only": "Compression",
    "Flexible compression only": "Compression",
    "Tension only": "Tension",
    "Flexible tension only": "Tension",
}

_WALL_HEIGHT = 3.0
"""Of the wall that stands for a line support: any that reaches the storey below will do."""
_LEVEL = 0.05
_EDGES_OF = {
    "2D Member Opening": OPENINGS,
    "2D Member Region": "StructuralSurfaceMemberRegion",
    "2D Member": SURFACES,
}


class SupportReader:
    """The reader of one model's supports. ``left_out`` names those that hold nothing up."""

    def __init__(self, book: SafBook, space: ModelSpace) -> None:
        self._book, self._space = book, space
        self.left_out: list[str] = []

    def points(self) -> Iterator[tuple[str, Place]]:
        for row in self._book["StructuralPointSupport"].rows:
            on_member = key(row.text("Boundary condition")) == "onbeam"
            if on_member or (row.text("Member") and not row.text("Node")):
                line = self._member(row)
                place = _at(line, _distance(row, "Position x", line, None))
            else:
                place = self._space.node(row, "Node")
            if self._holds_up(row):
                yield row.name, place
            else:
                self.left_out.append(row.name)

    def lines(self) -> Iterator[ModelWall]:
        for row in self._book["StructuralCurveConnection"].rows:
            yield from self._walls(row, self._member(row))
        for row in self._book["StructuralEdgeConnection"].rows:
            yield from self._walls(row, self._edge(row))

    def _holds_up(self, row: SafRow) -> bool:
        """A support in compression stops movement against its axis, whichever way that points."""
        local = key(row.text("Coordinate system")) == "local"
        heading = "uz" if local else "u" + "xyz"[self._space.vertical]
        row.needed(heading)
        useless = "Tension" if local or self._space.sign > 0 else "Compression"
        return row.choice(heading, FREEDOMS, "Free") not in ("Free", useless)

    def _member(self, row: SafRow) -> Curve:
        ribs = self._book[RIBS]
        if row.text("Member Rib"):
            member = row.find("Member Rib", ribs)
        elif row.text("Member") in ribs.named.keys() - self._book[MEMBERS].named.keys():
            member = row.find("Member", ribs)
        else:
            member = row.find("Member", self._book[MEMBERS])
        return _joined(self._space.line(member))

    def _edge(self, row: SafRow) -> Curve:
        if row.text("Internal edge"):
            edge = row.find("Internal edge", self._book["StructuralCurveEdge"])
            return _joined(self._space.line(edge))
        heading = next((each for each in _EDGES_OF if row.text(each)), "2D Member")
        edges = self._space.outline(row.find(heading, self._book[_EDGES_OF[heading]]))
        number = row.value("Edge")
        if number not in range(1, len(edges) + 1):
            raise row.refusal("Edge", Text("must be a whole number from 1 to {n}", n=len(edges)))
        return edges[int(number) - 1]

    def _walls(self, row: SafRow, line: Curve) -> Iterator[ModelWall]:
        heights = [point[2] for point in line]
        if not self._holds_up(row) or max(heights) - min(heights) > _LEVEL:
            self.left_out.append(row.name)
            return
        ends = _distance(row, "Start point", line, 0), _distance(row, "End point", line, 1)
        reach, top = 0.0, max(heights)
        for a, b in pairwise(line):
            first, last = max(min(ends), reach), min(max(ends), reach + math.dist(a, b))
            if last - first > TOUCHING:
                start, end = _at([a, b], first - reach)[:2], _at([a, b], last - reach)[:2]
                identity = row.text("Id") or row.name
                yield ModelWall(identity, row.name, start, end, top - _WALL_HEIGHT, top, 0.0, True)
            reach += math.dist(a, b)


def _joined(segments: list[Curve]) -> Curve:
    return [segments[0][0], *(point for segment in segments for point in segment[1:])]


def _distance(row: SafRow, heading: str, line: Curve, blank: float | None) -> float:
    """How far along a line a cell's position is. ``blank`` is a fraction of the line."""
    whole = sum(math.dist(a, b) for a, b in pairwise(line))
    if blank is not None and not row.text(heading):
        found = blank * whole
    elif row.choice("Coordinate definition", {"Absolute": False, "Relative": True}, False):
        found = row.value(heading) * whole
    else:
        found = row.length(heading)
    if not -_LEVEL <= found <= whole + _LEVEL:
        raise row.refusal(heading, Text("“{text}” is beyond the end", text=row.text(heading)))
    from_end = row.choice("Origin", {"From start": False, "From end": True}, False)
    return whole - found if from_end else found


def _at(line: Curve, distance: float) -> Place:
    for a, b in pairwise(line):
        length = math.dist(a, b)
        if length and distance <= length:
            return blend((1 - distance / length, a), (distance / length, b))
        distance -= length
    return line[-1]
