"""The slip analysis runs beside the window, and only its latest answer is shown."""

import threading

import pytest

from cbeam_gui.engine.calculation.slip import with_slip
from cbeam_gui.engine.mechanics import slip as solver
from cbeam_gui.engine.working.progress import Cancelled
from cbeam_gui.project.log import log_path
from cbeam_gui.ui.commands import file_commands
from cbeam_gui.ui.model import slip


class Gate:
    """Holds each analysis until it is opened, and notes the stiffness of those that began."""

    def __init__(self):
        self.open, self.began, self.ended = threading.Event(), [], []
        self.cancelled = threading.Event()

    def __call__(self, result):
        assert threading.current_thread() is not threading.main_thread()
        self.began.append(result.beam.studs.stiffness_kn_mm)
        assert self.open.wait(30)
        try:
            self.ended.append(with_slip(result))
        except Cancelled:
            self.cancelled.set()
            raise
        return self.ended[-1]


@pytest.fixture
def gate(monkeypatch, qtbot, user):
    """The window with its first analysis under way."""
    made = Gate()
    monkeypatch.setattr(slip, "with_slip", made)
    user.tick("options", "slip_analysis")
    qtbot.waitUntil(lambda: made.began == [70])
    yield made
    made.open.set()


def finish(qtbot, window, gate):
    gate.open.set()
    qtbot.waitUntil(lambda: not window.controller.slip.working, timeout=30_000)


def figure_words(window, key):
    window.results.figures.want(key)
    return " ".join(
        getattr(m, "text", "") for m in window.results.figures.figure.drawing.marks
    ).strip()


def test_only_the_last_of_many_edits_is_analysed_and_shown(qtbot, window, user, gate):
    seen = []
    window.controller.changed.connect(lambda: seen.append(window.controller.shown))
    for typed in ("80", "90", "100"):
        user.type("studs", "stiffness_kn_mm", typed)
    assert window.status.busy.said() == figure_words(window, "slip") == "Analysing slip…"
    finish(qtbot, window, gate)
    assert gate.began == [70, 100]
    assert [each for each in seen if each.slip] == gate.ended and gate.cancelled.is_set()
    assert not window.status.busy.said() and "Capacity 10" in figure_words(window, "slip")
    contents = window.results.working.contents
    assert contents.itemText(contents.count() - 1).endswith("Slip")

    user.type("studs", "stiffness_kn_mm", "50")
    assert window.controller.shown.slip is None


def test_a_wrong_input_drops_the_analysis(qtbot, window, user, gate):
    user.type("studs", "stiffness_kn_mm", "x")
    gate.open.set()
    qtbot.waitUntil(gate.cancelled.is_set, timeout=30_000)
    qtbot.wait(60)
    assert not window.status.busy.said() and window.controller.shown.slip is None


def test_the_window_closes_in_mid_run(qtbot, window, gate, monkeypatch):
    monkeypatch.setattr(file_commands.FileCommands, "may_drop", lambda _: True)
    assert window.close() and not gate.ended
    with qtbot.assertNotEmitted(window.controller.changed, wait=60):
        gate.open.set()
        qtbot.waitUntil(gate.cancelled.is_set, timeout=30_000)


def failing(error):
    def analysis(*_):
        raise error

    return analysis


def test_a_failure_to_converge_gives_a_message_and_no_number(qtbot, window, gate, monkeypatch):
    monkeypatch.setattr(solver, "load_to_collapse", failing(solver.NotConvergedError()))
    finish(qtbot, window, gate)
    for key in ("slip", "collapse"):
        words = figure_words(window, key)
        assert "did not converge" in words and not any(map(str.isdigit, words))
    assert window.results.banner.link.text().endswith("1")


def test_a_fault_is_logged_and_leaves_the_checks(qtbot, window, gate, monkeypatch):
    monkeypatch.setattr(solver, "load_to_collapse", failing(ZeroDivisionError()))
    finish(qtbot, window, gate)
    shown = window.controller.shown
    assert "unexpected error" in str(shown.notes[0].text) and shown.verdict == "pass"
    assert "ZeroDivisionError" in log_path().read_text()
