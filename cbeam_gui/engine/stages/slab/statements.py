"""What is said of the checks that lack a figure, and of a beam under a propped deck."""

from collections.abc import Mapping

from ...inputs import DeclaredFigures
from ...inputs.spec import fields
from ...standards.en1993_1_3_2006 import HIGH_SHEAR
from ...working.lines import NoteKind
from ...working.text import Notation, Text, input_names
from ...working.work import OutsideScope, Work
from ..deck_sag import DeckSag
from ..slab_inputs import SlabInputs
from ..spans import SpanResistances
from ..supports import SupportResistances
from .casting import DeckCasting, SlabPour, table_suffices
from .figures import (
    HOGGING,
    SAGGING,
    SECTION,
    STIFFNESS,
    lacking_in_bending,
    lacking_in_crippling,
    shows_bond,
)

_Lacking = Mapping[Text, tuple[str | Text, ...]]
_LABELS = {key: field.spec.label for key, field in fields(DeclaredFigures).items()}
_ANY_BOND = Text(
    "{tau}, or {m} and {k}",
    tau=input_names("tau_u_mpa", _LABELS["tau_u_mpa"]),
    m=input_names("m_mpa", Notation("m")),
    k=input_names("k_mpa", Notation("k")),
)


def state_not_shown(
    w: Work,
    given: SlabInputs,
    sag: DeckSag | None,
    pour: SlabPour | None,
    casting: DeckCasting | None,
) -> None:
    """Name each check that is not shown in full, and the keys that it lacks."""
    (_, span), declared = given.spanning, given.declared
    deck: dict[Text, tuple[str | Text, ...]] = {}
    if not (sag and pour and table_suffices(given, sag, pour)):
        forces, V_w = casting.forces if casting else None, declared.shear_kn_per_m
        high = forces and V_w and forces.hogging and forces.shear > HIGH_SHEAR * V_w
        deck[Text("bending")] = lacking_in_bending(declared, span)
        deck[Text("shear")] = declared.lacks(STIFFNESS, "shear_kn_per_m", *[HOGGING] * bool(high))
        deck[Text("crippling")] = lacking_in_crippling(declared, span)
        if declared.table_span_m and any(deck.values()):
            w.warn(
                Text(
                    "The maker's table does not cover the extra load on the deck, from entered "
                    "loads or a pour to a level, and the deck's resistance to it is not shown."
                )
            )
    deck[Text("deflection and ponding")] = declared.lacks(STIFFNESS)
    _note(w, Text("The deck under wet concrete"), deck, some=sag is not None)
    slab: _Lacking = {
        Text("bending"): declared.lacks(*SECTION, SAGGING),
        Text("vertical shear"): declared.lacks(*SECTION),
        Text("longitudinal shear"): _lacking_in_bond(declared),
    }
    _note(w, Text("The composite slab"), slab, some=sag is not None)
    if sag:
        w.assume(
            Text(
                "The deck's figures are the maker's, as entered. No whole worked example was at "
                "hand to verify the checks of the deck and the slab."
            )
        )


def _lacking_in_bond(declared: DeclaredFigures) -> tuple[str | Text, ...]:
    if shows_bond(declared) or declared.m_mpa:
        return declared.lacks(*SECTION)
    if declared.tau_u_mpa:
        return declared.lacks(*SECTION, SAGGING)
    return (*declared.lacks(*SECTION), _ANY_BOND)


def _note(w: Work, what: Text, lacking: _Lacking, *, some: bool) -> None:
    """The sheet lists the missing figures only where ``some`` are given."""
    if checks := tuple([name for name, keys in lacking.items() if keys]):
        keys = tuple(dict.fromkeys([key for each in lacking.values() for key in each]))
        subject = Notation("{what} ({checks})", what=what, checks=checks)
        labels = tuple([_LABELS[key] if isinstance(key, str) else key for key in keys])
        names = input_names(keys, labels if some else Text("figures"))
        text = Text("{subject}: not shown without the maker's {keys}", subject=subject, keys=names)
        w.note(NoteKind.NOT_CHECKED, text)


def adds_up_stages(spans: SpanResistances, supports: SupportResistances | None) -> bool:
    """Whether some resistance is elastic, or has studs that are not ductile."""
    regions = supports.regions if supports else ()
    return any(not each.span.ductile for each in spans.spans) or any(
        each.reinforced and each.section.block is None for each in regions
    )


def refuse_elastic_under_props(
    w: Work, spans: SpanResistances, supports: SupportResistances | None
) -> None:
    """A resistance that adds up the stages cannot ignore the weight that the deck's props hold."""
    if adds_up_stages(spans, supports):
        raise OutsideScope(
            Text(
                "The beam's stages ignore the deck's props, so an elastic resistance, or studs "
                "that are not ductile, are not covered under a propped deck. Use a plastic "
                "resistance with ductile studs, or prop the beam fully."
            )
        )
