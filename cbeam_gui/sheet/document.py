"""The calculation sheets of a job, or of some of its beams and floors, as one PDF."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import accumulate, islice
from typing import NamedTuple

from ..drawings.typeset.strips import Strip
from ..engine.calculation.result import Result
from ..engine.floor.project import floor_problems
from ..engine.floor.results import FloorResult, Outcome
from ..engine.inputs import Project
from ..engine.inputs.problems import InputError
from ..engine.sizing.quantities import floor_quantities
from ..engine.working.progress import Progress, no_progress
from ..engine.working.text import ENGLISH, Language, Text
from ..project.attachment import ATTACHMENT, CHECKSUM_KEY, checksum
from ..project.issuing import as_printed, unissued
from ..project.validation import MOST_PROBLEMS, with_item_names
from ..project.writer import fingerprint, project_bytes
from .alternatives import alternative_bands
from .bands import joined
from .beam_sheet import BeamSheet, beam_sheet
from .blocks import prose
from .book import Book, Page
from .contents import beam_rows, change_strips, contents_heading, floor_strips, schedule_strips
from .differences import Change
from .floor.changes import FloorComparison, matched
from .floor.fingerprints import MemberFingerprints, floor_fingerprint
from .floor.floor_sheet import floor_sheet, governing_members
from .floor.member_sheet import member_sheet
from .floor.revised_plan import revised_plan_strips
from .history import history_table
from .outcomes import checked_floor, outcomes
from .pages import paginate
from .revision_bars import mark_changes
from .revisions import RevisionComparison
from .selection import FloorSelection, SheetSelection, selected
from .title_block import PageSubject

_DETAILS = ("summary", "full")
_NO_COMPARISON = Text("The comparison of designs is printed for single beams only.")


class _PrintedFloor(NamedTuple):
    """A checked floor, what it was in the earlier revision, and which of its sheets to print."""

    now: FloorResult
    before: FloorResult | None
    whole: bool
    members: list[int]


def sheet_bytes(
    project: Project,
    *,
    beams: Sequence[str] | None = None,
    floors: Sequence[int] = (),
    all_members: bool = False,
    detail: str = "full",
    since: Project | None = None,
    language: Language = ENGLISH,
    progress: Progress | None = None,
    warn: Callable[[Text], None] = lambda _: None,
) -> bytes:
    """The sheets of the named beams, members and floors, or of all, with the project attached.

    ``floors`` adds floors by their index. A floor brings the sheet of each group's governing
    member, or of ``all_members``. Several sheets get a contents page. ``since`` is an earlier
    revision to compare with. ``progress(done, total)`` counts sheets, and may raise to cancel.
    ``warn`` is told of text that no font can print.
    Raises InputError if a beam or a floor to be printed cannot be checked.
    """
    if detail not in _DETAILS:
        raise ValueError(f"detail must be one of {_DETAILS}, not {detail!r}")
    chosen = selected(project, beams, floors)
    book = Book(as_printed(project, language), language, unissued(project))
    printer = _Printer(project, since, book, detail == "full", progress or no_progress)
    pages = printer.pages(chosen, all_members)
    attached = project_bytes(project)
    book.attach(ATTACHMENT, attached, {CHECKSUM_KEY: checksum(attached)})
    data = book.bind(pages, project.job.title or Text("Calculation sheet").render(language))
    for warning in book.warnings():
        warn(warning)
    return data


class _Printer:
    """One making of the sheets. Everything is checked afresh, so that no result can be stale."""

    def __init__(
        self, project: Project, since: Project | None, book: Book, full: bool, progress: Progress
    ) -> None:
        self._project, self._since, self._book, self._full = project, since, book, full
        self._progress, self._total = progress, 0
        self._sheets: list[list[Page]] = []
        self._floors_then = FloorComparison(since, project) if since else None

    def pages(self, chosen: SheetSelection, all_members: bool) -> list[Page]:
        project, names = self._project, chosen.beams
        self._total = len(names) + len(chosen.floors)
        self._report()
        beams_then = RevisionComparison(self._since, project, names) if self._since else None
        found = beams_then.outcomes if beams_then else outcomes(project, names)
        results = _results(project, names, found)
        floors = [self._checked(each, all_members) for each in chosen.floors]
        self._total = len(results) + sum(each.whole + len(each.members) for each in floors)
        changes = history_table(project.job.revisions, self._book.frame)
        changes += self._changes(beams_then, results, floors)
        preface = changes if self._total == 1 else []
        for result in results:
            earlier = beams_then.earlier_result(result.beam.name) if beams_then else None
            self._add_beam(result, earlier, preface)
        for floor in floors:
            if floor.whole:
                self._add_floor(floor)
            self._add_members(floor, preface)
        contents = self._contents(results, floors, changes) if self._total > 1 else []
        return contents + [page for pages in self._sheets for page in pages]

    def _report(self, *_: int) -> None:
        self._progress(len(self._sheets), self._total)

    def _checked(self, chosen: FloorSelection, all_members: bool) -> _PrintedFloor:
        project, n = self._project, chosen.number
        floor = checked_floor(project, n, self._report)
        if not (quantities := floor_quantities(floor, project.sizing.rates)):
            problems = (each.under("floors", n) for each in floor_problems(floor))
            raise with_item_names(InputError(islice(problems, MOST_PROBLEMS)), project)
        members = list(chosen.members)
        if chosen.whole and all_members:
            members = list(range(len(floor.beams)))
        elif chosen.whole:
            members = list(dict.fromkeys(governing_members(floor, quantities) + members))
        before = self._floors_then.earlier(n, self._report) if self._floors_then else None
        return _PrintedFloor(floor, before, chosen.whole, members)

    def _changes(
        self,
        beams: RevisionComparison | None,
        results: Sequence[Result],
        printed: Sequence[_PrintedFloor],
    ) -> list[Strip]:
        project, since, floors = self._project, self._since, self._floors_then
        if not (since and beams and floors):
            return []
        listed: list[Change] = beams.of_details()
        for result in results:
            listed += beams.fingerprints(result.beam) + beams.of_beam(result.beam)
        every_floor = sum(each.whole for each in printed) == len(project.floors)
        if len(results) == len(project.beams):
            listed += beams.removed()
        frame, plans = self._book.frame, []
        for now, before, _, members in printed:
            listed += floors.of_floor(before, now) + floors.fingerprints(before, now, members)
            plans += revised_plan_strips(before.floor, now.floor, frame) if before else []
        if every_floor:
            listed += floors.removed()
        then = as_printed(since, frame.language)
        return change_strips(listed, then, frame, bool(printed or since.floors)) + plans

    def _add(self, pages: list[Page]) -> None:
        self._sheets.append(pages)
        self._report()

    def _add_beam(self, result: Result, earlier: Result | None, preface: list[Strip]) -> None:
        book, frame = self._book, self._book.frame
        subject = PageSubject(result.beam.name, fingerprint(result.beam, self._project))

        def sheet_of(job: Project, result: Result) -> BeamSheet:
            made = beam_sheet(result, frame, book.first_room(subject), self._full)
            if self._full:
                made.body.extend(alternative_bands(job, result.beam, frame, self._report))
            return made

        sheet = sheet_of(self._project, result)
        if self._since:
            mark_changes(sheet.strips, sheet_of(self._since, earlier).strips if earlier else [])
        self._add(book.add(subject, sheet.first_page, preface + joined(sheet.body, frame)))

    def _add_floor(self, floor: _PrintedFloor) -> None:
        book, now, before, rates = self._book, floor.now, floor.before, self._project.sizing.rates
        subject = PageSubject(now.name, floor_fingerprint(now.floor, rates), now.name)
        layout = (book.frame, book.room(subject), self._full, self._report)
        strips = floor_sheet(now, rates, *layout)
        if self._since:
            then = self._since.sizing.rates
            mark_changes(
                strips, floor_sheet(before, then, *layout) if before and before.totals else []
            )
        self._add(book.add(subject, strips))

    def _add_members(self, floor: _PrintedFloor, preface: list[Strip]) -> None:
        book, now, before = self._book, floor.now, floor.before
        marks = MemberFingerprints(now)
        former = (
            matched(before.floor.members, now.floor.members) if before and before.totals else {}
        )
        for n in floor.members:
            subject = PageSubject(now.beams[n].name, marks(n), now.name, member=True)
            layout = (book.frame, book.first_room(subject), self._full)
            sheet = member_sheet(now, n, *layout)
            if self._since:
                old = member_sheet(before, former[n], *layout) if before and n in former else None
                mark_changes(sheet.strips, old.strips if old else [])
            body = preface + joined(sheet.body, book.frame)
            if self._full and self._project.sizing.comparison_on_sheet:
                body += prose(_NO_COMPARISON, book.frame)
            self._add(book.add(subject, sheet.first_page, body, under=int(floor.whole)))

    def _contents(
        self, results: Sequence[Result], floors: Sequence[_PrintedFloor], changes: list[Strip]
    ) -> list[Page]:
        """The contents come before the sheets that they number, so their length is found first."""
        book, subject, own = self._book, PageSubject(Text("Contents")), 1
        while True:
            strips = list(self._listed(results, floors, own + 1)) + changes
            needed = len(paginate(book.history + strips, book.room(subject)))
            if needed <= own:
                return book.add(subject, strips)
            own = needed

    def _listed(
        self, results: Sequence[Result], floors: Sequence[_PrintedFloor], first: int
    ) -> Iterator[Strip]:
        frame = self._book.frame
        starts = accumulate(map(len, self._sheets), initial=first)
        sheets = zip(self._sheets, starts, strict=False)

        def next_starts(count: int) -> list[int]:
            return [start for _, start in islice(sheets, count)]

        yield from contents_heading(frame, bool(floors))
        if results:
            title = Text("Single beams") if floors else None
            yield from schedule_strips(results, next_starts(len(results)), frame, title)
        for now, _, whole, members in floors:
            summary = Text("Verdict, warnings and what the site must provide")
            chapters = [
                (words if level else summary.render(frame.language), number)
                for pages, start in islice(sheets, int(whole))
                for number, page in enumerate(pages, start)
                for level, words, _ in page.bookmarks
                if level < 2
            ]
            yield from floor_strips(now, chapters, frame)
            checked, groups = now.results, [now.floor.members[n].group for n in members]
            shown = [checked[n] for n in members]
            yield from beam_rows(shown, next_starts(len(members)), frame, groups)


def _results(project: Project, names: Sequence[str], found: Mapping[str, Outcome]) -> list[Result]:
    problems = [
        problem.under("beams", index)
        for index, beam in enumerate(project.beams)
        if isinstance(error := found.get(beam.name), InputError)
        for problem in error.problems
    ]
    if problems:
        raise with_item_names(InputError(problems), project)
    return [result for name in names if isinstance(result := found[name], Result)]
