import math

import pytest
from floors import turned
from msgspec.structs import replace

from cbeam_gui import new_beam
from cbeam_gui.engine.inputs import FloorLoad, Member, Opening, Void
from cbeam_gui.engine.inputs.shared import BeamInputs
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.plan.take_down import take_down
from cbeam_gui.project.plan_edits.spacing import SecondaryLayouts
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor


def regular(spacing, bays=(9.0, 9.0)):
    layout = RegularLayout(bays_x_m=bays, bays_y_m=(7.0,), spacing_m=spacing)
    return regular_floor(layout, new_beam("B1"))


FLOOR = regular(3.0)
S2 = next(n for n, each in enumerate(FLOOR.members) if each.start_m == (3.0, 0.0))


def layouts(floor):
    found = take_down(floor)
    assert not found.faults
    return SecondaryLayouts(floor, found)


def lines(floor):
    return sorted((each.start_m, each.end_m, each.group) for each in floor.members)


def own(inputs):
    return put(FLOOR, ("members", S2, "inputs"), BeamInputs(inputs))


def loaded(**load):
    return replace(FLOOR, loads=(*FLOOR.loads, FloorLoad(action="superimposed", **load)))


@pytest.mark.parametrize("spacing", [1.5, 2.25, 4.5, 6.0])
def test_a_regular_floor_becomes_the_regular_floor_of_that_spacing(spacing):
    bays = (9.0, 6.0, 3.0)
    floor = layouts(regular(3.0, bays)).laid_out(spacing, taken={"S8"})
    assert lines(floor) == lines(regular(spacing, bays))
    names = [each.name for each in floor.members]
    assert len(set(names)) == len(names) and "S8" not in names


def test_the_spacings_divide_a_bay_evenly_and_the_present_one_changes_nothing():
    plan = layouts(FLOOR)
    assert plan.present_m == 3 and not plan.remarks
    assert plan.spacings() == pytest.approx([3, 9 / 4, 9 / 5, 9 / 2, 9 / 6])
    assert plan.laid_out(3.0) == FLOOR


def test_a_skew_floor_is_laid_out_alike():
    plan = layouts(turned(FLOOR))
    floor = plan.laid_out(plan.spacings()[1])
    length = sum(math.dist(each.start_m, each.end_m) for each in floor.members)
    assert length == pytest.approx(4 * 9 + 9 * 7, abs=0.01)
    spans = [each.deck_span_m for each in take_down(floor).panels]
    assert spans == pytest.approx([2.25] * 8, abs=0.01)


@pytest.mark.parametrize(
    ("floor", "why"),
    [
        (own({("openings",): (Opening(shape="circular", at_m=3, depth_mm=99),)}), "openings"),
        (own({("construction", "props"): 1}), "other inputs"),
        (own({("locked",): True}), "locked"),
        (put(FLOOR, ("members", S2, "reduce_imposed"), True), "other inputs"),
        (put(FLOOR, ("members", S2, "group"), "Edge secondary 7 m"), None),
        (put(FLOOR, ("members", S2, "end_m"), (3.5, 7.0)), "not square"),
        (loaded(kn_m=5.0, path_m=((3.0, 1.0), (3.0, 5.0))), "line or point load"),
        (loaded(kn=5.0, at_m=(3.0, 2.0)), "line or point load"),
        (loaded(kn_m=5.0, path_m=((1.0, 2.0), (8.0, 2.0))), None),
        (loaded(kn=5.0, at_m=(4.0, 2.0)), None),
        (
            replace(FLOOR, voids=(Void(name="V", outline_m=((4, 2), (4.3, 2), (4.3, 2.3))),)),
            "void",
        ),
        (
            replace(
                FLOOR, members=(*FLOOR.members, Member(name="T1", start_m=(3, 2), end_m=(6, 2)))
            ),
            "carries others",
        ),
    ],
)
def test_a_bay_that_would_lose_something_is_left_and_named(floor, why):
    plan = layouts(floor)
    new = plan.laid_out(4.5)
    assert new.loads == floor.loads and new.voids == floor.voids
    assert len(new.members) == len(floor.members) - (1 if why else 2)
    if why:
        (remark,) = map(str, plan.remarks)
        assert why in remark and "S2, S3" in remark
        assert new.members[: S2 + 2] == floor.members[: S2 + 2]
    else:
        assert not plan.remarks


def test_inputs_that_a_bays_ungrouped_members_share_go_to_the_new_ones():
    props = BeamInputs({("construction", "props"): 1})
    members = tuple(
        replace(each, group=None, inputs=props) if each.group == "Secondary 7 m" else each
        for each in FLOOR.members
    )
    floor = layouts(replace(FLOOR, members=members)).laid_out(2.25)
    assert [each.inputs for each in floor.members if each.group is None] == [props] * 7
