"""The greatest design reaction at each support."""

from collections.abc import Sequence

from msgspec import Struct

from ..working.text import Text
from .effects import Effects


class DesignReaction(Struct, frozen=True):
    """One support's reaction under its worst situation, combination and pattern."""

    situation: Text
    combination: str
    gamma_g: float
    gamma_q: float
    R_G: float
    R_Q: float
    R_Ed: float


def design_reaction(situations: Sequence[Effects], support: float) -> DesignReaction:
    """The greatest in any of these situations, with any load that stands over the support."""
    found = [
        DesignReaction(
            each.situation.title, *each.combine(each.reactions(each.mesh.index(support)))
        )
        for each in situations
    ]
    return max(found, key=lambda each: each.R_Ed)
