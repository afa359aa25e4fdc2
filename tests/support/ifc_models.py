"""Writes small IFC models. Every length that is passed in is in metres."""

import ifcopenshell
import ifcopenshell.guid
import numpy as np

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
UNITS = {"m": 1.0, "mm": 0.001, "ft": 0.3048}


def i_outline(h=0.3, b=0.15, t_f=0.0107, t_w=0.0071, below=None):
    """An I about its middle. ``below`` is the width and thickness of a different bottom flange."""
    b_2, t_2 = below or (b, t_f)
    right = [
        (b_2, -h),
        (b_2, 2 * t_2 - h),
        (t_w, 2 * t_2 - h),
        (t_w, h - 2 * t_f),
        (b, h - 2 * t_f),
    ]
    right = [(y / 2, z / 2) for y, z in (*right, (b, h))]
    return right + [(-y, z) for y, z in reversed(right)]


class IfcModel:
    """A file with a project, to which elements are added."""

    def __init__(self, schema="IFC4", unit="mm"):
        self.file = f = ifcopenshell.file(schema=schema)
        self.unit, self.old = UNITS[unit], schema == "IFC2X3"
        length = f.createIfcSIUnit(None, "LENGTHUNIT", "MILLI" if unit == "mm" else None, "METRE")
        if unit == "ft":
            factor = f.createIfcMeasureWithUnit(f.createIfcRatioMeasure(0.3048), length)
            exponents = f.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0)
            length = f.createIfcConversionBasedUnit(exponents, "LENGTHUNIT", "FOOT", factor)
        units = [length, f.createIfcSIUnit(None, "PLANEANGLEUNIT", None, "RADIAN")]
        self.context = f.createIfcGeometricRepresentationContext(
            None, "Model", 3, 1e-6, self.axes()
        )
        self.rooted(
            "IfcProject",
            RepresentationContexts=[self.context],
            UnitsInContext=f.createIfcUnitAssignment(units),
        )
        self.site = None

    def save(self, path):
        path.write_bytes(self.file.to_string().encode())
        return path

    def rooted(self, kind, **attributes):
        return self.file.create_entity(kind, GlobalId=ifcopenshell.guid.new(), **attributes)

    def lengths(self, values):
        return [float(value) / self.unit for value in values]

    def point(self, place):
        return self.file.createIfcCartesianPoint(self.lengths(place))

    def direction(self, ratios):
        return self.file.createIfcDirection([float(each) for each in ratios])

    def axes(self, origin=(0, 0, 0), z=Z, x=X):
        return self.file.createIfcAxis2Placement3D(
            self.point(origin), self.direction(z), self.direction(x)
        )

    def placement(self, *axes):
        return self.file.createIfcLocalPlacement(self.site, self.axes(*axes))

    def profile(self, kind, *sizes, name=None, at=(0, 0)):
        position = self.file.createIfcAxis2Placement2D(self.point(at))
        return self.file.create_entity(
            f"Ifc{kind}ProfileDef", "AREA", name, position, *self.lengths(sizes)
        )

    def ipe(self, name="IPE300", at=(0, 0)):
        return self.profile("IShape", 0.15, 0.3, 0.0071, 0.0107, 0.015, name=name, at=at)

    def polyline(self, places):
        return self.file.createIfcPolyline([self.point(place) for place in places])

    def outline(self, corners):
        curve = self.polyline([*corners, corners[0]])
        return self.file.createIfcArbitraryClosedProfileDef("AREA", None, curve)

    def extrusion(self, profile, length, *axes):
        return self.file.createIfcExtrudedAreaSolid(
            profile, self.axes(*axes), self.direction(Z), length / self.unit
        )

    def along_x(self, profile, length=6.0, origin=(0, 0, 0)):
        """An extrusion along x, with the profile's second axis up."""
        return self.extrusion(profile, length, origin, X, Y)

    def block(self, low, high):
        size = np.subtract(high, low)
        profile = self.profile("Rectangle", *size[:2], at=size[:2] / 2)
        return self.extrusion(profile, size[2], low)

    def less(self, solid, *tools):
        for tool in tools:
            solid = self.file.createIfcBooleanResult("DIFFERENCE", solid, tool)
        return solid

    def loft(self, rings, tessellated=False):
        """A faceted solid through outlines that have the same number of corners."""
        f, n = self.file, len(rings[0])
        places = [place for ring in rings for place in ring]
        loops = [list(range(n))[::-1], list(range(len(places) - n, len(places)))]
        for first in range(0, len(places) - n, n):
            for k in range(n):
                a, b = first + k, first + (k + 1) % n
                loops += [[a, b, b + n], [a, b + n, a + n]]
        if tessellated:
            faces = [f.createIfcIndexedPolygonalFace([k + 1 for k in loop]) for loop in loops]
            points = f.createIfcCartesianPointList3D([self.lengths(place) for place in places])
            return f.createIfcPolygonalFaceSet(Coordinates=points, Faces=faces)
        points = [self.point(place) for place in places]
        polygons = (f.createIfcPolyLoop([points[k] for k in loop]) for loop in loops)
        faces = [f.createIfcFace([f.createIfcFaceOuterBound(each, True)]) for each in polygons]
        return f.createIfcFacetedBrep(f.createIfcClosedShell(faces))

    def shape(self, items, name="Body", kind="SweptSolid"):
        return self.file.createIfcShapeRepresentation(self.context, name, kind, items)

    def mapped(self, item, shift=(0, 0, 0), scale=1.0):
        source = self.file.createIfcRepresentationMap(self.axes(), self.shape([item]))
        target = self.file.createIfcCartesianTransformationOperator3D(
            None, None, self.point(shift), scale
        )
        return self.file.createIfcMappedItem(source, target)

    def element(self, kind, *items, axes=(), material=None, shapes=(), **attributes):
        shapes = [self.shape(items), *shapes] if items else shapes
        drawn = self.file.createIfcProductDefinitionShape(None, None, shapes) if shapes else None
        element = self.rooted(
            kind, ObjectPlacement=self.placement(*axes), Representation=drawn, **attributes
        )
        if material:
            self.make_of(element, material)
        return element

    def beam(self, *items, material="S355", **more):
        return self.element("IfcBeam", *items, material=material, **more)

    def make_of(self, element, material):
        if isinstance(material, str):
            material = self.file.createIfcMaterial(material)
        self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=material)

    def void(self, element, solid):
        opening = self.element("IfcOpeningElement", solid)
        self.rooted(
            "IfcRelVoidsElement", RelatingBuildingElement=element, RelatedOpeningElement=opening
        )

    def gather(self, whole, parts):
        self.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)

    def bearing(self, value):
        """A set of properties that says whether a wall bears load."""
        said = self.file.createIfcPropertySingleValue(
            "LoadBearing", None, self.file.createIfcBoolean(value)
        )
        return self.rooted("IfcPropertySet", Name="Pset_WallCommon", HasProperties=[said])

    def vertex(self, place):
        return self.file.createIfcVertexPoint(self.point(place))

    def structural(self, kind, item, **more):
        shape = self.file.createIfcTopologyRepresentation(self.context, "Reference", None, [item])
        return self.element(f"IfcStructural{kind}", shapes=[shape], **more)

    def member(self, start, end, profile, kind="RIGID_JOINED_MEMBER", web=Z):
        f = self.file
        edge = f.createIfcEdge(self.vertex(start), self.vertex(end))
        member = self.structural("CurveMember", edge, PredefinedType=kind)
        if self.old:
            self.make_of(member, "S355")
            self.rooted(
                "IfcRelAssociatesProfileProperties",
                RelatedObjects=[member],
                RelatingProfileProperties=f.createIfcGeneralProfileProperties(None, profile),
                ProfileOrientation=self.direction(web),
            )
        else:
            member.Axis = self.direction(web)
            part = f.createIfcMaterialProfile(None, None, f.createIfcMaterial("S355"), profile)
            self.make_of(member, f.createIfcMaterialProfileSet(None, None, [part]))
        return member

    def condition(self, *held):
        """Six freedoms, each held or free."""
        values = [-float(each) if self.old else self.file.createIfcBoolean(each) for each in held]
        return self.file.createIfcBoundaryNodeCondition(None, *values)

    def node(self, place, **more):
        return self.structural("PointConnection", self.vertex(place), **more)

    def connect(self, member, place, condition):
        self.rooted(
            "IfcRelConnectsStructuralMember",
            RelatingStructuralMember=member,
            RelatedStructuralConnection=self.node(place),
            AppliedCondition=condition,
        )

    def surface(self, *rings, thickness=0.2):
        f = self.file
        loops = (f.createIfcPolyLoop([self.point(place) for place in ring]) for ring in rings)
        face = f.createIfcFace([f.createIfcFaceBound(loop, True) for loop in loops])
        return self.structural("SurfaceMember", face, Thickness=thickness / self.unit)

    def read(self):
        """What CBeam's reader makes of the entities, without a file or a second process."""
        from cbeam_gui.exchange.ifc.building import building_model

        return building_model(self.file, lambda done, total: None)

    def bar(self):
        (bar,) = self.read().bars
        return bar
