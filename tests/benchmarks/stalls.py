"""The longest stall of the event loop while a user types, sorts, sizes and prints.

A timer beats every few milliseconds, and a stall is the time between two beats. The time that the
window's own thread worked in it is given too, since a busy machine lengthens only the first.
"""

import os
import sys
import time
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from whole_floors import office_floor

import cbeam_gui
from cbeam_gui.project.examples import examples
from cbeam_gui.ui.commands.file_commands import FileCommands
from cbeam_gui.ui.model import background
from cbeam_gui.ui.views.forms.picker import SectionPicker
from cbeam_gui.ui.widgets import prompts

BEAT_MS = 4
KEYSTROKE_MS = 120
MOST_S = 8
"""A search or a sort is watched for this long, and then stopped."""


class Pulse:
    def __init__(self):
        self._timer = QTimer(interval=BEAT_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._beat)
        self._last = self._longest = (0.0, 0.0)

    def _beat(self):
        now = (time.perf_counter(), time.thread_time())
        gaps = (new - old for new, old in zip(now, self._last, strict=True))
        self._last, self._longest = now, tuple(map(max, self._longest, gaps))

    def longest(self, work, *arguments):
        """In milliseconds: by the clock, and of the thread's own time."""
        self._last, self._longest = (time.perf_counter(), time.thread_time()), (0.0, 0.0)
        self._timer.start()
        work(*arguments)
        pause(60)
        self._timer.stop()
        return tuple(1e3 * each for each in self._longest)


def pause(ms):
    loop = QEventLoop()
    QTimer.singleShot(ms, loop.quit)
    loop.exec()


def settle(busy):
    end = time.monotonic() + MOST_S
    pause(30)
    while busy() and time.monotonic() < end:
        pause(30)


def in_dialog(command, name, act):
    """Run a command, and act in the dialog of this name once that is open."""

    def look():
        if type(dialog := QApplication.activeModalWidget()).__name__ == name:
            timer.stop()
            act(dialog)
            dialog.reject()

    timer = QTimer(interval=30, timeout=look)
    timer.start()
    command()
    timer.stop()


def opening(window, path):
    window.commands.files.open_path(path)
    settle(lambda: window.document.checking)


def typing(window, path):
    editor = window.inputs.reveal(("slab", "depth_mm"))
    depth = window.document.beam.slab.depth_mm
    for text in (f"{depth + 10:g}.25", f"{depth:g}"):
        editor.selectAll()
        for key in text:
            pause(KEYSTROKE_MS)
            QTest.keyClick(editor, key)
        settle(lambda: window.document.checking)


def sorting(window, path):
    window.inputs.reveal(("section", "grade"))
    pause(KEYSTROKE_MS)
    picker = window.findChild(SectionPicker)
    picker.table.horizontalHeader().setSortIndicator(3, Qt.SortOrder.AscendingOrder)
    settle(lambda: picker.gauges.working)
    picker.table.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
    window.inputs.reveal(("slab", "depth_mm"))


def sizing(window, path):
    def watch(dialog):
        settle(dialog.stop.isVisible)

    in_dialog(window.commands.sizing.design, "DesignDialog", watch)
    settle(lambda: window.document.checking or not background.tidy_up())


def printing(window, path):
    def print_out(dialog):
        from PySide6.QtPrintSupport import QPrinter

        pause(300)
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setOutputFileName(str(Path(os.environ["XDG_DATA_HOME"]) / "printed.pdf"))
        printer.setFromTo(1, 3)
        dialog.print_on(printer)

    in_dialog(window.commands.sheets.preview, "SheetPreviewDialog", print_out)


def editing_all(window, path):
    window.beam_list.selectAll()
    pause(KEYSTROKE_MS)
    typing(window, path)


def saving(window, path):
    window.commands.files.save()


def exporting(window, path):
    prompts.file_to_write = lambda *_: path.with_suffix(".xlsx")
    window.commands.schedule.export()


def unattended():
    FileCommands.may_drop = lambda _: True
    prompts.choose = lambda _, headline, *__, **___: None
    pause(300)


def jobs():
    """Every example, and five spans on nine props each."""
    paths = list(examples())
    project = cbeam_gui.open_project(next(each for each in paths if "two-spans" in each.name))
    beam = project.beams[0]
    beam = replace(
        beam, spans_m=beam.spans_m[:1] * 5, construction=replace(beam.construction, props=9)
    )
    propped = Path(os.environ["XDG_DATA_HOME"]) / "five-spans-propped.cbeam"
    cbeam_gui.save_project(replace(project, beams=(beam,)), propped)
    return [*paths, propped]


def stalls(application, window):
    """The variable JOBS may hold parts of the names of the only jobs to measure."""
    unattended()
    pulse, worst, only = Pulse(), {}, os.environ.get("JOBS", "").split()
    for path in jobs():
        if only and not any(each in path.name for each in only):
            continue
        found = {}
        for work in (opening, typing, sorting, sizing, printing):
            found[work.__name__] = stall = pulse.longest(work, window, path)
            worst[work.__name__] = tuple(map(max, worst.get(work.__name__, stall), stall))
        print(f"{path.stem:24}", _line(found), flush=True)
    print(f"{'Longest (target 100 ms)':24}", _line(worst))
    sys.stdout.flush()
    os._exit(0)


def large_jobs(application, window, office):
    """2000 single beams, and a floor of 506 members that all differ."""
    unattended()
    pulse, folder = Pulse(), Path(os.environ["XDG_DATA_HOME"])
    for name, make in (("2000 beams", lambda: office(2000)), ("506 members", _large_floor)):
        cbeam_gui.save_project(make(), path := folder / f"{name}.cbeam")
        works = (opening, typing, editing_all, saving, exporting)
        print(f"{name:24}", _line({w.__name__: pulse.longest(w, window, path) for w in works}))
    sys.stdout.flush()
    os._exit(0)


def _large_floor():
    return office_floor(different=True)


def _line(found):
    return "; ".join(f"{name} {wall:.0f} ({own:.0f})" for name, (wall, own) in found.items())
