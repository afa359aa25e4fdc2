"""Stops a sheet or a schedule that needs a floor which has no result."""

from collections.abc import Sequence

from ..model.scope import FloorPart, floor_parts, single_rows
from .guard import InputGuard


def has_results(guard: InputGuard, scope: Sequence[int | FloorPart]) -> bool:
    """Whether these beams and floors have results, once any check that is under way has ended.

    A floor that has none comes into view, at its first fault.
    """
    floors = dict.fromkeys(each.floor for each in floor_parts(scope))
    return guard.all_valid(single_rows(scope)) and guard.floors_valid(floors)
