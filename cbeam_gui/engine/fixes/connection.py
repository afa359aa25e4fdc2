"""Alterations to the studs, and to the rules for their number."""

import math

from ..annexes.table import annex_of
from ..geometry.ribs import rib_layout
from ..inputs import Beam, Zone
from ..inputs.shared import Key
from ..standards.en1994_1_1_2004 import connection
from ..working.text import Notation, Text
from .fix import Alteration, FixKind
from .ladders import Ladders, Predicament

ZONES: Key = ("studs", "zones")
BARE = Alteration(FixKind.NO_STUDS, {ZONES: ()}, Text("Use no studs."))
_LOW_MESH = Alteration(
    FixKind.MESH, {("slab", "mesh"): "below_heads"}, Text("Put the mesh below the stud heads.")
)
_SPACINGS = (100, 125, 150, 175, 200, 250, 300, 400, 500, 600, 800)
_HEIGHTS = (70, 95, 100, 120, 145, 170, 195)
"""After welding, of the studs that are stocked."""
_USUAL_DIAMETER, _THIN_DIAMETER = 19.0, 16.0
_DUCTILE_HEIGHT = 4
"""In diameters."""


def other_studs(at: Predicament) -> Ladders:
    """Even rows of single studs, and of pairs, from the fewest.

    Pairs in a rib may gain on single studs only with the mesh below their heads.
    """
    beam, studs = at.beam, at.beam.studs
    closest = 0 if studs.connector else connection.LEAST_SPACING * studs.diameter_mm
    widest = min(
        connection.GREATEST_SPACING_IN_DEPTHS * beam.slab.depth_mm, connection.GREATEST_SPACING
    )
    spacings = [float(each) for each in _SPACINGS]
    if beam.slab.deck and any(rib_layout(each.beam).pitch for each in at.attempt.results):
        pitch = beam.slab.deck.pitch_mm
        spacings = [n * pitch for n in range(1, int(widest / pitch) + 1)]
    spacings = [each for each in reversed(spacings) if closest <= each <= widest]
    for per_row in (1, 2):
        yield (ladder := [_rows(per_row, spacing, studs.gauge) for spacing in spacings])
    if (
        beam.slab.deck
        and beam.slab.mesh != "below_heads"
        and not at.attempt.alterations
        and at.failed("degree_of_connection")
    ):
        yield [
            Alteration(
                FixKind.STUDS,
                {**each.edits, **_LOW_MESH.edits},
                Notation("{a} {b}", a=each.text, b=_LOW_MESH.text),
            )
            for each in ladder
        ]


def _rows(per_row: int, spacing: float, gauge: float) -> Alteration:
    text = Text("Use single studs at {s} mm.", s=spacing)
    if per_row == 2:
        text = Text("Use pairs of studs, {gauge} mm apart, at {s} mm.", gauge=gauge, s=spacing)
    return Alteration(FixKind.STUDS, {ZONES: (Zone(per_row=per_row, spacing_mm=spacing),)}, text)


def no_studs(at: Predicament) -> Ladders:
    """The steel alone."""
    if may_be_bare(at.beam):
        yield [BARE]


def may_be_bare(beam: Beam) -> bool:
    """Whether it has studs that may go. Without them, a floor's vibration would go unchecked."""
    return bool(beam.studs.zones) and not beam.vibration


def stud_size(at: Predicament) -> Ladders:
    """The shortest ductile stud that stands clear of the deck, in the usual diameters.

    Studs stand in for another connector only where that is not covered.
    """
    studs, slab = at.beam.studs, at.beam.slab
    if not studs.zones or (studs.connector and not at.attempt.refusals):
        return
    for d in dict.fromkeys((studs.diameter_mm, _USUAL_DIAMETER, _THIN_DIAMETER)):
        least = max(
            _DUCTILE_HEIGHT * d, slab.deck.height_mm + connection.ABOVE_DECK * d if slab.deck else 0
        )
        if slab.bottom_bars_level_mm and not slab.deck:
            above = connection.HEAD_ABOVE_BARS + connection.head_thickness(d)
            least = max(least, slab.bottom_bars_level_mm + above)
        h = next((float(each) for each in _HEIGHTS if each >= least), math.inf)
        h = studs.height_mm if least <= studs.height_mm <= slab.depth_mm else h
        if h <= slab.depth_mm and (
            studs.connector or (d, h) != (studs.diameter_mm, studs.height_mm)
        ):
            edits: dict[Key, object] = {("studs", "diameter_mm"): d, ("studs", "height_mm"): h}
            edits["studs", "connector"] = None
            text = Text("Use {d} mm headed studs, {h} mm high after welding.", d=d, h=h)
            yield [Alteration(FixKind.STUD_SIZE, edits, text)]


def lower_mesh(at: Predicament) -> Ladders:
    """The mesh below the heads, where that strengthens pairs or crosses a solid slab's plane."""
    beam = at.beam
    counts = not beam.slab.deck or any(zone.per_row == 2 for zone in beam.studs.zones)
    if beam.studs.zones and counts and beam.slab.mesh != "below_heads":
        yield [_LOW_MESH]


def elastic_resistance(at: Predicament) -> Ladders:
    """The elastic resistance, for which there is no minimum degree."""
    if at.beam.studs.zones and at.beam.options.resistance != "elastic":
        text = Text("Use the elastic resistance, which needs no minimum degree of connection.")
        yield [Alteration(FixKind.ELASTIC, {("options", "resistance"): "elastic"}, text)]


def national_minimum_degree(at: Predicament) -> Ladders:
    """P405's minimum degree, where that is the country's own guidance."""
    if annex_of(at.beam).usual_min_degree == "P405" != at.beam.options.min_degree:
        text = Text("Use the minimum degree of connection of SCI P405.")
        edits: dict[Key, object] = {("options", "min_degree"): "P405"}
        yield [Alteration(FixKind.MIN_DEGREE, edits, text)]
