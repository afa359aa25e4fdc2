import csv
import random

import openpyxl
import pytest
from msgspec.structs import replace

from cbeam_gui import check_project
from cbeam_gui.engine.inputs import Notch, Opening, Project, Side, SupportBearing, Zone
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import Language
from cbeam_gui.exchange.schedule.exporting import schedule
from cbeam_gui.exchange.schedule.importing import import_schedule, paste_schedule
from cbeam_gui.project import catalogue, edits, examples
from cbeam_gui.project.files import FileError, open_project

NAMES = ["=B2", "'=B2", "+1", "-x", "@a", "'q", "007", "1,5", 'a" ,b;c', "Łódź", "#REF!", "a\nb"]


def without_results(beams, **options):
    return schedule(beams, [InputError([])] * len(beams), **options)


def varied(beam, name, chance):
    side = Side(to="beam", distance_m=round(chance.uniform(2, 4), 3))
    zone = Zone(per_row=chance.randint(1, 2), spacing_mm=chance.choice([300, 1200]))
    light = chance.random() < 0.5
    return replace(
        beam,
        name=name,
        spans_m=(round(chance.uniform(4, 15), 3),),
        left=side,
        right=side,
        section=catalogue.rolled(chance.choice(list(catalogue.sections())), "S275"),
        slab=replace(beam.slab, concrete="LC30/33", density_kg_m3=1800) if light else beam.slab,
        studs=replace(beam.studs, zones=chance.choice([(), (zone,)])),
        loads=tuple(replace(load, kn_m2=round(chance.uniform(1, 9), 3)) for load in beam.loads),
    )


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_export_then_import_gives_the_same_beams(tmp_path, project, beam, suffix):
    chance = random.Random(1)
    beams = tuple(varied(beam, name, chance) for name in NAMES)
    made = without_results(beams)
    made.write(tmp_path / f"s{suffix}")
    assert made.warnings == ()
    assert import_schedule(tmp_path / f"s{suffix}", project) == (beams, ())


def test_a_name_never_becomes_a_formula(tmp_path, beam):
    made = without_results([replace(beam, name="=B2")])
    made.write(tmp_path / "s.xlsx")
    made.write(tmp_path / "s.csv")
    cell = openpyxl.load_workbook(tmp_path / "s.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=B2", "s")
    for text in ((tmp_path / "s.csv").read_text(), made.text()):
        assert text.splitlines()[1].startswith("'=B2")


@pytest.mark.parametrize("decimal", ".,")
@pytest.mark.parametrize(
    "path", [p for p in examples.examples() if "plan" not in p.stem], ids=lambda path: path.stem
)
def test_copy_then_paste_changes_no_beam(path, decimal):
    project, language = open_project(path), Language(decimal=decimal)
    text = without_results(project.beams, language=language).text()
    pasted = paste_schedule(text, project, language)
    assert edits.merge(project, pasted.beams) == project
    assert pasted.warnings == ()


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("spans_m",), (6.0, 6.0), "several spans"),
        (("cantilever_left_m",), 2.0, "a cantilever"),
        (("left", "to"), "edge", "a slab edge"),
        (("left", "distance_m"), 2.0, "unequal spacings"),
        (("studs", "zones", 0, "to_m"), 3.0, "stud zones"),
        (("loads", 0, "to_m"), 3.0, "other loads"),
        (("openings",), (Opening(shape="circular", at_m=3, depth_mm=200),), "web openings"),
        (("bearings",), (SupportBearing(support=1, length_mm=90),), "bearings"),
        (("notches",), (Notch(end="left", length_mm=90, top_mm=40),), "notches"),
        (("load_width_m",), 5.0, "a loaded width"),
        (("slab", "deck"), None, "Steel deck"),
        (("construction", "props"), 1, "Props"),
    ],
)
def test_both_ways_say_what_a_row_cannot_carry(tmp_path, project, beam, path, value, words):
    made = without_results([beam, put(replace(beam, name="X"), path, value)])
    assert [str(each) for each in made.warnings] == [f"the row of “X” does not carry: {words}"]
    made.write(tmp_path / "s.csv")
    with pytest.raises(InputError, match=f"row 3, column .* .not_carried.: “X” .*: {words}"):
        import_schedule(tmp_path / "s.csv", project)


@pytest.fixture
def exported_floor(tmp_path):
    floor = open_project(next(path for path in examples.examples() if "floor" in path.stem))
    without_results(floor.beams).write(tmp_path / "floor.csv")
    return floor, tmp_path / "floor.csv"


def test_a_primary_comes_back_whole_onto_its_own_job(exported_floor):
    floor, path = exported_floor
    assert import_schedule(path, floor) == (floor.beams, ())


@pytest.mark.parametrize("update", [False, True])
def test_a_namesake_without_the_loads_does_not_stand_in_for_a_primary(exported_floor, update):
    floor, path = exported_floor
    other = Project(beams=tuple(replace(floor.beams[0], name=each.name) for each in floor.beams))
    with pytest.raises(InputError, match=r"“P1” would be checked without .*other loads"):
        import_schedule(path, other, update=update)


def test_emptying_the_cell_accepts_the_loss(tmp_path, project, beam):
    made = without_results([put(beam, ("left", "to"), "edge")])
    made.rows[1][made.rows[0].index("not_carried")] = None
    assert paste_schedule(made.text(), project).beams == (beam,)


def test_results(tmp_path, project, beam):
    weak = replace(beam, name="X", section=catalogue.rolled("IPE 200", "S235"))
    job = Project(beams=(beam, weak))
    results = check_project(job)
    schedule(job.beams, results).write(tmp_path / "s.csv")
    rows = list(csv.DictReader((tmp_path / "s.csv").read_text().splitlines()))
    assert [row["verdict"] for row in rows] == ["pass", "fail"]
    assert float(rows[1]["utilisation"]) == pytest.approx(results[1].utilisation, abs=1e-3)
    assert import_schedule(tmp_path / "s.csv", project) == (job.beams, ())


def test_another_ending_is_refused(tmp_path, beam):
    with pytest.raises(FileError, match=r"\.csv or \.xlsx"):
        without_results([beam]).write(tmp_path / "s.ods")
