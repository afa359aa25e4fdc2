"""Plastic moments against structuralcodes, on its own outlines of the rolled sections."""

import math

import pytest
from pytest import approx
from shapely import affinity, box, union_all
from structuralcodes.geometry import CompoundGeometry, SurfaceGeometry
from structuralcodes.geometry.profiles import HE, IPE
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

from cbeam_gui.engine.mechanics.plastic import plastic, symbols
from cbeam_gui.engine.mechanics.steel import i_section
from cbeam_gui.engine.working.text import Text
from cbeam_gui.engine.working.work import Work

F_YD, F_C, F_SD = 355.0, 17.0, 435.0
H_SLAB, H_C = 150.0, 100.0
NAMES = symbols("N", "M", Text("Plastic moment"), "")
PROFILES = {"IPE400": IPE, "HEA300": HE, "HEM200": HE}
WELDED = {"equal": (600, 8, 250, 15, 250, 15), "unequal": (700, 12, 200, 16, 300, 22)}


def section(name):
    """Our section, and the outline of the same with its top at zero."""
    if name in WELDED:
        h, t_w, b_t, t_t, b_b, t_b = WELDED[name]
        plates = ((b_t, -t_t, 0), (t_w, -h, 0), (b_b, -h, t_b - h))
        outline = union_all([box(-b / 2, low, b / 2, high) for b, low, high in plates])
        return i_section(*WELDED[name], 0, False), outline
    p = PROFILES[name](name)
    steel = i_section(p.h, p.tw, p.b, p.tf, p.b, p.tf, p.r, True)
    return steel, affinity.translate(p.polygon, 0, -p.h / 2)


def rigid_plastic(outline, compression, tension):
    law = UserDefined([-1, -1e-6, 0, 1e-6, 1], [-compression, -compression, 0, tension, tension])
    return SurfaceGeometry(outline, GenericMaterial(1, law))


def strength(parts, hogging=False):
    result = BeamSection(CompoundGeometry(parts)).section_calculator.calculate_bending_strength(
        theta=math.pi if hogging else 0, tol=1
    )
    return abs(result.m_y)


def slab(force):
    """A flange whose whole depth gives this force."""
    b = force / (F_C * H_C)
    return rigid_plastic(box(-b / 2, H_SLAB - H_C, b / 2, H_SLAB), F_C, 0)


def bars(force):
    b = force / (F_SD * 10)
    return rigid_plastic(box(-b / 2, 105, b / 2, 115), F_SD, F_SD)


def slab_force(steel, place):
    """A force that puts the neutral axis about there."""
    flange = steel.b_t * steel.t_t
    above = {"flange": flange / 2, "fillet": flange + 4 * steel.t_w, "web": 0.48 * steel.A}[place]
    return (steel.A - 2 * above) * F_YD


@pytest.mark.parametrize("name", [*PROFILES, *WELDED])
def test_sagging_with_the_axis_in_the_slab(name):
    steel, outline = section(name)
    found = plastic(Work(), NAMES, steel, F_YD, steel.A * F_YD, H_SLAB - 0.5 * H_C / 2)
    expected = strength([rigid_plastic(outline, F_YD, F_YD), slab(2 * steel.A * F_YD)])
    assert (found.place, found.moment) == ("slab", approx(expected, rel=0.002))


@pytest.mark.parametrize("name", [*PROFILES, *WELDED])
@pytest.mark.parametrize("place", ["flange", "fillet", "web"])
@pytest.mark.parametrize("hogging", [False, True])
def test_the_axis_in_the_steel(name, place, hogging):
    steel, outline = section(name)
    N = slab_force(steel, place)
    found = plastic(Work(), NAMES, steel, F_YD, N, 110 if hogging else H_SLAB - H_C / 2)
    parts = [rigid_plastic(outline, F_YD, F_YD), bars(N) if hogging else slab(N)]
    assert found.place == ("flange" if place == "flange" else "web")
    assert found.moment == approx(strength(parts, hogging), rel=0.002)


@pytest.mark.parametrize("name", ["IPE400", "unequal"])
@pytest.mark.parametrize("share", [0.05, 0.4])
@pytest.mark.parametrize("rho", [0.3, 0.9])
def test_a_web_weakened_by_shear(name, share, rho):
    steel, outline = section(name)
    N, between = share * steel.A * F_YD, box(-500, steel.t_b - steel.h, 500, -steel.t_t)
    parts = [rigid_plastic(flange, F_YD, F_YD) for flange in outline.difference(between).geoms]
    web = outline.intersection(between).buffer(0)  # drops the lines along the flanges
    parts.append(rigid_plastic(web, (1 - rho) * F_YD, (1 - rho) * F_YD))
    found = plastic(Work(), NAMES, steel, F_YD, N, H_SLAB - H_C / 2, rho)
    assert found.moment == approx(strength([*parts, slab(N)]), rel=0.002)


@pytest.mark.parametrize("name", ["IPE400", "equal"])
@pytest.mark.parametrize("share", [0.15, 0.3])
def test_hogging_with_a_hole_in_the_web(name, share):
    steel, outline = section(name)
    N, strip = share * steel.A * F_YD, 12 * steel.t_w
    found = plastic(Work(), NAMES, steel, F_YD, N, 110, strip=strip)
    top, bottom = found.hole
    assert (top, bottom) == approx(
        (max(found.axis, steel.t_t) + strip, steel.h - steel.t_b - strip)
    )
    tees = outline.difference(box(-500, -bottom, 500, -top)).geoms
    parts = [rigid_plastic(tee, F_YD, F_YD) for tee in tees]
    assert found.moment == approx(strength([*parts, bars(N)], hogging=True), rel=0.002)
