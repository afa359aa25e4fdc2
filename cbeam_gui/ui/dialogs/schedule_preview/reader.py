"""Reading a schedule beside the window, so that nothing freezes."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from ....engine.inputs import Project
from ....engine.inputs.problems import InputError
from ....engine.working.progress import Progress
from ....engine.working.text import Text
from ....exchange.schedule.grid import CellGrid
from ....exchange.schedule.importing import read_schedule
from ....exchange.schedule.records import ScheduleReading, ScheduleRefusal
from ....project.files import FileError
from ...model import background
from .choices import Chosen, Memory, choices_of, recalled

_PATIENCE_S = 0.05
_POLL_MS = 30

GridSource = Callable[[Progress, str | None], CellGrid]
"""Gives the cells of a worksheet, or of the likeliest. Raises FileError or InputError."""


class PreviewedSchedule(NamedTuple):
    """A grid with the user's choices, and what it is taken for with them."""

    grid: CellGrid
    chosen: Chosen
    reading: ScheduleReading


class PreviewReader(QObject):
    """The reader of one source. A newer request cancels the one before."""

    progressed = Signal(float)
    finished = Signal(object)

    def __init__(self, parent: QObject, source: GridSource, project: Project) -> None:
        super().__init__(parent)
        self._source, self._project = source, project
        self._worker = background.Worker()
        self._request: background.Errand[PreviewedSchedule] | None = None
        self._timer = QTimer(self, singleShot=True, interval=_POLL_MS)
        self._timer.timeout.connect(self._collect)

    @property
    def working(self) -> bool:
        """Whether a reading is under way."""
        return self._request is not None

    def open(self, sheet: str | None, memory: Memory) -> None:
        """Load a worksheet, and read it with the remembered choices."""
        self._start(partial(_opened, self._source, self._project, sheet, memory))

    def read(self, grid: CellGrid, chosen: Chosen) -> None:
        """Read a grid again, with other choices."""
        self._start(partial(_read, self._project, grid, chosen))

    def cancel(self) -> None:
        """Drop the reading that is under way."""
        request, self._request = self._request, None
        if request:
            request.cancel()

    def _start(self, work: Callable[[Progress], PreviewedSchedule]) -> None:
        self.cancel()
        self._request = background.Errand(self._worker, work)
        background.wait([self._request.future], _PATIENCE_S)
        self._collect()

    def _collect(self) -> None:
        if (request := self._request) is None:
            return
        if request.future.done():
            self._request = None
            background.tidy_up()
            self.finished.emit(request.future.result())
        else:
            self.progressed.emit(request.share)
            self._timer.start()


def _opened(
    source: GridSource, project: Project, sheet: str | None, memory: Memory, progress: Progress
) -> PreviewedSchedule:
    try:
        grid = source(progress, sheet)
    except FileError as error:
        return _unopened([error.message])
    except InputError as error:
        return _unopened([problem.message for problem in error.problems])
    read = partial(read_schedule, grid, project, update=True, progress=progress)
    return PreviewedSchedule(grid, *recalled(memory, read))


def _unopened(causes: list[Text]) -> PreviewedSchedule:
    reading = ScheduleReading(None, (), (), (), (), (), (), tuple(map(ScheduleRefusal, causes)))
    return PreviewedSchedule(CellGrid({}), {}, reading)


def _read(
    project: Project, grid: CellGrid, chosen: Chosen, progress: Progress
) -> PreviewedSchedule:
    reading = read_schedule(grid, project, choices_of(chosen), update=True, progress=progress)
    return PreviewedSchedule(grid, chosen, reading)
