"""For each reader: the damaged input of a seed, and all that must hold once it is read.

A trial raises InputError for a refusal; all else is a fault.
"""

import io
import json
import math
import re
from fractions import Fraction
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

import mutating
import saf_models
from exported_floors import mixed_plan
from floor_jobs import floor_job
from floors import floor_of
from msgspec.structs import replace
from scrambling import scrambled

from cbeam_gui import api
from cbeam_gui.cli.model import model_project
from cbeam_gui.cli.table import design_report, job_report
from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.floor.report import job_json
from cbeam_gui.engine.inputs import Beam, Project, Revision
from cbeam_gui.engine.inputs.problems import InputError, Problem
from cbeam_gui.engine.inputs.spec import field_at, put
from cbeam_gui.exchange.floor_files import saf_file
from cbeam_gui.exchange.schedule.delimited import delimited_text
from cbeam_gui.exchange.schedule.export_workbook import workbook_bytes
from cbeam_gui.exchange.schedule.exporting import schedule
from cbeam_gui.exchange.schedule.importing import import_schedule
from cbeam_gui.project.files import open_project
from cbeam_gui.project.reader import read_draft, read_project
from cbeam_gui.project.writer import project_bytes
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.ui.model import arithmetic, field_text

ROOT = Path(__file__).parents[2]
LONGEST_MESSAGE = 2000


def assert_clear(*texts):
    """Each message says something, is short enough to read, and can be written out."""
    for text in map(str, texts):
        assert 0 < len(text.strip()) <= LONGEST_MESSAGE, f"{len(text)} characters: {text[:80]!a}"
        text.encode()


def _assert_sound(workbook):
    with ZipFile(io.BytesIO(workbook)) as archive:
        for name in archive.namelist():
            fromstring(archive.read(name))


def _reopened(project):
    data = project_bytes(project)
    try:
        again = read_project(data)
    except InputError as error:
        raise AssertionError(f"it was read, but cannot be saved: {error}") from None
    assert again == project and project_bytes(again) == data, "it reopens changed"


def _checked(project):
    job = api.checked_job(project)
    json.dumps(job_json(job), allow_nan=False)
    job_report(job, {}).encode()
    for result in job.results:
        assert not math.isnan(result.utilisation), "a ratio is no number"
        assert result.verdict is not Verdict.PASS or result.utilisation <= 1 + 1e-9, "wrong pass"
    return job


@cache
def _examples():
    return [open_project(path) for path in sorted(ROOT.glob("resources/examples/*.cbeam"))]


@cache
def _jobs():
    """The small examples, floors of one bay, and a job with a history and limits on sizing."""
    small = [each for each in _examples() if not each.floors and len(each.beams) < 4]
    issued = put(small[0], ("job", "revisions"), (Revision(mark="A", date="2026-01-05"),))
    issued = put(issued, ("sizing", "least_camber_mm"), 15.0)
    mixed = Project(floors=(floor_of(**mixed_plan()),))
    kept = open_project(ROOT / "tests/project/format-2.cbeam")
    return small, [issued, floor_job(), mixed, mixed, kept]


def damaged_project(pick):
    job = pick.choice(pick.choice(_jobs()))
    if len(job.beams) == 1 and pick.random() < 0.1:
        job = replace(job, beams=(scrambled(job.beams[0], pick),))
    damage = mutating.damaged_bytes if pick.random() < 0.2 else mutating.damaged_project
    return ".cbeam", damage(project_bytes(job), pick)


def try_project(path, pick):
    data = path.read_bytes()
    try:
        project = read_project(data)
    except InputError:
        draft = read_draft(data).project
        again = read_draft(project_bytes(draft)).project
        assert project_bytes(again) == project_bytes(draft), "a draft reopens changed"
        raise
    _reopened(project)
    job = _checked(project)
    made = schedule(project.beams, job.beams, floors=job.floors)
    made.write(exported := path.with_suffix(pick.choice((".csv", ".xlsx"))))
    if exported.suffix == ".xlsx":
        _assert_sound(exported.read_bytes())
    assert sheet_bytes(project, detail=pick.choice(("summary", "summary", "full"))).startswith(
        b"%PDF"
    )
    if pick.random() < (0.05 if project.floors else 0.3):
        sized = api.design(project)
        design_report(sized).encode()
        _reopened(sized.project)


@cache
def _schedule():
    beams = [replace(_examples()[n % 2].beams[0], name=f"B{n + 1}") for n in range(4)]
    return schedule(beams, [api.check(beam) for beam in beams]).rows


def damaged_schedule(pick):
    rows = _schedule()
    if pick.random() < 0.5:
        rows = [row[:8] for row in rows]
    if pick.random() < 0.1:
        rows = list(zip(*rows, strict=True))
    match pick.randrange(10):
        case 0:
            return ".csv", mutating.damaged_bytes(delimited_text(rows, ",").encode(), pick)
        case 1:
            return ".xlsx", mutating.damaged_bytes(mutating.workbook_of({"Beams": rows}), pick)
        case 2:
            return ".xlsx", mutating.damaged_workbook(_exported_workbook(), pick)
        case 3 | 4:
            return ".xlsx", mutating.damaged_workbook(mutating.workbook_of({"Beams": rows}), pick)
        case 5 | 6:
            return ".xlsx", mutating.workbook_of({"Beams": mutating.damaged_rows(rows, pick)})
    text = delimited_text(mutating.damaged_rows(rows, pick), *pick.choice((",.", ";,", "\t.")))
    return ".csv", text.encode(pick.choice(("utf-8", "utf-8-sig", "utf-16")), "surrogatepass")


@cache
def _exported_workbook():
    return workbook_bytes(_schedule(), "Beams")


def try_schedule(path, pick):
    template = _examples()[0]
    imported = import_schedule(path, template)
    assert_clear(*imported.warnings)
    project = replace(template, beams=imported.beams)
    _reopened(project)
    _checked(project)


@cache
def _model():
    """One bay, with a slab, an opening, a wall, a storey and supports."""
    sheets = saf_models.one_bay()
    corners = {"O1": (1, 1), "O2": (2, 1), "O3": (2, 2)}
    sheets[saf_models.NODES] += [saf_models.node(name, *at, 4) for name, at in corners.items()]
    sheets[saf_models.SECTIONS][1] = saf_models.parametric(
        "CS2", "I section", "500; 200; 200; 16; 16; 10"
    )
    sheets |= {
        saf_models.SURFACES: [
            {"Name": "D1", "Type": "Plate", "Nodes": "A0; A3; B3; B0", "Thickness [mm]": 130},
            {"Name": "W1", "Type": "Wall", "Nodes": "FA0; FB0; B0; A0", "Thickness [mm]": 200},
        ],
        "StructuralSurfaceMemberOpening": [{"Name": "V", "2D Member": "D1", "Nodes": "O1; O2; O3"}],
        "StructuralStorey": [{"Name": "First", "Height level [m]": 4}],
        "StructuralPointSupport": [{"Name": "F1", "Node": "FA3", "uz": "Rigid"}],
    }
    return {sheet.title: list(sheet.values) for sheet in saf_models.workbook(sheets)}


def damaged_model(pick):
    sheets, how = dict(_model()), pick.random()
    if how < 0.05:
        return ".xlsx", mutating.damaged_bytes(mutating.workbook_of(sheets), pick)
    if how < 0.35:
        return ".xlsx", mutating.damaged_workbook(mutating.workbook_of(sheets), pick)
    likeliest = [*sheets, *[saf_models.NODES, saf_models.MEMBERS, saf_models.SECTIONS] * 2]
    for title in pick.sample(likeliest, pick.choice((1, 1, 2))):
        sheets[title] = mutating.damaged_rows(sheets[title], pick)
    return ".xlsx", mutating.workbook_of(sheets)


def try_model(path, pick):
    project, report = model_project(path, _examples()[0], None, pick.random() < 0.5)
    assert_clear(*filter(None, report.splitlines()))
    _reopened(project)
    if pick.random() < 0.5:
        made = saf_file(FloorChecker().check(project.floors[0]), path)
        assert_clear(*made.warnings)
        _assert_sound(made.data)


_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"


def _sum(pick, depth):
    if depth == 0 or pick.random() < 0.3:
        usual = f"{pick.uniform(0, 2000):.{pick.randrange(5)}f}"
        rare = pick.choice(("0", ".5", "7.", "007", "1e99", "1E-99", "1,5", "1,200", "9" * 40))
        return pick.choice(("", "", "", "-", "+")) + pick.choice((usual, usual, rare))
    text = _sum(pick, depth - 1) + pick.choice([*"+-*/×÷−", " - ", " * "]) + _sum(pick, depth - 1)
    return pick.choice(("{}", "({})", "-( {} )")).format(text)


def damaged_sum(pick):
    text = pick.choice(("", "", "=", " ")) + _sum(pick, pick.randrange(5))
    if pick.random() < 0.4:
        at = pick.randrange(len(text) + 1)
        new = pick.choice(pick.choice((mutating.TEXTS, "()+-*/.,eE 0=;\xa0")))
        text = text[:at] + new + text[at + pick.randrange(2) :]
    return ".txt", text.encode(errors="replace")


def _pythons_value(text):
    """What Python's own parser and fractions make of a sum; None if it has no value."""
    text = text.strip().removeprefix("=").translate(str.maketrans("×÷−,", "*/-."))
    if not re.fullmatch(r"[-+*/()0-9.eE\s]+", text) or re.search(r"\*\*|//|[eE][+-]?\d{3}", text):
        return None
    code = re.sub(_NUMBER, lambda found: f" F['{found[0]}'] ", " ".join(text.split()))
    exact = {each: Fraction(each) for each in re.findall(_NUMBER, text)}
    try:
        value = eval(code, {"__builtins__": {}, "F": exact})
    except (SyntaxError, TypeError, ZeroDivisionError, NameError, AttributeError):
        return None
    return value if isinstance(value, Fraction) else None


def try_sum(path, pick):
    text = path.read_bytes().decode()
    field = field_at(Beam, pick.choice((("slab", "depth_mm"), ("spans_m",))))
    for value in (field_text.parse(field, text), *field_text.parse_list(field, text)):
        assert isinstance(value, str) or math.isfinite(value)
    field_text.worked_out(text)
    try:
        value = arithmetic.evaluate(text)
    except arithmetic.SumError as error:
        limited = re.search("too large|longer than|deep", str(error.cause))
        signs = re.search(r"(^[=\s]*|[-+*/(×÷−]\s*)[-+−]\s*[-+−]", text)
        assert limited or signs or _pythons_value(text) is None, "a sound sum is refused"
        raise InputError([Problem((), error.cause)]) from None
    expected = _pythons_value(text)
    assert expected is not None, "nonsense has a value"
    assert math.isclose(value, expected, rel_tol=1e-11, abs_tol=1e-300), "a wrong value"


READERS = {
    "projects": (damaged_project, try_project),
    "schedules": (damaged_schedule, try_schedule),
    "saf": (damaged_model, try_model),
    "arithmetic": (damaged_sum, try_sum),
}
