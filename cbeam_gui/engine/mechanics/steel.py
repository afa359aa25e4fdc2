"""The geometry of a steel I-section, with its root fillets. Depths run down from its top."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

E_A = 210_000.0
POISSON = 0.3
G_A = E_A / (2 * (1 + POISSON))
DENSITY = 7850e-9
"""Of steel, in kg/mm³."""
GRAVITY = 9.81

_FILLET_AREA = 1 - math.pi / 4
_FILLET_CENTROID = (10 - 3 * math.pi) / (12 - 3 * math.pi)
_FILLET_INERTIA = 1 - 5 * math.pi / 16 - _FILLET_AREA * _FILLET_CENTROID**2


class Half(NamedTuple):
    """One flange of a section, with the web and the root radius next to it."""

    b: float
    t_f: float
    t_w: float
    r: float


@dataclass(frozen=True, slots=True)
class ISection:
    """Dimensions and properties; make one with ``i_section`` or ``cut_section``.

    Suffixes t and b mean the top and bottom flange. ``z_a``, ``z_pl`` and ``z_s`` are the depths
    of the centroid, the plastic axis and the shear centre. ``A_w`` is all that lies between the
    flanges, fillets included, and ``z_w`` is the depth of its centroid.

    A cellular beam is two rolled halves that meet at the depth ``weld``, and is not ``rolled``.
    Its ``t_w`` and ``r`` are the lesser of those of ``top`` and ``bottom``.
    """

    h: float
    t_w: float
    b_t: float
    t_t: float
    b_b: float
    t_b: float
    r: float
    rolled: bool
    A: float
    A_w: float
    z_a: float
    I_y: float
    I_z: float
    I_t: float
    I_w: float
    z_s: float
    z_w: float
    top: Half
    bottom: Half
    weld: float | None = None
    z_pl: float = 0.0
    W_pl: float = 0.0

    @property
    def welded(self) -> bool:
        """Whether it is made of plates, and so neither rolled nor cut from rolled sections."""
        return not self.rolled and self.weld is None

    @property
    def web_ends(self) -> tuple[float, float]:
        """The depths at which the fillets end."""
        return self.t_t + self.top.r, self.h - self.t_b - self.bottom.r

    @property
    def h_w(self) -> float:
        """Clear depth between the flanges."""
        return self.h - self.t_t - self.t_b

    @property
    def h_s(self) -> float:
        """Distance between the centres of the flanges."""
        return self.h - (self.t_t + self.t_b) / 2

    @property
    def W_el(self) -> float:
        """The lesser elastic modulus."""
        return self.I_y / max(self.z_a, self.h - self.z_a)

    @property
    def flange_ratio(self) -> float:
        """Area of the bottom flange over that of the top one."""
        return self.b_b * self.t_b / (self.b_t * self.t_t)

    @property
    def kg_per_m(self) -> float:
        return self.A * DENSITY * 1000

    def flange_up(self, top: bool) -> "ISection":
        """The section to cut a tee from: that flange on top, with its own web and fillets."""
        if top and self.weld is None:
            return self
        near, far = (self.top, self.bottom) if top else (self.bottom, self.top)
        return i_section(self.h, near.t_w, *near[:2], *far[:2], near.r, not self.welded)

    def web_between(self, start: float, end: float) -> tuple[float, float]:
        """The web's mean thickness between two depths, without fillets, and its centroid."""
        if self.weld is None or end <= start:
            return self.t_w, (start + end) / 2
        step = min(max(self.weld, start), end)
        upper, lower = self.top.t_w * (step - start), self.bottom.t_w * (end - step)
        centre = (upper * (start + step) + lower * (step + end)) / (2 * (upper + lower))
        return (upper + lower) / (end - start), centre

    def above(self, z: float, web: float = 1.0) -> tuple[float, float]:
        """Area above depth z, and its first moment about the top; ``web`` weights the web."""
        t = min(z, self.t_t)
        area, moment = self.b_t * t, self.b_t * t * t / 2
        if z <= self.t_t:
            return area, moment
        foot = self.h - self.t_b
        end = min(z, foot)
        if self.weld is None:
            t_w, centre = self.t_w, (end + self.t_t) / 2
        else:
            t_w, centre = self.web_between(self.t_t, end)
        inner = t_w * (end - self.t_t)
        inner_moment = inner * centre
        r_t, r_b = self.top.r, self.bottom.r
        if r_t or r_b:
            top, top_moment = _fillets(r_t, end - self.t_t)
            whole, whole_moment = _fillets(r_b, r_b)
            below, below_moment = _fillets(r_b, foot - end)
            inner += top + whole - below
            inner_moment += top * self.t_t + top_moment
            inner_moment += (whole - below) * foot - (whole_moment - below_moment)
        bottom = self.b_b * (z - end)
        return area + web * inner + bottom, moment + web * inner_moment + bottom * (z + end) / 2

    def depth_of(self, area: float, web: float = 1.0) -> float:
        """The depth that has this area above it."""
        flange = self.b_t * self.t_t
        if area <= flange:
            return area / self.b_t
        if area >= flange + web * self.A_w:
            return self.h - self.t_b + (area - flange - web * self.A_w) / self.b_b
        head, foot = self.web_ends
        z = self.t_t + ((area - flange) / web - 2 * _FILLET_AREA * self.top.r**2) / self.top.t_w
        if self.weld is not None and z > self.weld:
            z = self.weld + (z - self.weld) * self.top.t_w / self.bottom.t_w
        if head <= z <= foot:
            return z
        # Newton's method from the flange cannot overshoot, since the fillet only narrows.
        z, (_, _, t_w, r) = (self.t_t, self.top) if z < head else (self.h - self.t_b, self.bottom)
        for _ in range(30):
            u = max(0.0, r - min(z - self.t_t, self.h - self.t_b - z))
            width = t_w + 2 * (r - math.sqrt(max(0.0, r**2 - u * u)))
            step = (area - self.above(z, web)[0]) / (web * width)
            z += step
            if abs(step) < 1e-7:
                break
        return z


def fillet_pair(r: float) -> tuple[float, float, float]:
    """Two fillets: their area, its distance from the flange, and their own second moment."""
    return 2 * _FILLET_AREA * r * r, _FILLET_CENTROID * r, 2 * _FILLET_INERTIA * r**4


def _fillets(r: float, depth: float) -> tuple[float, float]:
    """Area of two fillets within a depth of the flange's face, and its moment about that face."""
    if depth >= r:
        area = 2 * _FILLET_AREA * r * r
        return area, area * _FILLET_CENTROID * r
    u = r - depth
    root = math.sqrt(max(0.0, r * r - u * u))
    circle = (r * r * math.acos(min(1.0, u / r)) - u * root) / 2
    return 2 * (r * depth - circle), 2 * (r * depth**2 / 2 - r * circle + root**3 / 3)


@lru_cache(maxsize=1024)
def i_section(
    h: float, t_w: float, b_t: float, t_t: float, b_b: float, t_b: float, r: float, rolled: bool
) -> ISection:
    """A section from its dimensions. A rolled one has equal flanges."""
    h_w = h - t_t - t_b
    fillets, offset, own_inertia = fillet_pair(r)
    pieces = (  # area, depth of its centroid, its own second moment
        (b_t * t_t, t_t / 2, b_t * t_t**3 / 12),
        (t_w * h_w, t_t + h_w / 2, t_w * h_w**3 / 12),
        (b_b * t_b, h - t_b / 2, b_b * t_b**3 / 12),
        (fillets, t_t + offset, own_inertia),
        (fillets, h - t_b - offset, own_inertia),
    )
    A = sum(area for area, _, _ in pieces)
    z_a = sum(area * z for area, z, _ in pieces) / A
    I_y = sum(own + area * (z - z_a) ** 2 for area, z, own in pieces)
    top, bottom = t_t * b_t**3 / 12, t_b * b_b**3 / 12
    I_z = top + bottom + h_w * t_w**3 / 12
    I_z += 2 * own_inertia + 2 * fillets * (t_w / 2 + offset) ** 2
    I_t = (b_t * t_t**3 + b_b * t_b**3 + h_w * t_w**3) / 3 - 0.21 * (t_t**4 + t_b**4)
    if rolled:
        I_t += _junction_torsion(t_w, t_t, r)
    h_s = h - (t_t + t_b) / 2
    I_w = top * bottom / (top + bottom) * h_s**2
    z_s = t_t / 2 + h_s * bottom / (top + bottom)
    shape = (h, t_w, b_t, t_t, b_b, t_b, r, rolled)
    elastic = (A, t_w * h_w + 2 * fillets, z_a, I_y, I_z, I_t, I_w, z_s, t_t + h_w / 2)
    halves = Half(b_t, t_t, t_w, r), Half(b_b, t_b, t_w, r)
    return _with_plastic(ISection(*shape, *elastic, *halves))


@lru_cache(maxsize=1024)
def cut_section(h: float, top: Half, bottom: Half, weld: float) -> ISection:
    """The solid section of two rolled halves, which meet in the web at the depth ``weld``."""
    pieces = []  # area, depth of its centroid, its own second moment
    I_z = I_t = 0.0
    for (b, t_f, t_w, r), face, down in ((top, 0.0, 1), (bottom, h, -1)):
        stem = abs(weld - face) - t_f
        fillets, offset, own_inertia = fillet_pair(r)
        pieces += [
            (b * t_f, face + down * t_f / 2, b * t_f**3 / 12),
            (t_w * stem, face + down * (t_f + stem / 2), t_w * stem**3 / 12),
            (fillets, face + down * (t_f + offset), own_inertia),
        ]
        I_z += (t_f * b**3 + stem * t_w**3) / 12 + own_inertia + fillets * (t_w / 2 + offset) ** 2
        I_t += (b * t_f**3 + stem * t_w**3) / 3 - 0.21 * t_f**4 + _junction_torsion(t_w, t_f, r) / 2
    A = sum(area for area, _, _ in pieces)
    z_a = sum(area * z for area, z, _ in pieces) / A
    I_y = sum(own + area * (z - z_a) ** 2 for area, z, own in pieces)
    web = pieces[1:3] + pieces[4:]
    A_w = sum(area for area, _, _ in web)
    z_w = sum(area * z for area, z, _ in web) / A_w
    t_w, r = min(top.t_w, bottom.t_w), min(top.r, bottom.r)
    flanges = i_section(h, t_w, *top[:2], *bottom[:2], r, False)
    solid = replace(flanges, A=A, A_w=A_w, z_a=z_a, I_y=I_y, I_z=I_z, I_t=I_t, z_w=z_w)
    return _with_plastic(replace(solid, top=top, bottom=bottom, weld=weld))


def _with_plastic(s: ISection) -> ISection:
    z_pl = s.depth_of(s.A / 2)
    return replace(s, z_pl=z_pl, W_pl=s.A * s.z_a - 2 * s.above(z_pl)[1])


def _junction_torsion(t_w: float, t_f: float, r: float) -> float:
    """What the two web-flange junctions add to I_t, by El Darwish and Johnston's fit."""
    w, q = t_w / t_f, r / t_f
    alpha = -0.042 + 0.2204 * w + 0.1355 * q - 0.0865 * q * w - 0.0725 * w * w
    diameter = ((t_f + r) ** 2 + (r + t_w / 4) * t_w) / (2 * r + t_f)
    return 2 * max(0.0, alpha) * diameter**4
