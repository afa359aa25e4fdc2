"""Stops a sheet or a schedule that needs a floor which has no result."""

from collections.abc import Sequence

from ...engine.floor.project import floor_problems
from ...engine.inputs.problems import InputError
from ...engine.working.text import Text
from ...project.validation import MOST_PROBLEMS, with_item_names
from ..model.scope import FloorPart, floor_parts, single_rows
from ..widgets import prompts
from .guard import InputGuard

_POLL_S = 0.05


def has_results(guard: InputGuard, scope: Sequence[int | FloorPart]) -> bool:
    """Whether these beams and floors have results, once any check that is under way has ended.

    A floor that has none comes into view, and its causes are told.
    """
    if not guard.all_valid(single_rows(scope)):
        return False
    document = guard.controller.document
    floors = dict.fromkeys(each.floor for each in floor_parts(scope))
    if floors and document.checking:
        with prompts.progress(guard.parent, Text("Checking the floors…")) as progress:
            while document.checking:
                progress(sum(map(bool, document.floor_results)), len(document.project.floors))
                document.wait(_POLL_S)
    for n in floors:
        if (found := document.floor_results[n]) is None:
            return False
        if found.totals is None:
            guard.controller.show_floor(n)
            problems = [each.under("floors", n) for each in floor_problems(found)[:MOST_PROBLEMS]]
            named = with_item_names(InputError(problems), document.project)
            headline = Text("Fix floor “{name}” first", name=found.name)
            prompts.tell(guard.parent, headline, [each.message for each in named.problems])
            return False
    return True
