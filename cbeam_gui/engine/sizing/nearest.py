"""How near a candidate comes to passing, and what stops it."""

import math

from ..calculation.result import Result, Verdict
from ..floor.results import Outcome
from ..working.text import Text
from .choices import choice_line
from .setting import FailsFloorVibration
from .slab import beam_alone


def distance(outcome: Outcome) -> tuple[int, list[float]]:
    """How far from passing: by the worst ratio, and then by the next."""
    if not isinstance(outcome, Result):
        return -1 if isinstance(outcome, FailsFloorVibration) else 2, []
    ratios = sorted((round(each.utilisation, 6) for each in outcome.checks), reverse=True)
    return int(outcome.verdict is Verdict.OUTSIDE_SCOPE), ratios


def overstudded(outcome: Outcome) -> bool:
    """Whether fewer studs might bring a candidate nearer to passing."""
    if not isinstance(outcome, Result) or outcome.verdict is Verdict.OUTSIDE_SCOPE:
        return True
    return not outcome.governing or outcome.governing.id in ("longitudinal_shear", "stud_detailing")


def shortfall(outcome: Outcome, target: float) -> Text:
    """Why the nearest candidate is no proposal."""
    if isinstance(outcome, FailsFloorVibration):
        return outcome.problems[0].cause
    if not isinstance(outcome, Result):
        return Text("No design can be checked: {cause}", cause=outcome.problems[0].message)
    if outcome.verdict is Verdict.OUTSIDE_SCOPE or not (worst := outcome.governing):
        return Text("No design is within the scope. {cause}", cause=outcome.notes[0].text)
    return Text(
        "No design passes. The nearest is {design}, stopped by “{check}” at {ratio:.3f}. {advice}",
        design=choice_line(outcome.beam),
        check=worst.title,
        ratio=math.ceil(1e3 * worst.utilisation) / 1e3,
        advice=worst.advice or Text("The target is {target}.", target=target),
    )


def failure(outcome: Outcome, name: str) -> Text:
    """What a member that does not pass fails in, the slab aside."""
    outcome = beam_alone(outcome)
    if not isinstance(outcome, Result):
        return Text(
            "{name} cannot be checked: {cause}", name=name, cause=outcome.problems[0].message
        )
    if outcome.verdict is Verdict.OUTSIDE_SCOPE or not (worst := outcome.governing):
        return Text("{name} is outside the scope. {cause}", name=name, cause=outcome.notes[0].text)
    ratio = math.ceil(1e3 * worst.utilisation) / 1e3
    return Text("{name} has “{check}” at {ratio:.3f}.", name=name, check=worst.title, ratio=ratio)
