"""The user's own folders, which platformdirs chooses for each system."""

from pathlib import Path

from platformdirs import PlatformDirs

from ..engine.working.text import Text
from .files import FileError

USER = PlatformDirs("cbeam", appauthor=False)


def ensure_folder(folder: Path) -> Path:
    """The folder, created if need be. Raises FileError."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(
            Text(
                "Cannot make the folder “{path}”: the system reports “{reason}”.",
                path=str(folder),
                reason=error.strerror,
            )
        ) from error
    return folder
