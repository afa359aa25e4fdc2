import json
import os
import subprocess
import sys

import pypdf
import pytest
from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.cli import commands, main
from cbeam_gui.project.log import log_path
from cbeam_gui.project.starting import started


@pytest.fixture(autouse=True)
def jobs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    beam = cb.new_beam("Łódź η")
    weak = replace(beam, name="B2", section=cb.rolled("IPE 200", "S235"))
    cb.save_project(cb.Project(beams=(beam,)), "good.cbeam")
    cb.save_project(cb.Project(beams=(beam, weak)), "weak.cbeam")
    (tmp_path / "bad.cbeam").write_bytes((tmp_path / "good.cbeam").read_bytes()[:500])


def python(*arguments, stdout=subprocess.PIPE, **environment):
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | environment
    )


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"CBeam {cb.__version__}\n"


def test_the_table_and_the_exit_status(capsys):
    assert main(["check", "good.cbeam"]) == 0
    assert capsys.readouterr().out.startswith("Łódź η  PASS  0.")
    assert main(["check", "weak.cbeam"]) == 1
    printed = capsys.readouterr().out
    assert "B2  FAIL" in printed and "Passing: 1. Failing: 1." in printed


def test_json(capsys):
    assert main(["check", "weak.cbeam", "--json"]) == 1
    printed = capsys.readouterr().out
    found = [(beam["name"], beam["verdict"]) for beam in json.loads(printed)["beams"]]
    assert printed.isascii() and found == [("Łódź η", "pass"), ("B2", "fail")]


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("check bad.cbeam", "bad.cbeam: the file is cut off"),
        ("check none.cbeam --json", "no such file"),
        ("none.cbeam", "no such file"),
        ("sheet good.cbeam -o s.pdf --beam B9", "no beam called “B9”"),
        ("sheet good.cbeam -o s.pdf --since bad.cbeam", "bad.cbeam: the file is cut off"),
        ("import bad.cbeam --template good.cbeam -o bad.cbeam", "also an input"),
        ("sheet good.cbeam -o weak.cbeam", "project file"),
        ("export good.cbeam -o none/s.csv", "folder does not exist"),
        ("import bad.cbeam --template good.cbeam -o out.cbeam", "bad.cbeam: "),
    ],
)
def test_unusable_input(capsys, tmp_path, command, words):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert main(command.split()) == 2
    printed = capsys.readouterr()
    assert printed.out == "" and words in printed.err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_dimensions_that_contradict_their_name_draw_a_warning(capsys):
    beam = cb.new_beam("B1")
    renamed = replace(beam, section=replace(beam.section, designation="IPE 200"))
    cb.save_project(cb.Project(beams=(renamed,)), "edited.cbeam")
    main(["check", "edited.cbeam"])
    assert "Warning: B1: The dimensions stored for IPE 200 differ" in capsys.readouterr().err


def test_a_sheet_is_the_project_and_serves_as_the_earlier_revision():
    assert main("sheet good.cbeam -o a.pdf --detail summary".split()) == 0
    assert main(["check", "a.pdf"]) == 0
    assert main("sheet weak.cbeam -o b.pdf --detail summary --since a.pdf".split()) == 0
    assert cb.open_project("b.pdf") == cb.open_project("weak.cbeam")
    assert "Changes since" in "".join(
        page.extract_text() for page in pypdf.PdfReader("b.pdf").pages
    )


def test_export_then_import(capsys):
    assert main("export weak.cbeam -o s.xlsx".split()) == 0
    assert main("import s.xlsx --template good.cbeam -o out.cbeam".split()) == 0
    assert cb.open_project("out.cbeam") == started(cb.open_project("weak.cbeam"))
    assert main("import s.xlsx --template weak.cbeam -o back.cbeam".split()) == 0
    assert cb.open_project("back.cbeam") == cb.open_project("weak.cbeam")
    assert capsys.readouterr().err == ""


def test_a_defect_is_logged_and_is_neither_a_pass_nor_a_fail(capsys, monkeypatch):
    monkeypatch.setattr(commands, "checked_job", lambda project: 1 / 0)
    assert main(["check", "good.cbeam"]) == 3
    assert "Traceback" not in capsys.readouterr().err
    assert "ZeroDivisionError" in log_path().read_text()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_the_window_without_a_display(capsys, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    assert main([]) == 2
    assert "no display" in capsys.readouterr().err


def test_check_suits_an_ascii_console_and_imports_nothing_heavy():
    command = "-X importtime -m cbeam_gui check good.cbeam".split()
    done = python(*command, PYTHONIOENCODING="ascii")
    assert done.returncode == 0 and done.stdout.startswith(b"?odz eta  PASS")
    assert b"msgspec" in done.stderr
    for package in (b"PySide6", b"pyqtgraph", b"reportlab", b"openpyxl", b"pypdf"):
        assert package not in done.stderr


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX pipes")
def test_a_closed_pipe_keeps_the_verdict():
    reading, writing = os.pipe()
    os.close(reading)
    done = python("-m", "cbeam_gui", "check", "good.cbeam", stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")


def test_design_writes_a_job_that_passes(capsys):
    arguments = ["design", "weak.cbeam", "-o", "sized.cbeam", "--family", "heb"]
    assert main([*arguments, "--objective", "depth"]) == 0
    assert capsys.readouterr().out.count("PASS") == 2
    sized = cb.open_project("sized.cbeam")
    assert (sized.sizing.objective, sized.sizing.families) == ("depth", ("HEB",))
    assert all(beam.section.designation.startswith("HEB") for beam in sized.beams)
    assert main(["check", "sized.cbeam"]) == 0


def test_design_leaves_a_hopeless_beam_and_says_why(capsys):
    project = replace(cb.open_project("weak.cbeam"), sizing=cb.Sizing(greatest_depth_mm=120))
    first, weak = project.beams
    project = replace(project, beams=(first, replace(weak, locked=True)))
    cb.save_project(project, "shallow.cbeam")
    assert main(["design", "shallow.cbeam", "-o", "sized.cbeam"]) == 1
    said = capsys.readouterr().err
    assert "Left as it was. No design passes. The nearest is" in said and "B2: It is locked" in said
    assert cb.open_project("sized.cbeam") == project


def test_design_does_not_overwrite_what_another_saved_meanwhile(capsys, monkeypatch):
    theirs = cb.Project(beams=(cb.new_beam("Theirs"),))

    def slowly(project, reasons):
        cb.save_project(theirs, "good.cbeam")
        return cb.design(project)

    monkeypatch.setattr(commands, "design", slowly)
    assert main("design good.cbeam -o good.cbeam".split()) == 2
    assert "good.cbeam" in capsys.readouterr().err
    assert cb.open_project("good.cbeam") == theirs


def test_design_sizes_a_fresh_floor_and_its_queries_keep_it_from_passing(capsys):
    assert main("floor --bays-x 7.5 --bays-y 6,6 --spacing 2.5 -o floor.cbeam".split()) == 0
    capsys.readouterr()
    assert main("design floor.cbeam -o sized.cbeam --family IPE".split()) == 0
    lines = capsys.readouterr().out.splitlines()
    total = next(each for each in lines if each.startswith("Total")).split()
    assert lines[0] == "Level 1  PASS" and total[1] == "11"
    assert "Next lighter, IPE" in " ".join(" ".join(lines).split())
    assert cb.open_project("floor.cbeam").sizing.least_flange_width_mm == 120
    assert main(["check", "sized.cbeam", "--json"]) == 0
    steel = json.loads(capsys.readouterr().out)["floors"][0]["steel_kg"]
    assert total[2] == f"{steel:.0f}"
    job = cb.open_project("sized.cbeam")
    queried = replace(job, floors=(replace(job.floors[0], queries=("A tank?",)),))
    cb.save_project(queried, "queried.cbeam")
    assert main("design queried.cbeam -o again.cbeam --json".split()) == 1
    found = json.loads(capsys.readouterr().out)
    assert found["floors"][0]["verdict"] == "outside_scope"
    assert "queries" in found["obstacles"]["Level 1"]
    assert [each["group"] for each in found["reasons"]] == [g.name for g in job.floors[0].groups]
    assert cb.open_project("again.cbeam") == queried
