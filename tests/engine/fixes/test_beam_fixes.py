import pytest
from beams import BARS, SPRAY, TRAPEZOIDAL, beam, plates, rows
from cellular import cellular_beam
from msgspec.structs import replace
from perforated import rectangle
from pytest import approx

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.fixes import FixKind, beam_fixes
from cbeam_gui.engine.floor.job import check_project
from cbeam_gui.engine.inputs import Load, Project, Sizing
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import catalogue


def rolled(name):
    return {"designation": name, "grade": "S355"}


def loads(imposed):
    return [{"action": "superimposed", "kn_m2": 1.0}, {"action": "imposed", "kn_m2": imposed}]


def fixes(*beams, **sizing):
    """By kind, those of the first beam, each of which has been checked afresh."""
    job = Project(beams=beams, sizing=Sizing(**sizing))
    found = beam_fixes(job, 0, catalogue.sections())
    for fix in found:
        again = check_project(fix.applied(job))[0]
        assert (again.verdict, again.utilisation) == ("pass", approx(fix.utilisation))
    kinds = [each.kind for each in found]
    assert kinds == sorted(set(kinds)) and len(kinds) <= 5
    return dict(zip(kinds, found, strict=True))


SAGGING = {"section": rolled("IPE 330")}
FEW_STUDS = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300), "section": rolled("IPE 450")}
TWO_SPANS = {
    "spans_m": [8, 8],
    "slab__transverse_bars_mm2_per_m": 565,
    "construction": {"restraints_m": [2, 4, 6, 10, 12, 14]},
}
DUCT = {"openings": [rectangle(2.0, 250, 600)], "loads": loads(4)}
CASES = {
    FixKind.CAMBER: SAGGING,
    FixKind.PROPS: SAGGING,
    FixKind.SECTION: SAGGING,
    FixKind.STUDS: {"studs__zones": rows(600)},
    FixKind.NO_STUDS: {"spans_m": [6], "studs__zones": rows(750)},
    FixKind.ELASTIC: FEW_STUDS,
    FixKind.MIN_DEGREE: FEW_STUDS | {"code": "UK"},
    FixKind.MESH: {
        "slab__deck": None,
        "slab__transverse_bars_mm2_per_m": 785,
        "construction": {"props": "full"},
    },
    FixKind.BARS: {"slab__transverse_bars_mm2_per_m": 100},
    FixKind.STUD_SIZE: {"studs__height_mm": 50},
    FixKind.RESTRAINTS: {"slab__deck__ribs": "parallel"},
    FixKind.SUPPORT_BARS: TWO_SPANS | {"slab__support_bars": BARS | {"mm2_per_m": 150}},
    FixKind.SLAB_DEPTH: {"options": {"limits": {"imposed_ratio": 1900}}},
    FixKind.FIRE_PROTECTION: {"fire": {"minutes": 90, "protection": SPRAY | {"thickness_mm": 6}}},
    FixKind.BEARINGS: {
        "spans_m": [6],
        "loads": loads(16),
        "bearings": [{"support": 1, "length_mm": 0}],
    },
    FixKind.OPENING_STIFFENERS: DUCT,
    FixKind.OPENING_PLACES: DUCT,
}


@pytest.mark.parametrize("kind", CASES, ids=lambda kind: kind.name)
def test_each_kind_is_offered_where_it_alone_makes_the_beam_pass(kind):
    assert fixes(beam(**CASES[kind]))[kind].kinds == (kind,)


def test_a_beam_that_passes_or_cannot_be_checked_has_none():
    assert not fixes(beam()) and not fixes(replace(beam(), spans_m=(-1.0,)))


def test_p405_is_offered_only_under_the_code_whose_guidance_it_is():
    assert check(beam(**FEW_STUDS, options={"min_degree": "P405"})).verdict == "pass"
    assert FixKind.MIN_DEGREE not in fixes(beam(**FEW_STUDS))


def test_the_camber_is_the_least_that_passes_and_keeps_to_the_limits():
    weak = beam(**SAGGING)
    (camber,) = fixes(weak)[FixKind.CAMBER].edits.values()
    less = put(weak, ("construction", "camber_mm"), camber - 5 if camber > 10 else 0.0)
    assert check(less).verdict == "fail"
    assert list(fixes(weak, least_camber_mm=25.0)[FixKind.CAMBER].edits.values()) == [25]
    for limit in (
        {"greatest_camber_mm": 0.0},
        {"least_camber_span_m": 10.0},
        {"least_camber_mm": 60.0},
    ):
        assert not any(FixKind.CAMBER in each.kinds for each in fixes(weak, **limit).values())


def test_the_section_keeps_to_the_limits_and_says_what_it_adds():
    weak = beam(**SAGGING)
    fix = fixes(weak, families=("HEB",))[FixKind.SECTION]
    assert fix.result.beam.section.designation == "HEB 300"
    assert check(beam(section=rolled("HEB 280"))).verdict == "fail"
    assert fix.steel_kg == approx(9 * (117.0 - 49.1), rel=0.01)
    assert fix.cost == approx(2 * fix.steel_kg + 2.5 * fix.studs)
    wide = fixes(weak, least_flange_width_mm=200.0)[FixKind.SECTION]
    assert wide.result.layout.steel.b_t >= 200
    assert FixKind.SECTION not in fixes(weak, greatest_depth_mm=150.0)


def test_a_welded_beam_stays_welded_and_a_cellular_one_cellular():
    girder = beam(section=plates(300, 8, (160, 10)))
    assert fixes(girder)[FixKind.SECTION].result.beam.section.plates
    cut = cellular_beam(loads=loads(16))
    assert fixes(cut)[FixKind.SECTION].result.beam.section.cellular


def test_alterations_are_combined_when_none_passes_alone():
    found = fixes(beam(**SAGGING, slab__transverse_bars_mm2_per_m=100))
    assert found[FixKind.CAMBER].kinds == (FixKind.CAMBER, FixKind.BARS)


def test_open_voids_that_are_not_covered_are_filled():
    fire = {"minutes": 120, "protection": SPRAY}
    weak = beam(**FEW_STUDS, code="UK", options={"min_degree": "P405"}, fire=fire)
    assert dict(fixes(weak)[FixKind.FIRE_PROTECTION].edits) == {("fire", "voids"): "filled"}


def test_what_needs_the_site_says_so():
    found = fixes(beam(**SAGGING))
    assert (
        "must provide: Props" in str(found[FixKind.PROPS].in_words)
        and not found[FixKind.CAMBER].site
    )
    edge = beam(studs__zones=rows(750), left={"to": "edge", "distance_m": 0.25})
    assert "U-bars" in str(fixes(edge)[FixKind.STUDS].site)


def test_a_deeper_slab_brings_its_weight_or_is_not_offered():
    case = CASES[FixKind.SLAB_DEPTH]
    slab = fixes(beam(**case, slab__weight_kn_m2=3.0))[FixKind.SLAB_DEPTH].result.beam.slab
    assert slab.weight_kn_m2 == approx(3.0 + 0.025 * (slab.depth_mm - 130))
    entered = put(beam(**case), ("options", "auto_self_weight"), False)
    for other in (entered, beam(**case, load_width_m=2.95)):
        assert check(other).verdict != "pass" and FixKind.SLAB_DEPTH not in fixes(other)


def test_a_heavier_section_owns_up_to_its_weight_where_that_is_entered():
    own = [{"action": "self_weight", "kn_m": 10.0}, *loads(3)]
    weak = beam(section=rolled("IPE 240"), loads=own, options={"auto_self_weight": False})
    assert "to the self-weight that you entered" in str(fixes(weak)[FixKind.SECTION].text)


def test_no_fix_makes_a_linked_beam_fail():
    secondary = beam(section=rolled("IPE 270"))
    reaction = (Load(from_beam="B1", at_m=3.0, count=2),)
    primary = replace(beam(name="P1", spans_m=[6]), loads=reaction, load_width_m=0.0)
    assert FixKind.SECTION in fixes(secondary, primary, families=("HEB",))
    carrying = check_project(Project(beams=(secondary, primary)))[1]
    total = next(each for each in carrying.checks if each.id == "deflection_total")
    tight = put(primary, ("options", "limits", "total_ratio"), 0.999 * 6000 / total.demand)
    assert check_project(Project(beams=(secondary, tight)))[1].verdict == "pass"
    assert FixKind.SECTION not in fixes(secondary, tight, families=("HEB",))


def test_a_bearing_that_fails_is_never_taken_out_of_the_check():
    column = [{"action": "imposed", "kn": 1000, "at_m": 0}]
    weak = beam(spans_m=[4], loads=column, bearings=[{"support": 1, "length_mm": 300}])
    assert check(weak).verdict == "fail" and check(replace(weak, bearings=())).verdict == "pass"
    found = fixes(weak)
    assert found and all(each.result.beam.bearings for each in found.values())


def test_pairs_bring_the_mesh_down_where_they_are_too_weak_without():
    deck = {"stiffener_mm": 15, "trough_top_mm": 170, "trough_bottom_mm": 120, "thickness_mm": 0.9}
    weak = beam(
        code="UK",
        spans_m=[15],
        section=rolled("UB 610x229x101"),
        slab__depth_mm=140,
        slab__deck=TRAPEZOIDAL | deck | {"height_mm": 60},
        slab__transverse_bars_mm2_per_m=393,
        studs={"diameter_mm": 19, "height_mm": 95, "zones": rows(300)},
        construction={"camber_mm": 30},
        options={"min_degree": "EN"},
    )
    fix = fixes(weak)[FixKind.STUDS]
    assert fix.edits["slab", "mesh"] == "below_heads"
    assert check(put(fix.result.beam, ("slab", "mesh"), weak.slab.mesh)).verdict == "fail"


def test_progress_can_cancel():
    def cancel(done, total):
        if done > 2:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        beam_fixes(Project(beams=(beam(**SAGGING),)), 0, catalogue.sections(), cancel)
