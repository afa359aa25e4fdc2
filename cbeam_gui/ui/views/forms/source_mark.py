"""The mark beside an input of a floor, which says who gives it and takes it back."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QToolButton

from ....engine.floor.verdict import listed_names
from ....engine.inputs.inheritance import BAYS, Level
from ....engine.inputs.shared import Key
from ....engine.working.text import Notation, Text
from ....project.member_edits import Holder, InputHolders
from ...model import words
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...widgets.basic import em

_WORDS = {Level.FLOOR: Text("floor"), Level.GROUP: Text("group"), Level.MEMBER: Text("member")}


def _who(inputs: InputHolders, holder: Holder) -> Text:
    name = inputs.item(holder).name
    if holder.level is Level.GROUP:
        return Text("group “{name}”", name=name)
    return Text("the floor") if holder.level is Level.FLOOR else Text("member {name}", name=name)


class SourceMark(QToolButton):
    """A word that says where a value comes from: the plan, the floor, the group or the member.

    With ↩ it is a button that goes back to the inherited value. On a floor or a group, ≠ counts
    those under it that have their own, and makes them follow.
    """

    def __init__(self, controller: Controller, key: Key) -> None:
        super().__init__()
        self._controller, self._key = controller, key
        self._givers: list[Holder] = []
        self._said: object = None
        self.setAutoRaise(True)
        font = self.font()
        font.setPointSizeF(0.88 * self.fontInfo().pointSizeF())
        self.setFont(font)
        widest = max(self.fontMetrics().horizontalAdvance(words.plain(w)) for w in _WORDS.values())
        self.setFixedSize(widest + em(self, 1.6), self.fontMetrics().height() + 6)
        self.clicked.connect(self._go_back)

    def refresh(self, pick: FloorPick) -> None:
        """Say who gives the input to what is picked."""
        inputs, key = pick.inputs, self._key
        sources = pick.sources(key)
        source, to = sources[0], inputs.destination(pick.holder, key)
        word = _WORDS[source.level]
        lines = [Text("The value comes from {who}.", who=_who(inputs, source))]
        if any(each.level is not source.level for each in sources):
            word, lines = Text("varies"), [Text("The members have it from different places.")]
        elif key in pick.left_to_plan:
            word, lines = Text("plan"), [Text("The plan gives it, unless you do.")]
        if to.level is not pick.level:
            lines.append(Text("An edit here changes {who}.", who=_who(inputs, to)))
        self._givers = pick.revertible(key)
        if self._givers:
            word = Notation("{word} ↩", word=word)
            above = inputs.chain(self._givers[0])[-2:-1]
            giver = inputs.source(above[0], key) if above else None
            planned = key in BAYS and not (giver and inputs.gives(giver, key))
            back = _who(inputs, giver) if giver and not planned else Text("the plan")
            lines.append(Text("Click to go back to the value of {who}.", who=back))
        elif pick.level is not Level.MEMBER and (others := inputs.overriding(pick.holder, key)):
            word = Notation("≠ {n}", n=len(others))
            self._givers = [each for each in others if inputs.can_inherit(each, key)]
            names = listed_names([inputs.item(each).name for each in others])
            lines = [
                Text(
                    "These have their own value, which an edit here leaves: {names}.", names=names
                ),
            ]
            lines += [Text("Click to make them follow this one.")] if self._givers else []
        elif pick.level is Level.FLOOR and key not in pick.left_to_plan:
            word, lines = Notation(""), []
        self._say(word, lines)

    def _say(self, word: Text, lines: list[Text]) -> None:
        if (word, lines) != self._said:
            self._said = (word, lines)
            self.setText(words.caption(word))
            self.setToolTip(words.paragraphs(*lines))
            self.setAccessibleName(" ".join(map(words.plain, lines)))
            policy = Qt.FocusPolicy.TabFocus if self._givers else Qt.FocusPolicy.NoFocus
            self.setFocusPolicy(policy)
            shape = Qt.CursorShape
            self.setCursor(shape.PointingHandCursor if self._givers else shape.ArrowCursor)

    def _go_back(self) -> None:
        if givers := self._givers:
            self._controller.change_floor(
                Text("Go back to the inherited value"),
                lambda floor: InputHolders(floor).reverted(givers, self._key),
            )

    def paintEvent(self, event: QPaintEvent) -> None:
        role = QPalette.ColorRole.Link if self._givers else QPalette.ColorRole.PlaceholderText
        with QPainter(self) as painter:
            painter.setPen(self.palette().color(role))
            if self._givers and (self.underMouse() or self.hasFocus()):
                painter.drawRoundedRect(self.rect().adjusted(0, 0, -1, -1), 3, 3)
            flags = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(self.rect().adjusted(2, 0, 0, 0), flags, self.text())
