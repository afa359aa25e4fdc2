"""The fewest studs with which a beam passes."""

from ..inputs import Beam
from ..inputs.spec import put
from ..working.progress import Progress, no_progress
from ..working.text import Text
from .choices import stud_choices
from .nearest import distance, shortfall
from .setting import BeamInJob, meets


def fewest_studs(
    setting: BeamInJob, target: float, progress: Progress = no_progress
) -> Beam | Text:
    """The beam with its own section and camber, or what stops the nearest layout."""
    outcomes, layouts = [], stud_choices(setting.beam, zoned=True)
    for done, studs in enumerate(layouts):
        progress(done, len(layouts))
        candidate = put(setting.beam, ("studs", "zones"), studs.zones)
        outcomes.append(setting.judge(candidate, target))
        if meets(outcomes[-1], target):
            return candidate
    return shortfall(min(outcomes, key=distance), target)
