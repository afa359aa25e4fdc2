import subprocess
import sys

from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.recovery import Recovery, abandoned, recovery_folder
from cbeam_gui.project.writer import project_bytes

EDITING = """
import sys
from pathlib import Path
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import examples, recovery
copy = recovery.Recovery()
copy.keep(put(examples.first_project(), ("beams", 0, "spans_m"), ("7,",)), Path(sys.argv[1]))
print("kept", flush=True)
sys.stdin.read()
"""


def test_work_comes_back_after_a_kill_in_mid_edit(tmp_path, project):
    origin = tmp_path / "Łódź.cbeam"
    command = [sys.executable, "-c", EDITING, origin]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        assert child.stdout.readline().strip() == b"kept"
        assert abandoned() == []
        child.kill()
    (found,) = abandoned()
    assert found.origin == origin
    span = ("beams", 0, "spans_m", 0)
    assert found.recovery.draft() == (put(project, span, -1.0), {span: "7,"})
    found.recovery.discard()
    assert list(recovery_folder().iterdir()) == []


def test_two_windows_keep_their_own_copies(project, floor, user_folders):
    one, two = Recovery(), Recovery()
    one.keep(project, None)
    two.keep(floor, None)
    assert one.path.is_relative_to(user_folders)
    one.discard()
    assert two.draft().project == floor and two.origin() is None
    one.keep(floor, None)
    assert abandoned() == []
    one.discard()
    two.discard()


def test_a_copy_is_offered_to_one_window_at_a_time(project):
    crashed = Recovery()
    crashed.keep(project, None)
    crashed.release()
    (offered,) = abandoned()
    assert abandoned() == []
    crashed.discard()
    offered.recovery.release()
    (again,) = abandoned()
    assert again.recovery.draft().project == project
    again.recovery.discard()


def test_each_copy_is_the_file_that_saving_would_write(floor):
    recovery = Recovery()
    for job in (floor, put(floor, ("beams", 1, "spans_m"), (7.25,)), floor):
        recovery.keep(job, None)
        assert recovery.path.read_bytes() == project_bytes(job)
    recovery.discard()
