"""Limits of the scope that are applied late, so that what comes before them is still shown."""

import math

from ..standards import conventions
from ..standards.en1994_1_1_2004 import sections
from ..working.text import Text
from ..working.work import OutsideScope, Work
from .classification import ClassifiedBeam
from .deflections import Camber
from .entered_loads import LoadInputs


def refuse_details(w: Work, beam: ClassifiedBeam, camber: Camber) -> None:
    """Limits that leave the strength checks meaningful, and so come after them."""
    deck, layout = beam.slab.deck, beam.layout
    lost = beam.slab.depth_mm - layout.h_slab  # to camber
    if layout.composite and deck and layout.h_slab - deck.height_mm < sections.LEAST_TOPPING - 1e-6:
        raise OutsideScope(
            Text(
                "A composite beam needs {least} mm of concrete above the deck's shoulder. Use a "
                "slab at least {depth} mm deep.",
                least=sections.LEAST_TOPPING,
                depth=math.ceil(deck.height_mm + sections.LEAST_TOPPING + lost),
            )
        )
    most = 1e3 * max(beam.spans_m) / conventions.SPAN_OVER_CAMBER
    if camber.height > most + 1e-6:
        raise OutsideScope(
            Text(
                "The beam is analysed as straight, which covers a camber of up to span/{n}. Use at "
                "most {most} mm.",
                n=conventions.SPAN_OVER_CAMBER,
                most=most,
            )
        )


def refuse_unknown_sag(w: Work, inputs: LoadInputs) -> None:
    """Refuse loads that lack their ponding, once the reactions have been passed on.

    The beam at fault thus still gets its loads, and gives its own reason.
    """
    if why := inputs.unknown_weight:
        raise OutsideScope(why)
