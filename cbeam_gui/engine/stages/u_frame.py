"""Lateral-torsional buckling in hogging, restrained by the slab as an inverted U-frame."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from ..analysis.effects import NO_MOMENT, Effects
from ..geometry.layout import Segment
from ..mechanics.buckling import u_frame_factors
from ..mechanics.elastic import ElasticSection
from ..mechanics.steel import E_A, G_A, POISSON
from ..standards import sci_p355 as p355
from ..standards.en1994_1_1_2004 import hogging
from ..working.formula import NUMBER
from ..working.progress import checkpoint
from ..working.text import Text
from ..working.units import CM4, MM, MPA, ONE, M
from ..working.work import OutsideScope, Work
from . import site_needs
from .buckling import BucklingLength, buckling_lengths, buckling_reduction
from .buckling_exemption import needs_no_calculation
from .classification import ClassifiedBeam
from .composite_section import CompositeSections
from .connection import rib_width
from .global_analysis import GlobalAnalysis
from .hogging import HoggingSection, characteristic_resistance
from .loads import Loading
from .skew import worse_way

_MOST_BRACES = 12
_FLANGE_INERTIA = hogging.flange_inertia.using(b="b_b", t_f="t_b")
_SLAB_SPRING = hogging.slab_spring.using(alpha="α_U", a="s_b")
_WEB_SPRING = hogging.web_spring.using(nu_a=NUMBER)
_RIBBED = hogging.ribbed_stiffness.using(a_s="a_sf", z="z_U")
_PLAIN = hogging.plain_stiffness.using(a_s="a_sf", d_s="d_sf")
_CRITICAL_MOMENT = hogging.critical_moment.using(L="L_LT")


class HoggingBuckling(Struct, frozen=True):
    """One length beside a support, under one pattern."""

    start: float
    end: float
    M_Ed: float
    C_4: float
    chi: float


class _SolvedLength(NamedTuple):
    """One length under one pattern, with the hogging moment at each of its ends."""

    start: float
    end: float
    M_start: float
    M_end: float
    C_4: float


class UFrame:
    """The U-frame of one beam, which remembers the lengths that it has solved.

    A beam that is ``exempt`` needs no calculation of buckling. ``solid`` is the share of the length
    that has no opening, for each span whose openings weaken the frame.
    """

    def __init__(
        self,
        w: Work,
        beam: ClassifiedBeam,
        long_term: ElasticSection,
        exempt: bool,
        solid: Mapping[Segment, float],
    ) -> None:
        s = beam.steel
        if (s.b_t, s.t_t) != (s.b_b, s.t_b):
            raise OutsideScope(
                Text(
                    "Buckling in hogging is covered only for equal flanges. Use equal flanges, or "
                    "simple spans."
                )
            )
        self.beam, self.exempt = beam, exempt
        if exempt:
            return
        w.part(Text("The inverted U-frame"))
        w.given("h_s", s.h_s, MM, Text("Distance between the centres of the flanges"))
        w.given("I_z", s.I_z, CM4, Text("Second moment about the minor axis"))
        w.given("I_t", s.I_t, CM4, Text("Torsion constant"))
        w.given("G_a", G_A, MPA, Text("Shear modulus of the steel"))
        self._springs = _springs(w, beam, long_term, solid)
        self.I_afz = w(_FLANGE_INERTIA, s.t_b, s.b_b)
        self._solved: dict[tuple[Effects, BucklingLength], list[_SolvedLength]] = {}

    def _cases(self, effects: Effects, length: BucklingLength) -> list[_SolvedLength]:
        if (effects, length) not in self._solved:
            checkpoint()
            s, (x, moment, *_) = self.beam.steel, effects.patterns(length.first, length.last)
            moment, found = moment[moment.min(axis=1) < -NO_MOMENT], []
            if len(moment):
                frame = (E_A * self.I_afz, G_A * s.I_t, self.k_s(x[0], x[-1]), s.h_s)
                C_4 = u_frame_factors(x, moment, *frame, free_end=length.free_end)
                found = [
                    _SolvedLength(float(x[0]), float(x[-1]), float(-M[0]), float(-M[-1]), float(C))
                    for M, C in zip(moment, C_4, strict=True)
                    if np.isfinite(C)
                ]
            self._solved[effects, length] = found
        return self._solved[effects, length]

    def k_s(self, start: float, end: float) -> float:
        """The frame's stiffness along a length."""
        return self._springs[self.beam.layout.segment_at((start + end) / 2)]

    def critical_moment(self, w: Work, k_U: float, start: float, end: float, C_4: float) -> float:
        return w(
            _CRITICAL_MOMENT,
            k_U,
            C_4,
            end - start,
            G_A,
            self.beam.steel.I_t,
            self.k_s(start, end),
            E_A,
            self.I_afz,
        )

    def reduces(self, effects: Effects, at: HoggingSection) -> bool:
        """Whether some length buckles before the section at the support reaches its resistance."""
        return not self.exempt and any(
            each.M_Ed / each.chi > at.state.M_Ed + NO_MOMENT for each in self.beside(effects, at)
        )

    def braces_for(self, effects: Effects, at: HoggingSection) -> tuple[float, ...]:
        """Places, in metres, where more braces stop every length beside a support from failing.

        None are given if no braces that can be tried will do.
        """
        factors, mesh, braces = self.beam.factors, effects.mesh, tuple[float, ...]()
        for _ in range(_MOST_BRACES + 1):
            checkpoint()
            failing = [
                each
                for each in self.beside(effects, at, braces)
                if each.M_Ed + counted_shrinkage(at, each.chi)
                > hogging.buckling_resistance.function(
                    each.chi, at.M_Rd, factors.gamma_M0, factors.gamma_M1
                )
            ]
            if not failing:
                return tuple(sorted(braces))
            start, end = failing[0].start, failing[0].end
            # Half the length, but within the part that hogs.
            reach = min(
                end - start, sum(e.length for e in self.beam.layout.beside(at.flange.x)) / 8
            )
            wanted = end - reach / 2 if end < at.flange.x + 1 else start + reach / 2
            places = [x for x in mesh.places if start + 1 < x < end - 1]
            if not places:
                break
            braces += (min(places, key=lambda x: abs(x - wanted)) / 1e3,)
        return ()

    def beside(
        self, effects: Effects, at: HoggingSection, braces: tuple[float, ...] = ()
    ) -> list[HoggingBuckling]:
        """The lengths and patterns whose greater hogging moment is on this support's side."""
        beam, x, scratch = self.beam, at.flange.x, Work()
        left, right = beam.layout.beside(x)
        k_U, M_Rk = (
            section_factor(scratch, beam, at),
            characteristic_resistance(scratch, beam, at),
        )
        found = []
        places = effects.mesh.places
        cases = [
            case
            for length in buckling_lengths(beam, effects, (*beam.braces_m, *braces))
            if left.start - 1 < places[length.first] and places[length.last] < right.end + 1
            for case in self._cases(effects, length)
        ]
        for start, end, M_start, M_end, C_4 in cases:
            near, far = (M_end, M_start) if end < x + 1 else (M_start, M_end)
            if near > far - NO_MOMENT:
                chi = buckling_reduction(
                    scratch, beam, M_Rk, self.critical_moment(scratch, k_U, start, end, C_4)
                )
                found.append(HoggingBuckling(start, end, near, C_4, chi))
        return found


def u_frame(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    slabs: CompositeSections,
    analysis: GlobalAnalysis,
) -> UFrame:
    """The frame that the slab and the web form against buckling in hogging."""
    solid = _solid_shares(beam, analysis.effects)
    exempt = needs_no_calculation(
        w, beam, loading.loads, loading.ultimate.combinations, perforated=bool(solid)
    )
    return UFrame(w, beam, slabs.slabs[0].long_term, exempt, solid)


def _solid_shares(beam: ClassifiedBeam, effects: Effects) -> dict[Segment, float]:
    """For each span with cells, or with an opening that some pattern hogs."""
    found = {}
    for span in beam.layout.segments:
        inside = [each for each in beam.layout.large_openings if span.start <= each.x < span.end]
        if any(
            each.path[0] == "cells" or effects.state(each.x, True).M_Ed > NO_MOMENT
            for each in inside
        ):
            found[span] = max(0.0, 1 - sum(each.length for each in inside) / span.length)
    return found


def counted_shrinkage(at: HoggingSection, chi: float) -> float:
    """The secondary moment that counts: none in a plastic section that does not buckle."""
    return at.M_sh if chi < 1 or at.M_Ed > at.state.M_Ed else 0.0


def section_factor(w: Work, beam: ClassifiedBeam, at: HoggingSection) -> float:
    """The U-frame's factor for the cracked section."""
    s, layout, cracked = beam.steel, beam.layout, at.flange.cracked
    if not cracked.A_s:
        return w.given("k_U", 1.0, ONE, Text("Section factor of the U-frame, with no bars"))
    z_c = layout.h_slab - layout.h_c / 2 + s.z_a
    w.given("z_c", z_c, MM, Text("From the steel's centroid to the middle of the concrete flange"))
    e = w(hogging.frame_length, s.A, cracked.A_s, s.I_y, z_c)
    return w(hogging.frame_factor, s.h_s, cracked.I, s.I_y, s.I_z, s.A, e)


def _springs(
    w: Work, beam: ClassifiedBeam, long_term: ElasticSection, solid: Mapping[Segment, float]
) -> dict[Segment, float]:
    s, spacings = beam.steel, beam.spacings
    if not spacings or not beam.slab.transverse_bars_mm2_per_m:
        w.remark(
            Text("With no beam beside it or no transverse bars, the slab does not resist twist.")
        )
        return dict.fromkeys(beam.layout.segments, 0.0)
    w.assume(
        Text(
            "For the U-frame, a like beam runs alongside, and the transverse bars are at the "
            "flange's mid-depth."
        ),
        site_needs.BARS_FOR_U_FRAME,
        in_part=True,
    )
    ways = beam.ribs.ways or ("parallel",)
    way = min(ways, key=lambda each: _slab_stiffness(Work(), beam, long_term, each))
    if beam.ribs.skew:
        w.remark(worse_way(way))
    EI = _slab_stiffness(w, beam, long_term, way)
    inner = (
        hogging.FRAME_ALPHA_MANY if beam.options.four_or_more_beams else hogging.FRAME_ALPHA_INNER
    )
    alpha = hogging.FRAME_ALPHA_EDGE if beam.at_edge or len(spacings) == 1 else inner
    w.given("α_U", alpha, ONE, Text("Factor for the beams beside it"), _SLAB_SPRING.clause)
    k_1 = w(_SLAB_SPRING, alpha, EI, w.given("s_b", max(spacings), M, Text("Spacing of the beams")))
    k_2 = w(_WEB_SPRING, E_A, s.t_w, POISSON, s.h_s)
    found = dict.fromkeys(beam.layout.segments, w(hogging.frame_spring, k_1, k_2))
    for span, share in solid.items():
        title = Text("{span}: the share of its length that has no opening", span=span.name)
        k_2_o = w(p355.perforated_spring, w.given("r_solid", share, ONE, title), k_2)
        found[span] = w(hogging.frame_spring.named("k_s", k_2="k_2,o"), k_1, k_2_o)
    return found


def _slab_stiffness(w: Work, beam: ClassifiedBeam, long_term: ElasticSection, way: str) -> float:
    """Of the cracked slab across the beam, with any ribs running this way."""
    layout, deck = beam.layout, beam.slab.deck
    a_s, n = 1e-3 * beam.slab.transverse_bars_mm2_per_m, long_term.n
    if deck and way == "transverse":
        ribs = hogging.rib_area.using(n=long_term.symbols.n)
        a_e = w(ribs, rib_width(w, deck), deck.height_mm, n, deck.pitch_mm)
        z = layout.h_slab - (layout.h_c + deck.height_mm) / 2
        w.given("z_U", z, MM, Text("From the transverse bars to the middle of the ribs"))
        return w(_RIBBED, E_A, a_s, a_e, z, deck.height_mm)
    d_s = w.given("d_sf", layout.h_c / 2, MM, Text("Depth of the transverse bars"))
    axis = w(hogging.slab_axis.using(n=long_term.symbols.n, a_s="a_sf", d_s="d_sf"), n, a_s, d_s)
    return w(_PLAIN, E_A, a_s, d_s, axis)
