"""The members, surfaces and supports of an analysis model."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from ...engine.working.text import Text
from ..model.records import MeasuredI, ModelBar, ModelSlab, ModelWall, Place
from .bars import described, on_line
from .bodies import UPRIGHT, is_upright, place
from .cuts import as_declared, measured_i, on_its_side
from .materials import made_of
from .shapes import Shapes, representations
from .solids import Numbers, pieces
from .surfaces import LEVEL, plan_point, slab

_AXIAL = ("PIN_JOINED_MEMBER", "CABLE", "TENSION_MEMBER", "COMPRESSION_MEMBER")
_PLUMB = math.sin(math.radians(5))
_AT_THE_END = 0.5


class AnalysisItems:
    """Reads the structural items of one file."""

    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes
        self._sections: dict[int, tuple[bool | None, MeasuredI | None, bool]] = {}
        self.rigid_joints = 0

    def bar(self, member: Any) -> ModelBar | None:
        """A curve member; None if it has no line."""
        edges = [item for item in _items(member) if item.is_a("IfcEdge")]
        points = [point for edge in edges for point in _edge_points(edge)]
        if len(points) < 2:
            return None
        line = self._shapes.placed(member, points)
        bar = on_line(described(member), line)
        profiles = [each for each in made_of(member).profiles if each.is_a("IfcProfileDef")]
        sections = [self._section(each) for each in profiles] or [(None, None, False)]
        is_i, measured, turned = sections[0]
        varies = len(set(sections)) > 1 or member.is_a("IfcStructuralCurveMemberVarying")
        return bar._replace(
            is_i=is_i,
            measured=measured,
            width=max(measured.top_width, measured.bottom_width) / 1000 if measured else 0.0,
            straight=bar.straight and not any(map(_is_curved, edges)),
            upright=self._upright(member, line[-1] - line[0], turned),
            axial_only=member.PredefinedType in _AXIAL,
            releases=self._releases(member, bar),
            oddities=(Text("Its section varies along it in the model."),) if varies else (),
        )

    def surfaces(self, member: Any) -> Iterator[ModelWall | ModelSlab]:
        """A plumb surface member as a wall, and a level one as a slab."""
        thickness = (member.Thickness or 0.0) * self._shapes.metres
        for face in _items(member):
            bounds = face.Bounds if face.is_a("IfcFace") else ()
            loops = [points for each in bounds if len(points := _loop_points(each.Bound)) > 2]
            rings = [self._shapes.placed(member, loop) for loop in loops]
            if not rings:
                continue
            rings.sort(key=lambda ring: -float(np.linalg.norm(_area_vector(ring))))
            outer, normal = rings[0], _area_vector(rings[0])
            area = np.linalg.norm(normal)
            low, high = (round(float(z), 6) for z in (outer[:, 2].min(), outer[:, 2].max()))
            if area and abs(normal[2]) >= LEVEL * area:
                plan, *voids = (shapely.Polygon(ring[:, :2]).buffer(0) for ring in rings)
                for part in pieces(plan.difference(shapely.union_all(voids))):
                    yield slab(member, part, low - thickness / 2, high + thickness / 2)
            elif area and abs(normal[2]) <= _PLUMB * area:
                along = outer[:, :2] @ (-normal[1], normal[0])
                ends = sorted(
                    (plan_point(outer[along.argmin()]), plan_point(outer[along.argmax()]))
                )
                name = member.Name or ""
                yield ModelWall(member.GlobalId, name, ends[0], ends[1], low, high, thickness, True)

    def support(self, connection: Any) -> tuple[str, Place] | None:
        """A point connection, if it is held vertically."""
        point = self._point(connection)
        if point is None or not _stiffness(connection.AppliedCondition, 3):
            return None
        return connection.Name or connection.GlobalId, point

    def _point(self, connection: Any) -> Place | None:
        points = [_vertex(item) for item in _items(connection) if item.is_a("IfcVertexPoint")]
        return place(self._shapes.placed(connection, points)[0]) if points else None

    def _releases(self, member: Any, bar: ModelBar) -> tuple[bool, bool]:
        pinned = [False, False]
        for link in member.ConnectedBy:
            free = _stiffness(link.AppliedCondition, 5) == 0
            if free and (point := self._point(link.RelatedStructuralConnection)):
                gaps = math.dist(point, bar.start), math.dist(point, bar.end)
                if min(gaps) <= _AT_THE_END:
                    pinned[gaps[1] < gaps[0]] = True
        self.rigid_joints += pinned.count(False) * (member.PredefinedType not in _AXIAL)
        return pinned[0], pinned[1]

    def _upright(self, member: Any, along: Numbers, turned: bool) -> bool:
        direction = getattr(member, "Axis", None)
        for link in member.HasAssociations:
            given = getattr(link, "ProfileOrientation", None)
            if given is not None and given.is_a("IfcDirection"):
                direction = given
            elif given is not None:
                angle = given.wrappedValue * self._shapes.radians + turned * math.pi / 2
                return abs(math.sin(angle)) <= math.sin(UPRIGHT)
        if direction is None or not along.any():
            return not turned
        along = along / np.linalg.norm(along)
        web = self._shapes.placement(member)[:3, :3] @ (*direction.DirectionRatios, 0.0)[:3]
        web = np.cross(along, web) if turned else web - (web @ along) * along
        return not web.any() or is_upright(along, web / np.linalg.norm(web))

    def _section(self, profile: Any) -> tuple[bool | None, MeasuredI | None, bool]:
        """Whether a profile is an I, its dimensions, and whether it is drawn on its side."""
        if profile.id() not in self._sections:
            face = None if profile.is_a() == "IfcProfileDef" else self._shapes.face(profile)
            area = face.shadow(2) if face else shapely.Polygon()
            upright = measured_i(area)
            measured = upright or measured_i(on_its_side(area))
            measured = as_declared(measured, profile, self._shapes.metres)
            is_i = measured is not None if area.area else None
            self._sections[profile.id()] = is_i, measured, bool(measured and not upright)
        return self._sections[profile.id()]


def _items(item: Any) -> list[Any]:
    return [each for shape in representations(item) for each in shape.Items]


def _vertex(vertex: Any) -> Any:
    return vertex.VertexGeometry.Coordinates


def _edge_points(edge: Any) -> list[Any]:
    if edge.is_a("IfcOrientedEdge"):
        return _edge_points(edge.EdgeElement)[:: 1 if edge.Orientation else -1]
    inner = []
    if edge.is_a("IfcEdgeCurve") and edge.EdgeGeometry.is_a("IfcPolyline"):
        inner = [each.Coordinates for each in edge.EdgeGeometry.Points[1:-1]]
        inner = inner if edge.SameSense else inner[::-1]
    try:
        return [_vertex(edge.EdgeStart), *inner, _vertex(edge.EdgeEnd)]
    except AttributeError:  # a vertex need not have coordinates
        return []


def _is_curved(edge: Any) -> bool:
    if edge.is_a("IfcOrientedEdge"):
        return _is_curved(edge.EdgeElement)
    curve = getattr(edge, "EdgeGeometry", None)
    curve = getattr(curve, "BasisCurve", curve)
    return curve is not None and not (curve.is_a("IfcLine") or curve.is_a("IfcPolyline"))


def _loop_points(loop: Any) -> list[Any]:
    if loop.is_a("IfcPolyLoop"):
        return [each.Coordinates for each in loop.Polygon]
    return [point for edge in getattr(loop, "EdgeList", ()) for point in _edge_points(edge)[:-1]]


def _area_vector(ring: Numbers) -> Numbers:
    spokes = ring - ring[0]
    return np.asarray(np.cross(spokes[:-1], spokes[1:]).sum(axis=0) / 2)


def _stiffness(condition: Any, index: int) -> float | None:
    """One of a node's six stiffnesses, counted from 1. Zero is free, and None is not said."""
    if condition is None or not condition.is_a("IfcBoundaryNodeCondition"):
        return None
    value = getattr(condition[index], "wrappedValue", condition[index])
    return None if value is None else float(value)
