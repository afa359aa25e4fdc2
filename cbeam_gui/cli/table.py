"""The results as a table for the terminal."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from ..engine.calculation.describe import design_line
from ..engine.calculation.result import Result, Verdict
from ..engine.fixes import Fix
from ..engine.floor.results import FloorResult, JobResult
from ..engine.floor.verdict import listed_names
from ..engine.sizing.choices import choice_line
from ..engine.sizing.figures import Figures, figures_of, summed_figures
from ..engine.sizing.reasons import Reason
from ..engine.sizing.sized import SizedFloor, SizedJob
from ..engine.working.lines import CheckResult, NoteKind
from ..engine.working.numbers import figures, ratio_text
from ..engine.working.text import Text
from .console import one_line
from .fixes import Fixes

_WIDTH = 100
_FIGURES = (
    Text("Design"),
    Text("Mass (kg)"),
    Text("Cost"),
    Text("Carbon (kg)"),
    Text("Verdict"),
    Text("Ratio"),
)
_NOTES = {
    NoteKind.OUTSIDE_SCOPE: Text("Outside the scope"),
    NoteKind.WARNING: Text("Warning"),
    NoteKind.OVERRIDE: Text("Override"),
}


def job_report(job: JobResult, fixes: Fixes | None = None) -> str:
    """The single beams in full, and each floor with a line for each member."""
    blocks = [report(job.beams)] if job.beams else []
    blocks += ["\n".join(map(one_line, _floor(each))) for each in job.floors]
    blocks += ["\n".join(map(one_line, each)) for each in _fixes(fixes or {})]
    return "\n\n".join(blocks)


def report(results: Sequence[Result]) -> str:
    """Each beam's checks, and then for a job of several a line for each beam."""
    blocks = [_beam(result) for result in results]
    if len(results) > 1:
        blocks.append(_job(results))
    return "\n\n".join("\n".join(map(one_line, block)) for block in blocks)


def design_report(sized: SizedJob) -> str:
    """A line for each single beam, and for each group of each floor, with its figures."""
    headings = (Text("Beam"), *_FIGURES)
    rows = [(*map(str, headings), "")]
    for result in sized.checked.beams:
        found = figures_of(result.beam, sized.project.sizing.rates)
        rows.append((result.beam.name, *_design(result, found)))
    beams = chain(_aligned(rows, "<<>>><><"), _reasons(sized.reasons))
    blocks: list[Iterator[str]] = [beams] if rows[1:] else []
    blocks += map(_sized_floor, sized.floors)
    return "\n\n".join("\n".join(map(one_line, block)) for block in blocks)


def _fixes(fixes: Fixes) -> Iterator[list[str]]:
    """A block for each beam, or for the members that share their fixes."""
    shared: dict[tuple[Text, ...], list[str]] = {}
    for name, found in fixes.items():
        shared.setdefault(
            tuple(each.in_words for each in found) if any(e.group for e in found) else (), []
        ).append(name)
    alone = shared.pop((), [])
    for names in [*([name] for name in alone), *shared.values()]:
        lines = [str(Text("Fixes for {names}", names=listed_names(names)))]
        for n, alike in enumerate(zip(*(fixes[name] for name in names), strict=True), 1):
            fix = max(alike, key=lambda each: each.utilisation)
            lines += _wrapped(f"{n}. {fix.in_words}")
            lines.append(f"    {_added(fix)}")
        yield lines if lines[1:] else [*lines, f"  {Text('No small change makes it pass.')}"]


def _added(fix: Fix) -> Text:
    said = Text(
        "Ratio {ratio}; steel {kg:+} kg; studs {studs:+}; cost {cost:+}",
        ratio=ratio_text(fix.utilisation),
        kg=round(fix.steel_kg),
        studs=fix.studs,
        cost=round(fix.cost),
    )
    return Text("{said}, and what has no rate", said=said) if fix.unpriced else said


def _sized_floor(sized: SizedFloor) -> Iterator[str]:
    """The design and the ratio are those of each group's governing member."""
    found = sized.result
    assert found.verdict
    yield f"{found.name}  {found.verdict.label}"
    headings = (Text("Group"), Text("No."), Text("Governing"), *_FIGURES)
    rows, results = [(*map(str, headings), "")], found.results
    for each in sized.groups:
        result, count = results[each.member], str(len(each.group.members))
        rows.append((each.group.name, count, result.beam.name, *_design(result, each.after)))
    total = _numbers(summed_figures(each.after for each in sized.groups))
    rows.append((str(Text("Total")), str(len(results)), "", "", *total, "", "", ""))
    yield from _aligned(rows, "<><<>>><><")
    yield from _reasons({each.group.name: each.reason for each in sized.groups if each.reason})
    for each in sized.groups:
        if each.remark:
            yield ""
            said = Text("Remark on “{name}”: {remark}", name=each.group.name, remark=each.remark)
            yield from _wrapped(str(said))


def _reasons(reasons: Mapping[str, Reason]) -> Iterator[str]:
    """Beams or groups with the same reason share it."""
    said: dict[str, list[str]] = {}
    for name, reason in reasons.items():
        said.setdefault(str(reason.text), []).append(name)
    if said:
        yield ""
    for text, names in said.items():
        yield from _wrapped(f"{listed_names(names)}: {text}")


def _design(result: Result, found: Figures) -> tuple[str, ...]:
    return (str(choice_line(result.beam)), *_numbers(found), *_summary(result)[1:])


def _numbers(found: Figures) -> Iterator[str]:
    return (f"{each:.0f}" for each in (found.mass, found.cost, found.carbon))


def _beam(result: Result) -> Iterator[str]:
    yield "  ".join(_summary(result)).rstrip()
    yield from _wrapped(str(design_line(result.beam)))
    yield from _checks(result.checks)
    if remarks := _remarks(result):
        yield ""
    for remark in remarks:
        yield from _wrapped(remark)


def _floor(found: FloorResult) -> Iterator[str]:
    totals, verdict = found.totals, found.verdict
    assert totals and verdict
    yield f"{found.name}  {verdict.label}"
    quantities = Text(
        "{area:.1f} m² of slab, {steel:.0f} kg of steel and {studs} studs",
        area=totals.area_m2,
        steel=totals.steel_kg,
        studs=str(totals.stud_count),
    )
    yield from _wrapped(str(quantities))
    yield from _checks(found.checks)
    notes = [note for note in found.notes if note.kind in _NOTES]
    if notes:
        yield ""
    for note in notes:
        yield from _wrapped(f"{_NOTES[note.kind]}: {note.text}")
    yield ""
    yield from _job(found.results)
    said: dict[str, list[str]] = {}
    for result in found.results:
        for remark in _remarks(result):
            said.setdefault(remark, []).append(result.beam.name)
    if said:
        yield ""
    for remark, names in said.items():
        yield from _wrapped(f"{listed_names(names)}: {remark}")


def _checks(checks: Sequence[CheckResult]) -> Iterator[str]:
    if checks:
        headings = (Text("Check"), Text("Demand"), Text("Capacity"), Text("Unit"), Text("Ratio"))
        rows = [(*map(str, headings), "", str(Text("Clause"))), *map(_check, checks)]
        yield ""
        yield from ("  " + line for line in _aligned(rows, "<>><><<"))


def _remarks(result: Result) -> list[str]:
    """The advice of each failed check, and the notes that matter most."""
    failed = (each for each in result.checks if each.advice and not each.passed)
    remarks = [f"{each.title}: {each.advice}" for each in failed]
    return remarks + [f"{_NOTES[n.kind]}: {n.text}" for n in result.notes if n.kind in _NOTES]


def _summary(result: Result) -> tuple[str, ...]:
    governing = result.governing
    return (
        result.beam.name,
        str(result.verdict.label),
        ratio_text(governing.utilisation) if governing else "",
        str(governing.title) if governing else "",
    )


def _check(check: CheckResult) -> tuple[str, ...]:
    sides = (check.demand, check.capacity)
    return (
        str(check.title),
        *(figures(side / check.unit.scale) if any(sides) else "" for side in sides),
        check.unit.label,
        ratio_text(check.utilisation),
        str(Text("ok") if check.passed else Verdict.FAIL.label),
        check.clause,
    )


def _job(results: Sequence[Result]) -> Iterator[str]:
    headings = (Text("Beam"), Text("Verdict"), Text("Ratio"), Text("Governing check"))
    yield from _aligned([tuple(map(str, headings)), *map(_summary, results)], "<<><")
    count = Counter(result.verdict for result in results)
    yield ""
    yield str(
        Text(
            "Passing: {passing}. Failing: {failing}. Outside the scope: {outside}.",
            passing=count[Verdict.PASS],
            failing=count[Verdict.FAIL],
            outside=count[Verdict.OUTSIDE_SCOPE],
        )
    )


def _aligned(rows: Sequence[Sequence[str]], sides: str) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, sides, widths, strict=True)
        yield "  ".join(f"{cell:{side}{width}}" for cell, side, width in cells).rstrip()


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent="  ", subsequent_indent="    ")
