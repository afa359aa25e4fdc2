"""The schedule with its results, as a file or as text for the clipboard."""

import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ...engine.calculation.describe import design_line
from ...engine.calculation.result import Result, Verdict
from ...engine.floor.results import FloorResult, Outcome
from ...engine.inputs import Beam, Rates
from ...engine.inputs.problems import InputError
from ...engine.sizing.quantities import floor_quantities, governing_member
from ...engine.working.progress import checkpoint
from ...engine.working.text import ENGLISH, Language, Text
from ...project.files import FileError, PathLike, write_atomically
from .columns import COLUMNS, FIGURES, NOT_CARRIED, RESULTS
from .delimited import delimited_text
from .export_columns import FLOOR_FIRE_AREA, FOR_FIRE, FOR_FLOOR, ON_FLOOR
from .exported_rows import section_cell
from .fabrication import fabrication_values, shared
from .fire_protection import coated_area, fire_values
from .rows import Values, not_carried, row_values

_MOST_NAMED = 12
_NOT_PASSING = {each.value for each in Verdict if each is not Verdict.PASS}


class Schedule(NamedTuple):
    """A schedule to export: a header, a row for each beam or group, and what rows cannot carry."""

    rows: list[list[str | float | None]]
    warnings: tuple[Text, ...]
    language: Language

    def text(self) -> str:
        """Tab-separated, with the language's decimal mark, for pasting into a spreadsheet."""
        return delimited_text(self.rows, "\t", self.language.decimal)

    def write(self, path: PathLike) -> None:
        """Write CSV or XLSX, as the name's ending says. Raises FileError."""
        suffix = Path(path).suffix.lower()
        if suffix == ".xlsx":
            from .export_workbook import workbook_bytes

            data = workbook_bytes(self.rows, Text("Beams").render(self.language))
        elif suffix == ".csv":
            text = delimited_text(self.rows, ",")
            # Excel takes a file without a byte-order mark for the local code page.
            data = text.encode("ascii" if text.isascii() else "utf-8-sig")
        else:
            raise FileError(Text("“{path}” must end in .csv or .xlsx.", path=str(path)))
        write_atomically(path, data)


def schedule(
    beams: Sequence[Beam],
    results: Sequence[Result | InputError],
    language: Language = ENGLISH,
    floors: Sequence[FloorResult] = (),
    members: Sequence[tuple[FloorResult, int]] = (),
) -> Schedule:
    """The schedule of these beams, of the groups of these floors, and of these single members.

    A beam that could not be calculated gets no result.
    """
    rows, warnings = [], []
    for beam, result in zip(beams, results, strict=True):
        lost = not_carried(beam, beams[0])
        rows.append(_row([beam], [result], lost, language))
        if lost:
            warnings.append(
                Text("the row of “{name}” does not carry: {what}", name=beam.name, what=lost)
            )
    for floor in floors:
        rows += _group_rows(floor, language)
        warnings += _floor_warnings(floor)
    rows += [_floor_row(floor, [member], language) for floor, member in members]
    if unsound := [e["name"] for e in rows if ON_FLOOR in e and e.get("verdict") in _NOT_PASSING]:
        warnings.append(_not_passing(unsound))
    unused = set() if floors or members else {*FOR_FLOOR, FLOOR_FIRE_AREA}
    if not any("fire_verdict" in values for values in rows):
        unused.update(FOR_FIRE)
    keys = [key for key in (*COLUMNS, *RESULTS) if key not in unused]
    cells = [[values.get(key) for key in keys] for values in rows]
    return Schedule([[*keys], *cells], tuple(warnings), language)


def _row(
    beams: Sequence[Beam], outcomes: Sequence[Outcome], lost: Iterable[Text], language: Language
) -> Values:
    """Beams that are made alike. An input in which they differ stays empty, but for the span."""
    checkpoint()
    inputs = [row_values(beam) for beam in beams]
    values: Values = {key: shared(each.get(key) for each in inputs) for key in COLUMNS}
    longest = max(span for beam in beams for span in beam.spans_m)
    values |= {
        "name": beams[0].name,
        "span_m": round(longest, 4) if beams[0].plan else longest,
        "section": section_cell(beams[0].section),
        NOT_CARRIED: "; ".join(map(str, lost)) or None,  # import reads it, so never translated
        "number_off": len(beams),
    }
    results = [each for each in outcomes if isinstance(each, Result)]
    if len(results) == len(beams):
        worst = results[governing_member(results, range(len(results)))]
        values |= _result_values(worst) | fabrication_values(results, language)
        values |= fire_values(results, language)
        if values[NOT_CARRIED] and values["overall_length_m"] and values["stud_count"] is not None:
            values["design"] = design_line(worst.beam).render(language)
        if worst.beam.plan:
            values["governing_member"] = worst.beam.name
    return values


def _floor_row(floor: FloorResult, members: Sequence[int], language: Language) -> Values:
    beams = [floor.beams[n] for n in members]
    lost = dict.fromkeys(text for beam in beams for text in not_carried(beam, beam))
    values = _row(beams, [floor.outcomes[n] for n in members], lost, language)
    values[ON_FLOOR] = floor.name
    if floor.verdict and floor.totals:
        values |= {
            "floor_verdict": floor.verdict.value,
            "floor_steel_kg": round(floor.totals.steel_kg, 2),
            "floor_studs": floor.totals.stud_count,
            FLOOR_FIRE_AREA: coated_area(floor),
        }
    return values


def _group_rows(floor: FloorResult, language: Language) -> list[Values]:
    """Identical members of no group share a row too, under the name of the first."""
    quantities = floor_quantities(floor, Rates())
    if quantities is None:
        return [_floor_row(floor, [n], language) for n in range(len(floor.beams))]
    return [
        _floor_row(floor, group.members, language) | ({"name": group.name} if group.name else {})
        for group in quantities.groups
    ]


def _not_passing(names: Sequence[object]) -> Text:
    listed = (*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED))
    return Text("do not build from the rows that do not pass: {names}", names=listed)


def _floor_warnings(floor: FloorResult) -> Iterator[Text]:
    yield Text(
        "the rows of floor “{name}” do not carry its plan, and cannot be imported", name=floor.name
    )
    for check in floor.checks:
        if not check.passed:
            yield Text(
                "floor “{name}” fails a check that no row shows: {check}",
                name=floor.name,
                check=check.title,
            )


def _result_values(result: Result) -> Values:
    values: Values = {"verdict": result.verdict.value}
    if result.governing:
        values["governing"] = result.governing.id
        if math.isfinite(ratio := result.utilisation):
            values["utilisation"] = max(round(ratio, 3), 1.001) if ratio > 1 else round(ratio, 3)
    for key in FIGURES:
        if (figure := result.values.get(key)) is not None:
            values[key] = round(figure, 2)
    return values
