"""A floor's schedule by group, its quantities, and the list of its members."""

from collections.abc import Iterable, Sequence

from ...drawings.primitives import Font, Frame
from ...drawings.typeset.prose import line
from ...drawings.typeset.strips import Strip
from ...drawings.typeset.tables import Entry, table
from ...engine.calculation.describe import section_name, studs_line
from ...engine.calculation.result import Result, Verdict
from ...engine.floor.results import FloorResult
from ...engine.inputs import Rates
from ...engine.sizing.quantities import FloorQuantities, GroupQuantities, Quantities
from ...engine.working.numbers import figures
from ...engine.working.text import Notation, Text
from ..blocks import explained, utilisation_bar, verdict_word
from ..input_text import point_text
from .wording import gathered, names_text


def group_title(floor: FloorResult, group: GroupQuantities) -> Text:
    """A group's name; members of no group go by their own."""
    if group.name is None:
        return names_text(floor.floor.members[n].name for n in group.members)
    return Notation("{name}", name=group.name)


def group_strips(floor: FloorResult, quantities: FloorQuantities, frame: Frame) -> list[Strip]:
    """A row for each group: what to make, and how its governing member stands."""
    results = floor.results
    rows: list[list[Entry]] = []
    for group in quantities.groups:
        distinct = [results[n] for n in dict.fromkeys(floor.twins[n] for n in group.members)]
        beam = floor.beams[group.governing]
        rows.append(
            [
                group_title(floor, group),
                len(group.members),
                section_name(beam.section),
                beam.section.grade,
                _range(round(each.beam.length_m, 3) for each in distinct),
                _studs(distinct),
                beam.construction.camber_mm or None,
                _props(floor, group.members),
                beam.name,
                *_standing(results[group.governing], frame),
            ]
        )
    headings = (
        Text("Group"),
        Text("No."),
        Text("Section"),
        Text("Grade"),
        Text("Length (m)"),
        Text("Studs on each"),
        Notation("c (mm)"),
        Text("Props"),
        Text("Governs"),
        Text("Utilisation"),
        Notation(""),
    )
    strips = table(headings, rows, frame, stretch=True, right=(4,))
    remark = Text(
        "Lengths are between the centres of the supports, with any cantilever. Props are those in "
        "each span, and c is the camber."
    )
    return explained(strips, remark, frame)


def quantity_strips(
    floor: FloorResult, quantities: FloorQuantities, rates: Rates, frame: Frame
) -> list[Strip]:
    """The steel, studs and carbon of each group, of the floor, and of a square metre of it."""
    rows: list[Sequence[Entry]] = [
        (group_title(floor, group), *_amounts(group.total)) for group in quantities.groups
    ]
    bold = Font(0.94 * frame.font_size, bold=True)
    sums = [(Text("Total"), *_amounts(quantities.total))]
    if each := quantities.per_m2:
        title = Text("Per m² of {area:.1f} m²", area=quantities.area_m2)
        shares = (Notation("{value}", value=float(figures(value, 3))) for value in each[1:5])
        sums.append((title, Notation(""), *shares))
    rows += [[line(cell, frame, bold) for cell in row] for row in sums]
    headings = (
        Text("Group"),
        Text("No."),
        Text("Length (m)"),
        Text("Steel (kg)"),
        Text("Studs"),
        Text("Carbon (kgCO₂e)"),
    )
    basis = Text(
        "The steel is that of the members, without connections, columns or deck. Carbon is for "
        "stages A1 to A3 of the members and their studs, without the slab, in kgCO₂e/kg: rolled "
        "{rolled}, plate {plate}, studs {studs}.",
        rolled=rates.rolled_carbon,
        plate=rates.welded_carbon,
        studs=rates.stud_carbon,
    )
    return explained(table(headings, rows, frame, stretch=True, right=range(1, 6)), basis, frame)


def member_strips(floor: FloorResult, frame: Frame) -> list[Strip]:
    """A row for each member: where it lies, and how it stands."""
    rows: list[list[Entry]] = []
    for member, beam, result in zip(floor.floor.members, floor.beams, floor.results, strict=True):
        known = result.verdict is not Verdict.OUTSIDE_SCOPE
        rows.append(
            [
                member.name,
                member.group,
                point_text(member.start_m),
                point_text(member.end_m),
                section_name(beam.section),
                result.layout.stud_count,
                result.governing.title if known and result.governing else None,
                *_standing(result, frame),
            ]
        )
    headings = (
        Text("Member"),
        Text("Group"),
        Text("Start (m)"),
        Text("End (m)"),
        Text("Section"),
        Text("Studs"),
        Text("Governing check"),
        Text("Utilisation"),
        Notation(""),
    )
    return table(headings, rows, frame, stretch=True)


def _standing(result: Result, frame: Frame) -> tuple[Entry, Entry]:
    """Outside the scope, a utilisation would come from only some of the checks, so none shows."""
    known = result.verdict is not Verdict.OUTSIDE_SCOPE
    bar = utilisation_bar(result.utilisation, frame) if known else None
    return bar, verdict_word(result.verdict, frame)


def _amounts(each: Quantities) -> tuple[Text, ...]:
    return (
        Notation("{n:.0f}", n=each.members),
        Notation("{length:.1f}", length=each.length_m),
        *(Notation("{n:.0f}", n=n) for n in (each.steel_kg, each.studs, each.carbon_kg)),
    )


def _range(values: Iterable[float]) -> Text:
    least, *others = sorted(set(values))
    if not others:
        return Notation("{value}", value=least)
    return Text("{first} to {last}", first=least, last=others[-1])


def _studs(results: Sequence[Result]) -> Text:
    """Their size and spacing too, where all the members have the same."""
    fewest, most = (pick(results, key=lambda each: each.layout.stud_count) for pick in (min, max))
    spacings = {
        tuple((round(zone.spacing, 1), zone.per_row) for zone in each.layout.zones)
        for each in results
    }
    if len(spacings) > 1:
        counts = _range(each.layout.stud_count for each in results)
        return Text("{n}; the spacing follows the ribs", n=counts)
    if fewest.layout.stud_count == most.layout.stud_count:
        return studs_line(most.beam)
    return Text("{first} to {last}", first=fewest.layout.stud_count, last=studs_line(most.beam))


def _props(floor: FloorResult, members: Sequence[int]) -> Text | None:
    """Where the members differ, those that are propped are named."""
    kinds = gathered((floor.beams[n].construction.props, n) for n in members)
    words = []
    for kind, propped in kinds.items():
        text = Text("full") if kind == "full" else Notation("{n}", n=kind)
        if len(kinds) > 1:
            names = names_text(floor.beams[n].name for n in propped)
            text = Text("{props} on {names}", props=text, names=names)
        words += [text] * bool(kind)
    return Notation("{items}", items=tuple(words)) if words else None
