"""The share that openings add to deflections, by virtual work on a unit load at mid-span."""

from math import pi

import pytest
from beams import steps
from girder import SLAB, WIDTH, H, block, joined, point, steel
from perforated import circle, elongated, rectangle, stiffened
from pytest import approx
from tees import Case, L

E, G = 210e3, 210e3 / 2.6
BARE = Case(studs=0)
STEEL = steel(BARE.top, BARE.bottom)


def uniform(x):
    return x * (L - x) / 2 / (5 * L**4 / 384)


def central(x):
    return min(x, L - x) / 2 / (L**3 / 48)


def mean_shear(moment, a, b):
    return abs(moment(b) - moment(a)) / (b - a)


def share(opening, moment=uniform, section=STEEL, posts=(L, L)):
    """``moment`` is that of a load which deflects the solid beam by 1/EI."""
    x, h_o, offset = 1e3 * opening["at_m"], opening["depth_mm"], opening["offset_mm"]
    circular, l_o = opening["shape"] == "circular", opening.get("length_mm", h_o)
    rounded, edge = opening["shape"] != "rectangular", SLAB + (H - h_o) / 2 - offset
    A_r = 1200 * ("stiffener" in opening)
    flats = [block(A_r / 10, top, 10) for top in (edge - 20, edge + h_o + 10)]
    cut = joined(section, block(-10, edge, h_o), *flats)
    l_b = l_o - rounded * (1 - pi / 4) * h_o + sum(min(0.75 * h_o, post / 2) for post in posts)
    bending = moment(x) * min(x, L - x) / 2 * l_b * max(0, section.I / cut.I - 1)
    tees = H - (0.9 if circular else 1) * h_o
    I_T = sum(
        BARE.tee(flange, depth, (A_r, depth - 20, depth - 10)).I
        for flange, depth in ((BARE.top, tees / 2 - offset), (BARE.bottom, tees / 2 + offset))
    )
    l_v = l_o - 0.2 * h_o if rounded else l_o + tees / 2
    sway = l_v**3 / (12 * E * I_T) + l_b * (1 / tees - 1 / H) / (G * 10)
    return bending + mean_shear(moment, x - l_o / 2, x + l_o / 2) / 2 * sway * E * STEEL.I


def shares(result):
    return steps(result, "k_o,a")[0], steps(result, "k_o")[0]


@pytest.mark.parametrize(
    "opening",
    [
        rectangle(1.8, 240, 450, 20),
        circle(6.75, 280, -10),
        rectangle(4.5, 260, 600),
        elongated(2.25, 260, 450),
        stiffened(rectangle(2.25, 240, 900)),
    ],
)
def test_one_opening_in_bare_steel(opening):
    assert shares(BARE.designed(opening)) == approx((share(opening),) * 2, rel=2e-3)


@pytest.mark.parametrize(
    ("left", "right", "post", "bending"),
    [
        (circle(1.8, 280), circle(2.25, 260), 180, 0.06),
        (circle(1.9125, 280), circle(2.25, 260), 67.5, 0.06),
        (rectangle(6.75, 200, 200), circle(7.2, 280), 210, 1),
        (rectangle(1.8, 200, 200), circle(2.25, 200), 250, None),
    ],
    ids=["circles", "a narrow post", "one of each", "a wide post"],
)
def test_a_post_narrower_than_its_openings_are_deep_adds_its_own_sway(left, right, post, bending):
    expected = share(left, posts=(L, post)) + share(right, posts=(post, L))
    if bending:
        a, b, slender = 1e3 * left["at_m"], 1e3 * right["at_m"], 280 / post
        sway = ((b - a) / 385) ** 2 * (slender / G + bending * slender**3 / E) / 10
        expected += mean_shear(uniform, a, b) / 2 * sway * E * STEEL.I
    assert shares(BARE.designed(left, right))[0] == approx(expected, rel=2e-3)


def test_the_finished_beam_loses_stiffness_from_its_composite_section():
    section = joined(STEEL, block(WIDTH / 12, 0, SLAB))
    for opening in (rectangle(4.5, 260, 600, -20), stiffened(rectangle(2.25, 240, 900, -10))):
        found = Case().designed(opening).values["opening_share"]
        assert found == approx(share(opening, section=section), rel=2e-3)


@pytest.mark.parametrize(
    ("action", "case", "changes", "expected"),
    [
        ("self_weight", Case(g=0), {}, (central, uniform)),
        ("self_weight", Case(g=0, s=0, q=0), {"construction__props": "full"}, (uniform, central)),
        ("superimposed", Case(s=0, q=0), {}, (uniform, central)),
        ("imposed", Case(q=0), {}, (uniform, central)),
    ],
)
def test_each_stage_takes_the_worst_of_its_own_moment_diagrams(action, case, changes, expected):
    opening = rectangle(3.6, 240, 450)
    result = case._replace(studs=0).designed(opening, loads=[point(action, 20, 4.5)], **changes)
    assert shares(result) == approx([share(opening, moment) for moment in expected], rel=2e-3)
