"""The ``cbeam`` command. It loads no library until it can say that one has failed."""

import gc
import os
import sys
from collections.abc import Sequence
from functools import partial

from ..engine.working.text import Text
from . import no_console
from .console import Status, complain

_OBJECTS_BETWEEN_COLLECTIONS = 500_000
"""Modules and results are many objects that stay. Python's usual 700 walks them time and again."""


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. No error reaches the user as a traceback."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Our matrices are small: numpy's threads would only take cores from the window.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    words = sys.argv[1:] if argv is None else argv
    if no_console.is_unheard(words):
        return no_console.with_message_box(partial(_run, words))
    return _run(words)


def _run(words: Sequence[str]) -> int:
    try:
        from .arguments import parse

        arguments = parse(words)
        from .commands import run

        return int(run(arguments))
    except KeyboardInterrupt:
        return int(Status.INTERRUPTED)
    except Exception as error:
        complain(Text("An unexpected error stopped the program: {error}", error=repr(error)))
        try:
            from ..project.log import log_error
        except ImportError:  # it needs the library that failed
            return int(Status.DEFECT)
        if path := log_error(error):
            complain(Text("The details are in “{path}”.", path=str(path)))
        return int(Status.DEFECT)
