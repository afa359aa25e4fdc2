"""Words that a person reads, kept untranslated until they are shown."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

_SUBSCRIPT = re.compile(r"(?<!\w)([A-Za-zΑ-ω]{1,2})_([A-Za-z0-9Α-ω]+(?:,[A-Za-z0-9]+)*)(?!\w)")


@dataclass(frozen=True, eq=False)
class Language:
    """Translations of the English templates, and the decimal mark that goes with them."""

    code: str = "en"
    templates: Mapping[str, str] = field(default_factory=dict)
    decimal: str = "."

    def number(self, digits: str) -> str:
        """Put this language's decimal mark into a formatted number."""
        return digits.replace(".", self.decimal)


ENGLISH = Language()
_WITH_KEYS = Language()
"""The English of ``str``, and so of the JSON and the console, whose readers know the keys."""


class Run(NamedTuple):
    """A stretch of text on the baseline or below it."""

    text: str
    subscript: bool = False


def symbol_runs(text: str) -> Iterator[Run]:
    """Split text so that the tail of each symbol such as ``M_pl,Rd`` is a subscript."""
    start = 0
    for found in _SUBSCRIPT.finditer(text):
        yield Run(text[start : found.end(1)])
        yield Run(found[2], True)
        start = found.end()
    if start < len(text):
        yield Run(text[start:])


@lru_cache(maxsize=4096)
def _parsed(template: str) -> tuple[tuple[tuple[Run, ...], str | None, str], ...]:
    """Each literal's runs, with the name and the format of the value that follows it."""
    parts = Formatter().parse(template)
    return tuple((tuple(symbol_runs(words)), name, spec or "") for words, name, spec, _ in parts)


class Text:
    """An English ``str.format`` template with its values.

    The template must be a string literal: that is how it is found for translation. Symbols in
    it get subscripts. A value may be a number, another Text, a tuple of them (joined by
    semicolons), or a string, which is shown exactly as it is.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def runs(self, language: Language = ENGLISH) -> Iterator[Run]:
        template = language.templates.get(self.template, self.template)
        for literal, name, spec in _parsed(template):
            yield from literal
            if name is not None:
                yield from _value_runs(self.values[name], spec, language)

    def render(self, language: Language = ENGLISH) -> str:
        """Plain text, in which a subscript follows an underscore."""
        return "".join("_" * run.subscript + run.text for run in self.runs(language))

    def __str__(self) -> str:
        return self.render(_WITH_KEYS)

    def __repr__(self) -> str:
        return f"Text({self.render()!r})"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Text)
            and self.template == other.template
            and self.values == other.values
        )

    def __hash__(self) -> int:
        return hash(self.template)


class Notation(Text):
    """Symbols and numbers that read the same in every language, and so are not translated."""

    __slots__ = ()


class _InputNames(Notation):
    __slots__ = ()

    def runs(self, language: Language = ENGLISH) -> Iterator[Run]:
        return _value_runs(self.values["keys" if language is _WITH_KEYS else "words"], "", language)


def input_names(keys: object, words: object) -> Text:
    """Some inputs: by their keys in ``str``, and in words on the sheet and in the window."""
    return _InputNames("{words}", keys=keys, words=words)


def reference(clause: str) -> Text:
    """A clause as a person reads it. Its only word is “Table”, and its points are not decimal."""
    document, word, number = clause.partition("Table ")
    if not word:
        return Notation("{clause}", clause=clause)
    table = Text("Table {number}", number=number)
    return Notation("{document}{table}", document=document, table=table)


def _value_runs(value: object, spec: str, language: Language) -> Iterator[Run]:
    if isinstance(value, Text):
        yield from value.runs(language)
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            if index:
                yield Run("; ")
            yield from _value_runs(item, spec, language)
    elif isinstance(value, int | float):
        yield Run(language.number(format(value, spec or "g")))
    else:
        yield Run(str(value))


class Deferred(Text):
    """A text that is costly to find, and so is found when it is first read."""

    __slots__ = ("_find", "found")

    def __init__(self, find: Callable[[], Text]) -> None:
        self._find, self.found = find, False

    def __getattr__(self, name: str) -> object:
        if name not in Text.__slots__:
            raise AttributeError(name)
        found = self._find()
        self.template, self.values, self.found = found.template, found.values, True
        return getattr(self, name)
