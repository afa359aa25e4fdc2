"""What each command does. Qt, reportlab and openpyxl are imported only by those that use them."""

import json
import os
import re
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

import msgspec

from ..api import checked_job, design, write_sheet
from ..engine.fixes import job_fixes
from ..engine.floor.report import job_json
from ..engine.inputs import Project
from ..engine.inputs.problems import InputError
from ..engine.working.text import Notation, Text
from ..project import catalogue, languages
from ..project.file_names import reachable
from ..project.files import (
    SUFFIX,
    FileError,
    is_sheet,
    open_project,
    read_bytes,
    same_file,
    save_project,
    stamp,
    write_atomically,
)
from ..project.issuing import issued, proposed
from ..project.starting import started
from .console import Status, complain, show, warn
from .fixes import with_fixes
from .no_console import lacks_display
from .problems import about
from .table import design_report, job_report


def run(arguments: Namespace) -> int:
    """Run the command that the arguments name, and return its exit status."""
    try:
        return _COMMANDS[arguments.command](arguments)
    except FileError as error:
        complain(error.message)
    except InputError as error:
        for problem in error.problems:
            complain(problem.message)
    return Status.UNUSABLE


def _window(arguments: Namespace) -> int:
    if arguments.file and not os.path.lexists(reachable(arguments.file)):
        read_bytes(arguments.file)  # raises, in the usual words
    if lacks_display():
        complain(Text("There is no display for the window. “cbeam --help” lists what needs none."))
        return Status.UNUSABLE
    try:
        from ..ui import app
    except ImportError as error:
        complain(Text("The window needs a library that is missing: {cause}", cause=str(error)))
        return Status.UNUSABLE
    return app.run(arguments.file)


def _check(arguments: Namespace) -> int:
    project = _open(arguments.file)
    with about(arguments.file):
        job = checked_job(project)
    fixes = job_fixes(project, job, catalogue.sections()) if arguments.fixes else {}
    show(_json(with_fixes(job_json(job), fixes)) if arguments.json else job_report(job, fixes))
    return Status.OK if job.passes else Status.FAILS


def _design(arguments: Namespace) -> int:
    expected = _stamp_if_replaced(arguments.file, arguments.output)
    project = _open(arguments.file)
    if is_sheet(arguments.file):
        _spare(arguments.file, arguments.output)
    sizing = msgspec.structs.replace(
        project.sizing,
        objective=arguments.objective or project.sizing.objective,
        families=tuple(dict.fromkeys(arguments.family or project.sizing.families)),
    )
    with about(arguments.file):
        sized = design(msgspec.structs.replace(project, sizing=sizing), reasons=True)
        save_project(sized.project, arguments.output, expected=expected)
    if arguments.json:
        obstacles = {name: str(why) for name, why in sized.obstacles.items()}
        remarks = [
            {"floor": floor.floor.name, "group": each.group.name, "text": str(each.remark)}
            for floor in sized.floors
            for each in floor.groups
            if each.remark
        ]
        reasons = [
            *({"beam": name} | each.as_json() for name, each in sized.reasons.items()),
            *(
                {"floor": floor.floor.name, "group": each.group.name} | each.reason.as_json()
                for floor in sized.floors
                for each in floor.groups
                if each.reason
            ),
        ]
        added = {"obstacles": obstacles, "remarks": remarks, "reasons": reasons}
        show(_json(job_json(sized.checked) | added))
    else:
        show(design_report(sized))
    for name, why in sized.obstacles.items():
        complain(Notation("{beam}: {cause}", beam=name, cause=why))
    return Status.OK if sized.passes else Status.FAILS


def _sheet(arguments: Namespace) -> int:
    project = _open(arguments.file)
    since = _open(arguments.since) if arguments.since else None
    _spare_projects(arguments.output)
    for source in (arguments.file, arguments.since):
        if source and not is_sheet(source):
            _spare(source, arguments.output)
    with about(arguments.file):
        warnings = write_sheet(
            project,
            arguments.output,
            beams=arguments.beam,
            all_members=arguments.all_members,
            detail=arguments.detail,
            since=since,
            language=arguments.lang,
        )
    for warning in warnings:
        warn(warning)
    return Status.OK


def _issue(arguments: Namespace) -> int:
    expected = _stamp_if_replaced(arguments.file, arguments.output)
    project = _open(arguments.file)
    if is_sheet(arguments.file):
        _spare(arguments.file, arguments.output)
    given = {key: getattr(arguments, key) for key in ("mark", "date", "description")}
    typed = {key: value for key, value in given.items() if value is not None}
    project = issued(project, msgspec.structs.replace(proposed(project.job), **typed))
    with about(arguments.file):
        passes = checked_job(project).passes
        save_project(project, arguments.output, expected=expected)
    job = project.job
    show(str(Text("Issued revision {mark}, dated {date}.", mark=job.revision, date=job.date)))
    if not passes:
        warn(Text("The job that was issued does not pass."))
    return Status.OK


def _floor(arguments: Namespace) -> int:
    from .floor import floor_project

    template = _open(arguments.template) if arguments.template else None
    if template:
        _spare(arguments.template, arguments.output)
    project = floor_project(arguments, template)
    save_project(project, arguments.output)
    for query in project.floors[0].queries:
        warn(Notation("{query}", query=query))
    return Status.OK


def _export(arguments: Namespace) -> int:
    from .export import export

    project = _open(arguments.file)
    _spare(arguments.file, arguments.output)
    for warning in export(arguments, project):
        warn(warning)
    return Status.OK


def _import_model(arguments: Namespace) -> int:
    from .model import model_project

    expected = _stamp_if_replaced(arguments.template, arguments.output)
    template = _open(arguments.template)
    _spare(arguments.file, arguments.output)
    with about(arguments.file):
        project, report = model_project(arguments.file, template, arguments.storey, arguments.group)
        save_project(project, arguments.output, expected=expected)
    show(report)
    return Status.OK


def _import(arguments: Namespace) -> int:
    from ..exchange.opening import is_model
    from .schedule import scheduled_beams

    if is_model(arguments.file):
        if arguments.column or arguments.ignore or arguments.worksheet:
            raise FileError(Text("--column, --ignore and --worksheet are for a schedule alone."))
        return _import_model(arguments)
    if arguments.storey is not None:
        raise FileError(Text("--storey is for an IFC or SAF model, and the file is not one."))
    if arguments.group:
        raise FileError(Text("--group is for an IFC or SAF model, and the file is not one."))
    expected = _stamp_if_replaced(arguments.template, arguments.output)
    template = _open(arguments.template)
    _spare(arguments.file, arguments.output)
    with about(arguments.file):
        imported = scheduled_beams(arguments, template)
        for warning in imported.warnings:
            warn(warning)
        project = msgspec.structs.replace(template, beams=imported.beams)
        returned = {each.name for each in project.beams} == {each.name for each in template.beams}
        if not (returned or same_file(arguments.template, arguments.output)):
            project = started(project)
        save_project(project, arguments.output, expected=expected)
    return Status.OK


def _verify(arguments: Namespace) -> int:
    from ..verification.report import FILE_NAME, report_bytes
    from ..verification.trials import conclusion, disagreements, run_all

    path = arguments.output or Path(FILE_NAME)
    _spare_projects(path)
    trials = run_all()
    for each in disagreements(trials):
        complain(each)
    show(str(conclusion(trials)))
    write_atomically(path, report_bytes(trials, languages.language(arguments.lang)))
    show(str(Text("The details are in “{path}”.", path=str(path))))
    return Status.OK if all(trial.agrees for trial in trials) else Status.FAILS


_COMMANDS: dict[str, Callable[[Namespace], int]] = {
    "window": _window,
    "check": _check,
    "sheet": _sheet,
    "issue": _issue,
    "design": _design,
    "floor": _floor,
    "export": _export,
    "import": _import,
    "verify": _verify,
}


def _open(path: Path) -> Project:
    with about(path):
        project = open_project(path)
    for beam in project.beams:
        if departure := catalogue.departure(beam.section):
            warn(Notation("{beam}: {cause}", beam=beam.name, cause=departure))
    return project


def _stamp_if_replaced(source: Path, output: Path) -> str | None:
    """So that a job which is written back does not overwrite what another saved meanwhile."""
    return stamp(source) if same_file(source, output) else None


def _spare(source: Path, output: Path) -> None:
    if same_file(source, output):
        raise FileError(Text("“{path}” is also an input; choose another name.", path=str(output)))


def _spare_projects(pdf: Path) -> None:
    if pdf.suffix.lower() == SUFFIX:
        raise FileError(Text("“{path}” is the name of a project file; end it in .pdf.", path=pdf))


def _json(tree: object) -> str:
    """Indented JSON in ASCII, which reads the same in every encoding."""
    text = msgspec.json.format(msgspec.json.encode(tree)).decode()
    return re.sub(r"[^\x00-\x7f]+", lambda found: json.dumps(found[0])[1:-1], text)
