import gc

import pytest
from msgspec.structs import replace

import cbeam_gui as cb


def test_every_public_name_exists():
    assert all(getattr(cb, name).__name__ == name for name in cb.__all__)
    assert not hasattr(cb, "Span")


def test_a_section_may_be_given_by_name_alone():
    beam = cb.new_beam("B1")
    by_name = replace(beam, section=cb.Section(grade="S355", designation="ipe400"))
    expected = cb.check(replace(beam, section=cb.rolled("IPE 400", "S355"))).values
    assert cb.check(by_name).values == expected
    assert cb.check_project(cb.Project(beams=(by_name,)))[0].values == expected


def test_an_unknown_section_is_an_input_error():
    beam = replace(cb.new_beam("B1"), section=cb.Section(grade="S355", designation="IPE 1"))
    with pytest.raises(cb.InputError, match=r"beams\[0\]\.section\.designation.*“B1”"):
        cb.check_project(cb.Project(beams=(beam,)))


def test_a_sized_job_unpacks_as_it_did_in_the_first_release():
    job = cb.Project(beams=(cb.new_beam("B1"),), sizing=cb.Sizing(families=("HEM",)))
    project, results, obstacles = cb.design(job)
    assert project.beams[0].section.designation.startswith("HEM")
    assert [each.verdict for each in results] == ["pass"] and obstacles == {}


def test_checking_leaves_garbage_collection_on_even_after_an_error():
    with pytest.raises(cb.InputError):
        cb.check_project(cb.Project(beams=(replace(cb.new_beam("B1"), spans_m=()),)))
    assert gc.isenabled()
