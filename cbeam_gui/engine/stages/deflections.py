"""The deflections along a beam, stage by stage, with slip, creep and shrinkage."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.actions import AppliedLoad
from ..analysis.effects import extremes
from ..analysis.load_cases import LoadCase
from ..geometry.layout import Segment
from ..mechanics.frame import Array
from ..standards.en1994_1_1_2004 import service
from ..working.record import Record
from ..working.work import Work
from .classification import ClassifiedBeam
from .composite_section import CompositeSections, EffectiveSlab, shrinkage_counts
from .global_analysis import GlobalAnalysis
from .loads import Loading
from .minimum_degree import MinimumDegrees
from .openings.softening import OpeningShares, Softening
from .spans import SpanResistances
from .support_yield import ServiceAnalysis


class Camber(NamedTuple):
    """The upward camber at the middle of each span."""

    height: float


class SlipDegrees(NamedTuple):
    """The degree of connection of each segment whose deflection slip adds to, or else None."""

    etas: tuple[float | None, ...]


def slip_degrees(
    w: Work, beam: ClassifiedBeam, spans: SpanResistances | None, minima: MinimumDegrees | None
) -> SlipDegrees:
    """Find where slip counts. A cantilever follows its back span."""
    segments, deck = beam.layout.segments, beam.slab.deck
    if not (spans and minima):
        return SlipDegrees((None,) * len(segments))
    deep_ribs = (
        deck is not None
        and "transverse" in beam.ribs.ways
        and deck.height_mm > service.SLIP_ABOVE_RIBS
    )
    etas = []
    for segment in segments:
        result = spans.spans[segment.number - 1 if segment.number else -1 if segment.start else 0]
        eta, degree = result.design.eta, minima.by_span.get(result.span.segment)
        slips = eta < service.SLIP_BELOW_DEGREE or deep_ribs or (degree and degree.p405)
        etas.append(eta if slips and eta < 1 else None)
    return SlipDegrees(tuple(etas))


class Bay(NamedTuple):
    """A span or a cantilever, as it deflects.

    ``flange`` is None for bare steel, and ``eta`` is the degree of connection where slip counts.
    """

    segment: Segment
    flange: EffectiveSlab | None
    eta: float | None
    shrinks: bool
    softer: OpeningShares


class DeflectionCurves(NamedTuple):
    """The deflections at each station, with slip and openings.

    ``imposed`` and ``total`` are pairs: the greatest and the least. ``short`` and ``crept`` are the
    imposed cases of the solid beam, as they first act and after creep.
    """

    steel: Array
    imposed: tuple[Array, Array]
    total: tuple[Array, Array]
    after_hardening: Array
    permanent: Array
    short: Array
    crept: Array


class Deflections(Record, frozen=True):
    """A beam's deflections, with all that their working needs.

    ``share`` of the imposed load creeps. The permanent curve limits the camber, and so leaves out
    any yield over a support.
    """

    curves: DeflectionCurves
    beam: ClassifiedBeam
    loads: tuple[AppliedLoad, ...]
    analysis: GlobalAnalysis
    bays: tuple[Bay, ...]
    share: float


def deflections(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    sections: CompositeSections | None,
    softer: Softening,
    elastic: GlobalAnalysis,
    yielded: ServiceAnalysis,
    slip: SlipDegrees,
) -> Deflections:
    """Add up the stages' deflections."""
    segments = beam.layout.segments
    slabs = sections.slabs if sections else (None,) * len(segments)
    bays = tuple(
        Bay(segment, slab, eta, slab is not None and shrinkage_counts(beam, segment), k_o)
        for segment, slab, eta, k_o in zip(segments, slabs, slip.etas, softer.shares, strict=True)
    )
    share = sections.ratios.share if sections else 0.0
    curves = _curves(beam, yielded.analysis, bays, share)
    if yielded.analysis is not elastic:
        curves = curves._replace(permanent=_curves(beam, elastic, bays, share).permanent)
    return Deflections(curves, beam, loading.loads, yielded.analysis, bays, share)


def _curves(
    beam: ClassifiedBeam,
    analysis: GlobalAnalysis,
    bays: Sequence[Bay],
    share: float,
) -> DeflectionCurves:
    cases, bare, mesh = analysis.service, analysis.bare, analysis.effects.mesh
    bent, rows, c = cases.response.deflection, cases.rows, service.SLIP_FACTOR[beam.propped]
    slip, shrinks = np.zeros(len(mesh.x)), np.zeros(len(mesh.x))
    for bay in bays:
        first, last = mesh.ends(bay.segment)
        slip[first : last + 1] = 0 if bay.eta is None else service.slip_share.function(c, bay.eta)
        shrinks[first : last + 1] = bay.shrinks
    steel = bare.deflection(LoadCase.KEPT_WEIGHT) if bare else np.zeros(len(mesh.x))
    rest, struck = cases.deflection(LoadCase.PERMANENT), cases.deflection(LoadCase.STRUCK)
    short, long_term = bent[rows[LoadCase.IMPOSED]], bent[rows[LoadCase.IMPOSED_LONG_TERM]]
    if any(bay.eta is not None for bay in bays):
        on_steel = bent[rows[LoadCase.IMPOSED_ON_STEEL]]
        rest = rest + slip * (cases.deflection(LoadCase.PERMANENT_ON_STEEL) - rest)
        short = short + slip * (on_steel - short)
        if beam.propped:
            struck = struck + slip * (cases.deflection(LoadCase.STRUCK_ON_STEEL) - struck)
        if share:
            long_term = long_term + slip * (on_steel - long_term)
    if any(bay.shrinks for bay in bays):
        rest = rest + shrinks * np.maximum(cases.deflection(LoadCase.SHRINKAGE), 0)
    imposed = extremes(short)
    crept = short + share * (long_term - short) if share else short
    high, low = extremes(crept) if share else imposed
    if any(any(bay.softer) for bay in bays):
        early, later = np.ones((2, len(mesh.x)))
        for bay in bays:
            first, last = mesh.ends(bay.segment)
            early[first : last + 1], later[first : last + 1] = (1 + k for k in bay.softer)
        steel, imposed = early * steel, (later * imposed[0], later * imposed[1])
        rest, struck, high, low = (later * each for each in (rest, struck, high, low))
    permanent = steel + rest
    total = (permanent + high, permanent + low)
    return DeflectionCurves(steel, imposed, total, rest + high - struck, permanent, short, crept)
