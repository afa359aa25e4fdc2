"""What the plan shows of a member's load, and the bay round a point.

Importing it does not import shapely.
"""

from ..inputs.floor import Floor
from ..inputs.spec import Point
from .records import Bearing, Region, TakeDown


def load_path(take_down: TakeDown, member: int) -> tuple[Bearing, ...]:
    """A member's supports, then theirs, and so on down to the columns and walls."""
    if not take_down.members:
        return ()
    members, seen = [member], {member}
    path: list[Bearing] = []
    for each in members:
        for bearing in take_down.members[each].bearings:
            path.append(bearing)
            if bearing.on.kind == "members" and bearing.on.number not in seen:
                seen.add(bearing.on.number)
                members.append(bearing.on.number)
    return tuple(path)


def carried_slab(floor: Floor, take_down: TakeDown, member: int) -> tuple[Region, ...]:
    """The slab that reaches a member, directly or through those that it carries.

    Ribs and spans are parted at their middles, so each place counts for the support that takes
    most of it.
    """
    if not take_down.members:
        return ()
    from .shading import shaded

    return shaded(floor, take_down, member)


def bay_at(floor: Floor, point: Point) -> Region | None:
    """The bay that members and walls enclose round a point. The plan may be unfinished."""
    from .shading import bay_round

    return bay_round(floor, point)
