"""The loads that reach a member: the slab, the plan's loads, and other members' reactions."""

from collections.abc import Iterator, Sequence

from ...drawings.primitives import Frame
from ...drawings.typeset.strips import Strip
from ...drawings.typeset.tables import Entry, table
from ...engine.analysis.actions import Action
from ...engine.floor.results import FloorResult
from ...engine.floor.totals import reactions_known
from ...engine.geometry.layout import support_name
from ...engine.inputs.in_plan import Share
from ...engine.working.text import Notation, Text
from ..blocks import explained, prose
from .wording import action_text, size_text


def load_strips(floor: FloorResult, index: int, frame: Frame) -> Iterator[tuple[Text, list[Strip]]]:
    """The title and the body of each part that the member has."""
    yield Text("Slab taken directly"), _slab(floor.take_down.members[index].taken.slab, frame)
    if loads := _loads(floor, index, frame):
        yield Text("Loads of the plan"), loads
    if links := _links(floor, index, frame):
        yield Text("Members that bear on it"), links


def _slab(share: Share, frame: Frame) -> list[Strip]:
    if not (rows := list(_share_rows(share, 1.0))):
        return prose(Text("None: no slab spans onto this member or overhangs it."), frame)
    headings = (
        Text("From (m)"),
        Text("To (m)"),
        Text("Width at the start (m)"),
        Text("Width at the end (m)"),
        Text("Area (m²)"),
    )
    rule = Text(
        "Each rib is shared between its two bearers by the lever rule, and an overhang goes to the "
        "nearest. The slab's weight, the load in construction and each load on the whole slab act "
        "on these widths."
    )
    strips = explained(table(headings, rows, frame, stretch=True, right=range(5)), rule, frame)
    if share.excess > 1e-9:
        lever = Text(
            "They include {area:.4g} m² for the lever of a wide overhang.", area=share.excess
        )
        strips += prose(lever, frame)
    return strips


def _loads(floor: FloorResult, index: int, frame: Frame) -> list[Strip]:
    taken = floor.take_down.members[index].taken
    shares = dict(taken.loads)
    rows: list[list[Entry]] = []
    for n, load in enumerate(floor.floor.loads):
        share = taken.slab if load.whole_slab else shares.get(n, Share())
        size = load.kn_m2 or load.kn_m or load.kn or 0.0
        pieces = list(_share_rows(share, size))
        if load.whole_slab and len(pieces) > 1:
            pieces = [(None, None, None, None, size * share.total)]
        named: list[Entry] = [
            Notation("({n}) {label}", n=n + 1, label=load.label),
            action_text(load),
            size_text(load),
        ]
        rows += [[*([""] * 3 if k else named), *piece] for k, piece in enumerate(pieces)]
    if not rows:
        return []
    headings = (
        Text("Load"),
        Text("Action"),
        Text("On the plan"),
        Text("From (m)"),
        Text("To (m)"),
        Text("At the start (kN/m)"),
        Text("At the end (kN/m)"),
        Text("Total (kN)"),
    )
    remark = Text(
        "Loads are numbered as on the loading plan, and are given before any reduction. A row with "
        "one position is a point load; one with none follows the widths above."
    )
    return explained(table(headings, rows, frame, stretch=True, right=range(2, 8)), remark, frame)


def _share_rows(share: Share, size: float) -> Iterator[Sequence[float | None]]:
    for piece in share.pieces:
        row = (piece.start_m, piece.end_m, size * piece.first, size * piece.last)
        yield [round(each, 6) for each in (*row, size * piece.total)]
    for x, force in share.points:
        yield round(x, 6), None, None, None, size * force


def _links(floor: FloorResult, index: int, frame: Frame) -> list[Strip]:
    rows: list[list[Entry]] = []
    results = floor.results
    for each in sorted(floor.take_down.members[index].carries, key=lambda each: each.at_m):
        forces: list[Entry] = ["?"] * len(Action)
        if reactions_known(results[each.member]):
            passed = results[each.member].reactions[each.support].forces
            forces = [max(passed.get(action, 0.0), 0.0) / 1e3 for action in Action]
        name = floor.floor.members[each.member].name
        rows.append([round(each.at_m, 6), name, support_name(each.support), *forces])
    if not rows:
        return []
    headings = (Text("At (m)"), Text("Member"), Text("Its support"), *(e.label for e in Action))
    remark = Text(
        "Each link brings that member's greatest characteristic reactions, in kN, and no relief. "
        "The working area's extra load is not passed on: this member takes it once."
    )
    return explained(table(headings, rows, frame, stretch=True, right=range(3, 9)), remark, frame)
