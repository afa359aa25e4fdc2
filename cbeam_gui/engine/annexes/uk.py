"""The UK national annexes, with the SCI's guidance."""

from msgspec.structs import replace

from ..working.text import Text
from . import recommended

ANNEX = replace(
    recommended.ANNEX,
    key="UK",
    title=Text("Eurocode 4, UK annexes"),
    order=1,
    documents=(*recommended.EUROCODES, Text("The UK national annex to each")),
    xi=0.925,
    psi_fire={"A": 0.5, "B": 0.5, "C": 0.7, "D": 0.7, "E": 0.9},
    deck_construction_load=0.75e-3,
    area_reduction="linear",
    thicknesses=(16, 40, 63, 80, 100, 150),
    yields={
        "S235": (235, 225, 215, 215, 215, 195),
        "S275": (275, 265, 255, 245, 235, 225),
        "S355": (355, 345, 335, 325, 315, 295),
        "S420": (420, 400, 390, 370, 360, 340),
        "S460": (460, 440, 430, 410, 400, 380),
    },
    yield_clause="EN 10025",
    yields_confirmed_to=0,
    factors_confirmed=False,
    eta=1.0,
    curve_d_beyond=3.1,
    any_rolled_section=True,
    short_studs_on_shallow_deck=True,
    k_mod_below_heads=0.9,
    mesh_below_heads=10,
    k_mod_is_national=True,
    usual_min_degree="P405",
    usual_families=("UB", "UC"),
    deck_deflection_caps=True,
    admits_annex_d=False,
    voids_heat_sprayed_beams=True,
)
