import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from cbeam_gui import Project, Sizing, Verdict, new_beam
from cbeam_gui.engine.inputs import Member
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from cbeam_gui.ui.dialogs.design.dialog import DesignDialog
from cbeam_gui.ui.model.document import Document

FLOOR = regular_floor(
    RegularLayout(bays_x_m=(5.0,), bays_y_m=(4.0, 4.0), spacing_m=2.5), new_beam("B1")
)
JOB = Project(floors=(FLOOR,), sizing=Sizing(families=("HEB",), greatest_depth_mm=260))


@pytest.fixture
def designing(window):
    def open_dialog(*picked, job=JOB, whole_job=False):
        window.controller.open(Document(job))
        window.document.wait()
        window.controller.pick_members(picked)
        dialog = DesignDialog(window.controller, window.workspace.panes, whole_job)
        dialog.show()
        return dialog

    return open_dialog


def finished(qtbot, dialog):
    page = dialog.tabs.currentWidget()
    stop = page.window().stop  # the dialog takes up a page's verdict once the search has ended
    qtbot.waitUntil(lambda: page.verdict is not None and stop.isHidden(), timeout=30_000)
    return page


def titles(dialog):
    return [dialog.tabs.tabText(n) for n in range(dialog.tabs.count())]


def changed_groups(window):
    pairs = zip(FLOOR.groups, window.document.floor.groups, strict=True)
    return [old.name for old, new in pairs if old != new]


def test_the_floor_is_sized_and_applied_as_one_undo_step(window, designing, qtbot):
    dialog = designing()
    assert titles(dialog) == ["This floor", "Fewer sections", "Spacing", "Whole job", "Rates"]
    page = finished(qtbot, dialog)
    assert [str(row[0]).splitlines()[0] for row in page.model.rows] == [
        *(g.name for g in FLOOR.groups),
        "Total",
    ]
    assert "Level 1 passes" in dialog.status.said()
    page.table.show_row(1)
    assert window.document.picked_members == (1,)
    QTest.keyClick(page.table, Qt.Key.Key_Return)
    window.document.wait()
    result = window.document.floor_result
    assert dialog.isHidden() and result.verdict is Verdict.PASS
    assert page.model.rows[-1][4] == pytest.approx(result.totals.steel_kg)
    window.controller.undo()
    assert window.document.project == JOB and not window.document.done


def test_cancel_leaves_the_job_untouched_during_the_search_and_after(window, designing, qtbot):
    dialog = designing()
    dialog.bar.valueChanged.connect(dialog.reject)
    qtbot.waitUntil(dialog.isHidden, timeout=30_000)
    assert dialog.floor.verdict is None
    assert window.document.project == JOB and not window.document.done
    dialog = designing()
    finished(qtbot, dialog)
    assert window.document.project != JOB
    dialog.reject()
    assert window.document.project == JOB and not window.document.done


def test_a_picked_member_offers_the_trade_off_of_its_group(window, designing, qtbot):
    dialog = designing(4)
    assert titles(dialog) == [
        "This group",
        "This floor",
        "Fewer sections",
        "Spacing",
        "Whole job",
        "Rates",
    ]
    page = finished(qtbot, dialog)
    page.table.show_row(len(page.designs) - 1)
    dialog.accept()
    window.document.wait()
    assert changed_groups(window) == [FLOOR.members[4].group]
    assert window.document.beam.section == page.designs[-1].beam.section
    assert window.document.outcome.verdict is Verdict.PASS


def test_several_picked_groups_are_sized_and_no_others(window, designing, qtbot):
    dialog = designing(1, 4)
    finished(qtbot, dialog)
    dialog.accept()
    assert changed_groups(window) == [FLOOR.members[n].group for n in (1, 4)]


def test_the_whole_job_has_its_single_beams_and_its_floors(window, designing, qtbot):
    dialog = designing(
        job=replace(JOB, beams=(replace(new_beam("B1"), spans_m=(5.0,)),)), whole_job=True
    )
    names = [str(row[0]).splitlines()[0] for row in finished(qtbot, dialog).model.rows]
    assert names[:2] == ["B1", "Single beams"] and names[-1] == "Level 1"
    dialog.accept()
    assert window.document.project.beams[0].section.designation.startswith("HEB")
    assert len(changed_groups(window)) == len(FLOOR.groups)


def test_a_fault_is_named_and_nothing_is_offered(window, designing, dialogs, qtbot):
    stray = Member(name="X9", start_m=(1.0, 1.0), end_m=(1.0, 3.0))
    job = replace(JOB, floors=(replace(FLOOR, members=(*FLOOR.members, stray)),))
    dialog = designing(job=job)
    assert finished(qtbot, dialog).offer is None and "X9" in dialog.status.said()
    dialog.reject()
    window.commands.sizing.size_floor()
    assert "X9" in dialogs.said[-1] and window.document.project == job


def test_a_new_floor_is_sized_at_once_unless_that_is_cancelled(window, dialogs, cancelling):
    window.controller.open(Document(JOB))
    with cancelling():
        window.commands.sizing.size_floor()
    assert window.document.project == JOB and not window.document.done
    window.commands.sizing.size_floor()
    window.document.wait()
    assert window.document.floor_result.verdict is Verdict.PASS
    assert len(window.document.done) == 1 and not dialogs.said


def test_a_remark_has_a_row_under_its_group_and_is_no_warning(designing, qtbot):
    layout = RegularLayout(bays_x_m=(9.0,), bays_y_m=(9.0,), spacing_m=3.0)
    job = Project(floors=(regular_floor(layout, new_beam("B1")),), sizing=Sizing(families=("UB",)))
    page = finished(qtbot, designing(job=job))
    label, remark = map(str, page.model.rows[1][:2])
    assert label == "Remark" and remark.startswith("P1 rules out") and "transverse bars" in remark
    assert page.table.columnSpan(1, 1) == 5 and page.tone == ""


def test_a_group_is_explained_and_can_differ_from_the_floor_in_propping(window, designing, qtbot):
    dialog = designing(1)
    assert "governs" in finished(qtbot, dialog).why.said()
    dialog.reject()
    window.controller.pick_members(())
    window.controller.set(("may_be_propped",), True)
    window.controller.pick_members((1,))
    window.controller.set(("may_be_propped",), False)
    window.document.wait()
    barred = [not each.may_be_propped for each in window.document.floor_result.beams]
    assert barred == [each.group == FLOOR.members[1].group for each in FLOOR.members]
