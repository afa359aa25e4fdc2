"""Beams whose inputs are each in range, but which no rule was written for."""

from ..geometry.layout import Layout
from ..inputs import Beam
from ..working.text import Text
from ..working.work import OutsideScope

_SHORTEST_SPAN = 2
"""Times the steel's depth. Plane sections do not stay plane in a deeper beam."""
_THICKEST_WEB, _GREATEST_ROOT = 1.5, 3
"""Times the flange's thickness. Far beyond these, the fit for the junctions' torsion is wild."""
_LEAST_TOPPING = 50
_CAMBER_RATIO = 50


def refuse_misshapen(beam: Beam, layout: Layout) -> None:
    s = layout.steel
    squat = s.b_t < 2 * s.t_t or s.b_b < 2 * s.t_b
    if squat or (s.rolled and (s.t_w > _THICKEST_WEB * s.t_t or s.r > _GREATEST_ROOT * s.t_t)):
        raise OutsideScope(
            Text(
                "The torsion constant needs flanges at least 2 t_f wide and, in a rolled section, "
                "a web of at most {web} t_f and a root radius of at most {root} t_f. Check the "
                "dimensions.",
                web=_THICKEST_WEB,
                root=_GREATEST_ROOT,
            )
        )
    if 1e3 * min(beam.spans_m) < _SHORTEST_SPAN * s.h - 1e-6:
        raise OutsideScope(
            Text(
                "A span is shorter than {n} times the steel's depth, so beam theory does not hold. "
                "Use a shallower section.",
                n=_SHORTEST_SPAN,
            )
        )
    for side in (beam.left, beam.right):
        if side.to == "beam" and 1e3 * side.distance_m < max(s.b_t, s.b_b) - 1e-6:
            raise OutsideScope(
                Text(
                    "The next beam is {m} m away, less than the width of a flange. Check that "
                    "distance.",
                    m=side.distance_m,
                )
            )


def refuse_details(beam: Beam, layout: Layout) -> None:
    """Limits that leave the strength checks meaningful, and so come after them."""
    deck = beam.slab.deck
    if layout.composite and deck and layout.h_slab - deck.height_mm < _LEAST_TOPPING - 1e-6:
        raise OutsideScope(
            Text(
                "A composite beam needs {least} mm of concrete above the deck's shoulder. Use a "
                "slab at least {depth} mm deep.",
                least=_LEAST_TOPPING,
                depth=deck.height_mm + _LEAST_TOPPING,
            )
        )
    most = 1e3 * max(beam.spans_m) / _CAMBER_RATIO
    if beam.construction.camber_mm > most + 1e-6:
        raise OutsideScope(
            Text(
                "The beam is analysed as straight, which covers a camber of up to span/{n}. Use at "
                "most {most} mm.",
                n=_CAMBER_RATIO,
                most=most,
            )
        )
