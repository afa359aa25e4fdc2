"""Sizing a floor, against checking the whole floor with every candidate."""

from pathlib import Path

import pytest
from msgspec.structs import replace

from cbeam_gui import InputError, Project, Sizing, Verdict, Vibration, Zone, design, new_beam
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import FloorLoad, Group, Member
from cbeam_gui.engine.inputs.inheritance import flattened
from cbeam_gui.engine.inputs.shared import BeamInputs
from cbeam_gui.engine.sizing.buildable import most_camber
from cbeam_gui.engine.sizing.choices import Design
from cbeam_gui.engine.sizing.figures import Figures, figures_of
from cbeam_gui.engine.sizing.groups import made_alike, with_designs
from cbeam_gui.engine.sizing.job import floor_sizer, size_floor
from cbeam_gui.engine.sizing.setting import meets
from cbeam_gui.project import catalogue
from cbeam_gui.project.files import open_project
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor

SECTIONS = {
    name: catalogue.sections()[name]
    for name in (f"IPE {depth}" for depth in (200, 240, 270, 300, 330, 360, 400, 450, 500, 600))
}
CAMBERS = (0.0, 10.0)
LIMITS = Sizing(families=("IPE",), greatest_camber_mm=10)


def bays(along=(5.0,), up=(7.5,), spacing=2.5, **loads):
    layout = RegularLayout(bays_x_m=along, bays_y_m=up, spacing_m=spacing, **loads)
    floor = regular_floor(layout, new_beam("B1"))
    return given(floor, "slab", "transverse_bars_mm2_per_m", 565.0)


def regrouped(floor, group_of=lambda member: member.name[0]):
    members = tuple(replace(each, group=group_of(each)) for each in floor.members)
    names = dict.fromkeys(each.group for each in members if each.group)
    return replace(floor, members=members, groups=tuple(Group(name=name) for name in names))


def given(holder, *key_and_value):
    *key, value = key_and_value
    return replace(holder, inputs=holder.inputs | flattened(tuple(key), value))


def changed(floor, kind, name, *key_and_value):
    items = (given(e, *key_and_value) if e.name == name else e for e in getattr(floor, kind))
    return replace(floor, **{kind: tuple(items)})


def sized(floor, sizing=LIMITS, **options):
    return size_floor(Project(floors=(floor,), sizing=sizing), 0, SECTIONS, **options)


def designs(found):
    return {e.group.name: Design.of(found.result.beams[e.member]) for e in found.groups}


def candidates(floor):
    pitch = floor.inputs["slab", "deck", "pitch_mm"]
    spacings = [n * pitch for n in range(1, int(800 / pitch) + 1)]
    layouts = [(), *[(Zone(per_row=n, spacing_mm=s),) for n in (1, 2) for s in spacings]]
    for name in SECTIONS:
        for zones in layouts:
            yield from (Design(catalogue.rolled(name, "S355"), zones, each) for each in CAMBERS)


def summed(beams, sizing):
    each = [figures_of(beam, sizing.rates) for beam in beams]
    sums = Figures(*(round(sum(column), 6) for column in zip(*each, strict=True)))
    return sums._replace(depth=each[0].depth)


def suits(checker, floor, group, candidate, target=1.0):
    outcomes = checker.check(with_designs(floor, {group: candidate})).outcomes
    own = [outcomes[n] for n in group.members]
    return all(meets(e, target) and candidate.camber <= most_camber(e, None) for e in own)


def assert_passes_and_none_is_better(found, sizing=LIMITS, names=None):
    floor, checker, tried = found.floor, FloorChecker(), 0
    assert found.passes and not list(found.amiss())
    assert checker.check(floor).verdict is Verdict.PASS
    for group in (each for each in made_alike(floor) if not names or each.name in names):
        beams = [found.result.beams[n] for n in group.members]
        (answer,) = {Design.of(beam) for beam in beams}
        assert suits(checker, floor, group, answer, sizing.target_utilisation)
        best = summed(beams, sizing).rank(sizing.objective)
        for candidate in candidates(floor):
            figures = summed([candidate.on(beam) for beam in beams], sizing)
            near = figures.mass > 0.8 * summed(beams, sizing).mass
            if near and figures.rank(sizing.objective) < best:
                tried += 1
                assert not suits(checker, floor, group, candidate, sizing.target_utilisation)
    assert tried


@pytest.mark.parametrize(("objective", "target"), [("mass", 1.0), ("cost", 0.9)])
def test_unlike_members_get_the_best_design_that_suits_them_all(objective, target):
    floor = regrouped(bays(up=(8.0, 6.5), cladding_kn_m=5.0))
    sizing = replace(LIMITS, objective=objective, target_utilisation=target)
    assert_passes_and_none_is_better(sized(floor, sizing), sizing)


def test_a_member_that_looks_light_can_govern():
    floor = regrouped(bays())
    heavy = FloorLoad(action="imposed", kn=120.0, at_m=(0.0, 3.0))
    found = sized(replace(floor, loads=(*floor.loads, heavy)))
    assert_passes_and_none_is_better(found, names="S")
    assert floor.members[found.groups[1].member].name == "S1"
    assert found.groups[1].after.mass > sized(floor).groups[1].after.mass


def test_the_camber_suits_the_member_that_sags_least():
    alone = sized(regrouped(bays(up=(9.0,))))
    mixed = sized(regrouped(bays(up=(9.0, 3.0))))
    assert designs(alone)["S"].camber > 0 == designs(mixed)["S"].camber
    assert_passes_and_none_is_better(mixed, names="S")


def test_a_group_that_carries_its_own_members():
    assert_passes_and_none_is_better(sized(regrouped(bays(), lambda _: "All")))


def test_groups_that_carry_one_another_both_ways_round():
    floor = regrouped(bays(along=(7.5,)), lambda m: "A" if m.name in ("S2", "P1") else "B")
    thin = replace(catalogue.sections()["IPE 600"], web_mm=2.0, flange_mm=3.0)
    start = given(floor, "section", replace(floor.inputs["section",], dimensions=thin))
    assert FloorChecker().check(start).totals.reactions is None
    assert_passes_and_none_is_better(sized(start))


def test_a_member_in_no_group_gets_its_own_design():
    found = sized(regrouped(bays(up=(9.0, 4.0)), lambda _: None))
    each = designs(found)
    assert each["S1"] == each["S3"] != each["S4"]
    assert all(("section",) in member.inputs for member in found.floor.members)
    assert_passes_and_none_is_better(found, names=("S2",))


def test_the_start_has_no_say_and_sizing_again_changes_nothing():
    floor = bays()
    weak = given(floor, "section", catalogue.rolled("IPE 80", "S355"))
    weak = given(weak, "studs", "zones", (Zone(spacing_mm=300.0, to_m=30.0),))
    weak = given(weak, "construction", "camber_mm", 400.0)
    found = sized(floor)
    assert found.passes and designs(sized(weak)) == designs(found)
    assert sized(found.floor).floor == found.floor


def test_propped_secondaries():
    floor = regrouped(bays(up=(8.0,)))
    found = sized(changed(floor, "groups", "S", "construction", "props", 1))
    assert_passes_and_none_is_better(found)
    assert designs(found)["S"] != designs(sized(floor))["S"]
    assert found.result.results[3].reactions[0].held


def test_a_floor_that_is_poured_to_a_level():
    floor = regrouped(bays(up=(8.0,)))
    found = sized(given(floor, "construction", "pour", "to_level"))
    assert_passes_and_none_is_better(found, names="S")
    assert found.result.surroundings(3).sag.greatest != 0


@pytest.mark.parametrize("studs", [(Zone(spacing_mm=300.0),), ()])
def test_a_floor_is_made_calm_and_not_by_leaving_out_its_studs(studs):
    floor = given(regrouped(bays()), "studs", "zones", studs)
    calm = given(floor, "vibration", walked := Vibration(use="office", response_limit=14.0))
    plain, found = sized(floor), sized(calm)
    light = FloorChecker().check(given(plain.floor, "vibration", walked))
    assert light.verdict is Verdict.FAIL and light.results[3].governing.id == "vibration"
    assert found.passes
    assert any(each.id == "vibration" for r in found.result.results for each in r.checks)


def test_a_primary_is_stiffened_for_locked_secondaries():
    floor = changed(
        regrouped(bays()), "groups", "S", "section", catalogue.rolled("IPE 400", "S355")
    )
    floor = changed(floor, "groups", "S", "locked", True)
    walked = Vibration(use="office", response_limit=14.0)
    plain, found = sized(floor), sized(given(floor, "vibration", walked))
    assert FloorChecker().check(given(plain.floor, "vibration", walked)).verdict is Verdict.FAIL
    assert found.passes and designs(found)["S"] == designs(plain)["S"]
    assert [designs(each)["P"].section.designation for each in (plain, found)] == [
        "IPE 240",
        "IPE 270",
    ]


def test_a_group_that_carries_itself_is_made_calm():
    floor = given(
        regrouped(bays(), lambda _: "All"),
        "vibration",
        Vibration(use="office", response_limit=14.0),
    )
    found = sized(floor)
    assert found.passes and found.result.results[3].values["vibration"]["response_factor"] <= 14
    answer, (group,) = designs(found)["All"], made_alike(floor)
    lighter = list(SECTIONS)[list(SECTIONS).index(answer.section.designation) - 1]
    tried = [
        each for each in candidates(floor) if each.section.designation == lighter and each.zones
    ]
    checker = FloorChecker()
    assert not any(suits(checker, floor, group, each) for each in tried)


def test_members_under_skew_and_crossing_ribs_share_one_layout():
    floor = open_project(Path(__file__).parents[2] / "data/cases/floor/skew-edges.cbeam").floors[0]
    found = sized(floor)
    assert {beam.plan.ribs for beam in found.result.beams} > {"skew"}
    assert_passes_and_none_is_better(found, names="S")


def test_a_group_with_no_design_is_left_and_the_rest_is_sized():
    floor = regrouped(bays())
    crane = FloorLoad(action="imposed", kn=4000.0, at_m=(2.0, 7.5))
    found = sized(replace(floor, loads=(*floor.loads, crane)))
    ((name, why),) = found.amiss()
    assert name == "P2" and "Group “P”: Left as it was, because of P2. No design passes" in str(why)
    assert "IPE 600" in str(why) and "stopped by" in str(why)
    assert not found.passes and found.floor.groups[0] == floor.groups[0]
    assert designs(found)["S"] == designs(sized(floor))["S"]


def test_one_locked_member_keeps_its_group():
    floor = given(regrouped(bays()), "section", catalogue.rolled("IPE 200", "S355"))
    found = sized(changed(floor, "members", "P1", "locked", True))
    assert found.floor.groups[0].inputs == BeamInputs() != found.floor.groups[1].inputs
    assert "It is locked, and does not pass" in str(found.groups[0].obstacle)
    assert not found.passes


def test_only_the_picked_members_groups_are_sized():
    floor = regrouped(bays())
    found = sized(floor, members=[3])
    assert [each.kept for each in found.groups] == [True, False]
    assert found.floor.groups[0] == floor.groups[0]
    assert designs(found)["S"] == designs(sized(floor))["S"]


def test_the_trade_off_of_a_group_is_every_design_that_none_beats():
    floor = regrouped(bays(up=(6.0, 5.0)))
    few = {name: SECTIONS[name] for name in ("IPE 200", "IPE 240", "IPE 330")}
    sizer = floor_sizer(Project(floors=(floor,), sizing=LIMITS), 0, few)
    group, checker = sizer.groups[1], FloorChecker()
    search, _ = sizer.search(group, lambda *_: None)
    beams = [checker.check(floor).beams[n] for n in group.members]
    passing = {
        summed([each.on(beam) for beam in beams], LIMITS)
        for each in candidates(floor)
        if each.section.designation in few and suits(checker, floor, group, each)
    }
    unbeaten = {a for a in passing if not any(b != a and b.as_good_as(a) for b in passing)}
    front = sorted(each.figures for each in search.front())
    assert len(front) > 1 and front == [pytest.approx(each) for each in sorted(unbeaten)]


def test_open_queries_are_sized_round_and_keep_the_floor_from_passing():
    floor = bays()
    found = sized(replace(floor, queries=("Is there a tank?",)))
    assert designs(found) == designs(sized(floor))
    assert found.floor.queries and found.result.verdict is Verdict.OUTSIDE_SCOPE
    ((name, why),) = found.amiss()
    assert name == floor.name and "until its queries are settled" in str(why)


def test_a_deck_that_spans_too_far_still_fails():
    found = sized(bays(along=(6.0,), up=(5.0,), spacing=6.0))
    assert not found.passes and not any(each.obstacle for each in found.groups)
    assert "Deck span" in str(found.obstacles[0])


def test_faults_and_wrong_inputs_are_refused_with_their_causes():
    floor = bays()
    stray = Member(name="X", start_m=(1.0, 1.0), end_m=(1.0, 3.0))
    with pytest.raises(InputError, match=r"floors\[0\]\.members.*X"):
        design(Project(floors=(replace(floor, members=(*floor.members, stray)),)))
    with pytest.raises(InputError, match="“Level 1” is already in use"):
        design(Project(floors=(floor, floor)))
    with pytest.raises(InputError, match=r"restraints_m.*off the beam"):
        sized(changed(floor, "members", "S1", "construction", "restraints_m", (20.0,)))


def test_a_job_sizes_its_floors_beside_its_single_beams():
    found = design(Project(beams=(new_beam("B1"),), floors=(bays(),)))
    assert found.passes and not found.obstacles
    assert [each.beam.name for each in found.results][:2] == ["B1", "P1"]
    assert found.project.floors == (found.floors[0].floor,)


def test_progress_is_told_all_along_and_can_cancel():
    told = []
    sized(bays(), progress=lambda done, total: told.append(done / total))
    assert told == sorted(told) and len(set(told)) > 20 and told[0] < 0.1 < 0.9 < told[-1] <= 1

    def cancel(done, total):
        if done / total > 0.3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        sized(bays(), progress=cancel)


def remarks(found):
    assert found.passes and not list(found.amiss())
    return {each.group.name: str(each.remark) for each in found.groups if each.remark}


def test_a_remark_gives_the_bars_with_which_bare_edge_beams_become_lighter():
    bars, edge = ("slab", "transverse_bars_mm2_per_m"), "Edge primary 9 m"
    floor = given(bays(along=(9.0,), spacing=3.0), *bars, 193.0)
    found = sized(floor)
    said = remarks(found)[edge]
    assert said.startswith("P1 rules out") and not designs(found)[edge].zones
    needed = float(said.split("Needs ")[1].removesuffix(" mm²/m of transverse bars."))
    helped = sized(changed(floor, "groups", edge, *bars, needed))
    assert edge not in remarks(helped)
    assert f"design: {designs(helped)[edge].section.designation} " in said


def test_a_remark_names_the_cantilever_with_no_bars_over_its_support():
    (floor,) = open_project(Path(__file__).parents[2] / "data/cases/floor/cantilever.cbeam").floors
    groups = (replace(g, inputs=g.inputs.without(("slab", "support_bars"))) for g in floor.groups)
    found = sized(replace(floor, groups=tuple(groups)))
    assert not designs(found)["S"].zones
    assert "It has no bars over its support. Needs at least" in remarks(found)["S"]


def test_a_remark_names_the_one_heavy_member_and_like_members_get_none():
    floor = regrouped(bays(along=(10.0,)), lambda m: "S" if m.name[0] == "S" else None)
    heavy = FloorLoad(action="imposed", kn=150.0, at_m=(5.0, 3.0))
    said = remarks(sized(replace(floor, loads=(*floor.loads, heavy))))["S"]
    assert said.startswith("S3 rules out") and "suits 4 of the 5 members" in said
    assert not remarks(sized(bays()))


def test_a_remark_names_a_member_that_is_alike_in_bending_but_deflects_too_much():
    floor = regrouped(bays(along=(10.0,)), lambda m: "S" if m.name[0] == "S" else None)
    floor = changed(floor, "members", "S3", "options", "limits", "imposed_ratio", 1200.0)
    assert remarks(sized(floor))["S"].startswith("S3 rules out")
