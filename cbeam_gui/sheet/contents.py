"""The contents with the beam schedule, and the list of changes."""

from collections.abc import Sequence

from ..drawings.primitives import Frame
from ..drawings.typeset.strips import Strip
from ..drawings.typeset.tables import Entry, table
from ..drawings.typeset.working import heading
from ..engine.calculation.describe import section_name, studs_line
from ..engine.calculation.result import Result, Verdict
from ..engine.floor.results import FloorResult
from ..engine.inputs import Job
from ..engine.working.text import Notation, Text
from .blocks import label, prose, utilisation_bar, verdict_word
from .differences import Change
from .floor.first_page import floor_banner


def contents_heading(frame: Frame, floors: bool) -> list[Strip]:
    """The heading of the contents. Each floor has its own schedule."""
    return heading(Text("Contents") if floors else Text("Contents and beam schedule"), frame, 1)


def floor_strips(
    floor: FloorResult, chapters: Sequence[tuple[str, int]], frame: Frame
) -> list[Strip]:
    """A floor's verdict, and the sheet on which each of its chapters starts, if it is printed."""
    title = Text("Floor {name}", name=floor.name)
    strips = [Strip(3.0), *heading(title, frame, 2), Strip(3.0), *floor_banner(floor, frame)]
    for strip in strips:
        strip.level, strip.keep = 0, True
    strips.append(Strip(4.0, keep=True))
    if chapters:
        strips += table((Text("Subject"), Text("Sheet")), chapters, frame, stretch=True)
    return strips


def _tally(results: Sequence[Result]) -> Text:
    verdicts = [result.verdict for result in results]
    return Text(
        "Beams: {n}. Passing: {passed}. Failing: {failed}. Outside the scope: {outside}.",
        n=len(results),
        passed=verdicts.count(Verdict.PASS),
        failed=verdicts.count(Verdict.FAIL),
        outside=verdicts.count(Verdict.OUTSIDE_SCOPE),
    )


def schedule_strips(
    results: Sequence[Result], sheets: Sequence[int], frame: Frame, title: Text | None
) -> list[Strip]:
    """The tally of some single beams, and then their rows."""
    named = label(title, frame) if title else []
    rows = beam_rows(results, sheets, frame)
    return [*named, *prose(_tally(results), frame), *rows]


def beam_rows(
    results: Sequence[Result],
    sheets: Sequence[int],
    frame: Frame,
    groups: Sequence[str | None] = (),
) -> list[Strip]:
    """A row for each beam, with the sheet on which it starts; members have their groups too."""
    headings = [
        Text("Member") if groups else Text("Beam"),
        Text("Spans (m)"),
        Text("Section"),
        Text("Studs"),
        Text("Camber (mm)"),
        Text("Governing check"),
        Text("Utilisation"),
        Notation(""),
        Text("Sheet"),
    ]
    rows = [[*_row(result, frame), sheet] for result, sheet in zip(results, sheets, strict=True)]
    if any(groups):
        headings.insert(1, Text("Group"))
        for row, group in zip(rows, groups, strict=True):
            row.insert(1, group)
    return [Strip(3.0), *table(headings, rows, frame, stretch=True)]


def _row(result: Result, frame: Frame) -> list[Entry]:
    """Outside the scope, a utilisation would come from only some of the checks, so none shows."""
    beam, verdict = result.beam, result.verdict
    governing = None if verdict is Verdict.OUTSIDE_SCOPE else result.governing
    return [
        beam.name,
        Notation(
            "{spans}", spans=tuple(round(x, 3) for x in beam.spans_m) if beam.plan else beam.spans_m
        ),
        section_name(beam.section),
        studs_line(beam),
        beam.construction.camber_mm or None,
        governing.title if governing else None,
        utilisation_bar(governing.utilisation, frame) if governing else None,
        verdict_word(verdict, frame),
    ]


def change_strips(
    changes: Sequence[Change], earlier: Job, frame: Frame, floors: bool
) -> list[Strip]:
    """The table of the changes since an earlier revision."""
    title = Text("Changes since the earlier revision")
    if earlier.revision:
        title = Text("Changes since revision {revision}", revision=earlier.revision)
    strips = heading(title, frame, 1)
    if known := tuple(each for each in (earlier.number, earlier.title, earlier.date) if each):
        strips += prose(Text("Compared with: {job}", job=known), frame)
    if not changes:
        return strips + prose(Text("No input and no utilisation has changed."), frame)
    whose = Text("Item") if floors else Text("Beam")
    headings = (whose, Text("What changed"), Text("Before"), Text("Now"))
    rows = [(change.beam or Text("Job"), *change[1:]) for change in changes]
    legend = Text("A bar in the left margin marks each line that is new or has changed.")
    return [
        *strips,
        Strip(3.0, keep=True),
        *table(headings, rows, frame, stretch=True),
        *prose(legend, frame),
    ]
