"""The plan's tool bar, and the strip that holds the tool's settings and typed coordinates."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QResizeEvent
from PySide6.QtWidgets import QMenu, QToolBar, QToolButton, QWidget

from ....drawings.plan.colouring import SCHEMES
from ....drawings.plan.layers import Layer, PlanStyle
from ....engine.inputs import DeckArea, FloorLoad
from ....engine.inputs.spec import fields
from ....engine.working.text import Notation, Text
from ...model import field_text, words
from ...widgets import theme
from ...widgets.basic import ComboBox, Label, LineEdit, em, panel, row
from .drawing import SPACING
from .gesture import ToolSettings
from .tools import TOOL_GROUPS

_LAYERS = {
    Layer.LABELS: Text("Beam labels"),
    Layer.NAMES: Text("Names of columns, walls and voids"),
    Layer.GRID: Text("Grid"),
    Layer.DECK: Text("Deck direction"),
    Layer.LOADS: Text("Loads"),
}


class PlanToolBar(QWidget):
    """The tools, and how the plan is shown. ``commands`` has each action by its id."""

    chosen = Signal(str)
    restyled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.commands: dict[str, QAction] = {}
        self._icons: dict[str, str] = {}
        size = QSize(em(self, 1.4), em(self, 1.4))
        bar, tools = QToolBar(iconSize=size), QActionGroup(self)
        if inner := bar.layout():
            inner.setSpacing(0)
            inner.setContentsMargins(1, 1, 1, 1)
        for n, group in enumerate(TOOL_GROUPS):
            if n:
                bar.addSeparator()
            for tool in group:
                action = tools.addAction(self._command(tool.id, tool.title, tool.key, tool.icon))
                action.setCheckable(True)
                bar.addAction(action)
        bar.addAction(self._command("delete", Text("Delete"), "Del", "delete"))
        for each in self.commands.values():
            bar.widgetForAction(each).setFixedSize(size + QSize(4, 6))
        fit = QToolButton(autoRaise=True)
        fit.setIconSize(size)
        fit.setDefaultAction(self._command("fit", Text("Fit to the window"), "Home", "plan_fit"))
        self.colour_by = self._menu_button(Text("Colour the beams by"), size)
        schemes = QActionGroup(self)
        self.schemes = {each: self._tick(self.colour_by, each.title) for each in SCHEMES}
        for scheme, action in self.schemes.items():
            action.setChecked(scheme is SCHEMES[0])
            schemes.addAction(action)
        self._shown = self._menu_button(Text("What the plan shows"), size)
        self.layers = {layer: self._tick(self._shown, title) for layer, title in _LAYERS.items()}
        self._shown.menu().addSeparator()
        self.snap = self._tick(self._shown, Text("Snap"))
        box = row(bar, fit, self._shown, self.colour_by, spacing=1)
        box.setStretch(0, 1)
        self.setLayout(box)
        self.restyled.connect(self._dress)
        self._dress()

    @property
    def plan_style(self) -> PlanStyle:
        """The layers and the colouring that are ticked."""
        layers = frozenset(layer for layer, tick in self.layers.items() if tick.isChecked())
        return PlanStyle(layers, next(e for e, tick in self.schemes.items() if tick.isChecked()))

    def _command(self, name: str, title: Text, key: str, icon: str) -> QAction:
        action = QAction(words.caption(title), self)
        action.setToolTip(words.plain(Notation("{a} ({b})", a=title, b=key)))
        action.triggered.connect(lambda: self.chosen.emit(name))
        self.commands[name], self._icons[name] = action, icon
        return action

    def _menu_button(self, tip: Text, size: QSize) -> QToolButton:
        made = QToolButton(autoRaise=True)
        made.setIconSize(size)
        made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        made.setMenu(QMenu(made))
        made.setToolTip(words.plain(tip))
        made.setAccessibleName(words.plain(tip))
        return made

    def _tick(self, button: QToolButton, title: Text) -> QAction:
        action = button.menu().addAction(words.caption(title))
        action.setCheckable(True)
        action.setChecked(True)
        action.triggered.connect(self.restyled)
        return action

    def _dress(self) -> None:
        for name, icon in self._icons.items():
            self.commands[name].setIcon(theme.icon(icon))
        self._shown.setIcon(theme.icon("plan_layers"))
        self.colour_by.setIcon(theme.icon("plan_colour"))
        self.colour_by.setText(words.caption(self.plan_style.scheme.title) + " ")

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The colouring's name gives way before any tool does."""
        style = Qt.ToolButtonStyle
        roomy = self.width() > em(self, 50)
        self.colour_by.setToolButtonStyle(
            style.ToolButtonTextBesideIcon if roomy else style.ToolButtonIconOnly
        )

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._dress()
        super().changeEvent(event)


class SettingsStrip(QWidget):
    """The fields of the tool in use, which write into its settings, and the line for a point."""

    edited = Signal()
    done = Signal()

    def __init__(self, parent: QWidget, settings: ToolSettings) -> None:
        super().__init__(parent)
        self.setAutoFillBackground(True)
        self._settings = settings
        self.editors: dict[str, LineEdit | ComboBox] = {}
        self._groups: dict[str, QWidget] = {}
        load = fields(FloorLoad)
        self._number("spacing_m", SPACING.spec.label, "m")
        self._number("deck_angle_deg", fields(DeckArea)["deck_angle_deg"].spec.label, "°")
        self.editors["deck_angle_deg"].setPlaceholderText(words.plain(Text("across")))
        for key in ("kn_m2", "kn_m", "kn"):
            self._number(key, Text("Load"), load[key].spec.unit)
        self._choice("action", load["action"].spec.label, load["action"].spec.choices)
        ways = {"x_m": Text("At x, along y"), "y_m": Text("At y, along x")}
        self._choice("grid_axis", Text("Grid line"), ways)
        shapes = {"round": Text("Round"), "rectangular": Text("Rectangular")}
        self._choice("duct_shape", Text("Shape of the duct"), shapes)
        self.editors["duct_shape"].setMinimumWidth(self.editors["duct_shape"].sizeHint().width())
        self._number("duct_width_mm", Text("Width"), "×", 3.2, labelled=False)
        self._number("duct_depth_mm", Text("Depth"), "mm", 3.2, labelled=False)
        self._number("duct_level_mm", Text("Level"), "", 4.2)
        self.editors["duct_level_mm"].setPlaceholderText(words.plain(Text("middle")))
        level = Text("From the top of the steel down to the duct's centre, in mm")
        self.editors["duct_level_mm"].setToolTip(words.paragraphs(level))
        self._shown: tuple[str, ...] = ()
        self.point = LineEdit()
        self.point.setPlaceholderText(words.plain(Text("x; y or @dx; dy")))
        self.point.setAccessibleName(words.plain(Text("Coordinates in metres")))
        self.point.setMaximumWidth(em(self, 12))
        self.setLayout(
            row(*self._groups.values(), None, self.point, Label(Notation("m")), margin=3)
        )

    def show_settings(self, names: tuple[str, ...]) -> None:
        """Show only these fields."""
        self._shown, circle = names, self._settings.duct_shape == "round"
        for name, group in self._groups.items():
            group.setVisible(name in names and not (circle and name == "duct_width_mm"))

    def _number(
        self, name: str, label: Text, unit: str, ems: float = 4.5, *, labelled: bool = True
    ) -> None:
        line = LineEdit(getattr(self._settings, name))
        line.setFixedWidth(em(self, ems))
        line.setAccessibleName(words.plain(label))
        line.textChanged.connect(partial(self._set, name))
        line.editingFinished.connect(lambda: line.setText(field_text.worked_out(line.text())))
        line.returnPressed.connect(self.done)
        self.editors[name] = line
        before = [Label(label)] if labelled else []
        after = [Label(Notation("{unit}", unit=unit))] if unit else []
        line.setToolTip("" if labelled else words.plain(label))
        self._groups[name] = panel(row(*before, line, *after))

    def _choice(self, name: str, label: Text, choices: Mapping[Any, Text]) -> None:
        combo, values = ComboBox(), list(choices)
        combo.setSizeAdjustPolicy(ComboBox.SizeAdjustPolicy.AdjustToContents)
        combo.addItems([words.plain(each) for each in choices.values()])
        combo.setAccessibleName(words.plain(label))
        combo.setCurrentIndex(values.index(getattr(self._settings, name)))
        combo.currentIndexChanged.connect(lambda index: self._set(name, values[index]))
        combo.activated.connect(self.done)
        self.editors[name] = self._groups[name] = combo

    def turn_grid_line(self) -> None:
        """Choose the other way for a new grid line."""
        combo = self.editors["grid_axis"]
        if isinstance(combo, ComboBox):
            combo.setCurrentIndex(1 - combo.currentIndex())

    def _set(self, name: str, value: object) -> None:
        setattr(self._settings, name, value)
        self.show_settings(self._shown)
        self.edited.emit()
