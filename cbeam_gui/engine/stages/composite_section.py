"""The effective width of each span and support, and the stiffness of its sections."""

from typing import NamedTuple

from ..geometry.layout import Segment, support_name
from ..mechanics import elastic
from ..mechanics.elastic import ElasticSection
from ..standards import en1992_1_1_2004 as en1992
from ..standards import sia_262
from ..standards.en1994_1_1_2004 import hogging, sections, service
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work
from .concrete import Concrete
from .modular_ratios import (
    ModularRatios,
)
from .steel import ClassifiedBeam

_LEFT = sections.side_width.named("b_e1", Text("Left side"), b_i="b_1")
_RIGHT = sections.side_width.named("b_e2", Text("Right side"), b_i="b_2")
_SIA_LEFT = sia_262.side_width.named("b_e1", Text("Left side"), b_i="b_1")
_SIA_RIGHT = sia_262.side_width.named("b_e2", Text("Right side"), b_i="b_2")
_SIA_WIDTH = sections.effective_width.named(
    "b_eff,262", Text("Effective width by SIA 262"), sia_262.side_width.clause
)


class EffectiveWidth(NamedTuple):
    """From the web, on each side."""

    left: float
    right: float

    @property
    def total(self) -> float:
        return self.left + self.right


class EffectiveSlab(NamedTuple):
    """A segment's uncracked sections, and its free shrinkage curvature."""

    width: EffectiveWidth
    short: ElasticSection
    lasting: ElasticSection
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


def flanges(
    w: Work, basis: ClassifiedBeam, concrete: Concrete, n: ModularRatios, slender: bool
) -> tuple[list[EffectiveSlab], list[SupportSlab]]:
    """A flange for each segment, and one for each hogging support. ``slender`` is Class 3 steel."""
    layout = basis.layout
    supports = [_support(w, basis, concrete, n, index) for index in layout.hogging]
    found = []
    for segment in layout.segments:
        w.part(Text("{segment}: effective width and stiffness", segment=segment.name))
        if segment.cantilever:
            width = supports[-1 if segment.start else 0].width
            w.given("b_eff", width.total, MM, Text("Effective width, as at its support"))
        else:
            width = _span_width(w, basis, segment)
        found.append(_stiffness(w, basis, width, n, slender))
    return found, supports


def _span_width(w: Work, basis: ClassifiedBeam, segment: Segment) -> EffectiveWidth:
    ends = (segment.start > 0) + (segment.end < basis.layout.length)
    L_e = w(sections.span_length, sections.SPAN_FACTORS[ends], segment.length)
    return _width(w, basis, L_e, L_e if basis.beam.code == "SIA" else None, ends < 2)


def _width(
    w: Work, basis: ClassifiedBeam, L_e: float, l_0: float | None, end: bool = False
) -> EffectiveWidth:
    """By the Eurocode; with ``l_0`` by SIA 262 too, and then by the one that is chosen."""
    layout, beam = basis.layout, basis.beam
    b_0 = beam.studs.gauge if all(zone.per_row == 2 for zone in layout.zones) else 0.0
    b_0 = min(b_0, 2 * layout.b_left, 2 * layout.b_right)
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


def shrinkage_counts(basis: ClassifiedBeam, segment: Segment) -> bool:
    """Whether it adds to the segment's deflection."""
    beam, layout = basis.beam, basis.layout
    slender = segment.length > 20 * (layout.h_slab + layout.steel.h)
    return slender or beam.slab.lightweight or beam.options.shrinkage == "always"


def _stiffness(
    w: Work, basis: ClassifiedBeam, width: EffectiveWidth, n: ModularRatios, slender: bool
) -> EffectiveSlab:
    s, layout, b = basis.steel, basis.layout, width.total
    w.given("h_c", layout.h_c, MM, Text("Depth of the concrete flange, above any deck"))
    d_a = w.given(
        "d_a", layout.h_slab + s.z_a, MM, Text("Centroid of the steel, from the top of the slab")
    )
    found: dict[float, ElasticSection] = {}
    for ratio in n[:5]:
        if ratio not in found:
            w.remark(Text("With n = {n:.2f}:", n=ratio))
            found[ratio] = elastic.uncracked(w, s, layout.h_slab, layout.h_c, b, ratio)
    strain = service.SHRINKAGE[basis.beam.slab.lightweight]
    shrunk = found[n.shrinkage]
    used = shrinkage_counts(basis, layout.segments[0]) or layout.hogging or slender
    kappa = (w if used else Work())(
        service.shrinkage_curvature, strain, s.A, d_a, layout.h_c, n.shrinkage, b, shrunk.I
    )
    return EffectiveSlab(
        width, found[n.short], found[n.lasting], shrunk, found[n.dynamic], found[n.struck], kappa
    )


def _support(
    w: Work, basis: ClassifiedBeam, concrete: Concrete, n: ModularRatios, index: int
) -> SupportSlab:
    layout, bars, s = basis.layout, basis.beam.slab.support_bars, basis.steel
    x, under_sia = layout.supports[index], basis.beam.code == "SIA"
    w.part(Text("Support {name}: effective width and stiffness", name=support_name(index)))
    a, b = sorted(layout.beside(x), key=lambda seg: seg.number)
    if a.cantilever:
        L_e = w(sections.span_length, 2.0, a.length)
        l_0 = w(sia_262.cantilever_length, b.length, a.length) if under_sia else None
    else:
        L_e = w(sections.support_length, a.length, b.length)
        l_0 = w(sia_262.support_length, a.length, b.length) if under_sia else None
    width = _width(w, basis, L_e, l_0)
    A_s = w(hogging.bar_area, 1e-3 * bars.mm2_per_m if bars else 0.0, width.total)
    N_s = w(hogging.bar_force, A_s, concrete.f_sd, basis.N_a)
    cracked = elastic.cracked(w, s, layout.h_slab, A_s, bars.depth_mm if bars else 0.0)
    w.remark(Text("Before cracking, with n = {n:.2f}:", n=n.n_0))
    uncracked = elastic.uncracked(w, s, layout.h_slab, layout.h_c, width.total, n.n_0)
    f_ctm = (
        w(en1992.tensile_strength, concrete.eta_1, concrete.f_ck)
        if concrete.f_ck <= 50
        else w(
            en1992.high_tensile_strength,
            concrete.eta_1,
            en1992.HIGH_TENSILE_STRENGTH[int(concrete.f_ck)],
        )
    )
    return SupportSlab(index, x, width, cracked, uncracked, f_ctm, N_s)
