"""The engine's one entrance: a Beam in, a Result out."""

from collections.abc import Sequence
from types import MappingProxyType

from ..geometry.layout import lay_out
from ..geometry.validation import beam_problems
from ..inputs import Beam
from ..inputs.problems import InputError
from ..stages.floor_response import PrimaryBeam
from ..stages.links import Sources
from ..stages.pour import SupportSag
from ..working.lines import NoteKind, gravest_first
from .design import Design
from .remedies import add_remedies
from .result import Result, Verdict
from .values import plastic_axis, values_of

_NO_SOURCES: Sources = MappingProxyType({})


def check(
    beam: Beam,
    reactions: Sources = _NO_SOURCES,
    primaries: Sequence[PrimaryBeam] = (),
    sag: SupportSag | None = None,
    advise: bool = True,
) -> Result:
    """Make every check. ``reactions`` has those of each beam that loads this one, by name.

    ``primaries`` are the beams that carry this one, which only its floor vibration needs, and
    ``sag`` is theirs under the wet concrete. Without ``advise`` no remedy is tried.
    Raises InputError for input that cannot be used.
    """
    if problems := beam_problems(beam):
        raise InputError(problems)
    design = Design(beam, lay_out(beam))
    design.run(reactions, primaries, sag)

    def trial(changed: Beam) -> Result | None:
        try:
            return check(changed, reactions, primaries, sag, advise=False)
        except InputError:
            return None

    if advise:
        add_remedies(design, beam, trial)
    work = design.work
    notes = gravest_first(work.notes)
    governing = max(work.checks, key=lambda each: each.utilisation, default=None)
    if notes[0].kind is NoteKind.OUTSIDE_SCOPE or governing is None:
        verdict = Verdict.OUTSIDE_SCOPE
    else:
        verdict = Verdict.PASS if governing.passed else Verdict.FAIL
    return Result(
        beam=beam,
        layout=design.layout,
        verdict=verdict,
        governing=governing,
        checks=tuple(work.checks),
        parts=tuple(work.parts),
        notes=notes,
        values=values_of(design),
        pna=plastic_axis(design),
        loads=design.loading.loads if design.loading else (),
        reactions=design.reactions,
        design=design,
    )
