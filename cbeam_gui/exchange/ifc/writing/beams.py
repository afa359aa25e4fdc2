"""A floor's members as IfcBeam, each with its axis on the top of the steel."""

import math
from collections import defaultdict
from collections.abc import Sequence

from ....engine.calculation.describe import section_name
from ....engine.calculation.result import Result
from ....engine.floor.results import FloorResult
from ....engine.geometry.layout import steel_of
from ....engine.inputs import Floor, Section
from ....engine.working.progress import Progress
from ...model.outgoing import OutgoingMember, outgoing_members
from .builder import Entity, IfcBuilder, global_id_of, label, millimetres
from .properties import beam_properties

_TOP_CENTRE = 8
"""The cardinal point of the profile that lies on the axis."""

_STEEL = (0.36, 0.45, 0.56)


def source_ids(floor: Floor) -> list[str | None]:
    """The GlobalId that each member keeps from its model. A copy of a member keeps none."""
    kept: list[str | None] = []
    seen = set()
    for member in floor.members:
        ids = map(global_id_of, member.origin.ids if member.origin else ())
        kept.append(next((each for each in ids if each and each not in seen), None))
        seen.add(kept[-1])
    return kept


def add_beams(
    ifc: IfcBuilder, storey: Entity, found: FloorResult, progress: Progress
) -> list[Entity]:
    """Add the members, with a type for each section. One with no section has only its axis."""
    members, outgoing, kept = found.floor.members, outgoing_members(found), source_ids(found.floor)
    sections = dict.fromkeys(each.section for each in outgoing if each.section)
    profiles = {each: _profile(ifc, each) for each in sections}
    style = ifc.style("Steel", _STEEL)
    beams, of_section = [], defaultdict(list)
    for n, (member, out) in enumerate(zip(members, outgoing, strict=True)):
        progress(n, len(members))
        section, length = out.section, round(1e3 * math.dist(out.start, out.end), 6)
        views = {"Axis": ("Curve3D", [ifc.line((0.0, 0.0, 0.0), (0.0, 0.0, length))])}
        if section:
            centre = ifc.axes((0.0, -steel_of(section).h / 2, 0.0))
            body = ifc.styled(ifc.extruded(profiles[section], centre, length), style)
            views["Body"] = ("SweptSolid", [body])
        beam = ifc.add(
            "IfcBeam",
            GlobalId=kept[n] or ifc.global_id("IfcBeam", member.name),
            Name=label(member.name),
            ObjectType=profiles[section].ProfileName if section else None,
            ObjectPlacement=ifc.placement(storey, _along(ifc, out)),
            Representation=ifc.shape(**views),
            Tag=label(member.name),
            PredefinedType="BEAM",
        )
        if out.result:
            _cut_web(ifc, beam, out.result)
        for name, values in beam_properties(found, n, out).items():
            ifc.describe([beam], name, values)
        beams.append(beam)
        if section:
            of_section[section].append(beam)
    for section, alike in of_section.items():
        _add_type(ifc, section, profiles[section], alike)
    return beams


def _along(ifc: IfcBuilder, out: OutgoingMember) -> Entity:
    """Axes at a member's start, with z along it and y up."""
    (x0, y0), (x1, y1), length = out.start, out.end, math.dist(out.start, out.end)
    ux, uy = (x1 - x0) / length, (y1 - y0) / length
    return ifc.axes((*millimetres(out.start), 0.0), (ux, uy, 0.0), (0.0 - uy, ux, 0.0))


def _profile(ifc: IfcBuilder, section: Section) -> Entity:
    s, name = steel_of(section), label(str(section_name(section)))
    head = ("AREA", name, None)
    if (s.b_t, s.t_t) == (s.b_b, s.t_b):
        sizes = map(float, (s.b_t, s.h, s.t_w, s.t_t))
        return ifc.shared("IfcIShapeProfileDef", *head, *sizes, float(s.r) or None)
    lower, upper = map(float, (s.b_b, s.h, s.t_w, s.t_b)), map(float, (s.b_t, s.t_t))
    below, above = float(s.bottom.r) or None, float(s.top.r) or None
    return ifc.shared("IfcAsymmetricIShapeProfileDef", *head, *lower, below, *upper, above)


def _add_type(ifc: IfcBuilder, section: Section, profile: Entity, beams: Sequence[Entity]) -> None:
    name = label(f"{profile.ProfileName} {section.grade}")
    steel = ifc.shared("IfcMaterial", section.grade, None, "steel")
    part = ifc.add("IfcMaterialProfile", profile.ProfileName, None, steel, profile)
    profiles = ifc.add("IfcMaterialProfileSet", name, None, [part])
    usage = ifc.add("IfcMaterialProfileSetUsage", profiles, _TOP_CENTRE)
    kind = ifc.rooted("IfcBeamType", name, Name=profile.ProfileName, PredefinedType="BEAM")
    ifc.rooted("IfcRelDefinesByType", name, RelatedObjects=beams, RelatingType=kind)
    for key, things, material in (("type", [kind], profiles), ("beams", beams, usage)):
        ifc.rooted(
            "IfcRelAssociatesMaterial",
            f"{key} {name}",
            RelatedObjects=things,
            RelatingMaterial=material,
        )


def _cut_web(ifc: IfcBuilder, beam: Entity, result: Result) -> None:
    """One opening element holds all the openings and cells of a web."""
    steel = result.layout.steel
    solids, reach = [], float(max(each.t_w + 2 * each.r for each in (steel.top, steel.bottom)))
    for each in result.layout.openings:
        if each.circular:
            hole = ifc.shared("IfcCircleProfileDef", "AREA", None, None, each.depth / 2)
        elif each.round:
            hole = _slot(ifc, each.length, each.depth)
        else:
            sides = float(each.length), float(each.depth)
            hole = ifc.shared("IfcRectangleProfileDef", "AREA", None, None, *sides)
        axes = ifc.axes((-reach, -each.centre, each.x), (1.0, 0.0, 0.0), (0.0, 0.0, 1.0))
        solids.append(ifc.extruded(hole, axes, 2 * reach))
    if solids:
        ifc.cut(beam, f"web {beam.GlobalId}", "Web openings", solids)


def _slot(ifc: IfcBuilder, length: float, depth: float) -> Entity:
    """Two lines and two arcs. IfcOpenShell cuts nothing with a fully rounded rectangle."""
    r, a = depth / 2, (length - depth) / 2
    corners = [(-a, -r), (a, -r), (a + r, 0.0), (a, r), (-a, r), (-a - r, 0.0)]
    parts = [
        ifc.add("IfcLineIndex" if len(through) == 2 else "IfcArcIndex", through)
        for through in ((1, 2), (2, 3, 4), (4, 5), (5, 6, 1))
    ]
    edge = ifc.add("IfcIndexedPolyCurve", ifc.add("IfcCartesianPointList2D", corners), parts, False)
    return ifc.add("IfcArbitraryClosedProfileDef", "AREA", None, edge)
