"""An opening and a post in the girder, worked by SCI P355 without any of the engine."""

from math import hypot, pi, sqrt
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
from beams import plates, rows
from girder import P_RD, SLAB, WIDTH, H, designed

L, F_Y = 9000, 355
EPSILON = sqrt(235 / F_Y)


class Case(NamedTuple):
    """The girder's steel, its loads in kN/m, and the spacing of its studs, if it has any."""

    t_w: float = 10
    top: tuple = (180, 14)
    bottom: tuple = (220, 16)
    r: float = 0
    g: float = 4
    s: float = 4
    q: float = 12
    studs: float = 150

    def designed(self, *openings, **changes):
        section = plates(H, self.t_w, self.top, self.bottom)
        if self.r:
            sizes = (H, *self.top, self.t_w, self.r)
            keys = ("depth_mm", "width_mm", "flange_mm", "web_mm", "root_mm")
            section = {"grade": "S355", "dimensions": dict(zip(keys, sizes, strict=True))}
        given = {"section": section, "studs__zones": rows(self.studs) if self.studs else []}
        return designed(self.g, self.s, self.q, openings=list(openings), **given | changes)

    def moment(self, x):
        return (1.35 * (self.g + self.s) + 1.5 * self.q) * x * (L - x) / 2

    def shear(self, *places):
        """With the imposed load on the longer side alone."""
        near = min(min(x, L - x) for x in places)
        return 1.35 * (self.g + self.s) * (L / 2 - near) + 1.5 * self.q * (L - near) ** 2 / (2 * L)

    def studs_in(self, length):
        return P_RD * length / self.studs if self.studs else 0

    def tee(self, flange, depth, flat=(0, 0, 1), stem=1):
        """From thin strips. ``flat`` is a stiffener's area, and the depths of its two faces."""
        (b, t_f), r, (A_r, near, far) = flange, self.r, flat
        edges = np.concatenate((np.linspace(0, t_f, 200), np.linspace(t_f, depth, 800)[1:]))
        z = (edges[1:] + edges[:-1]) / 2
        fillets = 2 * (r - np.sqrt(r**2 - np.clip(t_f + r - z, 0, r) ** 2))
        areas = np.where(z < t_f, b, stem * (self.t_w + fillets)) * np.diff(edges)
        areas += A_r / (far - near) * np.diff(np.clip(edges, near, far))
        A = areas.sum()
        centre, half = areas @ z / A, np.interp(A / 2, areas.cumsum(), edges[1:])
        I = areas @ (z - centre) ** 2
        return SimpleNamespace(
            A=A, z=centre, I=I, W_el=I / (depth - centre), W_pl=areas @ abs(z - half)
        )


def _deepest_tee(case, flange, length, k_l, k_h):
    unit = EPSILON * case.t_w
    if length <= k_l * unit:
        return H
    return flange[1] + case.r + k_h * unit / sqrt(1 - (k_l * unit / length) ** 2)


def _side(case, flange, depth, l_c, compressed, opening):
    (b, t_f), whole, flat = flange, case.tee(flange, depth), None
    class_2, class_3 = (_deepest_tee(case, flange, l_c, *k) for k in ((32, 10), (36, 14)))
    V_Rd = (whole.A - b * t_f + (case.t_w + 2 * case.r) * t_f / 2 * bool(case.r)) * F_Y / sqrt(3)
    plain = counted = case.tee(flange, min(depth, class_3) if compressed else depth)
    if given := opening.get("stiffener"):
        n, b_r, t_r, l_v = list(given.values())[:4]
        first = t_r if n == 2 else min(t_r, case.t_w, 0.48 * case.t_w * l_v / b_r)
        A_r = min(n * first * min(b_r, 10 * EPSILON * t_r), opening["depth_mm"] * case.t_w / 2)
        flat = (A_r, depth - 10 - t_r, depth - 10)
        counted = case.tee(flange, depth, flat)
    z, A = counted.z, counted.A
    return SimpleNamespace(**locals())


def _carried(case, side, deeper, N, l_e, M_vc):
    """The greatest shear whose Vierendeel moment the tee bears, with its stem weakened by it."""
    (b, t_f), depth = side.flange, side.depth + deeper
    outstand = max((b - case.t_w - 2 * case.r) / (2 * t) for b, t in (case.top, case.bottom))
    V = np.linspace(0, side.V_Rd, 20001)
    rho = np.maximum(0, 2 * V / side.V_Rd - 1) ** 2
    ways = [(case.tee(side.flange, min(depth, side.class_3)).W_el, 0, side.plain.A, b * t_f, 1)]
    if outstand <= 10 * EPSILON:
        W_pl = case.tee(side.flange, min(depth, side.class_2)).W_pl
        ways.append((W_pl, b * t_f**2 / 4, side.plain.A, b * t_f, 2))
        if side.flat:
            stemless = case.tee(side.flange, depth, side.flat, stem=0)
            ways.append((side.counted.W_pl, stemless.W_pl, side.A, stemless.A, 1))
    found = []
    for W_0, W_f, A, A_f, power in ways:
        n = N / (F_Y * (A_f + (1 - rho) * (A - A_f)))
        W = ((1 - rho) * W_0 + rho * W_f) * np.maximum(0, 1 - n**power)
        found.append(V[(V * l_e <= 2 * W * F_Y + M_vc) & ((n <= 1) | (rho == 0))].max())
    return max(found)


def _left_by_shear_buckling(case):
    """The solid web's resistance over its plastic one."""
    h_w, (_, t_f), r = H - case.top[1] - case.bottom[1], case.top, case.r
    A_v = h_w * case.t_w + ((4 - pi) * r**2 + (case.t_w + 2 * r) * t_f) * bool(r)
    buckling = 0.83 * 86.4 * EPSILON * case.t_w**2
    return 1 if h_w <= 60 * EPSILON * case.t_w else min(1, buckling / A_v)


def at_opening(case, opening, elastic=False, hogging=None):
    x, h_o, offset = 1e3 * opening["at_m"], opening["depth_mm"], opening["offset_mm"]
    circular, l_o = opening["shape"] == "circular", opening.get("length_mm", h_o)
    rounded = opening["shape"] != "rectangular"
    l_e, l_c = (l_o - 0.55 * h_o, l_o - 0.3 * h_o) if rounded else (l_o, l_o)
    deeper = 0.05 * h_o * circular
    top = _side(case, case.top, (H - h_o) / 2 - offset, l_c, not hogging, opening)
    bottom = _side(case, case.bottom, (H - h_o) / 2 + offset, l_c, hogging, opening)
    start, end = x - l_o / 2, x + l_o / 2
    M_Ed, V_Ed, h_eff = case.moment(x), case.shear(start, end), H - top.z - bottom.z
    M_Ed, V_Ed = hogging or (M_Ed, V_Ed)
    a_c = N_c_Rd = concrete = 0
    if case.studs:
        a_c, concrete = SLAB / 2 + top.z, 17 * WIDTH * SLAB
        N_c_Rd = min(concrete, P_RD * ((min(x, L - x) + case.studs / 2 - 1) // case.studs))
    if elastic:
        N_c_Rd = min(N_c_Rd, (M_Ed - 1.35 * case.g * x * (L - x) / 2) / (h_eff + a_c))
    pull = F_Y * min(bottom.A, top.A + N_c_Rd / F_Y)
    M_Rd = pull * h_eff + min(pull, N_c_Rd) * a_c
    N_c = min(N_c_Rd, M_Ed / (h_eff + a_c))
    N_b, room = (M_Ed - N_c * a_c) / h_eff, concrete - N_c
    M_vc = min(case.studs_in(l_e), room) * a_c * (1 - l_o / ((35 if top.flat else 25) * top.depth))
    V_top = _carried(case, top, deeper, N_b - N_c, l_e, M_vc)
    V_bottom = _carried(case, bottom, deeper, N_b, l_e, 0)
    ratios = {
        "bending": M_Ed / M_Rd,
        "shear": V_Ed / (top.V_Rd + bottom.V_Rd) / _left_by_shear_buckling(case),
        "Vierendeel bending": V_Ed / (V_top + V_bottom),
    }
    return SimpleNamespace(**locals())


def strut(case, length, width):
    """On curve b if it is rolled, or else on c."""
    slenderness = length / (case.t_w * pi * sqrt(210e3 / F_Y))
    phi = (1 + (0.34 if case.r else 0.49) * (slenderness - 0.2) + slenderness**2) / 2
    return width * case.t_w * F_Y / max(1, phi + sqrt(phi**2 - slenderness**2))


def strut_force(at):
    shears = (at.top.V_Rd, at.bottom.V_Rd)
    share = max(at.V_top / (at.V_top + at.V_bottom), max(shears) / sum(shears))
    return max(share * at.V_Ed, at.V_Ed - at.V_top)


def beside(case, at, load=0):
    """The ratio of the strut beside an opening; 0 where it is left out."""
    k, stocky = (2.5, 25) if at.rounded else (3.5, 20)
    h_o = max(at.h_o, case.t_w * pi * sqrt(210e3 / F_Y) / k)
    if at.h_o <= stocky * case.t_w and not load:
        return 0
    return (strut_force(at) + load) / strut(case, k * h_o, h_o / 2)


def horizontal_shear(case, V_Ed, s, sides, change):
    h_eff, a_c = min(at.h_eff for at in sides), min(at.a_c for at in sides)
    slab = min(case.studs_in(s), *[at.room for at in sides])
    return max(V_Ed * s / (h_eff + a_c), (V_Ed * s - slab * a_c) / h_eff, abs(change))


def at_post(case, left, right):
    """The ratios of the post between two large openings."""
    a, b = sides = at_opening(case, left), at_opening(case, right)
    s_o, s, V_Ed = b.start - a.end, b.x - a.x, case.shear(a.end, b.start)
    size, h_o = max(a.h_o, a.l_e, b.h_o, b.l_e), max(a.h_o, b.h_o)
    circles, worst = a.rounded and b.rounded, max(beside(case, at) for at in sides)
    found = {"buckling": worst} if worst else {}
    if s_o > 2 * max(H, a.l_o, b.l_o):
        return found
    V_wp = horizontal_shear(case, V_Ed, s, sides, b.N_b - a.N_b)
    found["horizontal shear"] = V_wp / (s_o * case.t_w * F_Y / sqrt(3))
    if circles and s_o > size:
        return found
    y_b = sum(at.bottom.depth + at.h_o / 2 - at.bottom.z for at in sides) / 2
    V_b = min(max(V_wp * y_b / s, V_Ed - min(a.V_top, b.V_top)), a.V_bottom, b.V_bottom)
    M_wp = abs(V_wp * y_b - V_b * s)
    found["bending"] = (M_wp + V_wp * h_o / 2 * (not circles)) / (s_o**2 * case.t_w * F_Y / 6)
    if s_o <= size:
        h_m = max((a.h_o + b.h_o) / 2, 0.75 * h_o) + abs(a.offset - b.offset)
        k = 1.75 if circles else 2.1 if a.rounded or b.rounded else 2.5
        length = k * hypot(min(s_o, h_m), h_m)
        found["buckling"] = (V_wp + 2 * M_wp / min(a.h_o, b.h_o)) / strut(case, length, s_o)
    return found
