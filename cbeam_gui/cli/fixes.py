"""Fixes, as ``cbeam check --fixes`` gives them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..engine.fixes import Fix
from ..engine.inputs import Section
from ..project.writer import as_written

Fixes = Mapping[str, Sequence[Fix]]
"""By the name of each beam that does not pass."""


def with_fixes(result: dict[str, Any], fixes: Fixes) -> dict[str, Any]:
    """The JSON result, in which each beam that does not pass has ``fixes``."""
    beams = [
        beam | {"fixes": [_fix_json(each) for each in fixes[beam["name"]]]}
        if beam["name"] in fixes
        else beam
        for beam in result["beams"]
    ]
    return result | {"beams": beams}


def _fix_json(fix: Fix) -> dict[str, Any]:
    changes = list(_changes(fix))
    found = {
        "text": str(fix.in_words),
        "utilisation": fix.utilisation,
        "changes": {dotted: value for _, dotted, value in changes},
        "kinds": [each.name.lower() for each in fix.kinds],
        "site": str(fix.site) if fix.site else None,
        "added_steel_kg": fix.steel_kg,
        "added_studs": fix.studs,
        "added_cost": fix.cost,
        "unpriced": fix.unpriced,
    }
    if fix.levels is None:
        return found
    levels = {dotted: fix.levels[key].value for key, dotted, _ in changes}
    return found | {"group": fix.group, "members": fix.members, "levels": levels}


def _changes(fix: Fix) -> Iterator[tuple[tuple[str, ...], str, Any]]:
    """Each edit's key, with the keys and values of the file.

    A section comes with every figure that the file stores, and keeps its make, so none of the
    old one is left.
    """
    for key, value in fix.edits.items():
        dotted = ".".join(key)
        if not isinstance(value, Section):
            yield key, dotted, as_written(value)
            continue
        for name, figures in as_written(value).items():
            yield key, f"{dotted}.{name}", figures
