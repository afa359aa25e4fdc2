"""The plastic moment of a steel section with one force in the slab above it.

In sagging that force is the concrete's compression, and in hogging the bars' tension. The steel
above its own axis acts with the slab, and the steel below against both.
"""

from math import pi
from typing import Literal, NamedTuple

from ..working.formula import Formula, formula
from ..working.text import Text
from ..working.units import MM, MM2, Area, Force, Length, Moment, Ratio, Stress
from ..working.work import Work
from .flange_symbols import for_each_flange
from .steel import ISection

Place = Literal["slab", "flange", "web"]

_NO_WEB = 1e-9
_FORCE_LEFT = Text("Plastic force of that area")
_WEB_AREA = Text("Area between the flanges, with any fillets")


@formula("N_pl,a", Text("Plastic force of the steel"), confirmed=True)
def steel_force(A_a: Area, f_yd: Stress) -> Force:
    return A_a * f_yd


@formula("A_a,eff", Text("Steel area left by shear and by any hole in the web"), confirmed=True)
def _effective_area(A_a: Area, rho: Ratio, A_w: Area, t_w: Length, h_0: Length) -> Area:
    return A_a - rho * A_w - (1 - rho) * t_w * h_0


@formula("z_a,eff", Text("Its centroid, from the top of the steel"), confirmed=True)
def _effective_centroid(
    A_a: Area,
    z_a: Length,
    rho: Ratio,
    A_w: Area,
    z_w: Length,
    t_w: Length,
    h_0: Length,
    z_0: Length,
    A_a_eff: Area,
) -> Length:
    return (A_a * z_a - rho * A_w * z_w - (1 - rho) * t_w * h_0 * z_0) / A_a_eff


@formula("N_a1", Text("Steel force above its neutral axis"), confirmed=True)
def _upper_force(N_pl_a: Force, N: Force) -> Force:
    return (N_pl_a - N) / 2


@formula("x_a", Text("Neutral axis, from the top of the steel"), confirmed=True)
def _axis_in_flange(N_a1: Force, b: Length, f_yd: Stress) -> Length:
    return N_a1 / (b * f_yd)


@formula("z_a1", Text("Depth of N_a1 in the steel"), confirmed=True)
def _centre_in_flange(x_a: Length) -> Length:
    return x_a / 2


@formula("A_r", Text("Area of two fillets"), confirmed=True)
def _fillets(r: Length) -> Area:
    return 2 * r**2 - pi * r**2 / 2


@formula("x_a", Text("Neutral axis, from the top of the steel"), confirmed=True)
def _axis_in_web(
    t_f: Length, N_a1: Force, f_yd: Stress, b: Length, A_r: Area, t_w: Length
) -> Length:
    return t_f + (N_a1 / f_yd - b * t_f - A_r) / t_w


@formula("z_a1", Text("Depth of N_a1 in the steel"), confirmed=True)
def _centre_in_web(
    b: Length,
    t_f: Length,
    A_r: Area,
    r: Length,
    t_w: Length,
    x_a: Length,
    f_yd: Stress,
    N_a1: Force,
) -> Length:
    return (b * t_f**2 / 2 + A_r * (t_f + 0.2234 * r) + t_w * (x_a**2 - t_f**2) / 2) * f_yd / N_a1


@formula("z_a2", Text("Depth of the steel force below the axis"), confirmed=True)
def _lower_centre(N_pl_a: Force, z_a: Length, N_a1: Force, z_a1: Length) -> Length:
    return (N_pl_a * z_a - N_a1 * z_a1) / (N_pl_a - N_a1)


@formula("M", Text("Each force times its lever arm"), confirmed=True)
def _two_forces(N: Force, z_a: Length, e: Length) -> Moment:
    return N * (z_a + e)


@formula("M", Text("Each force times its lever arm"), confirmed=True)
def _three_forces(N: Force, z_a2: Length, e: Length, N_a1: Force, z_a1: Length) -> Moment:
    return N * (z_a2 + e) + N_a1 * (z_a2 - z_a1)


class _Forces(NamedTuple):
    """The lines that read the steel's whole force and its centroid."""

    upper_force: Formula[[float, float]]
    lower_centre: Formula[[float, float, float, float]]
    two_forces: Formula[[float, float, float]]


class PlasticFormulas(NamedTuple):
    """The formulas under the symbols of one use; make it with ``symbols``.

    ``forces`` is by whether the steel is reduced, and the web's lines by whether the beam is cut.
    """

    force: str
    reduced_force: Formula[[float, float]]
    forces: tuple[_Forces, _Forces]
    axis_in_flange: Formula[[float, float, float]]
    axis_in_web: tuple[Formula[...], ...]
    centre_in_web: tuple[Formula[...], ...]
    three_forces: Formula[[float, float, float, float, float]]

    @property
    def moment(self) -> str:
        return self.three_forces.symbol


def symbols(
    force: str, moment: str, title: Text, clause: str, f_yd: str = "f_yd", N_pl_a: str = "N_pl,a"
) -> PlasticFormulas:
    """The plastic formulas, with these symbols for the slab force, the moment and the steel."""

    def forces(N_a: str, z_a: str, N: str) -> _Forces:
        return _Forces(
            _upper_force.using(N_pl_a=N_a, N=force),
            _lower_centre.using(N_pl_a=N_a, z_a=z_a),
            _two_forces.named(moment, title, clause, N=N, z_a=z_a),
        )

    def in_web(line: Formula[...]) -> tuple[Formula[...], ...]:
        return tuple(for_each_flange(line.using(f_yd=f_yd))[False, cut] for cut in (False, True))

    return PlasticFormulas(
        force,
        steel_force.named("N_a,eff", _FORCE_LEFT, A_a="A_a,eff", f_yd=f_yd),
        (forces(N_pl_a, "z_a", force), forces("N_a,eff", "z_a,eff", "N_a,eff")),
        _axis_in_flange.using(b="b_t", f_yd=f_yd),
        in_web(_axis_in_web),
        in_web(_centre_in_web),
        _three_forces.named(moment, title, clause, N=force),
    )


class PlasticSection(NamedTuple):
    """Forces with their depths from the top of the steel; ``hole`` is two depths in the web."""

    moment: float
    place: Place
    axis: float
    N: float
    z_N: float
    N_1: float
    z_1: float
    N_2: float
    z_2: float
    rho: float
    hole: tuple[float, float] | None


_FILLETS = for_each_flange(_fillets)


def web_area(w: Work, steel: ISection) -> float:
    """The area that shear weakens."""
    return w.given("A_w", steel.A_w, MM2, _WEB_AREA)


def plastic(
    w: Work,
    names: PlasticFormulas,
    steel: ISection,
    f_yd: float,
    N: float,
    e: float,
    rho: float = 0.0,
    strip: float | None = None,
    *,
    sagging: bool = False,
) -> PlasticSection:
    """The moment with a slab force N, at a height e over the steel and no more than its own.

    ``rho`` is the share of the web's strength lost to shear. With ``strip``, the compressed web
    counts only for that depth next to the axis and next to the flange. It lies below the axis, or
    above it when ``sagging``.
    """
    web = max(1 - rho, _NO_WEB)
    hole = (_hole_above if sagging else _hole_below)(steel, N / f_yd, web, strip) if strip else None
    A, z_a, reduced = steel.A, steel.z_a, bool(rho or hole)
    if reduced:
        A, z_a = _reduced_steel(w, steel, rho, hole)
    N_a = w(names.reduced_force, A, f_yd) if reduced else steel_force.function(A, f_yd)
    lines = names.forces[reduced]
    if N_a * (1 - 1e-12) <= N:
        moment = w(lines.two_forces, N_a, z_a, e)
        return PlasticSection(moment, "slab", 0.0, N_a, -e, 0.0, 0.0, N_a, z_a, rho, hole)
    N_1 = w(lines.upper_force, N_a, N)
    place, axis, z_1 = _upper_steel(w, names, steel, f_yd, N_1, web, hole if sagging else None)
    z_2 = w(lines.lower_centre, N_a, z_a, N_1, z_1)
    moment = w(names.three_forces, N, z_2, e, N_1, z_1)
    return PlasticSection(moment, place, axis, N, -e, N_1, z_1, N_a - N_1, z_2, rho, hole)


def _reduced_steel(
    w: Work, s: ISection, rho: float, hole: tuple[float, float] | None
) -> tuple[float, float]:
    """The area that shear and a hole leave, and the depth of its centroid."""
    area, centroid = _effective_area, _effective_centroid
    h_0, (t_w, z_0) = hole[1] - hole[0] if hole else 0.0, s.web_between(*hole or (0.0, 0.0))
    if hole:
        w.given("h_0", h_0, MM, Text("Depth of the hole in the web, from equilibrium"))
        w.given("z_0", z_0, MM, Text("Its centre, from the top of the steel"))
        if s.weld is not None:
            w.given("t_w,0", t_w, MM, Text("Mean thickness of the web there"))
            area, centroid = area.using(t_w="t_w,0"), centroid.using(t_w="t_w,0")
    if rho:
        web_area(w, s)
        w.given("z_w", s.z_w, MM, centroid.title)
    A = w(area, s.A, rho, s.A_w, t_w, h_0)
    return A, w(centroid, s.A, s.z_a, rho, s.A_w, s.z_w, t_w, h_0, z_0, A)


def _upper_steel(
    w: Work,
    names: PlasticFormulas,
    s: ISection,
    f_yd: float,
    N_1: float,
    web: float,
    hole: tuple[float, float] | None,
) -> tuple[Place, float, float]:
    """Where the axis lies, its depth, and the depth of the force above it."""
    area = N_1 / f_yd
    if area <= s.b_t * s.t_t:
        axis = w(names.axis_in_flange, N_1, s.b_t, f_yd)
        return "flange", axis, w(_centre_in_flange, axis)
    t_0, z_0 = s.web_between(*hole) if hole else (0.0, 0.0)
    lost = web * t_0 * (hole[1] - hole[0]) if hole else 0.0
    axis = s.depth_of(area + lost, web)
    (head, foot), (_, _, t_w, r) = s.web_ends, s.top
    if web == 1 and not hole and head <= axis <= (foot if s.bottom.t_w == t_w else s.weld or foot):
        cut = s.weld is not None
        A_r = w(_FILLETS[False, cut], r) if r else 0.0
        axis = w(names.axis_in_web[cut], s.t_t, N_1, f_yd, s.b_t, A_r, t_w)
        return "web", axis, w(names.centre_in_web[cut], s.b_t, s.t_t, A_r, r, t_w, axis, f_yd, N_1)
    w.given("x_a", axis, MM, Text("Neutral axis from the top of the steel, solved on its outline"))
    z_1 = (s.above(axis, web)[1] - lost * z_0) / area
    w.given("z_a1", z_1, MM, _centre_in_web.title)
    return "web" if axis <= s.h - s.t_b else "flange", axis, z_1


def _hole_below(
    s: ISection, slab_area: float, web: float, strip: float
) -> tuple[float, float] | None:
    """The part of the web between the two strips. It moves the axis, which moves the strip."""
    area, foot, depth = s.above(s.h, web)[0], s.h - s.t_b - strip, 0.0
    for _ in range(60):  # each pass at least halves the error
        t_w = s.web_between(foot - depth, foot)[0]
        axis = s.depth_of(max(0.0, area - web * t_w * depth - slab_area) / 2, web)
        depth, before = max(0.0, foot - max(axis, s.t_t) - strip), depth
        if abs(depth - before) < 1e-7:
            break
    return (foot - depth, foot) if depth else None


def _hole_above(
    s: ISection, slab_area: float, web: float, strip: float
) -> tuple[float, float] | None:
    """Likewise in sagging, where the hole pushes the axis down."""
    area, head, depth = s.above(s.h, web)[0], s.t_t + strip, 0.0
    for _ in range(60):
        t_w = s.web_between(head, head + depth)[0]
        axis = s.depth_of(max(0.0, area + web * t_w * depth - slab_area) / 2, web)
        depth, before = max(0.0, min(axis, s.h - s.t_b) - strip - head), depth
        if abs(depth - before) < 1e-7:
            break
    return (head, head + depth) if depth else None
