"""Bending, shear and Vierendeel action at one opening."""

import pytest
from beams import TRAPEZOIDAL, rows, steps
from girder import CONSTRUCTION, figures, lines, point, remarks
from perforated import circle, ratios, rectangle
from pytest import approx
from tees import Case, at_opening

PLAIN = Case()
THIN = Case(t_w=7, g=2, s=2, q=6)
ROLLED = Case(t_w=7, top=(180, 14), bottom=(180, 14), r=18, g=2, s=2, q=6)
CASES = {
    "a rectangle": (PLAIN, rectangle(2.5, 220, 400, 15)),
    "a circle": (PLAIN, circle(6.8, 280, -20)),
    "a circle that shear governs": (PLAIN, circle(0.6, 100)),
    "few studs": (PLAIN._replace(studs=600), rectangle(3.1, 240, 620)),
    "no studs": (PLAIN._replace(studs=0, q=5), rectangle(2.5, 220, 300, 15)),
    "a slab with little room": (Case(bottom=(380, 30), q=67, studs=100), rectangle(4, 200, 500)),
    "a stem that shear and tension use up": (PLAIN._replace(q=46, studs=100), circle(4.4, 150)),
    "a short opening, with any stem": (THIN, rectangle(2, 160, 182)),
    "the deepest Class 2 stem": (THIN, rectangle(2, 250, 400)),
    "a Class 3 stem": (THIN, rectangle(2, 238, 400)),
    "a Class 4 stem": (THIN, rectangle(2, 160, 400)),
    "a Class 3 stem, just long enough to have a limit": (THIN, rectangle(2, 160, 250)),
    "a circle with a Class 3 stem": (THIN._replace(t_w=5), circle(2, 260)),
    "a Class 3 flange": (PLAIN._replace(bottom=(300, 16)), rectangle(2.5, 220, 300)),
    "a rolled Class 2 stem": (ROLLED, rectangle(2, 215, 400)),
    "a rolled Class 4 stem": (ROLLED, rectangle(2, 120, 400)),
}


def assert_agrees(result, at):
    forces = {
        "V_Ed": at.V_Ed,
        "V_t,Rd": at.top.V_Rd,
        "V_b,Rd": at.bottom.V_Rd,
        "N_t,Rd": 355 * at.top.A,
        "N_b,Rd": 355 * at.bottom.A,
        "N_b": at.N_b,
        "N_t": at.N_b - at.N_c,
        "V_t,v": at.V_top,
        "V_b,v": at.V_bottom,
    }
    found = figures(result, "Opening, at")
    assert {symbol: 1e3 * found[symbol] for symbol in forces} == approx(forces, rel=3e-4, abs=15)
    found = ratios(result)
    assert {name: found[f"Opening: {name}"] for name in at.ratios} == approx(at.ratios, rel=1e-3)


@pytest.mark.parametrize("name", CASES)
def test_the_tees_and_the_slab(name):
    case, opening = CASES[name]
    result = case.designed(opening)
    assert_agrees(result, at_opening(case, opening))
    assert ("Class 4 stem" in remarks(result)) == ("Class 4" in name)


def test_in_elastic_design_the_slab_takes_none_of_the_moment_in_construction():
    opening = rectangle(3.5, 220, 400)
    result = PLAIN.designed(opening, options__resistance="elastic")
    assert_agrees(result, at_opening(PLAIN, opening, elastic=True))


def test_in_construction_the_steel_is_alone():
    opening = rectangle(2.5, 220, 400)
    expected = at_opening(Case(s=0, q=CONSTRUCTION, studs=0), opening).ratios
    found = ratios(PLAIN.designed(opening))
    assert {name: found[f"Opening in construction: {name}"] for name in expected} == approx(
        expected, rel=1e-3
    )


def test_the_tees_are_listed():
    result = PLAIN.designed(rectangle(2.5, 220, 400, 15))
    tees = [(75, PLAIN.tee(PLAIN.top, 75)), (105, PLAIN.tee(PLAIN.bottom, 105))]
    assert [row[1:] for row in lines(result, "Opening, at 2.50 m")[0].rows] == [
        approx((depth, tee.A, tee.z, tee.I / 1e4), rel=1e-4) for depth, tee in tees
    ]


def test_the_sheet_says_what_a_circle_acts_as_and_why_the_top_tee_has_no_force():
    found = lines(PLAIN.designed(circle(3, 200)), "Opening, at")
    titles = {line.symbol: str(line.title) for line in found if hasattr(line, "symbol")}
    assert titles["l_e"].endswith("0.9 h_o deep and 0.45 h_o long")
    assert titles["N_t"].endswith("the slab takes it all")


@pytest.mark.parametrize("at", [1, 8])
def test_the_slab_is_narrower_near_either_support(at):
    wide = {"to": "beam", "distance_m": 3}
    result = PLAIN.designed(circle(at, 200), left=wide, right=wide)
    assert steps(result, "b_eff,o") == approx([2 * (843.75 + 125)])


@pytest.mark.parametrize(
    ("load_at", "V_Q"),
    [(1.3, 13), (2.7, 27), (3, 60), (3.3, 57), (6, 30)],
    ids=["before", "on its near end", "over it", "on its far end", "beyond"],
)
@pytest.mark.parametrize("mirrored", [False, True])
def test_a_point_load_on_the_end_of_an_opening_acts_outside_it(load_at, V_Q, mirrored):
    at, load_at = (6, 9 - load_at) if mirrored else (3, load_at)
    result = Case(g=0, s=0, q=0).designed(
        rectangle(at, 240, 600), loads=[point("imposed", 90, load_at)]
    )
    assert figures(result, "Opening, at")["V_Ed"] == approx(1.5 * V_Q)


def test_a_point_load_on_the_end_of_an_opening_does_not_hide_the_shear_within_it():
    loads = [point("superimposed", 90, 2.7), point("superimposed", 90, 3.3)]
    result = Case(g=0, s=0, q=0).designed(rectangle(3, 240, 600), loads=loads)
    assert figures(result, "Opening, at")["V_Ed"] == approx(1.35 * (63 + 57 - 90))


@pytest.mark.parametrize(("at", "from_prop"), [(4.5, 0), (4, 0.3), (5, 0.3)])
def test_in_construction_shear_is_greatest_towards_a_prop(at, from_prop):
    result = PLAIN.designed(rectangle(at, 220, 400), construction__props=1)
    w = 1.35 * 4 + 1.5 * CONSTRUCTION
    assert figures(result, "Opening in construction, at")["V_Ed"] == approx(
        w * (2.8125 - from_prop)
    )


def test_whole_rows_in_each_zone_act_over_an_opening_at_the_weaker_resistance():
    zones = [*rows(300, 2, to_m=4.5), *rows(300, from_m=4.5)]

    def increment(at, length):
        result = PLAIN.designed(
            rectangle(at, 260, length), slab__deck=TRAPEZOIDAL, studs__zones=zones
        )
        return figures(result, "Opening, at")["ΔN_c"], sorted(set(steps(result, "P_Rd")))

    found, (pair, single) = increment(4.5, 600)
    assert found == approx(3 * pair)
    assert increment(4.5, 599)[0] == 0
    assert increment(4.6, 600)[0] == approx(single)
    assert increment(2, 600)[0] == approx(4 * pair)
