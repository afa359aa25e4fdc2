"""The profiled steel deck."""

from typing import Annotated, Literal

from ..working.text import Text
from .conditions import COMPOSITE, HEADED_STUDS, is_set
from .declared import NO_FIGURES, DeclaredFigures
from .spec import Condition, Input, Spec


class Deck(Input, frozen=True, kw_only=True):
    """Profiled steel sheeting."""

    name: Annotated[
        str, Spec(Text("Name"), Text("The product's name, for the sheet."), most=60)
    ] = ""
    shape: Annotated[
        Literal["trapezoidal", "re-entrant"],
        Spec(
            Text("Shape"),
            Text("The shape of the concrete ribs."),
            choices={"trapezoidal": Text("Trapezoidal"), "re-entrant": Text("Re-entrant")},
        ),
    ]
    ribs: Annotated[
        Literal["transverse", "parallel"],
        Spec(
            Text("Ribs"),
            Text(
                "Which way the ribs run. Transverse deck restrains the top flange in the "
                "construction stage."
            ),
            clause="EN 1994-1-1 6.6.4",
            choices={"transverse": Text("Across the beam"), "parallel": Text("Along the beam")},
        ),
    ]
    height_mm: Annotated[
        float, Spec(Text("Height h_p"), Text("Height of the deck to its shoulder."), "mm", 10, 250)
    ]
    stiffener_mm: Annotated[
        float,
        Spec(
            Text("Top stiffener"),
            Text("Height of a stiffener above the shoulder. It thins the concrete flange."),
            "mm",
            0,
            50,
            symbol="h_ts",
        ),
    ] = 0.0
    pitch_mm: Annotated[
        float,
        Spec(
            Text("Pitch"),
            Text("Distance between the centres of the ribs."),
            "mm",
            50,
            1000,
            symbol="p",
        ),
    ]
    trough_top_mm: Annotated[
        float,
        Spec(
            Text("Rib width, top"),
            Text("Width of the concrete rib at the shoulder."),
            "mm",
            10,
            1000,
            symbol="b_top",
        ),
    ]
    trough_bottom_mm: Annotated[
        float,
        Spec(
            Text("Rib width, bottom"),
            Text("Width of the concrete rib at its foot."),
            "mm",
            10,
            1000,
            symbol="b_bot",
        ),
    ]
    thickness_mm: Annotated[
        float, Spec(Text("Sheet thickness t"), Text("Thickness of the steel sheet."), "mm", 0.5, 3)
    ]
    weight_kn_m2: Annotated[
        float,
        Spec(
            Text("Deck weight"),
            Text("Weight of the sheeting alone."),
            "kN/m²",
            0,
            1,
            symbol="g_deck",
        ),
    ]
    welding: Annotated[
        Literal["through", "holes"],
        Spec(
            Text("Stud welding"),
            Text("Whether the studs are welded through the sheet or stand in holes."),
            clause="EN 1994-1-1 Table 6.2",
            choices={"through": Text("Through the deck"), "holes": Text("In holes")},
            applies=HEADED_STUDS,
        ),
    ] = "through"
    reinforces: Annotated[
        Literal["no", "continuous", "anchored"],
        Spec(
            Text("As transverse bars"),
            Text("Lets transverse sheeting help to resist longitudinal shear."),
            clause="EN 1994-1-1 6.6.6.4",
            choices={
                "no": Text("Not counted"),
                "continuous": Text("Continuous sheets"),
                "anchored": Text("Ends anchored by studs"),
            },
            applies=COMPOSITE,
            on_sheet=Condition(
                "with transverse ribs", lambda beam, deck: deck.ribs == "transverse"
            ),
        ),
    ] = "no"
    yield_mpa: Annotated[
        float,
        Spec(
            Text("Sheet strength f_yp"),
            Text("Yield strength of the sheeting, for the composite slab and as transverse bars."),
            "N/mm²",
            200,
            550,
            applies=Condition(
                "when the deck counts as bars, or its area is declared",
                lambda beam, deck: (
                    (beam.studs.zones and deck.reinforces != "no") or deck.declared.area_mm2_per_m
                ),
            ),
        ),
    ] = 350.0
    end_distance_mm: Annotated[
        float,
        Spec(
            Text("Stud to sheet end"),
            Text("From the centre of a stud to the end of an anchored sheet."),
            "mm",
            0,
            500,
            clause="EN 1994-1-1 9.7.4",
            symbol="a_end",
            applies=COMPOSITE
            & Condition(
                "when the sheets are anchored", lambda beam, deck: deck.reinforces == "anchored"
            ),
        ),
    ] = 35.0
    sheet_spans: Annotated[
        int,
        Spec(
            Text("Bays under one sheet"),
            Text("How many bays between beams every sheet runs over. A single bay sags the most."),
            clause="EN 1994-1-1 9.5",
            choices={1: Text("One"), 2: Text("Two"), 3: Text("Three or more")},
            since=2,
        ),
    ] = 1
    props: Annotated[
        int | None,
        Spec(
            Text("Props under the deck"),
            Text(
                "Evenly spaced rows of props in each bay. Left out, there are none; but over a "
                "propped beam a long span then only warns."
            ),
            clause="EN 1994-1-1 9.3.2",
            choices={
                0: Text("Unpropped"),
                1: Text("1 row a bay"),
                2: Text("2 rows a bay"),
                3: Text("3 rows a bay"),
            },
            blank=Text("Not stated"),
            since=2,
        ),
    ] = None
    declared: Annotated[
        DeclaredFigures,
        Spec(
            Text("Maker's figures"),
            Text("What the maker declares of the deck, for each metre of its width."),
            since=2,
            on_sheet=is_set("declared"),
        ),
    ] = NO_FIGURES
