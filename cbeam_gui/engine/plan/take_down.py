"""The take-down of a floor. Importing it does not import shapely."""

from ..inputs.floor import Floor
from ..working.progress import Progress, no_progress
from .records import TakeDown


def take_down(floor: Floor, progress: Progress = no_progress) -> TakeDown:
    """What bears on what, and what each item takes of loads of size 1; or the plan's faults.

    The floor's fields must be valid, and so must the names that it refers to.
    """
    from .assembly import assembled

    return assembled(floor, progress)
