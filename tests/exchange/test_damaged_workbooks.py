"""Damage that lost a row or a value in silence, or that used all the memory."""

import io
import unicodedata

import openpyxl
import pytest
import saf_models
from msgspec.structs import replace
from mutating import with_parts, workbook_of

from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.exchange.model.importing import import_floor
from cbeam_gui.exchange.model.levels import levels
from cbeam_gui.exchange.saf.book import SafBook
from cbeam_gui.exchange.saf.reading import read_saf
from cbeam_gui.exchange.saf.writing import saf_copy
from cbeam_gui.exchange.schedule.export_workbook import workbook_bytes
from cbeam_gui.exchange.schedule.importing import import_schedule, open_schedule, paste_schedule
from cbeam_gui.project.examples import new_beam

ROWS = [["Name", "Span [m]"], ["B1", 6], ["B2", 7]]
JOB = Project(beams=(new_beam("B1"),))
MISPLACED = {
    "a row twice": ('<row r="3">', '<row r="2">'),
    "row 0": ('<row r="3">', '<row r="0">'),
    "a row past the last": ('<row r="3">', '<row r="1048577">'),
    "a cell twice": ("<c><v>7</v></c>", '<c><v>7</v></c><c r="B3"><v>8</v></c>'),
    "a string before the first": ('<c t="s"><v>3</v>', '<c t="s"><v>-2</v>'),
}


def changed(old, new, sheets=None):
    """The workbook, with a piece of its first worksheet's XML replaced."""

    def change(parts):
        name = "xl/worksheets/sheet0.xml"
        assert old.encode() in parts[name]
        parts[name] = parts[name].replace(old.encode(), new.encode())

    return with_parts(workbook_of(sheets or {"Beams": ROWS}), change)


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "book.xlsx").write_bytes(data)
        return tmp_path / "book.xlsx"

    return save


@pytest.mark.parametrize("damage", MISPLACED)
def test_a_schedule_with_a_misplaced_value_is_refused(damage, saved):
    with pytest.raises(InputError, match="the workbook is damaged"):
        import_schedule(saved(changed(*MISPLACED[damage])), JOB)


@pytest.mark.parametrize("damage", MISPLACED)
def test_a_model_with_a_misplaced_value_is_refused(damage):
    with pytest.raises(InputError, match="worksheet “Beams” is damaged"):
        SafBook(changed(*MISPLACED[damage]))["Beams"]


def test_a_models_rows_are_all_read_in_whatever_order_they_are_stored():
    rows = SafBook(changed('<row r="2">', '<row r="9">'))["Beams"].rows
    assert [(row.number, row.name) for row in rows] == [(3, "B2"), (9, "B1")]


def test_a_models_cells_are_all_read_in_whatever_order_they_are_stored():
    data = changed("<c><v>7</v></c>", '<c r="B3"><v>7</v></c><c r="A3"/>')
    assert SafBook(data)["Beams"].rows[1].value("Span") == 7


def test_hidden_columns_are_those_that_the_worksheet_has(saved):
    hidden = '<cols><col min="-1000" max="1" hidden="1"/></cols><sheetData>'
    assert open_schedule(saved(changed("<sheetData>", hidden))).hidden_places == {0}


def test_a_long_cell_is_not_read_as_the_number_that_it_starts_with():
    long = "6" + " " * 100 + "000 mm"
    with pytest.raises(InputError, match=r"row 2, column B .* is not a number"):
        paste_schedule(f"name\tspan_m\nB1\t{long}", JOB)
    [row] = SafBook(workbook_of({"Beams": [ROWS[0], ["B1", "0" * 100 + "6"]]}))["Beams"].rows
    with pytest.raises(InputError, match=r"row 2: Span: .* is not a number"):
        row.value("Span")


@pytest.mark.parametrize(("held", "typed"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_a_row_updates_its_beam_however_the_accents_are_encoded(held, typed):
    held, typed = (unicodedata.normalize(form, "Träger 2") for form in (held, typed))
    job = replace(JOB, beams=(new_beam(held),))
    [beam] = paste_schedule(f"name\tspan_m\n{typed}\t7", job).beams
    assert (beam.name, beam.spans_m) == (held, (7,))


def test_a_name_that_xml_cannot_hold_does_not_spoil_an_exported_workbook():
    data = workbook_bytes([["name"], ["B\uffff1\x01a\ufffeb"]], "Beams")
    assert openpyxl.load_workbook(io.BytesIO(data)).active["A2"].value == "B 1 a b"


def test_a_model_with_a_link_over_very_many_cells_is_not_copied(saved):
    sheets = {each.title: list(each.values) for each in saf_models.workbook(saf_models.one_bay())}
    link = '</sheetData><hyperlinks><hyperlink location="A1" ref="A1:A200001"/></hyperlinks>'
    path = saved(changed("</sheetData>", link, sheets))
    model = read_saf(path)
    floor = import_floor(model, levels(model)[0], JOB).floor
    with pytest.raises(InputError, match="links in more than"):
        saf_copy(path, FloorChecker().check(floor))


@pytest.mark.parametrize(("beams", "warned"), [(255, False), (256, True)])
def test_beams_past_the_last_column_are_not_lost_in_silence(beams, warned, saved):
    rows = [["name", *(f"B{n}" for n in range(beams))], ["span_m", *[6] * beams]]
    imported = import_schedule(saved(workbook_of({"Beams": rows})), JOB)
    assert len(imported.beams) == 255
    assert ("the columns after IV are not read" in map(str, imported.warnings)) == warned


def test_a_load_past_the_last_column_is_not_lost_in_silence():
    gap = "\t" * 300
    imported = paste_schedule(f"name\tspan_m{gap}imposed_kn_m2\nB1\t6{gap}9", JOB)
    assert "the columns after IV are not read" in map(str, imported.warnings)


def test_a_turned_schedule_has_no_more_rows_than_any_other():
    with pytest.raises(InputError, match="the schedule has more than"):
        paste_schedule("sep=,\nname" + ",B" * 50_001 + "\nspan_m,6", JOB)


def test_a_huge_cell_is_not_blamed_on_a_quotation_mark():
    with pytest.raises(InputError, match="row 2: is longer than"):
        paste_schedule(f"name\tspan_m\n{'x' * 200_000}\t6", JOB)


@pytest.mark.parametrize("heading", ["Name", "Id"])
def test_a_member_whose_name_no_project_could_keep_is_refused_by_its_row(heading, tmp_path):
    sheets = saf_models.one_bay()
    saf_models.row(sheets, saf_models.MEMBERS, "P1a")[heading] = "x" * 2001
    with pytest.raises(InputError, match=f"row 6: {heading}: is longer than 1000 characters"):
        read_saf(saf_models.saved(sheets, tmp_path))
