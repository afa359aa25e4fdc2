"""The property sets of a floor's members and slab, in millimetres and kilonewtons."""

import math
from collections.abc import Sequence

from ....engine.calculation.describe import studs_line
from ....engine.calculation.result import Result, Verdict
from ....engine.floor.results import FloorResult
from ....engine.floor.totals import reactions_known
from ....engine.inputs import Beam
from ...model.outgoing import NOT_CHECKED, OutgoingMember, notch_words
from .builder import TypedValue

Properties = dict[str, TypedValue]


def beam_properties(found: FloorResult, n: int, out: OutgoingMember) -> dict[str, Properties]:
    """The sets of one member, by name."""
    member, built = found.floor.members[n], found.beams[n].construction
    common = {"LoadBearing": TypedValue("IfcBoolean", True)}
    design = {
        "Camber": TypedValue("IfcLengthMeasure", built.camber_mm),
        "Props": TypedValue("IfcLabel", str(built.props or "none")),
        "Notches": TypedValue("IfcText", tuple(map(str, notch_words(found.beams[n])))),
        "FreeEnd": TypedValue("IfcLabel", member.cantilever),
        "Group": TypedValue("IfcLabel", member.group),
        "Queries": TypedValue("IfcText", out.queries),
        "Verdict": TypedValue("IfcLabel", str(NOT_CHECKED)),
        "FloorVerdict": _floor_verdict(found),
    }
    if fire := found.beams[n].fire:
        design["FirePeriod"] = TypedValue("IfcLabel", f"R{fire.minutes}")
    if out.result:
        span = round(1e3 * max(found.beams[n].spans_m), 3)
        common["Span"] = TypedValue("IfcPositiveLengthMeasure", span)
        design |= _results(found, n, out.result)
    return {"Pset_BeamCommon": common, "CBeam_Design": design}


def _floor_verdict(found: FloorResult) -> TypedValue:
    return TypedValue("IfcLabel", str(found.verdict or NOT_CHECKED))


def _results(found: FloorResult, n: int, result: Result) -> Properties:
    member, beam, layout = found.floor.members[n], found.beams[n], result.layout
    floor, bearings = found.floor, found.take_down.members[n].bearings
    bears_on = tuple(getattr(floor, each.on.kind)[each.on.number].name for each in bearings)
    return {
        **_studs(beam, layout.stud_count),
        "BearsOn": TypedValue("IfcLabel", bears_on),
        "SupportPositions": TypedValue("IfcLengthMeasure", _rounded(layout.supports, 1.0)),
        **_reactions(result, member.cantilever),
        **_standing(result),
    }


def slab_properties(found: FloorResult) -> dict[str, Properties]:
    """The sets of the slab, by name."""
    slab = found.beams[0].slab
    design = {
        "Deck": TypedValue("IfcLabel", (slab.deck.name or slab.deck.shape) if slab.deck else None),
        "DeckAngle": TypedValue("IfcPlaneAngleMeasure", math.radians(found.floor.deck_angle_deg)),
        "Queries": TypedValue("IfcText", found.floor.queries),
        "Code": TypedValue("IfcLabel", found.floor.code),
        "FloorVerdict": _floor_verdict(found),
    }
    common = {"LoadBearing": TypedValue("IfcBoolean", True)}
    return {"Pset_SlabCommon": common, "CBeam_Slab": design}


def _studs(beam: Beam, count: int) -> Properties:
    found = {
        "Studs": TypedValue("IfcInteger", count),
        "StudLayout": TypedValue("IfcText", str(studs_line(beam))),
    }
    if count and not beam.studs.connector:
        found["StudDiameter"] = TypedValue("IfcLengthMeasure", beam.studs.diameter_mm)
        found["StudHeight"] = TypedValue("IfcLengthMeasure", beam.studs.height_mm)
    return found


def _reactions(result: Result, free: str | None) -> Properties:
    """None is given if they are not known, and none at a free end."""
    if not reactions_known(result):
        return {}
    design = _rounded([each.design for each in result.reactions], 1e3)
    uplift = _rounded([each.uplift for each in result.reactions], 1e3)
    found = {}
    for end, n in (("Start", 0), ("End", -1)):
        if free not in (end.lower(), "both"):
            found[f"DesignReaction{end}"] = TypedValue("IfcForceMeasure", design[n])
    found["DesignReactions"] = TypedValue("IfcForceMeasure", design)
    found["DesignUplifts"] = TypedValue("IfcForceMeasure", uplift if any(uplift) else None)
    return found


def _standing(result: Result) -> Properties:
    """Outside the scope, a utilisation would come from only some of the checks."""
    found = {"Verdict": TypedValue("IfcLabel", str(result.verdict))}
    if result.verdict is not Verdict.OUTSIDE_SCOPE and result.governing:
        found["Utilisation"] = TypedValue("IfcRatioMeasure", float(result.utilisation))
        found["GoverningCheck"] = TypedValue("IfcLabel", str(result.governing.title))
    return found


def _rounded(values: Sequence[float], unit: float) -> tuple[float, ...]:
    return tuple(round(float(each) / unit, 3) + 0.0 for each in values)
