"""Fire on linked beams and on a floor's members, and in sizing."""

import pytest
from beams import RE_ENTRANT, SPRAY, TRAPEZOIDAL, beam, rows, steps
from floors import floor_of
from msgspec.structs import replace
from one_bay import one_bay
from pytest import approx

from cbeam_gui import InputError, Load, Project, Sizing, Verdict, check_project
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.floor.project import floor_problems
from cbeam_gui.engine.inputs.fire import PROPERTIES, Fire, Protection
from cbeam_gui.engine.inputs.inheritance import flattened
from cbeam_gui.engine.sizing import choices
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.engine.sizing.search import Search
from cbeam_gui.engine.sizing.setting import BeamInJob
from cbeam_gui.engine.stages.fire.design import FireDesign
from cbeam_gui.project import catalogue

COATED = {"minutes": 60, "protection": {"kind": "by_others"}}
CORNERS = [[0, 0], [9, 0], [9, 12], [0, 12]]


def bay(own=None, **changes):
    """9 × 12 m, with 18 m² of slab on the primaries' third points. S2 has its ``own`` keys."""
    members = [{"name": f"P{y}", "group": "P", "start_m": [0, y], "end_m": [9, y]} for y in (0, 12)]
    members += [
        {"name": f"S{n}", "group": "S", "start_m": [x, 0], "end_m": [x, 12]}
        for n, x in enumerate((0, 3, 6, 9), 1)
    ]
    members[3] |= own or {}
    plan = {
        "outline_m": CORNERS,
        "columns": [{"name": f"C{n}", "at_m": at} for n, at in enumerate(CORNERS)],
        "members": members,
        "loads": [{"action": "imposed", "kn_m2": 5}],
        "options": {"auto_self_weight": False},
        "fire": COATED,
    }
    floor = floor_of(**plan | changes)
    return {each.beam.name: each for each in FloorChecker().check(floor).results}


def test_a_member_in_fire_takes_no_reduction_for_its_area():
    found = bay(reduce_imposed=True)
    assert found["P0"].values["alpha_A"] < 1 and found["S2"].values["alpha_A"] < 1
    assert found["S2"].values["fire"]["M_Ed_knm"] == approx(0.3 * 15 * 144 / 8)
    assert found["P0"].values["fire"]["M_Ed_knm"] == approx(0.3 * 90 * 3)


def test_a_link_brings_its_category():
    stored = beam(name="S", options__imposed_category="E")
    carrier = replace(beam(name="P", fire=COATED), loads=(Load(from_beam="S", at_m=3.0),))
    assert check_project(Project(beams=(stored, carrier)))[1].values["fire"]["psi"] == 0.8


def test_a_member_inherits_fire_key_by_key_and_may_change_its_kind():
    sprayed = {"minutes": 60, "protection": SPRAY}
    found = bay({"fire": {"protection": {"thickness_mm": 30}}}, fire=sprayed)
    assert (
        found["S2"].values["fire"]["thickness_mm"]
        == 30
        > found["S3"].values["fire"]["thickness_mm"]
    )
    found = bay({"fire": {"protection": {"kind": "by_others"}}}, fire=sprayed)
    assert found["S2"].values["fire"]["theta_web_c"] == 350
    assert "fire" not in bay({"fire": None})["S2"].values
    with pytest.raises(InputError, match=r"fire\.protection\.limit_c"):
        bay(fire={"minutes": 60, "protection": SPRAY | {"limit_c": 500}})


def test_missing_properties_are_asked_of_whoever_picks_the_kind():
    floor = one_bay()
    kind = flattened(("fire",), Fire(minutes=60, protection=Protection(kind="box")))
    found = floor_problems(FloorChecker().check(replace(floor, inputs=floor.inputs | kind)))
    assert [each.path for each in found] == [("fire", "protection", key) for key in PROPERTIES]


@pytest.mark.parametrize(
    ("deck", "k_void"),
    [(TRAPEZOIDAL | {"trough_bottom_mm": 160}, 1.3), (RE_ENTRANT, 1)],
    ids=["exposed if transverse", "exposed if parallel"],
)
def test_skew_ribs_take_the_worse_way(deck, k_void):
    shape = {key: value for key, value in deck.items() if key != "ribs"}
    slab = {"depth_mm": 140, "concrete": "C30/37", "deck": shape}
    studs = {"fu_mpa": 500, "zones": rows(300)}
    found = bay(slab=slab, studs=studs, deck_angle_deg=40)["S2"]
    design = found.stages[FireDesign]
    assert design.heated.beam.ribs.skew and design.heated.exposure.exposed
    assert found.values["fire"]["k_void"] == k_void
    (across,), (along,) = steps(found, "P_fi,t"), steps(found, "P_fi,l")
    assert across != along and found.values["fire"]["P_Rd_kn"] == approx(min(across, along))
    assert steps(found, "P_1")[0] == approx(0.9 * steps(found, "P_1")[1])


@pytest.mark.parametrize(
    ("fire", "target"),
    [({"minutes": 30}, 1), ({"minutes": 120, "protection": SPRAY}, 0.9)],
)
def test_sizing_obeys_fire_and_agrees_with_trying_every_candidate(fire, target):
    cold, sizing = beam(), Sizing(target_utilisation=target, greatest_camber_mm=0)
    hot = replace(cold, fire=beam(fire=fire).fire)
    sections = [catalogue.rolled(f"IPE {depth}", "S355") for depth in (400, 500, 550, 600)]
    tried = [
        check(choices.built(hot, section, studs, 0))
        for section in sections
        for studs in choices.stud_choices(hot, zoned=False)
    ]
    passing = [r for r in tried if r.verdict is Verdict.PASS and r.utilisation <= target]
    wanted = min((figures_of(r.beam, sizing.rates) for r in passing), key=lambda f: f.rank("mass"))
    found, without = (
        Search(BeamInJob([each], each.name), sections, sizing).best("mass") for each in (hot, cold)
    )
    assert found.figures == wanted != without.figures
    for r in tried:
        if design := r.stages.get(FireDesign):
            assert 0 < design.least_utilisation() <= design.state.utilisation
