"""Closed forms for a simple span, so that a checker can repeat what the solver found."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import product
from typing import Annotated, Any, NamedTuple

from msgspec import Struct

from ..mechanics.steel import E_A
from ..working.expression import total
from ..working.formula import Formula, formula
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.units import (
    KN_M,
    KNM3,
    M3,
    M4,
    Distance,
    Distances,
    Force,
    Forces,
    Inertia,
    Length,
    LineLoad,
    LineLoads,
    M,
    Moment,
    Ratio,
    Stress,
)
from ..working.work import Work
from .actions import AppliedLoad

PLACE = Text("Place, from the left support")
_ROWS = Text("From the table of loads")
_REACTIONS = {
    "G": Text("Left reaction from permanent load"),
    "Q": Text("Left reaction from variable load"),
}
_BENT = Text("Deflection times stiffness")
_RESULTANTS = Text("Each load that is not uniform acts as W_i, at a_i from the left support:")
_POINTS = Text(
    "Each point load is a_i from the support on its side of x, and x is u_i from the other:"
)
_AT_THE_MIDDLE = 0.01

_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
"""Places along a length, with their weights. They integrate up to the fifth power exactly."""


@formula("w", Text("Uniform load"), confirmed=True)
def _sum(w: LineLoads, k: Ratio, q: LineLoads) -> LineLoad:
    return total(w) + k * total(q)


@formula("M", Text("Moment"), confirmed=True)
def _middle_moment(w: LineLoad, L: Distance) -> Moment:
    return w * L**2 / 8


@formula("M", Text("Moment"), confirmed=True)
def _uniform_moment(w: LineLoad, x: Distance, L: Distance) -> Moment:
    return w * x * (L - x) / 2


@formula("V", Text("Shear"), confirmed=True)
def _left_reaction(w: LineLoad, L: Distance, W: Forces, a: Distances) -> Force:
    return w * L / 2 + total(each * (L - place) for each, place in zip(W, a, strict=True)) / L


@formula("V", Text("Shear"), confirmed=True)
def _right_reaction(w: LineLoad, L: Distance, W: Forces, a: Distances) -> Force:
    return w * L / 2 + total(each * place for each, place in zip(W, a, strict=True)) / L


@formula("M", Text("Moment"), confirmed=True)
def _moment(R_A: Force, x: Distance, w: LineLoad, W: Forces, a: Distances) -> Moment:
    moment = R_A * x - w * x**2 / 2
    for each, place in zip(W, a, strict=True):
        moment = moment - each * (x - place)
    return moment


@formula("δ", Text("Deflection"), confirmed=True)
def _middle_deflection(w: LineLoad, L: Distance, E_a: Stress, I: Inertia) -> Length:
    return 5 * w * L**4 / (384 * E_a * I)


@formula("y_w", Text("Influence of a uniform load"), confirmed=True)
def _uniform_influence(x: Distance, L: Distance) -> Annotated[float, M4]:
    return x * (L**3 - 2 * L * x**2 + x**3) / 24


@formula("y_1", Text("Influence of a point load; each row is alike"), confirmed=True)
def _point_influence(a_1: Distance, u_1: Distance, L: Distance) -> Annotated[float, M3]:
    return a_1 * u_1 * (L**2 - a_1**2 - u_1**2) / (6 * L)


@formula("Y", _BENT, confirmed=True)
def _bent(
    w: LineLoad, y_w: Annotated[float, M4], W: Forces, y: Annotated[tuple[float, ...], M3]
) -> Annotated[float, KNM3]:
    return w * y_w + total(each * influence for each, influence in zip(W, y, strict=True))


@formula("δ", Text("Deflection"), confirmed=True)
def _deflection(Y: Annotated[float, KNM3], E_a: Stress, I: Inertia) -> Length:
    return Y / (E_a * I)


@cache
def _named(
    base: Formula[Any], symbol: str, title: Text, group: str, /, **more: str
) -> Formula[...]:
    names = {each: f"{each}_{group}" for each in "wWY"}
    return base.named(symbol, title, **names | more)


class LoadGroup(Struct, frozen=True):
    """Loads on a simple span of length L that share a subscript.

    ``w`` is the sum of the ``uniform`` ones, which cover all of it.
    """

    name: str
    L: float
    w: float
    uniform: tuple[AppliedLoad, ...]
    others: tuple[AppliedLoad, ...]

    def record(self, w: Work, title: Text, factor: str = "α_A") -> None:
        """Add up the uniform loads by their rows in the table of loads, some times a factor."""
        if not self.uniform:
            if not self.others:
                w.given(f"w_{self.name}", 0.0, KN_M, title)
            return
        count = max([load.row for load in self.uniform])
        whole, reduced, share = [0.0] * count, [0.0] * count, 0.0
        for load in self.uniform:
            if load.share == 1:
                whole[load.row - 1] += load.value
            else:
                share = load.share
                reduced[load.row - 1] += load.value / share
        line = _named(_sum, f"w_{self.name}", title, "", w="w", k=factor, q="w")
        w(line, tuple(whole), share, tuple(reduced))

    @property
    def has_deflection(self) -> bool:
        """A partial or varying load has no short closed form for it."""
        return all(load.point for load in self.others)

    def resultants(self, cut: float) -> Iterator[tuple[float, float, AppliedLoad]]:
        """The centre and the force of each other load, a line load on each side of a cut."""
        for load in self.others:
            if load.point:
                yield load.start, load.value, load
                continue
            force, centre = load.left_of(self.L)
            if load.start < cut < load.end:
                left, at = load.left_of(cut)
                yield at, left, load
                if abs(force - left) <= 1e-9 * abs(force):
                    continue
                force, centre = force - left, (force * centre - left * at) / (force - left)
            yield centre, force, load


def load_group(name: str, loads: Sequence[AppliedLoad], L: float) -> LoadGroup:
    """Sort the loads on a simple span of length L into uniform ones and others within it."""
    uniform: list[AppliedLoad] = []
    others: list[AppliedLoad] = []
    for load in loads:
        if load.end - load.start >= L and not load.variation:
            uniform.append(load)
        elif not load.point or 0 < load.start < L:
            others.append(load)
    return LoadGroup(name, L, sum([each.value for each in uniform]), tuple(uniform), tuple(others))


class _Resultants(NamedTuple):
    """The places of some groups' other loads from the left, and each group's force at each."""

    places: tuple[float, ...]
    forces: dict[str, tuple[float, ...]]
    sources: list[list[AppliedLoad]]

    def record(self, w: Work, text: Text, *columns: tuple[str, Iterable[float]]) -> None:
        if not self.places:
            return
        loads = [
            (f"W_{name},i (kN)", [each / 1e3 or None for each in forces])
            for name, forces in self.forces.items()
            if any(forces)
        ]
        headings = [Notation(heading) for heading, _ in (*columns, *loads)]
        cells: list[Iterable[Cell]] = [values for _, values in (*columns, *loads)]
        rows = zip(range(1, len(self.places) + 1), map(_source, self.sources), *cells, strict=True)
        w.remark(text)
        w.table((Notation("i"), _ROWS, *headings), list(rows))


def _source(loads: list[AppliedLoad]) -> Cell:
    """The rows of the table of loads, each with any factor on it; a prop's force has none."""
    found: dict[object, None] = {}
    for load in loads:
        if not load.row:
            found[load.label] = None
        elif load.share == 1:
            found[load.row] = None
        else:
            found[Notation("{row} (× {share:.4g})", row=load.row, share=load.share)] = None
    return Notation("{rows}", rows=tuple(found))


def _resultants(groups: Sequence[LoadGroup], cut: float) -> _Resultants:
    found: dict[float, tuple[list[float], list[AppliedLoad]]] = {}
    for n, group in enumerate(groups):
        for place, force, load in group.resultants(cut) if group.others else ():
            forces, sources = found.setdefault(place, ([0.0] * len(groups), []))
            forces[n] += force
            sources.append(load)
    places = tuple(sorted(found))
    columns = {
        group.name: tuple([found[place][0][n] for place in places])
        for n, group in enumerate(groups)
    }
    return _Resultants(places, columns, [found[place][1] for place in places])


def _listed(w: Work, groups: Sequence[LoadGroup], cut: float) -> _Resultants:
    found = _resultants(groups, cut)
    found.record(w, _RESULTANTS, ("a_i (m)", [each / 1e3 for each in found.places]))
    return found


def middle_moment(w: Work, symbol: str, title: Text, group: LoadGroup) -> float:
    """Work the moment at the middle of the span, under a group's uniform load."""
    return w(_named(_middle_moment, symbol, title, group.name), group.w, group.L)


def span_moments(
    w: Work, groups: Sequence[LoadGroup], titles: Sequence[Text], x: float
) -> list[float]:
    """Work M_G and M_Q at a place, from the permanent and the variable group."""
    L, lines = groups[0].L, list(zip("GQ", groups, titles, strict=True))
    if x == L / 2 and not any(group.others for group in groups):
        return [middle_moment(w, f"M_{kind}", title, group) for kind, group, title in lines]
    w.given("x", x, M, PLACE)
    a, forces, _ = _listed(w, groups, x)
    before, found = sum([place < x for place in a]), []
    for kind, group, title in lines:
        symbol, W = f"M_{kind}", forces[group.name]
        if any(W):
            R = f"R_A,{kind}"
            R_A = w(_named(_left_reaction, R, _REACTIONS[kind], group.name), group.w, L, W, a)
            line = _named(_moment, symbol, title, group.name, R_A=R)
            found.append(w(line, R_A, x, group.w, W[:before], a[:before]))
        else:
            found.append(w(_named(_uniform_moment, symbol, title, group.name), group.w, x, L))
    return found


def end_shears(
    w: Work, groups: Sequence[LoadGroup], titles: Sequence[Text], left: bool
) -> list[float]:
    """Work V_G and V_Q just inside a support, from the permanent and the variable group."""
    L, line = groups[0].L, _left_reaction if left else _right_reaction
    a, forces, _ = _listed(w, groups, L)
    return [
        w(
            _named(line, f"V_{kind}", title, group.name),
            group.w,
            L,
            *((forces[group.name], a) if group.others else ((), ())),
        )
        for kind, group, title in zip("GQ", groups, titles, strict=True)
    ]


class SpanDeflection(NamedTuple):
    """A deflection to be worked: of some loads, on a second moment that has this symbol."""

    symbol: str
    title: Text
    loads: LoadGroup
    I: float
    I_symbol: str


def span_deflections(w: Work, terms: Sequence[SpanDeflection], x: float) -> list[float]:
    """Work deflections at one place under uniform and point loads, sharing what they can."""
    groups = list({term.loads.name: term.loads for term in terms}.values())
    if not groups:
        return []
    L = groups[0].L
    if abs(x - L / 2) < _AT_THE_MIDDLE and not any(group.others for group in groups):
        return [
            w(_named(_middle_deflection, symbol, title, loads.name, I=name), loads.w, L, E_A, I)
            for symbol, title, loads, I, name in terms
        ]
    w.given("x", x, M, PLACE)
    y_w = w(_uniform_influence, x, L) if any(each.w or not each.others for each in groups) else 0.0
    points = _resultants(groups, L)
    a = [place if place < x else L - place for place in points.places]
    u = [L - x if place < x else x for place in points.places]
    y = tuple([_point_influence.function(*each, L) for each in zip(a, u, strict=True)])
    if y:
        columns = (("a_i (m)", a, M), ("u_i (m)", u, M), ("y_i (m³)", y, M3))
        points.record(
            w, _POINTS, *[(head, [v / unit.scale for v in each]) for head, each, unit in columns]
        )
        w(_point_influence, a[0], u[0], L)
    bent = {
        name: w(
            _named(_bent, f"Y_{name}", _BENT, name), group.w, y_w, *((W, y) if any(W) else ((), ()))
        )
        for group, (name, W) in zip(groups, points.forces.items(), strict=True)
    }
    return [
        w(_named(_deflection, symbol, title, loads.name, I=name), bent[loads.name], E_A, I)
        for symbol, title, loads, I, name in terms
    ]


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
