"""Issuing a revision, and telling whether a job is still as it was issued."""

import hashlib
import re
from collections.abc import Iterator
from datetime import date

from msgspec.structs import replace

from ..engine.inputs import Job, Project, Revision
from ..engine.inputs.problems import InputError, Problem, field_problems
from ..engine.inputs.revisions import LONGEST_MARK, MOST_REVISIONS, history_problems, same_mark
from ..engine.working.text import ENGLISH, Language, Text
from .writer import group_bytes


def proposed(job: Job) -> Revision:
    """The next mark, with today's date."""
    return Revision(mark=_next_mark(job), date=date.today().isoformat())


def issue_problems(job: Job, revision: Revision) -> list[Problem]:
    """Why a revision cannot follow those that the job has. Paths start inside it."""
    last = len(job.revisions)
    if last >= MOST_REVISIONS:
        cause = Text("A job holds at most {n} revisions. Remove an old one first.", n=last)
        return [Problem((), cause)]
    revision = tidied(revision)
    found = history_problems((*job.revisions, revision))
    own = (Problem(path[1:], cause) for path, cause in found if path[0] == last)
    return [*field_problems(revision), *own]


def issued(project: Project, revision: Revision) -> Project:
    """The job with one more revision, whose mark and date its sheets now bear.

    Raises InputError for a mark or a date that cannot be used.
    """
    job = project.job
    if problems := issue_problems(job, revision):
        raise InputError(problems)
    new = replace(tidied(revision), fingerprint=job_fingerprint(project))
    job = replace(job, revision=new.mark, date=new.date, revisions=(*job.revisions, new))
    return replace(project, job=job)


def tidied(revision: Revision) -> Revision:
    """Without stray spaces or line breaks."""
    typed = ("mark", "date", "description")
    return replace(revision, **{key: " ".join(getattr(revision, key).split()) for key in typed})


def with_history(job: Job, revisions: tuple[Revision, ...]) -> Job:
    """The job with a corrected history. Its own mark and date follow those of the latest issue."""
    for own, key in (("revision", "mark"), ("date", "date")):
        if job.revisions and getattr(job, own) == getattr(job.revisions[-1], key):
            job = replace(job, **{own: getattr(revisions[-1], key) if revisions else ""})
    return replace(job, revisions=revisions)


def job_fingerprint(project: Project) -> str:
    """Eight hex digits of the job's names, beams and floors, and of the sizing that is printed."""
    digest = hashlib.sha256()
    for piece in _printed(project):
        digest.update(piece)
    return digest.hexdigest()[:8]


def unissued(project: Project) -> Text | None:
    """Why sheets that are made now are no issued revision; None if they are, or if none was."""
    job = project.job
    if not job.revisions:
        return None
    if not (named := _named(job)):
        return Text("Revision {mark} has not been issued.", mark=job.revision)
    if named.fingerprint and named.fingerprint != job_fingerprint(project):
        return Text("Not issued: changed since revision {mark}.", mark=named.mark)
    return None


def as_printed(project: Project, language: Language = ENGLISH) -> Job:
    """The job's details for a title block. Only an issued job bears an issue's mark and date."""
    job = project.job
    if not job.revisions:
        return job
    named = _named(job)
    if named and not unissued(project):
        return replace(job, revision=named.mark, date=named.date)
    if named:
        mark = Text("{mark} (modified)", mark=named.mark)
    else:
        mark = Text("{mark} (not issued)", mark=job.revision)
    stale = any(job.date == each.date for each in job.revisions)
    return replace(job, revision=mark.render(language), date="" if stale else job.date)


def _named(job: Job) -> Revision | None:
    """The issue whose mark the job bears; the latest, if it bears none."""
    mark = job.revision.strip() or job.revisions[-1].mark
    return next((each for each in job.revisions if same_mark(each.mark, mark)), None)


def _printed(project: Project) -> Iterator[bytes]:
    sizing, rates = project.sizing, project.sizing.rates
    yield group_bytes(replace(project.job, revision="", date="", revisions=(), logo="", paper="A4"))
    for beam in project.beams:
        yield group_bytes(replace(beam, locked=False, may_be_propped=False))
    yield from map(group_bytes, project.floors)
    if sizing.comparison_on_sheet:
        yield group_bytes(sizing)
    elif project.floors:
        carbon = (rates.rolled_carbon, rates.welded_carbon, rates.stud_carbon)
        yield repr([float(each) for each in carbon]).encode()


def _next_mark(job: Job) -> str:
    """The mark that the job bears, if that was not issued; else the one after the latest."""
    if not job.revisions:
        return job.revision.strip() or "A"
    mark = job.revisions[-1].mark.strip() if _named(job) else job.revision.strip()
    while any(same_mark(mark, each.mark) for each in job.revisions):
        mark = _following(mark)
    return mark if len(mark) <= LONGEST_MARK else ""


def _following(mark: str) -> str:
    """P09 gives P10, B gives C, Z gives AA, and a word gains a number."""
    if found := re.search(r"[0-9]+$", mark):
        return mark[: found.start()] + str(int(found[0]) + 1).zfill(len(found[0]))
    if found := re.search(r"(?<![^\W\d])([A-Z]{1,2}|[a-z])$", mark):
        letters = _next_letters(found[0].upper())
        return mark[: found.start()] + (letters.lower() if found[0].islower() else letters)
    return f"{mark} 2" if any(map(str.isalpha, mark)) else "A"


def _next_letters(letters: str) -> str:
    if not letters:
        return "A"
    if letters[-1] == "Z":
        return _next_letters(letters[:-1]) + "A"
    return letters[:-1] + chr(ord(letters[-1]) + 1)
