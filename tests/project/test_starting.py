"""The limits of sizing that new work starts with."""

import pytest
from msgspec.structs import replace

from cbeam_gui import Project, Sizing, new_beam
from cbeam_gui.project.starting import following_code, started


def job(*codes, **sizing):
    beams = tuple(new_beam(f"B{n}", code) for n, code in enumerate(codes))
    return Project(beams=beams, sizing=Sizing(**sizing))


def recoded(project, *codes):
    return following_code(project, replace(project, beams=job(*codes).beams))


@pytest.mark.parametrize(("code", "families"), [("UK", ("UB", "UC")), ("EN", ()), ("SIA", ())])
def test_a_new_job_starts_with_usual_practice(code, families):
    assert started(job(code)).sizing == Sizing(
        families=families,
        least_flange_width_mm=120,
        least_flange_thickness_mm=7.6,
        least_camber_span_m=7.5,
        least_camber_mm=20,
        camber_share=0.8,
    )


def test_what_the_user_chose_stays():
    assert started(job("UK", camber_share=0.7)) == job("UK", camber_share=0.7)
    assert started(job("UK", families=("HEA",))).sizing.families == ("HEA",)


def test_the_families_follow_the_code_once_every_beam_has():
    half = recoded(started(job("UK", "UK")), "UK", "SIA")
    assert half.sizing.families == ("UB", "UC")
    swiss = recoded(half, "SIA", "SIA")
    assert swiss.sizing.families == ()
    assert recoded(swiss, "UK", "UK").sizing.families == ("UB", "UC")


def test_chosen_families_and_old_jobs_do_not_follow():
    assert recoded(started(job("UK", families=("UB",))), "EN").sizing.families == ("UB",)
    assert recoded(job("EN"), "UK").sizing == Sizing()
