"""A beam's first page: the design, the verdict, the cross-section, the checks and the warnings."""

from collections import Counter
from collections.abc import Callable, Sequence

from ..drawings.primitives import Font, Frame, Ink
from ..drawings.section import cross_section
from ..drawings.typeset.prose import line
from ..drawings.typeset.strips import Strip, height
from ..drawings.typeset.tables import Entry, table
from ..drawings.typeset.working import compared, distinct_titles, status, utilisation_text
from ..engine.calculation.describe import design_line
from ..engine.calculation.result import Result, Verdict
from ..engine.diagrams import design_place
from ..engine.working.lines import CheckResult, NoteKind
from ..engine.working.text import Notation, Text, reference
from ..project import catalogue
from .blocks import bullets, figure, label, prose, utilisation_bar, verdict_banner
from .fire_specification import site_strips

_FIGURE_HEIGHT = 205.0

NOTE_TITLES = {
    NoteKind.OUTSIDE_SCOPE: Text("Outside the scope"),
    NoteKind.WARNING: Text("Warnings"),
    NoteKind.OVERRIDE: Text("Overrides"),
    NoteKind.ASSUMPTION: Text("Assumptions"),
    NoteKind.NOT_CHECKED: Text("Not checked"),
}


def summary_strips(result: Result, frame: Frame, room: float, parts: Sequence[str]) -> list[Strip]:
    """The first page of a beam's sheet.

    ``parts`` has the number of each part of the working, and is empty if that is not printed.

    Passing checks of one kind share a row when the page would not hold them all.
    """
    place = design_place(result)
    head = [
        *prose(design_line(result.beam), frame, Font(9.2, bold=True)),
        Strip(3.0),
        *_verdict(result, frame),
        *_notes(result, NoteKind.OUTSIDE_SCOPE, frame),
        Strip(4.0),
        *figure(None, lambda within: cross_section(result, within, place), frame, _FIGURE_HEIGHT),
        Strip(5.0),
    ]
    foot = [
        *_advice(result, frame),
        *site_strips(result, frame),
        *_notes(result, NoteKind.WARNING, frame),
        *_notes(result, NoteKind.OVERRIDE, frame),
    ]
    groupings: tuple[Callable[[CheckResult], bool], ...] = (
        lambda check: False,
        lambda check: check.rule and check.passed,
        lambda check: check.passed,
    )
    for shares in groupings:
        checks = _checks(result, shares, frame, parts)
        if height(head + checks + foot) <= room:
            break
    return head + checks + foot


def _verdict(result: Result, frame: Frame) -> list[Strip]:
    governing = result.governing
    if result.verdict is Verdict.OUTSIDE_SCOPE or governing is None:
        reason = Text("The beam is not verified: a check that it needs could not be made.")
    else:
        ratio = utilisation_text(governing.utilisation, frame)
        reason = Text(
            "Utilisation {ratio}, governed by: {check}", ratio=ratio, check=governing.title
        )
    return verdict_banner(result.verdict, reason, frame)


def _notes(result: Result, kind: NoteKind, frame: Frame) -> list[Strip]:
    texts = [note.text for note in result.notes if note.kind is kind]
    if kind is NoteKind.WARNING and (departure := catalogue.departure(result.beam.section)):
        texts.insert(0, departure)
    if not texts:
        return []
    return label(NOTE_TITLES[kind], frame, Ink.WARNING) + bullets(texts, frame, Ink.WARNING)


def _advice(result: Result, frame: Frame) -> list[Strip]:
    """Each piece of advice once, under all the checks that give it, the worst first."""
    givers: dict[Text, list[Text]] = {}
    titled = zip(result.checks, distinct_titles(result.checks), strict=True)
    for check, title in sorted(titled, key=lambda each: -each[0].utilisation):
        if check.advice:
            givers.setdefault(check.advice, []).append(title)
    texts = [
        Text("{check}: {advice}", check=tuple(dict.fromkeys(titles)), advice=advice)
        for advice, titles in givers.items()
    ]
    if not texts:
        return []
    return label(Text("What would fix it"), frame, Ink.FAIL) + bullets(texts, frame, Ink.FAIL)


def _checks(
    result: Result, shares: Callable[[CheckResult], bool], frame: Frame, parts: Sequence[str]
) -> list[Strip]:
    sharing = [check for check in result.checks if shares(check)]
    counts = Counter(check.id for check in sharing)
    worst = {check.id: check for check in sorted(sharing, key=lambda check: check.utilisation)}
    rows: list[list[Entry]] = []
    for check, title in zip(result.checks, distinct_titles(result.checks), strict=True):
        if shares(check) and worst[check.id] is not check:
            continue
        if shares(check) and counts[check.id] > 1:
            title = Text("{check} (worst of {n})", check=title, n=counts[check.id])
        cited = reference(check.clause).render(frame.language)
        clause = line(cited, frame, Font(0.78 * frame.font_size), Ink.MUTED)
        bar = utilisation_bar(check.utilisation, frame, check is result.governing)
        rows.append([title, cited if clause.width > 110 else clause])
        rows[-1] += [None, None, ""] if check.rule else [*compared(check, frame), bar]
        rows[-1].append(status(check, frame))
        if parts:
            rows[-1].append(line(parts[check.part], frame, Font(7.5))._replace(reading=""))
    headings = [Text("Check"), Text("Clause"), Text("Demand"), Text("Capacity")]
    headings += [Text("Utilisation"), Notation(""), *[Text("See")] * bool(parts)]
    return table(headings, rows, frame, stretch=True, right=(2, 3, 6)) if rows else []
