"""A formula: one plain function that gives both a value and its printed line."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, Generic, ParamSpec, get_type_hints

from .expression import Expr, Operand, node
from .text import Text
from .units import Unit

P = ParamSpec("P")

NUMBER = "#"
"""In place of an operand's symbol: a pure number that the clause itself gives, printed as it is."""

_GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi "
        "psi Delta Phi Sigma".split(),
        "αβγδεζηθκλμνξρστφχψΔΦΣ",
        strict=True,
    )
)


def symbol_of(name: str) -> str:
    """The symbol for a parameter: ``gamma_M0`` is γ_M0 and ``M_pl_Rd`` is M_pl,Rd."""
    base, *subscripts = (_GREEK.get(part, part) for part in name.strip("_").split("_"))
    if base in "ΔΣ" and subscripts:
        base += subscripts.pop(0)
    return f"{base}_{','.join(subscripts)}" if subscripts else base


class Formula(Generic[P]):
    """A function of numbers with its symbol, title and clause.

    The parameters' names give the operands' symbols and their annotations the units. A rule is
    ``confirmed`` if it is plain mechanics, or was checked against a guide, a manual or another
    program. Any other is from memory, or is our own convention.
    """

    def __init__(
        self,
        function: Callable[P, float],
        symbol: str,
        title: Text,
        clause: str,
        confirmed: bool,
        symbols: Mapping[str, str] | None = None,
    ) -> None:
        self.function = function
        self.symbol = symbol
        self.title = title
        self.clause = clause
        self.confirmed = confirmed
        self._symbols = symbols or {}

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        """The value alone. A missing or unknown operand is a TypeError."""
        return self.function(*args, **kwargs)

    def named(
        self, symbol: str, title: Text | None = None, clause: str | None = None, /, **symbols: str
    ) -> "Formula[P]":
        """The same arithmetic under other symbols. An operand named ``NUMBER`` has none."""
        clause = self.clause if clause is None else clause
        return Formula(
            self.function,
            symbol,
            title or self.title,
            clause,
            self.confirmed,
            {**self._symbols, **symbols},
        )

    def using(self, **symbols: str) -> "Formula[P]":
        """The same line, with other symbols for some operands."""
        return self.named(self.symbol, **symbols)

    @cached_property
    def _units(self) -> dict[str, Unit]:
        hints = get_type_hints(self.function, include_extras=True)
        return {name: hint.__metadata__[0] for name, hint in hints.items()}

    @property
    def unit(self) -> Unit:
        return self._units["return"]

    def operands(self, arguments: tuple[Any, ...]) -> dict[str, Expr | tuple[Expr, ...]]:
        """Symbols that carry these values, by the names of the parameters."""
        return {
            name: _operand(self._symbols.get(name) or symbol_of(name), value, unit)
            for (name, unit), value in zip(self._units.items(), arguments, strict=False)
        }

    def tree(self, arguments: tuple[Any, ...]) -> Expr:
        """Call the function again, with symbols that carry these values."""
        function: Callable[..., float] = self.function
        return node(function(*self.operands(arguments).values()))


def _operand(symbol: str, value: Any, unit: Unit) -> Expr | tuple[Expr, ...]:
    if symbol == NUMBER:
        return node(value)
    if not isinstance(value, tuple):
        return Operand(symbol, value, unit)
    joint = "," if "_" in symbol else "_"
    return tuple(Operand(f"{symbol}{joint}{n}", each, unit) for n, each in enumerate(value, 1))


def formula(
    symbol: str, title: Text, clause: str = "", *, confirmed: bool
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. Its body may use arithmetic and the functions of ``expression``."""
    return lambda function: Formula(function, symbol, title, clause, confirmed)
