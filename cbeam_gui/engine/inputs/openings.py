"""Openings in the web."""

from dataclasses import replace
from typing import Annotated, Literal

from ..working.text import Text
from .conditions import is_set
from .extent import ZoneEnd, ZoneStart
from .spec import Condition, Input, Spec

_OFFSET = Spec(
    Text("Above mid-depth"),
    Text("Height of its centre above the middle of the steel; negative is below."),
    "mm",
    -1000,
    1000,
)
_NO_LEVEL = Condition("without a level", lambda beam, opening: opening.level_mm is None)


class Stiffener(Input, frozen=True, kw_only=True):
    """Like flats, welded to the web along the top and bottom edges of an opening."""

    sides: Annotated[
        Literal[1, 2],
        Spec(
            Text("Sides"),
            Text("Whether the flats are on one side of the web, or on both."),
            choices={1: Text("One side"), 2: Text("Both sides")},
        ),
    ]
    width_mm: Annotated[
        float,
        Spec(Text("Width b_r"), Text("How far each flat stands out from the web."), "mm", 20, 400),
    ]
    thickness_mm: Annotated[
        float, Spec(Text("Thickness t_r"), Text("The thickness of each flat."), "mm", 4, 50)
    ]
    anchorage_mm: Annotated[
        float,
        Spec(
            Text("Anchorage l_v"),
            Text("How far each flat runs on past each end of the opening."),
            "mm",
            0,
            2000,
            clause="SCI P355",
        ),
    ]
    gap_mm: Annotated[
        float,
        Spec(Text("Gap"), Text("From the opening's edge to the flat's near face."), "mm", 0, 100),
    ] = 10.0
    weld_mm: Annotated[
        float,
        Spec(
            Text("Weld throat a"), Text("Of each of the two fillet welds of a flat."), "mm", 2, 20
        ),
    ] = 5.0


class Opening(Input, frozen=True, kw_only=True):
    """A single opening in the web."""

    shape: Annotated[
        Literal["circular", "rectangular", "elongated"],
        Spec(
            Text("Shape"),
            Text("The outline of the opening. An elongated one ends in two half circles."),
            clause="SCI P355",
            choices={
                "circular": Text("Circular"),
                "rectangular": Text("Rectangular"),
                "elongated": Text("Elongated"),
            },
        ),
    ]
    at_m: Annotated[
        float, Spec(Text("Position"), Text("Its centre, from the beam's left end."), "m", 0, 250)
    ]
    depth_mm: Annotated[
        float,
        Spec(
            Text("Depth h_o"),
            Text("The depth of the opening, or the diameter of a circle."),
            "mm",
            10,
            2500,
            clause="SCI P355",
        ),
    ]
    length_mm: Annotated[
        float | None,
        Spec(
            Text("Length l_o"),
            Text("The overall length along the beam."),
            "mm",
            10,
            5000,
            clause="SCI P355",
            applies=Condition(
                "unless it is a circle", lambda beam, opening: opening.shape != "circular"
            ),
        ),
    ] = None
    offset_mm: Annotated[float, replace(_OFFSET, applies=_NO_LEVEL, noted=True)] = 0.0
    level_mm: Annotated[
        float | None,
        Spec(
            Text("Below top of steel"),
            Text(
                "Depth of its centre, in place of the height above mid-depth. It keeps this level "
                "when the section changes, as a duct needs."
            ),
            "mm",
            0,
            3000,
            blank=Text("Not fixed"),
            since=2,
            on_sheet=is_set("level_mm"),
        ),
    ] = None
    stiffened: Annotated[
        bool,
        Spec(
            Text("Stiffened"),
            Text("Marked as stiffened but with no stiffener, an opening is outside the scope."),
            applies=Condition("without a stiffener", lambda beam, opening: not opening.stiffener),
        ),
    ] = False
    stiffener: Annotated[
        Stiffener | None,
        Spec(
            Text("Stiffener"),
            Text("Flats along the top and bottom edges of a rectangular or elongated opening."),
            clause="SCI P355",
            since=2,
        ),
    ] = None


class Cells(Input, frozen=True, kw_only=True):
    """Regular circular openings, centred in a length with half a diameter clear at each end."""

    diameter_mm: Annotated[
        float,
        Spec(
            Text("Diameter h_o"),
            Text("The diameter of each cell."),
            "mm",
            50,
            2500,
            clause="SCI P355",
        ),
    ]
    spacing_mm: Annotated[
        float,
        Spec(
            Text("Spacing"),
            Text("Distance between the centres of the cells."),
            "mm",
            100,
            10000,
            clause="SCI P355",
        ),
    ]
    offset_mm: Annotated[float, _OFFSET] = 0.0
    from_m: ZoneStart = 0.0
    to_m: ZoneEnd = None
    filled: Annotated[
        tuple[int, ...],
        Spec(
            Text("Filled cells"),
            Text("The cells that a welded plate closes, counted from 1 at the run's left."),
            low=1,
            high=200,
            since=2,
            on_sheet=is_set("filled"),
        ),
    ] = ()
