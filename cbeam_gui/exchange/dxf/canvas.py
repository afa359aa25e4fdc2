"""A DXF R2010 file in the making, with its layers. It is the only module that needs ezdxf."""

import io
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import Any

from ezdxf.enums import MTextEntityAlignment, TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.units import MM

from ...drawings.plan.extent import Extent
from ...engine.inputs.spec import Point
from .lettering import Caption, as_mtext, has_codes

_RED = 1
_STYLE = "CBEAM"
_PATTERNS = {"CENTER": (5.0, -0.8, 0.8, -0.8), "DASHED": (1.6, -0.8)}
"""Strokes and gaps, in text heights."""


class DrawingLayer(Enum):
    """A layer's colour number, its line weight in hundredths of a millimetre, and its line type."""

    GRID = (8, 13, "CENTER")
    SLAB = (8, 25, "Continuous")
    DECK = (150, 25, "Continuous")
    WALLS = (32, 35, "Continuous")
    BEAMS = (7, 50, "Continuous")
    COLUMNS = (7, 35, "Continuous")
    TEXT = (7, 18, "Continuous")


class DxfCanvas:
    """Draws in model space, for lettering of one ``height``. ``extent`` holds all that is drawn."""

    def __init__(self, height: float) -> None:
        self.height = height
        self._document = document = new("R2010", units=MM)
        self._space = document.modelspace()
        self._points: list[Point] = []
        document.header["$LWDISPLAY"] = 1
        document.styles.add(_STYLE, font="arial.ttf")
        for name, strokes in _PATTERNS.items():
            pattern = [height * each for each in (sum(map(abs, strokes)), *strokes)]
            document.linetypes.add(name, pattern)
        for layer in DrawingLayer:
            colour, weight, kind = layer.value
            document.layers.add(layer.name, color=colour, lineweight=weight, linetype=kind)

    @property
    def extent(self) -> Extent:
        return Extent.round(self._points)

    def line(
        self,
        layer: DrawingLayer,
        points: Sequence[Point],
        *,
        closed: bool = False,
        alert: bool = False,
        dashed: bool = False,
    ) -> None:
        """A line through some points."""
        self._points += points
        style = _attributes(layer, alert) | ({"linetype": "DASHED"} if dashed else {})
        if len(points) == 2:
            self._space.add_line(points[0], points[1], dxfattribs=style)
        else:
            self._space.add_lwpolyline(points, close=closed, dxfattribs=style)

    def block(self, layer: DrawingLayer, corners: Sequence[Point]) -> None:
        """A filled shape of four corners, with its outline."""
        a, b, c, d = corners
        self._space.add_solid((a, b, d, c), dxfattribs=_attributes(layer))
        self.line(layer, corners, closed=True)

    def circle(self, layer: DrawingLayer, at: Point, radius: float) -> None:
        self._points += Extent(*at, *at).grown(radius).corners
        style = _attributes(layer) | {"linetype": "Continuous"}
        self._space.add_circle(at, radius, dxfattribs=style)

    def write(self, captions: Iterable[Caption], layer: DrawingLayer = DrawingLayer.TEXT) -> None:
        """Text round its points."""
        for each in captions:
            self._points += each.corners
            self._text(each, layer, "MIDDLE_CENTER")

    def write_from(self, caption: Caption) -> None:
        """Level text that starts at its point."""
        left, _, right, _ = box = Extent.round(caption.corners)
        self._points += [(x + (right - left) / 2, y) for x, y in box.corners]
        self._text(caption, DrawingLayer.TEXT, "MIDDLE_LEFT")

    def _text(self, caption: Caption, layer: DrawingLayer, align: str) -> None:
        """Only an MTEXT can escape every code, but more programs read a TEXT."""
        words, at, height, angle, alert = caption
        style = _attributes(layer, alert) | {"style": _STYLE}
        if has_codes(words):
            style["char_height"] = height
            made = self._space.add_mtext(as_mtext(words), dxfattribs=style)
            made.set_location(at, angle, MTextEntityAlignment[align])
        else:
            text = self._space.add_text(words, height=height, rotation=angle, dxfattribs=style)
            text.set_placement(at, align=TextEntityAlignment[align])

    def finish(self) -> bytes:
        """The file, which opens with everything in view."""
        extent = self.extent.grown(4 * self.height)
        self._space.reset_extents((extent.left, extent.bottom, 0), (extent.right, extent.top, 0))
        self._document.set_modelspace_vport(max(extent.height, extent.width / 1.5), extent.centre)
        stream = io.StringIO()
        self._document.write(stream)
        return self._document.encode(stream.getvalue())


def _attributes(layer: DrawingLayer, alert: bool = False) -> dict[str, Any]:
    return {"layer": layer.name} | ({"color": _RED} if alert else {})
