"""The tabs edit every selected beam."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from cbeam_gui.engine import edits
from cbeam_gui.engine.inputs import Load, Vibration
from cbeam_gui.engine.inputs.spec import get, put
from cbeam_gui.project import catalogue
from cbeam_gui.ui.views.forms.lists import LoadList
from cbeam_gui.ui.views.forms.picker import SectionPicker

DEPTH = ("slab", "depth_mm")
Modifier = Qt.KeyboardModifier


@pytest.fixture
def select(window, user, office):
    """Load beams as B1, B2, … and select them. One more, X, is not selected."""

    def load(*beams):
        named = [replace(beam, name=f"B{n}") for n, beam in enumerate(beams, 1)]
        user.load(*named, replace(office, name="X"))
        window.beams.select(list(range(len(beams))))
        return window.document.project

    return load


def values(window, *path):
    return [get(beam, path) for beam in window.document.project.beams]


def left_out(window):
    return window.notice.left_out.said() if window.notice.left_out.isVisible() else ""


def click(window, row, modifier=Modifier.NoModifier):
    place = window.beam_list.visualRect(window.beams.index(row, 0)).center()
    QTest.mouseClick(window.beam_list.viewport(), Qt.MouseButton.LeftButton, modifier, place)


def test_typing_changes_every_selected_beam_in_one_step(window, user, select, office):
    before = select(office, put(office, DEPTH, 155.0), office)
    assert window.notice.editing.said() == "Editing 3 beams: B1, B2, B3. In view: B1"
    editor = user.editor(*DEPTH)
    assert (editor.text(), editor.placeholderText()) == ("", "varies")
    QTest.keyClick(editor, Qt.Key.Key_Tab)
    assert window.document.project == before
    user.type(*DEPTH, "160")
    assert values(window, *DEPTH) == [160, 160, 160, office.slab.depth_mm] and not left_out(window)
    user.run("undo")
    assert window.document.project == before and window.beams.chosen() == [0, 1, 2]
    assert editor.text() == ""


def test_the_tabs_follow_the_mouse_and_the_keyboard(window, user, select, office):
    select(office, office, office)
    click(window, 1)
    assert window.notice.isHidden() and window.controller.editing == (1,)
    click(window, 3, Modifier.ControlModifier)
    assert window.notice.isVisible() and window.controller.editing == (1, 3)
    click(window, 0)
    QTest.keyClick(window.beam_list, Qt.Key.Key_Down, Modifier.ShiftModifier)
    click(window, 2, Modifier.ShiftModifier)
    assert window.controller.editing == (0, 1, 2)
    click(window, 1, Modifier.ControlModifier)
    assert window.notice.editing.said() == "Editing only B2, which is not selected"
    user.type(*DEPTH, "160")
    assert [depth == 160 for depth in values(window, *DEPTH)] == [False, True, False, False]


def test_a_selection_does_not_pass_to_other_beams(window, user, select, office):
    before = select(office, office, office)
    user.load(*before.beams)
    assert window.beams.chosen() == [0] and window.notice.isHidden()
    window.controller.select(2)
    user.run("down")
    window.controller.select(2)
    window.beams.select([1, 2])
    user.run("undo")
    assert window.beams.chosen() == [2] and window.notice.isHidden()


def test_names_and_links_are_never_copied(window, user, select, office):
    linked = replace(office, loads=(Load(from_beam="X", at_m=3.0),))
    select(linked, linked, office)
    user.type("name", "S1")
    assert values(window, "name") == ["S1", "B2", "B3", "X"] and "B2, B3" in left_out(window)
    user.choose("loads", 0, "from_beam", "B3")
    user.find(LoadList).menu.actions()[-1].trigger()
    assert values(window, "loads")[1:3] == [linked.loads, office.loads]


def test_a_load_is_found_by_what_it_is_and_not_by_its_turn(window, user, select, office):
    imposed = Load(action="imposed", kn_m2=3.0)
    finishes = Load(action="superimposed", label="Finishes", kn_m2=1.0)
    services = replace(finishes, label="Services")
    lists = ((imposed, finishes), (finishes, replace(imposed, kn_m2=5.0)), (services, imposed))
    select(*(replace(office, loads=loads) for loads in lists))
    assert user.editor("loads", 0, "kn_m2").placeholderText() == "varies"
    user.type("loads", 0, "kn_m2", "4")
    user.type("loads", 1, "label", "Screed")
    heavier, screed = replace(imposed, kn_m2=4.0), replace(finishes, label="Screed")
    assert values(window, "loads")[:3] == [
        (heavier, screed),
        (screed, heavier),
        (services, heavier),
    ]
    assert "B3" in left_out(window) and "B2" not in left_out(window)
    user.find(LoadList).cards[0].remove.click()
    assert values(window, "loads")[:3] == [(screed,), (screed,), (services,)]


def test_what_is_added_suits_each_beam(window, user, select, office):
    select(office, replace(office, spans_m=(6.0,)), edits.add_span(office))
    user.run("page_4")
    user.find(LoadList).menu.actions()[3].trigger()
    half = office.spans_m[0] / 2
    assert [loads[-1].at_m for loads in values(window, "loads")] == [half, 3, half, None]
    user.run("page_6")
    user.find(QPushButton, "Add an opening").click()
    assert list(map(len, values(window, "openings"))) == [1, 1, 1, 0]
    assert not window.document.invalid()


def test_a_beam_without_the_input_is_left_alone_and_named(window, user, select, office):
    light = edits.set_input(
        edits.with_opening(office), ("slab", "concrete"), "LC30/33", catalogue.products()
    )
    other = select(light, edits.welded(edits.add_span(edits.with_deck(office, None)))).beams[1]
    for *path, text in (
        ("spans_m", 0, "8"),
        ("slab", "density_kg_m3", "1900"),
        ("slab", "deck", "height_mm", "55"),
        ("section", "dimensions", "web_mm", "9"),
        ("section", "designation", "Ours"),
        ("openings", 0, "depth_mm", "120"),
    ):
        user.type(*path, text)
        assert window.document.project.beams[1] == other and "B2" in left_out(window), path


def test_a_section_goes_to_all_but_each_keeps_its_grade(window, user, select, office):
    select(office, replace(office, section=catalogue.rolled("IPE 300", "S235")))
    user.run("page_1")
    grade = user.editor("section", "grade")
    assert (grade.currentIndex(), grade.placeholderText()) == (-1, "varies")
    user.find(SectionPicker).chosen.emit("IPE 500")
    grades = (office.section.grade, "S235")
    assert values(window, "section")[:2] == [catalogue.rolled("IPE 500", each) for each in grades]


def test_a_half_ticked_box_ticks_all_and_keeps_what_was_there(window, user, select, office):
    own = Vibration(bays_along=3)
    select(replace(office, vibration=None), replace(office, vibration=own))
    assert user.editor("vibration").checkState() == Qt.CheckState.PartiallyChecked
    user.tick("vibration")
    assert values(window, "vibration")[:2] == [Vibration(), own]
    user.tick("vibration")
    assert values(window, "vibration")[:2] == [None, None]


def test_only_a_beam_that_is_loaded_twice_is_made_a_primary(window, user, select, office):
    linked = edits.add_load(office, Load(from_beam="X", at_m=3.0))
    select(linked, linked, office)
    user.run("page_4")
    user.find(QPushButton, "Make it a primary beam").click()
    assert values(window, "load_width_m") == [0, 0, None, None]


def test_a_section_that_is_kept_renames_only_the_beam_in_view(
    window, user, dialogs, select, office
):
    before = select(office, replace(office, section=catalogue.rolled("IPE 300", "S235")))
    dialogs.answers.append("Ours")
    user.run("keep_section")
    assert window.document.beam.section.designation == "Ours"
    assert window.document.project.beams[1:] == before.beams[1:]
