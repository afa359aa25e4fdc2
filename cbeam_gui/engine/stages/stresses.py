"""Elastic stresses, stage by stage, and the moment at which the first reaches its limit."""

from typing import NamedTuple

from ..analysis.effects import DesignForces
from ..mechanics import elastic
from ..mechanics.elastic import ElasticSection
from ..mechanics.steel import E_A
from ..standards.en1994_1_1_2004 import sections, service
from ..working.formula import Formula
from ..working.text import Text
from ..working.units import KNM
from ..working.work import Work
from .classification import ClassifiedBeam
from .composite_section import EffectiveSlab

StagedMoments = tuple[float, float, float]
"""Moments on the bare steel, long-term on the composite beam, and short-term on it."""

_NOMINAL = 1e6


class StagedSections(NamedTuple):
    """The sections that carry long-term and short-term load."""

    long_term: ElasticSection
    short: ElasticSection


class _Lines(NamedTuple):
    on_steel: Formula[[float, float, float]]
    single: Formula[[float, float, float, float]]
    staged: Formula[[float, float, float, float, float, float, float]]
    shrinkage: Formula[[float, float, float, float, float, float, float]]


def _lines(place: str, on_steel: Text, composite: Text) -> _Lines:
    return _Lines(
        sections.steel_stage_stress.named(f"σ_a,{place}", on_steel),
        sections.composite_stress.named(f"σ_c,{place}", composite),
        sections.staged_stress.named(f"σ_c,{place}", composite),
        service.shrinkage_stress.named(f"σ_sh,{place}"),
    )


_BOTTOM = _lines("bot", Text("Bottom flange, as bare steel"), Text("Bottom flange, composite"))
_TOP = _lines("top", Text("Top flange, as bare steel"), Text("Top flange, composite"))
_BARS = _lines("s", Text("Slab bars"), Text("Slab bars"))


def sagging_sections(w: Work, beam: ClassifiedBeam, flange: EffectiveSlab) -> StagedSections:
    """A span's sections for stresses: with any bars, and no concrete in tension."""
    layout, bars, b = beam.layout, beam.slab.compression_bars, flange.width.total
    A_s, d_s = (1e-3 * bars.mm2_per_m * b, bars.depth_mm) if bars else (0.0, 0.0)
    found: dict[float, ElasticSection] = {}
    for whole in (flange.long_term, flange.short):
        if not A_s and whole.z >= layout.h_c:
            found[whole.n] = whole
        elif whole.n not in found:
            if all(each is flange.long_term for each in found.values()):
                w.part(Text("Section for stresses"))
            w.remark(Text("With n = {n:.2f}:", n=whole.n))
            found[whole.n] = elastic.without_tension(
                w, beam.steel, layout.h_slab, layout.h_c, b, whole.n, A_s, d_s
            )
    return StagedSections(found[flange.long_term.n], found[flange.short.n])


def composite_stress(
    w: Work, lines: _Lines, on: StagedSections, stages: StagedMoments, depth: float
) -> float:
    """The stress at a depth from the stages on the composite section."""
    (_, M_L, M_S), (long_term, short) = stages, on
    if long_term is short:
        return w(lines.single, M_L + M_S, depth, short.z, short.I)
    return w(lines.staged, M_L, depth, long_term.z, long_term.I, M_S, short.z, short.I)


def steel_stresses(
    w: Work, beam: ClassifiedBeam, on: StagedSections, stages: StagedMoments
) -> list[tuple[float, float]]:
    """The bare steel's stress and the composite one, at the bottom and the top of the steel."""
    s, h_slab, bare = beam.steel, beam.layout.h_slab, beam.stressed(stages[0] < 0)
    if stages[0] and bare is not s:
        w.remark(Text("The bare steel's stresses are on its effective section."))
    return [
        (
            w(lines.on_steel, stages[0], depth - bare.z_a, bare.I_y) if stages[0] else 0.0,
            composite_stress(w, lines, on, stages, h_slab + depth),
        )
        for lines, depth in ((_BOTTOM, s.h), (_TOP, 0.0))
    ]


def concrete_stress(w: Work, on: StagedSections, stages: StagedMoments) -> float:
    """The stress at the top of the slab."""
    (_, M_L, M_S), (L, S) = stages, on
    return w(sections.concrete_stress, M_L, L.z, L.n, L.I, M_S, S.z, S.n, S.I)


def design_stages(w: Work, state: DesignForces) -> StagedMoments:
    """A design moment, split into its stages."""
    M_G_a = w.given("M_G,a", state.M_steel, KNM, Text("Part of M_G on the bare steel, by analysis"))
    return (
        w(sections.steel_stage, state.gamma_g, M_G_a),
        w(sections.long_term_stage, state.gamma_g, state.M_G, M_G_a),
        w(sections.short_stage, state.gamma_q, state.M_Q),
    )


class FirstYield(NamedTuple):
    """The moment at which the first fibre reaches its limit.

    ``k`` multiplies the composite ``stages``.
    """

    moment: float
    k: float
    stages: StagedMoments


def first_yield(
    w: Work,
    beam: ClassifiedBeam,
    on: StagedSections,
    stages: StagedMoments,
    strengths: tuple[float, float, float],
    shrunk: EffectiveSlab | None = None,
) -> FirstYield:
    """The elastic resistance of a staged section.

    ``strengths`` are of steel, concrete and bars; ``shrunk`` adds shrinkage where it harms.
    """
    f_a, f_c, f_s = strengths
    M_a, M_L, M_S = stages
    M_c = M_L + M_S
    if M_c < _NOMINAL / 1e3:
        w.remark(
            Text("With no moment on the composite section, 1 kNm stands in to find its reserve.")
        )
        stages, M_c = (M_a, 0.0, _NOMINAL), _NOMINAL
    fibres = [(f_a, *pair) for pair in steel_stresses(w, beam, on, stages)]
    if shrunk:
        fibres = _with_shrinkage(w, beam, shrunk, fibres)
    worst = max([abs(first) for _, first, _ in fibres])
    if on.short.x_c:
        fibres.append((f_c, 0.0, concrete_stress(w, on, stages)))
    if on.short.A_s:
        fibres.append((f_s, 0.0, composite_stress(w, _BARS, on, stages, on.short.z_s)))
    if worst > f_a:
        w.remark(Text("The steel yields before the composite section takes any load."))
        return FirstYield(w(sections.yielded_resistance, abs(M_a), f_a, worst), 0.0, stages)
    # Turn each fibre so that its composite stress is positive.
    turned = [(f, a if c > 0 else -a, abs(c)) for f, a, c in fibres if abs(c) > 1e-9]
    limits, first, later = zip(*turned, strict=True)
    k = w(sections.yield_factor, limits, first, later)
    return FirstYield(w(sections.elastic_resistance, M_a, k, M_c), k, stages)


def _with_shrinkage(
    w: Work, beam: ClassifiedBeam, flange: EffectiveSlab, fibres: list[tuple[float, float, float]]
) -> list[tuple[float, float, float]]:
    s, layout, section = beam.steel, beam.layout, flange.shrinkage
    A_c = s.A + section.b * layout.h_c / section.n
    found = []
    for (f, first, later), lines, depth in zip(fibres, (_BOTTOM, _TOP), (s.h, 0.0), strict=True):
        stress = w(
            lines.shrinkage,
            E_A,
            flange.kappa,
            layout.h_slab + depth,
            section.z,
            section.I,
            A_c,
            layout.h_c,
        )
        found.append((f, first + stress if stress * later > 0 else first, later))
    w.remark(Text("Shrinkage is added to the first stage where it does harm."))
    return found
