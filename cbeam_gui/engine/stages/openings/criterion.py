"""What is compared at an opening or a post."""

from typing import NamedTuple

from ...working.text import Text
from ...working.units import Unit
from ...working.work import utilisation


class WebCriterion(NamedTuple):
    """A demand and its capacity, to become a check if this place is the worst."""

    title: Text
    symbols: tuple[str, str]
    demand: float
    capacity: float
    unit: Unit
    advice: Text

    @property
    def ratio(self) -> float:
        return utilisation(self.demand, self.capacity)


def worst_ratio(criteria: tuple[WebCriterion, ...]) -> float:
    """The greatest of some ratios, or 0."""
    return max([each.ratio for each in criteria], default=0.0)
