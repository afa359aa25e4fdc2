"""The resistance of a stud, and of the studs in a length of beam."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple, ParamSpec

from ..geometry.stud_rows import StudLayout, StudZone
from ..inputs import Deck, Options, Studs
from ..inputs.spec import fields
from ..standards import conventions
from ..standards import sci_p405 as p405
from ..standards.en1994_1_1_2004 import connection
from ..standards.unconfirmed import Unconfirmed
from ..working.formula import Formula
from ..working.lines import NoteKind
from ..working.record import extended
from ..working.text import Text
from ..working.units import KN, MM, MPA, ONE
from ..working.work import OutsideScope, Work
from . import site_needs
from .classification import ClassifiedBeam
from .composite_section import CompositeSections
from .concrete import Concrete

P = ParamSpec("P")

_AS_IF = {
    "transverse": Text("The ribs are skew. If they were transverse:"),
    "parallel": Text("If they were parallel:"),
}
_BY_WAY = {"transverse": "P_Rd,t", "parallel": "P_Rd,l"}
_COUNTED = {1: Text("Number of single studs"), 2: Text("Number of studs in pairs")}
_NUMBER = Text("Number of studs")


class StudSum(NamedTuple):
    """The symbol for the number of studs in a length, and the lines for their resistance."""

    n: str
    alike: Formula[[float, float]]
    mixed: Formula[...]


def stud_sum(length: str, title: Text) -> StudSum:
    """The lines for the studs in a length, which has this subscript."""
    n, symbol = f"n_{length}", f"ΣP_{length}"
    return StudSum(
        n,
        connection.like_stud_total.named(symbol, title, n=n),
        connection.stud_total.named(symbol, title, n=n),
    )


_IN_THE_LENGTH = StudSum(
    "n_sc", connection.like_stud_total.using(n="n_sc"), connection.stud_total.using(n="n_sc")
)


class StudTerms(NamedTuple):
    """The deck's reduction, and what the shank and the concrete resist without γ_V."""

    k: float
    shank: float
    concrete: float


class Connection(StudLayout, frozen=True):
    """The studs with their resistance.

    ``P_Rd`` and the reduction ``k`` are of one stud, by the number in its row. So are the
    ``terms`` of a headed stud, for each way that the ribs are taken to run.
    """

    P_Rd: dict[int, float]
    k: dict[int, float]
    ductile: bool
    terms: dict[int, tuple[StudTerms, ...]]

    def counts(self, start: float, end: float) -> dict[int, float]:
        """The studs between two sections, by the number in their row."""
        found = dict.fromkeys(self.P_Rd, 0.0)
        for zone in self.zones:
            rows = bisect_left(zone.rows, end - conventions.AT_THE_SECTION) - bisect_right(
                zone.rows, start + conventions.AT_THE_SECTION
            )
            found[zone.per_row] += zone.per_row * max(0, rows)
        return found

    def force(self, start: float, end: float) -> float:
        """What the studs between two sections resist."""
        return sum([n * self.P_Rd[per_row] for per_row, n in self.counts(start, end).items()])

    def total(self, w: Work, start: float, end: float, lines: StudSum = _IN_THE_LENGTH) -> float:
        """The same, with its working."""
        return self.added_up(w, self.counts(start, end), lines)

    def added_up(self, w: Work, counts: dict[int, float], lines: StudSum) -> float:
        if len(counts) == 1:
            ((per_row, n),) = counts.items()
            return w(lines.alike, w.given(lines.n, n, ONE, _NUMBER), self.P_Rd[per_row])
        for per_row, n in counts.items():
            w.given(f"{lines.n},{per_row}", n, ONE, _COUNTED[per_row])
        return w(lines.mixed, tuple(counts.values()), tuple(self.P_Rd.values()))

    def with_stud(self, formula: Formula[P], per_row: int) -> Formula[P]:
        """A formula in P_Rd, under the symbol that a stud has in such a row."""
        return formula if len(self.P_Rd) == 1 else formula.using(P_Rd=f"P_Rd,{per_row}")

    def zone_at(self, x: float) -> StudZone:
        """The nearest zone; of two, the one with the weaker studs."""
        return min(self.zones, key=lambda z: (round(max(z.start - x, x - z.end, 0), 3), -z.per_row))


def stud_resistance(
    w: Work, beam: ClassifiedBeam, sections: CompositeSections, layout: StudLayout
) -> Connection:
    """The resistance of one stud, singly and in pairs."""
    studs, zones, concrete = layout.inputs, layout.zones, sections.concrete
    rows = sorted({zone.per_row for zone in zones})
    if other := studs.connector:
        w.part(Text("Connectors"))
        P_Rd, title = 1e3 * other.resistance_kn, Text("Resistance, as declared by the user")
        for per_row in rows:
            w.given(f"P_Rd{_kind(rows, per_row)}", P_Rd, KN, title)
        ductility = Text("ductile") if other.ductile else Text("not ductile")
        w.note(
            NoteKind.OVERRIDE,
            Text(
                "The user declares the connectors: {P} kN each, {h} mm high, {ductility}. "
                "Check that, and their detailing, against their approval.",
                P=other.resistance_kn,
                h=studs.height_mm,
                ductility=ductility,
            ),
        )
        by_row = dict.fromkeys(rows, P_Rd), dict.fromkeys(rows, 1.0)
        return extended(layout, Connection, *by_row, other.ductile, {})
    _scope(beam, studs)
    w.part(Text("Stud resistance"))
    ways = beam.ribs.ways or ("solid",)
    found = []
    for way in ways:
        if beam.ribs.skew:
            w.remark(_AS_IF[way], Unconfirmed.PLAN.cite())
        found.append(_one_way(w, beam, concrete, studs, rows, way))
    k, resistances, terms = {}, {}, {}
    for per_row in rows:
        each_way = [each[per_row] for each in found]
        resistances[per_row], (k[per_row], _, _) = min(each_way)
        terms[per_row] = tuple([each for _, each in each_way])
        if beam.ribs.skew:
            n = _kind(rows, per_row)
            line = conventions.skew_stud_resistance.named(
                f"P_Rd{n}", P_Rd_t=f"P_Rd,t{n}", P_Rd_l=f"P_Rd,l{n}"
            )
            w(line, each_way[0][0], each_way[1][0])
    ductile = studs.height_mm >= connection.DUCTILE_HEIGHT * studs.diameter_mm
    if not ductile:
        w.remark(Text("The stud is shorter than 4 d, and so not ductile."), connection.MINIMUM)
    return extended(layout, Connection, resistances, k, ductile, terms)


def _kind(rows: list[int], per_row: int) -> str:
    """The subscript that tells single studs from pairs, where a beam has both."""
    return f",{per_row}" if len(rows) > 1 else ""


def _one_way(
    w: Work, beam: ClassifiedBeam, concrete: Concrete, studs: Studs, rows: list[int], way: str
) -> dict[int, tuple[float, StudTerms]]:
    """P_Rd and its terms, by the number in a row, with any ribs running one way."""
    d, h_sc, gamma_V = studs.diameter_mm, studs.height_mm, beam.factors.gamma_V
    most = connection.STRONGEST_IN_RIBS if way == "transverse" else connection.STRONGEST
    f_u, strength = studs.fu_mpa, connection.shank_resistance
    if f_u > most:
        title = Text("Strength of the stud, counted up to {most} N/mm²", most=most)
        f_u = w.given("f_u,eff", most, MPA, title, connection.STUD)
        strength = strength.using(f_u="f_u,eff")
    shank = w(strength, f_u, d, gamma_V)
    alpha = w(connection.height_factor, h_sc, d)
    crushing = w(connection.concrete_resistance, alpha, d, concrete.f_ck, concrete.E_cm, gamma_V)
    deck, found = beam.slab.deck, {}
    b_0 = rib_width(w, deck) if deck else 0.0
    for per_row in rows:
        if len(rows) > 1:
            w.remark(Text("In pairs:") if per_row == 2 else Text("Single studs:"))
        symbol = (_BY_WAY[way] if beam.ribs.skew else "P_Rd") + _kind(rows, per_row)
        if deck:
            factor, k = _deck_factor(w, beam, deck, b_0, h_sc, per_row, way)
            P_Rd = w(connection.stud_resistance.named(symbol, k=factor), k, shank, crushing)
        else:
            k, P_Rd = 1.0, w(connection.solid_stud_resistance.named(symbol), shank, crushing)
        found[per_row] = (P_Rd, StudTerms(k, gamma_V * shank, gamma_V * crushing))
    return found


def rib_width(w: Work, deck: Deck) -> float:
    """The width b_0 of a concrete rib."""
    if deck.shape == "re-entrant":
        return w.given(
            "b_0", deck.trough_top_mm, MM, Text("Least width of the rib"), "EN 1994-1-1 6.6.4.1"
        )
    return w(connection.rib_width, deck.trough_top_mm, deck.trough_bottom_mm)


def _deck_factor(
    w: Work, beam: ClassifiedBeam, deck: Deck, b_0: float, h_sc: float, per_row: int, way: str
) -> tuple[str, float]:
    """The reduction for the ribs, after its symbol."""
    along, across, h_p = connection.parallel_factor, connection.transverse_factor, deck.height_mm
    if h_sc > h_p + connection.HEIGHT_THAT_COUNTS:
        title = Text("Height that counts, at most h_p + 75 mm")
        h_sc = w.given("h_sc,eff", h_p + connection.HEIGHT_THAT_COUNTS, MM, title, along.clause)
        along, across = along.using(h_sc="h_sc,eff"), across.using(h_sc="h_sc,eff")
    if way == "parallel":
        return along.symbol, w(along, b_0, h_p, h_sc)
    limit = connection.greatest_k_t(deck.welding, deck.thickness_mm, per_row)
    w.given(
        "k_t,max", limit, ONE, Text("Limit for this sheet and welding"), "EN 1994-1-1 Table 6.2"
    )
    k_t = w(across, limit, per_row, b_0, h_p, h_sc)
    if per_row == 1 or deck.shape != "trapezoidal":
        return across.symbol, k_t
    pairs, title = connection.pair_factor, Text("Factor for pairs, by the level of the mesh")
    k_mod = w.given("k_mod", _pair_factor(w, beam), ONE, title, pairs.clause)
    return pairs.symbol, w(pairs, k_mod, k_t)


def _pair_factor(w: Work, beam: ClassifiedBeam) -> float:
    """k_mod, for pairs in transverse trapezoidal deck."""
    above = beam.slab.mesh == "above_heads"
    usual = p405.K_MOD_ABOVE_HEADS if above else beam.annex.k_mod_below_heads
    if (given := beam.options.k_mod) is not None:
        text = Text(
            "{label} is set to {value} by the user (otherwise: {usual}).",
            label=fields(Options)["k_mod"].spec.label,
            value=given,
            usual=usual,
        )
        w.note(NoteKind.OVERRIDE, text)
        return given
    if not above:
        depth = beam.annex.mesh_below_heads
        w.assume(
            Text("The mesh lies at least {depth} mm below the stud heads.", depth=depth),
            site_needs.low_mesh(depth),
        )
    elif not beam.annex.k_mod_is_national:
        w.assume(
            Text(
                "The factor of {k} on pairs under mesh above their heads is UK guidance. Mesh "
                "below the heads lifts it.",
                k=usual,
            )
        )
    return usual


def _scope(beam: ClassifiedBeam, studs: Studs) -> None:
    deck, (thinnest, thickest) = beam.slab.deck, connection.DIAMETERS
    d, h_sc = studs.diameter_mm, studs.height_mm
    if not thinnest <= d <= thickest:
        raise OutsideScope(
            Text("The stud rules cover diameters from 16 to 25 mm. Use one of those.")
        )
    times = beam.annex.least_stud_height
    if h_sc < times * d:
        raise OutsideScope(
            Text(
                "The stud rules need a height of {n} d. Use studs at least {h} mm high.",
                n=times,
                h=times * d,
            )
        )
    if not deck:
        return
    if h_sc <= deck.height_mm:
        raise OutsideScope(
            Text(
                "The studs do not reach above the deck. Use studs at least {h} mm high.",
                h=deck.height_mm + connection.ABOVE_DECK * d,
            )
        )
    if "transverse" not in beam.ribs.ways:
        return
    if (
        deck.height_mm > connection.HIGHEST_TRANSVERSE_DECK
        or rib_width(Work(), deck) < deck.height_mm
    ):
        raise OutsideScope(
            Text(
                "The rule for transverse ribs needs a deck at most 85 mm high, with ribs at least "
                "as wide as they are high. Use such a deck, or declare a tested resistance."
            )
        )
    if deck.welding == "through" and d > connection.THICKEST_WELDED_THROUGH:
        raise OutsideScope(
            Text("Studs welded through the deck are covered up to 20 mm. Use thinner ones.")
        )
    if deck.welding == "holes" and d not in connection.DIAMETERS_IN_HOLES:
        raise OutsideScope(Text("Studs in holes are covered at 19 and 22 mm. Use one of those."))
