"""Natural frequency, and the stresses in service."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..actions import Action
from ..analysis import stages
from ..codes import p355
from ..codes.en1994 import service
from ..mechanics.statics import group
from ..text import Text
from ..working.units import HZ, KNM, MM, MPA
from ..working.work import OutsideScope, Work
from . import stresses
from .basis import Basis
from .loads import Loading
from .stresses import Sections
from .structure import Structure

Region = tuple[int, int, Sections]
"""The first and last station over which some sections hold."""


class Dynamic(NamedTuple):
    """A beam's deflection under the weight that vibrates: with every load, and the floor alone."""

    loaded: float
    floor_alone: float


def check_frequency(
    w: Work, basis: Basis, structure: Structure, loading: Loading, I: float, softer: float
) -> Dynamic:
    """Check the frequency, and give the deflections that it and the floor's come from.

    ``I`` is the dynamic stiffness of a simple span, and ``softer`` the share that openings add.
    """
    mode, places = (
        np.abs(structure.service.response.deflection[stages.MODE]),
        structure.effects.mesh.places,
    )
    i, title = int(mode.argmax()), Text("Natural frequency")
    if mode[i] < 1e-9:
        raise OutsideScope(
            Text("No load bends the finished beam. Enter its loads, or add the self-weight.")
        )
    w.part(title)
    delta, label = None, Text("Deflection under the permanent load and 10 % of the imposed")
    if basis.layout.simple:
        masses = [
            load._replace(value=service.VIBRATING_SHARE * load.value)
            if load.action is Action.IMPOSED
            else load
            for load in loading.loads
            if stages.MASS[load.action]
        ]
        mass = group("f", masses, basis.layout.length)
        mass.record(w, Text("Uniform load that vibrates"))
        delta = mass.deflection(w, "δ_f", label, places[i], I)
    else:
        w.remark(Text("Neighbouring bays are loaded in opposite directions, as they vibrate."))
    if delta is None:
        delta = w.given("δ_f", float(mode[i]), MM, Text("{title}, by analysis", title=label))
    if softer:
        delta = w(p355.with_openings.named("δ_f,o", delta="δ_f"), softer, delta)
    frequency = w(service.frequency, delta)
    least = basis.beam.options.limits.frequency_hz or service.LEAST_FREQUENCY
    advice = Text("Needs a deeper section; neither camber nor props help with this.")
    w.check(
        "frequency", title, service.FREQUENCY, ("f_min", "f"), least, frequency, HZ, advice=advice
    )
    if not (loading.not_floor and any(load.from_beam for load in basis.beam.loads)):
        return Dynamic(delta, delta)
    stage = structure.service
    added = stages.vibrating(basis.layout, loading.mesh, stage, loading.not_floor, as_mode=True)
    alone = np.abs(stage.response.deflection[stages.MODE] - added.deflection[0]).max()
    return Dynamic(delta, (1 + softer) * float(alone))


def _per_moment(basis: Basis, on: Sections, hogging: bool) -> list[list[float]]:
    """The stress at the steel's top and bottom for a unit moment in each stage."""
    bare, top = basis.stressed(hogging), basis.layout.h_slab
    return [
        [(z - bare.z_a) / bare.I_y, *[(top + z - each.z) / each.I for each in on]]
        for z in (0.0, basis.steel.h)
    ]


def check_stress(
    w: Work,
    basis: Basis,
    structure: Structure,
    sagging: Sequence[Region],
    hogging: Sequence[Region],
) -> None:
    """The greatest steel stress under the characteristic load, before any redistribution."""
    effects = structure.effects
    moment, shrinkage = effects.cases.moment, structure.strength.response.moment[stages.SHRINKAGE]
    found = []
    for regions, variable, sense in zip(
        (sagging, hogging), effects.variable(moment), (1, -1), strict=True
    ):
        for first, last, on in regions:
            columns = np.array((moment[0], moment[1], variable))[:, first : last + 1]
            if sense < 0:
                columns[1] += np.minimum(shrinkage[first : last + 1], 0)
            stress = np.where(
                columns[0] < 0,
                *[
                    np.abs(_per_moment(basis, on, hogs) @ columns).max(axis=0)
                    for hogs in (True, False)
                ],
            )
            if hogging:
                stress *= sense * (columns[1] + columns[2]) >= 0
            n = int(stress.argmax())
            found.append((float(stress[n]), first + n, on, columns[:, n].tolist()))
    _, i, on, (M_a, M_L, M_S) = max(found, key=lambda each: each[0])
    x, title = effects.mesh.places[i], Text("Stress in service")
    w.part(Text("{title}, at {x:.2f} m", title=title, x=x / 1e3))
    w.remark(Text("Sagging moments and tensile stresses are positive."))
    w.given("M_a", M_a, KNM, Text("Characteristic moment on the bare steel, by analysis"))
    w.given(
        "M_L",
        M_L,
        KNM,
        Text("That from permanent load on the finished beam, and over a support from shrinkage"),
    )
    w.given("M_S", M_S, KNM, Text("That from imposed load"))
    pair = max(
        stresses.steel_stresses(w, basis, on, (M_a, M_L, M_S)), key=lambda each: abs(sum(each))
    )
    if on.short.x_c:
        stresses.concrete_stress(w, on, (M_a, M_L, M_S))
    advice = Text(
        "The steel yields in service, so the deflections do not hold. Needs a heavier section, or "
        "full propping."
    )
    w.check(
        "service_stress",
        title,
        service.total_stress.clause,
        ("σ", "f_y"),
        w(service.total_stress, *pair),
        basis.f_y,
        MPA,
        advice=advice,
        at=x,
    )
