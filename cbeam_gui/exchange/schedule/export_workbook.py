"""An exported schedule as a workbook, laid out to be read and printed."""

import io
from collections.abc import Sequence

import openpyxl
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from .grid import letter, storable

_WIDEST = 64
_MOST_IN_CELL = 32_767
_FORMATS = {
    "span_m": "0.000#",
    "spacing_m": "0.000#",
    "overall_length_m": "0.000",
    "superimposed_kn_m2": "0.00##",
    "imposed_kn_m2": "0.00##",
    "utilisation": "0.000",
    "eta": "0.00",
    "deflection_total_mm": "0.0",
}
_FORMATS_BY_UNIT = {"kn": "0.0", "knm": "0.0", "kg": "0", "m2": "0.0"}
_NOT_PASSED = Font(name="Calibri", size=11, bold=True, color="B3261E")
_HEADING = Font(name="Calibri", size=11, bold=True)


def workbook_bytes(rows: Sequence[Sequence[str | float | None]], title: str) -> bytes:
    """One worksheet under a frozen header, in which text is always text and never a formula."""
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = title
    for column, (key, *values) in enumerate(zip(*rows, strict=True), 1):
        key = str(key)
        numeric = any(isinstance(value, int | float) for value in values)
        widest = max((len(value) for value in values if isinstance(value, str)), default=8)
        sheet.column_dimensions[letter(column - 1)].width = min(
            max(widest + 2, len(key) + 4), _WIDEST
        )
        head = sheet.cell(1, column, key)
        head.font, head.fill = _HEADING, PatternFill("solid", fgColor="E3E8EF")
        head.border = Border(bottom=Side("thin"))
        # The indent keeps a heading clear of its filter's button.
        head.alignment = Alignment("right", indent=2) if numeric else Alignment("left")
        alignment = Alignment(vertical="top", wrap_text=widest + 2 > _WIDEST)
        figures = _FORMATS.get(key) or _FORMATS_BY_UNIT.get(key.rpartition("_")[2], "General")
        for number, value in enumerate(values, 2):
            if value is None:
                continue
            cell = sheet.cell(number, column, _storable(value))
            cell.alignment = alignment
            if isinstance(value, str):
                cell.data_type = "s"
            cell.number_format = "@" if isinstance(value, str) and len(value) < 256 else figures
            if key.endswith("verdict") and value != "pass":
                cell.font = _NOT_PASSED
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.print_title_rows, sheet.print_title_cols = "1:1", "A:A"
    sheet.page_setup.orientation = "landscape"
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _storable(value: str | float) -> str | float:
    """A text that is too long for a cell ends in an ellipsis."""
    if not isinstance(value, str):
        return value
    text = storable(value)
    return text if len(text) <= _MOST_IN_CELL else text[: _MOST_IN_CELL - 1] + "…"
