"""Closed forms for a simple span, so that a checker can repeat what the solver found."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import product
from typing import Any

from msgspec import Struct

from ..mechanics.steel import E_A
from ..working.expression import total
from ..working.formula import Formula, formula
from ..working.text import Text
from ..working.units import (
    Distance,
    Distances,
    Force,
    Forces,
    Inertia,
    Length,
    LineLoad,
    LineLoads,
    Moment,
    Stress,
)
from ..working.work import Work
from .actions import AppliedLoad

_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
"""Places along a length, with their weights. They integrate up to the fifth power exactly."""


@formula("w", Text("Uniform load"), confirmed=True)
def _sum(w: LineLoads) -> LineLoad:
    return total(w)


@formula("M", Text("Moment"), confirmed=True)
def _uniform_moment(w: LineLoad, x: Distance, L: Distance) -> Moment:
    return w * x * (L - x) / 2


@formula("R_A", Text("Left reaction, from each load W at its centre a"), confirmed=True)
def _reaction(W: Forces, L: Distance, a: Distances) -> Force:
    return total(each * (L - place) for each, place in zip(W, a, strict=True)) / L


@formula("M", Text("Moment"), confirmed=True)
def _moment(R_A: Force, x: Distance, W: Forces, a: Distances) -> Moment:
    moment = R_A * x
    for each, place in zip(W, a, strict=True):
        moment = moment - each * (x - place)
    return moment


@formula("V", Text("Shear"), confirmed=True)
def _uniform_shear(w: LineLoad, L: Distance) -> Force:
    return w * L / 2


@formula("δ", Text("Deflection"), confirmed=True)
def _middle_deflection(w: LineLoad, L: Distance, E_a: Stress, I: Inertia) -> Length:
    return 5 * w * L**4 / (384 * E_a * I)


@formula("δ", Text("Deflection"), confirmed=True)
def _deflection(
    w: LineLoad,
    x: Distance,
    L: Distance,
    P: Forces,
    a: Distances,
    u: Distances,
    E_a: Stress,
    I: Inertia,
) -> Length:
    """Each point load is ``a`` from the support behind it; the section is ``u`` from the other."""
    bent = w * x * (L**3 - 2 * L * x**2 + x**3) / 24
    for load, behind, ahead in zip(P, a, u, strict=True):
        bent = bent + load * behind * ahead * (L**2 - behind**2 - ahead**2) / (6 * L)
    return bent / (E_a * I)


@cache
def _named(base: Formula[Any], symbol: str, title: Text, group: str) -> Formula[...]:
    return base.named(symbol, title, w=f"w_{group}" if group else "w")


class LoadGroup(Struct, frozen=True):
    """Loads on a simple span of length L that share a subscript; ``w`` covers all of it."""

    name: str
    L: float
    w: float
    parts: tuple[float, ...]
    others: tuple[AppliedLoad, ...]

    def record(self, w: Work, title: Text) -> None:
        """Add up the uniform loads on the sheet."""
        if self.parts:
            w(_named(_sum, f"w_{self.name}", title, ""), self.parts)

    def moment(self, w: Work, title: Text, x: float) -> float:
        symbol = f"M_{self.name}"
        if not self.others:
            return w(_named(_uniform_moment, symbol, title, self.name), self.w, x, self.L)
        R_A = w(_reaction, *self._about_the_right())
        W, a = self._resultants(x)
        return w(_named(_moment, symbol, title, self.name), R_A, x, W, a)

    def end_shear(self, w: Work, title: Text, left: bool) -> float:
        """The shear just inside a support."""
        symbol = f"V_{self.name}"
        if not self.others:
            return w(_named(_uniform_shear, symbol, title, self.name), self.w, self.L)
        W, L, a = self._about_the_right()
        a = a if left else tuple(L - place for place in a)
        return w(_named(_reaction, symbol, title, self.name), W, L, a)

    def deflection(self, w: Work, symbol: str, title: Text, x: float, I: float) -> float | None:
        """None under a partial or varying load, which has no short closed form."""
        L = self.L
        if not self.others and abs(x - L / 2) < 0.01:
            return w(_named(_middle_deflection, symbol, title, self.name), self.w, L, E_A, I)
        if not all(load.point for load in self.others):
            return None
        P = tuple(load.value for load in self.others)
        a = tuple(load.start if load.start < x else L - load.start for load in self.others)
        u = tuple(L - x if load.start < x else x for load in self.others)
        return w(_named(_deflection, symbol, title, self.name), self.w, x, L, P, a, u, E_A, I)

    def _about_the_right(self) -> tuple[tuple[float, ...], float, tuple[float, ...]]:
        W, a = self._resultants(self.L)
        return W, self.L, a

    def _resultants(self, x: float) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """The loads between the left support and x, and their centres."""
        found = [(self.w * x, x / 2)] if self.w else []
        for load in self.others:
            if load.point and 0 < load.start < x:
                found.append((load.value, load.start))
            elif load.start < min(load.end, x):
                found.append(load.left_of(x))
        return tuple(each for each, _ in found), tuple(place for _, place in found)


def load_group(name: str, loads: Sequence[AppliedLoad], L: float) -> LoadGroup:
    """Sort the loads on a simple span of length L into uniform ones and others."""
    parts, others = [], []
    for load in loads:
        if load.end - load.start >= L and not load.variation:
            parts.append(load.value)
        else:
            others.append(load)
    return LoadGroup(name, L, sum(parts), tuple(parts), tuple(others))


def fixed_deflection(loads: Sequence[AppliedLoad], L: float, I: float) -> float:
    """The deflection at the middle of a span with both ends fixed."""
    return _by_influence(loads, L, lambda a: a**2 * (3 * L - 4 * a)) / (48 * E_A * I)


def pinned_deflection(loads: Sequence[AppliedLoad], L: float, I: float) -> float:
    """The deflection at the middle of a simple span."""
    return _by_influence(loads, L, lambda a: a * (3 * L**2 - 4 * a**2)) / (48 * E_A * I)


def _by_influence(loads: Sequence[AppliedLoad], L: float, line: Callable[[float], float]) -> float:
    """An effect whose influence line is a cubic in the distance from the nearer support."""
    effect = 0.0
    for load in loads:
        if load.point:
            effect += load.value * line(min(load.start, L - load.start))
            continue
        for piece, half in product(load.pieces, ((0.0, L / 2), (L / 2, L))):
            start, end = max(piece.start, half[0]), min(piece.end, half[1])
            for along, weight in _GAUSS if start < end else ():
                x = start + along * (end - start)
                effect += weight * (end - start) * piece.at(x) * line(min(x, L - x))
    return effect
