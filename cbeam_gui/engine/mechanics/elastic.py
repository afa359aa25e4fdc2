"""Transformed sections, in steel units. Depths run down from the top of the slab."""

from typing import NamedTuple

from ..working.expression import sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Area, Inertia, Length, Modulus, Ratio
from ..working.work import Work
from .steel import ISection


class ElasticSection(NamedTuple):
    """A transformed section, in steel units.

    ``z`` is the neutral axis, and ``x_c`` the depth of concrete that counts.
    """

    n: float
    z: float
    I: float
    x_c: float = 0.0
    b: float = 0.0
    A_s: float = 0.0
    z_s: float = 0.0


@formula("z_el", Text("Elastic neutral axis, from the top of the slab"), confirmed=True)
def _axis(A_a: Area, d_a: Length, b_eff: Length, h_c: Length, n: Ratio) -> Length:
    return (A_a * d_a + b_eff * h_c**2 / (2 * n)) / (A_a + b_eff * h_c / n)


@formula("I_c", Text("Second moment of the composite section"), confirmed=True)
def _inertia(
    I_a: Inertia, A_a: Area, d_a: Length, z_el: Length, b_eff: Length, h_c: Length, n: Ratio
) -> Inertia:
    return I_a + A_a * (d_a - z_el) ** 2 + b_eff * h_c / n * (h_c**2 / 12 + (z_el - h_c / 2) ** 2)


@formula("z_el", Text("Elastic neutral axis, without the concrete in tension"), confirmed=True)
def _axis_in_slab(n: Ratio, A_a: Area, b_eff: Length, d_a: Length) -> Length:
    return n * A_a / b_eff * (sqrt(1 + 2 * b_eff * d_a / (n * A_a)) - 1)


@formula("A_2", Text("Area of steel and bars"), confirmed=True)
def _barred_area(A_a: Area, A_s: Area) -> Area:
    return A_a + A_s


@formula("z_2", Text("Their centroid, from the top of the slab"), confirmed=True)
def _barred_axis(A_a: Area, d_a: Length, A_s: Area, d_s: Length, A_2: Area) -> Length:
    return (A_a * d_a + A_s * d_s) / A_2


@formula("I_2", Text("Second moment of steel and bars"), confirmed=True)
def _barred_inertia(
    I_a: Inertia, A_a: Area, d_a: Length, z_2: Length, A_s: Area, d_s: Length
) -> Inertia:
    return I_a + A_a * (d_a - z_2) ** 2 + A_s * (z_2 - d_s) ** 2


@formula("S", Text("First moment of the steel about the neutral axis"), confirmed=True)
def first_moment(A_a: Area, d_a: Length, z_el: Length) -> Modulus:
    return A_a * (d_a - z_el)


_CRACKED_INERTIA = _inertia.named("I_c", h_c="z_el")
_WITH_BARS = {"A_a": "A_2", "d_a": "z_2", "I_a": "I_2"}
_BARRED = (
    _axis.named("z_el", **_WITH_BARS),
    _axis_in_slab.named("z_el", **_WITH_BARS),
    _inertia.named("I_c", **_WITH_BARS),
    _CRACKED_INERTIA.named("I_c", **_WITH_BARS),
)


def bare(steel: ISection, h_slab: float) -> ElasticSection:
    """The steel alone, under a slab that takes no part."""
    return ElasticSection(1.0, h_slab + steel.z_a, steel.I_y)


def uncracked(
    w: Work, steel: ISection, h_slab: float, h_c: float, b: float, n: float
) -> ElasticSection:
    """The whole flange counts."""
    d_a = h_slab + steel.z_a
    z = w(_axis, steel.A, d_a, b, h_c, n)
    return ElasticSection(n, z, w(_inertia, steel.I_y, steel.A, d_a, z, b, h_c, n), h_c, b)


def cracked(w: Work, steel: ISection, h_slab: float, A_s: float, d_s: float) -> ElasticSection:
    """Steel and bars, with no concrete."""
    d_a = h_slab + steel.z_a
    z = w(_barred_axis, steel.A, d_a, A_s, d_s, w(_barred_area, steel.A, A_s))
    I = w(_barred_inertia, steel.I_y, steel.A, d_a, z, A_s, d_s)
    return ElasticSection(1.0, z, I, A_s=A_s, z_s=d_s)


def without_tension(
    w: Work, steel: ISection, h_slab: float, h_c: float, b: float, n: float, A_s: float, d_s: float
) -> ElasticSection:
    """A section in sagging, with any bars in the slab and no concrete in tension."""
    A, d, I = steel.A, h_slab + steel.z_a, steel.I_y
    axis, axis_in_slab, inertia, cracked_inertia = _axis, _axis_in_slab, _inertia, _CRACKED_INERTIA
    if A_s:
        barred = cracked(w, steel, h_slab, A_s, d_s)
        A, d, I = A + A_s, barred.z, barred.I
        axis, axis_in_slab, inertia, cracked_inertia = _BARRED
    if axis.function(A, d, b, h_c, n) >= h_c:
        z = w(axis, A, d, b, h_c, n)
        return ElasticSection(n, z, w(inertia, I, A, d, z, b, h_c, n), h_c, b, A_s, d_s)
    z = w(axis_in_slab, n, A, b, d)
    return ElasticSection(n, z, w(cracked_inertia, I, A, d, z, b, z, n), z, b, A_s, d_s)
