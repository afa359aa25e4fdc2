import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from cbeam_gui import Load, Project, Sizing, Verdict, check, rolled
from cbeam_gui.engine.floor.job import check_project
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.ui.dialogs.design.dialog import DesignDialog
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.forms.picker import SectionPicker
from cbeam_gui.ui.widgets.tables import PAINTED


@pytest.fixture
def designing(window, qtbot):
    def open_dialog(*beams, whole_job=False):
        project = window.document.project
        project = replace(project, sizing=Sizing(families=("HEB",)), beams=beams or project.beams)
        window.controller.open(Document(project))
        dialog = DesignDialog(window.controller, window.workspace.panes, whole_job)
        dialog.show()
        return dialog, project

    return open_dialog


def finished(qtbot, page):
    stop = page.window().stop  # the dialog takes up a page's verdict once the search has ended
    qtbot.waitUntil(lambda: page.verdict is not None and stop.isHidden(), timeout=30_000)
    return page


def test_a_click_previews_and_apply_is_one_undo_step(window, designing, qtbot):
    dialog, before = designing()
    page = finished(qtbot, dialog.designs)
    assert window.controller.shown.beam == page.designs[0].beam
    x, y = page.plot.drawing.points[-1]
    QTest.mouseClick(page.plot.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(int(x), int(y)))
    assert window.controller.shown.beam == page.designs[-1].beam != page.designs[0].beam
    dialog.accept()
    assert window.document.outcome.verdict is Verdict.PASS
    assert window.document.beam == page.designs[-1].beam
    window.controller.undo()
    assert window.document.project == before and not window.document.done


def test_cancel_leaves_no_trace_even_in_mid_search(window, designing, qtbot):
    dialog, before = designing()
    dialog.reject()
    window.controller.set(("name",), "B7")
    window.controller.undo()
    dialog = DesignDialog(window.controller, window.workspace.panes)
    dialog.show()
    dialog.designs.changed.connect(dialog.reject)  # the best is offered while the search goes on
    qtbot.waitUntil(dialog.isHidden, timeout=30_000)
    assert dialog.designs.verdict is None
    assert window.document.project == before and not window.document.done
    window.controller.redo()
    assert window.document.beam.name == "B7"


def test_a_limit_restarts_the_search_and_a_wrong_one_blocks_apply(window, designing, qtbot):
    dialog, before = designing()
    finished(qtbot, dialog.designs)
    editor, apply = dialog.limits.editors["greatest_depth_mm",], dialog.apply
    QTest.keyClicks(editor, "12")
    assert "outside the range" in dialog.status.said() and not apply.isEnabled()
    assert not dialog.designs.model.rows and window.document.beam == before.beams[0]
    QTest.keyClicks(editor, "0")
    finished(qtbot, dialog.designs)
    assert "The nearest is HEB 120" in dialog.status.said()
    dialog.accept()
    assert window.document.project.sizing.greatest_depth_mm == 120
    assert window.document.project.beams == before.beams


def test_a_stopped_search_can_be_run_again(designing, qtbot):
    dialog, _ = designing()
    dialog.stop.click()
    assert dialog.status.said() == "Stopped before the end."
    dialog.again.click()
    assert finished(qtbot, dialog.designs).designs


def test_the_whole_job_and_the_comparison(window, designing, office, qtbot):
    locked = replace(office, name="L", locked=True)
    dialog, before = designing(office, replace(office, name="B2"), locked, whole_job=True)
    finished(qtbot, dialog.job)
    sized = window.document.project.beams
    assert [beam.section.designation[:2] for beam in sized] == ["HE", "HE", "UB"]
    dialog.tabs.setCurrentWidget(dialog.comparison)
    table = finished(qtbot, dialog.comparison).table
    assert window.document.project == before
    table.setCurrentIndex(table.model().index(0, 1))
    assert not window.document.beam.studs.zones
    dialog.tabs.setCurrentWidget(dialog.job)
    QTest.keyClick(dialog.job.table, Qt.Key.Key_Return)
    assert dialog.isHidden()
    assert window.document.project.beams == sized and len(window.document.done) == 1


def test_the_picker_shows_each_sections_ratio_for_this_beam(window, user, qtbot):
    user.editor("section", "grade")
    picker = user.find(SectionPicker)
    cell = picker.table.model().index(picker.names.index("IPE 300"), 3)
    for grade in ("S355", "S235"):
        user.choose("section", "grade", grade)
        qtbot.waitUntil(lambda: cell.data(PAINTED) is not None)
        expected = check(replace(window.document.beam, section=rolled("IPE 300", grade)))
        assert cell.data(PAINTED).ratio == expected.utilisation


def test_the_studs_tab_lays_out_the_fewest(window, user):
    user.type("studs", "zones", 0, "spacing_mm", "450")
    assert window.document.outcome.verdict is Verdict.FAIL
    user.find(QPushButton, "Lay out the fewest studs that pass").click()
    assert window.document.outcome.verdict is Verdict.PASS


def test_a_design_that_overloads_another_beam_says_so(window, designing, qtbot):
    secondary = window.document.beam
    link = Load(from_beam=secondary.name, at_m=4.5)
    primary = replace(secondary, name="P1", load_width_m=0.0, loads=(link,))
    sag = check_project(Project(beams=(secondary, primary)))[1].values["deflection_total_mm"]
    just_met = put(primary, ("options", "limits", "total_ratio"), 0.999 * 9000 / sag)
    dialog, _ = designing(secondary, just_met)
    page = finished(qtbot, dialog.designs)
    page.table.show_row(len(page.designs) - 1)
    assert "no longer pass: P1" in dialog.status.said() and dialog.apply.isEnabled()
    dialog.reject()


def test_the_best_design_is_explained_and_is_not_applied_twice(window, designing, qtbot):
    dialog, _ = designing()
    page = finished(qtbot, dialog.designs)
    assert "Next lighter, HEB" in page.why.said() and dialog.apply.isEnabled()
    dialog.accept()
    again, _ = designing(window.document.beam)
    finished(qtbot, again.designs)
    assert not again.apply.isEnabled()
    again.reject()


def test_a_new_job_has_limits_that_dim_the_section_table_and_follow_the_code(window):
    window.commands.files.new()
    assert window.document.project.sizing.families == ("UB", "UC")
    window.inputs.setCurrentIndex(1)
    picker = window.findChild(SectionPicker)
    model = picker.table.model()

    def tip(name):
        return model.data(model.index(picker.names.index(name), 0), Qt.ItemDataRole.ToolTipRole)

    assert "Least flange width" in tip("IPE 220") and tip("IPE 240") is None
    window.controller.set(("code",), "EN")
    assert window.document.project.sizing.families == ()
    window.controller.undo()
    assert window.document.project.sizing.families == ("UB", "UC")
