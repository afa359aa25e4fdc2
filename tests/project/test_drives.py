"""Saving on other systems and drives, whose behaviour is stood in for."""

import errno
import os
import struct
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import pytest

from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import drives, file_names, files, log, recovery, spares
from cbeam_gui.project.files import FileError, open_project, save_project, write_atomically
from cbeam_gui.ui.model.settings import Settings

STALLED_WRITE = """
import os, sys
from cbeam_gui.project.files import write_atomically
from cbeam_gui.ui.model.settings import Settings
def stall():
    print(flush=True)
    sys.stdin.read()
write_atomically(sys.argv[1], b"theirs", before_swap=stall)
"""


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "job [1].cbeam").write_bytes(b"old")
    return path


@pytest.fixture
def waits(monkeypatch):
    monkeypatch.setattr(drives, "sleep", (waited := []).append)
    return waited


@pytest.fixture
def system(monkeypatch):
    def become(name):
        for module in (drives, file_names, files, spares):
            monkeypatch.setattr(module, "sys", SimpleNamespace(platform=name))

    return become


def failing(step, times, number=errno.EACCES):
    left = iter(range(times))

    def stand_in(*arguments, **keywords):
        if next(left, None) is not None:
            raise OSError(number, os.strerror(number))
        return step(*arguments, **keywords)

    return stand_in


def aged(path, seconds):
    path.touch()
    os.utime(path, (time.time() - seconds,) * 2)
    return path


@pytest.mark.parametrize("number", [errno.EACCES, errno.EBUSY])
def test_a_save_outwaits_a_scanner(path, monkeypatch, waits, number):
    monkeypatch.setattr(os, "replace", failing(os.replace, 5, number))
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new" and len(waits) == 5


def test_a_file_that_stays_held_is_given_up(path, monkeypatch, waits):
    monkeypatch.setattr(os, "replace", failing(os.replace, 99))
    monkeypatch.setattr(os, "unlink", failing(os.unlink, 1))
    with pytest.raises(FileError, match="open in another program"):
        write_atomically(path, b"new")
    assert 1 <= sum(waits) <= 2
    assert path.read_bytes() == b"old" and list(path.parent.iterdir()) == [path]


def test_what_the_holder_wrote_meanwhile_is_not_overwritten(tmp_path, project, monkeypatch):
    stamp = save_project(project, path := tmp_path / "a.cbeam")
    monkeypatch.setattr(os, "replace", failing(os.replace, 1))
    monkeypatch.setattr(drives, "sleep", lambda _: path.write_bytes(b"theirs"))
    with pytest.raises(files.ChangedOnDisk):
        save_project(project, path, expected=stamp)
    assert path.read_bytes() == b"theirs"


def test_reading_outwaits_a_scanner_on_windows(path, monkeypatch, waits, system):
    system("win32")
    monkeypatch.setattr(Path, "open", failing(Path.open, 2))
    assert files.read_bytes(path) == b"old"


def test_a_held_recovery_copy_is_still_discarded(project, monkeypatch, waits):
    (copy := recovery.Recovery()).keep(project, None)
    monkeypatch.setattr(os, "unlink", failing(os.unlink, 2))
    copy.discard()
    assert not list(recovery.recovery_folder().iterdir())


def test_a_held_log_still_takes_the_error(monkeypatch):
    log.log_error(ValueError("x" * log.MOST_BYTES))
    monkeypatch.setattr(os, "replace", failing(os.replace, 99))
    assert "the second" in log.log_error(ValueError("the second")).read_text("utf-8")


def test_a_spare_is_removed_only_once_its_process_is_dead(path):
    command = [sys.executable, "-c", STALLED_WRITE, path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        child.stdout.readline()
        (spare,) = path.parent.glob(".*.tmp")
        aged(spare, 10**6)
        write_atomically(path, b"ours")
        assert spare.exists()
        child.kill()
    spare.touch()
    write_atomically(path, b"ours")
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("owner", ["0123abcd", "0123abcd-77-0a0b0c"], ids=["1.0.0", "elsewhere"])
def test_the_spares_of_others_go_by_their_age(tmp_path, owner):
    stale = [".Büro.cbeam.{}.tmp", ".Büro.cbeam.bak.{}.tmp", ".BU\u0308RO.cbeam.{}.tmp"]
    for name in stale:
        aged(tmp_path / name.format(owner), 3600)
    kept = {
        aged(tmp_path / f".büro.cbeam.{owner}.tmp", 60),
        aged(tmp_path / f".other.cbeam.{owner}.tmp", 3600),
        aged(tmp_path / ".Büro.cbeam.my-notes.tmp", 3600),
    }
    write_atomically(tmp_path / "Büro.cbeam", b"new")
    assert set(tmp_path.glob(".*")) == kept


@pytest.mark.parametrize(
    ("refusal", "code", "kept"), [(87, 0, False), (5, 0, True), (0, 259, True), (0, 1, False)]
)
def test_windows_is_asked_whether_a_process_runs(path, monkeypatch, system, refusal, code, kept):
    def open_process(rights, inherit, pid):
        if refusal:
            error = OSError()
            error.winerror = refusal
            raise error

    windows = SimpleNamespace(
        OpenProcess=open_process, GetExitCodeProcess=lambda _: code, CloseHandle=lambda _: None
    )
    (spare := spares.spare_path(path)).touch()
    monkeypatch.setattr(os, "getpid", lambda: 0)
    system("win32")
    monkeypatch.setitem(sys.modules, "_winapi", windows)
    monkeypatch.delattr(os, "kill")
    spares.remove_stale(0, path)
    assert spare.exists() == kept


def test_recovery_clears_litter_and_offers_only_copies(project):
    (live := recovery.Recovery()).keep(project, None)
    folder = recovery.recovery_folder()
    aged(live.path.with_suffix(".lock"), 3600)
    kept = {*folder.iterdir(), aged(folder / "._ab.cbeam", 0)}
    for name in ("cd.lock", "cd.origin", ".cd.cbeam.0123abcd.tmp"):
        aged(folder / name, 3600)
    assert recovery.abandoned() == [] and set(folder.iterdir()) == kept
    live.discard()


@pytest.mark.skipif(
    os.name != "posix" or os.geteuid() != 0, reason="only root can give a file away"
)
@pytest.mark.parametrize("may_give_away", [True, False])
def test_the_group_is_kept_and_the_owner_if_allowed(tmp_path, project, monkeypatch, may_give_away):
    def as_a_user(handle, owner, group, fchown=os.fchown):
        if owner != -1 and not may_give_away:
            raise PermissionError(errno.EPERM, "")
        fchown(handle, owner, group)

    save_project(project, path := tmp_path / "a.cbeam")
    os.chown(path, 1234, 5678)
    path.chmod(0o660)
    monkeypatch.setattr(os, "fchown", as_a_user)
    save_project(put(project, ("job", "revision"), "B"), path)
    for each in (path.stat(), files.backup_path(path).stat()):
        assert (each.st_uid, each.st_gid) == (1234 if may_give_away else 0, 5678)
        assert each.st_mode & 0o777 == 0o660


def test_an_access_list_is_kept(path):
    entries = [(1, 6, -1), (4, 4, -1), (8, 6, 5678), (16, 6, -1), (32, 0, -1)]
    rights = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *each) for each in entries)
    try:
        os.setxattr(path, "system.posix_acl_access", rights)
    except (OSError, AttributeError):
        pytest.skip("the drive has no access lists")
    write_atomically(path, b"new")
    assert os.getxattr(path, "system.posix_acl_access") == rights


def test_windows_lacks_calls_and_swaps_no_open_file(tmp_path, project, monkeypatch, system):
    def replace(source, target, real=os.replace):
        assert all(file.closed for file in opened)
        real(source, target)

    def recorded(*arguments, real=Path.open, **keywords):
        opened.append(real(*arguments, **keywords))
        return opened[-1]

    opened, revised = [], put(project, ("job", "revision"), "B")
    save_project(project, path := tmp_path / "a.cbeam")
    system("win32")
    for name in ("fchown", "fchmod", "getxattr", "setxattr"):
        monkeypatch.delattr(os, name, raising=False)
    monkeypatch.setattr(os, "open", failing(os.open, 99))  # a folder cannot be opened
    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(Path, "open", recorded)
    save_project(revised, path)
    assert open_project(path) == revised and b"\r" not in path.read_bytes()


@pytest.mark.parametrize("number", [errno.EINVAL, errno.ENOTSUP])
def test_a_share_without_flushing_rights_or_links(path, monkeypatch, number):
    for name in ("fsync", "fchown", "fchmod"):
        monkeypatch.setattr(os, name, failing(None, 99, number))
    with monkeypatch.context() as patch:
        patch.setattr(os.path, "realpath", failing(None, 99, number))
        write_atomically(path, b"new")
    assert path.read_bytes() == b"new"


@pytest.mark.parametrize(("refusals", "expected"), [(0, [51, 51]), (9, ["fsync", "fsync"])])
def test_macos_flushes_the_drives_cache_if_it_can(path, monkeypatch, system, refusals, expected):
    calls = []
    system("darwin")
    full = failing(lambda _, command: calls.append(command), refusals, errno.ENOTSUP)
    monkeypatch.setitem(sys.modules, "fcntl", SimpleNamespace(fcntl=full))
    monkeypatch.setattr(os, "fsync", lambda _: calls.append("fsync"))
    write_atomically(path, b"new")
    assert calls == expected


def test_a_share_that_numbers_no_files(path, monkeypatch, system):
    monkeypatch.setattr(Path, "stat", lambda _: os.stat_result((0,) * 10))
    assert not files.same_file(path, path.with_name("other.cbeam"))
    pair = path.with_name("Büro.cbeam"), path.with_name("bu\u0308ro.CBEAM")
    system("linux")
    assert files.same_file(path, path) and not files.same_file(*pair)
    system("darwin")
    assert files.same_file(*pair)
    system("win32")
    assert files.same_file(pair[0], path.with_name("BÜRO.cbeam")) and not files.same_file(*pair)


@pytest.mark.parametrize("name", ["NUL.cbeam", "aux.2.pdf", "Com1 .dxf", "Level 2: east.cbeam"])
def test_a_name_that_windows_would_swallow(tmp_path, system, name):
    system("win32")
    with pytest.raises(FileError, match="does not allow that name"):
        write_atomically(tmp_path / name, b"new")
    write_atomically(tmp_path / file_names.portable(name), b"new")
    write_atomically(tmp_path / "Console.cbeam", b"new")


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Level 2.5", "Level 2.5"),
        ('A/B: "east"?', "A-B- -east--"),
        ("con", "con-"),
        ("..Smith & Co. ", "Smith & Co"),
        ("梁" * 100, "梁" * 66),
        ("a\ud83d", "a-"),
    ],
    ids=range(6),
)
def test_proposed_names_hold_everywhere(tmp_path, title, name):
    assert file_names.portable(title) == name
    write_atomically(tmp_path / f"{name}.cbeam.bak", b"new")


def test_long_paths_on_windows(system):
    system("win32")
    deep = "\\".join(["Level 2"] * 40)
    for given, needed in [
        ("C:\\jobs\\a.cbeam", "C:\\jobs\\a.cbeam"),
        (f"C:/old/../{deep}", f"\\\\?\\C:\\{deep}"),
        (f"\\\\server\\jobs\\{deep}", f"\\\\?\\UNC\\server\\jobs\\{deep}"),
        (f"\\\\?\\C:\\{deep}", f"\\\\?\\C:\\{deep}"),
    ]:
        assert str(file_names.reachable(given)) == needed


def test_a_recent_file_is_listed_once_however_it_is_spelt(tmp_path, system):
    system("darwin")
    settings = Settings()
    for name in ("Büro.cbeam", "bu\u0308ro.cbeam"):
        settings.remember(tmp_path / name)
    assert settings.recent == [str(tmp_path / name)]
