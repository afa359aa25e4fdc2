"""What a preview is told of a grid, and how long work is followed and cancelled."""

import io
import zipfile

import pytest

from cbeam_gui import InputError
from cbeam_gui.exchange.schedule.importing import open_schedule, pasted_grid, read_schedule
from cbeam_gui.exchange.schedule.number_formats import number_format
from cbeam_gui.exchange.schedule.records import ColumnChoice, ColumnUse
from tests.support.schedules import workbook

TEXT = "Level 2\nMark,Span,Qty,LC7,Remarks\nB1,1200,2,5,x\nTotal,1200,2,,\n"


def test_a_refusal_points_to_its_column_and_names_no_flag(project):
    reading = read_schedule(pasted_grid(TEXT), project)
    assert [(each.place, each.choosable) for each in reading.refusals] == [(1, True), (3, True)]
    assert not reading.beams and not any("--" in str(each.message) for each in reading.refusals)
    assert (reading.header_row, reading.rows) == (2, (3,))
    assert [each.number for each in reading.passed_over] == [4]


def test_choices_settle_it(project):
    choices = {
        "Span": ColumnChoice("span_m", "cm"),
        "lc7": ColumnChoice("imposed_kn_m2"),
        "E": ColumnChoice(None),
        "Gone": ColumnChoice(None),
    }
    reading = read_schedule(pasted_grid(TEXT), project, choices)
    assert [(each.use, each.key, each.unit) for each in reading.columns] == [
        (ColumnUse.READ, "name", ""),
        (ColumnUse.READ, "span_m", "cm"),
        (ColumnUse.NOT_NEEDED, None, ""),
        (ColumnUse.READ, "imposed_kn_m2", "kN/m²"),
        (ColumnUse.IGNORED, None, ""),
    ]
    assert reading.beams[0].spans_m == (12,) and reading.unused_choices == ("Gone",)
    assert "section" in reading.supplied and "span_m" not in reading.supplied


@pytest.mark.parametrize(("spacing", "refused"), [(800, True), (810, False)])
def test_a_spacing_that_may_be_the_studs(project, spacing, refused):
    assert (
        bool(read_schedule(pasted_grid(f"Mark,Spacing (mm)\nA,{spacing}"), project).refusals)
        == refused
    )


@pytest.mark.parametrize("data", [workbook(["Mark"], ["B1"]), b"Mark\nB1"], ids=["xlsx", "csv"])
def test_progress_may_cancel_with_any_error(tmp_path, project, data):
    def cancel(done, total):
        raise KeyError("stop")

    (tmp_path / "s").write_bytes(data)
    with pytest.raises(KeyError, match="stop"):
        open_schedule(tmp_path / "s", cancel)
    with pytest.raises(KeyError, match="stop"):
        read_schedule(open_schedule(tmp_path / "s"), project, progress=cancel)


def test_only_the_start_of_another_worksheet_is_read(tmp_path):
    def change(book):
        forces = book.create_sheet("Forces")
        for n in range(1500):
            forces.append([n, n])

    with (
        zipfile.ZipFile(io.BytesIO(workbook(["Mark"], ["B1"], change=change))) as whole,
        zipfile.ZipFile(tmp_path / "s.xlsx", "w") as cut,
    ):
        for name in whole.namelist():
            cut.writestr(name, whole.read(name)[: -1000 if "sheet2" in name else None])
    grid = open_schedule(tmp_path / "s.xlsx")
    assert (grid.sheet, grid.sheets) == ("Sheet", ("Sheet", "Forces"))
    with pytest.raises(InputError, match="damaged"):
        open_schedule(tmp_path / "s.xlsx", sheet="Forces")


@pytest.mark.parametrize(
    ("code", "number", "shown"),
    [
        ("0.00", 1.1, "1.10"),
        ("0.0#", 1.125, "1.13"),
        ("0", 2.5, "3"),
        ("#.0", 0.5, ".5"),
        ("000", 7, "007"),
        ("#,##0", 1234567, "1,234,567"),
        ('"Pos. "General', 1.5, "Pos. 1.5"),
        ("0\\-00", 105, "1-05"),
        ("[Blue]0.0_);[Red]\\(0.0\\)", 3, "3.0"),
        ("0.00E+00", 100, None),
    ],
)
def test_a_number_as_a_spreadsheet_shows_it(code, number, shown):
    assert number_format(code).shown(number) == shown
