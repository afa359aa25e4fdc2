"""The colours of the drawings on screen, for a light and a dark theme."""

from functools import cache

from PySide6.QtGui import QColor, QPalette

from ...drawings.primitives import Ink

_LIGHT_AND_DARK = {
    Ink.TEXT: ("#1b1f24", "#e8eaed"),
    Ink.MUTED: ("#5d6670", "#a3abb5"),
    Ink.GRID: ("#dfe3e8", "#3a3f46"),
    Ink.PAPER: ("#ffffff", "#1e2126"),
    Ink.STEEL: ("#6b819a", "#8299b3"),
    Ink.CONCRETE: ("#e4e1da", "#46474a"),
    Ink.STUD: ("#2b3038", "#dfe3e8"),
    Ink.PROTECTION: ("#f3df96", "#75652c"),
    Ink.COMPRESSION: ("#a9c8ee", "#35608f"),
    Ink.TENSION: ("#fbd9bd", "#80502f"),
    Ink.LOAD: ("#6546a8", "#bba4f0"),
    Ink.DEMAND: ("#1a5fb4", "#7db4f7"),
    Ink.DEMAND_FILL: ("#dfebfa", "#25364c"),
    Ink.RESISTANCE: ("#1e7745", "#6fcf97"),
    Ink.ACCENT: ("#b85200", "#ffab5e"),
    Ink.PASS: ("#1e7745", "#6fcf97"),
    Ink.WARNING: ("#946200", "#f0c050"),
    Ink.FAIL: ("#c01c28", "#ff8078"),
}


def is_dark(palette: QPalette) -> bool:
    """Whether a palette is that of a dark theme."""
    return palette.color(QPalette.ColorRole.Base).lightness() < 128


@cache
def colour(ink: Ink, dark: bool) -> QColor:
    """The colour of an ink on screen."""
    return QColor(_LIGHT_AND_DARK[ink][dark])
