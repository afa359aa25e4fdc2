"""A beam's deflection under the weight that vibrates."""

from typing import NamedTuple

import numpy as np

from ..analysis import load_cases
from ..analysis.actions import Action
from ..analysis.statics import load_group
from ..standards import sci_p355 as p355
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import HZ, MM
from ..working.work import OutsideScope, Work
from .global_analysis import GlobalAnalysis
from .loads import Loading
from .steel import ClassifiedBeam


class DynamicDeflections(NamedTuple):
    """A beam's deflection under the weight that vibrates: with every load, and the floor alone."""

    loaded: float
    floor_alone: float


def check_frequency(
    w: Work,
    basis: ClassifiedBeam,
    structure: GlobalAnalysis,
    loading: Loading,
    I: float,
    softer: float,
) -> DynamicDeflections:
    """Check the frequency, and give the deflections that it and the floor's come from.

    ``I`` is the dynamic stiffness of a simple span, and ``softer`` the share that openings add.
    """
    mode, places = (
        np.abs(structure.service.response.deflection[load_cases.MODE]),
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
            if load_cases.MASS[load.action]
        ]
        mass = load_group("f", masses, basis.layout.length)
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
        return DynamicDeflections(delta, delta)
    stage = structure.service
    added = load_cases.vibrating(basis.layout, loading.mesh, stage, loading.not_floor, as_mode=True)
    alone = np.abs(stage.response.deflection[load_cases.MODE] - added.deflection[0]).max()
    return DynamicDeflections(delta, (1 + softer) * float(alone))
