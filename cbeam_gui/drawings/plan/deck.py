"""Each panel's deck span, the rows of props under it, and the panels that lack them."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...engine.inputs.spec import Point
from ...engine.plan.records import Panel
from ...engine.working.text import Notation, Text
from ..labels import LabelPosition
from ..legend import REMARK, Entry, Pen
from ..primitives import Ink, Shape
from ..sketch import DOTTED
from .extent import between, chords, edges, inside, middle, segments
from .picture import PlanPicture
from .sketch import PlanSketch

_LEAST_LABELLED = 2.6
"""A panel that spans less has no label, in font sizes."""
_MOST_LABELLED = 400
_INSET_M = 1e-3


def shade_unpropped_panels(sketch: PlanSketch) -> None:
    """Shade the panels that need props, or more of them."""
    panels, short = sketch.picture.panels, sorted(sketch.picture.short_of_props)
    sketch.add(
        Shape([sketch.projection.region(panels[n].region) for n in short], None, Ink.CONCRETE)
    )


def draw_props(sketch: PlanSketch) -> None:
    """Add the rows of props under the deck."""
    if rows := sketch.picture.deck_props:
        lines = [line for panel in sketch.picture.panels for line in prop_lines(panel, rows)]
        sketch.lines(segments(lines), Ink.WARNING, 1.3, DOTTED)


def prop_lines(panel: Panel, rows: int) -> Iterator[tuple[Point, Point]]:
    """The lines that cut every rib of a panel into equal spans."""
    ux, uy = math.cos(angle := math.radians(panel.deck_angle_deg)), math.sin(angle)
    rings = [panel.region.outline, *panel.region.holes]
    sides, levels = edges(rings), sorted({y * ux - x * uy for ring in rings for x, y in ring})
    for low, high in pairwise(levels):
        if high - low > 4 * _INSET_M:
            first, last = (chords(sides, (ux, uy), v) for v in (low + _INSET_M, high - _INSET_M))
            for one, other in zip(first, last, strict=False):
                for share in (row / (rows + 1) for row in range(1, rows + 1)):
                    yield between(*one, share), between(*other, share)


def _spans(picture: PlanPicture) -> set[float]:
    return {round(each.deck_span_m, 2) for each in picture.panels}


def label_spans(sketch: PlanSketch) -> None:
    """Write each panel's longest rib in it, where there is room and the key does not say it."""
    picture, projection, em = sketch.picture, sketch.projection, sketch.em
    places, alike = [], len(_spans(picture)) == 1
    for n, panel in enumerate(picture.panels):
        wanted = not alike or n in picture.short_of_props
        if wanted and panel.deck_span_m * projection.scale >= _LEAST_LABELLED * em:
            ring = panel.region.outline
            centre = middle(ring) if len(ring) < 6 else inside(ring)
            if projection.shows(projection(centre)):
                places.append((n, panel, centre))
    for n, panel, centre in places if len(places) <= _MOST_LABELLED else ():
        mark, span = "⚠" * (n in picture.short_of_props), panel.deck_span_m
        wordings = [Notation("{mark}{span:.2f} m", mark=mark, span=span)]
        wordings.append(Notation("{mark}{span:.2f}", mark=mark, span=span))
        ends = [between(*each, 0.5) for each in pairwise([*panel.region.outline[:5], centre])]
        others = [between(centre, end, share) for share in (0.4, 0.7) for end in ends]
        spots = [LabelPosition(*projection(centre), 0.5, down) for down in (1.5, -0.5, 0.5)]
        spots += [LabelPosition(*projection(each), 0.5, 0.5) for each in others]
        sketch.write(wordings, spots, Ink.WARNING if mark else Ink.ACCENT, over_lines=False)


def props_key(picture: PlanPicture) -> list[Entry]:
    """The key to the rows of props, and to the panels that lack them."""
    entries: list[Entry] = []
    if picture.deck_props and picture.panels:
        entries.append((Text("props under the deck"), Pen(Ink.WARNING, DOTTED, 1.3)))
    if picture.short_of_props:
        more = picture.deck_props
        text = Text("⚠ the deck needs more props") if more else Text("⚠ the deck needs props")
        entries.append((text, Pen(Ink.MUTED, fill=Ink.CONCRETE)))
    return entries


def spans_key(picture: PlanPicture) -> list[Entry]:
    """The range of the panels' longest ribs."""
    if not (spans := _spans(picture)):
        return []
    if len(spans) == 1:
        return [(Text("every panel spans {span:.2f} m", span=min(spans)), REMARK)]
    return [(Text("panels span {a:.2f} to {b:.2f} m", a=min(spans), b=max(spans)), REMARK)]
