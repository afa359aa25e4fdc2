"""Sums typed into number fields: ``+ - * /`` and brackets, worked in exact fractions."""

import re
from collections.abc import Callable
from fractions import Fraction

from ...engine.working.text import Text

MOST_CHARACTERS = 200
MOST_BRACKETS = 20
"""Of those that are open at once."""

NUMBER = re.compile(r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,2})?")
"""A number with no sign, and with either decimal mark."""

_TOKEN = re.compile(rf"{NUMBER.pattern}|\S")
_SIGNS = str.maketrans("×·÷−–", "**/--")
_GREATEST = 10**100
_FIGURES = ".12g"
"""As many as a field shows, so that what is stored is what is seen."""


class SumError(ValueError):
    """Text that has no value, with the ``cause``."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause


def plain_signs(typed: str) -> str:
    """The text with the keyboard's signs in place of the typographer's."""
    return typed.translate(_SIGNS)


def is_sum(typed: str) -> bool:
    """Whether a text is more than a signed number, and has only what a sum may have."""
    text = plain_signs(typed).strip()
    return bool(re.fullmatch(r"[-+*/()=0-9.,eE\s]+", text)) and bool(
        re.search(r"[*/()=]|[^eE][-+]", text)
    )


def decimal(digits: str) -> Fraction:
    """The value of a number in which a point or a comma is the decimal mark."""
    return Fraction(digits.replace(",", "."))


def evaluate(typed: str, read: Callable[[str], Fraction] = decimal) -> float:
    """The value of a number or a sum, each of whose numbers is ``read``. Raises SumError."""
    if len(typed) > MOST_CHARACTERS:
        raise SumError(Text("is longer than {n} characters", n=MOST_CHARACTERS))
    value = float(_Parser(typed, read).whole())
    return float(format(value, _FIGURES)) if is_sum(typed) else value


def closed_up(typed: str) -> str:
    """A list without the spaces inside its sums, so that those that are left part its items.

    A sign that touches only the number after it starts an item: ``3 -1`` is two, ``3 - 1`` one.
    """
    parts: list[str] = []
    last, depth = ";", 0
    for word in typed.split():
        plain = plain_signs(word)
        signed = plain[0] in "+-" and (depth > 0 or len(plain) == 1)
        joins = last in "+-*/(=" or (last not in ",;" and (signed or plain[0] in "*/)"))
        parts.append(word if joins or not parts else f" {word}")
        last, depth = plain[-1], depth + plain.count("(") - plain.count(")")
    return "".join(parts)


class _Parser:
    """Recursive descent through the tokens, which are held last first."""

    def __init__(self, typed: str, read: Callable[[str], Fraction]) -> None:
        self._typed, self._read = typed.strip(), read
        self._tokens = _TOKEN.findall(plain_signs(self._typed).removeprefix("="))[::-1]

    def whole(self) -> Fraction:
        value = self._sum(0)
        if self._tokens:
            raise self._stuck()
        return value

    def _take(self, *wanted: str) -> str | None:
        return self._tokens.pop() if self._tokens and self._tokens[-1] in wanted else None

    def _sum(self, depth: int) -> Fraction:
        value = self._product(depth)
        while sign := self._take("+", "-"):
            term = self._product(depth)
            value = self._bounded(value + term if sign == "+" else value - term)
        return value

    def _product(self, depth: int) -> Fraction:
        value = self._factor(depth)
        while sign := self._take("*", "/"):
            factor = self._factor(depth)
            if sign == "/" and not factor:
                raise SumError(Text("“{typed}” divides by zero", typed=self._quoted))
            value = self._bounded(value * factor if sign == "*" else value / factor)
        return value

    def _factor(self, depth: int) -> Fraction:
        sign = -1 if self._take("+", "-") == "-" else 1
        if self._take("("):
            if depth == MOST_BRACKETS:
                raise SumError(Text("has brackets more than {n} deep", n=MOST_BRACKETS))
            value = self._sum(depth + 1)
            if not self._take(")"):
                raise self._stuck()
            return sign * value
        if not (self._tokens and NUMBER.fullmatch(self._tokens[-1])):
            raise self._stuck()
        return self._bounded(sign * self._read(self._tokens.pop()))

    def _bounded(self, value: Fraction) -> Fraction:
        if abs(value) > _GREATEST:
            raise SumError(Text("“{typed}” is too large", typed=self._quoted))
        return value

    def _stuck(self) -> SumError:
        if not self._tokens and is_sum(self._typed):
            return SumError(Text("“{typed}” is an unfinished sum", typed=self._quoted))
        return SumError(Text("“{typed}” is not a number", typed=self._quoted))

    @property
    def _quoted(self) -> str:
        return self._typed if len(self._typed) <= 30 else f"{self._typed[:29]}…"
