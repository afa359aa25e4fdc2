"""The log of unexpected errors, for a user to send with a report."""

import platform
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from .. import __version__
from .files import FileError
from .user_folders import USER, ensure_folder

MOST_BYTES = 1_000_000


def log_path() -> Path:
    """The file of the log."""
    return USER.user_log_path / "cbeam.log"


def log_error(error: BaseException) -> Path | None:
    """Add an error with its traceback, and return the log's path; None if it cannot be written.

    The file is open only for the moment of writing, so that several windows can share it.
    """
    path = log_path()
    heading = (
        f"{datetime.now().astimezone().isoformat(timespec='seconds')} CBeam {__version__}, "
        f"Python {platform.python_version()}, {platform.platform()}\n"
    )
    try:
        ensure_folder(path.parent)
        with suppress(OSError):  # there is none yet, or on Windows a viewer holds it
            if path.stat().st_size > MOST_BYTES:
                path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="backslashreplace") as file:
            file.write("".join([heading, *traceback.format_exception(error), "\n"]))
    except (OSError, FileError):
        return None
    return path
