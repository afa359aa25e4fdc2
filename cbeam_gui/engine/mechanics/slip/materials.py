"""Fibres and studs that are elastic, then plastic, and remember how far they have yielded."""

import numpy as np
from numpy.typing import NDArray

from ..steel import E_A
from .inputs import SlipBeam

Array = NDArray[np.float64]

_HARDENING = 1e-6
"""The share of its stiffness that a yielded or cracked fibre keeps, so that strains are unique."""
_FLANGE_LAYERS = 5
_WEB_LAYERS = 28
_SLAB_LAYERS = 20


class Fibres:
    """The steel or the slab in layers, at each of many sections.

    Depths run down from the top of the steel, where ``strain`` is measured. Tension is positive.
    """

    def __init__(
        self,
        areas: Array,
        depths: Array,
        modulus: float,
        strength: float,
        sections: int,
        *,
        cracks: bool,
    ) -> None:
        self._depths = depths
        self._least = -strength / modulus
        self._most = 0.0 if cracks else strength / modulus
        self._cracks = cracks
        self._stiffness = modulus * np.stack([areas, areas * depths, areas * depths**2], axis=1)
        self._unstressed = np.zeros((sections, len(areas)))
        self._yielded = np.zeros_like(self._unstressed)
        self.forces_from_top = strength * np.cumsum(np.append(0.0, areas))
        self.moments_from_top = strength * np.cumsum(np.append(0.0, areas * depths))

    def respond(self, strain: Array, curvature: Array) -> tuple[Array, Array]:
        """Force and moment [2, section], and tangent EA, ES and EI [3, section]."""
        total = self._strains(strain, curvature)
        trial = total - self._yielded
        elastic = np.clip(trial, self._least, self._most)
        forces = (elastic + _HARDENING * (total - elastic)) @ self._stiffness[:, :2]
        tangent = np.where(elastic == trial, 1.0, _HARDENING) @ self._stiffness
        return forces.T, tangent.T

    def commit(self, strain: Array, curvature: Array) -> None:
        """Keep the yielding at these strains. A crack closes again, so it leaves none."""
        trial = self._strains(strain, curvature) - self._yielded
        self._yielded += trial - np.clip(trial, self._least, None if self._cracks else self._most)

    def cast(self, strain: Array, curvature: Array) -> None:
        """Start free of stress at these strains."""
        self._unstressed += self._strains(strain, curvature)

    def _strains(self, strain: Array, curvature: Array) -> Array:
        return strain[:, None] + curvature[:, None] * self._depths - self._unstressed


class StudSprings:
    """The rows of studs."""

    def __init__(self, beam: SlipBeam) -> None:
        self.resistance = np.array([row.resistance for row in beam.rows], dtype=float)
        self._stiffness = np.array([row.stiffness for row in beam.rows], dtype=float)
        self._limit = self.resistance / self._stiffness
        # Measured on a millimetre at least, so that very stiff studs gain no strength from it.
        self._hardening = _HARDENING * self.resistance / np.maximum(self._limit, 1.0)
        self._yielded = np.zeros(len(beam.rows))

    def respond(self, slip: Array) -> tuple[Array, Array]:
        """Force and tangent stiffness of each row."""
        trial = slip - self._yielded
        elastic = np.clip(trial, -self._limit, self._limit)
        force = self._stiffness * elastic + self._hardening * (slip - elastic)
        return force, np.where(elastic == trial, self._stiffness, self._hardening)

    def commit(self, slip: Array) -> None:
        """Keep the yielding at this slip."""
        self._yielded = np.clip(self._yielded, slip - self._limit, slip + self._limit)


def steel_fibres(beam: SlipBeam, sections: int) -> Fibres:
    """The steel section, cut into layers."""
    steel = beam.steel
    foot = steel.h - steel.t_b
    edges = (
        *np.linspace(0, steel.t_t, _FLANGE_LAYERS, endpoint=False),
        *np.linspace(steel.t_t, foot, _WEB_LAYERS, endpoint=False),
        *np.linspace(foot, steel.h, _FLANGE_LAYERS + 1),
    )
    areas, moments = np.diff([steel.above(float(z)) for z in edges], axis=0).T
    return Fibres(areas, moments / areas, E_A, beam.f_yd, sections, cracks=False)


def slab_fibres(beam: SlipBeam, sections: int) -> Fibres:
    """Layers are thinnest at the top, since few studs compress only a shallow depth."""
    edges = beam.h_c * np.linspace(0, 1, _SLAB_LAYERS + 1) ** 1.5 - beam.slab_depth
    areas, depths = beam.b_eff * np.diff(edges), (edges[:-1] + edges[1:]) / 2
    return Fibres(areas, depths, beam.E_cm, beam.f_c, sections, cracks=True)


def plastic_moments(steel: Fibres, slab: Fibres, force: Array) -> Array:
    """The sagging moments that the fibres can reach when the studs can deliver these forces."""
    squash = steel.forces_from_top[-1]
    force = np.minimum(force, min(squash, slab.forces_from_top[-1]))
    in_steel = np.interp((squash - force) / 2, steel.forces_from_top, steel.moments_from_top)
    in_slab = np.interp(force, slab.forces_from_top, slab.moments_from_top)
    moments: Array = steel.moments_from_top[-1] - 2 * in_steel - in_slab
    return moments
