"""The weight of a heavier section, on a beam whose own weight is entered as a load."""

import math

from ..calculation.check import check
from ..calculation.result import Result, Verdict
from ..checks.table import FOR_VERDICT
from ..geometry.layout import steel_of
from ..inputs import Beam, Load
from ..inputs.spec import put
from ..sizing.opening_fixes import surroundings_of
from ..working.text import Text
from .faults import Attempt

_KN_PER_KG = 0.00981


def _uncounted(before: Beam, after: Beam) -> float:
    """In kN/m, rounded up."""
    if after.options.auto_self_weight:
        return 0.0
    more = steel_of(after.section).kg_per_m - steel_of(before.section).kg_per_m
    return max(0.0, math.ceil(100 * _KN_PER_KG * more) / 100)


def bears_its_weight(attempt: Attempt, given: Beam) -> bool:
    """Whether an altered beam still passes with the weight that it adds, if that is not counted."""
    return all(_passes_with(each, _uncounted(given, each.beam)) for each in attempt.results)


def _passes_with(result: Result, kn_m: float) -> bool:
    if not kn_m:
        return True
    loads = (*result.beam.loads, Load(action="self_weight", kn_m=kn_m))
    heavier = check(
        put(result.beam, ("loads",), loads), surroundings_of(result), result, FOR_VERDICT
    )
    return heavier.verdict is Verdict.PASS


def weight_to_enter(before: Beam, after: Beam) -> Text | None:
    """That the entered weight must follow the section."""
    if not (kn_m := _uncounted(before, after)):
        return None
    return Text("Add {kn_m} kN/m to the self-weight that you entered; it still passes.", kn_m=kn_m)
