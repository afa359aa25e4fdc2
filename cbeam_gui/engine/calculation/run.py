"""The one orchestration: the table of checks, and the stages that they need."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from msgspec import Struct

from ..checks.table import TABLE, Row
from ..inputs import Beam
from ..stages.openings.small import NotSmallAfterAll
from ..stages.step import Step
from ..stages.table import STAGES
from ..working.lines import NoteKind
from ..working.progress import checkpoint
from ..working.record import Record
from ..working.text import Text
from ..working.work import OutsideScope, Work

R = TypeVar("R")


class Worked(Struct, frozen=True):
    """One step, with the records that it was given, the one that it gave, and its working."""

    needs: tuple[object, ...]
    record: object
    work: Work


class Stages(Record, frozen=True):
    """One pass through the table: the inputs, each step that was worked, and the records.

    A pass that left the scope has the reason in ``stopped``, with the working up to there.
    """

    inputs: Mapping[type, object]
    records: Mapping[type, Any]
    worked: Mapping[Step, Worked]
    stopped: Work | None

    def get(self, kind: type[R]) -> R | None:
        """A record; None if it does not apply, or if the scope ended the pass before it."""
        found: R | None = self.records.get(kind)
        return found

    @property
    def outside_scope(self) -> bool:
        """Whether the pass was stopped, or a step refused what the later ones do not need."""
        notes = (note for each in self.worked.values() for note in each.work.notes)
        return bool(self.stopped) or any(note.kind is NoteKind.OUTSIDE_SCOPE for note in notes)

    @property
    def greatest_utilisation(self) -> float:
        checks = (check for each in self.worked.values() for check in each.work.checks)
        return max((each.utilisation for each in checks), default=0.0)

    def __getitem__(self, kind: type[R]) -> R:
        """A record that is known to be there."""
        found = self.get(kind)
        assert found is not None, f"{kind.__name__} was not reached"
        return found


class _Stopped(Exception):
    """Ends a pass, with the working of the step that refused the beam."""

    def __init__(self, work: Work, reason: Text) -> None:
        if not work.parts:
            work.part(Text("Outside the scope"))
        work.remark(reason)
        work.note(NoteKind.OUTSIDE_SCOPE, reason)
        self.work = work


def calculate(
    inputs: Mapping[type, object],
    earlier: Stages | None = None,
    rows: Sequence[Row] = TABLE,
    limit: float | None = None,
) -> Stages:
    """Work the rows that apply to a beam.

    A step whose records equal those that it had ``earlier`` is not worked again. With a ``limit``,
    the pass ends at the first check whose utilisation exceeds it. It starts again if an
    opening that was taken to need no check turns out to need one.
    """
    beam = inputs[Beam]
    assert isinstance(beam, Beam)
    given = dict(inputs)
    while True:
        this_pass = _Pass(beam, dict(given), earlier.worked if earlier else {}, {})
        try:
            this_pass.through(rows, limit)
        except _Stopped as stopped:
            return Stages(inputs, this_pass.records, this_pass.worked, stopped.work)
        except NotSmallAfterAll as found:
            given = found.revised(given)
        else:
            return Stages(inputs, this_pass.records, this_pass.worked, None)


class _Pass(Struct):
    """The memory of one pass, so that each stage is worked once."""

    beam: Beam
    records: dict[type, Any]
    earlier: Mapping[Step, Worked]
    worked: dict[Step, Worked]

    def through(self, rows: Sequence[Row], limit: float | None) -> None:
        for row in rows:
            if isinstance(row, type):
                if row not in self.records:
                    self.record(row)
            elif row.applies(self.beam):
                checks = self.work(row).work.checks
                if limit is not None and any(each.utilisation > limit for each in checks):
                    return

    def record(self, kind: type) -> object:
        stage = STAGES[kind]
        found = self.records[kind] = self.work(stage).record if stage.applies(self.beam) else None
        return found

    def work(self, step: Step) -> Worked:
        known, record = self.records, self.record
        needs = tuple([known[kind] if kind in known else record(kind) for kind in step.records])
        done = self.earlier.get(step)
        if done is None or done.needs != needs:
            checkpoint()
            w = Work(step.chapter, step.id)
            try:
                done = Worked(needs, step.run(w, *needs), w)
            except OutsideScope as outside:
                raise _Stopped(w, outside.reason) from None
        self.worked[step] = done
        return done
