"""The rules for where studs may stand."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ..stages.sheeting import staggered
from ..stages.steel import ClassifiedBeam
from ..standards.en1994_1_1_2004 import connection
from ..working.dimension_limits import DimensionLimit, check_limits
from ..working.text import Text
from ..working.work import Work

_CLAUSE = "EN 1994-1-1 6.6.5"


def check_detailing(w: Work, basis: ClassifiedBeam) -> None:
    rules = [*_spacing(basis), *_height(basis)]
    if not basis.beam.studs.connector:
        rules += _across(basis)
    check_limits(w, "stud_detailing", Text("Stud detailing"), _CLAUSE, rules)
    _warnings(w, basis)
    if not basis.beam.studs.connector:
        _assumptions(w, basis)


def longest_gap(basis: ClassifiedBeam) -> float:
    """Between two rows, or between a row and the end of the beam."""
    zones = basis.layout.zones
    between = [b.rows[0] - a.rows[-1] for a, b in pairwise(zones)]
    ends = (zones[0].rows[0], basis.layout.length - zones[-1].rows[-1])
    return max(*between, *ends, *[zone.spacing for zone in zones])


def _spacing(basis: ClassifiedBeam) -> Iterator[DimensionLimit]:
    layout, studs, deck = basis.layout, basis.beam.studs, basis.beam.slab.deck
    zones = layout.zones
    spacings = sorted({zone.spacing for zone in zones})
    if not studs.connector:
        yield DimensionLimit(
            Text("least spacing, 5 d"),
            min([spacings[0], *[b.rows[0] - a.rows[-1] for a, b in pairwise(zones)]]),
            True,
            5 * studs.diameter_mm,
            Text("Space the rows further apart; pairs keep the number of studs."),
        )
    yield DimensionLimit(
        Text("longest length without a stud"),
        longest_gap(basis),
        False,
        min(6 * layout.h_slab, 800),
        Text("Bring the rows closer, and run the zones along the whole beam."),
    )
    if deck and deck.ribs == "transverse":
        for spacing in spacings:
            pitches = math.ceil(spacing / deck.pitch_mm - 1e-10)
            yield DimensionLimit(
                Text("spacing in whole ribs"),
                spacing,
                True,
                pitches * deck.pitch_mm,
                Text("Make the spacing a multiple of the {pitch} mm pitch.", pitch=deck.pitch_mm),
            )


def _height(basis: ClassifiedBeam) -> Iterator[DimensionLimit]:
    studs, slab = basis.beam.studs, basis.beam.slab
    h_sc, d = studs.height_mm, studs.diameter_mm
    if slab.deck and studs.connector:
        yield DimensionLimit(
            Text("height, above the deck"),
            h_sc,
            True,
            slab.deck.height_mm,
            Text("Use taller studs."),
        )
    elif slab.deck:
        least, title = slab.deck.height_mm + 2 * d, Text("height, 2 d above the deck")
        if basis.beam.code == "UK" and slab.deck.height_mm <= 60 and d <= 19 and least > 95:
            least, title = 95.0, Text("height, by SCI AD 424")
        yield DimensionLimit(title, h_sc, True, least, Text("Use taller studs."))
    yield DimensionLimit(
        Text("head inside the slab"),
        h_sc,
        False,
        basis.layout.h_slab,
        Text("Use shorter studs or a deeper slab."),
    )
    if not (slab.deck or studs.connector) and slab.bottom_bars_level_mm is not None:
        yield DimensionLimit(
            Text("head above the bottom bars"),
            h_sc - connection.head_thickness(d) - slab.bottom_bars_level_mm,
            True,
            connection.HEAD_ABOVE_BARS,
            Text("Use taller studs, or lower the bottom bars."),
        )


def _across(basis: ClassifiedBeam) -> Iterator[DimensionLimit]:
    beam, s = basis.beam, basis.steel
    d, offset = beam.studs.diameter_mm, stud_offset(basis)
    if offset:
        least = (4 if beam.slab.deck else 2.5) * d
        yield DimensionLimit(
            Text("gauge of a pair"), 2 * offset, True, least, Text("Widen the gauge.")
        )
    if offset and (deck := beam.slab.deck) and deck.ribs == "parallel":
        width = min(deck.trough_top_mm, deck.trough_bottom_mm)
        advice = Text("Use single studs, or split the deck over the beam and enter the wider rib.")
        yield DimensionLimit(Text("pair inside the rib"), 2 * offset + d, False, width, advice)
    if offset or staggered(basis):
        yield DimensionLimit(
            Text("diameter, {k} t_f off the web", k=2.5),
            d,
            False,
            2.5 * s.t_t,
            Text("Use a thicker flange, or single studs over the web."),
        )
    yield DimensionLimit(
        Text("stud to flange edge"),
        s.b_t / 2 - offset - d / 2,
        True,
        connection.FLANGE_EDGE,
        Text("Use a wider flange, or single studs."),
    )
    if (edge := _edge(basis)) is not None:
        yield DimensionLimit(
            Text("stud to slab edge, 6 d"), edge, True, 6 * d, Text("Move the slab edge out.")
        )


def stud_offset(basis: ClassifiedBeam) -> float:
    """From the web to the outermost stud."""
    return (
        basis.beam.studs.gauge / 2 if any(zone.per_row == 2 for zone in basis.layout.zones) else 0.0
    )


def _edge(basis: ClassifiedBeam) -> float | None:
    edges = [
        1e3 * side.distance_m for side in (basis.beam.left, basis.beam.right) if side.to == "edge"
    ]
    return min(edges) - stud_offset(basis) if edges else None


def _warnings(w: Work, basis: ClassifiedBeam) -> None:
    cover = basis.layout.h_slab - basis.beam.studs.height_mm
    if 0 <= cover < 20:
        w.warn(Text("The stud heads have {cover:.3g} mm of cover, less than 20 mm.", cover=cover))
    edge = _edge(basis)
    if edge is not None and edge < 300:
        w.warn(
            Text(
                "The slab edge is under 300 mm from the studs: put U-bars of at least {d} mm "
                "round them.",
                d=math.ceil(basis.beam.studs.diameter_mm / 2),
            )
        )


def _assumptions(w: Work, basis: ClassifiedBeam) -> None:
    studs, slab = basis.beam.studs, basis.beam.slab
    d = studs.diameter_mm
    w.assume(Text("The studs' height, {h} mm, is that after welding.", h=studs.height_mm))
    if d > 2.5 * basis.steel.t_t and not (stud_offset(basis) or staggered(basis)):
        w.assume(Text("The flange is thin for these studs, so every stud stands over the web."))
    if not slab.deck and slab.bottom_bars_level_mm is None:
        w.assume(
            Text(
                "The underside of each stud's head is at least {gap} mm above the bottom bars, so "
                "their top is at most {level} mm above the flange.",
                gap=connection.HEAD_ABOVE_BARS,
                level=studs.height_mm - connection.head_thickness(d) - connection.HEAD_ABOVE_BARS,
            )
        )
