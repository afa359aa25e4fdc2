"""Notches and stiff bearings on the steel as it is seen from the side."""

from ..engine.diagrams.bearings import BearingView, NotchView
from ..engine.geometry.layout import Layout
from ..engine.inputs import Notch
from .labels import Rect
from .legend import Pen
from .primitives import Ink, Point
from .sketch import Scale, Sketch

BEARING = Pen(Ink.TEXT, fill=Ink.ACCENT)
_NARROWEST = 1.6
"""In points. A bearing with next to no length still shows."""


def steel_ends(
    layout: Layout, bearings: list[BearingView], notches: list[NotchView]
) -> tuple[float, float]:
    """Where the steel starts and stops: short of a notch's reaction, or beyond a bearing."""
    beyond = {0.0: 0.0, layout.length: 0.0}
    for place, _, _ in bearings:
        if place.end is not None:
            beyond[place.x] = place.length / 2 + place.end
    for each in notches:
        beyond[each.x] = -min(each.notch.gap_mm, layout.length / 4)
    return -beyond[0.0], layout.length + beyond[layout.length]


def notched_outline(steel: Rect, notches: list[Notch], along: float, down: float) -> list[Point]:
    """The outline of the steel. ``along`` and ``down`` are the points to a millimetre."""

    def end(name: str, edge: float, inward: int) -> list[Point]:
        notch = next((each for each in notches if each.end == name), None)
        if notch is None:
            return [(edge, steel.top), (edge, steel.bottom)]
        root = edge + inward * min(along * notch.length_mm, steel.width / 2)
        top = min(steel.top + down * notch.top_mm, steel.bottom)
        foot = max(steel.bottom - down * notch.bottom_mm, top)
        upper = [(root, steel.top), (root, top)] if notch.top_mm else []
        lower = [(root, foot), (root, steel.bottom)] if notch.bottom_mm else []
        return [*upper, (edge, top), (edge, foot), *lower]

    return [*end("left", steel.left, 1), *reversed(end("right", steel.right, -1))]


def cut_notches(
    sketch: Sketch, steel: Rect, notches: list[Notch], along: float, down: float
) -> None:
    """Take the notches out of steel that has been drawn whole."""
    for notch in notches:
        length = min(along * notch.length_mm, steel.width / 2)
        left = notch.end == "left"
        edge, root = (
            (steel.left, steel.left + length) if left else (steel.right, steel.right - length)
        )
        clear = edge + (-0.6 if left else 0.6)
        for face, cut, inward in (
            (steel.top, notch.top_mm, 1),
            (steel.bottom, notch.bottom_mm, -1),
        ):
            if not cut:
                continue
            level = face + inward * min(down * cut, steel.height)
            outer = face + (0.3 if inward > 0 else 0.6)
            sketch.areas([Rect(clear, outer, root, level).corners], Ink.PAPER, None)
            sketch.lines([[(edge, level), (root, level), (root, face)]])


def bearing_block(view: BearingView, x: Scale, steel: Rect, thickness: float) -> Rect:
    """The stiff length under the bottom flange or on the top one, centred on its force."""
    half = max(x.factor * view.place.length, _NARROWEST) / 2
    top = steel.top - thickness if view.place.support is None else steel.bottom
    return Rect(x(view.x) - half, top, x(view.x) + half, top + thickness)


def draw_blocks(sketch: Sketch, blocks: list[Rect]) -> None:
    """Draw stiff bearings, as far as the frame holds them."""
    box = sketch.box
    kept = [b._replace(left=max(b.left, box.left), right=min(b.right, box.right)) for b in blocks]
    sketch.areas([each.corners for each in kept], Ink.ACCENT)
