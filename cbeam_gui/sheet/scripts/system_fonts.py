"""The fonts of this computer that may stand in for the sheet's own."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

_ENDINGS = (".ttf", ".otf", ".ttc", ".otc")
_PREFERRED = (
    *("segoeui.", "yugothr", "meiryo.", "msyh.", "msjh.", "malgun.", "nirmala.", "leelawui."),
    *("seguiemj", "角", "hiragino", "applesdgothic", "geezapro", "thonburi", "kohinoor"),
    *("notosanscjk", "notosans", "emoji", "sans", "gothic"),
)
"""Parts of the file names of each system's plain faces."""
_STYLED = re.compile(r"bold|italic|oblique|light|thin|black|medium|condensed|mono| w[0-24-9]\.")
_PLACEHOLDERS = re.compile(r"last ?resort|blank")
_RESTRICTED, _BITMAPS_ONLY = 0x2, 0x200


def font_folders() -> list[Path]:
    """Where this system keeps its fonts and the user's."""
    if sys.platform == "win32":
        names = ["%WINDIR%/Fonts", "%LOCALAPPDATA%/Microsoft/Windows/Fonts"]
    elif sys.platform == "darwin":
        names = ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"]
    else:
        shared = os.environ.get("XDG_DATA_DIRS") or "/usr/local/share:/usr/share"
        own = os.environ.get("XDG_DATA_HOME") or "~/.local/share"
        names = [*(f"{each}/fonts" for each in (*shared.split(":"), own)), "~/.fonts"]
    return [Path(os.path.expanduser(os.path.expandvars(each))) for each in names]  # noqa: PTH111


def installed_fonts() -> Iterator[Any]:
    """Each font that a document may carry, the plainest first."""
    for path in _font_files():
        yield from fonts_in(path)


@cache
def _font_files() -> list[Path]:
    def rank(path: Path) -> tuple[bool, int, str]:
        name = path.name.lower()
        place = next((n for n, part in enumerate(_PREFERRED) if part in name), len(_PREFERRED))
        return bool(_STYLED.search(name)), place, name

    found = (
        Path(folder, name)
        for top in font_folders()
        for folder, _, names in os.walk(top)
        for name in names
        if name.lower().endswith(_ENDINGS) and not _PLACEHOLDERS.search(name.lower())
    )
    return sorted(found, key=rank)


@cache
def fonts_in(path: Path) -> list[Any]:
    """The HarfBuzz fonts in a file, less those whose licence forbids embedding."""
    import uharfbuzz

    with suppress(OSError, uharfbuzz.HarfBuzzError):
        # Mapping a file is far cheaper, but on Windows HarfBuzz may misread any other name.
        mapped = str(path).isascii()
        blob = uharfbuzz.Blob.from_file_path(path) if mapped else uharfbuzz.Blob(path.read_bytes())
        faces = (uharfbuzz.Face(blob, n) for n in range(uharfbuzz.Face(blob).count))
        return [uharfbuzz.Font(face) for face in faces if _may_embed(face)]
    return []


def _may_embed(face: Any) -> bool:
    rights = int.from_bytes(face.reference_table("OS/2").data[8:10])
    return rights & 0xE != _RESTRICTED and not rights & _BITMAPS_ONLY
