"""Beams that load one another."""

import pytest
from beams import BARS, beam, notes
from msgspec.structs import replace

from cbeam_gui.engine.floor.job import JobChecker, check_project
from cbeam_gui.engine.floor.links import link_problems
from cbeam_gui.engine.inputs import Load, Project, Vibration
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put


def primary(name="P1", source="B1", **link):
    load = Load(from_beam=source, at_m=4.5, count=2, **link)
    return replace(beam(load_width_m=0, loads=[]), name=name, loads=(load,))


def test_reactions_keep_their_actions():
    first, second = check_project(Project(beams=(primary(), beam())))
    own = 1.35 * 0.6504 * 81 / 8
    assert first.values["M_Ed_knm"] == pytest.approx(
        own + 2 * second.values["V_Ed_kn"] * 9 / 4, rel=1e-4
    )
    construction = 8 * second.values["M_Ed_construction_knm"] / 9
    assert first.values["M_Ed_construction_knm"] == pytest.approx(
        own + construction * 9 / 4, rel=1e-4
    )


def test_only_a_changed_beam_and_those_under_it_are_checked_again():
    checker, other = JobChecker(), replace(beam(), name="B2")
    before = checker.check_all([primary(), beam(), other])
    after = checker.check_all([primary(), beam(spans_m=[7]), other])
    assert [a is b for a, b in zip(before, after, strict=True)] == [False, False, True]
    assert after[0].values["M_Ed_knm"] < before[0].values["M_Ed_knm"]


@pytest.mark.parametrize(
    ("beams", "cause"),
    [
        ([primary()], "no beam called “B1”"),
        ([primary(source="P1")], "loop"),
        ([primary(), primary("B1", "P1")], "loop"),
        ([primary(support=3), beam()], "only 2 supports"),
        ([beam(), beam()], "already called"),
    ],
)
def test_broken_links_are_named(beams, cause):
    assert cause in str(link_problems(beams)[0].message)
    with pytest.raises(InputError, match=cause):
        check_project(Project(beams=tuple(beams)))


def test_a_source_without_reactions_denies_a_pass():
    checker = JobChecker()
    assert (
        checker.check_all([primary(), beam(slab__concrete="C16/20")])[0].verdict == "outside_scope"
    )
    assert "error of its own" in str(
        checker.check_all([primary(), replace(beam(), spans_m=(-1.0,))])[0]
    )


def test_a_primary_takes_the_use_of_the_floor_that_it_carries():
    carrier = put(primary(), ("options", "combination"), "6.10ab")
    stored = beam(options__imposed_category="E")
    inherited = JobChecker().check_all([carrier, stored])[0]
    declared = JobChecker().check_all([put(carrier, ("options", "imposed_category"), "E"), stored])[
        0
    ]
    assert inherited.values == declared.values
    assert "category E" in notes(inherited)


def test_real_uplift_denies_a_pass_and_slight_uplift_warns():
    lifting = beam(spans_m=[2], cantilever_right_m=3, slab__support_bars=BARS)
    assert JobChecker().check_all([primary(), lifting])[0].verdict == "outside_scope"
    slight = JobChecker().check_all([primary(), beam(spans_m=[6, 6], slab__support_bars=BARS)])[0]
    assert slight.verdict != "outside_scope"
    assert "too small to govern" in notes(slight)


def test_a_checker_that_remembers_agrees_with_a_fresh_one():
    def told(outcome):
        return outcome.problems if isinstance(outcome, InputError) else outcome.values

    job = Project(beams=(primary("G1", "P1"), primary(), beam(), replace(beam(), name="B2")))
    checker = JobChecker()
    for path, value in [
        ((3, "spans_m"), (6.0,)),
        ((2, "spans_m"), (7.0,)),
        ((2, "spans_m"), (-7.0,)),
        ((2, "spans_m"), (8.0,)),
        ((1, "loads", 0, "from_beam"), "B2"),
        ((3, "spans_m"), (5.0,)),
        ((3, "vibration"), Vibration()),
        ((1, "spans_m"), (8.0,)),
        ((1, "loads", 0, "support"), 3),
        ((1, "loads", 0, "support"), 2),
        ((3, "name"), "B3"),
        ((2, "name"), "B2"),
        ((1, "loads", 0, "from_beam"), "G1"),
        ((1, "loads", 0, "from_beam"), "B3"),
    ]:
        job = put(job, ("beams", *path), value)
        remembered, fresh = checker.check_all(job.beams), JobChecker().check_all(job.beams)
        assert list(map(told, remembered)) == list(map(told, fresh)), path
