"""A beam's resistance at any temperatures. The checks, searches and diagrams all ask it."""

from operator import attrgetter, mul
from typing import NamedTuple

from ...mechanics.hot_section import ByPlate, ForceBlock, filled, moment_of, steel_blocks
from ...standards import en1993_1_1_2005 as en1993
from ...standards import en1993_1_2_2005 as en1993_1_2
from ...standards import en1994_1_2_2005 as en1994_1_2
from ...standards import fire_conventions
from ...working.record import Record
from ...working.text import Text
from ...working.units import MM2, ONE
from ...working.work import Work, utilisation
from ..classification import ClassifiedBeam
from ..connection import Connection
from . import heating
from .concrete import SlabInFire, studs_in_fire
from .exposure import FireExposure
from .load import FireLoad
from .web import FireWeb

_STOCKY = en1993.stocky_web_depth.named("h_w,lim", epsilon="ε_fi")
_A_V = Text("Shear area, as when cold")
_K_E = Text("Modulus of the web, over its cold one")


class FirePlace(NamedTuple):
    """A place where bending is checked, with the studs on each side by the number in their row."""

    x: float
    M_Ed: float
    V_Ed: float
    left: tuple[float, ...]
    right: tuple[float, ...]


class HotSection(NamedTuple):
    """The resistance to bending at one place.

    ``blocks`` are the plastic stress blocks, and ``axis`` is the steel's, from the top of the slab.
    A bare beam's blocks are at min(1, k_y/κ_1) f_y; in Class 3 they only give shear's reduction.
    """

    place: FirePlace
    rho: float
    N_c: float
    axis: float
    blocks: list[ForceBlock]
    M_Rd: float
    utilisation: float


class HotState(NamedTuple):
    """The beam at one set of temperatures. ``P_Rd`` is of one stud, by the number in its row.

    ``shear`` is the utilisation of ``fire_shear``, and ``governing`` the worst of ``sections``.
    """

    theta: ByPlate
    k_y: ByPlate
    V_pl: float
    V_Rd: float
    P_Rd: dict[int, float]
    shear: float
    sections: list[HotSection]
    governing: HotSection

    @property
    def utilisation(self) -> float:
        return max(self.shear, self.governing.utilisation)


class HeatedBeam(Record, frozen=True):
    """A beam under its load in fire. A bare one has no ``slab`` and no ``studs``."""

    beam: ClassifiedBeam
    exposure: FireExposure
    load: FireLoad
    web: FireWeb
    slab: SlabInFire | None
    studs: Connection | None
    places: tuple[FirePlace, ...]

    def unprotected(self, minutes: int) -> list[tuple[float, ...]]:
        """The temperatures of the bottom flange, web and top flange, every 5 s."""
        k_sh = self.exposure.k_sh
        return [heating.unprotected(k_sh * each, minutes) for each in self.exposure.plates]

    def protected(self, thickness: float, minutes: int) -> list[tuple[float, ...]]:
        """Likewise every 30 s, behind this thickness of the beam's boards or spray."""
        assert self.exposure.fire.protection
        cover = heating.Insulation.of(self.exposure.fire.protection)
        return [heating.protected(F, cover, thickness, minutes) for F in self.exposure.protected]

    def behind(self, thickness: float) -> HotState:
        """The beam at the end of its period, behind this thickness."""
        minutes = self.exposure.fire.minutes
        theta = ByPlate(*[each[-1] for each in self.protected(thickness, minutes)])
        return self.state(theta, minutes, protected=True)

    def kappa_1(self, protected: bool) -> float:
        return fire_conventions.adaptation_factor(
            protected=protected, exposed=self.exposure.exposed
        )

    def shear_resistance(self, w: Work, theta: float) -> tuple[float, float]:
        """V_pl,Rd and V_Rd, with the web at a temperature."""
        beam, s, epsilon = self.beam, self.beam.steel, self.exposure.epsilon
        k_y, eta = en1993_1_2.k_y(theta), beam.annex.eta
        A_v = w.given("A_v", beam.V_pl * 3**0.5 / beam.f_yd, MM2, _A_V)
        V_pl = w(en1993_1_2.shear_resistance, k_y, A_v, beam.f_y)
        if s.h_w <= w(_STOCKY, epsilon, s.t_w, eta) or not k_y:
            return V_pl, V_pl
        k_E = w.given("k_E,w", en1993_1_2.k_E(theta), ONE, _K_E, en1993_1_2.MATERIAL)
        slenderness = w(en1993_1_2.shear_slenderness, k_y, k_E, s.h_w, s.t_w, epsilon)
        V_b = w(en1993_1_2.shear_buckling_resistance, eta, slenderness, k_y, s.h_w, s.t_w, beam.f_y)
        return V_pl, min(V_pl, V_b)

    def shear(self, theta: float) -> tuple[float, float, float]:
        """V_pl,Rd, V_Rd and the utilisation of ``fire_shear``, with the web at a temperature."""
        V_pl, V_Rd = self.shear_resistance(Work(), theta)
        return V_pl, V_Rd, max([utilisation(self.load.V_Ed, V_Rd), *self.web.ratios(theta)])

    def state(self, theta: ByPlate, minutes: float, *, protected: bool) -> HotState:
        """The beam with its plates at these temperatures, and its slab heated for this long."""
        k_y = ByPlate(*map(en1993_1_2.k_y, theta))
        V_pl, V_Rd, shear = self.shear(theta.web)
        if self.slab and self.studs:
            P_Rd = studs_in_fire(self.studs, theta.top, self.slab.lightweight)
            layers = [each.block for each in self.slab.layers(minutes)]
            sections = self._composite(k_y, V_Rd, tuple(P_Rd.values()), layers)
        else:
            P_Rd, sections = {}, self._bare(k_y.web, V_Rd, self.kappa_1(protected))
        governing = max(sections, key=attrgetter("utilisation"))
        return HotState(theta, k_y, V_pl, V_Rd, P_Rd, shear, sections, governing)

    def _composite(
        self, k_y: ByPlate, V_Rd: float, P_Rd: tuple[float, ...], layers: list[ForceBlock]
    ) -> list[HotSection]:
        s, f_y, top = self.beam.steel, self.beam.f_y, self.beam.layout.h_slab
        N_cf = -sum([each.force for each in layers])
        flanges = (k_y.bottom * s.b_b * s.t_b + k_y.top * s.b_t * s.t_t) * f_y
        known: dict[tuple[float, float], tuple[float, list[ForceBlock], float]] = {}
        found = []
        for place in self.places:
            rho = shear_share(place.V_Ed, V_Rd)
            web = (1 - rho) * k_y.web * f_y
            left, right = sum(map(mul, place.left, P_Rd)), sum(map(mul, place.right, P_Rd))
            N_c = en1994_1_2.slab_force.function(flanges + web * s.A_w, N_cf, left, right)
            if not (plastic := known.get((rho, N_c))):
                strengths = ByPlate(k_y.bottom * f_y, web, k_y.top * f_y)
                axis, steel = steel_blocks(s, top, strengths, N_c, self.exposure.buckled)
                blocks = filled(layers, N_c) + steel
                plastic = known[rho, N_c] = axis, blocks, moment_of(blocks)
            found.append(HotSection(place, rho, N_c, *plastic, utilisation(place.M_Ed, plastic[2])))
        return found

    def _bare(self, k_y: float, V_Rd: float, kappa_1: float) -> list[HotSection]:
        s, top = self.beam.steel, self.beam.layout.h_slab
        f = en1993_1_2.bending_resistance.function(k_y, kappa_1, 1.0, self.beam.f_y)
        share = self.modulus / s.W_pl
        known: dict[float, tuple[float, list[ForceBlock], float]] = {}
        found = []
        for place in self.places:
            rho = shear_share(place.V_Ed, V_Rd)
            if not (plastic := known.get(rho)):
                axis, blocks = steel_blocks(s, top, ByPlate(f, (1 - rho) * f, f), 0.0)
                plastic = known[rho] = axis, blocks, share * moment_of(blocks)
            found.append(HotSection(place, rho, 0.0, *plastic, utilisation(place.M_Ed, plastic[2])))
        return found

    @property
    def modulus(self) -> float:
        """That of a bare beam, for its class in fire."""
        s = self.beam.steel
        return s.W_el if self.exposure.section_class == 3 else s.W_pl


def shear_share(V_Ed: float, V_Rd: float) -> float:
    """ρ, the share of the web's strength that shear takes."""
    if V_Ed <= en1993.HIGH_SHEAR * V_Rd:
        return 0.0
    return en1993.shear_reduction.function(V_Ed, V_Rd) if V_Rd else 1.0


def fire_places(load: FireLoad, studs: Connection | None) -> tuple[FirePlace, ...]:
    """The places where bending is checked, the greatest moment first."""
    if not studs:
        return tuple([FirePlace(x, M, V, (), ()) for x, (M, V) in load.forces.items()])
    forces = load.with_places([x for zone in studs.zones for x in (zone.start, zone.end)])

    def between(start: float, end: float) -> tuple[float, ...]:
        return tuple(studs.counts(start, end).values())

    return tuple(
        [
            FirePlace(x, M, V, between(0.0, x), between(x, studs.length))
            for x, (M, V) in forces.items()
        ]
    )
