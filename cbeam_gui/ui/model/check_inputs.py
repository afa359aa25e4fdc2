"""The inputs that bear most on each check. No Qt.

Each is a dotted key of a beam. ``*`` stands for the item of a list that is nearest to the check.
A ``|`` in place of a dot ends the part whose label names the link, as in ``slab|depth_mm``.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import inf
from typing import NamedTuple

from ...engine.calculation.result import Result
from ...engine.inputs import Beam
from ...engine.inputs.applicability import in_form
from ...engine.inputs.inheritance import inheritable, key_of
from ...engine.inputs.spec import Path, field_at, get
from ...engine.working.lines import CheckResult
from ...engine.working.text import Text

_STEEL = "section section.grade"
_SPANS = "spans_m|*"
_ACTIONS = f"{_SPANS} loads|*"
_STUDS = "studs|zones.*.spacing_mm"
_SLAB = "slab|depth_mm"
_PROPS = "construction.props"
_CAMBER = "construction.camber_mm"
_TOP_BARS = "slab.support_bars|mm2_per_m"
_SHEET = "slab.deck.props slab.deck.sheet_spans"
_MAKERS = "slab.deck.declared"
_BEARING = f"bearings|*.length_mm loads.*.bearing_mm {_STEEL}"
_FIRE = "fire|minutes fire.protection fire.protection.thickness_mm fire.protection.limit_c"

BEARING_ON: dict[str, str] = {
    "construction_bending": f"{_STEEL} {_PROPS} {_SLAB} {_ACTIONS}",
    "construction_shear": f"{_STEEL} {_PROPS} {_SLAB} {_ACTIONS}",
    "construction_buckling": (
        f"construction.restraints_m construction.braces_m {_PROPS} construction.props_restrain "
        f"slab.deck.ribs {_STEEL}"
    ),
    "stud_detailing": f"{_STUDS} studs.diameter_mm studs.height_mm studs.gauge_mm {_SLAB}",
    "hogging_bending": f"{_TOP_BARS} options.redistribution_percent {_STEEL} {_ACTIONS}",
    "hogging_buckling": f"construction.braces_m {_STEEL} {_TOP_BARS} {_ACTIONS}",
    "hogging_connection": f"{_STUDS} studs.diameter_mm {_TOP_BARS} slab.concrete",
    "longitudinal_shear": (
        f"slab.transverse_bars_mm2_per_m slab.mesh slab.deck.reinforces slab.concrete {_SLAB} "
        f"{_STUDS}"
    ),
    "cracking": f"{_TOP_BARS} slab.support_bars.bar_mm options.crack_width_mm {_PROPS}",
    "bending": f"{_STEEL} {_STUDS} {_SLAB} options.resistance {_ACTIONS}",
    "degree_of_connection": (
        f"{_STUDS} studs.diameter_mm slab.mesh options.min_degree options.resistance {_STEEL}"
    ),
    "shear": f"{_STEEL} {_ACTIONS}",
    "buckling": f"construction.restraints_m construction.braces_m {_STEEL} {_ACTIONS}",
    "opening": (
        "openings.*.at_m openings.*.depth_mm openings.*.length_mm openings.*.stiffener "
        f"cells.*.diameter_mm cells.*.filled {_STEEL} {_STUDS}"
    ),
    "web_post": (
        "openings.*.at_m openings.*.depth_mm cells.*.spacing_mm cells.*.diameter_mm "
        f"cells.*.filled {_STEEL}"
    ),
    "stiffener": (
        "openings.*.stiffener.anchorage_mm openings.*.stiffener.weld_mm "
        "openings.*.stiffener.width_mm openings.*.stiffener.thickness_mm"
    ),
    "deflection_imposed": f"section {_STUDS} {_SLAB} {_ACTIONS} options.limits|imposed_ratio",
    "deflection_total": (
        f"{_CAMBER} {_PROPS} section {_STUDS} {_ACTIONS} options.limits|total_ratio"
    ),
    "deflection_after_hardening": (
        f"section {_PROPS} {_STUDS} options.creep {_ACTIONS} options.limits|after_hardening_ratio"
    ),
    "construction_deflection": (
        f"{_CAMBER} {_PROPS} section construction.pour {_SPANS} options.limits|casting_ratio"
    ),
    "frequency": f"section {_SLAB} {_ACTIONS} options.limits.frequency_hz",
    "service_stress": f"{_STEEL} {_PROPS} {_STUDS} {_ACTIONS}",
    "web_bearing": _BEARING,
    "web_interaction": _BEARING,
    "notch": f"notches.*.length_mm notches.*.top_mm notches.*.bottom_mm {_STEEL}",
    "vibration": (
        f"section {_SLAB} vibration.damping_percent vibration.walk_m vibration.response_limit"
    ),
    "deck_bending": f"{_SHEET} {_SLAB} {_MAKERS}|sagging_knm_per_m",
    "deck_shear": f"{_SHEET} {_SLAB} {_MAKERS}|shear_kn_per_m",
    "deck_crippling": f"{_SHEET} {_SLAB} {_MAKERS}|crippling_end_kn_per_m",
    "deck_span": f"{_SHEET} {_MAKERS}.table_span_m",
    "deck_deflection": f"{_SHEET} {_SLAB} {_MAKERS}|inertia_cm4_per_m",
    "slab_bending": f"{_SLAB} slab.concrete {_MAKERS}|area_mm2_per_m loads|*",
    "slab_longitudinal_shear": f"{_SLAB} slab.deck.props {_MAKERS}|m_mpa loads|*",
    "slab_shear": f"{_SLAB} slab.concrete loads|*",
    "fire_shear": f"{_FIRE} {_STEEL}",
    "fire_bending": f"{_FIRE} fire.voids {_STEEL}",
}


class InputLink(NamedTuple):
    """An input of one beam, under a short name."""

    label: Text
    path: Path


def declared_paths(key: str) -> tuple[Path, Path]:
    """The path that a key names its link by, and its whole path; both with ``*`` as it stands."""
    return tuple(key.split("|")[0].split(".")), tuple(key.replace("|", ".").split("."))


def inputs_of(check: CheckResult, result: Result, *, member: bool) -> Iterator[InputLink]:
    """Those of a check's inputs that its beam has. A ``member`` lacks what its plan gives."""
    for key in BEARING_ON[check.id].split():
        named, whole = declared_paths(key)
        path = _placed(whole, result, check.at)
        if path and in_form(result.beam, path) and (not member or inheritable(key_of(path))):
            yield InputLink(field_at(Beam, path[: len(named)]).spec.label, path)


def _placed(path: Path, result: Result, x: float | None) -> Path | None:
    """The path with an index for its ``*``; None where the beam has nothing of the kind."""
    if "*" not in path:
        return path
    star = path.index("*")
    holder, rest = path[:star], path[star + 1 :]
    if not get(result.beam, holder):
        return holder if holder == ("studs", "zones") else None
    x = result.layout.length / 2 if x is None else x
    if holder == ("loads",):
        return _load(result.beam, rest, x / 1e3)
    index = _nearest(holder, result, x)
    return None if index is None else (*holder, index, *rest)


def _nearest(holder: Path, result: Result, x: float) -> int | None:
    """The item at ``x``. An opening stands only for its own list: single ones, or cells."""
    beam, layout = result.beam, result.layout
    if holder in (("openings",), ("cells",)):
        opening = min(layout.openings, key=lambda each: abs(each.x - x), default=None)
        return int(opening.path[1]) if opening and opening.path[:1] == holder else None
    supports = [1e3 * beam.cantilever_left_m]
    for span in beam.spans_m:
        supports.append(supports[-1] + 1e3 * span)
    if holder == ("spans_m",):
        reaches = list(pairwise(supports))
    elif holder == ("bearings",):
        reaches = [(supports[each.support - 1],) * 2 for each in beam.bearings]
    elif holder == ("notches",):
        reaches = [(layout.length * (each.end == "right"),) * 2 for each in beam.notches]
    else:
        ends = ((each.from_m or 0, each.to_m or inf) for each in beam.studs.zones)
        reaches = [(1e3 * start, 1e3 * end) for start, end in ends]
    return min(range(len(reaches)), key=lambda n: max(reaches[n][0] - x, x - reaches[n][1]))


def _load(beam: Beam, rest: Path, x_m: float) -> Path | None:
    """An input of the nearest point load; or, with none named, the size of an imposed load."""
    loads = list(enumerate(beam.loads))
    if rest:
        points = [(abs(load.at_m - x_m), n) for n, load in loads if load.at_m is not None]
        return ("loads", min(points)[1], *rest) if points else None
    index, load = min(loads, key=lambda each: each[1].action != "imposed")
    sizes = (key for key in ("kn_m2", "kn_m", "kn") if getattr(load, key) is not None)
    return "loads", index, next(sizes, "from_beam")
