"""The tabs that hold the fixes: beside a beam's checks, and among a floor's results."""

from PySide6.QtWidgets import QWidget

from ....engine.working.text import Text
from ...model import words
from ...widgets.basic import Tabs

_WORKING, _DIAGRAMS = 0, 1


class TabsWithFixes(Tabs):
    """Tabs whose last has the fixes.

    The fixes come to the front when a beam first needs them, and later give the place back. Tabs
    that are ``patient`` wait until some are found, and give up only their first tab for them.
    """

    def __init__(self, *, patient: bool = False) -> None:
        super().__init__()
        self._behind, self._fixes = 0, -1
        self._patient, self._announced = patient, False

    def add_fixes(self, fixes: QWidget) -> None:
        """Add the last tab, which is hidden until it is offered."""
        self._fixes = self.addTab(fixes, words.caption(Text("Fixes")))
        self._offer(self._fixes, False)

    @property
    def showing_fixes(self) -> bool:
        """Whether the fixes are in front."""
        return self.currentIndex() == self._fixes

    def offer_fixes(self, offered: bool, count: int = 0) -> None:
        """Show or hide the tab of the fixes."""
        if not offered:
            self.leave_fixes()
        new = offered and not self._announced and (count > 0 or not self._patient)
        self._announced = offered and (self._announced or new)
        self._offer(self._fixes, offered)
        title = words.caption(Text("Fixes (✔ {n})", n=count) if count else Text("Fixes"))
        if title != self.tabText(self._fixes):
            self.setTabText(self._fixes, title)
        if new and not (self._patient and self.currentIndex()):
            self.show_fixes()

    def show_fixes(self) -> None:
        """Bring the fixes to the front, if they are offered."""
        if self.isTabVisible(self._fixes) and not self.showing_fixes:
            self._behind = self.currentIndex()
            self.setCurrentIndex(self._fixes)

    def leave_fixes(self) -> None:
        """Turn back to the tab that the fixes hid."""
        if self.showing_fixes:
            self.setCurrentIndex(self._behind)

    def _offer(self, index: int, offered: bool) -> None:
        """A single tab has no bar."""
        if offered != self.isTabVisible(index):
            self.setTabVisible(index, offered)
            self.tabBar().setVisible(any(map(self.isTabVisible, range(1, self.count()))))


class DetailTabs(TabsWithFixes):
    """The tabs beside the checks: the working, a floor member's diagrams, and the fixes."""

    def __init__(self, working: QWidget, diagrams: QWidget, fixes: QWidget) -> None:
        super().__init__()
        self._working_chosen = False
        self.addTab(working, words.caption(Text("Working")))
        self.addTab(diagrams, words.caption(Text("Diagrams")))
        self._offer(_DIAGRAMS, False)
        self.add_fixes(fixes)
        self.tabBarClicked.connect(self._choose)

    def _choose(self, index: int) -> None:
        if index in (_WORKING, _DIAGRAMS) and self.isTabVisible(_DIAGRAMS):
            self._working_chosen = index == _WORKING

    def offer_diagrams(self, offered: bool) -> None:
        """Show or hide the tab of the diagrams."""
        if not offered:
            self._behind = _WORKING
            if self.currentIndex() == _DIAGRAMS:
                self.setCurrentIndex(_WORKING)
        self._offer(_DIAGRAMS, offered)

    def show_check(self, *, drawn: bool) -> None:
        """Turn to a check's figure, if it is ``drawn`` here and the user has not chosen Working."""
        figure = drawn and self.isTabVisible(_DIAGRAMS) and not self._working_chosen
        self.setCurrentIndex(_DIAGRAMS if figure else _WORKING)
