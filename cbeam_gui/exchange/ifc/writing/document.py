"""The whole IFC file of one floor."""

from .... import __version__
from ....engine.floor.results import FloorResult
from ....engine.inputs import Floor, Job
from ....engine.working.progress import Progress, no_progress
from ...model.exported import PLAN_SET, plan_text
from .beams import add_beams, source_ids
from .builder import Entity, IfcBuilder, TypedValue, label
from .surroundings import add_grid, add_placeholders, add_slab

_UNITS = (
    ("LENGTHUNIT", "MILLI", "METRE"),
    ("AREAUNIT", None, "SQUARE_METRE"),
    ("VOLUMEUNIT", None, "CUBIC_METRE"),
    ("PLANEANGLEUNIT", None, "RADIAN"),
    ("FORCEUNIT", "KILO", "NEWTON"),
)


def ifc_bytes(found: FloorResult, job: Job, progress: Progress = no_progress) -> bytes:
    """The model of a floor, with the top of its steel at ``level_m``."""
    floor = found.floor
    ifc = IfcBuilder((job.number, floor.name), filter(None, source_ids(floor)))
    storey = _add_storey(ifc, floor, job)
    beams = add_beams(ifc, storey, found, progress)
    plan = plan_text(found, [each.GlobalId for each in beams])
    ifc.describe([storey], PLAN_SET, {"Plan": TypedValue("IfcText", plan)})
    elements = [
        *beams,
        *([add_slab(ifc, storey, found)] if floor.outline_m else []),
        *add_placeholders(ifc, storey, floor),
        *add_grid(ifc, storey, floor),
    ]
    ifc.rooted(
        "IfcRelContainedInSpatialStructure", "", RelatedElements=elements, RelatingStructure=storey
    )
    header = ifc.file.header
    header.file_description.description = ("ViewDefinition [DesignTransferView_V1.0]",)
    header.file_name.name = label(floor.name)
    header.file_name.author = (label(job.designer),)
    header.file_name.organization = (label(job.firm),)
    header.file_name.originating_system = f"CBeam {__version__}"
    return str(ifc.file.to_string()).encode()


def _add_storey(ifc: IfcBuilder, floor: Floor, job: Job) -> Entity:
    """Add the project, its site and its building, and give the floor's storey in that."""
    units = [ifc.add("IfcSIUnit", None, *each) for each in _UNITS]
    title, level = label(job.title or floor.name), round(1e3 * (floor.level_m or 0.0), 6)
    whole = ifc.rooted(
        "IfcProject",
        "",
        Name=label(job.number) or title,
        LongName=title,
        RepresentationContexts=[ifc.model],
        UnitsInContext=ifc.add("IfcUnitAssignment", units),
    )
    within = None
    for kind, name, height in (
        ("IfcSite", "Site", 0.0),
        ("IfcBuilding", title, 0.0),
        ("IfcBuildingStorey", label(floor.name), level),
    ):
        place = ifc.placement(within, ifc.axes((0.0, 0.0, height)))
        within = ifc.rooted(kind, "", Name=name, ObjectPlacement=place, CompositionType="ELEMENT")
        ifc.rooted("IfcRelAggregates", kind, RelatingObject=whole, RelatedObjects=[within])
        whole = within
    whole.Elevation = level
    return whole
