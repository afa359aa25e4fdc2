"""How long work tells of its progress, and is cancelled."""

from collections.abc import Callable

Progress = Callable[[int, int], object]
"""Told how much is done of how much. It may raise to cancel."""


def no_progress(done: int, total: int) -> None:
    """Progress that nobody follows."""


def stage(progress: Progress, n: int, stages: int, done: int, total: int) -> None:
    """Tell of progress within one of several stages."""
    progress(n * total + done, stages * total)
