"""The fire resistance that a beam needs, and its protection."""

from typing import Annotated, Literal

from msgspec.structs import replace

from ..standards.fire_conventions import THICKNESSES, USUAL_LIMIT
from ..working.text import Notation, Text
from .spec import Condition, Input, Spec

PERIODS = (15, 30, 60, 90, 120, 180, 240)
PROPERTIES = ("conductivity_w_mk", "density_kg_m3", "specific_heat_j_kgk")
"""What boards and spray must give."""

_CALCULATED = Condition("to boards and spray", lambda beam, protection: protection.calculated)
_HEATING = "EN 1993-1-2 4.2.5.2"


class Protection(Input, frozen=True, kw_only=True):
    """What keeps the heat from the steel."""

    kind: Annotated[
        Literal["box", "contour", "by_others"],
        Spec(
            Text("Kind"),
            Text(
                "Boards box the section in, and spray follows its contour. An intumescent coating "
                "is by others: its thickness is the maker's."
            ),
            choices={
                "box": Text("Boards (box)"),
                "contour": Text("Spray (contour)"),
                "by_others": Text("By others"),
            },
            since=2,
        ),
    ]
    name: Annotated[
        str,
        Spec(Text("Product"), Text("The product's name, for the specification."), most=80, since=2),
    ] = ""
    thickness_mm: Annotated[
        float | None,
        Spec(
            Text("Thickness d_p"),
            Text("Left out, it is the thickness needed, rounded up to a whole millimetre."),
            "mm",
            *THICKNESSES,
            clause=_HEATING,
            blank=Text("as needed"),
            since=2,
            applies=_CALCULATED,
        ),
    ] = None
    conductivity_w_mk: Annotated[
        float | None,
        Spec(
            Text("Conductivity λ_p"),
            Text("The effective value in fire, from the product's fire assessment. Required."),
            "W/mK",
            0.01,
            0.5,
            clause=_HEATING,
            since=2,
            applies=_CALCULATED,
        ),
    ] = None
    density_kg_m3: Annotated[
        float | None,
        Spec(
            Text("Density ρ_p"),
            Text("From the product's fire assessment. Required. Its weight is not added."),
            "kg/m³",
            50,
            2500,
            clause=_HEATING,
            since=2,
            applies=_CALCULATED,
        ),
    ] = None
    specific_heat_j_kgk: Annotated[
        float | None,
        Spec(
            Text("Specific heat c_p"),
            Text("From the product's fire assessment. Required."),
            "J/kgK",
            500,
            3000,
            clause=_HEATING,
            since=2,
            applies=_CALCULATED,
        ),
    ] = None
    limit_c: Annotated[
        float | None,
        Spec(
            Text("Limiting temperature"),
            Text(
                "Others keep all the steel below this. Left out, the beam is checked at {usual} "
                "°C, and the specification gives its critical temperature.",
                usual=USUAL_LIMIT,
            ),
            "°C",
            350,
            750,
            blank=Text("critical"),
            since=2,
            applies=Condition(
                "to protection by others", lambda beam, protection: not protection.calculated
            ),
        ),
    ] = None

    @property
    def calculated(self) -> bool:
        """Whether the heating behind it is calculated."""
        return self.kind != "by_others"

    @property
    def foreign_keys(self) -> tuple[str, ...]:
        """The keys that belong to another kind."""
        return ("limit_c",) if self.calculated else ("thickness_mm", *PROPERTIES)

    def of_its_kind(self) -> "Protection":
        """Without the values that belong to another kind."""
        return replace(self, **dict.fromkeys(self.foreign_keys))


class Fire(Input, frozen=True, kw_only=True):
    """The standard fire, from below."""

    minutes: Annotated[
        int,
        Spec(
            Text("Period"),
            Text("How long the beam must carry its load in the standard fire, in minutes."),
            clause="EN 1994-1-2 2.1.2",
            choices={n: Notation("R{n}", n=n) for n in PERIODS},
            since=2,
        ),
    ]
    psi: Annotated[
        float | None,
        Spec(
            Text("Imposed load in fire ψ_fi"),
            Text("The share of the imposed load that acts in fire. A value here is an override."),
            low=0,
            high=1,
            clause="EN 1991-1-2 4.3.1",
            blank=Text("by category"),
            since=2,
        ),
    ] = None
    voids: Annotated[
        Literal["open", "filled"],
        Spec(
            Text("Voids over the flange"),
            Text("Those between the deck and the top flange. Open ones let the fire heat it."),
            clause="EN 1994-1-2 4.3.4.2.2",
            choices={"open": Text("Open"), "filled": Text("Filled")},
            since=2,
            applies=Condition("on deck", lambda beam, fire: beam.slab.deck),
        ),
    ] = "open"
    protection: Annotated[
        Protection | None,
        Spec(Text("Fire protection"), Text("Without it the steel is unprotected."), since=2),
    ] = None
