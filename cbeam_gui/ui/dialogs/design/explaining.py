"""What the page of one group says of its best design."""

from collections.abc import Collection

from ....engine.inputs import Project
from ....engine.sizing.choices import Catalogue
from ....engine.sizing.job import size_floor
from ....engine.sizing.search import Proposal
from ....engine.working.progress import Progress
from ....engine.working.text import Text


def about_group(
    best: Proposal,
    project: Project,
    floor: int,
    members: Collection[int],
    catalogue: Catalogue,
    progress: Progress,
) -> list[Text]:
    """Why the best design of the members' group won, and any remark on it."""
    sized = size_floor(project, floor, catalogue, progress, members, reasons=True)
    group = next(each for each in sized.groups if set(members) & set(each.group.members))
    if sized.result.beams[group.member].section != best.beam.section:
        return []
    return [*(group.reason.lines if group.reason else ()), *filter(None, [group.remark])]
