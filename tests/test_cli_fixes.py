import copy
import json

import pytest
from beams import beam, plates, random_beam
from cellular import cellular_beam
from floor_jobs import floor_job
from pytest import approx

import cbeam_gui as cb
from cbeam_gui.cli import main
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import project_bytes

MAY_CHANGE = (
    "section.",
    "studs.",
    "construction.",
    "slab.",
    "fire.protection",
    "fire.voids",
    "options.resistance",
    "options.min_degree",
    "openings",
    "cells",
    "bearings",
)
MAY_NOT = ("slab.dry_kn_m3", "slab.density_kg_m3", "slab.deck_sag_mm", "construction.pour")


@pytest.fixture
def printed(tmp_path, capsys):
    def run(tree, *flags):
        (path := tmp_path / "job.cbeam").write_text(json.dumps(tree))
        main(["check", str(path), *flags])
        out = capsys.readouterr().out
        return json.loads(out)["beams"] if "--json" in flags else out

    return run


def saved(*beams):
    return json.loads(project_bytes(cb.Project(beams=beams)))


def applied(tree, changes):
    tree = copy.deepcopy(tree)
    for dotted, value in changes.items():
        *groups, key = dotted.split(".")
        holder = tree["beams"][0]
        for name in groups:
            holder = holder.setdefault(name, {})
        if value is None:
            del holder[key]
        else:
            holder[key] = value
    return tree


def round_trips(printed, tree):
    """The fixes of a file's one beam, each put into the file and checked again."""
    (found,) = printed(tree, "--json", "--fixes")
    before = tree["beams"][0]
    for fix in found["fixes"]:
        after = applied(tree, fix["changes"])
        (again,) = cb.check_project(read_project(json.dumps(after).encode()))
        assert (again.verdict, again.utilisation) == ("pass", approx(fix["utilisation"], rel=1e-9))
        assert all(key.startswith(MAY_CHANGE) and key not in MAY_NOT for key in fix["changes"])
        for key in ("depth_mm", "weight_kn_m2"):
            assert after["beams"][0]["slab"].get(key, 0) >= before["slab"].get(key, 0)
    return found["fixes"]


def test_nine_in_ten_seeded_failing_beams_get_a_fix_and_every_fix_passes(printed):
    beams = [random_beam(seed, continuous=seed % 10 == 4) for seed in range(27)]
    failing = [each for each in beams if check(each).verdict != "pass"]
    fixed = [bool(round_trips(printed, saved(each))) for each in failing]
    assert len(fixed) >= 20 and sum(fixed) >= 0.9 * len(fixed)


WEAK = beam(section={"designation": "IPE 330", "grade": "S355"})
HEAVY = [{"action": "imposed", "kn_m2": 17}]


@pytest.mark.parametrize(
    ("weak", "figures"),
    [
        (WEAK, "section.dimensions"),
        (beam(section=plates(300, 8, (160, 10))), "section.plates"),
        (cellular_beam(loads=HEAVY), "section.cellular"),
    ],
)
def test_a_change_of_section_has_every_stored_figure(printed, weak, figures):
    assert figures in round_trips(printed, saved(weak))[-1]["changes"]


def test_a_file_of_format_1_that_names_its_section_and_leaves_groups_out(printed):
    tree = saved(WEAK)
    del tree["beams"][0]["section"]["dimensions"], tree["beams"][0]["construction"]
    assert tree["format"] == 1
    assert ["construction.camber_mm"] in [list(f["changes"]) for f in round_trips(printed, tree)]


def test_null_removes_a_key(printed):
    shot = beam(studs__connector={"resistance_kn": 60, "ductile": True}, fire={"minutes": 15})
    assert any(
        f["changes"].get("studs.connector", 1) is None for f in round_trips(printed, saved(shot))
    )


def test_only_a_failing_beam_has_fixes_and_only_when_asked(printed):
    tree = saved(WEAK, beam(name="B2"))
    assert ["fixes" in each for each in printed(tree, "--json", "--fixes")] == [True, False]
    assert not any("fixes" in each for each in printed(tree, "--json"))
    assert "Fixes for B1\n  1. " in printed(tree, "--fixes") and "Fixes" not in printed(tree)


def test_a_members_fix_says_where_in_the_floor_each_change_goes(printed):
    tree = json.loads(project_bytes(floor_job()))
    floor = tree["floors"][0]
    name = next(each["group"] for each in floor["members"] if each["name"] == "S2")
    group = next(each for each in floor["groups"] if each["name"] == name)
    group["section"] = {"designation": "IPE 200", "grade": "S355"}
    fix = next(e for e in printed(tree, "--json", "--fixes") if e["name"] == "S2")["fixes"][-1]
    assert (fix["group"], set(fix["levels"].values())) == (name, {"group"})
    assert "Fixes for S2, S3" in printed(tree, "--fixes")
    group |= applied({"beams": [group]}, fix["changes"])["beams"][0]
    again = next(each for each in printed(tree, "--json") if each["name"] == "S2")
    assert (again["verdict"], again["utilisation"]) == ("pass", approx(fix["utilisation"]))
