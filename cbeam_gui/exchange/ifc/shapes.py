"""The geometry of IFC entities, in metres and in the model's own coordinates."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

import ifcopenshell.geom
import numpy as np
from ifcopenshell.util.unit import calculate_unit_scale, get_project_unit

from ...engine.inputs.problems import refusal
from ...engine.working.text import Text
from .solids import Numbers, Solid, joined

_BODIES = ("body", "body-fallback", "facetation", "")
_NO_BODIES = ("boundingbox", "curve", "curve2d", "curve3d", "annotation2d", "geometriccurveset")
_LARGE = (
    "IfcRepresentationMap",
    "IfcTopologicalRepresentationItem",
    "IfcTessellatedItem",
    "IfcBooleanResult",
)
"""These are told apart by their numbers, since to compare them costs as much as to make them."""


class Shapes:
    """Makes the solids, lines and placements of one file."""

    def __init__(self, file: Any) -> None:
        if not file.by_type("IfcProject") or not get_project_unit(file, "LENGTHUNIT"):
            raise refusal(Text("the IFC file does not give its unit of length"))
        self.metres = float(calculate_unit_scale(file))
        self.radians = float(calculate_unit_scale(file, "PLANEANGLEUNIT"))
        self._log = ifcopenshell.logger()
        self._log.output_format(self._log.FMT_INMEMORY)
        self._contents: dict[int, object] = {}
        self._cut = _settings()
        self._whole = _settings(disable_opening_subtractions=True)
        self._lines = _settings(dimensionality=2)

    def solid(self, element: Any, openings: bool = True) -> Solid | None:
        """An element's body, else those of its parts together; None if any cannot be made."""
        if not (shape := body(element)):
            solids = [self.solid(part, openings) for part in parts(element) if body(part)]
            whole = [solid for solid in solids if solid]
            return joined(whole) if whole and len(whole) == len(solids) else None
        self._log.clear()
        settings = self._cut if openings else self._whole
        try:
            made = ifcopenshell.geom.create_shape(settings, element, shape, logger=self._log)
        except RuntimeError:
            return None
        matrix = np.reshape(made.transformation.matrix, (4, 4)).T
        solid = _solid(made.geometry)
        sound = all(each.severity < self._log.LOG_ERROR for each in self._log.log_messages())
        return solid and solid.moved(matrix[:3, :3], matrix[:3, 3])._replace(sound=sound)

    def face(self, profile: Any) -> Solid | None:
        """A slice of a profile, extruded along z."""
        file = profile.file
        origin = file.createIfcAxis2Placement3D(file.createIfcCartesianPoint((0.0, 0.0, 0.0)))
        up = file.createIfcDirection((0.0, 0.0, 1.0))
        extrusion = file.createIfcExtrudedAreaSolid(profile, origin, up, 0.1 / self.metres)
        try:
            return _solid(ifcopenshell.geom.create_shape(self._cut, extrusion))
        except RuntimeError:
            return None

    def axis(self, element: Any) -> Numbers | None:
        """The points of an element's axis."""
        for shape in representations(element):
            if shape.RepresentationIdentifier == "Axis":
                try:
                    made = ifcopenshell.geom.create_shape(self._lines, element, shape)
                except RuntimeError:
                    return None
                points = np.reshape(made.geometry.verts, (-1, 3))
                return self.placed(element, points / self.metres) if len(points) > 1 else None
        return None

    def placement(self, element: Any) -> Numbers:
        """The matrix from an element's own coordinates, in metres, to the model's."""
        if not element.ObjectPlacement:
            return np.eye(4)
        made = ifcopenshell.geom.create_shape(self._cut, element.ObjectPlacement)
        return np.reshape(made.matrix, (4, 4)).T

    def placed(self, element: Any, points: Iterable[Any]) -> Numbers:
        """Points in an element's own coordinates and the file's unit, in the model's."""
        matrix = self.placement(element)
        own = np.array([(*point, 0.0)[:3] for point in points]) * self.metres
        return np.asarray(own @ matrix[:3, :3].T + matrix[:3, 3])

    def likeness(self, element: Any) -> tuple[object, Numbers]:
        """What two elements share if one's body is the other's shifted, and where this one is."""
        shape, placement = body(element), element.ObjectPlacement
        if (
            not shape
            or element.HasOpenings
            or not (placement and placement.is_a("IfcLocalPlacement"))
        ):
            return element.id(), np.zeros(3)
        matrix = self.placement(element)
        return (self._content(shape.Items), (matrix[:3, :3].round(9) + 0.0).tobytes()), matrix[
            :3, 3
        ]

    def _content(self, value: Any) -> object:
        if isinstance(value, tuple):
            return tuple(map(self._content, value))
        if not isinstance(value, ifcopenshell.entity_instance):
            return value
        if not (number := value.id()):
            return str(value)
        if number not in self._contents:
            large = any(map(value.is_a, _LARGE))
            self._contents[number] = (
                number if large else (value.is_a(), self._content(tuple(value)))
            )
        return self._contents[number]

    def reach(self, element: Any) -> float:
        """A length that an element's body does not exceed, found without making it."""
        shape = body(element)
        return self.metres * sum(map(_reach, shape.Items)) if shape else math.inf


def representations(element: Any) -> tuple[Any, ...]:
    """All the ways in which an element is drawn."""
    return tuple(element.Representation.Representations or ()) if element.Representation else ()


def body(element: Any) -> Any:
    """The representation that is an element's solid, if it has one."""
    shapes = {
        (shape.RepresentationIdentifier or "").lower(): shape
        for shape in reversed(representations(element))
        if (shape.RepresentationType or "").lower() not in _NO_BODIES and shape.Items
    }
    return next((shapes[name] for name in _BODIES if name in shapes), None)


def parts(element: Any, depth: int = 5) -> Iterator[Any]:
    """The elements that an element is made of, and theirs."""
    for link in element.IsDecomposedBy if depth else ():
        for part in link.RelatedObjects:
            if part.is_a("IfcElement"):
                yield part
                yield from parts(part, depth - 1)


def body_profiles(items: Iterable[Any], depth: int = 50) -> Iterator[Any]:
    """The profiles that some items are swept from, but not those that cut them."""
    for item in items if depth else ():
        if item.is_a("IfcSweptAreaSolid"):
            yield item.SweptArea
            if item.SweptArea.is_a("IfcDerivedProfileDef"):
                yield item.SweptArea.ParentProfile
        elif item.is_a("IfcBooleanResult"):
            yield from body_profiles([item.FirstOperand], depth - 1)
        elif item.is_a("IfcMappedItem"):
            yield from body_profiles(item.MappingSource.MappedRepresentation.Items, depth - 1)


def _settings(**more: object) -> Any:
    settings = ifcopenshell.geom.settings()
    for name, value in {"no_normals": True, "apply_default_materials": False, **more}.items():
        settings.set(name.replace("_", "-"), value)
    return settings


def _solid(mesh: Any) -> Solid | None:
    points = np.frombuffer(mesh.verts_buffer, np.float64).reshape(-1, 3)
    faces = np.frombuffer(mesh.faces_buffer, np.int32).reshape(-1, 3)
    if not len(faces) or not np.isfinite(points).all():
        return None
    items = np.frombuffer(mesh.item_ids_buffer, np.int32).astype(np.int64)
    return Solid(
        points[faces], items if len(items) == len(faces) else np.zeros(len(faces), np.int64)
    )


def _reach(item: Any) -> float:
    if item.is_a("IfcMappedItem"):
        scales = (getattr(item.MappingTarget, name, None) for name in ("Scale", "Scale2", "Scale3"))
        scale = max(abs(each or 1.0) for each in scales)
        return scale * sum(map(_reach, item.MappingSource.MappedRepresentation.Items))
    if item.is_a("IfcBooleanResult") and item.Operator != "UNION":
        return _reach(item.FirstOperand)
    if item.is_a() == "IfcExtrudedAreaSolid":
        return math.hypot(item.Depth, _across(item.SweptArea))
    if item.is_a("IfcTessellatedFaceSet"):
        return _diagonal(item.Coordinates.CoordList)
    if item.is_a("IfcFacetedBrep"):
        inside = item.file.traverse(item)
        return _diagonal([each[0] for each in inside if each.is_a("IfcCartesianPoint")])
    return math.inf


def _across(profile: Any) -> float:
    if profile.is_a("IfcRectangleProfileDef"):
        return math.hypot(profile.XDim, profile.YDim)
    if profile.is_a("IfcCircleProfileDef"):
        return 2 * float(profile.Radius)
    if profile.is_a("IfcArbitraryClosedProfileDef") and profile.OuterCurve.is_a("IfcPolyline"):
        return _diagonal([each[0] for each in profile.OuterCurve.Points])
    return math.inf


def _diagonal(points: Any) -> float:
    return float(np.linalg.norm(np.ptp(points, axis=0))) if points else math.inf
