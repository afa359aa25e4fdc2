"""The class of a flange and of a web."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from ..mechanics.flange_symbols import for_each_flange
from ..mechanics.steel import E_A, ISection
from ..standards import cellular_conventions as cellular
from ..standards import en1993_1_1_2005 as en1993
from ..standards import en1993_1_5_2006 as en1993_1_5
from ..working.formula import NUMBER
from ..working.record import extended
from ..working.text import Text
from ..working.units import MM, MM2, ONE
from ..working.work import OutsideScope, Work
from . import chapters
from .pour import SlabOverBeam
from .steel import SteelBeam

_MOSTLY_COMPRESSED, _MOSTLY_TENSIONED = (
    [
        limit.named(f"c/t_lim,{n}", Text("Class {n} limit for the web", n=n), k=NUMBER)
        for n in (1, 2)
    ]
    for limit in (en1993.mostly_compressed_limit, en1993.mostly_tensioned_limit)
)
_BENT = [
    en1993.bending_limit.named(f"c/t_lim,{n}", Text("Class {n} limit for the web", n=n), k=NUMBER)
    for n in (1, 2)
]
_HOGGING_MODULUS = en1993_1_5.effective_modulus.named("W_eff,hog")
_FLANGE = for_each_flange(en1993.flange_slenderness)
_COMPRESSED = for_each_flange(en1993.compressed_share)
_LOST_CENTRE = for_each_flange(en1993_1_5.lost_web_centre)


class EffectiveSteel(NamedTuple):
    """The steel without the part of a Class 4 web that buckles; ``z_a`` is from its top."""

    z_a: float
    I_y: float
    W: float


class ClassifiedBeam(SteelBeam, frozen=True, eq=False):
    """A steel beam with its classes, under the slab that the pour leaves over it.

    ``classes`` has the bare steel's in sagging and in hogging, and ``effective`` its sections where
    the web is Class 4. It is ``propped`` if weight reaches it after the concrete has hardened.
    """

    classes: tuple[int, int]
    effective: tuple[EffectiveSteel | None, EffectiveSteel | None]
    propped: bool

    def stressed(self, hogging: bool) -> ISection | EffectiveSteel:
        """The section that gives the stresses in the bare steel."""
        return self.effective[hogging] or self.steel


def classified_beam(w: Work, beam: SteelBeam, slab: SlabOverBeam) -> ClassifiedBeam:
    """Classify the bare steel in sagging, and in hogging if it ever hogs while bare."""
    layout = beam.layout
    if layout.fully_propped:
        w.chapter(chapters.BARE_STEEL)
    hogs = (layout.hogging or layout.props) and not (layout.fully_propped and layout.composite)
    classes, effective = [], []
    for hogging in (False, True) if hogs else (False,):
        classes.append(bare_class(w, beam, hogging))
        effective.append(effective_steel(w, beam, hogging) if classes[-1] == 4 else None)
    if slab.h_slab != layout.h_slab:
        beam = replace(beam, layout=replace(layout, h_slab=slab.h_slab, h_c=slab.h_c))
    both = (classes[0], classes[-1]), (effective[0], effective[-1])
    return extended(beam, ClassifiedBeam, *both, slab.propped)


def flange_class(w: Work, beam: SteelBeam, hogging: bool) -> int:
    """The class of the compression flange."""
    s = beam.steel
    b, t_f, t_w, r = s.bottom if hogging else s.top
    slenderness = w(_FLANGE[hogging, s.weld is not None], b, t_w, r, t_f)
    limits = [each * beam.epsilon for each in en1993.FLANGE_LIMITS]
    found = 1 + sum([slenderness > limit for limit in limits])
    w.remark(
        Text(
            "Against 9 ε = {a:.2f}, 10 ε = {b:.2f} and 14 ε = {c:.2f}, the flange is Class {n}.",
            a=limits[0],
            b=limits[1],
            c=limits[2],
            n=found,
        ),
        en1993.CLASSES,
    )
    return found


def plastic_web_class(
    w: Work, beam: SteelBeam, axis: float, hogging: bool, clause: str = ""
) -> int:
    """1, 2, or 3 for anything worse, with the plastic axis at this depth in the steel."""
    s = beam.steel
    depth, (_, t_f, _, r) = (s.h - axis, s.bottom) if hogging else (axis, s.top)
    if depth <= t_f + r:
        w.remark(Text("The web is in tension, and so Class 1."), en1993.CLASSES)
        return 1
    if s.top.r == s.bottom.r:
        c_w = w(en1993.web_depth, s.h_w, r)
    else:
        c_w = w(cellular.web_depth, s.h_w, s.top.r, s.bottom.r)
    slenderness = w(en1993.web_slenderness, c_w, s.t_w)
    for found, limit in enumerate(_web_limits(w, beam, depth, c_w, hogging), 1):
        if slenderness <= limit:
            w.remark(Text("The web is Class {n}.", n=found), en1993.CLASSES)
            return found
    w.remark(Text("The web is beyond Class 2."), en1993.CLASSES)
    return 3


def _web_limits(
    w: Work, beam: SteelBeam, depth: float, c_w: float, hogging: bool
) -> Iterator[float]:
    """Of c/t for Classes 1 and 2, with this depth in compression. Each is worked when asked for."""
    s = beam.steel
    _, t_f, _, r = s.bottom if hogging else s.top
    if abs(en1993.compressed_share(depth, t_f, r, c_w) - en1993.HALF) < 1e-12:
        return (w(line, k, beam.epsilon) for line, k in zip(_BENT, en1993.BENT_WEB, strict=True))
    w.given("x_w", depth, MM, Text("From the plastic neutral axis to the compressed face"))
    alpha = w(_COMPRESSED[hogging, s.weld is not None], depth, t_f, r, c_w)
    if alpha > en1993.HALF + 1e-9:
        limits, constants = _MOSTLY_COMPRESSED, en1993.MOSTLY_COMPRESSED_WEB
    else:
        limits, constants = _MOSTLY_TENSIONED, en1993.MOSTLY_TENSIONED_WEB
    return (w(line, k, beam.epsilon, alpha) for line, k in zip(limits, constants, strict=True))


def elastic_web_class(w: Work, beam: SteelBeam, psi: float) -> int:
    """3 or 4, for a web beyond Class 2 with this ratio of its edge stresses."""
    s = beam.steel
    w.given("ψ", psi, ONE, Text("Ratio of the elastic stresses at the web's ends"), en1993.CLASSES)
    limit = w(
        en1993.elastic_limit if psi > -1 + 1e-9 else en1993.elastic_tensioned_limit,
        beam.epsilon,
        psi,
    )
    found = 3 if (s.h_w - (s.top.r + s.bottom.r)) / s.t_w <= limit else 4
    w.remark(Text("The web is Class {n}.", n=found), en1993.CLASSES)
    return found


def bare_class(w: Work, beam: SteelBeam, hogging: bool) -> int:
    """The class of the steel alone. Only its web may be Class 4."""
    w.part(
        Text("Class of the bare steel in hogging") if hogging else Text("Class of the bare steel")
    )
    if hogging and beam.steel.top == beam.steel.bottom:
        flange, web = plate_classes(Work(), beam, hogging)
        w.remark(
            Text("The flanges are equal, so it is Class {n} as in sagging.", n=max(flange, web))
        )
    else:
        flange, web = plate_classes(w, beam, hogging)
    refuse_class_4(flange, web if beam.layout.openings or beam.layout.hogging else 1)
    return max(flange, web)


def plate_classes(w: Work, beam: SteelBeam, hogging: bool) -> tuple[int, int]:
    """The classes of the compression flange and the web of the steel alone."""
    flange = flange_class(w, beam, hogging)
    web = plastic_web_class(w, beam, beam.steel.z_pl, hogging)
    if web == 3:
        psi = _stress_ratio(beam, hogging)
        web = 3 if psi is None else elastic_web_class(w, beam, psi)
    return flange, web


def _stress_ratio(beam: SteelBeam, hogging: bool) -> float | None:
    """ψ of the gross steel's web in bending; None if none of it is compressed."""
    s = beam.steel
    above, below = s.z_a - s.t_t - s.top.r, s.web_ends[1] - s.z_a
    compressed, other = (below, above) if hogging else (above, below)
    return -other / compressed if compressed > 0 else None


def effective_steel(w: Work, beam: SteelBeam, hogging: bool) -> EffectiveSteel:
    """The effective section of a Class 4 web, from the gross section's stresses."""
    s, psi = beam.steel, _stress_ratio(beam, hogging)
    assert psi is not None
    b, t_f, z_g = (s.b_b, s.t_b, s.h - s.z_a) if hogging else (s.b_t, s.t_t, s.z_a)
    w.part(Text("Effective section in hogging") if hogging else Text("Effective section"))
    A_fc = w.given("A_fc", b * t_f, MM2, Text("Area of the compression flange"))
    if s.h_w > w(en1993_1_5.flange_induced_depth, s.t_w, E_A, beam.f_y, s.h_w, A_fc) * (1 + 1e-9):
        raise OutsideScope(
            Text("The web is so slender that the flange could buckle into it. Use a thicker web.")
        )
    w.remark(Text("h_w = {h_w:.1f} mm is within that depth.", h_w=s.h_w))
    if psi > 0:
        raise OutsideScope(
            Text(
                "The Class 4 web is wholly compressed. Use a thicker web, or less unequal flanges."
            )
        )
    c_w = en1993.web_depth.function(s.h_w, s.r)
    factor = (
        en1993_1_5.mostly_compressed_factor
        if psi > -1 + 1e-9
        else en1993_1_5.mostly_tensioned_factor
    )
    slenderness = w(en1993_1_5.plate_slenderness, c_w, s.t_w, beam.epsilon, w(factor, psi))
    rho, b_c = (
        w(en1993_1_5.plate_reduction, slenderness, psi),
        w(en1993_1_5.compressed_depth, c_w, psi),
    )
    h_0 = w(en1993_1_5.lost_web, rho, b_c)
    z_0 = w(_LOST_CENTRE[hogging, False], t_f, s.r, rho, b_c, h_0)
    w.given("z_g", z_g, MM, Text("Centroid of the gross section, from that face"))
    z = w(en1993_1_5.effective_centroid, s.A, z_g, s.t_w, h_0, z_0)
    I = w(en1993_1_5.effective_inertia, s.I_y, s.A, z, z_g, s.t_w, h_0, z_0)
    W = w(_HOGGING_MODULUS if hogging else en1993_1_5.effective_modulus, I, z, s.h)
    return EffectiveSteel(s.h - z if hogging else z, I, W)


def refuse_class_4(flange: int, web: int) -> None:
    """Raise OutsideScope if the flange or the web is Class 4."""
    if flange == 4:
        raise OutsideScope(
            Text(
                "The compression flange is Class 4. Use a thicker or narrower flange, or a lower "
                "grade."
            )
        )
    if web == 4:
        raise OutsideScope(
            Text(
                "The web is Class 4, which is covered only in a simple span without openings. Use "
                "a thicker web, or a lower grade."
            )
        )
