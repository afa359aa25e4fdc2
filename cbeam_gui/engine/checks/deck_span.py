"""The deck's span against the maker's table."""

from ..stages.slab_inputs import SlabInputs
from ..standards.en1994_1_1_2004.sheeting import RESISTANCE
from ..working.text import Text
from ..working.units import M
from ..working.work import Work


def tabulated_span(w: Work, given: SlabInputs) -> None:
    """Check the span between beams or props."""
    deck, span = given.spanning
    assert deck.declared.table_span_m
    title = Text("Deck span, by the maker's table")
    w.part(title)
    longest = w.given("L_tab", 1e3 * deck.declared.table_span_m, M, Text("Span, as declared"))
    w.assume(
        Text(
            "The maker's tabulated span, {span} m, is for this slab's depth and concrete, and for "
            "the way that its sheets are laid.",
            span=deck.declared.table_span_m,
        )
    )
    advice = Text("Needs props under the deck, a stronger deck, or beams closer together.")
    w.check(title, RESISTANCE, ("L_d", "L_tab"), span.deck, longest, M, advice=advice)
