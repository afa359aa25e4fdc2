"""The floor's frequency, and its response to walking."""

from ..stages.floor_response import FloorVibration
from ..standards import sci_p354 as p354
from ..working.text import Text
from ..working.units import HZ, ONE
from ..working.work import Work


def walking_vibration(w: Work, floor: FloorVibration) -> None:
    """Check the least frequency, and then the response factor."""
    title = Text("Frequency of the floor")
    w.part(title)
    w.adopt(floor.working[0])
    advice = Text("Needs a deeper section.")
    if floor.by_primary:
        advice = Text("Needs a stiffer primary beam.")
    w.check(title, p354.P354, ("f_min", "f_0"), p354.LEAST_FREQUENCY, floor.f_0, HZ, advice=advice)
    if not (found := floor.response):
        return
    titles = (Text("Response to walking"), Text("Response of the floor alone"))
    for title, working in zip(titles, floor.working[1:], strict=False):
        w.part(title)
        w.adopt(working)
    advice = Text("Needs a lower response to walking.")
    w.check(titles[0], p354.P354, ("R", "R_max"), found.response, found.limit, ONE, advice=advice)
