"""An IFC4 file in the making: its geometry, identifiers and properties, in millimetres."""

import re
import uuid
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import ifcopenshell
import ifcopenshell.guid

from ....engine.inputs.spec import Point

Entity = Any

UP = (0.0, 0.0, 1.0)

_NAMESPACE = uuid.UUID("5f0c8a52-6d0e-4b6f-9d59-0c4f7a1be3d7")
"""Changing it would give every exported element a new identity."""

_GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")
_UNWRITABLE = re.compile(r"[\x00\ud800-\udfff]")
_LONGEST_LABEL = 255


class TypedValue(NamedTuple):
    """A property's IFC type and its value. A tuple is a list; None or no items is no property."""

    kind: str
    value: object


def global_id_of(source: str) -> str | None:
    """A model's identifier as a GlobalId, if it is one or a UUID."""
    if _GLOBAL_ID.fullmatch(source):
        return source
    try:
        return str(ifcopenshell.guid.compress(uuid.UUID(source).hex))
    except ValueError:
        return None


def label(words: str) -> str:
    """The user's words, as far as an IfcLabel holds them."""
    return _UNWRITABLE.sub("\ufffd", words)[:_LONGEST_LABEL]


def millimetres(point: Point, origin: Point = (0.0, 0.0)) -> Point:
    """A point of the plan, measured from another."""
    x, y = (round(1e3 * (point[n] - origin[n]), 6) + 0.0 for n in (0, 1))
    return x, y


class IfcBuilder:
    """Adds entities to ``file``, and shares those that are equal.

    A GlobalId follows from the ``scope`` and the element's own key, and so is the same in every
    export. The ``reserved`` ones are left to the elements that bring them.
    """

    def __init__(self, scope: Sequence[str], reserved: Iterable[str]) -> None:
        self.file = ifcopenshell.file(schema="IFC4")
        self._scope, self._used = tuple(scope), set(reserved)
        self._shared: dict[tuple[object, ...], Entity] = {}
        self.model = self.add(
            "IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes((0.0, 0.0, 0.0))
        )
        views = {"Body": "MODEL_VIEW", "Axis": "GRAPH_VIEW", "FootPrint": "PLAN_VIEW"}
        self._contexts = {
            name: self.add(
                "IfcGeometricRepresentationSubContext",
                ContextIdentifier=name,
                ContextType="Model",
                ParentContext=self.model,
                TargetView=view,
            )
            for name, view in views.items()
        }

    def add(self, kind: str, /, *values: object, **named: object) -> Entity:
        """A new entity."""
        return self.file.create_entity(kind, *values, **named)

    def shared(self, kind: str, /, *values: object) -> Entity:
        """An entity of plain values and other entities, made once."""
        key = (kind, *(_key(each) for each in values))
        if key not in self._shared:
            self._shared[key] = self.add(kind, *values)
        return self._shared[key]

    def global_id(self, *key: str) -> str:
        """An identifier that no other entity has."""
        while True:
            name = ascii((*self._scope, *key))
            found = str(ifcopenshell.guid.compress(uuid.uuid5(_NAMESPACE, name).hex))
            if found not in self._used:
                self._used.add(found)
                return found
            key += ("again",)

    def rooted(self, kind: str, key: str, /, **named: object) -> Entity:
        """A new entity with an identifier."""
        return self.add(kind, GlobalId=self.global_id(kind, key), **named)

    def point(self, at: tuple[float, ...]) -> Entity:
        return self.shared("IfcCartesianPoint", at)

    def axes(
        self,
        at: tuple[float, ...],
        z: tuple[float, ...] = UP,
        x: tuple[float, ...] = (1.0, 0.0, 0.0),
    ) -> Entity:
        """An origin, with the directions of its z and x."""
        ways = (self.shared("IfcDirection", each) for each in (z, x))
        return self.shared("IfcAxis2Placement3D", self.point(at), *ways)

    def placement(self, within: Entity, axes: Entity) -> Entity:
        """A place in the axes of another product."""
        return self.add("IfcLocalPlacement", within and within.ObjectPlacement, axes)

    def line(self, *points: tuple[float, ...]) -> Entity:
        return self.add("IfcPolyline", [self.point(each) for each in points])

    def extruded(self, profile: Entity, axes: Entity, length: float) -> Entity:
        """A profile, drawn out along the z of some axes."""
        way = self.shared("IfcDirection", UP)
        return self.add("IfcExtrudedAreaSolid", profile, axes, way, length)

    def shape(self, **items: tuple[str, Sequence[Entity]]) -> Entity:
        """A product's shape, from the type and the items of its Axis, Body or FootPrint."""
        views = [
            self.add("IfcShapeRepresentation", self._contexts[name], name, *each)
            for name, each in items.items()
        ]
        return self.add("IfcProductDefinitionShape", None, None, views)

    def style(self, name: str, colour: tuple[float, float, float], clear: float = 0.0) -> Entity:
        """A surface's colour and transparency."""
        shade = self.add("IfcSurfaceStyleShading", self.add("IfcColourRgb", None, *colour), clear)
        return self.add("IfcSurfaceStyle", name, "BOTH", [shade])

    def styled(self, solid: Entity, style: Entity) -> Entity:
        """The solid, in a style."""
        self.add("IfcStyledItem", solid, [style])
        return solid

    def cut(self, host: Entity, key: str, name: str, solids: Sequence[Entity]) -> None:
        """Make an opening through an element, of solids in that element's axes."""
        opening = self.rooted(
            "IfcOpeningElement",
            key,
            Name=label(name),
            ObjectPlacement=self.placement(host, self.axes((0.0, 0.0, 0.0))),
            Representation=self.shape(Body=("SweptSolid", solids)),
            PredefinedType="OPENING",
        )
        self.rooted(
            "IfcRelVoidsElement", key, RelatingBuildingElement=host, RelatedOpeningElement=opening
        )

    def describe(
        self, elements: Sequence[Entity], name: str, values: Mapping[str, TypedValue]
    ) -> None:
        """Give some elements a set of properties."""
        key = f"{name} {elements[0].GlobalId}"
        held = [self._property(k, v) for k, v in values.items() if v.value not in (None, ())]
        made = self.rooted("IfcPropertySet", key, Name=name, HasProperties=held)
        self.rooted(
            "IfcRelDefinesByProperties",
            key,
            RelatedObjects=elements,
            RelatingPropertyDefinition=made,
        )

    def _property(self, name: str, typed: TypedValue) -> Entity:
        if (name, typed) not in self._shared:
            kind, value = typed
            if isinstance(value, tuple):
                listed = [self._value(kind, each) for each in value]
                made = self.add("IfcPropertyListValue", name, None, listed)
            else:
                made = self.add("IfcPropertySingleValue", name, None, self._value(kind, value))
            self._shared[name, typed] = made
        return self._shared[name, typed]

    def _value(self, kind: str, value: object) -> Entity:
        if isinstance(value, str):
            value = _UNWRITABLE.sub("\ufffd", value) if kind == "IfcText" else label(value)
        elif kind.endswith("Measure") and isinstance(value, int):
            value = float(value)
        return self.add(kind, value)


def _key(value: object) -> object:
    return ("#", value.id()) if isinstance(value, ifcopenshell.entity_instance) else value
