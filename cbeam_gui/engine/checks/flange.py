"""The concrete flange of each region: its width, its modular ratios and its stiffness."""

from typing import NamedTuple

from ..codes import en1990, en1992, sia
from ..codes.en1994 import hogging, sections, service
from ..layout import Segment, support_name
from ..mechanics import elastic
from ..mechanics.elastic import Elastic
from ..mechanics.steel import E_A
from ..text import Text
from ..working.units import MM, MPA, ONE
from ..working.work import Work
from .basis import Basis, Concrete
from .loads import mean_depth

_LEFT = sections.side_width.named("b_e1", Text("Left side"), b_i="b_1")
_RIGHT = sections.side_width.named("b_e2", Text("Right side"), b_i="b_2")
_SIA_LEFT = sia.side_width.named("b_e1", Text("Left side"), b_i="b_1")
_SIA_RIGHT = sia.side_width.named("b_e2", Text("Right side"), b_i="b_2")
_SIA_WIDTH = sections.effective_width.named(
    "b_eff,262", Text("Effective width by SIA 262"), sia.side_width.clause
)
_FIRST_DAY = Text("Creep coefficient for shrinkage, which acts from the first day")
_SHRINKAGE_CREEP = en1992.creep_coefficient.named("φ_s", _FIRST_DAY, "EN 1994-1-1 5.4.2.2(4)")
_LIGHT_SHRINKAGE_CREEP = en1992.lightweight_creep.named("φ_s", phi_0="φ_s,0")
_DYNAMIC = sections.short_ratio.named(
    "n_dyn", Text("Modular ratio for vibration"), "", E_cm="E_c,dyn"
)


class Ratios(NamedTuple):
    """``share`` of the imposed load creeps. ``n_0`` is short-term whatever the user overrides.

    ``struck`` is for the first deflection when props are struck.
    """

    short: float
    lasting: float
    shrinkage: float
    dynamic: float
    struck: float
    n_0: float
    share: float


class Width(NamedTuple):
    """From the web, on each side."""

    left: float
    right: float

    @property
    def total(self) -> float:
        return self.left + self.right


class Flange(NamedTuple):
    """A segment's uncracked sections, and its free shrinkage curvature."""

    width: Width
    short: Elastic
    lasting: Elastic
    shrinkage: Elastic
    dynamic: Elastic
    struck: Elastic
    kappa: float


class SupportFlange(NamedTuple):
    """The slab over a hogging support; ``N_s`` is the design force in its bars."""

    support: int
    x: float
    width: Width
    cracked: Elastic
    uncracked: Elastic
    f_ctm: float
    N_s: float


def modular_ratios(w: Work, basis: Basis, concrete: Concrete, propped: bool) -> Ratios:
    beam = basis.beam
    options = beam.options
    w.part(Text("Modular ratios"))
    n_0 = w(sections.short_ratio, E_A, concrete.E_cm)
    share = options.long_term_share
    share = en1990.PSI_2[options.imposed_category] if share is None else share
    storage = options.imposed_category == "E"
    if options.modular_ratio:
        n = w.given("n", options.modular_ratio, ONE, Text("Modular ratio for every load, as given"))
        ratios, share = (n, n, n), 0.0
    elif beam.code == "SIA":
        ratios = (n_0, w(sia.creep_ratio, n_0), w(sia.shrinkage_ratio, n_0))
    elif options.creep == "simplified" and not storage:
        n = w(sections.simplified_ratio, n_0)
        ratios, share = (n, n, n), 0.0
    else:
        if options.creep == "simplified":
            w.warn(Text("Simplified creep does not cover storage, so staged creep is used."))
        phi, phi_s = _creep(w, basis, concrete)
        ratios = (n_0, w(sections.creep_ratio, n_0, phi), w(sections.shrinkage_ratio, n_0, phi_s))
    modulus = service.DYNAMIC_MODULUS[beam.slab.lightweight]
    dynamic = w(
        _DYNAMIC, E_A, w.given("E_c,dyn", modulus, MPA, Text("Dynamic modulus of the concrete"))
    )
    struck = (options.modular_ratio or n_0) if propped else ratios[0]
    return Ratios(*ratios, dynamic, struck, n_0, share)


def _creep(w: Work, basis: Basis, concrete: Concrete) -> tuple[float, float]:
    """φ under permanent load, and under shrinkage."""
    options, slab = basis.beam.options, basis.beam.slab
    if (phi := options.creep_coefficient) is not None:
        w.given("φ", phi, ONE, Text("Creep coefficient, as given"))
        return phi, w.given("φ_s", phi, ONE, Text("The same, for shrinkage"))
    depth = mean_depth(Work(), slab) - (slab.depth_mm - basis.layout.h_slab)
    h_0 = w(en1992.notional_size, depth, 1.0 if slab.deck else 2.0)
    alpha = w(en1992.strength_ratio, concrete.f_ck)
    humidity = w(en1992.humidity_factor, options.humidity_percent, h_0, alpha)
    phi = w(en1992.creep_coefficient, humidity, concrete.f_ck, options.loading_age_days)
    phi_s = w(_SHRINKAGE_CREEP, humidity, concrete.f_ck, 1.0)
    if density := slab.density_kg_m3:
        return w(en1992.lightweight_creep, phi, density), w(_LIGHT_SHRINKAGE_CREEP, phi_s, density)
    return phi, phi_s


def flanges(
    w: Work, basis: Basis, concrete: Concrete, n: Ratios, slender: bool
) -> tuple[list[Flange], list[SupportFlange]]:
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


def _span_width(w: Work, basis: Basis, segment: Segment) -> Width:
    ends = (segment.start > 0) + (segment.end < basis.layout.length)
    L_e = w(sections.span_length, sections.SPAN_FACTORS[ends], segment.length)
    return _width(w, basis, L_e, L_e if basis.beam.code == "SIA" else None, ends < 2)


def _width(w: Work, basis: Basis, L_e: float, l_0: float | None, end: bool = False) -> Width:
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
    return Width(sides[0] + b_0 / 2, sides[1] + b_0 / 2)


def shrinkage_counts(basis: Basis, segment: Segment) -> bool:
    """Whether it adds to the segment's deflection."""
    beam, layout = basis.beam, basis.layout
    slender = segment.length > 20 * (layout.h_slab + layout.steel.h)
    return slender or beam.slab.lightweight or beam.options.shrinkage == "always"


def _stiffness(w: Work, basis: Basis, width: Width, n: Ratios, slender: bool) -> Flange:
    s, layout, b = basis.steel, basis.layout, width.total
    w.given("h_c", layout.h_c, MM, Text("Depth of the concrete flange, above any deck"))
    d_a = w.given(
        "d_a", layout.h_slab + s.z_a, MM, Text("Centroid of the steel, from the top of the slab")
    )
    found: dict[float, Elastic] = {}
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
    return Flange(
        width, found[n.short], found[n.lasting], shrunk, found[n.dynamic], found[n.struck], kappa
    )


def _support(w: Work, basis: Basis, concrete: Concrete, n: Ratios, index: int) -> SupportFlange:
    layout, bars, s = basis.layout, basis.beam.slab.support_bars, basis.steel
    x, under_sia = layout.supports[index], basis.beam.code == "SIA"
    w.part(Text("Support {name}: effective width and stiffness", name=support_name(index)))
    a, b = sorted(layout.beside(x), key=lambda seg: seg.number)
    if a.cantilever:
        L_e = w(sections.span_length, 2.0, a.length)
        l_0 = w(sia.cantilever_length, b.length, a.length) if under_sia else None
    else:
        L_e = w(sections.support_length, a.length, b.length)
        l_0 = w(sia.support_length, a.length, b.length) if under_sia else None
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
    return SupportFlange(index, x, width, cracked, uncracked, f_ctm, N_s)
