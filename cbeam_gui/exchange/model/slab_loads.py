"""Step 7: what the model has on, under or beside the slab, away from the beams' ends."""

from collections.abc import Iterator, Sequence

import shapely

from ...engine.plan.lines import Shape
from ...engine.working.text import Text
from .doubts import point_text
from .frame import BEARING_M, BESIDE_M, CUT_BACK_M, FoundBeam, FoundColumn, FoundWall, WallKind
from .names import readable
from .outline import FoundSlab, slab_shape
from .queries import Doubt, QueryKind
from .records import ModelSlab
from .supports import RISE_M, LevelSupports
from .unseen_loads import THROUGH_SLAB_M

_OVERHANG_M = 1.0
_SHORTEST_M = 1.0
"""Of a wall on the slab, or of a beam that another slab lies against."""


def on_the_slab(found: LevelSupports, beams: Sequence[FoundBeam], height: float) -> Iterator[Doubt]:
    """The floor's doubts about columns and load-bearing walls that nothing is under."""
    framing = shapely.multilinestrings([(beam.line.start, beam.line.end) for beam in beams])
    below = [shapely.Point(each.at) for each in found.columns]
    below += [_line(each) for each in found.walls if each.kind is not WallKind.PARTITION]
    held = shapely.union_all(
        [framing.buffer(BESIDE_M), *(each.buffer(CUT_BACK_M) for each in below)]
    )
    between = framing.convex_hull.buffer(_OVERHANG_M).difference(held)
    shapely.prepare(between)

    def stands(item: FoundColumn | FoundWall) -> bool:
        return abs(item.bottom - height) <= THROUGH_SLAB_M and item.top > height + RISE_M

    places = [each.at for each in found.posts if stands(each)]
    places = [at for at in places if between.contains(shapely.Point(at))]
    for wall in filter(stands, found.walls_above):
        if (part := between.intersection(_line(wall))).length >= _SHORTEST_M:
            places.append(part.representative_point().coords[0])
    question = Text(
        "A column or a load-bearing wall stands on the slab. Its load is not included: add it to "
        "the plan."
    )
    for at in places:
        text = Text(
            "A column or a load-bearing wall stands on the slab at {at}. Its load is not included: "
            "add it to the plan.",
            at=point_text(at),
        )
        yield Doubt(QueryKind.LOADED, text, at, question)


def low_walls(
    walls: Sequence[FoundWall], beams: Sequence[FoundBeam], height: float
) -> Iterator[Doubt]:
    """The floor's doubts about walls that carry no beam, and that stop short of the slab."""
    ends = shapely.multipoints([beam.tip(end) for beam in beams for end in (0, 1)])
    question = Text("A wall stops below the slab, and is taken to carry it.")
    for wall in walls:
        if wall.top < height - BEARING_M and not ends.dwithin(_line(wall), BESIDE_M):
            text = Text(
                "The wall {name} stops {gap:.0f} mm below the slab, and is taken to carry it.",
                name=wall.name,
                gap=1000 * (height - wall.top),
            )
            at = wall.line.point(wall.line.length / 2)
            yield Doubt(QueryKind.DOUBTFUL_WALL, text, at, question)


def query_side_slabs(
    slabs: Sequence[ModelSlab], taken: FoundSlab, beams: Sequence[FoundBeam]
) -> None:
    """Query each beam that has a lower slab against it, where the floor has no slab."""
    if not taken.slabs:
        return
    floor = shapely.make_valid(shapely.Polygon(taken.outline, taken.voids)).buffer(CUT_BACK_M)
    for slab in (each for each in slabs if each not in taken.slabs):
        near = [b for b in beams if slab.top >= b.underside - BEARING_M and slab.bottom <= b.top]
        if not near:
            continue
        shape = slab_shape(slab)
        reach = shape.difference(floor).buffer(3 * CUT_BACK_M).intersection(shape)
        reach = reach.buffer(CUT_BACK_M)
        text = Text(
            "The slab “{name}” lies against it, below the level. Its load is not included: add it "
            "to the plan.",
            name=readable(slab.name or slab.id),
        )
        lengths = shapely.length(shapely.intersection([_line(each) for each in near], reach))
        for beam, length in zip(near, lengths.tolist(), strict=True):
            if length >= _SHORTEST_M:
                beam.doubts.append(Doubt(QueryKind.LOADED, text, beam.middle))


def _line(item: FoundBeam | FoundWall) -> Shape:
    return shapely.LineString([item.line.start, item.line.end])
