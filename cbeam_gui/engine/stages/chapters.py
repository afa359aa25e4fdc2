"""The chapters of the working, in the order of the sheet."""

import math

from ..geometry.layout import BeamGeometry, Segment
from ..geometry.titles import support_title
from ..working.text import Text
from ..working.work import Chapter

MATERIALS = Chapter(10, Text("Materials and section"))
LOADS = Chapter(20, Text("Loads"))
CONSTRUCTION = Chapter(30, Text("Construction stage"))
COMPOSITE_SECTION = Chapter(40, Text("Composite section"))
ANALYSIS = Chapter(50, Text("Analysis"))
STUDS = Chapter(60, Text("Studs"))
ULTIMATE = Chapter(70, Text("Ultimate limit state"))
WEB = Chapter(75, Text("The web at bearings and notches"))
OPENINGS = Chapter(80, Text("Web openings"))
SERVICE = Chapter(90, Text("Service"))
VIBRATION = Chapter(100, Text("Floor vibration"))
FIRE = Chapter(150, Text("Fire"))
SLAB = Chapter(105, Text("Deck and slab"))

BARE_STEEL = Chapter(CONSTRUCTION.rank, Text("Bare steel"))
SHEAR = Chapter(ULTIMATE.rank, Text("Shear"))
BEFORE_DEFLECTIONS = SERVICE.at(-math.inf)


def of_span(layout: BeamGeometry, span: Segment) -> Chapter:
    """A span's checks at the ultimate limit state, which stand between its supports'."""
    return ULTIMATE.at((span.start + span.end) / 2, None if layout.simple else span.name)


def of_support(layout: BeamGeometry, index: int) -> Chapter:
    """The checks of a hogging support."""
    return ULTIMATE.at(layout.supports[index], support_title(index))
