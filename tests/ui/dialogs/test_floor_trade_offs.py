import threading

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from cbeam_gui import Project, Sizing, Verdict, new_beam
from cbeam_gui.drawings.primitives import Glyphs
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor
from cbeam_gui.ui.dialogs.design import floor_trade_offs
from cbeam_gui.ui.dialogs.design.dialog import DesignDialog
from cbeam_gui.ui.model.document import Document

LAYOUT = RegularLayout(bays_x_m=(6.0,), bays_y_m=(4.0,), spacing_m=3.0)
SIZING = Sizing(families=("HEB",), greatest_depth_mm=260)
JOB = Project(floors=(regular_floor(LAYOUT, new_beam("B1")),), sizing=SIZING)
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def opened(window):
    dialogs = []

    def open_page(name, job=JOB):
        window.controller.open(Document(job))
        window.document.wait()
        dialog = DesignDialog(window.controller, window.workspace.panes)
        dialog.show()
        dialogs.append(dialog)
        dialog.tabs.setCurrentWidget(page := getattr(dialog, name))
        return dialog, page

    yield open_page
    for each in dialogs:
        each.reject()


def finish(qtbot, page):
    stop = page.window().stop  # the dialog takes up a page's verdict once the search has ended
    qtbot.waitUntil(lambda: page.verdict is not None and stop.isHidden(), timeout=60_000)


def test_a_point_is_read_previewed_and_applied_in_one_click(window, opened, qtbot):
    dialog, page = opened("sections")
    finish(qtbot, page)
    assert window.document.project == JOB
    one, (x, y) = page.points[1], page.plot.drawing.places[0][1]
    read = page.plot.drawing.read_outs[0]((x, y))
    said = "".join(each.text for each in read if isinstance(each, Glyphs))
    assert "sections: 1" in said and f"{one.figures.mass / 1e3:.2f}" in said
    QTest.mouseClick(page.plot.viewport(), LEFT, pos=QPoint(round(x), round(y)))
    assert window.document.floor == one.floor and "5\xa0×\xa0HEB" in page.details.said()
    link = page.table.visualRect(page.model.index(2, page.model.columnCount() - 1))
    QTest.mouseClick(page.table.viewport(), LEFT, pos=link.center())
    window.document.wait()
    assert dialog.isHidden() and window.document.floor == page.points[2].floor
    assert window.document.floor_result.verdict is Verdict.PASS
    window.controller.undo()
    assert window.document.project == JOB and not window.document.done


def test_a_failing_spacing_cannot_be_applied_and_the_keys_apply_another(window, opened, qtbot):
    dialog, page = opened("spacing")
    finish(qtbot, page)
    assert [each.value for each in page.points] == [3, 1.5, 2, 3, 6]
    page.table.show_row(4)
    QTest.keyClick(page.table, Qt.Key.Key_Return)
    page.plot.applied.emit(4)
    assert dialog.isVisible() and window.document.project == JOB
    assert "6.00 m, is beyond" in page.details.said()
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Up):
        QTest.keyClick(page.table, key)
    assert "not checked for its span of 2.00 m" in page.details.said()
    QTest.keyClick(page.table, Qt.Key.Key_Return)
    assert dialog.isHidden() and len(window.document.floor.members) == 6
    assert len(window.document.done) == 1


def test_points_arrive_from_another_thread_until_a_limit_changes(opened, qtbot, monkeypatch):
    threads, ended, real = [], [], floor_trade_offs.section_points

    def endless(project, index, catalogue, progress):
        threads.append(threading.current_thread())
        yield next(real(project, index, catalogue, progress))
        try:
            while not threading.Event().wait(0.01):
                progress(0, 1)
        finally:
            ended.append(project.sizing.greatest_depth_mm)

    monkeypatch.setattr(floor_trade_offs, "section_points", endless)
    dialog, page = opened("sections")
    qtbot.waitUntil(lambda: len(page.points) == 2, timeout=60_000)
    assert page.verdict is None and threads[0] is not threading.main_thread()
    editor = dialog.limits.editors["greatest_depth_mm",]
    editor.selectAll()
    QTest.keyClicks(editor, "300")
    assert not page.points
    qtbot.waitUntil(lambda: len(page.points) == 2, timeout=60_000)
    dialog.reject()
    qtbot.waitUntil(lambda: len(ended) == 2, timeout=60_000)
    assert ended == [260, 300]


def test_a_floor_of_locked_bays_says_why_nothing_is_offered(opened, qtbot):
    floor = JOB.floors[0]
    locked = replace(floor, inputs=floor.inputs | {("locked",): True})
    dialog, page = opened("spacing", replace(JOB, floors=(locked,)))
    finish(qtbot, page)
    assert "no bay" in dialog.status.said() and "locked beams: S2" in page.remarks.said()
