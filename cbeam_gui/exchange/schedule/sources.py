"""A schedule's cells from a file of any kind, or from the clipboard."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile
from zlib import error as ZlibError

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import ENGLISH, Language, Text
from ...project.files import PathLike, read_bytes
from ...project.spelling import decoded
from .delimited import read_delimited
from .grid import HEADER_WITHIN, CellGrid
from .xlsx import WorksheetPart, XlsxParts

_MARKUP = re.compile(r"\s*(<\?xml|<!doctype|<html|<table|<meta|mime-version:)", re.IGNORECASE)
_DAMAGE = (
    *(BadZipFile, ZlibError, ParseError, EOFError, OSError, RuntimeError),
    *(LookupError, ValueError, OverflowError, StopIteration),
)


def open_schedule(
    path: PathLike, progress: Progress = no_progress, sheet: str | None = None
) -> CellGrid:
    """The cells of a file, or of its likeliest worksheet. Raises FileError or InputError."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(Text("this is an old or locked Excel file; save it as XLSX or CSV"))
    if data.startswith(b"%PDF"):
        raise refusal(_other_kind("PDF"))
    if data.startswith(b"PK\x03\x04"):
        return _workbook(data, progress, sheet).upright()
    text = decoded(data)
    if _MARKUP.match(text):
        raise refusal(_other_kind("HTML/XML"))
    if sheet is not None:
        raise refusal(Text("only a workbook has worksheets"))
    guessed = b"\0" not in data and data.decode(errors="ignore").encode() != data
    return read_delimited(text, progress=progress)._replace(guessed=guessed)


def pasted_grid(text: str, language: Language = ENGLISH) -> CellGrid:
    """The cells of rows copied from a spreadsheet. Raises InputError."""
    return read_delimited(text, language.decimal)


def _other_kind(kind: str) -> Text:
    return Text("{kind} files are not read; save the schedule as XLSX or CSV", kind=kind)


class _Cancelled(Exception):
    """Carries what ``progress`` raised past the net for damage."""


@contextmanager
def _undamaged() -> Iterator[None]:
    try:
        yield
    except _Cancelled as cancelled:
        raise cancelled.args[0] from None
    except InputError:
        raise
    except _DAMAGE:
        cause = Text("the workbook is damaged, or is not XLSX; save it again as XLSX or CSV")
        raise refusal(cause) from None


def _workbook(data: bytes, progress: Progress, title: str | None) -> CellGrid:
    def told(done: int, total: int) -> None:
        try:
            progress(done, total)
        except Exception as error:
            raise _Cancelled(error) from None

    with _undamaged(), ZipFile(io.BytesIO(data)) as archive:
        others = {"content.xml": "ODS", "xl/workbook.bin": "XLSB", "Index/Document.iwa": "Numbers"}
        for name in others.keys() & archive.namelist():
            raise refusal(_other_kind(others[name]))
        parts = XlsxParts(archive)
        titles = tuple(sheet.title for sheet in parts.sheets)
        used, warnings = _likeliest(parts, told) if title is None else (_named(parts, title), ())
        grid = parts.grid(used, None, told)
        return grid._replace(warnings=(*warnings, *grid.warnings), sheets=titles)


def _named(parts: XlsxParts, title: str) -> WorksheetPart:
    for sheet in parts.sheets:
        if sheet.title.casefold() == title.casefold():
            return sheet
    listed = tuple(sheet.title for sheet in parts.sheets)
    raise refusal(Text("there is no worksheet “{name}”, only: {names}", name=title, names=listed))


def _likeliest(parts: XlsxParts, progress: Progress) -> tuple[WorksheetPart, tuple[Text, ...]]:
    """The visible worksheet with the fullest header; among equals, the one that was showing."""
    known, filled = {}, {}
    for sheet in parts.sheets:
        start = parts.grid(sheet, HEADER_WITHIN + 1, lambda *_: progress(0, 1)).upright()
        known[sheet], top = start.header() or (0, 0)
        filled[sheet] = max(start.rows, default=0) > top

    def likelihood(sheet: WorksheetPart) -> tuple[bool, bool, bool, int, bool]:
        return bool(known[sheet]), filled[sheet], not sheet.hidden, known[sheet], sheet.showing

    used = max(parts.sheets, key=likelihood)
    warnings = [
        Text("worksheet “{other}” is not read; only “{used}” is", other=each.title, used=used.title)
        for each in parts.sheets
        if known[each] and each is not used
    ]
    if used.hidden:
        shown = [each for each in parts.sheets if filled[each] and not each.hidden]
        if shown:  # an old copy must not stand in for a schedule whose headings are unknown
            return max(shown, key=lambda each: each.showing), (
                Text("worksheet “{name}” is hidden, and is not read", name=used.title),
            )
        warnings.append(Text("worksheet “{name}” is hidden, but is read", name=used.title))
    return used, tuple(warnings)
