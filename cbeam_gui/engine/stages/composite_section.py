"""The effective width of each span and support, and the stiffness of its sections."""

from typing import NamedTuple

from ..geometry.layout import Segment, support_name
from ..mechanics import elastic
from ..mechanics.elastic import ElasticSection
from ..standards import en1992_1_1_2004 as en1992
from ..standards import sia_262
from ..standards.en1994_1_1_2004 import hogging, sections, service
from ..standards.unconfirmed import Unconfirmed
from ..working.record import Record
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work
from .classification import ClassifiedBeam
from .concrete import Concrete, concrete_properties
from .modular_ratios import (
    ModularRatios,
    modular_ratios,
)

_LEFT = sections.side_width.named("b_e1", Text("Left side"), b_i="b_1")
_RIGHT = sections.side_width.named("b_e2", Text("Right side"), b_i="b_2")
_SIA_LEFT = sia_262.side_width.named("b_e1", Text("Left side"), b_i="b_1")
_SIA_RIGHT = sia_262.side_width.named("b_e2", Text("Right side"), b_i="b_2")
_SIA_WIDTH = sections.effective_width.named(
    "b_eff,262", Text("Effective width by SIA 262"), sia_262.side_width.clause
)
_SHRINKAGE_CURVATURE = Unconfirmed.SHRINKAGE.marking(service.shrinkage_curvature)


class EffectiveWidth(NamedTuple):
    """The effective width on each side of the web."""

    left: float
    right: float

    @property
    def total(self) -> float:
        return self.left + self.right


class EffectiveSlab(NamedTuple):
    """A segment's uncracked sections, and its free shrinkage curvature."""

    width: EffectiveWidth
    short: ElasticSection
    long_term: ElasticSection
    shrinkage: ElasticSection
    dynamic: ElasticSection
    struck: ElasticSection
    kappa: float


class SupportSlab(NamedTuple):
    """The slab over a hogging support; ``N_s`` is the design force in its bars."""

    support: int
    x: float
    width: EffectiveWidth
    cracked: ElasticSection
    uncracked: ElasticSection
    f_ctm: float
    N_s: float


class StudGauge(NamedTuple):
    """The distance across the beam that the studs span in every row: 0 unless all are pairs."""

    b_0: float


class CompositeSections(Record, frozen=True):
    """The concrete, its modular ratios, and the slab of each segment and hogging support."""

    concrete: Concrete
    ratios: ModularRatios
    slabs: tuple[EffectiveSlab, ...]
    supports: tuple[SupportSlab, ...]


def composite_sections(w: Work, beam: ClassifiedBeam, gauge: StudGauge) -> CompositeSections:
    """The effective widths, and the elastic properties of every section."""
    layout, concrete = beam.layout, concrete_properties(w, beam)
    n = modular_ratios(w, beam, concrete)
    b_0 = min(gauge.b_0, 2 * layout.b_left, 2 * layout.b_right)
    supports = tuple([_support(w, beam, b_0, concrete, n, index) for index in layout.hogging])
    slabs = []
    for segment in layout.segments:
        w.part(Text("{segment}: effective width and stiffness", segment=segment.name))
        if segment.cantilever:
            width = supports[-1 if segment.start else 0].width
            w.given("b_eff", width.total, MM, Text("Effective width, as at its support"))
        else:
            width = _span_width(w, beam, b_0, segment)
        slabs.append(_stiffness(w, beam, width, n))
    return CompositeSections(concrete, n, tuple(slabs), supports)


def _span_width(w: Work, beam: ClassifiedBeam, b_0: float, segment: Segment) -> EffectiveWidth:
    ends = (segment.start > 0) + (segment.end < beam.layout.length)
    L_e = w(sections.span_length, sections.SPAN_FACTORS[ends], segment.length)
    return _width(w, beam, b_0, L_e, L_e if beam.annex.other_width_rule else None, ends < 2)


def _width(
    w: Work, beam: ClassifiedBeam, b_0: float, L_e: float, l_0: float | None, end: bool = False
) -> EffectiveWidth:
    """By the Eurocode; with ``l_0`` by SIA 262 too, and then by the one that is chosen."""
    layout = beam.layout
    b_1, b_2 = layout.b_left - b_0 / 2, layout.b_right - b_0 / 2
    sides = w(_LEFT, L_e, b_1), w(_RIGHT, L_e, b_2)
    w(sections.effective_width, b_0, *sides)
    if end:
        w(sections.end_width, b_0, sides[0], L_e, sides[1])
    if l_0 is not None:
        others = w(_SIA_LEFT, b_1, l_0), w(_SIA_RIGHT, b_2, l_0)
        w(_SIA_WIDTH, b_0, *others)
        if beam.options.effective_width == "SIA262":
            sides = others
            w.remark(Text("The width by SIA 262 is used."))
        else:
            w.remark(
                Text("The first width is used; SIA 262's is for comparison."), "SIA 264 4.3.1.2"
            )
    return EffectiveWidth(sides[0] + b_0 / 2, sides[1] + b_0 / 2)


def shrinkage_counts(beam: ClassifiedBeam, segment: Segment) -> bool:
    """Whether it adds to the segment's deflection."""
    layout = beam.layout
    slender = segment.length > service.SHRINKAGE_ABOVE * (layout.h_slab + layout.steel.h)
    return slender or beam.slab.lightweight or beam.options.shrinkage == "always"


def _stiffness(
    w: Work, beam: ClassifiedBeam, width: EffectiveWidth, n: ModularRatios
) -> EffectiveSlab:
    s, layout, b = beam.steel, beam.layout, width.total
    w.given("h_c", layout.h_c, MM, Text("Depth of the concrete flange, above any deck"))
    d_a = w.given(
        "d_a", layout.h_slab + s.z_a, MM, Text("Centroid of the steel, from the top of the slab")
    )
    found: dict[float, ElasticSection] = {}
    for ratio in (n.short, n.long_term, n.shrinkage, n.dynamic, n.struck):
        if ratio not in found:
            w.remark(Text("With n = {n:.2f}:", n=ratio))
            found[ratio] = elastic.uncracked(w, s, layout.h_slab, layout.h_c, b, ratio)
    strain = service.SHRINKAGE[beam.slab.lightweight]
    shrunk = found[n.shrinkage]
    used = shrinkage_counts(beam, layout.segments[0]) or layout.hogging or beam.classes[False] >= 3
    kappa = (w if used else Work())(
        _SHRINKAGE_CURVATURE, strain, s.A, d_a, layout.h_c, n.shrinkage, b, shrunk.I
    )
    return EffectiveSlab(
        width, found[n.short], found[n.long_term], shrunk, found[n.dynamic], found[n.struck], kappa
    )


def _support(
    w: Work, beam: ClassifiedBeam, b_0: float, concrete: Concrete, n: ModularRatios, index: int
) -> SupportSlab:
    layout, bars, s = beam.layout, beam.slab.support_bars, beam.steel
    x, both_rules = layout.supports[index], beam.annex.other_width_rule
    w.part(Text("Support {name}: effective width and stiffness", name=support_name(index)))
    a, b = sorted(layout.beside(x), key=lambda seg: seg.number)
    if a.cantilever:
        L_e = w(sections.span_length, sections.CANTILEVER_FACTOR, a.length)
        l_0 = w(sia_262.cantilever_length, b.length, a.length) if both_rules else None
    else:
        L_e = w(sections.support_length, a.length, b.length)
        l_0 = w(sia_262.support_length, a.length, b.length) if both_rules else None
    width = _width(w, beam, b_0, L_e, l_0)
    A_s = w(hogging.bar_area, 1e-3 * bars.mm2_per_m if bars else 0.0, width.total)
    N_s = w(hogging.bar_force, A_s, concrete.f_sd, beam.N_a)
    cracked = elastic.cracked(w, s, layout.h_slab, A_s, bars.depth_mm if bars else 0.0)
    w.remark(Text("Before cracking, with n = {n:.2f}:", n=n.n_0))
    uncracked = elastic.uncracked(w, s, layout.h_slab, layout.h_c, width.total, n.n_0)
    f_ctm = (
        w(en1992.tensile_strength, concrete.eta_1, concrete.f_ck)
        if concrete.f_ck <= en1992.ORDINARY_UP_TO
        else w(
            en1992.high_tensile_strength,
            concrete.eta_1,
            en1992.HIGH_TENSILE_STRENGTH[int(concrete.f_ck)],
        )
    )
    return SupportSlab(index, x, width, cracked, uncracked, f_ctm, N_s)
