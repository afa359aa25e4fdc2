"""The lines of the working: the clause in the margin, then the title, then the mathematics."""

from collections import Counter
from collections.abc import Iterable, Sequence

from ...engine.calculation.result import Verdict
from ...engine.working.lines import (
    Calculation,
    CheckResult,
    Given,
    Line,
    Part,
    Remark,
    Table,
)
from ...engine.working.numbers import DIGITS, figures, ratio_text
from ...engine.working.progress import checkpoint
from ...engine.working.text import Text
from ...engine.working.units import ONE
from ...engine.working.work import NO_CAPACITY
from ..primitives import Drawing, Font, Frame, Ink
from .boxes import Box, beside, fill, plain, rectangle, rule
from .equations import abreast, equation
from .margin import clause_column, margin, maths_tab, padding
from .maths import quantity, symbol
from .prose import line, paragraph
from .repeated import tabulated
from .strips import PlacedBox, Strip, TextColumn, keep_together, side_by_side, stacked
from .tables import table

_FOOTNOTE = Text(
    "† Rests on a rule that no source confirmed, or that is CBeam's own. Check it against the "
    "standard."
)


def part_drawing(part: Part, frame: Frame) -> Drawing:
    """One part of the working under its title, as tall as it needs to be."""
    strips = part_strips(part, frame)
    return stacked(strips + footnote(strips, frame), frame.width)


def footnote(strips: Iterable[Strip], frame: Frame) -> list[Strip]:
    """What † means, if any of these strips has one."""
    if not any("†" in placed.box.reading for strip in strips for placed in strip.boxes):
        return []
    lines = paragraph(_FOOTNOTE, frame, frame.width, Font(0.85 * frame.font_size))
    note = side_by_side([TextColumn(0.0, lines)], 0.4 * frame.font_size, 0.0)
    note[0].ground.append(rule(0.0, 0.15 * frame.font_size, margin(frame), Ink.MUTED))
    return note


def part_strips(part: Part, frame: Frame, number: str = "") -> list[Strip]:
    """One part of the working under its heading, as strips."""
    strips = heading(part.title, frame, 2, number)
    waiting = list(reversed(part.lines))
    while waiting:
        checkpoint()
        if found := tabulated(waiting[::-1], frame):
            del waiting[-found[0] :]
            strips += found[1]
            continue
        each = waiting.pop()
        if waiting and (pair := _pair(each, waiting[-1], frame)):
            waiting.pop()
            strips += pair
            continue
        if isinstance(each, CheckResult):
            keep_together(strips[-1:] if strips[-1].boxes else strips[-2:])
        strips += line_strips(each, frame)
    strips[-1].keep = False
    return strips


def _pair(first: Line, second: Line, frame: Frame) -> list[Strip] | None:
    """Two given values abreast, unless the first one's clause would seem to be the second's."""
    if not (isinstance(first, Given) and isinstance(second, Given)):
        return None
    return None if first.clause and not second.clause else abreast(first, second, frame)


def heading(title: Text, frame: Frame, level: int = 2, number: str = "") -> list[Strip]:
    """A chapter's heading at level 1, or a part's at level 2.

    The number is no part of its reading, so a heading that only moves has not changed.
    """
    size = frame.font_size * (1.35 if level == 1 else 1.08)
    font = Font(size, bold=True)
    mark = plain(number, frame, font, Ink.DEMAND)._replace(reading="")
    start = mark.width + 0.8 * size * bool(number)
    lines = paragraph(title, frame, frame.width - start, font, Ink.DEMAND)
    strips = keep_together(
        side_by_side([TextColumn(0.0, [mark]), TextColumn(start, lines)], 0.2 * size)
    )
    strips[0].level = level
    ink, weight = (Ink.DEMAND, 1.0) if level == 1 else (Ink.GRID, 0.6)
    strips[-1].ground.append(rule(0.0, strips[-1].height - 0.5, frame.width, ink, weight))
    strips[-1].height += 0.15 * size
    return [Strip((0.5 if level == 1 else 0.25) * size, keep=True), *strips]


def line_strips(each: Line, frame: Frame) -> list[Strip]:
    """One line of the working, as strips."""
    match each:
        case Calculation() | Given():
            return equation(each, frame)
        case CheckResult():
            return _check(each, frame)
        case Remark(text, clause):
            left = margin(frame)
            words = TextColumn(left, paragraph(text, frame, frame.width - left))
            strips = side_by_side([clause_column(clause, frame), words], padding(frame))
            return keep_together(strips) if strips[-1].reading.endswith(":") else strips
        case Table():
            return _table(each, frame)


def compared(check: CheckResult, frame: Frame) -> tuple[str, str]:
    """Demand and capacity with their unit, to enough figures that a failure shows."""
    for digits in range(DIGITS, 18):
        demand = figures(check.demand / check.unit.scale, digits)
        capacity = figures(check.capacity / check.unit.scale, digits)
        if check.passed or demand != capacity:
            break
    return quantity(demand, check.unit, frame), quantity(capacity, check.unit, frame)


def compares(check: CheckResult) -> bool:
    """Whether a check has a demand and a capacity, and is not a list of rules."""
    return not check.rule


def distinct_titles(checks: Sequence[CheckResult]) -> list[Text]:
    """Each check's title, with its place where another has the same one."""
    counts = Counter(check.title for check in checks)
    return [
        Text("{check}, at {x:.2f} m", check=check.title, x=check.at / 1e3)
        if counts[check.title] > 1 and check.at is not None
        else check.title
        for check in checks
    ]


def utilisation_text(utilisation: float, frame: Frame) -> str:
    """A utilisation as it is printed. At its ceiling it does not read as exact."""
    if utilisation >= NO_CAPACITY:
        return f"≥ {NO_CAPACITY:g}"
    return quantity(ratio_text(utilisation), ONE, frame)


def status(check: CheckResult, frame: Frame) -> Box:
    """PASS or FAIL, in words as well as in colour."""
    verdict, ink = (Verdict.PASS, Ink.PASS) if check.passed else (Verdict.FAIL, Ink.FAIL)
    return line(verdict.label, frame, Font(frame.font_size, bold=True), ink)


def _check(check: CheckResult, frame: Frame) -> list[Strip]:
    """A framed line: demand ≤ capacity, their ratio and the verdict, then any advice."""
    size, left = frame.font_size, margin(frame)
    font, bold = Font(size), Font(size, bold=True)
    inset = size / 2
    start, end = left + inset, frame.width - inset
    ratio = Text("ratio {ratio}", ratio=utilisation_text(check.utilisation, frame))
    verdict = status(check, frame)
    if compares(check):
        verdict = beside([line(ratio, frame), plain("   ", frame, font), verdict])
    room = end - start - verdict.width - size
    sides = [
        beside([symbol(name, frame, size), plain(f" = {text}" if name else text, frame, font)])
        for name, text in zip(check.symbols, compared(check, frame), strict=True)
    ]
    sides[1] = beside([plain("  ≤  " if check.passed else "  >  ", frame, bold), sides[1]])
    lines = paragraph(check.title, frame, room, bold)
    comparison = fill(sides if compares(check) else (), room)
    if len(lines) == 1 and lines[0].width + comparison[0].width + 2 * size <= room:
        tab = max(lines[0].width + 2 * size, maths_tab(frame) - start)
        gap = min(tab, room - comparison[0].width) - lines[0].width
        lines = [beside([lines[0], Box(gap, reading=" "), comparison.pop(0)])]
    lines += comparison
    if check.advice:
        lines += paragraph(check.advice, frame, end - start, font, Ink.FAIL)
    columns = [
        clause_column(check.clause, frame),
        TextColumn(start, lines),
        TextColumn(end, [verdict], True),
    ]
    strips = side_by_side(columns, 0.45 * size, 0.2 * size)
    for strip in strips:
        box = (left, 0.2 * size, frame.width - left - 0.5, strip.height - 0.4 * size)
        border = rectangle(*box, None, Ink.PASS if check.passed else Ink.FAIL)
        strip.ground.append(border if check.passed else border._replace(width=1.4))
    return strips


def _table(found: Table, frame: Frame) -> list[Strip]:
    """A table stands clear of the margin, unless it has no clause and would wrap for that."""
    strips = table(found.headings, found.rows, frame, left=margin(frame))
    if not found.clause and any(len(each.boxes) > len(found.headings) for each in strips[1:]):
        strips = table(found.headings, found.rows, frame)
    y = 0.0
    for box in clause_column(found.clause, frame).lines:
        strips[0].boxes.append(PlacedBox(0.0, y + 0.3 * frame.font_size + box.ascent, box))
        y += box.height
    gap = padding(frame)
    return [Strip(gap, keep=True), *strips, Strip(gap)]
