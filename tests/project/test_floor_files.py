import json
import re
from pathlib import Path

import pytest
from floor_files import DATA, floor_data, floor_of, item, job_of

from cbeam_gui import InputError, check_floors, open_project, save_project
from cbeam_gui.cli import main
from cbeam_gui.engine.inputs.inheritance import Level, member_inputs, source
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import project_bytes

CASES = sorted((DATA / "cases" / "floor").glob("*.cbeam"))


def refusal(data):
    with pytest.raises(InputError) as caught:
        check_floors(job_of(data))
    return [str(problem.message) for problem in caught.value.problems]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_a_floor_is_saved_whole_as_format_2(case):
    project = open_project(case)
    written = project_bytes(project)
    assert read_project(written) == project
    assert project_bytes(read_project(written)) == written
    assert json.loads(written)["format"] == 2


def test_the_floor_in_the_manual_is_calculated():
    page = (Path(__file__).parents[2] / "docs" / "files.md").read_text(encoding="utf-8")
    (text,) = [each for each in re.findall(r"```json\n(.*?)```", page, re.S) if "floors" in each]
    (found,) = check_floors(read_project(text.encode()))
    assert found.totals.area_m2 == pytest.approx(3.6 * 6.3)


def test_the_later_input_wins_key_by_key_and_a_list_is_replaced_whole():
    data = floor_data(construction={"props": 1, "restraints_m": [1, 2]}, vibration={"use": "shop"})
    item(data, "S", "groups")["construction"] = {"restraints_m": [4]}
    item(data, "S2").update(construction={"props": 2}, vibration=None)
    floor = floor_of(data)
    member = next(each for each in floor.members if each.name == "S2")
    inputs = member_inputs(floor, member)
    assert inputs["construction", "props"] == 2
    assert inputs["construction", "restraints_m"] == (4,)
    assert inputs["vibration",] is None and ("vibration", "use") not in inputs
    paths = [("construction", "props"), ("section", "grade"), ("slab", "depth_mm"), ("openings",)]
    found = [source(floor, member, path) for path in paths]
    assert found == [Level.MEMBER, Level.GROUP, Level.FLOOR, None]


@pytest.mark.parametrize(
    ("key", "name", "given", "words"),
    [
        (None, None, {"spans_m": [6]}, "floors[0].spans_m: comes from the plan"),
        ("members", "S1", {"load_width_m": 2}, "load_width_m: comes from the plan"),
        ("members", "S1", {"left": {"to": "edge", "distance_m": 1}}, "left: comes from the plan"),
        ("groups", "S", {"slab": {"deck": {"ribs": "parallel"}}}, "ribs: comes from the plan"),
        ("groups", "S", {"code": "UK"}, "code: is the same all over a floor"),
        ("members", "S1", {"loads": []}, "loads: is the same all over a floor"),
        ("members", "S1", {"slab": {"depth_mm": 200}}, "depth_mm: is the same all over a floor"),
        ("members", "S1", {"slab": {"deck": None}}, "deck: is the same all over a floor"),
        ("groups", "S", {"options": {"auto_self_weight": False}}, "is the same all over a floor"),
        ("members", "S1", {"construction": {"camber_mm": 5}}, "for all of group “S”"),
        ("members", "S1", {"studs": {"zones": []}}, "for all of group “S”"),
        ("members", "S1", {"start_m": [0]}, "start_m: must be a point"),
        ("members", "S1", {"sektion": {}}, "the nearest known one is “section”"),
    ],
)
def test_an_input_in_the_wrong_place_is_refused_on_reading(key, name, given, words):
    data = floor_data()
    (item(data, name, key) if key else data).update(given)
    with pytest.raises(InputError) as caught:
        job_of(data)
    assert words in str(caught.value)
    assert name is None or f"“{name}” of floor “Level 1”" in str(caught.value)


def test_a_member_may_have_its_own_bars():
    data = floor_data()
    item(data, "S2")["slab"] = {"transverse_bars_mm2_per_m": 393, "deck": {"reinforces": "no"}}
    (found,) = check_floors(job_of(data))
    bars = {each.name: each.slab.transverse_bars_mm2_per_m for each in found.beams}
    assert (bars["S2"], bars["S3"]) == (393, 785)


def test_the_limits_on_members_and_corners():
    members = [{"name": f"M{n}", "start_m": [n, 0], "end_m": [n, 1]} for n in range(10_000)]
    with pytest.raises(InputError, match="20001 members in all; the most is 20000"):
        job_of(floor_data(members=members), floor_data(members=[*members, members[0]]))
    corners = [[n, n * n % 7] for n in range(2001)]
    assert len(floor_of(floor_data(outline_m=corners[:-1])).outline_m) == 2000
    with pytest.raises(InputError, match="outline_m: has 2001 corners; the most is 2000"):
        job_of(floor_data(outline_m=corners))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("end-on-nothing", ["nothing", "S2"]),
        ("loop", ["loop", "R1", "R2", "R3", "R4"]),
        ("crossing", ["cross", "T1", "S2"]),
        ("untrimmed-void", ["unsupported"]),
        ("load-off-slab", ["off the slab", "Cladding"]),
    ],
)
def test_an_impossible_plan_opens_and_saves_but_gives_no_result(name, words, tmp_path, capsys):
    project = open_project(DATA / "floor-refused" / f"{name}.json")
    save_project(project, path := tmp_path / "plan.cbeam")
    assert open_project(path) == project
    assert main(["check", str(path), "--json"]) == 2
    printed = capsys.readouterr()
    assert printed.out == "" and all(word in printed.err for word in words)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda data: item(data, "S1").update(name="S2"), "the name “S2” is already in use"),
        (lambda data: item(data, "S1").update(group="X"), "there is no group called “X”"),
        (lambda data: item(data, "S1").update(over=["S1"]), "no other member called “S1”"),
        (lambda data: data["loads"][0].update(kn=1), "loads[0]: needs exactly one of"),
        (lambda data: data["loads"][0].update(category="E"), "is only for an imposed load"),
        (lambda data: data["loads"][0].update(at_m=[1, 1]), "is only for a load in kn"),
        (lambda data: data.update(members=[]), "needs at least one beam"),
        (lambda data: item(data, "S", "groups").pop("section"), "groups[0].section: needs a"),
        (lambda data: data["slab"].pop("depth_mm"), "floors[0].slab.depth_mm: needs a value"),
    ],
)
def test_an_unfinished_floor_says_what_is_wrong_where_it_is_given(change, words):
    change(data := floor_data())
    assert any(words in message for message in refusal(data))


def test_an_input_that_does_not_fit_a_member_is_named_once_where_it_is_given():
    (message,) = refusal(floor_data(openings=[{"shape": "circular", "at_m": 8, "depth_mm": 99}]))
    assert message.startswith("floors[0].openings[0].at_m: puts the opening beyond the end")
    assert "for S1" in message


def test_names_are_unique_across_floors_and_single_beams():
    with pytest.raises(InputError, match="the name “P1” is already in use"):
        check_floors(job_of(floor_data(), floor_data() | {"name": "Level 2"}))
