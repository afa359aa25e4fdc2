import math
from itertools import combinations, pairwise

import numpy as np
import pytest
from msgspec.structs import replace

from cbeam_gui import Project, Sizing, Verdict, new_beam, rolled
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.sizing.job import size_floor
from cbeam_gui.engine.sizing.rationalise import section_points
from cbeam_gui.engine.sizing.stock import UNSUITED, cheapest_stock
from cbeam_gui.engine.sizing.trade_offs import present_result, spacing_points
from cbeam_gui.project import catalogue
from cbeam_gui.project.plan_edits.spacing import SecondaryLayouts
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor

SECTIONS = {name: each for name, each in catalogue.sections().items() if "AA" not in name}
FLOOR = regular_floor(
    RegularLayout(bays_x_m=(6.0,), bays_y_m=(5.0, 5.0), spacing_m=3.0), new_beam("B1")
)
SIZING = Sizing(families=("HEA",), target_utilisation=0.9, greatest_depth_mm=400)
JOB = Project(floors=(FLOOR,), sizing=SIZING)


def kilograms(floor):
    """Lengths on the plan, times the area of two flanges, a web and four fillets."""
    sections = {each.name: each.inputs[("section",)].dimensions for each in floor.groups}
    total = 0.0
    for member in floor.members:
        d = sections[member.group]
        area = 2 * d.width_mm * d.flange_mm + (d.depth_mm - 2 * d.flange_mm) * d.web_mm
        area += (4 - math.pi) * d.root_mm**2
        total += 7850e-6 * area * math.dist(member.start_m, member.end_m)
    return total


def with_group(job, n, inputs):
    path = ("floors", 0, "groups", n, "inputs")
    return put(job, path, job.floors[0].groups[n].inputs | inputs)


def at_spacings(job, *spacings):
    plan = SecondaryLayouts(job.floors[0], present_result(job, 0).take_down)
    return list(spacing_points(job, 0, spacings, plan.laid_out, SECTIONS))


@pytest.fixture(scope="module")
def points():
    return list(section_points(JOB, 0, SECTIONS))


def test_every_point_passes_afresh_within_its_count_and_the_limits(points):
    assert [each.value for each in points] == [1, 2, 3, 4]
    for point in points:
        result = FloorChecker().check(point.floor)
        assert point.failure is None and result.verdict is Verdict.PASS
        assert max(each.utilisation for each in result.results) <= 0.9
        sections = {beam.section for beam in result.beams}
        assert len(sections) <= point.value
        assert all(each.designation.startswith("HEA") for each in sections)
        assert point.figures.depth == max(each.depth_mm for each in sections) <= 400
        assert point.figures.mass == pytest.approx(kilograms(point.floor), rel=1e-6)


def test_the_tonnage_falls_to_that_of_the_freely_sized_floor(points):
    assert all(a.figures.mass > b.figures.mass for a, b in pairwise(points))
    assert points[-1].floor == size_floor(JOB, 0, SECTIONS).floor


def test_in_one_series_each_group_goes_up_to_the_next_section_that_is_kept(points):
    groups = points[-1].floor.groups
    own = [each.inputs[("section",)] for each in groups]

    def raised(kept):
        floor = points[-1].floor
        for n, section in enumerate(own):
            deep_enough = [each for each in kept if each.depth_mm >= section.depth_mm]
            if not deep_enough:
                return math.inf
            chosen = {("section",): min(deep_enough, key=lambda each: each.depth_mm)}
            floor = put(floor, ("groups", n, "inputs"), groups[n].inputs | chosen)
        return kilograms(floor)

    for point in points:
        least = min(map(raised, combinations(own, point.value)))
        assert point.figures.mass == pytest.approx(least, rel=1e-6)


def test_a_locked_group_is_kept_and_its_section_counts():
    section = rolled("HEB 200", "S355")
    n = next(n for n, each in enumerate(FLOOR.groups) if each.name.startswith("Edge secondary"))
    inputs = {("locked",): True, ("section",): section, ("studs", "zones"): ()}
    job = with_group(JOB, n, inputs)
    first, *others = section_points(job, 0, SECTIONS)
    assert "locked" in str(first.failure) and first.figures is None
    assert len(others) == 3
    for point in others:
        assert point.failure is None and point.floor.groups[n] == job.floors[0].groups[n]
        assert section in dict(point.sections) and len(point.sections) <= point.value


def test_a_floor_that_cannot_be_sized_gives_one_failing_point():
    job = replace(JOB, sizing=replace(SIZING, greatest_depth_mm=120))
    (point,) = section_points(job, 0, SECTIONS)
    assert "Left as it was" in str(point.failure)


def test_the_search_is_cancelled_between_points():
    stop = []

    def progress(done, total):
        if stop:
            raise KeyboardInterrupt

    found = section_points(JOB, 0, SECTIONS, progress)
    stop.append(next(found))
    with pytest.raises(KeyboardInterrupt):
        next(found)


@pytest.mark.parametrize("seed", range(6))
def test_the_stock_is_near_the_best_of_all_choices(seed):
    random = np.random.default_rng(seed)
    sections, needs = random.uniform(1, 10, (14, 2)), random.uniform(1, 6, (7, 2))
    suits = (sections[None] >= needs[:, None]).all(axis=2)
    prices = np.where(suits, random.uniform(1, 9, (7, 1)) * sections.sum(axis=1), UNSUITED)
    for count in (1, 2, 3):
        stock = cheapest_stock(prices, [0], count, [])
        every = ([0, *each] for each in combinations(range(14), count))
        least = min(prices[:, each].min(axis=1).sum() for each in every)
        assert stock[0] == 0 and len(stock) <= count + 1
        assert prices[:, stock].min(axis=1).sum() <= 1.02 * least


def test_each_spacing_is_sized_and_says_that_the_deck_is_not_checked():
    close, wide = at_spacings(JOB, 2.0, 6.0)
    assert len(close.floor.members) == 3 + 2 * 4
    assert close.failure is None and FloorChecker().check(close.floor).verdict is Verdict.PASS
    assert close.figures.mass == pytest.approx(kilograms(close.floor), rel=1e-6)
    assert "2.00 m, for want of the maker's figures" in str(close.caution.text)
    assert not close.caution.long and wide.caution.long
    assert "span, 6.00 m, is beyond" in str(wide.failure)


def test_the_makers_span_passes_one_spacing_and_fails_the_next():
    table = {("slab", "deck", "declared", "table_span_m"): 2.9}
    job = put(JOB, ("floors", 0, "inputs"), FLOOR.inputs | table)
    within, beyond = at_spacings(job, 2.0, 3.0)
    assert (within.failure, within.caution) == (None, None)
    assert "fails" in str(beyond.failure) and "eck" in str(beyond.failure)
