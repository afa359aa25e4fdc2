"""What a stage and a check have in common: a function of records, run in its turn."""

from collections.abc import Callable
from typing import Any, get_args

from ..inputs import Beam
from ..working.work import Chapter
from .conditions import always

Need = Any
"""The type of a record, or ``Type | None`` where the record need not apply."""


class Step:
    """A function that takes a ``Work`` and then frozen records, and reads nothing else.

    It is therefore run again only when one of those records changes. ``applies`` says which beams
    it is for, and ``chapter`` where its working goes.
    """

    id = ""

    def __init__(
        self, run: Callable[..., Any], chapter: Chapter, applies: Callable[[Beam], bool]
    ) -> None:
        self.run, self.chapter, self.applies = run, chapter, applies
        _, *needs, _ = run.__annotations__.values()
        self.needs: tuple[Need, ...] = tuple(needs)
        self.records: tuple[type, ...] = tuple((get_args(need) or (need,))[0] for need in needs)

    def __repr__(self) -> str:
        return self.run.__name__


class Stage(Step):
    """A step that gives one frozen record, of the type that its function returns."""

    def __init__(
        self, run: Callable[..., Any], chapter: Chapter, applies: Callable[[Beam], bool] = always
    ) -> None:
        super().__init__(run, chapter, applies)
        self.gives: type = run.__annotations__["return"]
