"""The guards on the deck's span, the slab's span and the overhang, which need no maker's figure."""

import math
from typing import NamedTuple

from ...geometry.slab_span import exceeds
from ...standards import slab_conventions as conventions
from ...standards.en1994_1_1_2004 import sheeting, slabs
from ...standards.unconfirmed import Unconfirmed
from ...working.formula import NUMBER
from ...working.lines import NoteKind
from ...working.text import Text
from ...working.units import MM, ONE, M
from ...working.work import Work
from .. import site_needs
from ..slab_inputs import SlabInputs
from .figures import lacking_in_bending

_MOST_PROPS = 3
_TYPICAL_SLAB_SPAN = conventions.typical_slab_span.using(n_typ=NUMBER, h_slab="h_nom")
_LONGEST_SLAB_SPAN = conventions.longest_slab_span.using(h_slab="h_nom")
_TYPICAL_DECK_SPAN = conventions.typical_deck_span.using(h_slab="h_nom")
_WIDEST_OVERHANG = conventions.widest_overhang.using(h_slab="h_nom")
_ENTERED_DEPTH = Text("Depth of the slab, as entered")


class SlabGuards(NamedTuple):
    """The typical span of a deck that spans, and why the slab is outside the scope, if it is.

    A ``long_deck`` drew a warning or a refusal.
    """

    typical_span: float | None
    long_deck: bool
    refusals: tuple[Text, ...]


def slab_guards(w: Work, given: SlabInputs) -> SlabGuards:
    """Warn of a long span or a wide overhang. The beam is still checked beyond the scope."""
    typical, long_deck = None, False
    if given.span:
        w.part(Text("Spans of the deck and the slab"))
        _spans(w, given)
        _slab_span(w, given)
        typical, long_deck = _deck_span(w, given)
        _least_bars(w, given)
        if given.concentrated:
            w.warn(
                Text(
                    "A line or point load stands inside a panel beside this member. The slab is "
                    "not checked for it."
                )
            )
    if given.overhang:
        _overhang(w, given)
    refusals = [note.text for note in w.notes if note.kind is NoteKind.OUTSIDE_SCOPE]
    return SlabGuards(typical, long_deck, tuple(refusals))


def _refuse(w: Work, reason: Text) -> None:
    text = Text("{reason} The beam is still checked, but the slab is not.", reason=reason)
    w.remark(text)
    w.note(NoteKind.OUTSIDE_SCOPE, text)


def _spans(w: Work, given: SlabInputs) -> None:
    deck, span = given.spanning
    w.given("h_nom", given.slab.depth_mm, MM, _ENTERED_DEPTH)
    w.given("L_s", span.length, M, Text("Span of the slab, between beams"))
    if deck.props:
        w.given("n_props", deck.props, ONE, Text("Rows of props under the deck, in each bay"))
        w(sheeting.deck_span, span.length, deck.props)
    else:
        w.given("L_d", span.deck, M, Text("Span of the deck, with no props"))


def _slab_span(w: Work, given: SlabInputs) -> None:
    """The limit of the scope is shown only for a span above the typical one."""
    L, depth, light = given.spanning[1].length, given.slab.depth_mm, given.slab.lightweight
    depths = conventions.TYPICAL_LIGHTWEIGHT_DEPTHS if light else conventions.TYPICAL_DEPTHS
    typical = w(_TYPICAL_SLAB_SPAN, depths, depth)
    if not exceeds(L, typical):
        return
    longest = w(_LONGEST_SLAB_SPAN, depth)
    remedy = Text("Use a deeper slab, or beams closer together.")
    if given.beyond.slab:
        text = Text(
            "The slab's span, {span:.2f} m, is beyond the {most:.2f} m that is covered for its "
            "depth. {remedy}",
            span=L / 1e3,
            most=longest / 1e3,
            remedy=remedy,
        )
        _refuse(w, text)
    else:
        w.warn(
            Text(
                "The slab's span, {span:.2f} m, is above the typical limit of {n} depths, "
                "{most:.2f} m, so it may deflect too much. {remedy}",
                span=L / 1e3,
                n=depths,
                most=typical / 1e3,
                remedy=remedy,
            )
        )


def _deck_span(w: Work, given: SlabInputs) -> tuple[float, bool]:
    deck, span = given.spanning
    if deck.props:
        w.warn(
            Text(
                "The site must prop the deck until the concrete has hardened. Evenly spaced rows "
                "of props in each bay: {n}.",
                n=deck.props,
            ),
            site_needs.deck_props(deck.props),
        )
    typical = w(_TYPICAL_DECK_SPAN, deck.height_mm, deck.thickness_mm, given.slab.depth_mm)
    if not (given.beyond.deck or exceeds(span.deck, typical)):
        return typical, False
    longest = w(conventions.longest_unpropped_span, deck.height_mm)
    shown = deck.declared.table_span_m or not lacking_in_bending(deck.declared, span)
    doubtful = exceeds(span.deck, typical) and not (shown and not any(given.beyond))
    if given.beyond.deck:
        text = Text(
            "The deck's span, {span:.2f} m, is beyond the {most:.2f} m that is covered for a deck "
            "of its height. {remedy}",
            span=span.deck / 1e3,
            most=longest / 1e3,
            remedy=_shorter_span(span.length, min(typical, longest)),
        )
        _refuse(w, text)
    elif doubtful:
        w.warn(
            Text(
                "The deck's span, {span:.2f} m, is above the typical limit of {most:.2f} m under "
                "wet concrete. {remedy} Or show that it spans, with the maker's figures.",
                span=span.deck / 1e3,
                most=typical / 1e3,
                remedy=_shorter_span(span.length, typical),
            )
        )
    return typical, doubtful or given.beyond.deck


def _shorter_span(length: float, typical: float) -> Text:
    if (rows := math.ceil(length / typical) - 1) > _MOST_PROPS:
        return Text("Use a deeper deck, or beams closer together.")
    return Text(
        "Prop the deck (rows of props in each bay: {n}), or use a deeper deck or beams closer "
        "together.",
        n=rows,
    )


def _least_bars(w: Work, given: SlabInputs) -> None:
    slab, (deck, _) = given.slab, given.spanning
    share = slabs.LEAST_BARS_PROPPED if deck.props else slabs.LEAST_BARS
    least = share * 1e3 * (slab.depth_mm - deck.height_mm - deck.stiffener_mm)
    if exceeds(least, slab.transverse_bars_mm2_per_m):
        w.warn(
            Text(
                "The transverse bars are under {percent} % of the concrete above the deck, so the "
                "slab may crack widely over the beam. Use at least {area} mm²/m (EN 1994-1-1 "
                "9.8.1).",
                percent=100 * share,
                area=math.ceil(least - 1e-6),
            )
        )


def _overhang(w: Work, given: SlabInputs) -> None:
    w.part(Text("Overhang of the slab"))
    if not given.span and "transverse" in given.ways:
        w.given("h_nom", given.slab.depth_mm, MM, _ENTERED_DEPTH)
    c = w.given("c", given.overhang, M, Text("Widest overhang"))
    if "parallel" in given.ways:
        typical = conventions.TYPICAL_PARALLEL_OVERHANG
        title = Text("Typical limit, with ribs along the beam: our own convention")
    else:
        typical, title = conventions.TYPICAL_OVERHANG, Text("Typical limit")
    own = typical == conventions.TYPICAL_PARALLEL_OVERHANG
    w.given("c_typ", typical, M, title, Unconfirmed.PARALLEL_OVERHANG.cite("", own))
    widest = w(_WIDEST_OVERHANG, given.slab.depth_mm) if "transverse" in given.ways else 0
    if given.beyond.overhang:
        text = Text(
            "The overhang, {c:.2f} m, is beyond the {most:.2f} m that is covered for the slab's "
            "depth. Shorten it, or carry it on an edge beam.",
            c=c / 1e3,
            most=widest / 1e3,
        )
        _refuse(w, text)
    elif exceeds(c, typical):
        w.warn(
            Text(
                "The overhang, {c:.2f} m, is above the typical limit of {most} m. Prop it or "
                "carry it on brackets for the pour, and design its bars as a cantilever's.",
                c=c / 1e3,
                most=typical / 1e3,
            ),
            site_needs.OVERHANG_HELD,
            in_part=True,
        )
