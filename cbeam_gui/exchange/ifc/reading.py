"""Reads an IFC file in a process of its own, which may crash or be cancelled at no cost."""

import importlib.util
import os
import pickle
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from ...engine.inputs.problems import refusal
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from ...project.files import FileError, PathLike
from ..model.records import BuildingModel

WORKER_FLAG = "--ifc-worker"
"""A bundle has no Python to start, so it starts itself with this."""

STEPS = 1000
PROGRESS_FILE, RESULT_FILE = "progress", "result"
PARSED = 150
"""The steps that stand for unpacking and parsing, which tell nothing of how far they are."""

_BETWEEN_REPORTS_S = 0.04
_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "PYINSTALLER_RESET_ENVIRONMENT": "1"}


def read_ifc(path: PathLike, progress: Progress = no_progress) -> BuildingModel:
    """What a ``.ifc`` or ``.ifczip`` file holds. Raises InputError or FileError with the cause."""
    if not importlib.util.find_spec("ifcopenshell"):
        raise refusal(library_missing())
    try:
        with tempfile.TemporaryDirectory(prefix="cbeam-", ignore_cleanup_errors=True) as folder:
            result = _worked(path, Path(folder), progress)
    except OSError as error:
        raise no_room(path, error) from error
    if isinstance(result, Exception):
        raise result
    progress(STEPS, STEPS)
    return result


def library_missing() -> Text:
    """How to get ifcopenshell."""
    python = sys.executable.replace("pythonw.exe", "python.exe")  # the other shows nothing
    return Text(
        "IFC files need the library ifcopenshell, which is not installed; to get it, run "
        "this: {command}",
        command=subprocess.list2cmdline([python, "-m", "pip", "install", "ifcopenshell"]),
    )


def no_room(path: PathLike, error: OSError) -> FileError:
    """The error for a system that gives the reader no process or no temporary file."""
    return FileError(
        Text(
            "Cannot read “{path}”: {cause}.",
            path=os.fspath(path),
            cause=Text("the system reports “{reason}”", reason=error.strerror or str(error)),
        )
    )


def worker_command() -> list[str]:
    """What starts the reader. The model's path and the folder for its answer follow."""
    if getattr(sys, "frozen", False):
        return [sys.executable, WORKER_FLAG]
    start = (
        "import sys; sys.path[:] = sys.argv[1].split(sys.argv[2]); "
        f"from {__package__}.worker import main; main(*sys.argv[3:])"
    )
    return [sys.executable, "-c", start, os.pathsep.join(map(str, sys.path)), os.pathsep]


def _worked(path: PathLike, folder: Path, progress: Progress) -> BuildingModel | Exception:
    """The worker answers in files, since a program without a console may have no streams."""
    done = folder / PROGRESS_FILE
    done.touch()
    with subprocess.Popen(
        [*worker_command(), os.fspath(path), str(folder)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env={**os.environ, **_ENVIRONMENT},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as worker:
        try:
            waits = 0
            while worker.poll() is None:
                waits += 1
                guess = PARSED * waits // (waits + PARSED)
                progress(min(max(done.stat().st_size, guess), STEPS - 1), STEPS)
                time.sleep(_BETWEEN_REPORTS_S)
        finally:
            worker.kill()
    if not (folder / RESULT_FILE).exists():
        return refusal(
            Text(
                "the IFC library crashed or hung on this file, which may be damaged or too large "
                "for the memory; export the structure alone, and try again"
            )
        )
    result: BuildingModel | Exception = pickle.loads((folder / RESULT_FILE).read_bytes())
    return result
