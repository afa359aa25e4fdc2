"""The contents with the beam schedule, and the list of changes."""

from collections.abc import Sequence

from ..drawings.primitives import Font, Frame
from ..drawings.typeset.prose import line
from ..drawings.typeset.strips import Strip
from ..drawings.typeset.tables import Entry, table
from ..drawings.typeset.working import heading
from ..engine.calculation.describe import section_name, studs_line
from ..engine.calculation.result import Result, Verdict
from ..engine.inputs import Job
from ..engine.working.text import Notation, Text
from .blocks import VERDICT_INKS, prose, utilisation_bar
from .revisions import Change


def schedule_strips(results: Sequence[Result], sheets: Sequence[int], frame: Frame) -> list[Strip]:
    """A row for each beam, with the sheet on which it starts."""
    verdicts = [result.verdict for result in results]
    tally = Text(
        "Beams: {n}. Passing: {passed}. Failing: {failed}. Outside the scope: {outside}.",
        n=len(results),
        passed=verdicts.count(Verdict.PASS),
        failed=verdicts.count(Verdict.FAIL),
        outside=verdicts.count(Verdict.OUTSIDE_SCOPE),
    )
    headings = (
        Text("Beam"),
        Text("Spans (m)"),
        Text("Section"),
        Text("Studs"),
        Text("Camber (mm)"),
        Text("Governing check"),
        Text("Utilisation"),
        Notation(""),
        Text("Sheet"),
    )
    rows = [[*_row(result, frame), sheet] for result, sheet in zip(results, sheets, strict=True)]
    return [
        *heading(Text("Contents and beam schedule"), frame, 1),
        *prose(tally, frame),
        Strip(3.0),
        *table(headings, rows, frame, stretch=True),
    ]


def _row(result: Result, frame: Frame) -> list[Entry]:
    """Outside the scope, a utilisation would come from only some of the checks, so none shows."""
    beam, verdict = result.beam, result.verdict
    governing = None if verdict is Verdict.OUTSIDE_SCOPE else result.governing
    return [
        beam.name,
        Notation("{spans}", spans=beam.spans_m),
        section_name(beam.section),
        studs_line(beam),
        beam.construction.camber_mm or None,
        governing.title if governing else None,
        utilisation_bar(governing.utilisation, frame) if governing else None,
        line(verdict.label, frame, Font(7.0, bold=True), VERDICT_INKS[verdict]),
    ]


def change_strips(changes: Sequence[Change], earlier: Job, frame: Frame) -> list[Strip]:
    """The table of the changes since an earlier revision."""
    title = Text("Changes since the earlier revision")
    if earlier.revision:
        title = Text("Changes since revision {revision}", revision=earlier.revision)
    strips = heading(title, frame, 1)
    if known := tuple(each for each in (earlier.number, earlier.title, earlier.date) if each):
        strips += prose(Text("Compared with: {job}", job=known), frame)
    if not changes:
        return strips + prose(Text("No input and no utilisation has changed."), frame)
    headings = (Text("Beam"), Text("What changed"), Text("Before"), Text("Now"))
    rows = [(change.beam or Text("Job"), *change[1:]) for change in changes]
    legend = Text("A bar in the left margin marks each line that is new or has changed.")
    return [
        *strips,
        Strip(3.0, keep=True),
        *table(headings, rows, frame, stretch=True),
        *prose(legend, frame),
    ]
