"""The copy of a model has the floor's sections, and nothing else in it changes."""

import io
import zipfile

import openpyxl
import pytest
from floor_files import floor_data, floor_of, item
from msgspec.structs import replace
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.table import Table
from saf_models import MATERIALS, MEMBERS, NODES, SECTIONS, bar, one_bay, row, saved, workbook

from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs.inheritance import member_inputs
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.shared import NO_INPUTS, BeamInputs
from cbeam_gui.exchange.model.importing import import_floor
from cbeam_gui.exchange.model.levels import levels
from cbeam_gui.exchange.model.records import MeasuredI
from cbeam_gui.exchange.saf.reading import read_saf
from cbeam_gui.exchange.saf.writing import saf_copy
from cbeam_gui.project.catalogue import rolled

PLATES = {
    "depth_mm": 600,
    "web_mm": 10,
    "top_width_mm": 200,
    "top_thickness_mm": 15,
    "bottom_width_mm": 300,
    "bottom_thickness_mm": 25,
}
OWN = {"depth_mm": 303, "width_mm": 203, "web_mm": 7.5, "flange_mm": 13.1, "root_mm": 12}


@pytest.fixture
def sheets():
    return one_bay()


@pytest.fixture
def data():
    """The model's floor, with IPE 330 and IPE 550 in S355."""
    found = floor_data(level_m=4)
    item(found, "E", "groups")["section"]["designation"] = "IPE 550"
    del item(found, "P2")["members_restrain"]
    for member in found["members"]:
        name = member["name"]
        if name[0] == "S":
            member.update(group=None, section={"grade": "S355", "designation": "IPE 330"})
        member["origin"] = {"ids": [name + n for n in "abc"] if name[0] == "P" else [name]}
    return found


def checked(data):
    return FloorChecker().check(floor_of(data))


@pytest.fixture
def copy(sheets, data, tmp_path):
    """Gives the copy's path, and its warnings in one text."""

    def copied(model=sheets):
        path = model if hasattr(model, "exists") else saved(model, tmp_path)
        written, warnings = saf_copy(path, checked(data))
        (tmp_path / "copy.xlsx").write_bytes(written)
        return tmp_path / "copy.xlsx", "\n".join(map(str, warnings))

    return copied


def cells(path):
    book = openpyxl.load_workbook(path)
    return {
        (sheet.title, cell.coordinate): cell.value
        for sheet in book
        for line in sheet.iter_rows()
        for cell in line
        if cell.value is not None
    }


def lines(path, title):
    return list(openpyxl.load_workbook(path)[title].values)


def bars(path):
    return {each.name: each for each in read_saf(path).bars}


def replaced(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in part for part in parts.values())
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part.replace(old, new))
    return path


def test_only_the_pieces_sections_change(sheets, copy, tmp_path):
    sheets["StructuralCurveAction"] = [{"Name": "L1", "Value 1": 0.125}]
    model = replaced(saved(sheets, tmp_path), b"0.125", b"0.30000000000000004")
    before, original = cells(model), model.read_bytes()
    path, warnings = copy(model)
    after = cells(path)
    assert (warnings, model.read_bytes()) == ("", original)
    changed = {place for place in before if before[place] != after[place]}
    assert changed == {(MEMBERS, f"B{n}") for n in range(2, 12)}
    assert {title for title, _ in after.keys() - before.keys()} == {SECTIONS, MATERIALS}
    assert lines(path, SECTIONS)[3:] == [
        ("IPE 550", "S 355", "Manufactured", "IPE550", 1),
        ("IPE 330", "S 355", "Manufactured", "IPE330", 1),
    ]
    assert lines(path, MATERIALS)[2:] == [("S 355", "Steel", "S 355")]
    new = {"S": ("IPE330",), "P": ("IPE550",)}
    assert bars(path) == {
        name: old._replace(section_names=new[name[0]], material="Steel S 355")
        if name[0] in new
        else old
        for name, old in bars(model).items()
    }


def test_a_copy_of_the_copy_is_the_same(copy, tmp_path):
    first = copy()[0].rename(tmp_path / "first.xlsx")
    assert cells(copy(first)[0]) == cells(first)


def test_a_new_grade_alone_is_a_new_row_with_a_name_of_its_own(sheets, data, copy):
    sheets[MATERIALS].append({"Name": "MAT2", "Type": "Steel", "Quality": "S355"})
    sheets[SECTIONS].append(sheets[SECTIONS][0] | {"Name": "ipe 300", "Id": "x"})
    item(data, "S1")["section"] = {"grade": "S275", "designation": "IPE 300"}
    item(data, "S2")["section"] = {"grade": "S355", "designation": "IPE 300"}
    path, _ = copy()
    assert [line[1] for line in lines(path, MEMBERS)[1:3]] == ["CS1", "IPE 300 S355"]
    assert len(lines(path, MATERIALS)) == 3 and bars(path)["S2"].material == "Steel S355"
    assert len({line[-1] for line in lines(path, SECTIONS)[3:]} - {None}) == 4


@pytest.mark.parametrize("system", ["Metric", "Imperial"])
def test_plates_and_own_sections_are_parametric(sheets, data, copy, system):
    sheets["Model"]["System of units"] = system
    sheets[NODES] = [{k.removesuffix(" [m]"): v for k, v in n.items()} for n in sheets[NODES]]
    row(sheets, MEMBERS, "P1b")["LCS Rotation"] = 180
    item(data, "E", "groups")["section"] = {"grade": "S355", "plates": PLATES}
    item(data, "S1")["section"] = {"grade": "S355", "designation": "=W310X60", "dimensions": OWN}
    item(data, "S2")["section"] = {"grade": "S355", "designation": "IPE 300", "dimensions": OWN}
    path, _ = copy()
    found = bars(path)
    assert found["P1a"].measured == found["P1b"].measured == MeasuredI(600, 200, 300, 15, 25, 10)
    assert found["S1"].measured == MeasuredI(303, 203, 203, 13.1, 13.1, 7.5, 12)
    assert found["S1"].section_names == ("=W310X60",)
    assert found["S2"].section_names == ("I 303x203x7.5x13.1",)
    assert openpyxl.load_workbook(path)[MEMBERS]["B2"].data_type == "s"
    if system == "Metric":
        assert lines(path, SECTIONS)[3][-2:] == ("I Section", "600; 200; 300; 25; 15; 10")


def test_a_piece_is_found_by_its_id_before_its_name(sheets, data, copy):
    row(sheets, MEMBERS, "S1").update(Id="S2", Name="Edge")
    row(sheets, MEMBERS, "S2").update(Id="other")
    row(sheets, MEMBERS, "S3").update(Id="new since the import")
    del sheets["RelConnectsStructuralMember"]
    item(data, "S1").update(
        origin={"ids": ["S2"]}, section={"grade": "S355", "designation": "HEA 300"}
    )
    item(data, "S2")["origin"] = {"ids": ["other"]}
    found = bars(copy()[0])
    assert [found[n].section_names[0] for n in ("Edge", "S2", "S3")] == ["HEA300", *["IPE330"] * 2]


def test_a_missing_piece_is_refused(sheets, copy, tmp_path):
    sheets[MEMBERS].remove(row(sheets, MEMBERS, "P2b"))
    with pytest.raises(InputError, match=r"no member with the Id or name of P2 \(P2b\)"):
        copy()
    with pytest.raises(InputError, match="no member of floor “Level 1” came from a model"):
        saf_copy(tmp_path / "model.xlsx", checked(floor_data()))


def test_results_are_dropped_with_all_that_refers_to_them(sheets, copy):
    sheets["ResultInternalForce1D"] = [{"Member": "S1", "My [kNm]": 120}]
    book = workbook(sheets)
    book.active = book.views[0].firstSheet = 6
    book.defined_names["Forces"] = DefinedName("Forces", attr_text="ResultInternalForce1D!$A$1")
    book[SECTIONS].add_table(Table(displayName="Sections", ref="A1:E3"))
    path, warnings = copy(book)
    found = openpyxl.load_workbook(path)
    assert found.sheetnames == list(sheets)[:-1] and found.active.title == "Model"
    assert not found.defined_names and found[SECTIONS].tables["Sections"].ref == "A1:E5"
    assert "left out: ResultInternalForce1D." in warnings


def test_merged_cells_give_way_to_new_rows_unless_there_are_too_many(sheets, copy, tmp_path):
    book = workbook(sheets)
    book[SECTIONS].merge_cells("A4:E5")
    assert bars(copy(book)[0])["S1"].section_names == ("IPE330",)
    with pytest.raises(InputError, match="merged cells"):
        copy(replaced(saved(book, tmp_path), b"A4:E5", b"A4:E50000"))


def test_a_floor_imports_again_with_its_new_sections_and_nothing_else_changed(
    sheets, data, tmp_path
):
    def imported(path):
        model = read_saf(path)
        return import_floor(model, levels(model)[0], floor_of(data)).floor

    model = saved(sheets, tmp_path)
    floor, new = imported(model), rolled("UB 457x191x67", "S460")
    members = [
        replace(each, group=None, inputs=BeamInputs({("section",): new})) for each in floor.members
    ]
    written, _ = saf_copy(model, FloorChecker().check(replace(floor, members=tuple(members))))
    (tmp_path / "copy.xlsx").write_bytes(written)
    again = imported(tmp_path / "copy.xlsx")
    assert [member_inputs(again, each)["section",] for each in again.members] == [new] * 6
    assert replace(again, groups=(), members=()) == replace(floor, groups=(), members=())
    for old, found in zip(floor.members, again.members, strict=True):
        assert (found.start_m, found.end_m) == (old.start_m, old.end_m)
        assert (found.name, found.origin.ids, found.queries) == (old.name, old.origin.ids, ())


def test_a_formula_is_copied_as_its_value(sheets, copy, tmp_path):
    row(sheets, NODES, "A1")["Coordinate X [m]"] = "=9/3"
    model = replaced(saved(sheets, tmp_path), b"</f><v />", b"</f><v>3</v>")
    path, warnings = copy(model)
    assert bars(path)["S2"].start == (3, 0, 4) and "formulas are copied as their values" in warnings


def test_members_that_fail_or_that_the_model_lacks_are_said(sheets, data, copy):
    sheets["Model"]["Ignored objects"] = "StructuralStorey; StructuralCrossSection"
    sheets["StructuralCurveMemberVarying"] = [{"Name": "AD1", "Cross sections 1": "CS1,CS2"}]
    row(sheets, MEMBERS, "S4")["Arbitrary definition"] = "AD1"
    item(data, "S2")["section"] = {"grade": "S355", "designation": "IPE 160"}
    del item(data, "S3")["origin"]
    item(data, "S1")["origin"] = {"ids": ["S3"]}
    warnings = copy()[1]
    assert "do not pass: S2." in warnings
    assert "drawn in CBeam, and are not added to the model: S3." in warnings
    assert "check that it is the right one: S1." in warnings
    assert "haunches still have the old ones: S4." in warnings and "Ignored objects" in warnings


def test_a_member_with_no_section_keeps_the_models(sheets, data, tmp_path):
    floor = floor_of(data)
    bare = replace(floor.members[2], inputs=NO_INPUTS)
    floor = replace(floor, members=(*floor.members[:2], bare, *floor.members[3:]))
    written, warnings = saf_copy(saved(sheets, tmp_path), FloorChecker().check(floor))
    assert lines(io.BytesIO(written), MEMBERS)[1][:2] == ("S1", "CS1")
    assert "These have no section, and keep the model's: S1." in map(str, warnings)


def test_a_polyline_changes_only_if_all_its_lengths_do(sheets, data, copy):
    sheets[MEMBERS].append(bar("Frame", "FA0; A0; B0; FB0"))
    item(data, "S1")["origin"] = {"ids": ["Frame#2"]}
    path, warnings = copy()
    assert lines(path, MEMBERS)[-1][:2] == ("Frame", "CS1")
    assert "divide them there: Frame." in warnings


def test_copying_tells_of_its_progress_and_can_be_cancelled_at_any_stage(sheets, data, tmp_path):
    model, floor, told = saved(sheets, tmp_path), checked(data), []
    saf_copy(model, floor, lambda done, total: told.append(done / total))
    assert told == sorted(told) and told[-1] == 1
    for share in 0.1, 0.4, 0.9:

        def cancel(done, total, share=share):
            if done > share * total:
                raise TimeoutError

        with pytest.raises(TimeoutError):
            saf_copy(model, floor, cancel)
