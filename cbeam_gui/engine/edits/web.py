"""Changes to a beam's bearings and notches."""

from collections.abc import Iterator
from typing import Literal

from msgspec.structs import replace

from ..inputs import Beam, Notch, SupportBearing

_USUAL_BEARING_MM = 100.0
_USUAL_NOTCH_MM, _USUAL_CUT_MM = 100.0, 50.0


def _ends(beam: Beam) -> Iterator[tuple[Literal["left", "right"], int]]:
    """The ends that stand on a support, each with its number."""
    if not beam.cantilever_left_m:
        yield "left", 1
    if not beam.cantilever_right_m:
        yield "right", len(beam.spans_m) + 1


def with_bearing(beam: Beam) -> Beam | None:
    """The beam with a bearing at its first free support, notched ends last; None if it has none."""
    notched = {n for end, n in _ends(beam) if any(each.end == end for each in beam.notches)}
    free = set(range(1, len(beam.spans_m) + 2)) - {each.support for each in beam.bearings}
    if not free:
        return None
    length = beam.bearings[-1].length_mm if beam.bearings else _USUAL_BEARING_MM
    added = SupportBearing(support=min(free - notched or free), length_mm=length)
    return replace(beam, bearings=(*beam.bearings, added))


def with_notch(beam: Beam) -> Beam | None:
    """The beam with another end notched, like the first and not a bearing if it can be helped.

    None if no end can take one.
    """
    seated = {each.support for each in beam.bearings}
    free = [(end, n) for end, n in _ends(beam) if all(each.end != end for each in beam.notches)]
    if not free:
        return None
    end, _ = min(free, key=lambda each: each[1] in seated)
    usual = Notch(end=end, length_mm=_USUAL_NOTCH_MM, top_mm=_USUAL_CUT_MM)
    added = replace(beam.notches[0], end=end) if beam.notches else usual
    return replace(beam, notches=(*beam.notches, added))


def bearings_follow(old: Beam, beam: Beam, removed: int | None = None) -> Beam:
    """The beam with its bearings renumbered, after spans were added or removed.

    Those at the outer supports stay there. A bearing goes with an inner support that is lost:
    the one beside the ``removed`` span, counted from 0, or else the last ones.
    """
    before, after = list(range(1, len(old.spans_m) + 2)), len(beam.spans_m) + 1
    if not (beam.bearings and old.spans_m and beam.spans_m) or len(before) == after:
        return beam
    inner = before[1:-1]
    if removed is not None:
        del inner[min(removed, len(inner) - 1)]
    numbers = {was: now for now, was in enumerate([1, *inner[: after - 2]], 1)} | {
        before[-1]: after
    }
    kept = (
        replace(each, support=numbers.get(each.support, each.support))
        for each in beam.bearings
        if each.support in numbers or each.support not in before
    )
    return replace(beam, bearings=tuple(kept))
