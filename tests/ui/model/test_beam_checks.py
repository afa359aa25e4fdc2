"""Single beams are checked off the interface thread, and nothing stale is shown or used."""

import gc
import threading
import weakref
from contextlib import suppress
from types import SimpleNamespace

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QTimer

from cbeam_gui.engine.calculation import check as checking
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.floor import job
from cbeam_gui.engine.inputs import Load
from cbeam_gui.engine.working.progress import Cancelled, checkpoint, watched
from cbeam_gui.engine.working.text import Deferred, Text
from cbeam_gui.ui.model import background
from cbeam_gui.ui.widgets.tables import gauge_of

SPAN = ("spans_m", 0)


class HeldChecks:
    """Holds the check of each beam at a checkpoint, as a long one would be, until it is opened."""

    def __init__(self, monkeypatch):
        self.opened, self.entered, self.finished = threading.Event(), threading.Event(), []

        def held(beam, *rest):
            self.entered.set()
            while not self.opened.wait(0.002):
                checkpoint()
            checkpoint()
            self.finished.append(beam)
            return check(beam, *rest)

        monkeypatch.setattr(job, "check", held)
        monkeypatch.setattr(background, "PATIENCE_S", 0)


@pytest.fixture
def held(window, user, office, monkeypatch):
    """B2 carries B1, and B3 stands alone."""
    link = Load(from_beam="B1", support=1, at_m=4.0)
    carrier = replace(office, name="B2", loads=(*office.loads, link))
    user.load(replace(office, name="B1"), carrier, replace(office, name="B3"))
    assert not window.document.invalid()
    made = HeldChecks(monkeypatch)
    yield made
    made.opened.set()


def busy(window):
    return [gauge_of(each).tone == "busy" for each in window.document.outcomes]


def test_only_the_newest_edit_is_checked_and_meanwhile_all_is_marked(window, user, held, qtbot):
    controller, results = window.controller, window.results
    user.type(*SPAN, "8")
    assert held.entered.wait(60)
    editor = user.type(*SPAN, "7")
    assert busy(window) == [True, True, False] and editor.hasFocus()
    assert controller.stale and results.veil.isVisible() and not window.document.problems
    assert results.banner.headline.said() == "Checking…"
    assert not any(window.menus.actions[key].isEnabled() for key in ("export", "copy", "preview"))
    held.opened.set()
    qtbot.waitUntil(lambda: not controller.stale, timeout=60_000)
    assert [each.spans_m for each in held.finished if each.name == "B1"] == [(7,)]
    assert controller.shown.beam.spans_m == (7,) and not results.veil.isVisible()
    assert not any(busy(window))


def test_an_edit_of_a_carrier_makes_what_it_carries_stale(window, held):
    window.controller.select(1)
    window.controller.set(SPAN, 8.0)
    assert busy(window) == [True, True, False]


def test_text_that_is_no_number_is_marked_before_the_check_ends(window, user, held):
    user.type(*SPAN, "8")
    window.controller.select(2)
    user.type(*SPAN, "x")
    assert [each.path for each in window.document.problems] == [SPAN]
    assert window.document.first_unfinished()[0] == 2


def test_a_command_waits_for_the_results_or_is_cancelled(window, held, cancelling):
    window.controller.set(SPAN, 8.0)
    guard = window.commands.sheets.guard
    with cancelling():
        assert not guard.has_results([0, 1, 2])
    QTimer.singleShot(0, held.opened.set)
    assert guard.has_results([0, 1, 2])
    assert window.document.outcomes[0].beam.spans_m == (8,)


def test_a_job_cancelled_at_any_stage_keeps_what_it_found_and_ends_right(office):
    beams = [replace(office, name=f"B{n}", spans_m=(6.0 + n,)) for n in range(3)]
    passed, checker, found = [], job.JobChecker(), None
    with watched(lambda: passed.append(0)):
        check(beams[0])
    steps, tries = len(passed), 0

    def enough_for_one_beam():
        passed.append(0)
        if len(passed) > 1.5 * steps:
            raise Cancelled

    while found is None and tries < 4:
        passed.clear()
        tries += 1
        with watched(enough_for_one_beam), suppress(Cancelled):
            found = checker.check_all(beams)
    assert tries == 3
    assert [each.values for each in found] == [check(each).values for each in beams]


def test_garbage_is_collected_under_steady_work_and_by_the_windows_thread():
    class Loop:
        def __init__(self):
            self.itself = self

    ended, collectors = threading.Event(), []
    (worker := background.Worker()).submit(ended.wait, 60)
    weakref.finalize(Loop(), lambda: collectors.append(threading.current_thread()))
    kept = [[] for _ in range(2 * background.COLLECTION_THRESHOLDS[0])]
    assert kept and not collectors and not gc.isenabled()
    assert not background.tidy_up() and collectors == [threading.main_thread()]
    ended.set()
    worker.finish()


def test_the_verdict_does_not_wait_for_advice_that_needs_trials(window, qtbot, monkeypatch):
    opened = threading.Event()

    def tried(stages, trial, check):
        return Deferred(lambda: opened.wait(60) and Text("Tried."))

    monkeypatch.setattr(checking, "tried_advice", tried)
    monkeypatch.setattr(background, "PATIENCE_S", 0)
    window.controller.set(SPAN, 14.0)
    window.document.wait()
    banner = window.results.banner
    assert "FAIL" in banner.verdict.said() and banner.detail.said() != "Tried."
    opened.set()
    qtbot.waitUntil(lambda: banner.detail.said() == "Tried.", timeout=60_000)


def test_the_keyboard_comes_back_to_the_results_after_a_check(window, held):
    window.results.go_to_checks()
    window.controller.set(SPAN, 8.0)
    assert window.results.veil.hasFocus()
    held.opened.set()
    window.document.wait()
    assert window.results.checks.hasFocus()


def test_sorting_the_schedule_by_a_result_waits_for_it(window, held):
    window.controller.set(SPAN, 4.0)
    window.controller.select(2)
    window.controller.set(SPAN, 3.0)
    QTimer.singleShot(0, held.opened.set)
    window.commands.beams.sort("utilisation")
    assert [each.name for each in window.document.project.beams] == ["B3", "B1", "B2"]


def test_work_gives_way_only_while_the_window_is_busy(monkeypatch):
    now, held = [100.0], []
    monkeypatch.setattr(background, "time", SimpleNamespace(perf_counter=lambda: now[0]))
    monkeypatch.setattr(background, "Event", lambda: SimpleNamespace(set=int, wait=held.append))
    way = background.RightOfWay()
    way.wake = int

    def holds(since_beat):
        held.clear()
        way.beat()
        now[0] += since_beat
        way.give()
        return bool(held)

    assert [holds(0.001), holds(0.02), holds(5)] == [False, True, False]
    way.waiting = True
    assert not holds(0.02)
