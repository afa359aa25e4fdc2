"""A floor as a whole: its balance, its columns and walls, and its verdict."""

import json

import pytest
from floor_files import floor_data, floor_of, item, job_of, reported
from msgspec.structs import replace

from cbeam_gui import Verdict, save_project
from cbeam_gui.cli import main
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.floor.verdict import judged
from cbeam_gui.engine.working.lines import Table

AREA = 9.6 * 8.1


def passing(**changes):
    data = floor_data(**changes)
    del item(data, "P2")["members_restrain"]
    item(data, "E", "groups")["section"]["designation"] = "IPE 500"
    item(data, "S", "groups")["section"]["designation"] = "IPE 400"
    return data


def test_each_column_of_one_bay_takes_a_quarter():
    floor, beams = reported(passing())
    assert floor["verdict"] == "pass" and floor["area_m2"] == pytest.approx(AREA)
    assert floor["steel_kg"] == pytest.approx(18 * 90.7 + 30 * 66.3, rel=2e-3)
    assert floor["stud_count"] == sum(each["values"]["stud_count"] for each in beams.values())
    assert floor["applied_kn"]["imposed"] == pytest.approx(3.5 * AREA)
    assert floor["applied_kn"]["construction"] == pytest.approx(0.75 * AREA)
    steel = 9.81e-3 * floor["steel_kg"]
    assert floor["applied_kn"]["self_weight"] == pytest.approx(steel + 0.14 * AREA)
    assert set(floor["surplus_kn"].values()) == {0}
    applied = floor["applied_kn"]
    permanent = applied["self_weight"] + applied["dry_slab"] + applied["superimposed"]
    for column in floor["columns"].values():
        assert {key: 4 * column[f"{key}_kn"] for key in applied} == pytest.approx(applied, 1e-5)
        design = (1.35 * permanent + 1.5 * applied["imposed"]) / 4
        assert column["design_kn"] == pytest.approx(design, 1e-5) and column["uplift_kn"] == 0


def test_a_load_on_a_column_is_factored_for_the_stage_that_it_acts_in():
    data = passing()
    before = reported(data)[0]["columns"]["A1"]
    data["loads"].append({"action": "construction", "kn": 100, "at_m": [0, 0]})
    after = reported(data)[0]["columns"]["A1"]
    corner = 0.3 * 0.3
    wet, kept = before["wet_concrete_kn"] / AREA * 4, before["dry_slab_kn"] / AREA * 4
    in_use = corner * (1.35 * (0.14 + kept + 1) + 1.5 * 3.5)
    cast = corner * (1.35 * 0.14 + 1.5 * (wet + 0.75)) + 150
    assert after["construction_kn"] == pytest.approx(before["construction_kn"] + 100)
    assert after["design_kn"] - before["design_kn"] == pytest.approx(cast - in_use, 1e-4)


def test_with_no_automatic_self_weight_only_the_typed_loads_are_applied():
    data = passing(options={"auto_self_weight": False})
    data["loads"].append({"action": "self_weight", "kn_m2": 3.5})
    floor, _ = reported(data)
    assert floor["applied_kn"]["self_weight"] == pytest.approx(3.5 * AREA)
    assert floor["applied_kn"]["dry_slab"] == floor["applied_kn"]["wet_concrete"] == 0
    assert floor["reactions_kn"] == pytest.approx(floor["applied_kn"], 1e-5)


def test_the_deck_spans_35_slab_depths():
    for span, status in ((4.9, "pass"), (4.91, "fail")):
        data = passing()
        data["members"].remove(item(data, "S3"))
        item(data, "S2").update(start_m=[span, 0], end_m=[span, 7.5])
        floor, _ = reported(data)
        assert floor["deck_span_m"] == pytest.approx(span)
        assert [each["status"] for each in floor["checks"]] == [status, "pass"]


@pytest.mark.parametrize(("limit", "verdict", "status"), [(3, "pass", 0), (2.99, "fail", 1)])
def test_a_floor_can_fail_while_all_its_members_pass(limit, verdict, status, tmp_path, capsys):
    save_project(job_of(passing(deck_span_limit_m=limit)), path := tmp_path / "floor.cbeam")
    assert main(["check", str(path), "--json"]) == status
    found = json.loads(capsys.readouterr().out)
    assert {beam["verdict"] for beam in found["beams"]} == {"pass"}
    assert found["floors"][0]["verdict"] == verdict
    assert main(["check", str(path)]) == status
    printed = capsys.readouterr().out
    assert printed.startswith(f"Level 1  {verdict.upper()}") and "Passing: 6." in printed
    assert ("beams are missing" in printed) == bool(status)


@pytest.mark.parametrize(("lost", "verdict"), [(0.9e-4, Verdict.PASS), (1.1e-4, Verdict.FAIL)])
def test_load_that_reaches_no_column_fails_the_floor(lost, verdict):
    found = FloorChecker().check(floor_of(passing()))
    extents = tuple(each * (1 + lost) for each in found.take_down.extents)
    found = judged(replace(found, take_down=replace(found.take_down, extents=extents)))
    assert found.verdict is verdict
    assert any("does not balance" in str(note.text) for note in found.notes) == (lost > 1e-4)
    (balance,) = (part for part in found.parts if str(part.title) == "Equilibrium")
    (table,) = (line for line in balance.lines if isinstance(line, Table))
    percent = {str(row[0]): row[-1] for row in table.rows}["Imposed"]
    assert percent == pytest.approx(100 * lost / (1 + lost), abs=2e-4)


def test_a_support_that_lifts_gives_its_column_no_relief():
    data = floor_data("cantilever")
    data["loads"].append({"action": "superimposed", "kn": 60, "at_m": [0, 9.5]})
    floor, beams = reported(data)
    lifted = beams["S1"]["reactions"][0]["superimposed_kn"]
    assert lifted == pytest.approx(5.374 - 60 * 2 / 7.5, abs=0.01)
    assert floor["surplus_kn"]["superimposed"] == pytest.approx(-lifted, 1e-4)
    assert floor["columns"]["A1"]["superimposed_kn"] == pytest.approx(15.504 - 5.374, abs=0.01)
    assert floor["checks"][1]["status"] == "pass"


def test_unknown_reactions_leave_the_columns_under_them_null():
    data = floor_data("three-by-two")
    plates = {"depth_mm": 1500, "web_mm": 4, "top_width_mm": 900, "bottom_width_mm": 900}
    plates |= {"top_thickness_mm": 6, "bottom_thickness_mm": 6}
    item(data, "S2").update(group=None, section={"grade": "S355", "plates": plates})
    floor, beams = reported(data)
    assert beams["S2"]["reactions"] == [] and floor["verdict"] == "outside_scope"
    assert floor["surplus_kn"] is None and floor["reactions_kn"] is None
    unknown = {name for name, load in floor["columns"].items() if load is None}
    assert unknown == {"A1", "B1", "A2", "B2"}
    assert "the reactions of P1, P4, S2 are not known" in " ".join(floor["notes"])


def test_what_carries_a_queried_member_keeps_its_figures_and_does_not_pass():
    data = passing()
    sound_floor, sound = reported(data)
    item(data, "S2")["queries"] = ["Is this a truss?"]
    floor, beams = reported(data)
    held = {name for name, beam in beams.items() if beam["verdict"] != "pass"}
    assert held == {"S2", *beams["S2"]["plan"]["bears_on"]} == {"S2", "P1", "P2"}
    assert beams["P1"]["verdict"] == "outside_scope"
    assert "queries must be settled first: S2" in str(beams["P1"])
    for key in ("checks", "reactions"):
        assert beams["P1"][key] == sound["P1"][key]
    assert floor["columns"] == sound_floor["columns"]


def test_an_open_query_keeps_a_member_or_the_whole_floor_from_passing():
    data = passing()
    item(data, "S2")["queries"] = ["Is this a truss?"]
    floor, beams = reported(data)
    assert floor["verdict"] == beams["S2"]["verdict"] == "outside_scope"
    assert beams["S3"]["verdict"] == "pass"
    floor, beams = reported(passing(queries=["Which way do the ribs run?"]))
    assert {floor["verdict"], *(each["verdict"] for each in beams.values())} == {"outside_scope"}
    assert floor["notes"][0] == "Open query: Which way do the ribs run?"
