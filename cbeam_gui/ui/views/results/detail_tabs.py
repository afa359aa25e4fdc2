"""The tabs beside the checks: the working, a floor member's diagrams, and the fixes."""

from PySide6.QtWidgets import QWidget

from ....engine.working.text import Text
from ...model import words
from ...widgets.basic import Tabs

_DIAGRAMS, _FIXES = 1, 2


class DetailTabs(Tabs):
    """The tabs beside the checks. With the working alone, they have no bar.

    The fixes come to the front when a beam first needs them, and later give the place back.
    """

    def __init__(self, working: QWidget, diagrams: QWidget, fixes: QWidget) -> None:
        super().__init__()
        self._behind = 0
        self.addTab(working, words.caption(Text("Working")))
        self.addTab(diagrams, words.caption(Text("Diagrams")))
        self.addTab(fixes, words.caption(Text("Fixes")))
        self._offer(_DIAGRAMS, False)
        self._offer(_FIXES, False)

    @property
    def showing_fixes(self) -> bool:
        """Whether the fixes are in front."""
        return self.currentIndex() == _FIXES

    def offer_diagrams(self, offered: bool) -> None:
        """Show or hide the tab of the diagrams."""
        if not offered:
            self._behind = 0
            if self.currentIndex() == _DIAGRAMS:
                self.setCurrentIndex(0)
        self._offer(_DIAGRAMS, offered)

    def offer_fixes(self, offered: bool, count: int = 0) -> None:
        """Show or hide the tab of the fixes."""
        if not offered:
            self.leave_fixes()
        new = offered and not self.isTabVisible(_FIXES)
        self._offer(_FIXES, offered)
        title = words.caption(Text("Fixes (✔ {n})", n=count) if count else Text("Fixes"))
        if title != self.tabText(_FIXES):
            self.setTabText(_FIXES, title)
        if new:
            self.show_fixes()

    def show_fixes(self) -> None:
        """Bring the fixes to the front, if they are offered."""
        if self.isTabVisible(_FIXES) and not self.showing_fixes:
            self._behind = self.currentIndex()
            self.setCurrentIndex(_FIXES)

    def leave_fixes(self) -> None:
        """Turn back to the tab that the fixes hid."""
        if self.showing_fixes:
            self.setCurrentIndex(self._behind)

    def _offer(self, index: int, offered: bool) -> None:
        if offered != self.isTabVisible(index):
            self.setTabVisible(index, offered)
            self.tabBar().setVisible(self.isTabVisible(_DIAGRAMS) or self.isTabVisible(_FIXES))
