"""What a beam may need, and what its sheet lists as not checked where no check covers it."""

from ..geometry.ribs import rib_layout
from ..geometry.sides import at_edge
from ..geometry.slab_span import slab_span
from ..inputs import Beam
from ..stages.conditions import enters_web, has_bearings, has_notches, has_openings, in_fire
from ..working.text import Text
from .rows import UncheckedSubject


def _parallel_deck(beam: Beam) -> bool:
    return bool(beam.studs.zones) and "parallel" in rib_layout(beam).ways


PLANE_ROUND_STUDS = UncheckedSubject(
    Text("Longitudinal shear on the plane round the studs, for which k_l stands"), _parallel_deck
)
SLAB_AND_DECK = UncheckedSubject(
    Text("The slab and the deck themselves, and the deck's own sag"),
    lambda beam: slab_span(beam) is None,
)
SLAB_IN_SERVICE = UncheckedSubject(
    Text("The finished slab's deflection, point loads on it, and any overhang")
)
CONNECTIONS = UncheckedSubject(Text("Connections"))
WEB_UNDER_FORCES = UncheckedSubject(
    Text("The web under reactions and point loads"), lambda beam: not has_bearings(beam)
)
WEB_UNDER_OTHER_FORCES = UncheckedSubject(
    Text("The web under the reactions and point loads that have no bearing length"),
    lambda beam: has_bearings(beam) and enters_web(beam),
)
NOTCH_FASTENERS = UncheckedSubject(
    Text("Bolts, welds and block tearing at a notched end"), has_notches
)
TORSION = UncheckedSubject(Text("Torsion, axial force and sideways load"))
FIRE = UncheckedSubject(Text("Fire"))
SLAB_IN_FIRE = UncheckedSubject(
    Text("The slab in fire: its insulation, integrity and strength"), in_fire
)
CONNECTIONS_IN_FIRE = UncheckedSubject(Text("The connections in fire"), in_fire)
FATIGUE = UncheckedSubject(Text("Fatigue and robustness"))
PROPS = UncheckedSubject(
    Text("The props, and what they stand on"), lambda beam: bool(beam.construction.props)
)
FLOOR_VIBRATION = UncheckedSubject(Text("Floor vibration, beyond the beam's own frequency"))
CLADDING = UncheckedSubject(
    Text("The deflection after hardening, which cladding feels: it has no limit"),
    at_edge,
)
OPENING_CORNERS = UncheckedSubject(
    Text("Local yield in service, and the cut corners of openings"), has_openings
)

SUBJECTS = tuple(each for each in list(globals().values()) if isinstance(each, UncheckedSubject))
"""All of the above, in that order."""
