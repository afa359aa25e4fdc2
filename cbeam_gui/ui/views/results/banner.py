"""The verdict, in words and in colour."""

from collections import Counter
from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ....engine.calculation.describe import design_line
from ....engine.calculation.result import Result, Verdict
from ....engine.floor.results import FloorResult
from ....engine.inputs.inheritance import Level
from ....engine.working.lines import NoteKind
from ....engine.working.numbers import ratio_text
from ....engine.working.text import Notation, Text
from ...model import faults, field_text, words
from ...model.advice import if_found
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...model.floor_summary import open_queries, standing
from ...widgets import theme
from ...widgets.basic import ElidedLabel, Label, button, column, row
from ..beam_model import summary
from ..forms.tabs import page_of
from .notes import warning_count
from .preview_frame import PREVIEW, paint_dashes
from .veil import CHECKING

_NOT_ALL = Text("Not every check could be made")


def _why_outside(result: Result) -> Text:
    reasons = tuple(note.text for note in result.notes if note.kind is NoteKind.OUTSIDE_SCOPE)
    return Notation("{reasons}", reasons=reasons)


def _tally(result: FloorResult, members: Iterable[int]) -> Text:
    """How many members have each verdict."""
    outcomes = (result.outcomes[n] for n in members)
    count = Counter(each.verdict for each in outcomes if isinstance(each, Result))
    parts = {
        Verdict.FAIL: Text("{n} fail", n=count[Verdict.FAIL]),
        Verdict.OUTSIDE_SCOPE: Text("{n} outside the scope", n=count[Verdict.OUTSIDE_SCOPE]),
        Verdict.PASS: Text("{n} pass", n=count[Verdict.PASS]),
    }
    return Text("Members: {n}", n=tuple(text for each, text in parts.items() if count[each]))


class VerdictBanner(QWidget):
    """The banner with the verdict and the governing check.

    ``followed`` fires when its button is pressed: to the wrong input, or to the notes.

    ``clicked`` fires for a click anywhere else on it. While the floor in view has open queries,
    a second button counts them, and fires ``queries_wanted``.
    """

    followed = Signal()
    clicked = Signal()
    queries_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._tone = "stale"
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.verdict = Label(bold=True)
        font = self.verdict.font()
        font.setPointSizeF(1.5 * self.fontInfo().pointSizeF())
        self.verdict.setFont(font)
        self.headline, self.detail = ElidedLabel(bold=True), ElidedLabel()
        self.link = button(Text("Notes"), self.followed.emit)
        self.queries = button(Text("Queries"), self.queries_wanted.emit)
        self.queries.setToolTip(words.paragraphs(Text("List the floor's open queries")))
        lines = column(None, self.headline, self.detail, None, spacing=0)
        box = row(self.verdict, lines, self.link, self.queries, spacing=14)
        box.setStretch(1, 1)
        box.setContentsMargins(14, 4, 8, 4)
        self.setLayout(box)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def refresh(self, controller: Controller) -> None:
        """Show the verdict of the beam in view, or of the floor, or else the first wrong input."""
        document = controller.document
        outcome, pick = document.outcome, document.pick
        count = open_queries(pick.floor) if pick else 0
        self.queries.setVisible(count > 0)
        if count:
            self.queries.setText(words.caption(Text("⚠ Queries: {n}", n=count)))
        marked = [problem for problem in document.problems if page_of(problem.path) is not None]
        if pick and not pick.result:
            name = Notation("{name}", name=pick.floor.name)
            self._say("stale", Notation("…"), CHECKING, name, None)
        elif controller.awaited:
            name = Notation("{name}", name=document.beam.name)
            self._say("stale", Notation("…"), Text("Checking…"), name, None)
        elif pick and pick.level is not Level.MEMBER and not pick.faults:
            self._show_floor(pick)
        elif isinstance(outcome, Result):
            self._show_result(controller.shown or outcome)
            if pick and pick.result and outcome.verdict is Verdict.PASS:
                self._doubt(pick.result)
        elif pick and pick.faults and not (marked and pick.level is Level.MEMBER):
            self._show_faults(pick)
        else:
            first = (marked if pick and marked else outcome.problems)[0]
            self._say(
                "stale",
                Text("NO RESULT"),
                field_text.field_name(first.path) if first.path else Text("Cannot be calculated"),
                first.cause,
                Text("Go to the input") if first.path else None,
            )

    def show_preview(self, fix: Text, result: Result, *, named: bool = False) -> None:
        """Show what a fix would give, in words and a colour that no verdict has.

        A member is ``named`` while its floor or group is picked, since the rest may still fail.
        """
        assert result.governing
        ratio = words.language().number(ratio_text(result.utilisation))
        check = result.governing.title
        detail = Text("Not applied. It would pass at {ratio}: {check}", ratio=ratio, check=check)
        if named:
            detail = Text(
                "Not applied. {member} would pass at {ratio}: {check}",
                member=result.beam.name,
                ratio=ratio,
                check=check,
            )
        self._say("preview", PREVIEW, fix, detail, None)

    def _doubt(self, floor: FloorResult) -> None:
        """A member's pass means little while the floor fails a check of its own."""
        if failed := tuple(each.title for each in floor.checks if not each.passed):
            text = Text(
                "⚠ The floor fails ({checks}), so this member's loads are in doubt.", checks=failed
            )
            self.detail.say(text)

    def _show_faults(self, pick: FloorPick) -> None:
        first, count = pick.faults[0].problem, len(pick.faults)
        headline = faults.place_name(pick.floor, first.path)
        if count > 1:
            headline = Text("{place} (the first of {n} faults)", place=headline, n=count)
        link = Text("Go to the fault") if first.path or pick.faults[0].at else None
        self._say("stale", Text("NO RESULT"), headline, first.cause, link)

    def _show_floor(self, pick: FloorPick) -> None:
        result, name = pick.result, pick.inputs.item(pick.holder).name
        found = standing(result, pick.members if pick.level is Level.GROUP else None)
        if not (result and found.verdict):
            headline = Notation("{name}", name=name)
            self._say("stale", Text("NO RESULT"), headline, Text("It has no members."), None)
            return
        tone = theme.VERDICT_TONES[found.verdict]
        verdict = Notation("{mark} {word}", mark=theme.MARKS[tone], word=found.verdict.label)
        if found.ratio is not None:
            ratio = words.language().number(ratio_text(found.ratio))
            verdict = Notation("{verdict} {ratio}", verdict=verdict, ratio=ratio)
        detail, link = _tally(result, pick.reach), None
        if found.check:
            cause, detail = found.check.title, found.check.advice or detail
            link = Text("Read why")
        elif pick.floor.queries:
            cause = Text("Open queries: {n}", n=open_queries(pick.floor))
        else:
            assert found.member is not None
            member = pick.floor.members[found.member].name
            check = summary(outcome := result.outcomes[found.member])
            if isinstance(outcome, Result) and outcome.verdict is Verdict.OUTSIDE_SCOPE:
                check = _NOT_ALL
                detail = Notation("{a}. {b}", a=detail, b=_why_outside(outcome))
            if pick.floor.members[found.member].queries:
                check = Text("Open queries: {n}", n=len(pick.floor.members[found.member].queries))
            cause = Text("{check}, in {member}", check=check, member=member)
            link = Text("Go to {member}", member=member)
        self._say(tone, verdict, Text("{name}: {cause}", name=name, cause=cause), detail, link)

    def _show_result(self, result: Result) -> None:
        tone, check = theme.VERDICT_TONES[result.verdict], result.governing
        verdict = Notation("{mark} {word}", mark=theme.MARKS[tone], word=result.verdict.label)
        count = warning_count(result)
        link = Text("⚠ Warnings: {n}", n=count) if count else None
        if result.verdict is Verdict.OUTSIDE_SCOPE or check is None:
            self._say(tone, verdict, _NOT_ALL, _why_outside(result), Text("Read why"))
            return
        ratio = words.language().number(ratio_text(result.utilisation))
        verdict = Notation("{verdict} {ratio}", verdict=verdict, ratio=ratio)
        headline = check.title
        if (failed := sum(not each.passed for each in result.checks)) > 1:
            headline = Text("{check} (the worst of {n} that fail)", check=headline, n=failed)
        self._say(tone, verdict, headline, if_found(check.advice) or design_line(result.beam), link)

    def _say(
        self, tone: str, verdict: Text, headline: Text, detail: Text, link: Text | None
    ) -> None:
        self.verdict.say(verdict, tone)
        self.headline.say(headline)
        self.detail.say(detail)
        self.link.setVisible(link is not None)
        if link:
            self.link.setText(words.caption(link))
        if tone != self._tone:
            self._tone = tone
            self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour(self._tone, 34))
            if self._tone == "preview":
                paint_dashes(painter, self)
            else:
                painter.fillRect(0, 0, 5, self.height(), theme.colour(self._tone))
