from floor_jobs import floor_job
from pytest import approx

from cbeam_gui.engine.fixes import FixKind, job_fixes, member_fixes
from cbeam_gui.engine.fixes.fix import edited_floor
from cbeam_gui.engine.floor.project import check_job
from cbeam_gui.engine.inputs import Vibration, Zone
from cbeam_gui.engine.inputs.inheritance import Level
from cbeam_gui.engine.inputs.shared import BeamInputs
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import catalogue

NAMES = [each.name for each in floor_job().floors[0].members]
S2, S3, P1 = map(NAMES.index, ("S2", "S3", "P1"))


def changed(job, n, edits):
    return put(job, ("floors", 0), edited_floor(job.floors[0], n, edits))


def overridden(job, n, edits):
    return put(job, ("floors", 0, "members", n, "inputs"), BeamInputs(edits))


def weak_floor():
    job = changed(floor_job(), P1, {("section",): catalogue.rolled("IPE 500", "S355")})
    job = changed(job, P1, {("studs", "zones"): ()})
    return changed(job, S2, {("section",): catalogue.rolled("IPE 200", "S355")})


def outcomes(job):
    return check_job(job).floors[0].outcomes


def proven(job, n, together):
    """A member's fixes, after each of which it and some others pass, and no other has failed."""
    before, found = outcomes(job), member_fixes(job, 0, n, catalogue.sections())
    assert found
    for fix in found:
        after = outcomes(fix.applied(job))
        assert after[n].utilisation == approx(fix.utilisation)
        for k, (old, new) in enumerate(zip(before, after, strict=True)):
            assert new.verdict == "pass" or (old.verdict != "pass" and k not in together)
    return {each.kind: each for each in found}


def test_a_fix_goes_to_the_group_and_says_so():
    job = weak_floor()
    fix = proven(job, S2, {S2, S3})[FixKind.SECTION]
    group = job.floors[0].members[S2].group
    assert (fix.group, fix.members) == (group, 2) and f"“{group}”" in str(fix.in_words)
    assert fix.steel_kg == approx(2 * 6 * (fix.result.layout.steel.kg_per_m - 22.4), abs=1)
    assert fix.applied(job).floors[0].members == job.floors[0].members


def test_a_member_of_the_group_with_an_input_of_its_own_must_pass_too():
    job = overridden(weak_floor(), S3, {("options", "limits", "imposed_ratio"): 3000.0})
    strict = proven(job, S2, {S2, S3})[FixKind.SECTION]
    assert strict.steel_kg > proven(weak_floor(), S2, {S2, S3})[FixKind.SECTION].steel_kg


def test_an_input_that_the_member_gives_is_changed_there():
    key = ("slab", "transverse_bars_mm2_per_m")
    job = changed(weak_floor(), S2, {("section",): catalogue.rolled("IPE 270", "S355")})
    fix = proven(overridden(job, S2, {key: 10.0}), S2, {S2})[FixKind.BARS]
    assert (fix.levels, fix.group, fix.members) == ({key: Level.MEMBER}, None, 1)


def test_each_failing_member_of_a_job_has_its_own_ratio():
    job = weak_floor()
    checked = check_job(job)
    found = job_fixes(job, checked, catalogue.sections())
    assert set(found) == {each.beam.name for each in checked.results if each.verdict != "pass"}
    for fix in found["S3"]:
        assert fix.result.beam.name == "S3"
        assert outcomes(fix.applied(job))[S3].utilisation == approx(fix.utilisation)


def test_a_member_keeps_its_studs_where_its_floor_is_checked_for_vibration():
    job = changed(floor_job(), S2, {("studs", "zones"): (Zone(spacing_mm=750.0),)})
    assert any(FixKind.NO_STUDS in each.kinds for each in proven(job, S2, {S2, S3}).values())
    job = changed(job, S2, {("vibration",): Vibration(use="office")})
    for fix in proven(job, S2, {S2, S3}).values():
        assert "vibration" in {each.id for each in fix.result.checks}
