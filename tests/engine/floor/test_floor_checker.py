"""A floor's members: shared calculations, edits, and all that links bring."""

import json

import pytest
from floor_files import floor_data, floor_of, item, reported
from msgspec.structs import replace

from cbeam_gui import rolled
from cbeam_gui.engine.calculation.report import result_json
from cbeam_gui.engine.floor.aliases import named_beam
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.floor.job import JobChecker
from cbeam_gui.engine.floor.members import NO_GROUP, joints_of, member_beam
from cbeam_gui.engine.inputs.inheritance import groups_by_name
from cbeam_gui.engine.inputs.shared import BeamInputs

LEVEL_POUR = {"construction": {"pour": "to_level"}}


def member_beams(floor, take_down):
    """The members as beams that are linked by their names."""
    groups, beams = groups_by_name(floor), []
    for member, framed, joints in zip(
        floor.members, take_down.members, joints_of(floor, take_down), strict=True
    ):
        found = member_beam(floor, groups.get(member.group, NO_GROUP), member, framed, joints)
        names = [member.name, *(floor.members[n].name for n in joints.neighbours)]
        beams.append(named_beam(found.beam, names))
    return tuple(beams)


def as_json(results):
    return json.loads(json.dumps(result_json(results)))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("three-by-two", {}),
        ("cantilever", {}),
        ("voids", {}),
        ("one-bay", LEVEL_POUR | {"vibration": {}}),
        ("one-bay", {"construction": {"props": 1}}),
    ],
)
def test_members_that_share_a_calculation_give_what_each_would_as_a_linked_beam(name, changes):
    floor = floor_of(floor_data(name, **changes))
    found = FloorChecker().check(floor)
    linked = JobChecker().check_all(member_beams(floor, found.take_down))
    assert as_json(found.outcomes) == as_json(linked)
    for shared, alone in zip(found.outcomes, linked, strict=True):
        assert shared.loads == alone.loads
        assert [part.lines for part in shared.parts if "loads" in str(part.title)] == [
            part.lines for part in alone.parts if "loads" in str(part.title)
        ]
    assert as_json([found.in_full(0)]) == as_json(linked[:1])


def test_equal_members_are_calculated_once():
    found = FloorChecker().check(floor_of(floor_data()))
    by_name = {each.beam.name: each for each in found.results}
    assert by_name["S2"].stages is by_name["S3"].stages is not by_name["S1"].stages
    assert found.twins[4] == 3


def test_an_edit_works_only_the_member_and_its_carriers_and_equals_a_cold_check():
    floor, checker = floor_of(floor_data("three-by-two", vibration=None)), FloorChecker()
    before = checker.check(floor)
    n = [each.name for each in floor.members].index("S2")
    own = BeamInputs({("section",): rolled("IPE 400", "S355")})
    members = list(floor.members)
    members[n] = replace(members[n], group=None, inputs=own)
    after = checker.check(floor := replace(floor, members=tuple(members)))
    pairs = zip(before.outcomes, after.outcomes, strict=True)
    assert {new.beam.name for old, new in pairs if old is not new} == {"S2", "P1", "P4"}
    cold = FloorChecker().check(floor)
    assert as_json(after.outcomes) == as_json(cold.outcomes) and after.totals == cold.totals


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["loads"][1].update(kn_m2=5),
        lambda data: data.update(code="UK"),
        lambda data: data.update(members_restrain=False),
        lambda data: data.update(reduce_imposed=True),
        lambda data: data.update(queries=["Is the slab right?"]),
        lambda data: item(data, "S2").update(queries=["Is this a truss?"]),
        lambda data: data["slab"].update(depth_mm=160),
        lambda data: item(data, "S", "groups").update(construction={"camber_mm": 10}),
        lambda data: item(data, "S2").update(name="S9"),
        lambda data: item(data, "S2").update(start_m=[2.5, 0], end_m=[2.5, 7.5]),
        lambda data: data["members"].reverse(),
    ],
)
def test_no_edit_leaves_a_stale_result(change):
    checker = FloorChecker()
    before = checker.check(floor_of(data := floor_data()))
    change(data)
    after, cold = checker.check(floor_of(data)), FloorChecker().check(floor_of(data))
    assert as_json(after.outcomes) == as_json(cold.outcomes) != as_json(before.outcomes)


def test_a_bad_value_in_an_edit_is_a_fault_and_the_checker_recovers():
    floor, checker = floor_of(floor_data()), FloorChecker()
    good = checker.check(floor)
    bad = replace(floor.members[2], end_m=(float("nan"), 1.0))
    found = checker.check(replace(floor, members=(*floor.members[:2], bad, *floor.members[3:])))
    assert [fault.problem.path for fault in found.faults] == [("members", 2, "end_m")]
    assert found.verdict is None and found.totals is None and not found.results
    assert checker.check(floor).totals == good.totals


def test_a_cancelled_check_leaves_the_checker_sound():
    floor, checker, told = floor_of(floor_data()), FloorChecker(), []
    whole = FloorChecker().check(floor, lambda *step: told.append(step))

    def cancel(*step):
        if step == told[-1]:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        checker.check(floor, cancel)
    assert checker.check(floor).totals == whole.totals


def test_props_under_the_secondaries_hold_weight_back_from_the_primaries():
    data = floor_data()
    _, unpropped = reported(data)
    item(data, "S", "groups")["construction"] = {"props": "full"}
    floor, beams = reported(data)
    before, after = unpropped["P1"]["values"], beams["P1"]["values"]
    assert after["M_Ed_knm"] == pytest.approx(before["M_Ed_knm"])
    assert after["M_Ed_construction_knm"] == pytest.approx(before["M_Ed_construction_knm"])
    assert after["deflection_steel_mm"] < 0.3 * before["deflection_steel_mm"]
    assert any("counts as propped" in note for note in beams["P1"]["notes"])
    assert floor["reactions_kn"] == pytest.approx(floor["applied_kn"], rel=1e-5)


def test_a_level_pour_adds_the_concrete_that_the_primaries_sag_brings():
    dry, _ = reported(floor_data())
    floor, beams = reported(floor_data(**LEVEL_POUR))
    steps = {name: {s["symbol"]: s["value"] for s in beams[name]["steps"]} for name in beams}
    assert steps["S1"]["s_sup"] == 0  # it stands on columns
    # P1 has two equal loads at its third points, where it sags 20/23 of its middle.
    sag = steps["P1"]["δ_wet"]
    assert steps["S2"]["s_sup"] == pytest.approx(20 / 23 * sag, rel=0.02)
    areas = {"S1": 1.8 * 7.5, "S2": 3 * 7.5, "S3": 3 * 7.5, "S4": 1.8 * 7.5}
    on_secondaries = sum(25e-3 * steps[name]["t_pond"] * area for name, area in areas.items())
    added = floor["applied_kn"]["dry_slab"] - dry["applied_kn"]["dry_slab"]
    on_rims = 2 * 25e-3 * steps["P1"]["t_pond"] * 0.3 * 9
    assert added == pytest.approx(on_secondaries + on_rims, rel=0.02)
    assert floor["reactions_kn"] == pytest.approx(floor["applied_kn"], rel=1e-5)


def test_vibration_is_checked_between_panels_with_the_primaries_that_carry_the_member():
    _, beams = reported(floor_data(vibration={}))
    checked = {name for name, beam in beams.items() if "vibration" in beam["values"]}
    assert checked == {"S2", "S3"}
    bays = {"bay_width_m": 9, "bays_along": 1, "bays_across": 1}
    assert beams["S2"]["plan"]["vibration"] == bays and beams["P1"]["plan"]["vibration"] is None
    assert any("Not checked: Floor vibration" in note for note in beams["S1"]["notes"])
    steps = {step["symbol"]: step for step in beams["S2"]["steps"]}
    assert steps["δ_p"]["title"].startswith(("Deflection of P1 ", "Deflection of P2 "))
    assert steps["δ_p"]["value"] == pytest.approx(
        (18 / beams["P1"]["values"]["frequency_hz"]) ** 2, rel=1e-6
    )


def test_bays_that_are_given_win_over_the_plan():
    _, beams = reported(floor_data("three-by-two", vibration={"bay_width_m": 13.81}))
    bays = {"bay_width_m": 13.81, "bays_along": 2, "bays_across": 2}
    assert beams["S2"]["plan"]["vibration"] == bays
    _, beams = reported(
        floor_data("three-by-two", vibration={"bay_width_m": 13.82, "bays_along": 1})
    )
    bays = {"bay_width_m": 13.82, "bays_along": 1, "bays_across": 1}
    assert beams["S2"]["plan"]["vibration"] == bays


def test_a_local_imposed_load_ends_the_reduction_of_all_that_it_reaches():
    data = floor_data(reduce_imposed=True)
    _, beams = reported(data)
    assert beams["S2"]["plan"]["alpha_A"] == pytest.approx(0.5 + 10 / 22.5)
    assert beams["P1"]["plan"]["alpha_A"] == pytest.approx(0.5 + 10 / 25.2)
    data["loads"].append({"action": "imposed", "kn": 5, "at_m": [3, 3]})
    _, beams = reported(data)
    reduced = {name for name, beam in beams.items() if beam["plan"]["alpha_A"] < 1}
    assert reduced == {"S3"}


def test_given_restraints_join_those_of_the_members():
    data = floor_data()
    item(data, "P1")["construction"] = {"restraints_m": [6, 1.5]}
    _, beams = reported(data)
    assert beams["P1"]["plan"]["restraints_m"] == [1.5, 3, 6]
    assert beams["P2"]["plan"]["restraints_m"] == []


def test_both_sheets_speak_of_a_member_that_runs_over_another():
    found = FloorChecker().check(floor_of(floor_data("cantilever")))
    assert {each.name for each in found.beams if each.plan.runs_over} == {"S2", "S3"}
    assert {each.name for each in found.beams if each.plan.under_continuous} == {"P2"}
