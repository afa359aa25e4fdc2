"""A cellular beam as a solid section, from its inputs to its notes and figures."""

import math

import pytest
from beams import notes, steps
from cellular import CELLS, cellular_beam, cut
from msgspec.structs import replace
from pytest import approx

from cbeam_gui import Cellular, InputError, Parent, Project, Rates, Section, check
from cbeam_gui.engine.inputs.spec import path_text, put
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.project import catalogue
from cbeam_gui.project.files import open_project, save_project

# IPE 450: 190 × 14.6, web 9.4, r 21. HEA 400: 300 × 19, web 11, r 27. The weld is 312.5 down.
FILLETS = (2 - math.pi / 2) * (21**2 + 27**2)
WEB = 9.4 * (312.5 - 14.6) + 11 * (282.5 - 19) + FILLETS


def test_the_solid_section_by_hand():
    result = check(cellular_beam())
    assert result.verdict == "pass"
    assert result.values["steel_kg"] == approx((190 * 14.6 + 300 * 19 + WEB) * 7850e-6 * 12)
    assert steps(result, "A_v")[0] == approx(WEB + (9.4 + 42) * 7.3 + (11 + 54) * 9.5)
    assert steps(result, "c/t_f")[0] == approx((190 - 9.4 - 42) / 2 / 14.6)
    assert steps(result, "c/t_w")[0] == approx((595 - 14.6 - 19 - 21 - 27) / 9.4)
    assert "taken as full strength" in notes(result)


@pytest.mark.parametrize(("bottom", "f_y"), [(None, 355), ("HEA 400", 345)])
def test_the_yield_strength_follows_the_thickest_plate(bottom, f_y):
    result = check(cellular_beam(code="UK", section=cut(bottom=bottom)))
    assert steps(result, "f_y")[0] == f_y


def test_it_buckles_laterally_on_the_curve_of_a_welded_section():
    result = check(cellular_beam(slab__deck=None, construction={"restraints_m": [4, 8]}))
    assert set(steps(result, "α_LT")) == {0.76}


@pytest.mark.parametrize(("depth", "warned"), [(601, False), (602, True)])
def test_a_depth_beyond_the_cut_is_warned_of(depth, warned):
    """(450 + 390)/2 + √(420² − 210²)/2 is 601.9."""
    assert ("at most 601.9 mm" in notes(check(cellular_beam(section=cut(depth))))) == warned


def test_price_and_carbon_take_the_mean_of_the_parents():
    rates = Rates(per_stud=0, stud_carbon=0)
    found, tonnes = figures_of(cellular_beam(), rates), (77.6 + 124.8) / 2 * 12 / 1e3
    assert (found.cost, found.carbon) == approx((2000 * tonnes, 1550 * tonnes), rel=2e-3)


def test_the_parents_dimensions_are_stored(tmp_path):
    parents = Cellular(
        depth_mm=595, top=Parent(designation="ipe450"), bottom=Parent(designation="HEA 400")
    )
    named = replace(cellular_beam(), section=Section(grade="S355", cellular=parents))
    assert check(named).beam == cellular_beam()
    save_project(Project(beams=(cellular_beam(),)), path := tmp_path / "job.cbeam")
    assert path.read_text().count('"root_mm"') == 2
    assert open_project(path).beams[0] == cellular_beam()


def test_a_parent_that_departs_from_the_catalogue_is_warned_of():
    section = cellular_beam().section
    assert catalogue.departure(section) is None
    changed = put(section, ("cellular", "bottom", "dimensions", "web_mm"), 12.0)
    assert "HEA 400" in str(catalogue.departure(changed))


@pytest.mark.parametrize(
    ("changes", "path", "cause"),
    [
        ({"cells": []}, "section.cellular", "run of cells"),
        ({"section": cut(bottom="HEA 401")}, "cellular.bottom.designation", "not in the section"),
        ({"section": cut() | {"designation": "IPE 400"}}, "section", "only one"),
        ({"section": cut(100, "HEM 400", None)}, "cellular.depth_mm", "too small"),
        ({"section": cut(), "section__cellular__top": {}}, "top.designation", "needs a value"),
        ({"cells": [CELLS | {"offset_mm": 900}]}, "cells[0].offset_mm", "cuts a flange"),
    ],
)
def test_bad_input_is_named(changes, path, cause):
    with pytest.raises(InputError) as refused:
        cellular_beam(**changes)
    problem = refused.value.problems[0]
    assert path_text(problem.path).endswith(path)
    assert cause in str(problem.cause)
