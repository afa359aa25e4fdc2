"""The beams, columns and members of a physical model."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

import numpy as np
from ifcopenshell.util.element import get_aggregate

from ...engine.working.text import Text
from ..model.records import ModelBar
from .bodies import measured_bar, place
from .cuts import as_declared
from .materials import kind_named, made_of, section_names
from .shapes import Shapes, body, body_profiles, parts
from .solids import Numbers, Solid, joined

SHORTEST = 0.5
BAR_CLASSES = ("IfcBeam", "IfcColumn", "IfcMember")
_MOST_PLATES = 60
_NOWHERE = (0.0, 0.0, 0.0)
_SMALL = ModelBar("", "", _NOWHERE, _NOWHERE)
_DESCRIPTION = ("id", "name", "section_names", "steel", "concrete", "material")


def described(element: Any, profiles: tuple[Any, ...] = ()) -> ModelBar:
    """A bar with its names and its material, and no geometry yet."""
    material = made_of(element)
    names = section_names(element, (*material.profiles, *profiles))
    return ModelBar(
        id=element.GlobalId or f"#{element.id()}",
        name=(element.Name or "").strip(),
        start=_NOWHERE,
        end=_NOWHERE,
        section_names=names,
        steel=material.steel,
        concrete=(material.kind or kind_named(element.Name or "")) == "concrete",
        material=material.words,
    )


def on_line(bar: ModelBar, points: Any) -> ModelBar:
    """A bar from the first of some points to the last."""
    chord = points[-1] - points[0]
    off = np.linalg.norm(np.cross(points - points[0], chord), axis=1).max()
    straight = bool(off <= 0.02 * np.linalg.norm(chord))
    return bar._replace(start=place(points[0]), end=place(points[-1]), straight=straight)


class PhysicalBars:
    """Reads bars, and keeps account of those that it does not give."""

    def __init__(self, file: Any, shapes: Shapes) -> None:
        self._shapes = shapes
        self._file = file
        self._reach = cache(shapes.reach)
        self.elements = [each for name in BAR_CLASSES for each in file.by_type(name)]
        self._bodies: dict[object, tuple[ModelBar | None, Numbers]] = {}
        self.small = 0
        self.mullions = 0
        self.unmeasured: list[tuple[Any, ModelBar]] = []

    def read(self, step: Callable[[], object]) -> list[ModelBar]:
        """All bars with a body. ``step`` is called for each element."""
        bars: dict[int, ModelBar] = {}
        for element in sorted(self.elements, key=lambda each: each.id()):
            step()
            if bar := self._bar(element):
                bars[element.id()] = bar
        for whole in self._wholes():
            self._build_up(whole, bars, step)
        return list(bars.values())

    def on_axes(self) -> list[ModelBar]:
        """Those unmeasured bars that at least have an axis. They cease to count as unmeasured."""
        doubt = Text("Its body cannot be measured, so it is read from its axis and its name.")
        bars, left = [], []
        for element, bar in self.unmeasured:
            if (points := self._shapes.axis(element)) is None:
                left.append((element, bar))
            else:
                bars.append(on_line(bar, points)._replace(oddities=(doubt,)))
        self.unmeasured = left
        return bars

    def _bar(self, element: Any) -> ModelBar | None:
        shape = body(element)
        if not shape and any(map(_is_bar, parts(element))):
            return None
        if (whole := get_aggregate(element)) and whole.is_a("IfcCurtainWall"):
            self.mullions += 1
            return None
        if self._reach(element) < SHORTEST:
            self.small += 1
            return None
        profiles = tuple(body_profiles(shape.Items)) if shape else ()
        bar = described(element, profiles)
        if whole and _is_bar(whole):
            bar = bar._replace(section_names=(*bar.section_names, *section_names(whole, ())))
        key, origin = self._shapes.likeness(element)
        if key not in self._bodies:
            self._bodies[key] = self._body(element, bar.steel is not False), origin
        measured, first = self._bodies[key]
        if measured is _SMALL:
            self.small += 1
            return None
        if measured is None:
            self.unmeasured.append((element, bar))
            return None
        bar = _shifted(measured, origin - first)._replace(
            **{field: getattr(bar, field) for field in _DESCRIPTION}
        )
        if getattr(element, "PredefinedType", None) == "BRACE":
            bar = bar._replace(oddities=(*bar.oddities, Text("The model calls it a brace.")))
        if len(profiles) == 1:
            bar = bar._replace(measured=as_declared(bar.measured, profiles[0], self._shapes.metres))
        return bar

    def _body(self, element: Any, openings: bool) -> ModelBar | None:
        """A bar with nothing but the geometry of an element."""
        solid = self._shapes.solid(element, openings)
        if solid and _extent(solid) < SHORTEST:
            return _SMALL
        bar = measured_bar(solid, ModelBar("", "", _NOWHERE, _NOWHERE)) if solid else None
        if solid and bar and not solid.sound:
            doubt = Text("A part of its body, or a cut in it, cannot be worked out from the model.")
            return bar._replace(oddities=(*bar.oddities, doubt))
        return bar

    def _wholes(self) -> Iterator[Any]:
        for element in (*self._file.by_type("IfcElementAssembly"), *self.elements):
            if element.IsDecomposedBy and not body(element):
                yield element

    def _build_up(self, whole: Any, bars: dict[int, ModelBar], step: Callable[[], object]) -> None:
        """Put one bar in the place of an assembly's plates, if together they are an I."""
        if whole.id() in bars:
            return
        inside = [each for each in parts(whole) if each.is_a("IfcPlate") or _is_bar(each)]
        if any(bars[each.id()].is_i for each in inside if each.id() in bars):
            return
        plates = [each for each in inside if body(each) and self._reach(each) >= SHORTEST]
        plates = [each for each in plates if made_of(each).steel is not False]
        if not 2 <= len(plates) <= _MOST_PLATES:
            return
        step()
        solids = [self._shapes.solid(each) for each in plates]
        long = [solid for solid in solids if solid and _extent(solid) >= SHORTEST]
        bar = described(whole)
        if len(long) > 1 and (girder := measured_bar(joined(long), bar)) and girder.is_i:
            for each in plates:
                bars.pop(each.id(), None)
            bars[whole.id()] = girder


def _is_bar(element: Any) -> bool:
    return any(map(element.is_a, BAR_CLASSES))


def _shifted(bar: ModelBar, by: Numbers) -> ModelBar:
    top, underside = (round((z or 0.0) + float(by[2]), 6) for z in (bar.top, bar.underside))
    start, end = place(by + bar.start), place(by + bar.end)
    return bar._replace(start=start, end=end, top=top, underside=underside)


def _extent(solid: Solid) -> float:
    return float(np.linalg.norm(np.ptp(solid.points, axis=0)))
