"""Elastic lateral-torsional buckling of one length between restraints, by the Ritz method.

``x`` holds increasing stations along the length, and ``moments`` one row of values at them for
each load pattern, sagging positive and linear in between. Restrained ends are forks: held against
sideways movement and twist, free to warp and to rotate on plan. A length buckles in a frame no
sooner than the weakest of its parts does between forks, so each may be checked alone.

The twist is a sum of polynomials, which resolve a short buckle beside a support far better than
as many sine waves.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from .products import product
from .steel import E_A, G_A, ISection, fillet_pair

Array = NDArray[np.float64]
FreeEnd = Literal["left", "right"] | None

_FREE_TERMS = 12
_HELD_TERMS = 24
_U_FRAME_TERMS = 16
_MOST_TERMS = 96
_NODES_PER_TERM = 8


@dataclass(frozen=True, slots=True)
class _Shapes:
    """Trial functions on a unit length, as [Gauss node, term].

    The slopes are orthonormal, and the curvatures orthogonal with the squared norms ``bending``.
    ``bedding`` holds the products of the twists. ``plan`` is an orthonormal set for the curvature
    on plan.
    """

    nodes: Array
    weights: Array
    twist: Array
    slope: Array
    plan: Array
    bending: Array
    bedding: Array


def load_factors(
    steel: ISection,
    x: Array,
    moments: Array,
    line_loads: Array,
    point_loads: Array,
    *,
    top_held: bool,
    free_end: FreeEnd = None,
    props: Array | None = None,
) -> Array:
    """The factor on each pattern at which the bare steel buckles, or infinity.

    ``line_loads`` (between stations) and ``point_loads`` (at them) push down on the top face, and
    ``props`` (at stations) push up on the bottom one.
    ``top_held`` holds the top face sideways but not against twist. The root of a cantilever is a
    fork. Fixing it on plan would change nothing, since a cantilever is statically determinate on
    plan; leaving it free to warp is what makes the result safe for an overhang.
    """
    loads = moments, line_loads, point_loads, props
    return _least_factor(work_matrices(steel, x, *loads, top_held=top_held, free_end=free_end))


def work_matrices(
    steel: ISection,
    x: Array,
    moments: Array,
    line_loads: Array,
    point_loads: Array,
    props: Array | None,
    *,
    top_held: bool,
    free_end: FreeEnd,
) -> Array:
    """Each pattern's work on shapes of unit stiffness. It is linear in the moments and loads."""
    length = float(x[-1] - x[0])
    shapes = _shapes(_HELD_TERMS if top_held else _FREE_TERMS, free_end)
    stations = (x - x[0]) / length
    moment = product(moments, _interpolation(stations, shapes.nodes).T) * shapes.weights
    height, wagner = steel.z_s, monosymmetry(steel)
    warping = steel.I_w + steel.I_z * height**2 if top_held else steel.I_w
    scale = (G_A * steel.I_t + E_A * warping / length**2 * shapes.bending) ** -0.5
    slope = shapes.slope * scale
    twist = shapes.twist * scale
    lifting: Array | float = 0.0
    if props is not None:
        depth = steel.h if top_held else steel.h - height
        forces = product(props, _interpolation(shapes.nodes, stations))
        lifting = _integral(forces * (depth * length), twist, twist)
    if top_held:
        # The section turns about the line that the loads stand on, so they do no work.
        return _integral(-(2 * height + wagner) * moment, slope, slope) + lifting

    load = _lumped(shapes, stations, line_loads * np.diff(x), point_loads)
    n = len(scale)
    work = np.zeros((len(moments), 2 * n, 2 * n))
    work[:, :n, :n] = _integral(load * (height * length), twist, twist) + lifting
    work[:, :n, :n] -= _integral(wagner * moment, slope, slope)
    work[:, n:, :n] = _integral(moment * (length / math.sqrt(E_A * steel.I_z)), shapes.plan, twist)
    work[:, :n, n:] = work[:, n:, :n].swapaxes(1, 2)
    return work


def u_frame_factors(
    x: Array,
    moments: Array,
    EI_afz: float,
    GI_at: float,
    k_s: float,
    h_s: float,
    *,
    free_end: FreeEnd = None,
) -> Array:
    """C_4 of each pattern, or infinity, for a beam whose top flange is fixed to a slab.

    The greatest hogging moment at buckling is (k_c C_4/L) √((G I_at + k_s L²/π²) E_a I_afz). The
    section turns about its top flange against the spring ``k_s``. As in that formula, torsion
    counts as the spring that it equals in the longest possible buckle. Shorter buckles gain more
    from it than that, so the result is a lower bound.

    C_4 depends on how many half-waves the spring would fit into the length. Tables give its first
    minimum, near one half-wave. Beyond that it rises, then sinks below the tables towards 2π. A
    span takes the fall but not the rise: never more than its value at one half-wave.
    """
    length = float(x[-1] - x[0])
    warping = EI_afz * (h_s / length) ** 2
    spring = k_s * length**2 + GI_at * (math.pi / (2 if free_end else 1)) ** 2
    half_waves = (spring / warping) ** 0.25 / math.pi
    terms = min(_MOST_TERMS, _U_FRAME_TERMS + 8 * int(half_waves / 6))
    shapes = _shapes(terms, free_end)

    hogging = np.maximum(-moments.min(axis=1, keepdims=True), 0.0)
    diagram = np.divide(-moments, hogging, out=np.zeros(moments.shape), where=hogging > 0)
    diagram = diagram @ _interpolation((x - x[0]) / length, shapes.nodes).T
    work = _integral(diagram * shapes.weights, shapes.slope, shapes.slope)
    critical = _on_springs(work, _whitening(shapes, spring / warping))
    factors = critical * math.sqrt(warping / (GI_at + k_s * (length / math.pi) ** 2))
    if free_end or half_waves <= 1:
        return factors
    return np.minimum(factors, _on_springs(work, _one_half_wave(terms)) / math.pi)


def _on_springs(work: Array, whitening: Array) -> Array:
    """Critical forces of a strut of unit length and bending stiffness on a continuous spring."""
    return _least_factor(whitening @ work @ whitening.T)


def _whitening(shapes: _Shapes, spring: float) -> Array:
    """The change of shapes that gives that strut unit stiffness."""
    stiffness = spring * shapes.bedding + np.diag(shapes.bending)
    return np.linalg.inv(np.linalg.cholesky(stiffness))


@cache
def _one_half_wave(terms: int) -> Array:
    return _whitening(_shapes(terms, None), math.pi**4)


def monosymmetry(steel: ISection) -> float:
    """Torsional stiffness gained per unit sagging moment; positive for a larger top flange."""
    if steel.rolled:
        return 0.0
    foot = steel.h - steel.t_b
    weld = foot if steel.weld is None else steel.weld
    plates = (
        (steel.b_t, 0.0, steel.t_t),
        (steel.top.t_w, steel.t_t, weld),
        (steel.bottom.t_w, weld, foot),
        (steel.b_b, foot, steel.h),
    )
    integral = 0.0
    for r, face, down in ((steel.top.r, steel.t_t, 1), (steel.bottom.r, foot, -1)):
        area, offset, _ = fillet_pair(r)
        integral += area * (face + down * offset - steel.z_a) ** 3
    for b, top, bottom in plates:
        z_1, z_2 = top - steel.z_a, bottom - steel.z_a
        integral += b**3 * (z_2**2 - z_1**2) / 24 + b * (z_2**4 - z_1**4) / 4
    return integral / steel.I_y - 2 * (steel.z_s - steel.z_a)


@cache
def _shapes(terms: int, free_end: FreeEnd) -> _Shapes:
    legendre = np.polynomial.legendre  # numpy loads it now, and most beams never need it
    t, weights = legendre.leggauss(_NODES_PER_TERM * terms)
    weights = weights / 2
    orthonormal = np.diag(np.sqrt(2.0 * np.arange(terms + 1) + 1))
    # A slope without a constant term brings the twist back to zero at the far end.
    slope = orthonormal[:, :-1] if free_end else orthonormal[:, 1:]
    twist = legendre.legint(slope, lbnd=1 if free_end == "left" else -1, scl=0.5)
    curvature = legendre.legval(t, legendre.legder(slope, scl=2)).T.astype(np.float64)
    bending, modes = np.linalg.eigh(_integral(weights, curvature, curvature))
    twists = legendre.legval(t, twist).T @ modes
    return _Shapes(
        nodes=(t + 1) / 2,
        weights=weights,
        twist=twists,
        slope=legendre.legval(t, slope).T @ modes,
        plan=legendre.legval(t, orthonormal[:, :-1]).T,
        bending=np.maximum(bending, 0.0),
        bedding=_integral(weights, twists, twists),
    )


def _interpolation(known: Array, wanted: Array) -> Array:
    """The matrix [wanted, known] that interpolates linearly between the known places."""
    place = np.interp(wanted, known, np.arange(len(known)))
    left = np.minimum(place.astype(int), len(known) - 2)
    rows = np.arange(len(wanted))
    matrix = np.zeros((len(wanted), len(known)))
    matrix[rows, left] = left + 1 - place
    matrix[rows, left + 1] = place - left
    return matrix


def _lumped(shapes: _Shapes, stations: Array, between: Array, at: Array) -> Array:
    """Forces at the Gauss nodes that stand for those spread between stations and placed at them."""
    cell_ends = np.cumsum(shapes.weights)
    running = product(np.cumsum(between, axis=1), _interpolation(stations, cell_ends)[:, 1:].T)
    forces: Array = running + product(at, _interpolation(shapes.nodes, stations))
    forces[:, 1:] -= running[:, :-1]
    return forces


def _integral(weights: Array, left: Array, right: Array) -> Array:
    """Weighted sums over the nodes of each product of a left and a right function."""
    return (left.T * weights[..., None, :]) @ right


def _least_factor(work: Array) -> Array:
    """The least positive factor at which work equals unit stiffness."""
    values = np.linalg.eigvalsh(work)
    greatest = values[:, -1]
    buckles = greatest > 1e-12 * np.abs(values[:, 0])
    factors = np.full(len(work), math.inf)
    factors[buckles] = 1 / greatest[buckles]
    return factors
