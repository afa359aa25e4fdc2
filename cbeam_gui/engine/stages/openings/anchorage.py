"""The length that a stiffener needs beyond its opening."""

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
