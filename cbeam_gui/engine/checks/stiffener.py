"""The anchorage of the stiffeners at openings."""

from ..geometry.opening_room import anchorage_room
from ..inputs import Beam
from ..stages.classification import ClassifiedBeam
from ..stages.openings.anchorage import ANCHORAGE, anchorage_needed
from ..standards import sci_p355 as p355
from ..standards.unconfirmed import Unconfirmed
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work


def has_stiffeners(beam: Beam) -> bool:
    """A beam with a stiffener at an opening."""
    return any(each.stiffener for each in beam.openings)


def stiffener_anchorage(w: Work, beam: ClassifiedBeam) -> None:
    """Check that each stiffener that counts runs far enough past its opening."""
    for opening in beam.layout.large_openings:
        if not (flat := opening.stiffener):
            continue
        w.part(Text("Stiffener, at {x:.2f} m", x=opening.x / 1e3))
        needed, room = anchorage_needed(w, beam, opening), anchorage_room(beam.layout, opening)
        advice = Text(
            "Run the flats on by {l_v:.0f} mm past each end of the opening.", l_v=needed + 0.499
        )
        clause = Unconfirmed.STIFFENER.cite("", room < flat.anchorage_mm)
        l_v = w.given("l_v", min(room, flat.anchorage_mm), MM, ANCHORAGE, clause)
        if room < needed:
            advice = Text("The web has no room for that anchorage. Move the opening.")
        w.check(
            Text("Stiffener: anchorage"),
            p355.P355,
            ("l_v,min", "l_v"),
            needed,
            l_v,
            MM,
            advice=advice,
            at=opening.x,
        )
