"""The schedule's cells: what they show of a beam, and what typing in them does. No Qt."""

import re
from collections.abc import Container, Iterable
from contextlib import suppress
from typing import NamedTuple

from ...engine import edits
from ...engine.calculation.describe import section_name
from ...engine.inputs import Beam, Dimensions, Project
from ...engine.inputs.problems import InputError, Problem
from ...engine.inputs.spec import put
from ...engine.working.text import Text
from ...exchange.schedule.cells import CellReader
from ...exchange.schedule.columns import COLUMNS
from ...exchange.schedule.delimited import read_delimited
from ...exchange.schedule.rows import Values, row_beam, row_values
from ...project.catalogue import products
from ...project.edits import rename
from . import arithmetic, field_text, words

HEADINGS = {
    "name": Text("Beam"),
    "span_m": Text("Span"),
    "spacing_m": Text("Spacing"),
    "section": Text("Section"),
    "grade": Text("Grade"),
    "slab_depth_mm": Text("Slab"),
    "concrete": Text("Concrete"),
    "studs_per_row": Text("Studs per row"),
    "stud_spacing_mm": Text("Stud spacing"),
    "camber_mm": Text("Camber"),
    "superimposed_kn_m2": Text("Superimposed"),
    "imposed_kn_m2": Text("Imposed"),
}
"""The columns that can be typed in, by their keys in a schedule file."""

_HEADER_WITHIN = 50
_NUMBER = re.compile(r"\s*\d[\d.,]*\s*")
_ZERO_WHEN_CLEARED = ("camber_mm", "superimposed_kn_m2", "imposed_kn_m2")


class TypedCell(NamedTuple):
    """Text that was typed into one cell: the beam's index and the column's key."""

    row: int
    key: str
    text: str


def shown(beam: Beam) -> Values:
    """The beam's cells. Spans or zones that one number cannot hold are listed, as a tuple."""
    zones, section = beam.studs.zones, beam.section
    kind = section_name(section) if section.cellular else section.plates and Text("Welded plates")
    lists = {
        "span_m": beam.spans_m,
        "spacing_m": (beam.left.distance_m, beam.right.distance_m),
        "section": words.plain(kind) if kind else "",
        "studs_per_row": tuple(zone.per_row for zone in zones),
        "stud_spacing_mm": tuple(zone.spacing_mm for zone in zones),
    }
    return lists | row_values(beam)


def has_headings(pasted: str) -> bool:
    """Whether rows come with a header: one that is known, or else words over a row's numbers."""
    lines = pasted.splitlines()[:_HEADER_WITHIN]
    with suppress(InputError):
        if read_delimited("\n".join(lines)).header():
            return True
    rows = [line.split("\t") for line in lines]
    if len(rows) < 2 or len(rows[0]) < 2 or any(map(_NUMBER.fullmatch, rows[0])):
        return False
    pairs = (pair for row in rows[1:] for pair in zip(rows[0], row, strict=False))
    return any(top[:1].isalpha() and _NUMBER.fullmatch(cell) for top, cell in pairs)


def typed_into(
    project: Project,
    cells: Iterable[TypedCell],
    custom: dict[str, Dimensions],
    unreadable: Container[int] = (),
) -> tuple[Project, list[Text]]:
    """The job with these cells changed, and warnings. Raises InputError, naming beam and column.

    An empty text clears its cell, which only a camber or a load allows. A beam whose index is
    in ``unreadable`` can only be renamed.
    """
    cells = [cell if cell.text.strip() else _cleared(project, cell) for cell in cells]
    reader = CellReader([cell.text for cell in cells], words.language().decimal)
    rows: dict[int, Values] = {}
    for row, key, text in cells:
        value = reader.read(COLUMNS[key], _worked(key, text.strip()))
        if isinstance(value, Text):
            raise _refusal(project.beams[row], key, value)
        rows.setdefault(row, {})[key] = value
    warnings: list[Text] = []
    for row, values in rows.items():
        if name := values.pop("name", None):
            try:
                project = rename(project, row, name)
            except InputError as error:
                raise _refusal(project.beams[row], "name", error.problems[0].cause) from None
        if values and row in unreadable:
            cause = Text("fix the beam's marked input first")
            raise _refusal(project.beams[row], next(iter(values)), cause)
        if values:
            beam, found = _changed(project.beams[row], values, custom)
            project = put(project, ("beams", row), beam)
            warnings += (Text("{name}: {cause}", name=beam.name, cause=each) for each in found)
    return project, warnings


def _worked(key: str, text: str) -> str | float | Text:
    """A sum's value, or why it has none. Other text is read as in a schedule, with its unit."""
    field = COLUMNS[key].field
    if not (field.numeric and (arithmetic.is_sum(text) or len(text) > arithmetic.MOST_CHARACTERS)):
        return text
    try:
        return field_text.number(field, text)
    except arithmetic.SumError as error:
        return error.cause


def _cleared(project: Project, cell: TypedCell) -> TypedCell:
    if cell.key not in _ZERO_WHEN_CLEARED:
        raise _refusal(project.beams[cell.row], cell.key, Text("needs a value"))
    return cell._replace(text="0")


def _changed(beam: Beam, values: Values, custom: dict[str, Dimensions]) -> tuple[Beam, list[Text]]:
    if "concrete" in values:
        slab = edits.set_input(beam, ("slab", "concrete"), values["concrete"], products()).slab
        values = values | {"density_kg_m3": slab.density_kg_m3}
    try:
        return row_beam(values, beam, custom)
    except InputError as error:
        (key, *_), cause = error.problems[0]
        raise _refusal(beam, str(key), cause) from None


def _refusal(beam: Beam, key: str, cause: Text) -> InputError:
    message = Text("{name}, {column}: {cause}", name=beam.name, column=HEADINGS[key], cause=cause)
    return InputError([Problem((), message)])
