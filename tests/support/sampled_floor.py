"""A take-down by brute force, to check the real one: each small cell of slab goes its own way.

It shares no code with the engine, and needs a plan whose ends lie exactly on their supports.
"""

import random
from itertools import combinations, pairwise
from math import cos, dist, radians, sin

import numpy as np
import shapely


def _cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def _hits(points, way, starts, ends):
    """How far each point's ray runs to each line; infinite where it misses."""
    along, offset = ends - starts, starts[None] - points[:, None]
    way = np.broadcast_to(way, points.shape)[:, None]
    with np.errstate(all="ignore"):
        t, u = _cross(offset, along) / _cross(way, along), _cross(offset, way) / _cross(way, along)
    return np.where((t > 1e-7) & (u >= 0) & (u <= 1), t, np.inf)


class SampledFloor:
    """Items are numbered as the members, then the walls, then the columns."""

    def __init__(self, floor):
        self.floor = floor
        lines = [(each.start_m, each.end_m) for each in (*floor.members, *floor.walls)]
        self.starts, self.ends = np.array(lines, dtype=float).transpose(1, 0, 2)
        self.lengths = np.hypot(*(self.ends - self.starts).T)
        self.ways = (self.ends - self.starts) / self.lengths[:, None]
        self.slab = self.cast = shapely.Polygon(floor.outline_m)
        for void in floor.voids:
            self.cast -= shapely.Polygon(void.outline_m)
            if max(dist(*pair) for pair in combinations(void.outline_m, 2)) > 1:
                self.slab -= shapely.Polygon(void.outline_m)
        ink = shapely.union_all(
            shapely.buffer(shapely.linestrings(lines), 1e-6, cap_style="square")
        )
        bays = [
            bay
            for bay in shapely.get_parts(ink.envelope.buffer(1) - ink)
            if self.slab.buffer(0.02).covers(bay)
        ]
        self.bays = [(bay, self._direction(bay)) for bay in bays]

    def _direction(self, bay):
        angle = self.floor.deck_angle_deg
        for area in self.floor.deck_areas:
            if (shapely.Polygon(area.outline_m) & bay).area > 0.95 * bay.area:
                angle = area.deck_angle_deg
        return np.array([cos(radians(angle)), sin(radians(angle))])

    def _ribs(self, points):
        ways = np.zeros_like(points)
        for bay, way in self.bays:
            ways[shapely.contains_xy(bay, *points.T)] = way
        return ways

    def samples(self, load, step):
        """A load's points, and what each stands for. None is the whole slab."""
        if load and load.at_m:
            return np.array([load.at_m]), np.ones(1)
        if load and load.kn_m is not None:
            edges = {"outline": self.floor.outline_m} | {
                v.name: v.outline_m for v in self.floor.voids
            }
            path = load.path_m or (*edges[load.along], edges[load.along][0])
            t = (np.arange(1000)[:, None] + 0.5) / 1000
            points = [np.array(a) * (1 - t) + np.array(b) * t for a, b in pairwise(path)]
            return np.vstack(points), np.repeat([dist(*ab) / 1000 for ab in pairwise(path)], 1000)
        area = self.slab & shapely.Polygon(load.outline_m) if load else self.slab
        x0, y0, x1, y1 = area.bounds
        count = round((x1 - x0) * (y1 - y0) / step**2)
        n = np.arange(count) + 0.5
        points = np.stack([x0 + (x1 - x0) * n / count, y0 + (y1 - y0) * (n * 0.6180339887 % 1)], 1)
        points = points[shapely.contains_xy(area, *points.T)]
        return points, np.full(len(points), (x1 - x0) * (y1 - y0) / count)

    def nearest(self, points):
        """Each point's nearest bearer, how far along that, and how far away."""
        offset = points[:, None] - self.starts
        along = np.clip((offset * self.ways).sum(axis=2), 0, self.lengths)
        away = np.hypot(*(offset - along[..., None] * self.ways).T).T
        inner = (along > 0) & (along < self.lengths)
        bearer, rows = (away - 1e-9 * inner).argmin(axis=1), np.arange(len(points))
        return bearer, along[rows, bearer], away[rows, bearer]

    def farthest_overhang(self, step):
        points = self.samples(None, step)[0]
        return self.nearest(points[~self._ribs(points).any(axis=1)])[2].max(initial=0)

    def landings(self, load, step):
        """Rows of a bearer, a place and a force. What goes to a bearer's very end has bearer −1."""
        points, forces = self.samples(load, step)
        bearer, along, away = self.nearest(points)
        ribs = self._ribs(points)
        spans = ribs.any(axis=1) & (away > (1e-5 if load and load.kn_m else 0))
        rows = []
        ahead, behind = (
            _hits(points[spans], k * ribs[spans], self.starts, self.ends) for k in (1, -1)
        )
        length = ahead.min(axis=1) + behind.min(axis=1)
        for k, hits in ((1, ahead), (-1, behind)):
            on, t = hits.argmin(axis=1), hits.min(axis=1)
            foot = points[spans] + k * t[:, None] * ribs[spans]
            place = ((foot - self.starts[on]) * self.ways[on]).sum(axis=1)
            rows.append(np.stack([on, place, forces[spans] * (1 - t / length)], 1))
        points, forces, bearer, along, away = (
            x[~spans] for x in (points, forces, bearer, along, away)
        )
        inner = (along > 1e-9) & (along < self.lengths[bearer] - 1e-9)
        foot = self.starts[bearer] + along[:, None] * self.ways[bearer]
        back = foot + (foot - points) * 1e-4
        ribs = self._ribs(back)
        sine = np.abs(_cross(ribs, self.ways[bearer]))
        length = sum(_hits(back, k * ribs, self.starts, self.ends).min(axis=1) for k in (1, -1))
        length = np.maximum(length, 0.02)
        lever = np.where(inner & (away > 0.500001) & (sine > sin(radians(44.95))), away / length, 0)
        rows.append(np.stack([np.where(inner, bearer, -1), along, forces * (1 + lever)], 1))
        return np.vstack(rows)

    def side(self, member, side, first, last):
        """A member's least share on one side, given its end spans or cantilevers."""
        length, way = self.lengths[member], self.ways[member]
        ends = [0.15 * first + 1e-4, length - 0.15 * last - 1e-4]
        along = np.append(np.linspace(0.0201, length - 0.0201, 1500), ends)
        points, look = self.starts[member] + along[:, None] * way, side * way[::-1] * (-1, 1)
        rings = shapely.get_rings(shapely.get_parts(self.cast))
        edges = np.array([ab for ring in rings for ab in pairwise(ring.coords)])
        runs = edges[:, 1] - edges[:, 0]
        shallow = sin(radians(44.95))
        to_edges = _hits(points, look, edges[:, 0], edges[:, 1])
        flat = (np.abs(_cross(runs, way)) < shallow * np.hypot(*runs.T))[to_edges.argmin(axis=1)]
        others = np.abs(_cross(self.ways, way)) < shallow
        beam = _hits(points, look, self.starts[others], self.ends[others]).min(axis=1)
        edge = to_edges.min(axis=1)
        lacking = ~shapely.contains_xy(self.cast, *(points + 1e-5 * look).T)
        sees_beam = ~lacking & (beam <= edge + 0.02)
        share = np.where(lacking, 0, np.where(sees_beam, beam / 2, edge))
        inner = (along >= 0.15 * first) & (along <= length - 0.15 * last)
        return share[inner | lacking | (flat & ~sees_beam)].min()


def wall_maze(seed):
    """The keys of an awkward plan: walls on a lattice that cross, meet, or end anywhere."""
    rng = random.Random(seed)
    size = rng.choice((3, 4, 6))
    corners = [(0, 0), (size, 0), (size, size), (0, size)]
    lines = [ab for ab in pairwise([*corners, corners[0]]) if rng.random() < 0.85]

    def point():
        return rng.randint(0, 2 * size) / 2, rng.randint(0, 2 * size) / 2

    for _ in range(rng.randint(2, 7)):
        (x, y), (u, v) = point(), point()
        line = (x, y), rng.choice(((x, v), (u, y), (u, v)))
        drawn = shapely.MultiLineString(lines)
        if dist(*line) > 0 and (drawn & shapely.LineString(line)).length == 0:
            lines.append(line)
    rim = rng.choice((0, 0.25, 0.625))
    outline = shapely.Polygon(corners).buffer(rim, join_style="mitre")
    (x, y), (u, v), (p, q) = point(), point(), (rng.uniform(0.5, 2), rng.uniform(0.5, 2))
    x, y = min(x, size - 1.5), min(y, size - 1)
    void = [(x, y), (x + 1.5, y), (x + rng.choice((1, 1.5)), y + 1), (x, y + 1)]
    return {
        "deck_angle_deg": rng.choice((0, 90, 45, 20)),
        "outline_m": list(outline.exterior.coords)[:-1],
        "voids": [{"name": "V", "outline_m": void}] * (rng.random() < 0.4),
        "walls": [{"name": f"W{n}", "start_m": a, "end_m": b} for n, (a, b) in enumerate(lines)],
        "loads": [
            {
                "kn_m2": 1,
                "outline_m": [(u - 2, v - q), (u + p, v - 2), (u + 2, v + 2), (u - 2, v + 2)],
            },
            {"kn_m": 1, "along": "outline"},
            {"kn_m": 1, "path_m": [(p / 3, 0), (size - 0.1, q), (p, size)]},
        ],
    }
