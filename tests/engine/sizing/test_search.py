"""The search against trying every candidate, with no bound and no order."""

import random

import beams
import pytest
from msgspec.structs import replace

from cbeam_gui import Sizing, Verdict
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs.sizing import OBJECTIVES
from cbeam_gui.engine.sizing import buildable, choices
from cbeam_gui.engine.sizing.fewest_studs import fewest_studs
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.engine.sizing.search import DesignKind, Search
from cbeam_gui.engine.sizing.setting import BeamInJob
from cbeam_gui.engine.stages.spans import SpanResistances
from cbeam_gui.project import catalogue


def searching(beam, **limits):
    sizing = Sizing(**limits)
    return Search(
        BeamInJob([beam], beam.name),
        choices.sections_for(beam, catalogue.sections(), sizing),
        sizing,
    )


def every_passing(beam, sections, sizing):
    for section in sections:
        for studding in choices.stud_choices(beam, zoned=choices.zones_pay(beam)):
            for camber in buildable.cambers(beam, sizing):
                result = check(choices.built(beam, section, studding, camber))
                if (
                    result.verdict is Verdict.PASS
                    and result.utilisation <= sizing.target_utilisation
                    and camber <= buildable.most_camber(result, sizing.camber_share)
                ):
                    yield result


def seeded(seed, count, continuous):
    """A beam that studs can work on, and sections on both sides of the lightest that passes."""
    pick, beam = random.Random(seed), beams.random_beam(seed, continuous=continuous)
    bars = max(252, beam.slab.transverse_bars_mm2_per_m)
    beam = replace(
        beam,
        slab=replace(beam.slab, transverse_bars_mm2_per_m=bars),
        studs=replace(beam.studs, height_mm=max(100, beam.studs.height_mm)),
    )
    sizing = Sizing(target_utilisation=pick.choice([1, 1, 0.9]), greatest_camber_mm=15)
    sections = choices.sections_for(beam, catalogue.sections(), sizing)
    mass = {each: figures_of(replace(beam, section=each), sizing.rates).mass for each in sections}
    best = Search(BeamInJob([beam], beam.name), pick.sample(sections, 40), sizing).best("mass")
    middle = best.figures.mass if best else max(mass.values())
    near = [each for each in sections if 0.6 * middle < mass[each] < 1.2 * middle]
    chosen = pick.sample(near, min(count, len(near)))
    return beam, [*chosen, *([best.beam.section] if best else [])], sizing


def fully_connected(result):
    found = result.stages.get(SpanResistances)
    return found is not None and all(span.design.eta >= 1 for span in found.spans)


def compare_with_every_candidate(beam, sections, sizing):
    passing = list(every_passing(beam, sections, sizing))
    figures = {figures_of(each.beam, sizing.rates) for each in passing}
    for objective in OBJECTIVES:
        best = Search(BeamInJob([beam], beam.name), sections, sizing).best(objective)
        least = min(figures, key=lambda each: each.rank(objective), default=None)
        assert (best and best.figures) == least
    search = Search(BeamInJob([beam], beam.name), sections, sizing)
    unbeaten = {a for a in figures if not any(b != a and b.as_good_as(a) for b in figures)}
    assert {each.figures for each in search.front()} == unbeaten
    full = [each for each in passing if fully_connected(each)]
    best = Search(BeamInJob([beam], beam.name), sections, sizing).best(
        "mass", wanted=DesignKind(False, least_eta=1.0)
    )
    masses = [figures_of(each.beam, sizing.rates).mass for each in full]
    assert (best and best.figures.mass) == min(masses, default=None)
    return len(passing)


@pytest.mark.parametrize(
    ("seed", "continuous"),
    [(11, False), (22, False), (23, False), (31, False), (32, False), (6, True)],
)
def test_the_search_agrees_with_trying_every_candidate(seed, continuous):
    beam, sections, sizing = seeded(seed, 1 if continuous else 4, continuous)
    assert compare_with_every_candidate(beam, sections, sizing)


def test_too_many_studs_fail_and_a_weaker_connection_is_found():
    beam = beams.beam(slab__transverse_bars_mm2_per_m=252)
    assert check(beam).governing.id == "longitudinal_shear"
    found = check(fewest_studs(BeamInJob([beam], beam.name), 1.0))
    assert found.verdict is Verdict.PASS
    assert found.layout.composite and found.values["N_c_kn"] < check(beam).values["N_c_kn"]


def test_the_limits_are_kept_and_the_rest_of_the_beam():
    beam = beams.beam()
    limits = {"greatest_depth_mm": 350, "target_utilisation": 0.85, "greatest_camber_mm": 0}
    found = searching(beam, families=("HEA", "HEB"), **limits).front()
    assert found
    for each in found:
        assert each.beam.section.designation[:3] in ("HEA", "HEB")
        assert each.beam.section.dimensions.depth_mm <= 350
        assert check(each.beam).utilisation <= 0.85
        assert each.beam.section.grade == "S355"
        assert replace(each.beam, section=beam.section, studs=beam.studs) == beam


def test_a_higher_grade_is_taken_only_when_asked():
    beam = beams.beam(section__grade="S235")
    own, varied = (
        searching(beam, families=("IPE",), vary_grade=vary).best("mass") for vary in (False, True)
    )
    assert own.beam.section.grade == "S235" != varied.beam.section.grade
    assert varied.figures.mass < own.figures.mass


def test_camber_is_the_least_step_and_within_the_permanent_deflection():
    best = searching(beams.beam(spans_m=[12.0], options={"limits": {"frequency_hz": 2}})).best(
        "mass"
    )
    camber, values = best.beam.construction.camber_mm, best.result.values
    assert 10 < camber <= values["deflection_total_mm"] - values["deflection_imposed_mm"]
    assert (
        camber - 5
        < values["deflection_total_mm"] - beams.worst(best.result, "deflection_total").capacity
    )


def test_zoned_rows_stay_in_the_ribs():
    beam = beams.beam(spans_m=[7.3, 8.45], slab__support_bars=beams.BARS)
    zoned = [each for each in choices.stud_choices(beam, zoned=True) if len(each.zones) > 1]
    assert zoned
    for each in zoned:
        rows = [x for zone in each.placed for x in zone.rows]
        ribs = [(x - rows[0]) / 150 for x in rows]
        assert ribs == pytest.approx([round(n) for n in ribs])


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({"greatest_depth_mm": 140}, "The nearest is HEM 120"),
        ({"greatest_depth_mm": 60}, "No section is within"),
    ],
)
def test_with_no_design_it_says_why(limits, words):
    search = searching(beams.beam(), **limits)
    assert search.best("mass") is None
    assert words in str(search.obstacle())


def test_progress_can_cancel():
    def stop(done, total):
        if done > 3:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        searching(beams.beam()).front(stop)
