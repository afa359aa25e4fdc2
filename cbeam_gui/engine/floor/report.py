"""A job's results, floors and all, as the data of ``cbeam check --json``."""

from collections.abc import Sequence
from typing import Any

from ..calculation.report import beam_json, check_json, forces_json, result_json
from ..calculation.result import Result
from ..inputs import Column, Side, Wall
from ..stages.loads import Loading
from .results import FloorResult, Forces, JobResult, SupportLoad


def job_json(job: JobResult) -> dict[str, Any]:
    """The JSON result, as plain data. A job with no floor has no ``floors``."""
    found = result_json(job.beams)
    for floor in job.floors:
        found["beams"] += [
            beam_json(result) | {"plan": _plan(floor, n, result)}
            for n, result in enumerate(floor.results)
        ]
    return found | ({"floors": [_floor(each) for each in job.floors]} if job.floors else {})


def _plan(found: FloorResult, n: int, result: Result) -> dict[str, Any]:
    floor, framed, beam = found.floor, found.take_down.members[n], result.beam
    loading, vibration = result.stages.get(Loading), beam.vibration
    return {
        "floor": floor.name,
        "group": floor.members[n].group,
        "spans_m": list(beam.spans_m),
        "cantilever_left_m": beam.cantilever_left_m,
        "cantilever_right_m": beam.cantilever_right_m,
        "bears_on": [getattr(floor, each.on.kind)[each.on.number].name for each in framed.bearings],
        "left": _side(beam.left),
        "right": _side(beam.right),
        "ribs": framed.ribs if beam.slab.deck else None,
        "deck_restrains": framed.deck_restrains and beam.slab.deck is not None,
        "restraints_m": list(beam.construction.restraints_m),
        "tributary_m2": framed.tributary_m2,
        "load_width_m": framed.load_width_m,
        "alpha_A": loading.alpha_A if loading else None,
        "vibration": vibration
        and {
            "bay_width_m": vibration.bay_width_m,
            "bays_along": vibration.bays_along,
            "bays_across": vibration.bays_across,
        },
    }


def _side(side: Side) -> dict[str, Any]:
    return {"to": side.to, "distance_m": side.distance_m}


def _floor(found: FloorResult) -> dict[str, Any]:
    totals, verdict = found.totals, found.verdict
    assert totals and verdict
    return {
        "name": found.name,
        "verdict": verdict.value,
        "notes": [str(note.sentence) for note in found.notes],
        "checks": [check_json(check) for check in found.checks],
        "area_m2": totals.area_m2,
        "steel_kg": totals.steel_kg,
        "stud_count": totals.stud_count,
        "panels": [
            {
                "outline_m": [list(corner) for corner in panel.region.outline],
                "deck_angle_deg": panel.deck_angle_deg,
                "deck_span_m": panel.deck_span_m,
            }
            for panel in found.take_down.panels
        ],
        "deck_span_m": totals.deck_span_m,
        "columns": _supports(found.floor.columns, totals.columns),
        "walls": _supports(found.floor.walls, totals.walls),
        "applied_kn": _by_action(totals.applied),
        "surplus_kn": _by_action(totals.surplus),
        "reactions_kn": _by_action(totals.reactions),
    }


def _supports(
    items: Sequence[Column | Wall], loads: Sequence[SupportLoad | None]
) -> dict[str, dict[str, float] | None]:
    return {
        item.name: forces_json(*load) if load else None
        for item, load in zip(items, loads, strict=True)
    }


def _by_action(forces: Forces | None) -> dict[str, float] | None:
    if forces is None:
        return None
    return {action.name.lower(): force / 1e3 for action, force in forces.items()}
