"""The slab that some members carry, and the way that their load takes to the columns and walls."""

from collections.abc import Collection
from typing import NamedTuple

from ...engine.plan.carried import carried_slab, load_path
from ...engine.plan.records import Region
from ..primitives import Point
from .picture import PlanPicture


class LoadTrail(NamedTuple):
    """``legs`` each run along a carrier, towards its support; ``feet`` are on columns and walls."""

    slab: tuple[Region, ...] = ()
    legs: tuple[tuple[Point, Point], ...] = ()
    feet: tuple[Point, ...] = ()


def load_path_of(picture: PlanPicture, members: Collection[int]) -> LoadTrail:
    """Nothing is known of it without a result, or while the plan has a fault."""
    if picture.result is None or picture.faults or not members:
        return LoadTrail()
    taken = picture.result.take_down
    slab = [region for n in members for region in carried_slab(picture.floor, taken, n)]
    bearings = dict.fromkeys(each for n in members for each in load_path(taken, n))
    legs = [
        (each.at, support.at)
        for each in bearings
        if each.on.kind == "members"
        for support in taken.members[each.on.number].bearings
    ]
    feet = [each.at for each in bearings if each.on.kind != "members"]
    return LoadTrail(tuple(slab), tuple(legs), tuple(dict.fromkeys(feet)))
