"""Running the cases, and setting each result against its reference values."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

import msgspec

from ..engine.calculation.result import Result
from ..engine.floor.job import check_project
from ..engine.inputs import Beam
from ..engine.inputs.problems import InputError
from ..engine.working.text import Notation, Text
from ..project.files import FileError, open_project, read_bytes
from .cases import CASES, VerificationCase
from .quantities import QUANTITIES, Value, read


class ValueOrigin(StrEnum):
    """Where a reference value comes from.

    A corrected value follows from a published example once its error is fixed.
    """

    PUBLISHED = "published"
    CORRECTED = "corrected"
    CALCULATED = "calculated"


# Sources round their figures, and carry the rounding into the next line.
_TOLERANCES = {
    ValueOrigin.PUBLISHED: 0.015,
    ValueOrigin.CORRECTED: 0.015,
    ValueOrigin.CALCULATED: 0.005,
}


class _References(msgspec.Struct, forbid_unknown_fields=True):
    calculated: dict[str, Value] = {}
    published: dict[str, Value] = {}
    corrected: dict[str, Value] = {}
    tolerances: dict[str, float] = {}


class ValueComparison(NamedTuple):
    """One value of the program beside its reference value.

    ``found`` is None when the program gave no such value; ``tolerance`` is relative.
    """

    key: str
    origin: ValueOrigin
    expected: Value
    found: Value | None
    tolerance: float

    @property
    def difference(self) -> float | None:
        """Relative to the reference, where both are numbers."""
        if isinstance(self.found, float) and isinstance(self.expected, float) and self.expected:
            return self.found / self.expected - 1
        return None

    @property
    def agrees(self) -> bool:
        """Whether the two are within the tolerance."""
        difference = self.difference
        return (
            self.found == self.expected if difference is None else abs(difference) <= self.tolerance
        )


class CaseRun(NamedTuple):
    """One case that has been run. If it could not be, ``fault`` says why."""

    case: VerificationCase
    beam: Beam | None = None
    comparisons: tuple[ValueComparison, ...] = ()
    fault: Text | None = None

    @property
    def agrees(self) -> bool:
        """Whether the case ran, and every value agrees."""
        return bool(self.comparisons) and all(each.agrees for each in self.comparisons)


def run_all() -> list[CaseRun]:
    """Run every case."""
    return [run(case) for case in CASES]


def run(case: VerificationCase) -> CaseRun:
    """Run one case. One that is missing or damaged does not agree."""
    try:
        references = _references(case)
        result = check_project(open_project(case.project_file))[0]
    except FileError as error:
        return CaseRun(case, fault=error.message)
    except InputError as error:
        return CaseRun(case, fault=error.problems[0].message)
    return CaseRun(case, result.beam, tuple(_compare(references, result)))


def conclusion(trials: Sequence[CaseRun]) -> Text:
    """The outcome of these runs, in a sentence."""
    failed = sum(not trial.agrees for trial in trials)
    if failed:
        return Text(
            "Cases that do not agree: {failed} of {cases}. Do not use this copy of the program.",
            failed=failed,
            cases=len(trials),
        )
    count = sum(len(trial.comparisons) for trial in trials)
    return Text("All {n} values of the {cases} cases agree.", n=count, cases=len(trials))


def disagreements(trials: Sequence[CaseRun]) -> list[Text]:
    """Each case that could not be run, and each value that is out."""
    return [
        Notation("{case}: {cause}", case=trial.case.title, cause=cause)
        for trial in trials
        for cause in (
            trial.fault,
            *(QUANTITIES[each.key].title for each in trial.comparisons if not each.agrees),
        )
        if cause
    ]


def _references(case: VerificationCase) -> _References:
    path = case.reference_file
    damaged = FileError(Text("The reference values in “{path}” are damaged.", path=str(path)))
    try:
        found = msgspec.json.decode(read_bytes(path), type=_References)
    except (msgspec.DecodeError, UnicodeDecodeError):
        raise damaged from None
    keys = found.published | found.corrected | found.calculated
    if not keys or keys.keys() - QUANTITIES.keys():
        raise damaged
    return found


def _compare(references: _References, result: Result) -> Iterator[ValueComparison]:
    for origin in ValueOrigin:
        values: dict[str, Value] = getattr(references, origin)
        for key in (key for key in QUANTITIES if key in values):
            try:
                found = read(key, result)
            except LookupError:
                found = None
            tolerance = references.tolerances.get(key, _TOLERANCES[origin])
            yield ValueComparison(key, origin, values[key], found, tolerance)
