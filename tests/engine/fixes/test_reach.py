from beams import beam

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.fixes.faults import Attempt
from cbeam_gui.engine.fixes.reach import beyond_reach


def reach(kn_m, **changes):
    result = check(beam(loads=[{"action": "imposed", "kn_m": kn_m}], **changes))
    failed = {each.id for each in result.checks if not each.passed}
    assert "bending" in failed
    return beyond_reach(Attempt((), [result], frozenset(failed), frozenset()))


def test_bending_that_more_studs_would_end_is_within_reach():
    assert not reach(40, studs__zones=[{"per_row": 1, "spacing_mm": 600}])


def test_bending_far_beyond_the_full_plastic_moment_is_not():
    assert reach(80)["bending"] > 1


def test_nothing_is_ruled_out_where_props_would_save_concrete():
    assert not reach(80, construction={"pour": "to_level"})
