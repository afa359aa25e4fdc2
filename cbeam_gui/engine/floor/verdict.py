"""A floor's own checks, its notes and its verdict."""

from collections import Counter
from collections.abc import Iterator

from msgspec.structs import replace

from ..analysis.actions import Action
from ..calculation.result import Result, Verdict
from ..inputs.inheritance import unplaced_beam
from ..standards import floor_conventions as conventions
from ..working.lines import Cell, CheckResult, Note, NoteKind, Part, gravest_first
from ..working.text import Notation, Text
from ..working.units import M, Unit
from ..working.work import Chapter, Work
from .deck_panels import checked_panels, has_panels_between_walls
from .results import FloorResult, FloorTotals, LoadOnPlan
from .totals import floor_totals, reactions_known

_CHAPTER = Chapter(0, Text("The floor's own checks"))
_PERCENT = Unit("%", 0.01)
_MOST_NAMED = 8
_UNITS = {
    "kn_m2": ("kN/m²", "m²"),
    "kn_m": ("kN/m", "m"),
    "kn": ("kN", ""),
    "kn_kg": ("kN/kg", "kg"),
}


def judged(found: FloorResult) -> FloorResult:
    """The result with its totals, checks, notes and verdict, if every member has a result."""
    if not all(isinstance(each, Result) for each in found.outcomes):
        return found
    totals = floor_totals(found)
    works = [Work(_CHAPTER, "deck_span"), Work(_CHAPTER, "equilibrium")]
    _deck_span(works[0], found)
    _equilibrium(works[1], found, totals)
    parts, checks = list[Part](), list[CheckResult]()
    for w in works:
        checks += [each.placed(len(parts) + each.part, each.advice) for each in w.checks]
        parts += w.parts
    verdicts = {each.verdict for each in found.results}
    if found.floor.queries or Verdict.OUTSIDE_SCOPE in verdicts or totals.reactions is None:
        verdict = Verdict.OUTSIDE_SCOPE
    elif Verdict.FAIL in verdicts or not all(each.passed for each in checks):
        verdict = Verdict.FAIL
    else:
        verdict = Verdict.PASS
    notes = gravest_first([*(note for w in works for note in w.notes), *_notes(found)])
    return replace(
        found, verdict=verdict, totals=totals, checks=tuple(checks), parts=tuple(parts), notes=notes
    )


def _deck_span(w: Work, found: FloorResult) -> None:
    floor, panels = found.floor, found.take_down.panels
    depth = unplaced_beam(floor.inputs, floor.code).slab.depth_mm
    checked = checked_panels(found) if floor.deck_span_limit_m is None else set()
    rules = {False: conventions.longest_deck_span, True: conventions.longest_checked_span}
    w.part(Text("Deck span"))
    longest, advice = Text("The longest rib of any panel"), Text("No panel spans.")
    span_m, rule = 0.0, rules[False]
    if panels:
        n = max(
            range(len(panels)), key=lambda n: panels[n].deck_span_m / rules[n in checked](depth)
        )
        span_m, rule = panels[n].deck_span_m, rules[n in checked]
        (x, y), (to_x, to_y) = panels[n].longest_rib
        rib = Notation("({x:.2f}; {y:.2f}) – ({a:.2f}; {b:.2f})", x=x, y=y, a=to_x, b=to_y)
        longest = Text("The longest rib of any panel, at {rib}", rib=rib)
        if span_m < max(each.deck_span_m for each in panels):
            longest = Text("The longest rib where the slab is not checked, at {rib}", rib=rib)
        advice = Text(
            "The slab spans {span:.2f} m at {rib}. The deck's direction is wrong there, or beams "
            "are missing.",
            span=span_m,
            rib=rib,
        )
    span = w.given("L_deck", 1e3 * span_m, M, longest)
    if floor.deck_span_limit_m is None:
        limit = w(rule, depth)
    else:
        limit = w.given("L_deck,max", 1e3 * floor.deck_span_limit_m, M, Text("The limit, as given"))
        text = Text("The deck may span {limit} m, as given.", limit=floor.deck_span_limit_m)
        w.note(NoteKind.OVERRIDE, text)
    check = w.check(Text("Deck span"), "", ("L_deck", "L_deck,max"), span, limit, M, advice=advice)
    if not check.passed:
        w.warn(advice)


def _equilibrium(w: Work, found: FloorResult, totals: FloorTotals) -> None:
    w.part(Text("Loads on the plan"))
    w.table(
        (Text("Action"), Text("Load"), Text("Size"), Text("Acts on"), Text("Total (kN)")),
        [_load_row(each) for each in sorted(totals.loads, key=lambda each: each.action)],
    )
    w.part(Text("Equilibrium"))
    if totals.surplus is None or totals.reactions is None:
        unknown = [each.beam.name for each in found.results if not reactions_known(each)]
        text = Text(
            "Equilibrium cannot be checked, since the reactions of {names} are not known.",
            names=listed_names(unknown),
        )
        w.remark(text)
        w.note(NoteKind.OUTSIDE_SCOPE, text)
        return
    w.remark(
        Text(
            "The surplus is what members pass on, less what they carry: each support of a "
            "cantilever or a continuous member takes the greatest of any pattern, and no relief. "
            "It includes the lever of wide overhangs."
        )
    )
    rows, gaps = list[tuple[Cell, ...]](), []
    for action in Action:
        forces = (totals.applied[action], totals.surplus[action], totals.reactions[action])
        gaps.append((_gap(*forces), action))
        shown = (round(each / 1e3, 6) + 0.0 for each in forces)
        rows.append((action.label, *shown, round(100 * gaps[-1][0], 4)))
    headings = (Text("Applied (kN)"), Text("Surplus (kN)"), Text("Reactions (kN)"))
    w.table((Text("Action"), *headings, Text("Out of balance (%)")), rows)
    gap, action = max(gaps)
    advice = Text(
        "{action} does not balance, so some load does not reach a column or a wall. Do not use "
        "these results.",
        action=action.label,
    )
    gap = w.given("e", round(gap, 6), _PERCENT, Text("The most that any action is out of balance"))
    limit = w.given("e_max", conventions.OUT_OF_BALANCE, _PERCENT, Text("Its limit"))
    check = w.check(Text("Equilibrium"), "", ("e", "e_max"), gap, limit, _PERCENT, advice=advice)
    if not check.passed:
        w.warn(advice)


def _gap(applied: float, surplus: float, reactions: float) -> float:
    """As a share of the load, or of one kilonewton where there is less: shares are rounded."""
    return abs(applied + surplus - reactions) / max(applied + surplus, reactions, 1e3)


def _load_row(load: LoadOnPlan) -> tuple[Cell, ...]:
    per, over = _UNITS[load.kind]
    size = Notation("{size:.5g} {unit}", size=load.size, unit=per)
    extent = Notation("{extent:.2f} {unit}", extent=load.extent, unit=over) if over else None
    return (load.action.label, load.label, size, extent, load.force / 1e3)


def _notes(found: FloorResult) -> Iterator[Note]:
    for warning in found.take_down.warnings:
        yield Note(NoteKind.WARNING, warning)
    yield from summing_up(found)
    yield Note(NoteKind.NOT_CHECKED, Text("The columns and walls, and the frame's stability"))
    if has_panels_between_walls(found):
        yield Note(
            NoteKind.NOT_CHECKED, Text("The deck and the slab where they span between walls")
        )


def summing_up(found: FloorResult) -> Iterator[Note]:
    """The notes that list a floor's queries, and its members that do not pass."""
    for query in found.floor.queries:
        yield Note(NoteKind.OUTSIDE_SCOPE, Text("Open query: {query}", query=query))
    results = found.results
    count = Counter(each.verdict for each in results)
    if count[Verdict.OUTSIDE_SCOPE]:
        names = [each.beam.name for each in results if each.verdict is Verdict.OUTSIDE_SCOPE]
        text = Text("Members outside the scope: {names}.", names=listed_names(names))
        yield Note(NoteKind.OUTSIDE_SCOPE, text)
    if count[Verdict.FAIL]:
        names = [each.beam.name for each in results if each.verdict is Verdict.FAIL]
        yield Note(NoteKind.WARNING, Text("Members that fail: {names}.", names=listed_names(names)))


def listed_names(names: list[str]) -> Text:
    """The first few of some names, and how many more there are."""
    first, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    if more > 0:
        return Text("{names} and {n} more", names=first, n=more)
    return Notation("{names}", names=first)
