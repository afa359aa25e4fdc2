"""Floors for tests: seeded random ones that are valid, and any floor turned, mirrored or moved."""

import json
import random
from itertools import pairwise
from math import ceil, cos, dist, radians, sin

import msgspec
import shapely
from msgspec.structs import replace

from cbeam_gui.engine.inputs.floor import Floor
from cbeam_gui.project.reader import read_project

_SHARED = {
    "code": "EN",
    "slab": {
        "depth_mm": 140,
        "concrete": "C30/37",
        "deck": {
            "shape": "re-entrant",
            "height_mm": 51,
            "pitch_mm": 150,
            "trough_top_mm": 110,
            "trough_bottom_mm": 135,
            "thickness_mm": 1.0,
            "weight_kn_m2": 0.14,
        },
        "transverse_bars_mm2_per_m": 785,
        "support_bars": {"mm2_per_m": 1131, "bar_mm": 12, "depth_mm": 35},
    },
    "studs": {"diameter_mm": 19, "height_mm": 100, "zones": [{"spacing_mm": 150}]},
    "groups": [
        {"name": name, "section": {"grade": "S355", "designation": section}}
        for name, section in (("P", "IPE 550"), ("S", "IPE 400"), ("T", "IPE 300"))
    ],
}


def floor_of(**plan):
    """A floor from a file's keys, with a slab, studs and the groups P, S and T."""
    job = {"format": 2, "floors": [{"name": "Level 1", **_SHARED, **plan}]}
    return read_project(json.dumps(job).encode()).floors[0]


def _between(a, b, t):
    return (a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]))


def _corners(polygon):
    return list(polygon.simplify(1e-9).exterior.coords)[:-1]


class _Plan:
    """A plan that grows bay by bay. Its grid lines are straight, and may fan out."""

    def __init__(self, rng, nx, ny):
        self.rng, self.nx, self.ny = rng, nx, ny
        self.members, self.walls, self.voids, self.decks, self.tips = [], [], [], [], []
        xs, ys = [0.0], [0.0]
        for places, count, longest in ((xs, nx, 9), (ys, ny, 8.5)):
            for _ in range(count):
                places.append(round(places[-1] + rng.uniform(5.5, longest), 2))
        skew = rng.random() < 0.5
        tilts = [rng.uniform(-0.9, 0.9) / ys[-1] if skew else 0 for _ in xs]
        rise = rng.choice((0, rng.uniform(0.5, 2.5))) / xs[-1]
        self.nodes = {}
        for i, x in enumerate(xs):
            for j, y in enumerate(ys):
                y = (y + rise * x) / (1 - rise * tilts[i]) if j == ny else y
                self.nodes[i, j] = (x + tilts[i] * y, y)
        self.reach = rng.choice((0, 0, round(rng.uniform(1.2, 2.2), 2)))
        self.walled = rng.random() < 0.4
        self.primaries = {}

    def member(self, group, start, end, **more):
        name = f"{group}{len(self.members) + 1}"
        if "cantilever" not in more and self.rng.random() < 0.25:
            start, end = end, start
        self.members.append({"name": name, "start_m": start, "end_m": end, "group": group, **more})
        return name

    def frame(self):
        rng, nodes = self.rng, self.nodes
        for j in range(self.ny + 1):
            i = 0
            while i < self.nx:
                spans = min(rng.choice((1, 1, 1, 1, 2, 3)), self.nx - i)
                name = self.member("P", nodes[i, j], nodes[i + spans, j])
                self.primaries |= {(i + k, j): name for k in range(spans)}
                i += spans
        if self.walled:
            self.walls.append({"name": "W1", "start_m": nodes[0, 0], "end_m": nodes[0, self.ny]})
        for j in range(self.ny):
            for i in range(self.nx + 1):
                if i or not self.walled:
                    self.secondary(nodes[i, j], nodes[i, j + 1], j)
                if i < self.nx:
                    self.bay(i, j)
        for a, b in pairwise(self.tips):
            self.member("T", a[1], b[1])

    def secondary(self, start, end, row, over=()):
        if not self.reach or row < self.ny - 1:
            self.member("S", start, end)
            return
        tip = _between(start, end, 1 + self.reach / dist(start, end))
        self.member("S", start, tip, cantilever="end", over=over)
        self.tips.append((end, tip))

    def bay(self, i, j):
        rng, nodes = self.rng, self.nodes
        a, b, c, d = nodes[i, j], nodes[i + 1, j], nodes[i + 1, j + 1], nodes[i, j + 1]
        if rng.random() < 0.2 and not (self.reach and j == self.ny - 1):
            count = ceil(max(dist(a, d), dist(b, c)) / 3)
            for k in range(1, count):
                self.member("S", _between(a, d, k / count), _between(b, c, k / count))
            self.decks.append({"outline_m": [a, b, c, d], "deck_angle_deg": 90})
            return
        count = ceil(max(dist(a, b), dist(d, c)) / 3)
        lines = [(_between(a, b, k / count), _between(d, c, k / count)) for k in range(count + 1)]
        for start, end in lines[1:-1]:
            self.secondary(start, end, j, [self.primaries[i, j + 1]])
        left, right = rng.choice(list(pairwise(lines)))
        if rng.random() < 0.3:
            low, high = rng.uniform(0.15, 0.3), rng.uniform(0.6, 0.85)
            corners = [_between(*left, low), _between(*right, low)]
            corners += [_between(*right, high), _between(*left, high)]
            self.member("T", *corners[:2])
            self.member("T", *corners[2:])
            rim = rng.choice((0.1, 0.15, 0.25))
            self.void(_corners(shapely.Polygon(corners).buffer(-rim, join_style="mitre")))
        elif rng.random() < 0.2:
            x, y = _between(_between(*left, 0.4), _between(*right, 0.4), 0.4)
            self.void([(x, y), (x + 0.5, y), (x + 0.5, y + 0.6), (x, y + 0.6)])

    def void(self, corners):
        self.voids.append({"name": f"V{len(self.voids) + 1}", "outline_m": corners})

    def outline(self):
        nx, ny, nodes = self.nx, self.ny, self.nodes
        top = [tip for _, tip in reversed(self.tips)] or [nodes[nx, ny]]
        if self.tips and self.walled:
            top.append(self.tips[0][0])
        if self.walled or not self.tips:
            top.append(nodes[0, ny])
        framed = shapely.Polygon([nodes[0, 0], nodes[nx, 0], *top])
        return framed.buffer(self.rng.choice((0, 0.15, 0.3, 0.3, 0.56)), join_style="mitre")

    def loads(self, outline):
        rng = self.rng
        slab = outline.difference(
            shapely.union_all([shapely.Polygon(each["outline_m"]) for each in self.voids])
        )

        def place():
            while True:
                x0, y0, x1, y1 = slab.bounds
                point = (round(rng.uniform(x0, x1), 2), round(rng.uniform(y0, y1), 2))
                if slab.contains(shapely.Point(point)):
                    return point

        loads = [
            {"action": "superimposed", "kn_m2": rng.choice((0.5, 1.0, 1.5))},
            {"action": "imposed", "kn_m2": rng.choice((2.5, 3.5, 5.0))},
        ]
        if rng.random() < 0.6:
            loads.append({"label": "Cladding", "kn_m": 4.0, "along": "outline"})
        if self.voids and rng.random() < 0.6:
            loads.append({"label": "Shaft", "kn_m": 3.0, "along": self.voids[0]["name"]})
        for _ in range(rng.randrange(3)):
            (x, y), a, b = place(), rng.uniform(1, 4), rng.uniform(1, 4)
            lean = rng.choice((0, rng.uniform(-1.5, 1.5)))
            corners = [(x - a, y - b), (x + a, y - b), (x + a + lean, y + b), (x - a + lean, y + b)]
            loads.append(
                {"action": "imposed", "label": "Plant", "kn_m2": 2.5, "outline_m": corners}
            )
        for _ in range(rng.randrange(4)):
            path = [place() for _ in range(rng.choice((2, 3)))]
            if slab.covers(shapely.LineString(path)):
                loads.append({"label": "Partition", "kn_m": 2.0, "path_m": path})
        for _ in range(rng.randrange(3)):
            loads.append({"action": "imposed", "label": "Safe", "kn": 12.0, "at_m": place()})
        return [{"action": "superimposed", **load} for load in loads]


def random_floor(seed, bays=None):
    """A realistic floor with no faults, of up to 3 × 3 bays unless they are given."""
    rng = random.Random(seed)
    plan = _Plan(rng, *(bays or (rng.randint(1, 3), rng.randint(1, 3))))
    plan.frame()
    outline = plan.outline()
    return floor_of(
        outline_m=_corners(outline),
        voids=plan.voids,
        deck_areas=plan.decks,
        columns=[
            {"name": f"C{i + 1}-{j + 1}", "at_m": at}
            for (i, j), at in plan.nodes.items()
            if i or not plan.walled
        ],
        walls=plan.walls,
        members=plan.members,
        loads=plan.loads(outline),
    )


def _mapped(floor, move, turn=lambda angle: angle):
    """A floor with every point moved and every direction turned. It loses its grid."""

    def moved(points):
        return tuple(map(move, points))

    def line(each):
        return replace(each, start_m=move(each.start_m), end_m=move(each.end_m))

    return replace(
        floor,
        grid=(),
        deck_angle_deg=turn(floor.deck_angle_deg),
        outline_m=moved(floor.outline_m),
        voids=tuple(replace(each, outline_m=moved(each.outline_m)) for each in floor.voids),
        deck_areas=tuple(
            replace(each, outline_m=moved(each.outline_m), deck_angle_deg=turn(each.deck_angle_deg))
            for each in floor.deck_areas
        ),
        columns=tuple(replace(each, at_m=move(each.at_m)) for each in floor.columns),
        walls=tuple(map(line, floor.walls)),
        members=tuple(map(line, floor.members)),
        loads=tuple(
            replace(
                each,
                outline_m=moved(each.outline_m),
                path_m=moved(each.path_m),
                at_m=each.at_m and move(each.at_m),
            )
            for each in floor.loads
        ),
    )


def turned(floor, degrees=37.0):
    """A floor turned anticlockwise about the origin."""
    c, s = cos(radians(degrees)), sin(radians(degrees))
    return _mapped(
        floor,
        lambda p: (c * p[0] - s * p[1], s * p[0] + c * p[1]),
        lambda angle: (angle + degrees) % 180,
    )


def mirrored(floor):
    """A floor mirrored in the y axis. Each member's left and right change places."""
    return _mapped(floor, lambda p: (-p[0], p[1]), lambda angle: (180 - angle) % 180)


def shifted(floor, dx=2_683_412.37, dy=1_247_906.81):
    """A floor moved, by default onto a national grid."""
    return _mapped(floor, lambda p: (p[0] + dx, p[1] + dy))


def reordered(floor, seed=0):
    """A floor with its lists shuffled, but for the deck areas, and its outline run backwards."""
    rng = random.Random(seed)
    lists = {
        key: tuple(rng.sample(getattr(floor, key), len(getattr(floor, key))))
        for key in ("members", "columns", "walls", "voids", "groups", "loads")
    }
    return replace(floor, outline_m=(floor.outline_m[1:] + floor.outline_m[:1])[::-1], **lists)


def plan_of(**keys):
    """A floor from a plan's keys alone. It may be unfinished, or impossible."""
    for load in keys.get("loads", ()):
        load.setdefault("action", "imposed")
    return msgspec.convert({"name": "Level 1", "code": "EN", **keys}, Floor)
