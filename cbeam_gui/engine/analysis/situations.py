"""Design situations: the states in which a beam is checked, each with its own combinations."""

from typing import NamedTuple

from msgspec import Struct

from ..working.text import Text


class Combination(NamedTuple):
    """The factors on permanent and on variable load in one expression."""

    name: str
    gamma_g: float
    gamma_q: float


class DesignSituation(Struct, frozen=True):
    """A state of the beam, with the combinations of which the worst governs."""

    title: Text
    combinations: tuple[Combination, ...]


def construction_situation(gamma_G: float, gamma_Q: float) -> DesignSituation:
    """The bare steel under wet concrete. With ψ_0 = 1 there, expression 6.10a is 6.10."""
    return DesignSituation(Text("Construction stage"), (Combination("6.10", gamma_G, gamma_Q),))


def ultimate_situation(*combinations: Combination) -> DesignSituation:
    """The finished beam at the ultimate limit state."""
    return DesignSituation(Text("Ultimate"), combinations)


SERVICE = DesignSituation(Text("Service"), (Combination("", 1.0, 1.0),))
