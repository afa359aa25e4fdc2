"""A floor that gives no result still goes out, and never with a result."""

from pathlib import Path

import ezdxf
import ifcopenshell
import ifcopenshell.validate
import pytest
from exported_floors import bay
from ifcopenshell.util.element import get_pset
from msgspec.structs import replace
from saf_models import one_bay, saved

import cbeam_gui as cb
from cbeam_gui.cli import main
from cbeam_gui.engine.inputs.shared import BeamInputs

SECTION = ("section",)


def run(command):
    return main(command.split())


def floor_in(name):
    return cb.open_project(name).floors[0]


def save(floor, first=None):
    members = (first or floor.members[0], *floor.members[1:])
    cb.save_project(cb.Project(floors=(replace(floor, members=members),)), "job.cbeam")


@pytest.fixture
def floor(tmp_path, monkeypatch):
    """An imported bay."""
    monkeypatch.chdir(tmp_path)
    saved(one_bay(), tmp_path)
    cb.save_project(cb.Project(floors=(bay().floor,)), "t.cbeam")
    assert run("import model.xlsx --template t.cbeam -o in.cbeam") == 0
    return floor_in("in.cbeam")


def test_members_are_grouped_only_when_asked(floor):
    assert not floor.groups
    assert all(SECTION in each.inputs and each.group is None for each in floor.members)
    assert run("import model.xlsx --template t.cbeam --group -o g.cbeam") == 0
    assert any(each.group for each in floor_in("g.cbeam").members)


@pytest.mark.parametrize("faults", [{}, {"columns": ()}, {"outline_m": ()}])
def test_the_ifc_has_no_result_and_imports_again(floor, capsys, faults):
    save(replace(floor, **faults), replace(floor.members[0], inputs=BeamInputs({})))
    assert run("export job.cbeam -o a.ifc") == 0
    said = capsys.readouterr().err
    assert "“not checked”" in said and f"only lines: {floor.members[0].name}" in said
    file, log = ifcopenshell.open("a.ifc"), ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(file, log)
    assert not log.statements
    for beam in file.by_type("IfcBeam"):
        design = get_pset(beam, "CBeam_Design")
        assert design["Verdict"] == design["FloorVerdict"] == "not checked"
        assert design.keys() <= {"id", "Verdict", "FloorVerdict", "Camber", "Props", "Queries"}
    assert run("import a.ifc --template t.cbeam -o again.cbeam") == 0
    before, after = (
        replace(each, members=tuple(replace(m, origin=None) for m in each.members))
        for each in map(floor_in, ("job.cbeam", "again.cbeam"))
    )
    assert after == before


def test_the_plan_marks_every_member(floor):
    save(replace(floor, columns=()), replace(floor.members[0], inputs=BeamInputs({})))
    assert run("export job.cbeam -o a.dxf") == 0
    words = [each.dxf.text for each in ezdxf.readfile("a.dxf").modelspace().query("TEXT")]
    assert {f"{each.name} not checked" for each in floor.members} | {"no section"} <= set(words)
    assert "Verdict on the floor: not checked" in " ".join(words)


def test_the_saf_copy_has_the_sections_as_they_stand(floor, capsys):
    inputs = BeamInputs({SECTION: cb.rolled("HEB 400", "S460")})
    save(replace(floor, columns=()), replace(floor.members[0], inputs=inputs))
    assert run("export job.cbeam --saf model.xlsx -o copy.xlsx") == 0
    assert "not checked" in capsys.readouterr().err
    assert run("import copy.xlsx --template t.cbeam -o again.cbeam") == 0
    assert floor_in("again.cbeam").members[0].inputs[SECTION] == inputs[SECTION]


@pytest.mark.parametrize("ending", ["ifc", "dxf"])
def test_what_cannot_be_drawn_is_refused_by_name(floor, capsys, ending):
    first = floor.members[0]
    for wrong in (
        replace(first, end_m=first.start_m),
        replace(first, inputs=BeamInputs({SECTION: cb.Section(grade="S355")})),
    ):
        save(floor, wrong)
        assert run(f"export job.cbeam -o a.{ending}") == 2
        assert f"“{first.name}”" in capsys.readouterr().err and not Path(f"a.{ending}").exists()
