"""The limits within which the method for openings holds."""

from collections.abc import Iterator, Sequence

from ...analysis.actions import AppliedLoad
from ...analysis.effects import Effects
from ...geometry.opening_shape import tee_depths
from ...geometry.openings import PlacedOpening
from ...standards import sci_p355 as p355
from ...working.dimension_limits import DimensionLimit
from ...working.text import Text
from ..classification import ClassifiedBeam

_SMALLER = Text("Use a smaller opening, or a deeper section.")
_CENTRE = Text("Move the opening towards the middle of the web.")
_MOVE = Text("Move the opening along the beam.")


def concentrated(beam: ClassifiedBeam, loads: Sequence[AppliedLoad]) -> list[tuple[float, float]]:
    """Where props, point loads and loads shorter than the section is deep bear on the span."""
    layout = beam.layout
    short = {(each.start, each.end) for each in loads if each.end - each.start < layout.steel.h}
    return [(a, b) for a, b in short if b > 0 and a < layout.length] + [
        (x, x) for x in layout.props
    ]


def high_shear(effects: Effects, opening: PlacedOpening) -> bool:
    """Whether the shear at an opening counts as high."""
    V_Ed = max(effects.state(x).V_Ed for x in (opening.start, opening.end))
    return bool(V_Ed > p355.HIGH_SHEAR * effects.shear.max())


def post_rule(
    opening: PlacedOpening, neighbours: Sequence[PlacedOpening], high: bool
) -> DimensionLimit:
    """The web that an opening needs between itself and the nearest of these."""
    if opening.circular:
        least = p355.CIRCLE_POST[high] * opening.depth
    else:
        least = p355.RECTANGLE_POST[high] * opening.length
    gap = min(max(other.start - opening.end, opening.start - other.end) for other in neighbours)
    return DimensionLimit(
        Text("web post"), gap, True, least, Text("Space the openings further apart.")
    )


def limits(
    beam: ClassifiedBeam,
    effects: Effects,
    opening: PlacedOpening,
    neighbours: Sequence[PlacedOpening],
    bearings: Sequence[tuple[float, float]],
) -> Iterator[DimensionLimit]:
    """The limits on one opening's size and place."""
    s, h_o, l_o = beam.steel, opening.depth, opening.length
    top, bottom = tee_depths(s.h, opening)
    high = high_shear(effects, opening)
    if opening.circular:
        deepest, ratios = p355.DEEPEST_CIRCLE * s.h, p355.CIRCLE_TEE_RATIOS
        tees = (s.t_t + p355.CIRCLE_STEM, s.t_b + p355.CIRCLE_STEM)
        end, clear = p355.CIRCLE_END_POST * h_o, p355.CIRCLE_TO_LOAD * s.h
    else:
        deepest, ratios = p355.DEEPEST_RECTANGLE * s.h, p355.RECTANGLE_TEE_RATIOS
        tees = (p355.RECTANGLE_TEE * max(s.h, l_o), p355.RECTANGLE_TEE * s.h)
        end, clear = max(l_o, s.h), s.h
        longest = p355.LONGEST_RECTANGLE[high] * h_o
        yield DimensionLimit(
            Text("length"),
            l_o,
            False,
            longest,
            Text("Use a shorter opening, or move it to where shear is less."),
        )
    yield DimensionLimit(Text("depth"), h_o, False, deepest, _SMALLER)
    yield DimensionLimit(Text("top tee"), top, True, tees[0], _SMALLER)
    yield DimensionLimit(Text("bottom tee"), bottom, True, tees[1], _SMALLER)
    yield DimensionLimit(
        Text("least bottom tee, for this top tee"), bottom, True, ratios[0] * top, _CENTRE
    )
    yield DimensionLimit(
        Text("greatest bottom tee, for this top tee"), bottom, False, ratios[1] * top, _CENTRE
    )
    yield DimensionLimit(
        Text("end post"), min(opening.start, beam.layout.length - opening.end), True, end, _MOVE
    )
    if neighbours:
        yield post_rule(opening, neighbours, high)
    if bearings:
        gap = min(max(a - opening.end, opening.start - b, 0.0) for a, b in bearings)
        yield DimensionLimit(Text("distance to a point load or prop"), gap, True, clear, _MOVE)
