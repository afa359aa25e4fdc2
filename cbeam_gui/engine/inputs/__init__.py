"""What the user gives: a Beam and its parts, in the units that their names end in."""

from .beam import Beam, Construction, Side
from .deck import Deck
from .declared import DeclaredFigures
from .fire import Fire, Protection
from .floor import Floor, Group, Member
from .loads import Load
from .openings import Cells, Opening, Stiffener
from .options import Options
from .overrides import Factors, Limits
from .plan import Column, DeckArea, FloorLoad, GridLine, Void, Wall
from .project import FORMAT, Job, Project
from .revisions import Revision
from .section import Cellular, Dimensions, Parent, Plates, Section
from .sizing import Rates, Sizing
from .slab import Bars, Slab
from .studs import Connector, Studs, Zone
from .vibration import Vibration
from .web import Notch, SupportBearing

__all__ = [
    "FORMAT",
    "Bars",
    "Beam",
    "Cells",
    "Cellular",
    "Column",
    "Connector",
    "Construction",
    "Deck",
    "DeckArea",
    "DeclaredFigures",
    "Dimensions",
    "Factors",
    "Fire",
    "Floor",
    "FloorLoad",
    "GridLine",
    "Group",
    "Job",
    "Limits",
    "Load",
    "Member",
    "Notch",
    "Opening",
    "Options",
    "Parent",
    "Plates",
    "Project",
    "Protection",
    "Rates",
    "Revision",
    "Section",
    "Side",
    "Sizing",
    "Slab",
    "Stiffener",
    "Studs",
    "SupportBearing",
    "Vibration",
    "Void",
    "Wall",
    "Zone",
]
