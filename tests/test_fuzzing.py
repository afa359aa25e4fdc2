"""The first seeds of the long run, under the same caps."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.mark.skipif(sys.platform != "linux", reason="the caps need Linux")
@pytest.mark.parametrize(
    ("readers", "cases"), [(["projects", "schedules", "saf"], 20), (["arithmetic"], 300)]
)
def test_damaged_input_gives_a_result_or_a_clear_refusal(readers, cases):
    command = [sys.executable, ROOT / "tests/benchmarks/fuzz.py", *readers, f"--cases={cases}"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    counts = re.findall(r"([1-9]\d*) read, ([1-9]\d*) refused", done.stdout)
    assert [int(read) + int(refused) for read, refused in counts] == [cases] * len(readers)
