"""Why a design won: what governs it, and what stops the sections that would better it."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from msgspec.structs import replace

from ..calculation.describe import section_name
from ..calculation.result import Result, Verdict
from ..floor.results import Outcome
from ..geometry.layout import steel_of
from ..inputs import Section
from ..working.lines import CheckResult
from ..working.numbers import ratio_text
from ..working.progress import Progress, no_progress
from ..working.text import Notation, Text
from .bounds import ponds
from .buildable import (
    CAMBER_LIMITS,
    FLANGE_LIMITS,
    broken_by_camber,
    broken_by_section,
    limit_lines,
    limits_among,
)
from .enquiry import Enquiry
from .slab import beam_alone


class Rival(NamedTuple):
    """A lighter or shallower section, with the check or the keys of the limits that stop it.

    One that is ``refused`` is outside the scope, or cannot be checked.
    """

    section: Section
    cause: Text
    check: CheckResult | None = None
    limits: tuple[str, ...] = ()
    refused: bool = False


class Reason(NamedTuple):
    """Why a design won.

    The first rival is the next lighter section, or the next ``shallower``. A second is the
    sturdiest of all such sections within the limits, if that comes nearer to passing.
    """

    governing: CheckResult
    rivals: tuple[Rival, ...]
    shallower: bool

    @property
    def lines(self) -> list[Text]:
        """A sentence for what governs, and one for each rival."""
        check = self.governing
        said = [Text("“{check}” governs, at {ratio}.", check=check.title, ratio=_ratio(check))]
        if not self.rivals:
            none = Text("Its families have no shallower section.")
            return [
                *said,
                none if self.shallower else Text("Its families have no lighter section."),
            ]
        first = Text("Next shallower") if self.shallower else Text("Next lighter")
        for role, rival in zip((first, Text("Also tried")), self.rivals, strict=False):
            name = section_name(rival.section)
            said.append(
                Text("{role}, {section}: {cause}", role=role, section=name, cause=rival.cause)
            )
        return said

    @property
    def text(self) -> Text:
        """The sentences as one paragraph."""
        return in_a_row(self.lines)

    def as_json(self) -> dict[str, Any]:
        """For ``cbeam design --json``."""
        rivals = [
            {
                "section": str(section_name(each.section)),
                "check": each.check and each.check.id,
                "utilisation": _finite(each.check),
                "limits": list(each.limits),
                "text": str(each.cause),
            }
            for each in self.rivals
        ]
        governing = {"check": self.governing.id, "utilisation": self.governing.utilisation}
        return {"text": str(self.text), "governing": governing, "rivals": rivals}


def in_a_row(sentences: Sequence[Text]) -> Text:
    """One sentence or more, as a paragraph."""
    first, *rest = sentences
    return Notation("{first} {second}", first=first, second=in_a_row(rest)) if rest else first


def reason(
    enquiry: Enquiry,
    won: Outcome,
    progress: Progress = no_progress,
    rivals: tuple[Rival, ...] | None = None,
) -> Reason | None:
    """For the outcome of the design that an enquiry gave; None if that is no result.

    Its ``rivals`` are sought unless they are known.
    """
    if not (isinstance(won := beam_alone(won), Result) and won.governing):
        return None
    shallower = enquiry.sizing.objective == "depth"
    if rivals is None:
        rivals = tuple(_rivals(enquiry, won, shallower, progress))
    return Reason(won.governing, rivals, shallower)


def _rivals(enquiry: Enquiry, won: Result, shallower: bool, progress: Progress) -> Iterator[Rival]:
    def size(section: Section) -> tuple[float, float]:
        steel = steel_of(section)
        return (steel.h, steel.kg_per_m) if shallower else (steel.kg_per_m, steel.h)

    own, sizing = won.beam.section, enquiry.sizing
    # The limit on depth sets how a cellular beam is cut, and so excludes none.
    lifted = FLANGE_LIMITS if own.cellular else (*FLANGE_LIMITS, "greatest_depth_mm")
    least = size(own)[0] - 1e-6
    sizes = ((each, size(each)) for each in enquiry.lifting(lifted).sections)
    less = {section: each for section, each in sizes if each[0] < least}
    if not less:
        return

    def tried(section: Section) -> Rival | None:
        if limits := tuple(broken_by_section(section, sizing)):
            why = Text("it is ruled out by {limits}.", limits=limit_lines(limits, sizing))
            return Rival(section, why, limits=limits)
        shape = replace(section, grade=own.grade)
        like = (each for each in less if less[each] == less[section])
        return _stopped(
            enquiry, [e for e in like if replace(e, grade=own.grade) == shape], progress
        )

    if not (first := tried(max(less, key=less.__getitem__))):
        return
    yield first
    allowed = (each for each in less if not any(broken_by_section(each, sizing)))
    sturdiest = max(allowed, key=lambda each: math.prod(less[each]), default=None)
    differs = sturdiest is not None and less[sturdiest] != less[first.section]
    if sturdiest and differs and (second := tried(sturdiest)) and _gap(second) < _gap(first):
        yield second


def _gap(rival: Rival) -> float:
    """How far from passing. One that only a limit on its camber stops has none."""
    if set(rival.limits) & set(CAMBER_LIMITS) or not (rival.check or rival.limits or rival.refused):
        return 0.0
    return rival.check.utilisation if rival.check else math.inf


def _stopped(enquiry: Enquiry, grades: Sequence[Section], progress: Progress) -> Rival | None:
    """What stops one section, in any of its grades."""
    section, sizing = grades[-1], enquiry.sizing
    search = enquiry.search(grades)
    if search.best(sizing.objective, progress, enquiry.wanted):
        if sizing.objective in ("cost", "carbon"):
            return Rival(section, Text("it passes, but is no better by the aim."))
        return Rival(section, Text("it passes here, but was not chosen."))
    if not (nearest := search.nearest(progress, briefly=True)):
        return None
    outcome = enquiry.named(nearest)
    if not isinstance(outcome, Result):
        return Rival(section, outcome.problems[0].message, refused=True)
    if outcome.verdict is Verdict.OUTSIDE_SCOPE or not (worst := outcome.governing):
        why = Text("it is outside the scope. {cause}", cause=outcome.notes[0].text)
        return Rival(section, why, refused=True)
    why = Text(
        "“{check}” is at {ratio} with its best studs and camber.",
        check=worst.title,
        ratio=_ratio(worst),
    )
    if worst.utilisation <= 1:
        why = in_a_row([why, Text("The target is {target}.", target=sizing.target_utilisation)])
    limits = limits_among(CAMBER_LIMITS, sizing)
    sags = worst.id == "deflection_total" or ponds(outcome.beam)
    freed = enquiry.lifting(limits).best(grades, progress) if limits and sags else None
    if freed and (broken := tuple(broken_by_camber(freed.result, sizing))):
        camber = Text(
            "It would pass with {camber} mm of camber, but for {limits}.",
            camber=freed.beam.construction.camber_mm,
            limits=limit_lines(broken, sizing),
        )
        return Rival(section, in_a_row([why, camber]), worst, broken)
    return Rival(section, why, worst)


def _ratio(check: CheckResult) -> Text:
    return Notation("{n:.2f}", n=float(ratio_text(check.utilisation)))


def _finite(check: CheckResult | None) -> float | None:
    return check.utilisation if check and math.isfinite(check.utilisation) else None
