"""Longitudinal shear in the slab."""

import math
from collections.abc import Sequence

from ..geometry.stud_rows import StudZone
from ..geometry.titles import within
from ..stages.classification import ClassifiedBeam
from ..stages.composite_section import CompositeSections, EffectiveWidth
from ..stages.concrete import Concrete
from ..stages.connection import Connection
from ..stages.sheeting import sheeting_tension
from ..stages.spans import SpanResistances
from ..stages.supports import SupportResistances
from ..standards import en1992_1_1_2004 as en1992
from ..standards.en1994_1_1_2004 import connection
from ..working.formula import Formula
from ..working.text import Text
from ..working.units import KN, MM, MM2_M, MPA, ONE
from ..working.work import Work

ShearLength = tuple[float, float, float]
"""The ends of a length between critical sections, and the most that its studs must deliver."""
_Option = tuple[StudZone, tuple[int, float, float, float, float]]
"""A zone, with the operands of its flow."""

_SPACING = Text("Spacing of the rows that govern")
_WIDER_SIDE = Text("Wider side of b_eff")
_FLATTEST = Text("National limit on the strut")
_STRUT = en1992.flattest_strut.using(cot_max="cot θ_max")
_FLANGE_STRESS = en1992.plane_stress.using(h_f="h_c")
_WITH_SHEETING = en1992.tie_area.using(h_f="h_c")
_FLANGE_TIES = en1992.bars_alone.using(h_f="h_c")
_LEAST_TIES = en1992.least_ties.using(h_f="h_c")


def span_longitudinal_shear(w: Work, spans: SpanResistances) -> None:
    """Check the slab of each span, between its supports and its heavily loaded sections."""
    for result in spans.in_turn(w):
        span = result.span
        (start, end, _), (left, right) = span.segment, span.N_s
        lengths = [
            length
            for x in result.heavy
            for length in ((start, x, span.N_cf + left), (x, end, span.N_cf + right))
        ]
        name = None if span.beam.layout.simple else span.segment.name
        width = span.flange.width
        _check(w, span.beam, span.concrete, span.studs, width, lengths, name, capped=span.ductile)


def support_longitudinal_shear(
    w: Work,
    beam: ClassifiedBeam,
    slabs: CompositeSections,
    studs: Connection,
    supports: SupportResistances,
) -> None:
    """Check the slab in tension on each side of each support."""
    for region in supports.each_reinforced(w, beam.layout):
        at, (start, end) = region.section, region.hogging
        # The same studs also deliver the span's slab force, so their flow is not capped at N_s.
        lengths = [(start, at.flange.x, 0.0), (at.flange.x, end, 0.0)]
        width = at.flange.width
        _check(w, beam, slabs.concrete, studs, width, lengths, at.name, tension=True, capped=False)


def _check(
    w: Work,
    beam: ClassifiedBeam,
    concrete: Concrete,
    studs: Connection,
    width: EffectiveWidth,
    lengths: Sequence[ShearLength],
    region: Text | None,
    *,
    tension: bool = False,
    capped: bool = True,
) -> None:
    """From the studs provided. An elastic flow peaks above its mean, so it is not ``capped``."""
    scratch = Work()
    options: list[_Option] = [
        (
            zone,
            (zone.per_row, studs.P_Rd[zone.per_row], zone.spacing, N if capped else total, total),
        )
        for a, b, N in lengths
        if (total := studs.force(a, b))
        for zone in studs.zones
        if zone.start < b - 1 and zone.end > a + 1
    ]
    if not options:
        return
    share, cot = (
        max(width) / width.total,
        beam.annex.cot_in_tension if tension else beam.annex.cot_in_compression,
    )

    def flow(option: _Option) -> float:
        return connection.stud_flow.function(*option[1])

    def tie_force(option: _Option) -> float:
        return share * flow(option) / cot - sheeting_tension(scratch, beam, studs.inputs, option[0])

    # Anchored sheeting helps single studs less than pairs, so the greatest flow need not govern.
    chosen = [max(options, key=flow)]
    if len(studs.zones) > 1 and tie_force(worst := max(options, key=tie_force)) > tie_force(
        chosen[0]
    ):
        chosen.append(worst)
    for option in chosen:
        _check_zone(w, beam, concrete, studs, width, option, region, cot, capped)


def _check_zone(
    w: Work,
    beam: ClassifiedBeam,
    concrete: Concrete,
    studs: Connection,
    width: EffectiveWidth,
    option: _Option,
    region: Text | None,
    cot: float,
    capped: bool,
) -> None:
    slab, (zone, operands) = beam.slab, option
    w.part(Text("Longitudinal shear in the slab"))
    w.given("s", zone.spacing, MM, _SPACING)
    w.given("b_side", max(width), MM, _WIDER_SIDE)
    if capped:
        w.given("ΣP", operands[4], KN, connection.stud_total.title)
        w.given("N_max", operands[3], KN, Text("At most N_cf, plus any N_s"))
        v_L = w(studs.with_stud(connection.stud_flow, zone.per_row), *operands)
    else:
        v_L = w(studs.with_stud(connection.whole_stud_flow, zone.per_row), *operands[:3])
    w.given("cot θ_max", cot, ONE, _FLATTEST, en1992.flattest_strut.clause)
    if slab.lightweight:
        nu = w(en1992.lightweight_strut_factor, concrete.eta_1, concrete.f_ck)
    else:
        nu = w(en1992.strut_factor, concrete.f_ck)
    limit = w(en1992.crushing_limit, nu, concrete.f_cd)
    share = w(connection.side_share, max(width), width.total)
    h_c, plane = beam.layout.h_c, _Plane(w, concrete, limit, cot, region)
    v_Ed = w(_FLANGE_STRESS, share, v_L, h_c)
    sheeting = sheeting_tension(w, beam, studs.inputs, zone)
    needed = plane.ties(_FLANGE_TIES, v_Ed, h_c, sheeting, Text("Slab crushing"))
    least = w(_LEAST_TIES, concrete.f_ck, beam.annex.f_sk, h_c)
    needed, symbol = max((needed, "a_sf,req"), (least, "a_sf,min"))
    advice = Text("Needs {area} mm²/m of transverse bars.", area=math.ceil(1e3 * needed))
    plane.bars(
        (symbol, "a_sf"), needed, slab.transverse_bars_mm2_per_m, Text("Transverse bars"), advice
    )
    if slab.deck:
        return

    w.part(Text("Longitudinal shear round the studs"))
    given = studs.inputs
    gauge = 0.0 if 1 in studs.P_Rd else given.gauge  # single studs have the shorter plane
    if gauge:
        w.given("s_t", gauge, MM, Text("Gauge of a pair"))
    h_f = w(
        connection.plane_round_studs,
        given.height_mm,
        gauge,
        0.0 if given.connector else given.diameter_mm,
    )
    v_Ed = w(en1992.whole_plane_stress, v_L, h_f)
    needed = plane.ties(en1992.bars_alone, v_Ed, h_f, 0.0, Text("Crushing round the studs"))
    below = slab.bottom_bars_mm2_per_m
    if below is None:
        below = slab.transverse_bars_mm2_per_m if slab.mesh == "below_heads" else 0.0
    w.given("a_b", 1e-3 * below, MM2_M, Text("Bars below the stud heads"))
    w.remark(Text("Only bars below the stud heads cross this plane, and each does so twice."))
    advice = Text(
        "Needs {area} mm²/m of transverse bars below the stud heads.",
        area=math.ceil(1e3 * needed / 2),
    )
    plane.bars(("a_sf,req", "2 a_b"), needed, 2 * below, Text("Bars round the studs"), advice)


class _Plane:
    """The strut and tie of one shear plane."""

    def __init__(
        self, w: Work, concrete: Concrete, limit: float, cot: float, region: Text | None
    ) -> None:
        self.w, self.concrete, self.limit, self.cot, self.region = w, concrete, limit, cot, region

    def ties(
        self, area: Formula[...], v_Ed: float, h_f: float, sheeting: float, title: Text
    ) -> float:
        """Check the strut, and give the area of bars that the plane needs."""
        w = self.w
        w.check(
            within(self.region, title),
            "EN 1992-1-1 6.2.4(4)",
            ("v_Ed", "v_Rd,max"),
            v_Ed,
            self.limit,
            MPA,
            advice=Text("Needs a deeper slab, stronger concrete, or studs further apart."),
        )
        if 0 < v_Ed < self.limit:
            cot = w(_STRUT, self.cot, self.limit, v_Ed)
        else:
            cot = w.given(_STRUT.symbol, 1.0, ONE, Text("The strut is taken at 45°"))
        if sheeting:
            return w(_WITH_SHEETING, v_Ed, h_f, cot, sheeting, self.concrete.f_sd)
        return w(area, v_Ed, h_f, cot, self.concrete.f_sd)

    def bars(
        self, symbols: tuple[str, str], needed: float, provided: float, title: Text, advice: Text
    ) -> None:
        self.w.check(
            within(self.region, title),
            "EN 1994-1-1 6.6.6.2",
            symbols,
            needed,
            1e-3 * provided,
            MM2_M,
            advice=advice,
        )
