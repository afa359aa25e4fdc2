"""The cross-section and its stresses at any place along the beam."""

from contextlib import suppress
from itertools import pairwise

from ..analysis.effects import NO_MOMENT, DesignForces
from ..calculation.result import Result
from ..calculation.run import Stages
from ..geometry.layout import BeamGeometry
from ..mechanics import elastic, plastic
from ..mechanics.elastic import ElasticSection
from ..mechanics.plastic import PlasticSection
from ..stages import hogging as hogging_sections
from ..stages import sagging
from ..stages import steel_resistance as bare_steel
from ..stages.bare_steel import BareSteelStage
from ..stages.classification import ClassifiedBeam
from ..stages.composite_section import CompositeSections
from ..stages.construction import ConstructionStage
from ..stages.deflections import Deflections
from ..stages.redistribution import DesignEffects
from ..stages.span_sections import SpanSections
from ..stages.spans import SpanResistance, SpanResistances
from ..stages.stresses import StagedMoments, StagedSections, design_stages
from ..stages.supports import SupportResistances
from ..standards.en1994_1_1_2004 import sections
from ..working.lines import Calculation, CheckResult, Given
from ..working.text import Text
from ..working.work import OutsideScope, Work
from .shapes import Resultant, SectionView, StressBand, StressBlock, StressStage


def governing_span(result: Result) -> SpanResistance | None:
    """The composite span that is most utilised in bending, if it was reached."""
    spans = result.stages.get(SpanResistances)
    return spans.governing if spans else None


def design_place(result: Result) -> float:
    """The design section of the governing span."""
    if governing := governing_span(result):
        return governing.design.state.x
    if bare := result.stages.get(BareSteelStage):
        return bare.sagging.state.x
    return (result.layout.supports[0] + result.layout.supports[1]) / 2


def section_at(result: Result, x: float, hogging: bool | None = None) -> SectionView:
    """The cross-section at a place, with its stresses.

    Where the beam can both sag and hog, ``hogging`` chooses; with None the greater moment does.
    """
    stages, layout = result.stages, result.layout
    x = min(max(x, 0.0), layout.length)
    view = SectionView(x, False, 0.0, 0.0, _per_row(result, x), None, None, None, None, ())
    if not stages.get(Deflections):
        return view
    beam, effects, spans = (
        stages[ClassifiedBeam],
        stages[DesignEffects].effects,
        stages.get(SpanResistances),
    )
    sags, hogs = effects.state(x), effects.state(x, True)
    beyond = not layout.supports[0] <= x <= layout.supports[-1]
    if layout.hogging and (beyond or _hogs(sags, hogs, hogging)):
        view = view._replace(hogging=True, M_Ed=max(0.0, hogs.M_Ed))
        return _bare(beam, view, hogs) if not spans else _hogging(stages, view, hogs)
    view = view._replace(M_Ed=max(0.0, sags.M_Ed))
    within = (
        e for e in (spans.spans if spans else ()) if e.span.segment.start <= x <= e.span.segment.end
    )
    found = next(within, None)
    return _sagging(found, view, sags) if found else _bare(beam, view, sags)


def construction_section_at(result: Result, x: float, hogging: bool | None = None) -> SectionView:
    """The bare steel at a place under wet concrete, for a beam that has that stage."""
    x = min(max(x, 0.0), result.layout.length)
    effects = result.stages[ConstructionStage].effects
    sags, hogs = effects.state(x), effects.state(x, True)
    hogging = _hogs(sags, hogs, hogging)
    state, per_row = hogs if hogging else sags, _per_row(result, x)
    view = SectionView(x, hogging, 0.0, 0.0, per_row, None, max(0.0, state.M_Ed), None, None, ())
    view = view._replace(in_construction=True)
    with suppress(OutsideScope):
        return _bare(result.stages[ClassifiedBeam], view, state)
    return view


def service_section(result: Result, check: CheckResult) -> SectionView:
    """The section of the check of stress in service, under the moments of its working."""
    assert check.at is not None
    lines = result.parts[check.part].lines
    given = {line.symbol: line.value for line in lines if isinstance(line, Given | Calculation)}
    moments = (given["M_a"], given["M_L"], given["M_S"])
    view = section_at(result, check.at, moments[1] + moments[2] < 0)
    slabs, spans = result.stages.get(CompositeSections), result.stages.get(SpanSections)
    layout, beam = result.layout, result.stages[ClassifiedBeam]
    steel, finished = (
        ElasticSection(1.0, layout.h_slab + each.z_a, each.I_y)
        for each in (beam.stressed(moments[0] < 0), beam.stressed(False))
    )
    stages: tuple[StressStage, ...]
    if not (slabs and spans):
        parts = [(steel, moments[0]), (finished, moments[1] + moments[2])]
        stages = (_sum(layout, Text("Bare steel"), parts),)
    elif view.hogging:
        cracked = min(slabs.supports, key=lambda at: abs(at.x - view.x)).cracked
        stages = _stages(layout, StagedSections(cracked, cracked), moments, 1, steel)
    else:
        span = min(spans.spans, key=lambda e: max(e.segment.start - view.x, view.x - e.segment.end))
        stages = _stages(layout, span.sections, moments, 1, steel)
    return view._replace(M_Ed=None, M_Rd=None, block=None, stages=stages, in_service=True)


def _hogs(sags: DesignForces, hogs: DesignForces, wanted: bool | None) -> bool:
    if wanted is not None and (hogs if wanted else sags).M_Ed > NO_MOMENT:
        return wanted
    return hogs.M_Ed > max(sags.M_Ed, NO_MOMENT)


def _per_row(result: Result, x: float) -> int:
    zones = result.layout.zones
    zone = min(zones, key=lambda each: max(each.start - x, x - each.end), default=None)
    return zone.per_row if zone else 0


def _sagging(result: SpanResistance, view: SectionView, state: DesignForces) -> SectionView:
    span = result.span
    section, layout = sagging.sagging_resistance(Work(), span, state), span.beam.layout
    block = None
    if found := section.block:
        case = sagging.CASES[section.eta >= 1, found.place]
        block = _block(
            layout, case, found, span.beam.f_yd, sections.BLOCK_STRESS * span.concrete.f_cd, False
        )
    return view._replace(
        b_left=span.flange.width.left,
        b_right=span.flange.width.right,
        eta=section.eta,
        M_Rd=section.M_Rd,
        block=block,
        stages=_stages(layout, span.sections, design_stages(Work(), state), 1),
    )


def _hogging(stages: Stages, view: SectionView, state: DesignForces) -> SectionView:
    beam, concrete = stages[ClassifiedBeam], stages[CompositeSections].concrete
    at = min(stages[SupportResistances].sections, key=lambda each: abs(each.flange.x - state.x))
    flange = at.flange
    if abs(state.x - flange.x) > 1:
        with suppress(OutsideScope):  # away from the support the stresses are lower
            at = hogging_sections.hogging_resistance(Work(), beam, concrete, flange, state, 0.0)
    block = at.block and _block(
        beam.layout,
        hogging_sections.CASES[at.block.place],
        at.block,
        beam.f_yd,
        concrete.f_sd,
        True,
    )
    return view._replace(
        b_left=flange.width.left,
        b_right=flange.width.right,
        M_Ed=max(0.0, at.M_Ed),
        M_Rd=at.M_Rd,
        block=block,
        stages=_stages(beam.layout, StagedSections(flange.cracked, flange.cracked), at.stages, -1),
    )


def _bare(beam: ClassifiedBeam, view: SectionView, state: DesignForces) -> SectionView:
    layout, w = beam.layout, Work()
    section_class, block = beam.classes[view.hogging], None
    if section_class < 3:
        rho = bare_steel.shear_reduction(w, beam, state.V_Ed)
        found = plastic.plastic(w, bare_steel.SHEARED, beam.steel, beam.f_yd, 0.0, 0.0, rho)
        block = _block(layout, Text("Bare steel"), found, beam.f_yd, 0.0, view.hogging)
    steel = elastic.bare(beam.steel, layout.h_slab)
    stage = _stage(layout, Text("Bare steel"), steel, -state.M_Ed if view.hogging else state.M_Ed)
    return view._replace(
        M_Rd=bare_steel.steel_resistance(w, beam, state.V_Ed, view.hogging),
        block=block,
        stages=(stage,),
    )


def _block(
    layout: BeamGeometry, case: Text, found: PlasticSection, f_yd: float, f_slab: float, hogs: bool
) -> StressBlock:
    s, top, sign = layout.steel, layout.h_slab, -1 if hogs else 1
    bands, forces, slab_axis = [], [], None
    if found.N and hogs:
        bands.append(StressBand("bars", top + found.z_N, top + found.z_N, -f_slab))
        forces.append(Resultant("N_s", -found.N, top + found.z_N))
    elif found.N:
        slab_axis = 2 * (top + found.z_N)
        bands.append(StressBand("concrete", 0.0, slab_axis, f_slab))
        forces.append(Resultant("N_c", found.N, top + found.z_N))
    cuts = {0.0, found.axis, s.h, *(found.hole or ()), *((s.t_t, s.h - s.t_b) if found.rho else ())}
    for a, b in pairwise(sorted(cuts)):
        middle = (a + b) / 2
        if not (found.hole and found.hole[0] < middle < found.hole[1]):
            stress = f_yd * (1 - found.rho if s.t_t < middle < s.h - s.t_b else 1)
            bands.append(
                StressBand(
                    "steel",
                    top + a,
                    top + b,
                    sign * stress if middle < found.axis else -sign * stress,
                )
            )
    if found.N_1:
        forces.append(Resultant("N_a1", sign * found.N_1, top + found.z_1))
    forces.append(Resultant("N_a2" if found.N_1 else "N_pl,a", -sign * found.N_2, top + found.z_2))
    return StressBlock(
        case,
        tuple(bands),
        tuple(forces),
        slab_axis,
        top + found.axis if found.N_1 else None,
        found.moment,
    )


def _stages(
    layout: BeamGeometry,
    on: StagedSections,
    moments: StagedMoments,
    sign: int,
    steel: ElasticSection | None = None,
) -> tuple[StressStage, ...]:
    M_a, M_L, M_S = (sign * each for each in moments)
    parts = [(Text("Bare steel"), steel or elastic.bare(layout.steel, layout.h_slab), M_a)]
    if on.long_term is on.short:
        parts.append((Text("Composite"), on.short, M_L + M_S))
    else:
        parts += [(Text("Long-term"), on.long_term, M_L), (Text("Short-term"), on.short, M_S)]
    parts = [part for part in parts if abs(part[2]) > NO_MOMENT] or parts[-1:]
    stages = [_stage(layout, *part) for part in parts]
    if len(parts) > 1:
        stages.append(_sum(layout, Text("Total"), [part[1:] for part in parts]))
    return tuple(stages)


def _stage(
    layout: BeamGeometry, title: Text, section: ElasticSection, moment: float
) -> StressStage:
    return _sum(layout, title, [(section, moment)])


def _sum(
    layout: BeamGeometry, title: Text, parts: list[tuple[ElasticSection, float]]
) -> StressStage:
    top = layout.h_slab
    steel = [
        (z, sum(M * (on.z - z) / on.I for on, M in parts)) for z in (top, top + layout.steel.h)
    ]
    depths = sorted({z for on, _ in parts if on.x_c for z in (0.0, on.x_c)})
    concrete = [
        (z, sum(M * (on.z - z) / (on.n * on.I) for on, M in parts if on.x_c and z <= on.x_c))
        for z in depths
    ]
    levels = {on.z_s for on, _ in parts if on.A_s}
    bars = [(z, sum(M * (on.z - z) / on.I for on, M in parts if on.A_s)) for z in levels]
    return StressStage(
        title, abs(sum(M for _, M in parts)), tuple(steel), tuple(concrete), tuple(bars)
    )
