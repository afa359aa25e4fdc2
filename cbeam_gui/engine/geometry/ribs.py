"""How the deck's ribs lie against a beam."""

import math
from typing import Literal, NamedTuple

from ..inputs import Beam


class RibLayout(NamedTuple):
    """The ribs over a beam; a solid slab has none.

    ``ways`` are the directions whose rules apply. Skew ribs have both, and each rule takes the
    worse. ``pitch`` is that of the troughs along the beam, if studs must stand in them. A spacing
    as it is entered, square to the ribs, is longer along the beam by ``stretch``.
    """

    ways: tuple[Literal["transverse", "parallel"], ...] = ()
    pitch: float | None = None
    stretch: float = 1.0
    hold_flange: bool = False

    @property
    def skew(self) -> bool:
        return len(self.ways) > 1

    @property
    def transverse(self) -> bool:
        """Whether the beam may gain from what transverse ribs alone allow."""
        return self.ways == ("transverse",)


def rib_layout(beam: Beam) -> RibLayout:
    """The ribs as a beam's deck gives them, or its floor's plan."""
    deck, plan = beam.slab.deck, beam.plan
    if not deck:
        return RibLayout()
    skew = plan is not None and plan.ribs == "skew"
    if deck.ribs == "parallel":
        return RibLayout(("transverse", "parallel") if skew else ("parallel",))
    angle = plan.trough_angle_deg if plan else None
    stretch = 1 / math.sin(math.radians(angle)) if angle else 1.0
    return RibLayout(
        ("transverse", "parallel") if skew else ("transverse",),
        deck.pitch_mm * stretch,
        stretch,
        plan is None or plan.deck_restrains,
    )
