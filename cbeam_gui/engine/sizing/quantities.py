"""What a checked floor is made of: its steel, studs, carbon and cost, by group and in all."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..calculation.result import Result, Verdict
from ..floor.results import FloorResult
from ..inputs import Rates
from .figures import Tariff

_GRAVITY = {Verdict.PASS: 0, Verdict.OUTSIDE_SCOPE: 1, Verdict.FAIL: 2}


class Quantities(NamedTuple):
    """The sums over some members. Carbon is that of the steel and the studs, in kgCO₂e."""

    members: float
    length_m: float
    steel_kg: float
    studs: float
    carbon_kg: float
    cost: float


class GroupQuantities(NamedTuple):
    """A group, or members of no group that are identical. Members go by their index."""

    name: str | None
    members: tuple[int, ...]
    governing: int
    total: Quantities


class FloorQuantities(NamedTuple):
    """A floor's groups in their order, then its other members, and the sums over them all."""

    groups: tuple[GroupQuantities, ...]
    total: Quantities
    area_m2: float

    @property
    def per_m2(self) -> Quantities | None:
        """The sums over the slab as loaded; None with no slab."""
        return Quantities(*(each / self.area_m2 for each in self.total)) if self.area_m2 else None


def floor_quantities(floor: FloorResult, rates: Rates) -> FloorQuantities | None:
    """The quantities at the job's rates; None unless every member has a result."""
    if floor.totals is None:
        return None
    results = floor.results
    found = {n: member_quantities(results[n], rates) for n in set(floor.twins)}
    groups = tuple(
        GroupQuantities(
            name,
            tuple(members),
            governing_member(results, members),
            summed(found[floor.twins[n]] for n in members),
        )
        for name, members in _grouped(floor)
    )
    return FloorQuantities(groups, summed(each.total for each in groups), floor.totals.area_m2)


def member_quantities(result: Result, rates: Rates) -> Quantities:
    """The quantities of one checked beam."""
    beam = result.beam
    tariff, studs = Tariff(beam, rates), result.layout.stud_count
    made = tariff.finished(tariff.of_steel(beam.section), studs, beam.construction.camber_mm)
    return Quantities(1, beam.length_m, made.mass, studs, made.carbon, made.cost)


def summed(items: Iterable[Quantities]) -> Quantities:
    """The sum of each quantity."""
    return Quantities(*map(sum, zip(Quantities(0, 0, 0, 0, 0, 0), *items, strict=True)))


def governing_member(results: Sequence[Result], members: Iterable[int]) -> int:
    """The one that fails worst, else one outside the scope, else the most utilised.

    Of those that differ only by rounding, it is the first.
    """
    return max(
        members, key=lambda n: (_GRAVITY[results[n].verdict], round(results[n].utilisation, 9))
    )


def _grouped(floor: FloorResult) -> list[tuple[str | None, list[int]]]:
    named: dict[str | None, list[int]] = {group.name: [] for group in floor.floor.groups}
    alike: dict[int, list[int]] = {}
    for n, member in enumerate(floor.floor.members):
        if member.group is None:
            alike.setdefault(floor.twins[n], []).append(n)
        else:
            named[member.group].append(n)
    used = [(name, members) for name, members in named.items() if members]
    return [*used, *((None, members) for members in alike.values())]
