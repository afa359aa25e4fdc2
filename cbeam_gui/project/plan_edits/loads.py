"""Changing a load's size, and where it acts."""

from typing import Any, Final

from msgspec.structs import replace

from ...engine.inputs import Floor, FloorLoad
from ...engine.inputs.floor_validation import OUTLINE
from ...engine.inputs.spec import put
from . import places
from .points import checked, edge_of, points_of

OWN_POINTS: Final = ("own",)
"""The place of a load that has its own outline, path or position."""

_PLACES: Final[dict[str, dict[str, Any]]] = {
    "kn_m2": {"outline_m": ()},
    "kn_m": {"path_m": (), "along": None},
    "kn": {"at_m": None},
}
"""The keys that place each kind of load, with their empty values."""


def unit_key(load: FloorLoad) -> str | None:
    """Which of ``kn_m2``, ``kn_m`` and ``kn`` a load has. A draft may have none."""
    return next((key for key in _PLACES if getattr(load, key) is not None), None)


def starting_load(floor: Floor, key: str) -> FloorLoad:
    """A new area, line or point load, whose size is still to be typed."""
    if key == "kn_m2":
        return FloorLoad(action="imposed", kn_m2=1.0)
    if key == "kn_m":
        return FloorLoad(action="superimposed", kn_m=1.0, along=OUTLINE)
    return FloorLoad(action="imposed", kn=10.0, at_m=places.middle(floor))


def set_size(floor: Floor, index: int, key: str, size: float) -> Floor:
    """Give a load a size. In a draft, it loses what belongs to another kind of load."""
    changes: dict[str, Any] = {key: size}
    for other in _PLACES.keys() - {key}:
        changes |= {other: None, **_PLACES[other]}
    return put(floor, ("loads", index), replace(floor.loads[index], **changes))


def set_place(floor: Floor, index: int, place: Any) -> Floor:
    """Put a load on the whole slab (None), along a named edge, or on ``OWN_POINTS``.

    Its own points start where it acted before.
    """
    load, path = floor.loads[index], ("loads", index)
    key = unit_key(load)
    if key is None or (place == OWN_POINTS and points_of(load)):
        return floor
    changes = dict(_PLACES[key])
    if place != OWN_POINTS:
        changes["along"] = place
    elif key == "kn_m2":
        changes["outline_m"] = floor.outline_m or places.square(floor)
    elif key == "kn_m":
        changes["path_m"] = checked(path, edge_of(floor, load.along) or places.square(floor)[:2])
    else:
        changes["at_m"] = places.middle(floor)
    return put(floor, path, replace(load, **changes))
