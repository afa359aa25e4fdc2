"""Elastic stresses, stage by stage, and the moment at which the first reaches its limit."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

from ..analysis.effects import DesignForces
from ..mechanics import elastic
from ..mechanics.elastic import ElasticSection, SectionSymbols
from ..mechanics.steel import E_A
from ..standards.en1994_1_1_2004 import sections, service
from ..working.formula import Formula
from ..working.text import Notation, Text
from ..working.units import CM4, KNM, MM, MM2, MPA, ONE, Unit
from ..working.work import Work
from .classification import ClassifiedBeam
from .composite_section import EffectiveSlab, slab_bars

StagedMoments = tuple[float, float, float]
"""Moments on the bare steel, long-term on the composite beam, and short-term on it."""

_NOMINAL = 1e6
_ROUNDING = 1.0
"""A moment below this is the solver's noise, as at a prop."""
_STEEL = SectionSymbols("n", "z_a", "I_a")
_EFFECTIVE = [SectionSymbols("n", f"z_a,{each}", f"I_a,{each}") for each in ("sag", "hog")]
"""Of steel with a Class 4 web, by whether it hogs."""


class StagedSections(NamedTuple):
    """The sections that carry long-term and short-term load."""

    long_term: ElasticSection
    short: ElasticSection

    def line(self, formula: Formula[Any], M_L: str = "M_L") -> Formula[...]:
        """A formula, with the symbols of these sections for its operands such as z_L and I_S."""
        return _on_sections(formula, self.long_term.symbols, self.short.symbols, M_L)


@cache
def _on_sections(
    formula: Formula[Any], L: SectionSymbols, S: SectionSymbols, M_L: str
) -> Formula[...]:
    return formula.using(n_L=L.n, z_L=L.z, I_L=L.I, n_S=S.n, z_S=S.z, I_S=S.I, M_L=M_L)


class _Lines(NamedTuple):
    on_steel: Formula[...]
    on_effective: list[Formula[...]]
    single: Formula[...]
    staged: Formula[...]
    shrinkage: Formula[...]
    total: Formula[...]


def _lines(place: str, depth: str, on_steel: Text, composite: Text) -> _Lines:
    first, later = f"σ_a,{place}", f"σ_c,{place}"
    bare = sections.steel_stage_stress.named(first, on_steel, y=depth)
    return _Lines(
        bare,
        [bare.using(z_a=each.z, I_a=each.I) for each in _EFFECTIVE],
        sections.composite_stress.named(later, composite, y=depth),
        sections.staged_stress.named(later, composite, y=depth),
        service.shrinkage_stress.named(
            f"σ_sh,{place}", d=f"d_{place}", z_el="z_el,sh", I_c="I_c,sh"
        ),
        service.total_stress.using(sigma_a=first, sigma_c=later),
    )


_BOTTOM = _lines("bot", "h", Text("Bottom flange, as bare steel"), Text("Bottom flange, composite"))
_TOP = _lines("top", "y", Text("Top flange, as bare steel"), Text("Top flange, composite"))
_HOGGING_BARS, _SAGGING_BARS = (
    _lines("s", depth, Text("Slab bars"), Text("Slab bars")) for depth in ("d_s", "d_sc")
)
_YIELDED = sections.yielded_resistance.using(M_a_Ed="M_a", f_yd="f_d")
_FIBRES = (Notation("i"), *(Notation(f"{each},i (N/mm²)") for each in ("f_d", "σ_a", "σ_c")))


def _restate(w: Work, *values: tuple[str, float, Unit]) -> None:
    """Bring figures from further up the sheet, or of one place among several, to hand."""
    found = {symbol: (value, unit) for symbol, value, unit in values}
    headings = [
        Notation(f"{symbol} ({unit.label})" if unit.label else symbol)
        for symbol, (_, unit) in found.items()
    ]
    w.table(tuple(headings), [tuple([value / unit.scale for value, unit in found.values()])])


def sagging_sections(w: Work, beam: ClassifiedBeam, flange: EffectiveSlab) -> StagedSections:
    """A span's sections for stresses: with any bars, and no concrete in tension."""
    layout, bars, b = beam.layout, beam.slab.compression_bars, flange.width.total
    found = {whole.n: whole for whole in (flange.long_term, flange.short)}
    changed = [whole for whole in found.values() if bars or whole.z < layout.h_c]
    if changed:
        w.part(Text("Section for stresses"))
    A_s, d_s = slab_bars(w, bars, b, "sc") if bars else (0.0, 0.0)
    for whole in changed:
        tail = "σ" if whole is flange.short else "σ,L"
        names = SectionSymbols(whole.symbols.n, f"z_{tail}", f"I_{tail}")
        found[whole.n] = elastic.without_tension(
            w, beam.steel, layout.h_slab, layout.h_c, b, whole.n, A_s, d_s, names
        )
    return StagedSections(found[flange.long_term.n], found[flange.short.n])


def steel_alone(beam: ClassifiedBeam) -> StagedSections:
    """The sections of a beam with no studs."""
    bare = beam.stressed(False)
    names = _STEEL if bare is beam.steel else _EFFECTIVE[False]
    steel = ElasticSection(1.0, beam.layout.h_slab + bare.z_a, bare.I_y, symbols=names)
    return StagedSections(steel, steel)


def _composite_stress(
    w: Work,
    lines: _Lines,
    on: StagedSections,
    stages: StagedMoments,
    top: float,
    depth: float,
    lasting: str,
) -> float:
    """The stress from the stages on the finished section, at a depth below the level ``top``."""
    (_, M_L, M_S), (L, S) = stages, on
    if S.symbols in (_STEEL, *_EFFECTIVE):
        return w(on.line(lines.single, lasting), M_L, M_S, 0.0, depth, S.z - top, S.I)
    if L is S:
        return w(on.line(lines.single, lasting), M_L, M_S, top, depth, S.z, S.I)
    return w(on.line(lines.staged, lasting), M_L, top, depth, L.z, L.I, M_S, S.z, S.I)


def steel_stresses(
    w: Work, beam: ClassifiedBeam, on: StagedSections, stages: StagedMoments, lasting: str = "M_L"
) -> list[tuple[float, float]]:
    """The bare steel's stress and the composite one, at the bottom and the top of the steel."""
    s, layout, hogs = beam.steel, beam.layout, stages[0] < 0
    bare = beam.stressed(hogs)
    if layout.composite and not layout.simple:
        values = [((each.symbols.z, each.z, MM), (each.symbols.I, each.I, CM4)) for each in on]
        _restate(w, *values[0], *values[1])
    on_bare = abs(stages[0]) >= _ROUNDING
    senses = [hogs] if on_bare else []
    for sense in dict.fromkeys(senses if layout.composite else [*senses, False]):
        if section := beam.effective[sense]:
            w.remark(Text("The bare steel's stresses are on its effective section."))
            _, z, I = _EFFECTIVE[sense]
            _restate(w, (z, section.z_a, MM), (I, section.I_y, CM4))
    found = []
    for lines, depth in ((_BOTTOM, s.h), (_TOP, 0.0)):
        on_steel = lines.on_steel if bare is s else lines.on_effective[hogs]
        first = w(on_steel, stages[0], depth, bare.z_a, bare.I_y) if on_bare else 0.0
        found.append(
            (first, _composite_stress(w, lines, on, stages, layout.h_slab, depth, lasting))
        )
    return found


def greatest_stress(w: Work, pairs: Sequence[tuple[float, float]]) -> float:
    """The sum of the stages, at whichever flange of ``steel_stresses`` has the greater."""
    bottom, top = pairs
    return w(_TOP.total, *top) if abs(sum(top)) > abs(sum(bottom)) else w(_BOTTOM.total, *bottom)


def concrete_stress(w: Work, on: StagedSections, stages: StagedMoments) -> float:
    """The stress at the top of the slab."""
    (_, M_L, M_S), (L, S) = stages, on
    if L is S:
        return w(on.line(sections.single_concrete_stress), M_L, M_S, S.z, S.n, S.I)
    return w(on.line(sections.concrete_stress), M_L, L.z, L.n, L.I, M_S, S.z, S.n, S.I)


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


class YieldSymbols(NamedTuple):
    """What the working calls the long-term stage, and the moment at first yield."""

    lasting: str = "M_L"
    moment: str = sections.elastic_resistance.symbol
    title: Text = sections.elastic_resistance.title


_DESIGN = YieldSymbols()


def first_yield(
    w: Work,
    beam: ClassifiedBeam,
    on: StagedSections,
    stages: StagedMoments,
    strengths: tuple[float, float, float],
    shrunk: EffectiveSlab | None = None,
    names: YieldSymbols = _DESIGN,
) -> FirstYield:
    """The elastic resistance of a staged section.

    ``strengths`` are of steel, concrete and bars; ``shrunk`` adds shrinkage where it harms.
    """
    (f_a, f_c, f_s), (lasting, symbol, title) = strengths, names
    M_a, M_L, M_S = stages
    if M_L + M_S < _NOMINAL / 1e3:
        w.remark(
            Text("With no moment on the composite section, 1 kNm stands in to find its reserve.")
        )
        stages = (M_a, 0.0, _NOMINAL)
        _restate(w, ("M_S", _NOMINAL, KNM))
    fibres = [(f_a, *pair) for pair in steel_stresses(w, beam, on, stages, lasting)]
    if shrunk:
        fibres = _with_shrinkage(w, beam, shrunk, fibres)
    worst = max([abs(first) for _, first, _ in fibres])
    if on.short.x_c:
        fibres.append((f_c, 0.0, concrete_stress(w, on, stages)))
    if on.short.A_s:
        bars = _SAGGING_BARS if on.short.x_c else _HOGGING_BARS
        fibres.append(
            (f_s, 0.0, _composite_stress(w, bars, on, stages, 0.0, on.short.z_s, lasting))
        )
    if worst > f_a:
        w.remark(Text("The steel yields before the composite section takes any load."))
        _restate(w, ("f_d", f_a, MPA), ("σ_a", worst, MPA), ("k", 0.0, ONE))
        return FirstYield(w(_YIELDED.named(symbol, title), M_a, f_a, worst), 0.0, stages)
    # Turn each fibre so that its composite stress is positive.
    turned = [(f, a if c > 0 else -a, abs(c)) for f, a, c in fibres if abs(c) > 1e-9]
    w.remark(Text("The limit and the two stresses of each fibre, turned to make σ_c positive:"))
    w.table(_FIBRES, [(n, *fibre) for n, fibre in enumerate(turned, 1)])
    limits, first, later = zip(*turned, strict=True)
    k = w(sections.yield_factor, limits, first, later)
    line = on.line(sections.elastic_resistance, lasting).named(symbol, title)
    return FirstYield(w(line, M_a, k, *stages[1:]), k, stages)


def _with_shrinkage(
    w: Work, beam: ClassifiedBeam, flange: EffectiveSlab, fibres: list[tuple[float, float, float]]
) -> list[tuple[float, float, float]]:
    s, layout, section = beam.steel, beam.layout, flange.shrinkage
    w.remark(Text("For shrinkage, the transformed section has these figures:"))
    A_c = s.A + section.b * layout.h_c / section.n
    _restate(
        w,
        ("κ_sh", flange.kappa, service.PER_KM),
        ("A_c", A_c, MM2),
        ("z_el,sh", section.z, MM),
        ("I_c,sh", section.I, CM4),
        ("d_bot", layout.h_slab + s.h, MM),
        ("d_top", layout.h_slab, MM),
    )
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
