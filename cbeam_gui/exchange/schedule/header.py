"""A schedule's header: the headings of each column over one or more rows, and their units."""

import re
from collections.abc import Collection
from typing import NamedTuple

from . import units
from .cells import is_blank, is_number
from .designations import looks_like_grade, looks_like_section
from .grid import MOST_COLUMNS, CellGrid, cell_text
from .headings import HeadingMeaning, is_result, meaning
from .vocabulary import OTHER_SUBJECTS, TITLES, UNIT_ROW, folded, joined

_MOST_ABOVE = 2
_MOST_BELOW = 3


class ColumnHeading(NamedTuple):
    """What stands over one column.

    ``text`` is its own heading, and ``whole`` has its group's before it. ``units`` are stated for
    this column, and ``nearby`` ones by a group heading that may or may not reach it.
    """

    text: str
    whole: str
    meaning: HeadingMeaning | None
    units: tuple[str, ...]
    nearby: tuple[str, ...]


class ScheduleHeader(NamedTuple):
    """The number of the main row of headings, those of all its rows, and each column's heading."""

    top: int
    rows: tuple[int, ...]
    headings: tuple[ColumnHeading, ...]


def find_header(grid: CellGrid, chosen: Collection[str]) -> ScheduleHeader | None:
    """The header, or the likeliest row if no heading is known; None in an empty grid."""
    _, top = grid.header(chosen) or (0, grid.likeliest_header())
    if top is None:
        return None
    rows = [top]
    while top - rows[0] < _MOST_ABOVE and _is_group_row(grid, rows[0] - 1, top):
        rows.insert(0, rows[0] - 1)
    for number in [number for number in grid.rows if number > top][:_MOST_BELOW]:
        if not _continues(grid, number, top):
            break
        rows.append(number)
    width = min(max(map(len, grid.rows.values())), MOST_COLUMNS)
    return ScheduleHeader(
        top, tuple(rows), tuple(_heading(grid, rows, top, n) for n in range(width))
    )


def _texts(grid: CellGrid, number: int) -> dict[int, str]:
    row = grid.rows.get(number, [])[:MOST_COLUMNS]
    return {place: cell_text(cell) for place, cell in enumerate(row) if not is_blank(cell)}


def _is_group_row(grid: CellGrid, number: int, top: int) -> bool:
    """Whether a row above the headings belongs to them, and is no title."""
    texts = _texts(grid, number)
    if not texts or any(text.endswith(":") or is_number(text) for text in texts.values()):
        return False
    if any(map(looks_like_grade, texts.values())):
        return False
    first = min(_texts(grid, top), default=0)
    if len(texts) > 1:
        label = texts[min(texts)]
        return not TITLES.match(folded(label)) or folded(label) in ("level", "beams", "poutres")
    ((place, text),) = texts.items()
    if place <= first:
        below = _texts(grid, number + 1).get(place, "")
        return bool(meaning(f"{text} {below}")) and not units.without_units(text)[1]
    words = folded(units.without_units(text)[0])
    return words.count(" ") < 4 and not TITLES.search(words)


def _continues(grid: CellGrid, number: int, top: int) -> bool:
    """Whether a row under the headings holds more of them, or units."""
    texts, above = _texts(grid, number), _texts(grid, top)
    if grid.rows[number] == grid.rows[top] or not texts:
        return False
    for place, text in texts.items():
        if not text or is_number(text) or looks_like_section(text) or looks_like_grade(text):
            return False
        upper = meaning(above.get(place, ""))
        names = upper is not None and upper.key == "name"
        heads = meaning(text) or _is_unit_cell(text) or joined(text) in UNIT_ROW
        if names and not (heads and len(texts) > 1) and not text.startswith(("[", "(")):
            return False
        if re.fullmatch(r"\D{0,3}[0-9]+\D?", text) and not heads:  # a mark
            return False
    return any(
        _is_unit_cell(text)
        or units.without_units(text)[1]
        or meaning(f"{above.get(place, '')} {text}")
        or meaning(text)
        for place, text in texts.items()
    )


def _unit(text: str) -> str:
    return units.spelled(text.removeprefix("in ").removeprefix("en "))


def _is_unit_cell(text: str) -> bool:
    return units.is_unit(text.removeprefix("in ").removeprefix("en ")) or not folded(text)


def _group(grid: CellGrid, number: int, place: int) -> tuple[str, bool]:
    """The heading to the left that reaches over an empty cell, and whether it surely does."""
    for merged in grid.merged:
        if number in merged.rows and place in merged.places:
            return cell_text(grid.cell(number, merged.places[0])), True
    texts = _texts(grid, number)
    start = max((each for each in texts if each < place), default=None)
    if start is None or any(number in m.rows and start in m.places for m in grid.merged):
        return "", False
    if is_blank(grid.cell(number + 1, start)):
        return "", False
    return texts[start], False


def _heading(grid: CellGrid, rows: list[int], top: int, place: int) -> ColumnHeading:
    own = {n: text for n in rows if (text := _texts(grid, n).get(place))}
    worded = [n for n, text in own.items() if not _is_unit_cell(text) or meaning(text)]
    worded = [n for n in worded if joined(own[n]) not in UNIT_ROW]
    if len(worded) > 1 and _is_unit_cell(own[worded[-1]]):
        worded.pop()
    worded = worded or [top] * (top in own)
    last = worded[-1] if worded else 0
    parts: list[str] = []
    stated: list[str] = []
    nearby: list[str] = []
    reaching: list[str] = []
    unsure = ""
    for number in rows:
        text, sure = own.get(number, ""), True
        if not text and number < last:
            text, sure = _group(grid, number, place)
        if number in own and number not in worded:
            if joined(text) not in UNIT_ROW:
                stated.append(_unit(text))
        elif text:
            words, found = units.without_units(text)
            if _is_unit_cell(text) and number < last:
                words, found = "", (_unit(text),)
            found += units.mentioned(text) if number < last else ()
            loose = grid.sheet or not words  # unmerged in a workbook, or a row of units
            (stated if sure else nearby if loose else reaching).extend(found)
            if words not in parts:
                parts.append(words)
            unsure = unsure if sure else words
    named = _meaning(parts, unsure)
    for unit in reaching:
        fits = named is None or units.could_measure(named.key, unit)
        (stated if fits and named else nearby).append(unit)
    text = " ".join(own.get(last, "").split())
    return ColumnHeading(
        text,
        " ".join(" ".join(parts).split()),
        None if is_result(text) else named,
        tuple(dict.fromkeys(filter(None, stated))),
        tuple(dict.fromkeys(nearby)),
    )


def _meaning(parts: list[str], unsure: str) -> HeadingMeaning | None:
    """What the last heading names, in the light of those above it."""
    if not parts:
        return None
    *groups, own = parts
    alone = meaning(own)
    for start in range(len(groups)):
        together = meaning(" ".join(parts[start:]))
        if together and not any(OTHER_SUBJECTS.search(folded(each)) for each in groups[:start]):
            return together
    if alone is None or alone.key in ("name", "concrete", "density_kg_m3", "camber_mm"):
        return alone
    if alone.key in ("slab_depth_mm", "studs_per_row", "stud_spacing_mm"):
        return alone
    for group in groups:
        upper = meaning(group)
        if upper and upper.key not in (alone.key, "name", "section", "grade") and group != unsure:
            return None
        subject = OTHER_SUBJECTS.search(folded(group))
        if subject and not (subject[0] == "slab" and alone.key.endswith("kn_m2")):
            return None
    return alone
