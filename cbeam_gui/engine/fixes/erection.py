"""Alterations to how a beam is built: its camber, props, restraints and braces."""

from collections.abc import Iterable, Iterator
from itertools import chain

from ..calculation.remedies import braces_needed
from ..inputs.shared import Key
from ..sizing.buildable import buildable_cambers
from ..working.text import Text
from .faults import OVERCAMBER
from .fix import Alteration, FixKind
from .ladders import Ladders, Predicament
from .subjects import CAMBER, RESTRAINTS

_MOST_PROPS = 3
_RESTRAINTS_IN_A_SPAN = (1, 2, 3, 5, 7)
_CLOSEST_RESTRAINTS = 1000.0
_SAME_PLACE_M = 0.1
_PROPS = ("construction", "props")
_HELD_AT_PROPS = ("construction", "props_restrain")


def camber(at: Predicament) -> Ladders:
    """More camber, as far as it can be built; or less, where there is too much."""
    results, present = at.attempt.results, at.beam.construction.camber_mm
    allowed = min((buildable_cambers(each, at.sizing) for each in results), key=len)
    if at.attempt.refusals:
        allowed = [0] if present else []
    elif OVERCAMBER not in at.attempt.faults:
        allowed = [each for each in allowed if each > present]
    yield [_cambered(each) for each in allowed]


def _cambered(mm: int) -> Alteration:
    text = Text("Camber it by {mm} mm.", mm=mm) if mm else Text("Use no camber.")
    return Alteration(FixKind.CAMBER, {CAMBER: float(mm)}, text)


def props(at: Predicament) -> Ladders:
    """More props in each span, and then full propping."""
    if (present := at.beam.construction.props) == "full":
        return
    counts = range(present + 1, _MOST_PROPS + 1)
    yield [
        Alteration(FixKind.PROPS, {_PROPS: n}, Text("Prop it: {n} in each span.", n=n))
        for n in counts
    ]
    if not at.beam.construction.props_restrain:
        yield [
            Alteration(
                FixKind.PROPS,
                {_PROPS: n, _HELD_AT_PROPS: True},
                Text("Prop it: {n} in each span, with a restraint at each.", n=n),
            )
            for n in counts
        ]
    yield [Alteration(FixKind.PROPS, {_PROPS: "full"}, Text("Prop it all along."))]


def deck_props(at: Predicament) -> Ladders:
    """More rows of props under the deck, which some beams allow only if fully propped too."""
    if deck := at.beam.slab.deck:
        for n in range((deck.props or 0) + 1, _MOST_PROPS):
            text = Text("Prop the deck: rows in each bay, {n}.", n=n)
            edits: dict[Key, object] = {("slab", "deck", "props"): n}
            yield [Alteration(FixKind.DECK_PROPS, edits, text)]
            if at.beam.construction.props != "full" and not at.attempt.refusals:
                text = Text("{deck} Prop the beam all along.", deck=text)
                yield [Alteration(FixKind.DECK_PROPS, edits | {_PROPS: "full"}, text)]


def restraints(at: Predicament) -> Ladders:
    """Restraints at the props, or at even steps in each length that buckles."""
    layout, given = at.result.layout, at.beam.construction.restraints_m
    if layout.props and not at.beam.construction.props_restrain:
        text = Text("Restrain it at the props.")
        yield [Alteration(FixKind.RESTRAINTS, {_HELD_AT_PROPS: True}, text)]
    failed = at.failed("construction_buckling", "buckling")
    held = (*given, *at.result.beam.construction.restraints_m)
    ladder = []
    for n in _RESTRAINTS_IN_A_SPAN:
        if failed and (added := _beyond(held, chain(*_steps(at, n)))):
            text = Text("Restrain it at {places} m.", places=added)
            edits = {RESTRAINTS: tuple(sorted((*given, *added)))}
            ladder.append(Alteration(FixKind.RESTRAINTS, edits, text))
    yield ladder


def _steps(at: Predicament, n: int) -> Iterator[list[float]]:
    """``n`` places in each span that has room for them, and the tip of each cantilever."""
    for start, end, number in at.result.layout.segments:
        count = min(n, int((end - start) / _CLOSEST_RESTRAINTS) - 1)
        if number:
            yield [start + (end - start) * k / (count + 1) for k in range(1, count + 1)]
        elif n > 1:
            yield [end if start else start]


def _beyond(held: Iterable[float], places: Iterable[float]) -> tuple[float, ...]:
    """The places, in round metres, that are not held yet."""
    rounded, held = (int(x / 10 + 1e-6) / 100 for x in places), list(held)
    return tuple(x for x in rounded if all(abs(x - each) > _SAME_PLACE_M for each in held))


def braces(at: Predicament) -> Ladders:
    """Braces to the bottom flange, beside each support at which it buckles."""
    failed = (e for e in at.result.checks if e.id == "hogging_buckling" and not e.passed)
    added = sorted({round(x, 3) for each in failed for x in braces_needed(at.result.stages, each)})
    if added:
        places = tuple(sorted({*at.beam.construction.braces_m, *added}))
        text = Text("Brace the bottom flange at {places} m.", places=tuple(added))
        yield [Alteration(FixKind.BRACES, {("construction", "braces_m"): places}, text)]
