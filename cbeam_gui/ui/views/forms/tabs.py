"""The input tabs. Only the one in view is built and kept up to date."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QFrame, QLayout, QScrollArea, QWidget

from ....engine.inputs.spec import Path
from ...model import words
from ...model.controller import Controller
from ...widgets.basic import Tabs, column, em, panel
from .floor_inputs import NameEditor
from .form import EntryForm
from .pages import PAGES


@lru_cache(maxsize=256)
def page_of(path: Path) -> int | None:
    """The first tab that holds an input, or a part of a group."""
    for index, page in enumerate(PAGES):
        owned = (own for entry in page.entries for own in entry.paths)
        if path and any(path[: len(own)] == own[: len(path)] for own in owned):
            return index
    return None


class InputTabs(Tabs):
    """The tabs of inputs of the beam in view."""

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self._rows: tuple[int, ...] = ()
        self._forms: list[EntryForm] = []
        self._areas: list[QScrollArea] = []
        self.tabBar().setExpanding(True)
        for page in PAGES:
            form, area = EntryForm(controller, page.entries), QScrollArea()
            area.setWidgetResizable(True)
            area.setFrameShape(QFrame.Shape.NoFrame)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            area.setWidget(panel(column(form, None, margin=8)))
            self._forms.append(form)
            self._areas.append(area)
            self.addTab(area, words.caption(page.title))
        self._hold_tabs()
        self.currentChanged.connect(self.refresh)
        controller.changed.connect(self.refresh)
        controller.selection_changed.connect(self._follow_selection)
        self.refresh()

    def _follow_selection(self) -> None:
        if self._controller.editing != self._rows:
            self.refresh()

    def refresh(self) -> None:
        """Update the tab in view, and mark each tab that has a wrong input."""
        self._rows = self._controller.editing
        problems = self._controller.document.problems
        self._forms[self.currentIndex()].refresh(self._controller.beam, problems)
        wrong = {page_of(problem.path) for problem in problems}
        for index, page in enumerate(PAGES):
            title = "✘" * (index in wrong) + words.caption(page.title)
            if title != self.tabText(index):
                self.setTabText(index, title)
                self._hold_tabs()

    def _hold_tabs(self) -> None:
        """No tab hides behind scroll arrows, whatever its language and its mark."""
        self.setMinimumWidth(max(em(self, 29), self.tabBar().sizeHint().width()))

    def go_to_page(self, index: int) -> None:
        """Show a tab, with the keyboard in its first field."""
        self.setCurrentIndex(index)
        if first := next(_stops(self._forms[index].box), None):
            first.setFocus(Qt.FocusReason.TabFocusReason)

    def close_name(self) -> None:
        """Take in a name that is being typed for a floor, a group or a member."""
        editor = self.focusWidget()
        if editor and isinstance(block := editor.parent(), NameEditor):
            block.enter()

    def reveal(self, path: Path) -> QWidget | None:
        """Show an input and give it the keyboard; None where it does not apply to this beam."""
        index = page_of(path)
        if index is None:
            return None
        self.setCurrentIndex(index)
        if found := self._forms[index].reveal(path):
            found.setFocus(Qt.FocusReason.TabFocusReason)
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)  # places what opened
            self._areas[index].ensureWidgetVisible(found)
        return found

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Blocks are built in any order, so the Tab key's order is set as it is pressed."""
        stops = [self.tabBar(), *_stops(self._forms[self.currentIndex()].box)]
        for first, second in pairwise(stops):
            QWidget.setTabOrder(first, second)
        return super().focusNextPrevChild(forward)


def _stops(layout: QLayout) -> Iterator[QWidget]:
    """The widgets that take the keyboard, in reading order."""
    for item in filter(None, map(layout.itemAt, range(layout.count()))):
        widget = item.widget()
        if widget and widget.isHidden():
            continue
        if widget and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
            yield widget
        elif inner := (widget or item).layout():
            yield from _stops(inner)
