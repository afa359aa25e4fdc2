"""What the plan says of the item under the pointer. Figures come only from a present result."""

import math
from itertools import islice

from ....drawings.plan.picture import PlanPicture
from ....drawings.plan.wording import fault_words, load_wordings, one_line, short_section
from ....engine.analysis.actions import CONSTRUCTION_ONLY
from ....engine.calculation.result import Result
from ....engine.floor.results import SupportLoad
from ....engine.inputs.spec import Path, Point
from ....engine.working.numbers import ratio_text
from ....engine.working.text import Notation, Text
from ....engine.working.units import KN
from ...model import field_text, words
from .finding import panel_at

_MOST_CAUSES = 3


def title_of(picture: PlanPicture, item: Path) -> Text:
    """An item's kind and name."""
    floor, key = picture.floor, str(item[0])
    if key == "outline_m":
        return Text("Slab outline")
    index = int(item[1])
    if key == "loads":
        return load_wordings(floor.loads[index], index)[0]
    if key == "deck_areas":
        return Text("Deck area {n}", n=index + 1)
    name = one_line(getattr(floor, key)[index].name)
    return {
        "members": Text("Beam {name}", name=name),
        "columns": Text("Column {name}", name=name),
        "walls": Text("Wall {name}", name=name),
        "voids": Text("Void {name}", name=name),
        "grid": Text("Grid line {name}", name=name),
    }[key]


def readout(picture: PlanPicture, item: Path) -> list[Text]:
    """The lines about an item, of which the first is its title and the last are its faults."""
    key, lines = item[0], [title_of(picture, item)]
    totals = picture.result.totals if picture.result else None
    if key == "members":
        lines += _member(picture, int(item[1]))
    elif key in ("columns", "walls") and totals:
        lines += _reactions(getattr(totals, str(key))[item[1]])
    elif key == "outline_m" and totals:
        lines.append(Text("{area:.1f} m² of slab", area=totals.area_m2))
    elif key == "deck_areas":
        angle = picture.floor.deck_areas[int(item[1])].deck_angle_deg
        lines.append(Text("Ribs at {angle}°", angle=angle))
    elif key == "grid":
        line = picture.floor.grid[int(item[1])]
        axis = "y" if line.x_m is None else "x"
        lines.append(Notation("{axis} = {m} m", axis=axis, m=line.x_m or line.y_m or 0.0))
    causes = [
        fault_words(fault)
        for fault in picture.faults
        if any(path[: len(item)] == item for path in (fault.problem.path, *fault.also))
    ]
    return lines + [Notation("✘ {cause}", cause=each) for each in causes[:_MOST_CAUSES]]


def faults_near(picture: PlanPicture, at: Point, reach: float) -> list[Text]:
    """The causes of the faults that are marked at a place."""
    found = (each for each, place in picture.fault_places() if math.dist(place, at) <= reach)
    return [Notation("✘ {cause}", cause=fault_words(e)) for e in islice(found, _MOST_CAUSES)]


def place_words(picture: PlanPicture, at: Point, in_full: bool) -> Text:
    """Coordinates, after the deck's span there."""
    place = Notation("{x:.2f}; {y:.2f} m", x=round(at[0], 2) + 0.0, y=round(at[1], 2) + 0.0)
    if (panel := panel_at(picture, at)) is None:
        return place
    if in_full:
        return Text("Deck spans {span:.2f} m · {place}", span=panel.deck_span_m, place=place)
    return Notation("⇌ {span:.2f} m · {place}", span=panel.deck_span_m, place=place)


def _member(picture: PlanPicture, index: int) -> list[Text]:
    drawn, member = picture.members[index], picture.floor.members[index]
    length = round(math.dist(member.start_m, member.end_m), 3)
    section = short_section(drawn.section, words.language()) or Text("no section")
    lines = [Text("{section}, {length} m long", section=section, length=length)]
    if drawn.group:
        lines.append(Text("Group: {name}", name=one_line(drawn.group)))
    camber = Text("camber {c} mm", c=drawn.camber_mm) if drawn.camber_mm else Text("no camber")
    standing = drawn.standing
    if standing is None or picture.result is None:
        return [*lines, camber] if drawn.camber_mm else lines
    outcome = picture.result.outcomes[index]
    if not isinstance(outcome, Result):
        return lines + [field_text.explain(each) for each in outcome.problems[:_MOST_CAUSES]]
    lines.append(Text("Studs: {n}, {camber}", n=standing.studs, camber=camber))
    verdict = outcome.verdict.label
    if standing.ratio is not None:
        ratio, check = words.language().number(ratio_text(standing.ratio)), standing.governing
        verdict = Notation("{verdict} {ratio}: {check}", verdict=verdict, ratio=ratio, check=check)
    return [*lines, verdict]


def _reactions(load: SupportLoad | None) -> list[Text]:
    if load is None:
        return [Text("Its reactions are unknown.")]
    forces = [
        (each.label, force) for each, force in load.forces.items() if each not in CONSTRUCTION_ONLY
    ]
    forces += [(Text("Design reaction"), load.design), (Text("Design uplift"), load.uplift)]
    return [
        Notation("{action}: {force:.1f} kN", action=label, force=force / KN.scale)
        for label, force in forces
        if force
    ]
