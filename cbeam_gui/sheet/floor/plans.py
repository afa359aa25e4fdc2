"""A floor's plans, with the tables that give their loads and their geometry."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from ...drawings.plan.paper import framing_plan, loading_plan, plan_parts
from ...drawings.primitives import Drawing, Frame
from ...drawings.typeset.strips import Strip
from ...drawings.typeset.tables import Entry, table
from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor
from ...engine.inputs.spec import fields
from ...engine.working.progress import Progress
from ...engine.working.text import Notation, Text
from ..blocks import FIGURE_FONT_SIZE, figure, prose
from ..input_text import value_text
from .wording import action_text, place_text, points_text, size_text

_LEAST_HEIGHT = 230.0
_TITLES = 40.0
"""What a chapter's heading and a figure's title take of a page."""
_MOST_POINTS = 6
"""In a cell of the table of loads; a longer list follows the table."""
_LOADING_SHARE = 0.56
"""Of a page, so that the table of loads can follow on it."""


def framing_strips(
    floor: FloorResult, frame: Frame, room: float, left: float, progress: Progress
) -> list[Strip]:
    """The plan with sizes, and then its parts if it is too dense for its labels.

    ``room`` is the height of a page, and ``left`` what remains of the one that the plan starts on.
    """

    def parts_in(height: float) -> list[Callable[[Frame], Drawing]]:
        within = replace(frame, height=height, font_size=FIGURE_FONT_SIZE)
        parts = plan_parts(floor.floor, floor, within)
        return [partial(framing_plan, floor.floor, floor, part=part) for part in parts]

    room, left = room - _TITLES, left - _TITLES
    parts = parts_in(room)
    if len(parts) > 1:
        stays = left >= room / 2
    else:
        stays = left >= _LEAST_HEIGHT and len(parts_in(left)) == 1
    whole = partial(framing_plan, floor.floor, floor)
    strips = figure(None, whole, frame, min(left, room) if stays else room)
    for n, draw in enumerate(parts if len(parts) > 1 else (), 1):
        progress(n, len(parts))
        title = Text("Part {n} of {count}, row by row from the top", n=n, count=len(parts))
        strips += figure(title, draw, frame, room)
    return strips


def loading_strips(floor: FloorResult, frame: Frame, room: float) -> list[Strip]:
    """The loading plan, and the table of the loads that it numbers."""
    strips = figure(None, partial(loading_plan, floor.floor, floor), frame, _LOADING_SHARE * room)
    rows: list[list[Entry]] = []
    places: list[Strip] = []
    for n, (load, extent) in enumerate(
        zip(floor.floor.loads, floor.take_down.extents, strict=True)
    ):
        unit = "m²" if load.kn_m2 is not None else "m" if load.kn_m is not None else None
        place = place_text(load)
        if len(load.outline_m or load.path_m) > _MOST_POINTS:
            places += prose(Text("Points of load ({n}): {points}", n=n + 1, points=place), frame)
            place = Text("Listed below")
        rows.append(
            [
                Notation("({n})", n=n + 1),
                load.label or None,
                action_text(load),
                place,
                size_text(load),
                unit and Notation("{size:.2f}\u00a0{unit}", size=extent, unit=unit),
                extent * (load.kn_m2 or load.kn_m or load.kn or 0.0),
            ]
        )
    headings = (
        Text("Load"),
        Text("Label"),
        Text("Action"),
        Text("Where (m)"),
        Text("Size"),
        Text("Extent"),
        Text("Total (kN)"),
    )
    if rows:
        strips += [Strip(4.0), *table(headings, rows, frame, stretch=True, right=(4, 5)), *places]
    remark = Text("Loads are characteristic, and add. Area loads are cut to the slab.")
    strips += prose(remark if rows else Text("The plan has no loads."), frame)
    if floor.beams[0].options.auto_self_weight:
        added = Text(
            "The weights of the steel and the slab, and the load in construction, are added."
        )
        strips += prose(added, frame)
    return strips


def geometry_strips(floor: Floor, frame: Frame) -> list[Strip]:
    """The floor's own inputs, and the plan's items that no other table places."""
    return table((Text("Item"), Text("Value")), list(_geometry(floor)), frame, stretch=True)


def _geometry(floor: Floor) -> Iterator[tuple[Text, Text]]:
    declared = fields(Floor)
    for key in ("code", "deck_angle_deg", "deck_span_limit_m"):
        yield declared[key].spec.label, value_text(declared[key], getattr(floor, key))
    yield Text("Outline (m)"), points_text(floor.outline_m)
    for void in floor.voids:
        yield Text("Void {name} (m)", name=void.name), points_text(void.outline_m)
    for n, area in enumerate(floor.deck_areas, 1):
        title = Text("Deck area {n}, at {angle}° (m)", n=n, angle=area.deck_angle_deg)
        yield title, points_text(area.outline_m)
    for title, key in ((Text("Grid, at x (m)"), "x_m"), (Text("Grid, at y (m)"), "y_m")):
        lines = tuple(
            Notation("{name}\u00a0=\u00a0{at:.12g}", name=line.name, at=round(at, 4))
            for line in floor.grid
            if (at := getattr(line, key)) is not None
        )
        if lines:
            yield title, Notation("{items}", items=lines)
