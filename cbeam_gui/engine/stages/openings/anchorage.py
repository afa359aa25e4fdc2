"""A stiffener's area, and the length that it needs beyond its opening."""

from ...geometry.opening_shape import stiffener_terms
from ...geometry.openings import PlacedOpening
from ...mechanics.steel import ISection
from ...standards import sci_p355 as p355
from ...standards.unconfirmed import Unconfirmed
from ...working.text import Text
from ...working.units import MM, MPA, ONE
from ...working.work import Work
from ..opening_size import state_size
from ..steel import SteelBeam

ANCHORAGE = Text("Anchorage, up to the end of the steel or to an opening in the flat's way")
_ONE_SIDED_AREA = p355.stiffener_area.using(n="n_f")
_TWO_SIDED_AREA = _ONE_SIDED_AREA.using(t_r_1="t_r")
_WELD_STRENGTH = p355.weld_strength.using(f_u="f_u,a")
_FOR_WELDS = p355.weld_anchorage.using(n="n_f")
_FOR_FLAT = p355.flat_anchorage.using(n="n_f")


def stiffener_area(w: Work, steel: ISection, opening: PlacedOpening, epsilon: float) -> float:
    """The area of the stiffener at one edge."""
    flat, terms = opening.stiffener, stiffener_terms(steel, opening, epsilon)
    assert flat
    w.given("n_f", flat.sides, ONE, Text("Flats at each edge"))
    w.given("b_r", flat.width_mm, MM, Text("Width of a flat"))
    w.given("t_r", flat.thickness_mm, MM, Text("Its thickness"))
    if flat.sides == 2:
        return w(_TWO_SIDED_AREA, *terms)
    l_v = w.given("l_v", opening.anchorage, MM, ANCHORAGE)
    w(p355.one_sided_thickness, flat.thickness_mm, steel.t_w, l_v, flat.width_mm)
    return w(_ONE_SIDED_AREA, *terms)


def anchorage_needed(w: Work, beam: SteelBeam, opening: PlacedOpening) -> float:
    """For its welds, the flat and the web to take its force, and by the rules of detailing."""
    flat, f_yd, grade = opening.stiffener, beam.f_yd, beam.section.grade
    assert flat
    state_size(w, opening)
    F_r = w(p355.stiffener_force, stiffener_area(w, beam.steel, opening, beam.epsilon), f_yd)
    (f_u, beta_w), clause = p355.WELDS[grade], p355.weld_strength.clause
    w.given("a", flat.weld_mm, MM, Text("Throat of the welds"))
    w.given(
        "f_u,a",
        f_u,
        MPA,
        Text("Ultimate strength of {grade}", grade=grade),
        Unconfirmed.STIFFENER.cite(),
    )
    w.given("β_w", beta_w, ONE, Text("Correlation factor"), clause)
    w.given("γ_M2", p355.GAMMA_M2, ONE, Text("Partial factor for welds"), clause)
    f_vw_d = w(_WELD_STRENGTH, f_u, beta_w, p355.GAMMA_M2)
    lengths = (
        w(_FOR_WELDS, F_r, flat.sides, flat.weld_mm, f_vw_d),
        w(_FOR_FLAT, F_r, flat.sides, flat.thickness_mm, f_yd),
        w(p355.web_anchorage, F_r, beam.steel.t_w, f_yd),
    )
    return w(p355.anchorage, lengths, opening.length, flat.width_mm)
