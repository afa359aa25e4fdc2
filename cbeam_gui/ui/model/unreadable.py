"""Text in number fields that is not a number yet. It is kept beside the job, and never in it.

In its place the beam holds a number that is out of range. So the beam has no result, nor has any
that carries it, and nothing is ever calculated from a value that the user did not give.

In a floor that number keeps its text with it, since edits to the plan move members about.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from msgspec.structs import replace

from ...engine.inputs import Beam, Project
from ...engine.inputs.inheritance import key_of
from ...engine.inputs.problems import Problem
from ...engine.inputs.shared import BeamInputs
from ...engine.inputs.spec import Field, Input, Path, field_at, fields, get, put
from ...engine.working.text import Text
from . import field_text

Unreadable = Mapping[int, Mapping[Path, str]]
"""The text by the beam's index in the job, and then by the input's path in the beam."""


class _Tagged(float):
    """A stand-in that carries its text through an edit, wherever the edit moves or copies it.

    It equals nothing but itself, so that every value typed over it is a change.
    """

    text: str

    def __eq__(self, other: object) -> bool:
        return self is other

    def __ne__(self, other: object) -> bool:
        return self is not other

    __hash__ = object.__hash__


def tagged(field: Field, value: Any) -> Any:
    """A typed value, or a list of them, as an edit that is given to ``apply`` may use it."""
    if field.numeric and isinstance(value, tuple):
        return tuple(tagged(field, item) for item in value)
    if not (field.numeric and isinstance(value, str)):
        return value
    return _stand_in(field.no_number, value)


def _stand_in(number: float, text: str) -> float:
    stand_in = _Tagged(number)
    stand_in.text = text
    return stand_in


def apply(
    change: Callable[[Project], Project], project: Project, unreadable: Unreadable
) -> tuple[Project, Unreadable]:
    """The job after an edit, and the text that is still in it, each at its new place."""
    given = project
    known: dict[int, tuple[Beam, Mapping[Path, str]]] = {}
    for row, texts in unreadable.items():
        beam = plain = project.beams[row]
        for path, text in texts.items():
            beam = put(beam, path, tagged(field_at(Beam, path), text))
        given = put(given, ("beams", row), beam)
        known[id(beam)] = known[id(plain)] = (plain, texts)
    changed, found = change(given), {}
    untouched = set(map(id, given.beams)) - known.keys()
    for row, beam in enumerate(changed.beams):
        if id(beam) not in untouched:
            before = given.beams[row] if row < len(given.beams) and row not in unreadable else None
            plain, texts = known.get(id(beam)) or _untagged(beam, before)
            if texts:
                changed, found[row] = put(changed, ("beams", row), plain), texts
    return changed, found


def of_beams(texts: Mapping[Path, str]) -> Unreadable:
    """The beams' share of texts whose paths start at the project."""
    found: dict[int, dict[Path, str]] = {}
    for path, text in texts.items():
        if path[0] == "beams":
            found.setdefault(int(path[1]), {})[path[2:]] = text
    return found


def in_floors(project: Project, texts: Mapping[Path, str]) -> Project:
    """The job with the floors' share of texts, whose paths are those of its file."""
    for path, text in texts.items():
        if path[0] != "floors":
            continue
        depth = 4 if path[2] in ("groups", "members") else 2
        holder, inner = get(project, path[:depth]), path[depth:]
        if hasattr(holder, str(inner[0])):
            project = put(project, path, _stand_in(get(project, path), text))
            continue
        key = key_of(inner)
        held, rest = holder.inputs[key], inner[len(key) :]
        (held,) = put((held,), (0, *rest), _stand_in(get(held, rest), text))  # type: ignore[type-var]
        project = put(project, (*path[:depth], "inputs"), holder.inputs | {key: held})
    return project


def as_typed(group: Input, texts: Mapping[Path, str], path: Path) -> Any:
    """What the editor of an input shows: its value, or the text in its place."""
    value = get(group, path)
    if isinstance(value, tuple):
        return tuple(texts.get((*path, n), _shown(item)) for n, item in enumerate(value))
    return texts.get(path, _shown(value))


def _shown(value: Any) -> Any:
    return value.text if isinstance(value, _Tagged) else value


def problems_in(group: Input) -> Iterator[Problem]:
    """The text in a floor or in a member's beam. Its paths are those of the file."""
    for path, text in _tags(group, ()):
        yield Problem(path, field_text.why_unreadable(field_text.declared(type(group), path), text))


def problem_at(group: Input, path: Path) -> Text | None:
    """Why the text at a path of a floor, a group or a member is no number; None without text."""
    lists = (name for name, field in fields(type(group)).items() if field.many)
    alone = replace(group, **{name: () for name in lists if name not in path[:1]})
    return dict(problems_in(alone)).get(path)


def _untagged(beam: Beam, clean: Beam | None) -> tuple[Beam, Mapping[Path, str]]:
    texts = dict(_tags(beam, (), clean))
    for path in texts:
        beam = put(beam, path, field_at(Beam, path).no_number)
    return beam, texts


def _tags(value: object, path: Path, clean: object = None) -> Iterator[tuple[Path, str]]:
    """What the value shares with a ``clean`` one, which has no stand-ins, is not searched."""
    if isinstance(value, _Tagged):
        yield path, value.text
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from _tags(item, (*path, index))
    elif isinstance(value, Input):
        for name in fields(type(value)):
            if (held := getattr(value, name)) is (twin := getattr(clean, name, None)):
                continue
            if isinstance(held, BeamInputs):
                for key, given in held.items():
                    yield from _tags(given, (*path, *key))
            elif isinstance(held, _Tagged | tuple | Input):
                yield from _tags(held, (*path, name), twin)
