"""Transformed sections, in steel units. Depths run down from the top of the slab."""

from functools import cache
from typing import Any, NamedTuple

from ..working.expression import sqrt
from ..working.formula import Formula, formula
from ..working.text import Text
from ..working.units import Area, Inertia, Length, Modulus, Ratio
from ..working.work import Work
from .steel import ISection


class SectionSymbols(NamedTuple):
    """What the working calls a section's modular ratio, neutral axis and second moment."""

    n: str = "n"
    z: str = "z_el"
    I: str = "I_c"


_PLAIN, _CRACKED = SectionSymbols(), SectionSymbols("n", "z_2", "I_2")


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
    symbols: SectionSymbols = _PLAIN


@formula("h_c", Text("Depth of the concrete flange, above any deck"), confirmed=True)
def flange_depth(h_slab: Length, h_p: Length, h_ts: Length) -> Length:
    return h_slab - h_p - h_ts


@formula("d_a", Text("Centroid of the steel, from the top of the slab"), confirmed=True)
def steel_depth(h_slab: Length, z_a: Length) -> Length:
    return h_slab + z_a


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


_BARS: tuple[Formula[...], ...] = (_barred_area, _barred_axis, _barred_inertia)
_COMPRESSED_BARS = tuple(each.using(A_s="A_sc", d_s="d_sc") for each in _BARS)


@cache
def _named(line: Formula[Any], names: SectionSymbols, barred: bool = False) -> Formula[...]:
    steel = {"A_a": "A_2", "d_a": "z_2", "I_a": "I_2"} if barred else {}
    symbol = names.I if line.symbol == _inertia.symbol else names.z
    return line.named(symbol, n=names.n, z_el=names.z, **steel)


@cache
def _inertia_in_slab(names: SectionSymbols, barred: bool) -> Formula[...]:
    return _named(_inertia, names, barred).using(h_c=names.z)


def bare(steel: ISection, h_slab: float) -> ElasticSection:
    """The steel alone, under a slab that takes no part."""
    return ElasticSection(1.0, h_slab + steel.z_a, steel.I_y)


def uncracked(
    w: Work,
    steel: ISection,
    h_slab: float,
    h_c: float,
    b: float,
    n: float,
    names: SectionSymbols = _PLAIN,
) -> ElasticSection:
    """The whole flange counts."""
    d_a = h_slab + steel.z_a
    z = w(_named(_axis, names), steel.A, d_a, b, h_c, n)
    I = w(_named(_inertia, names), steel.I_y, steel.A, d_a, z, b, h_c, n)
    return ElasticSection(n, z, I, h_c, b, 0.0, 0.0, names)


def cracked(
    w: Work, steel: ISection, h_slab: float, A_s: float, d_s: float, *, sagging: bool = False
) -> ElasticSection:
    """Steel and bars, with no concrete."""
    d_a, (area, axis, inertia) = h_slab + steel.z_a, _COMPRESSED_BARS if sagging else _BARS
    z = w(axis, steel.A, d_a, A_s, d_s, w(area, steel.A, A_s))
    I = w(inertia, steel.I_y, steel.A, d_a, z, A_s, d_s)
    return ElasticSection(1.0, z, I, A_s=A_s, z_s=d_s, symbols=_CRACKED)


def without_tension(
    w: Work,
    steel: ISection,
    h_slab: float,
    h_c: float,
    b: float,
    n: float,
    A_s: float,
    d_s: float,
    names: SectionSymbols = _PLAIN,
) -> ElasticSection:
    """A section in sagging, with any bars in the slab and no concrete in tension."""
    A, d, I, bars = steel.A, h_slab + steel.z_a, steel.I_y, bool(A_s)
    if bars:
        barred = cracked(w, steel, h_slab, A_s, d_s, sagging=True)
        A, d, I = A + A_s, barred.z, barred.I
    if _axis.function(A, d, b, h_c, n) >= h_c:
        z = w(_named(_axis, names, bars), A, d, b, h_c, n)
        I = w(_named(_inertia, names, bars), I, A, d, z, b, h_c, n)
        return ElasticSection(n, z, I, h_c, b, A_s, d_s, names)
    z = w(_named(_axis_in_slab, names, bars), n, A, b, d)
    I = w(_inertia_in_slab(names, bars), I, A, d, z, b, z, n)
    return ElasticSection(n, z, I, z, b, A_s, d_s, names)
