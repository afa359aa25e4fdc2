"""A job is saved in the oldest format that holds it."""

import hashlib
import json
from pathlib import Path

import pytest
from beams import beam
from msgspec.structs import replace

from cbeam_gui import InputError, Load, Project, open_project, save_project
from cbeam_gui.engine.annexes.table import ANNEXES
from cbeam_gui.engine.inputs import FORMAT
from cbeam_gui.engine.inputs.spec import fields
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import IncrementalWriter, fingerprint, project_bytes

NEW_KEYS = [
    ("construction__props_restrain", True),
    ("construction__support_sag_mm", 12.5),
    ("construction__support_sag_mm", 0),
    ("slab__bottom_bars_level_mm", 40),
    ("options__k_mod", 0.8),
    ("options__limits", {"after_hardening_ratio": 500}),
    ("options__limits", {"after_hardening_mm": 15}),
]


def job(**changes):
    """B1, with these changes, bears on P1."""
    link = Load(from_beam="B1", at_m=3.0)
    return Project(
        beams=(beam(**changes), replace(beam(name="P1"), load_width_m=0.0, loads=(link,)))
    )


def fingerprints(project):
    return [fingerprint(each, project) for each in project.beams]


def test_a_job_with_no_new_key_is_saved_as_release_1_0_0_saved_it():
    """The digest and the fingerprints are those which that release gave."""
    data = project_bytes(job())
    assert json.loads(data)["format"] == 1
    assert hashlib.sha256(data).hexdigest()[:16] == "1064346559f9176f"
    assert fingerprints(job()) == ["6fb256c3", "922c0890"]


@pytest.mark.parametrize(("key", "value"), NEW_KEYS)
def test_a_new_key_makes_it_format_2_and_comes_back(key, value, tmp_path):
    project, path = job(**{key: value}), tmp_path / "job.cbeam"
    save_project(project, path)
    saved = json.loads(path.read_bytes())
    group, name = key.split("__")
    assert (saved["format"], saved["beams"][0][group][name]) == (2, value)
    assert open_project(path) == project != job()
    assert fingerprints(open_project(path)) == fingerprints(project)
    assert not set(fingerprints(project)) & set(fingerprints(job()))


def test_a_job_goes_back_to_format_1_when_its_new_keys_are_at_their_defaults():
    tree = json.loads(project_bytes(job(construction__props_restrain=True)))
    tree["beams"][0]["construction"] |= {"props_restrain": False, "support_sag_mm": None}
    project = read_project(json.dumps(tree).encode())
    assert project.format == 2
    assert project_bytes(project) == project_bytes(job())


def test_saving_again_and_again_follows_the_format_both_ways():
    rewriter, old = IncrementalWriter(), job()
    new = replace(old, beams=(beam(options__k_mod=0.8), old.beams[1]))
    saved = [rewriter.project_bytes(each) for each in (old, new, new, old)]
    assert [json.loads(each)["format"] for each in saved] == [1, 2, 2, 1]
    assert saved[2] == project_bytes(new)


def test_a_format_from_the_future_is_refused():
    tree = json.loads(project_bytes(job())) | {"format": 99}
    with pytest.raises(InputError, match="99"):
        read_project(json.dumps(tree).encode())


def test_a_file_saved_in_format_2_opens_with_its_new_keys():
    """Never regenerate this file: every later release must open it."""
    first, second = open_project(Path(__file__).parent / "format-2.cbeam").beams
    limits = first.options.limits
    assert (first.construction.props_restrain, first.options.k_mod) == (True, 0.8)
    assert (limits.after_hardening_ratio, limits.after_hardening_mm) == (500, 15)
    assert (second.construction.support_sag_mm, second.slab.bottom_bars_level_mm) == (5, 40)


def test_a_code_that_came_with_format_2_needs_it(monkeypatch):
    monkeypatch.setitem(ANNEXES, "UK", replace(ANNEXES["UK"], since=2))
    formats = [json.loads(project_bytes(job(code=code)))["format"] for code in ("EN", "UK")]
    assert formats == [1, 2]


def test_nothing_is_declared_for_a_format_that_the_reader_would_refuse():
    def formats(group):
        for field in fields(group).values():
            yield field.spec.since
            yield from formats(field.group) if field.group else ()

    assert max(*formats(Project), *(annex.since for annex in ANNEXES.values())) == FORMAT
