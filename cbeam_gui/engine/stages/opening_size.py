"""The size of an opening, as the working states it."""

from ..geometry.openings import PlacedOpening
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work

DEPTH, LENGTH = Text("Depth of the opening"), Text("Its length")


def state_size(w: Work, opening: PlacedOpening) -> tuple[float, float]:
    """h_o and l_o."""
    return w.given("h_o", opening.depth, MM, DEPTH), w.given("l_o", opening.length, MM, LENGTH)
