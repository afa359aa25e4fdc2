"""Where there are several loads, stages, openings or flanges, the worst one counts."""

import pytest
from beams import BARS, notes, steps, worst
from girder import designed, point
from perforated import circle, rectangle, stiffened
from pytest import approx
from tees import Case, at_opening

DUCT = rectangle(3, 200, 500)


@pytest.mark.parametrize(("at", "covered"), [(3.151, True), (3.149, False)])
def test_the_nearest_point_load_sets_the_limit(at, covered):
    loads = [point("imposed", 5, at), point("imposed", 5, 7)]
    result = designed(q=10, loads=loads, openings=[circle(3, 200)])
    assert (result.verdict != "outside_scope") == covered


def test_a_small_opening_takes_the_shear_of_the_worse_stage():
    result = designed(g=4, q=20, openings=[circle(2, 50)])
    V_Ed = 1.35 * 4 * (4.5 - 1.975) + 1.5 * 20 * (9 - 1.975) ** 2 / 18
    assert steps(result, "u_V") == approx([V_Ed / result.values["V_pl_Rd_kn"]], rel=1e-3)
    assert "Small opening, at 2.00 m" in [str(part.title) for part in result.parts]


def test_the_warning_of_a_weak_slab_gives_the_figures_of_the_weakest_opening():
    case, openings = Case(q=20, studs=600), (circle(0.8, 200), circle(1.4, 200))
    found = [(at_opening(case, each), each["at_m"]) for each in openings]
    assert all(at.N_c_Rd < 0.4 * at.N_b for at, _ in found)
    at, x = min(found, key=lambda each: each[0].N_c_Rd / each[0].N_b)
    words = notes(case.designed(*openings))
    assert f"At the opening at {x:.2f} m the slab can take {at.N_c_Rd / 1e3:.0f} kN" in words
    assert f"bottom tee's {at.N_b / 1e3:.0f} kN" in words


@pytest.mark.parametrize(("offset", "near"), [(15, False), (16, True), (-15, False), (-16, True)])
def test_a_stiffener_may_be_near_either_flange(offset, near):
    result = designed(q=10, openings=[stiffened(DUCT | {"offset_mm": offset})])
    assert ("within 50 mm of a flange" in notes(result)) == near


@pytest.mark.parametrize("sides", [1, 2])
def test_only_a_one_sided_stiffener_has_its_thickness_limited(sides):
    result = designed(q=10, openings=[stiffened(DUCT, sides)])
    titles = [str(getattr(line, "title", "")) for part in result.parts for line in part.lines]
    assert any("on one side of the web" in title for title in titles) == (sides == 1)


def test_anchorage_ends_at_the_setback_of_a_beam_with_a_cantilever():
    hogging = {"cantilever_right_m": 1, "slab__support_bars": BARS, "construction__props": "full"}
    opening = stiffened(rectangle(0.36, 200, 300))
    result = designed(q=10, openings=[opening], end_setback_mm=40, **hogging)
    assert worst(result, "stiffener").capacity == approx(170)
