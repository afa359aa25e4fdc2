"""The kinds of row in the table of checks."""

from collections.abc import Callable
from typing import NamedTuple

from ..inputs import Beam
from ..stages.conditions import always
from ..stages.step import Need, Step
from ..working.text import Text
from ..working.work import Chapter


class UncheckedSubject(NamedTuple):
    """What a beam that it ``concerns`` lists as not checked, unless a check covers it."""

    text: Text
    concerns: Callable[[Beam], bool] = always


class Report(Step):
    """A row that gives working, notes or a refusal, but no ratio."""

    def __init__(
        self,
        *,
        chapter: Chapter,
        needs: tuple[Need, ...],
        applies: Callable[[Beam], bool],
        run: Callable[..., None],
    ) -> None:
        super().__init__(run, chapter, applies)
        if needs != self.needs:
            raise TypeError(f"{run.__name__} takes {self.needs}, but its row needs {needs}")


class Check(Report):
    """A row that verifies something, under one id, and ``covers`` any subjects that it settles."""

    def __init__(
        self,
        *,
        id: str,
        chapter: Chapter,
        needs: tuple[Need, ...],
        applies: Callable[[Beam], bool],
        run: Callable[..., None],
        covers: tuple[UncheckedSubject, ...] = (),
    ) -> None:
        super().__init__(chapter=chapter, needs=needs, applies=applies, run=run)
        self.id, self.covers = id, covers
