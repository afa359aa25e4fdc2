import errno
import io
import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pypdf
import pytest

from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import drives, files
from cbeam_gui.project.files import FileError, open_project, save_project
from cbeam_gui.project.writer import project_bytes

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and links")

# Saves a new revision, and waits to be killed at the given flush: the first is the backup's
# content, the second its folder, the third the project's content and the fourth its folder.
STALLED_SAVE = """
import itertools, os, sys
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.files import open_project, save_project
path, stall = sys.argv[1], int(sys.argv[2])
calls = itertools.count(1)
def fsync(handle):
    if next(calls) == stall:
        print("stalled", flush=True)
        sys.stdin.read()
os.fsync = fsync
save_project(put(open_project(path), ("job", "revision"), "B"), path)
"""


@pytest.fixture
def path(tmp_path, project):
    path = tmp_path / "job.cbeam"
    save_project(project, path)
    return path


@pytest.fixture
def revised(project):
    return put(project, ("job", "revision"), "B")


def test_a_save_keeps_the_previous_one(path, project, revised):
    assert list(path.parent.iterdir()) == [path]
    save_project(revised, path)
    save_project(revised, path)
    assert open_project(path) == revised
    assert open_project(files.backup_path(path)) == project


@posix
@pytest.mark.parametrize("stall", [1, 2, 3, 4])
def test_a_kill_in_mid_save_leaves_a_whole_file(path, project, revised, stall):
    command = [sys.executable, "-c", STALLED_SAVE, path, str(stall)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        assert child.stdout.readline() == b"stalled\n"
        child.kill()
    assert open_project(path) == (revised if stall == 4 else project)
    save_project(revised, path)
    assert open_project(files.backup_path(path)) == project


@pytest.mark.parametrize(
    ("step", "number", "words"),
    [
        ((os, "fsync"), errno.ENOSPC, "disk is full"),
        ((Path, "replace"), errno.EACCES, "open in another program"),
    ],
)
def test_a_failed_save_leaves_the_earlier_file_and_no_litter(
    path, project, revised, monkeypatch, step, number, words
):
    def fail(*arguments):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr(*step, fail)
    monkeypatch.setattr(drives, "sleep", lambda _: None)
    with pytest.raises(FileError, match=words):
        save_project(revised, path)
    assert open_project(path) == project
    assert list(path.parent.iterdir()) == [path]


def test_a_read_only_file(path, project, revised):
    path.chmod(0o444)
    with pytest.raises(FileError, match=r"job\.cbeam.*read-only"):
        save_project(revised, path)
    assert open_project(path) == project


def test_a_change_on_disk_is_not_overwritten_unasked(path, project, revised):
    stamp = save_project(project, path, expected=files.stamp(path))
    save_project(revised, path)
    with pytest.raises(files.ChangedOnDisk):
        save_project(project, path, expected=stamp)
    assert open_project(path) == revised


def test_what_would_not_open_is_saved_only_as_a_draft(path, project):
    draft = put(project, ("beams", 0, "spans_m"), (9000.0,))
    with pytest.raises(InputError, match="spans_m"):
        save_project(draft, path)
    assert open_project(path) == project
    save_project(draft, path, draft=True)
    assert open_project(path, draft=True) == draft


@posix
def test_a_link_and_the_permissions_are_kept(path, revised):
    link = path.with_name("link.cbeam")
    link.symlink_to(path)
    path.chmod(0o640)
    save_project(revised, link)
    assert link.is_symlink() and open_project(path) == revised
    assert path.stat().st_mode & 0o777 == files.backup_path(link).stat().st_mode & 0o777 == 0o640


def test_places_that_cannot_be_used(tmp_path, path, project):
    with pytest.raises(FileError, match="no such file"):
        open_project(tmp_path / "none.cbeam")
    with pytest.raises(FileError, match="it is a folder"):
        open_project(tmp_path)
    with pytest.raises(FileError, match="it is a folder"):
        save_project(project, tmp_path)
    with pytest.raises(FileError, match="folder does not exist"):
        save_project(project, tmp_path / "none" / "job.cbeam")
    with pytest.raises(FileError, match="larger than"):
        files.read_bytes(path, most=100)


def test_a_change_made_during_a_save_is_not_overwritten(tmp_path, project, floor, monkeypatch):
    path = tmp_path / "job.cbeam"
    stamp = save_project(project, path)
    monkeypatch.setattr(os, "fsync", lambda _: path.write_bytes(b"theirs"))
    with pytest.raises(files.ChangedOnDisk):
        save_project(floor, path, expected=stamp)
    assert path.read_bytes() == b"theirs" and not list(tmp_path.glob("*.tmp"))


def pdf(attachment=None, password=None):
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    if attachment:
        writer.add_attachment("project.cbeam", attachment)
    if password:
        writer.encrypt(password)
    data = io.BytesIO()
    writer.write(data)
    return data.getvalue()


def test_a_sheet_opens_as_its_project_and_is_never_saved_over(tmp_path, project):
    sheet = tmp_path / "sheet.pdf"
    sheet.write_bytes(pdf(project_bytes(project)))
    assert files.is_sheet(sheet) and open_project(sheet) == project
    with pytest.raises(FileError, match="is a PDF"):
        save_project(project, sheet)


@pytest.mark.parametrize(
    ("words", "data"),
    [("carries no project", pdf()), ("damaged", pdf(b"{}")[:200]), ("password", pdf(b"{}", "x"))],
    ids=["bare", "cut", "locked"],
)
def test_other_pdfs(tmp_path, words, data):
    (tmp_path / "other.pdf").write_bytes(data)
    with pytest.raises(InputError, match=words):
        open_project(tmp_path / "other.pdf")


@pytest.mark.parametrize("name", ["128-open", "128-locked", "256-open", "256-locked"])
def test_a_sheet_encrypted_with_aes_opens_or_says_so(name):
    """pypdf reads AES only where a library for it happens to be installed."""
    sheet = Path(__file__).parents[1] / "data" / "encrypted" / f"aes-{name}.pdf"
    if name.endswith("open") and (find_spec("cryptography") or find_spec("Crypto")):
        assert open_project(sheet).beams[0].name == "B1"
    else:
        with pytest.raises(InputError, match="is encrypted"):
            open_project(sheet)


@posix
def test_kills_at_random_moments_of_a_save_lose_nothing():
    root = Path(__file__).parents[2]
    command = [sys.executable, "-m", "tests.benchmarks.kills", "--kills", "15", "--bays", "4"]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True, check=False)
    assert done.stdout.endswith("15 kills, 0 lost\n"), done.stdout + done.stderr
