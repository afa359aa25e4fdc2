"""What automatic sizing aims at, what it must keep to, and its rates."""

from typing import Annotated, Literal

from ..working.text import Notation, Text
from .spec import Input, Spec

Objective = Literal["mass", "depth", "cost", "carbon"]
OBJECTIVES: dict[Objective, Text] = {
    "mass": Text("Least mass"),
    "depth": Text("Least depth"),
    "cost": Text("Least cost"),
    "carbon": Text("Least carbon"),
}
FAMILIES = ("UB", "UC", "IPE", "HEA", "HEB", "HEM")


def _price(label: Text, meaning: Text, unit: str = "") -> Spec:
    return Spec(label, meaning, unit, 0, 1e9)


def _carbon(label: Text, meaning: Text) -> Spec:
    return Spec(label, meaning, "kgCO₂e/kg", 0, 20)


def _least(label: Text, meaning: Text, unit: str, high: float) -> Spec:
    return Spec(label, meaning, unit, 0, high, blank=Text("any"), since=2)


class Rates(Input, frozen=True, kw_only=True):
    """Prices, in any one currency, and embodied carbon for stages A1 to A3."""

    rolled_per_t: Annotated[
        float, _price(Text("Rolled steel"), Text("Price of a tonne in S355, erected."), "/t")
    ] = 2000.0
    welded_per_t: Annotated[
        float, _price(Text("Plate girders"), Text("Price of a tonne in S355, erected."), "/t")
    ] = 2600.0
    grade_percent: Annotated[
        float,
        Spec(
            Text("Each grade"),
            Text("Added to the price of steel for each grade above S355, and taken off below."),
            "%",
            0,
            40,
        ),
    ] = 4.0
    per_stud: Annotated[float, _price(Text("A stud"), Text("Price of one stud, welded."))] = 2.5
    per_camber: Annotated[
        float, _price(Text("Cambering a span"), Text("Price of cambering one span."))
    ] = 60.0
    per_prop: Annotated[
        float,
        _price(Text("A prop"), Text("Price of one prop. Full propping counts as one a metre.")),
    ] = 40.0
    rolled_carbon: Annotated[
        float, _carbon(Text("Carbon of rolled steel"), Text("The default is a world average."))
    ] = 1.55
    welded_carbon: Annotated[
        float, _carbon(Text("Carbon of plate"), Text("The default is a world average."))
    ] = 2.46
    stud_carbon: Annotated[
        float, _carbon(Text("Carbon of studs"), Text("The default is a world average for bars."))
    ] = 1.99


class Sizing(Input, frozen=True, kw_only=True):
    """The aim, limits and rates of automatic sizing, for a whole job. None bears on a check."""

    objective: Annotated[
        Objective,
        Spec(Text("Aim"), Text("What the best design has least of."), choices=OBJECTIVES),
    ] = "mass"
    families: Annotated[
        tuple[str, ...],
        Spec(
            Text("Families"),
            Text("Only these sections are tried. With none, all are, and the beam's own."),
            choices={family: Notation(family) for family in FAMILIES},
            blank=Text("all"),
            most=20,
        ),
    ] = ()
    greatest_depth_mm: Annotated[
        float | None,
        Spec(
            Text("Greatest depth"),
            Text("Of the steel section, without the slab."),
            "mm",
            50,
            3000,
            blank=Text("any"),
        ),
    ] = None
    target_utilisation: Annotated[
        float,
        Spec(Text("Target utilisation"), Text("No check may exceed this ratio."), "", 0.1, 1),
    ] = 1.0
    greatest_camber_mm: Annotated[
        float | None,
        Spec(
            Text("Greatest camber"),
            Text("Enter 0 for no camber. It never exceeds the permanent deflection."),
            "mm",
            0,
            500,
            blank=Text("any"),
        ),
    ] = None
    least_flange_width_mm: Annotated[
        float | None,
        _least(
            Text("Least flange width"), Text("Of the top flange, to carry the deck."), "mm", 1000
        ),
    ] = None
    least_flange_thickness_mm: Annotated[
        float | None,
        _least(
            Text("Least flange thickness"), Text("Of the top flange, to take studs."), "mm", 150
        ),
    ] = None
    least_camber_span_m: Annotated[
        float | None,
        _least(
            Text("Least span to camber"),
            Text("A beam with a shorter span gets no camber."),
            "m",
            100,
        ),
    ] = None
    least_camber_mm: Annotated[
        float | None,
        _least(Text("Least camber"), Text("A beam gets this much or more, or none."), "mm", 500),
    ] = None
    camber_share: Annotated[
        float | None,
        Spec(
            Text("Camber share"),
            Text("The camber is at most this share of the deflection at casting."),
            "",
            0,
            2,
            blank=Text("any"),
            since=2,
        ),
    ] = None
    vary_grade: Annotated[
        bool, Spec(Text("Vary the grade"), Text("Try every steel grade, not only the beam's own."))
    ] = False
    choose_stiffeners: Annotated[
        bool,
        Spec(
            Text("Choose stiffeners"),
            Text("Give each opening the least stiffener that it needs, in place of its own."),
            since=2,
        ),
    ] = False
    comparison_on_sheet: Annotated[
        bool,
        Spec(
            Text("Put the comparison on the sheets"),
            Text("Each full sheet then ends with the best design of each kind."),
        ),
    ] = False
    rates: Annotated[Rates, Spec(Text("Rates"), Text("Prices and carbon factors."))] = Rates()
