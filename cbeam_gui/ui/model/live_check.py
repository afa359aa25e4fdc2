"""A check that follows the edits, off the interface thread. No Qt."""

from collections.abc import Callable
from typing import Generic, TypeVar

from ...engine.inputs.problems import refusal
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ...project.log import log_error
from .background import Errand, Worker

R = TypeVar("R")

BEING_CHECKED = refusal(Text("Checking…"))
"""The outcome of a beam whose result has yet to arrive."""


def unexpected(error: Exception) -> Text:
    """Log a fault of ours, and say what the user can do about it."""
    log_error(error)
    return Text(
        "The calculation met an unexpected error ({error}). Undo the last change; the "
        "details are in the log.",
        error=repr(error)[:200],
    )


class LiveCheck(Generic[R]):
    """The checking of one thing through its edits.

    ``result`` belongs to the thing as it now is, or is None. ``task`` is the check that will give
    it.
    """

    def __init__(self) -> None:
        self.result: R | None = None
        self.task: Errand[R] | None = None

    def start(self, worker: Worker) -> None:
        """Queue the check, if one is needed."""
        if self.result is None and self.task is None:
            self.task = Errand(worker, self._work())

    def cancel(self) -> None:
        """Stop the check at its next checkpoint."""
        if self.task:
            self.task.cancel()
        self.task = None

    def collect(self) -> bool:
        """Take in the result, and say whether it has just come."""
        if not (self.task and self.task.future.done()):
            return False
        self.result, self.task = self.task.future.result(), None
        self._arrived(self.result)
        return True

    def _outdate(self) -> None:
        self.cancel()
        self.result = None

    def _work(self) -> Callable[[Progress], R]:
        """The check of the thing as it now is. It reads nothing that a later edit changes."""
        raise NotImplementedError

    def _arrived(self, result: R) -> None:
        raise NotImplementedError
