"""The columns that export gives the fabricator."""

from dataclasses import replace as changed

import openpyxl
import pytest
from msgspec.structs import replace

from cbeam_gui import check_project
from cbeam_gui.engine.inputs import Load, Plates, Project, Section, Zone
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.exchange.schedule.export_columns import END_REACTIONS
from cbeam_gui.exchange.schedule.exporting import schedule
from cbeam_gui.exchange.schedule.importing import import_schedule

RELEASED = (
    "name span_m spacing_m section grade slab_depth_mm concrete studs_per_row stud_spacing_mm "
    "superimposed_kn_m2 imposed_kn_m2 camber_mm density_kg_m3 verdict utilisation governing "
    "stud_count steel_kg eta M_Ed_knm M_Rd_knm deflection_total_mm design not_carried"
).split()
PLATES = Plates(
    depth_mm=500,
    web_mm=10,
    top_width_mm=200,
    top_thickness_mm=15,
    bottom_width_mm=250,
    bottom_thickness_mm=20,
)


def exported(beam):
    return schedule([beam], check_project(Project(beams=(beam,))))


def row_of(beam):
    return dict(zip(*exported(beam).rows, strict=True))


def test_the_released_columns_come_first(beam):
    assert exported(beam).rows[0][: len(RELEASED)] == RELEASED


def test_each_end_has_its_own_reactions(beam):
    bare = replace(beam, spans_m=(8.0,), loads=())
    loads = (Load(action="imposed", kn=40, at_m=2), Load(action="superimposed", kn=16, at_m=6))
    before, row = row_of(bare), row_of(replace(bare, loads=loads))
    for end, g, q in (("left", 4, 30), ("right", 12, 10)):
        permanent = row[f"{end}_permanent_kn"]
        assert permanent - before[f"{end}_permanent_kn"] == pytest.approx(g, abs=0.02)
        assert row[f"{end}_imposed_kn"] == q
    assert row["left_design_kn"] == pytest.approx(1.35 * row["left_permanent_kn"] + 45, abs=0.02)
    assert (row["inner_reactions"], row["support_uplift_kn"]) == (None, 0)


def test_unknown_reactions_stay_empty(beam):
    (result,) = check_project(Project(beams=(beam,)))
    provisional = tuple(each._replace(provisional=True) for each in result.reactions)
    for reactions in ((), provisional):
        row = dict(zip(*schedule([beam], [changed(result, reactions=reactions)]).rows, strict=True))
        assert {row[key] for key in (*END_REACTIONS, "support_uplift_kn")} == {None}


def test_the_studs_are_set_out_zone_by_zone(beam):
    zones = (Zone(to_m=3, per_row=2, spacing_mm=150), Zone(from_m=3, spacing_mm=300))
    solid = put(replace(beam, spans_m=(6.0,)), ("slab", "deck"), None)
    row = row_of(replace(solid, studs=replace(beam.studs, zones=zones, gauge_mm=90)))
    assert row["stud_layout"].startswith("50 studs 19 × ")
    assert row["stud_layout"].endswith(
        "20 × 2 (90 apart) at 150 centres from 75 to 2925, 10 single at 300 centres from 3150 "
        "to 5850"
    )
    assert row_of(put(beam, ("studs", "zones"), ()))["stud_layout"] == "no studs"


def test_a_continuous_beam_gives_its_longest_span_and_its_whole_length(beam, tmp_path):
    beam = replace(beam, spans_m=(6.0, 7.5), cantilever_right_m=1.5)
    row, job = row_of(beam), Project(beams=(beam,))
    assert (row["span_m"], row["overall_length_m"]) == (7.5, 15)
    assert row["pieces"].startswith("1 × 15 m (6 + 7.5 + cantilever 1.5) with")
    assert row["inner_reactions"].startswith("B: permanent")
    exported(beam).write(tmp_path / "s.csv")
    assert import_schedule(tmp_path / "s.csv", job) == ((beam,), ())
    with pytest.raises(InputError, match=r"span_m.*several spans, of which the longest is 8 m"):
        import_schedule(tmp_path / "s.csv", put(job, ("beams", 0, "spans_m"), (6.0, 8.0)))


@pytest.mark.parametrize("welded", [True, False])
def test_a_section_without_a_name_gives_its_sizes_and_comes_back(beam, tmp_path, welded):
    section = replace(beam.section, designation=None)
    beam = replace(beam, section=Section(grade="S355", plates=PLATES) if welded else section)
    assert row_of(beam)["section"].startswith("Welded 500 × 10" if welded else "Rolled ")
    exported(beam).write(tmp_path / "s.xlsx")
    assert import_schedule(tmp_path / "s.xlsx", Project(beams=(beam,))) == ((beam,), ())


def test_the_workbook_has_numbers_under_a_frozen_header(beam, tmp_path):
    exported(replace(beam, name="=1+1")).write(tmp_path / "s.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "s.xlsx").active
    cells = {head.value: cell for head, cell in zip(*sheet.rows, strict=True)}
    assert sheet.freeze_panes == "B2" and cells["name"].data_type == "s"
    reaction = cells["left_design_kn"]
    assert (reaction.data_type, reaction.number_format) == ("n", "0.0")
    assert sheet.column_dimensions[reaction.column_letter].width > len("left_design_kn")
