"""The plan of the floor in view, with its tools."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QPalette
from PySide6.QtWidgets import QMenu, QWidget

from ....engine.inputs.problems import InputError
from ....engine.inputs.spec import Path
from ....engine.plan.records import Fault
from ....engine.working.text import Notation, Text
from ...model.controller import Controller
from ...widgets import theme
from ...widgets.basic import ElidedLabel, column, em, hint, row
from ...widgets.canvas import menu_entry
from .bars import PlanToolBar, SettingsStrip
from .board import PlanBoard
from .editor import PlanEditor
from .finding import LAYERS
from .gesture import Gesture, Pointer, ToolSettings
from .menu import PlanMenu
from .moving import MovingHandle
from .readouts import place_words
from .selecting import Handle, handle_at, items_at
from .tools import GRID, MOVE, SELECT, TOOLS, PlanTool

Key = Qt.Key
_COMMAND_KEYS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.MetaModifier


class PlanPane(QWidget):
    """The plan of the floor in view, with its tools. It follows the controller by itself.

    ``items_picked`` gives the paths of the items, from the floor, after each pick on the plan.
    """

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller, self._settings = controller, ToolSettings()
        self._shown: tuple[object, ...] = ()
        self._members: tuple[int, ...] = ()
        self._notice: tuple[Text, str] | None = None
        self.editor = editor = PlanEditor(controller)
        self.items_picked = editor.items_picked
        self.tool = SELECT
        self.bar = PlanToolBar()
        self.view = view = PlanBoard(editor, self._settings)
        self.strip = SettingsStrip(view, self._settings)
        self.hint, self.place = ElidedLabel(), hint(wrap=False)
        self.place.setMinimumWidth(1)
        foot = row(self.hint, self.place, spacing=8)
        foot.setContentsMargins(5, 1, 5, 1)
        foot.setStretch(0, 1)
        box = column(self.bar, view, foot, spacing=0)
        box.setStretch(1, 1)
        self.setLayout(box)
        self.setFocusProxy(view)
        for watched in (view, view.viewport(), self.strip.point):
            watched.installEventFilter(self)
        self.bar.chosen.connect(self.run)
        self.bar.restyled.connect(self._restyle)
        self.strip.edited.connect(view.track)
        self.strip.done.connect(view.setFocus)
        view.acted.connect(self._show_state)
        view.menu_wanted.connect(self._show_menu)
        editor.items_picked.connect(self._show_picked)
        editor.refused.connect(lambda cause: self._tell(Notation("✘ {cause}", cause=cause), "fail"))
        editor.remarked.connect(lambda news: self._tell(news, "text"))
        controller.changed.connect(self.refresh)
        controller.fault_shown.connect(self.show_fault)
        self.refresh()

    def refresh(self) -> None:
        """Show the floor, its result and its picked members as they now are."""
        document, view = self._controller.document, self.view
        floor, was = document.floor, view.picture
        self.editor.follow()
        view.show_floor(floor, document.floor_result if floor else None)
        self.bar.setEnabled(floor is not None)
        members, self._members = self._members, self.editor.members
        if self._shown != (shown := (document, document.floor_index, floor and floor.name)):
            self._shown = shown
            self.choose(SELECT)
            view.fit()
        elif floor and was and was.floor is not floor:
            view.let_go()
            view.gesture.floor_changed()
        elif floor and len(self._members) == 1 and members != self._members and not view.hasFocus():
            member = floor.members[self._members[0]]
            view.reveal([member.start_m, member.end_m])
        view.track()

    def pick_items(self, paths: Iterable[Path]) -> None:
        """Pick items by their paths from the floor, and bring them into view."""
        if picture := self.view.picture:
            self.editor.pick(paths := list(paths))
            self.view.reveal([at for each in paths for at in picture.points_of(each)])

    def show_fault(self, fault: Fault) -> None:
        """Bring the place of a fault into view."""
        if picture := self.view.picture:
            self.view.reveal(
                [
                    at
                    for each, at in picture.fault_places()
                    if each.problem.path == fault.problem.path and each.at == fault.at
                ]
            )

    def run(self, command: str) -> None:
        """Choose a tool, or delete or fit, by its id on the tool bar."""
        self._notice = None
        if command == "delete":
            self.editor.delete()
        elif command == "fit":
            self.view.fit()
        else:
            self.choose(next(each for each in TOOLS if each.id == command))
        self.view.setFocus()

    def choose(self, tool: PlanTool, gesture: Gesture | None = None) -> None:
        """Take up a tool, and show the layer that it draws on."""
        self.tool, self._notice = tool, None
        self.view.let_go()
        self.view.gesture = gesture or tool.start(self.editor, self._settings)
        self.bar.commands[tool.id].setChecked(True)
        if tool.adds and not (tick := self.bar.layers[LAYERS[tool.adds]]).isChecked():
            tick.trigger()
        self.strip.show_settings(tool.settings)
        self._end_typing()
        self.view.track()

    def menu_for(self, pointer: Pointer | None) -> QMenu:
        """The menu of the picked items, after picking what is under the pointer if it was not."""
        editor = self.editor
        here = items_at(editor, pointer) if pointer else []
        if pointer and not handle_at(editor, pointer) and set(here).isdisjoint(editor.picked):
            editor.pick(here[:1])
        menu = PlanMenu(self, editor, pointer, self._grasp)
        for name in ("move", "copy", "delete") if editor.picked else ("fit",):
            menu.addAction(self.bar.commands[name])
        if not editor.picked:
            menu_entry(menu, Text("Copy as image"), "", self.view.copy_image)
        return menu

    def _show_menu(self, pointer: Pointer | None, at: QPoint) -> None:
        if self.tool is not SELECT:
            self._escape()
            return
        menu = self.menu_for(pointer)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(at)

    def _grasp(self, handle: Handle) -> None:
        self.choose(MOVE, MovingHandle(self.editor, self._settings, handle))

    def _restyle(self) -> None:
        style = self.bar.plan_style
        self.editor.layers, self.editor.snapping = style.layers, self.bar.snap.isChecked()
        self.view.set_style(style)
        self.view.track()

    def _tell(self, text: Text, tone: str) -> None:
        self._notice = text, tone
        self._show_state()

    def _show_picked(self) -> None:
        self.view.redraw()
        self._show_state()

    def _show_state(self) -> None:
        view, gesture = self.view, self.view.gesture
        if gesture.finished:
            self.choose(SELECT)
            return
        text, tone = self._notice or (gesture.hint if view.picture else Notation(""), "stale")
        self.hint.say(text)
        palette = self.hint.palette()
        if palette.windowText().color() != (ink := theme.colour(tone)):
            palette.setColor(QPalette.ColorRole.WindowText, ink)
            self.hint.setPalette(palette)
        snap, pointer = gesture.ghost.snap, view.pointer
        at = None if self._notice else pointer and (snap.at if snap else pointer.at)
        roomy = self.width() > em(self, 48)
        self.place.say(place_words(view.picture, at, roomy) if view.picture and at else None)
        self.bar.commands["delete"].setEnabled(bool(self.editor.picked))

    def _place_strip(self) -> None:
        height = max(self.strip.sizeHint().height(), round(self.view.foot))
        self.strip.setGeometry(0, self.view.height() - height, self.view.width(), height)

    def _end_typing(self) -> None:
        if self.strip.point.hasFocus():
            self.view.setFocus()
        self.strip.point.clear()
        self.strip.setVisible(self.tool is not SELECT)
        self._place_strip()

    def _escape(self) -> None:
        """Drop the edit in the making; failing that the tool; and then the pick."""
        self.view.let_go()
        if not self.view.gesture.cancel():
            self.editor.pick(()) if self.tool is SELECT else self.choose(SELECT)
        self.view.track()

    def _take_typed(self) -> None:
        try:
            if self.view.gesture.type(self.strip.point.text()):
                self._end_typing()
        except InputError as error:
            self.editor.refuse(Text("Coordinates"), error)
        self.view.track()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Resize:
            self._place_strip()
        elif kind == QEvent.Type.MouseButtonPress:
            self._notice = None
            self._end_typing()
        elif kind == QEvent.Type.KeyPress and isinstance(event, QKeyEvent) and self.view.picture:
            self._notice = None
            return self._typing_key(event) if watched is self.strip.point else self._key(event)
        return False

    def _typing_key(self, event: QKeyEvent) -> bool:
        entered = event.key() in (Key.Key_Return, Key.Key_Enter)
        if entered and self.strip.point.text().strip():
            self._take_typed()
        elif entered or event.key() == Key.Key_Escape:
            self._end_typing()
        else:
            return False
        return True

    def _key(self, event: QKeyEvent) -> bool:
        key, text, gesture = event.key(), event.text(), self.view.gesture
        if event.matches(QKeySequence.StandardKey.SelectAll):
            self.editor.pick(("members", n) for n in range(len(self.editor.floor.members)))
        elif event.modifiers() & _COMMAND_KEYS and text != "@":  # AltGr may come as Ctrl+Alt
            return False
        elif key == Key.Key_Escape:
            self._escape()
        elif key in (Key.Key_Return, Key.Key_Enter):
            if not event.isAutoRepeat():
                gesture.finish()
        elif key == Key.Key_Delete or (key == Key.Key_Backspace and self.tool is SELECT):
            self.editor.delete()
        elif key == Key.Key_Backspace:
            gesture.step_back()
        elif text and text in "0123456789@.(" + "-" * (self.tool is not SELECT):
            self.strip.show()
            self.strip.point.setFocus()
            self.strip.point.insert(text)
        elif tool := next((each for each in TOOLS if each.key == text.upper()), None):
            self.strip.turn_grid_line() if tool is self.tool is GRID else self.choose(tool)
        else:
            return False
        self.view.track()
        return True
