import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolBar

import cbeam_gui as cb
from cbeam_gui.engine.inputs.spec import fields
from cbeam_gui.project import languages
from cbeam_gui.project.regular_floor import RegularLayout
from cbeam_gui.ui.dialogs.new_floor.dialog import NewFloorDialog
from cbeam_gui.ui.dialogs.new_floor.reading import read_bays
from cbeam_gui.ui.model import words

ON_FLOORS = ("duplicate_floor", "rename_floor", "delete_floor", "group", "ungroup", "pick_groups")


def type_into(dialog, **texts):
    for key, text in texts.items():
        dialog.editors[key].selectAll()
        QTest.keyClick(dialog.editors[key], Qt.Key.Key_Delete)
        QTest.keyClicks(dialog.editors[key], text)


@pytest.fixture
def dialog(qtbot):
    made = NewFloorDialog(None, "Level 2", "EN", lambda c: cb.new_beam("B", c), floors={"Roof"})
    qtbot.addWidget(made)
    return made


@pytest.fixture
def new_floor(user, monkeypatch):
    """Runs the command for a floor of one bay, P1, P2 and S1 to S4, which is not sized."""

    def run(press=lambda dialog: dialog.buttons.buttons()[0]):
        def answer(dialog):
            type_into(dialog, bays_x_m="9", bays_y_m="6")
            dialog.sizing.setChecked(False)
            press(dialog).click()
            return dialog.result()

        monkeypatch.setattr(NewFloorDialog, "exec", answer)
        user.run("new_floor")

    return run


def enabled(window):
    return {key for key in ON_FLOORS if window.menus.actions[key].isEnabled()}


@pytest.mark.parametrize(
    ("code", "typed", "bays"),
    [
        ("en", "9,9,7.5", (9, 9, 7.5)),
        ("en", "2 x 9; 6", (9, 9, 6)),
        ("en", "7,5; 9", (7.5, 9)),
        ("de", "7,5; 2x6", (7.5, 6, 6)),
        ("de", "7,5, 9", (7.5, 9)),
    ],
)
def test_the_ways_to_type_bays(monkeypatch, code, typed, bays):
    monkeypatch.setattr(words, "_language", languages.language(code))
    assert read_bays(fields(RegularLayout)["bays_x_m"], typed) == bays


def test_the_plan_follows_the_typing(dialog):
    assert dialog.size_now and len(dialog.floor.members) == 29
    type_into(dialog, bays_x_m="6;6", cladding_kn_m="4")
    assert len(dialog.preview.picture.floor.members) == 16 and dialog.floor.loads[-1].kn_m == 4
    assert dialog.summary.said().startswith("2 × 2 bays, 12 × 15 m")


@pytest.mark.parametrize(
    ("key", "text", "said"),
    [
        ("bays_x_m", "9;x", "Bays along x: “x” is not a number"),
        ("bays_y_m", "", "Bays along y: needs at least one bay"),
        ("spacing_m", "3000", "Greatest spacing: 3000 is outside the range"),
        ("imposed_kn_m2", "", "Imposed: needs a value"),
        ("name", "Roof", "Name: the name “Roof” is already in use"),
        ("bays_x_m", "9999x9", "members; the most in a job is 20"),
    ],
)
def test_bad_text_names_its_field_and_shows_no_plan(dialog, key, text, said):
    type_into(dialog, **{key: text})
    assert said in dialog.complaint.said()
    assert dialog.floor is None and dialog.preview.picture is None and not dialog.summary.said()
    assert not dialog.buttons.buttons()[0].isEnabled()


def test_a_large_floor_waits_for_a_pause_but_is_the_one_accepted(dialog):
    type_into(dialog, bays_x_m="20x9", bays_y_m="20x9")
    assert dialog.preview.picture is None
    dialog.accept()
    assert len(dialog.floor.members) == 20 * 21 + 61 * 20


def test_the_floor_replaces_an_untouched_beam_in_one_step(window, user, new_floor):
    before = window.controller.project
    assert enabled(window) == set()
    new_floor()
    job = window.controller.project
    assert job.beams == () and job.job.title == "" and window.document.floor is job.floors[0]
    assert enabled(window) == {"duplicate_floor", "rename_floor"}
    user.run("undo")
    assert window.controller.project == before and not window.document.done


def test_a_few_clicks_give_a_sized_floor_and_its_pdf(window, dialogs, monkeypatch, tmp_path):
    clicks = []

    def click(widget, at=None):
        assert widget.isEnabled()
        clicks.append(widget)
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=at or widget.rect().center())

    def answer(dialog):
        dialog.show()
        click(dialog.buttons.buttons()[0])
        return dialog.result()

    monkeypatch.setattr(NewFloorDialog, "exec", answer)
    bar, new = window.menuBar(), window.menus.actions["new_floor"]
    click(bar, bar.actionGeometry(bar.actions()[0]).center())
    menu = QApplication.activePopupWidget()
    click(menu, menu.actionGeometry(new).center())
    window.document.wait()
    assert window.document.floor_result.verdict is cb.Verdict.PASS
    dialogs.answers = [tmp_path / "floor.pdf"]
    click(window.findChild(QToolBar).widgetForAction(window.menus.actions["export"]))
    to_save = 1
    assert len(clicks) + to_save <= 10 and dialogs.said == []

    job = cb.open_project(tmp_path / "floor.pdf")
    assert job == window.controller.project and len(job.floors[0].members) == 29
    for group in job.floors[0].groups:
        assert group.inputs["section",].designation.startswith("UB ")
        assert group.inputs["studs", "zones"]
    assert [str(step.label) for step in window.document.done] == ["New floor"]


def test_the_family_follows_the_code_until_one_is_chosen(dialog, user):
    assert dialog.families == ("IPE",)
    user.pick(dialog.code, "UK")
    assert (dialog.families, dialog.family.currentText(), dialog.floor.code) == (
        ("UB", "UC"),
        "UB, UC",
        "UK",
    )
    user.pick(dialog.family, ("HEA",))
    user.pick(dialog.code, "SIA")
    assert dialog.families == ("HEA",)


def test_a_beam_that_was_changed_stays(window, user, new_floor):
    user.type("name", "S1")
    new_floor()
    new_floor()
    job = window.controller.project
    assert [beam.name for beam in job.beams] == ["S1"]
    assert [(floor.name, floor.members[2].name) for floor in job.floors] == [
        ("Level 1", "S2"),
        ("Level 2", "S6"),
    ]


def test_cancel_changes_nothing_and_an_empty_plan_has_only_inputs(window, new_floor):
    new_floor(lambda dialog: dialog.buttons.buttons()[1])
    assert not window.document.done
    new_floor(lambda dialog: dialog.empty)
    floor = window.document.floor
    assert (floor.members, floor.outline_m, len(floor.loads)) == ((), (), 2)
    assert floor.inputs["slab", "depth_mm"] == 140 and window.workspace.showing_plan


def test_duplicate_rename_and_delete(window, user, dialogs, new_floor):
    new_floor()
    user.run("duplicate_floor")
    assert (window.document.floor.name, window.document.floor.members[0].name) == ("Level 2", "P3")
    dialogs.answers = ["Level 1"]
    user.run("rename_floor")
    assert "already in use" in dialogs.said[-1]
    dialogs.answers = ["Roof"]
    user.run("rename_floor")
    window.controller.show_floor(0)
    user.run("delete_floor")
    assert [floor.name for floor in window.controller.project.floors] == ["Roof"]
    assert window.document.floor.name == "Roof" and len(window.document.done) == 4


def test_grouping(window, user, dialogs, new_floor):
    def groups():
        return [member.group for member in window.document.floor.members[2:]]

    new_floor()
    window.controller.pick_members([3])
    user.run("pick_groups")
    assert window.document.picked_members == (3, 4)
    dialogs.answers = ["Infill", "Edge secondary 6 m"]
    user.run("group")
    assert groups()[1:3] == ["Infill"] * 2 and len(window.document.floor.groups) == 3
    user.run("group")
    assert set(groups()) == {"Edge secondary 6 m"} and len(window.document.floor.groups) == 2
    user.run("ungroup")
    assert groups()[1:3] == [None, None] and "ungroup" not in enabled(window)
