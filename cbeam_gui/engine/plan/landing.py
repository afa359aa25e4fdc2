"""What a piece of load puts on its bearers: by the lever rule, or with an overhang's excess."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from math import dist

from ..inputs.spec import Point
from .lines import NOISE_M
from .overhang import LEVER_FROM_M
from .panels import Backspan, RibBand
from .polygons import (
    Corners,
    SliceEnd,
    boundaries,
    slices,
    straightened,
)
from .records import TOUCH_M
from .shares import ShareTally


class LoadLanding:
    """What each item takes of one load, and those that take it from far out on an overhang.

    ``in_panels`` has how much of a line or point load stands inside each panel.
    """

    def __init__(self) -> None:
        self.on: defaultdict[int, ShareTally] = defaultdict(ShareTally)
        self.far: dict[int, float] = {}
        self.in_panels: defaultdict[int, float] = defaultdict(float)

    def note_reach(self, item: int, distance: float) -> None:
        if distance > LEVER_FROM_M + NOISE_M:
            self.far[item] = max(distance, self.far.get(item, 0.0))


def whole_band(landing: LoadLanding, band: RibBand) -> None:
    near, far, half = band.near, band.far, (band.v1 - band.v0) / 2
    first, last = (far.u0 - near.u0) * half, (far.u1 - near.u1) * half
    landing.on[near.bearer].add(near.s0, near.s1, first, last)
    landing.on[far.bearer].add(far.s0, far.s1, first, last)


def slices_along(
    rings: Iterable[Corners], ux: float, uy: float
) -> list[tuple[float, float, SliceEnd, SliceEnd]]:
    return slices(boundaries(map(straightened, rings), ux, uy))


def area_on_ribs(landing: LoadLanding, band: RibBand, rings: Iterable[Corners]) -> None:
    for v0, v1, near, far in slices_along(rings, band.ux, band.uy):
        _slice_on_ribs(landing, band, v0, v1, near, far)


def _slice_on_ribs(
    landing: LoadLanding, band: RibBand, v0: float, v1: float, near: SliceEnd, far: SliceEnd
) -> None:
    def parts(t: float) -> tuple[float, float]:
        a, b = near[0] + t * (near[1] - near[0]), far[0] + t * (far[1] - far[0])
        part, load = band.lands((a + b) / 2, v0 + t * (v1 - v0))[2], (b - a) * (v1 - v0)
        return load * (1 - part), load * part

    first, last = band.lands(0.0, v0), band.lands(0.0, v1)
    landing.on[band.near.bearer].follow(first[0], last[0], lambda t: parts(t)[0])
    landing.on[band.far.bearer].follow(first[1], last[1], lambda t: parts(t)[1])


def area_lever(
    tally: ShareTally, backspan: Backspan, start: float, stop: float, edges: Sequence[float]
) -> None:
    """Add c/L of each place in a slice of overhang, given c at the ends of its two edges."""
    a0, a1, b0, b1 = edges

    def moment(t: float) -> float:
        return abs((b0 + t * (b1 - b0)) ** 2 - (a0 + t * (a1 - a0)) ** 2) / 2 * (stop - start)

    add_lever(tally, backspan, start, stop, moment)


def add_lever(
    tally: ShareTally,
    backspan: Backspan,
    start: float,
    stop: float,
    moment: Callable[[float], float],
) -> None:
    """Add a load's moment about its bearer over the ribs' length, finely where they are short."""

    def follow(low: float, high: float) -> None:
        def excess(t: float) -> float:
            t = low + t * (high - low)
            return moment(t) * (high - low) / backspan.at(start + t * (stop - start))

        a, b = start + low * (stop - start), start + high * (stop - start)
        shorter, longer = sorted((backspan.at(a), backspan.at(b)))
        if longer > 3 * shorter and abs(b - a) > 0.01:
            follow(low, (low + high) / 2)
            follow((low + high) / 2, high)
        else:
            tally.follow(a, b, excess, excess=True)

    follow(0.0, 1.0)


def line_on_ribs(landing: LoadLanding, band: RibBand, a: Point, b: Point, load: float) -> None:
    ((u0, v0, u1, v1, _),) = boundaries([[a, b]], band.ux, band.uy)

    def part(t: float) -> float:
        return band.lands(u0 + t * (u1 - u0), v0 + t * (v1 - v0))[2]

    first, last, length = band.lands(u0, v0), band.lands(u1, v1), dist(a, b)
    near, far = landing.on[band.near.bearer], landing.on[band.far.bearer]
    near.follow(*landed(first[0], last[0], length), lambda t: load * (1 - part(t)))
    far.follow(*landed(first[1], last[1], length), lambda t: load * part(t))


def landed(start: float, stop: float, length: float) -> tuple[float, float]:
    """Where a line load lands. One that points almost straight at its bearer is a point load."""
    if abs(stop - start) <= min(TOUCH_M, length / 10):
        return (start + stop) / 2, (start + stop) / 2
    return start, stop
