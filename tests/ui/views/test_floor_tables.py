import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox

import cbeam_gui as cb
from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.floor_validation import relation_problems, stored_problems
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.regular_floor import RegularLayout, empty_floor, regular_floor
from cbeam_gui.ui.model.controller import Controller
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.floor_tables import FloorTables
from cbeam_gui.ui.widgets.tables import PAINTED

Key, CTRL = Qt.Key, Qt.KeyboardModifier.ControlModifier
LAYOUT = RegularLayout(bays_x_m=(6.0,), bays_y_m=(6.0,), spacing_m=2.0)
FLOOR = regular_floor(LAYOUT, cb.new_beam("B", "EN"))
"""P1, P2, and then S1 to S4."""


class Typist:
    def __init__(self, qtbot, floor):
        job = Project(beams=(cb.new_beam("Loose"),), floors=(floor,))
        self.controller = Controller(Document(job))
        self.document = self.controller.document
        self.tables = FloorTables(self.controller)
        qtbot.addWidget(self.tables, before_close_func=lambda _: self.controller.stop())
        self.tables.show()
        self.tables.activateWindow()
        qtbot.waitUntil(self.tables.isActiveWindow)
        self.page = self.tables.page

    @property
    def floor(self):
        return self.document.floor

    @property
    def said(self):
        return self.tables.message.said()

    def turn(self, key):
        self.tables.reveal((key,))
        self.page = self.tables.page

    def cell(self, row, heading):
        titles = [str(column.heading) for column in self.page.model.topic.columns]
        return self.page.model.index(row, titles.index(heading))

    def go(self, rows, heading):
        self.page.table.setFocus()
        self.page.table.choose(rows, self.cell(0, heading).column())

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(QApplication.focusWidget(), key, modifier)
        QApplication.processEvents()

    def type(self, rows, heading, text):
        self.go(rows, heading)
        for letter in text:
            QTest.keyClick(QApplication.focusWidget(), letter)
        self.press(Key.Key_Return)

    def choose(self, rows, heading, text):
        self.go(rows, heading)
        self.press(Key.Key_F2)
        (box,) = [each for each in self.page.findChildren(QComboBox) if each.isVisible()]
        box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
        QTest.keyClick(box.view(), Key.Key_Return)
        QApplication.processEvents()
        self.tables.activateWindow()
        QApplication.processEvents()


@pytest.fixture
def typist(qtbot):
    return Typist(qtbot, FLOOR)


def test_a_typed_number_changes_every_selected_row_in_one_step(typist):
    typist.type([3, 4], "End y (m)", "5,5")
    assert [member.end_m[1] for member in typist.floor.members[2:]] == [6, 5.5, 5.5, 6]
    assert typist.cell(3, "Length (m)").data() == "5.5"
    typist.controller.undo()
    assert typist.floor == FLOOR and typist.cell(3, "End y (m)").data() == "6"


@pytest.mark.parametrize(
    ("key", "heading", "text", "cause"),
    [
        ("members", "Start x (m)", "abc", "P1, Start x: “abc” is not a number"),
        ("members", "Start x (m)", "1,200", "could be 1.200 or 1200"),
        ("members", "Start x (m)", "6", "its ends are at the same place"),
        ("members", "Name", "Loose", "the name “Loose” is already in use"),
        ("members", "Runs over", "S9", "no other member called “S9”"),
        ("grid", "At x (m)", "7", "cannot reach or pass grid line B"),
        ("loads", "Area (kN/m²)", "-1", "-1 is outside the range 0 to 500"),
        ("deck_areas", "Longest deck span (m)", "3600", "looks like millimetres"),
    ],
)
def test_bad_text_is_refused_with_its_cause(typist, key, heading, text, cause):
    typist.turn(key)
    typist.type([0], heading, text)
    assert cause in typist.said
    assert typist.floor == FLOOR and not typist.document.done


def test_a_cell_that_is_left_alone_changes_nothing(typist):
    typist.go([2, 3], "Start x (m)")
    typist.press(Key.Key_F2)
    typist.press(Key.Key_Return)
    assert not typist.document.done


def test_the_keyboard_moves_through_cells_and_tables(typist):
    typist.go([3], "Start x (m)")
    for key in (Key.Key_1, Key.Key_Tab, Key.Key_2, Key.Key_Tab, Key.Key_9, Key.Key_Escape):
        typist.press(key)
    assert (typist.floor.members[3].start_m, typist.floor.members[3].end_m) == ((1, 2), (2, 6))
    for key in ("groups", "columns"):
        typist.press(Key.Key_Tab, CTRL)
        assert typist.tables.pages[key].table.hasFocus()


def test_a_late_result_leaves_what_is_being_typed(typist):
    typist.go([3], "Start x (m)")
    typist.press(Key.Key_1)
    typist.controller.changed.emit()
    typist.press(Key.Key_5)
    typist.tables.close_cell()
    assert typist.floor.members[3].start_m == (15, 0)


def test_the_selection_and_the_picked_members_follow_each_other(typist):
    typist.controller.pick_members([1, 3, 4])
    assert typist.page.table.chosen() == [1, 3, 4]
    typist.page.table.setFocus()
    typist.press(Key.Key_Right)
    assert typist.document.picked_members == (1, 3, 4)
    typist.press(Key.Key_Down)
    assert typist.document.picked_members == (2,)
    typist.turn("groups")
    typist.go([3], "Name")
    assert typist.document.picked_members == (3, 4) and typist.cell(3, "Members").data() == "2"


def test_lists_are_picked_from_and_cleared(typist):
    typist.choose([3, 4], "Group", "Edge secondary 6 m")
    assert {member.group for member in typist.floor.members[2:]} == {"Edge secondary 6 m"}
    typist.go([3], "Group")
    typist.press(Key.Key_Delete)
    assert typist.floor.members[3].group is None and len(typist.document.done) == 2
    typist.go([3], "Start x (m)")
    typist.press(Key.Key_Delete)
    assert "cannot be cleared" in typist.said and len(typist.document.done) == 2


@pytest.mark.parametrize(
    "key", ["members", "groups", "columns", "walls", "voids", "deck_areas", "loads"]
)
def test_rows_are_added_copied_and_deleted_from_the_keyboard(typist, key):
    before = len(getattr(FLOOR, key))
    typist.turn(key)
    typist.press(Key.Key_Insert)
    typist.press(Key.Key_D, CTRL)
    assert len(getattr(typist.floor, key)) == before + 2
    assert not [*stored_problems(typist.floor), *relation_problems(typist.floor, {"Loose"})]
    for _ in range(2):
        typist.press(Key.Key_Delete, CTRL)
    assert typist.floor == FLOOR and len(typist.document.done) == 4


def test_a_grid_line_takes_along_what_stands_on_it_and_a_new_one_nothing(typist):
    typist.turn("grid")
    typist.type([1], "At x (m)", "9")
    assert [member.start_m[0] for member in typist.floor.members[2:]] == [0, 3, 6, 9]
    moved = typist.floor
    typist.press(Key.Key_Insert)
    typist.type([4], "At x (m)", "4.5")
    assert typist.floor.grid[4].x_m == 4.5 and replace(typist.floor, grid=moved.grid) == moved


def test_the_corners_of_the_current_void(typist):
    typist.turn("voids")
    typist.press(Key.Key_Insert)
    assert typist.floor.voids[0].outline_m == ((2, 2), (4, 2), (4, 4), (2, 4))
    typist.page = typist.tables.corners
    typist.go([0], "y (m)")
    typist.press(Key.Key_Insert)
    assert typist.page.table.chosen() == [1]
    typist.type([1], "y (m)", "1")
    assert typist.floor.voids[0].outline_m[:3] == ((2, 2), (3, 1), (4, 2))
    typist.go([0, 1, 2], "y (m)")
    typist.press(Key.Key_Delete, CTRL)
    assert "three corners" in typist.said and len(typist.floor.voids[0].outline_m) == 5
    for _ in range(3):
        typist.controller.undo()
    assert typist.page.model.rows == []


def test_a_line_load_gets_its_size_and_its_place(typist):
    typist.turn("loads")
    typist.page.adders[1].click()
    typist.type([2], "Line (kN/m)", "4")
    assert (typist.floor.loads[2].kn_m, typist.floor.loads[2].along) == (4, "outline")
    typist.choose([2], "Where", "Its own path")
    assert typist.floor.loads[2].along is None and len(typist.tables.corners.model.rows) == 5
    assert not typist.cell(2, "Area (kN/m²)").flags() & Qt.ItemFlag.ItemIsEditable


def test_queries_of_the_floor_and_its_members_are_settled(qtbot):
    floor = put(replace(FLOOR, queries=("a", "b")), ("members", 1, "queries"), ("c",))
    typist = Typist(qtbot, floor)
    typist.turn("queries")
    assert typist.cell(2, "About").data() == "P2" and "⚠" in typist.tables.tabs.tabText(9)
    typist.type([1], "Query", "Stair; how heavy?")
    typist.go([0, 2], "Query")
    typist.press(Key.Key_Delete, CTRL)
    assert typist.floor == replace(FLOOR, queries=("Stair; how heavy?",))


def test_a_faulty_row_is_marked_and_no_utilisation_shows(typist):
    typist.document.wait()
    assert typist.cell(3, "Utilisation").data(PAINTED).ratio > 0
    typist.type([3], "End y (m)", "5")
    typist.document.wait()
    assert [typist.cell(n, "Name").data() for n in (2, 3)] == ["S1", "✘ S2"]
    assert "S2" in typist.said and "nothing" in typist.said
    assert "✘" in typist.tables.tabs.tabText(0)
    assert typist.cell(2, "Utilisation").data(PAINTED).ratio is None


def test_a_whole_floor_is_made_in_the_tables(qtbot):
    typist = Typist(qtbot, empty_floor(LAYOUT, cb.new_beam("B", "EN")))
    typist.turn("columns")
    for n, (x, y) in enumerate(("00", "30", "06", "36")):
        typist.press(Key.Key_Insert)
        typist.type([n], "x (m)", x)
        typist.type([n], "y (m)", y)
    typist.turn("members")
    for n, ends in enumerate(("0006", "3036", "0030", "0636")):
        typist.press(Key.Key_Insert)
        for heading, text in zip(("Start x", "Start y", "End x", "End y"), ends, strict=True):
            typist.type([n], f"{heading} (m)", text)
    typist.turn("outline_m")
    typist.press(Key.Key_Insert)
    typist.document.wait()
    result = typist.document.floor_result
    assert result.faults == () and result.totals.area_m2 == pytest.approx(3.6 * 6.6)
