"""Changes to one beam, each with what must follow from it for the beam to stay valid.

The beam need not be valid: any number in it may be out of its range.
"""

from .cellular import Halves, best_cut, cellular, cut_deepest, with_parent
from .fields import add_span, remove_item, set_input
from .fire import usual_fire, usual_protection
from .loads import add_load, as_primary, change_load_kind, load_kind, loaded_twice, middle
from .openings import reshaped, stiffened, with_cells, with_opening
from .products import Products, by_name, rolled, same_product, welded, with_deck
from .reinforcement import usual_bars
from .studs import add_zone, rib_pitch, studs_in_ribs
from .web import with_bearing, with_notch

__all__ = [
    "Halves",
    "Products",
    "add_load",
    "add_span",
    "add_zone",
    "as_primary",
    "best_cut",
    "by_name",
    "cellular",
    "change_load_kind",
    "cut_deepest",
    "load_kind",
    "loaded_twice",
    "middle",
    "remove_item",
    "reshaped",
    "rib_pitch",
    "rolled",
    "same_product",
    "set_input",
    "stiffened",
    "studs_in_ribs",
    "usual_bars",
    "usual_fire",
    "usual_protection",
    "welded",
    "with_bearing",
    "with_cells",
    "with_deck",
    "with_notch",
    "with_opening",
    "with_parent",
]
