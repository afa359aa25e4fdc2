"""Light and dark palettes, and icons that follow them."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

from ...drawings.primitives import Ink
from ...engine.calculation.result import Verdict
from ...folders import RESOURCES
from . import inks

Role = QPalette.ColorRole

# Each is (light, dark).
_ROLES = {
    Role.Window: ("#f3f4f6", "#2f333a"),
    Role.WindowText: ("#1b1f24", "#e6e8eb"),
    Role.Base: ("#ffffff", "#1b1d21"),
    Role.AlternateBase: ("#f6f7f9", "#22252a"),
    Role.Text: ("#1b1f24", "#e6e8eb"),
    Role.Button: ("#f3f4f6", "#3a3f47"),
    Role.ButtonText: ("#1b1f24", "#e6e8eb"),
    Role.Highlight: ("#1f63b8", "#7db4f5"),
    Role.HighlightedText: ("#ffffff", "#10151c"),
    Role.Accent: ("#1f63b8", "#7db4f5"),
    Role.Link: ("#1f63b8", "#7db4f5"),
    Role.PlaceholderText: ("#69717c", "#979ea8"),
    Role.ToolTipBase: ("#ffffff", "#3a3f47"),
    Role.ToolTipText: ("#1b1f24", "#e6e8eb"),
    Role.Mid: ("#c9cdd3", "#565c66"),
}
_SELECTED_ROW = ("#cfe2fb", "#2d4668")
_TONES = {
    "pass": Ink.PASS,
    "fail": Ink.FAIL,
    "warning": Ink.WARNING,
    "stale": Ink.MUTED,
    "busy": Ink.MUTED,
    "preview": Ink.DEMAND,
    "text": Ink.TEXT,
}
VERDICT_TONES = {Verdict.PASS: "pass", Verdict.FAIL: "fail", Verdict.OUTSIDE_SCOPE: "warning"}
MARKS = {"pass": "✔", "fail": "✘", "warning": "⚠", "stale": "?", "busy": "…"}


def apply(choice: str) -> None:
    """Take the ``light`` or ``dark`` palette, or with ``system`` the one that suits the desktop."""
    desktop = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = choice == "dark" or (choice == "system" and desktop)
    palette = QPalette(QColor(_ROLES[Role.Button][dark]), QColor(_ROLES[Role.Window][dark]))
    for role, colours in _ROLES.items():
        palette.setColor(role, QColor(colours[dark]))
    for role in (Role.WindowText, Role.Text, Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#8a9099"))
    QApplication.setPalette(palette)
    # A selected row is only tinted, so that its bar and its mark still read.
    palette.setColor(Role.Highlight, QColor(_SELECTED_ROW[dark]))
    palette.setColor(Role.HighlightedText, QColor(_ROLES[Role.Text][dark]))
    QApplication.setPalette(palette, "QTableView")  # type: ignore[arg-type]


def is_dark() -> bool:
    """Whether the dark theme is in use."""
    return inks.is_dark(QApplication.palette())


def colour(tone: str, alpha: int = 255) -> QColor:
    """The colour of a tone, such as ``pass`` or ``fail``, in the present theme."""
    found = QColor(inks.colour(_TONES[tone], is_dark()))
    found.setAlpha(alpha)
    return found


def icon(name: str, tone: str = "text") -> QIcon:
    """One of the program's icons, in the colour of a tone."""
    return _icon(name, colour(tone).name())


@cache
def _icon(name: str, ink: str) -> QIcon:
    drawing = (RESOURCES / "icons" / f"{name}.svg").read_text("utf-8")
    picture = QPixmap()
    picture.loadFromData(drawing.replace("currentColor", ink).encode())
    return QIcon(picture)
