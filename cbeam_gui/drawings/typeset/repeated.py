"""Repeated lines of the working, set as their formulas once and then a table."""

from collections.abc import Sequence
from math import inf

from ...engine.working.expression import Operand
from ...engine.working.lines import Line
from ...engine.working.numbers import DIGITS, operand_text
from ...engine.working.repetition import Repetition, VaryingQuantity, repetition
from ...engine.working.text import Notation, Text
from ...engine.working.units import ONE
from ..primitives import Font, Frame
from .boxes import Box, beside, fill, plain
from .equations import equation
from .margin import clause_column, margin, maths_tab, padding
from .maths import FormulaSetter, quantity, symbol
from .prose import line, paragraph
from .strips import Strip, TextColumn, height, keep_together, side_by_side
from .tables import Entry, table

_WHERE = Text("where")
_MOST_HEIGHT = {2: 1.0, 3: 1.3}
"""The height of a table of so few rows, over that of the lines that it stands for."""


def tabulated(lines: Sequence[Line], frame: Frame) -> tuple[int, list[Strip]] | None:
    """How many of the first lines repeat, and their table, if it fits.

    Two or three rows form a table only where that wastes no room.
    """
    if not (found := repetition(lines)):
        return None
    digits = [max(each.printed()[1] for each in row) for row in found.rows]
    if not (body := _table(found, digits, frame)):
        return None
    strips = [
        *keep_together(_formulas(found, max(digits), frame)),
        *body,
        Strip(2 * padding(frame)),
    ]
    apart = [equation(each, frame) for row in found.rows for each in row]
    worth_it = height(strips) < _MOST_HEIGHT.get(len(found.rows), inf) * sum(map(height, apart))
    return (len(apart), strips) if worth_it else None


def _formulas(found: Repetition, digits: int, frame: Frame) -> list[Strip]:
    """Each formula in symbols, and after the last the values that every row shares."""
    size, left, strips = frame.font_size, margin(frame), []
    equals, gap = plain(" = ", frame, Font(size)), Box(size, reading=" ")
    shared = [
        beside([symbol(each.symbol, frame, size), equals, _value(each, digits, frame), gap])
        for each in found.constants
    ]
    if shared:
        shared[0] = beside([line(_WHERE, frame), Box(size / 2, reading=" "), shared[0]])
    waiting: list[Box] = []
    for each, following in zip(found.formulas, [*found.formulas[1:], None], strict=True):
        start = maths_tab(frame) if each.title else left
        room = frame.width - start
        first, *rest = FormulaSetter(frame, size, room - 5 * size).formula(each.tree)
        pieces = [*waiting, beside([symbol(each.symbol, frame, size), equals, first]), *rest]
        if following and not (each.title or following.title) and following.clause == each.clause:
            waiting = [*pieces, gap, gap]
            continue
        if not following and sum(box.width for box in (*pieces, gap, *shared)) <= room:
            pieces, shared = [*pieces, gap, *shared], []
        columns, waiting = [clause_column(each.clause, frame)], []
        if each.title:
            words = paragraph(each.title, frame, start - left - 0.9 * size, Font(0.94 * size))
            columns.append(TextColumn(left, words))
        columns.append(TextColumn(start, fill(pieces, room, 2 * size)))
        strips += side_by_side(columns, padding(frame), 0.1 * size)
    if shared:
        strips += side_by_side([TextColumn(left, fill(shared, frame.width - left))], padding(frame))
    return strips


def _value(operand: Operand, digits: int, frame: Frame) -> Box:
    text = quantity(operand_text(operand, digits), operand.unit, frame)
    return plain(text, frame, Font(frame.font_size))


def _table(found: Repetition, digits: Sequence[int], frame: Frame) -> list[Strip] | None:
    """None if it is too wide for each row to stand on one line."""
    headings: list[Text] = []
    cells: list[Sequence[Entry]] = []
    start = 0
    for column in found.columns:
        unit = column.cells[0].unit.label
        headings.append(Notation(f"{column.symbol} ({unit})" if unit else column.symbol))
        rows = zip(column.cells, digits, strict=True)
        cells.append([_cell(column, each, most, frame) for each, most in rows])
        if column.titles:
            headings.insert(start, Notation(""))
            cells.insert(start, column.titles)
        if column.result:
            start = len(headings)
    figures = [n for n, each in enumerate(cells) if isinstance(each[0], Box)]
    size = 0.94 * frame.font_size
    widths = [
        max(each.width if isinstance(each, Box) else 0.0 for each in column) for column in cells
    ]
    strips = table(
        headings, list(zip(*cells, strict=True)), frame, left=margin(frame), right=figures
    )
    too_wide = sum(widths) + size * len(widths) > frame.width - margin(frame)
    return None if too_wide or any(len(each.boxes) > len(cells) for each in strips) else strips


def _cell(column: VaryingQuantity, operand: Operand, digits: int, frame: Frame) -> Box:
    """A number, after its own symbol if the rows have different ones."""
    size = 0.94 * frame.font_size
    text = quantity(operand_text(operand, DIGITS if column.result else digits), ONE, frame)
    number = plain(text, frame, Font(size, bold=column.result))
    if all(each.symbol == column.symbol for each in column.cells):
        return number
    return beside([symbol(operand.symbol, frame, size), plain(" = ", frame, Font(size)), number])
