"""What makes an I beam other than a plain length of its section."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from ...engine.working.text import Text
from .solids import Solid, pieces

_BOLT_HOLE = 0.042
"""The widest hole, in metres, that is taken to be for a bolt; a slot is up to 2.5 times as long."""
_PLATE = 0.1
"""What stands out over less of the length than this is a fitting."""
_BRACKET = 0.2
"""What stands out further than this from the flanges is more than a fitting."""
_SLIVER = 0.002


def end_zone(depth: float) -> float:
    """How far from its end a beam may be notched for its connection, in metres."""
    return max(0.5, depth)


def oddities(local: Solid, section: Any, cambered: bool) -> tuple[Text, ...]:
    """The queries on a body that lies along x, with its web along z."""
    left, low, right, high = section.bounds
    first, last = local.points[:, 0].min(), local.points[:, 0].max()
    zone = end_zone(high - low)
    side, plain = local.shadow(1), shapely.box(first, low, last, high)
    holes = [shapely.Polygon(ring) for part in pieces(side) for ring in part.interiors]
    openings = [hole for hole in holes if not _is_for_a_bolt(hole)]
    cut_away = _thick(plain.difference(shapely.union_all([side, *holes])))
    found = []
    if openings:
        found.append(_openings(openings))
    if max(left - local.points[:, 1].min(), local.points[:, 1].max() - right) > _BRACKET:
        found.append(Text("It has a bracket or a kink in the model, which is not read."))
    if cambered:
        found.append(Text("It is cambered or bent in the model, which is not read."))
    elif any(_size(part)[0] > _PLATE for part in _thick(side.difference(plain))):
        found.append(Text("It has a haunch, a taper or a plate in the model, which is not read."))
    elif any(part.bounds[2] > first + zone and part.bounds[0] < last - zone for part in cut_away):
        found.append(Text("It is notched or tapered in the model, beyond its end connections."))
    elif any(
        local.cut(x).area < 0.95 * section.area
        for x in _steady_places(local, first + zone, last - zone)
        if not any(hole.bounds[0] <= x <= hole.bounds[2] for hole in holes)
    ):
        found.append(Text("Its section is reduced in the model, beyond its end connections."))
    return tuple(found)


def _openings(holes: list[Any]) -> Text:
    length, depth = (1000 * size for size in _size(max(holes, key=lambda hole: hole.area)))
    if len(holes) == 1:
        return Text(
            "It has a web opening of {length:.0f} × {depth:.0f} mm in the model, which is not "
            "read.",
            length=length,
            depth=depth,
        )
    return Text(
        "It has {n} web openings of up to {length:.0f} × {depth:.0f} mm in the model, which are "
        "not read.",
        n=len(holes),
        length=length,
        depth=depth,
    )


def _size(area: Any) -> tuple[float, float]:
    left, low, right, high = area.bounds
    return right - left, high - low


def _is_for_a_bolt(hole: Any) -> bool:
    narrow, long = sorted(_size(hole))
    return narrow < _SLIVER or (narrow <= _BOLT_HOLE and long <= 2.5 * _BOLT_HOLE)


def _thick(area: Any) -> list[Any]:
    """The pieces of an area, without the slivers that rounding leaves."""
    return pieces(area.buffer(-_SLIVER, join_style="mitre").buffer(_SLIVER, join_style="mitre"))


def _steady_places(local: Solid, first: float, last: float) -> Iterator[float]:
    """The middles of the stretches between corners, where no bolt hole is."""
    if first < last:
        corners = np.unique(np.clip(local.points[:, 0], first, last).round(4))
        for n in np.flatnonzero(np.diff(corners) > _BOLT_HOLE / 2)[:60]:
            yield float(corners[n] + corners[n + 1]) / 2
