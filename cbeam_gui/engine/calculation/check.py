"""The engine's one entrance: a Beam in, a Result out."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from operator import attrgetter

from msgspec.structs import replace

from ..checks.table import FOR_VERDICT, TABLE, Row, not_checked
from ..geometry.layout import Layout
from ..geometry.validation import beam_problems
from ..inputs import Beam
from ..inputs.problems import InputError
from ..stages.loads import Loading
from ..stages.reactions import Reactions
from ..working.lines import CheckResult, Part, gravest_first
from ..working.text import Text
from ..working.work import Work
from .input_records import ALONE, Surroundings, input_records
from .remedies import tried_advice
from .result import Result, Verdict
from .run import Stages, calculate
from .values import plastic_axis, values_of


def check(
    beam: Beam,
    surroundings: Surroundings = ALONE,
    earlier: Result | None = None,
    rows: Sequence[Row] = TABLE,
) -> Result:
    """Make every check of a beam. Raises InputError for input that cannot be used.

    Stages of an ``earlier`` result are reused where their inputs are the same.
    """
    if problems := beam_problems(beam):
        raise InputError(problems)
    stages = calculate(input_records(beam, surroundings), earlier.stages if earlier else None, rows)

    @cache  # several checks try the same remedies
    def trial(changed: Beam) -> Stages | None:
        if beam_problems(changed):
            return None
        return calculate(input_records(changed, surroundings), stages, FOR_VERDICT)

    works = [each.work for each in stages.worked.values()]
    if stages.stopped:
        works.append(stages.stopped)
    parts, checks = _in_sheet_order(works, partial(tried_advice, stages, trial))
    notes = gravest_first([note for w in works for note in w.notes] + not_checked(stages[Beam]))
    governing = max(checks, key=attrgetter("utilisation"), default=None)
    if stages.outside_scope or governing is None:
        verdict = Verdict.OUTSIDE_SCOPE
    else:
        verdict = Verdict.PASS if governing.passed else Verdict.FAIL
    layout, loading, reactions = stages[Layout], stages.get(Loading), stages.get(Reactions)
    if loading and loading.slab.h_slab != layout.h_slab:
        layout = replace(layout, h_slab=loading.slab.h_slab, h_c=loading.slab.h_c)
    return Result(
        beam=beam,
        layout=layout,
        verdict=verdict,
        governing=governing,
        checks=checks,
        parts=parts,
        notes=notes,
        values=values_of(stages, checks),
        pna=plastic_axis(stages),
        loads=loading.loads if loading else (),
        reactions=reactions.supports if reactions else (),
        stages=stages,
    )


def _in_sheet_order(
    works: list[Work], advice: Callable[[CheckResult], Text]
) -> tuple[tuple[Part, ...], tuple[CheckResult, ...]]:
    """The working and the checks, each of which now names its part by its place on the sheet."""
    parts = sorted([part for w in works for part in w.parts], key=attrgetter("order"))
    checked = {id(w.parts[each.part]) for w in works if w.checks for each in w.checks}
    checks: list[CheckResult] = []
    for n, part in enumerate(parts):
        if id(part) in checked:
            parts[n] = Part(part.chapter, part.title, lines := part.lines.copy(), part.order)
            for k, line in enumerate(lines):
                if type(line) is CheckResult:
                    lines[k] = placed = line.placed(n, line.advice and advice(line))
                    checks.append(placed)
    return tuple(parts), tuple(checks)
