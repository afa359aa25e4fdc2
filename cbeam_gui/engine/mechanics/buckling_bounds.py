"""Load factors below which a length cannot buckle, found without solving for its buckled shape.

docs/developers/pruning.md has the proofs.
"""

import math

import numpy as np

from .buckling import FreeEnd, monosymmetry
from .frame import Array
from .products import product
from .steel import E_A, G_A, ISection

_ROUND_OFF = 1e-6


def rough_factors(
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
    """A lower bound on each pattern's load factor, as if its greatest moment ran the whole length.

    Every load and prop is taken to stand where the twist is greatest.
    """
    length, height, wagner = float(x[-1] - x[0]), steel.z_s, monosymmetry(steel)
    warping = steel.I_w + steel.I_z * height**2 if top_held else steel.I_w
    stiffness = G_A * steel.I_t + (0 if free_end else E_A * warping * (math.pi / length) ** 2)
    reach, half_wave = (length, 2 * length) if free_end else (length / 4, length)
    depth = steel.h if top_held else steel.h - height
    lifting = 0.0 if props is None else props.sum(axis=1) * (depth * reach)
    if top_held:
        twisting = (-(2 * height + wagner) * moments).max(axis=1, initial=0) + lifting
        return _inverse(twisting / stiffness * (1 + _ROUND_OFF))
    moment = np.abs(moments).max(axis=1)
    load = np.abs(line_loads) @ np.diff(x) + np.abs(point_loads).sum(axis=1)
    twisting = (load * (height * reach) + lifting + abs(wagner) * moment) / stiffness
    coupling = (moment * half_wave / math.pi) ** 2 / (E_A * steel.I_z * stiffness)
    return _inverse(_greater_root(twisting, 0.0, coupling) * (1 + _ROUND_OFF))


def least_factors(work: Array, mixes: Array) -> Array:
    """A lower bound on the load factor of each mix [pattern, case] of some cases' work matrices.

    It is closest for patterns that buckle in much the same shape as their mean does.
    """
    flat = work.reshape(len(work), -1)
    shape = np.linalg.eigh(np.tensordot(mixes.mean(axis=0), work, 1))[1][:, -1]
    pushed = work @ shape
    products = np.einsum("ik,jk->ij", flat, flat)
    along = product(mixes, pushed @ shape)
    across = np.maximum(_squares(mixes, pushed @ pushed.T) - along**2, 0)
    rest = np.sqrt(np.maximum(_squares(mixes, products) - along**2 - 2 * across, 0))
    margin = _ROUND_OFF * product(np.abs(mixes), np.sqrt(products.diagonal()))
    return _inverse(_greater_root(along, rest, across) + margin)


def _greater_root(a: Array, c: Array | float, b_squared: Array) -> Array:
    """The greater eigenvalue of [[a, b], [b, c]]."""
    root: Array = (a + c) / 2 + np.sqrt((a - c) ** 2 / 4 + b_squared)
    return root


def _inverse(work: Array) -> Array:
    return 1 / np.maximum(work, 1e-30)


def _squares(mixes: Array, products: Array) -> Array:
    """The squared size of each mix of some vectors, from their products with each other."""
    squares: Array = np.einsum("ij,ij->i", product(mixes, products), mixes)
    return squares
