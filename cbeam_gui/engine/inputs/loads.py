"""The loads."""

from typing import Annotated, Literal

from ..working.text import Text
from .conditions import is_set
from .spec import Input, Spec


class Load(Input, frozen=True, kw_only=True):
    """An area, line or point load, or the reaction of another beam. Loads act downward."""

    action: Annotated[
        Literal["self_weight", "construction", "superimposed", "imposed"] | None,
        Spec(
            Text("Action"),
            Text(
                "When the load acts, and whether it is permanent. Another beam's reaction "
                "brings its own actions."
            ),
            clause="EN 1990 4.1.1",
            choices={
                "self_weight": Text("Self-weight (all stages)"),
                "construction": Text("Construction stage only"),
                "superimposed": Text("Superimposed dead"),
                "imposed": Text("Imposed"),
            },
        ),
    ] = None
    label: Annotated[
        str, Spec(Text("Label"), Text("What the load is, for the sheet."), most=100)
    ] = ""
    kn_m2: Annotated[
        float | None,
        Spec(Text("Area load"), Text("Characteristic load on the loaded width."), "kN/m²", 0, 500),
    ] = None
    kn_m: Annotated[
        float | None,
        Spec(Text("Line load"), Text("Characteristic load along the beam."), "kN/m", 0, 2000),
    ] = None
    end_kn_m: Annotated[
        float | None,
        Spec(
            Text("Value at its end"),
            Text("A line load's value where it ends. It varies linearly from its start."),
            "kN/m",
            0,
            2000,
            blank=Text("uniform"),
            since=2,
            on_sheet=is_set("end_kn_m"),
        ),
    ] = None
    kn: Annotated[
        float | None,
        Spec(Text("Point load"), Text("Characteristic load at one position."), "kN", 0, 20000),
    ] = None
    from_beam: Annotated[
        str | None,
        Spec(
            Text("Reaction of"),
            Text("The beam whose reaction this is. The load follows when that beam changes."),
            most=60,
        ),
    ] = None
    support: Annotated[
        int,
        Spec(
            Text("Its support"),
            Text("Which support of that beam, counted from its left."),
            low=1,
            high=6,
            on_sheet=is_set("from_beam"),
        ),
    ] = 1
    count: Annotated[
        int,
        Spec(
            Text("Number of beams"),
            Text("How many such beams bear here: 2 for one on each side."),
            low=1,
            high=4,
            on_sheet=is_set("from_beam"),
        ),
    ] = 1
    at_m: Annotated[
        float | None,
        Spec(
            Text("Position"),
            Text("Position of a point load, from the beam's left end."),
            "m",
            0,
            250,
        ),
    ] = None
    bearing_mm: Annotated[
        float | None,
        Spec(
            Text("Bearing length"),
            Text(
                "The stiff length over which a point load or a reaction bears on the top flange. "
                "Without it, the load enters through a web connection or a stiffener."
            ),
            "mm",
            0,
            2000,
            clause="EN 1993-1-5 6.3",
            blank=Text("into the web"),
            since=2,
            on_sheet=is_set("bearing_mm"),
        ),
    ] = None
    from_m: Annotated[
        float | None,
        Spec(
            Text("From"),
            Text("Where the load starts, from the beam's left end."),
            "m",
            0,
            250,
            blank=Text("the start"),
            on_sheet=is_set("from_m", "to_m"),
        ),
    ] = None
    to_m: Annotated[
        float | None,
        Spec(
            Text("To"),
            Text("Where the load ends, from the beam's left end."),
            "m",
            0,
            250,
            blank=Text("the end"),
            on_sheet=is_set("from_m", "to_m"),
        ),
    ] = None
