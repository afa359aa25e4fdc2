"""A welded beam with round numbers, its sections from first principles, and readers of working."""

from typing import NamedTuple

import numpy as np
from beams import beam, plates

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.working.lines import Remark, Table

H, T_W, FLANGE = 400, 10, (200, 15)
SLAB, WIDTH, N = 130, 1000, 12
"""The beams stand so close that the whole width is effective, in spans and over supports."""
P_RD = 81656.3
"""Of a 19 mm stud in solid C30/37, where its shank governs."""
CONSTRUCTION = 0.75
"""The construction load on that width, in kN/m."""


def girder(g=0, s=0, q=0, loads=(), **changes):
    """With self-weight, superimposed and imposed load in kN/m, and no weight of its own."""
    uniform = {"self_weight": g, "superimposed": s, "imposed": q}
    side = {"to": "beam", "distance_m": WIDTH / 1e3}
    plain = {
        "left": side,
        "right": side,
        "section": plates(H, T_W, FLANGE),
        "slab": {"depth_mm": SLAB, "concrete": "C30/37", "transverse_bars_mm2_per_m": 785},
        "loads": [*[{"action": a, "kn_m": w} for a, w in uniform.items() if w], *loads],
        "options": {"auto_self_weight": False, "modular_ratio": N},
    }
    return beam(**plain | changes)


def designed(*args, **changes):
    return check(girder(*args, **changes))


def point(action, kn, at_m):
    return {"action": action, "kn": kn, "at_m": at_m}


class Section(NamedTuple):
    """In steel units, with ``z`` down from the top of the slab."""

    A: float
    z: float
    I: float

    def stress(self, moment, depth):
        return moment * (depth - self.z) / self.I


def block(width, top, depth):
    return Section(width * depth, top + depth / 2, width * depth**3 / 12)


def joined(*parts):
    A = sum(part.A for part in parts)
    z = sum(part.A * part.z for part in parts) / A
    return Section(A, z, sum(part.I + part.A * (part.z - z) ** 2 for part in parts))


def steel(top=FLANGE, bottom=FLANGE, slab=SLAB):
    web = H - top[1] - bottom[1]
    return joined(
        block(top[0], slab, top[1]),
        block(T_W, slab + top[1], web),
        block(bottom[0], slab + H - bottom[1], bottom[1]),
    )


def uncracked(n=N, bare=None):
    return joined(bare or steel(), block(WIDTH / n, 0, SLAB))


def with_bars(bars):
    return joined(steel(), Section(bars["mm2_per_m"] * WIDTH / 1e3, bars["depth_mm"], 0))


def shrinkage_force(n=N):
    """What holds the slab at its length against a free strain of 325e-6."""
    return 325e-6 * 210e3 / n * WIDTH * SLAB


def shrinkage_curvature(n=N):
    section = uncracked(n)
    return shrinkage_force(n) * (section.z - SLAB / 2) / (210e3 * section.I)


def hogging(spans, loads=(0, 0), inertia=np.ones_like, curvature=np.zeros_like):
    """The moment between two spans, by virtual work. The two functions take places in mm."""
    opened = closed = 0.0
    t = (np.arange(2000) + 0.5) / 2000
    places = (t * spans[0], sum(spans) - t * spans[1])
    for L, w, x in zip(spans, loads, places, strict=True):
        EI = 210e3 * inertia(x)
        opened += L * np.mean((w * L**2 * t * (1 - t) / 2 / EI + curvature(x)) * t)
        closed += L * np.mean(t**2 / EI)
    return opened / closed


def lines(result, title=""):
    """Those of each part whose title starts so."""
    return [
        line for part in result.parts if str(part.title).startswith(title) for line in part.lines
    ]


def figures(result, title):
    """The last value of each symbol in those parts, in its printed unit."""
    found = [line for line in lines(result, title) if hasattr(line, "symbol")]
    return {line.symbol: line.value / line.unit.scale for line in found}


def remarks(result):
    return "\n".join(str(line.text) for line in lines(result) if isinstance(line, Remark))


def table(result, title):
    """The rows of the first table in those parts, by their first cell."""
    found = next(line for line in lines(result, title) if isinstance(line, Table))
    return {key if isinstance(key, float) else str(key): rest for key, *rest in found.rows}


def titled(result, title):
    (found,) = [each for each in result.checks if str(each.title) == title]
    return found
