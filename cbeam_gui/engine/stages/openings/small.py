"""Small openings, which need no check where the solid section has strength to spare."""

from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from ...analysis.effects import NO_MOMENT, DesignForces
from ...geometry.layout import Layout
from ...geometry.opening_shape import SLACK, least_circle
from ...geometry.openings import PlacedOpening
from ...standards import sci_p355 as p355
from ...standards.unconfirmed import Unconfirmed
from ...working.text import Text
from ...working.units import MM, ONE
from ...working.work import Work, utilisation
from ..description import BeamDescription
from ..sagging import sagging_resistance
from ..steel_resistance import steel_resistance
from .situation import OpeningSituation, OpeningSituations

_NAMED = 4
"""The most small openings whose places a note gives."""


class NotSmallAfterAll(Exception):
    """Openings that were taken to need no check do need one, at these places.

    Only the finished calculation can tell, and such an opening bears on earlier stages.
    """

    def __init__(self, places: Sequence[float]) -> None:
        super().__init__(places)
        self.places = places

    def revised(self, inputs: Mapping[type, object]) -> dict[type, object]:
        """The records of inputs, with those openings among the large ones."""
        layout, beam = inputs[Layout], inputs[BeamDescription]
        assert isinstance(layout, Layout) and isinstance(beam, BeamDescription)
        places = {*self.places, *[each.x for each in layout.large_openings]}
        layout = replace(layout, large_openings=tuple(o for o in layout.openings if o.x in places))
        described = replace(beam, layout=layout.without_studs)
        return {**inputs, Layout: layout, BeamDescription: described}


def has_reserve(w: Work, web: OpeningSituations, opening: PlacedOpening) -> bool:
    """Whether an opening of a small one's size is clear of loads, and the section strong enough."""
    D = w.given("D", least_circle(opening), MM, Text("Diameter of the least circle round it"))
    if any(opening.clear_of(*each) + SLACK < p355.SMALL_CLEARANCE * D for each in web.concentrated):
        return False
    beam = web.finished.beam
    bending = max(_bending(web, stage, opening.x) for stage in web.stages)
    shear = max(stage.shear(Work(), opening.start, opening.end) for stage in web.stages) / beam.V_Rd
    w.given("u_M", bending, ONE, Text("Greatest ratio of the solid section there, in bending"))
    w.given("u_V", shear, ONE, Text("Greatest ratio of the solid section there, in shear"))
    return max(bending, shear) <= w(p355.small_reserve, D, beam.steel.h_w)


def _bending(web: OpeningSituations, stage: OpeningSituation, x: float) -> float:
    """The solid section's ratio at a place, in sagging or in hogging."""
    beam, span = stage.beam, stage.span_at(x)
    if not beam.layout.segment_at(x).number:
        span = None

    def sagging(state: DesignForces) -> float:
        if span:
            return sagging_resistance(Work(), span, state).M_Rd
        return steel_resistance(Work(), beam, state.V_Ed)

    def hogging(state: DesignForces) -> float:
        regions = web.supports.regions if web.supports and stage.spans else ()
        return min(
            [each.section.M_Rd for each in regions if each.hogging[0] <= x <= each.hogging[1]],
            default=steel_resistance(Work(), beam, state.V_Ed, hogging=True),
        )

    states = ((stage.moment(x), sagging), (stage.moment(x, True), hogging))
    return max(
        [utilisation(at.M_Ed, resistance(at)) for at, resistance in states if at.M_Ed > NO_MOMENT],
        default=0.0,
    )


def state_small_openings(w: Work, web: OpeningSituations) -> None:
    """Show why each small opening needs no check. Raises NotSmallAfterAll if one does."""
    layout = web.finished.beam.layout
    large = {each.x for each in layout.large_openings}
    small, revoked = [each for each in layout.openings if each.x not in large], []
    for opening in small:
        w.part(Text("Small opening, at {x:.2f} m", x=opening.x / 1e3))
        w.remark(
            Text(
                "D is at most h_w/3 and 20 t_w. It is D clear of the flanges, and 2 D clear of "
                "supports, props, point loads and other openings."
            ),
            Unconfirmed.SMALL_OPENING.cite("EN 1993-1-13"),
        )
        if not has_reserve(w, web, opening):
            revoked.append(opening.x)
    if revoked:
        raise NotSmallAfterAll(revoked)
    if len(small) > _NAMED:
        w.assume(Text("Each of {n} openings is small, and needs no check.", n=len(small)))
        return
    for opening in small:
        w.assume(Text("The opening at {x:.2f} m is small, and needs no check.", x=opening.x / 1e3))
