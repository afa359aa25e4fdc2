"""The slab, its deck and its bars."""

from typing import Annotated, Literal

from ..working.text import Notation, Text
from .conditions import ALWAYS, COMPOSITE, HEADED_STUDS, HOGGING, SOLID_SLAB, is_set
from .declared import NO_FIGURES, DeclaredFigures
from .spec import Condition, Input, Spec

CONCRETES = (
    "C12/15 C16/20 C20/25 C25/30 C28/35 C30/37 C32/40 C35/45 C40/50 C45/55 C50/60 C55/67 C60/75 "
    "C70/85 C80/95 C90/105 LC12/13 LC16/18 LC20/22 LC25/28 LC30/33 LC35/38 LC40/44 LC45/50 "
    "LC50/55 LC55/60 LC60/66 LC70/77 LC80/88"
).split()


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


class Bars(Input, frozen=True, kw_only=True):
    """A layer of bars that run along the beam."""

    mm2_per_m: Annotated[
        float,
        Spec(
            Text("Area"), Text("Area of the bars in each metre of slab width."), "mm²/m", 1, 20000
        ),
    ]
    bar_mm: Annotated[
        float,
        Spec(Text("Bar diameter"), Text("Diameter of the bars."), "mm", 4, 40, symbol="φ_bar"),
    ]
    depth_mm: Annotated[
        float,
        Spec(
            Text("Depth to the bars"),
            Text("From the top of the slab to the centre of the bars."),
            "mm",
            10,
            500,
        ),
    ]


class Slab(Input, frozen=True, kw_only=True):
    """A solid slab, or one cast on a deck."""

    depth_mm: Annotated[
        float,
        Spec(
            Text("Overall depth"),
            Text("Depth of the slab, with any deck."),
            "mm",
            50,
            600,
            symbol="h_slab",
        ),
    ]
    concrete: Annotated[
        str,
        Spec(
            Text("Concrete"),
            Text("Strength class; LC is lightweight."),
            clause="EN 1994-1-1 3.1",
            choices={name: Notation(name) for name in CONCRETES},
        ),
    ]
    density_kg_m3: Annotated[
        float | None,
        Spec(
            Text("Oven-dry density"),
            Text("For lightweight concrete only."),
            "kg/m³",
            800,
            2200,
            clause="EN 1992-1-1 11.3.2",
            symbol="ρ_c",
            applies=Condition("to the LC classes", lambda beam, slab: slab.lightweight),
        ),
    ] = None
    deck: Annotated[
        Deck | None, Spec(Text("Steel deck"), Text("Without a deck the slab is solid."))
    ] = None
    weight_kn_m2: Annotated[
        float | None,
        Spec(
            Text("Dry weight"),
            Text("Weight of the dry slab with its deck, in place of the computed one."),
            "kN/m²",
            0.1,
            20,
            blank=Text("computed"),
            symbol="g_slab",
        ),
    ] = None
    dry_kn_m3: Annotated[
        float | None,
        Spec(
            Text("Dry unit weight"),
            Text("Weight of reinforced concrete: 25, or from the density when it is lightweight."),
            "kN/m³",
            8,
            40,
            clause="EN 1991-1-1 Table A.1",
            blank=Text("from the code"),
        ),
    ] = None
    wet_extra_kn_m3: Annotated[
        float,
        Spec(
            Text("Extra when wet"),
            Text("What fresh concrete weighs more than dry."),
            "kN/m³",
            0,
            5,
            clause="EN 1991-1-1 Table A.1",
            symbol="Δγ",
        ),
    ] = 1.0
    deck_sag_mm: Annotated[
        float,
        Spec(
            Text("Allowance for deck sag"),
            Text("Extra depth of concrete, as weight only, for the sag of the deck between beams."),
            "mm",
            0,
            50,
            clause="EN 1994-1-1 9.3.2",
            on_sheet=is_set("deck", "deck_sag_mm"),
            symbol="t_sag",
        ),
    ] = 0.0
    transverse_bars_mm2_per_m: Annotated[
        float,
        Spec(
            Text("Transverse bars"),
            Text("Area of all anchored bars across the beam, in each metre of its length."),
            "mm²/m",
            0,
            20000,
            clause="EN 1994-1-1 6.6.6.2",
            symbol="a_sf",
            applies=Condition(
                "with studs or a deck", lambda beam, slab: beam.studs.zones or slab.deck
            ),
            offered=ALWAYS,
        ),
    ] = 0.0
    mesh: Annotated[
        Literal["above_heads", "below_heads"],
        Spec(
            Text("Level of the bars"),
            Text(
                "Bars at least 10 mm below the stud heads strengthen pairs of studs, and cross "
                "the shear plane round the studs of a solid slab."
            ),
            clause="SCI P405 2.2.2",
            choices={
                "above_heads": Text("Above the stud heads"),
                "below_heads": Text("Below the stud heads"),
            },
            applies=COMPOSITE,
            offered=ALWAYS,
        ),
    ] = "above_heads"
    bottom_bars_mm2_per_m: Annotated[
        float | None,
        Spec(
            Text("Of which below the heads"),
            Text(
                "In a solid slab with two layers, the part of the transverse bars that lies "
                "below the stud heads."
            ),
            "mm²/m",
            0,
            20000,
            clause="EN 1994-1-1 6.6.6.1",
            blank=Text("from their level"),
            applies=COMPOSITE & SOLID_SLAB,
        ),
    ] = None
    bottom_bars_level_mm: Annotated[
        float | None,
        Spec(
            Text("Top of the bottom bars"),
            Text(
                "In a solid slab, the height from the steel flange to the top of the bottom bars. "
                "The stud heads must stand 30 mm above it."
            ),
            "mm",
            10,
            500,
            clause="EN 1994-1-1 6.6.5.1",
            blank=Text("not given"),
            since=2,
            applies=HEADED_STUDS & SOLID_SLAB,
        ),
    ] = None
    support_bars: Annotated[
        Bars | None,
        Spec(
            Text("Bars over supports"),
            Text("Bars of ductility class B or C that resist hogging. Welded mesh does not count."),
            clause="EN 1994-1-1 5.5.1",
            applies=COMPOSITE & HOGGING,
        ),
    ] = None
    compression_bars: Annotated[
        Bars | None,
        Spec(
            Text("Bars in compression"),
            Text("Bars that count in the elastic resistance to sagging."),
            clause="EN 1994-1-1 6.2.1.5",
            applies=COMPOSITE,
        ),
    ] = None

    @property
    def lightweight(self) -> bool:
        """Whether the concrete is of an LC class."""
        return self.concrete.startswith("L")
