"""The effective width of each span and support, and the stiffness of its sections."""

from typing import NamedTuple

from ..geometry.layout import Segment, support_name
from ..inputs.slab import Bars
from ..mechanics import elastic
from ..mechanics.elastic import ElasticSection, SectionSymbols
from ..standards import en1992_1_1_2004 as en1992
from ..standards import sia_262
from ..standards.en1994_1_1_2004 import hogging, sections, service
from ..standards.unconfirmed import Unconfirmed
from ..working.formula import NUMBER, Formula
from ..working.record import Record
from ..working.text import Text
from ..working.units import MM, MM2_M, MPA, M
from ..working.work import Work
from .classification import ClassifiedBeam
from .concrete import Concrete, concrete_properties
from .modular_ratios import (
    ModularRatios,
    modular_ratios,
)


class _WidthLines(NamedTuple):
    """One rule's lines: a side's for the left and the right, or one for both; and their sum."""

    sides: tuple[Formula[...], ...]
    whole: Formula[...]
    at_end: Formula[...]


def _width_lines(side: Formula[...], whole: Formula[...], tail: str, alike: bool) -> _WidthLines:
    titles = (
        {"i": Text("Each side")} if alike else {"1": Text("Left side"), "2": Text("Right side")}
    )
    sides = tuple(side.named(f"b_e{n}{tail}", title, b_i=f"b_{n}") for n, title in titles.items())
    names = {"b_0": "b_st", "b_e1": sides[0].symbol, "b_e2": sides[-1].symbol}
    return _WidthLines(sides, whole.using(**names), sections.end_width.using(**names))


_SIA_WIDTH = sections.effective_width.named(
    "b_eff,262", Text("Effective width by SIA 262"), sia_262.side_width.clause
)
_RULES = {
    alike: (
        _width_lines(sections.side_width, sections.effective_width, "", alike),
        _width_lines(sia_262.side_width, _SIA_WIDTH, ",262", alike),
    )
    for alike in (False, True)
}
_SPAN = sections.span_length.using(k=NUMBER)
_CANTILEVER = _SPAN.using(L="L_c")
_SIA_CANTILEVER = sia_262.cantilever_length.using(L_2="L", L_3="L_c")
_ORDINARY_TENSION = en1992.tensile_strength.using(eta_1=NUMBER)
_ORDINARY_HIGH_TENSION = en1992.high_tensile_strength.using(eta_1=NUMBER)

_STAGED, _SINGLE = SectionSymbols("n_0"), SectionSymbols("n")
_LONG_TERM, _SHRINKING, _DYNAMIC, _FIRST = (
    SectionSymbols(f"n_{each}", f"z_el,{each}", f"I_c,{each}") for each in ("L", "sh", "dyn", "0")
)
_CURVATURES = {
    names: Unconfirmed.SHRINKAGE.marking(service.shrinkage_curvature).using(
        n_sh=names.n, I_c=names.I
    )
    for names in (_STAGED, _SINGLE, _LONG_TERM, _SHRINKING)
}
_ON_EACH_SIDE = Text("Slab on each side, beyond any stud")
_TO_THE_LEFT = Text("Slab to the left, beyond any stud")
_TO_THE_RIGHT = Text("Slab to the right, beyond any stud")
_STRAIN = Text("Free shrinkage strain")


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
    w.part(Text("Effective width and stiffness") if layout.simple else Text("Concrete flange"))
    if layout.b_left == layout.b_right:
        w.given("b_i", layout.b_left - b_0 / 2, MM, _ON_EACH_SIDE)
    else:
        w.given("b_1", layout.b_left - b_0 / 2, MM, _TO_THE_LEFT)
        w.given("b_2", layout.b_right - b_0 / 2, MM, _TO_THE_RIGHT)
    ribs = (deck.height_mm, deck.stiffener_mm) if (deck := beam.slab.deck) else (0.0, 0.0)
    w(elastic.flange_depth, layout.h_slab, *ribs)
    if b_0:
        w.given("b_st", b_0, MM, Text("Between the outer studs"), sections.WIDTH)
    w(elastic.steel_depth, layout.h_slab, beam.steel.z_a)
    supports = tuple([_support(w, beam, b_0, concrete, n, index) for index in layout.hogging])
    slabs = []
    for segment in layout.segments:
        if not layout.simple:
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
    if ends:
        L_e = w(_SPAN, sections.SPAN_FACTORS[ends], segment.length)
    else:
        L_e = w(sections.simple_length, segment.length)
    l_0 = w(sia_262.span_length, L_e) if beam.annex.other_width_rule else None
    return _width(w, beam, b_0, L_e, l_0, ends < 2)


def _width(
    w: Work, beam: ClassifiedBeam, b_0: float, L_e: float, l_0: float | None, end: bool = False
) -> EffectiveWidth:
    """By the Eurocode; with ``l_0`` by SIA 262 too, and then by the one that is chosen."""
    layout = beam.layout
    slab = dict.fromkeys((layout.b_left, layout.b_right))
    eurocode, sia = _RULES[len(slab) == 1]
    sides = [w(line, L_e, b - b_0 / 2) for line, b in zip(eurocode.sides, slab, strict=True)]
    w(eurocode.whole, b_0, sides[0], sides[-1])
    if end:
        w(eurocode.at_end, b_0, sides[0], L_e, sides[-1])
    if l_0 is not None:
        others = [w(line, b - b_0 / 2, l_0) for line, b in zip(sia.sides, slab, strict=True)]
        width = w(sia.whole, b_0, others[0], others[-1])
        if beam.options.effective_width == "SIA262":
            sides = others
            w.given("b_eff", width, MM, Text("The width by SIA 262 is used."))
        else:
            w.remark(
                Text("The first width is used; SIA 262's is for comparison."), "SIA 264 4.3.1.2"
            )
    return EffectiveWidth(sides[0] + b_0 / 2, sides[-1] + b_0 / 2)


def shrinkage_counts(beam: ClassifiedBeam, segment: Segment) -> bool:
    """Whether it adds to the segment's deflection."""
    layout = beam.layout
    slender = segment.length > service.SHRINKAGE_ABOVE * (layout.h_slab + layout.steel.h)
    return slender or beam.slab.lightweight or beam.options.shrinkage == "always"


def _stiffness(
    w: Work, beam: ClassifiedBeam, width: EffectiveWidth, n: ModularRatios
) -> EffectiveSlab:
    s, layout, b = beam.steel, beam.layout, width.total
    shrinks = (
        shrinkage_counts(beam, layout.segments[0]) or layout.hogging or beam.classes[False] >= 3
    )
    scratch = Work()
    found: dict[float, ElasticSection] = {}
    for ratio, names in (
        (n.short, _SINGLE if n.single else _STAGED),
        (n.long_term, _LONG_TERM),
        (n.shrinkage, _SHRINKING),
        (n.dynamic, _DYNAMIC),
        (n.struck, _FIRST),
    ):
        if ratio not in found:
            on = w if shrinks or names is not _SHRINKING else scratch
            found[ratio] = elastic.uncracked(on, s, layout.h_slab, layout.h_c, b, ratio, names)
    shrunk, on = found[n.shrinkage], w if shrinks else scratch
    strain = on.given(
        "ε_cs",
        service.SHRINKAGE[beam.slab.lightweight],
        service.PER_MILLE,
        _STRAIN,
        Unconfirmed.SHRINKAGE.cite(),
    )
    d_a = layout.h_slab + s.z_a
    kappa = on(_CURVATURES[shrunk.symbols], strain, s.A, d_a, layout.h_c, n.shrinkage, b, shrunk.I)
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
        w.given("L_c", a.length, M, Text("Length of the cantilever"))
        L_e = w(_CANTILEVER, sections.CANTILEVER_FACTOR, a.length)
        l_0 = w(_SIA_CANTILEVER, b.length, a.length) if both_rules else None
    else:
        w.given("L_1", a.length, M, Text("Span to the left"))
        w.given("L_2", b.length, M, Text("Span to the right"))
        L_e = w(sections.support_length, a.length, b.length)
        l_0 = w(sia_262.support_length, a.length, b.length) if both_rules else None
    width = _width(w, beam, b_0, L_e, l_0)
    A_s, d_s = slab_bars(w, bars, width.total)
    N_s = w(hogging.bar_force, A_s, concrete.f_sd, beam.N_a)
    cracked = elastic.cracked(w, s, layout.h_slab, A_s, d_s)
    w.remark(Text("Before cracking, with n = {n:.2f}:", n=n.n_0))
    uncracked = elastic.uncracked(w, s, layout.h_slab, layout.h_c, width.total, n.n_0, _FIRST)
    light, eta_1 = beam.slab.lightweight, concrete.eta_1
    if concrete.f_ck <= en1992.ORDINARY_UP_TO:
        f_ctm = w(en1992.tensile_strength if light else _ORDINARY_TENSION, eta_1, concrete.f_ck)
    else:
        line = en1992.high_tensile_strength if light else _ORDINARY_HIGH_TENSION
        tabled = en1992.HIGH_TENSILE_STRENGTH[int(concrete.f_ck)]
        title = Text("Tensile strength of normal concrete")
        f_ctm = w(line, eta_1, w.given("f_ctm,0", tabled, MPA, title, line.clause))
    return SupportSlab(index, x, width, cracked, uncracked, f_ctm, N_s)


def slab_bars(w: Work, bars: Bars | None, b_eff: float, tag: str = "s") -> tuple[float, float]:
    """The area of some bars along the beam within the effective width, and their depth."""
    a_s = 1e-3 * bars.mm2_per_m if bars else 0.0
    w.given(f"a_{tag}", a_s, MM2_M, Text("Bars along the beam"))
    d_s = w.given(f"d_{tag}", bars.depth_mm, MM, Text("Their depth in the slab")) if bars else 0.0
    return w(hogging.bar_area.named(f"A_{tag}", a_s=f"a_{tag}"), a_s, b_eff), d_s
