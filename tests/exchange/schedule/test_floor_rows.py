"""The members of a floor in a schedule."""

import csv

import pytest
from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.cli import main
from cbeam_gui.exchange.schedule.importing import import_schedule
from cbeam_gui.project.examples import first_project
from tests.support.one_bay import one_bay


@pytest.fixture
def job(tmp_path):
    made = replace(first_project(), floors=(replace(one_bay(), deck_span_limit_m=2.9),))
    cb.save_project(made, tmp_path / "job.cbeam")
    assert main(["export", str(tmp_path / "job.cbeam"), "-o", str(tmp_path / "rows.csv")]) == 0
    return made


def test_each_member_has_a_row_and_the_floors_own_failure_is_told(capsys, job, tmp_path):
    lines = (tmp_path / "rows.csv").read_text("utf-8-sig").splitlines()
    rows = {row["name"]: row for row in csv.DictReader(lines)}
    assert list(rows) == [job.beams[0].name, "P1", "P2", "S1", "S2", "S3", "S4"]
    wanted = {"span_m": "6", "spacing_m": "3", "section": "IPE 330", "imposed_kn_m2": "3"}
    assert rows["S2"].items() >= {**wanted, "verdict": "pass", "stud_count": "40"}.items()
    assert "fails a check that no row shows: Deck span" in capsys.readouterr().err


def test_a_members_row_never_comes_back_as_a_single_beam(job, tmp_path):
    with pytest.raises(cb.InputError, match="“P1” is a member of floor “Level 1”"):
        import_schedule(tmp_path / "rows.csv", job, update=True)
    with pytest.raises(cb.InputError, match=r"“S2” would be checked without .* its floor's plan"):
        import_schedule(tmp_path / "rows.csv", first_project())
