"""What a floor has besides its members: the slab, the grid, and placeholders for its supports."""

import math

import shapely

from ....drawings.plan.picture import PlanPicture
from ....engine.floor.results import FloorResult
from ....engine.inputs import Floor
from ....engine.inputs.spec import Point
from ....engine.plan.records import Ring
from ...model.exported import PLACEHOLDER_HEIGHT_M
from .builder import UP, Entity, IfcBuilder, TypedValue, label, millimetres
from .properties import slab_properties

_HEIGHT, _THICKNESS = 1e3 * PLACEHOLDER_HEIGHT_M, 200.0
"""Of a placeholder, which rises to the top of the steel."""

_PLACEHOLDER = {
    "ObjectType": "Placeholder",
    "Description": "Placeholder: only its position is known. CBeam does not design it.",
    "PredefinedType": "USERDEFINED",
}
_GRID_REACH_M = 1.5
_CLEAR = 10.0
"""How far a void's solid stands out of the slab."""


def add_slab(ifc: IfcBuilder, storey: Entity, found: FloorResult) -> Entity:
    """Add the slab at its overall depth, on top of the steel, with an opening for each void."""
    floor, depth = found.floor, float(found.beams[0].slab.depth_mm)
    origin = floor.outline_m[0]
    solid = ifc.extruded(_area(ifc, floor.outline_m, origin), ifc.axes((0.0, 0.0, 0.0)), depth)
    ifc.styled(solid, ifc.style("Concrete", (0.75, 0.75, 0.72), 0.5))
    slab = ifc.rooted(
        "IfcSlab",
        "",
        Name=label(floor.name),
        ObjectPlacement=ifc.placement(storey, ifc.axes((*millimetres(origin), 0.0))),
        Representation=ifc.shape(Body=("SweptSolid", [solid])),
        PredefinedType="FLOOR",
    )
    below = ifc.axes((0.0, 0.0, -_CLEAR))
    for void in floor.voids:
        hole = ifc.extruded(_area(ifc, void.outline_m, origin), below, depth + 2 * _CLEAR)
        ifc.cut(slab, f"void {void.name}", void.name, [hole])
    concrete = ifc.add("IfcMaterial", found.beams[0].slab.concrete, None, "concrete")
    ifc.rooted("IfcRelAssociatesMaterial", "slab", RelatedObjects=[slab], RelatingMaterial=concrete)
    for name, values in slab_properties(found).items():
        ifc.describe([slab], name, values)
    return slab


def _area(ifc: IfcBuilder, ring: Ring, origin: Point) -> Entity:
    corners = [millimetres(each, origin) for each in ring]
    closed = shapely.remove_repeated_points(shapely.LinearRing(corners)).coords
    return ifc.add("IfcArbitraryClosedProfileDef", "AREA", None, ifc.line(*closed))


def add_placeholders(ifc: IfcBuilder, storey: Entity, floor: Floor) -> list[Entity]:
    """Add the columns and the walls."""
    if not floor.columns and not floor.walls:
        return []
    style = ifc.style("Placeholder", (0.95, 0.65, 0.25), 0.6)

    def block(kind: str, name: str, axes: Entity, length: float, **views: Entity) -> Entity:
        sides = (length, min(_THICKNESS, length / 2)) if length else (_THICKNESS, _THICKNESS)
        profile = ifc.shared("IfcRectangleProfileDef", "AREA", "Placeholder", None, *sides)
        solid = ifc.styled(ifc.extruded(profile, ifc.axes((length / 2, 0.0, 0.0)), _HEIGHT), style)
        return ifc.rooted(
            kind,
            name,
            Name=label(name),
            ObjectPlacement=ifc.placement(storey, axes),
            Representation=ifc.shape(**views, Body=("SweptSolid", [solid])),
            **_PLACEHOLDER,
        )

    columns = [
        block("IfcColumn", each.name, ifc.axes((*millimetres(each.at_m), -_HEIGHT)), 0.0)
        for each in floor.columns
    ]
    walls = []
    for wall in floor.walls:
        dx, dy = millimetres(wall.end_m, wall.start_m)
        length = math.hypot(dx, dy)
        axes = ifc.axes((*millimetres(wall.start_m), -_HEIGHT), UP, (dx / length, dy / length, 0.0))
        axis = ("Curve2D", [ifc.line((0.0, 0.0), (length, 0.0))])
        walls.append(block("IfcWall", wall.name, axes, length, Axis=axis))
    for name, elements in (("Pset_ColumnCommon", columns), ("Pset_WallCommon", walls)):
        if elements:
            ifc.describe(elements, name, {"LoadBearing": TypedValue("IfcBoolean", True)})
    return columns + walls


def add_grid(ifc: IfcBuilder, storey: Entity, floor: Floor) -> list[Entity]:
    """Add the grid, if it has lines both ways, as an IfcGrid must."""
    left, bottom, right, top = PlanPicture.of(floor).extent.grown(_GRID_REACH_M)
    along_y = [(e.name, (e.x_m, bottom), (e.x_m, top)) for e in floor.grid if e.x_m is not None]
    along_x = [(e.name, (left, e.y_m), (right, e.y_m)) for e in floor.grid if e.y_m is not None]
    if not along_x or not along_y:
        return []
    u, v = (
        [
            ifc.add("IfcGridAxis", label(name), ifc.line(millimetres(a), millimetres(b)), True)
            for name, a, b in lines
        ]
        for lines in (along_y, along_x)
    )
    curves = ifc.add("IfcGeometricCurveSet", [each.AxisCurve for each in u + v])
    grid = ifc.rooted(
        "IfcGrid",
        "",
        Name=label(floor.name),
        ObjectPlacement=ifc.placement(storey, ifc.axes((0.0, 0.0, 0.0))),
        Representation=ifc.shape(FootPrint=("GeometricCurveSet", [curves])),
        UAxes=u,
        VAxes=v,
    )
    return [grid]
