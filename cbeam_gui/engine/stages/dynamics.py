"""A beam's deflection under the weight that vibrates, and its natural frequency."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.actions import AppliedLoad
from ..analysis.load_cases import MASS, LoadCase, vibrating
from ..analysis.statics import SpanDeflection, load_group, span_deflections
from ..standards import sci_p355 as p355
from ..standards.en1994_1_1_2004 import service
from ..working.formula import NUMBER
from ..working.text import Text
from ..working.units import MM
from ..working.work import DraftWorking, OutsideScope, Work
from .classification import ClassifiedBeam
from .composite_section import CompositeSections
from .global_analysis import GlobalAnalysis
from .loads import Loading
from .openings.softening import Softening

_WITH_OPENINGS = p355.with_openings.named("δ_f,o", delta="δ_f")
_SOFTER_FREQUENCY = service.frequency.using(delta_f="δ_f,o")


class DynamicDeflections(NamedTuple):
    """A beam's deflection under the weight that vibrates: with every load, and the floor alone."""

    loaded: float
    floor_alone: float


class NaturalFrequency(NamedTuple):
    """A beam's own frequency, the deflections behind it, and its dynamic second moment."""

    frequency: float
    deflections: DynamicDeflections
    I_b: float
    working: DraftWorking


def vibrating_loads(loads: Sequence[AppliedLoad]) -> list[AppliedLoad]:
    """The share of each load that moves with the floor."""
    shares = MASS.tolist()
    return [
        each if share == 1 else each.scaled(share)
        for each in loads
        if (share := shares[each.action])
    ]


def natural_frequency(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    sections: CompositeSections | None,
    analysis: GlobalAnalysis,
    softening: Softening,
) -> NaturalFrequency:
    """The frequency from the deflection under the permanent load and a share of the imposed."""
    cases, softer, draft = analysis.service, softening.greatest, Work()
    section = sections.slabs[0].dynamic if sections else None
    I, I_symbol = (section.I, section.symbols.I) if section else (beam.steel.I_y, "I_a")
    mode = np.abs(cases.deflection(LoadCase.VIBRATING))
    i = int(mode.argmax())
    if mode[i] < 1e-9:
        raise OutsideScope(
            Text("No load bends the finished beam. Enter its loads, or add the self-weight.")
        )
    delta, label = None, Text("Deflection under the permanent load and 10 % of the imposed")
    if beam.layout.simple:
        mass = load_group("f", vibrating_loads(loading.unreduced), beam.layout.length)
        if mass.has_deflection:
            mass.record(draft, Text("Uniform load that vibrates"), NUMBER)
            term = SpanDeflection("δ_f", label, mass, I, I_symbol)
            (delta,) = span_deflections(draft, [term], loading.mesh.places[i])
    else:
        draft.remark(Text("Neighbouring bays are loaded in opposite directions, as they vibrate."))
    if delta is None:
        delta = draft.given("δ_f", float(mode[i]), MM, Text("{title}, by analysis", title=label))
    if softer:
        delta = draft(_WITH_OPENINGS, softer, delta)
    alone = delta
    if loading.not_floor and any(load.from_beam for load in loading.entered):
        added = vibrating(loading.mesh, cases, loading.not_floor, as_mode=True).deflection[0]
        alone = (1 + softer) * float(np.abs(cases.deflection(LoadCase.VIBRATING) - added).max())
    frequency = draft(_SOFTER_FREQUENCY if softer else service.frequency, delta)
    deflections = DynamicDeflections(delta, alone)
    return NaturalFrequency(frequency, deflections, I / (1 + softer), draft.draft())
