"""Openings in the web."""

from typing import Annotated, Literal

from ..working.text import Text
from .extent import ZoneEnd, ZoneStart
from .spec import Condition, Input, Spec

_Offset = Annotated[
    float,
    Spec(
        Text("Above mid-depth"),
        Text("Height of its centre above the middle of the steel; negative is below."),
        "mm",
        -1000,
        1000,
    ),
]


class Opening(Input, frozen=True, kw_only=True):
    """A single opening in the web."""

    shape: Annotated[
        Literal["circular", "rectangular"],
        Spec(
            Text("Shape"),
            Text("The outline of the opening."),
            clause="SCI P355",
            choices={"circular": Text("Circular"), "rectangular": Text("Rectangular")},
        ),
    ]
    at_m: Annotated[
        float, Spec(Text("Position"), Text("Its centre, from the beam's left end."), "m", 0, 250)
    ]
    depth_mm: Annotated[
        float,
        Spec(
            Text("Depth h_o"),
            Text("The depth of a rectangle, or the diameter of a circle."),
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
            Text("The length of a rectangle along the beam."),
            "mm",
            10,
            5000,
            clause="SCI P355",
            applies=Condition(
                "to a rectangle", lambda beam, opening: opening.shape == "rectangular"
            ),
        ),
    ] = None
    offset_mm: _Offset = 0.0
    stiffened: Annotated[
        bool, Spec(Text("Stiffened"), Text("A stiffened opening is outside the scope."))
    ] = False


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
    offset_mm: _Offset = 0.0
    from_m: ZoneStart = 0.0
    to_m: ZoneEnd = None
