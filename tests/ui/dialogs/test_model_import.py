import importlib.util
import threading

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.inputs import Load
from cbeam_gui.engine.inputs.inheritance import member_inputs
from cbeam_gui.exchange.model.levels import levels
from cbeam_gui.exchange.model.queries import QueryKind
from cbeam_gui.exchange.model.records import BuildingModel
from cbeam_gui.project import examples
from cbeam_gui.ui.dialogs.model_import import task
from cbeam_gui.ui.dialogs.model_import.dialog import ModelImportDialog
from cbeam_gui.ui.dialogs.model_import.form import SPACING
from tests.support import saf_models
from tests.support.models import bar, line, post

CORNERS = [(0, 0), (6, 0), (0, 6), (6, 6)]
BAY = (
    line((0, 0), (6, 0), "P1", "IPE 400"),
    line((0, 6), (6, 6), "P2", "IPE 400"),
    *(line((x, 0), (x, 6), f"S{x}", material="Stahl") for x in (0, 3, 6)),
)
MODEL = BuildingModel(True, (*BAY, *map(post, CORNERS)))
CROSSING = (line((3, 0), (3, 6), "Y"), line((0, 3), (6, 3), "X"))


def finish(dialog):
    while dialog.task.working:
        QTest.qWait(2)
    return dialog.floor


@pytest.fixture
def opened(qtbot, office):
    def make(model=MODEL, source=office, **given):
        dialog = ModelImportDialog(
            None, task.OpenedModel("m", model, levels(model)), source, **given
        )
        qtbot.addWidget(dialog)
        finish(dialog)
        return dialog

    return make


def retype(dialog, editor, text):
    editor.selectAll()
    QTest.keyClick(editor, Qt.Key.Key_Delete)
    QTest.keyClicks(editor, text)
    return finish(dialog)


def choose(dialog, combo, label):
    index = combo.findText(label)
    assert index >= 0
    combo.setCurrentIndex(index)
    combo.activated.emit(index)
    return finish(dialog)


def go_to(dialog, kind, child=None):
    asker = dialog.asker
    for n in range(asker.tree.topLevelItemCount()):
        asker.tree.setCurrentItem(item := asker.tree.topLevelItem(n))
        if asker.current[0].kind is kind:
            asker.tree.setCurrentItem(item if child is None else item.child(child))
            return asker.current
    raise AssertionError(kind)


def answer(dialog, kind, label, child=None):
    go_to(dialog, kind, child)
    return choose(dialog, dialog.asker.answer, label)


def member(floor, name):
    return next(each for each in floor.members if each.name == name)


def queried(floor):
    return {each.name for each in floor.members if each.queries}


def section(floor, name):
    return member_inputs(floor, member(floor, name))[("section",)]


def test_like_queries_are_asked_once_and_start_open(opened):
    dialog = opened()
    assert dialog.asker.tree.topLevelItemCount() == 2
    assert {each.member for each in go_to(dialog, QueryKind.GRADE)} == {"S0", "S3", "S6"}
    assert dialog.asker.answer.currentText() == "Leave open"
    assert sorted(start[0] for start, _ in dialog.plan.lines) == [0, 3, 6]
    assert queried(dialog.floor) == {"S0", "S3", "S6"} and len(dialog.floor.queries) == 1
    assert "Open queries: 4" in dialog.state.said()


def test_an_answer_is_for_all_or_for_one_and_can_be_taken_back(opened):
    dialog = opened()
    floor = answer(dialog, QueryKind.GRADE, "The grade is S355")
    assert not queried(floor) and section(floor, "S3").grade == "S355"
    (one,) = go_to(dialog, QueryKind.GRADE, 0)
    floor = choose(dialog, dialog.asker.answer, "Leave open")
    assert queried(floor) == {one.member} and section(floor, one.member).grade == "S235"
    go_to(dialog, QueryKind.GRADE)
    assert dialog.asker.answer.currentIndex() == -1


def test_a_typed_answer_must_be_usable(opened):
    unknown = line((3, 0), (3, 6), "S3", "W8X10", is_i=True)
    dialog = opened(MODEL._replace(bars=(*(b for b in MODEL.bars if b.name != "S3"), unknown)))
    assert answer(dialog, QueryKind.NO_SECTION, "Use this section…") is None
    assert retype(dialog, dialog.asker.value, "IPE 331") is None
    assert "not in the section catalogue" in dialog.state.said()
    assert not dialog.accept_button.isEnabled()
    assert section(retype(dialog, dialog.asker.value, "ipe330"), "S3").designation == "IPE 330"
    answer(dialog, QueryKind.NO_SLAB, "The slab overhangs by…")
    assert retype(dialog, dialog.asker.value, "-1") is None
    floor = retype(dialog, dialog.asker.value, "0.25")
    assert max(x for x, _ in floor.outline_m) == pytest.approx(6.25) and not floor.queries


def test_a_loose_end_becomes_a_cantilever_or_gets_a_column(opened):
    longer = line((0, 0), (7.5, 0), "P1", "IPE 400")
    dialog = opened(MODEL._replace(bars=(longer, *MODEL.bars[1:])))
    go_to(dialog, QueryKind.LOOSE_END)
    assert dialog.plan.places == [(7.5, 0)] and "Faults" in dialog.state.said()
    floor = choose(dialog, dialog.asker.answer, "It is a cantilever")
    assert member(floor, "P1").cantilever == "end" and len(floor.columns) == 4
    floor = choose(dialog, dialog.asker.answer, "Add a column under the end")
    assert member(floor, "P1").cantilever is None and floor.columns[-1].at_m == (7.5, 0)


def test_the_fields_reach_the_floor_and_the_answers_stay(opened):
    dialog = opened()
    form = dialog.form
    answer(dialog, QueryKind.GRADE, "The grade is S275")
    retype(dialog, form.loads[1][1], "5")
    retype(dialog, form.editors["slab", "depth_mm"], "160")
    retype(dialog, form.angle, "90")
    choose(dialog, form.editors["construction", "props"], "Fully propped")
    floor = choose(dialog, form.deck, "None: a solid slab")
    assert [(each.action, each.kn_m2) for each in floor.loads] == [
        ("superimposed", 1),
        ("imposed", 5),
    ]
    assert (floor.inputs["slab", "depth_mm"], floor.inputs["construction", "props"]) == (
        160,
        "full",
    )
    assert floor.inputs["slab", "deck"] is None and floor.deck_angle_deg == 90
    assert not queried(floor)


@pytest.mark.parametrize(
    ("path", "text", "cause"),
    [
        (("slab", "depth_mm"), "deep", "not a number"),
        (("slab", "depth_mm"), "55", "no concrete"),
        (SPACING, "200", "whole number of pitches"),
    ],
)
def test_a_wrong_field_gives_no_floor(opened, path, text, cause):
    dialog = opened()
    assert retype(dialog, dialog.form.editors[path], text) is None
    assert cause in dialog.state.said() and not dialog.accept_button.isEnabled()


def test_no_load_is_guessed_or_dropped_in_silence(opened, office):
    point = Load(action="imposed", kn=20.0, at_m=3.0)
    dialog = opened(source=replace(office, loads=(office.loads[0], point)))
    assert dialog.floor is None and "Imposed: needs a value" in dialog.state.said()
    assert "no imposed load" in " ".join(retype(dialog, dialog.form.loads[1][1], "0").queries)
    said = " ".join(retype(dialog, dialog.form.loads[1][1], "2").queries)
    assert "no imposed load" not in said and "20 kN" in said


def test_each_level_keeps_its_own_answers(opened):
    dialog = opened(MODEL._replace(bars=(*MODEL.bars, bar((0, 0, 8), (6, 0, 8), "R"))))
    assert dialog.floor.level_m == 4
    answer(dialog, QueryKind.NO_SLAB, "Checked: remove the query")
    dialog.levels.show_row(1)
    assert finish(dialog).level_m == 8 and dialog.floor.queries
    dialog.tabs.setCurrentWidget(dialog.report)
    assert "Members: 1," in dialog.report.toPlainText()
    dialog.levels.show_row(0)
    assert not finish(dialog).queries and "Members: 5," in dialog.report.toPlainText()


def test_a_level_must_fit_the_job(opened):
    assert opened(room=5).floor
    assert "room for 4 more" in opened(room=4).state.said()


def test_enter_walks_through_the_queries_and_does_not_import(opened, qtbot):
    dialog = opened()
    dialog.show()
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    dialog.asker.tree.setFocus()
    for key in (Qt.Key.Key_Return, Qt.Key.Key_Down, Qt.Key.Key_Return) * 2:
        QTest.keyClick(QApplication.focusWidget(), key)
    assert dialog.isVisible() and not queried(finish(dialog)) and not dialog.floor.queries
    for _ in range(25):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
    assert dialog.accept_button.isDefault() and dialog.accept_button.text() == "Import"
    assert dialog.minimumSizeHint().width() < 1366 and dialog.minimumSizeHint().height() < 700


@pytest.fixture
def accepting(monkeypatch):
    def accept(dialog):
        finish(dialog)
        dialog.accept_button.click()
        return dialog.result()

    monkeypatch.setattr(ModelImportDialog, "exec", accept)


@pytest.mark.parametrize("command", ["import_model", "import"])
def test_an_import_is_one_step_and_replaces_the_example(
    window, user, dialogs, accepting, tmp_path, command
):
    dialogs.answers.append(saf_models.saved(saf_models.one_bay(), tmp_path))
    user.run(command)
    job = window.document.project
    assert not job.beams and [len(floor.members) for floor in job.floors] == [6]
    assert window.workspace.plan_page.tables.page.model.topic.key == "queries"
    user.run("undo")
    assert window.document.project == examples.first_project()


def test_a_second_import_follows_the_floor_in_view(window, user, dialogs, accepting, tmp_path):
    dialogs.answers += [saf_models.saved(saf_models.one_bay(), tmp_path)] * 2
    user.run("import_model")
    window.workspace.show_plan(False)
    user.type("slab", "depth_mm", "170")
    user.run("import_model")
    first, second = window.document.project.floors
    assert second.inputs["slab", "depth_mm"] == 170 and first.name != second.name
    assert len({each.name for each in (*first.members, *second.members)}) == 12


def test_queries_lead_to_their_members_and_are_settled_in_the_window(
    window, user, dialogs, accepting, monkeypatch, tmp_path
):
    monkeypatch.setattr(task, "read_model", lambda *_: MODEL)
    dialogs.answers.append(tmp_path / "m.ifc")
    user.run("import_model")
    document, page = window.document, window.workspace.plan_page.tables.page

    def verdicts():
        document.wait(30)
        return {each.verdict for each in document.floor_result.outcomes}

    assert verdicts() == {Verdict.OUTSIDE_SCOPE}
    window.workspace.show_plan(False)
    assert window.results.banner.queries.text() == "⚠ Queries: 4"
    window.results.banner.queries.click()
    page.table.choose([1, 2, 3])
    assert {document.floor.members[n].name for n in document.picked_members} == {"S0", "S3", "S6"}
    page.table.choose(range(4))
    page.deleter.click()
    assert Verdict.PASS in verdicts() and window.results.banner.queries.isHidden()
    user.run("undo")
    assert len(page.model.rows) == 4


def test_a_bad_model_is_refused_with_its_cause(window, user, dialogs, monkeypatch, tmp_path):
    timber = saf_models.one_bay()
    timber[saf_models.MATERIALS][0] |= {"Type": "Timber", "Quality": "C24"}
    dialogs.answers += [saf_models.saved(timber, tmp_path), tmp_path / "m.ifc"]
    user.run("import_model")
    find = importlib.util.find_spec
    monkeypatch.setattr(importlib.util, "find_spec", lambda n: None if "ifc" in n else find(n))
    user.run("import_model")
    assert "no steel beam" in dialogs.said[0] and "pip install ifcopenshell" in dialogs.said[1]
    assert not window.document.done


def test_reading_can_be_cancelled(window, user, dialogs, monkeypatch, tmp_path):
    stopped = threading.Event()

    def endless(path, progress):
        try:
            while not stopped.wait(0.005):
                progress(1, 2)
        finally:
            stopped.set()

    monkeypatch.setattr(task, "read_model", endless)
    dialogs.answers.append(tmp_path / "m.ifc")
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().cancel.click())
    user.run("import_model")
    assert stopped.wait(30) and not window.document.done and not dialogs.said


def test_of_two_beams_that_cross_one_runs_over_the_other(opened):
    dialog = opened(MODEL._replace(bars=(*BAY[:3], BAY[4], *MODEL.bars[5:], *CROSSING)))
    floor = answer(dialog, QueryKind.CROSSING, "It runs over the other beam")
    assert sum(bool(each.over) for each in floor.members) == 1
    assert not queried(floor) & {"X", "Y"} and "Faults" not in dialog.state.said()
