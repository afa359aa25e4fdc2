"""Writing to a console of any encoding, or to a pipe that may close."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path
from typing import TextIO

from ..engine.inputs.problems import InputError, Problem
from ..engine.working.text import Notation, Text

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_LOOKALIKES = {"“": '"', "”": '"', "’": "'", "×": "x", "−": "-", "–": "-", "≤": "<=", "≥": ">="}


class Status(IntEnum):
    """The exit statuses."""

    OK = 0
    FAILS = 1
    UNUSABLE = 2
    DEFECT = 3
    INTERRUPTED = 130


def one_line(text: str) -> str:
    """The text without the characters that would move a terminal's cursor."""
    return _CONTROLS.sub(" ", text)


def show(text: str) -> None:
    """Print a result. A reader that has stopped listening is no error; a full disk is."""
    try:
        _print(sys.stdout, text)
    except OSError as error:
        _silence(sys.stdout)
        if not isinstance(error, BrokenPipeError):
            complain(Text("Cannot print the result: {cause}.", cause=error.strerror))
            raise SystemExit(int(Status.UNUSABLE)) from None


def complain(message: Text) -> None:
    """Print an error on standard error."""
    try:
        _print(sys.stderr, one_line(message.render()))
    except OSError:
        _silence(sys.stderr)


def warn(message: Text) -> None:
    """Print a warning on standard error."""
    complain(Text("Warning: {message}", message=message))


@contextmanager
def about(path: Path) -> Iterator[None]:
    """Put a file's name before each problem found inside."""
    try:
        yield
    except InputError as error:
        raise InputError(
            Problem((), Notation("{file}: {cause}", file=str(path), cause=problem.message))
            for problem in error.problems
        ) from None


def printable(text: str, stream: TextIO) -> str:
    """The text with a stand-in for each character that the stream's encoding lacks."""
    encoding = stream.encoding or "utf-8"
    lacking = (each for each in set(text) if not each.encode(encoding, "ignore"))
    return text.translate({ord(each): _stand_in(each) for each in lacking})


def _stand_in(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower()
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _LOOKALIKES.get(character, bare or "?")


def _print(stream: TextIO | None, text: str) -> None:
    if stream:  # a program started without a console has none
        print(printable(text, stream), file=stream, flush=True)


def _silence(stream: TextIO) -> None:
    """Keep Python from failing again when it flushes the stream on exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
