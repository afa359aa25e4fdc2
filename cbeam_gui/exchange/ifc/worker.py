"""The process that reads an IFC file for ``reading``."""

import faulthandler
import os
import pickle
import traceback
from pathlib import Path

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ...project.drives import patiently
from ...project.files import FileError
from ..model.records import BuildingModel
from .reading import PARSED, PROGRESS_FILE, RESULT_FILE, STEPS, no_room
from .unpacking import step_text

PATIENCE_S = 300.0
"""One step that takes longer has hung."""


def main(path: str, folder: str) -> None:
    """Leave the model, or the error, in the folder, and end the process at once.

    To free a large model takes seconds, and a bundle without a console would hold an uncaught
    error in a message box.
    """
    try:
        _work(path, folder)
        os._exit(0)
    finally:
        os._exit(1)


def _work(path: str, folder: str) -> None:
    """Each step adds a byte to the progress file."""
    with Path(folder, PROGRESS_FILE).open("ab", 0) as steps, Path(os.devnull).open("w") as nowhere:

        def progress(done: int, total: int) -> None:
            # This watchdog needs no interpreter lock, which the library holds while it works.
            faulthandler.dump_traceback_later(PATIENCE_S, exit=True, file=nowhere)
            steps.write(b"." * (PARSED + (STEPS - PARSED) * done // total - steps.tell()))

        faulthandler.dump_traceback_later(PATIENCE_S, exit=True, file=nowhere)
        result = _answer(path, Path(folder), progress)
    partial = Path(folder, "partial")
    partial.write_bytes(pickle.dumps(result))
    patiently(lambda: partial.replace(Path(folder, RESULT_FILE)))


def read_here(path: str, folder: Path, progress: Progress) -> BuildingModel:
    """Read a model in this process, by way of a copy in the folder."""
    copy = folder / "model.ifc"
    copy.write_bytes(step_text(path))
    try:
        from .building import building_model
        from .parsing import parsed
    except ImportError as error:
        cause = Text("the library ifcopenshell cannot be loaded: {error}", error=str(error))
        raise refusal(cause) from None
    file = parsed(copy)
    return building_model(file, progress)


def _answer(path: str, folder: Path, progress: Progress) -> BuildingModel | Exception:
    try:
        return read_here(path, folder, progress)
    except (InputError, FileError) as error:
        return error
    except OSError as error:
        return no_room(path, error)
    except MemoryError:
        return refusal(Text("there is not enough memory to read the IFC file"))
    except Exception as error:  # a file that parses may still hold any value in any place
        detail = traceback.format_exception_only(error)[-1].strip()[:200]
        return refusal(
            Text("the IFC file cannot be read, and may be damaged: {detail}", detail=detail)
        )
