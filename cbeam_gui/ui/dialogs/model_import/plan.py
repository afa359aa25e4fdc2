"""The plan that an import found, with its queries marked."""

import math
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ....drawings.legend import Pen
from ....drawings.plan.colouring import PLAIN, Colouring, ColourScheme
from ....drawings.plan.extent import between, segments
from ....drawings.plan.layers import Layer, PlanStyle
from ....drawings.plan.picture import PlanPicture
from ....drawings.primitives import Drawing, Ink, Point, Shape
from ....drawings.sketch import circle
from ....engine.floor.results import FloorResult
from ....engine.inputs import Floor
from ....engine.plan.records import TOUCH_M
from ....engine.working.text import Language, Text
from ....exchange.model.queries import ModelQuery
from ...views.plan.overlay import Overlay
from ...views.plan.view import PlanView
from ...widgets.canvas import paint
from ...widgets.inks import is_dark

_QUERIED = Pen(Ink.WARNING, (6.0, 2.5), 2.4)
_FAR = (math.inf, math.inf)


def _by_query(picture: PlanPicture, _: Language) -> Colouring:
    queried = [bool(member.queries) for member in picture.floor.members]
    return Colouring(
        [_QUERIED if each else PLAIN for each in queried],
        ["?" if each else "" for each in queried],
        [(Text("? has an open query"), _QUERIED)] if any(queried) else [],
    )


class QueriedPlan(PlanView):
    """A plan that marks the queried members, and points at the places of some queries."""

    def __init__(self) -> None:
        self.lines: list[tuple[Point, Point]] = []
        self.places: list[Point] = []
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.set_style(PlanStyle(frozenset(Layer), ColourScheme("query", Text("Query"), _by_query)))

    def show_floor(self, floor: Floor | None, result: FloorResult | None = None) -> None:
        """Show a floor. Of its result, only the faults are drawn."""
        super().show_floor(floor, result if result and result.faults else None)

    def point_at(self, floor: Floor | None, queries: Sequence[ModelQuery]) -> None:
        """Mark what some queries of a floor are about, and bring that into view.

        One about a member as a whole has no ring, which would cover its label.
        """
        names = {query.member for query in queries}
        members = floor.members if floor else ()
        self.lines = [(each.start_m, each.end_m) for each in members if each.name in names]
        places = [query.at for query in queries if query.at]
        middles = {each.name: between(each.start_m, each.end_m, 0.5) for each in members}
        self.places = [
            query.at
            for query in queries
            if query.at and math.dist(query.at, middles.get(query.member or "", _FAR)) > TOUCH_M
        ]
        if floor and None in names and not places:
            ring = floor.outline_m
            self.lines += zip(ring, (*ring[1:], *ring[:1]), strict=True)
        if self.picture and self.isVisible():
            self.reveal(places)
        self.redraw()

    def paint_over(self, painter: QPainter) -> None:
        projection, em, dark = self.projection, self.frame.font_size, is_dark(self.palette())
        if self.lines:
            Overlay(painter, projection, em, dark).halo(segments(self.lines), 0.35)
        rings = [circle(*at, 1.1 * em) for at in projection.points(self.places)]
        shape = Shape([ring + ring[:1] for ring in rings], Ink.ACCENT, None, 2.0)
        paint(painter, Drawing(0, 0, [shape]), dark)
