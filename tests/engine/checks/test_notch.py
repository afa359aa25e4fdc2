"""Notched ends, by hand."""

import pytest
from beams import BARS, beam, checked, checks, notes, plates

from cbeam_gui import InputError
from cbeam_gui.engine.calculation.check import check

TOP, BOTTOM = (160, 16), (210, 16)
SECTION = plates(400, 10, TOP, BOTTOM)
F_V = 355 / 3**0.5 / 1e3


def notch(end="left", length_mm=100, **cuts):
    return {"end": end, "length_mm": length_mm, **(cuts or {"top_mm": 50})}


def notched(*notches, kn_m=20, **changes):
    """Its shear at each end is 6.75 times the line load."""
    usual = {
        "section": SECTION,
        "loads": [{"action": "imposed", "kn_m": kn_m}],
        "options__auto_self_weight": False,
        "notches": list(notches or [notch()]),
    }
    return checked(**usual | changes)


def tee_modulus(flange, d):
    """In cm³, from the two rectangles."""
    b, t = flange
    parts = [(b * t, t / 2, t), (10 * (d - t), (d + t) / 2, d - t)]
    z = sum(A * y for A, y, _ in parts) / sum(A for A, _, _ in parts)
    return sum(A * (depth**2 / 12 + (y - z) ** 2) for A, y, depth in parts) / (d - z) / 1e3


def covered(result):
    return result.verdict != "outside_scope"


@pytest.mark.parametrize(
    ("cuts", "A_v", "W"),
    [
        ({"top_mm": 50}, 3420, tee_modulus(BOTTOM, 350)),
        ({"bottom_mm": 50}, 3420, tee_modulus(TOP, 350)),
        ({"top_mm": 1}, 3760, tee_modulus(BOTTOM, 384)),
        ({"top_mm": 60, "bottom_mm": 40}, 2700, 150),
        ({"top_mm": 84 - 20, "bottom_mm": 5}, 2880, 10 * 320**2 / 6e3),
    ],
)
def test_what_is_left_resists_shear_and_bending(cuts, A_v, W):
    found = notched(notch(gap_mm=20, **cuts))
    expected = {
        "V_Ed_kn": 135,
        "V_Rd_kn": A_v * F_V,
        "W_el_cm3": W,
        "M_Ed_knm": 16.2,
        "M_Rd_knm": 0.355 * W,
        "length_limit_mm": 400,
    }
    assert found.values["notches"] == [pytest.approx(expected)]
    ratios = [each.utilisation for each in checks(found, "notch")]
    assert ratios == pytest.approx([135 / (A_v * F_V), 16.2 / (0.355 * W)])


@pytest.mark.parametrize(("share", "left"), [(0.49, 1), (0.55, 0.99), (0.75, 0.75), (1.1, 0)])
def test_high_shear_takes_from_the_bending_resistance(share, left):
    found = notched(notch(top_mm=60, bottom_mm=40), kn_m=share * 2700 * F_V / 6.75)
    assert found.values["notches"][0]["M_Rd_knm"] == pytest.approx(left * 0.355 * 150)


def test_the_advice_puts_shear_first():
    cut = notch(length_mm=300, top_mm=60, bottom_mm=40)
    for share, words in ((0.9, "shorter or shallower"), (1.1, "shear at the notch first")):
        found = notched(cut, kn_m=share * 2700 * F_V / 6.75)
        assert words in str(checks(found, "notch")[1].advice)


def test_each_end_has_its_own_shear_without_a_load_over_the_support():
    loads = [{"action": "imposed", "kn": 90, "at_m": at_m} for at_m in (0, 3)]
    found = notched(notch("right"), notch("left"), loads=loads)
    assert [each["V_Ed_kn"] for each in found.values["notches"]] == pytest.approx([90, 45])
    assert [each.at for each in checks(found, "notch")] == [0, 0, 9000, 9000]


@pytest.mark.parametrize(("props", "V_Ed"), [(0, 135), ("full", 6.75)])
def test_the_construction_stage_counts_unless_fully_propped(props, V_Ed):
    loads = [{"action": "construction", "kn_m": 20}, {"action": "imposed", "kn_m": 1}]
    found = notched(loads=loads, load_width_m=0, construction__props=props)
    assert found.values["notches"][0]["V_Ed_kn"] == pytest.approx(V_Ed)


@pytest.mark.parametrize(
    ("cuts", "inside"),
    [
        ({"top_mm": 200}, True),
        ({"top_mm": 201}, False),
        ({"bottom_mm": 201}, False),
        ({"top_mm": 2000, "bottom_mm": 2000}, False),
        ({"top_mm": 80, "bottom_mm": 80}, True),
        ({"top_mm": 20, "bottom_mm": 81}, False),
    ],
)
def test_the_depth_is_limited(cuts, inside):
    found = notched(notch(**cuts))
    assert covered(found) == inside
    assert ("Left notch: a cut that counts as" in notes(found)) != inside


@pytest.mark.parametrize(
    ("grade", "t_w", "limit"),
    [("S355", 10, 400), ("S355", 8, 352), ("S275", 6.25, 244.14), ("S235", 6.25, 244.14)],
)
def test_the_length_is_limited(grade, t_w, limit):
    section = plates(400, t_w, TOP, grade=grade)
    found = notched(notch(length_mm=limit), section=section)
    assert found.values["notches"][0]["length_limit_mm"] == pytest.approx(limit, abs=0.01)
    assert "it is longer than" in notes(notched(notch(length_mm=limit + 0.1), section=section))


@pytest.mark.parametrize("grade", ["S420", "S460"])
def test_a_high_grade_is_outside_the_scope(grade):
    assert f"not covered in {grade}" in notes(notched(section=SECTION | {"grade": grade}))


@pytest.mark.parametrize(
    ("changes", "inside"),
    [
        ({"studs__zones": []}, True),
        ({"slab__deck__ribs": "parallel"}, False),
        ({"slab__deck": None, "construction__props": 2}, False),
        ({"slab__deck": None, "construction__props": "full"}, True),
        ({"slab__deck": None, "construction__props": "full", "studs__zones": []}, False),
    ],
)
def test_the_top_flange_must_always_be_held(changes, inside):
    found = notched(**changes)
    assert covered(found) == inside
    assert ("top flange is always held" in notes(found)) != inside


@pytest.mark.parametrize(
    ("end", "support", "inside"),
    [("left", 1, False), ("left", 3, True), ("right", 2, True), ("right", 3, False)],
)
def test_a_notched_end_is_no_bearing(end, support, inside):
    found = notched(
        notch(end),
        section=plates(400, 10, TOP),
        spans_m=[6, 6],
        slab__support_bars=BARS,
        bearings=[{"support": support, "length_mm": 100}],
    )
    assert covered(found) == inside


@pytest.mark.parametrize(
    ("end", "at_m", "inside"),
    [("left", 0.61, True), ("left", 0.609, False), ("right", 8.39, True), ("right", 8.391, False)],
)
def test_an_opening_keeps_a_depth_from_the_notch(end, at_m, inside):
    found = notched(notch(end), openings=[{"shape": "circular", "at_m": at_m, "depth_mm": 200}])
    assert covered(found) == inside
    assert (f"the opening at {at_m:.2f} m is within h = 400 mm" in notes(found)) != inside


@pytest.mark.parametrize(
    ("at_m", "inside", "warned"),
    [(0.159, False, False), (0.16, True, True), (0.559, True, True), (0.56, True, False)],
)
def test_a_load_cannot_bear_on_the_notch(at_m, inside, warned):
    found = notched(loads=[{"action": "imposed", "kn": 10, "at_m": at_m, "bearing_mm": 100}])
    assert covered(found) == inside
    assert (f"The load at {at_m:.2f} m bears within h of a notch" in notes(found)) == warned
    assert (f"the load at {at_m:.2f} m bears on the notched" in notes(found)) != inside


def test_the_notes_say_which_ends_are_whole():
    assert "No end is notched." in notes(checked())
    assert "block tearing" not in notes(checked())
    assert "No other end is notched." in notes(notched())
    both = notes(notched(notch("left"), notch("right")))
    assert "is notched" not in both and "block tearing" in both


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"notches": [notch(), notch()]}, r"notches\[1\].end: this end already"),
        ({"notches": [notch(length_mm=0)]}, r"notches\[0\].length_mm: a notch needs a length"),
        ({"notches": [notch(top_mm=0)]}, r"notches\[0\].top_mm: a notch needs a depth"),
        ({"notches": [notch("right")], "cantilever_right_m": 1}, "tip of a cantilever"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        check(beam(**changes))
