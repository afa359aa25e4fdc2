"""What a remedy is given, and what it gives."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ..calculation.result import Result
from ..inputs import Beam, Sizing
from ..working.lines import CheckResult
from .faults import Attempt, fault_of
from .fix import Alteration

Ladder = Sequence[Alteration]
"""Alterations of one kind, each of which does more than the one before."""
Ladders = Iterator[Ladder]


class Predicament(NamedTuple):
    """A beam as altered so far. ``spend`` counts a check, and is true once no more may be made."""

    beam: Beam
    attempt: Attempt
    sizing: Sizing
    spend: Callable[[], bool]

    @property
    def result(self) -> Result:
        return self.attempt.result

    def failed(self, *faults: str) -> list[CheckResult]:
        """The checks that fail under these names."""
        checks = (check for result in self.attempt.results for check in result.checks)
        return [each for each in checks if not each.passed and fault_of(each) in faults]
