"""Making a cellular beam, and changing its parents."""

from collections.abc import Mapping
from math import floor
from typing import Literal

from msgspec.structs import replace

from ..geometry.cutting import Cutting, cutting
from ..inputs import Beam, Cells, Cellular, Dimensions, Parent, Section
from ..inputs.problems import field_problems
from ..inputs.spec import put
from .products import rolled

Halves = Literal["both", "top", "bottom"]
_DEPTH = ("section", "cellular", "depth_mm")


def cellular(beam: Beam, sections: Mapping[str, Dimensions]) -> Beam:
    """The beam cut from its rolled section, to the greatest depth.

    Without cells it gets some as deep as the parent, at one and a half diameters, in its spans.
    """
    if beam.section.cellular:
        return beam
    whole = rolled(beam, sections).section
    if not whole.dimensions or next(iter(field_problems(whole.dimensions)), None):
        whole = replace(whole, designation="IPE 400", dimensions=sections["IPE 400"])
    assert whole.dimensions
    diameter = max(70.0, 10.0 * floor(whole.dimensions.depth_mm / 10))
    cells = beam.cells or (Cells(diameter_mm=diameter, spacing_mm=1.5 * diameter),)
    parent = Parent(designation=whole.designation, dimensions=whole.dimensions)
    cut = Cellular(depth_mm=whole.dimensions.depth_mm, top=parent)
    return cut_deepest(replace(beam, section=Section(grade=whole.grade, cellular=cut), cells=cells))


def best_cut(beam: Beam) -> Cutting | None:
    """What cutting gives, to the millimetre; None without sound parents and cells."""
    cut = beam.section.cellular
    if not (cut and beam.cells):
        return None
    top, bottom = (each.dimensions for each in cut.parents)
    if not (top and bottom) or any(
        any(field_problems(each)) for each in (top, bottom, beam.cells[0])
    ):
        return None
    depth, offset = cutting(top, bottom, beam.cells[0])
    return Cutting(float(floor(depth + 1e-9)), float(round(offset)))


def cut_deepest(beam: Beam) -> Beam:
    """The beam at the greatest depth that cutting gives, with its cells on the weld."""
    if not (best := best_cut(beam)):
        return beam
    cells = tuple(replace(run, offset_mm=best.offset) for run in beam.cells)
    return put(replace(beam, cells=cells), _DEPTH, best.depth)


def with_parent(beam: Beam, halves: Halves, parent: Parent) -> Beam:
    """The beam with another parent. It stays as deep as cutting gives, or gets no deeper."""
    if not (old := beam.section.cellular):
        return beam
    top = old.top if halves == "bottom" else parent
    bottom = old.parents[1] if halves == "top" else parent
    cut = replace(old, top=top, bottom=None if bottom == top else bottom)
    changed = put(beam, ("section", "cellular"), cut)
    before, after = best_cut(beam), best_cut(changed)
    if before and after and old.depth_mm >= min(before.depth, after.depth):
        return cut_deepest(changed)
    return changed
