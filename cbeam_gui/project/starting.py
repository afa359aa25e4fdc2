"""The limits of sizing that a new job or floor starts with."""

from msgspec.structs import replace

from ..engine.annexes.table import ANNEXES
from ..engine.inputs import Project, Sizing

USUAL_LIMITS = {
    "least_flange_width_mm": 120.0,
    "least_flange_thickness_mm": 7.6,
    "least_camber_span_m": 7.5,
    "least_camber_mm": 20.0,
    "camber_share": 0.8,
}


def started(job: Project) -> Project:
    """The job with the usual limits, and its code's families.

    A job that has one of the limits keeps its sizing whole, and one that names families keeps them.
    """
    if has_limits(job.sizing):
        return job
    families = job.sizing.families or _usual_families(job)
    return replace(job, sizing=replace(job.sizing, families=families, **USUAL_LIMITS))


def has_limits(sizing: Sizing) -> bool:
    """Whether any of the limits that new work starts with is set."""
    return any(getattr(sizing, key) is not None for key in USUAL_LIMITS)


def following_code(before: Project, after: Project) -> Project:
    """An edited job, whose families follow its code while they are those that it started with."""
    sizing = after.sizing
    recoded = (len(before.beams), len(before.floors)) == (len(after.beams), len(after.floors))
    if not (recoded and sizing == before.sizing and has_limits(sizing)):
        return after
    left = _codes(before) - _codes(after)
    if not any(sizing.families == ANNEXES[code].usual_families for code in left):
        return after
    return replace(after, sizing=replace(sizing, families=_usual_families(after)))


def _codes(job: Project) -> set[str]:
    return {*(beam.code for beam in job.beams), *(floor.code for floor in job.floors)} & {*ANNEXES}


def _usual_families(job: Project) -> tuple[str, ...]:
    """Those that all of the job's codes agree on; or else none, which stands for all."""
    usual = {ANNEXES[code].usual_families for code in _codes(job)}
    return usual.pop() if len(usual) == 1 else ()
