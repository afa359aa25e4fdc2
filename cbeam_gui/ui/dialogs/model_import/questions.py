"""The import's queries, like ones together, and the answer to the one that is picked."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QCompleter,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ....engine.floor.verdict import listed_names
from ....engine.working.text import Notation, Text
from ....exchange.model.queries import ModelQuery, like_ones
from ....project import catalogue
from ...model import field_text, words
from ...views.forms.editors import ChoiceEditor
from ...widgets import theme
from ...widgets.basic import Label, LineEdit, column, em, hint, panel, row
from ...widgets.tables import Index
from .replies import LEFT_OPEN, TYPED, Reply, ReplyKind, key_of, objection, offered, reply_text

_STATUS, _TONE = Qt.ItemDataRole.AccessibleDescriptionRole, Qt.ItemDataRole.UserRole
_WRAPPED = Qt.TextFlag.TextWordWrap
_PAD = 4


class _QueryRows(QStyledItemDelegate):
    """A query in as many lines as it needs, over one line with its answer."""

    def __init__(self, tree: QTreeWidget) -> None:
        super().__init__(tree)
        self._tree = tree

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        tree, metrics = self._tree, option.fontMetrics
        width = tree.viewport().width() - tree.indentation() * (1 + index.parent().isValid())
        text = metrics.boundingRect(QRect(0, 0, width - 2 * _PAD, 0), _WRAPPED, index.data())
        return QSize(width, text.height() + metrics.height() + 2 * _PAD + 2)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        painter.save()
        picked = option.state & QStyle.StateFlag.State_Selected
        painter.fillRect(option.rect, option.palette.base())
        if picked:
            tint = option.palette.accent().color()
            tint.setAlpha(45)
            painter.fillRect(option.rect, tint)
        room = option.rect.adjusted(_PAD, _PAD, -_PAD, -_PAD)
        painter.setPen(option.palette.text().color())
        painter.drawText(room, _WRAPPED, index.data())
        painter.setPen(theme.colour(index.data(_TONE)))
        cut = Qt.TextElideMode.ElideRight
        status = option.fontMetrics.elidedText(index.data(_STATUS), cut, room.width())
        painter.drawText(room, Qt.AlignmentFlag.AlignBottom, status)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(option.palette.accent().color())
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
        painter.restore()


class _QueryTree(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setIndentation(em(self, 1.2))
        self.setItemDelegate(_QueryRows(self))
        self.setAccessibleName(words.plain(Text("Queries")))
        self.setStyleSheet("QTreeView { selection-background-color: transparent }")
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.scheduleDelayedItemsLayout()


class QueryAsker(QWidget):
    """The queries of one level. A row stands for all like ones, and unfolds to each of them.

    ``replies`` are the answers so far. ``picked`` gives the queries of the current row, and
    ``replied`` follows each change of an answer.
    """

    picked = Signal(object)
    replied = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.replies: dict[tuple[str | None, str], Reply] = {}
        self._queries: Sequence[ModelQuery] | None = None
        self._rows: dict[QTreeWidgetItem, tuple[ModelQuery, ...]] = {}
        self.tree, self.answer, self.value = (
            _QueryTree(),
            ChoiceEditor({}, self._choose),
            LineEdit(),
        )
        self.answer.setAccessibleName(words.plain(Text("Answer")))
        self._sections = QCompleter(list(catalogue.sections()), self)
        self._sections.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self._sections.setFilterMode(Qt.MatchFlag.MatchContains)
        self._sections.activated.connect(self._type)
        self._value_label, self._unit, self._reach = Label(), hint(wrap=False), hint()
        self._typed = panel(row(self._value_label, self.value, self._unit))
        choice = row(Label(Text("Answer")), self.answer)
        choice.setStretch(1, 1)
        self._foot = panel(column(choice, self._typed, self._reach, spacing=5))
        self._none = hint(Text("Nothing on this level is in doubt."))
        self._none.setAlignment(Qt.AlignmentFlag.AlignCenter)
        box = column(self.tree, self._none, self._foot, spacing=8)
        box.setContentsMargins(0, 4, 0, 0)
        box.setStretch(0, 1)
        self.setLayout(box)
        self.tree.currentItemChanged.connect(self._show_current)
        self.tree.itemClicked.connect(lambda: self.picked.emit(self.current))
        self.value.textEdited.connect(self._type)
        self.value.editingFinished.connect(self._work_out)

    @property
    def current(self) -> tuple[ModelQuery, ...]:
        """The queries of the current row."""
        item = self.tree.currentItem()
        return self._rows.get(item, ()) if item else ()

    def ask(
        self, queries: Sequence[ModelQuery] | None, replies: dict[tuple[str | None, str], Reply]
    ) -> None:
        """List some queries, or with None nothing, and keep the answers in ``replies``."""
        if queries == self._queries and replies is self.replies:
            return
        self._queries, self.replies, self._rows = queries, replies, {}
        self.tree.clear()
        for alike in like_ones(queries or ()):
            head = _worded(alike[0]) if len(alike) == 1 else alike[0].question
            top = QTreeWidgetItem(self.tree, [words.plain(head)])
            self._rows[top] = alike
            for query in alike if len(alike) > 1 else ():
                self._rows[QTreeWidgetItem(top, [words.plain(_worded(query))])] = (query,)
        self._mark(list(self._rows))
        self.tree.setVisible(queries != ())
        self._none.setVisible(queries == ())
        if first := self.tree.topLevelItem(0):
            self.tree.setCurrentItem(first)
        self._show_current()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter goes from a query to its answer, and from there to the next query."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.focusWidget() is self.tree:
            self.answer.setFocus()
        else:
            if (item := self.tree.currentItem()) and (below := self.tree.itemBelow(item)):
                self.tree.setCurrentItem(below)
            self.tree.setFocus()

    def _given(self, queries: Sequence[ModelQuery]) -> list[Reply]:
        return [self.replies.get(key_of(query), LEFT_OPEN) for query in queries]

    def _mark(self, items: Sequence[QTreeWidgetItem]) -> None:
        for item in items:
            queries = self._rows[item]
            status, tone = _status(self._given(queries))
            if len(queries) > 1 and (names := [each.member for each in queries if each.member]):
                listed = listed_names(list(dict.fromkeys(names)))
                status = Notation("{a} · {b}", a=status, b=listed)
            item.setData(0, _STATUS, f"{theme.MARKS[tone]} {words.plain(status)}")
            item.setData(0, _TONE, tone)

    def _show_current(self) -> None:
        queries = self.current
        self._foot.setVisible(bool(queries))
        if queries:
            self.answer.offer(offered(queries[0].kind))
            first, *others = set(self._given(queries))
            if others:
                self.answer.show_varied()
            else:
                self.answer.show_value(Reply(first.kind) if first.kind in TYPED else first)
            self._show_value(LEFT_OPEN if others else first)
            self._reach.say(
                Text("This answers all {n}. Unfold the row to answer each.", n=len(queries))
                if len(queries) > 1
                else Text("Nothing that it concerns passes while it is open.")
            )
        self.picked.emit(queries)

    def _show_value(self, reply: Reply) -> None:
        self._typed.setVisible(reply.kind in TYPED)
        if reply.kind in TYPED:
            label, unit = TYPED[reply.kind]
            self._value_label.say(label)
            self._unit.say(Notation("{unit}", unit=unit))
            self._unit.setVisible(bool(unit))
            self.value.setAccessibleName(words.plain(label))
            listing = self._sections if reply.kind is ReplyKind.SECTION else None
            self.value.setCompleter(listing)  # type: ignore[arg-type]
            self.value.setText(reply.value)

    def _choose(self, reply: Reply) -> None:
        given = set(self._given(self.current))
        if reply.kind not in TYPED or [each.kind for each in given] != [reply.kind]:
            self._show_value(reply)
            self._reply(reply)
        if reply.kind in TYPED:
            self.value.setFocus()

    def _work_out(self) -> None:
        text = field_text.worked_out(self.value.text())
        if self.value.completer() is None and text != self.value.text():
            self.value.setText(text)
            self._type(text)

    def _type(self, text: str) -> None:
        self._reply(Reply(self.answer.values[self.answer.currentIndex()].kind, text.strip()))

    def _reply(self, reply: Reply) -> None:
        self.replies.update(dict.fromkeys(map(key_of, self.current), reply))
        item = self.tree.currentItem()
        assert item
        family = (item, item.parent(), *map(item.child, range(item.childCount())))
        self._mark([each for each in family if each is not None])
        self.replied.emit()


def _worded(query: ModelQuery) -> Text:
    if query.member is None:
        return Notation("{query}", query=query.text)
    return Text("{name}: {cause}", name=query.member, cause=query.text)


def _status(given: list[Reply]) -> tuple[Text, str]:
    """What some queries' answers come to, and its tone."""
    if cause := next(filter(None, map(objection, dict.fromkeys(given))), None):
        return cause, "fail"
    if left := given.count(LEFT_OPEN):
        some = Text("Still open: {n} of {total}", n=left, total=len(given))
        return Text("Left open") if left == len(given) else some, "warning"
    return reply_text(given[0]) if len(set(given)) == 1 else Text("Each is answered"), "pass"
