"""Equilibrium of the steel, the slab and the studs under a given moment diagram.

The unknowns are the curvature and the strains of steel and slab at each section, and the slip of
each row. They minimise a convex energy, subject to the slip changing from row to row by the
difference of the strains. The multiplier of that condition is the force in the slab, so a Newton
step condenses to one tridiagonal system in those forces. A line search makes every step descend.
"""

from dataclasses import dataclass

import numpy as np

from ...working.progress import checkpoint
from .inputs import SlipBeam
from .materials import Array, StudSprings, slab_fibres, steel_fibres
from .span import SlipMesh

_TOLERANCE = 1e-7
"""The force left out of balance, as a share of that which yields the steel."""
_ITERATIONS = 200
_SEARCHES = 40


class NotConvergedError(ArithmeticError):
    """No equilibrium was found, although the beam has not collapsed."""


@dataclass(frozen=True, slots=True)
class _Trial:
    """Deformations, with the forces and tangents that they cause.

    ``strains`` and ``forces`` are [curvature, steel, slab] by section.
    """

    strains: Array
    slip: Array
    forces: Array
    steel_tangent: Array
    slab_tangent: Array
    stud_forces: Array
    stud_tangent: Array


class Solver:
    """A beam that is loaded step by step: first its bare steel, then, once cast, all of it."""

    def __init__(self, beam: SlipBeam, mesh: SlipMesh) -> None:
        count = len(mesh.sections)
        self.steel = steel_fibres(beam, count)
        self.slab = slab_fibres(beam, count)
        self.studs = StudSprings(beam)
        self._mesh = mesh
        self._composite = False
        self._allowed = _TOLERANCE * beam.steel.A * beam.f_yd
        self._levers = np.array([[beam.steel.h], [1.0], [1.0]])
        self._now = self._trial(np.zeros((3, count)), np.zeros(len(beam.rows)))

    @property
    def curvature(self) -> Array:
        curvature: Array = self._now.strains[0]
        return curvature

    @property
    def slip(self) -> Array:
        return self._now.slip

    @property
    def stud_forces(self) -> Array:
        return self._now.stud_forces

    def cast(self) -> None:
        """Let the slab harden, free of stress, on the steel as it stands."""
        self.slab.cast(self._now.strains[2], self.curvature)
        self._composite = bool(len(self.slip))
        self._now = self._trial(self._now.strains, self.slip)

    def load(self, moments: Array) -> None:
        """Move to equilibrium with these total moments at the sections."""
        now = self._now
        for _ in range(_ITERATIONS):
            checkpoint()
            strains, slip, slab_force = self._newton_step(now, moments)
            axial = slab_force[self._mesh.bays]
            target, stud_target = np.stack([moments, axial, -axial]), np.diff(slab_force)
            errors = np.append((target - now.forces) / self._levers, stud_target - now.stud_forces)
            if np.abs(errors).max() <= self._allowed:
                self._commit(now)
                return
            now = self._search(now, strains, slip, target, stud_target)
        raise NotConvergedError

    def _commit(self, now: _Trial) -> None:
        curvature, steel, slab = now.strains
        self.steel.commit(steel, curvature)
        if self._composite:
            self.slab.commit(slab, curvature)
            self.studs.commit(now.slip)
        self._now = now

    def _trial(self, strains: Array, slip: Array) -> _Trial:
        curvature, steel, slab = strains
        (N_a, M_a), steel_tangent = self.steel.respond(steel, curvature)
        if self._composite:
            (N_c, M_c), slab_tangent = self.slab.respond(slab, curvature)
        else:
            N_c, M_c, slab_tangent = np.zeros_like(N_a), 0.0, np.array([[1.0], [0.0], [0.0]])
        forces = np.stack([M_a + M_c, N_a, N_c])
        return _Trial(strains, slip, forces, steel_tangent, slab_tangent, *self.studs.respond(slip))

    def _newton_step(self, now: _Trial, moments: Array) -> tuple[Array, Array, Array]:
        """Changes of strains and slip, and the compression in the slab in each bay."""
        (EA_a, ES_a, EI_a), (EA_c, ES_c, EI_c) = now.steel_tangent, now.slab_tangent
        z_a, z_c = ES_a / EA_a, ES_c / EA_c
        EI, lever = EI_a - ES_a * z_a + EI_c - ES_c * z_c, z_a - z_c
        M, N_a, N_c = now.forces
        unbalanced = moments - M + N_a * z_a + N_c * z_c

        slab_force = np.zeros(len(now.slip) + 1)
        slip = np.zeros(len(now.slip))
        if self._composite:
            mismatch = self._by_bay(N_c / EA_c - N_a / EA_a - lever * unbalanced / EI)
            flexibility = self._by_bay(1 / EA_a + 1 / EA_c + lever**2 / EI)
            give = 1 / now.stud_tangent
            slab_force[1:-1] = _tridiagonal(
                flexibility + give[:-1] + give[1:],
                -give[1:],
                -mismatch - np.diff(give * now.stud_forces),
            )
            slip = give * (np.diff(slab_force) - now.stud_forces)

        axial = slab_force[self._mesh.bays]
        curvature = (unbalanced - axial * lever) / EI
        steel = (axial - N_a) / EA_a - z_a * curvature
        slab = (-axial - N_c) / EA_c - z_c * curvature
        return np.stack([curvature, steel, slab]), slip, slab_force

    def _by_bay(self, values: Array) -> Array:
        """Integrals from each row to the next."""
        mesh = self._mesh
        sums = np.bincount(mesh.bays, values * mesh.lengths, len(self.slip) + 1)
        return np.asarray(sums[1:-1], dtype=float)

    def _search(
        self, now: _Trial, strains: Array, slip: Array, target: Array, stud_target: Array
    ) -> _Trial:
        """Go along a step to near the least energy, whose slope rises all the way."""
        weighted = strains * self._mesh.lengths

        def slope(trial: _Trial) -> float:
            sections = np.vdot(trial.forces - target, weighted)
            return float(sections + (trial.stud_forces - stud_target) @ slip)

        start = slope(now)
        low, low_slope, high, high_slope, share = 0.0, start, 1.0, 0.0, 1.0
        for _ in range(_SEARCHES):
            trial = self._trial(now.strains + share * strains, now.slip + share * slip)
            value = slope(trial)
            if abs(value) <= -0.1 * start or (share == 1 and value < 0):
                break
            if value < 0:
                low, low_slope, high_slope = share, value, high_slope / 2
            else:
                high, high_slope, low_slope = share, value, low_slope / 2
            share = low + (high - low) * low_slope / (low_slope - high_slope)
        return trial


def _tridiagonal(diagonal: Array, right_of: Array, loads: Array) -> list[float]:
    """Solve a symmetric positive system, given each row's diagonal term and the one right of it."""
    eliminated = []
    coupling = ratio = value = 0.0
    for pivot, right, load in zip(
        diagonal.tolist(), right_of.tolist(), loads.tolist(), strict=True
    ):
        pivot -= coupling * ratio
        ratio, value, coupling = right / pivot, (load - coupling * value) / pivot, right
        eliminated.append((ratio, value))
    solution = [0.0]
    for ratio, value in reversed(eliminated):
        solution.append(value - ratio * solution[-1])
    return solution[:0:-1]
