"""From a Project to the bytes of its file.

Every value is written, defaults too, so that a later release's defaults cannot change a stored
job. Only what is absent is left out: no value, an empty text, an empty list or an empty group.

A key that is newer than format 1 is left out while it has its default, and the file takes the
oldest format that holds the job, so that an older release opens it where it can. The default of
such a key must therefore never change.
"""

import hashlib
import json
import math
from contextlib import suppress
from typing import Any

import msgspec

from ..engine.annexes.table import ANNEXES
from ..engine.inputs import Beam, Load, Opening, Project, Section
from ..engine.inputs.inheritance import held_whole
from ..engine.inputs.problems import InputError
from ..engine.inputs.shared import PRESENT, BeamInputs, Key
from ..engine.inputs.spec import Input, fields
from . import catalogue

_ABSENT = (None, "", ())
_AS_THEY_ARE = frozenset({str, int, bool, type(None)})
_SHORT_LISTS = ("start_m", "end_m", "at_m", "over")
_ITEMS = ("columns", "walls", "groups", "members")
_one_line = json.JSONEncoder(ensure_ascii=False).encode


def project_bytes(project: Project) -> bytes:
    """Indented UTF-8 JSON, with the keys in the order of their declaration."""
    return group_bytes(msgspec.structs.replace(project, format=least_format(project)))


def least_format(value: Any) -> int:
    """The oldest file format that holds a group of inputs."""
    if isinstance(value, _Written):
        return value.least_format
    if isinstance(value, tuple | list):
        return max(map(least_format, value), default=1)
    if not isinstance(value, Input):
        return 1
    given = (
        max(field.spec.since, least_format(held) if field.group else 1)
        for name, field in fields(type(value)).items()
        if (field.group or field.spec.since > 1) and (held := getattr(value, name)) != field.default
    )
    if isinstance(value, Opening) and value.shape == "elongated":
        return max(2, max(given, default=1))
    annex = ANNEXES.get(value.code) if isinstance(value, Beam) else None
    return max(annex.since if annex else 1, max(given, default=1))


class _Written(str):
    """The JSON of a beam or of an item of a floor, indented for its place in a project."""

    least_format: int


def _written(item: Input, margin: str) -> _Written:
    tree = _plain(item)
    text = _Written(_one_line(tree) if _flat(tree) else _indented(tree, margin))
    text.least_format = least_format(item)
    return text


class IncrementalWriter:
    """A writer of one job again and again, which encodes only the changed beams and items."""

    def __init__(self) -> None:
        self._items: dict[int, tuple[Input, _Written]] = {}

    def project_bytes(self, project: Project) -> bytes:
        """The bytes of the project's file."""
        known, self._items = self._items, {}

        def written(items: tuple[Input, ...], margin: str) -> list[_Written]:
            for item in items:
                self._items[id(item)] = known.get(id(item)) or (item, _written(item, margin))
            return [self._items[id(item)][1] for item in items]

        replace = msgspec.structs.replace
        floors = [
            replace(floor, **{k: written(v, " " * 8) for k in _ITEMS if (v := getattr(floor, k))})
            for floor in project.floors
        ]
        beams = written(project.beams, " " * 4)
        return project_bytes(replace(project, beams=beams or (), floors=tuple(floors)))


def group_bytes(group: Input) -> bytes:
    """Any group of inputs, written as in a project file."""
    return (_indented(_plain(group), "") + "\n").encode(errors="replace")


def fingerprint(beam: Beam, project: Project) -> str:
    """Eight hex digits of the inputs of a beam and of all the beams whose reactions it carries."""
    digest = hashlib.sha256()
    beams, seen = [beam], {beam.name}
    for each in beams:
        unlocked = msgspec.structs.replace(each, locked=False, may_be_propped=False)
        digest.update(_one_line(_plain(unlocked)).encode(errors="replace"))
        if sources := {load.from_beam for load in each.loads if load.from_beam} - seen:
            seen |= sources
            found = (other for other in project.beams if other.name in sources)
            beams += sorted(found, key=lambda other: other.name)
    return digest.hexdigest()[:8]


def as_written(value: Any) -> Any:
    """An input, or a group or list of them, as the plain data of a project file."""
    return _plain(value)


def _plain(value: Any) -> Any:
    if type(value) in _AS_THEY_ARE:
        return value
    if isinstance(value, float):
        return int(value) if value.is_integer() else value
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    if not isinstance(value, Input):
        return value
    if isinstance(value, Section):
        with suppress(InputError):  # a draft may name a section that no catalogue has
            value = catalogue.completed(value)
    group: type[Input] = type(value)
    tree: dict[str, Any] = {}
    for name, field in fields(group).items():
        held = getattr(value, name)
        if type(held) is BeamInputs:
            tree |= _nested(held, Beam, ()) if held else {}
            continue
        if (held in _ABSENT or field.spec.since > 1) and held == field.default:
            continue
        if (plain := _plain(held)) != {} or held != field.default:
            tree[name] = plain
    if isinstance(value, Load) and not value.from_beam and value.support == value.count == 1:
        del tree["support"], tree["count"]
    return tree


def _nested(inputs: BeamInputs, group: type[Input], at: Key) -> dict[str, Any]:
    """Those of a beam's inputs that are given, as its own file would spell them."""
    tree = {}
    for name, field in fields(group).items():
        key = (*at, name)
        if field.group and not held_whole(field) and inputs.get(key, PRESENT) is not None:
            if (inner := _nested(inputs, field.group, key)) or key in inputs:
                tree[name] = inner
        elif key in inputs:
            tree[name] = _plain(inputs[key])
    return tree


def _indented(tree: Any, margin: str) -> str:
    """A line for each key, except that a list of numbers, a load or a zone keeps to one line."""
    if type(tree) is int or (type(tree) is float and math.isfinite(tree)):
        return repr(tree)  # the encoder is slow to start for each number
    if isinstance(tree, _Written):
        return tree
    inner = margin + "  "
    if isinstance(tree, dict) and tree:
        lines = (f'{inner}"{key}": {_indented(value, inner)}' for key, value in tree.items())
        return "{\n" + ",\n".join(lines) + f"\n{margin}}}"
    if isinstance(tree, list) and tree and isinstance(tree[0], dict | _Written):
        lines = (
            inner + (_one_line(item) if _flat(item) else _indented(item, inner)) for item in tree
        )
        return "[\n" + ",\n".join(lines) + f"\n{margin}]"
    return _one_line(tree)


def _flat(tree: dict[str, Any] | _Written) -> bool:
    return isinstance(tree, dict) and not any(
        isinstance(value, dict) or (isinstance(value, list) and key not in _SHORT_LISTS)
        for key, value in tree.items()
    )
