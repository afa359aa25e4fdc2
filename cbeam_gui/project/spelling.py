"""Text as people and other programs really write it."""

import codecs
import difflib
import re
import unicodedata
from collections.abc import Iterable
from typing import Any

from ..engine.inputs.problems import refusal
from ..engine.inputs.spec import Field
from ..engine.working.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_ACCENTED = re.compile("[\xa0-\xff]")
_UNDECODED = re.compile("[\udc80-\udcff]+")
_TOUGHNESS = re.compile(r"(?<=^s\d{3})(jr|j0|j2|k2)$")


def decoded(data: bytes) -> str:
    """Text from UTF-8, UTF-16 or UTF-32, with or without a mark, or else from Windows-1252."""
    for encoding in _encodings(data):
        try:
            text = _western(data) if encoding == "cp1252" else data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text.rstrip("\0"):
            return text.lstrip("\ufeff").rstrip("\0\x1a")
    cause = Text("the file is damaged, or is not text in UTF-8, UTF-16 or Windows-1252")
    raise refusal(cause)


def _western(data: bytes) -> str:
    """Windows-1252, also where an editor has mixed it into UTF-8. Other code pages are refused."""
    text = data.decode(errors="surrogateescape")
    if not _ACCENTED.search(text):
        text = data.decode("ascii", "surrogateescape")
    if any(len(set(run)) > 3 for run in _UNDECODED.findall(text)):
        cause = Text("the file is in a code page other than Windows-1252; save it as UTF-8")
        raise refusal(cause)
    return _UNDECODED.sub(
        lambda run: run[0].encode(errors="surrogateescape").decode("cp1252"), text
    )


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    even, odd = data[:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) / 4:
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8",) if b"\0" in data else ("utf-8", "cp1252")


def _bare(text: str) -> str:
    text = re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", text).casefold())
    return _TOUGHNESS.sub("", text)


def choice(field: Field, typed: Any) -> Any:
    """The field's own spelling of a choice (``S355`` for ``s 355 J2``), or else what was typed."""
    if isinstance(typed, float) and typed.is_integer():
        return int(typed)
    if not isinstance(typed, str) or typed in field.spec.choices:
        return typed
    bare = _bare(typed[:60])
    return next((each for each in field.spec.choices if _bare(str(each)) == bare), typed)


def nearest(typed: str, known: Iterable[str]) -> str:
    """The known name that is most like the typed one."""
    typed = typed[:60].casefold()

    def likeness(name: str) -> float:
        blocks = difflib.SequenceMatcher(None, typed, name.casefold()).get_matching_blocks()
        return sum(block.size for block in blocks) / max(len(typed), len(name))

    return max(known, key=likeness)
