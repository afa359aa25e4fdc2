"""Results as the data of ``cbeam check --json``."""

from collections.abc import Iterable, Mapping
from typing import Any

from ..analysis.actions import Action
from ..working.lines import Calculation, CheckResult, Given
from .result import Result
from .site import site_needs

RESULT_FORMAT = 1


def result_json(results: Iterable[Result]) -> dict[str, Any]:
    """The JSON result of some beams, as plain data."""
    return {"format": RESULT_FORMAT, "beams": [beam_json(result) for result in results]}


def beam_json(result: Result) -> dict[str, Any]:
    """One entry of ``beams``."""
    return {
        "name": result.beam.name,
        "verdict": result.verdict.value,
        "utilisation": result.utilisation,
        "governing": result.governing.id if result.governing else None,
        "checks": [check_json(check) for check in result.checks],
        "values": result.values,
        "pna": result.pna,
        "reactions": [
            forces_json(each.forces, each.uplift, each.design) for each in result.reactions
        ],
        "steps": [
            _step(line)
            for part in result.parts
            for line in part.lines
            if isinstance(line, Calculation | Given)
        ],
        "notes": [str(note.sentence) for note in result.notes],
        "site": [str(each) for each in site_needs(result)],
    }


def forces_json(forces: Mapping[Action, float], uplift: float, design: float) -> dict[str, float]:
    """What one support takes."""
    by_action = {f"{action.name.lower()}_kn": force / 1e3 for action, force in forces.items()}
    return by_action | {"uplift_kn": uplift / 1e3, "design_kn": design / 1e3}


def check_json(check: CheckResult) -> dict[str, Any]:
    """One entry of ``checks``."""
    found: dict[str, Any] = {
        "id": check.id,
        "title": str(check.title),
        "clause": str(check.clause),
        "status": "pass" if check.passed else "fail",
        "utilisation": check.utilisation,
    }
    if not check.rule:
        scale = check.unit.scale
        found |= {
            "demand": check.demand / scale,
            "capacity": check.capacity / scale,
            "unit": check.unit.label,
        }
    if check.at is not None:
        found["at_m"] = check.at / 1e3
    if check.advice:
        found["advice"] = str(check.advice)
    return found


def _step(line: Calculation | Given) -> dict[str, Any]:
    return {
        "symbol": line.symbol,
        "title": str(line.title),
        "clause": str(line.clause),
        "value": line.value / line.unit.scale,
        "unit": line.unit.label,
        "arithmetic": line.arithmetic() if isinstance(line, Calculation) else None,
    }
