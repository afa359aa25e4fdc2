"""The greatest design reaction at each support."""

from collections.abc import Sequence

from msgspec import Struct

from ..working.text import Text
from .effects import VARIABLE, Effects


class DesignReaction(Struct, frozen=True):
    """One support's reaction under its worst situation, combination and pattern."""

    situation: Text
    combination: str
    gamma_g: float
    gamma_q: float
    R_G: float
    R_Q: float
    R_Ed: float


def design_reaction(
    situations: Sequence[Effects], support: float, alpha_A: float = 1.0
) -> DesignReaction:
    """The greatest in any of these situations, with any load that stands over the support.

    The first situation's imposed load has been multiplied by ``alpha_A``, which is undone.
    """
    forces = [each.reactions(each.mesh.index(support)) for each in situations]
    forces[0][VARIABLE] /= alpha_A
    found = [
        DesignReaction(each.situation.title, *each.combine(cases))
        for each, cases in zip(situations, forces, strict=True)
    ]
    return max(found, key=lambda each: each.R_Ed)
