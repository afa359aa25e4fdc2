"""The composite slab as a simple span: its design forces, and its section."""

from typing import NamedTuple

from ...standards import en1992_1_1_2004 as en1992
from ...standards.en1994_1_1_2004 import sheeting, slabs
from ...working.text import Text
from ...working.units import KN_M2, KNM_M, MM, MM2_M, MPA
from ...working.work import OutsideScope, Work
from ..concrete import cylinder_strength
from ..deck_sag import DeckSag
from ..slab_inputs import SlabInputs
from ..steel import partial_factors
from .casting import SlabPour

_DRY = sheeting.deepened_weight.named(
    "g_c,s", Text("Dry concrete, with its extra depth"), q_wet_0="g_c,0", gamma_wet="γ_dry"
)


class SlabBending(NamedTuple):
    """The section in sagging, for each unit of width. ``N_cf`` is the force at full connection."""

    h: float
    f_cd: float
    e_p: float
    e: float
    N_p: float
    N_cf: float
    M_s: float

    def resistance(self, N: float) -> float:
        """With this force in the concrete."""
        z = slabs.lever_arm.function(self.h, N, self.f_cd, self.e_p, self.e, self.N_p)
        return slabs.resistance.function(N, z, self.M_s, self.N_p)


class CompositeSlab(NamedTuple):
    """The slab under its design load. It has no ``bending`` without the sheet's resistance."""

    load: float
    V_Ed: float
    A_p: float
    d_p: float
    f_ck: float
    gamma_C: float
    bending: SlabBending | None


def composite_slab(w: Work, given: SlabInputs, sag: DeckSag, pour: SlabPour) -> CompositeSlab:
    """The greatest of the beam's combinations, on the depth that the pour leaves."""
    (deck, span), slab, declared = given.spanning, given.slab, given.declared
    assert declared.area_mm2_per_m and declared.centroid_mm
    f_ck, factors = (
        cylinder_strength(given.annex, slab),
        partial_factors(given.annex, given.options),
    )
    h = slab.depth_mm - pour.lost
    if (h_c := h - deck.height_mm - deck.stiffener_mm) < 1 - 1e-9:
        raise OutsideScope(
            Text("The camber that is left after the pour leaves no concrete over the deck.")
        )
    w.part(Text("The composite slab"))
    w.remark(Text("It is taken as a simple span, propped or not. Figures are for 1 m of width."))
    load = _design_load(w, given, sag, pour)
    V_Ed = w(slabs.design_shear, load, span.length)
    A_p = w.given("A_p", declared.area_mm2_per_m / 1e3, MM2_M, Text("Area, as declared"))
    e = w.given("e", declared.centroid_mm, MM, Text("Centroid above the soffit, as declared"))
    w.given("f_ck", f_ck, MPA, Text("Cylinder strength of {name}", name=slab.concrete))
    w.given("h_s", h, MM, Text("Depth of the slab, less any that the pour loses"))
    d_p, bending = w(slabs.effective_depth, h, e), None
    if sagging := declared.sagging_knm_per_m:
        M_s = w.given("M_s,Rd", 1e3 * sagging, KNM_M, Text("Resistance, as declared"))
        if e_p := declared.plastic_axis_mm:
            w.given("e_p", e_p, MM, Text("Plastic axis above the soffit, as declared"))
        else:
            title = Text("Plastic axis: not declared, so at the shoulder, which is safe")
            e_p = w.given("e_p", deck.height_mm, MM, title)
        w.given("h_c,s", h_c, MM, Text("Of that depth, the concrete above the deck"))
        f_cd = w(en1992.design_strength, f_ck, factors.gamma_C)
        N_p = w(slabs.sheet_force, A_p, deck.yield_mpa, factors.gamma_M0)
        bending = SlabBending(h, f_cd, e_p, e, N_p, w(slabs.full_force, N_p, f_cd, h_c), M_s)
    return CompositeSlab(load, V_Ed, A_p, d_p, f_ck, factors.gamma_C, bending)


def _design_load(w: Work, given: SlabInputs, sag: DeckSag, pour: SlabPour) -> float:
    weights, loads = sag.weights, given.loads
    g_c = w(_DRY, weights.g_c, weights.dry, sag.allowance, pour.added)
    w.given("g_sup", loads.superimposed, KN_M2, Text("Greatest sum of the superimposed area loads"))
    w.given("q_imp", loads.imposed, KN_M2, Text("Greatest sum of the imposed area loads"))
    permanent = (g_c, weights.g_deck, sag.g_sw, loads.superimposed)
    combinations = pour.ultimate.combinations
    name, g, q = max(
        combinations,
        key=lambda each: slabs.design_load(each.gamma_g, *permanent, each.gamma_q, loads.imposed),
    )
    if len(combinations) > 1:
        w.remark(Text("Expression {name} governs.", name=name))
    return w(slabs.design_load, g, *permanent, q, loads.imposed)
