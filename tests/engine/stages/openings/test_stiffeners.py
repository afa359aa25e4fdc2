"""Whether a stiffener counts, what is unusual in it, and its anchorage."""

from math import sqrt

import pytest
from beams import notes, plates, steps, worst
from girder import designed
from perforated import circle, rectangle, stiffened
from pytest import approx
from tees import Case

from cbeam_gui.engine.mechanics.tee import TeeFlat, stiffened_tee

DUCT = rectangle(3, 200, 500)


def result(*openings, **changes):
    return designed(q=10, openings=list(openings), **changes)


def deep(h, t_w, grade="S235"):
    return {"section": plates(h, t_w, (200, 15), grade=grade)}


@pytest.mark.parametrize(
    ("why", "build", "limit", "beyond"),
    [
        ("exceeds 38 ε t_w", lambda v: result(stiffened(DUCT), **deep(v, 7)), 802, 1),
        (
            "exceeds 38 ε t_w",
            lambda v: result(stiffened(DUCT | {"offset_mm": v}), **deep(800, 7)),
            1,
            1,
        ),
        ("exceeds 10 ε t_w", lambda v: result(stiffened(DUCT, gap_mm=v), **deep(600, 7)), 70, 1),
        ("both sides", lambda v: result(stiffened(DUCT, 1), **deep(v, 7)), 520, 1),
    ],
)
def test_a_stiffener_that_does_not_count_says_why(why, build, limit, beyond):
    counts, idle = build(limit), build(limit + beyond)
    assert "does not count" not in notes(counts) and why in notes(idle)
    assert "anchorage_needed_mm" in counts.values["openings"][0]
    assert "stiffener" not in {each.id for each in idle.checks}


def test_an_opening_whose_stiffener_does_not_count_is_an_unstiffened_one():
    slot = rectangle(3, 200, 700)
    assert result(stiffened(slot, 1), **deep(600, 7)).values == result(slot, **deep(600, 7)).values


def test_with_a_stiffener_the_mark_is_ignored():
    assert result(stiffened(DUCT) | {"stiffened": True}).values == result(stiffened(DUCT)).values


@pytest.mark.parametrize(
    ("why", "key", "limit", "beyond"),
    [
        ("thickness", "thickness", 8, -0.1),
        ("thickness", "thickness", 20, 0.1),
        ("width", "width", 80, -1),
        ("width", "width", 200, 1),
        ("a gap under", "gap_mm", 8, -0.1),
        ("throat", "weld_mm", 5, -0.1),
        ("of a flange", "gap_mm", 25, 0.1),
    ],
)
def test_an_unusual_stiffener_draws_a_warning(why, key, limit, beyond):
    assert "unusual" not in notes(result(stiffened(DUCT, **{key: limit})))
    warning = notes(result(stiffened(DUCT, **{key: limit + beyond}))).partition("unusual")[2]
    assert why in warning.partition("\n")[0]


@pytest.mark.parametrize(
    ("grade", "f_y", "f_u", "beta"),
    [
        ("S235", 235, 360, 0.8),
        ("S275", 275, 410, 0.85),
        ("S355", 355, 470, 0.9),
        ("S420", 420, 520, 1),
        ("S460", 460, 540, 1),
    ],
)
def test_the_anchorage_for_the_welds_the_flat_and_the_web(grade, f_y, f_u, beta):
    found = result(stiffened(DUCT, 2, 60, 9, weld_mm=2), **deep(400, 12, grade))
    welds = 1080 * f_y / (2 * 2 * 2 * f_u / (sqrt(3) * beta * 1.25))
    lengths = [steps(found, f"l_v,{n}")[0] for n in (1, 2, 3)]
    assert lengths == approx([welds, 60 * sqrt(3), 45 * sqrt(3)])
    assert worst(found, "stiffener").utilisation == approx(welds / 250)


@pytest.mark.parametrize(
    ("openings", "changes", "room"),
    [
        ([stiffened(rectangle(0.33, 200, 300))], {}, 180),
        ([stiffened(rectangle(0.36, 200, 300))], {"end_setback_mm": 40}, 170),
        ([stiffened(rectangle(8.64, 200, 300))], {"end_setback_mm": 40}, 170),
        ([stiffened(rectangle(3, 200, 300)), circle(3.45, 220)], {}, 250),
        ([stiffened(rectangle(3, 200, 300)), circle(3.45, 222)], {}, 189),
        ([stiffened(rectangle(3, 200, 300)), circle(3.45, 200, -11)], {}, 200),
    ],
)
def test_anchorage_ends_with_the_steel_or_at_an_opening_in_its_way(openings, changes, room):
    assert worst(result(*openings, **changes), "stiffener").capacity == approx(room)


@pytest.mark.parametrize(("entered", "l_v"), [(400, 200), (200, 200), (190, 190)])
def test_a_flat_on_one_side_counts_by_the_anchorage_that_has_room(entered, l_v):
    def with_anchorage(length):
        duct = stiffened(rectangle(0.35, 200, 300), 1, 100, 12, anchorage_mm=length)
        return result(duct, **deep(400, 10))

    found = with_anchorage(entered)
    assert steps(found, "A_r")[0] == approx(100 * 10 * 0.48 * l_v / 100)
    assert found.values == with_anchorage(l_v).values


@pytest.mark.parametrize("A_r", [900, 6000])
def test_a_stiffened_tee_against_thin_strips(A_r):
    case = Case()
    found = stiffened_tee(case.designed().layout.steel, True, 90, TeeFlat(A_r, 30, 65))
    strips = case.tee(case.top, 90, (A_r, 50, 80))
    assert (found.A, found.z, found.I, found.W_pl) == approx(
        (strips.A, strips.z, strips.I, strips.W_pl), rel=1e-4
    )
