"""The deck and the composite slab of a single beam, against arithmetic written out here."""

import numpy as np
import pytest
from beams import BARS, TRAPEZOIDAL, beam, checked, checks, notes, rows, steps, worst
from msgspec.structs import replace
from pytest import approx

from cbeam_gui.engine.analysis.actions import Action
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.sizing.job import size_job
from cbeam_gui.engine.stages.loads import Loading
from cbeam_gui.project import catalogue

FIGURES = {  # invented
    "area_mm2_per_m": 1200,
    "inertia_cm4_per_m": 100,
    "centroid_mm": 30,
    "sagging_knm_per_m": 9,
    "hogging_knm_per_m": 8,
    "shear_kn_per_m": 50,
    "crippling_end_kn_per_m": 20,
    "crippling_inner_kn_per_m": 60,
    "tau_u_mpa": 0.25,
}
DRY, WET = 0.099 * 25, 0.099 * 26  # 70 mm over ribs that hold 29
CASTING = 1.35 * 0.1 + 1.5 * (WET + 0.75)
ULTIMATE = 1.35 * (DRY + 0.1 + 1) + 1.5 * 3
LIGHT = {"slab__concrete": "LC30/33", "slab__density_kg_m3": 1870}
LEVEL = {"construction__pour": "to_level"}


def side(distance, to="beam"):
    return {"to": to, "distance_m": distance}


def built(span=2.5, figures=FIGURES, deck=(), without=(), **changes):
    declared = {key: value for key, value in dict(figures).items() if key not in without}
    laid = TRAPEZOIDAL | dict(deck) | {"declared": declared}
    usual = {"left": side(span), "right": side(span), "studs__zones": rows(300, 2)}
    return beam(slab__deck=laid, slab__mesh="below_heads", spans_m=[6], **usual | changes)


def slab(*args, **changes):
    return check(built(*args, **changes))


def ids(result):
    return {each.id for each in result.checks if each.id.startswith(("deck_", "slab_"))}


def ratios(result, id):
    return [each.utilisation for each in checks(result, id)]


def area(action, size, **extent):
    return {"action": action, "kn_m2": size, **extent}


@pytest.mark.parametrize(
    ("limit", "changes", "words", "refused"),
    [
        (3.3, {"slab__depth_mm": 150}, "deck's span", False),
        (6.0, {"slab__depth_mm": 150, "deck": {"height_mm": 64}}, "deck's span", True),
        (4.55, {"deck": {"props": 1}}, "slab's span", False),
        (3.9, {"deck": {"props": 1}, **LIGHT}, "slab's span", False),
        (6.5, {"deck": {"props": 2}}, "slab's span", True),
    ],
)
def test_a_span_is_guarded_above_its_limit(limit, changes, words, refused):
    said = f"{words}, {{:.2f}} m, is {'beyond the' if refused else 'above the typical'}"
    at, above = (slab(span, {}, **changes) for span in (limit, limit + 0.01))
    assert said.format(limit) not in notes(at)
    assert said.format(limit + 0.01) in notes(above)
    assert f"{limit:.2f} m" in notes(above)
    assert at.verdict != "outside_scope"
    assert (above.verdict == "outside_scope") == refused


@pytest.mark.parametrize(
    ("limit", "changes", "refused"),
    [
        (0.6, {}, False),
        (0.6, {"slab__deck": None}, False),
        (0.3, {"slab__deck__ribs": "parallel"}, False),
        (1.95, {}, True),
        (1.95, {"right": side(0.2, "edge")}, True),
    ],
)
def test_an_overhang_is_guarded_above_its_limit(limit, changes, refused):
    at, above = (check(beam(left=side(c, "edge"), **changes)) for c in (limit, limit + 0.01))
    said = f"is beyond the {limit} m" if refused else f"is above the typical limit of {limit} m"
    assert said not in notes(at)
    assert f"The overhang, {limit + 0.01:.2f} m, {said}" in notes(above)
    assert (above.verdict == "outside_scope") == refused


@pytest.mark.parametrize("changes", [{"slab__deck": None}, {"slab__deck__ribs": "parallel"}])
def test_a_slab_that_does_not_span_on_its_deck_only_warns(changes):
    found = check(beam(left=side(2.5, "edge"), right=side(8), **changes))
    assert found.verdict != "outside_scope"
    assert "slab" not in found.values
    assert "The slab and the deck themselves" in notes(found)


@pytest.mark.parametrize(("span", "remedy"), [(3.6, "bay: 1)"), (7.2, "bay: 2)"), (14, "bay: 3)")])
def test_the_remedy_has_enough_rows_of_props(span, remedy):
    assert remedy in notes(slab(span, {}))
    assert "Prop the deck" not in notes(slab(14.3, {}))


def test_outside_the_scope_the_beam_is_checked_and_the_slab_adds_no_ponding():
    found = slab(6)
    assert found.verdict == "outside_scope"
    assert not ids(found)
    assert checks(found, "bending") and checks(found, "frequency")
    assert found.values["slab"]["allowance_mm"] == 0
    assert not any(found.stages[Loading].ponding.values())


def test_over_a_propped_beam_a_long_deck_only_warns_unless_it_is_said_to_be_unpropped():
    assert slab(6, {}, construction__props=2).verdict != "outside_scope"
    assert slab(6, {}, {"props": 0}, construction__props=2).verdict == "outside_scope"


def test_the_warning_on_the_deck_goes_once_its_span_or_all_its_bending_is_shown():
    def warns(**changes):
        return "typical" in notes(slab(3.7, **changes))

    assert not warns(without=["hogging_knm_per_m"])
    assert warns(without=["hogging_knm_per_m"], deck={"sheet_spans": 2})
    assert warns(without=["inertia_cm4_per_m"])
    assert not warns(figures={"table_span_m": 3.8})


@pytest.mark.parametrize(("least", "props"), [(120, 0), (240, 1)])
def test_too_few_bars_over_the_beam_draw_a_warning(least, props):
    deck = {"props": props, "stiffener_mm": 10}
    for zones in (rows(300), []):
        at, under = (
            notes(slab(deck=deck, slab__transverse_bars_mm2_per_m=bars, studs__zones=zones))
            for bars in (least, least - 1)
        )
        assert "9.8.1" not in at
        assert f"under {least / 600} % of" in under
        assert f"at least {least} mm²/m" in under


@pytest.mark.parametrize(
    ("deck", "right", "L", "k"),
    [
        ({}, 2.0, 2.5, (0.125, None, 0.5, 0.5, None, 5 / 384)),
        ({"sheet_spans": 2}, 2.5, 2.5, (0.096, 0.125, 0.625, 0.438, 1.25, 1 / 185)),
        ({"props": 1}, 2.0, 1.25, (0.096, 0.125, 0.625, 0.438, 1.25, 1 / 185)),
        ({"sheet_spans": 2}, 2.0, 2.5, (0.101, 0.125, 0.625, 0.45, 1.25, 1 / 137)),
        ({"sheet_spans": 3}, 2.5, 2.5, (0.101, 0.125, 0.625, 0.45, 1.25, 1 / 137)),
        ({"sheet_spans": 2, "props": 1}, 2.5, 1.25, (0.101, 0.125, 0.625, 0.45, 1.25, 1 / 137)),
    ],
)
def test_the_deck_at_casting(deck, right, L, k):
    found, W = slab(deck=deck, right=side(right)), CASTING * L
    bending, crippling = [k[0] * W * L / 9], [k[3] * W / 20]
    if k[1]:
        bending.append(M := k[1] * W * L / 8)
        crippling += [R := k[4] * W / 60, (M + R) / 1.25]
    assert ratios(found, "deck_bending") == approx(bending)
    assert ratios(found, "deck_shear") == approx([k[2] * W / 50])
    assert ratios(found, "deck_crippling") == approx(crippling)
    delta = k[5] * (0.1 + WET) * L**4 / 210
    assert ratios(found, "deck_deflection") == approx([delta / (L / 180)])
    assert found.values["slab"]["deck_span_m"] == approx(L)
    assert found.values["slab"]["casting_kn_m2"] == approx(CASTING)
    assert "not shown" not in notes(found)
    assert ("Every sheet of the deck runs over" in notes(found)) == ("sheet_spans" in deck)


@pytest.mark.parametrize("share", [0.49, 0.51, 0.9])
def test_high_shear_interacts_with_the_hogging_moment(share):
    figures = FIGURES | {"shear_kn_per_m": 0.625 * CASTING * 2.5 / share}
    both = [0.125 * CASTING * 2.5**2 / 8 + (2 * share - 1) ** 2] * (share > 0.5)
    found = slab(figures=figures, deck={"sheet_spans": 2})
    assert ratios(found, "deck_shear") == approx([share, *both])
    assert len(checks(slab(figures=figures), "deck_shear")) == 1
    lacking = slab(figures=figures, deck={"sheet_spans": 2}, without=["hogging_knm_per_m"])
    assert ("bending; shear; crippling" in notes(lacking)) == (share > 0.5)


@pytest.mark.parametrize(
    ("changes", "load"),
    [
        ({"code": "UK"}, CASTING + 1.5 * 0.75),
        ({"options__wet_concrete": "permanent"}, CASTING - 0.15 * WET),
        ({"slab__deck_sag_mm": 10}, CASTING + 1.5 * 0.26),
        ({"slab__depth_mm": 400}, 0.135 + 1.5 * 1.1 * 0.369 * 26),
        ({"loads": [area("construction", 1), area("self_weight", 2)]}, CASTING + 1.5 + 2.7),
        ({"loads": [area("self_weight", 2)], "options__auto_self_weight": False}, CASTING),
        (
            {"loads": [area("self_weight", 3)], "options__auto_self_weight": False},
            CASTING + 1.35 * (3 - DRY - 0.1),
        ),
    ],
)
def test_the_load_at_casting(changes, load):
    assert slab(2, **changes).values["slab"]["casting_kn_m2"] == approx(load)


def test_the_slab_takes_the_greatest_sum_of_area_loads_at_one_place():
    loads = [
        area("imposed", 2),
        area("imposed", 3, to_m=2),
        area("imposed", 4, from_m=2, to_m=4),
        area("imposed", 0.5, from_m=3.5),
        area("superimposed", 1, to_m=1),
        {"action": "imposed", "kn_m": 9},
        {"action": "imposed", "kn": 9, "at_m": 3},
    ]
    assert steps(slab(loads=loads), "p_Ed") == approx([ULTIMATE + 1.5 * 3.5])


@pytest.mark.parametrize(("imposed", "g", "q"), [(0.5, 1.35, 1.05), (5, 0.85 * 1.35, 1.5)])
def test_the_slab_takes_the_greater_of_6_10a_and_6_10b(imposed, g, q):
    found = slab(loads=[area("imposed", imposed)], options__combination="6.10ab")
    assert steps(found, "p_Ed") == approx([g * (DRY + 0.1) + q * imposed])


@pytest.mark.parametrize(
    ("sag", "entered", "allowance"), [(12.9, 0, 0), (13, 0, 9.1), (13, 5, 9.1), (13, 12, 12)]
)
def test_ponding_counts_from_a_tenth_of_the_depth_and_loads_the_beam(sag, entered, allowance):
    figures = FIGURES | {"inertia_cm4_per_m": 5 / 384 * (0.1 + WET) * 2.5**4 / 2.1e-3 / sag}
    found = slab(figures=figures, slab__deck_sag_mm=entered)
    assert found.values["slab"]["allowance_mm"] == approx(allowance)
    grown = 1 + 0.026 * allowance / (0.1 + WET)
    assert found.values["slab"]["deck_deflection_mm"] == approx(sag * grown)
    assert steps(found, "p_Ed") == approx([ULTIMATE + 1.35 * 0.025 * allowance])
    totals = found.stages[Loading].totals
    assert totals[Action.DRY_SLAB] == approx(15e3 * (DRY + 0.025 * allowance))
    assert totals[Action.WET_CONCRETE] == approx(15e3 * (WET + 0.026 * allowance))


@pytest.mark.parametrize(("entered", "divisor"), [(4.5, 180), (4.6, 130)])
def test_the_uk_allows_more_deflection_once_the_allowance_covers_ponding(entered, divisor):
    found = slab(code="UK", slab__deck_sag_mm=entered)  # 0.7 δ_0 is 4.53 mm
    assert worst(found, "deck_deflection").capacity == approx(2500 / divisor)


def test_a_pour_to_a_level_loads_the_slab_with_its_greatest_depth_but_starts_no_ponding():
    found, flat = slab(**LEVEL), slab()
    extra = steps(found, "t_pond")[0] / 0.7
    assert extra > 1
    assert found.values["slab"]["casting_kn_m2"] == approx(CASTING + 1.5 * 0.026 * extra)
    assert steps(found, "p_Ed") == approx([ULTIMATE + 1.35 * 0.025 * extra])
    assert steps(found, "δ_0") == steps(flat, "δ_0")
    assert steps(found, "δ_d")[0] > steps(flat, "δ_d")[0]


def test_camber_that_is_left_thins_the_slab():
    found = slab(construction__camber_mm=15, construction__props=1, **LEVEL)
    assert steps(found, "d_p") == approx([130 - 15 - 30])
    bare = {"construction__props": 1, "studs__zones": [], **LEVEL}
    assert slab(construction__camber_mm=69, **bare).verdict != "outside_scope"
    assert "no concrete over the deck" in notes(slab(construction__camber_mm=69.5, **bare))


@pytest.mark.parametrize(
    ("changes", "replaced"),
    [
        ({}, True),
        ({"loads": [area("construction", 0.1)]}, False),
        ({"loads": [area("self_weight", 0.1)]}, False),
        (LEVEL, False),
    ],
)
def test_the_makers_table_replaces_the_elastic_checks_unless_there_is_extra_load(changes, replaced):
    found = slab(figures=FIGURES | {"table_span_m": 2.4}, **changes)
    assert ratios(found, "deck_span") == approx([2.5 / 2.4])
    assert len(ids(found) & {"deck_bending", "deck_shear", "deck_crippling"}) == 3 * (not replaced)
    assert ("casting_kn_m2" in found.values["slab"]) != replaced
    alone = notes(slab(figures={"table_span_m": 2.6}, **changes))
    assert ("table does not cover the extra load" in alone) != replaced


def test_a_deck_that_fails_is_offered_the_makers_table():
    found = slab(figures=FIGURES | {"sagging_knm_per_m": 3})
    assert found.verdict == "fail"
    assert "table_span_m" in str(worst(found, "deck_bending").advice)


@pytest.mark.parametrize(
    ("key", "lost"),
    [
        ("inertia_cm4_per_m", "deck_bending deck_shear deck_crippling deck_deflection"),
        ("area_mm2_per_m", "slab_bending slab_longitudinal_shear slab_shear"),
        ("centroid_mm", "slab_bending slab_longitudinal_shear slab_shear"),
        ("sagging_knm_per_m", "deck_bending slab_bending slab_longitudinal_shear"),
        ("shear_kn_per_m", "deck_shear"),
        ("crippling_end_kn_per_m", "deck_crippling"),
        ("tau_u_mpa", "slab_longitudinal_shear"),
    ],
)
def test_a_check_that_lacks_a_figure_is_not_shown_and_the_note_names_the_key(key, lost):
    found = slab(without=[key])
    assert ids(slab()) - ids(found) == set(lost.split())
    assert f"not shown without the maker's {key}" in notes(found)
    assert found.verdict == "pass"


def test_the_sheet_and_the_window_name_the_missing_figures_in_words():
    def shown(found):
        return "\n".join(note.text.render() for note in found.notes)

    assert "not shown without the maker's Shear V_w,Rd" in shown(slab(without=["shear_kn_per_m"]))
    assert shown(checked()).count("not shown without the maker's figures") == 2
    assert "_per_m" not in shown(checked())
    assert "inertia_cm4_per_m" in notes(checked())


@pytest.mark.parametrize("key", ["hogging_knm_per_m", "crippling_inner_kn_per_m"])
def test_only_a_sheet_over_several_spans_needs_the_figures_of_an_inner_support(key):
    assert key not in notes(slab(without=[key]))
    assert key in notes(slab(without=[key], deck={"sheet_spans": 2}))
    one = {"inertia_cm4_per_m": 100, key: 50}
    assert "casting_kn_m2" not in slab(figures=one).values["slab"]
    assert "casting_kn_m2" in slab(figures=one, deck={"sheet_spans": 2}).values["slab"]


def resistance(N, N_p=420, e_p=60):
    """In kNm/m, for a force in kN/m."""
    lever = 130 - 0.5 * N / 17 - e_p + (e_p - 30) * N / N_p
    return N * lever / 1e3 + 9 * np.minimum(1, 1.25 * (1 - N / N_p))


@pytest.mark.parametrize(
    ("more", "M_Rd"),
    [
        ({}, 420 * (100 - 0.5 * 420 / 17) / 1e3),
        ({"area_mm2_per_m": 4000}, resistance(17 * 70, 1400)),
        ({"area_mm2_per_m": 4000, "plastic_axis_mm": 35}, resistance(17 * 70, 1400, 35)),
    ],
)
def test_the_slab_in_bending(more, M_Rd):
    values = slab(figures=FIGURES | more).values["slab"]
    assert values["M_Rd_knm_per_m"] == approx(M_Rd)
    assert values["M_Ed_knm_per_m"] == approx(ULTIMATE * 2.5**2 / 8)


def test_the_sheets_strength_counts_without_studs_too():
    assert steps(slab(deck={"yield_mpa": 280}, studs__zones=[]), "N_p") == approx([336])


@pytest.mark.parametrize("tau", [0.02, 0.1, 0.25, 0.8, 4])
def test_partial_connection_is_checked_at_the_worst_section(tau):
    x = np.linspace(0, 1.25, 200_001)
    along = ULTIMATE * x * (2.5 - x) / 2 / resistance(np.minimum(420, 800 * tau * x))
    found = slab(figures=FIGURES | {"tau_u_mpa": tau})
    assert ratios(found, "slab_longitudinal_shear") == approx([along.max()], rel=1e-4)


@pytest.mark.parametrize(("m", "k"), [(60, -0.02), (60, 0), (400, 0.1)])
def test_the_m_k_method_and_the_lower_of_both(m, k):
    figures, V_Rd = FIGURES | {"m_mpa": m, "k_mpa": k}, 100 * (m * 1.2 / 625 + k) / 1.25
    alone, id = slab(figures=figures, without=["tau_u_mpa"]), "slab_longitudinal_shear"
    assert alone.values["slab"]["V_l_Rd_kn_per_m"] == approx(V_Rd)
    assert ratios(alone, id) == approx([ULTIMATE * 1.25 / V_Rd])
    assert ratios(slab(figures=figures), id) == min(ratios(alone, id), ratios(slab(), id))


@pytest.mark.parametrize(
    ("changes", "v"),
    [
        ({}, 0.24 * 36 ** (1 / 3)),
        ({"without": ["tau_u_mpa"]}, 0.035 * 240**0.5),
        (LIGHT, 0.91 * 0.2 * 36 ** (1 / 3)),
    ],
)
def test_the_slab_in_vertical_shear(changes, v):
    assert slab(**changes).values["slab"]["V_v_Rd_kn_per_m"] == approx(v * 100 * 145 / 300)


@pytest.mark.parametrize(
    ("changes", "refused"),
    [
        ({}, False),
        ({"options__resistance": "elastic"}, True),
        ({"options__resistance": "elastic", "construction__props": 2}, True),
        ({"options__resistance": "elastic", "construction__props": "full"}, False),
        ({"options__resistance": "elastic", "studs__zones": []}, False),
        ({"studs__connector": {"resistance_kn": 60, "ductile": False}}, True),
        ({"cantilever_right_m": 2, "slab__support_bars": BARS}, False),
    ],
)
def test_deck_props_rule_out_an_elastic_resistance(changes, refused):
    found = slab(deck={"props": 1}, **changes)
    assert ("not covered under a propped deck" in notes(found)) == refused
    assert (found.verdict == "outside_scope") == refused
    assert "The site must prop the deck" in notes(found)


def test_deck_props_rule_out_p405():
    p405 = {"code": "UK", "options__min_degree": "P405"}
    assert "is used: the deck is propped" in notes(slab(deck={"props": 1}, **p405))
    assert "P405 does not cover" not in notes(slab(deck={"props": 0}, **p405))


@pytest.mark.parametrize(
    ("figures", "key"),
    [
        ({"m_mpa": 100}, "k_mpa"),
        ({"k_mpa": 0}, "m_mpa"),
        ({"centroid_mm": 60.5}, "centroid_mm"),
        ({"plastic_axis_mm": 60.5}, "plastic_axis_mm"),
        ({"tau_u_mpa": 0}, "tau_u_mpa"),
    ],
)
def test_figures_that_cannot_be_are_refused_by_name(figures, key):
    with pytest.raises(InputError, match=f"declared.{key}"):
        slab(figures=figures)


@pytest.mark.parametrize(("span", "figures"), [(2.5, {"table_span_m": 2}), (6, {})])
def test_sizing_sizes_the_beam_regardless_of_its_slab_and_says_so(span, figures):
    some = {name: catalogue.sections()[name] for name in ("IPE 160", "IPE 360", "IPE 600")}
    given = replace(built(span, figures), section=catalogue.rolled("IPE 600", "S355"))
    sized = size_job(Project(beams=(given,)), some)
    assert sized.project.beams[0].section.designation == "IPE 360"
    assert str(sized.obstacles["B1"]).startswith("Sizing cannot mend the slab")
    assert not sized.passes
