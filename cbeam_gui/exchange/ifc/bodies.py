"""Measures the body of a bar: its centre line, its section, and whether it is straight."""

import math
from collections import Counter
from typing import Any, NamedTuple

import numpy as np
import shapely

from ...engine.working.text import Text
from ..model.records import MeasuredI, ModelBar, Place
from .cuts import measured_i, on_its_side
from .oddities import end_zone, oddities
from .solids import Numbers, Solid, pieces

UPRIGHT = math.radians(2)
_PARALLEL = 0.002
_BOW = 0.02
"""A body that strays further from a straight line, in metres, is curved."""
_LEAST_CAMBER, _MOST_CAMBER = 0.002, 1 / 100
"""In metres, and as a share of the length."""


class Station(NamedTuple):
    """A cut across a bar."""

    x: float
    cut: Any
    measured: MeasuredI | None


def measured_bar(solid: Solid, bar: ModelBar) -> ModelBar | None:
    """The bar with all that its body tells; None if no cut through the body has an area."""
    origin = solid.points.mean(axis=0)
    solid = solid.moved(np.eye(3), -origin)
    normals, areas = solid.facing()
    frame = _frame(_direction(solid, normals, areas), normals, areas)
    local = solid.moved(frame, np.zeros(3))
    plain = _is_prism(local, normals @ frame[0], areas)
    stations = _stations(local, 1 if plain else 9)
    bow = np.zeros(2) if plain else _bow(local, stations)
    if bow.max() > _LEAST_CAMBER:
        frame = _frame(_chord(solid), normals, areas)
        local = solid.moved(frame, np.zeros(3))
        stations = _stations(local, 9)
        bow = _bow(local, stations)
    if not stations:
        return None
    if not _of_an_i(stations):
        turned = [_station(each.x, on_its_side(each.cut)) for each in stations]
        if _of_an_i(turned):
            frame, stations = frame[[0, 2, 1]], turned
            local, bow = solid.moved(frame, np.zeros(3)), bow[::-1]
        elif any(len(pieces(each.cut)) == 2 for each in stations) and not plain:
            stations = _stations(local, 43)  # between the openings of a cellular beam
    typical = _typical(stations)
    length = float(np.ptp(local.points[:, 0]))
    straight = bool(bow[0] <= _BOW and bow[1] <= max(_BOW, _MOST_CAMBER * length))
    ends = _ends(local, typical.cut) if bow.max() <= _LEAST_CAMBER else _bent_ends(local, stations)
    outline = shapely.get_coordinates(typical.cut) - _middle(typical.cut)
    start, end = ends @ frame + origin
    across = outline @ frame[1:]
    found: tuple[Text, ...] = ()
    if typical.measured and straight and not plain:
        found = oddities(local, typical.cut, cambered=bool(bow[1] > _LEAST_CAMBER))
    return bar._replace(
        start=place(start),
        end=place(end),
        top=round(float(max(start[2], end[2]) + across[:, 2].max()), 6),
        underside=round(float(min(start[2], end[2]) + across[:, 2].min()), 6),
        width=round(float(np.ptp(across @ _sideways(frame[0]))), 6),
        is_i=typical.measured is not None,
        measured=typical.measured,
        straight=straight,
        upright=not typical.measured or is_upright(frame[0], frame[2]),
        oddities=(*bar.oddities, *found),
    )


def is_upright(along: Numbers, web: Numbers) -> bool:
    """Whether a web stands in the vertical plane through its bar. A column's always does."""
    return bool(abs(along[2]) > 0.99 or abs(web @ _sideways(along)) <= math.sin(UPRIGHT))


def place(point: Numbers) -> Place:
    """A point as the records hold it."""
    x, y, z = (round(float(each), 6) + 0.0 for each in point)
    return x, y, z


def _sideways(along: Numbers) -> Numbers:
    side = np.array([-along[1], along[0], 0.0] if abs(along[2]) < 0.9999 else [0.0, 1.0, 0.0])
    side -= (side @ along) * along
    return np.asarray(side / np.linalg.norm(side))


def _direction(solid: Solid, normals: Numbers, areas: Numbers) -> Numbers:
    """That of the long edge to which most of the surface is parallel."""
    edges = (solid.triangles - solid.triangles[:, [1, 2, 0]]).reshape(-1, 3)
    lengths = np.linalg.norm(edges, axis=1)
    longest = np.argsort(-lengths)[:200]
    longest = longest[lengths[longest] > 0]
    tried = np.vstack([edges[longest] / lengths[longest, None], _least_faced(normals, areas)])
    parallel = np.abs(tried @ normals.T) < _PARALLEL
    # Of a taper's two flanges, the level one gives the line.
    scores = (parallel @ areas) * np.where(np.abs(tried[:, 2]) < 1e-4, 1.1, 1.0)
    best = parallel[scores.argmax()]
    along = _least_faced(normals[best], areas[best])
    if abs(along @ tried[scores.argmax()]) < 0.999:
        along = tried[scores.argmax()]
    return _forwards(along)


def _forwards(along: Numbers) -> Numbers:
    return along if along[np.abs(along).round(6).argmax()] > 0 else -along


def _least_faced(normals: Numbers, areas: Numbers) -> Numbers:
    return np.asarray(np.linalg.eigh((normals.T * areas) @ normals)[1][:, 0])


def _chord(solid: Solid) -> Numbers:
    points = np.unique(solid.points, axis=0)
    return _forwards(np.linalg.eigh(np.cov(points.T))[1][:, -1])


def _frame(along: Numbers, normals: Numbers, areas: Numbers) -> Numbers:
    """Axes along the bar and square to its largest faces, with the third nearest to upwards."""
    side = _sideways(along)
    up = np.cross(along, side)
    quarter = math.pi / 2
    rolls = (np.arctan2(normals @ up, normals @ side) + quarter / 2) % quarter - quarter / 2
    weights = areas * (np.abs(normals @ along) < 0.5)
    bins = np.round(rolls / 0.005).astype(int) + 200
    common = bins == np.bincount(bins, weights).argmax()
    roll = np.average(rolls[common], weights=weights[common]) if weights[common].any() else 0.0
    side = math.cos(roll) * side + math.sin(roll) * up
    return np.array([along, side, np.cross(along, side)])


def _is_prism(local: Solid, slopes: Numbers, areas: Numbers) -> bool:
    """Whether all but its two end faces run along the bar."""
    x = local.triangles[(np.abs(slopes) > 1e-4) & (areas > 1e-9), :, 0]
    low, high = local.points[:, 0].min(), local.points[:, 0].max()
    return bool(((x.max(axis=1) < low + 0.005) | (x.min(axis=1) > high - 0.005)).all())


def _station(x: float, cut: Any) -> Station:
    return Station(x, cut, measured_i(cut))


def _stations(local: Solid, count: int) -> list[Station]:
    low, high = local.points[:, 0].min(), local.points[:, 0].max()
    # A little off the round fractions, where stiffeners and joints are.
    places = low + (np.arange(count) + 0.5137) / count * (high - low)
    return [_station(float(x), cut) for x in places if (cut := local.cut(x)).area]


def _of_an_i(stations: list[Station]) -> bool:
    """Whether enough cuts are an I. A cut through a web opening is in two pieces."""
    whole = [each for each in stations if len(pieces(each.cut)) == 1]
    return 3 * sum(each.measured is not None for each in whole) >= max(len(whole), 1)


def _typical(stations: list[Station]) -> Station:
    """The commonest cut; among equals, the smallest."""
    if _of_an_i(stations):
        stations = [each for each in stations if each.measured]
    else:
        stations = [each._replace(measured=None) for each in stations]
    counts = Counter(round(each.cut.area, 5) for each in stations)
    return min(stations, key=lambda each: (-counts[round(each.cut.area, 5)], each.cut.area))


def _middle(cut: Any) -> Numbers:
    return np.asarray(np.reshape(cut.bounds, (2, 2)).mean(axis=0))


def _bow(local: Solid, stations: list[Station]) -> Numbers:
    """How far both sides of the body stray together, across it and up it, clear of end notches."""
    low, high = local.points[:, 0].min(), local.points[:, 0].max()
    zone = min(end_zone(0.0), (high - low) / 4)
    bounds = np.array([each.cut.bounds for each in stations if low + zone < each.x < high - zone])
    if len(bounds) < 2:
        return np.zeros(2)
    lows, highs = bounds[:, None, :2] - bounds[:, :2], bounds[:, None, 2:] - bounds[:, 2:]
    return np.asarray(np.minimum(lows, highs).max(axis=(0, 1)))


def _ends(local: Solid, cut: Any) -> Numbers:
    """Where the plane of the web leaves the body, since an end may be cut on the skew."""
    y, z = _middle(cut)
    x = local.crossings(1, y)[0][:, :, 0]
    whole = local.points[:, 0]
    if not x.size or np.ptp(x) < np.ptp(whole) / 2:
        x = whole
    return np.array([[x.min(), y, z], [x.max(), y, z]])


def _bent_ends(local: Solid, stations: list[Station]) -> Numbers:
    ends = []
    for x, inwards, nearest in (
        (local.points[:, 0].min(), 0.03, stations[0]),
        (local.points[:, 0].max(), -0.03, stations[-1]),
    ):
        cut = local.cut(x + inwards)
        ends.append([x, *_middle(cut if cut.area else nearest.cut)])
    return np.array(ends)
