"""A formula's tree as a row of pieces, between which a line may break."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache

from ...engine.working.expression import Call, Constant, Expr, Operand, Operation
from ...engine.working.numbers import constant_text, operand_text
from ...engine.working.text import Run
from ...engine.working.units import Unit
from ..lettering import REMEMBERED
from ..primitives import Font, Frame
from . import signs
from .boxes import Box, beside, plain
from .prose import TranslatedRuns, line

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_SUBSCRIPT = re.compile(r"_([^ /×·+−()|²³]+)")
_SUM_SIGN = re.compile(r"[+−]| - ")
_PRODUCT_SIGN = re.compile(r"[ /×·²³]")


class Precedence(IntEnum):
    """How tightly an expression holds together. A looser one needs brackets inside a tighter."""

    SUM = 0
    """Also a negative number."""
    PRODUCT = 1
    QUANTITY = 2
    """A number with its unit."""
    POWER = 3
    ATOM = 4


def quantity(digits: str, unit: Unit, frame: Frame) -> str:
    """A formatted number as it is printed, with its unit."""
    return f"{frame.language.number(digits).replace('-', '−')} {unit.label}".rstrip()


@lru_cache(maxsize=REMEMBERED)
def symbol(name: str, frame: Frame, size: float) -> Box:
    """A symbol with its subscript."""
    runs = [Run(text, n % 2 == 1) for n, text in enumerate(_SUBSCRIPT.split(name))]
    return line(TranslatedRuns(runs), frame, Font(size, italic=True))


@dataclass(frozen=True)
class FormulaSetter:
    """The typesetter of a formula's tree: in symbols, or in numbers if ``digits`` is given.

    Whatever fits in ``width`` is one piece, so that lines break at the loosest operators. A
    fraction or a root that does not fit is written along the line, as all are when ``flat``.
    """

    frame: Frame
    size: float
    width: float
    digits: int | None = None
    flat: bool = False

    def formula(self, tree: Expr) -> tuple[Box, ...]:
        """A whole tree. In symbols it looks the same whatever its values, so is set only once."""
        setter = replace(self, flat=True) if _reads_along_the_line(tree) else self
        return _formula(setter, _valueless(tree) if self.digits is None else tree)

    def pieces(self, tree: Expr, bond: Precedence = Precedence.SUM) -> list[Box]:
        """The tree, in brackets if it is looser than ``bond``."""
        if self._bond(tree) < bond:
            return self._enclosed(self._inner(0.8).pieces(tree))
        found = self._unbracketed(tree)
        if len(found) > 1 and sum(piece.width for piece in found) <= self.width:
            return [beside(found)]
        return found

    def _unbracketed(self, tree: Expr) -> list[Box]:
        match tree:
            case Operand() if self.digits is None:
                return [symbol(tree.symbol, self.frame, self.size)]
            case Operand() | Constant():
                return [self._plain(self._number(tree))]
            case Operation("+" | "-"):
                return self._sum(tree)
            case Operation("*"):
                return self._product(tree)
            case Operation("/", above, below):
                return self._quotient(above, below)
            case Operation(_, base, exponent):
                return self._power(base, exponent)
            case Call(function, arguments):
                return self._call(function, arguments)
        return [self._plain("π")]

    def _number(self, tree: Operand | Constant) -> str:
        if isinstance(tree, Constant):
            return quantity(constant_text(tree), Unit(""), self.frame)
        assert self.digits is not None
        return quantity(operand_text(tree, self.digits), tree.unit, self.frame)

    def _bond(self, tree: Expr) -> Precedence:
        match tree:
            case Operand(name) if self.digits is None:
                if _SUM_SIGN.search(name):
                    return Precedence.SUM
                return Precedence.PRODUCT if _PRODUCT_SIGN.search(name) else Precedence.ATOM
            case Operand() | Constant():
                text = self._number(tree)
                return (
                    Precedence.SUM
                    if text[0] == "−"
                    else Precedence.QUANTITY
                    if " " in text
                    else Precedence.ATOM
                )
            case Operation("+" | "-") | Call("neg"):
                return Precedence.SUM
            case Operation("*" | "/"):
                return Precedence.PRODUCT
            case Operation() | Call("sqrt"):
                return Precedence.POWER
            case Call("min" | "max", (only,)):
                return self._bond(only)
        return Precedence.ATOM

    def _sum(self, tree: Expr) -> list[Box]:
        terms = []
        while isinstance(tree, Operation) and tree.operator in "+-":
            terms.append((" + " if tree.operator == "+" else " − ", tree.right))
            tree = tree.left
        found = self.pieces(tree)
        inner = self._inner(1.5)
        for sign, term in reversed(terms):
            found += self._after(sign, inner.pieces(term, Precedence.PRODUCT))
        return found

    def _product(self, tree: Expr) -> list[Box]:
        """Symbols stand side by side where that cannot be misread; numbers take a cross."""
        inner = self._inner(1.5)
        factors = _factors(tree)
        rows = [inner._factor(factor) for factor in factors]
        fits = sum(piece.width + self.size / 2 for row in rows for piece in row) <= self.width
        found = rows[0]
        for row in rows[1:]:
            cross = self.digits is not None or not fits or row[0].reading[0].isdigit()
            found += self._after(" × " if cross else " ", row)
        return found

    def _factor(self, tree: Expr) -> list[Box]:
        found = self.pieces(tree, Precedence.PRODUCT)
        if isinstance(tree, Operation) and tree.operator == "/":
            if self.flat or len(found) > 1:
                return self._enclosed(found)
            return [found[0]._replace(reading=f"({found[0].reading})")]
        return found

    def _quotient(self, above: Expr, below: Expr) -> list[Box]:
        if not self.flat:
            inner = self._inner(1.0)
            top, bottom = inner.pieces(above), inner.pieces(below)
            if len(top) == len(bottom) == 1:
                over = self._reading(above, top[0], Precedence.PRODUCT)
                under = self._reading(below, bottom[0], Precedence.POWER)
                return [signs.fraction(top[0], bottom[0], self.size, f"{over} / {under}")]
        inner = self._inner(1.0)
        sign = "/" if self.size < self.frame.font_size else " / "
        divisor = self._after(sign, inner.pieces(below, Precedence.POWER))
        return self.pieces(above, Precedence.PRODUCT) + divisor

    def _power(self, base: Expr, exponent: Expr) -> list[Box]:
        if isinstance(exponent, Constant) and constant_text(exponent).isdigit():
            # Superscript characters stay superscripts in every program that extracts text.
            top = self._plain(constant_text(exponent).translate(_SUPERSCRIPTS))
            reading = top.reading
        else:
            small = replace(self, size=0.76 * self.size, flat=True)
            top = beside(small.pieces(exponent))
            reading = f"^{self._reading(exponent, top, Precedence.ATOM)}"
        *first, last = self._inner(top.width / self.size).pieces(base, Precedence.ATOM)
        if reading == top.reading and last.height < 1.6 * self.size:
            return [*first, beside([last, top])]
        return [*first, signs.raised(last, top, self.size, reading)]

    def _call(self, function: str, arguments: tuple[Expr, ...]) -> list[Box]:
        first, *others = arguments
        if function == "neg":
            return self._after("−", self._inner(0.8).pieces(first, Precedence.PRODUCT))
        if function in ("min", "max") and not others:
            return self.pieces(first)
        inner = self._inner(1.0 if function in ("sqrt", "abs") else 3.0)
        found = inner.pieces(first)
        comma = self._plain("; " if self.frame.language.decimal == "," else ", ")
        for argument in others:
            found[-1] = beside([found[-1], comma])
            found += inner.pieces(argument)
        if function == "abs":
            return self._enclosed(found, "||")
        if function == "sqrt" and len(found) == 1:
            return [signs.root(found[0], self.size)]
        return self._after("√" if function == "sqrt" else function, self._enclosed(found))

    def _reading(self, tree: Expr, box: Box, bond: Precedence) -> str:
        return f"({box.reading})" if self._bond(tree) < bond else box.reading

    def _inner(self, ems: float) -> "FormulaSetter":
        """A setter that leaves room for the signs round its pieces."""
        return FormulaSetter(
            self.frame, self.size, self.width - ems * self.size, self.digits, self.flat
        )

    def _enclosed(self, pieces: list[Box], pair: str = "()") -> list[Box]:
        return signs.enclose(pieces, pair, self.frame, self.size)

    def _after(self, sign: str, pieces: list[Box]) -> list[Box]:
        return [beside([self._plain(sign), pieces[0]]), *pieces[1:]]

    def _plain(self, text: str) -> Box:
        return plain(text, self.frame, Font(self.size))


@lru_cache(maxsize=256)
def _formula(setter: FormulaSetter, tree: Expr) -> tuple[Box, ...]:
    return tuple(setter.pieces(tree))


def _reads_along_the_line(tree: Expr) -> bool:
    """Whether each fraction is over one pure number and is no factor, as in w L²/8 or f_y/γ_M0."""
    match tree:
        case Operation("/", above, below):
            number = isinstance(below, Constant) or (
                isinstance(below, Operand) and not below.unit.label
            )
            return number and not _has_fraction(above)
        case Operation("+" | "-", left, right):
            return _reads_along_the_line(left) and _reads_along_the_line(right)
        case Call("min" | "max", arguments):
            return all(map(_reads_along_the_line, arguments))
    return not _has_fraction(tree)


def _has_fraction(tree: Expr) -> bool:
    if isinstance(tree, Operation):
        return tree.operator == "/" or _has_fraction(tree.left) or _has_fraction(tree.right)
    return isinstance(tree, Call) and any(map(_has_fraction, tree.arguments))


def _valueless(tree: Expr) -> Expr:
    match tree:
        case Operand(name, _, unit):
            return Operand(name, 0.0, unit)
        case Operation(operator, left, right):
            return Operation(operator, _valueless(left), _valueless(right))
        case Call(function, arguments):
            return Call(function, tuple(map(_valueless, arguments)))
    return tree


def _factors(tree: Expr) -> list[Expr]:
    if isinstance(tree, Operation) and tree.operator == "*":
        return _factors(tree.left) + _factors(tree.right)
    return [tree]
