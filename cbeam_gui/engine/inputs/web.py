"""Bearings under the bottom flange, and notched ends."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from ..working.text import Text
from .problems import Problem
from .spec import Condition, Input, Spec

_NOTCHES = "SCI P358"


def end_of_support(beam: Any, support: int) -> Literal["left", "right"] | None:
    """The end of the beam at which a support, counted from 1, stands; None if it is inside."""
    if support == 1 and not beam.cantilever_left_m:
        return "left"
    return "right" if support == len(beam.spans_m) + 1 and not beam.cantilever_right_m else None


class SupportBearing(Input, frozen=True, kw_only=True):
    """A support on which the beam sits with its bottom flange."""

    support: Annotated[
        int,
        Spec(
            Text("Support"),
            Text("The support on which the bottom flange sits, counted from the left."),
            low=1,
            high=6,
        ),
    ]
    length_mm: Annotated[
        float,
        Spec(
            Text("Stiff length"),
            Text("The length of stiff bearing along the beam."),
            "mm",
            0,
            2000,
            clause="EN 1993-1-5 6.3",
        ),
    ]
    end_mm: Annotated[
        float,
        Spec(
            Text("From the end"),
            Text("From the end of the beam to the near edge of the bearing."),
            "mm",
            0,
            2000,
            clause="EN 1993-1-5 6.1",
            applies=Condition(
                "at an end of the beam", lambda beam, seat: end_of_support(beam, seat.support)
            ),
            noted=True,
        ),
    ] = 0.0


class Notch(Input, frozen=True, kw_only=True):
    """An end at which one flange or both are cut away."""

    end: Annotated[
        Literal["left", "right"],
        Spec(
            Text("End"),
            Text("The end of the beam that is notched."),
            choices={"left": Text("Left end"), "right": Text("Right end")},
        ),
    ]
    length_mm: Annotated[
        float,
        Spec(
            Text("Length"),
            Text("The length of the notch, from the end of the steel."),
            "mm",
            0,
            2000,
            clause=_NOTCHES,
        ),
    ]
    top_mm: Annotated[
        float,
        Spec(
            Text("Top cut"),
            Text("The depth that is cut from the top; 0 leaves the top flange whole."),
            "mm",
            0,
            2000,
            clause=_NOTCHES,
        ),
    ] = 0.0
    bottom_mm: Annotated[
        float,
        Spec(
            Text("Bottom cut"),
            Text("The depth that is cut from the bottom; 0 leaves the bottom flange whole."),
            "mm",
            0,
            2000,
            clause=_NOTCHES,
        ),
    ] = 0.0
    gap_mm: Annotated[
        float,
        Spec(
            Text("Gap"),
            Text("From the end of the steel to the line of the reaction."),
            "mm",
            0,
            2000,
            clause=_NOTCHES,
        ),
    ] = 10.0


def bearing_problems(bearings: tuple[SupportBearing, ...], supports: int) -> Iterator[Problem]:
    """Bearings at a support that the beam lacks, or that already has one."""
    for n, each in enumerate(bearings):
        if each.support > supports:
            yield Problem((n, "support"), Text("the beam has only {n} supports", n=supports))
        elif any(other.support == each.support for other in bearings[:n]):
            cause = Text("support {n} already has a bearing", n=each.support)
            yield Problem((n, "support"), cause)


def notch_problems(notches: tuple[Notch, ...], cantilevers: dict[str, float]) -> Iterator[Problem]:
    """Notches that cut nothing, or are at an end that has one already, or a cantilever."""
    for n, each in enumerate(notches):
        if any(other.end == each.end for other in notches[:n]):
            yield Problem((n, "end"), Text("this end already has a notch"))
        elif cantilevers[each.end]:
            yield Problem((n, "end"), Text("is the tip of a cantilever, which takes no notch"))
        if not each.length_mm:
            yield Problem((n, "length_mm"), Text("a notch needs a length"))
        if not (each.top_mm or each.bottom_mm):
            yield Problem((n, "top_mm"), Text("a notch needs a depth, at the top or the bottom"))
