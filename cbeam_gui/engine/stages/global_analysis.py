"""The global analysis of the finished beam."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..analysis.actions import PERMANENT, Action
from ..analysis.effects import ON_FINISHED, ON_STEEL, VARIABLE, CaseEffects, Effects, extremes
from ..analysis.load_cases import (
    LoadCase,
    SolvedCases,
    Stiffness,
    finished_cases,
    prop_forces,
    released,
)
from ..analysis.mesh import Mesh
from ..analysis.statics import load_group
from ..geometry.layout import support_name
from ..mechanics import elastic
from ..mechanics.frame import Array
from ..mechanics.products import product
from ..standards.en1994_1_1_2004 import hogging
from ..standards.unconfirmed import Unconfirmed
from ..working.record import Record
from ..working.text import Text
from ..working.work import Work
from .classification import ClassifiedBeam
from .composite_section import CompositeSections, EffectiveSlab, SupportSlab
from .construction import BareAnalysis
from .loads import Loading

_CLAUSE = "EN 1994-1-1 5.4.2.3"


class GlobalAnalysis(Record, frozen=True):
    """The load cases of every stage, and the design effects before any redistribution.

    ``bare`` is None under full propping. ``service`` always allows for cracking; ``strength`` does
    if the user chose so.
    """

    bare: SolvedCases | None
    service: SolvedCases
    strength: SolvedCases
    effects: Effects


def global_analysis(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    first: BareAnalysis,
    sections: CompositeSections | None,
) -> GlobalAnalysis:
    """Solve the finished beam, and add up the stages. With no sections the steel acts alone."""
    layout, mesh, bare = beam.layout, loading.mesh, first.built
    release = released(layout, first.tables, bare)
    inertia, kappa = np.full((len(Stiffness), len(mesh.h)), beam.steel.I_y), np.zeros(len(mesh.h))
    composite = slice(Stiffness.STEEL)
    for segment, f in zip(layout.segments, sections.slabs if sections else (), strict=False):
        inside = slice(*mesh.ends(segment))
        by_stiffness = (f.short, f.long_term, f.shrinkage, f.dynamic, f.struck)
        inertia[composite, inside] = [(each.I,) for each in by_stiffness]
        kappa[inside] = f.kappa
    service = strength = finished_cases(
        layout, mesh, first.tables, release, inertia, kappa, loading.alpha_A
    )
    if sections and sections.supports:
        w.part(Text("Cracking over the supports"))
        for support, cracked in _cracked(
            w, beam, mesh, strength, sections.slabs, sections.supports
        ):
            inertia[composite, cracked], kappa[cracked] = support.cracked.I, 0.0
        service = finished_cases(layout, mesh, first.tables, release, inertia, kappa)
        if beam.options.global_analysis == "cracked":
            strength = service
        else:
            w.remark(
                Text("The design moments are from the uncracked beam; only deflections use this.")
            )

    on_steel, on_finished = _stages(bare, strength, not layout.fully_propped)

    def staged(first: Array, later: Array) -> Array:
        return product(on_steel, first) + on_finished @ later

    cases = CaseEffects(
        staged(bare.line, strength.line),
        staged(
            bare.point - prop_forces(layout, bare) if layout.props else bare.point, strength.point
        ),
        staged(bare.tilt, strength.tilt),
        staged(bare.response.moment, strength.response.moment),
        staged(bare.response.shear, strength.response.shear),
    )
    groups = None
    if layout.simple:
        permanent = [load for load in loading.loads if load.action in PERMANENT]
        imposed = [load for load in loading.loads if load.action is Action.IMPOSED]
        groups = (
            load_group("G", permanent, layout.length),
            load_group("Q", imposed, layout.length),
        )
    effects = Effects(mesh, cases, loading.ultimate, groups)
    return GlobalAnalysis(None if layout.fully_propped else bare, service, strength, effects)


def _stages(bare: SolvedCases, finished: SolvedCases, unpropped: bool) -> tuple[Array, Array]:
    """The share of each solved case, on the bare steel and later, in each row of the effects."""
    imposed = finished.rows[LoadCase.IMPOSED]
    count = VARIABLE + imposed.stop - imposed.start
    first, later = np.zeros((count, len(bare.line))), np.zeros((count, len(finished.line)))
    first[ON_STEEL, bare.rows[LoadCase.KEPT_WEIGHT]] = unpropped
    later[ON_FINISHED, finished.rows[LoadCase.PERMANENT]] = 1
    for row, case in enumerate(range(imposed.start, imposed.stop), VARIABLE):
        later[row, case] = 1
    return first, later


def _cracked(
    w: Work,
    beam: ClassifiedBeam,
    mesh: Mesh,
    uncracked: SolvedCases,
    flanges: Sequence[EffectiveSlab],
    supports: Sequence[SupportSlab],
) -> list[tuple[SupportSlab, NDArray[np.bool_]]]:
    layout, spans = beam.layout, beam.spans_m
    alike = all(min(pair) >= hogging.ALIKE_SPANS * max(pair) - 1e-9 for pair in pairwise(spans))
    middles, moment = mesh.x[:-1] + mesh.h / 2, uncracked.response.moment
    long_term = uncracked.moment(LoadCase.PERMANENT) + uncracked.moment(LoadCase.SHRINKAGE)
    short = extremes(moment[uncracked.rows[LoadCase.IMPOSED]])[1]
    found = []
    for support in supports:
        left, right = layout.beside(support.x)
        if by_share := bool(alike and left.number and right.number):
            rule = Text("15 % of each span")
            cracked = (middles > support.x - hogging.CRACKED_SHARE * left.length) & (
                middles < support.x + hogging.CRACKED_SHARE * right.length
            )
        else:
            rule = Text("where the tension exceeds 2 f_ctm, and along any cantilever")
            tension = np.zeros(len(mesh.x))
            for M, n in ((long_term, flanges[0].long_term.n), (short, flanges[0].short.n)):
                section = elastic.uncracked(
                    Work(), beam.steel, layout.h_slab, layout.h_c, support.width.total, n
                )
                tension -= M * section.z / (n * section.I)
            cracked = (tension[:-1] + tension[1:]) / 2 > hogging.CRACKING_STRESS * support.f_ctm
            # Each support takes the nearer half of a span; an odd middle interval cannot occur.
            cracked &= (middles > support.x - left.length / 2) & (
                middles < support.x + right.length / 2
            )
            for segment in (left, right):
                if segment.cantilever:
                    cracked[slice(*mesh.ends(segment))] = True
        name = support_name(support.support)
        if cracked.any():
            a, b = mesh.x[:-1][cracked][0] / 1e3, mesh.x[1:][cracked][-1] / 1e3
            text = Text(
                "Support {name}: I_2 from {a:.2f} to {b:.2f} m ({rule}).",
                name=name,
                a=float(a),
                b=float(b),
                rule=rule,
            )
        else:
            text = Text("Support {name}: the tension stays under 2 f_ctm, so I_c holds.", name=name)
        w.remark(text, Unconfirmed.CRACKING.cite(_CLAUSE, not by_share))
        found.append((support, cracked))
    return found
