"""Changing the loads."""

from typing import Any

from msgspec.structs import replace

from ..inputs import Beam, Load
from ..inputs.spec import put


def middle(beam: Beam) -> float:
    """The middle of the first span, where a new point load starts."""
    sizes = (beam.cantilever_left_m, next(iter(beam.spans_m), 0.0))
    return round(sizes[0] + sizes[1] / 2, 3) if min(sizes) >= 0 else 0.0


def add_load(beam: Beam, load: Load) -> Beam:
    """The beam with one more load."""
    return replace(beam, loads=(*beam.loads, load))


def loaded_twice(beam: Beam) -> bool:
    """Whether a beam takes others' reactions, and by default the floor that they carry too."""
    return beam.load_width_m is None and any(load.from_beam is not None for load in beam.loads)


def as_primary(beam: Beam) -> Beam:
    """The beam as a primary: only other beams load it, and a deck runs along it."""
    beam = replace(
        beam, load_width_m=0.0, loads=tuple(load for load in beam.loads if load.kn_m2 is None)
    )
    return put(beam, ("slab", "deck", "ribs"), "parallel") if beam.slab.deck else beam


def load_kind(load: Load) -> str:
    """The key that holds the load's size."""
    keys = ("from_beam", "kn", "kn_m")
    return next((key for key in keys if getattr(load, key) is not None), "kn_m2")


def change_load_kind(beam: Beam, index: int, kind: str) -> Beam:
    """The beam with one load's number taken as an area, line or point load."""
    load = beam.loads[index]
    if kind == load_kind(load):
        return beam
    size: dict[str, Any] = {kind: getattr(load, load_kind(load))}
    place = {"at_m": middle(beam)} if kind == "kn" else {"from_m": load.from_m, "to_m": load.to_m}
    return put(beam, ("loads", index), Load(action=load.action, label=load.label, **size | place))
