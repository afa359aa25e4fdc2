"""Bending, shear and Vierendeel action at one opening."""

import pytest
from beams import TRAPEZOIDAL, notes, rows, steps
from girder import CONSTRUCTION, figures, lines, point, remarks
from perforated import circle, elongated, ratios, rectangle, stiffened
from pytest import approx
from tees import Case, at_opening

from cbeam_gui.engine.analysis.actions import Action

PLAIN = Case()
THIN = Case(t_w=7, g=2, s=2, q=6)
ROLLED = Case(t_w=7, top=(180, 14), bottom=(180, 14), r=18, g=2, s=2, q=6)
CASES = {
    "a rectangle": (PLAIN, rectangle(2.5, 220, 400, 15)),
    "a circle": (PLAIN, circle(6.8, 280, -10)),
    "a circle that shear governs": (PLAIN, circle(0.6, 130)),
    "few studs": (PLAIN._replace(studs=600), rectangle(3.1, 240, 600)),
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
    "a rolled Class 4 stem": (ROLLED, rectangle(2, 140, 350, -30)),
    "an elongated opening": (THIN, elongated(2, 200, 480)),
    "a stiffener on both sides": (PLAIN, stiffened(rectangle(2.5, 240, 800, 10))),
    "a stiffener on one side": (PLAIN, stiffened(elongated(2.5, 240, 700), 1, 100, 12, 180)),
    "a stiffener on a Class 4 stem": (THIN, stiffened(rectangle(2, 160, 400))),
    "a stiffener in high shear": (PLAIN, stiffened(rectangle(1, 200, 200))),
    "a stiffener larger than the flange": (
        Case(t_w=14, top=(120, 9), studs=0),
        stiffened(rectangle(1, 240, 200), 2, 100, 14),
    ),
    "a stiffener and a Class 3 flange": (
        PLAIN._replace(bottom=(300, 16)),
        stiffened(rectangle(2.5, 220, 300)),
    ),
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
        "V_top": at.V_top,
        "V_bottom": at.V_bottom,
    }
    found = figures(result, "Opening")
    assert {symbol: 1e3 * found[symbol] for symbol in forces} == approx(forces, rel=3e-4, abs=15)
    found = ratios(result)
    assert {name: found[f"Opening: {name}"] for name in at.ratios} == approx(at.ratios, rel=1e-3)


@pytest.mark.parametrize("name", CASES)
def test_the_tees_and_the_slab(name):
    case, opening = CASES[name]
    result = case.designed(opening)
    assert_agrees(result, at_opening(case, opening))
    found = figures(result, "Opening")
    assert "A_b,3" not in found
    if "Class 4" in name:
        assert "A_t,3" in found and ("A_t,r" in found) == ("stiffener" in opening)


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
    found = figures(result, "Opening")
    assert [[found[f"{symbol}_{side}"] for symbol in "hAz"] for side in "tb"] == [
        approx([depth, tee.A, tee.z], rel=1e-4) for depth, tee in tees
    ]


def test_the_tees_are_not_worked_again_for_the_finished_beam():
    result = PLAIN.designed(rectangle(2.5, 220, 400, 15))
    assert "A_t" in figures(result, "Opening in construction, at")
    assert "A_t" not in figures(result, "Opening, at")
    assert "The tees are as at the last opening" in remarks(result)


def test_the_sheet_says_what_a_circle_acts_as_and_why_the_top_tee_has_no_force():
    found = lines(result := PLAIN.designed(circle(3, 200)), "Opening, at")
    titles = {line.symbol: str(line.title) for line in found if hasattr(line, "symbol")}
    assert figures(result, "Opening")["l_e"] == approx(90) and "0.9 h_o deep" in remarks(result)
    assert titles["N_t"].endswith("the slab takes it all")


@pytest.mark.parametrize("at", [1, 8])
def test_the_slab_is_narrower_near_either_support(at):
    wide = {"to": "beam", "distance_m": 3}
    result = PLAIN.designed(circle(at, 200), left=wide, right=wide)
    assert steps(result, "b_eff,o") == approx([2 * (843.75 + 125)])


@pytest.mark.parametrize(("load_at", "V_Q"), [(1.3, 13), (2.6, 26), (3.4, 56), (6, 30)])
@pytest.mark.parametrize("mirrored", [False, True])
def test_the_shear_from_a_point_load_on_either_side(load_at, V_Q, mirrored):
    at, load_at = (6, 9 - load_at) if mirrored else (3, load_at)
    result = Case(g=0, s=0, q=0).designed(
        rectangle(at, 240, 600), loads=[point("imposed", 90, load_at)]
    )
    assert figures(result, "Opening")["V_Ed"] == approx(1.5 * V_Q)


@pytest.mark.parametrize(("concrete", "gamma"), [("variable", 1.5), ("permanent", 1.35)])
def test_the_wet_concrete_lies_on_one_side_of_an_opening(concrete, gamma):
    options = {"wet_concrete": concrete}
    result = Case(g=0).designed(rectangle(4.5, 240, 400), options=options)
    steel, wet = (
        sum(load.value for load in result.loads if load.action is action)
        for action in (Action.SELF_WEIGHT, Action.WET_CONCRETE)
    )
    without = 1.35 * steel * 0.2 + (gamma * wet + 1.5 * CONSTRUCTION) * 4.7**2 / 18
    assert wet > 3
    assert figures(result, "Opening in construction, at")["V_Ed"] == approx(without, rel=0.01)


@pytest.mark.parametrize(("at", "from_prop"), [(4.2, 0.1), (4, 0.3), (5, 0.3)])
def test_in_construction_shear_is_greatest_towards_a_prop(at, from_prop):
    result = PLAIN.designed(rectangle(at, 220, 400), construction__props=1)
    w = 1.35 * 4 + 1.5 * CONSTRUCTION
    assert figures(result, "Opening in construction, at")["V_Ed"] == approx(
        w * (2.8125 - from_prop), rel=1e-4
    )


def test_the_studs_of_each_zone_act_over_an_opening_pro_rata():
    zones = [*rows(300, 2, to_m=4.5), *rows(300, from_m=4.5)]

    def increment(at, length):
        result = PLAIN.designed(
            rectangle(at, 260, length), slab__deck=TRAPEZOIDAL, studs__zones=zones
        )
        studs = steps(result, "P_Rd,2") + steps(result, "P_Rd,1")
        return figures(result, "Opening")["ΔN_c"], studs

    found, (pair, single) = increment(4.5, 600)
    assert found == approx(2 * pair + single)
    assert increment(4.5, 300)[0] == approx(pair + single / 2)
    assert increment(4.65, 600)[0] == approx(pair + 1.5 * single)
    assert increment(2, 600)[0] == approx(4 * pair)


@pytest.mark.parametrize(("studs", "warned"), [(600, True), (300, False)])
def test_a_slab_that_takes_under_two_fifths_of_the_bottom_tees_force_draws_a_warning(studs, warned):
    case, opening = Case(q=20, studs=studs), circle(1.4, 200)
    at = at_opening(case, opening)
    assert (at.N_c_Rd < 0.4 * at.N_b) == warned
    assert ("under 0.4 of the bottom tee's" in notes(case.designed(opening))) == warned


def test_the_named_figures_of_an_opening():
    opening = stiffened(rectangle(2.5, 240, 800, 10))
    at = at_opening(PLAIN, opening)
    assert PLAIN.designed(opening).values["openings"] == [
        approx(
            {
                "at_m": 2.5,
                "M_Ed_knm": at.M_Ed / 1e6,
                "V_Ed_kn": at.V_Ed / 1e3,
                "M_Rd_knm": at.M_Rd / 1e6,
                "V_Rd_kn": (at.top.V_Rd + at.bottom.V_Rd) / 1e3,
                "N_b_Rd_kn": 0.355 * at.bottom.A,
                "M_b_Rd_knm": 355 * at.bottom.counted.W_pl / 1e6,
                "V_top_kn": at.V_top / 1e3,
                "V_bottom_kn": at.V_bottom / 1e3,
                "anchorage_needed_mm": 200,
            },
            rel=1e-3,
        )
    ]
