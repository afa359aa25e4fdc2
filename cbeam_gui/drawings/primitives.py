"""One description of a drawing, painted on screen and on paper.

Coordinates are points from the top left of the frame, with y downward.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from ..engine.working.text import ENGLISH, Language

Point = tuple[float, float]


class Ink(Enum):
    """What a mark means. Each painter has its own colours for these."""

    TEXT = auto()
    MUTED = auto()
    GRID = auto()
    PAPER = auto()
    STEEL = auto()
    CONCRETE = auto()
    STUD = auto()
    PROTECTION = auto()
    COMPRESSION = auto()
    TENSION = auto()
    LOAD = auto()
    DEMAND = auto()
    DEMAND_FILL = auto()
    RESISTANCE = auto()
    ACCENT = auto()
    PASS = auto()
    WARNING = auto()
    FAIL = auto()


class Font(NamedTuple):
    """The size and style of lettering."""

    size: float
    bold: bool = False
    italic: bool = False


class Shape(NamedTuple):
    """Polylines in one style; polygons when filled. ``dash`` is in points.

    ``clip`` is the left, top, right and bottom of all that shows. Only a zoomed chart has one.
    """

    paths: Sequence[Sequence[Point]]
    stroke: Ink | None = Ink.TEXT
    fill: Ink | None = None
    width: float = 0.8
    dash: tuple[float, ...] = ()
    clip: tuple[float, float, float, float] | None = None


class Glyphs(NamedTuple):
    """Plain text that starts at x, on the baseline y, turned anticlockwise by ``angle``."""

    x: float
    y: float
    text: str
    font: Font
    ink: Ink = Ink.TEXT
    angle: float = 0.0


def shifted(marks: Iterable[Shape | Glyphs], dx: float, dy: float) -> list[Shape | Glyphs]:
    """Marks in another place."""
    return [
        Glyphs(each.x + dx, each.y + dy, each.text, each.font, each.ink, each.angle)
        if isinstance(each, Glyphs)
        else each._replace(paths=[[(x + dx, y + dy) for x, y in path] for path in each.paths])
        for each in marks
    ]


@dataclass(frozen=True)
class Frame:
    """The room for a drawing. ``measure`` gives the width of text in the painter's fonts.

    ``along`` is the part of a chart's x axis that is in view, in shares of the whole.
    """

    width: float
    height: float
    measure: Callable[[str, Font], float]
    language: Language = ENGLISH
    font_size: float = 8.0
    along: tuple[float, float] = (0.0, 1.0)

    @property
    def zoomed(self) -> bool:
        """Whether a chart shows only a part of its x axis."""
        return self.along != (0.0, 1.0)


class WebFace(NamedTuple):
    """Where a drawing shows the steel from the side, so that its openings can be held.

    ``origin`` is the x of the beam's left end. ``along`` and ``down`` are points to a millimetre.
    The drawing above ``stale_above`` is hidden while an opening is held.
    """

    left: float
    top: float
    right: float
    bottom: float
    origin: float
    along: float
    down: float
    stale_above: float = 0.0

    def at(self, x: float, z: float) -> Point:
        """The point at a distance along the beam, and a depth from the top of the steel."""
        return self.origin + self.along * x, self.top + self.down * z


@dataclass
class Drawing:
    """A finished drawing: its size, and its marks in painting order.

    ``place_at`` turns a frame's x into a place along the beam, in millimetres. ``place`` is the one
    that is marked, and ``stops`` are those that the arrow keys step through, in order. Each of
    ``read_outs`` gives the marks to add while the cursor is at a point.
    """

    width: float
    height: float
    marks: list[Shape | Glyphs] = field(default_factory=list)
    place_at: Callable[[float], float] | None = None
    place: float | None = None
    stops: Sequence[float] = ()
    read_outs: Sequence[Callable[[Point], list[Shape | Glyphs]]] = field(default=(), compare=False)
    faces: Sequence[WebFace] = ()
