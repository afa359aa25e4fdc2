"""Why a kind of design is missing from the comparison, and why the best won."""

import math
from collections.abc import Sequence
from itertools import islice

from ..calculation.describe import section_name
from ..calculation.result import Result, Verdict
from ..inputs import Beam
from ..inputs.spec import put
from ..working.progress import Progress
from ..working.text import Text
from .blame import blamed
from .choices import choice_line, degree_provided, stud_choices
from .comparison import Alternative
from .enquiry import Enquiry
from .reasons import reason
from .setting import BeamInJob, meets
from .slab import unmended_slab


def shortfalls(
    found: Sequence[Alternative],
    setting: BeamInJob,
    enquiry: Enquiry,
    progress: Progress,
) -> list[Text]:
    """Why each missing kind fails, on the section of the last kind that passes; and the slab."""
    passing = [each.proposal.beam for each in found if each.proposal]
    sizing = enquiry.sizing
    if not passing:
        search = enquiry.search(enquiry.sections)
        if search.best(sizing.objective, progress):
            return []
        return [blamed(search.obstacle(), enquiry, progress)]
    bare, elastic, full, _ = found
    target, said = sizing.target_utilisation, []
    for kind in (each for each in found if not each.proposal):
        beam = put(
            passing[-1], ("options", "resistance"), "elastic" if kind is elastic else "plastic"
        )
        results = _layouts(setting, beam, target, composite=kind is not bare)
        if (
            results
            and kind is full
            and (eta := max(degree_provided(each.stages) for each in results)) < 1
        ):
            why: Text | None = Text(
                "on {section}, the studs that fit give at most η = {eta:.2f}",
                section=section_name(beam.section),
                eta=math.floor(100 * eta) / 100,
            )
        else:
            why = _nearest(
                [each for each in results if kind is not full or degree_provided(each.stages) >= 1],
                target,
            )
        if why:
            said.append(Text("{kind}: none passes; {why}.", kind=kind.title, why=why))
    slabs = (unmended_slab(each.proposal.result) for each in found if each.proposal)
    return [*said, *islice(filter(None, slabs), 1)]


def best_kind(
    found: Sequence[Alternative], setting: BeamInJob, enquiry: Enquiry, progress: Progress
) -> list[Text]:
    """Why the best of the kinds won, with its option of resistance."""
    aim = enquiry.sizing.objective
    designs = [(each.proposal, each) for each in found if each.proposal]
    if not designs:
        return []
    best, kind = min(designs, key=lambda each: each[0].figures.rank(aim))
    beams = setting.beams.copy()
    beams[setting.index] = put(
        setting.beam, ("options", "resistance"), best.beam.options.resistance
    )
    own = enquiry._replace(settings=[BeamInJob(beams, setting.beam.name)])
    why = reason(own, best.result, progress)
    return [Text("{kind} is best. {why}", kind=kind.title, why=why.text)] if why else []


def _layouts(setting: BeamInJob, beam: Beam, target: float, *, composite: bool) -> list[Result]:
    layouts = (
        each.zones for each in stud_choices(beam, zoned=False) if bool(each.zones) == composite
    )
    outcomes = (setting.judge(put(beam, ("studs", "zones"), zones), target) for zones in layouts)
    results = (each for each in outcomes if isinstance(each, Result))
    return [each for each in results if each.verdict is not Verdict.OUTSIDE_SCOPE]


def _nearest(results: Sequence[Result], target: float) -> Text | None:
    failing = (each for each in results if not meets(each, target))
    nearest = min(failing, key=lambda each: each.utilisation, default=None)
    if nearest is None or nearest.governing is None:
        return None
    return Text(
        "“{check}” is at {ratio:.2f} with {design}",
        check=nearest.governing.title,
        ratio=math.ceil(100 * nearest.utilisation) / 100,
        design=choice_line(nearest.beam),
    )
