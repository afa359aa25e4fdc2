"""What a design weighs, costs and emits. The slab is the same in every design, and left out."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..geometry.layout import lay_out, steel_of
from ..inputs import Beam, Cellular, Rates, Section
from ..inputs.section import GRADES
from ..inputs.sizing import Objective
from ..mechanics.steel import DENSITY

_HEAD = 1.5**2 * 0.4 - 0.4
"""What a head of 1.5 d by 0.4 d adds, as a length of shank in diameters."""


class Figures(NamedTuple):
    """Kilograms of section and stiffeners, millimetres of depth, money, kgCO₂e. Less is better."""

    mass: float
    depth: float
    cost: float
    carbon: float
    studs: int
    props: int = 0

    def rank(self, objective: Objective) -> tuple[float, ...]:
        """The objective, and then what settles a tie. So props are used only where they gain."""
        ties = (self.props, self.mass, self.cost, self.depth, self.carbon, self.studs)
        return getattr(self, objective), *ties

    def as_good_as(self, other: "Figures") -> bool:
        return (
            self.depth <= other.depth
            and self.studs <= other.studs
            and self.props <= other.props
            and self.mass <= other.mass
            and self.cost <= other.cost
            and self.carbon <= other.carbon
        )


def summed_figures(figures: Iterable[Figures]) -> Figures:
    """The sum of each figure, of one design or more."""
    return Figures(*map(sum, zip(*figures, strict=True)))


class Tariff:
    """The rates, applied to the length, props and kind of stud of a beam and others made alike."""

    def __init__(self, beam: Beam, rates: Rates, others: Sequence[Beam] = ()) -> None:
        beams = (beam, *others)
        self._rates, self._length = rates, sum(each.length_m for each in beams)
        d = beam.studs.diameter_mm
        stud_kg = DENSITY * math.pi / 4 * d**2 * (beam.studs.height_mm + _HEAD * d)
        self._stud_carbon = stud_kg * rates.stud_carbon
        self._props = sum(map(_prop_count, beams))
        self._flats = sum(map(_stiffeners_kg, beams))
        self._camber = sum(len(each.spans_m) for each in beams) * rates.per_camber

    def of_steel(self, section: Section) -> Figures:
        """With the beams' own stiffeners, but no studs and no camber."""
        rates, steel = self._rates, steel_of(section)
        mass = steel.kg_per_m * self._length
        bought = _parents_kg_per_m(section.cellular) * self._length if section.cellular else mass
        price = rates.welded_per_t if steel.welded else rates.rolled_per_t
        cost = self._price(bought, price, section) + self._props * rates.per_prop
        carbon = bought * (rates.welded_carbon if steel.welded else rates.rolled_carbon)
        plain = Figures(mass, steel.h, cost, carbon, 0, self._props)
        return self._with_flats(plain, self._flats, section)

    def stiffened(self, figures: Figures, beam: Beam, count: int) -> Figures:
        """With the stiffeners of so many like beams, where the tariff's have none."""
        return self._with_flats(figures, count * _stiffeners_kg(beam), beam.section)

    def _with_flats(self, figures: Figures, kg: float, section: Section) -> Figures:
        if not kg:
            return figures
        return figures._replace(
            mass=figures.mass + kg,
            cost=figures.cost + self._price(kg, self._rates.welded_per_t, section),
            carbon=figures.carbon + kg * self._rates.welded_carbon,
        )

    def _price(self, kg: float, per_t: float, section: Section) -> float:
        steps = GRADES.index(section.grade) - GRADES.index("S355")
        return kg / 1e3 * per_t * (1 + steps * self._rates.grade_percent / 100)

    def finished(self, steel: Figures, studs: int, camber: float) -> Figures:
        cost = steel.cost + studs * self._rates.per_stud + self._camber * bool(camber)
        carbon = steel.carbon + studs * self._stud_carbon
        return Figures(steel.mass, steel.depth, cost, carbon, studs, steel.props)


def _stiffeners_kg(beam: Beam) -> float:
    volume = 0.0
    for each in beam.openings:
        if flat := each.stiffener:
            length = (each.length_mm or each.depth_mm) + 2 * flat.anchorage_mm
            volume += 2 * flat.sides * flat.width_mm * flat.thickness_mm * length
    return DENSITY * volume


def _parents_kg_per_m(cut: Cellular) -> float:
    parents = (Section(grade=GRADES[0], dimensions=each) for each in cut.parent_dimensions)
    return sum(steel_of(each).kg_per_m for each in parents) / 2


def _prop_count(beam: Beam) -> int:
    props = beam.construction.props
    return math.ceil(beam.length_m) if props == "full" else props * len(beam.spans_m)


def figures_of(beam: Beam, rates: Rates) -> Figures:
    """The mass, depth, cost, carbon and studs of a beam as it stands."""
    tariff, camber = Tariff(beam, rates), beam.construction.camber_mm
    return tariff.finished(tariff.of_steel(beam.section), lay_out(beam).stud_count, camber)
