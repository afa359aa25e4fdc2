"""Something that must be built or done for a result to hold."""

from enum import IntEnum, auto
from typing import NamedTuple

from .text import Text


class SiteTopic(IntEnum):
    """What a need is about, in the order of building."""

    CAMBER = auto()
    WEB = auto()
    OPENINGS = auto()
    BEARINGS = auto()
    SUPPORTS = auto()
    RESTRAINTS = auto()
    PROPS = auto()
    AT_PROPS = auto()
    DECK = auto()
    STUDS = auto()
    BARS = auto()
    BAR_DETAILS = auto()
    POUR = auto()
    FOR_GOOD = auto()
    PROTECTION = auto()
    VOIDS = auto()


class SiteNeed(NamedTuple):
    """One thing that the site must provide.

    ``in_general`` says it without the beam's own figures, so that a floor's members share a line.
    """

    topic: SiteTopic
    text: Text
    in_general: Text | None = None
