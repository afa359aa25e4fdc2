"""The global analysis of the finished beam."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..analysis import load_cases
from ..analysis.actions import PERMANENT, Action
from ..analysis.effects import CaseEffects, Combination, Effects, extremes
from ..analysis.load_cases import FinalStage, SteelStage
from ..analysis.mesh import Mesh
from ..analysis.statics import load_group
from ..geometry.layout import support_name
from ..mechanics import elastic
from ..mechanics.frame import Array
from ..working.text import Text
from ..working.work import Work
from .composite_section import EffectiveSlab, SupportSlab
from .loads import Loading
from .steel import ClassifiedBeam

_CLAUSE = "EN 1994-1-1 5.4.2.3"


class GlobalAnalysis(NamedTuple):
    """``service`` always allows for cracking; ``strength`` does if the user chose so.

    ``cast`` is None under full propping. ``effects`` is before any redistribution.
    """

    cast: SteelStage | None
    release: tuple[Array, Array]
    service: FinalStage
    strength: FinalStage
    effects: Effects


def global_analysis(
    w: Work,
    basis: ClassifiedBeam,
    loading: Loading,
    tables: tuple[Array, Array],
    cast: SteelStage,
    flanges: Sequence[EffectiveSlab],
    supports: Sequence[SupportSlab],
    combinations: Sequence[Combination],
) -> GlobalAnalysis:
    """With no flanges the steel acts alone."""
    layout, mesh = basis.layout, loading.mesh
    release = load_cases.released(layout, tables, cast)
    inertia, kappa = np.full((6, len(mesh.h)), basis.steel.I_y), np.zeros(len(mesh.h))
    for segment, f in zip(layout.segments, flanges, strict=False):
        inside = slice(*mesh.ends(segment))
        sections = (f.short, f.lasting, f.shrinkage, f.dynamic, f.struck)
        inertia[:5, inside] = [(each.I,) for each in sections]
        kappa[inside] = f.kappa
    service = strength = load_cases.final_stage(layout, mesh, tables, release, inertia, kappa)
    if supports:
        w.part(Text("Cracking over the supports"))
        for support, cracked in _cracked(w, basis, mesh, strength, flanges, supports):
            inertia[:5, cracked], kappa[cracked] = support.cracked.I, 0.0
        service = load_cases.final_stage(layout, mesh, tables, release, inertia, kappa)
        if basis.beam.options.global_analysis == "cracked":
            strength = service
        else:
            w.remark(
                Text("The design moments are from the uncracked beam; only deflections use this.")
            )

    def rows(on_steel: Array, final: Array) -> Array:
        found = np.empty((2 + len(layout.segments), final.shape[1]))
        found[0] = 0.0 if layout.fully_propped else on_steel[cast.own].sum(axis=0)
        found[1], found[2:] = final[0] + final[1] + final[2], final[strength.imposed]
        return found

    cases = CaseEffects(
        rows(cast.line, strength.line),
        rows(cast.point - load_cases.prop_forces(layout, cast), strength.point),
        rows(cast.response.moment, strength.response.moment),
        rows(cast.response.shear, strength.response.shear),
    )
    groups = None
    if layout.simple:
        groups = (
            load_group(
                "G", [load for load in loading.loads if load.action in PERMANENT], layout.length
            ),
            load_group(
                "Q",
                [load for load in loading.loads if load.action is Action.IMPOSED],
                layout.length,
            ),
        )
    effects = Effects(mesh, cases, combinations, groups)
    return GlobalAnalysis(
        None if layout.fully_propped else cast, release, service, strength, effects
    )


def _cracked(
    w: Work,
    basis: ClassifiedBeam,
    mesh: Mesh,
    uncracked: FinalStage,
    flanges: Sequence[EffectiveSlab],
    supports: Sequence[SupportSlab],
) -> list[tuple[SupportSlab, NDArray[np.bool_]]]:
    layout, spans = basis.layout, basis.beam.spans_m
    alike = all(min(pair) >= 0.6 * max(pair) - 1e-9 for pair in pairwise(spans))
    middles, moment = mesh.x[:-1] + mesh.h / 2, uncracked.response.moment
    lasting = moment[:3].sum(axis=0) + moment[load_cases.SHRINKAGE]
    short = extremes(moment[uncracked.imposed])[1]
    found = []
    for support in supports:
        left, right = layout.beside(support.x)
        if alike and left.number and right.number:
            rule = Text("15 % of each span")
            cracked = (middles > support.x - 0.15 * left.length) & (
                middles < support.x + 0.15 * right.length
            )
        else:
            rule = Text("where the tension exceeds 2 f_ctm, and along any cantilever")
            tension = np.zeros(len(mesh.x))
            for M, n in ((lasting, flanges[0].lasting.n), (short, flanges[0].short.n)):
                section = elastic.uncracked(
                    Work(), basis.steel, layout.h_slab, layout.h_c, support.width.total, n
                )
                tension -= M * section.z / (n * section.I)
            cracked = (tension[:-1] + tension[1:]) / 2 > 2 * support.f_ctm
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
        w.remark(text, _CLAUSE)
        found.append((support, cracked))
    return found
