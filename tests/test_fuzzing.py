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
    ("reader", "cases"), [("projects", 20), ("schedules", 50), ("saf", 25), ("arithmetic", 400)]
)
def test_damaged_input_gives_a_result_or_a_clear_refusal(reader, cases):
    command = [sys.executable, ROOT / "tests/benchmarks/fuzz.py", reader, f"--cases={cases}"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    read, refused = map(int, re.search(r"(\d+) read, (\d+) refused", done.stdout).groups())
    assert read and refused and read + refused == cases
