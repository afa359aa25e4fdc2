"""The limits on flanges and camber, props where they are allowed, and why a design won."""

import beams
import pytest
from msgspec.structs import replace

from cbeam_gui import Load, Project, Sizing, Verdict, design, new_beam
from cbeam_gui.engine.analysis.actions import Action
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs.inheritance import flattened
from cbeam_gui.engine.inputs.sizing import OBJECTIVES
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.sizing import choices
from cbeam_gui.engine.sizing.buildable import buildable, buildable_cambers, cambers
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.engine.sizing.job import size_floor, size_job
from cbeam_gui.project import catalogue
from cbeam_gui.project.examples import examples
from cbeam_gui.project.files import open_project
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from cbeam_gui.project.starting import USUAL_LIMITS

USUAL = Sizing(**USUAL_LIMITS)
OFFICE = new_beam("B1")


def among(*names):
    return {name: catalogue.sections()[name] for name in names}


SOME = among("UB 305x102x28", "UB 356x127x33", "UB 406x140x39", "UB 457x152x52", "UB 533x210x82")


def sized(beam, sizing, sections=None):
    job = Project(beams=(beam,), sizing=sizing)
    return size_job(job, sections or catalogue.sections(), reasons=True)


def at_casting(beam):
    """5 w L⁴ / 384 E I, under the whole weight of the steel and the slab."""
    result = check(beam)
    forces = result.reactions[0].forces
    w = 2 * (forces[Action.SELF_WEIGHT] + forces[Action.DRY_SLAB]) / (1e3 * beam.spans_m[0])
    return 5 * w * (1e3 * beam.spans_m[0]) ** 4 / (384 * 210e3 * result.layout.steel.I_y)


@pytest.mark.parametrize(
    ("limit", "within"),
    [
        ({"least_flange_width_mm": 120}, True),
        ({"least_flange_width_mm": 120.1}, False),
        ({"least_flange_thickness_mm": 9.8}, True),
        ({"least_flange_thickness_mm": 9.81}, False),
    ],
)
def test_a_flange_of_120_by_9_8_is_on_its_limits(limit, within):
    assert buildable(catalogue.rolled("IPE 240", "S355"), Sizing(**limit)) is within


@pytest.mark.parametrize(("top", "bottom", "within"), [(110, 300, False), (130, 110, True)])
def test_only_the_top_flange_carries_the_deck(top, bottom, within):
    girder = beams.beam(section=beams.plates(500, 10, (top, 12), (bottom, 20)))
    assert buildable(girder.section, USUAL) is within


@pytest.mark.parametrize(
    ("spans", "first"), [((7.5,), [0, 20]), ((7.49,), [0]), ((12.0, 7.0), [0])]
)
def test_no_span_under_the_limit_is_cambered_nor_any_by_too_little(spans, first):
    assert cambers(replace(OFFICE, spans_m=spans), USUAL)[:2] == first


def test_the_least_camber_is_inclusive():
    assert cambers(OFFICE, Sizing(least_camber_mm=20.1))[:2] == [0, 25]
    assert cambers(OFFICE, Sizing())[:2] == [0, 10]


def test_camber_is_within_its_share_of_the_deflection_at_casting():
    result, share = check(OFFICE), 15 / at_casting(OFFICE)
    assert buildable_cambers(result, Sizing(camber_share=1.01 * share)) == [0, 10, 15]
    assert buildable_cambers(result, Sizing(camber_share=0.99 * share)) == [0, 10]
    held = check(put(OFFICE, ("construction", "props"), "full"))
    assert buildable_cambers(held, Sizing(camber_share=0.8)) == [0]


@pytest.mark.parametrize("span", [2.4, 3.0, 6.0])
def test_a_short_beam_is_straight_and_has_a_flange_for_its_studs(span):
    found = sized(replace(OFFICE, spans_m=(span,)), USUAL).project.beams[0]
    flange = found.section.dimensions
    assert found.construction.camber_mm == 0
    assert flange.width_mm >= 120 and flange.flange_mm >= 7.6


def passing(beam, sections, sizing):
    """Every candidate, with the limits stated afresh."""
    for name, each in sections.items():
        if each.width_mm < 120 or each.flange_mm < 7.6:
            continue
        for props in (0, 1, 2, 3, "full") if beam.may_be_propped else [0]:
            held = put(beam, ("construction", "props"), props)
            for studs in choices.stud_choices(beam, zoned=False):
                straight = choices.built(held, catalogue.rolled(name, "S355"), studs, 0)
                most = 0 if props or beam.spans_m[0] < 7.5 else 0.8 * at_casting(straight)
                for camber in (0, *range(20, int(most) + 1, 5)):
                    tried = put(straight, ("construction", "camber_mm"), float(camber))
                    if check(tried).verdict is Verdict.PASS:
                        yield tried


@pytest.mark.parametrize(("span", "may_be_propped"), [(7.4, False), (9.0, False), (9.0, True)])
def test_the_search_agrees_with_trying_every_buildable_candidate(span, may_be_propped):
    beam = replace(OFFICE, spans_m=(span,), may_be_propped=may_be_propped)
    sections = among("UB 305x102x28", "UB 254x146x31", "UB 356x127x33", "UB 406x140x39")
    found = list(passing(beam, sections, USUAL))
    for aim in OBJECTIVES:
        sizing = replace(USUAL, objective=aim, families=("UB",))
        best = size_job(Project(beams=(beam,), sizing=sizing), sections).project.beams[0]
        ranks = [figures_of(each, sizing.rates).rank(aim) for each in found]
        assert figures_of(best, sizing.rates).rank(aim) == min(ranks)


def test_props_are_used_only_where_allowed_and_where_they_gain():
    straight = Sizing(families=("UB",), greatest_camber_mm=0)
    plain = sized(OFFICE, straight, SOME).project.beams[0]
    held = sized(replace(OFFICE, may_be_propped=True), straight, SOME).project.beams[0]
    assert (plain.construction.props, held.construction.props) == (0, "full")
    assert figures_of(held, straight.rates).mass < figures_of(plain, straight.rates).mass
    dear = replace(straight, objective="cost", rates=replace(straight.rates, per_prop=1e4))
    assert sized(held, dear, SOME).project.beams[0].construction.props == 0
    only = among(plain.section.designation)
    assert sized(held, straight, only).project.beams[0].construction.props == 0
    braced = put(held, ("construction", "props_restrain"), True)
    assert sized(braced, straight, SOME).project.beams[0].construction.props in (1, 2, 3)


def test_a_floor_props_the_groups_that_may_be_and_sizes_their_primaries_for_it():
    floor = regular_floor(RegularLayout(bays_x_m=(6.0,), bays_y_m=(9.0,), spacing_m=3.0), OFFICE)
    allowed, barred = (flattened(("may_be_propped",), each) for each in (True, False))
    inner = next(each.group for each in floor.members if each.name == "S2")
    groups = (e if e.name == inner else replace(e, inputs=e.inputs | barred) for e in floor.groups)
    floor = replace(floor, inputs=floor.inputs | allowed, groups=tuple(groups))
    job = Project(floors=(floor,), sizing=Sizing(families=("UB",), greatest_camber_mm=0))
    found = size_floor(job, 0, SOME, reasons=True)
    assert found.passes and all(each.reason for each in found.groups)
    assert [each.name for each in found.result.beams if each.construction.props] == ["S2"]


@pytest.mark.parametrize(
    ("limit", "label"),
    [
        ({"least_flange_width_mm": 900}, "“Least flange width” (900 mm)"),
        ({"least_flange_thickness_mm": 140}, "“Least flange thickness” (140 mm)"),
        ({"least_camber_span_m": 10}, "“Least span to camber” (10 m)"),
        ({"least_camber_mm": 80}, "“Least camber” (80 mm)"),
        ({"camber_share": 0.2}, "“Camber share” (0.2)"),
    ],
)
def test_the_limit_that_leaves_nothing_is_named_and_no_other(limit, label):
    sizing = replace(USUAL, greatest_depth_mm=360, **limit)
    beam = replace(OFFICE, section=catalogue.rolled("UB 356x127x33", "S355"))
    why = sized(beam, sizing, among("UB 356x127x33")).obstacles["B1"]
    assert str(why).endswith(f"would pass, but for {label}.")


def test_the_next_lighter_section_is_stopped_by_its_least_ratio():
    sections = among("UB 254x146x31", "UB 356x127x33", "UB 203x133x25")
    found = sized(
        OFFICE, Sizing(families=("UB",), greatest_camber_mm=0), sections | among("UB 406x178x54")
    )
    why, beam = found.reasons["B1"], found.project.beams[0]
    assert beam.section.designation == "UB 406x178x54"
    assert why.governing.id == check(beam).governing.id
    rival = why.rivals[0]
    tried = (
        check(choices.built(OFFICE, rival.section, studs, 0))
        for studs in choices.stud_choices(OFFICE, zoned=False)
    )
    least = min(each.utilisation for each in tried if each.verdict is Verdict.FAIL)
    assert rival.section.designation == "UB 356x127x33"
    assert rival.check.utilisation == pytest.approx(least)
    assert rival.limits == ("greatest_camber_mm",)


def test_a_limit_on_the_flange_is_given_as_the_reason():
    found = sized(OFFICE, replace(USUAL, families=("UB",)), among("UB 305x102x33", "UB 356x127x33"))
    (rival,) = found.reasons["B1"].as_json()["rivals"]
    assert (rival["section"], rival["limits"]) == ("UB 305x102x33", ["least_flange_width_mm"])


def test_a_beam_that_fire_makes_heavy_says_so():
    job = open_project(next(each for each in examples() if "fire" in each.name))
    job = replace(job, beams=job.beams[-1:], sizing=replace(USUAL, families=("UB",)))
    why = design(job, reasons=True).reasons[job.beams[0].name]
    assert "fire" in why.rivals[-1].check.id


def test_a_secondary_is_not_propped_if_its_locked_primary_would_then_fail():
    link = Load(from_beam="B1", at_m=3.0, count=2)
    section = catalogue.rolled("UC 305x305x198", "S355")
    primary = replace(OFFICE, name="P", spans_m=(6.0,), section=section, locked=True)
    primary = replace(primary, load_width_m=0.0, loads=(link,))
    straight, free = Sizing(greatest_camber_mm=0), replace(OFFICE, may_be_propped=True)

    def job(secondary, carrier):
        return size_job(Project(beams=(secondary, carrier), sizing=straight), SOME)

    limit = ("options", "limits", "after_hardening_mm")
    plain, held = (job(each, put(primary, limit, 100.0)) for each in (OFFICE, free))
    assert held.passes and held.project.beams[0].construction.props
    sags = [beams.worst(each.results[1], "deflection_after_hardening") for each in (plain, held)]
    assert sags[0].demand < sags[1].demand
    found = job(free, put(primary, limit, (sags[0].demand + sags[1].demand) / 2))
    assert found.passes and not found.project.beams[0].construction.props
