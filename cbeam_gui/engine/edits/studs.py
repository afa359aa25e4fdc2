"""Changing the stud zones."""

from math import isclose

from msgspec.structs import replace

from ..inputs import Beam, Zone
from ..inputs.spec import put
from .sizes import length

_SOLID_SLAB_SPACING = 200.0


def rib_pitch(beam: Beam) -> float | None:
    """The pitch of ribs that cross the beam, and so set where studs can stand.

    It is square to the ribs, as a zone's spacing is.
    """
    deck = beam.slab.deck
    if deck and deck.ribs == "transverse" and deck.pitch_mm > 0:
        return deck.pitch_mm
    return None


def studs_in_ribs(beam: Beam) -> Beam:
    """The beam with each zone's spacing at the nearest whole number of pitches."""
    pitch = rib_pitch(beam)
    for index, zone in enumerate(beam.studs.zones):
        if pitch and zone.spacing_mm >= 0:
            spacing = pitch * max(1, round(zone.spacing_mm / pitch))
            if not isclose(spacing, zone.spacing_mm):
                beam = put(beam, ("studs", "zones", index, "spacing_mm"), spacing)
    return beam


def add_zone(beam: Beam) -> Beam:
    """The beam with a zone on the bare length at its right, or on half of its last zone."""
    zones, end = beam.studs.zones, length(beam)
    if not zones:
        zones = (Zone(spacing_mm=rib_pitch(beam) or _SOLID_SLAB_SPACING),)
        return put(beam, ("studs", "zones"), zones)
    last = zones[-1]
    if end is None or min(last.from_m, last.to_m or 0) < 0:
        added: tuple[Zone, ...] = (last, last)
    elif last.to_m is not None and last.to_m < end:
        added = (last, replace(last, from_m=last.to_m, to_m=None))
    else:
        cut = round((last.from_m + end) / 2, 3)
        added = (replace(last, to_m=cut), replace(last, from_m=cut))
    return put(beam, ("studs", "zones"), zones[:-1] + added)
