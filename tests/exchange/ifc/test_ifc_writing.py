import math
import uuid

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.guid
import ifcopenshell.validate
import numpy as np
import pytest
from exported_floors import AWKWARD, bay, bay_plan, checked, mixed, mixed_plan
from floors import shifted, turned
from ifcopenshell.util.element import get_container, get_material, get_pset
from ifcopenshell.util.shape import get_volume
from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.exchange.floor_files import ifc_file
from cbeam_gui.exchange.ifc.worker import read_here
from cbeam_gui.exchange.model.importing import import_floor
from cbeam_gui.exchange.model.levels import levels

JOB = cb.Job(title="Mill", number="24-1")
TEMPLATE = replace(bay().floor, members=())


def written(found, job=JOB):
    return ifcopenshell.file.from_string(ifc_file(found, job).data.decode("ascii"))


def named(file, name):
    (one,) = [each for each in file.by_type("IfcElement") if each.Name == name]
    return one


def solid(element):
    """The corners of its box in metres, and its volume, by ifcopenshell's own geometry."""
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    shape = ifcopenshell.geom.create_shape(settings, element)
    points = np.reshape(shape.geometry.verts, (-1, 3))
    return [*points.min(axis=0), *points.max(axis=0)], get_volume(shape.geometry)


def with_opening(plan):
    hole = {"shape": "rectangular", "at_m": 2, "depth_mm": 120, "length_mm": 200}
    plan["members"][3]["openings"] = [hole, {"shape": "circular", "at_m": 4, "depth_mm": 100}]
    return plan


@pytest.fixture
def imported(tmp_path):
    def read(file, taken=()):
        file.write(str(tmp_path / "out.ifc"))
        model = read_here(str(tmp_path / "out.ifc"), tmp_path, lambda *_: None)
        (level,) = levels(model)
        return import_floor(model, level, TEMPLATE, taken)

    return read


def plan_of(found):
    floor = found.floor
    keys = "name level_m outline_m voids columns walls grid deck_angle_deg deck_areas queries"
    members = [
        (e.name, e.start_m, e.end_m, e.group, e.cantilever, e.over, e.queries, beam.section)
        for e, beam in zip(floor.members, found.beams, strict=True)
    ]
    return [getattr(floor, key) for key in keys.split()], members


def test_it_is_valid_ifc4_with_its_express_rules():
    plan = mixed_plan(name=AWKWARD[0], queries=[AWKWARD[3]])
    plan["members"][3]["openings"] = [{"shape": "circular", "at_m": 2, "depth_mm": 200}]
    file, log = (
        written(checked(plan), cb.Job(title=AWKWARD[2])),
        ifcopenshell.validate.json_logger(),
    )
    ifcopenshell.validate.validate(file, log, express_rules=True)
    assert (file.schema, log.statements) == ("IFC4", [])
    assert len(file.by_type("IfcOpeningElement")) == 2 and file.by_type("IfcGrid")


def test_a_beam_hangs_from_its_axis_at_the_level():
    file = written(mixed())
    girder = named(file, "P1")
    box, volume = solid(girder)
    assert box == pytest.approx([0, 5.85, 3.6, 6, 6.15, 4.2])
    assert volume == pytest.approx(6 * (200 * 15 + 565 * 10 + 300 * 20) / 1e6)
    usage = get_material(girder)
    (part,) = usage.ForProfileSet.MaterialProfiles
    assert (usage.CardinalPoint, part.Material.Name) == (8, "S275")
    assert (part.Profile.BottomFlangeWidth, part.Profile.TopFlangeWidth) == (300, 200)
    views = [each.RepresentationIdentifier for each in girder.Representation.Representations]
    assert views == ["Axis", "Body"]
    assert (get_container(girder).Name, get_container(girder).Elevation) == ("Level 1", 4200)
    # IPE 400 has 84.5 cm² with its fillets.
    assert solid(named(file, "S3"))[1] == pytest.approx(7.5 * 84.5e-4, rel=0.01)


def test_the_slab_has_its_void_and_the_supports_are_placeholders():
    file = written(mixed())
    box, volume = solid(file.by_type("IfcSlab")[0])
    assert box == pytest.approx([-0.3, 0, 4.2, 6.3, 7.8, 4.34])
    assert volume == pytest.approx(0.14 * (6.6 * 7.8 - 0.5 * 0.6))
    assert solid(named(file, "B1"))[0] == pytest.approx([5.9, 5.9, 1.2, 6.1, 6.1, 4.2])
    assert solid(named(file, "Core"))[0] == pytest.approx([-0.3, -0.1, 1.2, 6.3, 0.1, 4.2])
    assert {named(file, name).ObjectType for name in ("A1", "Core")} == {"Placeholder"}


def test_web_openings_are_cut_and_are_queried_on_import(imported):
    file = written(checked(with_opening(bay_plan())))
    whole = written(bay())
    lost = solid(named(whole, "S2"))[1] - solid(named(file, "S2"))[1]
    assert lost == pytest.approx(7.1 * (120 * 200 + math.pi * 50**2) / 1e9, rel=0.01)
    assert [query.member for query in imported(file).queries] == ["S2"]


def test_an_elongated_opening_is_cut_round_and_a_filled_cell_not_at_all():
    plan = bay_plan()
    plan["members"][3] |= {
        "openings": [{"shape": "elongated", "at_m": 2, "depth_mm": 120, "length_mm": 280}],
        "cells": [{"diameter_mm": 100, "spacing_mm": 500, "from_m": 3, "to_m": 4.3, "filled": [2]}],
    }
    whole, file = written(bay()), written(checked(plan))
    lost = solid(named(whole, "S2"))[1] - solid(named(file, "S2"))[1]
    area = 120 * 160 + math.pi * 60**2 + 2 * math.pi * 50**2
    assert lost == pytest.approx(7.1 * area / 1e9, rel=0.01)


def test_the_design_is_in_its_property_set():
    found, file = bay(), written(bay())
    design, result = get_pset(named(file, "S2"), "CBeam_Design"), found.results[3]
    assert (design["Studs"], design["Camber"], design["Verdict"]) == (40, 20, "pass")
    assert design["Utilisation"] == pytest.approx(result.utilisation)
    assert design["BearsOn"] == ["P1", "P2"]
    loaded = written(checked(bay_plan(imposed=5)))
    heavier = get_pset(named(loaded, "S2"), "CBeam_Design")
    for end in ("DesignReactionStart", "DesignReactionEnd"):
        assert heavier[end] - design[end] == pytest.approx(1.5 * 2 * 3 * 6 / 2, abs=0.002)
    (force,) = [each for each in file.by_type("IfcSIUnit") if each.UnitType == "FORCEUNIT"]
    assert force.Prefix == "KILO"


def test_a_free_end_has_no_reaction_and_a_queried_beam_no_utilisation():
    file = written(mixed())
    design = get_pset(named(file, "S3"), "CBeam_Design")
    assert "DesignReactionStart" not in design
    assert design["DesignReactionEnd"] == design["DesignReactions"][1]
    assert design["SupportPositions"] == [1500, 7500]
    plan = bay_plan()
    plan["members"][3]["queries"] = ["Is it steel?"]
    file = written(checked(plan))
    design = get_pset(named(file, "S2"), "CBeam_Design")
    assert (design["Verdict"], design["Queries"]) == ("outside_scope", ["Is it steel?"])
    assert "Utilisation" not in design


def test_identifiers_are_stable_and_a_sources_is_kept_once():
    def ids(found, job=JOB):
        file = written(found, job)
        every = [each.GlobalId for each in file.by_type("IfcRoot")]
        assert len(set(every)) == len(every)
        return {each.Name: each.GlobalId for each in file.by_type("IfcElement")}

    first, plan, saf = ids(bay()), bay_plan(imposed=4), uuid.uuid4()
    plan["members"].reverse()
    assert ids(checked(plan)) == first
    assert not set(ids(bay(), cb.Job(number="other")).values()) & set(first.values())
    plan = bay_plan()
    for member, source in zip(plan["members"], (first["S3"], first["S3"], str(saf), "B7")):  # noqa: B905
        member["origin"] = {"ids": [source]}
    now = ids(checked(plan))
    assert (now["P1"], now["S1"]) == (first["S3"], ifcopenshell.guid.compress(saf.hex))
    assert (now["P2"], now["S2"]) == (first["P2"], first["S2"])


def test_names_stay_text(imported):
    found = checked(bay_plan((*AWKWARD, "S3"), level_m=0))
    file = written(found)
    assert [each.Name for each in file.by_type("IfcBeam")] == [*AWKWARD, "S3"]
    assert plan_of(checked(imported(file).floor)) == plan_of(found)


@pytest.mark.parametrize("moved", [lambda floor: floor, lambda floor: shifted(turned(floor))])
def test_it_imports_as_the_same_floor(imported, moved):
    found = checked(moved(mixed().floor))
    file = written(found)
    again = imported(file)
    assert again.queries == () and plan_of(checked(again.floor)) == plan_of(found)
    second = written(checked(again.floor), cb.Job())
    beams = second.by_type("IfcBeam")
    assert [each.GlobalId for each in beams] == [e.GlobalId for e in file.by_type("IfcBeam")]


def test_members_give_way_to_names_that_the_job_has(imported):
    floor = imported(written(mixed()), taken={"P1", "S1"}).floor
    assert [each.name for each in floor.members[:4]] == ["S1-2", "S2", "S3", "P1-2"]
    assert floor.members[1].over == ("P1-2",) and not checked(floor).faults


def test_its_geometry_alone_gives_a_simple_floor(imported):
    file = written(bay())
    file.by_type("IfcBuildingStorey")[0].IsDefinedBy[0].RelatingPropertyDefinition.Name = "Other"
    again = imported(file)

    def frame(found):
        members = zip(found.floor.members, found.beams, strict=True)
        return {(m.name, frozenset((m.start_m, m.end_m)), b.section) for m, b in members}

    assert again.queries == () and frame(checked(again.floor)) == frame(bay())
    assert set(again.floor.columns) == set(bay().floor.columns)


def _move(file, element, **by):
    axes = element.ObjectPlacement.RelativePlacement
    at = [a + by.get(k, 0.0) for a, k in zip(axes.Location.Coordinates, "xyz", strict=True)]
    element.ObjectPlacement.RelativePlacement = file.createIfcAxis2Placement3D(
        file.createIfcCartesianPoint(at), axes.Axis, axes.RefDirection
    )


def _profile(file, name):
    return get_material(named(file, name)).ForProfileSet.MaterialProfiles[0]


EDITS = {
    "beam moved": lambda file: _move(file, named(file, "T1"), y=5.0),
    "beam lowered": lambda file: _move(file, named(file, "T1"), z=-5.0),
    "beam removed": lambda file: file.remove(named(file, "T2")),
    "beam renamed": lambda file: setattr(named(file, "T2"), "Name", "T9"),
    "thinner web": lambda file: setattr(_profile(file, "T2").Profile, "WebThickness", 7.3),
    "lower grade": lambda file: setattr(_profile(file, "P1").Material, "Name", "S235"),
    "column moved": lambda file: _move(file, named(file, "B1"), x=50.0),
    "column removed": lambda file: file.remove(named(file, "B1")),
    "wall moved": lambda file: _move(file, named(file, "Core"), y=50.0),
    "void moved": lambda file: _move(file, named(file, "Duct"), y=50.0),
    "slab raised": lambda file: _move(file, file.by_type("IfcSlab")[0], z=50.0),
}


@pytest.mark.parametrize("edit", EDITS.values(), ids=EDITS)
def test_a_changed_model_is_read_by_its_geometry(imported, edit):
    file = written(mixed())
    edit(file)
    assert "loose_end" in {query.kind for query in imported(file).queries}


@pytest.mark.parametrize("changed", [False, True])
def test_open_queries_and_welded_sections_come_back(imported, changed):
    plan = mixed_plan(queries=["Check the outline"])
    plan["members"][4]["queries"] = ["Is it steel?"]
    file = written(checked(plan))
    if changed:
        EDITS["void moved"](file)
    again = imported(file)
    asked = {(query.member, query.text) for query in again.queries}
    assert {(None, "Check the outline"), ("T1", "Is it steel?")} <= asked
    (beam,) = [each for each in again.floor.members if each.name == "T1"]
    assert "Is it steel?" in beam.queries and beam.inputs["section",].plates


def test_a_damaged_plan_is_passed_over(imported):
    file = written(bay())
    (plan,) = [each for each in file.by_type("IfcPropertySingleValue") if each.Name == "Plan"]
    plan.NominalValue = file.createIfcText(plan.NominalValue.wrappedValue[:255])
    assert len(imported(file).floor.members) == 5


def test_a_load_that_the_file_does_not_carry_comes_back_as_a_query(imported):
    plan = bay_plan()
    assert imported(written(checked(plan))).floor.queries == ()
    plan["loads"] = [
        *plan["loads"],
        {"action": "imposed", "kn": 80, "at_m": [3, 2], "label": "Post"},
    ]
    (query,) = imported(written(checked(plan))).floor.queries
    assert "(80 kN, Post) was not copied" in query


def test_a_notch_is_stated_warned_of_and_queried_when_it_comes_back(imported):
    plan = bay_plan()
    plan["members"][3] |= {
        "notches": [{"end": "right", "length_mm": 90, "top_mm": 40}],
        "fire": {"minutes": 90, "protection": {"kind": "by_others"}},
    }
    found = checked(plan)
    file = written(found)
    design = get_pset(named(file, "S2"), "CBeam_Design")
    (notch,) = design["Notches"]
    assert "member's end, 90 mm long, 40 mm off the top and 0 mm" in notch
    assert design["FirePeriod"] == "R90"
    assert not {"Notches", "FirePeriod"} & set(get_pset(named(file, "S1"), "CBeam_Design"))
    assert "The notches of these are not drawn: S2." in map(str, ifc_file(found, JOB).warnings)
    back = imported(file).floor.members
    assert [each.name for each in back if "notches" in " ".join(each.queries)] == ["S2"]
