"""Each folder holds a job and a sheet that a release wrote. Never regenerate or edit them."""

import io
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from jobs import holds
from pypdf import PdfReader

from cbeam_gui import open_project, save_project
from cbeam_gui.sheet.document import sheet_bytes

HERE = Path(__file__).parent
RELEASES = sorted(each.parent.name for each in HERE.glob("*/job.cbeam"))


@pytest.mark.parametrize("release", RELEASES)
@pytest.mark.parametrize("name", ["job.cbeam", "sheet.pdf"])
def test_its_job_opens_whole_and_is_saved_in_the_same_format(release, name, tmp_path):
    save_project(open_project(HERE / release / name), tmp_path / "again.cbeam")
    written = json.loads((HERE / release / "job.cbeam").read_bytes())
    assert holds(json.loads((tmp_path / "again.cbeam").read_bytes()), written)


def test_a_script_from_the_first_manual_runs_and_finds_all_that_it_found(tmp_path):
    folder = shutil.copytree(HERE / "1.0.0", tmp_path / "work")
    source = {"PYTHONPATH": str(HERE.parent.parent)}
    done = subprocess.run(
        [sys.executable, "script.py"], cwd=folder, env=os.environ | source, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()
    then, now = json.loads((folder / "interface.json").read_bytes()), json.loads(done.stdout)
    for key in ("names", "result"):
        assert set(then[key]) - set(now[key]) == set()
    for name, keys in then["inputs"].items():
        assert set(keys.split()) <= set(now["inputs"][name].split())
    for name, arguments in then["arguments"].items():
        assert f"{now['arguments'][name]} ".startswith(f"{arguments} ")
    assert now["columns"][: len(then["columns"])] == then["columns"]
    assert (now["result_format"], now["refused"]) == (then["result_format"], then["refused"])


def test_a_revision_that_2_0_0_issued_still_prints_as_issued():
    job = open_project(HERE / "2.0.0" / "job.cbeam")
    page = PdfReader(io.BytesIO(sheet_bytes(job, beams=["Duct"], detail="summary"))).pages[0]
    assert "For checking" in page.extract_text() and "modified" not in page.extract_text()
