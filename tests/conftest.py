"""What every test gets: no display needed, and user folders of its own."""

import os

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(autouse=True)
def user_folders(tmp_path_factory, monkeypatch):
    """Point platformdirs at an empty folder, in child processes too."""
    home = tmp_path_factory.mktemp("user")
    for kind in ("CACHE", "CONFIG", "DATA", "STATE"):
        monkeypatch.setenv(f"XDG_{kind}_HOME", str(home / kind.lower()))
    for key in ("APPDATA", "LOCAL_APPDATA"):
        monkeypatch.setenv(f"WIN_PD_OVERRIDE_{key}", str(home))
    return home


@pytest.fixture
def font_folder(tmp_path_factory, monkeypatch):
    """An empty folder in place of all those that hold the machine's fonts."""
    from cbeam_gui.sheet import painter
    from cbeam_gui.sheet.scripts import shaping, system_fonts

    def forget():
        for each in (system_fonts._font_files, shaping._shaped, shaping.stretches, painter.measure):
            each.cache_clear()

    folder = tmp_path_factory.mktemp("fonts")
    monkeypatch.setattr(system_fonts, "font_folders", lambda: [folder])
    forget()
    yield folder
    forget()
