"""Problems with a file, as the commands word them."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..engine.inputs.problems import InputError, Problem
from ..engine.working.text import Notation


@contextmanager
def about(path: Path) -> Iterator[None]:
    """Put a file's name before each problem found inside."""
    try:
        yield
    except InputError as error:
        raise InputError(
            Problem((), Notation("{file}: {cause}", file=str(path), cause=problem.message))
            for problem in error.problems
        ) from None
