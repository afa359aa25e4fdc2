"""The tree that a formula builds when it is called with symbolic operands."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import cast

from .units import Unit


class Expr:
    """A node of the tree. It has no order, so a formula cannot branch on an operand."""

    def __add__(self, other: "Expr | float") -> "Expr":
        return Operation("+", self, node(other))

    def __radd__(self, other: float) -> "Expr":
        return Operation("+", node(other), self)

    def __sub__(self, other: "Expr | float") -> "Expr":
        return Operation("-", self, node(other))

    def __rsub__(self, other: float) -> "Expr":
        return Operation("-", node(other), self)

    def __mul__(self, other: "Expr | float") -> "Expr":
        return Operation("*", self, node(other))

    def __rmul__(self, other: float) -> "Expr":
        return Operation("*", node(other), self)

    def __truediv__(self, other: "Expr | float") -> "Expr":
        return Operation("/", self, node(other))

    def __rtruediv__(self, other: float) -> "Expr":
        return Operation("/", node(other), self)

    def __pow__(self, other: "Expr | float") -> "Expr":
        if other == 0.5:
            return Call("sqrt", (self,))
        return Operation("**", self, node(other))

    def __rpow__(self, other: float) -> "Expr":
        return Operation("**", node(other), self)

    def __neg__(self) -> "Expr":
        return Call("neg", (self,))

    def __abs__(self) -> "Expr":
        return Call("abs", (self,))


@dataclass(frozen=True)
class Constant(Expr):
    """A number written in the formula."""

    value: float


@dataclass(frozen=True)
class Pi(Expr):
    """The constant π."""


@dataclass(frozen=True)
class Operand(Expr):
    """A named quantity; ``value`` is in newtons and millimetres."""

    symbol: str
    value: float
    unit: Unit


@dataclass(frozen=True)
class Operation(Expr):
    """One of ``+ - * / **``."""

    operator: str
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Call(Expr):
    """One of ``sqrt min max abs exp neg``."""

    function: str
    arguments: tuple[Expr, ...]


# Python folds these before a tree can see them.
_FOLDED: dict[float, Expr] = {
    math.pi: Pi(),
    math.pi**2: Operation("**", Pi(), Constant(2)),
    2**0.5: Call("sqrt", (Constant(2),)),
    3**0.5: Call("sqrt", (Constant(3),)),
    1 / 3: Operation("/", Constant(1), Constant(3)),
    2 / 3: Operation("/", Constant(2), Constant(3)),
}


def node(value: Expr | float) -> Expr:
    """A number or a tree, as a tree."""
    return value if isinstance(value, Expr) else _FOLDED.get(value) or Constant(value)


def power(value: float, exponent: float) -> float:
    """A fractional power of a positive number, which a type checker knows to be real."""
    return cast(float, value**exponent)


def sqrt(value: float) -> float:
    """The square root of a number or a symbol."""
    return value**0.5  # type: ignore[no-any-return]


def exp(value: float) -> float:
    """The exponential of a number or a symbol."""
    try:
        return math.exp(value)
    except TypeError:
        return cast(float, Call("exp", (node(value),)))


def least(*values: float) -> float:
    """The least of some numbers or symbols."""
    try:
        return min(values)
    except TypeError:
        return cast(float, Call("min", tuple(map(node, values))))


def greatest(*values: float) -> float:
    """The greatest of some numbers or symbols."""
    try:
        return max(values)
    except TypeError:
        return cast(float, Call("max", tuple(map(node, values))))


def total(terms: Iterable[float]) -> float:
    """A sum that does not print a leading zero."""
    found = list(terms)
    return reduce(add, found) if found else 0.0
