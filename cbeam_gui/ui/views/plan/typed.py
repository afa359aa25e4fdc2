"""Coordinates as they are typed, in metres."""

import math
import re

from ....engine.inputs.plan import GridLine
from ....engine.inputs.problems import refusal, value_problem
from ....engine.inputs.spec import Field, Point, fields
from ....engine.working.text import Text
from ....project.plan_edits.points import tidy
from ...model import arithmetic, field_text, words

_COORDINATE = fields(GridLine)["x_m"]


def typed_number(typed: str, field: Field = _COORDINATE) -> float:
    """A value of a field. Raises InputError if it is no number, or out of the field's range."""
    value = field_text.parse(field, typed)
    if value is None or isinstance(value, str):
        raise refusal(field_text.why_unreadable(field, typed.strip()))
    if cause := value_problem(field, value):
        raise refusal(cause)
    return float(value)


def typed_point(typed: str, origin: Point | None, towards: Point | None = None) -> Point:
    """A place from ``x; y``, or from the last point by ``@dx; dy``, ``length<angle`` or a length.

    A length alone runs ``towards`` the pointer. Raises InputError for anything else.
    """
    text = typed.strip()
    relative, text = text.startswith("@"), text.removeprefix("@").strip()
    polar = "<" in text
    parts = text.split("<") if polar else _parts(text)
    if len(parts) > 2 or not all(part.strip() for part in parts):
        raise refusal(Text("Type x; y, or @dx; dy, or length<angle."))
    first, *rest = map(typed_number, parts)
    if rest and not (relative or polar):
        return tidy((first, rest[0]))
    if origin is None:
        raise refusal(Text("There is no last point to measure from: type x; y."))
    if rest and not polar:
        return tidy((origin[0] + first, origin[1] + rest[0]))
    if rest:
        angle = math.radians(rest[0])
    elif towards is None or towards == origin:
        raise refusal(Text("Point the way that the length runs, or type length<angle."))
    else:
        angle = math.atan2(towards[1] - origin[1], towards[0] - origin[0])
    return tidy((origin[0] + first * math.cos(angle), origin[1] + first * math.sin(angle)))


def _parts(text: str) -> list[str]:
    """A semicolon or a space parts two numbers, and so does a comma that is no decimal mark."""
    if ";" in text:
        return text.split(";")
    text = arithmetic.closed_up(text)
    comma_parts = words.language().decimal != "," and not re.search(r"[\d)] [-−+.(\d]", text)
    return text.split(",") if comma_parts else re.split(r",?\s+", text)
