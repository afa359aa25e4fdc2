"""Which items of a plan lie at a point, or in a box."""

from collections.abc import Collection

import numpy as np
from numpy.typing import NDArray

from ....drawings.labels import Rect
from ....drawings.plan.extent import Extent, Lines, Projection, encloses
from ....drawings.plan.layers import Layer
from ....drawings.plan.picture import PlanPicture
from ....engine.inputs.spec import Path, Point
from ....engine.plan.records import Panel
from ....project.plan_edits.points import SLAB

_HANDICAPS = {
    "columns": -0.6,
    "members": 0.0,
    "walls": 0.1,
    "voids": 0.15,
    "outline_m": 0.2,
    "loads": 0.25,
    "deck_areas": 0.3,
    "grid": 1.0,
}
"""Added to the distance of each kind of item, as a share of the pointer's reach."""

_POINT_LOAD_HANDICAP = -0.5
LAYERS = {"grid": Layer.GRID, "loads": Layer.LOADS, "deck_areas": Layer.DECK}
"""The kinds of item that can be hidden."""


def distances(lines: Lines, at: Point) -> NDArray[np.float64]:
    """From a point to each line."""
    start, run = lines[:, :2] - at, lines[:, 2:] - lines[:, :2]
    share = -(start * run).sum(axis=1) / np.maximum((run * run).sum(axis=1), 1e-18)
    return np.asarray(np.hypot(*(start + share.clip(0, 1)[:, None] * run).T))


class PlanItems:
    """The lines of all that a plan shows, each with the path of its item among ``owners``."""

    def __init__(self, picture: PlanPicture, layers: Collection[Layer]) -> None:
        self.picture, floor = picture, picture.floor
        posts = np.array([each.at_m * 2 for each in floor.columns], dtype=float).reshape(-1, 4)
        parts = [picture.member_lines, picture.wall_lines, posts]
        self.owners: list[Path] = [
            (key, n)
            for key in ("members", "walls", "columns")
            for n in range(len(getattr(floor, key)))
        ]
        others: list[Path] = [SLAB]
        for key in ("voids", "deck_areas", "loads", "grid"):
            if key not in LAYERS or LAYERS[key] in layers:
                others += [(key, n) for n in range(len(getattr(floor, key)))]
        for item in others:
            parts.append(picture.lines_of(item))
            self.owners += [item] * len(parts[-1])
        self.lines: Lines = np.vstack(parts)

    def near(self, at: Point, reach: float) -> list[int]:
        """The indices of the lines within reach, the likeliest to be meant first."""
        away = distances(self.lines, at)

        def rank(n: int) -> float:
            key, (x0, y0, x1, y1) = str(self.owners[n][0]), self.lines[n]
            spot = key == "loads" and (x0, y0) == (x1, y1)
            return float(away[n]) + reach * (_POINT_LOAD_HANDICAP if spot else _HANDICAPS[key])

        return sorted(np.flatnonzero(away <= reach).tolist(), key=rank)

    def at(self, at: Point, reach: float) -> list[Path]:
        """The items within reach, and then the voids that hold the point."""
        found = [self.owners[n] for n in self.near(at, reach)]
        voids = enumerate(self.picture.floor.voids)
        found += [("voids", n) for n, void in voids if encloses(void.outline_m, at)]
        return list(dict.fromkeys(found))

    def within(self, box: Extent, touching: bool) -> list[Path]:
        """The items that lie wholly in a box, or that touch it. Grid lines are left out."""
        if touching:
            _, indices = Projection(0, 0, 1, Rect(*box)).cut(self.lines)
            found = {self.owners[n] for n in indices}
        else:
            held = ((self.lines >= box[:2] * 2) & (self.lines <= box[2:] * 2)).all(axis=1)
            found = set(self.owners) - {self.owners[n] for n in np.flatnonzero(~held)}
        return [each for each in dict.fromkeys(self.owners) if each in found and each[0] != "grid"]


def panel_at(picture: PlanPicture, at: Point) -> Panel | None:
    """The spanning panel that holds a point."""
    boxes = picture.panel_boxes
    for n in np.flatnonzero(((boxes[:, :2] <= at) & (boxes[:, 2:] >= at)).all(axis=1)):
        outline, holes = picture.panels[n].region
        if encloses(outline, at) and not any(encloses(hole, at) for hole in holes):
            return picture.panels[int(n)]
    return None
