"""What the results show as the user picks among them."""

from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from cbeam_gui.drawings.primitives import Glyphs
from cbeam_gui.engine import edits
from cbeam_gui.engine.diagrams import design_place
from cbeam_gui.engine.inputs.spec import put


def lettering(view):
    return " ".join(mark.text for mark in view.drawing.marks if isinstance(mark, Glyphs))


def click_check(window, wanted):
    table, checks = window.results.checks, window.document.outcome.checks
    row = next(n for n, check in enumerate(checks) if check.id == wanted)
    index = table.model().index(row, 0)
    table.scrollTo(index)
    QTest.mouseClick(
        table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualRect(index).center()
    )
    return checks[row]


def test_a_failure_is_told_in_words_with_its_advice(window, user):
    user.type("spans_m", 0, "14")
    result, banner = window.document.outcome, window.results.banner
    assert banner.verdict.said().startswith("✘ FAIL")
    assert banner.detail.said() == str(result.governing.advice)
    assert window.results.working.typeset.part is result.parts[result.governing.part]
    assert "FAIL" in lettering(window.results.working.typeset)


def test_outside_the_scope_there_is_a_reason_and_no_ratio(window, user):
    user.choose("slab", "concrete", "C12/15")
    banner = window.results.banner
    assert banner.verdict.said() == "⚠ OUTSIDE SCOPE" and "C12/15" in banner.detail.said()
    banner.link.click()
    assert "C12/15" in window.results.notes.toPlainText() and window.results.notes.isVisible()


def test_a_picked_check_shows_its_working_and_stays_picked(window, user):
    click_check(window, "shear")
    user.type("spans_m", 0, "8")
    result = window.document.outcome
    picked = result.checks[window.results.checks.currentIndex().row()]
    assert picked.id == "shear" and window.results.working.typeset.part is result.parts[picked.part]
    assert window.results.place == picked.at


def test_a_support_shows_the_hogging_section(window, user, office):
    user.load(edits.add_span(office))
    assert window.results.place < 1e3 * office.spans_m[0]
    click_check(window, "hogging_bending")
    assert window.results.place == 1e3 * office.spans_m[0]
    assert f"{office.spans_m[0]:.2f} m" in lettering(window.results.figures.section)


def test_picking_a_place_moves_the_section_until_it_is_sent_home(window):
    results = window.results
    canvas, home = results.figures.figure, design_place(window.document.outcome)
    point = QPoint(2 * canvas.width() // 5, canvas.height() // 2)
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=point)
    assert 0 < results.place < home
    assert f"{results.place / 1e3:.2f} m" in lettering(results.figures.section)
    results.figures.home.click()
    assert results.place == home and results.figures.home.isHidden()


def test_the_switch_shows_the_elastic_stresses(window):
    plastic = lettering(window.results.figures.section)
    window.results.figures.elastic.click()
    assert lettering(window.results.figures.section) != plastic


def test_all_the_working_can_be_browsed(window):
    working = window.results.working
    working.browsed.emit(0)
    for part in window.document.outcome.parts:
        assert working.typeset.part is part
        working.on.click()
    assert not working.on.isEnabled()


def test_a_figure_that_does_not_apply_is_not_offered(window, user, office, qtbot):
    tabs = window.results.figures.tabs
    window.results.figures.want("connection")
    wanted = tabs.currentIndex()
    user.load(replace(office, studs=replace(office.studs, zones=())))
    assert tabs.currentIndex() == 0
    qtbot.waitUntil(lambda: not tabs.isTabVisible(wanted))
    user.load(office)
    assert tabs.currentIndex() == wanted > 0


def test_dimensions_that_are_not_the_catalogues_are_warned_of(window, user, office):
    banner = window.results.banner
    assert banner.link.isHidden()
    user.load(put(office, ("section", "dimensions", "flange_mm"), 20.0))
    banner.link.click()
    assert "differ from the catalogue's" in window.results.notes.toPlainText()
    assert window.results.lists.tabText(1) == "Notes (⚠ 1)"


def test_a_rule_that_is_met_shows_no_figures(window):
    model = window.results.checks.model()
    row = next(n for n, check in enumerate(window.document.outcome.checks) if check.rule)
    assert model.index(row, 1).data() == "every rule is met"
    assert model.index(row, 2).data(Qt.ItemDataRole.AccessibleTextRole) == "✔"


def test_failures_are_counted_and_the_banner_leads_to_the_worst(window, user):
    results = window.results
    click_check(window, "shear")
    user.type("spans_m", 0, "12")
    result = window.document.outcome
    failed = [check for check in result.checks if check.utilisation > 1]
    assert results.lists.tabText(0) == f"Checks (✘ {len(failed)})"
    results.lists.setCurrentWidget(results.notes)
    QTest.mouseClick(results.banner, Qt.MouseButton.LeftButton)
    assert results.checks.isVisible()
    assert result.checks[results.checks.currentIndex().row()] is result.governing


def test_with_no_check_the_working_shows_where_it_stopped(window, user, office):
    user.load(put(office, ("slab", "weight_kn_m2"), 0.5))
    result = window.document.outcome
    assert not result.checks and len(result.parts) > 1
    typeset = window.results.working.typeset
    assert typeset.part is result.parts[-2] and "computed" in lettering(typeset)
    assert typeset.verticalScrollBar().value() == typeset.verticalScrollBar().maximum()


def test_two_like_checks_are_told_apart_by_their_places(window):
    bending = next(check for check in window.document.outcome.checks if check.id == "bending")
    table = window.results.checks
    table.show_checks([bending._replace(at=x) for x in (3000.0, 4500.0)], None, -1)
    titles = [table.model().index(n, 0).data(Qt.ItemDataRole.AccessibleTextRole) for n in (0, 1)]
    assert titles == ["Bending, at 3.00 m", "Bending, at 4.50 m"]
