"""Floors are checked off the interface thread, and only the newest check counts."""

import gc
import threading

import pytest
from floor_jobs import floor_job
from msgspec.structs import replace

from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.working.text import Text
from cbeam_gui.ui.model import background
from cbeam_gui.ui.model.controller import Controller
from cbeam_gui.ui.model.document import Document

DEPTH = ("slab", "depth_mm")


class Gate:
    """Holds every check at its progress, as a long one would be, until it is opened."""

    def __init__(self, monkeypatch):
        self.opened, self.entered, self.finished = threading.Event(), threading.Event(), []
        real = FloorChecker.check

        def check(checker, floor, progress, taken):
            self.entered.set()
            while not self.opened.wait(0.002):
                progress(0, 1)
            self.finished.append(floor)
            return real(checker, floor, progress, taken)

        monkeypatch.setattr(FloorChecker, "check", check)
        monkeypatch.setattr(background, "PATIENCE_S", 0)


@pytest.fixture
def gate(monkeypatch):
    made = []
    yield lambda: made.append(Gate(monkeypatch)) or made[0]
    for each in made:
        each.opened.set()


@pytest.fixture
def controller(qapp):
    made = Controller(Document(floor_job(floors=2)))
    made.document.wait()
    yield made
    made.stop()


def test_a_newer_edit_cancels_the_check_and_nothing_stale_is_offered(controller, gate, qtbot):
    document, held = controller.document, gate()
    other = document.floor_results[1]
    controller.set(DEPTH, 150.0)
    assert held.entered.wait(10) and not gc.isenabled()
    held.entered.clear()
    controller.set(DEPTH, 160.0)
    assert held.entered.wait(10)
    assert document.floor_results == [None, other] and controller.stale
    with qtbot.waitSignal(controller.floor_checked, timeout=20_000):
        held.opened.set()
    assert held.finished == [document.floor] and document.floor_result.floor is document.floor
    assert controller.shown.beam.slab.depth_mm == 160


def test_closing_the_window_ends_a_check(window, user, gate, dialogs):
    held = gate()
    window.controller.open(Document(floor_job()))
    assert held.entered.wait(10)
    assert window.results.banner.headline.said() == "Checking the floor…"
    assert [str(window.workspace.job.gauge(row)) for row in window.workspace.job.rows[:3]] == [
        "…"
    ] * 3
    assert not any(window.menus.actions[key].isEnabled() for key in ("export", "copy", "preview"))
    assert window.close() and not held.finished and not window.document.checking


def test_an_unexpected_error_costs_neither_the_edit_nor_the_job(controller, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(FloorChecker, "check", lambda *_: 1 / 0)
        controller.set(DEPTH, 150.0)
        controller.document.wait()
    assert "ZeroDivisionError" in str(controller.document.floor_result.faults[0].problem.cause)
    controller.undo()
    controller.document.wait()
    assert controller.document.floor_result.totals


def test_a_name_in_two_floors_stops_both_until_it_is_changed(controller):
    document = controller.document
    taken = document.project.floors[1].members[0].name

    def clash(floor):
        return replace(floor, members=(replace(floor.members[0], name=taken), *floor.members[1:]))

    controller.change_floor(Text("Name"), clash)
    document.wait()
    assert [each.faults[0].problem.path for each in document.floor_results] == [
        ("members", 0, "name")
    ] * 2
    controller.undo()
    document.wait()
    assert not any(each.faults for each in document.floor_results)


def test_the_pick_follows_its_members_through_edits_and_undo(controller):
    document = controller.document
    controller.pick_members([2, 4], in_view=4)
    name = document.beam.name
    controller.change_floor(Text("Delete"), lambda f: replace(f, members=f.members[3:]))
    assert document.picked_members == (1,) and document.beam.name == name
    controller.show_floor(1)
    controller.undo()
    assert (document.floor_index, document.picked_members, document.beam.name) == (0, (2, 4), name)
