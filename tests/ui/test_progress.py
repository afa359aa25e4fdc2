"""Long work is done in another thread, under a dialog that shows its progress."""

import re
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

import cbeam_gui
from cbeam_gui.engine.working.progress import checkpoint
from cbeam_gui.engine.working.text import Text
from cbeam_gui.ui.model import background
from cbeam_gui.ui.widgets import long_work

LABEL = Text("Exporting the floor…")


@pytest.fixture
def parent(qtbot, monkeypatch):
    monkeypatch.setattr(background, "PATIENCE_S", 0)
    monkeypatch.setattr(long_work, "_UNSEEN_MS", 0)
    qtbot.addWidget(made := QWidget())
    return made


def when_half_done(parent, act):
    def look():
        for dialog in parent.findChildren(long_work.WaitingDialog):
            if 2 * dialog.bar.value() == dialog.bar.maximum() > 0:
                timer.stop()
                act(dialog)

    timer = QTimer(parent, interval=1, timeout=look)
    timer.start()


def test_dismissing_the_dialog_ends_the_work_at_its_next_checkpoint(parent):
    ended = threading.Event()

    def endless(progress):
        progress(1, 2)
        try:
            while not ended.wait(0.001):
                checkpoint()
        finally:
            ended.set()

    when_half_done(parent, lambda dialog: dialog.close())
    assert long_work.run(parent, LABEL, endless, unwind=True) is None
    assert ended.is_set()


def test_work_that_may_not_be_cancelled_is_seen_to_its_end(parent):
    refused, still_there = threading.Event(), []

    def saving():
        refused.wait(60)
        return threading.current_thread()

    def dismiss():
        dialog = parent.findChild(long_work.WaitingDialog)
        dialog.reject()
        still_there.append(dialog.isVisible() and not dialog.cancel.isEnabled())
        refused.set()

    def once_shown():
        shown = any(each.isVisible() for each in parent.findChildren(long_work.WaitingDialog))
        dismiss() if shown else QTimer.singleShot(1, once_shown)

    once_shown()
    thread = long_work.see_through(parent, LABEL, saving)
    assert still_there == [True]
    assert thread is not threading.main_thread()


def test_an_error_of_the_work_is_raised_to_the_command(parent):
    with pytest.raises(ZeroDivisionError):
        long_work.run(parent, LABEL, lambda _: 1 / 0)


def test_the_source_never_lets_events_in_from_inside_its_work():
    sources = list(Path(cbeam_gui.__file__).parent.rglob("*.py"))
    assert Path(long_work.__file__) in sources
    banned = re.compile("processEvents|QProgressDialog")  # that dialog calls it for itself
    assert [each.name for each in sources if banned.search(each.read_text("utf-8"))] == []
