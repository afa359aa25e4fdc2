"""A formula's tree without the terms that are zero."""

from collections.abc import Iterator

from .expression import Call, Constant, Expr, Operand, Operation
from .numbers import operand_text

_ZERO, _ONE = Constant(0), Constant(1)


def without_zeros(tree: Expr) -> Expr:
    """The same value, less each term that an operand of zero removes.

    A difference that happens to be zero stays, as does a zero that min or max chooses from: the
    checker could not tell otherwise that they had been considered.
    """
    match tree:
        case Operand():
            return _ZERO if _is_zero(tree) else tree
        case Operation(operator, left, right):
            return _operation(tree, operator, without_zeros(left), without_zeros(right))
        case Call(function, arguments):
            kept = tuple(map(without_zeros, arguments))
            if all(each == _ZERO for each in kept):
                return _ONE if function == "exp" else _ZERO
            kept = tuple(map(_argument, arguments, kept))
            if function == "max" and kept == (_ZERO, _ONE):  # of max(0, 1 − ρ)
                return _ONE
            return Call(function, kept)
    return tree


def operands(tree: Expr) -> Iterator[Operand]:
    """The named quantities of a tree, from the left."""
    match tree:
        case Operand():
            yield tree
        case Operation(_, left, right):
            yield from operands(left)
            yield from operands(right)
        case Call(_, arguments):
            for each in arguments:
                yield from operands(each)


def zero_operands(tree: Expr) -> tuple[Operand, ...]:
    """Those that are zero, each once."""
    return tuple(dict.fromkeys(filter(_is_zero, operands(tree))))


def _is_zero(operand: Operand) -> bool:
    return abs(operand.value) < 1 and operand_text(operand, 1) == "0"


def _argument(whole: Expr, kept: Expr) -> Expr:
    return whole if isinstance(whole, Operand) else kept


def _operation(whole: Operation, operator: str, left: Expr, right: Expr) -> Expr:
    if operator in ("+", "-"):
        return _sum(whole, operator, left, right)
    if operator == "*" and _ZERO in (left, right):
        return _ZERO
    if right == _ZERO:
        return whole
    if left == _ZERO:
        return _ZERO
    if operator == "*" and _ONE in (left, right):
        return left if right == _ONE else right
    # What is left of a factor such as (1 − ρ).
    if right == _ONE != whole.right:
        return left
    if left == _ONE != whole.left and operator != "/":
        return _ONE
    return Operation(operator, left, right)


def _sum(whole: Operation, operator: str, left: Expr, right: Expr) -> Expr:
    if right == _ZERO:
        return left
    if isinstance(right, Call) and right.function == "neg" and isinstance(whole.right, Operation):
        operator, right = "-" if operator == "+" else "+", right.arguments[0]
    if left == _ZERO:
        return right if operator == "+" else Call("neg", (right,))
    return Operation(operator, left, right)
