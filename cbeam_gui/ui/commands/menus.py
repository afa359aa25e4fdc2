"""The menus and the toolbar, made from the table of commands."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar, QToolButton, QWidget

from ...engine.working.text import Notation, Text
from ..model import words
from ..widgets import theme
from .groups import Commands
from .table import BEAM_MENU, MENUS, TOOLBAR, Command, Menu

_ROLES = {"quit": QAction.MenuRole.QuitRole, "about": QAction.MenuRole.AboutRole}
"""What macOS moves to the program's own menu. Left to guess, it would take Options too."""


class Menus:
    """The menu bar and the toolbar of a main window.

    ``actions`` has each command's QAction by its id. ``before`` is called ahead of every command.
    """

    def __init__(self, window: QMainWindow, groups: Commands, before: Callable[[], None]) -> None:
        self._window, self._groups, self._before = window, groups, before
        self.commands: dict[str, Command] = {}
        self.actions: dict[str, QAction] = {}
        for menu in MENUS:
            self._fill(window.menuBar().addMenu(words.plain(menu.title)), menu)
        window.addToolBar(self._toolbar())

    def _fill(self, made: QMenu, menu: Menu) -> None:
        if menu.listed:
            made.aboutToShow.connect(partial(self._list, made, menu))
        for item in menu.items:
            if item is None:
                made.addSeparator()
            elif isinstance(item, Menu):
                submenu = made.addMenu(words.plain(item.title))
                submenu.menuAction().setMenuRole(QAction.MenuRole.NoRole)
                self._fill(submenu, item)
            else:
                action = self._action(item)
                # The system's menu bar would act on the keys wherever the focus is.
                keyless = item.on_beams and self._window.menuBar().isNativeMenuBar()
                made.addAction(self._without_keys(item.id) if keyless else action)

    def _list(self, made: QMenu, menu: Menu) -> None:
        made.clear()
        for command in menu.listed(self._groups) if menu.listed else ():
            made.addAction(words.caption(command.label), partial(self._run, command))
        if made.isEmpty():
            made.addAction(words.caption(Text("none"))).setEnabled(False)

    def _action(self, command: Command) -> QAction:
        action = QAction(words.plain(command.label), self._window)
        action.setShortcuts([QKeySequence(keys) for keys in command.keys.split()])
        action.setMenuRole(_ROLES.get(command.id, QAction.MenuRole.NoRole))
        action.setCheckable(command.checked is not None)
        if command.on_beams:
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        if command.keys:
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setToolTip(words.plain(Notation("{a} ({b})", a=action.toolTip(), b=keys)))
        if command.short:
            action.setIconText(words.caption(command.short))
        action.triggered.connect(lambda: self._run(command))
        self.commands[command.id], self.actions[command.id] = command, action
        return action

    def give_beam_menu(self, table: QWidget, keyless: str = "") -> None:
        """Give a table of beams its context menu, in which one command may lose its keys."""
        for key in BEAM_MENU.split():
            table.addAction(self._without_keys(key) if key == keyless else self.actions[key])

    def _without_keys(self, key: str) -> QAction:
        """A command for the menu of a view in which its keys do something else."""
        own = self.actions[key]
        action = QAction(own.icon(), own.text(), self._window, enabled=own.isEnabled())
        action.setMenuRole(own.menuRole())
        action.triggered.connect(own.trigger)
        own.changed.connect(lambda: action.setEnabled(own.isEnabled()))
        own.changed.connect(lambda: action.setIcon(own.icon()))
        return action

    def _run(self, command: Command) -> None:
        self._before()
        command.run(self._groups)
        self.refresh()

    def _toolbar(self) -> QToolBar:
        bar = QToolBar(words.plain(Text("Toolbar")), movable=False, iconSize=QSize(18, 18))
        bar.toggleViewAction().setVisible(False)
        for key in TOOLBAR.split():
            if key == "|":
                bar.addSeparator()
                continue
            bar.addAction(self.actions[key])
            tool = bar.widgetForAction(self.actions[key])
            if self.commands[key].short and isinstance(tool, QToolButton):
                tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        return bar

    def paint_icons(self) -> None:
        """Give the actions their icons, in the present theme."""
        for key, command in self.commands.items():
            if command.icon:
                self.actions[key].setIcon(theme.icon(command.icon))

    def refresh(self) -> None:
        """Enable, tick and name each action for the present state of the job."""
        groups, document = self._groups, self._groups.controller.document
        for key, command in self.commands.items():
            self.actions[key].setEnabled(bool(command.enabled(groups)))
            if command.checked:
                self.actions[key].setChecked(bool(command.checked(groups)))
        for key in ("plan", "tables"):
            self.actions[key].setVisible(bool(document.project.floors))
        for key, steps in (("undo", document.done), ("redo", document.undone)):
            label = self.commands[key].label
            if steps:
                label = Text("{command}: {step}", command=label, step=steps[-1].label)
            self.actions[key].setText(words.plain(label))
