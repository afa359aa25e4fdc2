"""The pages of the Design dialog. Each runs one kind of search and offers what it finds."""

import math
from functools import partial, reduce
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QWidget

from ....drawings.trade_off import MEASURES, Scatter, trade_off
from ....engine.calculation.describe import section_name
from ....engine.inputs import Beam, Project, Section
from ....engine.inputs.spec import put
from ....engine.sizing.choices import Catalogue, choice_line, sections_for
from ....engine.sizing.comparison import HEADINGS, LEGEND, TITLES, compare
from ....engine.sizing.figures import Figures, figures_of
from ....engine.sizing.job import size_job
from ....engine.sizing.search import Proposal, Search
from ....engine.sizing.setting import BeamInJob
from ....engine.sizing.shortfalls import shortfalls
from ....engine.working.progress import Progress
from ....engine.working.text import Notation, Text
from ...model import words
from ...views.forms.editors import ChoiceEditor
from ...widgets.basic import Label, column, em, hint, row
from ...widgets.canvas import Canvas
from ...widgets.tables import Index, TableView, gauge_of
from .rows import Cell, RowsModel

_REACH = 20
"""How near to a point a click must be, in pixels."""


class SearchInputs(NamedTuple):
    """What a search starts from: the job with the dialog's limits, and the beam in view."""

    project: Project
    current: int
    catalogue: Catalogue

    @property
    def beam(self) -> Beam:
        """The beam to be sized."""
        return self.project.beams[self.current]

    @property
    def setting(self) -> BeamInJob:
        """That beam among those that load it and carry it."""
        return BeamInJob(self.project.beams, self.beam.name)

    @property
    def sections(self) -> list[Section]:
        """The sections that may be tried."""
        return sections_for(self.beam, self.catalogue, self.project.sizing)

    def having(self, beam: Beam) -> tuple[Beam, ...]:
        """The job's beams with this one in place of the beam in view."""
        return put(self.project, ("beams", self.current), beam).beams


class SearchPage(QWidget):
    """A page of the Design dialog, which runs one kind of search.

    ``offer`` is the job's beams with the chosen design, and ``verdict`` sums a search up.
    """

    changed = Signal()

    def __init__(self, model: RowsModel, table: TableView) -> None:
        super().__init__()
        self.model, self.table = model, table
        self.offer: tuple[Beam, ...] | None = None
        self.verdict: Text | None = None
        self.viewed: int | None = None

    def clear(self) -> None:
        """Forget what was found."""
        self.model.show([])
        self.offer = self.verdict = self.viewed = None

    def search(self, inputs: SearchInputs, progress: Progress) -> None:
        """Run the search, and show what it finds."""
        raise NotImplementedError

    def _offer(self, beams: tuple[Beam, ...] | None) -> None:
        self.offer = beams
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
    """The page with the trade-off for one beam. The best is offered at once."""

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
        box = column(self.table, row(Label(caption), self.measure, None), self.plot)
        box.setStretch(0, 1)
        box.setStretch(2, 1)
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.table.setSizePolicy(self.plot.sizePolicy())
        self.setLayout(box)

    def clear(self) -> None:
        super().clear()
        self.designs = []
        self._draw()

    def search(self, inputs: SearchInputs, progress: Progress) -> None:
        self._inputs, sizing = inputs, inputs.project.sizing
        if sizing.objective in MEASURES:
            self.measure.show_value(sizing.objective)
        search = Search(inputs.setting, inputs.sections, sizing)
        if not (best := search.best(sizing.objective, progress)):
            self.verdict = search.obstacle()
            return
        self._list([best])
        front = sorted(search.front(progress), key=lambda d: d.figures.rank(sizing.objective))
        self._list(front)
        self.verdict = Text(
            "The best is first. A passing design is left out if one of these is as good "
            "in mass, depth, cost, carbon and studs. Lengths are in mm."
        )

    def _list(self, designs: list[Proposal]) -> None:
        self.designs = designs
        self.model.show([_cells(each) for each in designs])
        self.table.show_row(0)

    def _choose(self, index: Index) -> None:
        if index.isValid():
            self._draw()
            self._offer(self._inputs.having(self.designs[index.row()].beam))

    def _draw(self) -> None:
        measure = self.measure.values[self.measure.currentIndex()]
        draw = partial(trade_off, self.designs, measure, self.table.currentIndex().row())
        self.plot.show_drawing(draw if self.designs else None)


def _cells(design: Proposal) -> list[Cell]:
    beam, found = design.beam, design.figures
    section, zones = beam.section, beam.studs.zones
    if len(zones) == 1:
        values = {"n": found.studs, "s": zones[0].spacing_mm}
        pairs = zones[0].per_row == 2
        studs = Text("{n}, pairs at {s}", **values) if pairs else Text("{n} at {s}", **values)
    else:
        studs = Text("{n} in {k} zones", n=found.studs, k=len(zones)) if zones else Text("none")
    return [
        Notation("{section} {grade}", section=section_name(section), grade=section.grade),
        studs,
        *(beam.construction.camber_mm, found.depth, found.mass, found.cost, found.carbon),
        gauge_of(design.result),
    ]


class ComparisonPage(SearchPage):
    """The page with a column for the best design of each kind."""

    def __init__(self, on_sheet: QWidget) -> None:
        model = RowsModel((Notation(""), *TITLES))
        super().__init__(model, TableView(model, Text("Comparison"), (11, *[None] * len(TITLES))))
        self._offers: list[tuple[Beam, ...] | None] = []
        self.table.setSelectionBehavior(TableView.SelectionBehavior.SelectColumns)
        self.table.setWordWrap(True)
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.selectionModel().currentColumnChanged.connect(self._choose)
        self.reasons = Label(wrap=True)
        self.setLayout(column(self.table, self.reasons, hint(LEGEND), on_sheet))

    def clear(self) -> None:
        super().clear()
        self.reasons.say(None)

    def search(self, inputs: SearchInputs, progress: Progress) -> None:
        sizing = inputs.project.sizing
        found = compare(inputs.setting, inputs.sections, sizing, progress)
        reasons = shortfalls(found, inputs.setting, inputs.sections, sizing, progress)
        self.reasons.say(reduce(_and_then, reasons) if reasons else None)
        designs = [each.proposal for each in found]
        self._offers = [None, *[each and inputs.having(each.beam) for each in designs]]
        self.model.show(list(zip(HEADINGS, *[each.cells for each in found], strict=True)))
        self.verdict = Text("Choose a column to preview that design.")

    def _choose(self, index: Index) -> None:
        if index.isValid():
            self._offer(self._offers[index.column()])


def _and_then(first: Text, second: Text) -> Text:
    return Notation("{first}\n{second}", first=first, second=second)


class WholeJobPage(SearchPage):
    """The page that sizes every beam of the job."""

    def __init__(self) -> None:
        headings = (
            Text("Beam"),
            Text("Proposed design"),
            Text("kg before"),
            Notation("kg"),
            Text("Ratio"),
        )
        model = RowsModel(headings)
        super().__init__(model, TableView(model, Text("Sized beams"), (5, None, 5.6, 4.2, 4.2)))
        self.table.setWordWrap(True)
        self.table.selectionModel().currentRowChanged.connect(self._view)
        self.setLayout(column(self.table))

    def search(self, inputs: SearchInputs, progress: Progress) -> None:
        project = inputs.project
        sized = size_job(project, inputs.catalogue, progress)
        before, after = (
            [figures_of(beam, project.sizing.rates) for beam in each.beams]
            for each in (project, sized.project)
        )
        rows: list[list[Cell]] = []
        for result, old, new in zip(sized.results, before, after, strict=True):
            beam, line = result.beam, choice_line(result.beam)
            if why := sized.obstacles.get(beam.name):
                line = why
            elif beam.locked:
                line = Text("Locked: {design}", design=line)
            name = Notation("{name}", name=beam.name)
            rows.append([name, line, old.mass, new.mass, gauge_of(result)])
        self.model.show(rows)
        for index in range(len(rows)):
            self.table.setRowHeight(index, self.table.sizeHintForRow(index) + em(self, 0.5))
        old, new = (Figures(*map(sum, zip(*each, strict=True))) for each in (before, after))
        self.verdict = Text(
            "Steel {m0:.0f} → {m1:.0f} kg; cost {c0:.0f} → {c1:.0f}; carbon {e0:.0f} → {e1:.0f} "
            "kgCO₂e.\nBeams that need attention: {n}.",
            m0=old.mass,
            m1=new.mass,
            c0=old.cost,
            c1=new.cost,
            e0=old.carbon,
            e1=new.carbon,
            n=len(sized.obstacles),
        )
        self._offer(sized.project.beams)

    def _view(self, index: Index) -> None:
        if index.isValid():
            self.viewed = index.row()
            self.changed.emit()
