"""The launcher's decisions, with the commands that it would run recorded instead."""

import importlib.util
import os
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="apt-get and sudo are POSIX")


@pytest.fixture
def run(monkeypatch):
    path = Path(__file__).parents[2] / "packaging" / "run.py"
    spec = importlib.util.spec_from_file_location("run", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.commands = []
    module.succeeds = lambda command: module.commands.append(command) is None
    return module


@pytest.fixture
def debian(run, monkeypatch):
    monkeypatch.setattr(run.sys, "platform", "linux")
    monkeypatch.setattr(run.shutil, "which", lambda name: name)


LACKING = {"libno-such.so.1": "libno-such1"}


def test_root_installs_what_is_missing_unasked(run, debian, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    run.need_libraries({None: "already-loaded", **LACKING})
    update, install = run.commands
    assert update[-1] == "update" and "sudo" not in install
    assert install[-2:] == ["--no-install-recommends", "libno-such1"]


def test_others_are_asked_first(run, debian, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    with pytest.raises(run.Stop, match="sudo apt-get install libno-such1"):
        run.need_libraries(LACKING)
    assert run.commands == []
    run.agreed = lambda question: True
    run.need_libraries(LACKING)
    assert [command[0] for command in run.commands] == ["sudo", "sudo"]


def test_other_systems_are_told_the_libraries(run, debian, monkeypatch):
    monkeypatch.setattr(run.shutil, "which", lambda name: None)
    with pytest.raises(run.Stop, match=r"libno-such\.so\.1"):
        run.need_libraries(LACKING)


def test_the_environment_is_filled_once_and_again_when_the_needs_change(run, tmp_path, monkeypatch):
    monkeypatch.delenv("CBEAM_VENV", raising=False)
    run.ROOT = tmp_path
    programs = tmp_path / ".venv-cbeam" / "bin"
    programs.mkdir(parents=True)
    for name in ("python", "pip"):
        (programs / name).touch(0o755)
    for needs in ("a", "a", "b"):
        (tmp_path / "pyproject.toml").write_text(needs)
        assert run.environment("test") == programs
    assert [command[-1] for command in run.commands] == [f"{tmp_path}[test]"] * 2
    run.succeeds = lambda command: False
    for _ in range(2):
        with pytest.raises(run.Stop, match="pip failed"):
            run.environment()


@pytest.mark.parametrize("has_wheel", [True, False])
def test_the_program_gets_ifcopenshell_and_runs_without_it(
    run, tmp_path, monkeypatch, capsys, has_wheel
):
    monkeypatch.setenv("CBEAM_VENV", str(tmp_path))
    (tmp_path / "bin").mkdir()
    for name in ("python", "pip"):
        (tmp_path / "bin" / name).touch(0o755)
    targets = []
    run.succeeds = lambda command: targets.append(command[-1]) or has_wheel or len(targets) == 1
    for _ in range(2):
        assert run.environment() == tmp_path / "bin"
    assert targets == [str(run.ROOT), f"{run.ROOT}[ifc]"]
    assert ("except for IFC files" in capsys.readouterr().err) is not has_wheel
