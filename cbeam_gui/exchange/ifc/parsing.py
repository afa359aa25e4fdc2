"""Opens an IFC file, and refuses what the parser only complains of."""

import re
import sys
from pathlib import Path
from typing import Any

import ifcopenshell

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.text import Text

_GEOMETRY = ("IfcProduct", "IfcProfileDef", "IfcPlacement", "IfcObjectPlacement", "IfcSolidModel")


def parsed(path: Path) -> Any:
    """The file's entities. Raises InputError if any may be lost or misread."""
    # In a bundle the library is loaded through a link, and would look for its plug-ins beside that.
    if getattr(sys, "frozen", False):
        ifcopenshell.set_plugin_search_paths([Path(ifcopenshell.__file__).parent])
    log = ifcopenshell.logger()
    log.output_format(log.FMT_INMEMORY)
    log.thisown = False  # the file goes on writing to it
    try:
        file = ifcopenshell.open(path, logger=log)
    except (ifcopenshell.Error, RuntimeError) as error:
        raise _damaged(next((each.message for each in log.log_messages()), str(error))) from None
    for each in log.log_messages():
        if each.severity >= log.LOG_ERROR or _garbles(file, each.message):
            raise _damaged(each.message)
    return file


def _garbles(file: Any, warning: str) -> bool:
    """Whether a warning tells of two entities with one number, or of geometry out of its order."""
    if found := re.search(r"attribute values.*#(\d+)", warning):
        return any(map(file.by_id(int(found[1])).is_a, _GEOMETRY))
    return warning.startswith("Overwriting")


def _damaged(detail: str) -> InputError:
    detail = "".join(filter(str.isprintable, re.sub(r" at offset \d+", "", detail)))
    return refusal(Text("the IFC file is damaged: {detail}", detail=detail[:200]))
