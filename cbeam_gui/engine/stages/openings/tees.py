"""The two tees at an opening: what they resist, whatever the forces on them."""

from functools import lru_cache
from typing import NamedTuple

from ...geometry.opening_shape import (
    class_length,
    stiffener_terms,
    tee_depths,
    tee_flat,
    vierendeel_size,
    whole_tees,
)
from ...geometry.openings import PlacedOpening
from ...mechanics.steel import ISection
from ...mechanics.tee import Tee, stemless_modulus, tee
from ...standards import sci_p355 as p355
from ...working.formula import Formula
from ...working.text import Notation, Text
from ...working.units import MM
from ...working.work import DraftWorking, Work
from .situation import OpeningSituation

_HEADINGS = (
    Text("Tee"),
    *[Notation(each) for each in ("h_T (mm)", "A_T (mm²)", "z (mm)")],
    Text("Counts for axial force"),
)
_WHOLE, _WITH_STIFFENER = Text("whole"), Text("whole, with its stiffener")
_TWO_SIDED_AREA = p355.stiffener_area.named("A_r", t_r_1="t_r")


class TeeFormulas(NamedTuple):
    """The formulas under one tee's symbols."""

    top: bool
    name: Text
    axial: Formula[...]
    rolled: Formula[...]
    welded: Formula[...]
    plastic: Formula[...]
    linear: Formula[...]
    carried: Formula[...]


def _side(top: bool, t: str, name: Text) -> TeeFormulas:
    return TeeFormulas(
        top,
        name,
        p355.tee_resistance.named(f"N_{t},Rd"),
        p355.rolled_shear.named(f"V_{t},Rd"),
        p355.welded_shear.named(f"V_{t},Rd"),
        p355.plastic_tee.named(f"M_{t},Rd", N=f"N_{t}"),
        p355.linear_tee.named(f"M_{t},Rd", N=f"N_{t}"),
        p355.tee_shear.named(
            "V_top" if top else "V_bottom", M_T_Rd=f"M_{t},Rd", V_T_Rd=f"V_{t},Rd"
        ),
    )


SIDES = (_side(True, "t", Text("Top tee")), _side(False, "b", Text("Bottom tee")))


class TeeBending(NamedTuple):
    """One way in which a tee may resist bending. ``W_f`` and ``A_f`` are what shear leaves."""

    title: Text
    plastic: bool
    W_0: float
    W_f: float
    A_T: float
    A_f: float


class TeeResistance(NamedTuple):
    """One tee: its real depth, its centroid and resistances, and its ways of bending."""

    side: TeeFormulas
    depth: float
    z: float
    N_Rd: float
    V_Rd: float
    ways: tuple[TeeBending, ...]


class OpeningTees(NamedTuple):
    """Both tees of an opening, with their working."""

    top: TeeResistance
    bottom: TeeResistance
    h_eff: float
    l_e: float
    working: DraftWorking


def opening_tees(stage: OpeningSituation, opening: PlacedOpening, hogging: bool) -> OpeningTees:
    """The tees in sagging or in hogging. Like cells share one calculation."""
    beam, anywhere = stage.beam, opening._replace(x=0.0, path=())
    return _tees(beam.steel, beam.epsilon, beam.f_yd, stage.slender_flange, anywhere, hogging)


def stiffener_area(w: Work, steel: ISection, opening: PlacedOpening, epsilon: float) -> float:
    """The area of the stiffener at one edge."""
    flat, terms = opening.stiffener, stiffener_terms(steel, opening, epsilon)
    assert flat
    if flat.sides == 2:
        return w(_TWO_SIDED_AREA, *terms)
    w(p355.one_sided_thickness, flat.thickness_mm, steel.t_w, opening.anchorage, flat.width_mm)
    return w(p355.stiffener_area, *terms)


@lru_cache(maxsize=64)
def _tees(
    s: ISection, epsilon: float, f_yd: float, slender: bool, opening: PlacedOpening, hogging: bool
) -> OpeningTees:
    w, (share, l_e), l_c = Work(), vierendeel_size(opening), class_length(opening)
    if opening.circular:
        w.remark(Text("A circle bends its tees as a rectangle 0.9 h_o deep would."), p355.P355)
        w.given("l_e", l_e, MM, Text("Vierendeel length, 0.45 h_o"), p355.P355)
        w.given("l_c", l_c, MM, Text("Length for the class of the stems, 0.7 h_o"), p355.P355)
    elif opening.round:
        w.given("l_e", l_e, MM, Text("Vierendeel length, l_o − 0.55 h_o"), p355.P355)
        w.given("l_c", l_c, MM, Text("Length for the class of the stems, l_o − 0.3 h_o"), p355.P355)
    if opening.stiffener:
        stiffener_area(w, s, opening, epsilon)
    plain = [tee(s, side.top, h) for side, h in zip(SIDES, tee_depths(s.h, opening), strict=True)]
    stems = {t_w: _stems(w, epsilon, t_w, l_c) for t_w in dict.fromkeys(t.t_w for t in plain)}
    axial, ways, rows = [], [], []
    for side, real, whole, depth in zip(
        SIDES, plain, whole_tees(s, opening), tee_depths(s.h, opening, share), strict=True
    ):
        class_2, class_3 = (real.t_f + real.r + each for each in stems[real.t_w])
        alone = real if side.top == hogging else tee(s, side.top, min(real.depth, class_3))
        found = _plain_ways(s, side, alone, min(depth, class_2), min(depth, class_3))
        counted, how = alone, _WHOLE
        if opening.A_r:
            counted, how = whole, _WITH_STIFFENER
            found.append(_stiffened_way(side, whole, opening))
        elif alone.depth < real.depth:
            how = Text("to its Class 3 depth, {h:.1f} mm", h=alone.depth)
        axial.append(counted)
        ways.append(tuple(found[1:2] if slender else found))
        rows.append((side.name, real.depth, counted.A, counted.z, how))
    w.table(_HEADINGS, list(rows))
    h_eff = w(p355.lever, s.h, axial[0].z, axial[1].z)
    top, bottom = (
        TeeResistance(
            side,
            t.depth,
            counted.z,
            w(side.axial, counted.A, f_yd),
            _shear(w, s, side, t, f_yd),
            can,
        )
        for side, t, counted, can in zip(SIDES, plain, axial, ways, strict=True)
    )
    return OpeningTees(top, bottom, h_eff, l_e, w.draft())


def _shear(w: Work, s: ISection, side: TeeFormulas, t: Tee, f_yd: float) -> float:
    if not s.welded:
        return w(side.rolled, t.A, t.b, t.t_f, t.t_w, t.r, f_yd)
    return w(side.welded, t.depth, t.t_f, t.t_w, f_yd)


def _stems(w: Work, epsilon: float, t_w: float, l_c: float) -> list[float]:
    """The deepest stem, beyond its fillets, that is Class 2, and that which is Class 3."""
    found = []
    for section_class, (k_l, k_h) in p355.STEM_LIMITS.items():
        if l_c <= k_l * epsilon * t_w * (1 + 1e-9):
            found.append(float("inf"))
        else:
            title = Text("Deepest Class {n} stem, beyond the fillets", n=section_class)
            found.append(w(p355.stem_limit.named("h_w,lim", title), k_h, epsilon, t_w, k_l, l_c))
    return found


def _plain_ways(
    s: ISection, side: TeeFormulas, axial: Tee, class_2: float, class_3: float
) -> list[TeeBending]:
    """Plastic and then elastic, on the tee cut to these depths and with no stiffener."""
    A_f = axial.b * axial.t_f
    plastic = Text("{tee}, to {h:.1f} mm deep: plastic modulus", tee=side.name, h=class_2)
    elastic = Text("{tee}, to {h:.1f} mm deep: elastic modulus", tee=side.name, h=class_3)
    return [
        TeeBending(
            plastic, True, tee(s, side.top, class_2).W_pl, A_f * axial.t_f / 4, axial.A, A_f
        ),
        TeeBending(elastic, False, tee(s, side.top, class_3).W_el, 0.0, axial.A, A_f),
    ]


def _stiffened_way(side: TeeFormulas, whole: Tee, opening: PlacedOpening) -> TeeBending:
    title = Text("{tee}, whole and with its stiffener: plastic modulus", tee=side.name)
    W_f = stemless_modulus(whole.b, whole.t_f, tee_flat(opening, whole.depth))
    return TeeBending(title, False, whole.W_pl, W_f, whole.A, whole.b * whole.t_f + opening.A_r)
