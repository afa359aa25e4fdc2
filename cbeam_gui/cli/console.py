"""Writing to a console of any encoding, or to a pipe that may close."""

import errno
import os
import re
import sys
import unicodedata
from contextlib import suppress
from enum import IntEnum
from typing import TextIO

from ..engine.working.text import Text

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_POWERS = re.compile(r"(?<=\d)[⁻⁰¹²³⁴-⁹]+")
_LOOKALIKES = {
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("−–—", "-"),
    **dict.fromkeys("·†", "*"),
    **{"×": "x", "≤": "<=", "≥": ">=", "→": "->", "⁄": "/", "√": "sqrt", "∑": "Sum"},
    **{"°": "deg", "‰": "o/oo", "Ø": "dia ", "ß": "ss", "λ": "lambda"},
}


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
        # Windows reports a closed pipe as an invalid argument.
        if not (isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL):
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


def printable(text: str, stream: TextIO) -> str:
    """The text with a stand-in for each character that the stream's encoding lacks."""
    encoding = stream.encoding or "utf-8"
    lacking = {each for each in set(text) if not each.encode(encoding, "ignore")}
    if lacking:  # 10⁶ must not become 106
        text = _POWERS.sub(lambda power: _power(power[0], lacking), text)
    return text.translate({ord(each): _stand_in(each) for each in lacking})


def _power(digits: str, lacking: set[str]) -> str:
    return digits if lacking.isdisjoint(digits) else "^" + "".join(map(_stand_in, digits))


def _stand_in(character: str) -> str:
    return "".join(map(_ascii, unicodedata.normalize("NFKD", character))) or "?"


def _ascii(character: str) -> str:
    name = unicodedata.name(character, "")
    if character in _LOOKALIKES:
        return _LOOKALIKES[character]
    if name.startswith("GREEK"):
        letter = name.split()[-1]
        return letter.title() if character.isupper() else letter.lower()
    return character if character.isascii() else ""


def _print(stream: TextIO | None, text: str) -> None:
    if stream:  # a program started without a console has none
        print(printable(text, stream), file=stream, flush=True)


def _silence(stream: TextIO) -> None:
    """Keep Python from failing again when it flushes the stream on exit."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
