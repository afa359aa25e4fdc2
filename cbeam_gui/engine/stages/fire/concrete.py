"""The slab and the studs in fire."""

from functools import lru_cache
from typing import NamedTuple

from ...mechanics.hot_section import ForceBlock
from ...standards import conventions
from ...standards import en1994_1_2_2005 as en1994_1_2
from ...standards.en1994_1_1_2004 import connection
from ...standards.fire_conventions import LAYER
from ...standards.unconfirmed import Unconfirmed
from ...working.formula import NUMBER
from ...working.text import Notation, Text
from ...working.units import KN, MM, ONE
from ...working.work import Work
from ..classification import ClassifiedBeam
from ..composite_section import CompositeSections
from ..connection import Connection, StudTerms

_LAYER_HEADINGS = (
    Text("From the top (mm)"),
    Text("To (mm)"),
    Notation("y (mm)"),
    Notation("θ_c (°C)"),
    Notation("k_c"),
    Notation("k_c f_ck b_eff Δz (kN)"),
)
_SKEW = conventions.skew_stud_resistance.named("P_fi,Rd", P_Rd_t="P_fi,t", P_Rd_l="P_fi,l")
_WAYS = {"t": Text("If the ribs were transverse"), "l": Text("If the ribs were parallel")}
_STUD = en1994_1_2.stud_resistance.using(k="k_deck", k_c="k_c,v")
_SOLID = _STUD.using(k=NUMBER)
_RIBS = Text("Reduction for the ribs, as when cold")
_P_1 = Text("Cold resistance of the shank, without γ_V")
_P_2 = Text("Cold resistance of the concrete, without γ_V")


class SlabLayer(NamedTuple):
    """One layer at its full strength. ``x`` is its height over the heated face.

    ``theta`` is None below the table of temperatures, where it has no strength.
    """

    x: float
    theta: float | None
    k_c: float
    block: ForceBlock


class SlabInFire(NamedTuple):
    """The concrete flange, and the effective depth by which it heats."""

    h_eff: float
    h_c: float
    b_eff: float
    f_ck: float
    lightweight: bool

    def layers(self, minutes: float) -> tuple[SlabLayer, ...]:
        """The layers from the top, at a time."""
        return _layers(self, en1994_1_2.slab_row(minutes))


@lru_cache(maxsize=128)
def _layers(slab: SlabInFire, row: int) -> tuple[SlabLayer, ...]:
    found, start = [], 0.0
    while start < slab.h_c - 1e-6:
        end = min(start + LAYER, slab.h_c)
        middle = (start + end) / 2
        theta = en1994_1_2.slab_temperature(row, x := slab.h_eff - middle)
        k_c = 0.0 if theta is None else en1994_1_2.k_c(theta, slab.lightweight)
        stress = -k_c * slab.f_ck
        block = ForceBlock("slab", start, end, stress, stress * slab.b_eff * (end - start), middle)
        found.append(SlabLayer(x, theta, k_c, block))
        start = end
    return tuple(found)


def slab_in_fire(
    w: Work, beam: ClassifiedBeam, sections: CompositeSections, minutes: int
) -> SlabInFire:
    """The slab, with the working of its layers at the end of the period."""
    layout, deck = beam.layout, beam.slab.deck
    w.part(Text("The slab in fire"))
    if deck:
        h_1 = w(en1994_1_2.depth_over_deck, layout.h_slab, deck.height_mm)
        ribs = (deck.height_mm, deck.trough_top_mm, deck.trough_bottom_mm, deck.pitch_mm)
        h_eff = w(en1994_1_2.effective_depth, h_1, *ribs)
    else:
        h_eff = w.given("h_eff", layout.h_slab, MM, Text("Depth of the solid slab"))
    b_eff, f_ck = sections.slabs[0].width.total, sections.concrete.f_ck
    slab = SlabInFire(h_eff, layout.h_c, b_eff, f_ck, beam.slab.lightweight)
    confirmed = beam.annex.admits_annex_d and not slab.lightweight
    w.remark(
        Text(
            "Each layer of h_c is at the temperature of its middle after {n} minutes. y is h_eff "
            "less that depth. Below the table's first y, concrete has no strength.",
            n=en1994_1_2.slab_row(minutes),
        ),
        Unconfirmed.SLAB_TEMPERATURES.cite(en1994_1_2.SLAB, not confirmed),
    )
    layers = slab.layers(minutes)
    w.table(
        _LAYER_HEADINGS,
        [(b.start, b.end, x, theta, k_c, -b.force / 1e3) for x, theta, k_c, b in layers],
    )
    N_cf = -sum([each.block.force for each in layers])
    w.given("N_cf,fi", N_cf, KN, Text("Force of all the layers: the last column's sum"))
    return slab


def studs_in_fire(studs: Connection, theta_top: float, lightweight: bool) -> dict[int, float]:
    """The resistance of one stud, by the number in its row, on a top flange at this temperature."""
    k_u = en1994_1_2.k_u(en1994_1_2.STUD_HEAT * theta_top)
    k_c = en1994_1_2.k_c(en1994_1_2.CONCRETE_HEAT * theta_top, lightweight)
    resistance = en1994_1_2.stud_resistance.function
    return {
        per_row: min([resistance(k, k_u, P_1, k_c, P_2) for k, P_1, P_2 in ways])
        for per_row, ways in studs.terms.items()
    }


def record_studs(
    w: Work, studs: Connection, theta_top: float, lightweight: bool, top_symbol: str
) -> None:
    """The working of ``studs_in_fire``. ``top_symbol`` is that of the flange's temperature."""
    w.part(Text("Studs in fire"))
    theta = w(en1994_1_2.stud_temperature.using(theta_2=top_symbol), theta_top)
    k_u = w.given("k_u", en1994_1_2.k_u(theta), ONE, Text("Its strength"), "EN 1994-1-2 Table 3.2")
    theta = w(en1994_1_2.concrete_temperature.using(theta_2=top_symbol), theta_top)
    k_c = en1994_1_2.k_c(theta, lightweight)
    w.given("k_c,v", k_c, ONE, Text("Its strength"), "EN 1994-1-2 Table 3.3")

    def one(terms: StudTerms, symbol: str, title: Text | None = None) -> float:
        P_1 = w.given("P_1", terms.shank, KN, _P_1, connection.STUD)
        P_2 = w.given("P_2", terms.concrete, KN, _P_2, connection.STUD)
        if terms.k != 1:
            w.given("k_deck", terms.k, ONE, _RIBS)
        line = _SOLID if terms.k == 1 else _STUD
        return w(line.named(symbol, title), terms.k, k_u, P_1, k_c, P_2)

    for per_row, ways in studs.terms.items():
        symbol = "P_fi,Rd"
        if len(studs.terms) > 1:
            symbol += f",{per_row}"
            w.remark(Text("In pairs:") if per_row == 2 else Text("Single studs:"))
        if len(ways) == 1:
            one(ways[0], symbol)
        else:
            both = [
                one(each, f"P_fi,{way}", _WAYS[way]) for each, way in zip(ways, _WAYS, strict=True)
            ]
            w(_SKEW.named(symbol), *both)
