"""The pages of the Design dialog. Each runs one kind of search and offers what it finds."""

import math
from collections.abc import Iterator, Sequence
from functools import partial, reduce
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QWidget

from ....drawings.trade_off import MEASURES, Scatter, trade_off
from ....engine.calculation.describe import section_name
from ....engine.inputs import Beam, Project, Section
from ....engine.inputs.spec import put
from ....engine.sizing.blame import blamed
from ....engine.sizing.choices import Catalogue, props_line, sections_for, stiffeners_line
from ....engine.sizing.comparison import HEADINGS, LEGEND, TITLES, compare
from ....engine.sizing.enquiry import Enquiry
from ....engine.sizing.fire import open_thickness
from ....engine.sizing.groups import MadeAlike, made_alike, with_designs
from ....engine.sizing.job import floor_sizer
from ....engine.sizing.reasons import reason
from ....engine.sizing.search import ANY, DesignKind, Proposal, Search
from ....engine.sizing.setting import BeamInJob
from ....engine.sizing.shortfalls import best_kind, shortfalls
from ....engine.sizing.slab import unmended_slab
from ....engine.sizing.sweep import NoDesign
from ....engine.working.progress import Progress
from ....engine.working.text import Notation, Text
from ...model import words
from ...model.view import View
from ...views.forms.editors import ChoiceEditor
from ...widgets.basic import Label, column, hint, row
from ...widgets.canvas import Canvas
from ...widgets.tables import Index, TableView, gauge_of
from .explaining import about_group
from .rows import Cell, RowsModel
from .running import Finding

_REACH = 20
"""How near to a point a click must be, in pixels."""
_DESIGNS_LEGEND = Text(
    "The best is first. A passing design is left out if one of these is as good "
    "in mass, depth, cost, carbon and studs. Lengths are in mm."
)


class SearchInputs(NamedTuple):
    """What a search starts from: the job with the dialog's limits, and what is in view.

    ``picked`` are members of the floor in view.
    """

    project: Project
    view: View
    picked: tuple[int, ...]
    catalogue: Catalogue

    @property
    def beam(self) -> Beam:
        """The single beam to be sized."""
        return self.project.beams[self.view.current]

    @property
    def setting(self) -> BeamInJob:
        """That beam among those that load it and carry it."""
        return BeamInJob(self.project.beams, self.beam.name)

    @property
    def sections(self) -> list[Section]:
        """The sections that may be tried."""
        return sections_for(self.beam, self.catalogue, self.project.sizing)

    @property
    def enquiry(self) -> Enquiry:
        """The search for the single beam, to be explained."""
        return Enquiry([self.setting], self.catalogue, self.project.sizing)

    @property
    def groups(self) -> list[MadeAlike]:
        """The groups of the picked members."""
        if self.view.floor is None:
            return []
        groups, picked = made_alike(self.project.floors[self.view.floor]), set(self.picked)
        return [each for each in groups if picked.intersection(each.members)]

    def having(self, found: Proposal) -> Project:
        """The job with this beam in place of the one in view, or its design in the picked group."""
        if self.view.floor is None:
            return put(self.project, ("beams", self.view.current), found.beam)
        floor = with_designs(self.project.floors[self.view.floor], {self.groups[0]: found.design})
        return put(self.project, ("floors", self.view.floor), floor)


class SearchPage(QWidget):
    """A page of the Design dialog, which runs one kind of search.

    ``offer`` is the job with the chosen design. ``verdict`` sums a search up, in a ``tone``.
    A choice that is ``barred`` cannot be applied. ``applied`` asks for the offer to be kept.
    """

    changed = Signal()
    applied = Signal()

    def __init__(self, model: RowsModel, table: TableView) -> None:
        super().__init__()
        self.model, self.table = model, table
        self.offer: Project | None = None
        self.verdict: Text | None = None
        self.tone = ""
        self.viewed: View | None = None
        self.barred = False

    def clear(self) -> None:
        """Forget what was found."""
        self.model.show([])
        self.offer = self.verdict = self.viewed = None
        self.tone, self.barred = "", False

    def search(self, inputs: SearchInputs, progress: Progress) -> Iterator[Finding]:
        """Run the search. This is off the window's thread, so only its findings touch the page."""
        raise NotImplementedError

    def _conclude(self, verdict: Text, tone: str = "") -> None:
        self.verdict, self.tone = verdict, tone

    def _offer(self, project: Project | None) -> None:
        self.offer = project
        self.changed.emit()


class TradeOffPlot(Canvas):
    """The plot of the passing designs, in which a click chooses one."""

    chosen = Signal(int)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if isinstance(drawing := self.drawing, Scatter):
            click = (event.position().x(), event.position().y())
            distance, index = min((math.dist(click, at), n) for n, at in enumerate(drawing.points))
            if distance <= _REACH:
                self.chosen.emit(index)


class DesignsPage(SearchPage):
    """The page with the trade-off for one beam or one group. The best is offered at once."""

    def __init__(self) -> None:
        headings = (
            Text("Section"),
            Text("Studs"),
            Text("Camber"),
            Text("Depth"),
            Notation("kg"),
            Text("Cost"),
            Notation("kgCO₂e"),
            Text("Ratio"),
        )
        model = RowsModel(headings)
        widths = (12.4, None, 4, 3.4, 3.6, 4, 4, 4.2)
        super().__init__(model, TableView(model, Text("Passing designs"), widths))
        self.designs: list[Proposal] = []
        self.plot = TradeOffPlot(language=words.language())
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.chosen.connect(self.table.show_row)
        self.measure = ChoiceEditor(MEASURES, lambda _: self._draw())
        self.measure.setSizeAdjustPolicy(ChoiceEditor.SizeAdjustPolicy.AdjustToContents)
        self.measure.setToolTip(words.plain(Text("What the plot sets against the depth.")))
        self.measure.setAccessibleName(words.plain(caption := Text("Plot the depth against")))
        self.table.selectionModel().currentRowChanged.connect(self._choose)
        self.why = Label(wrap=True)
        self.why.setContentsMargins(0, 6, 0, 2)
        box = column(self.why, self.table, row(Label(caption), self.measure, None), self.plot)
        box.setStretch(1, 1)
        box.setStretch(3, 1)
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.table.setSizePolicy(self.plot.sizePolicy())
        self.setLayout(box)

    def clear(self) -> None:
        super().clear()
        self.designs = []
        self.why.say(None)
        self._draw()

    def search(self, inputs: SearchInputs, progress: Progress) -> Iterator[Finding]:
        sizing = inputs.project.sizing
        if sizing.objective in MEASURES:
            yield partial(self.measure.show_value, sizing.objective)
        if isinstance(found := _search(inputs, progress), Text):
            yield partial(self._conclude, found)
            return
        search, wanted = found
        if not (best := search.best(sizing.objective, progress, wanted)):
            yield partial(self._conclude, blamed(search.obstacle(), inputs.enquiry, progress))
            return
        yield partial(self._list, inputs, [best])
        front = search.front(progress, wanted)
        front.sort(key=lambda each: each.figures.rank(sizing.objective))
        yield partial(self._list, inputs, front)
        if why := _why(inputs, best, progress):
            yield partial(self.why.say, Text("The best design: {why}", why=one_to_a_line(why)))
        verdict, tone = _DESIGNS_LEGEND, ""
        if inputs.groups and (count := len(inputs.groups[0].members)) > 1:
            verdict = Text(
                "{legend} The figures are sums over the group's {n} members, and the ratio is the "
                "greatest.",
                legend=verdict,
                n=count,
            )
        thin = None if inputs.groups else open_thickness([best.beam], sizing)  # a group's remark
        for said in filter(None, (unmended_slab(best.result), thin)):
            verdict, tone = one_to_a_line([verdict, said]), "warning"
        yield partial(self._conclude, verdict, tone)

    def _list(self, inputs: SearchInputs, designs: list[Proposal]) -> None:
        self._inputs, self.designs = inputs, designs
        self.model.show([_cells(each) for each in designs])
        lines = max((len(_steel_lines(each.beam)) for each in designs), default=1)
        self.table.verticalHeader().setDefaultSectionSize(lines * self.fontMetrics().height() + 5)
        self.table.show_row(0)

    def _choose(self, index: Index) -> None:
        if index.isValid():
            self._draw()
            self._offer(self._inputs.having(self.designs[index.row()]))

    def _draw(self) -> None:
        measure = self.measure.values[self.measure.currentIndex()]
        draw = partial(trade_off, self.designs, measure, self.table.currentIndex().row())
        self.plot.show_drawing(draw if self.designs else None)


def _search(inputs: SearchInputs, progress: Progress) -> tuple[Search, DesignKind] | Text:
    """The search for the beam or the group in view, or why the group has no design."""
    project, index = inputs.project, inputs.view.floor
    if index is None:
        return Search(inputs.setting, inputs.sections, project.sizing), ANY
    sizer = floor_sizer(project, index, inputs.catalogue, inputs.picked, progress)
    if isinstance(found := sizer.search(inputs.groups[0], progress), NoDesign):
        name = project.floors[index].members[found.member].name
        why = sizer.blamed(inputs.groups[0], found.why, progress)
        return Text("{name}: {cause}", name=name, cause=why)
    return found


def _why(inputs: SearchInputs, best: Proposal, progress: Progress) -> list[Text]:
    """Why the best design won, and for a group any remark."""
    if (floor := inputs.view.floor) is None:
        found = reason(inputs.enquiry, best.result, progress)
        return found.lines if found else []
    return about_group(best, inputs.project, floor, inputs.picked, inputs.catalogue, progress)


def _steel_lines(beam: Beam) -> list[Text]:
    """The section, or a cellular beam's parents, and any stiffeners."""
    section, cut = beam.section, beam.section.cellular
    name, below = section_name(section), []
    if cut:
        top, bottom = (each.designation or Text("own dimensions") for each in cut.parents)
        name = Notation("{name}", name=top)
        below = [Text("on {name}", name=bottom)] if cut.bottom else []
    steel = Notation("{section} {grade}", section=name, grade=section.grade)
    return [steel, *below, *props_line(beam), *stiffeners_line(beam)]


def _cells(design: Proposal) -> list[Cell]:
    beam, found = design.beam, design.figures
    zones = beam.studs.zones
    if len(zones) == 1:
        values = {"n": found.studs, "s": zones[0].spacing_mm}
        pairs = zones[0].per_row == 2
        studs = Text("{n}, pairs at {s}", **values) if pairs else Text("{n} at {s}", **values)
    else:
        studs = Text("{n} in {k} zones", n=found.studs, k=len(zones)) if zones else Text("none")
    return [
        one_to_a_line(_steel_lines(beam)),
        studs,
        *(beam.construction.camber_mm, found.depth, found.mass, found.cost, found.carbon),
        gauge_of(design.result),
    ]


class ComparisonPage(SearchPage):
    """The page with a column for the best design of each kind."""

    def __init__(self, on_sheet: QWidget) -> None:
        model = RowsModel((Notation(""), *TITLES))
        super().__init__(model, TableView(model, Text("Comparison"), (11, *[None] * len(TITLES))))
        self._offers: list[Project | None] = []
        self.table.setSelectionBehavior(TableView.SelectionBehavior.SelectColumns)
        self.table.setWordWrap(True)
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.selectionModel().currentColumnChanged.connect(self._choose)
        self.reasons = Label(wrap=True)
        self.setLayout(column(self.table, self.reasons, hint(LEGEND), on_sheet))

    def clear(self) -> None:
        super().clear()
        self.reasons.say(None)

    def search(self, inputs: SearchInputs, progress: Progress) -> Iterator[Finding]:
        sizing = inputs.project.sizing
        found = compare(inputs.setting, inputs.sections, sizing, progress)
        reasons = shortfalls(found, inputs.setting, inputs.enquiry, progress)
        reasons += best_kind(found, inputs.setting, inputs.enquiry, progress)
        designs = [each.proposal for each in found]
        offers = [None, *[each and inputs.having(each) for each in designs]]
        rows = list(zip(HEADINGS, *[each.cells for each in found], strict=True))
        yield partial(self._list, rows, offers, reasons)

    def _list(
        self, rows: Sequence[Sequence[Cell]], offers: list[Project | None], reasons: Sequence[Text]
    ) -> None:
        self.reasons.say(one_to_a_line(reasons) if reasons else None)
        self._offers = offers
        self.model.show(rows)
        self.verdict = Text("Choose a column to preview that design.")

    def _choose(self, index: Index) -> None:
        if index.isValid():
            self._offer(self._offers[index.column()])


def one_to_a_line(texts: Sequence[Text]) -> Text:
    """One text or more, each on a line of its own."""
    return reduce(_and_then, texts)


def _and_then(first: Text, second: Text) -> Text:
    return Notation("{first}\n{second}", first=first, second=second)
