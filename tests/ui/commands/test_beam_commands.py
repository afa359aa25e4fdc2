"""Many beams: the list, the schedule, spreadsheets and the user's library."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractItemView, QApplication

from cbeam_gui.engine.inputs import Load
from cbeam_gui.project import files, library
from cbeam_gui.ui.views.beam_model import KEYS
from cbeam_gui.ui.views.forms.picker import SectionPicker


@pytest.fixture
def floor(window, user, office):
    """Three secondaries, of which B2 bears on the primary."""
    spans = {"B10": 9.0, "B2": 7.0, "B1": 8.0}
    beams = [replace(office, name=name, spans_m=(span,)) for name, span in spans.items()]
    user.load(*beams, replace(office, name="P1", loads=(Load(from_beam="B2", at_m=3.0),)))
    return window.document.project


def names(window):
    return [beam.name for beam in window.document.project.beams]


def go_to_cell(window, row, key, *more_rows):
    window.workspace.show_schedule(True)
    window.workspace.schedule.setCurrentIndex(window.beams.index(row, KEYS.index(key)))
    window.beams.select([row, *more_rows])


def type_in_cell(window, text):
    QTest.keyClicks(window.workspace.schedule, text[0])
    QTest.keyClicks(window.workspace.schedule.focusWidget(), text[1:])
    QTest.keyClick(window.workspace.schedule.focusWidget(), Qt.Key.Key_Return)
    for _ in range(3):
        QApplication.processEvents()


@pytest.mark.parametrize(
    ("command", "expected", "selected"),
    [
        ("add", "B10 B2 B1 P1 P2", [4]),
        ("duplicate", "B10 B2 B1 B11 B3 P1", [3, 4]),
        ("delete", "B2 P1", [0]),
        ("up", "B10 B1 B2 P1", [0, 1]),
        ("down", "B2 P1 B10 B1", [2, 3]),
        ("sort_name", "B1 B2 B10 P1", [2]),
    ],
)
def test_each_command_on_the_beams_is_one_step(window, user, floor, command, expected, selected):
    window.beams.select([0, 2])
    user.run(command)
    assert names(window) == expected.split() and window.beams.chosen() == selected
    user.run("undo")
    assert window.document.project == floor and not window.document.done


def test_the_list_and_the_forms_show_the_same_beam(window, user, floor):
    window.beam_list.setFocus()
    QTest.keyClick(window.beam_list, Qt.Key.Key_Down)
    assert user.editor("spans_m", 0).text() == "7"
    QTest.keyClick(user.editor("name"), Qt.Key.Key_Delete)
    assert len(names(window)) == 4


def test_a_link_follows_a_new_name_and_a_deleted_source_is_an_error(window, user, dialogs, floor):
    window.controller.select(1)
    dialogs.answers += ["S1", "Delete"]
    user.run("rename")
    assert window.document.project.beams[3].loads[0].from_beam == "S1"
    user.run("delete")
    assert "P1" in dialogs.said[0]
    window.controller.select(2)
    assert "S1" in window.results.banner.detail.said() and window.controller.stale


def test_a_cell_changes_every_selected_beam_in_one_step(window, user, floor):
    go_to_cell(window, 0, "spacing_m", 2)
    QTest.keyClick(window.workspace.schedule, Qt.Key.Key_F2)
    QTest.keyClick(window.workspace.schedule.focusWidget(), Qt.Key.Key_Return)
    QApplication.processEvents()
    QTest.keyClick(window.workspace.schedule, Qt.Key.Key_Right)
    type_in_cell(window, "ipe500")
    sections = [beam.section.designation for beam in window.document.project.beams]
    assert [name == "IPE 500" for name in sections] == [True, False, True, False]
    assert window.beams.chosen() == [0, 2] and len(window.document.done) == 1


def test_a_cell_still_being_typed_in_is_saved(window, user, dialogs, floor, tmp_path):
    go_to_cell(window, 1, "span_m")
    QTest.keyClicks(window.workspace.schedule, "6")
    dialogs.answers.append(tmp_path / "a.cbeam")
    user.run("save")
    assert files.open_project(tmp_path / "a.cbeam").beams[1].spans_m == (6,)


def test_a_wrong_cell_is_refused_by_name(window, dialogs, floor):
    go_to_cell(window, 1, "span_m")
    type_in_cell(window, "7500")
    assert "B2, Span" in dialogs.said[0] and window.document.project == floor


def press(widget, key):
    widget.setFocus()
    QTest.keyClick(widget, key)
    for _ in range(3):
        QApplication.processEvents()


@pytest.mark.parametrize("key", [Qt.Key.Key_Delete, Qt.Key.Key_Backspace])
def test_del_in_a_cell_clears_it_or_says_why_not(window, dialogs, floor, key):
    window.beams.select([0, 1, 2])
    window.controller.set(("construction", "camber_mm"), 20.0)
    before = window.document.project
    for column in KEYS:
        go_to_cell(window, 0, column, 2)
        dialogs.said.clear()
        window.statusBar().clearMessage()
        press(window.workspace.schedule, key)
        assert names(window) == ["B10", "B2", "B1", "P1"]
        if column in ("camber_mm", "superimposed_kn_m2", "imposed_kn_m2"):
            cells = [window.beams.index(row, KEYS.index(column)).data() for row in range(3)]
            assert [cell == "0" for cell in cells] == [True, False, True]
            window.controller.undo()
        elif column in ("utilisation", "stud_count", "governing"):
            assert "is a result" in window.statusBar().currentMessage()
        else:
            assert "needs a value" in dialogs.said[0]
        assert window.document.project == before


def test_a_cell_that_is_emptied_in_its_editor_is_not_passed_over(window, dialogs, floor):
    go_to_cell(window, 1, "span_m")
    press(window.workspace.schedule, Qt.Key.Key_F2)
    press(window.workspace.schedule.focusWidget(), Qt.Key.Key_Delete)
    press(window.workspace.schedule.focusWidget(), Qt.Key.Key_Return)
    assert "B2, Span: needs a value" in dialogs.said[0] and window.document.project == floor


def test_del_deletes_a_beam_only_in_the_list_and_says_so(window, user, floor):
    user.run("page_1")
    tables = [table for table in window.findChildren(QAbstractItemView) if table.isVisible()]
    assert len(tables) >= 3
    for table in tables:
        press(table, Qt.Key.Key_Backspace)
        if table is not window.beam_list:
            press(table, Qt.Key.Key_Delete)
    window.beam_list.edit(window.beams.index(0, 0))
    for key in (Qt.Key.Key_Delete, Qt.Key.Key_Delete, Qt.Key.Key_Escape):
        press(window.beam_list.focusWidget(), key)
    assert window.document.project == floor
    press(window.beam_list, Qt.Key.Key_Delete)
    assert "B10" not in names(window) and "Deleted B10" in window.statusBar().currentMessage()


def test_the_schedule_s_menu_still_deletes(window, floor):
    go_to_cell(window, 0, "camber_mm")
    (delete,) = [each for each in window.workspace.schedule.actions() if each.text() == "De&lete"]
    delete.trigger()
    assert delete.shortcut().isEmpty() and "B10" not in names(window)


def test_an_empty_pasted_cell_changes_nothing(window, user, floor):
    go_to_cell(window, 0, "camber_mm")
    QApplication.clipboard().setText("15\t\t4\n")
    user.run("paste")
    assert window.document.beam.construction.camber_mm == 15
    assert floor.beams[0].loads[0] in window.document.beam.loads


def test_a_heading_sorts_up_and_then_down(window, floor):
    header = window.workspace.schedule.horizontalHeader()
    for expected in ([7, 8, 9, 9], [9, 9, 8, 7]):
        header.sectionClicked.emit(KEYS.index("span_m"))
        assert [beam.spans_m[0] for beam in window.document.project.beams] == expected


def test_rows_go_to_a_spreadsheet_and_come_back(window, user, dialogs, floor):
    window.beams.select([1])
    user.run("copy")
    header, row = QApplication.clipboard().text().splitlines()
    assert row.startswith("B2\t7\t")
    edited = [header, row.replace("\t7\t", "\t7,5\t", 1), row.replace("B2", "B3", 1)]
    QApplication.clipboard().setText("\n".join(edited))
    dialogs.answers.append("Paste")
    user.run("paste")
    assert names(window)[-1] == "B3" and window.document.project.beams[1].spans_m == (7.5,)
    assert len(window.document.done) == 1


def test_bare_cells_are_pasted_at_the_cursor(window, user, dialogs, floor):
    go_to_cell(window, 1, "span_m")
    QApplication.clipboard().setText("6\t2,5\n6,5\t2\n")
    user.run("paste")
    beams = window.document.project.beams
    assert [(beam.spans_m[0], beam.left.distance_m) for beam in beams[1:3]] == [(6, 2.5), (6.5, 2)]
    QApplication.clipboard().setText("1\n2\n3\n4\n")
    user.run("paste")
    assert "do not fit" in dialogs.said[0] and window.document.project.beams == beams


def test_a_schedule_is_exported_and_imported(window, user, dialogs, floor, office, tmp_path):
    user.load(*floor.beams[:3])
    dialogs.answers += [tmp_path / "s.csv", tmp_path / "s.csv", "Import"]
    user.run("export_schedule")
    user.load(replace(office, name="B10"))
    user.run("import")
    assert window.document.project.beams == floor.beams[:3] and window.workspace.showing_schedule


def test_a_half_typed_beam_shows_in_the_schedule_but_is_not_exported(window, user, dialogs, floor):
    user.type("spans_m", 0, "x")
    user.run("next")
    user.run("schedule")
    window.setUpdatesEnabled(True)
    window.grab()
    user.run("sort_utilisation")
    user.run("export_schedule")
    assert "B10" in dialogs.said[0] and window.document.beam.name == "B10"


def test_own_sections_decks_and_defaults_outlast_the_job(window, user, dialogs):
    user.type("section", "dimensions", "web_mm", "11")
    user.type("slab", "deck", "height_mm", "55")
    dialogs.answers += ["Ours 1", "Our deck", "Discard"]
    for command in ("keep_section", "keep_deck", "keep_default", "new", "page_1"):
        user.run(command)
    assert window.document.beam.section.dimensions.web_mm == 11
    assert window.document.beam.slab.deck.name == "Our deck"
    assert user.find(SectionPicker).names[0] == "Ours 1"
    for command in ("forget_section", "forget_deck", "forget_default"):
        user.run(command)
    assert library.load_library() == library.Library()
