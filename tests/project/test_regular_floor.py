import json
from pathlib import Path

import pytest
from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.cli import main
from cbeam_gui.engine.inputs import Load, Zone
from cbeam_gui.engine.inputs.floor_validation import relation_problems, stored_problems
from cbeam_gui.engine.inputs.inheritance import missing_inputs
from cbeam_gui.project.examples import examples
from cbeam_gui.project.regular_floor import RegularLayout, layout_problems, member_total

BAYS = "--bays-x 9,9,9 --bays-y 7.5,7.5 --spacing 3"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def made(flags=BAYS):
    assert main(["floor", *flags.split(), "-o", "out.cbeam"]) == 0
    project = cb.open_project("out.cbeam")
    (floor,) = project.floors
    assert project.beams == () and not missing_inputs(floor.inputs)
    assert not [*stored_problems(floor), *relation_problems(floor)]
    return floor


def from_template(beam, flags=""):
    cb.save_project(cb.Project(beams=(beam,)), "template.cbeam")
    return made(f"{BAYS} --template template.cbeam {flags}")


def loads(floor):
    return [(each.action, each.kn_m2 or each.kn_m) for each in floor.loads]


def test_the_names_places_and_defaults():
    floor = made()
    assert (floor.code, floor.deck_angle_deg, floor.queries) == ("EN", 0, ())
    assert [line.name for line in floor.grid] == list("ABCD123")
    assert floor.outline_m == ((-0.3, -0.3), (27.3, -0.3), (27.3, 15.3), (-0.3, 15.3))
    columns = {column.name: column.at_m for column in floor.columns}
    assert (len(columns), columns["A1"], columns["D2"]) == (12, (0, 0), (27, 7.5))
    ends = {member.name: (member.start_m, member.end_m) for member in floor.members}
    assert list(ends) == [*(f"P{n}" for n in range(1, 10)), *(f"S{n}" for n in range(1, 21))]
    assert ends["P5"] == ((9, 7.5), (18, 7.5))
    assert ends["S2"] == ((3, 0), (3, 7.5)) and ends["S11"] == ((0, 7.5), (0, 15))
    assert loads(floor) == [("superimposed", 1), ("imposed", 3.5)]
    assert json.loads(Path("out.cbeam").read_bytes())["format"] == 2


def test_members_of_one_kind_and_span_form_a_group_with_the_edge_apart():
    floor = made("--bays-x 6,9,6 --bays-y 6,6 --spacing 3")
    groups = {g.name: [m.name for m in floor.members if m.group == g.name] for g in floor.groups}
    assert groups == {
        "Edge primary 6 m": ["P1", "P3", "P7", "P9"],
        "Edge primary 9 m": ["P2", "P8"],
        "Primary 6 m": ["P4", "P6"],
        "Primary 9 m": ["P5"],
        "Edge secondary 6 m": ["S1", "S8", "S9", "S16"],
        "Secondary 6 m": [f"S{n}" for n in (*range(2, 8), *range(10, 16))],
    }


@pytest.mark.parametrize(
    ("bay", "spacing", "spaces"), [(9, 3, 3), (9, 2.99, 4), (8.4, 2.8, 3), (2, 3, 1)]
)
def test_the_fewest_equal_spaces(bay, spacing, spaces):
    floor = made(f"--bays-x {bay} --bays-y 6 --spacing {spacing}")
    places = [member.start_m[0] for member in floor.members if member.name[0] == "S"]
    assert places == pytest.approx([bay * n / spaces for n in range(spaces + 1)])


def test_letters_go_on_after_z():
    floor = made("--bays-x 27x3 --bays-y 6 --spacing 3")
    assert [line.name for line in floor.grid[25:28]] == ["Z", "AA", "AB"]
    assert floor.columns[-1].name == "AB2"


def test_the_other_flags():
    floor = made(f"{BAYS} --overhang 0 --superimposed 0 --imposed 5 --cladding 4 --code uk")
    assert (floor.code, floor.outline_m[0]) == ("UK", (0, 0))
    assert loads(floor) == [("imposed", 5), ("superimposed", 4)]
    assert floor.loads[-1].along == "outline"


def test_only_the_edge_groups_take_the_edge_bars():
    assert not any(group.inputs for group in made().groups)
    bars = [list(group.inputs.values()) for group in made(f"{BAYS} --edge-bars 565").groups]
    assert bars == [[565], [], [565], []]


def test_the_floor_passes_once_it_is_sized():
    made("--bays-x 9 --bays-y 7.5,7.5 --spacing 3 --cladding 4")
    assert main(["design", "out.cbeam", "--family", "IPE", "-o", "sized.cbeam"]) == 0
    assert main(["check", "sized.cbeam"]) == 0


def test_a_template_gives_its_whole_area_loads_and_each_other_is_a_query(capsys):
    own = (
        Load(action="imposed", kn_m2=5.0),
        Load(action="superimposed", kn_m2=2.0),
        Load(action="imposed", kn_m2=7.0, from_m=1.0, to_m=2.0),
        Load(action="superimposed", kn_m=3.0, label="Wall"),
        Load(action="imposed", kn=20.0, at_m=4.0),
    )
    beam = replace(cb.new_beam("T", "SIA"), loads=own)
    floor = from_template(beam)
    assert (floor.code, loads(floor)) == ("SIA", [("superimposed", 2), ("imposed", 5)])
    assert len(floor.queries) == 3 and "3 kN/m, Wall" in floor.queries[1]
    assert capsys.readouterr().err.count("was not copied") == 3
    assert loads(from_template(beam, "--imposed 2.5")) == [("superimposed", 2), ("imposed", 2.5)]


def test_a_template_of_floors_gives_its_first_floors_inputs_and_whole_slab_loads(capsys):
    first = made(f"{BAYS} --code UK --imposed 5 --cladding 4")
    own = {("section",): cb.rolled("IPE 500", "S275")}
    first = replace(
        first,
        inputs=first.inputs.without(("section",)) | {("slab", "depth_mm"): 160.0},
        groups=tuple(replace(each, inputs=each.inputs | own) for each in first.groups),
        reduce_imposed=True,
    )
    cb.save_project(cb.Project(floors=(first,)), Path("template.cbeam"))
    floor = made("--bays-x 6 --bays-y 7 --spacing 3 --superimposed 2 --template template.cbeam")
    assert (floor.code, floor.reduce_imposed, len(floor.members)) == ("UK", True, 5)
    assert floor.inputs == first.inputs | own
    assert loads(floor) == [("superimposed", 2), ("imposed", 5)]
    assert len(floor.queries) == 1 and "(4 kN/m, Cladding) was not" in capsys.readouterr().err


def test_what_suits_only_the_templates_span_is_not_copied():
    beam = cb.new_beam("T", "EN")
    zones = (Zone(spacing_mm=300.0, to_m=3.0), Zone(spacing_mm=150.0, from_m=3.0))
    held = replace(beam.construction, restraints_m=(4.5,), camber_mm=20.0)
    beam = replace(beam, construction=held, studs=replace(beam.studs, zones=zones), locked=True)
    inputs = from_template(beam).inputs
    assert ("construction", "restraints_m") not in inputs and ("locked",) not in inputs
    assert inputs["studs", "zones"] == (Zone(spacing_mm=150.0),)
    assert inputs["construction", "camber_mm"] == 20


@pytest.mark.parametrize(
    "path", [p for p in examples() if "plan" not in p.stem], ids=lambda path: path.stem
)
def test_any_example_is_a_template(path):
    Path("template.cbeam").write_bytes(path.read_bytes())
    keys = {name for key in made(f"{BAYS} --template template.cbeam").inputs for name in key}
    assert not keys & {"openings", "cells", "braces_m", "bays_along", "bays_across", "bay_width_m"}


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--bays-x 9,,9", "--bays-x: “” is not a number"),
        ("--bays-x 9000", "--bays-x: 9000 is outside the range 0.5 to 40 m; it looks like milli"),
        ("--bays-y nan", "--bays-y: must be a finite number"),
        ("--bays-y 0x9", "--bays-y: “0x9” must be 1 to"),
        ("--spacing 0", "--spacing: 0 is outside the range"),
        ("--imposed=-1", "--imposed: -1 is outside the range"),
        ("--overhang 0.71", "--overhang: beyond 0.707 m"),
        ("--bays-x 5000x9 --bays-y 5000x9", "members; the most in a job is 20"),
        ("--bays-x 2000x3 --bays-y 3", "2003 grid lines"),
        ("--template missing.cbeam", "missing.cbeam"),
    ],
)
def test_bad_input_names_its_flag_and_writes_nothing(flags, said, capsys):
    assert main(["floor", *BAYS.split(), *flags.split(), "-o", "out.cbeam"]) == 2
    assert said in capsys.readouterr().err
    assert not Path("out.cbeam").exists()


def test_the_limit_of_members():
    def layout(along, up):
        return RegularLayout(bays_x_m=(9.0,) * along, bays_y_m=(9.0,) * up, spacing_m=3.0)

    assert member_total(layout(11, 11)) == 506
    assert member_total(layout(70, 70)) == 19_740 and not layout_problems(layout(70, 70))
    assert member_total(layout(71, 70)) == 20_021 and layout_problems(layout(71, 70))


def test_the_template_is_never_overwritten(capsys):
    from_template(cb.new_beam("T"))
    flags = f"{BAYS} --template template.cbeam -o template.cbeam"
    assert main(["floor", *flags.split()]) == 2
    assert "is also an input" in capsys.readouterr().err
