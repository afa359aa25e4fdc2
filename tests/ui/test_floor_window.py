"""The window with floors: the list, the tabs, the results, the faults and the commands."""

import pytest
from floor_jobs import floor_job
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QPushButton

from cbeam_gui.engine.floor.job import JobChecker
from cbeam_gui.engine.inputs import Load, Zone
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import Text
from cbeam_gui.project import catalogue, files, recovery
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.forms.floor_inputs import FloorLoads, GroupChoice, NameEditor, Switch
from cbeam_gui.ui.views.forms.from_plan import LoadFacts, PlaceFacts
from cbeam_gui.ui.views.forms.picker import SectionPicker
from cbeam_gui.ui.views.forms.products import DeckChoice
from cbeam_gui.ui.window import Window

P1, P2, S1, S2, S3, S4 = range(6)
CAMBER, PROPS = ("construction", "camber_mm"), ("construction", "props")
Modifier = Qt.KeyboardModifier


@pytest.fixture
def controller(window):
    window.controller.open(Document(floor_job(beams=1)))
    return window.controller


def names(window):
    job = window.workspace.job
    return [job.name(row) for row in job.rows]


def click(window, name, modifier=Modifier.NoModifier, x=60):
    table = window.workspace.job_list
    index = table.model().index(names(window).index(name), 0)
    place = QPoint(x, table.visualRect(index).center().y())
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, modifier, place)


def mark(user, *path):
    return user.editor(*path).parent().marks[path]


def built(window):
    return window.document.floor_result.beams


def test_the_list_shows_floors_by_group_and_then_the_single_beams(window, controller):
    primaries, edges, inner = (group.name for group in window.document.floor.groups)
    assert names(window) == [
        *("Level 1", primaries, "P1", "P2", edges, "S1", "S4", inner, "S2", "S3"),
        *("Single beams", "L1"),
    ]
    job, outcomes = window.workspace.job, window.document.floor_result.outcomes
    assert job.gauge(job.rows[0]).ratio == pytest.approx(max(o.utilisation for o in outcomes))
    assert job.gauge(job.rows[7]).ratio == pytest.approx(outcomes[S2].utilisation)
    click(window, "S2")
    click(window, "P2", Modifier.ControlModifier)
    assert window.document.picked_members == (P2, S2) and controller.beam.name == "P2"
    click(window, edges)
    assert window.document.picked_members == (S1, S4) and window.document.view.group == 1
    click(window, inner, x=10)
    assert "S2" not in names(window) and window.document.view.group == 1
    controller.pick_members([S3])
    assert names(window)[window.workspace.job_list.currentIndex().row()] == "S3"
    window.menus.actions["next"].trigger()
    assert window.document.floor is None and not window.workspace.plan.isVisible()
    assert window.beams.chosen() == [0] and window.results.banner.verdict.said().startswith("✔")


def test_a_large_floor_starts_folded_and_an_edit_keeps_its_rows(window):
    window.controller.open(Document(floor_job(bays=4)))
    assert len(names(window)) == 1 + len(window.document.floor.groups)
    window.controller.pick_members([30])
    rows = window.workspace.job.rows
    window.controller.set(PROPS, 1)
    assert window.workspace.job.rows is rows and window.controller.beam.name in names(window)


def test_edits_go_to_the_floor_the_group_or_the_member_and_come_back(window, user, controller):
    first = controller.project
    controller.pick_members([S2])
    assert "the whole of group" in window.notice.reach.said()
    user.type("slab", "depth_mm", "155")
    user.type(*CAMBER, "10")
    user.choose(*PROPS, 1)
    assert {beam.slab.depth_mm for beam in built(window)} == {155}
    assert [beam.construction.camber_mm for beam in built(window)] == [0, 0, 0, 10, 10, 0]
    assert [beam.construction.props for beam in built(window)] == [0, 0, 0, 1, 0, 0]
    alone = JobChecker().check_all(built(window))[S2]
    assert controller.shown.values == alone.values and len(window.document.done) == 3
    marks = [mark(user, *path).text() for path in (("slab", "depth_mm"), CAMBER, PROPS)]
    assert marks == ["floor", "group ↩", "member ↩"]
    mark(user, *PROPS).click()
    assert mark(user, *PROPS).text() == "floor"
    controller.pick_members(())
    assert mark(user, *CAMBER).text() == "≠ 1"
    mark(user, *CAMBER).click()
    user.type("slab", "depth_mm", "140")
    assert controller.project == first


def test_several_members_are_edited_together(window, user, controller):
    controller.pick_members([S2])
    user.choose(*PROPS, 1)
    controller.pick_members([P1, S2, S3])
    assert user.editor(*PROPS).currentIndex() == -1 and mark(user, *PROPS).text() == "varies ↩"
    user.choose(*PROPS, 2)
    assert [beam.construction.props for beam in built(window)] == [2, 0, 0, 2, 2, 0]
    user.run("page_3")
    user.find(QPushButton, "Add a zone").click()
    assert [len(beam.studs.zones) for beam in built(window)] == [2, 2, 1, 2, 2, 1]


def test_what_comes_with_a_floors_input_goes_to_the_floor(window, user, controller):
    controller.pick_members([S2])
    user.choose("code", "UK")
    assert {(b.code, b.options.min_degree) for b in built(window)} == {("UK", "P405")}
    assert not any(member.inputs for member in window.document.floor.members)


def test_a_new_deck_offers_to_space_the_studs_of_every_group(window, user, controller):
    for member in (P1, S1, S2):
        controller.pick_members([member])
        controller.set(("studs", "zones", 0, "spacing_mm"), 450.0)
    controller.pick_members([P1])
    user.run("page_2")
    deck = next(each for each in catalogue.deck_presets() if each.pitch_mm == 300)
    user.pick(user.find(DeckChoice).choice, deck)
    user.find(QPushButton, "Space the studs to the ribs").click()
    assert [b.studs.zones[0].spacing_mm for b in built(window)] == [450, 450, 600, 600, 600, 600]


def test_what_the_plan_derives_is_only_read(window, user, controller):
    controller.pick_members([P1])
    facts = user.find(PlaceFacts).facts
    assert (facts["Spans"], facts["Bears on"], facts["Beams bear at"]) == (
        "6 m",
        "A1, B1",
        "2; 4 m",
    )
    for path in (("spans_m", 0), ("left", "to"), ("slab", "deck", "ribs"), ("loads", 0, "at_m")):
        assert window.inputs.reveal(path) is None
    assert user.find(LoadFacts).facts["Reaction of S3"] == "at 4 m"
    user.find(QPushButton, "Edit the floor's loads").click()
    number = user.find(FloorLoads).numbers[1].number
    number.setFocus()
    number.selectAll()
    QTest.keyClicks(number, "5,5")
    assert window.document.floor.loads[1].kn_m2 == 5.5 and len(window.document.done) == 1


def test_the_switches_the_group_and_the_name_are_edited(window, user, controller, dialogs):
    controller.pick_members([P1])
    user.find(Switch).tick.click()
    assert [b.construction.restraints_m for b in built(window)[:2]] == [(), (2, 4)]
    dialogs.answers.append("Own")
    choice = user.find(GroupChoice).choice
    user.pick(choice, choice.values[-1])
    assert window.document.floor.members[P1].group == "Own" == choice.currentText()
    editor = user.find(NameEditor)
    for typed, kept in (("L1", "P1"), ("X1", "X1")):
        editor.name.selectAll()
        QTest.keyClicks(editor.name, typed + "\r")
        assert controller.beam.name == editor.name.text() == kept
        assert editor.complaint.isVisible() == (typed != kept)
    controller.select(0)
    user.type("name", "X1")
    assert "floor's member" in str(window.document.problems[0].cause)


def test_half_typed_text_stays_in_its_field_and_stops_the_floor(window, user, controller, dialogs):
    controller.pick_members([S2])
    user.type(*CAMBER, "1o")
    assert controller.stale and not window.document.floor_result.totals
    assert "“1o” is not a number" in window.results.report.faults.item(0).text()
    controller.select(0)
    user.run("save")
    assert "“1o” is not a number" in dialogs.said[0] and window.document.view.group == 2
    assert QApplication.focusWidget().text() == "1o"
    user.run("undo")
    assert not window.document.modified and not controller.stale


def test_text_in_a_floors_file_comes_back_as_typed(window, user, tmp_path):
    path = tmp_path / "draft.cbeam"
    files.save_project(floor_job(), path)
    path.write_text(path.read_text().replace('"spacing_mm": 150', '"spacing_mm": "15o"'))
    window.commands.files.open_path(path)
    assert user.editor("studs", "zones", 0, "spacing_mm").text() == "15o"
    assert not window.document.modified


def test_an_impossible_plan_lists_its_faults_and_is_saved(
    window, user, controller, dialogs, tmp_path
):
    controller.change_floor(Text("Delete"), lambda f: replace(f, columns=f.columns[1:]))
    job, faults = window.workspace.job, window.results.report.faults
    assert {str(job.gauge(row)) for row in job.rows if row.floor == 0} == {"?"}
    assert faults.isVisible() and not window.results.report.totals.isVisible()
    assert window.results.banner.verdict.said() == "NO RESULT"
    faults.itemClicked.emit(faults.item(1))
    assert window.document.picked_members == (S1,) and "nothing" in faults.item(1).text()
    assert set(user.find(PlaceFacts).facts.values()) == {"–"}
    user.run("problem")
    assert window.workspace.showing_tables and window.document.picked_members == (P1,)
    controller.select(0)
    user.run("export_job")
    assert "Fix floor" in dialogs.said[0] and "nothing" in dialogs.said[0]
    window.autosave.keep()
    window.autosave.wait()
    (kept,) = recovery.recovery_folder().glob("*.cbeam")
    dialogs.answers.append(tmp_path / "job.cbeam")
    assert files.open_draft(kept).project == controller.project
    user.run("save")
    assert files.open_project(tmp_path / "job.cbeam") == controller.project


def test_a_members_wrong_input_leads_to_its_field(window, user, controller):
    controller.pick_members([S2])
    user.type("studs", "zones", 0, "to_m", "7")
    controller.pick_members([P1])
    user.run("page_0")
    assert window.results.report.faults.count() == 2  # S2 and S3, but not those under them
    window.results.banner.link.click()
    assert controller.beam.name == "S2" and QApplication.focusWidget().text() == "7"


def test_the_floor_shows_its_totals_and_reactions(window, controller):
    report = window.results.report
    whole, per_m2 = (line.split("\t") for line in report.totals.text().splitlines()[1:3])
    steel = 6 * 6 * 66.3  # six beams of IPE 400
    assert float(whole[3]) == pytest.approx(steel, rel=2e-3) and whole[4] == str(6 * 40)
    assert float(per_m2[3]) == pytest.approx(steel / 6.6**2, abs=0.15)
    report.tabs.setCurrentWidget(report.reactions)
    imposed = [float(line.split("\t")[6]) for line in report.reactions.text().splitlines()[1:]]
    assert imposed == pytest.approx([3.5 * 6.6**2 / 4] * 4, abs=0.05)
    controller.change_floor(Text("Limit"), lambda f: replace(f, deck_span_limit_m=1.0))
    assert window.results.banner.verdict.said() == "✘ FAIL 2.00"
    window.results.banner.link.click()
    assert report.checks.isVisible() and report.checks.currentIndex().row() == 0


def test_a_groups_sections_and_studs_are_tried_on_all_its_members(window, user, controller):
    controller.pick_members([S3])
    controller.set(("slab", "transverse_bars_mm2_per_m"), 150.0)
    controller.pick_members([S2])
    user.run("page_1")
    gauges, dimensions = user.find(SectionPicker).gauges, catalogue.sections()["IPE 400"]
    while gauges.gauge(dimensions) is None:
        QApplication.processEvents()
    outcomes = window.document.floor_result.outcomes
    assert gauges.gauge(dimensions).ratio == pytest.approx(outcomes[S3].utilisation)
    assert outcomes[S3].utilisation > outcomes[S2].utilisation
    controller.undo()
    controller.pick_members([S2])
    controller.set(("studs", "zones", 0, "per_row"), 2)
    before = controller.shown.layout.stud_count
    user.run("page_3")
    user.find(QPushButton, "Lay out the fewest studs that pass").click()
    for outcome in window.document.floor_result.outcomes[S2 : S3 + 1]:
        assert outcome.verdict == "pass" and outcome.layout.stud_count < before
    assert not window.document.floor.members[S2].inputs


def test_a_member_has_its_slip_analysis(window, controller, qtbot):
    controller.pick_members([S2])
    controller.set(("options", "slip_analysis"), True)
    qtbot.waitUntil(lambda: controller.shown.slip is not None, timeout=30_000)


def test_the_commands_of_the_list_work_on_what_is_picked(window, user, controller, dialogs):
    user.run("duplicate")
    assert window.document.floor_index == 1
    user.run("up")
    assert window.document.floor_index == 0 and window.document.floor.name == "Level 2"
    dialogs.answers += ["Roof", "Delete", "Keep its members"]
    user.run("rename")
    assert names(window)[0] == "Roof"
    user.run("delete")
    controller.pick_group(0)
    user.run("delete")
    assert [each.group for each in window.document.floor.members[:2]] == [None, None]
    controller.pick_members([S2])
    user.run("delete")
    assert "S2" not in names(window) and names(window)[0] == "Level 1"
    click(window, "L1")
    user.run("delete")
    assert not controller.project.beams and window.document.floor_index == 0
    user.run("delete")
    assert "needs at least one beam or floor" in dialogs.said[-1] and controller.project.floors
    user.run("add")
    assert controller.beam.name == "B1" and controller.beam.slab == built_slab()
    while window.document.done:
        user.run("undo")
    assert controller.project == floor_job(beams=1)


def built_slab():
    return Document(floor_job()).beam.slab


@pytest.mark.parametrize("picked", [(), (S2,)])
def test_every_command_runs_in_a_job_with_no_single_beam(window, monkeypatch, picked):
    monkeypatch.setattr(QDialog, "exec", lambda self: 0)
    window.controller.open(Document(floor_job()))
    for key, action in window.menus.actions.items():
        window.controller.show_floor(0)
        window.controller.pick_members(picked)
        if key not in ("quit", "new", "verify", "preview", "dark") and action.isEnabled():
            action.trigger()
        while window.document.done:
            window.controller.undo()
    assert window.document.project == floor_job() and window.document.floor_result.totals


def test_the_plan_takes_the_window_and_everything_fits(window, user, controller):
    workspace = window.workspace
    for picked in ((), (S2,)):
        controller.pick_members(picked)
        for index in range(window.inputs.count()):
            window.inputs.setCurrentIndex(index)
            QApplication.processEvents()
            assert window.inputs.currentWidget().horizontalScrollBar().maximum() == 0
    assert workspace.plan.isVisible() and window.results.figures.section.isVisible()
    user.run("tables")
    QApplication.processEvents()
    assert workspace.plan.width() > 0.95 * window.width() and not window.inputs.isVisible()
    assert window.minimumSizeHint().width() < 1300 and window.minimumSizeHint().height() < 680
    user.run("schedule")
    assert workspace.member_schedule.isVisible()
    assert workspace.job.index(2, 3).data() == "IPE 400"
    user.run("plan")
    controller.open(Document(floor_job(floors=0, beams=1)))
    assert window.beam_list.isVisible() and window.results.figures.figure.isVisible()
    assert not (workspace.plan.isVisible() or workspace.job_list.isVisible())


def test_closing_on_a_floor_leaves_a_single_beams_figure_its_room(window, controller, qtbot):
    QApplication.processEvents()
    assert window.close()
    again = Window(Document(floor_job(floors=0, beams=1)), window.settings)
    qtbot.addWidget(again)
    again.show()
    figures = again.results.figures
    assert figures.figure.width() > figures.section.width() / 2


def test_a_primary_is_offered_its_secondaries_as_restraints(window, user, office):
    links = (Load(from_beam=office.name, at_m=at) for at in (0.0, 6.0, 3.0, 3.0))
    user.load(replace(office, name="P", spans_m=(9.0,), loads=tuple(links)), office)
    offer = user.find(QPushButton, "Use them as restraints")
    offer.click()
    assert window.document.beam.construction.restraints_m == (3, 6) and not offer.isVisible()


def test_a_new_beam_starts_from_the_selected_slab_and_studs(window, user, office):
    zones = (Zone(spacing_mm=600, to_m=6.0), Zone(spacing_mm=300, per_row=2, from_m=6.0, to_m=14.0))
    own = put(put(office, ("slab", "depth_mm"), 175.0), ("studs", "zones"), zones)
    user.load(replace(own, spans_m=(14.0,)))
    user.run("add")
    new = window.document.beam
    assert (new.slab, new.spans_m) == (own.slab, office.spans_m)
    assert new.studs.zones == (Zone(spacing_mm=300, per_row=2),) and not window.controller.stale


def test_a_passing_member_says_when_the_floor_fails_its_own_check(window, controller, monkeypatch):
    click(window, "S2")
    said = []
    monkeypatch.setattr(window.results.banner.detail, "say", lambda text: said.append(str(text)))
    controller.change_floor(Text("Deck"), lambda floor: replace(floor, deck_span_limit_m=1.5))
    assert "The floor fails (Deck span)" in said[-1]
    controller.undo()
    assert "The floor fails" not in said[-1]
