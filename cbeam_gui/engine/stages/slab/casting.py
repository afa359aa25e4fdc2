"""The deck under the wet concrete."""

from typing import NamedTuple

from ...analysis.situations import DesignSituation
from ...standards import en1991_1_6_2005 as en1991_1_6
from ...standards import slab_conventions as conventions
from ...standards.en1994_1_1_2004 import sheeting
from ...working.text import Notation, Text, input_names
from ...working.units import KN_M2, ONE
from ...working.work import Work
from .. import site_needs
from ..deck_sag import DeckSag
from ..loads import Loading
from ..slab_inputs import SlabInputs
from ..steel import partial_factors

_CONSTRUCTION_LOAD = en1991_1_6.working_area_load.named(
    "q_ca,s", Text("Construction load, on every part of the deck"), q_wet="q_wet,s"
)
_HOGGING = sheeting.moment.named("M_h,Ed", Text("Hogging moment in the deck"), k_s="k_h")
_END = sheeting.force.named("R_e,Ed", Text("Reaction at an end support"), k_V="k_e")
_INNER = sheeting.force.named("R_i,Ed", Text("Reaction at an inner support"), k_V="k_i")
_TABLE_SPAN = input_names("table_span_m", Text("Maker's figures"))
_COEFFICIENTS = tuple(map(Notation, ("k_s", "k_h", "k_V", "k_e", "k_i")))
_NEEDS = (
    "sagging_knm_per_m",
    "hogging_knm_per_m",
    "shear_kn_per_m",
    "crippling_end_kn_per_m",
    "crippling_inner_kn_per_m",
)


class SlabPour(NamedTuple):
    """What the slab takes from the beam's loading: a level pour's depths, and the combinations."""

    added: float
    lost: float
    ultimate: DesignSituation


class DeckForces(NamedTuple):
    """The design load on the deck, and its effects on each unit of width."""

    load: float
    sagging: float
    hogging: float
    shear: float
    end: float
    inner: float


class DeckCasting(NamedTuple):
    """The wet concrete on the deck. It has ``forces`` where some resistance is checked."""

    q_wet: float
    forces: DeckForces | None


def slab_pour(w: Work, loading: Loading) -> SlabPour:
    """Apart from the beam's loads, so that another section mostly leaves the slab alone."""
    added, lost = loading.pour
    if added:
        w.part(Text("Pouring to a level"))
        added = w(conventions.greatest_extra_depth, added)
    return SlabPour(added, lost, loading.ultimate)


def table_suffices(given: SlabInputs, sag: DeckSag, pour: SlabPour) -> bool:
    """Whether the maker's table stands for the deck's resistances: it knows of no extra load."""
    extra = max(sag.g_sw, given.loads.construction) > 1e-12 or pour.added > 1e-9
    return given.declared.table_span_m is not None and not extra


def deck_casting(w: Work, given: SlabInputs, sag: DeckSag, pour: SlabPour) -> DeckCasting:
    """The elastic forces in the deck, with the same load on every part of it."""
    (deck, span), annex, weights = given.spanning, given.annex, sag.weights
    w.part(Text("The deck in the construction stage"))
    if deck.sheet_spans > 1:
        w.assume(
            Text("Every sheet of the deck runs over {n} bays or more.", n=deck.sheet_spans),
            site_needs.long_sheets(deck.sheet_spans),
        )
    q_wet = w(sheeting.deepened_weight, weights.q_wet, weights.wet, sag.allowance, pour.added)
    needs = _NEEDS if span.spans > 1 else (_NEEDS[0], *_NEEDS[2:4])
    usable = set(needs) - set(deck.declared.lacks(*needs))
    if table_suffices(given, sag, pour) or not usable:
        return DeckCasting(q_wet, None)
    q_ca = w(_CONSTRUCTION_LOAD, q_wet, annex.construction_load)
    if q_add := annex.deck_construction_load:
        w.given("q_add", q_add, KN_M2, Text("Further load, on the deck alone"), "SCI P300")
    if q_con := given.loads.construction:
        w.given("q_con", q_con, KN_M2, Text("Greatest sum of the entered construction area loads"))
    factors = partial_factors(annex, given.options)
    g, q = factors.gamma_G, factors.gamma_Q
    wet = q if given.options.wet_concrete == "variable" else g
    w.given("γ_w", wet, ONE, Text("Factor on the wet concrete"))
    load = w(sheeting.casting_load, g, weights.g_deck, sag.g_sw, wet, q_wet, q, q_ca, q_add, q_con)
    k, L, continuous = span.coefficients, span.deck, span.spans > 1
    w.remark(Text("Elastic coefficients. Spans under one sheet: {n}.", n=span.spans))
    w.table(_COEFFICIENTS, [tuple([each or None for each in k[:5]])])
    forces = DeckForces(
        load,
        w(sheeting.moment, k.sagging, load, L),
        w(_HOGGING, k.hogging, load, L) if continuous else 0.0,
        w(sheeting.force, k.shear, load, L),
        w(_END, k.end, load, L),
        w(_INNER, k.inner, load, L) if continuous else 0.0,
    )
    return DeckCasting(q_wet, forces)


def stronger_deck(given: SlabInputs) -> Text:
    """The advice for a deck whose resistance is exceeded."""
    if given.declared.table_span_m:
        return Text(
            "Needs props under the deck, or a stronger deck. The maker's table ({key}) does not "
            "cover the extra load on it.",
            key=_TABLE_SPAN,
        )
    return Text(
        "Needs props under the deck, or a stronger deck. Makers' tables rest on tests, and often "
        "allow more: enter the tabulated span ({key}).",
        key=_TABLE_SPAN,
    )
