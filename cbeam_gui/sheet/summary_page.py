"""A beam's first page: the design, the verdict, the checks, the reactions and the site's list."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ..drawings.primitives import Font, Frame, Ink
from ..drawings.section import cross_section
from ..drawings.typeset.prose import line
from ..drawings.typeset.strips import Strip, height
from ..drawings.typeset.tables import Entry, table
from ..drawings.typeset.working import distinct_titles, heading, utilisation_text
from ..engine.analysis.actions import Action
from ..engine.calculation.describe import design_line
from ..engine.calculation.reliance import unconfirmed_grounds
from ..engine.calculation.result import Result, Verdict
from ..engine.calculation.site import SITE_HEADING, other_notes, site_needs
from ..engine.diagrams import design_place
from ..engine.geometry.layout import support_name
from ..engine.working.lines import NoteKind
from ..engine.working.text import Notation, Text
from ..project import catalogue
from .blocks import boxed_list, bullets, figure, label, prose, verdict_banner
from .check_tables import CheckRow, brief_table, check_rows, full_table, selections

_FIGURE_HEIGHT, _SMALL_FIGURE, _LEAST_FIGURE = 205.0, 180.0, 160.0
_MOST_GROUNDS = 4

NOTE_TITLES = {
    NoteKind.OUTSIDE_SCOPE: Text("Outside the scope"),
    NoteKind.WARNING: Text("Warnings"),
    NoteKind.OVERRIDE: Text("Overrides"),
    NoteKind.ASSUMPTION: Text("Assumptions"),
    NoteKind.NOT_CHECKED: Text("Not checked"),
}


class SpareRoom(NamedTuple):
    """Heights to leave at the foot of page one, for a figure.

    The cross-section shrinks for one that is ``welcome``. For one that is ``needed`` the checks
    are also given in brief, as long as each is still listed.
    """

    welcome: float
    needed: float


class FirstPage(NamedTuple):
    """Page one, and what had to make way for the rest of it."""

    strips: list[Strip]
    overleaf: list[Strip]


def summary_page(
    result: Result, frame: Frame, room: float, parts: Sequence[str], spare: SpareRoom
) -> FirstPage:
    """The first page of a beam's sheet.

    ``parts`` has the number of each part of the working, and is empty if that is not printed.

    On a crowded page the cross-section shrinks, and then the checks are given in brief, with
    their full table overleaf. The advice goes there next, and the cross-section last.
    """
    grounds = unconfirmed_grounds(result)
    rows = check_rows(result, grounds)
    head = [
        *prose(design_line(result.beam), frame, Font(9.2, bold=True)),
        Strip(3.0),
        *_verdict(result, grounds, frame),
        *_notes(result, NoteKind.OUTSIDE_SCOPE, frame),
        Strip(4.0),
    ]
    reactions, advice = _reactions(result, frame), _advice(result, frame)
    foot = [
        *_notes(result, NoteKind.WARNING, frame),
        *_notes(result, NoteKind.OVERRIDE, frame),
        *boxed_list(SITE_HEADING, site_needs(result), frame),
    ]
    draw = partial(cross_section, result, x=design_place(result))

    def section(left: float) -> list[Strip]:
        return [*figure(None, draw, frame, min(_FIGURE_HEIGHT, left - 5.01)), Strip(5.0)]

    full, free = full_table(rows, frame, parts), room - height(head + reactions + foot)
    if (left := free - height(full + advice) - spare.welcome) >= _SMALL_FIGURE:
        return FirstPage(head + section(left) + full + advice + reactions + foot, [])
    overleaf = heading(Text("Checks"), frame, 1) + full
    briefs = (
        list(_briefs(rows, frame))
        if free - height(full + advice) < _LEAST_FIGURE + spare.needed
        else []
    )
    choices = [
        (full + advice, [], spare.needed),
        *((each + advice, overleaf, spare.needed) for each in briefs[:1]),
        (full + advice, [], 0.0),
        *((each + advice, overleaf, 0.0) for each in briefs[:1]),
        *((each, overleaf + advice, 0.0) for each in briefs),
    ]
    for checks, rest, kept in choices:
        if (left := free - height(checks) - kept) >= _LEAST_FIGURE:
            return FirstPage(head + section(left) + checks + reactions + foot, rest)
    overleaf = section(room) + overleaf + advice
    if brief := next((each for each in briefs if height(each) <= free), []):
        return FirstPage(head + brief + reactions + foot, overleaf)
    more = prose(Text("This summary goes on overleaf."), frame, Font(frame.font_size, bold=True))
    return FirstPage(head + more + briefs[-1] + reactions + foot, overleaf)


def reliance_text(result: Result, every: Sequence[Sequence[Text]]) -> Text:
    """Whether the governing check rests on a † rule, given the marked lines behind every check."""
    grounds = every[result.checks.index(result.governing)]
    if not grounds:
        return Text("The governing check rests on no unconfirmed rule.")
    named = (*grounds[:_MOST_GROUNDS], *[Notation("…")] * (len(grounds) > _MOST_GROUNDS))
    return Text("The governing check rests on unconfirmed rules (†): {lines}", lines=named)


def _briefs(rows: list[CheckRow], frame: Frame) -> Iterator[list[Strip]]:
    """Ever shorter tables of the checks, each of which says where the whole one is."""
    failing = sum(not row.check.passed for row in rows)
    remark = Text(
        "Checks made: {n}, of which fail: {failing}. The full table follows this summary.",
        n=len(rows),
        failing=failing,
    )
    for chosen in selections(rows):
        yield brief_table(chosen, frame) + prose(remark, frame, ink=Ink.MUTED)


def _verdict(result: Result, grounds: Sequence[Sequence[Text]], frame: Frame) -> list[Strip]:
    governing = result.governing
    if result.verdict is Verdict.OUTSIDE_SCOPE or governing is None:
        reason = Text("The beam is not verified: a check that it needs could not be made.")
        return verdict_banner(result.verdict, reason, frame)
    ratio = utilisation_text(governing.utilisation, frame)
    reason = Text("Utilisation {ratio}, governed by: {check}", ratio=ratio, check=governing.title)
    return verdict_banner(result.verdict, reason, frame, reliance_text(result, grounds))


def _reactions(result: Result, frame: Frame) -> list[Strip]:
    """A row for each support: the design force, any uplift, and the characteristic forces."""
    if not (reactions := result.reactions):
        return []
    lifts = any(each.uplift for each in reactions)
    actions = [each for each in Action if any(found.forces[each] for found in reactions)]
    bold = Font(0.94 * frame.font_size, bold=True)
    rows: list[list[Entry]] = [
        [
            support_name(n),
            *(line(_kn(force), frame, bold) for force in (each.design, each.uplift)[: 1 + lifts]),
            *(_kn(each.forces[action]) for action in actions),
        ]
        for n, each in enumerate(reactions)
    ]
    headings = [Text("Support"), Text("Design force"), *[Text("Uplift")] * lifts]
    headings += [action.label for action in actions]
    title = Text("Design reactions, and characteristic reactions by action (kN)")
    strips = table(headings, rows, frame, stretch=True, right=range(1, len(headings)))
    if result.layout.composite and result.layout.hogging:
        strips += prose(Text("They leave out shrinkage."), frame, ink=Ink.MUTED)
    return label(title, frame) + strips


def _kn(force: float) -> Text:
    return Notation("{force:z.1f}", force=force / 1e3)


def _notes(result: Result, kind: NoteKind, frame: Frame) -> list[Strip]:
    texts = other_notes(result, kind)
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
