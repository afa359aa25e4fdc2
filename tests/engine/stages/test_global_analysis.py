"""The global analysis: stiffness, cracking over the supports, and patterns of load."""

import re

import numpy as np
import pytest
from beams import BARS, worst
from girder import (
    designed,
    hogging,
    remarks,
    shrinkage_curvature,
    steel,
    table,
    uncracked,
    with_bars,
)
from pytest import approx

N_0 = 210 / 33
STAGED = {"auto_self_weight": False, "creep": "staged", "creep_coefficient": 2}
N_L, N_SH = N_0 * 3.2, N_0 * 2.1


def continuous(spans, **changes):
    return designed(spans_m=spans, slab__support_bars=BARS, **changes)


def cracked_length(result, name="B"):
    found = re.search(rf"Support {name}: I_2 from (\S+) to (\S+) m", remarks(result))
    return [1e3 * float(each) for each in found.groups()]


@pytest.mark.parametrize("analysis", ["cracked", "uncracked"])
def test_each_load_acts_on_the_stiffness_of_its_own_stage(analysis):
    spans, (start, end) = (8000, 10000), (6800, 9500)
    result = continuous([8, 10], g=4, s=6, q=10, options=STAGED | {"global_analysis": analysis})
    assert cracked_length(result) == approx([start, end])

    def cracked(x):
        return (x > start) & (x < end) & (analysis == "cracked")

    def inertia(n):
        return lambda x: np.where(cracked(x), with_bars(BARS).I, uncracked(n).I)

    M_G = hogging(spans, (4, 4)) + hogging(spans, (6, 6), inertia(N_L))
    M_Q = hogging(spans, (10, 10), inertia(N_0))
    M_sh = hogging(spans, (0, 0), inertia(N_SH), lambda x: shrinkage_curvature(N_SH) * ~cracked(x))
    (support,) = result.values["supports"]
    assert support["M_Ed_knm"] == approx((1.35 * M_G + 1.5 * M_Q) / 1e6, rel=1e-5)
    assert support["M_shrinkage_knm"] == approx(M_sh / 1e6, rel=1e-5)
    assert ("from the uncracked beam" in remarks(result)) == (analysis == "uncracked")


def test_deflections_allow_for_cracking_whatever_the_analysis_for_strength():
    cracked, whole = (
        continuous([8, 10], s=6, q=10, options__global_analysis=each).values
        for each in ("cracked", "uncracked")
    )
    assert whole["deflection_total_mm"] == cracked["deflection_total_mm"]


@pytest.mark.parametrize(
    ("spans", "alike"),
    [
        ([6, 10], True),
        ([10, 6], True),
        ([5.99, 10], False),
        ([10, 5.99], False),
        ([10, 10, 5.99], False),
    ],
)
def test_15_per_cent_cracks_only_when_all_neighbouring_spans_are_within_0_6(spans, alike):
    assert ("15 % of each span" in remarks(continuous(spans, s=20, q=30))) == alike


@pytest.mark.parametrize(
    ("spans", "s", "q"),
    [((12, 6.5), 8, 12), ((6.5, 12), 8, 12), ((12, 6.5), 30, 4), ((14, 4.8), 10, 10)],
)
def test_unlike_spans_crack_where_the_tension_exceeds_twice_f_ctm(spans, s, q):
    result = continuous(list(spans), g=5, s=s, q=q, options=STAGED)
    lengths = [1e3 * each for each in spans]
    M_sh = 1.5 * 210e3 * uncracked(N_SH).I * shrinkage_curvature(N_SH)
    M_B = hogging(lengths, (1, 1))
    for L, end, sense in zip(lengths, cracked_length(result), (-1, 1), strict=True):
        u = np.linspace(0, L / 2, 2001)
        over, sag = 1 - u / L, u * (L - u) / 2
        own = hogging(lengths, [each == L for each in lengths])
        long_term = s * (M_B * over - sag) + M_sh * over
        short = q * (np.maximum(own * over - sag, 0) + (M_B - own) * over)
        tension = (
            uncracked(N_L).stress(-long_term, 0) / N_L + uncracked(N_0).stress(-short, 0) / N_0
        )
        reach = u[tension > 2 * 2.8965].max()
        assert end == approx(lengths[0] + sense * reach, abs=L / 75)


def test_a_light_load_leaves_unlike_spans_uncracked():
    assert "Support B: the tension stays under 2 f_ctm" in remarks(continuous([12, 6], q=1))


@pytest.mark.parametrize(
    ("side", "name", "length"), [("left", "A", [0, 2000]), ("right", "B", [9000, 11000])]
)
def test_a_cantilever_is_cracked_all_along(side, name, length):
    result = continuous([9], q=1, **{f"cantilever_{side}_m": 2})
    assert cracked_length(result, name) == length


@pytest.mark.parametrize(
    ("side", "name", "length"), [("left", "A", [0, 6000]), ("right", "B", [2000, 8000])]
)
def test_a_support_cracks_no_more_than_half_of_a_span(side, name, length):
    result = continuous([4], q=60, **{f"cantilever_{side}_m": 4})
    assert cracked_length(result, name) == length


def test_the_patterns_list_each_bay_that_makes_a_moment_worse():
    found = table(designed(q=16, spans_m=[8, 8], studs__zones=[]), "Patterns of imposed load")
    assert list(found) == ["Span 1, sagging", "Support B, hogging", "Span 2, sagging"]
    # 49 w L²/512 in a loaded span, and w L²/16 over the support from each.
    assert list(found.values()) == [[approx(98), None], approx([64, 64]), [None, approx(98)]]


@pytest.mark.parametrize("props", [1, 2, "full"])
def test_props_leave_no_trace_in_a_finished_beam_of_bare_steel(props):
    free, propped = (
        designed(g=8, s=2, q=3, spans_m=[7, 9], studs__zones=[], construction__props=each)
        for each in (0, props)
    )
    for id in ("bending", "hogging_bending", "shear", "buckling"):
        assert worst(propped, id).utilisation == approx(worst(free, id).utilisation, rel=1e-3)


@pytest.mark.parametrize(("props", "section"), [(0, steel()), ("full", uncracked())])
def test_the_steel_and_the_dry_slab_act_on_the_section_that_first_carries_them(props, section):
    result = designed(s=2, construction__props=props, options__auto_self_weight=True)
    own, middle = 9700e-6 * 7850 * 9.81e-3 + 0.13 * 25, 9000**2 / 8
    stress = section.stress(own * middle, 530) + uncracked().stress(2 * middle, 530)
    assert worst(result, "service_stress").demand == approx(stress)


def test_the_frequency_takes_the_dynamic_stiffness():
    delta = 5 * 11 * 8000**4 / (384 * 210e3)
    result = designed(s=10, q=10, spans_m=[8])
    assert result.values["frequency_hz"] == approx(18 / (delta / uncracked(210 / 38).I) ** 0.5)
