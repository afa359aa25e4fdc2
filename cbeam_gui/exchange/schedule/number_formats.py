"""A workbook's number formats: the unit that one shows, and a number as it appears."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from ...engine.working.text import Text

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[eE][+-]|.', re.IGNORECASE | re.DOTALL)
_DIGITS = ("0", "#", "?")
_EXACT = Context(prec=700, rounding=ROUND_HALF_UP)

BUILT_IN = {
    **{1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00"},
    **{12: "# ?/?", 13: "# ??/??", 37: "#,##0", 38: "#,##0", 39: "#,##0.00", 40: "#,##0.00"},
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "d"),
}
"""The formats that a workbook need not spell out, by their number. Any date will do as ``d``."""

DATE = Text("the spreadsheet has turned it into a date; format the cell and type it again")


class NumberFormat(NamedTuple):
    """The part of a format for positive numbers. A token that starts with ``"`` is literal.

    ``fault`` says why a number in this format cannot be used.
    """

    tokens: tuple[str, ...]
    before: str
    after: str
    fault: Text | None

    def shown(self, number: float) -> str | None:
        """The number as it appears; None for a fraction, an exponent or a negative number."""
        tokens = self.tokens
        if not 0 <= number < 1e300 or {"/", "e+", "e-"} & set(tokens):
            return None
        if not set(_DIGITS) & set(tokens):
            return f"{self.before}{number:.15g}{self.after}".strip()
        point = tokens.index(".") if "." in tokens else len(tokens)
        places = sum(token in _DIGITS for token in tokens[point:])
        rounded = _EXACT.quantize(Decimal(f"{number:.15g}"), Decimal(1).scaleb(-places))
        whole, _, fraction = f"{rounded:f}".partition(".")
        whole = f"{int(whole):,}" if "," in tokens else whole
        left = _filled(tokens[:point][::-1], whole.lstrip("0")[::-1])
        right = _filled(tokens[point + 1 :], fraction.rstrip("0"))
        return ("".join(left[::-1]) + "." * (point < len(tokens)) + "".join(right)).strip()


def _filled(tokens: tuple[str, ...], digits: str) -> list[str]:
    """The tokens from the point outwards, with the digits in their places."""
    last = max((n for n, token in enumerate(tokens) if token in _DIGITS), default=-1)
    parts = []
    for n, token in enumerate(tokens):
        if token in _DIGITS:
            taken, digits = (digits, "") if n == last else (digits[:1], digits[1:])
            parts += list(taken or ("0" if token == "0" else ""))
        elif token.startswith('"'):
            parts.append(token[1:])
    return [*parts, *digits]


def number_format(code: str) -> NumberFormat | None:
    """What a format's code says; None if it shows a number as it is."""
    raw = _TOKEN.findall(code[:255])
    conditional = any(re.match(r"\[[<>=]", token) for token in raw)
    tokens = tuple(filter(None, map(_token, raw[: raw.index(";")] if ";" in raw else raw)))
    if tokens in ((), ("general",)):
        return None
    held = [n for n, token in enumerate(tokens) if token in (*_DIGITS, "general")] or [0]
    before, after = (
        "".join(token[1:] for token in part if token.startswith('"'))
        for part in (tokens[: held[0]], tokens[held[-1] :])
    )
    fault = None
    if set("dmyhs") & set(tokens) and not {"0", "#", "general"} & set(tokens[:1]):
        fault = DATE
    elif "%" in tokens:
        fault = Text("it is formatted as a percentage")
    elif after.strip() and (conditional or "," in tokens[held[-1] :]):
        fault = Text("its number format “{code}” hides the unit of what is stored", code=code[:60])
    elif set("dmyhs") & set(tokens):  # a unit without its quotation marks
        after = "".join(token.removeprefix('"') for token in tokens[held[-1] + 1 :])
    return NumberFormat(tokens, before, after, fault)


def _token(token: str) -> str:
    if token[0] in "_*[":
        return "h" if re.fullmatch(r"\[[hms]+\]", token) else ""
    if token[0] in '"\\':
        return '"' + (token[1:-1] if token[0] == '"' else token[1:])
    token = token.lower() if token.lower() in ("general", "e+", "e-", *"dmyhs") else token
    if token == "@":
        return "general"
    return token if token in ("general", "e+", "e-", *"0#?.,/%dmyhs") else '"' + token
