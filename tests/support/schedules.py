"""Small schedules for the tests of import."""

import io
from pathlib import Path

import openpyxl
import pytest

SAMPLES = Path(__file__).parents[1] / "exchange" / "schedule" / "samples"


def nearly(row, share):
    """Equal to a row whose numbers are within this share of these."""
    return {k: v if isinstance(v, str) else pytest.approx(v, rel=share) for k, v in row.items()}


def workbook(*rows, change=lambda book: None, merged=(), **formats):
    """An XLSX file of these rows; ``formats`` has a number format for each cell's address."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for address, code in formats.items():
        book.active[address].number_format = code
    change(book)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
