"""The two tees at an opening: what they resist, whatever the forces on them."""

from functools import lru_cache
from math import inf
from typing import NamedTuple

from ...geometry.opening_shape import (
    class_length,
    tee_depths,
    tee_flat,
    vierendeel_size,
    whole_tees,
)
from ...geometry.openings import PlacedOpening
from ...mechanics.steel import ISection
from ...mechanics.tee import Tee, stemless_modulus, tee
from ...standards import sci_p355 as p355
from ...working.formula import NUMBER, Formula
from ...working.text import Text
from ...working.units import KN, MM, MM2
from ...working.work import DraftWorking, Work
from ..opening_size import state_size
from .anchorage import stiffener_area
from .situation import OpeningSituation
from .tee_lines import BendingLines, TeeLines, tee_lines

_CLASS_LENGTH = Text("Length for the class of the stems")
_CIRCLE = p355.circle_length.using(k=NUMBER)
_STRAIGHT = p355.straight_length.using(k=NUMBER)
_CIRCLE_CLASS, _STRAIGHT_CLASS = (each.named("l_c", _CLASS_LENGTH) for each in (_CIRCLE, _STRAIGHT))
_CENTROID = Text("Centroid of that area, from the flange's outer face")


class TeeBending(NamedTuple):
    """One way in which a tee may resist bending. ``W_f`` and ``A_f`` are what shear leaves."""

    title: Text
    W_0: float
    W_f: float
    A_T: float
    A_f: float
    lines: BendingLines


class TeeResistance(NamedTuple):
    """One tee: its real depth, centroid, resistances, ways of bending, and its flange's size."""

    side: TeeLines
    depth: float
    z: float
    N_Rd: float
    V_Rd: float
    ways: tuple[TeeBending, ...]
    flange: tuple[float, float]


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


@lru_cache(maxsize=64)
def _tees(
    s: ISection, epsilon: float, f_yd: float, slender: bool, opening: PlacedOpening, hogging: bool
) -> OpeningTees:
    w, (share, l_e), l_c = Work(), vierendeel_size(opening), class_length(opening)
    _size(w, s, opening)
    if opening.stiffener:
        stiffener_area(w, s, opening, epsilon)
    found: list[TeeResistance] = []
    stems: dict[float, list[float]] = {}
    for top, h_T, whole, depth in zip(
        (True, False),
        tee_depths(s.h, opening),
        whole_tees(s, opening),
        tee_depths(s.h, opening, share),
        strict=True,
    ):
        side, real = tee_lines(top, s.weld is not None), tee(s, top, h_T)
        if real.t_w not in stems:
            stems[real.t_w] = _stems(w, side, epsilon, real.t_w, l_c)
        class_2, class_3 = (real.t_f + real.r + each for each in stems[real.t_w])
        if found and real == tee(s, True, found[0].depth):
            w.remark(Text("The bottom tee is like the top one."))
            w.given(side.area.symbol, real.A, MM2, side.area.title)
            V_Rd = w.given(side.rolled.symbol, found[0].V_Rd, KN, side.rolled.title)
        else:
            _area(w, side.area, real)
            V_Rd = _shear(w, s, side, real, f_yd)
        counted = alone = real if top == hogging else tee(s, top, min(h_T, class_3))
        area = own = ""
        if alone.depth < h_T:
            w(side.class_3_depth, real.t_f, real.r, stems[real.t_w][1])
            _area(w, side.class_3_area, alone)
            area = own = ",3"
        if opening.A_r:
            w(side.stiffened_area, real.A, opening.A_r)
            counted, area = whole, ",r"
        ways = _plain_ways(s, side, alone, own, min(depth, class_2), min(depth, class_3))
        if opening.A_r:
            ways.append(_stiffened_way(side, whole, opening))
        z = w.given(f"z_{side.suffix}", counted.z, MM, _CENTROID)
        N_Rd = w(side.axial[area], counted.A, f_yd)
        allowed = tuple(ways[1:2] if slender else ways)
        found.append(TeeResistance(side, h_T, z, N_Rd, V_Rd, allowed, (real.b, real.t_f)))
    h_eff = w(p355.lever, s.h, found[0].z, found[1].z)
    return OpeningTees(found[0], found[1], h_eff, l_e, w.draft())


def _size(w: Work, s: ISection, opening: PlacedOpening) -> None:
    h_o, l_o = state_size(w, opening)
    z_o = w.given("z_o", opening.centre, MM, Text("Its centre, from the top of the steel"))
    if opening.circular:
        w.remark(Text("A circle bends its tees as a rectangle 0.9 h_o deep would."), p355.P355)
        w(_CIRCLE, p355.CIRCLE_LENGTH, h_o)
        w(_CIRCLE_CLASS, p355.CIRCLE_CLASS_LENGTH, h_o)
    else:
        w(_STRAIGHT, l_o, opening.round * p355.ELONGATED_LENGTH, h_o)
        w(_STRAIGHT_CLASS, l_o, opening.round * p355.ELONGATED_CLASS_LENGTH, h_o)
    w(p355.top_depth, z_o, h_o)
    w(p355.bottom_depth, s.h, z_o, h_o)


def _area(w: Work, line: Formula[...], t: Tee) -> None:
    w(line, t.b, t.t_f, t.depth, t.t_w, t.r)


def _shear(w: Work, s: ISection, side: TeeLines, t: Tee, f_yd: float) -> float:
    if not s.welded:
        return w(side.rolled, t.A, t.b, t.t_f, t.t_w, t.r, f_yd)
    return w(side.welded, t.depth, t.t_f, t.t_w, f_yd)


def _stems(w: Work, side: TeeLines, epsilon: float, t_w: float, l_c: float) -> list[float]:
    """The deepest stem, beyond its fillets, that is Class 2, and that which is Class 3."""
    found = []
    for line, (n, (k_l, k_h)) in zip(side.stems, p355.STEM_LIMITS.items(), strict=True):
        if l_c > k_l * epsilon * t_w * (1 + 1e-9):
            found.append(w(line, k_h, epsilon, t_w, k_l, l_c))
            continue
        if not found or found[0] < inf:
            text = Text(
                "l_c is at most {k} ε times the stem's thickness, so it is Class {n}.", k=k_l, n=n
            )
            w.remark(text, p355.P355)
        found.append(inf)
    return found


def _plain_ways(
    s: ISection, side: TeeLines, axial: Tee, area: str, class_2: float, class_3: float
) -> list[TeeBending]:
    """Plastic and then elastic, on the tee cut to these depths and with no stiffener."""
    A_f = axial.b * axial.t_f
    plastic = Text("{tee}, to {h:.1f} mm deep: plastic modulus", tee=side.name, h=class_2)
    elastic = Text("{tee}, to {h:.1f} mm deep: elastic modulus", tee=side.name, h=class_3)
    W_pl, W_el = tee(s, side.top, class_2).W_pl, tee(s, side.top, class_3).W_el
    return [
        TeeBending(plastic, W_pl, A_f * axial.t_f / 4, axial.A, A_f, side.ways["pl", area]),
        TeeBending(elastic, W_el, 0.0, axial.A, A_f, side.ways["el", area]),
    ]


def _stiffened_way(side: TeeLines, whole: Tee, opening: PlacedOpening) -> TeeBending:
    title = Text("{tee}, whole and with its stiffener: plastic modulus", tee=side.name)
    W_f = stemless_modulus(whole.b, whole.t_f, tee_flat(opening, whole.depth))
    A_f = whole.b * whole.t_f + opening.A_r
    return TeeBending(title, whole.W_pl, W_f, whole.A, A_f, side.ways["r", ",r"])
