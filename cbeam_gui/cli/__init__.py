"""The ``cbeam`` command."""

import gc
import os
import sys
from collections.abc import Sequence

from ..engine.working.text import Text
from .arguments import parse
from .console import Status, complain

_OBJECTS_BETWEEN_COLLECTIONS = 500_000
"""Modules and results are many objects that stay. Python's usual 700 walks them time and again."""


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status. No error reaches the user as a traceback."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Our matrices are small: numpy's threads would only take cores from the window.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    arguments = parse(sys.argv[1:] if argv is None else argv)
    try:
        from .commands import run

        return int(run(arguments))
    except KeyboardInterrupt:
        return int(Status.INTERRUPTED)
    except Exception as error:
        from ..project.log import log_error

        complain(Text("An unexpected error stopped the program: {error}", error=repr(error)))
        if path := log_error(error):
            complain(Text("The details are in “{path}”.", path=str(path)))
        return int(Status.DEFECT)
