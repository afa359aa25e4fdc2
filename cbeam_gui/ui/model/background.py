"""Threads for long work, beside a window whose objects must not be destroyed in them. No Qt.

Python's garbage collector runs in whichever thread happens to allocate, and would destroy dead
widgets there. So it rests from when work is submitted until the window's thread sees it done.
"""

import gc
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

T = TypeVar("T")

_unfinished: set[Future[Any]] = set()


class Worker:
    """One thread, which works in the order of submission."""

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(max_workers=1)

    def submit(self, work: Callable[..., T], *arguments: Any) -> Future[T]:
        """Start some work. Call ``tidy_up`` once it is done."""
        gc.disable()
        future = self._thread.submit(work, *arguments)
        _unfinished.add(future)
        return future


def tidy_up() -> bool:
    """Let the garbage collector run again if no work is left, and say whether none is.

    It is for the window's thread.
    """
    if _unfinished:
        _unfinished.difference_update([each for each in _unfinished if each.done()])
        if not _unfinished:
            gc.enable()
    return not _unfinished
