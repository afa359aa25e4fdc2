"""The slab and its bars."""

from typing import Annotated, Literal

from ..working.text import Notation, Text
from .conditions import ALWAYS, COMPOSITE, HEADED_STUDS, HOGGING, SOLID_SLAB, is_set
from .deck import Deck
from .spec import Condition, Input, Spec

CONCRETES = (
    "C12/15 C16/20 C20/25 C25/30 C28/35 C30/37 C32/40 C35/45 C40/50 C45/55 C50/60 C55/67 C60/75 "
    "C70/85 C80/95 C90/105 LC12/13 LC16/18 LC20/22 LC25/28 LC30/33 LC35/38 LC40/44 LC45/50 "
    "LC50/55 LC55/60 LC60/66 LC70/77 LC80/88"
).split()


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
