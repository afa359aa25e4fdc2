"""One level's framing, found by the steps in turn."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...engine.working.progress import Progress
from ...project.plan_edits.names import FreeNames
from .bars import BarRole, role_of
from .cut_backs import seat_on_bearers, seat_on_columns
from .doubts import query_beams
from .frame import FoundBeam, FoundColumn, FoundWall, WallKind, found_beam
from .levels import ModelLevel
from .names import given_names
from .outline import FoundSlab, level_slab
from .records import BuildingModel, ModelBar
from .slab_loads import low_walls, on_the_slab, query_side_slabs
from .splits import joined
from .supports import bearing_walls, kept_columns, level_supports
from .unseen_loads import UnseenLoads
from .walls import clear_of_beams, fitted

_STEPS = 6
_NEVER_BEAR = (BarRole.COLUMN, BarRole.UNPLACED, BarRole.SHORT)


class LevelFraming(NamedTuple):
    """All that was found at a level, named and queried; and the bars that are no part of it."""

    beams: list[FoundBeam]
    columns: list[FoundColumn]
    walls: list[FoundWall]
    slab: FoundSlab
    left_out: list[tuple[ModelBar, BarRole]]


def level_framing(
    model: BuildingModel, level: ModelLevel, taken: Collection[str], progress: Progress
) -> LevelFraming:
    """A level's framing. No beam has a name that is ``taken``."""
    progress(0, _STEPS)
    roles = [role_of(bar) for bar in model.bars]
    pieces = [found_beam(bar) for bar in level.beams]
    found = level_supports(model, roles, level.height, pieces)
    walls = bearing_walls(found.walls, pieces)
    progress(1, _STEPS)
    concrete = [wall for wall in found.walls if wall.kind is WallKind.CONCRETE_BEAM]
    beams = joined(pieces, found.columns, [*walls, *concrete])
    progress(2, _STEPS)
    seat_on_columns(beams, found.columns, walls)
    walls = clear_of_beams(walls, beams)
    progress(3, _STEPS)
    seat_on_bearers(beams, walls, found.walls)
    used = {seat.on for beam in beams for seat in beam.seats if seat}
    walls += [wall for wall in found.walls if wall.kind is not WallKind.BEARING and wall in used]
    parts = fitted(walls, beams)
    columns = kept_columns(found.columns, beams)
    progress(4, _STEPS)
    _name(beams, columns, parts, taken)
    for wall in set(walls).difference(parts):
        wall.name = min(parts, key=lambda x: x.line.nearest(wall.line.start)[1], default=wall).name
    query_beams(beams, columns, parts, level)
    progress(5, _STEPS)
    left_out = _left_out(model, roles, level, columns, walls)
    loads = UnseenLoads(beams, columns, parts)
    loads.of_posts(found.posts)
    loads.of_walls(found.walls_above)
    loads.of_bars([bar for bar, role in left_out if role not in _NEVER_BEAR])
    slab = level_slab(model.slabs, beams, columns, level.height)
    query_side_slabs(model.slabs, slab, beams)
    doubts = (*on_the_slab(found, beams, level.height), *low_walls(parts, beams, level.height))
    slab = slab._replace(doubts=(*slab.doubts, *doubts))
    progress(_STEPS, _STEPS)
    return LevelFraming(beams, columns, parts, slab, left_out)


def _name(
    beams: list[FoundBeam],
    columns: list[FoundColumn],
    walls: list[FoundWall],
    taken: Collection[str],
) -> None:
    """Put each list in order, row by row from the bottom left, and name its items."""
    beams.sort(key=lambda beam: (round(beam.middle[1], 1), beam.middle[0]))
    columns.sort(key=lambda column: (round(column.at[1], 1), column.at[0]))
    marks = [beam.pieces[0].name for beam in beams]
    for beam, name in zip(beams, given_names(marks, "B", FreeNames(taken)), strict=True):
        beam.name = name
    free = FreeNames(beam.name for beam in beams)
    supports: dict[str, Sequence[FoundColumn | FoundWall]] = {"C": columns, "W": walls}
    for prefix, items in supports.items():
        names = given_names([each.name for each in items], prefix, free)
        for item, name in zip(items, names, strict=True):
            item.name = name


def _left_out(
    model: BuildingModel,
    roles: list[BarRole],
    level: ModelLevel,
    columns: list[FoundColumn],
    walls: list[FoundWall],
) -> list[tuple[ModelBar, BarRole]]:
    used = {*level.beams, *(double for double, _ in level.doubles), *(wall.bar for wall in walls)}
    used.update(bar for column in columns for bar in column.bars)
    return [(bar, role) for bar, role in zip(model.bars, roles, strict=True) if bar not in used]
