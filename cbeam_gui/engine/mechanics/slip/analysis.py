"""A simple span loaded stage by stage.

Steel and slab share one curvature and are joined at each row of studs. All three are elastic, then
plastic without limit, so the collapse load follows from statics, and the beam nears it as its
deflection grows without bound. Whether the studs can slip that far is for the caller to judge.
"""

import math
from dataclasses import dataclass

import numpy as np

from .inputs import SlipBeam, SlipLoading
from .materials import plastic_moments
from .solver import Solver
from .span import SlipMesh

_SHARES = (
    *(step / 20 for step in range(2, 14, 2)),
    *(step / 40 for step in range(26, 38)),
    *(0.94, 0.955, 0.97, 0.98, 0.99, 0.995),
)
"""The steps of loading, as shares of the collapse load."""
_RELEASE_STEPS = 4
_LAST_DEFLECTION = 1 / 20
"""Of the span: where the curve stops, once it is past the given load."""


@dataclass(frozen=True, slots=True)
class SlipState:
    """The beam under its bare loads and ``factor`` times its composite loads.

    ``moment`` is the greatest total moment. ``deflection`` is the greatest in all, and
    ``composite_deflection`` the greatest since the slab hardened, the props' release included.
    ``slips`` and ``stud_forces`` are by row, and positive towards the left end of a sagging beam,
    where the slab moves to the left on the steel.
    """

    factor: float
    moment: float
    deflection: float
    composite_deflection: float
    slips: tuple[float, ...]
    stud_forces: tuple[float, ...]

    @property
    def greatest_slip(self) -> float:
        return max(map(abs, self.slips), default=0.0)


@dataclass(frozen=True, slots=True)
class Hinge:
    """Where the beam collapses, and the greatest total moment that it then carries anywhere."""

    x: float
    greatest_moment: float


@dataclass(frozen=True, slots=True)
class History:
    """The beam as its composite loads grow from nothing.

    ``collapse_factor`` is on the composite loads. It is infinite if they cause no moment, and 0,
    with an empty curve, if the bare loads alone form a hinge. ``at_load`` is the state under the
    loads as given, or None if the beam collapses first. ``hinge`` is None if the curve is empty
    or the beam never collapses.
    """

    collapse_factor: float
    curve: tuple[SlipState, ...]
    at_load: SlipState | None
    hinge: Hinge | None = None


def state_under(beam: SlipBeam, loading: SlipLoading) -> SlipState | None:
    """The beam under these loads, or None if it collapses first. Raises NotConvergedError."""
    return _follow(beam, loading, beyond=False).at_load


def load_to_collapse(beam: SlipBeam, loading: SlipLoading) -> History:
    """The beam under these loads and on to collapse. Raises NotConvergedError."""
    return _follow(beam, loading, beyond=True)


def _follow(beam: SlipBeam, loading: SlipLoading, *, beyond: bool) -> History:
    mesh = SlipMesh(beam, loading)
    solver = Solver(beam, mesh)
    count = len(mesh.sections)
    # Each cell is sampled at its sections and at both ends, where a point load's peak lies.
    x = np.concatenate([mesh.sections, mesh.nodes[:-1], mesh.nodes[1:]])
    bays = np.concatenate([mesh.bays, mesh.bays[::2], mesh.bays[::2]])
    propped = mesh.moments(loading.bare + mesh.prop_loads(loading.bare, beam.props), x)
    released, added = mesh.moments(loading.bare, x), mesh.moments(loading.composite, x)

    to_left = np.cumsum(np.append(0.0, solver.studs.resistance))
    by_bay = plastic_moments(solver.steel, solver.slab, np.minimum(to_left, to_left[-1] - to_left))
    reserve = by_bay[bays] - released
    if np.abs(propped).max() >= by_bay[0] or reserve.min() <= 0:
        return History(0.0, (), None)
    usage = float((added / reserve).max())
    collapse = 1 / usage if usage > 0 else math.inf

    solver.load(propped[:count])
    solver.cast()
    as_cast = mesh.deflections(solver.curvature)
    if beam.props:
        for moments in np.linspace(propped, released, _RELEASE_STEPS + 1)[1:-1]:
            solver.load(moments[:count])

    factors = {0.0, *(share * collapse for share in _SHARES if usage > 0)}
    if collapse > 1:
        factors.add(1.0)
    curve: list[SlipState] = []
    at_load = None
    for factor in sorted(factors):
        moments = released + factor * added
        solver.load(moments[:count])
        deflections = mesh.deflections(solver.curvature)
        state = SlipState(
            factor,
            float(moments.max()),
            float(deflections.max()),
            float((deflections - as_cast).max()),
            tuple(solver.slip.tolist()),
            tuple(solver.stud_forces.tolist()),
        )
        curve.append(state)
        if factor == 1:
            at_load = state
        far = state.composite_deflection > _LAST_DEFLECTION * beam.span
        if (at_load or collapse <= 1) and (far or not beyond):
            break
    hinge = None
    if usage > 0:
        place = x[np.argmax(added / reserve)]
        hinge = Hinge(float(place), float((released + collapse * added).max()))
    return History(collapse, tuple(curve), at_load, hinge)
