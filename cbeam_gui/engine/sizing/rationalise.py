"""Rationalising a floor: sizing it with at most one, two or more different sections."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from numpy.typing import NDArray

from ..floor.verdict import listed_names
from ..inputs import Project, Section, Sizing
from ..inputs.problems import InputError
from ..working.progress import Progress, no_progress, stage
from ..working.text import Text
from .choices import Catalogue, Design
from .figures import Figures
from .floor import FloorSizer
from .job import floor_sizer
from .sized import SizedFloor, SizedGroup
from .stock import UNSUITED, cheapest_stock
from .trade_offs import FloorPoint, sized_point

_MOST_STOCKS = 12
"""That are tried in the whole floor, for one number of sections."""
_TIE = 1e-6
"""The weight of the mass in a price, which settles a tie."""


def section_points(
    project: Project, index: int, catalogue: Catalogue, progress: Progress = no_progress
) -> Iterator[FloorPoint]:
    """The floor with at most 1, 2, ... n sections, where it takes n when it is sized freely.

    Locked groups are kept, and their sections count. A floor that does not pass when it is sized
    freely gives that one point. Raises InputError, with paths from the job.
    """
    sizing, first = project.sizing, partial(stage, progress, 0, 10)
    sizer = floor_sizer(project, index, catalogue, None, partial(stage, first, 0, 10))
    try:
        sized = sizer.sized(first, remarks=False)
    except InputError as error:
        raise InputError(each.under("floors", index) for each in error.problems) from None
    free = sized_point(0, sized, sizing.rates)
    most = len(free.sections)
    if free.failure or all(each.kept for each in sized.groups):
        yield free._replace(value=most)
        return
    stocks, best = _Stocks(sizer, sized, sizing), None
    for count in range(1, most + 1):
        told = partial(stage, progress, count, most)
        point = free if count == most else stocks.point(count, told)
        passing = [each for each in (point, best) if each and not each.failure]
        best = min(passing, key=partial(_merit, sizing), default=None)
        yield (best or point)._replace(value=count)


def _merit(sizing: Sizing, point: FloorPoint) -> tuple[float, ...]:
    assert point.figures
    return point.figures.rank(sizing.objective)


class _Stocks:
    """The price of each section in each free group, under the loads of the freely sized floor.

    A price is a lower bound until a stock relies on it, and is then found by a search.
    """

    def __init__(self, sizer: FloorSizer, sized: SizedFloor, sizing: Sizing) -> None:
        self._sizer, self._sizing, self._floor = sizer, sizing, sized.floor
        beams = sized.result.beams
        self._groups = [each for each in sized.groups if not each.kept]
        self._groups.sort(key=lambda each: -each.after.mass / len(each.group.members))
        self._searches = [
            sizer.sweeper.search_behind(each.group, Design.of(beams[each.member]))
            for each in self._groups
        ]
        held = dict.fromkeys(beams[each.member].section for each in sized.groups if each.kept)
        tried = (section for search, _ in self._searches for section in search.steel)
        self._sections: list[Section] = list(dict.fromkeys((*held, *tried)))
        self._held = list(range(len(held)))
        self._prices = np.array(
            [
                [self._bound(group, search.steel.get(section)) for section in self._sections]
                for group, (search, _) in zip(self._groups, self._searches, strict=True)
            ]
        )
        self._known = {
            (row, self._sections.index(beams[each.member].section))
            for row, each in enumerate(self._groups)
        }
        self._last: list[int] = []

    def _price(self, group: SizedGroup, figures: Figures) -> float:
        aim = self._sizing.objective
        members = len(group.group.members) if aim == "depth" else 1
        return float(members * getattr(figures, aim) + _TIE * figures.mass)

    def _bound(self, group: SizedGroup, steel: Figures | None) -> float:
        """Studs add nothing to the mass or the depth, so what betters the best in those fails."""
        if steel is None:
            return UNSUITED
        price, best = self._price(group, steel), self._price(group, group.after)
        by_steel = (
            self._sizing.objective in ("mass", "depth") and not self._sizing.choose_stiffeners
        )
        if by_steel and price < best * (1 - 1e-9):
            return UNSUITED
        return max(price, best)

    def point(self, count: int, progress: Progress) -> FloorPoint:
        """The floor sized from the cheapest stock of this many that passes, or why none does."""
        barred, why, held = np.zeros(self._prices.shape, bool), None, len(self._held)
        if count <= held:
            why = Text("The locked members alone take this many sections: {n}.", n=held)
        for _ in range(_MOST_STOCKS if count >= held else 0):
            choice = self._choice(count, barred, partial(stage, progress, 0, 2))
            pairs = zip(self._groups, choice, strict=True)
            if unsuited := [each.group.name for each, column in pairs if column is None]:
                why = why or Text(
                    "With so few sections, none was found that also suits {names}.",
                    names=listed_names(unsuited),
                )
                break
            columns = [column for column in choice if column is not None]
            self._sizer.sweeper.stock = frozenset(self._sections[n] for n in self._held + columns)
            sized = self._sizer.sized(partial(stage, progress, 1, 2), remarks=False)
            point = sized_point(count, sized, self._sizing.rates)
            if not point.failure:
                return point
            why, stopped = point.failure, {each.group for each in sized.groups if each.obstacle}
            rows = [row for row, each in enumerate(self._groups) if each.group in stopped]
            # If a locked member fails, it is under the weight of what the free groups were given.
            for row in rows or [self._most_burdened(columns)]:
                barred[row, columns[row]] = True
        return FloorPoint(count, self._floor, None, (), why)

    def _most_burdened(self, choice: list[int]) -> int:
        def added(row: int) -> float:
            steel = self._searches[row][0].steel[self._sections[choice[row]]]
            return steel.mass - self._groups[row].after.mass

        return max(range(len(choice)), key=added)

    def _choice(
        self, count: int, barred: NDArray[np.bool_], progress: Progress
    ) -> list[int | None]:
        """Each group's section, or None, from the cheapest stock whose prices are all known."""
        held = self._held
        while True:
            progress(0, 1)
            prices = np.where(barred, UNSUITED, self._prices)
            stock = cheapest_stock(prices, held, count - len(held), self._last)
            self._last = stock[len(held) :]
            best = enumerate(stock[n] for n in prices[:, stock].argmin(axis=1))
            suited = {row: column for row, column in best if prices[row, column] < UNSUITED}
            if all(self._holds(*pair, progress) for pair in suited.items()):
                return [suited.get(row) for row in range(len(prices))]

    def _holds(self, row: int, column: int, progress: Progress) -> bool:
        """Find a price, and say whether it is no more than was taken."""
        if (row, column) in self._known:
            return True
        self._known.add((row, column))
        (search, wanted), taken = self._searches[row], self._prices[row, column]
        section, aim = self._sections[column], self._sizing.objective
        found = search.best_with(section, aim, lambda *_: progress(0, 1), wanted)
        price = self._price(self._groups[row], found.figures) if found else UNSUITED
        self._prices[row, column] = price
        return bool(price <= taken * (1 + 1e-9))
