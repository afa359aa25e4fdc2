"""Where an edit to a floor, a group or a member goes, and how it goes back."""

import pytest
from msgspec.structs import replace

from cbeam_gui.engine.edits import usual_bars
from cbeam_gui.engine.inputs import Floor, Group, Member, Project, Vibration
from cbeam_gui.engine.inputs.floor_validation import stored_problems
from cbeam_gui.engine.inputs.inheritance import Level, inputs_of
from cbeam_gui.engine.inputs.spec import get, put
from cbeam_gui.project import catalogue, examples, reader, writer
from cbeam_gui.project.member_edits import THE_FLOOR, Holder, InputHolders, changes

GROUP = Holder(Level.GROUP, 0)
GROUPED, SIBLING, LOOSE = (Holder(Level.MEMBER, n) for n in range(3))
DAMPING = ("vibration", "damping_percent")


@pytest.fixture
def floor():
    members = (
        Member(name=f"S{n}", start_m=(3.0 * n, 0.0), end_m=(3.0 * n, 6.0), group=group)
        for n, group in enumerate(("G", "G", None))
    )
    inputs = inputs_of(examples.new_beam("B1", "EN"))
    return Floor(
        name="L1", code="EN", inputs=inputs, groups=(Group(name="G"),), members=tuple(members)
    )


def edited(floor, holder, path, value):
    """The floor after the edit, which a file must hold just as it is."""
    inputs = InputHolders(floor)
    before = inputs.beam(holder)
    after = inputs.changed([(holder, changes(before, put(before, path, value)))])
    project = Project(floors=(after,))
    assert not list(stored_problems(after))
    assert reader.read_project(writer.project_bytes(project)) == project
    assert writer.IncrementalWriter().project_bytes(project) == writer.project_bytes(project)
    return after


def value_of(floor, holder, path):
    return get(InputHolders(floor).beam(holder), path)


@pytest.mark.parametrize(
    ("holder", "path", "value", "taker"),
    [
        (GROUPED, ("slab", "depth_mm"), 155.0, THE_FLOOR),
        (GROUP, ("slab", "deck", "thickness_mm"), 1.25, THE_FLOOR),
        (LOOSE, ("options", "auto_self_weight"), False, THE_FLOOR),
        (GROUPED, ("section",), catalogue.rolled("IPE 500", "S275"), GROUP),
        (GROUPED, ("studs", "height_mm"), 95.0, GROUP),
        (GROUPED, ("construction", "camber_mm"), 20.0, GROUP),
        (LOOSE, ("construction", "camber_mm"), 20.0, LOOSE),
        (GROUPED, ("construction", "props"), 1, GROUPED),
        (GROUPED, ("slab", "transverse_bars_mm2_per_m"), 500.0, GROUPED),
        (GROUPED, ("slab", "deck", "reinforces"), "anchored", GROUPED),
        (GROUP, ("construction", "props"), 1, GROUP),
    ],
)
def test_an_edit_goes_to_whoever_may_hold_it(floor, holder, path, value, taker):
    after = edited(floor, holder, path, value)
    reached = {THE_FLOOR: [GROUPED, SIBLING, LOOSE], GROUP: [GROUPED, SIBLING]}.get(taker, [taker])
    assert [h for h in (GROUPED, SIBLING, LOOSE) if value_of(after, h, path) == value] == reached
    assert InputHolders(after).source(holder, path) == taker
    if taker != THE_FLOOR:
        assert InputHolders(after).overriding(THE_FLOOR, path) == [taker]
        assert InputHolders(after).reverted([taker], path) == floor


def test_what_the_plan_derives_is_never_stored(floor):
    for path, value in ((("spans_m",), (7.0,)), (("slab", "deck", "ribs"), "parallel")):
        assert edited(floor, LOOSE, path, value) == floor


def test_a_member_can_switch_off_what_the_floor_has(floor):
    shaken = edited(floor, THE_FLOOR, ("vibration",), Vibration())
    quiet = edited(shaken, LOOSE, ("vibration",), None)
    assert value_of(quiet, LOOSE, ("vibration",)) is None
    assert value_of(quiet, GROUPED, ("vibration",)) == Vibration()
    assert InputHolders(quiet).reverted([LOOSE], ("vibration",)) == shaken
    assert edited(shaken, THE_FLOOR, ("vibration",), None) == floor


def test_a_members_own_part_of_a_group_goes_back_without_trace(floor):
    shaken = edited(floor, THE_FLOOR, ("vibration",), Vibration())
    assert InputHolders(edited(shaken, LOOSE, DAMPING, 4.5)).reverted([LOOSE], DAMPING) == shaken


def test_a_member_keeps_its_bars_whole_when_the_floor_drops_them(floor):
    bars = ("slab", "support_bars")
    usual = usual_bars(InputHolders(floor).beam(THE_FLOOR))
    own = edited(edited(floor, THE_FLOOR, bars, usual), LOOSE, (*bars, "bar_mm"), 16.0)
    after = edited(own, THE_FLOOR, bars, None)
    assert value_of(after, LOOSE, bars) == replace(usual, bar_mm=16.0)
    assert value_of(after, GROUPED, bars) is None
    assert not InputHolders(after).can_inherit(LOOSE, (*bars, "bar_mm"))
    assert InputHolders(own).can_inherit(LOOSE, (*bars, "bar_mm"))


def test_the_switches_are_inherited(floor):
    key = ("members_restrain",)
    inputs = InputHolders(
        InputHolders(floor).changed([(GROUP, {key: False}), (SIBLING, {key: True})])
    )
    assert [inputs.switch(each, key) for each in (GROUPED, SIBLING, LOOSE)] == [False, True, True]
    assert inputs.reverted([GROUP, SIBLING], key) == floor
