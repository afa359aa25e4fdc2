"""The length that a stiffener needs beyond its opening, and the length that it can have."""

from ...geometry.layout import BeamGeometry
from ...geometry.openings import PlacedOpening
from ...standards import sci_p355 as p355
from ...working.work import Work
from ..steel import SteelBeam
from .tees import stiffener_area


def anchorage_needed(w: Work, beam: SteelBeam, opening: PlacedOpening) -> float:
    """For its welds, the flat and the web to take its force, and by the rules of detailing."""
    flat, f_yd = opening.stiffener, beam.f_yd
    assert flat
    F_r = w(p355.stiffener_force, stiffener_area(w, beam.steel, opening, beam.epsilon), f_yd)
    f_vw_d = w(p355.weld_strength, *p355.WELDS[beam.section.grade], p355.GAMMA_M2)
    lengths = (
        w(p355.weld_anchorage, F_r, flat.sides, flat.weld_mm, f_vw_d),
        w(p355.flat_anchorage, F_r, flat.sides, flat.thickness_mm, f_yd),
        w(p355.web_anchorage, F_r, beam.steel.t_w, f_yd),
    )
    return w(p355.anchorage, lengths, opening.length, flat.width_mm)


def anchorage_room(layout: BeamGeometry, opening: PlacedOpening) -> float:
    """How far its flats can run on before the steel ends, or another opening cuts their line."""
    flat = opening.stiffener
    assert flat
    first, last = layout.supports[0] == 0, layout.supports[-1] == layout.length
    setback = layout.setback or 0.0
    found = [opening.start - setback * first, layout.length - setback * last - opening.end]
    lever = (opening.depth + flat.thickness_mm) / 2 + flat.gap_mm
    for other in layout.openings:
        nearest = abs(abs(other.centre - opening.centre) - lever) - flat.thickness_mm / 2
        if other.x != opening.x and nearest < other.depth / 2 - 1e-6:
            found.append(opening.clear_of(other.start, other.end))
    return min(found)
