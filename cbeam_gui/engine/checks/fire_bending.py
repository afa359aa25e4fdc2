"""Bending in fire."""

from msgspec.structs import replace

from ..mechanics.hot_section import ByPlate, ForceBlock, moment_of, steel_blocks
from ..stages.connection import stud_sum
from ..stages.fire.advice import fire_advice
from ..stages.fire.design import FireDesign
from ..stages.fire.model import HeatedBeam, HotSection, HotState
from ..standards import en1993_1_1_2005 as en1993
from ..standards import en1993_1_2_2005 as en1993_1_2
from ..standards import en1994_1_2_2005 as en1994_1_2
from ..standards.unconfirmed import Unconfirmed
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.units import CM3, KN, KNM, MM, ONE
from ..working.work import Work

_SHEAR_SHARE = en1993.shear_reduction.named(
    "ρ", None, en1994_1_2.SHEAR, V_Ed="V_fi,x", V_Rd="V_fi,Rd"
)
_BOTTOM = en1994_1_2.flange_force.named(
    "N_f1", Text("Plastic force of the bottom flange"), k_y="k_y,1", b="b_b", t="t_b"
)
_TOP = en1994_1_2.flange_force.named(
    "N_f2", Text("Plastic force of the top flange"), k_y="k_y,2", b="b_t", t="t_t"
)
_AXIS = en1994_1_2.axis_in_flange.using(t_2="t_t")
_LEFT, _RIGHT = (
    lines._replace(alike=lines.alike.using(P_Rd="P_fi,Rd"), mixed=lines.mixed.using(P_Rd="P_fi,Rd"))
    for lines in (
        stud_sum("left", Text("Studs to the left")),
        stud_sum("right", Text("Studs to the right")),
    )
)

_PLACES = tuple(
    map(Notation, ("x (m)", "M_fi,Ed (kNm)", "V_fi,x (kN)", "ρ", "N_c,fi (kN)", "M_fi,Rd (kNm)"))
)
_BLOCKS = (
    Text("Part"),
    Text("From the top (mm)"),
    Text("To (mm)"),
    Text("Stress (N/mm²)"),
    Text("Force (kN)"),
    Text("Its depth (mm)"),
)
_STEEL_BLOCKS = (
    *_BLOCKS[:4],
    Notation("{words} N_i (kN)", words=Text("Force")),
    Notation("{words} z_i (mm)", words=Text("Depth")),
)
_PARTS = {
    "slab": Text("Slab"),
    "top": Text("Top flange"),
    "web": Text("Web and fillets"),
    "bottom": Text("Bottom flange"),
}


def fire_bending(w: Work, design: FireDesign) -> None:
    """Check bending at every critical place, and work the worst in full."""
    heated, state, title = design.heated, design.state, Text("Bending in fire")
    worst = state.governing
    w.part(title)
    _places(w, state, composite=heated.studs is not None)
    w.remark(Text("The ratio is greatest at {x:.2f} m.", x=(x := worst.place.x) / 1e3))
    heated.load.moment(w, x)
    if worst.rho:
        w.given("V_fi,x", worst.place.V_Ed, KN, Text("Shear there, on the greater side"))
        w.given("V_fi,Rd", state.V_Rd, KN, Text("Shear resistance in fire"))
        w(_SHEAR_SHARE, worst.place.V_Ed, state.V_Rd)
    if heated.studs:
        _composite(w, heated, state, worst)
    else:
        _bare(w, heated, state, worst)
    clause = en1994_1_2.SAGGING if heated.studs else en1993_1_2.BEAMS
    symbols, advice = ("M_fi,Ed", "M_fi,Rd"), fire_advice(design)
    w.check(title, clause, symbols, worst.place.M_Ed, worst.M_Rd, KNM, advice=advice, at=x)


def _places(w: Work, state: HotState, *, composite: bool) -> None:
    rows: dict[int, tuple[Cell, ...]] = {}
    for each in sorted(state.sections, key=lambda each: (round(each.place.x), each.utilisation)):
        x, M_Ed, V_Ed, *_ = each.place
        slab = (each.N_c / 1e3,) if composite else ()
        found = (x / 1e3, M_Ed / 1e6, round(V_Ed) / 1e3, each.rho, *slab, each.M_Rd / 1e6)
        rows[round(x)] = (*found, each.utilisation)
    headings = _PLACES if composite else (*_PLACES[:4], _PLACES[5])
    w.table((*headings, Text("Ratio")), list(rows.values()))


def _composite(w: Work, heated: HeatedBeam, state: HotState, at: HotSection) -> None:
    s, f_y, k_y = heated.beam.steel, heated.beam.f_y, state.k_y
    assert heated.slab and heated.studs
    w(en1994_1_2.web_area, s.A, s.b_b, s.t_b, s.b_t, s.t_t)
    bottom = w(_BOTTOM, k_y.bottom, f_y, s.b_b, s.t_b)
    web = w(en1994_1_2.web_force, at.rho, k_y.web, f_y, s.A_w)
    top = w(_TOP, k_y.top, f_y, s.b_t, s.t_t)
    N_a = w(en1994_1_2.steel_force, bottom, web, top)
    N_cf = -sum([each.block.force for each in heated.slab.layers(heated.exposure.fire.minutes)])
    studs = replace(heated.studs, P_Rd=state.P_Rd)
    left = studs.added_up(w, dict(zip(state.P_Rd, at.place.left, strict=True)), _LEFT)
    right = studs.added_up(w, dict(zip(state.P_Rd, at.place.right, strict=True)), _RIGHT)
    N_c = w(en1994_1_2.slab_force, N_a, N_cf, left, right)
    axis, buckled = at.axis - heated.beam.layout.h_slab, heated.exposure.buckled
    if axis <= 0:
        w.remark(Text("All the steel is in tension."))
    elif axis < s.t_t and "top" not in buckled:
        w(_AXIS, s.t_t, N_a, N_c, top)
    else:
        w.given("x_a", axis, MM, Text("Neutral axis from the top of the steel, by equilibrium"))
        if buckled:
            w.remark(
                Text("A Class 4 plate takes no compression."), Unconfirmed.CLASS_4_IN_FIRE.cite()
            )
    slab = [each for each in at.blocks if each.part == "slab"]
    steel, z_c = at.blocks[len(slab) :], -moment_of(slab) / N_c if N_c else 0.0
    w.remark(Text("The plastic stress blocks, with tension positive:"))
    if N_c:
        _blocks(w, _BLOCKS, slab)
        w.given("z_c", z_c, MM, Text("Depth of N_c,fi: the centre of the slab's forces"))
    _blocks(w, _STEEL_BLOCKS, steel)
    forces, depths = tuple([each.force for each in steel]), tuple([each.depth for each in steel])
    w(en1994_1_2.plastic_moment, forces, depths, N_c, z_c)


def _blocks(w: Work, headings: tuple[Text, ...], blocks: list[ForceBlock]) -> None:
    w.table(
        headings,
        [(_PARTS[part], a, b, stress, force / 1e3, z) for part, a, b, stress, force, z in blocks],
    )


def _bare(w: Work, heated: HeatedBeam, state: HotState, at: HotSection) -> None:
    s, exposure = heated.beam.steel, heated.exposure
    kappa_1 = heated.kappa_1(exposure.fire.protection is not None)
    w.given(
        "κ_1",
        kappa_1,
        ONE,
        Text("Factor for a cooler top flange"),
        Unconfirmed.COOLER_FLANGE.cite(en1993_1_2.BEAMS),
    )
    elastic = exposure.section_class == 3
    title = Text("The lesser elastic modulus") if elastic else Text("Plastic modulus")
    W = w.given("W" if at.rho else "W_fi", heated.modulus, CM3, title)
    if at.rho:
        sheared = moment_of(steel_blocks(s, 0.0, ByPlate(1.0, 1 - at.rho, 1.0), 0.0)[1])
        w.given("W_pl,V", sheared, CM3, Text("Plastic modulus, with 1 − ρ of the web and fillets"))
        W = w(en1993_1_2.sheared_modulus, W, sheared, s.W_pl)
    w(en1993_1_2.bending_resistance, state.k_y.web, kappa_1, W, heated.beam.f_y)
