"""The floor round a secondary beam, for its response to walking."""

from typing import Annotated, Literal

from ..standards.sci_p354 import MOST_BAYS
from ..working.text import Text
from .spec import Condition, Input, Spec


class Vibration(Input, frozen=True, kw_only=True):
    """The floor that this beam is one of the secondary beams of."""

    use: Annotated[
        Literal["office", "shop", "home"],
        Spec(
            Text("Use of the floor"),
            Text("Sets the limit on the response factor."),
            clause="SCI P354",
            choices={
                "office": Text("Office (R ≤ 8)"),
                "shop": Text("Mall or dealing floor (R ≤ 4)"),
                "home": Text("Home, by day (R ≤ 2)"),
            },
        ),
    ] = "office"
    response_limit: Annotated[
        float | None,
        Spec(
            Text("Response limit"),
            Text("Replaces the limit for the floor's use."),
            low=0.5,
            high=100,
            clause="SCI P354",
            blank=Text("from the use"),
        ),
    ] = None
    damping_percent: Annotated[
        float,
        Spec(
            Text("Damping ζ"),
            Text(
                "About {a} % for a bare floor, 3 % when furnished and {b} % with partitions.",
                a=1.1,
                b=4.5,
            ),
            "%",
            0.5,
            10,
            clause="SCI P354",
        ),
    ] = 3.0
    bays_along: Annotated[
        int,
        Spec(
            Text("Bays along the beam n_y"),
            Text("Bays of the floor in the direction of this beam; no more than four count."),
            low=1,
            high=MOST_BAYS,
            clause="SCI P354",
        ),
    ] = 1
    bays_across: Annotated[
        int,
        Spec(
            Text("Bays across the beam n_x"),
            Text(
                "Bays of the floor in the direction of the primary beams; no more than four count."
            ),
            low=1,
            high=MOST_BAYS,
            clause="SCI P354",
        ),
    ] = 1
    bay_width_m: Annotated[
        float | None,
        Spec(
            Text("Bay width L_x"),
            Text(
                "Span of the primary beams. With none linked and none given, one beam spacing "
                "is taken."
            ),
            "m",
            0.5,
            40,
            clause="SCI P354",
            blank=Text("the primary's span"),
        ),
    ] = None
    walk_m: Annotated[
        float | None,
        Spec(
            Text("Walking path L_p"),
            Text("The longest path that someone can walk in one line."),
            "m",
            1,
            200,
            clause="SCI P354",
            blank=Text("no limit"),
        ),
    ] = None
    pace_hz: Annotated[
        float,
        Spec(
            Text("Pace f_p"),
            Text("Steps each second."),
            "Hz",
            1.7,
            2.4,
            clause="SCI P354",
            applies=Condition("with a walking path", lambda beam, floor: floor.walk_m is not None),
        ),
    ] = 2.0
