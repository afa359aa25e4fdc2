"""Stand-in names, under which members in like places are equal and share one calculation.

A member's alias is the first, and its neighbours follow by their places. Each is one character
that no script uses, so the real names can be put into a finished result.
"""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from msgspec import structs

from ..calculation.result import Result
from ..inputs import Beam
from ..inputs.problems import InputError, Problem
from ..working.lines import Given, Line, Note, Part, Remark, Table
from ..working.text import Deferred, Text
from .results import Outcome

_FIRST = 0x100000
_ALIAS = re.compile("[\U00100000-\U0010fffd]")
_Names = dict[int, str]


def alias(place: int) -> str:
    """The stand-in for the name at a place: 0 for the member, and then its neighbours."""
    return chr(_FIRST + place)


def named_beam(beam: Beam, names: Sequence[str]) -> Beam:
    """A member's beam, with these names for its aliases."""
    loads = (
        structs.replace(load, from_beam=names[ord(load.from_beam or "") - _FIRST])
        for load in beam.loads
    )
    return structs.replace(beam, name=names[0], loads=tuple(loads))


class _NamedResult(Result):
    """A shared result whose words get the real names when they are first read, since few are."""

    _WORDED = ("notes", "loads", "parts")

    @classmethod
    def of(cls, shared: Result, beam: Beam, in_words: Callable[[str], object]) -> Result:
        made = object.__new__(cls)
        kept = {key: value for key, value in vars(shared).items() if key not in cls._WORDED}
        vars(made).update(kept, beam=beam, _in_words=in_words)
        return made

    def __getattr__(self, name: str) -> object:
        if name not in self._WORDED:
            raise AttributeError(name)
        return vars(self).setdefault(name, vars(self)["_in_words"](name))


class SharedOutcome:
    """One calculation under aliases, which gives each member that shares it its own outcome."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self._places: dict[int, list[int]] | None = None

    def named(self, beam: Beam, names: Sequence[str]) -> Outcome:
        """The outcome with the real names in all that it says. Its stages keep the aliases."""
        shared, real = self.outcome, {_FIRST + n: name for n, name in enumerate(names)}
        if isinstance(shared, InputError):
            return InputError(Problem(at, _named(cause, real)) for at, cause in shared.problems)
        return _NamedResult.of(shared, beam, partial(self._in_words, shared, real))

    def _in_words(self, shared: Result, names: _Names, field: str) -> tuple[object, ...]:
        """One of a result's fields that may name a neighbour."""
        if field == "notes":
            return tuple(
                Note(each.kind, _named(each.text, names), each.needs, each.for_site)
                for each in shared.notes
            )
        if field == "loads":
            return tuple(load._replace(label=_named(load.label, names)) for load in shared.loads)
        parts = list(shared.parts)
        for n, places in self._aliased_lines(shared).items():
            part, lines = parts[n], parts[n].lines.copy()
            for place in places:
                lines[place] = _named_line(lines[place], names)
            parts[n] = Part(part.chapter, part.title, lines, part.order)
        return tuple(parts)

    def _aliased_lines(self, shared: Result) -> dict[int, list[int]]:
        if self._places is None:
            places: dict[int, list[int]] = {}
            for n, part in enumerate(shared.parts):
                for place, line in enumerate(part.lines):
                    if type(line) in _WORDS and _aliased(getattr(line, _WORDS[type(line)])):
                        places.setdefault(n, []).append(place)
            self._places = places
        return self._places


_WORDS: dict[type, str] = {Given: "title", Remark: "text", Table: "rows"}
"""The lines that may name a neighbour, with the field that holds their words."""


def _named_line(line: Line, names: _Names) -> Line:
    assert isinstance(line, Given | Remark | Table)
    field = _WORDS[type(line)]
    return structs.replace(line, **{field: _named(getattr(line, field), names)})


def _aliased(words: object) -> bool:
    if isinstance(words, str):
        return _ALIAS.search(words) is not None
    if isinstance(words, tuple):
        return any(map(_aliased, words))
    if isinstance(words, Text) and not isinstance(words, Deferred):
        return any(map(_aliased, words.values.values()))
    return False


def _named(words: Any, names: _Names) -> Any:
    if isinstance(words, str):
        return words.translate(names)
    if isinstance(words, tuple):
        return tuple([_named(each, names) for each in words])
    if isinstance(words, Text) and not isinstance(words, Deferred) and words.values:
        values = {key: _named(value, names) for key, value in words.values.items()}
        return type(words)(words.template, **values)
    return words
