"""Forces on a flange, against a calculation that shares no code with the engine."""

import math

import pytest
from beams import BARS, beam, checked, checks, notes, plates, rows, steps, worst
from msgspec.structs import replace

from cbeam_gui import InputError, Load, Project, check_project
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.stages.web.bearings import BearingResistances
from cbeam_gui.engine.working.lines import Table

H_W, T_W = 400, 10
PLATES = plates(436, T_W, (200, 16), (240, 20))
TOP, BOTTOM = (200, 16), (240, 20)
EQUAL = plates(432, T_W, TOP)
W_PL = 200 * 16 * 416 + T_W * H_W**2 / 4
UNIFORM = {"action": "superimposed", "kn_m": 20}
WEIGHTLESS = {"options__auto_self_weight": False, "construction__props": "full"}


def by_hand(s, c, flange, opposed=False, t_w=T_W, f_y=355):
    """F_Rd in kN."""
    (b_f, t_f), s = flange, min(s, H_W)
    k_F = min(3.5 if opposed else 6, 2 + 6 * (s + c) / H_W)
    for m_2 in (0.02 * (H_W / t_f) ** 2, 0):
        m_1 = b_f / t_w
        l_y = s + 2 * t_f * (1 + math.sqrt(m_1 + m_2))
        if c < H_W:
            l_e = min(s + c, k_F * 210e3 * t_w**2 / (2 * f_y * H_W))
            roots = (m_1 / 2 + (l_e / t_f) ** 2 + m_2, m_1 + m_2)
            l_y = min(l_y, l_e + t_f * math.sqrt(min(roots)))
        slenderness = math.sqrt(l_y * t_w * f_y / (0.9 * k_F * 210e3 * t_w**3 / H_W))
        if slenderness > 0.5:
            break
    return min(1, 0.5 / slenderness) * l_y * t_w * f_y / 1e3


def post(at_m, kn=100, bearing_mm=100, action="imposed"):
    return {"action": action, "kn": kn, "at_m": at_m, "bearing_mm": bearing_mm}


def seat(support=1, length_mm=100, **more):
    return {"support": support, "length_mm": length_mm, **more}


def girder(*loads, **changes):
    return checked(**{"section": PLATES, "loads": list(loads), **WEIGHTLESS, **changes})


def figures(result, key):
    return [each[key] for each in result.values["bearings"]]


def near(value):
    return pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize("s", [0, 60, 400, 900])
@pytest.mark.parametrize("c", [0, 120, 399, 400])
def test_a_support_at_an_end_bears_on_the_bottom_flange(s, c):
    found = girder(post(4.5, bearing_mm=None), bearings=[seat(2, s, end_mm=c)])
    assert found.values["bearings"] == [
        {"at_m": 9, "F_Ed_kn": near(75), "F_Rd_kn": near(by_hand(s, c, BOTTOM))}
    ]
    assert worst(found, "web_bearing").utilisation == near(75 / by_hand(s, c, BOTTOM))
    assert "web_interaction" not in {each.id for each in found.checks}


@pytest.mark.parametrize(
    ("at_m", "s", "c"),
    [(0, 100, 0), (0.1, 100, 50), (8.9, 100, 50), (0.45, 100, 400), (0.5, 800, 300)],
)
def test_a_load_bears_on_the_top_flange_and_counts_from_the_nearer_end(at_m, s, c):
    assert figures(girder(UNIFORM, post(at_m, bearing_mm=s)), "F_Rd_kn") == [
        near(by_hand(s, c, TOP))
    ]


@pytest.mark.parametrize(("t_w", "again"), [(13, False), (14, True)])
def test_a_stocky_web_is_worked_again_without_m_2(t_w, again):
    found = girder(post(4.5, bearing_mm=150), section=plates(436, t_w, TOP, BOTTOM))
    assert steps(found, "m_2") == [near(12.5)] and len(steps(found, "λ_F")) == 1 + again
    assert figures(found, "F_Rd_kn") == [near(by_hand(150, 4425, TOP, t_w=t_w))]


def test_gamma_m1_divides_the_resistance():
    found = girder(post(4.5), options__factors={"gamma_M1": 1.1})
    assert figures(found, "F_Rd_kn") == [near(by_hand(100, 4450, TOP) / 1.1)]


@pytest.mark.parametrize(("at_m", "opposed"), [(0, True), (0.2, True), (0.201, False)])
def test_a_load_near_a_bearing_support_limits_both(at_m, opposed):
    found = girder(UNIFORM, post(at_m), bearings=[seat(1, 300)])
    c = max(0, 1e3 * at_m - 50)
    expected = [by_hand(300, 0, BOTTOM, opposed), by_hand(100, c, TOP, opposed)]
    assert figures(found, "F_Rd_kn") == near(expected)
    assert figures(found, "F_Ed_kn") == near([121.5 + 150 * (1 - at_m / 9), 150])


def test_a_support_behind_a_cantilever_takes_no_end_distance():
    found = girder(
        post(4.5, bearing_mm=None),
        section=EQUAL,
        cantilever_left_m=0.3,
        bearings=[seat(end_mm=900)],
    )
    assert figures(found, "F_Rd_kn") == [near(by_hand(100, 250, TOP))]
    assert "“From the end” does not apply" in notes(found)


def test_loads_at_one_place_add_up_on_the_least_length():
    found = girder(post(3, 100, 200), post(3, 40, 80, "superimposed"))
    assert found.values["bearings"] == [
        {"at_m": 3, "F_Ed_kn": near(204), "F_Rd_kn": near(by_hand(80, 2960, TOP))}
    ]
    assert "no bearing length stands" not in notes(found)


def test_a_load_there_with_no_length_is_left_out_with_a_warning():
    found = girder(post(3), post(3, 40, None), post(5, 40, None))
    assert figures(found, "F_Ed_kn") == [near(150)]
    assert notes(found).count("no bearing length stands") == 1
    assert "At 3.00 m" in notes(found)


def test_every_run_within_the_webs_depth_is_one_force():
    found = girder(post(3, 10, 300), post(3.1, 200, 150), post(3.4, 300, 350), post(3.801))
    runs = [each for each in found.stages[BearingResistances].forces if each.place.run]
    assert [(each.place.x, each.s_s) for each in runs] == [(3050, 150), (3200, 400), (3250, 300)]
    assert figures(found, "at_m") == [3, 3.1, 3.4, 3.801]
    governing = worst(found, "web_bearing")
    assert governing.utilisation == near(750 / by_hand(300, 3100, TOP))
    assert (str(governing.title), governing.at) == ("Loads from 3.10 to 3.40 m: Web bearing", 3250)
    (part,) = [each for each in found.parts if str(each.title) == "Every force on a flange"]
    (table,) = [each for each in part.lines if isinstance(each, Table)]
    assert [str(row[0]) for row in table.rows[3:5]] == [
        "Load at 3.80 m",
        "Loads from 3.00 to 3.40 m",
    ]
    assert len(table.rows) == 6
    assert table.rows[-1][-3:] == near((by_hand(300, 3100, TOP), 750, governing.utilisation))


def test_the_worse_of_6_10a_and_6_10b_gives_the_force():
    for G, Q, expected in ((100, 10, 135 + 10.5), (100, 100, 0.85 * 135 + 150)):
        found = girder(post(3, G, action="superimposed"), post(3, Q), options__combination="6.10ab")
        assert figures(found, "F_Ed_kn") == [near(expected)]


@pytest.mark.parametrize(("props", "load", "reaction"), [(0, 327, 218), ("full", 27, 18)])
def test_the_construction_stage_counts_unless_fully_propped(props, load, reaction):
    found = girder(
        post(3, 200, action="construction"),
        post(3, 20, action="self_weight"),
        construction__props=props,
        load_width_m=0,
        bearings=[seat()],
    )
    assert figures(found, "F_Ed_kn") == near([reaction, load])
    assert len(checks(found, "web_interaction")) == 1 + (props == 0)


@pytest.mark.parametrize(("wet", "factor"), [("variable", 1.5), ("permanent", 1.35)])
def test_a_linked_reaction_bears_with_all_its_actions(wet, factor):
    carried = beam(name="S", loads=[], options__wet_concrete=wet)
    link = Load(from_beam="S", count=2, at_m=4.5, bearing_mm=180)
    primary = replace(carried, name="P", loads=(link,), load_width_m=0.0)
    above, below = check_project(Project(beams=(carried, primary)))
    steel, _, concrete, people, _, _ = above.reactions[0].forces.values()
    expected = 2 * (1.35 * steel + factor * concrete + 1.5 * people) / 1e3
    assert figures(below, "F_Ed_kn") == [near(expected)]


def test_bare_steel_interacts_with_its_own_resistance():
    found = girder(post(3), post(6, 50), section=EQUAL, studs__zones=[])
    M_Ed = 1.5 * (100 * 2 + 50) * 1e6
    expected = (150 / by_hand(100, 2950, TOP) + 0.8 * M_Ed / (355 * W_PL)) / 1.4
    (check_,) = checks(found, "web_interaction")
    assert (check_.utilisation, check_.at) == (near(expected), 3000)
    *_, table = [each for each in found.parts[check_.part].lines if isinstance(each, Table)]
    assert table.rows[0][1:] == near(
        (150, by_hand(100, 2950, TOP), 375, 355e-6 * W_PL, 1.4 * expected)
    )


def test_a_composite_span_interacts_with_the_resistance_at_the_load():
    found = girder(post(2, 300))
    bending = next(each for each in checks(found, "bending") if each.at == 2000)
    expected = (450 / by_hand(100, 1950, TOP) + 0.8 * 700e6 / bending.capacity) / 1.4
    assert worst(found, "web_interaction").utilisation == near(expected)


def test_studs_that_are_not_ductile_leave_the_bare_steels_resistance_near_an_end():
    uniform = {"action": "imposed", "kn_m": 10}
    found = girder(
        uniform, post(0, 1), post(0.3, 1), section=EQUAL, studs__height_mm=70, slab__deck=None
    )
    part = found.parts[worst(found, "web_interaction").part]
    assert [each.value for each in part.lines if getattr(each, "symbol", "") == "M_F,Rd"][
        -1
    ] >= 355 * W_PL * (1 - 1e-9)


TWO_SPANS = {"section": EQUAL, "spans_m": [8, 8], "slab__support_bars": BARS}


def test_an_inner_support_interacts_with_its_resistance_in_hogging():
    found = girder(UNIFORM, bearings=[seat(2)], **TWO_SPANS)
    hogging = worst(found, "hogging_bending")
    R = 1.35 * 20 * 8 + 2 * hogging.demand / 8e6
    assert figures(found, "F_Ed_kn") == [near(R)]
    expected = (R / by_hand(100, 7950, TOP) + 0.8 * hogging.utilisation) / 1.4
    assert worst(found, "web_interaction").utilisation == near(expected)


@pytest.mark.parametrize("resistance", ["plastic", "elastic"])
def test_a_load_where_the_span_hogs_takes_the_supports_section(resistance):
    found = girder(UNIFORM, post(7.5, 0), options__resistance=resistance, **TWO_SPANS)
    hogging, at_support = worst(found, "hogging_bending"), found.values["supports"][0]
    M_Ed = 1e6 * at_support["M_Ed_knm"] * 7.5 / 8 - 27e6 * 7.5 * 0.5 / 2
    M_Ed += 1e6 * at_support["M_shrinkage_knm"] * 7.5 / 8 * (resistance == "elastic")
    assert worst(found, "web_interaction").utilisation == near(0.8 * M_Ed / hogging.capacity / 1.4)


def test_each_inner_support_interacts_with_its_own_moment():
    found = girder(UNIFORM, bearings=[seat(3)], **TWO_SPANS | {"spans_m": [9, 7, 6]})
    (force,), hogging = found.values["bearings"], checks(found, "hogging_bending")[1]
    expected = (force["F_Ed_kn"] / force["F_Rd_kn"] + 0.8 * hogging.utilisation) / 1.4
    assert worst(found, "web_interaction").utilisation == near(expected)


def test_bare_steel_over_an_inner_support():
    found = girder(UNIFORM, bearings=[seat(2)], studs__zones=[], **TWO_SPANS)
    expected = (270 / by_hand(100, 7950, TOP) + 0.8 * 216e6 / (355 * W_PL)) / 1.4
    assert worst(found, "web_interaction").utilisation == near(expected)


def test_a_bearing_ends_the_exemption_from_buckling_in_hogging():
    spans = {"spans_m": [8, 8], "slab__support_bars": BARS, "studs__zones": rows(150)}
    assert "the web is stiffened" in notes(checked(**spans))
    assert "the web is stiffened" not in notes(checked(bearings=[seat(1)], **spans))


@pytest.mark.parametrize(
    ("at_m", "covered"), [(2.5, True), (2.501, False), (2.8, False), (3.499, False), (3.5, True)]
)
def test_an_opening_within_the_webs_depth_is_outside_the_scope(at_m, covered):
    found = girder(post(at_m, 10), openings=[{"shape": "circular", "at_m": 3, "depth_mm": 200}])
    assert (found.verdict != "outside_scope") == covered
    why = f"3.00 m is within h_w = 400 mm of the force that bears on the flange at {at_m:.2f} m"
    assert (why in notes(found)) != covered


@pytest.mark.parametrize(("t_w", "warned"), [(8, True), (8.3, False)])
def test_a_web_that_buckles_in_shear_still_needs_its_stiffener(t_w, warned):
    found = girder(post(4), section=plates(432, t_w, TOP), bearings=[seat()])
    assert ("needs a stiffener over each bearing" in notes(found)) == warned


def test_the_notes_say_exactly_what_remains():
    plain, some = notes(checked()), notes(girder(post(4), bearings=[seat(1)]))
    loose = notes(girder(post(4, bearing_mm=None), bearings=[seat(1), seat(2)]))
    every = notes(girder(post(4), bearings=[seat(1), seat(2)]))
    assert "The web under reactions and point loads" in plain
    assert "Reactions and point loads enter through web connections or stiffeners" in plain
    assert "held sideways. The slab" not in plain and "held sideways. The slab" in every
    for text in (some, loose):
        assert "point loads that have no bearing length" in text
        assert "with no bearing length enter through web connections" in text
    assert "The web under" not in every and "web connections" not in every


@pytest.mark.parametrize(("s", "longer"), [(399, True), (400, False)])
def test_the_advice_asks_for_a_longer_bearing_only_while_it_helps(s, longer):
    advice = str(worst(girder(post(4.5, 900, s)), "web_bearing").advice)
    assert ("longer stiff bearing" in advice) == longer


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"bearings": [seat(3)]}, r"bearings\[0\].support: the beam has only 2 supports"),
        ({"bearings": [seat(2), seat(2)]}, r"bearings\[1\].support: support 2 already"),
        ({"bearings": [seat(1, 2001)]}, r"bearings\[0\].length_mm"),
        ({"loads": [UNIFORM | {"bearing_mm": 0}]}, r"bearing_mm: is only for a point load"),
    ],
)
def test_bad_input_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        check(beam(**changes))
