import pytest
from floor_files import floor_data, floor_of, item

from cbeam_gui.engine.inputs.inheritance import member_inputs
from cbeam_gui.project.plan_edits.support_bars import with_support_bars

BARS = {"support_bars": {"mm2_per_m": 500, "bar_mm": 10, "depth_mm": 30}}


@pytest.mark.parametrize(
    ("change", "group", "area"),
    [
        ({"cantilever": "end"}, {}, 1131),
        ({"over": ["P2"]}, {}, 1131),
        ({"cantilever": "end"}, {"slab": BARS}, 500),
        ({"cantilever": "end"}, {"studs": {"zones": []}}, None),
        ({"end_m": [3, 7.4]}, {}, None),
    ],
)
def test_a_composite_member_that_comes_to_hog_gets_bars_unless_it_has_some(change, group, area):
    item(data := floor_data(), "S", "groups").update(group)
    old = floor_of(data)
    item(data, "S2").update(change)
    new = with_support_bars(old, floor_of(data))
    key = ("slab", "support_bars", "mm2_per_m")
    assert member_inputs(new, new.members[3]).get(key) == area
    assert new.members[4] == old.members[4]
