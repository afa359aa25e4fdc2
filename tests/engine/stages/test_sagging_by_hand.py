"""Resistance to sagging, against hand calculations on sections without fillets."""

import math

import pytest
from beams import BARS, checked, checks, notes, plates, rows, steps, worst

GIRDER = plates(400, 10, (200, 15))
A, I = 9700, 10 * 370**3 / 12 + 2 * (200 * 15**3 / 12 + 3000 * 192.5**2)
SOLID = {"section": GIRDER, "slab__deck": None, "slab__depth_mm": 100, "studs__height_mm": 80}
PROPPED = {"construction__props": "full", "options__modular_ratio": 15}


def transformed(b=2250, bars=0):
    pieces = [(A, 300, I), (b * 100 / 15, 50, b * 100**3 / 180), (bars, 35, 0)]
    z = sum(area * depth for area, depth, _ in pieces) / sum(area for area, _, _ in pieces)
    return z, sum(own + area * (depth - z) ** 2 for area, depth, own in pieces)


@pytest.mark.parametrize(("code", "xi"), [("EN", 0.85), ("UK", 0.925)])
@pytest.mark.parametrize(("G", "Q"), [(10, 20), (30, 2)])
def test_the_worse_of_6_10a_and_b(code, xi, G, Q):
    loads = [{"action": "superimposed", "kn_m": G}, {"action": "imposed", "kn_m": Q}]
    result = checked(
        code=code, loads=loads, options={"auto_self_weight": False, "combination": "6.10ab"}
    )
    expected = max(1.35 * G + 0.7 * 1.5 * Q, xi * 1.35 * G + 1.5 * Q) * 81 / 8
    assert result.values["M_Ed_knm"] == pytest.approx(expected)


def test_the_greatest_moment_is_found_between_stations():
    loads = [{"action": "imposed", "kn_m": 20, "to_m": 5.3}]
    reaction = 30 * 5.3 * (9 - 2.65) / 9
    found = worst(checked(loads=loads, options__auto_self_weight=False), "bending")
    assert (found.at / 1e3, found.demand / 1e6) == pytest.approx((reaction / 30, reaction**2 / 60))


def test_linear_interpolation():
    values = checked(options__partial_method="linear").values
    bare, full = values["M_pl_a_Rd_knm"], values["M_pl_Rd_knm"]
    assert values["M_Rd_knm"] == pytest.approx(bare + values["eta"] * (full - bare))
    assert values["M_Rd_knm"] < checked().values["M_Rd_knm"]


def test_a_heavy_point_load_near_a_support_governs_with_its_few_studs():
    loads = [{"action": "imposed", "kn_m": 30}, {"action": "imposed", "kn": 250, "at_m": 1.5}]
    result = checked(loads=loads, construction__props="full")
    assert worst(result, "bending").at == 1500
    assert len(checks(result, "bending")) == 2


def test_shear_weakens_the_web():
    loads = [{"action": "imposed", "kn": 800, "at_m": 1.5}]
    result = checked(
        **SOLID,
        spans_m=[3],
        loads=loads,
        options__auto_self_weight=False,
        studs__zones=rows(100, 2),
    )
    rho = (2 * 600e3 / (3700 * 355 / math.sqrt(3)) - 1) ** 2
    N_a, N_c = (A - rho * 3700) * 355, 0.85 * 20 * (750 + 76) * 100
    flange = (N_a - N_c) / (2 * 355 * 200)
    expected = N_c * 250 + (N_a - N_c) * (200 - flange / 2)
    assert result.values["M_Rd_knm"] == pytest.approx(expected / 1e6)


def test_beta_reduces_s460():
    result = checked(
        **SOLID | {"section": plates(400, 10, (200, 15), grade="S460")}, studs__zones=rows(100, 2)
    )
    x_pl = 100 + (A * 460 - 17 * 2326 * 100) / (2 * 460 * 200)
    beta = 1 - 0.6 * (x_pl / 500 - 0.15)
    assert result.values["M_Rd_knm"] == pytest.approx(beta * result.values["M_pl_Rd_knm"])


def test_s460_with_a_deep_axis_is_elastic():
    edge = {"to": "edge", "distance_m": 0.15}
    result = checked(section={"designation": "IPE 600", "grade": "S460"}, left=edge, right=edge)
    assert result.values["M_Rd_knm"] == pytest.approx(min(steps(result, "M_el,Rd")), rel=0.01)


@pytest.mark.parametrize("bars", [None, BARS])
def test_elastic_resistance(bars):
    z, inertia = transformed(bars=1131 * 2.25 if bars else 0)
    result = checked(**SOLID, **PROPPED, options__resistance="elastic", slab__compression_bars=bars)
    assert result.values["M_Rd_knm"] == pytest.approx(355 * inertia / (500 - z) / 1e6)


def test_elastic_stresses_add_up_stage_by_stage():
    loads = [{"action": "self_weight", "kn_m": 10}, {"action": "imposed", "kn_m": 15}]
    result = checked(
        **SOLID,
        loads=loads,
        options={"resistance": "elastic", "modular_ratio": 15, "auto_self_weight": False},
    )
    (z, inertia), M_a = transformed(), 13.5 * 81e6 / 8
    expected = M_a + (355 - M_a * 200 / I) * inertia / (500 - z)
    assert result.values["M_Rd_knm"] == pytest.approx(expected / 1e6)
    service = 10 * 81e6 / 8 * 200 / I + 15 * 81e6 / 8 * (500 - z) / inertia
    assert worst(result, "service_stress").demand == pytest.approx(service)


def test_elastic_studs_take_the_shear_flow():
    loads = [{"action": "imposed", "kn_m": 40}]
    result = checked(
        **SOLID,
        **PROPPED,
        loads=loads,
        options__resistance="elastic",
        options__auto_self_weight=False,
    )
    (z, inertia), found = transformed(), worst(result, "degree_of_connection")
    assert found.demand == pytest.approx(
        60 * (4500 - 75) * A * (300 - z) / inertia * 150, rel=0.005
    )
    assert not found.passed


@pytest.mark.parametrize("spacing", [150, 450])
def test_short_studs_follow_the_non_linear_lines(spacing):
    result = checked(**SOLID | {"studs__height_mm": 70}, **PROPPED, studs__zones=rows(spacing))
    (z, inertia), v = transformed(), result.values
    M_el = 355 * inertia / (500 - z) / 1e6
    N_el, N_c = M_el * A * (300 - z) / inertia * 1e3, v["N_c_kn"]
    above = M_el + (v["M_pl_Rd_knm"] - M_el) * (N_c - N_el) / (v["N_cf_kn"] - N_el)
    assert (N_c > N_el) == (spacing == 150)
    assert v["M_Rd_knm"] == pytest.approx(above if N_c > N_el else M_el * N_c / N_el)


def test_a_class_3_web_stays_plastic_unless_the_studs_are_not_ductile():
    girder = {"section": plates(800, 8, (250, 20)), "spans_m": [12], "studs__zones": rows(600)}
    assert not steps(checked(**girder), "M_el,Rd")
    assert steps(checked(**girder, studs__height_mm=70), "M_el,Rd")


@pytest.mark.parametrize(("spacing", "elastic"), [(150, False), (300, True)])
def test_close_studs_hold_a_class_3_flange(spacing, elastic):
    # HEA 300 in S355: 15 t_f ε = 171 mm and 9 t_f ε = 102.5 mm, which a gauge of 100 meets.
    result = checked(
        section__designation="HEA 300", studs__zones=rows(spacing, 2), studs__gauge_mm=100
    )
    assert bool(steps(result, "M_el,Rd")) == elastic


def test_sia_ratios_and_widths():
    result = checked(code="SIA", options__effective_width="SIA262")
    n_0 = 210e3 / (1e4 * 38 ** (1 / 3))
    assert steps(result, "n_L") + steps(result, "n_sh") == pytest.approx([3 * n_0, 2 * n_0])
    assert steps(result, "n_pl") == [pytest.approx(355 * 1.5 / (0.85 * 30 * 1.05))]
    assert result.values["b_eff_mm"] == pytest.approx(2 * (0.2 * 1500 + 900))
    assert steps(result, "b_eff")[0] == 2250
    assert "stands in" in notes(result)


def test_a_short_line_load_is_as_critical_as_a_point_load():
    def result(**load):
        loads = [
            {"action": "imposed", **{key: value(x) for key, value in load.items()}}
            for x in (1.2, 4.8)
        ]
        return checked(spans_m=[6], loads=loads, construction__props="full")

    point = result(kn=lambda _: 100, at_m=lambda x: x)
    short = result(kn_m=lambda _: 2000, from_m=lambda x: x - 0.025, to_m=lambda x: x + 0.025)
    assert short.values["eta"] == point.values["eta"]
    assert worst(short, "bending").utilisation == pytest.approx(
        worst(point, "bending").utilisation, rel=0.02
    )


def test_short_studs_at_full_connection_pass():
    result = checked(
        spans_m=[6],
        **SOLID | {"studs__height_mm": 70},
        studs__zones=rows(100, 2),
        construction__props="full",
    )
    assert worst(result, "bending").passed
