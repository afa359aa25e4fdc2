"""Threads for long work, beside a window whose objects must not be destroyed in them. No Qt.

Python's garbage collector runs in whichever thread happens to allocate, and would destroy dead
widgets there. So while there is work it is not automatic, and the window's thread runs it.
"""

import gc
import time
from collections.abc import Callable, Iterable
from concurrent import futures
from concurrent.futures import Future, ThreadPoolExecutor
from threading import Event
from typing import Any, Generic, TypeVar

from ...engine.working.progress import Cancelled, Progress, checkpoint, watched

T = TypeVar("T")

PATIENCE_S = 0.04
"""The window waits this long for work, so that what is quick never shows as unfinished."""
COLLECTION_THRESHOLDS = (15_000, 0, 600)
"""Young objects are collected while they are too few to be felt, and all objects seldom."""

_LATE_S = 0.007
_MOST_HELD_S = 0.5

_unfinished: set[Future[Any]] = set()


class RightOfWay:
    """Holds work at its checkpoints while the window's thread is busy.

    A repaint takes the interpreter hundreds of times, and would have to wait for it each time.
    The window counts as busy while its ``beat`` is late, but not for long, nor while it is
    ``waiting`` for the work. ``wake`` asks for beats; without them nothing is held.
    """

    def __init__(self) -> None:
        self.wake: Callable[[], None] | None = None
        self.waiting = False
        self._last, self._next = -_MOST_HELD_S, Event()

    def beat(self) -> None:
        """Say that the window's thread is free."""
        came, self._last, self._next = self._next, time.perf_counter(), Event()
        came.set()

    def give(self) -> None:
        """Hold the calling thread while the window's is busy."""
        beat, since = self._next, time.perf_counter() - self._last
        if _LATE_S < since < _MOST_HELD_S and self.wake and not self.waiting:
            beat.wait(_MOST_HELD_S - since)


RIGHT_OF_WAY = RightOfWay()


def _giving_way(work: Callable[..., T], *arguments: Any) -> T:
    with watched(RIGHT_OF_WAY.give):
        return work(*arguments)


class Worker:
    """One thread, which works in the order of submission."""

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(max_workers=1)

    def submit(self, work: Callable[..., T], *arguments: Any) -> Future[T]:
        """Start some work. Call ``tidy_up`` once it is done."""
        gc.disable()
        future = self._thread.submit(_giving_way, work, *arguments)
        _unfinished.add(future)
        if RIGHT_OF_WAY.wake:
            RIGHT_OF_WAY.wake()
        return future

    def finish(self) -> None:
        """Return once all that was submitted has ended."""
        wait([self.submit(int)])
        tidy_up()


class Errand(Generic[T]):
    """Work that is given a function to tell its progress to. ``share`` is how much is done.

    Once cancelled, it ends at its next report or checkpoint, and ``future`` raises Cancelled.
    """

    def __init__(self, worker: Worker, work: Callable[[Progress], T]) -> None:
        self.share = 0.0
        self._stop = Event()
        self.future = worker.submit(self._run, work)

    def cancel(self) -> None:
        """Ask the work to end, without waiting for that."""
        self._stop.set()

    def _run(self, work: Callable[[Progress], T]) -> T:
        with watched(self._watch):
            checkpoint()
            return work(self._report)

    def _watch(self) -> None:
        if self._stop.is_set():
            raise Cancelled

    def _report(self, done: int, total: int) -> None:
        checkpoint()
        self.share = max(self.share, done / max(total, 1))


def wait(work: Iterable[Future[Any]], seconds: float | None = None) -> bool:
    """Hold the window's thread until the work has ended, or for this long. Says which."""
    if seconds == 0 or not (work := list(work)):
        return all(each.done() for each in work)
    RIGHT_OF_WAY.waiting = True
    RIGHT_OF_WAY.beat()
    try:
        return not futures.wait(work, seconds).not_done
    finally:
        RIGHT_OF_WAY.waiting = False


def wait_briefly(work: Iterable[Future[Any]]) -> bool:
    """Whether the work ends too soon for the wait to be felt."""
    return wait(work, PATIENCE_S)


def tidy_up() -> bool:
    """Collect garbage if that is due, and say whether no work is left.

    It is for the window's thread. With no work left, collection is automatic again.
    """
    if _unfinished:
        _unfinished.difference_update([each for each in _unfinished if each.done()])
        (young, _, old), (most_young, _, most_old) = gc.get_count(), COLLECTION_THRESHOLDS
        if not _unfinished:
            gc.enable()
        elif young > most_young:
            gc.collect(2 if old > most_old else 1)
    return not _unfinished
