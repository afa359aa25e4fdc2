"""What a floor's take-down depends on."""

from collections.abc import Hashable

from ..inputs.floor import Floor


def plan_key(floor: Floor) -> Hashable:
    """All that the take-down reads. Floors with equal keys have equal take-downs.

    Names and labels are in it, since faults and warnings quote them.
    """
    return (
        floor.outline_m,
        floor.deck_angle_deg,
        floor.voids,
        floor.deck_areas,
        floor.columns,
        floor.walls,
        tuple([(m.name, m.start_m, m.end_m, m.cantilever, m.over) for m in floor.members]),
        tuple(
            [
                (load.label, load.outline_m, load.path_m, load.along, load.at_m)
                if not load.whole_slab
                else None
                for load in floor.loads
            ]
        ),
    )
