"""The results of some of a job's beams and floors, without checking the rest."""

from collections.abc import Iterable

from ..engine.calculation.result import Result
from ..engine.calculation.slip import with_slip
from ..engine.floor.checker import FloorChecker
from ..engine.floor.job import JobChecker
from ..engine.floor.links import needed
from ..engine.floor.project import other_names
from ..engine.floor.results import FloorResult, Outcome
from ..engine.inputs import Project
from ..engine.working.progress import Progress


def outcomes(project: Project, names: Iterable[str]) -> dict[str, Outcome]:
    """Check the named beams and all that they depend on; only the named get a slip analysis."""
    named = set(names)
    beams = needed(project.beams, named)
    found = zip(beams, JobChecker().check_all(beams), strict=True)
    return {
        beam.name: with_slip(each) if beam.name in named and isinstance(each, Result) else each
        for beam, each in found
    }


def checked_floor(project: Project, index: int, progress: Progress) -> FloorResult:
    """One floor of a job, checked afresh."""
    return FloorChecker(with_slip).check(
        project.floors[index], progress, other_names(project, index)
    )
