"""The command that makes a floor from a building model."""

from pathlib import Path

from msgspec.structs import replace

from ..engine.inputs import Project
from ..exchange.model.importing import import_floor
from ..exchange.model.levels import chosen_level, levels
from ..exchange.opening import read_model
from ..project.starting import started
from .console import one_line


def model_project(
    path: Path, template: Project, storey: str | None, grouped: bool
) -> tuple[Project, str]:
    """A job of one level of a model, with a template's job details and sizing; and the report.

    Raises InputError or FileError.
    """
    model = read_model(path)
    imported = import_floor(model, chosen_level(levels(model), storey), template, grouped=grouped)
    report = "\n\n".join(
        "\n".join([str(topic.title), *(f"  {one_line(str(line))}" for line in topic.lines)])
        for topic in imported.report
    )
    return started(replace(template, beams=(), floors=(imported.floor,))), report
