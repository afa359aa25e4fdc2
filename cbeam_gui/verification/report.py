"""The verification report as a PDF."""

import math
import platform
from collections.abc import Sequence

from .. import __version__
from ..drawings.primitives import Font, Frame, Ink
from ..drawings.typeset.boxes import Box
from ..drawings.typeset.margin import clause_column, margin
from ..drawings.typeset.maths import symbol
from ..drawings.typeset.prose import line, paragraph
from ..drawings.typeset.strips import Strip, TextColumn, keep_together, side_by_side
from ..drawings.typeset.tables import Entry, table
from ..drawings.typeset.working import heading
from ..engine.calculation.describe import design_line
from ..engine.inputs import Job
from ..engine.working.numbers import figures
from ..engine.working.text import ENGLISH, Language, Notation, Text
from ..sheet.blocks import bullets, label, prose
from ..sheet.book import Book
from ..sheet.title_block import PageSubject
from .quantities import OUTCOMES, QUANTITIES, Value
from .trials import CaseRun, ValueComparison, ValueOrigin, conclusion, disagreements
from .unconfirmed_rules import unconfirmed_rules

FILE_NAME = f"cbeam-{__version__}-verification.pdf"

_TITLE = Text("Verification report")
_PUBLISHED = Text("Published examples")
_CALCULATED = Text("Independent calculations")
_UNCONFIRMED = Text("Rules that are not confirmed")
_REFERENCES = {
    ValueOrigin.PUBLISHED: Text("Published"),
    ValueOrigin.CORRECTED: Text("Corrected"),
    ValueOrigin.CALCULATED: Text("Calculated"),
}
_LIMITS = (
    Text(
        "The independent calculations were written by language models, apart from the program but "
        "from the same reading of the rules. They test the arithmetic, not that reading."
    ),
    Text("The standards were not at hand: the rules come from guides and published examples."),
    Text(
        "Only the listed values are compared. Composite openings, web posts, the response to "
        "walking, buckling and longitudinal shear are not among them."
    ),
    Text("The manual's page on verification says what each rule rests on."),
)


def report_bytes(trials: Sequence[CaseRun], language: Language = ENGLISH) -> bytes:
    """The PDF that reports these runs."""
    title = _TITLE.render(language)
    book = Book(Job(title=title), language)
    frame = book.frame
    pages = book.add(PageSubject(Text("Summary")), _summary(trials, frame))
    for subject, origins in (
        (_PUBLISHED, (ValueOrigin.PUBLISHED, ValueOrigin.CORRECTED)),
        (_CALCULATED, (ValueOrigin.CALCULATED,)),
    ):
        strips = heading(subject, frame, 1)
        strips[1].level = 0  # the run of pages has a bookmark of this name already
        for number, trial in enumerate(trials, 1):
            strips += _case(number, trial, origins, frame)
        pages += book.add(PageSubject(subject), strips)
    pages += book.add(PageSubject(_UNCONFIRMED), _unconfirmed(frame))
    return book.bind(pages, title)


def _unconfirmed(frame: Frame) -> list[Strip]:
    strips = heading(_UNCONFIRMED, frame, 1)
    strips[1].level = 0
    strips += prose(Text("A sheet marks each line that applies one of these rules with †."), frame)
    for subject, rules in unconfirmed_rules().items():
        strips += label(subject, frame)
        for rule in rules:
            name = symbol(rule.symbol, frame, frame.font_size)
            title = paragraph(rule.title, frame, frame.width - 1.6 * margin(frame))
            columns = [clause_column(rule.clause, frame), TextColumn(margin(frame), [name])]
            strips += side_by_side([*columns, TextColumn(1.6 * margin(frame), title)], 1.3)
    return strips


def _summary(trials: Sequence[CaseRun], frame: Frame) -> list[Strip]:
    ink = Ink.PASS if all(trial.agrees for trial in trials) else Ink.FAIL
    copy = Text(
        "Computed by this copy of CBeam {version}, on {system} with Python {python}.",
        version=__version__,
        system=f"{platform.system()} {platform.machine()}",
        python=platform.python_version(),
    )
    headings = (
        Notation(""),
        Text("Case"),
        _PUBLISHED,
        _CALCULATED,
        Text("Greatest difference (%)"),
        Text("Agrees"),
    )
    rows = [_tally(number, trial, frame) for number, trial in enumerate(trials, 1)]
    legend = Text("The two middle columns count the values that are compared.")
    return [
        *heading(_TITLE, frame, 1),
        Strip(4.0),
        *prose(conclusion(trials), frame, Font(1.3 * frame.font_size, bold=True), ink),
        *bullets(disagreements(trials), frame, ink),
        *prose(copy, frame),
        Strip(6.0),
        *table(headings, rows, frame, stretch=True, right=range(2, 6)),
        *prose(legend, frame, ink=Ink.MUTED),
        Strip(6.0),
        *label(Text("What this report does not show"), frame),
        *bullets(_LIMITS, frame),
    ]


def _tally(number: int, trial: CaseRun, frame: Frame) -> list[Entry]:
    calculated = sum(each.origin is ValueOrigin.CALCULATED for each in trial.comparisons)
    differences = (abs(d) for each in trial.comparisons if (d := each.difference) is not None)
    return [
        number,
        trial.case.title,
        len(trial.comparisons) - calculated or None,
        calculated or None,
        _percent(max(differences, default=None), ".2f", frame),
        _answer(trial.agrees, frame),
    ]


def _case(number: int, trial: CaseRun, origins: Sequence[ValueOrigin], frame: Frame) -> list[Strip]:
    """The case stays on one page."""
    tables = [strip for origin in origins for strip in _table(trial, origin, frame)]
    if not (tables and trial.beam):
        return []
    case = trial.case
    design = Notation("{code}; {design}", code=trial.beam.code, design=design_line(trial.beam))
    strips = heading(case.title, frame, 2, str(number)) + prose(design, frame, ink=Ink.MUTED)
    if ValueOrigin.PUBLISHED in origins and case.source:
        strips += prose(Text("Source: {source}", source=case.source), frame)
    if case.remark and (ValueOrigin.PUBLISHED in origins or not case.source):
        strips += prose(case.remark, frame)
    return [*keep_together(strips + tables), Strip(6.0)]


def _table(trial: CaseRun, origin: ValueOrigin, frame: Frame) -> list[Strip]:
    rows = [_row(each, frame) for each in trial.comparisons if each.origin is origin]
    if not rows:
        return []
    headings = (
        Text("Quantity"),
        Text("Unit"),
        _REFERENCES[origin],
        Notation("CBeam"),
        Text("Difference (%)"),
        Text("Tolerance (%)"),
        Text("Agrees"),
    )
    return [Strip(3.0), *table(headings, rows, frame, stretch=True, right=range(2, 7))]


def _row(comparison: ValueComparison, frame: Frame) -> list[Entry]:
    quantity = QUANTITIES[comparison.key]
    exact = isinstance(comparison.expected, str)
    return [
        quantity.title,
        quantity.unit.label,
        _shown(comparison.expected, frame),
        _shown(comparison.found, frame),
        _percent(comparison.difference, "z.2f", frame),
        _percent(None if exact else comparison.tolerance, ".1f", frame),
        _answer(comparison.agrees, frame),
    ]


def _shown(value: Value | None, frame: Frame) -> Entry:
    if isinstance(value, float):
        return frame.language.number(figures(value, 5) if math.isfinite(value) else str(value))
    return OUTCOMES.get(value, value) if value else None


def _percent(share: float | None, spec: str, frame: Frame) -> Entry:
    if share is None:
        return None
    return frame.language.number(format(100 * share, spec)).replace("-", "−")


def _answer(agrees: bool, frame: Frame) -> Box:
    words, ink = (Text("yes"), Ink.PASS) if agrees else (Text("NO"), Ink.FAIL)
    return line(words, frame, Font(0.94 * frame.font_size, bold=not agrees), ink)
