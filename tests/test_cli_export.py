import sys
from pathlib import Path

import pytest
from exported_floors import bay, bay_plan
from floors import floor_of
from msgspec.structs import replace
from saf_models import one_bay, saved

import cbeam_gui as cb
from cbeam_gui.cli import main


@pytest.fixture(autouse=True)
def jobs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    weak = floor_of(**bay_plan("abcde", imposed=40, name="Plant"))
    open_plan = replace(floor_of(**bay_plan("fghij", name="Roof")), columns=())
    cb.save_project(cb.Project(floors=(bay().floor,)), "one.cbeam")
    cb.save_project(cb.Project(floors=(bay().floor, weak, open_plan)), "three.cbeam")
    cb.save_project(cb.Project(beams=(cb.new_beam("B1"),)), "beam.cbeam")
    Path("job.ifc").write_bytes(Path("one.cbeam").read_bytes())
    Path("model.xlsx").write_bytes(b"no workbook")


@pytest.mark.parametrize(("name", "start"), [("a.IFC", b"ISO-10303-21;"), ("a.dxf", b"  0\nSECT")])
def test_the_only_floor_needs_no_name(capsys, name, start):
    assert main(["export", "one.cbeam", "-o", name]) == 0
    assert Path(name).read_bytes().startswith(start) and capsys.readouterr().err == ""


def test_a_failing_floor_is_written_with_a_warning_whatever_the_others_are(capsys):
    assert main("export three.cbeam --floor Plant -o a.ifc".split()) == 0
    assert "Warning: Floor “Plant” does not pass" in capsys.readouterr().err
    assert b"IFCLABEL('fail')" in Path("a.ifc").read_bytes()


def test_a_schedule_of_one_floor():
    assert main("export three.cbeam --floor Plant -o a.csv".split()) == 0
    text = Path("a.csv").read_text("utf-8-sig")
    assert "Plant" in text and "Level 1" not in text


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("three.cbeam -o a.ifc", "--floor: “Level 1”; “Plant”; “Roof”"),
        ("three.cbeam --floor Cellar -o a.dxf", "no floor “Cellar”; the job has “Level 1”"),
        ("three.cbeam --floor Roof -o a.csv", "three.cbeam: floors[2].members[0]"),
        ("beam.cbeam -o a.ifc", "has no floor"),
        ("one.cbeam -o a.dwg", "must end in .csv, .xlsx, .ifc or .dxf"),
        ("one.cbeam -o none/a.dxf", "folder does not exist"),
        ("job.ifc -o job.ifc", "also an input"),
        ("one.cbeam --saf model.xlsx -o model.xlsx", "also an input"),
        ("one.cbeam --saf model.xlsx -o a.ifc", "must end in .xlsx"),
        ("one.cbeam --saf model.xlsx -o a.xlsx", "model.xlsx"),
    ],
)
def test_a_refusal_writes_nothing(capsys, tmp_path, command, words):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert main(["export", *command.split()]) == 2
    assert words in capsys.readouterr().err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_without_ifcopenshell_it_says_how_to_get_it(capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    assert main("export one.cbeam -o a.ifc".split()) == 2
    assert "pip install" in capsys.readouterr().err


def test_a_saf_copy_imports_with_the_designed_sections(tmp_path):
    saved(one_bay(), tmp_path)
    assert main("import model.xlsx --template one.cbeam -o in.cbeam".split()) == 0
    project = cb.open_project("in.cbeam")
    (floor,) = project.floors
    section = {("section",): cb.rolled("HEB 400", "S460")}
    members = [replace(e, group=None, inputs=type(e.inputs)(section)) for e in floor.members]
    floor = replace(floor, members=tuple(members), groups=())
    cb.save_project(replace(project, floors=(floor,)), "in.cbeam")
    assert main("export in.cbeam --saf model.xlsx -o copy.xlsx".split()) == 0
    assert main("import copy.xlsx --template one.cbeam -o again.cbeam".split()) == 0
    results = cb.check_project(cb.open_project("again.cbeam"))
    assert {each.beam.section for each in results} == set(section.values())
