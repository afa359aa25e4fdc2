"""What the window remembers between runs."""

from contextlib import suppress
from pathlib import Path
from typing import Literal

import msgspec

from ...project.file_names import comparable
from ...project.files import FileError, read_bytes, write_atomically
from ...project.user_folders import USER, ensure_folder

ThemeChoice = Literal["system", "light", "dark"]

_MOST_RECENT = 9


class RememberedColumn(msgspec.Struct, frozen=True):
    """What the user said of a schedule's heading. Its ``unit`` replaced the ``found`` one."""

    key: str | None
    unit: str | None = None
    found: str = ""


class Settings(msgspec.Struct):
    """What the window remembers between runs.

    ``layout`` holds Qt's own bytes for the window and for each splitter, by name.

    An empty ``language`` is the system's, and an empty ``sheet_language`` the window's.
    """

    recent: list[str] = []
    last_open: str = ""
    theme: ThemeChoice = "system"
    language: str = ""
    sheet_language: str = ""
    layout: dict[str, bytes] = {}
    beam_list: bool = True
    tab: int = 0
    figure: str = ""
    detail: Literal["summary", "full"] = "full"
    all_members: bool = False
    schedule_columns: dict[str, RememberedColumn] = {}

    def remember(self, path: Path) -> None:
        """Put a file at the head of the recent ones, and store the settings."""
        name = str(path.absolute())
        others = (each for each in self.recent if comparable(each) != comparable(name))
        self.recent = [name, *others][:_MOST_RECENT]
        self.store()

    def store(self) -> None:
        """Nothing here is the user's work, so a folder that cannot be written is no error."""
        with suppress(FileError, UnicodeError):
            ensure_folder(settings_path().parent)
            write_atomically(settings_path(), msgspec.json.encode(self))


def settings_path() -> Path:
    """The file of the settings, in the user's configuration folder."""
    return USER.user_config_path / "window.json"


def load_settings() -> Settings:
    """The stored settings, or the defaults if they cannot be read."""
    try:
        return msgspec.json.decode(read_bytes(settings_path()), type=Settings)
    except (FileError, msgspec.DecodeError, UnicodeError):
        return Settings()
