"""Gives a place in the tabs to each input that no tab names: after the one declared before it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import partial

from ....engine.inputs import Beam
from ....engine.inputs.spec import Field, Input, Path, fields
from .entries import custom, field_entry, optional
from .form import FormEntry, within
from .lists import DeclaredList

Entries = tuple[FormEntry, ...]


def completed(tabs: Sequence[Entries], picked: Collection[Path]) -> list[Entries]:
    """The tabs with every input of a beam. ``picked`` are the groups that a picker sets whole."""
    tabs = list(tabs)
    placed = {each for entries in tabs for entry in entries for each in entry.paths}
    last: dict[Path, Path] = {}  # by group, the last input so far that has an entry
    before: Path = ()
    for path, field in _inputs(Beam, ()):
        group = path[:-1]
        if path not in placed and path not in picked and (new := _entry(path, field)):
            named = (each for entries in tabs for entry in entries for each in entry.paths)
            first = (each for each in named if within(each, group))
            anchor = last.get(group) or next(first, before)
            tabs = [_inserted(entries, anchor, new) for entries in tabs]
            placed.add(path)
        if path in placed:
            before = path
            if field.many or not field.group:
                last[group] = path
    return tabs


def _inputs(group: type[Input], path: Path) -> Iterator[tuple[Path, Field]]:
    for name, field in fields(group).items():
        yield (*path, name), field
        if field.group and not field.many:
            yield from _inputs(field.group, (*path, name))


def _entry(path: Path, field: Field) -> FormEntry | None:
    """A group that is always there has no entry, apart from those of its inputs."""
    if not field.group:
        return field_entry(path)
    if field.many:
        return custom(partial(DeclaredList, path=path), path)
    return next(iter(optional(".".join(map(str, path))))) if field.optional else None


def _inserted(entries: Entries, anchor: Path, new: FormEntry) -> Entries:
    for index, entry in enumerate(entries):
        if anchor in entry.paths:
            now: Entries = (entry, new)
            if entry.inner:
                inner = _inserted(entry.inner, anchor, new)
                now = (replace(entry, inner=inner, paths=entry.paths + new.paths),)
            return (*entries[:index], *now, *entries[index + 1 :])
    return entries
