"""A floor in a schedule."""

import csv

import pytest
from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.cli import main
from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.exchange.schedule.importing import import_schedule, open_schedule, read_schedule
from cbeam_gui.exchange.schedule.records import ColumnChoice
from cbeam_gui.project.examples import first_project
from tests.support.one_bay import one_bay

IPE_330, IPE_500 = 49.1, 90.7
"""In kg/m, from the makers' tables."""


@pytest.fixture
def export(tmp_path):
    def rows(job, suffix=".csv"):
        cb.save_project(job, tmp_path / "job.cbeam")
        path = tmp_path / f"rows{suffix}"
        assert main(["export", str(tmp_path / "job.cbeam"), "-o", str(path)]) == 0
        lines = path.read_text("utf-8-sig").splitlines() if suffix == ".csv" else []
        return {row["name"]: row for row in csv.DictReader(lines)}

    return rows


@pytest.fixture
def job():
    return replace(first_project(), floors=(replace(one_bay(), deck_span_limit_m=2.9),))


def regrouped(floor, *groups):
    members = (replace(each, group=name) for each, name in zip(floor.members, groups, strict=True))
    return replace(floor, members=tuple(members))


def test_each_group_has_a_row_with_its_number_off_and_totals(capsys, export, job):
    rows = export(job)
    assert list(rows) == [job.beams[0].name, "P", "S"]
    wanted = {"span_m": "6", "section": "IPE 330", "camber_mm": "0", "imposed_kn_m2": "3"}
    wanted |= {"number_off": "4", "stud_count": "40", "total_studs": "160", "floor_studs": "280"}
    wanted |= {"pieces": "4 × 6 m with 40 studs: S1, S2, S3, S4", "on_floor_plan": "Level 1"}
    assert rows["S"].items() >= {**wanted, "verdict": "pass", "floor_verdict": "fail"}.items()
    assert float(rows["S"]["total_steel_kg"]) == pytest.approx(24 * IPE_330, rel=2e-3)
    steel = 24 * IPE_330 + 18 * IPE_500
    assert float(rows["P"]["floor_steel_kg"]) == pytest.approx(steel, rel=2e-3)
    assert float(rows["S"]["left_imposed_kn"]) == pytest.approx(3 * 3 * 6 / 2)
    assert "fails a check that no row shows: Deck span" in capsys.readouterr().err


def test_a_group_of_unlike_members_gives_no_one_length_and_its_worst_verdict(export):
    row = export(Project(floors=(regrouped(one_bay(), *"SSSSSS"),)))["S"]
    assert (row["span_m"], row["number_off"], row["total_studs"]) == ("9", "6", "280")
    assert row["overall_length_m"] == row["stud_count"] == row["steel_kg"] == row["design"] == ""
    assert row["pieces"] == "2 × 9 m with 60 studs: P1, P2; 4 × 6 m with 40 studs: S1, S2, S3, S4"
    assert row["stud_layout"].startswith("P1, P2: 60 studs") and "S4: 40" in row["stud_layout"]
    assert (row["verdict"], row["governing_member"]) == ("fail", "P1")
    assert float(row["right_imposed_kn"]) >= 3 * 3 * 6 / 2


def test_members_of_no_group_share_a_row_only_if_they_are_identical(export):
    floor = one_bay()
    floor = replace(floor, inputs=type(floor.inputs)({**floor.inputs, **floor.groups[1].inputs}))
    rows = export(Project(floors=(regrouped(floor, "P", "P", *[None] * 4),)))
    assert rows["S2"]["pieces"].endswith(": S2, S3") and "S3" not in rows
    assert sum(int(row["number_off"]) for row in rows.values()) == 6


def test_a_members_query_shows_in_its_groups_verdict(export):
    floor = put(one_bay(), ("members", 2, "queries"), ("Is it there?",))
    row = export(Project(floors=(floor,)))["S"]
    assert (row["verdict"], row["governing_member"]) == ("outside_scope", "S1")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_floors_rows_never_come_back_as_single_beams(export, job, tmp_path, suffix):
    export(job, suffix)
    path = tmp_path / f"rows{suffix}"
    for template, update in ((job, True), (first_project(), False)):
        with pytest.raises(cb.InputError, match="2 rows, from row 3: a floor's schedule cannot"):
            import_schedule(path, template, update=update)
    ignored = dict.fromkeys(("not_carried", "on_floor_plan"), ColumnChoice(None))
    reading = read_schedule(open_schedule(path), first_project(), ignored)
    assert not reading.beams and "a floor's schedule" in str(reading.refusals[0].message)


@pytest.mark.parametrize("dropped", ["not_carried", "on_floor_plan"])
def test_deleting_one_column_does_not_free_a_floors_rows(export, job, tmp_path, dropped):
    rows = list(export(job).values())
    with (tmp_path / "cut.csv").open("w", encoding="utf-8", newline="") as file:
        keys = [key for key in rows[0] if key != dropped]
        writer = csv.DictWriter(file, keys, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(rows)
    with pytest.raises(cb.InputError, match="a floor's schedule cannot"):
        import_schedule(tmp_path / "cut.csv", first_project())


def test_export_warns_of_the_groups_that_do_not_pass(capsys, export, job):
    export(job)
    assert "do not build" not in capsys.readouterr().err
    export(put(job, ("floors", 0, "members", 0, "queries"), ("A post stands on it.",)))
    assert "do not build from the rows that do not pass: P\n" in capsys.readouterr().err
