"""The plan that a file exported by CBeam carries."""

from typing import Any

from ..model.exported import PLAN_SET


def exported_plan(file: Any) -> str:
    """Its text; nothing for another program's file, or for several exports merged into one."""
    texts = [
        value.wrappedValue
        for storey in file.by_type("IfcBuildingStorey")
        for link in storey.IsDefinedBy
        if getattr(group := getattr(link, "RelatingPropertyDefinition", None), "Name", "")
        == PLAN_SET
        for each in getattr(group, "HasProperties", None) or ()
        if (value := getattr(each, "NominalValue", None)) is not None
    ]
    return texts[0] if len(texts) == 1 and isinstance(texts[0], str) else ""
