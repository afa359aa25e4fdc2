"""The shear connection."""

from typing import Annotated

from ..working.text import Notation, Text
from .conditions import ALWAYS, COMPOSITE, HEADED_STUDS, STUD_PAIRS
from .extent import ZoneEnd, ZoneStart
from .spec import Condition, Input, Spec


class Zone(Input, frozen=True, kw_only=True):
    """A length of beam with evenly spaced rows, centred in it."""

    per_row: Annotated[
        int,
        Spec(Text("Per row"), Text("Studs side by side in each row."), low=1, high=2, symbol="n_r"),
    ] = 1
    spacing_mm: Annotated[
        float,
        Spec(
            Text("Spacing"),
            Text("Distance between rows; in transverse deck, a whole number of pitches."),
            "mm",
            30,
            5000,
            clause="EN 1994-1-1 6.6.5.5",
        ),
    ]
    from_m: ZoneStart = 0.0
    to_m: ZoneEnd = None


class Connector(Input, frozen=True, kw_only=True):
    """A connector other than a headed stud, with properties that the user declares."""

    name: Annotated[
        str,
        Spec(Text("Product"), Text("The connector's name and approval, for the sheet."), most=100),
    ] = ""
    resistance_kn: Annotated[
        float,
        Spec(
            Text("Design resistance P_Rd"),
            Text("Of one connector in this slab and deck, with every reduction already made."),
            "kN",
            1,
            2000,
        ),
    ]
    ductile: Annotated[
        bool,
        Spec(
            Text("Ductile"),
            Text("Whether its characteristic slip capacity is at least 6 mm."),
            clause="EN 1994-1-1 6.6.1.1",
        ),
    ] = False


class Studs(Input, frozen=True, kw_only=True):
    """Headed studs, or declared connectors. Without zones the beam is bare steel."""

    diameter_mm: Annotated[
        float,
        Spec(
            Text("Diameter d"),
            Text("Diameter of the shank; the rules cover 16 to 25 mm."),
            "mm",
            3,
            50,
            clause="EN 1994-1-1 6.6.3.1",
            applies=COMPOSITE,
            offered=ALWAYS,
        ),
    ] = 19.0
    height_mm: Annotated[
        float,
        Spec(
            Text("Height h_sc"),
            Text("Height after welding, about 5 mm less than the length ordered."),
            "mm",
            20,
            500,
            clause="EN 1994-1-1 6.6.3.1",
            applies=COMPOSITE,
            offered=ALWAYS,
        ),
    ] = 95.0
    fu_mpa: Annotated[
        float,
        Spec(
            Text("Strength f_u"),
            Text("Tensile strength. No more than 500 N/mm² counts, or 450 in transverse ribs."),
            "N/mm²",
            200,
            1000,
            clause="EN 1994-1-1 6.6.3.1",
            applies=HEADED_STUDS,
        ),
    ] = 450.0
    gauge_mm: Annotated[
        float | None,
        Spec(
            Text("Gauge of a pair"),
            Text("Distance across the beam between the two studs of a pair."),
            "mm",
            10,
            1000,
            clause="EN 1994-1-1 6.6.5.7",
            blank=Notation("4 d"),
            applies=STUD_PAIRS,
        ),
    ] = None
    stiffness_kn_mm: Annotated[
        float,
        Spec(
            Text("Stiffness"),
            Text("Of one stud, for the slip analysis only."),
            "kN/mm",
            5,
            2000,
            applies=COMPOSITE
            & Condition("in a slip analysis", lambda beam, _: beam.options.slip_analysis),
        ),
    ] = 70.0
    connector: Annotated[
        Connector | None,
        Spec(
            Text("Other connector"),
            Text("A shot-fired connector or a perforated strip, in place of headed studs."),
            applies=COMPOSITE,
            offered=ALWAYS,
        ),
    ] = None
    zones: Annotated[
        tuple[Zone, ...],
        Spec(
            Text("Zones"),
            Text("Lengths with their own spacing. With none, the steel acts alone."),
            most=50,
        ),
    ] = ()

    @property
    def gauge(self) -> float:
        """The distance between the studs of a pair, given or usual, in millimetres."""
        return self.gauge_mm or 4 * self.diameter_mm
