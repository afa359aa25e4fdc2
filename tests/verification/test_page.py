"""The figures that the manual's page on verification quotes from the program."""

import math
from pathlib import Path

import numpy as np
import pytest

import cbeam_gui
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.mechanics.buckling import load_factors, u_frame_factors
from cbeam_gui.engine.mechanics.steel import E_A, G_A, i_section
from cbeam_gui.verification import trials
from cbeam_gui.verification.cases import FOLDER

PAGE = " ".join((Path(__file__).parents[2] / "docs/verification.md").read_text("utf-8").split())
ALONG = np.linspace(0, 1, 201)


def first_beam(name):
    return cbeam_gui.open_project(FOLDER / f"{name}.cbeam").beams[0]


def row(*cells):
    return f"| {' | '.join(cells)} |"


def test_the_counts_and_the_greatest_difference():
    run = trials.run_all()
    values = [each for trial in run for each in trial.comparisons]
    published = [each for each in values if each.origin is trials.ValueOrigin.PUBLISHED]
    greatest = max(abs(each.difference or 0) for each in published)
    assert f"runs {len(run)} beams" in PAGE
    assert f"each of {len(values)} values" in PAGE
    assert f"greatest difference is {100 * greatest:.1f} %" in PAGE


def test_the_figures_that_differ_from_cticm():
    result = cbeam_gui.check(first_beam("published-cantilever"))
    ratios = {check.id: check.utilisation for check in result.checks}
    for theirs, ours in (
        ("0.505", result.values["eta_min"]),
        ("0.446", result.values["eta"]),
        ("1.575", ratios["bending"]),
        ("0.660", ratios["hogging_bending"]),
    ):
        assert row(theirs, f"{ours:.3f}") in PAGE


@pytest.mark.parametrize(
    ("name", "key", "words"),
    [
        ("office-corrected", "b_eff_mm", "b_eff is {:.0f} mm"),
        ("office-corrected", "M_pl_Rd_knm", "| {:.1f} kNm."),
        ("office-corrected", "eta", "η is {:.2f}"),
        ("office-corrected", "M_Ed_knm", "| {:.1f} kNm,"),
        ("office-corrected", "M_pl_a_Rd_knm", "| {:.0f} kNm,"),
        ("unpropped-deflection", "I_imposed_cm4", "| {:_.0f} cm⁴"),
        ("secondary-ipe270", "k_deck", "| {:.3f}:"),
    ],
)
def test_the_figures_set_against_errors_in_the_sources(name, key, words):
    before, _, after = words.partition("{")
    figure = f"{{{after}".format(cbeam_gui.check(first_beam(name)).values[key])
    assert before + figure.replace("_", " ") in PAGE


def test_the_short_term_stiffness_of_the_office_beam():
    beam = put(first_beam("office-corrected"), ("options", "creep"), "staged")
    stiffness = cbeam_gui.check(beam).values["I_imposed_cm4"]
    assert f"I of {stiffness:_.0f} cm⁴".replace("_", " ") in PAGE


def test_the_row_of_c_4():
    moments = 4 * ALONG * (1 - ALONG) - np.array([[0.5], [0.75], [1], [1.25], [1.5]])
    found = u_frame_factors(ALONG, moments, 1.0, 0.0, (1.1 * math.pi) ** 4, 1.0)
    assert row("CBeam", *(f"{each:.2f}" for each in found)) in PAGE


def over_the_tabulated_moment(length, tip, spread):
    """M_cr of an IPE 450 as a cantilever, over that of 2.5 L under uniform moment."""
    steel = i_section(450, 9.4, 190, 14.6, 190, 14.6, 21, True)
    euler = math.pi**2 * E_A * steel.I_z / (2.5 * length) ** 2
    tabulated = euler * math.sqrt(steel.I_w / steel.I_z + G_A * steel.I_t / euler)
    to_tip = (1 - ALONG[None]) * length
    moments = -tip * to_tip - spread * to_tip**2 / 2
    loads = (np.full((1, 200), spread), tip * (to_tip == 0))
    factor = load_factors(steel, ALONG * length, moments, *loads, top_held=False, free_end="right")
    return -factor[0] * moments[0, 0] / tabulated


@pytest.mark.parametrize(
    ("load", "tip", "spread"), [("At the tip", 1.0, 0.0), ("Uniform", 0.0, 1.0)]
)
def test_the_table_for_a_cantilever_in_construction(load, tip, spread):
    found = (over_the_tabulated_moment(length, tip, spread) for length in (2000, 5000))
    assert row(load, *(f"{each:.2f}" for each in found)) in PAGE
