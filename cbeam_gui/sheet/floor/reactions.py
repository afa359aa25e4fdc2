"""What a floor puts on its columns and walls."""

from collections.abc import Sequence

from ...drawings.primitives import Font, Frame
from ...drawings.typeset.prose import line
from ...drawings.typeset.strips import Strip
from ...drawings.typeset.tables import Entry, table
from ...engine.analysis.actions import Action
from ...engine.floor.results import FloorResult, SupportLoad
from ...engine.working.text import Notation, Text
from ..blocks import prose
from ..input_text import point_text
from .wording import points_text

FORCE_TITLES = (*(action.label for action in Action), Text("Design force"), Text("Uplift"))


def forces_kn(load: SupportLoad) -> tuple[float, ...]:
    """The forces that ``FORCE_TITLES`` name."""
    forces = (*(load.forces.get(action, 0.0) for action in Action), load.design, load.uplift)
    return tuple(force / 1e3 for force in forces)


def force_text(kn: float) -> Text:
    """A force in a table of kilonewtons."""
    return Notation("{force:.1f}", force=round(kn, 1) + 0.0)


def reaction_strips(floor: FloorResult, frame: Frame) -> list[Strip]:
    """A row for each column and wall, by action, and the sums."""
    totals, plan = floor.totals, floor.floor
    assert totals
    loads = (*totals.columns, *totals.walls)
    places = [(each.name, point_text(each.at_m)) for each in plan.columns]
    places += [(each.name, points_text((each.start_m, each.end_m))) for each in plan.walls]
    rows: list[Sequence[Entry]] = [
        [*place, *(map(force_text, forces_kn(load)) if load else ["?"] * len(FORCE_TITLES))]
        for place, load in zip(places, loads, strict=True)
    ]
    if totals.reactions is not None:
        bold = Font(0.94 * frame.font_size, bold=True)
        sums = [force_text(totals.reactions.get(action, 0.0) / 1e3) for action in Action]
        total, *figures = (line(each, frame, bold) for each in (Text("Total"), *sums))
        rows.append([total, "", *figures, "", ""])
    headings = (Text("Column or wall"), Text("At (m)"), *FORCE_TITLES)
    strips = prose(
        Text(
            "In kN, from this floor alone. The actions are characteristic, and the slab is there "
            "twice, dry and wet: do not add them all. Design and uplift are factored, and each is "
            "the sum of the greatest from all that bears there."
        ),
        frame,
    )
    for strip in strips:
        strip.keep = True
    strips += table(headings, rows, frame, stretch=True, right=range(2, len(headings)))
    if plan.walls:
        strips += prose(Text("A wall's figure is the sum along its whole length."), frame)
    if None in loads:
        unknown = Text("? The force is unknown: a member above it is outside the scope.")
        strips += prose(unknown, frame)
    return strips
