"""Step 7: the columns, walls and left-out bars that bear on a beam with unknown loads."""

import math
from collections.abc import Iterator, Sequence

from ...engine.inputs.spec import Point
from ...engine.plan.lines import NOISE_M, Straight
from ...engine.working.text import Text
from .bars import LEVEL_DEG, plan_line, slope_deg
from .doubts import point_text
from .frame import BEARING_M, BESIDE_M, CUT_BACK_M, FoundBeam, FoundColumn, FoundWall
from .names import readable
from .nearby import NearbyLines, meeting, parallel
from .queries import Doubt, QueryKind
from .records import ModelBar

_SHORTEST_BAR_M = 1.0 + NOISE_M
THROUGH_SLAB_M = 0.35
"""How far above a beam a column or a wall may start, and still stand on it."""
_AT_COLUMN_M = 0.5
"""A bar that ends as near as this to a column, and points at it, is cut back from it."""


class UnseenLoads:
    """Adds to beams the doubts about what bears on them, away from their supports."""

    def __init__(
        self, beams: Sequence[FoundBeam], columns: Sequence[FoundColumn], walls: Sequence[FoundWall]
    ) -> None:
        self._beams, self._nearby = beams, NearbyLines([beam.line for beam in beams])
        self._columns = [Straight(each.at, each.at) for each in columns]
        self._supports = [*self._columns, *(wall.line for wall in walls)]
        self._under = NearbyLines(self._supports)
        self._lowest = min(beam.underside for beam in beams) - BEARING_M
        self._highest = max(beam.top for beam in beams) + THROUGH_SLAB_M

    def of_posts(self, posts: Sequence[FoundColumn]) -> None:
        """Columns that stand on a beam, or hang from it."""
        question = Text("A column bears on a beam. Its load is not included: add it to the plan.")
        for post in posts:
            if self._on_support(post.at):
                continue
            for beam in (self._beams[n] for n in self._nearby.at(post.at, BESIDE_M)):
                touches = _touches(beam, post.bottom, post.top, THROUGH_SLAB_M)
                if touches and beam.line.nearest(post.at)[1] <= BESIDE_M:
                    text = Text(
                        "A column bears on it at {at}. Its load is not included: add it to the "
                        "plan.",
                        at=point_text(post.at),
                    )
                    beam.doubts.append(Doubt(QueryKind.LOADED, text, post.at, question))

    def of_walls(self, walls: Sequence[FoundWall]) -> None:
        """Load-bearing walls that stand on a beam, with no wall below."""
        text = Text(
            "A load-bearing wall stands on it. Its load is not included: add it to the plan."
        )
        for wall in walls:
            reach = max(wall.thickness / 2, BESIDE_M)
            for beam in (self._beams[n] for n in self._nearby.along(wall.line, reach)):
                at = _over(beam.line, wall.line, reach)
                touches = _touches(beam, wall.bottom, wall.top, THROUGH_SLAB_M)
                if at and touches and wall.top > beam.top + BEARING_M and not self._on_support(at):
                    beam.doubts.append(Doubt(QueryKind.LOADED, text, at))

    def of_bars(self, bars: Sequence[ModelBar]) -> None:
        """Left-out bars that end on a beam or lie across it. A level brace brings no load."""
        question = Text(
            "A bar that was left out bears on a beam. Its load is not included: add it to the plan."
        )
        for bar in bars:
            low, high = sorted((bar.start[2], bar.end[2]))
            half = _half_depth(bar)
            if high + half < self._lowest or low - half > self._highest:
                continue
            level_tie = bar.axial_only and slope_deg(bar) <= LEVEL_DEG
            if level_tie or math.dist(bar.start, bar.end) <= _SHORTEST_BAR_M:
                continue
            for beam, at in dict(self._contacts(bar)).items():
                text = Text(
                    "“{name}” was left out, and bears on it at {at}. Its load is not included: "
                    "add it to the plan.",
                    name=readable(bar.name or bar.id),
                    at=point_text(at),
                )
                beam.doubts.append(Doubt(QueryKind.LOADED, text, at, question))

    def _contacts(self, bar: ModelBar) -> Iterator[tuple[FoundBeam, Point]]:
        line, half = plan_line(bar), _half_depth(bar)
        tips = [(line.start, bar.start[2], -1), (line.end, bar.end[2], 1)]
        tips = [tip for tip in tips if not self._ends_at_column(line, tip[0], tip[2])]
        for beam in (self._beams[n] for n in self._nearby.along(line, CUT_BACK_M)):
            places = meeting(line, beam.line)
            found = [(at, z) for at, z, _ in tips if beam.line.nearest(at)[1] <= BESIDE_M]
            if places and 0 <= places[1] <= beam.line.length:
                at = line.point(places[0])
                found += [(at, z) for tip, z, _ in tips if math.dist(tip, at) <= CUT_BACK_M]
                z = bar.start[2] + (bar.end[2] - bar.start[2]) * places[0] / line.length
                if CUT_BACK_M < places[0] < line.length - CUT_BACK_M:
                    found.append((at, z))
            for at, z in found:
                if _touches(beam, z - half, z + half, BEARING_M) and not self._on_support(at):
                    yield beam, beam.line.point(beam.line.nearest(at)[0])

    def _on_support(self, at: Point) -> bool:
        near = self._under.at(at, BESIDE_M)
        return any(self._supports[n].nearest(at)[1] <= BESIDE_M for n in near)

    def _ends_at_column(self, line: Straight, tip: Point, outward: int) -> bool:
        here = line.place(tip)[0]
        near = (n for n in self._under.at(tip, _AT_COLUMN_M) if n < len(self._columns))
        places = (line.place(self._columns[n].start) for n in near)
        return any(
            abs(left) <= BESIDE_M and -CUT_BACK_M <= (along - here) * outward <= _AT_COLUMN_M
            for along, left in places
        )


def _touches(beam: FoundBeam, bottom: float, top: float, above: float) -> bool:
    return top >= beam.underside - BEARING_M and bottom <= beam.top + above


def _half_depth(bar: ModelBar) -> float:
    """Half the height of a bar's body at one place along it."""
    if bar.top is None or bar.underside is None:
        return 0.0
    return max(bar.top - bar.underside - abs(bar.end[2] - bar.start[2]), 0.0) / 2


def _over(beam: Straight, wall: Straight, reach: float) -> Point | None:
    """Where a wall crosses a beam, or the middle of the stretch that it runs along."""
    if parallel(beam, wall):
        first, last = sorted(beam.nearest(tip)[0] for tip in (wall.start, wall.end))
        at = beam.point((first + last) / 2)
        return at if last - first > BESIDE_M and wall.nearest(at)[1] <= reach else None
    along = min(max((meeting(beam, wall) or (0.0,))[0], 0.0), beam.length)
    return beam.point(along) if wall.nearest(beam.point(along))[1] <= reach else None
