"""Lines that repeat the same formulas, as those formulas once and a table of what differs."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .expression import Expr, Operand, node
from .formula import symbol_of
from .lines import Calculation, Line, cited
from .text import Text
from .zero_terms import operands, without_zeros

_LONGEST_ROW = 3
"""The most formulas that one row may work in turn."""


class VaryingQuantity(NamedTuple):
    """An operand or a result in each row, under the symbol that the formulas use for it.

    A result has ``titles`` where they differ from row to row.
    """

    symbol: str
    cells: tuple[Operand, ...]
    result: bool = False
    titles: tuple[Text, ...] = ()


class SharedFormula(NamedTuple):
    """A formula that every row works. It has no title if the rows have their own."""

    symbol: str
    tree: Expr
    title: Text | None
    clause: str


class Repetition(NamedTuple):
    """The formulas, the operands that every row shares, the columns, and each row's lines."""

    formulas: list[SharedFormula]
    constants: list[Operand]
    columns: list[VaryingQuantity]
    rows: list[Sequence[Calculation]]


def repetition(lines: Sequence[Line]) -> Repetition | None:
    """The lines at the start of these that form two rows or more, if any do."""
    run: list[Calculation] = []
    for line in lines:
        if not isinstance(line, Calculation) or any(type(each) is tuple for each in line.arguments):
            break
        run.append(line)
    for length in range(1, _LONGEST_ROW + 1):
        rows: list[Sequence[Calculation]] = []
        for start in range(0, len(run) - length + 1, length):
            if not all(map(_alike, row := run[start : start + length], run)):
                break
            rows.append(row)
        if len(rows) > 1:
            return _tabled(rows)
    return None


def _alike(line: Calculation, other: Calculation) -> bool:
    return line.formula.function is other.formula.function and cited(line) == cited(other)


def _tabled(rows: list[Sequence[Calculation]]) -> Repetition | None:
    """None if the table would give one symbol two meanings, or hide a clause's own number."""
    formulas, constants = [], dict[Operand, None]()
    columns: dict[tuple[Operand, ...], VaryingQuantity] = {}
    for lines in zip(*rows, strict=True):
        given = [line.formula.operands(line.arguments) for line in lines]
        shared: list[object] = []
        varying = {}
        for name, first in given[0].items():
            found = [each[name] for each in given]
            cells = tuple([each for each in found if isinstance(each, Operand)])
            if all(each == first for each in found):
                shared.append(first)
            elif len(cells) < len(found):
                return None
            else:
                own = cells[0].symbol if len({each.symbol for each in cells}) == 1 else None
                column = columns.get(cells) or VaryingQuantity(own or symbol_of(name), cells)
                largest = max(abs(each.value) for each in cells)
                shared.append(stand_in := Operand(column.symbol, largest, cells[0].unit))
                varying[stand_in] = column
        function: Callable[..., float] = lines[0].formula.function
        tree = without_zeros(node(function(*shared)))
        for operand in operands(tree):
            if operand in varying:
                columns[varying[operand].cells] = varying[operand]
            else:
                constants[operand] = None
        results = tuple([Operand(line.symbol, line.value, line.unit) for line in lines])
        titles = tuple([line.title for line in lines])
        one_title = len(set(titles)) == 1
        if not (symbol := _stem([each.symbol for each in results])) or results in columns:
            return None
        if len(varying) < sum(len({each[name] for each in given}) > 1 for name in given[0]):
            return None
        columns[results] = VaryingQuantity(symbol, results, True, () if one_title else titles)
        title = titles[0] if one_title else None
        formulas.append(SharedFormula(symbol, tree, title, cited(lines[0])))
    symbols = [each.symbol for each in constants] + [each.symbol for each in columns.values()]
    if len(set(symbols)) < len(symbols):
        return None
    return Repetition(formulas, list(constants), list(columns.values()), rows)


def _stem(symbols: Sequence[str]) -> str:
    """What some symbols share, as σ_a of σ_a,bot and σ_a,top; nothing if their letters differ."""
    parts = [each.replace("_", ",", 1).split(",") for each in symbols]
    if len({each[0] for each in parts}) > 1:
        return ""
    letter, *subscripts = parts[0]
    common = [each for each in subscripts if all(each in other[1:] for other in parts)]
    return f"{letter}_{','.join(common)}" if common else letter
