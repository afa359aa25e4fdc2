"""A cellular beam's solid section against sectionproperties."""

import math
from itertools import pairwise

import pytest
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon, box

from cbeam_gui.engine.mechanics.buckling import monosymmetry
from cbeam_gui.engine.mechanics.hot_section import ByPlate, moment_of, steel_blocks
from cbeam_gui.engine.mechanics.plastic import plastic, symbols
from cbeam_gui.engine.mechanics.steel import Half, cut_section, i_section
from cbeam_gui.engine.mechanics.tee import tee
from cbeam_gui.engine.working.text import Notation
from cbeam_gui.engine.working.work import Work

IPE_450, HEB_400 = Half(190, 14.6, 9.4, 21), Half(300, 24, 13.5, 27)
SHAPES = [(595, IPE_450, HEB_400, 312.5), (595, HEB_400, IPE_450, 250)]


def outline(h, top, bottom, weld):
    """With y running up from the top of the steel, so that it is minus the depth."""

    def side(half, face, down):
        b, t_f, t_w, r = half
        turns = [math.pi / 2 * n / 16 for n in range(17)]
        arc = [(t_w / 2 + r - r * math.sin(t), t_f + r - r * math.cos(t)) for t in turns]
        points = [(x, face + down * z) for x, z in [(b / 2, 0), (b / 2, t_f), *arc]]
        return [*points, (t_w / 2, weld)]

    right = side(top, 0, 1) + side(bottom, h, -1)[::-1]
    return Polygon([(x, -z) for x, z in right] + [(-x, -z) for x, z in reversed(right)])


def between(shape, start, end):
    part = shape.intersection(box(-999, -end, 999, -start))
    return part.area, -part.centroid.y * part.area


def test_two_parents_against_sectionproperties():
    steel = cut_section(*SHAPES[0])
    other = Section(Geometry(outline(*SHAPES[0])).create_mesh(steel.A / 60))
    other.calculate_geometric_properties()
    other.calculate_plastic_properties()
    other.calculate_warping_properties()

    exact = (other.get_area(), -other.get_c()[1], *other.get_ic()[:2], other.get_s()[0])
    assert (steel.A, steel.z_a, steel.I_y, steel.I_z, steel.W_pl) == approx(exact, rel=5e-4)
    assert steel.W_el == approx(min(other.get_z()[:2]), rel=5e-4)
    thin_walled = (other.get_j(), other.get_gamma(), -other.get_sc()[1])
    assert (steel.I_t, steel.I_w, steel.z_s) == approx(thin_walled, rel=0.03)
    assert monosymmetry(steel) == approx(-abs(other.get_beta()[0]), rel=0.02)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("depth", [10, 30, 200, 290, 400, 560, 590])
def test_the_area_above_a_depth_and_back(shape, depth):
    steel = cut_section(*shape)
    assert steel.above(depth) == approx(between(outline(*shape), 0, depth), rel=1e-3)
    assert steel.depth_of(steel.above(depth, 0.6)[0], 0.6) == approx(depth)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("N", [0, 600e3, 2000e3])
@pytest.mark.parametrize(("rho", "strip"), [(0, None), (0.4, None), (0.4, 60)])
def test_the_plastic_moment_is_that_of_the_outline(shape, N, rho, strip):
    steel, drawn, f = cut_section(*shape), outline(*shape), 355
    names = symbols("N", "M", Notation("M"), "")
    found = plastic(Work(), names, steel, f, N, 100, rho, strip, sagging=True)

    head, foot = steel.t_t, steel.h - steel.t_b
    edges = sorted({0, head, foot, steel.h, found.axis, *(found.hole or ())})
    force, moment = -N, N * 100
    for start, end in pairwise(edges):
        stress = f * (1 - rho if head <= start < foot else 1) * (1 if start >= found.axis else -1)
        if (start, end) != found.hole:
            area, first = between(drawn, start, end)
            force, moment = force + stress * area, moment + stress * first
    assert force == approx(0, abs=2e3)
    assert found.moment == approx(moment, rel=1e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_blocks_in_fire_give_the_plastic_modulus(shape):
    steel = cut_section(*shape)
    _, blocks = steel_blocks(steel, 130, ByPlate(1, 1, 1), 0)
    assert moment_of(blocks) == approx(steel.W_pl)


def test_one_parent_gives_the_rolled_section_of_that_depth():
    cut, whole = cut_section(640, IPE_450, IPE_450, 300), rolled(640, IPE_450)
    for name in "A A_w z_a z_w I_y I_z I_t I_w z_s z_pl W_pl".split():
        assert getattr(cut, name) == approx(getattr(whole, name))


def test_each_tee_is_its_own_parents():
    steel = cut_section(*SHAPES[0])
    for top, parent in ((True, IPE_450), (False, HEB_400)):
        own, whole = tee(steel, top, 90), tee(rolled(450, parent), True, 90)
        assert (own.A, own.z, own.I, own.W_pl) == approx((whole.A, whole.z, whole.I, whole.W_pl))


def rolled(h, half):
    return i_section(h, half.t_w, *half[:2], *half[:2], half.r, True)
