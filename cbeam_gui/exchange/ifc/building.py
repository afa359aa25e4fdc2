"""Gathers what an IFC file says into a building model."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ..model.records import BuildingModel, ModelBar, ModelSlab, ModelWall, Storey
from .analysis import AnalysisItems
from .bars import SHORTEST, PhysicalBars
from .carried import exported_plan
from .materials import made_of
from .shapes import Shapes, body, parts
from .surfaces import slabs, walls

_MOST_NAMED = 20


def building_model(file: Any, progress: Progress) -> BuildingModel:
    """The physical model; or the analysis model, if no physical bar has a body."""
    shapes = Shapes(file)
    physical = PhysicalBars(file, shapes)
    members = file.by_type("IfcStructuralCurveMember")
    others = len(file.by_type("IfcWall")) + len(file.by_type("IfcSlab"))
    total, done = (len(physical.elements) + others) or len(members) or 1, 0

    def step() -> None:
        nonlocal done
        done = min(done + 1, total)
        progress(done, total)

    bars = physical.read(step)
    if members and not bars:
        model = _analysis_model(file, shapes, step)
    else:
        model = _physical_model(file, shapes, physical, bars, step)
    return model._replace(
        bars=_distinct(model.bars),
        storeys=_storeys(file, shapes),
        exported_plan=exported_plan(file),
        not_read=(*model.not_read, *_loads(file)),
    )


def _physical_model(
    file: Any,
    shapes: Shapes,
    physical: PhysicalBars,
    bars: list[ModelBar],
    step: Callable[[], object],
) -> BuildingModel:
    bars += physical.on_axes()
    found: list[ModelWall | ModelSlab] = []
    lost = []
    for name in ("IfcWall", "IfcSlab"):
        for element in file.by_type(name):
            step()
            if not body(element) and any(part.is_a(name) for part in parts(element)):
                continue
            records = list(_surfaces(element, shapes))
            found += records
            if not records:
                lost.append(element)
    notes = [*_unmeasured([element for element, _ in physical.unmeasured]), *_not_flat(lost)]
    if physical.small:
        notes.append(Text("Parts under {length} m long: {n}", length=SHORTEST, n=physical.small))
    if physical.mullions:
        notes.append(Text("Members of curtain walls: {n}", n=physical.mullions))
    if proxies := [each for each in file.by_type("IfcBuildingElementProxy") if made_of(each).steel]:
        notes.append(
            Text(
                "Steel objects that are not classed as beams, columns or members: {names}",
                names=_names(proxies),
            )
        )
    if file.by_type("IfcStructuralCurveMember"):
        notes.append(Text("The analysis model in the same file, with its releases and joints"))
    steel = [element for element, bar in physical.unmeasured if bar.steel is not False]
    return _model(False, bars, found, notes)._replace(queries=_missing(steel))


def _surfaces(element: Any, shapes: Shapes) -> Iterator[ModelWall | ModelSlab]:
    is_slab = element.is_a("IfcSlab")
    if not (solid := shapes.solid(element, openings=is_slab)):
        return
    if is_slab:
        yield from slabs(element, solid)
    else:
        holes = (shapes.solid(link.RelatedOpeningElement, False) for link in element.HasOpenings)
        yield from walls(element, solid, filter(None, holes))


def _analysis_model(file: Any, shapes: Shapes, step: Callable[[], object]) -> BuildingModel:
    items = AnalysisItems(shapes)
    bars, unmeasured, lost = [], [], []
    found: list[ModelWall | ModelSlab] = []
    for member in file.by_type("IfcStructuralCurveMember"):
        step()
        if bar := items.bar(member):
            bars.append(bar)
        elif not member.IsDecomposedBy:
            unmeasured.append(member)
    for member in file.by_type("IfcStructuralSurfaceMember"):
        step()
        records = list(items.surfaces(member))
        found += records
        if not records:
            lost.append(member)
    notes = [*_unmeasured(unmeasured), *_not_flat(lost)]
    if items.rigid_joints:
        notes.append(Text("Rigid joints at the ends of members: {n}", n=items.rigid_joints))
    if lines := [e for e in file.by_type("IfcStructuralCurveConnection") if e.AppliedCondition]:
        notes.append(Text("Line supports: {n}", n=len(lines)))
    supports = map(items.support, file.by_type("IfcStructuralPointConnection"))
    return _model(True, bars, found, notes)._replace(
        point_supports=tuple(filter(None, supports)), queries=_missing(unmeasured)
    )


def _model(
    analysis: bool, bars: list[ModelBar], surfaces: list[ModelWall | ModelSlab], notes: list[Text]
) -> BuildingModel:
    return BuildingModel(
        analysis,
        tuple(bars),
        walls=tuple(each for each in surfaces if isinstance(each, ModelWall)),
        slabs=tuple(each for each in surfaces if isinstance(each, ModelSlab)),
        not_read=tuple(notes),
    )


def _names(elements: list[Any]) -> tuple[object, ...]:
    names = [f"{each.Name or each.is_a()} ({each.GlobalId})" for each in elements]
    more = [Text("and {n} more", n=len(names) - _MOST_NAMED)] if len(names) > _MOST_NAMED else []
    return (*names[:_MOST_NAMED], *more)


def _unmeasured(elements: list[Any]) -> Iterator[Text]:
    if elements:
        yield Text("Bars with no geometry that can be measured: {names}", names=_names(elements))


def _missing(elements: list[Any]) -> tuple[Text, ...]:
    query = Text(
        "These bars of the model cannot be measured, and may be missing from this floor: {names}.",
        names=_names(elements),
    )
    return (query,) if elements else ()


def _not_flat(elements: list[Any]) -> Iterator[Text]:
    if elements:
        yield Text(
            "Walls and slabs that slope or cannot be measured: {names}", names=_names(elements)
        )


def _loads(file: Any) -> Iterator[Text]:
    if loads := file.by_type("IfcStructuralAction"):
        yield Text("Loads: {n}", n=len(loads))


def _distinct(bars: tuple[ModelBar, ...]) -> tuple[ModelBar, ...]:
    """Some programs give a copy the identifier of its original."""
    seen: Counter[str] = Counter()
    distinct = []
    for bar in bars:
        seen[bar.id] += 1
        distinct.append(bar if seen[bar.id] == 1 else bar._replace(id=f"{bar.id}-{seen[bar.id]}"))
    return tuple(distinct)


def _storeys(file: Any, shapes: Shapes) -> tuple[Storey, ...]:
    """By placement. Where all have one placement, only their elevations tell them apart."""
    storeys = file.by_type("IfcBuildingStorey")
    heights = [round(float(shapes.placement(each)[2, 3]), 6) for each in storeys]
    unplaced = len(storeys) > 1 and len(set(heights)) == 1
    found = []
    for storey, height in zip(storeys, heights, strict=True):
        if unplaced or not storey.ObjectPlacement:
            height += (storey.Elevation or 0.0) * shapes.metres
        if name := (storey.Name or storey.LongName or "").strip():
            found.append(Storey(name, height))
    return tuple(sorted(found, key=lambda storey: storey.height))
