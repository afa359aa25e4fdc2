"""How the fire reaches a beam: the scope, the class and the section factors."""

from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from ...inputs import Beam, Fire
from ...mechanics.hot_section import ByPlate, SectionPart
from ...standards import en1993_1_2_2005 as en1993_1_2
from ...standards import en1994_1_2_2005 as en1994_1_2
from ...standards import fire_conventions
from ...standards.en1994_1_1_2004 import connection
from ...standards.unconfirmed import Unconfirmed
from ...working.formula import Formula
from ...working.lines import Calculation, Line
from ...working.text import Text
from ...working.units import ONE
from ...working.work import DraftWorking, OutsideScope, Work
from .. import site_needs
from ..classification import ClassifiedBeam, plate_classes
from ..skew import worse_way

_FLANGES = {"b_1": "b_b", "t_1": "t_b", "b_2": "b_t", "t_2": "t_t"}
"""The standard's symbols, and the sheet's."""
_CONTACT = {
    "transverse": en1994_1_2.contact,
    "parallel": en1994_1_2.contact.using(p="b_t"),
}
_BOTTOM = en1994_1_2.flange_factor.named(
    "F_1", Text("Section factor of the bottom flange"), b="b_b", t="t_b"
)
_EXPOSED_TOP = en1994_1_2.flange_factor.named(
    "F_2", Text("Section factor of the top flange, on four sides"), b="b_t", t="t_t"
)
_SHIELDED_TOP = en1994_1_2.shielded_flange_factor.using(**_FLANGES)
_SHADOW = en1994_1_2.shadow_factor.using(**_FLANGES)
_PROFILE = en1993_1_2.profile_factor.using(**_FLANGES)
_BOX = en1993_1_2.box_factor.using(**_FLANGES)
_OPEN_PROFILE = en1993_1_2.four_sided_factor.named("F_p,4", F="F_p", b_2="b_t")
_OPEN_BOX = en1993_1_2.four_sided_factor.named("F_b,4", F="F_b", b_2="b_t")
_OPEN_SHADOW = en1993_1_2.bare_shadow_factor.named("k_sh", F_b="F_b,4", F_p="F_p,4")


class FireInputs(NamedTuple):
    """The fire, if there is one, and what its scope asks of the studs."""

    fire: Fire | None
    connector: bool
    stud_diameter: float
    stud_height: float


class FireExposure(Struct, frozen=True):
    """The section in fire. Its factors are in 1/mm, and before ``k_void``.

    ``plates`` are those by which each plate heats without boards, and ``buckled`` are the Class 4
    plates. The top flange is ``exposed`` where the slab does not shield it.
    """

    fire: Fire
    section_class: int
    buckled: tuple[SectionPart, ...]
    epsilon: float
    exposed: bool
    profile: float
    box: float
    web: float
    plates: ByPlate
    k_sh: float
    k_void: float

    @property
    def protected(self) -> ByPlate:
        """The factors by which the plates heat behind the protection, with k_void."""
        boxed = self.fire.protection and self.fire.protection.kind == "box"
        return ByPlate(*[self.k_void * (self.box if boxed else each) for each in self.plates])


def fire_inputs(beam: Beam) -> FireInputs:
    """What the stages of fire read of a beam's own inputs."""
    studs = beam.studs
    fire = beam.fire and replace(beam.fire, minutes=int(beam.fire.minutes))  # it may be 60.0
    return FireInputs(fire, bool(studs.connector), studs.diameter_mm, studs.height_mm)


def fire_exposure(w: Work, beam: ClassifiedBeam, inputs: FireInputs) -> FireExposure:
    """Classify the section in fire and find its section factors, if fire's rules cover it."""
    fire, s, composite = inputs.fire, beam.steel, beam.layout.composite
    assert fire
    if reason := _beyond_scope(beam, inputs):
        raise OutsideScope(reason)
    w.part(Text("Class in fire"))
    w.remark(Text("The steel alone is classified in sagging, with ε_fi in place of ε."))
    epsilon = w(en1993_1_2.epsilon_in_fire, beam.epsilon)
    flange, web = plate_classes(draft := Work(), replace(beam, epsilon=epsilon), False)
    w.adopt(DraftWorking(tuple(map(_with_hot_epsilon, draft.draft().lines)), ()))
    classes: dict[SectionPart, int] = {"top": flange, "web": web}
    buckled = tuple(part for part, found in classes.items() if found == 4)
    if buckled and not composite:
        raise OutsideScope(
            Text(
                "The section is Class 4 in fire, which is covered only with studs. Use a stockier "
                "section or a lower grade, or add studs."
            )
        )

    w.part(Text("Section factors"))
    ways = _exposing_ways(w, beam, fire)
    profile = w(_PROFILE, s.h, s.b_b, s.b_t, s.t_w, s.r, s.A)
    box = w(_BOX, s.h, s.b_b, s.b_t, s.A)
    if ways and not composite:
        profile, box = w(_OPEN_PROFILE, profile, s.b_t, s.A), w(_OPEN_BOX, box, s.b_t, s.A)
    F_w = w(en1994_1_2.web_factor, s.t_w)
    if composite:
        top: Formula[...] = _EXPOSED_TOP if ways else _SHIELDED_TOP
        plates = ByPlate(w(_BOTTOM, s.b_b, s.t_b), F_w, w(top, s.b_t, s.t_t))
        k_sh = w(_SHADOW, s.t_b, s.t_t, s.b_b, s.h_w, s.b_t, s.h, s.t_w)
    else:
        plates = ByPlate(profile, profile, profile)
        k_sh = w(_OPEN_SHADOW if ways else en1993_1_2.bare_shadow_factor, box, profile)
    k_void = _void_factor(w, beam, fire, ways)
    found = (bool(ways), profile, box, F_w, plates, k_sh, k_void)
    return FireExposure(fire, max(flange, web), buckled, epsilon, *found)


def _with_hot_epsilon(line: Line) -> Line:
    if isinstance(line, Calculation):
        return replace(line, formula=line.formula.using(epsilon="ε_fi"))
    return line


def _beyond_scope(beam: ClassifiedBeam, inputs: FireInputs) -> Text | None:
    layout, least = beam.layout, connection.DUCTILE_HEIGHT * inputs.stud_diameter
    if beam.annex.psi_fire is None:
        return Text(
            "Fire is not covered under {code}. Use a Eurocode, or check fire separately.",
            code=beam.annex.key,
        )
    if not layout.simple:
        return Text(
            "Fire is covered only in a simple span, not with more spans or a cantilever. Check "
            "fire separately."
        )
    if layout.openings:
        return Text("Fire is not covered for a beam with web openings. Check fire separately.")
    if not layout.composite:
        if beam.ribs.hold_flange:
            return None
        return Text(
            "In fire, a bare beam is covered only where transverse deck restrains its top flange. "
            "Add studs, or check fire separately."
        )
    if inputs.connector:
        return Text(
            "Fire is covered only with headed studs, not with another connector. Use studs, or "
            "check fire separately."
        )
    if inputs.stud_height < least:
        return Text(
            "Fire is covered only with ductile studs, which are 4 d high. Use studs at least {h} "
            "mm high.",
            h=least,
        )
    return None


def _exposing_ways(w: Work, beam: ClassifiedBeam, fire: Fire) -> list[str]:
    """The directions of the ribs in which they leave the top flange exposed."""
    if not (deck := beam.slab.deck):
        w.remark(Text("The solid slab shields the top flange."), en1994_1_2.HEATING)
        return []
    if fire.voids == "filled":
        w.remark(Text("The voids are filled, which shields the top flange."), en1994_1_2.HEATING)
        w.assume(
            Text("The voids between the deck and the top flange are filled against fire."),
            site_needs.FILLED_VOIDS,
        )
        return []
    over = {"transverse": deck.pitch_mm, "parallel": beam.steel.b_t}
    contact = {way: _CONTACT[way](deck.trough_bottom_mm, over[way]) for way in beam.ribs.ways}
    worse = min(contact, key=contact.__getitem__)
    if beam.ribs.skew:
        w.remark(worse_way(worse))
    w(_CONTACT[worse], deck.trough_bottom_mm, over[worse])
    least = en1994_1_2.LEAST_CONTACT
    ways: list[str] = [way for way, share in contact.items() if share < least - 1e-9]
    w.remark(
        Text("That is less than {least}, so the top flange is exposed.", least=least)
        if ways
        else Text("That is at least {least}, so the slab shields the top flange.", least=least)
    )
    return ways


def _void_factor(w: Work, beam: ClassifiedBeam, fire: Fire, ways: list[str]) -> float:
    deck, protection = beam.slab.deck, fire.protection
    if not (protection and deck and deck.shape == "trapezoidal" and "transverse" in ways):
        return 1.0
    if fire.minutes > fire_conventions.LONGEST_WITH_VOIDS:
        raise OutsideScope(
            Text(
                "Open voids between the deck and the top flange are covered for up to {most} "
                "minutes of fire. Fill the voids.",
                most=fire_conventions.LONGEST_WITH_VOIDS,
            )
        )
    if not beam.layout.composite:
        raise OutsideScope(
            Text(
                "In fire, a protected bare beam is not covered with open voids between the deck "
                "and its top flange. Fill the voids."
            )
        )
    if protection.kind == "contour" and not beam.annex.voids_heat_sprayed_beams:
        return 1.0
    k_void = fire_conventions.void_factor(fire.minutes)
    return w.given(
        "k_void",
        k_void,
        ONE,
        Text("Factor for open voids, after UK practice"),
        Unconfirmed.OPEN_VOIDS.cite(),
    )
