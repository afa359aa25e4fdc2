"""Names and paths of files that hold on Windows, macOS and Linux alike."""

import ntpath
import os
import re
import sys
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

_ILLEGAL = re.compile(r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]')
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³])(?= *(\.|$))", re.I)
_MOST_CHARACTERS, _MOST_BYTES = 100, 200
_LONG = 200
"""Windows stops at 260 characters, and the name of a spare is longer than its file's."""


def portable(stem: str) -> str:
    """The nearest name that every system allows, with room for its endings."""
    stem = _ILLEGAL.sub("-", stem).lstrip(". ")[:_MOST_CHARACTERS]
    stem = stem.encode()[:_MOST_BYTES].decode(errors="ignore").rstrip(". ") or "-"
    device = _DEVICE.match(stem)
    return f"{device[0]}-{stem[device.end() :]}" if device else stem


def is_forbidden(name: str) -> bool:
    """Whether this system would refuse the name, or take it for a device or a hidden stream."""
    if sys.platform != "win32" or name.lower() == "nul":
        return False
    return bool(_ILLEGAL.search(name) or _DEVICE.match(name))


def with_ending(name: str, endings: Sequence[str]) -> str:
    """The name with the first of the endings, unless it has one of them."""
    return name if name.lower().endswith(tuple(endings)) else name.rstrip(". ") + endings[0]


def folded(name: str) -> str:
    """What is left of a name on a drive that ignores case and the way accents are stored."""
    return unicodedata.normalize("NFC", name).casefold()


def comparable(path: str) -> str:
    """One spelling for all those that this system's usual drives take for the same path."""
    if sys.platform == "win32":
        return ntpath.normcase(path)
    return folded(path) if sys.platform == "darwin" else path


def reachable(path: str | os.PathLike[str]) -> Path:
    """The path, in the form that Windows needs for a long one."""
    whole = ntpath.abspath(path) if sys.platform == "win32" else ""
    if len(whole) < _LONG:
        return Path(path)
    if whole.startswith(("\\\\?\\", "\\\\.\\")):
        return Path(whole)
    return Path("\\\\?\\UNC" + whole[1:] if whole.startswith("\\\\") else "\\\\?\\" + whole)


def followed(path: Path) -> Path:
    """The path with its links followed, on the drives that can tell."""
    with suppress(OSError):
        return Path(os.path.realpath(path))
    return path.absolute()
