"""The preview of an imported or pasted schedule."""

import gc
import threading

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.working.text import Text
from cbeam_gui.exchange.schedule.delimited import read_delimited
from cbeam_gui.exchange.schedule.importing import open_schedule
from cbeam_gui.project.examples import first_project
from cbeam_gui.ui.dialogs.schedule_preview.dialog import SchedulePreviewDialog
from cbeam_gui.ui.model import background
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.model.schedule_cells import has_headings
from cbeam_gui.ui.model.settings import RememberedColumn, Settings, load_settings
from tests.support.one_bay import one_bay

PRIVATE = "Mark,DimA,Pick\nB1,12,IPE 500\nN2,7.5,IPE 400\n"


def settle(dialog):
    while dialog.reader.working:
        QTest.qWait(5)


@pytest.fixture
def preview(qtbot):
    def make(source, settings=None, wait=True):
        read = source if callable(source) else lambda *_: read_delimited(source)
        settings = settings or Settings()
        dialog = SchedulePreviewDialog(
            None, first_project(), settings, read, Text("Import"), Text("Import")
        )
        qtbot.addWidget(dialog)
        dialog.show()
        if wait:
            settle(dialog)
        return dialog

    return make


def chooser(dialog, place):
    return dialog.grid.choosers.choosers[place]


def pick(dialog, editor, value):
    editor.setCurrentIndex(editor.values.index(value))
    editor.activated.emit(editor.currentIndex())
    settle(dialog)


def explain(dialog):
    pick(dialog, chooser(dialog, 1).meaning, "span_m")
    pick(dialog, chooser(dialog, 2).meaning, "section")


def told(dialog):
    return "\n".join(dialog.remarks.item(n).text() for n in range(dialog.remarks.count()))


def fates(dialog):
    cells = dialog.grid.cells
    rows = range(cells.rowCount())
    return [cells.headerData(n, Qt.Orientation.Vertical, Qt.ItemDataRole.DisplayRole) for n in rows]


def spans(dialog):
    return [dialog.results.index(n, 1).data(Qt.ItemDataRole.DisplayRole) for n in range(2)]


def test_a_refused_cell_is_named_and_nothing_can_be_imported(preview):
    dialog = preview("Mark,Span\nN1,6\nN2,long\n")
    assert "row 3, column B" in told(dialog) and fates(dialog)[2].endswith("refused")
    dialog.accept()
    assert not dialog.accept_button.isEnabled() and dialog.isVisible() and not dialog.beams


def test_the_preview_follows_a_choice_and_tells_what_the_template_gives(preview):
    dialog = preview(PRIVATE)
    explain(dialog)
    assert spans(dialog) == ["12", "7.5"] and chooser(dialog, 1).unit.currentText() == "m"
    assert fates(dialog) == ["1  headings", "2  update", "3  new"]
    assert "New beams take from “B1”: Spacing 3" in told(dialog)
    assert dialog.results.supplied(1, "spacing_m") and not dialog.results.supplied(1, "span_m")
    dialog.accept_button.click()
    assert [each.section.designation for each in dialog.beams] == ["IPE 500", "IPE 400"]


def test_choices_are_remembered_shown_as_such_and_can_be_taken_back(preview):
    dialog = preview(PRIVATE)
    explain(dialog)
    dialog.accept_button.click()
    dialog = preview("Mark,Pick,dima\nN1,IPE 300,5\nN2,IPE 300,6\n", load_settings())
    assert spans(dialog) == ["5", "6"] and chooser(dialog, 2).state.said() == "C · remembered"
    assert "Remembered: Pick → Section; dima → Span." in told(dialog)
    pick(dialog, chooser(dialog, 1).meaning, None)
    assert chooser(dialog, 1).state.said() == "B · your choice"
    dialog.accept_button.click()
    assert load_settings().schedule_columns["pick"] == RememberedColumn(None)
    dialog = preview(PRIVATE, load_settings())
    dialog.reset.click()
    settle(dialog)
    assert chooser(dialog, 1).state.said().endswith("unknown")


def test_unknown_columns_bar_the_import_until_each_is_settled(preview):
    dialog = preview(PRIVATE)
    assert "DimA" in told(dialog) and "Pick" in told(dialog)
    pick(dialog, chooser(dialog, 1).meaning, "span_m")
    assert "DimA" not in told(dialog) and not dialog.accept_button.isEnabled()
    pick(dialog, chooser(dialog, 2).meaning, None)
    assert dialog.accept_button.isEnabled() and dialog.results.supplied(1, "section")


def test_a_unit_is_remembered_but_gives_way_to_one_that_the_file_states(preview):
    unsure = "Mark,Span\nN1,1200\nN2,750\n"
    dialog = preview(unsure)
    assert not dialog.accept_button.isEnabled() and chooser(dialog, 1).unit.currentIndex() < 0
    pick(dialog, chooser(dialog, 1).unit, "cm")
    assert spans(dialog) == ["12", "7.5"]
    dialog.accept_button.click()
    dialog = preview(unsure, load_settings())
    assert spans(dialog) == ["12", "7.5"] and "read in cm, as you chose before" in told(dialog)
    assert spans(preview("Mark,Span\n,mm\nN1,2000\nN2,2500\n", load_settings())) == ["2", "2.5"]


def test_a_row_that_is_passed_over_says_why_once(preview):
    dialog = preview("Mark,Span,Section\nN1,6,IPE 300\nN2,7,IPE 330\nTotal,13,\n")
    assert fates(dialog)[3] == "4  passed over" and told(dialog).count("total") == 1


def test_another_worksheet_is_chosen(preview, tmp_path):
    book = openpyxl.Workbook()
    for title, span in (("Level 1", 6), ("Level 2", 8)):
        sheet = book.create_sheet(title)
        for row in (("Mark", "Span"), ("N1", span), ("N2", span + 1)):
            sheet.append(row)
    book.save(tmp_path / "s.xlsx")
    dialog = preview(lambda progress, sheet: open_schedule(tmp_path / "s.xlsx", progress, sheet))
    assert spans(dialog) == ["6", "7"]
    pick(dialog, dialog.sheet, "Sheet")
    assert "empty" in told(dialog) and not dialog.accept_button.isEnabled()
    pick(dialog, dialog.sheet, "Level 2")
    assert spans(dialog) == ["8", "9"] and dialog.accept_button.isEnabled()


def test_the_keyboard_is_enough(preview, qtbot):
    shown = threading.Event()
    dialog = preview(lambda *_: shown.wait() and read_delimited(PRIVATE), wait=False)
    dialog.activateWindow()
    QTest.qWait(1)
    shown.set()
    settle(dialog)
    qtbot.waitUntil(chooser(dialog, 1).meaning.hasFocus)
    for keys in ("Span", "\t", "\t", "Section", "\r"):
        QTest.keyClicks(QApplication.focusWidget(), keys)
        settle(dialog)
    assert [(each.spans_m, each.section.designation) for each in dialog.beams] == [
        ((12,), "IPE 500"),
        ((7.5,), "IPE 400"),
    ]


def test_cancelling_remembers_nothing(preview):
    settings = Settings()
    dialog = preview(PRIVATE, settings)
    explain(dialog)
    dialog.reject()
    assert not settings.schedule_columns and not dialog.beams


def test_a_remembered_heading_is_not_taken_for_a_columns_letter(preview):
    settings = Settings(schedule_columns={"b": RememberedColumn("imposed_kn_m2")})
    assert spans(preview("Mark,Span\nN1,5\nN2,6\n", settings)) == ["5", "6"]


def test_a_slow_reading_shows_progress_and_is_cancelled(preview, qtbot):
    stopped = threading.Event()

    def endless(progress, sheet):
        try:
            while not stopped.wait(0.005):
                progress(1, 4)
        finally:
            stopped.set()

    dialog = preview(endless, wait=False)
    qtbot.waitUntil(lambda: dialog.progress.value() == 25)
    assert dialog.progress.isVisible() and not dialog.accept_button.isEnabled()
    QTest.keyClick(dialog, Qt.Key.Key_Escape)
    qtbot.waitUntil(lambda: stopped.is_set() and background.tidy_up() and gc.isenabled())
    assert not dialog.beams


def test_an_import_is_one_undo_step(window, user, dialogs, tmp_path):
    before = window.document.project
    (tmp_path / "s.csv").write_text(PRIVATE)
    dialogs.answers += [tmp_path / "s.csv", lambda dialog: (explain(dialog), dialog.accept())]
    user.run("import")
    assert [each.spans_m for each in window.document.project.beams] == [(12,), (7.5,)]
    window.controller.undo()
    assert window.document.project == before


def test_a_damaged_file_is_refused_and_the_job_is_untouched(window, user, dialogs, tmp_path):
    (tmp_path / "s.xlsx").write_bytes(b"PK\x03\x04 cut off")
    dialogs.answers.append(tmp_path / "s.xlsx")
    user.run("import")
    assert "Cannot import “s.xlsx”" in dialogs.said[0] and "damaged" in dialogs.said[0]
    assert not window.document.done


def test_a_building_model_is_not_read_as_a_schedule(window, user, dialogs, tmp_path):
    (tmp_path / "m.ifc").write_text("ISO-10303-21;")
    dialogs.answers.append(tmp_path / "m.ifc")
    user.run("import")
    assert "IFC file is cut short" in dialogs.said[0] and not window.document.done


def test_a_floors_schedule_says_why_it_is_not_imported(window, user, dialogs, tmp_path):
    window.controller.open(Document(Project(floors=(one_bay(),))))
    window.document.wait()
    dialogs.answers.append(tmp_path / "s.csv")
    user.run("export_schedule")
    window.controller.open(Document(first_project()))
    seen = []
    dialogs.answers += [tmp_path / "s.csv", lambda d: (seen.append(told(d)), d.accept())]
    user.run("import")
    assert "a floor's schedule cannot be imported" in seen[0] and not window.document.done


@pytest.mark.parametrize(
    ("text", "headed"),
    [
        ("Mark\tSpan\nB1\t6", True),
        ("Item\tDimA\nB1\t6", True),
        ("6\t2,5\n6,5\t2", False),
        ("IPE 300\tS355\nIPE 400\tS275", False),
        ("B7\t6\nB8\t7", False),
        ("\t\nS355\t140", False),
    ],
)
def test_pasted_rows_with_headings_are_told_from_bare_cells(text, headed):
    assert has_headings(text) == headed


def test_messages_name_columns_as_the_lists_do(preview):
    assert "stand in for “Span; Spacing; Superimposed load;" in told(preview(PRIVATE))
    light = told(preview("Mark,Concrete\nN1,LC30/33\n"))
    assert "needs its oven-dry density" in light
    assert "density_kg_m3" not in light


def test_a_load_that_is_ignored_from_memory_draws_a_warning(preview):
    settings, text = Settings(), "Mark,Partitions (kPa),Notes\nN1,1,a\n"
    first = preview(text, settings)
    for place in (1, 2):
        meaning = chooser(first, place).meaning
        pick(first, meaning, meaning.values[meaning.findText("Ignore")])
    first.accept()
    warned = [e for e in preview(text, settings).remarks.remarks if e.tone == "warning"]
    assert [each.place for each in warned] == [1]
    assert "a load would be left out" in str(warned[0].text)
