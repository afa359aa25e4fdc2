"""Rounding for print, and the arithmetic that a checker would key in."""

import math
from collections.abc import Callable
from operator import add, mul, neg, sub, truediv

from .expression import Call, Constant, Expr, Operand, Operation, Pi

DIGITS = 4
"""Significant figures printed, unless a line needs more to give its own result."""

ROUND_UP = 0.5
"""Added to a figure that is printed whole, so that it is never printed too low."""

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": add,
    "-": sub,
    "*": mul,
    "/": truediv,
    "**": math.pow,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "exp": math.exp,
    "abs": abs,
    "neg": neg,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
}


def figures(value: float, digits: int = DIGITS) -> str:
    """Round to significant figures, keeping every whole digit and no trailing zero."""
    if abs(value) < 1e-12:
        return "0"
    places = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def ratio_text(utilisation: float) -> str:
    """Two decimals, but a ratio over 1 never reads as 1.00."""
    return f"{max(utilisation, 1.01) if utilisation > 1 else utilisation:.2f}"


def operand_text(operand: Operand, digits: int) -> str:
    """The operand's number as printed, in its own unit."""
    return figures(operand.value / operand.unit.scale, digits)


def constant_text(constant: Constant) -> str:
    """A formula's own number, as it is printed."""
    return figures(constant.value, 7)


def evaluate(tree: Expr, digits: int) -> float:
    """The tree's value from its printed numbers, in newtons and millimetres."""
    match tree:
        case Operand():
            return float(operand_text(tree, digits)) * tree.unit.scale
        case Constant():
            return float(constant_text(tree))
        case Operation(operator, left, right):
            return _OPERATORS[operator](evaluate(left, digits), evaluate(right, digits))
        case Call(function, arguments):
            return _FUNCTIONS[function](*(evaluate(each, digits) for each in arguments))
    return math.pi


def digits_needed(tree: Expr, value: float) -> int:
    """The fewest figures with which the printed numbers give ``value`` within 0.1 %."""
    for digits in range(DIGITS, 17):
        try:
            if abs(evaluate(tree, digits) - value) <= 1e-3 * abs(value) + 1e-12:
                return digits
        except (ValueError, ZeroDivisionError):
            continue
    return 17


def arithmetic(tree: Expr, digits: int) -> str:
    """The printed numbers as a Python expression, in newtons and millimetres."""
    match tree:
        case Operand(unit=unit):
            text = operand_text(tree, digits)
            if unit.scale != 1:
                return f"({text}*{unit.scale:g})"
            return f"({text})" if text.startswith("-") else text
        case Constant(value):
            return f"({constant_text(tree)})" if value < 0 else constant_text(tree)
        case Operation(operator, left, right):
            return f"({arithmetic(left, digits)}{operator}{arithmetic(right, digits)})"
        case Call("neg", (argument,)):
            return f"(-{arithmetic(argument, digits)})"
        case Call("min" | "max", (argument,)):
            return arithmetic(argument, digits)
        case Call(function, arguments):
            return f"{function}({', '.join(arithmetic(each, digits) for each in arguments)})"
        case Pi():
            return "pi"
    raise TypeError(tree)
