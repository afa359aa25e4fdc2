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


class Shapes:
    """Makes the solids, lines and placements of one file."""

    def __init__(self, file: Any) -> None:
        if not file.by_type("IfcProject") or not get_project_unit(file, "LENGTHUNIT"):
            raise refusal(Text("the IFC file does not give its unit of length"))
        self.metres = float(calculate_unit_scale(file))
        self.radians = float(calculate_unit_scale(file, "PLANEANGLEUNIT"))
        self._cut = _settings()
        self._whole = _settings(disable_opening_subtractions=True)
        self._lines = _settings(dimensionality=2)

    def solid(self, element: Any, openings: bool = True) -> Solid | None:
        """An element's body, else those of its parts together; None if any cannot be made."""
        if not (shape := body(element)):
            solids = [self.solid(part, openings) for part in parts(element) if body(part)]
            whole = [solid for solid in solids if solid]
            return joined(whole) if whole and len(whole) == len(solids) else None
        try:
            made = ifcopenshell.geom.create_shape(
                self._cut if openings else self._whole, element, shape
            )
        except RuntimeError:
            return None
        matrix = np.reshape(made.transformation.matrix, (4, 4)).T
        solid = _solid(made.geometry)
        return solid and solid.moved(matrix[:3, :3], matrix[:3, 3])

    def face(self, profile: Any) -> Solid | None:
        """The area of a profile, in the plane z = 0."""
        try:
            return _solid(ifcopenshell.geom.create_shape(self._lines, profile))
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
    if item.is_a("IfcTessellatedFaceSet"):
        return _diagonal(item.Coordinates.CoordList)
    if item.is_a("IfcFacetedBrep"):
        inside = item.file.traverse(item)
        return _diagonal([each[0] for each in inside if each.is_a("IfcCartesianPoint")])
    return math.inf


def _diagonal(points: Any) -> float:
    return float(np.linalg.norm(np.ptp(points, axis=0))) if points else math.inf
