import math

import pytest
from msgspec.structs import replace

from cbeam_gui.cli import main
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import FloorLoad, Load, Project, Zone
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.plan.take_down import take_down
from cbeam_gui.engine.working.text import Text
from cbeam_gui.exchange.model import answers, importing
from cbeam_gui.exchange.model.queries import like_ones
from cbeam_gui.project.files import open_project, save_project
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from tests.support.models import (
    TEMPLATE,
    bays,
    building,
    imported,
    kinds,
    line,
    member,
    post,
    report,
    section_of,
    solid,
    span,
)

ZONES = ("studs", "zones")


def of_kind(found, kind):
    return [query for query in found.queries if query.kind == kind]


@pytest.mark.parametrize(("turn", "origin"), [(0, (0, 0)), (37.3, (2_600_000.0, 1_200_000.0))])
def test_a_sound_model_checks_at_once(turn, origin):
    found = imported(*bays(2, 1, turn, origin))
    floor, result = found.floor, FloorChecker().check(found.floor)
    assert not found.queries and not result.faults and len(result.results) == 9
    assert (floor.name, floor.level_m, floor.deck_angle_deg) == ("+4.00", 4, turn)
    length = sum(math.dist(each.start_m, each.end_m) for each in floor.members)
    assert length == pytest.approx(4 * 6 + 5 * 7.5, abs=0.002)
    assert {each.spans_m for each in result.beams} == {(6,), (7.5,)}
    assert len(report(found)["Ends moved"]) == 18


def test_like_members_are_grouped_and_each_keeps_its_section():
    items = bays(2, 1)
    odd = items[-3]._replace(name="Odd", section_names=("IPE 330",))
    floor = imported(*items[:-3], odd, *items[-2:]).floor
    names = {each.name for each in floor.groups}
    assert names == {"Edge primary 6 m", "Edge secondary 7.5 m", "Secondary 7.5 m"}
    sections = sorted(section_of(floor, each.name).designation for each in floor.members)
    assert sections == ["IPE 300"] * 4 + ["IPE 330"] + ["IPE 450"] * 4


def test_names_are_the_unique_marks_or_else_numbers():
    marks = ["B2", "BEAM", "BEAM", "M7", "M7", "A:IPE300:12", "IPE300", "x" * 61, "=1\n<b>", "Used"]
    beams = [solid((0, n), (6, n), mark) for n, mark in enumerate(marks)]
    floor = imported(*beams, taken={"Used", "B3"}).floor
    names = ["B2", "B1", "B4", "M7.1", "M7.2", "B5", "B6", "B7", "=1 <b>", "Used-2"]
    assert [each.name for each in floor.members] == names


def test_a_mark_that_the_job_has_does_not_shift_the_others():
    beams = [solid((0, n), (6, n), f"B{n}") for n in (1, 2, 3)]
    floor = imported(*beams, taken={"B1"}).floor
    assert [each.name for each in floor.members] == ["B1-2", "B2", "B3"]


def test_a_template_beam_gives_all_but_its_section_and_camber():
    template = replace(
        TEMPLATE,
        code="UK",
        construction=replace(TEMPLATE.construction, camber_mm=20.0, restraints_m=(3.0,)),
        studs=replace(TEMPLATE.studs, zones=(Zone(spacing_mm=100.0),)),
        loads=(Load(action="imposed", kn_m2=5.0), Load(action="imposed", kn=9.0, at_m=1.0)),
    )
    floor = imported(*bays(1, 1), template=template).floor
    assert floor.code == "UK" and floor.loads == (FloorLoad(action="imposed", kn_m2=5.0),)
    assert not {key[-1] for key in floor.inputs} & {"section", "camber_mm", "restraints_m"}
    assert floor.inputs[ZONES] == (Zone(spacing_mm=TEMPLATE.slab.deck.pitch_mm),)
    assert len(floor.queries) == 1 and "Load 2 of T (9 kN) was not copied" in floor.queries[0]


def test_no_load_is_invented():
    floor = imported(*bays(1, 1), template=replace(TEMPLATE, loads=())).floor
    assert not floor.loads and "no imposed load" in floor.queries[0]


def test_a_template_floor_goes_before_a_beam():
    layout = RegularLayout(
        bays_x_m=(6.0,), bays_y_m=(6.0,), spacing_m=3.0, imposed_kn_m2=7.5, cladding_kn_m=4.0
    )
    pattern = replace(regular_floor(layout, TEMPLATE), reduce_imposed=True)
    floor = imported(*bays(1, 1), template=Project(beams=(TEMPLATE,), floors=(pattern,))).floor
    assert [each.kn_m2 for each in floor.loads] == [1, 7.5] and floor.reduce_imposed
    assert "4 kN/m, Cladding" in floor.queries[0] and ("section",) not in floor.inputs


def test_a_short_member_has_room_for_a_row_of_studs():
    pitch = TEMPLATE.slab.deck.pitch_mm
    template = replace(TEMPLATE, studs=replace(TEMPLATE.studs, zones=(Zone(spacing_mm=3 * pitch),)))
    found = imported(solid((0, 0), (0.55, 0), "B"), solid((0, 3), (6, 3), "L"), template=template)
    assert member(found).inputs[ZONES][0].spacing_mm == 2 * pitch <= 550 / math.sqrt(2) < 3 * pitch
    assert ZONES not in member(found, "L").inputs


def test_a_doubt_of_the_reader_is_a_query_of_the_floor():
    found = imported(*bays(1, 1), queries=(Text("A body could not be read"),))
    assert found.floor.queries == ("A body could not be read",) and kinds(found, None) == ["unread"]


def test_too_many_beams_are_refused(monkeypatch):
    assert importing.MOST_BEAMS == 2000
    monkeypatch.setattr(importing, "MOST_BEAMS", 5)
    assert len(imported(*bays(1, 1)).floor.members) == 5
    with pytest.raises(InputError, match="has 6 beams; the most is 5"):
        imported(*bays(1, 1), solid((0, 20), (6, 20)))


def test_a_grade_is_asked_once_and_answered_for_all_or_for_some():
    found = imported(*[each._replace(material="") for each in bays(2, 1)[:-1]], bays(2, 1)[-1])
    (asked,) = like_ones(found.queries)
    floor = answers.with_grade(found.floor, asked, "S460")
    assert {section_of(floor, each.name).grade for each in floor.members} == {"S460"}
    assert not any(each.queries for each in floor.members) and all(m.group for m in floor.members)
    floor = answers.with_grade(found.floor, asked[:1], "S460")
    graded = [(section_of(floor, each.name).grade, bool(each.queries)) for each in floor.members]
    assert graded == [("S460", False)] + [("S235", True)] * 8


def test_a_missing_section_is_answered_in_the_grade_of_the_model():
    found = imported(*span(section="W16X31", material="S275"))
    assert section_of(found.floor) is None and member(found).origin.section == "W16X31"
    floor = answers.with_section(found.floor, of_kind(found, "no_section"), "ipe400")
    assert (section_of(floor).designation, section_of(floor).grade) == ("IPE 400", "S275")
    assert not floor.members[0].queries


def test_a_loose_end_is_answered_as_a_cantilever_or_with_a_column():
    found = imported(solid((0, 0), (8, 0), "B"), post((0, 0)), post((6, 0)))
    asked = of_kind(found, "loose_end")
    (free,) = take_down(answers.as_cantilevers(found.floor, asked)).members
    assert (free.spans_m, free.cantilever_right_m) == ((6,), 2)
    assert take_down(answers.on_new_columns(found.floor, asked)).members[0].spans_m == (6, 2)


def test_stubs_join_their_backspan_when_they_are_cantilevers():
    left, middle, right = line((0, 0), (-1, 0)), line((0, 0), (6, 0), "B"), line((6, 0), (8, 0))
    carrier = line((6, -0.5), (6, 0.5), "P", "IPE 500"), post((6, -0.5)), post((6, 0.5))
    found = imported(left, middle, right, *carrier, post((0, 0)), analysis=True)
    floor = answers.as_cantilevers(found.floor, of_kind(found, "loose_end"))
    whole, _ = floor.members
    assert (whole.start_m, whole.end_m, whole.cantilever) == ((-1, 0), (8, 0), "both")
    assert whole.over == ("P",) and whole.origin.ids == (left.id, middle.id, right.id)
    assert not whole.queries and not take_down(floor).faults


def test_a_crossing_is_answered_by_running_over():
    carrier = solid((3, -0.5), (3, 0.5), "P", "IPE 500", depth=0.5), post((3, -0.5)), post((3, 0.5))
    found = imported(*span(), *carrier)
    floor = answers.running_over(found.floor, of_kind(found, "crossing"))
    assert take_down(found.floor).faults and take_down(floor).members[0].spans_m == (3, 3)


def test_a_missing_slab_is_answered_with_an_overhang():
    found = imported(*bays(1, 1)[:-1])
    floor = answers.with_overhang(found.floor, found.queries, 0.3)
    assert floor.outline_m == bays(1, 1)[-1].outline and not floor.queries


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    save_project(Project(beams=(TEMPLATE,)), tmp_path / "template.cbeam")
    monkeypatch.chdir(tmp_path)

    def run(model, *flags, source="model.ifc"):
        monkeypatch.setattr("cbeam_gui.cli.model.read_model", lambda path: model)
        status = main(["import", source, "--template", "template.cbeam", "-o", "out.cbeam", *flags])
        return status, "".join(capsys.readouterr())

    return run


def test_the_command_writes_a_floor_that_opens_though_it_cannot_be_checked(command):
    status, said = command(building(solid((0, 0), (6, 0), "B", "W16X31")))
    assert status == 0 and "B: Its end at (6.00, 0.00) bears on nothing" in said
    project = open_project("out.cbeam")
    assert not project.beams and len(project.floors[0].members[0].queries) == 3
    assert main(["check", "out.cbeam"]) == 2


def test_the_command_lists_the_levels_until_one_is_chosen(command, tmp_path):
    model = building(solid((0, 0), (6, 0)), solid((0, 0), (6, 0), top=-3))
    status, said = command(model)
    assert status == 2 and "-3.00, 1 beam; +4.00, 1 beam" in said
    assert not (tmp_path / "out.cbeam").exists()
    assert command(model, "--storey", "-3.00")[0] == 0
    assert open_project("out.cbeam").floors[0].level_m == -3
    status, said = command(model, "--storey", "4", source="beams.csv")
    assert status == 2 and "--storey" in said
