"""A floor's schedule of fire protection, by group."""

from ...drawings.primitives import Font, Frame
from ...drawings.typeset.prose import line
from ...drawings.typeset.strips import Strip, keep_together
from ...drawings.typeset.tables import Entry, table
from ...engine.calculation.describe import section_name
from ...engine.calculation.result import Verdict
from ...engine.diagrams.fire_schedule import FireScheduleEntry, by_treatment
from ...engine.floor.results import FloorResult
from ...engine.sizing.quantities import FloorQuantities
from ...engine.working.text import Notation, Text
from ..blocks import bullets, verdict_word
from ..fire_specification import remarks
from .wording import MemberNames

_HEADINGS = (
    Text("Members"),
    Text("No."),
    Text("Section"),
    Text("Period"),
    Text("Limit (°C)"),
    Text("Profile (/m)"),
    Text("Box (/m)"),
    Text("Web (°C; /m)"),
    Text("Protection"),
    Notation("d (mm)"),
    Text("Voids"),
    Text("Area (m²)"),
    Notation(""),
)
_VOIDS = {None: None, "open": Text("open"), "filled": Text("filled")}


def fire_strips(floor: FloorResult, quantities: FloorQuantities, frame: Frame) -> list[Strip]:
    """A row for the members of a group that are treated alike; nothing if none asks for fire."""
    results, names = floor.results, MemberNames(floor.floor)
    rows: list[list[Entry]] = []
    listed: list[FireScheduleEntry] = []
    materials: dict[tuple[Text, Text], list[int]] = {}
    unchecked = False
    for group in quantities.groups:
        for found, members in by_treatment(results, group.members):
            whole = group.name and len(members) == len(group.members)
            sections = dict.fromkeys(section_name(floor.beams[n].section) for n in members)
            rows.append(
                [
                    Notation("{name}", name=group.name) if whole else names(members),
                    len(members),
                    Notation("{items}", items=tuple(sections)),
                    *_cells(found, frame),
                ]
            )
            listed += [found] if found else []
            if found and (material := found.treatment.material):
                materials.setdefault((found.treatment.protection, material), []).extend(members)
            unchecked |= found is None
    if not rows:
        return []
    bold = Font(0.94 * frame.font_size, bold=True)
    area = Notation("{area:.1f}", area=sum(each.area_m2 for each in listed))
    rows.append([line(Text("Total"), frame, bold), *[""] * 10, line(area, frame, bold), ""])
    strips = table(_HEADINGS, rows, frame, stretch=True, right=(1, 4, 5, 6, 7, 9, 11))
    keep_together(strips[-1:])
    texts = [
        Text(
            "A row has the lowest limiting temperature of its members, and their greatest section "
            "factors and thickness d. Its verdict is of the fire checks alone."
        ),
        *(
            Text("{names}: {product}; {material}", product=words, names=names(who), material=of)
            for (words, of), who in materials.items()
        ),
        *remarks(listed),
    ]
    if unchecked:
        texts.append(Text("The total leaves out the members that could not be checked in fire."))
    if without := [n for n, beam in enumerate(floor.beams) if not beam.fire]:
        texts.append(Text("No fire period is given for: {names}.", names=names(without)))
    return strips + bullets(texts, frame)


def _cells(found: FireScheduleEntry | None, frame: Frame) -> list[Entry]:
    if found is None:
        return [*[None] * 9, verdict_word(Verdict.OUTSIDE_SCOPE, frame)]
    treatment = found.treatment
    return [
        Notation("R{minutes}", minutes=treatment.minutes),
        found.limit_c,
        found.profile_per_m,
        found.box_per_m,
        Notation("{limit};\u00a0{F}", limit=found.web_limit_c or "–", F=found.web_per_m),
        treatment.protection,
        found.thickness_mm,
        _VOIDS[treatment.voids],
        Notation("{area:.1f}", area=found.area_m2) if treatment.kind else None,
        verdict_word(Verdict.PASS if found.passes else Verdict.FAIL, frame),
    ]
