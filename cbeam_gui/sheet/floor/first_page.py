"""A floor's first page: its verdict and checks, the members that do not pass, and the warnings."""

from collections.abc import Iterator, Mapping, Sequence

from ...drawings.primitives import Font, Frame, Ink
from ...drawings.typeset.boxes import plain, rule
from ...drawings.typeset.prose import paragraph
from ...drawings.typeset.strips import Strip, TextColumn, side_by_side
from ...drawings.typeset.tables import Entry, table
from ...drawings.typeset.working import compared, status, utilisation_text
from ...engine.calculation.reliance import unconfirmed_grounds
from ...engine.calculation.result import Verdict
from ...engine.calculation.site import SITE_HEADING
from ...engine.floor.results import FloorResult
from ...engine.floor.verdict import summing_up
from ...engine.sizing.quantities import FloorQuantities, governing_member
from ...engine.stages.plan_statements import unsettled
from ...engine.working.lines import CheckResult, NoteKind, is_marked
from ...engine.working.text import Notation, Text
from ...project import catalogue
from ..blocks import bullets, label, prose, utilisation_bar, verdict_banner, verdict_word
from ..check_tables import CheckRow
from ..summary_page import NOTE_TITLES, reliance_text
from .site import site_needs
from .wording import MemberNames, gathered

_NAMES_FROM = 0.72
"""The share of the page's width at which a note's members start."""


def first_page(floor: FloorResult, quantities: FloorQuantities, frame: Frame) -> list[Strip]:
    """All that a reader must know of a floor before the drawings."""
    names = MemberNames(floor.floor)
    strips = [
        *prose(_floor_line(floor, quantities), frame, Font(9.2, bold=True)),
        Strip(3.0),
        *floor_banner(floor, frame),
        Strip(5.0),
        *_checks(floor, frame),
        *_failing(floor, names, frame),
    ]
    if queries := list(_queries(floor, names)):
        strips += label(Text("Queries"), frame, Ink.WARNING) + bullets(queries, frame, Ink.WARNING)
    for kind in (NoteKind.OUTSIDE_SCOPE, NoteKind.WARNING, NoteKind.OVERRIDE):
        strips += note_strips(floor, kind, frame, Ink.WARNING)
    strips += label(SITE_HEADING, frame)
    return strips + _by_members(site_needs(floor), names, frame)


def floor_banner(floor: FloorResult, frame: Frame) -> list[Strip]:
    """The floor's verdict, with its reason."""
    assert floor.verdict
    worst = floor.results[governing_member(floor.results, range(len(floor.beams)))]
    governs = worst.governing and worst.verdict is not Verdict.OUTSIDE_SCOPE
    remark = reliance_text(worst, unconfirmed_grounds(worst)) if governs else None
    return verdict_banner(floor.verdict, _reason(floor, frame), frame, remark)


def note_strips(
    floor: FloorResult, kind: NoteKind, frame: Frame, ink: Ink = Ink.TEXT
) -> list[Strip]:
    """The floor's own notes of one kind, and then each of its members' once, with who has it."""
    shown = _shown_otherwise(floor)
    own = [note.text for note in floor.notes if note.kind is kind and note.text not in shown]
    said = [
        (note.text, n)
        for n, result in enumerate(floor.results)
        for note in result.notes
        if note.kind is kind and not (note.for_site or note.text in own or note.text in shown)
    ]
    if kind is NoteKind.WARNING:
        sections = gathered((beam.section, n) for n, beam in enumerate(floor.beams))
        for section, members in sections.items():
            if departure := catalogue.departure(section):
                said += [(departure, n) for n in members]
    if not own and not said:
        return []
    worded = {str(text): text for text, _ in said}  # values that print alike are one note
    found = gathered((worded[str(text)], n) for text, n in said)
    kinds = list(dict.fromkeys(text.template for text in found))
    notes = dict(sorted(found.items(), key=lambda each: kinds.index(each[0].template)))
    strips = label(NOTE_TITLES[kind], frame, ink) + bullets(own, frame, ink)
    return strips + _by_members(notes, MemberNames(floor.floor), frame, ink)


def _shown_otherwise(floor: FloorResult) -> set[Text]:
    """The notes that the first page's own tables and lists say in full."""
    queries = {beam.plan.queries for beam in floor.beams if beam.plan}
    advice = (check.advice for check in floor.checks if check.advice)
    return {*(note.text for note in summing_up(floor)), *map(unsettled, queries), *advice}


def _by_members(
    texts: Mapping[Text, Sequence[int]], names: MemberNames, frame: Frame, ink: Ink = Ink.TEXT
) -> list[Strip]:
    """A bulleted list, with the members that each line concerns beside it."""
    font, tab = Font(0.94 * frame.font_size, italic=True), _NAMES_FROM * frame.width
    dot = TextColumn(2.0, [plain("•", frame, Font(frame.font_size), ink)])
    strips: list[Strip] = []
    for text, members in texts.items():
        words = TextColumn(11.0, paragraph(text, frame, tab - 20))
        whose = TextColumn(tab, paragraph(names(members), frame, frame.width - tab, font))
        strips += side_by_side([dot, words, whose], 1.3)
        strips[-1].ground.append(rule(11.0, strips[-1].height, frame.width - 11))
    return strips


def _floor_line(floor: FloorResult, quantities: FloorQuantities) -> Text:
    total = quantities.total
    return Text(
        "{name}: {area:.1f} m² of slab; members: {n}; steel: {mass:.2f} t; studs: {studs:.0f}",
        name=floor.name,
        area=quantities.area_m2,
        n=len(floor.beams),
        mass=total.steel_kg / 1e3,
        studs=total.studs,
    )


def _reason(floor: FloorResult, frame: Frame) -> Text:
    results = floor.results
    verdicts = [result.verdict for result in results]
    reasons = [
        Text("The floor fails its check: {check}.", check=check.title)
        for check in floor.checks
        if not check.passed
    ]
    if failing := verdicts.count(Verdict.FAIL):
        reasons.append(Text("Members that fail: {n} of {all}.", n=failing, all=len(results)))
    if outside := verdicts.count(Verdict.OUTSIDE_SCOPE):
        reasons.append(
            Text("Members that are not verified: {n} of {all}.", n=outside, all=len(results))
        )
    if not (failing or outside):
        reasons.append(Text("Every member passes."))
    n = governing_member(results, range(len(results)))
    if (governing := results[n].governing) and verdicts[n] is not Verdict.OUTSIDE_SCOPE:
        reasons.append(
            Text(
                "Greatest utilisation {ratio}, in {name}: {check}",
                ratio=utilisation_text(governing.utilisation, frame),
                name=floor.beams[n].name,
                check=governing.title,
            )
        )
    reason = reasons[0]
    for each in reasons[1:]:
        reason = Notation("{before} {next}", before=reason, next=each)
    return reason


def _checks(floor: FloorResult, frame: Frame) -> list[Strip]:
    def title(check: CheckResult) -> Text:
        marked = any(map(is_marked, floor.parts[check.part].lines))
        return CheckRow(check, check.title, marked, governs=False).name

    rows: list[list[Entry]] = [
        [title(check), None, None, "", status(check, frame)]
        if check.rule
        else [
            title(check),
            *compared(check, frame),
            utilisation_bar(check.utilisation, frame),
            status(check, frame),
        ]
        for check in floor.checks
    ]
    headings = (
        Text("Checks of the floor"),
        Text("Demand"),
        Text("Capacity"),
        Text("Utilisation"),
        Notation(""),
    )
    strips = table(headings, rows, frame, stretch=True, right=(1, 2)) if rows else []
    advice = [
        Text("{check}: {advice}", check=check.title, advice=check.advice)
        for check in floor.checks
        if check.advice
    ]
    return strips + bullets(advice, frame, Ink.FAIL)


def _failing(floor: FloorResult, names: MemberNames, frame: Frame) -> list[Strip]:
    """A row for the members of a group that fail by one check, or that are outside the scope."""
    results, members = floor.results, floor.floor.members
    alike = gathered(
        ((members[n].group, result.governing.id if failing and result.governing else None), n)
        for n, result in enumerate(results)
        if (failing := result.verdict is Verdict.FAIL) or result.verdict is Verdict.OUTSIDE_SCOPE
    )
    worst = {governing_member(results, indices): indices for indices in alike.values()}
    rows: list[list[Entry]] = []
    for n in sorted(
        worst, key=lambda n: (results[n].verdict is not Verdict.FAIL, -results[n].utilisation)
    ):
        verdict = results[n].verdict
        check = results[n].governing if verdict is Verdict.FAIL else None
        found: list[Entry] = [None] * 3
        if check:
            found = [members[n].name, check.title, utilisation_bar(check.utilisation, frame)]
        rows.append([names(worst[n]), len(worst[n]), *found, verdict_word(verdict, frame)])
    if not rows:
        return []
    headings = (
        Text("Members"),
        Text("No."),
        Text("Worst"),
        Text("Governing check"),
        Text("Utilisation"),
        Notation(""),
    )
    title = label(Text("Members that do not pass"), frame, Ink.FAIL)
    return title + table(headings, rows, frame, stretch=True)


def _queries(floor: FloorResult, names: MemberNames) -> Iterator[Text]:
    yield from (Notation("{query}", query=query) for query in floor.floor.queries)
    members = enumerate(floor.floor.members)
    for query, asking in gathered((q, n) for n, each in members for q in each.queries).items():
        yield Text("{name}: {cause}", name=names(asking), cause=query)
