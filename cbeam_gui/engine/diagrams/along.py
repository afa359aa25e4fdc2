"""Envelopes and resistances along the beam."""

from functools import lru_cache

import numpy as np

from ..analysis.effects import NO_MOMENT, Effects
from ..calculation.result import Result
from ..calculation.run import Stages
from ..stages import sagging
from ..stages import steel_resistance as bare_steel
from ..stages.classification import ClassifiedBeam
from ..stages.construction import ConstructionStage
from ..stages.deflections import Deflections
from ..stages.redistribution import DesignEffects
from ..stages.spans import SpanResistances
from ..stages.supports import SupportResistances
from ..standards import en1993_1_1_2005 as en1993
from ..working.text import Text
from ..working.work import Work
from .shapes import Diagrams, Envelope


@lru_cache(maxsize=2)  # several drawings of one result each ask
def diagrams(result: Result) -> Diagrams | None:
    """The envelopes, resistances and deflections along a beam that was checked in full."""
    stages = result.stages
    if not (found := stages.get(Deflections)):
        return None
    beam, bent, effects = found.beam, found.curves, stages[DesignEffects].effects
    wet = stages.get(ConstructionStage)
    x, construction = effects.mesh.x, wet.effects if wet else None
    curves = [
        (Text("Imposed"), Envelope(x, *bent.imposed)),
        (Text("Total"), Envelope(x, *bent.total)),
    ]
    if construction:
        curves.insert(0, (Text("Bare steel"), Envelope(x, bent.steel, bent.steel)))
    return Diagrams(
        moment=_moment(beam, effects),
        shear=_shear(effects),
        construction_moment=_moment(beam, construction) if construction else None,
        construction_shear=_shear(construction) if construction else None,
        resistance=_resistance(stages, effects),
        V_Rd=beam.V_Rd,
        deflections=tuple(curves),
        construction_resistance=_on_steel(beam, construction) if construction else None,
    )


def _moment(beam: ClassifiedBeam, effects: Effects) -> Envelope:
    """With each span's true peak, which may lie between two stations."""
    mesh = effects.mesh
    peaks = [effects.peak(segment) for segment in beam.layout.segments if segment.number]
    between = [x for x in peaks if abs(mesh.places[mesh.index(x)] - x) > 0.01]
    if not between:
        return Envelope(mesh.x, effects.high, effects.low)
    before = [mesh.index(x) for x in between]
    return Envelope(
        np.insert(mesh.x, before, between),
        np.insert(effects.high, before, [effects.state(x).M_Ed for x in between]),
        np.insert(effects.low, before, [-effects.state(x, True).M_Ed for x in between]),
    )


def _shear(effects: Effects) -> Envelope:
    return Envelope(effects.mesh.x.repeat(2)[1:-1], effects.shear_high, effects.shear_low)


def _on_steel(beam: ClassifiedBeam, effects: Effects) -> Envelope:
    """The resistance of the steel section, before any buckling."""
    mesh, w = effects.mesh, Work()
    sides = []
    for hogs in (False, True):
        whole = bare_steel.steel_resistance(w, beam, 0.0, hogs)
        sides.append(np.full(len(mesh.x), whole))
        for x in effects.shear_above(en1993.HIGH_SHEAR * beam.V_Rd, 0, len(mesh.h)):
            sides[-1][mesh.index(x)] = bare_steel.steel_resistance(
                w, beam, effects.state(x).V_Ed, hogs
            )
    return Envelope(mesh.x, sides[0], np.where(effects.low < -NO_MOMENT, -sides[1], np.nan))


def _resistance(stages: Stages, effects: Effects) -> Envelope:
    """Sagging as the studs build it up, and each support's value over the length that hogs."""
    beam, supports = stages[ClassifiedBeam], stages.get(SupportResistances)
    if not (spans := stages.get(SpanResistances)):
        return _on_steel(beam, effects)
    mesh, w = effects.mesh, Work()
    high, low = np.full((2, len(mesh.x)), np.nan)
    hogs = effects.low < -NO_MOMENT
    for result in spans.spans:
        first, last = mesh.ends(result.span.segment)
        for i in range(first, last + 1):
            if effects.high[i] > NO_MOMENT or (beam.layout.simple and result.design.block):
                high[i] = sagging.sagging_resistance(
                    w, result.span, effects.state(mesh.places[i])
                ).M_Rd
    over = supports.sections if supports else []
    for i in np.flatnonzero(hogs).tolist() if over else ():
        low[i] = -min(over, key=lambda at: abs(at.flange.x - mesh.places[i])).M_Rd
    peaks = [each.peak for each in spans.spans if each.peak.state.x not in mesh.places]
    before = [mesh.index(each.state.x) for each in peaks]
    if not peaks:
        return Envelope(mesh.x, high, low)
    return Envelope(
        np.insert(mesh.x, before, [each.state.x for each in peaks]),
        np.insert(high, before, [each.M_Rd for each in peaks]),
        np.insert(low, before, low[before]),
    )
