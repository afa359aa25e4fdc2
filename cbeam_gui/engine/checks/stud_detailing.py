"""The rules for where studs may stand."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ..geometry.stud_rows import StudLayout
from ..stages import site_needs
from ..stages.classification import ClassifiedBeam
from ..stages.sheeting import staggered
from ..stages.steel import SteelBeam
from ..standards import sci_ad424
from ..standards.en1994_1_1_2004 import connection
from ..standards.unconfirmed import Unconfirmed
from ..working.dimension_limits import DimensionLimit, check_limits
from ..working.text import Text
from ..working.work import Work

_CLAUSE = "EN 1994-1-1 6.6.5"
_TO_EDGE, _ABOVE_BARS = Text("stud to slab edge, 6 d"), Text("head above the bottom bars")


def stud_detailing(w: Work, beam: SteelBeam, rows: StudLayout) -> None:
    """Check the spacing, the height and the place of the studs."""
    rules = [*_spacing(beam, rows), *_height(beam, rows)]
    if not rows.inputs.connector:
        rules += _across(beam, rows)
    marked = any(rule.title in (_TO_EDGE, _ABOVE_BARS) for rule in rules)
    check_limits(
        w,
        Text("Stud detailing"),
        _CLAUSE,
        rules,
        cited=Unconfirmed.STUD_DETAILS.cite(_CLAUSE, marked),
    )
    _warnings(w, beam, rows)
    if not rows.inputs.connector:
        _assumptions(w, beam, rows)


def _spacing(beam: SteelBeam, rows: StudLayout) -> Iterator[DimensionLimit]:
    layout, studs, deck = beam.layout, rows.inputs, beam.slab.deck
    zones = rows.zones
    spacings = sorted({zone.spacing for zone in zones})
    if not studs.connector:
        yield DimensionLimit(
            Text("least spacing, 5 d"),
            min([spacings[0], *[b.rows[0] - a.rows[-1] for a, b in pairwise(zones)]]),
            True,
            connection.LEAST_SPACING * studs.diameter_mm,
            Text("Space the rows further apart."),
        )
    yield DimensionLimit(
        Text("longest length without a stud"),
        rows.longest_gap,
        False,
        min(connection.GREATEST_SPACING_IN_DEPTHS * layout.h_slab, connection.GREATEST_SPACING),
        Text("Bring the rows closer, and run the zones along the whole beam."),
    )
    if deck and (pitch := beam.ribs.pitch):
        for spacing in spacings:
            pitches = math.ceil(spacing / pitch - 1e-10)
            yield DimensionLimit(
                Text("spacing in whole ribs"),
                spacing,
                True,
                pitches * pitch,
                Text("Make the spacing a multiple of the {pitch} mm pitch.", pitch=deck.pitch_mm),
            )


def _height(beam: SteelBeam, rows: StudLayout) -> Iterator[DimensionLimit]:
    studs, slab = rows.inputs, beam.slab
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
        least, title = (
            slab.deck.height_mm + connection.ABOVE_DECK * d,
            Text("height, 2 d above the deck"),
        )
        shallow = slab.deck.height_mm <= sci_ad424.HIGHEST_DECK and d <= sci_ad424.THICKEST_STUD
        if beam.annex.short_studs_on_shallow_deck and shallow and least > sci_ad424.HEIGHT:
            least, title = sci_ad424.HEIGHT, Text("height, by SCI AD 424")
        yield DimensionLimit(title, h_sc, True, least, Text("Use taller studs."))
    yield DimensionLimit(
        Text("head inside the slab"),
        h_sc,
        False,
        beam.layout.h_slab,
        Text("Use shorter studs or a deeper slab."),
    )
    if not (slab.deck or studs.connector) and slab.bottom_bars_level_mm is not None:
        yield DimensionLimit(
            _ABOVE_BARS,
            h_sc - connection.head_thickness(d) - slab.bottom_bars_level_mm,
            True,
            connection.HEAD_ABOVE_BARS,
            Text("Use taller studs, or lower the bottom bars."),
        )


def _across(beam: SteelBeam, rows: StudLayout) -> Iterator[DimensionLimit]:
    s = beam.steel
    d, offset = rows.inputs.diameter_mm, rows.offset
    if offset:
        least = connection.LEAST_GAUGE[bool(beam.slab.deck)] * d
        yield DimensionLimit(
            Text("gauge of a pair"), 2 * offset, True, least, Text("Widen the gauge.")
        )
    if offset and (deck := beam.slab.deck) and "parallel" in beam.ribs.ways:
        width = min(deck.trough_top_mm, deck.trough_bottom_mm)
        advice = Text("Use single studs, or split the deck over the beam and enter the wider rib.")
        yield DimensionLimit(Text("pair inside the rib"), 2 * offset + d, False, width, advice)
    if offset or staggered(beam, rows.inputs):
        yield DimensionLimit(
            Text("diameter, {k} t_f off the web", k=connection.THICKEST_OFF_WEB),
            d,
            False,
            connection.THICKEST_OFF_WEB * s.t_t,
            Text("Use a thicker flange, or single studs over the web."),
        )
    yield DimensionLimit(
        Text("stud to flange edge"),
        s.b_t / 2 - offset - d / 2,
        True,
        connection.FLANGE_EDGE,
        Text("Use a wider flange, or single studs."),
    )
    if (edge := _edge(beam, rows)) is not None:
        yield DimensionLimit(
            _TO_EDGE,
            edge,
            True,
            connection.TO_SLAB_EDGE * d,
            Text("Move the slab edge out."),
        )


def _edge(beam: SteelBeam, rows: StudLayout) -> float | None:
    return None if beam.nearest_edge is None else beam.nearest_edge - rows.offset


def _warnings(w: Work, beam: SteelBeam, rows: StudLayout) -> None:
    cover = beam.layout.h_slab - rows.inputs.height_mm
    if 0 <= cover < connection.LEAST_COVER:
        w.warn(Text("The stud heads have {cover:.3g} mm of cover, less than 20 mm.", cover=cover))
    edge = _edge(beam, rows)
    if edge is not None and edge < connection.U_BARS_WITHIN:
        d = math.ceil(rows.inputs.diameter_mm * connection.U_BAR_SIZE)
        text = Text(
            "The slab edge is under 300 mm from the studs: put U-bars of at least {d} mm round "
            "them.",
            d=d,
        )
        w.warn(text, site_needs.u_bars(d))


def _assumptions(w: Work, beam: SteelBeam, rows: StudLayout) -> None:
    studs, slab = rows.inputs, beam.slab
    d = studs.diameter_mm
    w.assume(Text("The studs' height, {h} mm, is that after welding.", h=studs.height_mm))
    if d > connection.THICKEST_OFF_WEB * beam.steel.t_t and not (
        rows.offset or staggered(beam, rows.inputs)
    ):
        w.assume(
            Text("The flange is thin for these studs, so every stud stands over the web."),
            site_needs.STUDS_OVER_WEB,
        )
    if not slab.deck and slab.bottom_bars_level_mm is None:
        level = studs.height_mm - connection.head_thickness(d) - connection.HEAD_ABOVE_BARS
        w.assume(
            Text(
                "The underside of each stud's head is at least {gap} mm above the bottom bars, so "
                "their top is at most {level} mm above the flange.",
                gap=connection.HEAD_ABOVE_BARS,
                level=level,
            ),
            site_needs.bottom_bars(level),
        )


def studs_under_slab(w: Work, beam: ClassifiedBeam, rows: StudLayout) -> None:
    """Check the detailing under the slab that the pour leaves."""
    stud_detailing(w, beam, rows)
