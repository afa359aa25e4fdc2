"""How long work tells of its progress, and is cancelled."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Progress = Callable[[int, int], object]
"""Told how much is done of how much. It may raise to cancel."""

_WATCHERS: ContextVar[tuple[Callable[[], object], ...]] = ContextVar("watchers", default=())


class Cancelled(BaseException):
    """The work is no longer wanted. It is no fault, so ``except Exception`` lets it pass."""


def no_progress(done: int, total: int) -> None:
    """Progress that nobody follows."""


def stage(progress: Progress, n: int, stages: int, done: int, total: int) -> None:
    """Tell of progress within one of several stages."""
    progress(n * total + done, stages * total)


def checkpoint() -> None:
    """A place where work can be held up or cancelled. A slow loop has one in every turn."""
    for watcher in _WATCHERS.get():
        watcher()


@contextmanager
def watched(watcher: Callable[[], object]) -> Iterator[None]:
    """Call ``watcher`` at each checkpoint that this thread passes. It may raise Cancelled."""
    token = _WATCHERS.set((*_WATCHERS.get(), watcher))
    try:
        yield
    finally:
        _WATCHERS.reset(token)
