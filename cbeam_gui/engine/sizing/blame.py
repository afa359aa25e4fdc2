"""Which limit leaves a beam or a group with no design."""

from ..working.progress import Progress, no_progress
from ..working.text import Text
from .buildable import CAMBER_LIMITS, FLANGE_LIMITS, limit_lines, limits_among
from .choices import choice_line
from .enquiry import Enquiry
from .reasons import in_a_row
from .search import Proposal

_LIMITS = (*FLANGE_LIMITS, *CAMBER_LIMITS, "greatest_depth_mm", "families")


def blamed(why: Text, enquiry: Enquiry, progress: Progress = no_progress) -> Text:
    """Why there is no design, and then the limits that rule one out, if any do."""
    limits = limits_among(_LIMITS, enquiry.sizing)

    def best_without(keys: list[str]) -> Proposal | None:
        freer = enquiry.lifting(keys)
        return freer.best(freer.sections, progress)

    if not (limits and (best := best_without(limits))):
        if enquiry.sections or not limits:
            return why
        emptying = [key for key in limits if enquiry.lifting([key]).sections] or limits
        said = Text("They are ruled out by {limits}.", limits=limit_lines(emptying, enquiry.sizing))
        return in_a_row([why, said])
    # Each limit is put back in turn, and stays if a design is still found.
    for key in reversed(limits.copy()):
        fewer = [each for each in limits if each != key]
        if fewer and (found := best_without(fewer)):
            limits, best = fewer, found
    said = Text(
        "{design} would pass, but for {limits}.",
        design=choice_line(best.beam),
        limits=limit_lines(limits, enquiry.sizing),
    )
    return in_a_row([why, said])
