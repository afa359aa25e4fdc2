"""The ends of a zone along the beam, whether of studs or of cells."""

from typing import Annotated

from ..working.text import Text
from .spec import Spec

ZoneStart = Annotated[
    float,
    Spec(Text("From"), Text("Where the zone starts, from the beam's left end."), "m", 0, 250),
]
ZoneEnd = Annotated[
    float | None,
    Spec(
        Text("To"),
        Text("Where the zone ends, from the beam's left end."),
        "m",
        0,
        250,
        blank=Text("the end"),
    ),
]
