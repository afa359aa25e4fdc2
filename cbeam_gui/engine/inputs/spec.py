"""How an input is declared: once, for the reader, form, sheet, manual and engine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

import msgspec

from ..working.text import Text
from .shared import BeamInputs

Path = tuple[str | int, ...]
"""The keys and indices that lead to an input, such as ``("loads", 0, "kn_m2")``."""

Point = tuple[float, float]
"""A place on a plan: x and y."""
DERIVED = "derived"
"""Stands in place of the Spec of a field that is no input, and is neither read nor written."""


class Input(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A group of inputs. Every field is annotated with a Spec."""


InputT = TypeVar("InputT", bound=Input)


@dataclass(frozen=True, eq=False)
class Condition:
    """A test of a beam and of the group that holds an input.

    ``words`` complete "Applies …" in the key reference. ``a & b`` holds when both do.
    """

    words: str
    holds: Callable[[Any, Any], object]

    def __and__(self, other: "Condition") -> "Condition":
        first, second = self.holds, other.holds
        return Condition(
            f"{self.words}, {other.words}",
            lambda beam, group: first(beam, group) and second(beam, group),
        )


@dataclass(frozen=True, eq=False)
class Spec:
    """The declaration of an input: its label, meaning, unit, inclusive range and clause.

    ``choices`` gives the allowed values with their labels, ``blank`` says what an optional input
    means when it is left out, and ``most`` limits the items of a list or the letters of a text.
    ``since`` is the first file format that has the key. ``symbol`` is what the working calls the
    input, where its label does not end in that.

    Where ``applies`` does not hold, the engine takes the default, and the form and the sheet leave
    the input out. A ``noted`` input then stays in the form while it is set, because a note says
    that it is not used. Two rarer conditions concern only the display: ``offered`` replaces
    ``applies`` as the test of when the form invites a value, and ``on_sheet`` keeps an input that
    says nothing of interest off the sheet.
    """

    label: Text
    help: Text
    unit: str = ""
    low: float | None = None
    high: float | None = None
    clause: str = ""
    choices: Mapping[Any, Text] = field(default_factory=dict)
    blank: Text | None = None
    most: int = 200
    since: int = 1
    applies: Condition | None = None
    noted: bool = False
    offered: Condition | None = None
    on_sheet: Condition | None = None
    symbol: str = ""


class Form(Enum):
    """What a field holds, or each of its items when it is a list."""

    NUMBER = auto()
    INTEGER = auto()
    FLAG = auto()
    TEXT = auto()
    CHOICE = auto()
    GROUP = auto()
    POINT = auto()
    BEAM_INPUTS = auto()


@dataclass(frozen=True, eq=False)
class Field:
    """One field of an Input. ``default`` is ``msgspec.NODEFAULT`` when it must be given."""

    name: str
    spec: Spec
    form: Form
    many: bool
    optional: bool
    default: Any
    group: type[Input] | None

    @property
    def numeric(self) -> bool:
        """Whether it holds a number, or a list of them."""
        return self.form in (Form.NUMBER, Form.INTEGER)

    @property
    def no_number(self) -> float:
        """A negative number below the range, which stands in while none can be read."""
        below = min(self.spec.low or 0, 0) - 1
        return int(below) if self.form is Form.INTEGER else float(below)


_FORMS: dict[Any, Form] = {
    float: Form.NUMBER,
    int: Form.INTEGER,
    bool: Form.FLAG,
    str: Form.TEXT,
    Point: Form.POINT,
    BeamInputs: Form.BEAM_INPUTS,
}


@cache
def fields(group: type[Input]) -> dict[str, Field]:
    """The fields of an Input by name, in file order."""
    hints = get_type_hints(group, include_extras=True)
    return {
        each.name: _field(each.name, hints[each.name], each.default)
        for each in msgspec.structs.fields(group)
        if DERIVED not in get_args(hints[each.name])
    }


def _field(name: str, hint: Any, default: Any) -> Field:
    assert get_origin(hint) is Annotated, f"{name} has no Spec"
    held, spec = get_args(hint)
    options = get_args(held) if get_origin(held) in (Union, UnionType) else (held,)
    held = next(each for each in options if each is not NoneType)
    many = get_origin(held) is tuple and held != Point
    if many:
        held = get_args(held)[0]
    if spec.choices or get_origin(held) is Literal:
        form = Form.CHOICE
    else:
        form = _FORMS.get(held, Form.GROUP)
    group = held if form is Form.GROUP else None
    return Field(name, spec, form, many, NoneType in options, default, group)


def field_at(group: type[Input], path: Path) -> Field:
    """The declaration that a path leads to."""
    first, *rest = (key for key in path if isinstance(key, str))
    found = fields(group)[first]
    return field_at(found.group, tuple(rest)) if rest and found.group else found


def get(value: Any, path: Path) -> Any:
    """The value at a path, or None when a group on the way is absent."""
    for key in path:
        if value is None:
            break
        value = value[key] if isinstance(key, int) else getattr(value, key)
    return value


def put(group: InputT, path: Path, value: Any) -> InputT:
    """A copy with another value at the path. It is not validated."""
    changed: InputT = _put(group, path, value)
    return changed


def _put(holder: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        return (*holder[:key], _put(holder[key], rest, value), *holder[key + 1 :])
    return msgspec.structs.replace(holder, **{key: _put(getattr(holder, key), rest, value)})


def starting_group(group: type[InputT]) -> InputT:
    """A group with its defaults, and the lowest or first allowed value where it has none."""
    required = (each for each in fields(group).values() if each.default is msgspec.NODEFAULT)
    return group(**{each.name: stand_in(each) for each in required})


def stand_in(field: Field) -> Any:
    """The lowest or first allowed value of an input."""
    if field.many:
        return ()
    if field.group:
        return starting_group(field.group)
    if field.form is Form.CHOICE:
        return next(iter(field.spec.choices))
    if field.form is Form.POINT:
        return (0.0, 0.0)
    low = field.spec.low or 0
    return {Form.NUMBER: float(low), Form.INTEGER: int(low), Form.FLAG: False}.get(field.form, "")


def path_text(path: Path) -> str:
    """A path as the file spells it: ``loads[0].kn_m2``."""
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path).lstrip(".")
