"""The calculation sheets of a job, or of some of its beams, as one PDF."""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate

from ..drawings.typeset.strips import Strip
from ..engine.calculation.result import Result
from ..engine.floor.results import Outcome
from ..engine.inputs import Project
from ..engine.inputs.problems import InputError, Problem
from ..engine.working.text import ENGLISH, Language, Text
from ..project.attachment import ATTACHMENT, CHECKSUM_KEY, checksum
from ..project.validation import with_item_names
from ..project.writer import fingerprint, project_bytes
from .alternatives import alternative_bands
from .bands import joined
from .beam_sheet import BeamSheet, beam_sheet
from .book import Book, Page
from .contents import change_strips, schedule_strips
from .outcomes import outcomes
from .pages import paginate
from .revision_bars import mark_changes
from .revisions import RevisionComparison
from .title_block import PageSubject

_DETAILS = ("summary", "full")


def sheet_bytes(
    project: Project,
    *,
    beams: Sequence[str] | None = None,
    detail: str = "full",
    since: Project | None = None,
    language: Language = ENGLISH,
    progress: Callable[[int, int], object] | None = None,
) -> bytes:
    """The sheets of the named beams, or of all, with the whole project attached.

    Several beams get a contents page with their schedule. ``since`` is an earlier revision to
    compare with. ``progress(done, total)`` counts beams, and may raise to cancel. Raises
    InputError if a beam to be printed cannot be checked.
    """
    if detail not in _DETAILS:
        raise ValueError(f"detail must be one of {_DETAILS}, not {detail!r}")
    names = _names(project, beams)
    report = progress or (lambda done, total: None)
    report(0, len(names))
    book = Book(project.job, language)
    comparison = RevisionComparison(since, project, names) if since else None
    found = comparison.outcomes if comparison else outcomes(project, names)
    results = _results(project, names, found)
    changes: list[Strip] = []
    if since and comparison:
        listed = comparison.of_details()
        for result in results:
            listed += comparison.fingerprints(result.beam) + comparison.of_beam(result.beam)
        listed += comparison.removed() if len(names) == len(project.beams) else ()
        changes = change_strips(listed, since.job, book.frame)

    sheets: list[list[Page]] = []

    def sheet_of(job: Project, result: Result, room: float) -> BeamSheet:
        made = beam_sheet(result, book.frame, room, detail == "full")
        if detail == "full":
            made.body.extend(
                alternative_bands(
                    job, result.beam, book.frame, lambda *_: report(len(sheets), len(names))
                )
            )
        return made

    for result in results:
        subject = PageSubject(result.beam.name, fingerprint(result.beam, project))
        sheet = sheet_of(project, result, book.room(subject))
        if since and comparison:
            earlier = comparison.earlier_result(result.beam.name)
            mark_changes(
                sheet.strips, sheet_of(since, earlier, book.room(subject)).strips if earlier else []
            )
        preface = changes if len(results) == 1 else []
        sheets.append(book.add(subject, sheet.first_page, preface + joined(sheet.body, book.frame)))
        report(len(sheets), len(names))
    if len(results) > 1:
        sheets.insert(0, _contents(book, results, [len(pages) for pages in sheets], changes))
    attached = project_bytes(project)
    book.attach(ATTACHMENT, attached, {CHECKSUM_KEY: checksum(attached)})
    title = project.job.title or Text("Calculation sheet").render(language)
    return book.bind([page for pages in sheets for page in pages], title)


def _names(project: Project, wanted: Sequence[str] | None) -> list[str]:
    known = dict.fromkeys(beam.name for beam in project.beams)
    names = list(known if wanted is None else dict.fromkeys(wanted))
    causes = [Text("has no beam called “{name}”", name=name) for name in names if name not in known]
    if not names:
        causes.append(Text("needs at least one beam"))
    if causes:
        raise InputError(Problem(("beams",), cause) for cause in causes)
    return names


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


def _contents(
    book: Book, results: Sequence[Result], lengths: Sequence[int], changes: list[Strip]
) -> list[Page]:
    """The contents come before the sheets that they number, so their own length is found first."""
    subject, own = PageSubject(Text("Contents")), 1
    while True:
        starts = list(accumulate(lengths[:-1], initial=own + 1))
        strips = schedule_strips(results, starts, book.frame) + changes
        needed = len(paginate(strips, book.room(subject)))
        if needed == own:
            return book.add(subject, strips)
        own = needed
