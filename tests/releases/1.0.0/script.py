"""A program written from the manual of 1.0.0. Never change it: every release must run it.

It works in the current folder on job.cbeam and sheet.pdf, and prints what it found of the
interface. interface.json is what it printed under 1.0.0.
"""

import csv
import inspect
import json
import subprocess
import sys
from pathlib import Path

from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.project.files import open_project
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.revisions import changes


def cbeam(line):
    done = subprocess.run(
        [sys.executable, "-m", "cbeam_gui", *line.split()], capture_output=True, check=False
    )
    assert done.returncode in (0, 1), done.stderr
    return done.stdout


def keys(tree, path=""):
    if isinstance(tree, dict):
        for key, value in tree.items():
            yield f"{path}.{key}={value}" if key == "id" else f"{path}.{key}"
            yield from keys(value, f"{path}.{key}")
    elif isinstance(tree, list):
        for each in tree:
            yield from keys(each, path)


beam = replace(cb.new_beam("B1", "UK"), spans_m=(10.5,), section=cb.rolled("457x191x67 UB", "S355"))
result = cb.check(beam)
assert result.beam.name == "B1" and result.pna in ("slab", "flange", "web")
assert result.verdict in (cb.Verdict.PASS, cb.Verdict.FAIL, cb.Verdict.OUTSIDE_SCOPE)
assert result.utilisation == result.governing.utilisation and result.values["M_Rd_knm"] > 0
for each in result.checks:
    assert str(each.title) and each.passed == (each.utilisation <= 1)
    _ = each.id, each.clause, each.demand, each.capacity, each.at, each.advice
assert all(str(note.text) and note.kind for note in result.notes)

project = cb.Project(job=cb.Job(title="Level 2"), beams=(beam,))
cb.save_project(project, "level-2.cbeam")
cb.write_sheet(project, "level-2.pdf", detail="summary")
assert cb.open_project("level-2.pdf").beams == cb.open_project("level-2.cbeam").beams

sizing = cb.Sizing(objective="cost", rates=cb.Rates())
sized, results, obstacles = found = cb.design(replace(project, sizing=sizing))
assert (found.project, found.obstacles) == (sized, obstacles) and not obstacles
assert results[0].verdict == cb.check_project(sized)[0].verdict == "pass"

try:
    cb.check(replace(beam, spans_m=(9000.0,)))
except cb.InputError as error:
    refused = [list(each.path) for each in error.problems if str(each.cause)]
try:
    cb.open_project("missing.cbeam")
except cb.FileError as error:
    assert "missing.cbeam" in str(error.message)

job, earlier = open_project(Path("job.cbeam")), open_project(Path("sheet.pdf"))
job = replace(job, beams=(replace(job.beams[0], spans_m=(8.0,)), *job.beams[1:]))
Path("B1.pdf").write_bytes(sheet_bytes(job, beams=[job.beams[0].name], since=earlier))
changed = [(c.beam, str(c.subject), str(c.before), str(c.after)) for c in changes(earlier, job)]
assert any(each[2:] == ("9 m", "8 m") for each in changed)

checked = json.loads(cbeam("check sheet.pdf --json"))
cbeam("design level-2.cbeam -o sized.cbeam --objective depth --family UB --family UC")
cbeam("sheet sized.cbeam -o B.pdf --beam B1 --detail summary --lang de --since level-2.pdf")
cbeam("export sized.cbeam -o schedule.csv")
cbeam("import schedule.csv --template sized.cbeam -o again.cbeam")
assert cb.open_project("again.cbeam").beams == cb.open_project("B.pdf").beams
with Path("schedule.csv").open(encoding="utf-8-sig", newline="") as file:
    columns = next(csv.reader(file))

named = {name: getattr(cb, name) for name in cb.__all__}
interface = {
    "names": sorted(named),
    "arguments": {
        name: " ".join(inspect.signature(each).parameters)
        for name, each in named.items()
        if inspect.isfunction(each)
    },
    "inputs": {
        name: " ".join(each.__struct_fields__)
        for name, each in named.items()
        if hasattr(each, "__struct_fields__") and name != "Result"
    },
    "result": sorted(set(keys(checked))),
    "result_format": checked["format"],
    "columns": columns,
    "refused": refused,
}
print(json.dumps(interface, indent=1))
