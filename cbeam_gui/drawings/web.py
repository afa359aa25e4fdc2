"""The steel from the side, with its openings marked by how hard they work."""

import math
from collections.abc import Iterator

from ..engine import diagrams
from ..engine.calculation.result import Result
from ..engine.diagrams.bearings import bearing_views, notch_views
from ..engine.diagrams.opening_outline import flats_of, outline_of
from ..engine.geometry.openings import PlacedOpening
from ..engine.working.numbers import ratio_text
from ..engine.working.text import Notation, Text
from .bearing_marks import steel_ends
from .labels import Annotation, LabelPosition, Rect
from .primitives import Ink, Point, WebFace
from .sketch import DASHED, DOTTED, Scale, Sketch

_NEAR_THE_LIMIT = 0.9


def ink_of(utilisation: float | None) -> Ink:
    """The ink of a utilisation; None stands for what was not checked."""
    if utilisation is None:
        return Ink.MUTED
    if utilisation > 1:
        return Ink.FAIL
    return Ink.WARNING if utilisation > _NEAR_THE_LIMIT else Ink.PASS


def ratio_label(sketch: Sketch, utilisation: float) -> Text:
    """A utilisation as it is written on a drawing."""
    ratio = sketch.frame.language.number(ratio_text(utilisation))
    return Notation("{mark}{ratio}", mark="✘" * (utilisation > 1), ratio=ratio)


def size_text(sketch: Sketch, opening: PlacedOpening) -> Text:
    """The size of an opening: its diameter, or its length and depth."""
    if opening.circular:
        return Notation("Ø{d}", d=sketch.number(opening.depth))
    length, depth = sketch.number(opening.length), sketch.number(opening.depth)
    if opening.round:
        return Notation("{l} × Ø{h}", l=length, h=depth)
    return Notation("{l} × {h}", l=length, h=depth)


def rated_openings(result: Result) -> Iterator[tuple[PlacedOpening, float | None]]:
    """Each opening with its utilisation, or with None if it was not checked."""
    web = diagrams.web_view(result)
    for index, opening in enumerate(result.layout.openings):
        yield opening, web.openings[index] if web else None


def steel_extent(result: Result) -> tuple[float, float]:
    """Where the steel starts and stops. At a plain end support, it may be set back."""
    layout = result.layout
    start, end = steel_ends(layout, bearing_views(result), notch_views(result))
    back = min(layout.setback or 0.0, layout.length / 4)
    if start == 0 == layout.supports[0]:
        start = back
    if end == layout.length == layout.supports[-1]:
        end -= back
    return start, end


def draw_web(
    sketch: Sketch, result: Result, x: Scale, box: Rect, bold: PlacedOpening | None = None
) -> None:
    """Draw the steel that lies in the box. What fails is crossed out as well as red.

    The tees of the ``bold`` opening are shaded.
    """
    steel, web = result.layout.steel, diagrams.web_view(result)
    z = Scale.between(0, steel.h, box.top, box.bottom)
    sketch.areas([box.corners], Ink.GRID, Ink.MUTED)
    inner = box._replace(top=z(steel.t_t), bottom=z(steel.h - steel.t_b))
    failed = [
        inner._replace(left=max(x(start), box.left), right=min(x(end), box.right))
        for start, end, utilisation in (web.posts if web else ())
        if utilisation > 1 and x(end) > box.left and x(start) < box.right
    ]
    sketch.areas([post.corners for post in failed], Ink.TENSION, None)
    sketch.lines([line for post in failed for line in _cross(post)], Ink.FAIL, 0.9)
    flanges = [box._replace(bottom=inner.top), box._replace(top=inner.bottom)]
    if bold:
        left, right = max(x(bold.start), box.left), min(x(bold.end), box.right)
        tees = inner._replace(left=left, right=right)
        sketch.areas([tees._replace(bottom=z(bold.centre)).corners], Ink.COMPRESSION, None)
        sketch.areas([tees._replace(top=z(bold.centre)).corners], Ink.TENSION, None)
    sketch.areas([flange.corners for flange in flanges], Ink.STEEL)
    _draw_plates(sketch, result, x, z, box)
    sketch.faces.append(WebFace(*box, *x, z.factor))
    for opening, utilisation in rated_openings(result):
        if x(opening.end) <= box.left or x(opening.start) >= box.right:
            continue
        outline = [
            (min(max(x(along), box.left), box.right), z(down))
            for along, down in outline_of(opening)
        ]
        ink = ink_of(utilisation)
        sketch.areas([outline], Ink.PAPER, None)
        sketch.lines([[*outline, outline[0]]], ink, 2.2 if opening is bold else 1.2)
        if ink is Ink.FAIL and box.left <= x(opening.start) and x(opening.end) <= box.right:
            dx, dz = 0.33 * opening.length, 0.33 * opening.depth
            middle = Rect(
                x(opening.x - dx), z(opening.centre - dz), x(opening.x + dx), z(opening.centre + dz)
            )
            sketch.lines(_cross(middle), ink, 0.9)


def note_utilisations(sketch: Sketch, result: Result, x: Scale, top: float) -> None:
    """Write the utilisations of the openings and the failing posts, the worst first."""
    web = diagrams.web_view(result)
    if web is None:
        return
    rated = [
        (opening.x, ratio)
        for opening, ratio in zip(result.layout.openings, web.openings, strict=True)
        if ratio
    ]
    rated += [((start + end) / 2, ratio) for start, end, ratio in web.posts if ratio > 1]
    within = Rect(x(0) + 0.5 * sketch.em, 0, x(result.layout.length) - 0.5 * sketch.em, math.inf)
    for at, ratio in sorted(rated, key=lambda each: -each[1]):
        spot = LabelPosition(x(at), top, 0.5, 0)
        sketch.label(
            Annotation(ratio_label(sketch, ratio), [spot], ink_of(ratio), sketch.small, within)
        )


def _draw_plates(sketch: Sketch, result: Result, x: Scale, z: Scale, box: Rect) -> None:
    """What is welded on: a cellular beam's seam, the plates in filled cells, and stiffeners."""

    def inside(along: float) -> float:
        return min(max(x(along), box.left), box.right)

    if (weld := result.layout.steel.weld) is not None:
        sketch.lines([[(box.left, z(weld)), (box.right, z(weld))]], Ink.MUTED, 0.7, DASHED)
    for cell in result.layout.filled_cells:
        if inside(cell.start) < inside(cell.end):
            plate = [(inside(along), z(down)) for along, down in outline_of(cell)]
            sketch.areas([plate], Ink.CONCRETE, None)
            sketch.lines([[*plate, plate[0]]], Ink.TEXT, 0.7, DOTTED)
    flats = [
        Rect(inside(start), z(top), inside(end), z(foot))
        for opening in result.layout.openings
        for start, top, end, foot in flats_of(opening)
    ]
    sketch.areas([flat.corners for flat in flats if flat.width], Ink.TEXT)


def _cross(box: Rect) -> list[list[Point]]:
    a, b, c, d = box.corners
    return [[a, c], [b, d]]
