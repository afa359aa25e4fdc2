"""The chapter of a member's sheet that says where each of its widths and loads came from."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from ...drawings.plan.paper import key_plan
from ...drawings.primitives import Frame
from ...drawings.typeset.strips import Strip
from ...drawings.typeset.tables import table
from ...drawings.typeset.working import heading
from ...engine.floor.results import FloorResult
from ...engine.geometry.layout import support_name
from ...engine.inputs.inheritance import BAYS, holders, key_of, member_inputs, source
from ...engine.inputs.spec import Path
from ...engine.plan.records import TOUCH_M, FramedMember
from ...engine.working.text import Notation, Text
from ..blocks import bullets, explained, figure, prose
from ..input_text import LEVELS, point_text
from .taken_loads import load_strips
from .wording import item_text, names_text

_KEY_PLAN_HEIGHT = 235.0
_PLAN = Text("plan")
_RIBS = {
    "transverse": Text("The ribs run across the member."),
    "parallel": Text("The ribs run along the member."),
    "skew": Text("The ribs are skew: each rule takes the worse of across and along."),
}


def input_origin(floor: FloorResult, index: int, path: Path) -> Text | None:
    """Who gives the input at a path of a member's beam; None for a default."""
    plan, key = floor.floor, key_of(path)
    level = source(plan, plan.members[index], path)
    if key == ("code",):
        return LEVELS["floor"]
    if key in BAYS and member_inputs(plan, plan.members[index]).get(key) is None:
        return _PLAN
    return LEVELS[level] if level else None


def from_plan_strips(floor: FloorResult, index: int, frame: Frame) -> list[Strip]:
    """The chapter, which is the first of the sheet."""
    parts = [
        (Text("Supports and spans"), _supports(floor, index, frame)),
        (Text("Sides"), _sides(floor, index, frame)),
        (Text("Ribs and restraints"), _restraints(floor, index, frame)),
        (Text("Tributary area"), _area(floor, index, frame)),
        *load_strips(floor, index, frame),
    ]
    strips = heading(Text("From the plan"), frame, 1, "1")
    strips += figure(None, partial(key_plan, floor.floor, floor, index), frame, _KEY_PLAN_HEIGHT)
    for n, (title, body) in enumerate(parts, 1):
        strips += heading(title, frame, 2, f"1.{n}") + body
    return strips


def _supports(floor: FloorResult, index: int, frame: Frame) -> list[Strip]:
    member, framed = floor.floor.members[index], floor.take_down.members[index]
    ends = Text(
        "The member runs from {start} to {end} m. Positions are from its start, the left end.",
        start=point_text(framed.start),
        end=point_text(framed.end),
    )
    strips = prose(ends, frame)
    if max(math.dist(member.start_m, framed.start), math.dist(member.end_m, framed.end)) > 5e-4:
        moved = Text(
            "It is drawn from {start} to {end} m; its ends are moved onto their supports.",
            start=point_text(member.start_m),
            end=point_text(member.end_m),
        )
        strips += prose(moved, frame)
    x, rows = framed.cantilever_left_m, []
    for n, (bearing, span) in enumerate(zip(framed.bearings, (*framed.spans_m, None), strict=True)):
        on = item_text(floor.floor, bearing.on)
        if bearing.on.kind != "columns":
            on = Text("{item}, {x:.3f} m from its start", item=on, x=bearing.along_m)
        rows.append((support_name(n), x, on, point_text(bearing.at), span))
        x += span or 0.0
    headings = (
        Text("Support"),
        Text("At (m)"),
        Text("Bears on"),
        Text("On the plan (m)"),
        Text("Span to the next (m)"),
    )
    strips += table(headings, rows, frame, stretch=True)
    for text, length in (
        (Text("Left cantilever"), framed.cantilever_left_m),
        (Text("Right cantilever"), framed.cantilever_right_m),
    ):
        if length:
            strips += prose(Text("{what}: {length:.4g} m", what=text, length=length), frame)
    return strips


def _sides(floor: FloorResult, index: int, frame: Frame) -> list[Strip]:
    framed = floor.take_down.members[index]
    rows = [
        (
            title,
            look.at_m,
            item_text(floor.floor, look.met),
            look.side.distance_m,
            Text("half") if look.side.to == "beam" else Text("all"),
            look.side.share_m,
            look.spacing_m,
        )
        for title, look in ((Text("Left side"), framed.left), (Text("Right side"), framed.right))
    ]
    headings = (
        Text("Side"),
        Text("Seen from (m)"),
        Text("What is met"),
        Text("Distance (m)"),
        Text("Share"),
        Text("Width (m)"),
        Text("Greatest spacing (m)"),
    )
    rule = Text(
        "Each side is the look square to the member that gives the least width. It limits the "
        "effective width, and sets no load. The greatest spacing serves the U-frame and vibration."
    )
    strips = explained(table(headings, rows, frame, stretch=True), rule, frame)
    if floor.beams[index].vibration and (extent := framed.extent):
        slab = Text(
            "For vibration, the slab through mid-span is {along:.4g} m long and {across:.4g} m "
            "wide, between edges or walls.",
            along=extent.along_m,
            across=extent.across_m,
        )
        strips += prose(slab, frame)
    return strips


def _restraints(floor: FloorResult, index: int, frame: Frame) -> list[Strip]:
    plan, beam = floor.floor, floor.beams[index]
    member, framed = plan.members[index], floor.take_down.members[index]
    strips = bullets(_ribs(floor, index), frame)
    path = ("construction", "restraints_m")
    typed, level = member_inputs(plan, member).get(path, ()), source(plan, member, path)
    rows = []
    for x in sorted(set(beam.construction.restraints_m)):
        givers: list[Text] = []
        if beam.plan and beam.plan.joints_restrain and (joined := list(_joined(floor, framed, x))):
            givers.append(Text("the joint with {names}", names=names_text(joined)))
        if level and any(abs(x - each) <= TOUCH_M for each in typed):
            givers.append(Text("an input of the {level}", level=LEVELS[level]))
        rows.append((x, Notation("{items}", items=tuple(givers))))
    if rows:
        strips += table((Text("Restraint at (m)"), Text("Given by")), rows, frame)
    else:
        strips += bullets([Text("It has no restraint between its supports.")], frame)
    answers = [(k, each.members_restrain) for k, each in holders(plan, member).items()]
    given = [(level, answer) for level, answer in answers if answer is not None]
    if given and not given[-1][1] and framed.restraints_m:
        ignored = Text(
            "By an input of the {level}, the members that bear on it are no restraints.",
            level=LEVELS[given[-1][0]],
        )
        strips += bullets([ignored], frame)
    return strips


def _ribs(floor: FloorResult, index: int) -> Iterator[Text]:
    framed, panels = floor.take_down.members[index], floor.take_down.panels
    angles = tuple(sorted({_acute(framed, panels[n].deck_angle_deg) for n in framed.panels}))
    if angles:
        yield Text("The slab beside it spans at {angles}° to it.", angles=angles)
    else:
        yield Text("No panel beside it spans, so the floor's deck direction counts.")
    if not floor.beams[index].slab.deck:
        yield Text("The slab is solid, and does not hold the bare steel.")
        return
    yield _RIBS[framed.ribs]
    if (angle := framed.trough_angle_deg) is not None and angle < 90:
        yield Text(
            "Studs stand in troughs, which cross it at {angle}°: along the member, the spacing is "
            "that square to the ribs over the sine of this angle.",
            angle=angle,
        )
    if framed.deck_restrains:
        yield Text("The deck holds the top flange: it spans onto the member all along it.")
    else:
        yield Text("The deck does not hold the top flange: it does not span onto it all along.")


def _joined(floor: FloorResult, framed: FramedMember, x: float) -> Iterator[str]:
    """The members whose joints restrain this one at a place."""
    if any(abs(x - each) <= TOUCH_M for each in framed.restraints_m):
        for each in framed.carries:
            other = floor.take_down.members[each.member]
            if abs(each.at_m - x) <= TOUCH_M and _acute(framed, _direction(other)) >= 45:
                yield floor.floor.members[each.member].name


def _direction(framed: FramedMember) -> float:
    (x0, y0), (x1, y1) = framed.start, framed.end
    return math.degrees(math.atan2(y1 - y0, x1 - x0))


def _acute(framed: FramedMember, angle_deg: float) -> float:
    turn = (_direction(framed) - angle_deg) % 180
    return round(min(turn, 180 - turn), 1)


def _area(floor: FloorResult, index: int, frame: Frame) -> list[Strip]:
    framed, beam = floor.take_down.members[index], floor.beams[index]
    direct = framed.load_width_m * beam.length_m
    rows: Sequence[tuple[float, ...]] = [
        (
            round(direct, 3),
            round(max(framed.tributary_m2 - direct, 0.0), 3),
            framed.tributary_m2,
            beam.length_m,
            framed.load_width_m,
        )
    ]
    headings = (
        Text("Taken directly (m²)"),
        Text("Through other members (m²)"),
        Text("Tributary area (m²)"),
        Text("Length (m)"),
        Text("Mean loaded width (m)"),
    )
    return table(headings, rows, frame, stretch=True)
