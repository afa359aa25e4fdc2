"""The named figures of the deck and the slab."""

from collections.abc import Sequence

from ..stages.deck_sag import DeckSag
from ..stages.slab.casting import DeckCasting
from ..stages.slab.composite import CompositeSlab
from ..stages.slab.guards import SlabGuards
from ..stages.slab_inputs import SlabInputs
from ..standards.en1994_1_1_2004 import slabs
from ..working.lines import CheckResult
from .run import Stages

_UNDER_THE_CASTING_LOAD = {"deck_bending", "deck_shear", "deck_crippling"}


def slab_values(stages: Stages, checks: Sequence[CheckResult]) -> dict[str, dict[str, float]]:
    """The group ``slab``, where the deck spans: its guards, and what its checks use."""
    given, guards, sag = stages[SlabInputs], stages.get(SlabGuards), stages.get(DeckSag)
    if not (given.span and guards and guards.typical_span):
        return {}
    found = {
        "deck_span_m": given.span.deck / 1e3,
        "typical_span_m": guards.typical_span / 1e3,
        "allowance_mm": sag.allowance if sag else given.slab.deck_sag_mm,
    }
    made = {each.id: each for each in checks} if sag else {}
    if made.keys() & _UNDER_THE_CASTING_LOAD and (forces := stages[DeckCasting].forces):
        found["casting_kn_m2"] = 1e3 * forces.load
    if check := made.get("deck_deflection"):
        found["deck_deflection_mm"] = check.demand
    if check := made.get("slab_bending"):
        found |= {"M_Ed_knm_per_m": check.demand / 1e3, "M_Rd_knm_per_m": check.capacity / 1e3}
    if check := made.get("slab_shear"):
        found |= {"V_Ed_kn_per_m": check.demand, "V_v_Rd_kn_per_m": check.capacity}
        if (m := given.declared.m_mpa) and (k := given.declared.k_mpa) is not None:
            slab = stages[CompositeSlab]
            bond = (slab.d_p, m, slab.A_p, given.span.length, k, slabs.GAMMA_VS)
            found["V_l_Rd_kn_per_m"] = slabs.bond_resistance(*bond)
    return {"slab": found}
