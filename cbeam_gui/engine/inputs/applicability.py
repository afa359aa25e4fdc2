"""Which inputs apply to a beam, as their declarations say: for the engine, form and sheet."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from msgspec import NODEFAULT
from msgspec.structs import replace

from .beam import Beam
from .spec import Condition, Field, Input, Path, fields

_Conditional = tuple[tuple[str, Any, Callable[[Any, Any], object]], ...]
"""The name, default and condition of each input of a group that does not always apply."""
_Plan = tuple[_Conditional, tuple[tuple[str, bool, "_Plan"], ...]]
"""Those, and the name of each inner group that has any, whether it is a list, and its plan."""


def in_use(beam: Beam) -> Beam:
    """A valid beam with every input that does not apply reset to its default.

    It is the same object if nothing changes, and so is each group in which nothing changes.
    """
    used: Beam = _reset(beam, beam, _plan(Beam))
    return used


def set_but_unused(beam: Beam) -> Iterator[tuple[Path, Field]]:
    """The ``noted`` inputs of a valid beam that are set although they do not apply."""
    return _unused(beam, beam, ())


def applies(field: Field, beam: Beam, group: Input) -> bool:
    """Whether an input of one of the beam's groups can bear on its result."""
    return _holds(field.spec.applies, beam, group)


def on_sheet(field: Field, beam: Beam, group: Input) -> bool:
    """Whether the sheet lists an input of one of the beam's groups."""
    return applies(field, beam, group) and _holds(field.spec.on_sheet, beam, group)


def in_form(beam: Beam, path: Path) -> bool:
    """Whether the form shows the input at a path, and every group on the way to it."""
    holder: Any = beam
    for key in path:
        if holder is None:
            return False
        if isinstance(key, int):
            holder = holder[key]
            continue
        group: type[Input] = type(holder)
        field, value = fields(group)[key], getattr(holder, key)
        if not _holds(field.spec.offered or field.spec.applies, beam, holder):
            matters = field.spec.noted or applies(field, beam, holder)
            if value == field.default or not matters:
                return False
        holder = value
    return True


def _holds(condition: Condition | None, beam: Beam, group: Input) -> bool:
    return condition is None or bool(condition.holds(beam, group))


@cache
def _plan(group: type[Input]) -> _Plan:
    conditional, inner = [], []
    for name, field in fields(group).items():
        if field.spec.applies:
            assert field.default is not NODEFAULT, f"{name} may not apply, so it needs a default"
            conditional.append((name, field.default, field.spec.applies.holds))
        if field.group and any(plan := _plan(field.group)):
            inner.append((name, field.many, plan))
    return tuple(conditional), tuple(inner)


def _reset(beam: Beam, group: Any, plan: _Plan) -> Any:
    conditional, inner = plan
    changes = {}
    for name, many, inner_plan in inner:
        if value := getattr(group, name):
            if not many:
                if (used := _reset(beam, value, inner_plan)) is not value:
                    changes[name] = used
            elif (used := tuple(_reset(beam, item, inner_plan) for item in value)) != value:
                changes[name] = used
    for name, default, holds in conditional:
        if getattr(group, name) != default and not holds(beam, group):
            changes[name] = default
    return replace(group, **changes) if changes else group


def _unused(beam: Beam, group: Input, path: Path) -> Iterator[tuple[Path, Field]]:
    declared = fields(type(group))
    conditional, inner = _plan(type(group))
    for name, default, holds in conditional:
        if getattr(group, name) != default and declared[name].spec.noted and not holds(beam, group):
            yield (*path, name), declared[name]
    for name, many, _ in inner:
        if value := getattr(group, name):
            for index, item in enumerate(value if many else (value,)):
                yield from _unused(beam, item, (*path, name, index) if many else (*path, name))
