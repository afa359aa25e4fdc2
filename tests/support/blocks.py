"""Plastic stress blocks of a welded section, from equilibrium alone."""

from math import sqrt
from typing import NamedTuple

from beams import plates
from girder import FLANGE, SLAB, T_W, WIDTH, H, block, joined

F_CD, F_SD = 30 / 1.5, 500 / 1.15


class Plated(NamedTuple):
    h: float = H
    t_w: float = T_W
    top: tuple = FLANGE
    bottom: tuple = FLANGE
    f_y: int = 355

    @property
    def given(self):
        return plates(self.h, self.t_w, self.top, self.bottom, f"S{self.f_y}")

    @property
    def epsilon(self):
        return sqrt(235 / self.f_y)

    @property
    def h_w(self):
        return self.h - self.top[1] - self.bottom[1]

    @property
    def V_pl(self):
        return self.h_w * self.t_w * self.f_y / sqrt(3)

    def rho(self, V_Ed):
        return max(0, 2 * V_Ed / self.V_pl - 1) ** 2

    def elastic(self, slab=SLAB):
        return joined(*[block(b, slab + z, end - z) for z, end, b in self._bands(0, 0, None)])

    def _bands(self, axis, rho, hole):
        """From, to and width. ``hole`` is "above" or "below" the axis, for an effective web."""
        head, foot, strip = self.top[1], self.h - self.bottom[1], 20 * self.t_w * self.epsilon
        a, b = (head, min(axis, foot)) if hole == "above" else (max(axis, head), foot)
        lost = hole and b - a > 2 * strip
        webs = [(head, a + strip), (b - strip, foot)] if lost else [(head, foot)]
        flanges = [(0, head, self.top[0]), (foot, self.h, self.bottom[0])]
        return flanges + [(*web, (1 - rho) * self.t_w) for web in webs]

    def axis(self, N, rho=0, hole=None):
        """With a force N in the slab, of the same sense as that in the steel above the axis."""
        low, high = 0, self.h
        for _ in range(50):
            axis = (low + high) / 2
            bands = self._bands(axis, rho, hole)
            excess = sum(b * (abs(end - axis) - abs(z - axis)) for z, end, b in bands)
            low, high = (axis, high) if excess * self.f_y > N else (low, axis)
        return axis

    def moment(self, N=0, height=0, rho=0, hole=None):
        """With that force at a height above the steel."""
        axis = self.axis(N, rho, hole)
        modulus = sum(
            b * ((end - axis) * abs(end - axis) - (z - axis) * abs(z - axis)) / 2
            for z, end, b in self._bands(axis, rho, hole)
        )
        return N * (height + axis) + modulus * self.f_y

    def N_cf(self, width=WIDTH, slab=SLAB):
        return min(self.elastic().A * self.f_y, 0.85 * F_CD * width * slab)

    def sagging(self, N_c, width=WIDTH, slab=SLAB, rho=0, hole=None):
        return self.moment(N_c, slab - N_c / (0.85 * F_CD * width) / 2, rho, hole)


def connectors(kn, spacing=150, ductile=True, zones=None):
    """Of a declared resistance, so that slab forces are round numbers."""
    return {
        "height_mm": 100,
        "connector": {"resistance_kn": kn, "ductile": ductile},
        "zones": zones or [{"spacing_mm": spacing}],
    }


def apart(width):
    """Beams at this spacing, in mm."""
    side = {"to": "beam", "distance_m": width / 1e3}
    return {"left": side, "right": side}


def options(**more):
    """Those of ``girder``, and more."""
    return {"auto_self_weight": False, "modular_ratio": 12} | more


def slab(bars=None, **more):
    """That of ``girder``, with this area of bars 35 mm down over the supports."""
    plain = {"depth_mm": SLAB, "concrete": "C30/37", "transverse_bars_mm2_per_m": 785}
    over = {"support_bars": {"mm2_per_m": bars, "bar_mm": 12, "depth_mm": 35}} if bars else {}
    return plain | over | more
