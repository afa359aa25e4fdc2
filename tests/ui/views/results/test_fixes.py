"""Tried fixes in the window: offered, previewed and applied, and never out of date."""

from threading import Event

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from cbeam_gui.engine import fixes as engine
from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.geometry.layout import steel_of
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.folders import RESOURCES

Key = Qt.Key


def rows(window, qtbot):
    """The fixes, once the window has found them by itself."""
    results = window.results
    qtbot.waitUntil(lambda: not results.search.searching, timeout=60000)
    QApplication.processEvents()
    return results.fixes.rows


def point_at(row):
    QTest.mouseMove(row, QPoint(20, 8))
    QTest.mouseMove(row, QPoint(22, 9))


@pytest.fixture
def failing(window, user):
    user.type("spans_m", 0, "11")
    assert window.document.outcome.verdict is Verdict.FAIL
    return window.results


def test_fixes_appear_by_themselves_beside_the_checks(window, user, qtbot):
    results = window.results
    assert not results.fixes.isVisible() and not window.menus.actions["fixes"].isEnabled()
    field = user.type("spans_m", 0, "11")
    assert results.fixes.isVisible() and results.fixes.status.said() == "Trying fixes…"
    found = rows(window, qtbot)
    assert 2 <= len(found) <= 5 and all(each.isVisible() for each in found)
    assert results.checks.isVisible() and field.hasFocus() and not results.fixes.previewed
    other = found[-1].offer.result.beam.section
    kg = 11 * (steel_of(other).kg_per_m - steel_of(window.controller.beam.section).kg_per_m)
    assert kg and found[-1].adds.said().replace("−", "-").startswith(f"Steel {kg:+.0f} kg")
    user.run("undo")
    assert not results.fixes.isVisible() and results.working.isVisible()


def test_a_fix_says_what_it_needs_of_the_site(window, user, qtbot):
    user.choose("slab", "deck", "ribs", "parallel")
    held = next(each for each in rows(window, qtbot) if "Restrain" in each.title.said())
    assert held.site.isVisible() and held.site.said().startswith("⚠ The site must provide: Re")


def test_pointing_previews_without_touching_the_job(window, failing, qtbot):
    row, job, result = rows(window, qtbot)[-1], window.document.project, window.controller.shown
    point_at(row)
    assert failing.banner.verdict.said() == "PREVIEW"
    assert failing.banner.detail.said().startswith("Not applied.")
    assert all(frame.isVisible() for frame in failing.frames)
    assert all(check.passed for check in failing.checks.model().checks)
    assert failing.figures._result is row.offer.result
    assert window.document.project is job
    assert window.controller.shown is window.document.outcome is result
    QApplication.sendEvent(row, QEvent(QEvent.Type.Leave))
    assert failing.banner.verdict.said().startswith("✘ FAIL")
    assert failing.checks.model().checks is result.checks and failing.figures._result is result
    assert not any(frame.isVisible() for frame in failing.frames)
    point_at(row)
    QTest.keyClick(window.focusWidget(), Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert failing.figures._result is result


def test_a_click_applies_the_fix_as_one_step(window, failing, user, qtbot):
    row, job = rows(window, qtbot)[0], window.document.project
    promised = row.ratio.said().split()[0]
    point_at(row)
    QTest.mouseClick(row, Qt.MouseButton.LeftButton)
    assert failing.banner.verdict.said() == f"✔ PASS {promised}"
    assert not failing.fixes.isVisible() and not failing.frames[0].isVisible()
    user.run("undo")
    assert window.document.project == job and failing.fixes.isVisible()


def test_the_keyboard_previews_and_applies(window, failing, user, qtbot):
    found = rows(window, qtbot)
    failing.checks.selectRow(0)
    assert failing.working.isVisible() and failing.links.isVisible()
    user.run("fixes")
    assert failing.fixes.previewed is found[0].offer
    QTest.keyClick(window.focusWidget(), Key.Key_Escape)
    assert failing.fixes.previewed is None and failing.checks.hasFocus()
    user.run("fixes")
    QTest.keyClick(window.focusWidget(), Key.Key_Down)
    second = found[1].offer
    assert failing.banner.headline.said() == found[1].title.said()
    QTest.keyClick(window.focusWidget(), Key.Key_Return)
    assert window.document.outcome.beam == second.result.beam and failing.checks.hasFocus()


def test_an_edit_drops_the_fixes_and_their_preview_at_once(window, failing, qtbot):
    row = rows(window, qtbot)[0]
    point_at(row)
    old = row.offer
    window.controller.set(("spans_m", 0), 12.0)
    assert not failing.fixes.rows and failing.banner.verdict.said().startswith("✘ FAIL")
    job = window.document.project
    failing.search.apply(old)
    assert window.document.project is job


def test_a_newer_edit_cancels_the_search(window, failing, qtbot, monkeypatch):
    real, entered, go, ended = engine.beam_fixes_so_far, Event(), Event(), []

    def held(project, *more):
        entered.set()
        go.wait(30)
        yield from real(project, *more)
        ended.append(project.beams[0].spans_m)

    monkeypatch.setattr(engine, "beam_fixes_so_far", held)
    qtbot.waitUntil(entered.is_set)
    window.controller.set(("spans_m", 0), 10.5)
    go.set()
    assert {each.offer.result.beam.spans_m for each in rows(window, qtbot)} == {(10.5,)}
    assert ended == [(10.5,)]


def test_the_first_fixes_show_while_a_section_is_sought(window, user, qtbot, monkeypatch):
    real, go = engine.beam_fixes_so_far, Event()

    def held(*given):
        for found in real(*given):
            yield found
            go.wait(30)

    monkeypatch.setattr(engine, "beam_fixes_so_far", held)
    user.type("spans_m", 0, "10")
    fixes = window.results.fixes
    qtbot.waitUntil(lambda: bool(fixes.rows), timeout=60000)
    early = fixes.rows.copy()
    point_at(early[0])
    assert fixes.status.said() == "Trying fixes…"
    go.set()
    assert rows(window, qtbot)[:-1] == early and fixes.previewed is early[0].offer


def test_a_beam_outside_the_scope_gets_fixes(window, user, qtbot):
    user.choose("slab", "concrete", "C16/20")
    assert window.document.outcome.verdict is Verdict.OUTSIDE_SCOPE
    QTest.mouseClick(rows(window, qtbot)[0], Qt.MouseButton.LeftButton)
    assert window.document.outcome.verdict is Verdict.PASS


def test_a_beam_with_a_wrong_input_has_none(window, failing, user, qtbot):
    assert rows(window, qtbot)
    user.type("spans_m", 0, "x")
    assert not failing.fixes.rows and not failing.fixes.status.said()
    assert not window.menus.actions["fixes"].isEnabled()


def test_the_search_waits_while_the_schedule_hides_it(window, failing, qtbot):
    window.workspace.show_schedule(True)
    failing.search.begin()
    assert not failing.search.working
    window.workspace.show_schedule(False)
    assert rows(window, qtbot)


def test_it_says_when_nothing_was_found(window, user, office, qtbot):
    user.load(put(replace(office, spans_m=(30.0,)), ("options", "limits", "frequency_hz"), 30.0))
    assert not rows(window, qtbot)
    assert window.results.fixes.status.said().startswith("No small change")


def test_an_error_in_the_search_is_not_taken_for_no_fix(window, failing, qtbot, monkeypatch):
    monkeypatch.setattr(engine, "beam_fixes_so_far", lambda *_: 1 / 0)
    assert not rows(window, qtbot) and "unexpected error" in failing.fixes.status.said()


def test_on_a_floor_it_names_the_group_and_changes_all_of_it(window, user, qtbot):
    controller, document = window.controller, lambda: window.document
    window.commands.files.open_path(RESOURCES / "examples" / "14-floor-plan.cbeam")
    members = document().floor.members
    group = [n for n, each in enumerate(members) if each.group == "Primary 9 m"]
    controller.pick_members(group[:1])
    controller.set(("construction", "camber_mm"), 0.0)
    job = document().project
    assert document().outcome.verdict is Verdict.FAIL
    row = rows(window, qtbot)[0]
    said = window.results.fixes.reach.said() + row.adds.said()
    assert said.count("“Primary 9 m” (2 off)") == 1
    point_at(row)
    assert window.results.banner.verdict.said() == "PREVIEW"
    QTest.mouseClick(row, Qt.MouseButton.LeftButton)
    assert all(document().floor_result.outcomes[n].verdict is Verdict.PASS for n in group)
    assert document().view.member == group[0]
    user.run("undo")
    assert document().project == job


@pytest.mark.parametrize("whole", [True, False], ids=["floor", "group"])
def test_a_picked_floor_or_group_has_the_fixes_of_its_governing_member(window, user, qtbot, whole):
    controller, results = window.controller, window.results
    window.commands.files.open_path(RESOURCES / "examples" / "14-floor-plan.cbeam")
    tabs, fixes = results.report.tabs, results.report.fixes
    assert not tabs.showing_fixes and not results.search.needed
    groups = [each.name for each in window.document.floor.groups]
    controller.pick_group(groups.index("Primary 9 m"))
    controller.set(("construction", "camber_mm"), 0.0)
    if whole:
        controller.show_floor(0)
    job, view, name = window.document.project, window.document.view, controller.shown.beam.name
    assert not rows(window, qtbot) and fixes.isVisible()
    assert fixes.reach.said().startswith(f"For {name}, which governs.")
    user.run("fixes")
    assert results.banner.detail.said().startswith(f"Not applied. {name} would pass")
    assert window.document.project is job
    QTest.keyClick(fixes.rows[0], Key.Key_Return)
    assert window.document.floor_result.verdict is Verdict.PASS and window.document.view == view
    assert results.report.totals.isVisible() and "PASS" in results.banner.verdict.said()
    user.run("undo")
    assert window.document.project == job


def test_the_second_half_of_a_double_click_applies_nothing(window, failing, qtbot):
    row, job = rows(window, qtbot)[0], window.document.project
    QTest.mouseDClick(row, Qt.MouseButton.LeftButton)
    QTest.mouseRelease(row, Qt.MouseButton.LeftButton)
    assert window.document.project is job


def test_no_fix_is_sought_behind_a_dialog(window, failing, qtbot):
    dialog = QDialog(window, modal=True)
    dialog.show()
    failing.search.begin()
    assert not failing.search.working and not failing.fixes.status.said()
    dialog.reject()
    assert rows(window, qtbot)


def test_a_group_outside_the_scope_says_why_and_keeps_the_totals_in_view(window):
    window.commands.files.open_path(RESOURCES / "examples" / "14-floor-plan.cbeam")
    groups = [each.name for each in window.document.floor.groups]
    window.controller.pick_group(groups.index("Secondary"))
    window.controller.set(("studs", "diameter_mm"), 22.0)
    banner, report = window.results.banner, window.results.report
    assert "OUTSIDE SCOPE" in banner.verdict.said() and "SCOPE" not in banner.headline.said()
    assert "up to 20 mm" in banner.detail.said() and report.totals.isVisible()


def test_a_fix_that_came_up_under_the_pointer_is_previewed_before_it_applies(
    window, failing, qtbot
):
    row, job, at = rows(window, qtbot)[0], window.document.project, QPoint(20, 8)
    row._resting = row.mapToGlobal(at)
    QTest.mouseClick(row, Qt.MouseButton.LeftButton, pos=at)
    assert window.document.project is job and failing.fixes.previewed is row.offer
    QTest.mouseClick(row, Qt.MouseButton.LeftButton, pos=at)
    assert window.document.outcome.verdict is Verdict.PASS
