"""The tried fixes of the beam in view, to preview and to apply."""

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, Signal
from PySide6.QtGui import (
    QCursor,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPalette,
)
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QFrame,
    QScrollArea,
    QSizePolicy,
    QWidget,
)
from shiboken6 import isValid

from ....engine.working.text import Notation, Text
from ...model import words
from ...model.live_fixes import FixOffer, LiveFixes
from ...widgets.basic import Label, column, hint, panel, row
from ...widgets.tables import gauge_of

Key = Qt.Key
_STEPS = {Key.Key_Up: -1, Key.Key_Down: 1}


class FixRow(QAbstractButton):
    """One fix: what changes, the new utilisation, what it adds, and what the site must provide.

    ``pointed`` fires when the pointer or the keyboard comes to it, and ``left`` when either goes.
    """

    pointed = Signal()
    left = Signal()

    def __init__(self, offer: FixOffer, reach: Text | None) -> None:
        super().__init__()
        self.offer, self.previewed = offer, False
        self._resting: QPoint | None = QCursor.pos()
        self.title = Label(offer.text, wrap=True, bold=True)
        ratio = Notation("{ratio}", ratio=str(gauge_of(offer.result)))
        self.ratio = Label(ratio, bold=True, tone="pass")
        adds = Notation("{a}. {b}", a=offer.adds, b=reach) if reach else offer.adds
        self.adds = hint(adds)
        site = Notation("⚠ {need}", need=offer.site) if offer.site else None
        self.site = Label(site, wrap=True, tone="warning")
        top = row(self.title, self.ratio, spacing=10)
        top.setStretch(0, 1)
        top.setAlignment(self.ratio, Qt.AlignmentFlag.AlignTop)
        box = column(top, self.adds, *[self.site] * bool(offer.site), spacing=0)
        box.setContentsMargins(10, 3, 8, 4)
        self.setLayout(box)
        small = self.font()
        small.setPointSizeF(0.92 * self.fontInfo().pointSizeF())
        for label in (self.adds, self.site):
            label.setFont(small)
        for label in (self.title, self.ratio, self.adds, self.site):
            label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName(f"{self.title.said()}, {self.ratio.said()}")
        self.setAccessibleDescription(f"{self.adds.said()} {self.site.said()}")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self.setMouseTracking(True)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """A row that appears under a pointer at rest has not been pointed at."""
        if event.globalPosition().toPoint() != self._resting:
            self._resting = None
            self.pointed.emit()
        super().mouseMoveEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A click that was meant for the row that stood here before only previews this one."""
        unseen, self._resting = event.globalPosition().toPoint() == self._resting, None
        self.pointed.emit() if unseen else super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The second click must not apply a fix that the first one brought up."""

    def leaveEvent(self, event: QEvent) -> None:
        self.left.emit()

    def hideEvent(self, event: QEvent) -> None:
        self.left.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.pointed.emit()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.left.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Key.Key_Return, Key.Key_Enter):
            self.click()
        elif event.key() == Key.Key_Space:
            super().keyPressEvent(event)
        else:
            event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        accent, rule = self.palette().accent().color(), self.palette().mid().color()
        rule.setAlpha(110)
        with QPainter(self) as painter:
            painter.fillRect(0, self.height() - 1, self.width(), 1, rule)
            if self.hasFocus():
                painter.setPen(accent)
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            if self.previewed:
                painter.fillRect(0, 0, 4, self.height(), accent)
                accent.setAlpha(60 if self.isDown() else 30)
                painter.fillRect(self.rect(), accent)


class FixList(QScrollArea):
    """The fixes, under what they all change in a floor, and over how the search stands.

    ``previewed`` is the fix to show in place of the beam's result; ``preview_changed`` says that
    it is another. ``done`` says that the list has no more use for the keyboard. A list that is
    ``of_floor`` stands among a floor's results, and so names the member that it is for.
    """

    preview_changed = Signal()
    done = Signal()

    def __init__(self, search: LiveFixes, *, of_floor: bool = False) -> None:
        super().__init__()
        self._search, self._of_floor = search, of_floor
        self._typed_in: QWidget | None = None
        self.previewed: FixOffer | None = None
        self.rows: list[FixRow] = []
        self._shared: Text | None = None
        self.reach, self.status = Label(wrap=True), hint()
        self.reach.hide()
        for line in (self.reach, self.status):
            line.setContentsMargins(10, 4, 8, 2)
        self._stack = column(spacing=0)
        self.setWidget(panel(column(self.reach, self._stack, self.status, None, spacing=0)))
        self.setWidgetResizable(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(words.plain(Text("Fixes")))
        search.advanced.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        """Show what the search has now, and nothing that it had before."""
        offers = self._search.offers if self._search.of_floor == self._of_floor else []
        if list(map(id, offers)) != (shown := [id(each.offer) for each in self.rows]):
            reaches = {each.reach for each in offers}
            shared = reaches.pop() if len(reaches) == 1 else None
            # Rows that stay are left alone, since the pointer or the keyboard may be on one.
            if list(map(id, offers[: len(shown)])) != shown or shared != self._shared:
                self._clear()
            self._shared = heading = shared
            if offers and self._of_floor:
                heading = Text("For {member}, which governs.", member=offers[0].result.beam.name)
                heading = Notation("{a} {b}", a=heading, b=shared) if shared else heading
            self.reach.say(heading)
            self.reach.setVisible(heading is not None)
            for offer in offers[len(self.rows) :]:
                self._add(FixRow(offer, None if shared else offer.reach))
        if not self._search.needed or self._search.paused:
            self.status.say(None)
        elif self._search.searching:
            self.status.say(Text("Trying fixes…"))
        elif self._search.broken:
            self.status.say(Text("The search met an unexpected error; the details are in the log."))
        elif offers:
            self.status.say(Text("Point at a fix to preview it. Click to apply it."))
        elif self._of_floor and (result := self._search.result):
            name = result.beam.name
            self.status.say(Text("No small change makes {member} pass.", member=name))
        else:
            self.status.say(Text("No small change makes this beam pass. Try Beam › Design."))

    def _clear(self) -> None:
        if any(each.hasFocus() for each in self.rows):
            self.done.emit()
        self._preview(None)
        gone, self.rows = self.rows, []
        for each in gone:
            self._stack.removeWidget(each)
            each.hide()
            each.deleteLater()

    def _add(self, made: FixRow) -> None:
        made.pointed.connect(self._point)
        made.left.connect(self._leave)
        made.clicked.connect(self._apply)
        self._stack.addWidget(made)
        QWidget.setTabOrder(self.rows[-1] if self.rows else self, made)
        self.rows.append(made)

    def _sending(self) -> FixOffer | None:
        return next((each.offer for each in self.rows if each is self.sender()), None)

    def _point(self) -> None:
        self._preview(self._sending())

    def _leave(self) -> None:
        if self._sending() is self.previewed:
            self._preview(None)

    def _apply(self) -> None:
        if offer := self._sending():
            self._search.apply(offer)

    def _preview(self, offer: FixOffer | None) -> None:
        if offer is self.previewed:
            return
        self.previewed = offer
        for each in self.rows:
            each.previewed = each.offer is offer
            each.update()
        if self._typed_in and isValid(self._typed_in):
            self._typed_in.removeEventFilter(self)
        focused = QApplication.focusWidget()
        self._typed_in = focused if offer and focused not in self.rows else None
        if self._typed_in:
            self._typed_in.installEventFilter(self)
        self.preview_changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A key elsewhere ends the preview first, so that no command can copy it."""
        if event.type() == QEvent.Type.ShortcutOverride and watched is self._typed_in:
            self._preview(None)
        return super().eventFilter(watched, event)

    def take_keyboard(self) -> None:
        """Put the keyboard on the first fix."""
        for first in self.rows[:1]:
            first.setFocus(Qt.FocusReason.TabFocusReason)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        at = next((n for n, each in enumerate(self.rows) if each.hasFocus()), None)
        if event.key() == Key.Key_Escape:
            self.done.emit()
        elif at is None or event.key() not in _STEPS:
            super().keyPressEvent(event)
        elif 0 <= (to := at + _STEPS[Key(event.key())]) < len(self.rows):
            self.rows[to].setFocus(Qt.FocusReason.TabFocusReason)
            self.ensureWidgetVisible(self.rows[to], 0, 0)
