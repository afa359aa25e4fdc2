"""The pages of the Design dialog that size many beams, and show each before and after."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QTimer

from ....engine.calculation.describe import section_name
from ....engine.floor.results import Outcome
from ....engine.inputs import Beam, Project
from ....engine.inputs.spec import put
from ....engine.sizing.choices import props_line, stiffeners_line
from ....engine.sizing.figures import Figures, figures_of, summed_figures
from ....engine.sizing.job import size_floor, size_job
from ....engine.sizing.reasons import Reason
from ....engine.sizing.sized import SizedFloor, SizedJob
from ....engine.working.progress import Progress
from ....engine.working.text import Notation, Text
from ...model.view import View
from ...widgets.basic import Label, column, em
from ...widgets.tables import Index, TableView, gauge_of
from .pages import SearchInputs, SearchPage, one_to_a_line
from .rows import Cell, RowsModel
from .running import Finding

_NOTHING = Notation("")
_BEFORE = 1
"""The column of the design that a beam had."""
_DESIGNS, _FIGURES = 2, 3
"""How many columns follow from there."""
_ROWS_AT_ONCE = 10


class _Sized(NamedTuple):
    """A single beam or a group, with the outcome of the member that governs it."""

    name: str
    members: int
    was: Beam
    now: Beam
    outcome: Outcome
    before: Figures
    after: Figures
    kept: bool
    obstacle: Text | None
    view: View
    remark: Text | None = None
    reason: Reason | None = None


class SizedPage(SearchPage):
    """A page with a row for each beam or group. Choosing one shows it in the window."""

    def __init__(self) -> None:
        headings = (
            Text("Beam or group"),
            Text("Before"),
            Text("Proposed design"),
            Text("kg before"),
            Notation("kg"),
            Text("Ratio"),
        )
        model, widths = RowsModel(headings), (9.6, None, None, 5.2, 4.2, 4.6)
        super().__init__(model, TableView(model, Text("Sized beams"), widths))
        self._views: list[View | None] = []
        self._fitted, self._fitting = 0, QTimer(self, singleShot=True, interval=1)
        self._fitting.timeout.connect(self._fit_more_rows)
        self.table.setWordWrap(True)
        self.table.selectionModel().currentRowChanged.connect(self._view)
        self.table.horizontalHeader().sectionResized.connect(self._fit_rows)
        self._reasons: list[Text | None] = []
        self.why = Label(wrap=True)
        self.setLayout(column(self.table, self.why))

    def clear(self) -> None:
        super().clear()
        self.why.say(None)

    def _list(
        self, parts: dict[str, list[_Sized]], floors: Sequence[SizedFloor], offer: Project
    ) -> None:
        """``parts`` are the single beams and the floors, by their titles."""
        rows: list[list[Cell]] = []
        self._views, wide, bold = [], {}, set()
        for title, part in parts.items():
            for each in part:
                if each.obstacle:
                    wide[len(rows)] = _DESIGNS
                rows.append(_cells(each))
                self._views.append(each.view)
                if each.remark:
                    wide[len(rows)] = _DESIGNS + _FIGURES
                    rows.append([Text("Remark"), each.remark, *[_NOTHING] * 4])
                    self._views.append(each.view)
            if len(part) > 1 or len(parts) > 1:
                bold.add(len(rows))
                rows.append(_total_cells(title if len(parts) > 1 else None, part))
                self._views.append(None)
        self.model.show(rows, bold)
        why = {each.view: _why(each) for part in parts.values() for each in part}
        self._reasons = [why.get(view) if view else None for view in self._views]
        self.why.say(next(filter(None, self._reasons), None))
        self._fit(wide)
        sized = [each for part in parts.values() for each in part]
        self.verdict, self.tone = _summary(sized, floors)
        self._offer(offer)

    def _fit(self, wide: Mapping[int, int]) -> None:
        """An obstacle takes the room of both designs, and a remark that of the figures too."""
        table = self.table
        table.clearSpans()
        for index, columns in wide.items():
            table.setSpan(index, _BEFORE, 1, columns)
        self._fit_rows()

    def _fit_rows(self) -> None:
        self._fitted = 0
        self._fit_more_rows()

    def _fit_more_rows(self) -> None:
        """A few at a time, since measuring a long table would hold up the window."""
        table, count = self.table, self.model.rowCount()
        first, self._fitted = self._fitted, self._fitted + _ROWS_AT_ONCE
        for index in range(first, min(self._fitted, count)):
            table.setRowHeight(index, table.sizeHintForRow(index) + em(self, 0.5))
        if self._fitted < count:
            self._fitting.start()

    def _view(self, index: Index) -> None:
        if index.isValid():
            self.why.say(self._reasons[index.row()])
        if index.isValid() and not self.table.taking_focus:
            self.viewed = self._views[index.row()]
            self.changed.emit()


class FloorPage(SizedPage):
    """The page that sizes the floor in view, or only the groups of its ``picked`` members."""

    def __init__(self, *, picked: bool) -> None:
        super().__init__()
        self._picked = picked

    def search(self, inputs: SearchInputs, progress: Progress) -> Iterator[Finding]:
        project, index = inputs.project, inputs.view.floor
        assert index is not None
        members = inputs.picked if self._picked else None
        sized = size_floor(project, index, inputs.catalogue, progress, members, reasons=True)
        asked = {each.name for each in inputs.groups}
        groups = _groups(sized, View(inputs.view.current, index))
        shown = [e for e in groups if not self._picked or e.name in asked or e.obstacle]
        offer = put(project, ("floors", index), sized.floor)
        yield partial(self._list, {sized.floor.name: shown}, [sized], offer)


class WholeJobPage(SizedPage):
    """The page that sizes every beam and floor of the job."""

    def search(self, inputs: SearchInputs, progress: Progress) -> Iterator[Finding]:
        sized = size_job(inputs.project, inputs.catalogue, progress, reasons=True)
        parts = {"": list(_single_beams(inputs.project, sized))} if sized.project.beams else {}
        for n, floor in enumerate(sized.floors):
            parts[floor.floor.name] = list(_groups(floor, View(inputs.view.current, n)))
        yield partial(self._list, parts, sized.floors, sized.project)


def _single_beams(project: Project, sized: SizedJob) -> Iterator[_Sized]:
    for n, (was, result) in enumerate(zip(project.beams, sized.results, strict=False)):
        now, obstacle = result.beam, sized.obstacles.get(was.name)
        before, after = (figures_of(each, project.sizing.rates) for each in (was, now))
        yield _Sized(
            was.name,
            1,
            was,
            now,
            result,
            before,
            after,
            was.locked,
            obstacle,
            View(n),
            reason=sized.reasons.get(was.name),
        )


def _groups(sized: SizedFloor, floor: View) -> Iterator[_Sized]:
    for (name, _, members), n, kept, was, before, after, obstacle, remark, why in sized.groups:
        now, outcome, view = (
            sized.result.beams[n],
            sized.result.outcomes[n],
            floor.picking(members, n),
        )
        yield _Sized(
            name, len(members), was, now, outcome, before, after, kept, obstacle, view, remark, why
        )


def _cells(sized: _Sized) -> list[Cell]:
    designs = [_design(sized.was), Text("Locked") if sized.kept else _design(sized.now)]
    return [
        _counted(Notation("{name}", name=sized.name), sized.members),
        *([sized.obstacle, _NOTHING] if sized.obstacle else designs),
        sized.before.mass,
        sized.after.mass,
        gauge_of(sized.outcome),
    ]


def _why(sized: _Sized) -> Text | None:
    if not sized.reason:
        return None
    return Text("{name}: {cause}", name=sized.name, cause=one_to_a_line(sized.reason.lines))


def _counted(name: Text, members: int) -> Text:
    return one_to_a_line([name, Text("{n} beams", n=members)]) if members > 1 else name


def _design(beam: Beam) -> Text:
    """The section, the studs and any camber, each on a line."""
    section, zones, camber = beam.section, beam.studs.zones, beam.construction.camber_mm
    studs = Text("studs in {k} zones", k=len(zones)) if zones else Text("no studs")
    if len(zones) == 1:
        s = zones[0].spacing_mm
        studs = Text("pairs at {s}", s=s) if zones[0].per_row == 2 else Text("studs at {s}", s=s)
    steel = Notation("{section} {grade}", section=section_name(section), grade=section.grade)
    cambered = [Text("{camber} mm camber", camber=camber)] if camber else []
    return one_to_a_line([steel, studs, *cambered, *props_line(beam), *stiffeners_line(beam)])


def _sums(sized: Sequence[_Sized]) -> tuple[Figures, Figures]:
    before, after = (each.before for each in sized), (each.after for each in sized)
    return summed_figures(before), summed_figures(after)


def _total_cells(title: str | None, sized: Sequence[_Sized]) -> list[Cell]:
    before, after = _sums(sized)
    name = Notation("{name}", name=title) if title else Text("Single beams")
    return [
        _counted(Text("Total") if title is None else name, sum(each.members for each in sized)),
        *(Text("Studs: {n}", n=each.studs) for each in (before, after)),
        before.mass,
        after.mass,
        _NOTHING,
    ]


def _summary(sized: Sequence[_Sized], floors: Sequence[SizedFloor]) -> tuple[Text, str]:
    """The totals and the verdicts, with their tone."""
    old, new = _sums(sized)
    lines = [
        Text(
            "Steel {m0:.0f} → {m1:.0f} kg; cost {c0:.0f} → {c1:.0f}; carbon {e0:.0f} → {e1:.0f} "
            "kgCO₂e.",
            m0=old.mass,
            m1=new.mass,
            c0=old.cost,
            c1=new.cost,
            e0=old.carbon,
            e1=new.carbon,
        ),
        *map(_floor_line, floors),
    ]
    if amiss := sum(bool(each.obstacle) for each in sized):
        lines.append(Text("Beams or groups that need attention: {n}.", n=amiss))
    if remarks := sum(bool(each.remark) for each in sized):
        lines.append(Text("Groups that could be leaner: {n}. See the remarks.", n=remarks))
    sound = not amiss and all(each.passes for each in floors)
    return one_to_a_line(lines), "" if sound else "warning"


def _floor_line(sized: SizedFloor) -> Text:
    name, totals = sized.floor.name, sized.result.totals
    if sized.passes and totals and totals.area_m2:
        kg = totals.steel_kg / totals.area_m2
        return Text("{name} passes, with {kg:.1f} kg of steel per m².", name=name, kg=kg)
    line = (
        Text("{name} passes.", name=name)
        if sized.passes
        else Text("{name} does not pass.", name=name)
    )
    for why in sized.obstacles:
        line = Notation("{first} {second}", first=line, second=why)
    return line
