"""Openings in a welded beam against a calculation that shares no code with the engine."""

from math import ceil, hypot, pi, sqrt

import numpy as np
import pytest
from beams import checked, plates, rows, steps
from girder import table
from perforated import cells, circle, ratios, rectangle
from pytest import approx

L, H, T_W, F_Y, SLAB, PITCH = 9000, 500, 12, 355, 130, 150
TOP, BOTTOM = (180, 14), (240, 16)
P_RD = 0.8 * 450 * pi * 19**2 / 4 / 1.25
# Factored permanent and variable load in N/mm. The slab is entered as a load, and is so light
# that the working area adds nothing to the 0.75 kN/m² in construction.
FINISHED = (1.35 * (10 + 6), 1.5 * 18)


def engine(**web):
    result = checked(
        section=plates(H, T_W, TOP, BOTTOM),
        slab={"depth_mm": SLAB, "concrete": "C40/50", "transverse_bars_mm2_per_m": 785},
        studs={"diameter_mm": 19, "height_mm": 100, "fu_mpa": 450, "zones": rows(PITCH)},
        loads=[
            {"action": "self_weight", "kn_m": 10},
            {"action": "superimposed", "kn_m": 6},
            {"action": "imposed", "kn_m": 18},
        ],
        options={"auto_self_weight": False},
        **web,
    )
    return result, ratios(result)


def loads(composite):
    return FINISHED if composite else (1.35 * 10, 1.5 * 0.75 * 3)


def moment(x, composite):
    return sum(loads(composite)) * x * (L - x) / 2


def shear(x, composite):
    """With the variable load on the longer side only."""
    (g, q), near = loads(composite), min(x, L - x)
    return g * (L / 2 - near) + q * (L - near) ** 2 / (2 * L)


def tee(flange, depth, stem=1.0):
    """Area, centroid and plastic modulus, from thin strips."""
    z = (np.arange(4000) + 0.5) * depth / 4000
    strips = np.diff(np.minimum(np.linspace(0, depth, 4001), flange[1]))
    areas = flange[0] * strips + stem * T_W * (depth / 4000 - strips)
    axis = z[np.searchsorted(areas.cumsum(), areas.sum() / 2)]
    return areas.sum(), areas @ z / areas.sum(), areas @ abs(z - axis)


def carried(flange, depth, bending_depth, N, l_e, M_vc):
    """The greatest shear, in steps, whose Vierendeel moment the weakened tee can bear."""
    V_Rd, A_f = (depth - flange[1]) * T_W * F_Y / sqrt(3), flange[0] * flange[1]
    V = np.linspace(0, V_Rd, 4001)
    rho = np.maximum(0, 2 * V / V_Rd - 1) ** 2
    W = np.interp(rho, (0, 1), (tee(flange, bending_depth)[2], A_f * flange[1] / 4))
    N_Rd = (A_f + (1 - rho) * (depth - flange[1]) * T_W) * F_Y
    return V[V * l_e <= 2 * W * F_Y * (1 - (N / N_Rd) ** 2) + M_vc].max(), V_Rd


def opening(x, h_o, l_o, offset, composite):
    h_e, l_e = (h_o, l_o) if l_o else (0.9 * h_o, 0.45 * h_o)
    l_o, near = l_o or h_o, min(x, L - x)
    d_t, d_b = (H - h_o) / 2 - offset, (H - h_o) / 2 + offset
    (A_t, z_t, _), (A_b, z_b, _) = tee(TOP, d_t), tee(BOTTOM, d_b)
    h_eff, a_c = H - z_t - z_b, composite * (SLAB / 2 + z_t)
    M, V = moment(x, composite), shear(near - l_o / 2, composite)
    concrete = 0.85 * 40 / 1.5 * SLAB * min(L / 4, 3 * L / 16 + near / 4)
    N_c_Rd = composite * min(concrete, P_RD * ceil((near - PITCH / 2 - 0.5) / PITCH))
    N_c = min(N_c_Rd, M / (h_eff + a_c))
    N_b = (M - N_c * a_c) / h_eff
    M_vc = l_e / PITCH * P_RD * a_c * (1 - l_o / (25 * d_t))
    more = (h_o - h_e) / 2
    V_t, V_t_Rd = carried(TOP, d_t, d_t + more, N_b - N_c, l_e, M_vc)
    V_b, V_b_Rd = carried(BOTTOM, d_b, d_b + more, N_b, l_e, 0)
    pull = min(A_b * F_Y, A_t * F_Y + N_c_Rd)
    found = {
        "bending": M / (pull * h_eff + min(pull, N_c_Rd) * a_c),
        "shear": V / (V_t_Rd + V_b_Rd),
        "Vierendeel bending": V / (V_t + V_b),
    }
    return (
        found,
        h_eff,
        a_c,
        max(V * V_t / (V_t + V_b), V * max(V_t_Rd, V_b_Rd) / (V_t_Rd + V_b_Rd), V - V_t),
    )


def strut(length, width):
    slenderness = length / (T_W * pi * sqrt(210_000 / F_Y))
    phi = (1 + 0.49 * (slenderness - 0.2) + slenderness**2) / 2
    return width * T_W * F_Y / (phi + sqrt(phi**2 - slenderness**2))


def stage(found, place, composite):
    title = f"{place}: " if composite else f"{place} in construction: "
    return {key.removeprefix(title): u for key, u in found.items() if key.startswith(title)}


@pytest.mark.parametrize("composite", [False, True])
@pytest.mark.parametrize(
    ("x", "h_o", "l_o", "offset"),
    [
        (1500, 280, 400, 0),
        (4500, 300, 700, 0),
        (6400, 260, 380, 15),
        (900, 350, None, 0),
        (3000, 310, None, -30),
    ],
)
def test_one_opening(x, h_o, l_o, offset, composite):
    hole = rectangle(x / 1e3, h_o, l_o, offset) if l_o else circle(x / 1e3, h_o, offset)
    found = engine(openings=[hole])[1]
    expected, _, _, push = opening(x, h_o, l_o, offset, composite)
    assert stage(found, "Opening", composite) == approx(expected, rel=2e-3)
    k = 3.5 if l_o else 2.5
    h_o = max(h_o, T_W * pi * sqrt(210_000 / F_Y) / k)
    assert stage(found, "Web post", composite)["buckling"] == approx(
        push / strut(k * h_o, h_o / 2), rel=2e-3
    )


@pytest.mark.parametrize("composite", [False, True])
def test_a_cellular_beam(composite):
    h_o, s = 340, 500
    result, _ = engine(cells=cells(h_o, s))
    places = range(500, 8501, s)
    assert [hole.x for hole in result.layout.openings] == list(places)
    each = [opening(x, h_o, None, 0, composite) for x in places]
    listed = table(result, "Opening: every" if composite else "Opening in construction: every")
    assert list(listed.values()) == [approx(list(one[0].values()), rel=2e-3) for one in each]
    _, h_eff, a_c, _ = each[0]
    V_s = shear(500 + h_o / 2, composite) * s
    V_wp = max(V_s / (h_eff + a_c), (V_s - s / PITCH * P_RD * a_c) / h_eff)
    posts = table(result, "Web post: every" if composite else "Web post in construction: every")
    sheared, _, buckled = posts[0.75]
    assert sheared == approx(V_wp / (160 * T_W * F_Y / sqrt(3)), rel=2e-3)
    assert buckled == approx(V_wp / strut(1.75 * hypot(160, h_o), 160), rel=2e-3)


def test_the_post_between_two_rectangles_bends():
    pair = [rectangle(1.5, 280, 150), rectangle(1.85, 280, 150)]
    result, found = engine(openings=pair)
    _, h_eff, a_c, _ = opening(1500, 280, 150, 0, True)
    V_s = shear(1575, True) * 350
    V_wp = max(V_s / (h_eff + a_c), (V_s - 350 / PITCH * P_RD * a_c) / h_eff)
    bending = V_wp * 140 / (200**2 * T_W * F_Y / 6)
    assert found["Web post: bending"] == approx(bending, rel=2e-3)
    assert approx(strut(2.5 * hypot(200, 280), 200) / 1e3) in steps(result, "N_wp,Rd")
