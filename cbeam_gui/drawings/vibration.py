"""The floor in plan with the part that moves, its two modes, and its response to walking."""

import math

from ..engine.calculation.result import Result
from ..engine.calculation.values import floor_response
from ..engine.inputs import Vibration
from ..engine.stages.floor_response import FloorResponse
from ..engine.working.text import Notation, Text
from .labels import Annotation, LabelPosition, Rect
from .legend import Entry, Pen, key_in_rows
from .primitives import Drawing, Frame, Ink
from .sketch import DOTTED, Sketch, message
from .web import ink_of

_MOVING = Pen(Ink.DEMAND, fill=Ink.DEMAND_FILL)
_OWN = Pen(Ink.ACCENT, width=2.0)
_PRIMARY = Pen(Ink.TEXT, width=2.0)


def vibration(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The figure of floor vibration: the bays in plan, both modes and the response factor."""
    floor, given = floor_response(result.stages), result.beam.vibration
    if floor is None or given is None:
        return message(frame, Text("No response factor was found: see the checks and the notes."))
    sketch = Sketch(frame)
    em, box = sketch.em, sketch.box
    divide = box.left + 0.5 * box.width
    _plan(sketch, floor, given, box._replace(right=divide - 0.5 * em))
    height = min(box.height, 24 * em) / 3
    top = box.top + (box.height - 3 * height) / 2
    first, second, third = (
        Rect(divide + em, top + n * height, box.right - 0.5 * em, top + (n + 1) * height)
        for n in range(3)
    )
    _mode(sketch, floor, first, primary=False)
    _mode(sketch, floor, second, primary=True)
    _response(sketch, floor, third)
    return sketch.finish()


def _plan(sketch: Sketch, floor: FloorResponse, given: Vibration, box: Rect) -> None:
    """Primary beams run across the page."""
    em, (L_x, L_y), (S, L_eff) = sketch.em, floor.bay, floor.moving
    moving = Text("Moves: {S:.1f} × {L:.1f} m, {M:.1f} t", S=S, L=L_eff, M=floor.modal_mass / 1e3)
    carrier = Text("Primary") if floor.f_primary else Text("Rigid support")
    key: list[Entry] = [(moving, _MOVING), (Text("This beam"), _OWN), (carrier, _PRIMARY)]
    top = key_in_rows(sketch, key, box._replace(bottom=box.top + 0.45 * box.height), 0)
    room = Rect(box.left + 2 * em, top + 0.7 * em, box.right - 0.3 * em, box.bottom - 2.1 * em)
    width, length = given.bays_across * L_x, given.bays_along * L_y
    scale = min(room.width / max(width, S), room.height / max(length, L_eff))
    if scale <= 0:
        return

    def centred(across: float, along: float) -> Rect:
        x, y = (room.left + room.right) / 2, (room.top + room.bottom) / 2
        dx, dy = across * scale / 2, along * scale / 2
        return Rect(x - dx, y - dy, x + dx, y + dy)

    plan = centred(width, length)
    sketch.areas([centred(S, L_eff).corners], Ink.DEMAND_FILL, _MOVING.ink)
    each_bay = max(1, round(L_x / floor.spacing))
    count = each_bay * given.bays_across
    xs = [plan.left + plan.width * n / count for n in range(count + 1)]
    ys = [plan.top + L_y * scale * n for n in range(given.bays_along + 1)]
    sketch.lines([[(x, plan.top), (x, plan.bottom)] for x in xs], Ink.MUTED)
    sketch.lines([[(plan.left, y), (plan.right, y)] for y in ys], _PRIMARY.ink, _PRIMARY.width)
    own, bay = xs[count // 2], (given.bays_along - 1) // 2
    sketch.lines([[(own, ys[bay]), (own, ys[bay + 1])]], _OWN.ink, _OWN.width)
    sketch.symbols("square", [(x, y) for x in xs[::each_bay] for y in ys], Ink.TEXT)
    below, beside = plan.bottom + 0.8 * em, plan.left - 0.8 * em
    across = _bays(sketch, given.bays_across, L_x)
    sketch.dimension((plan.left, below), (plan.right, below), across, 1)
    sketch.dimension(
        (beside, plan.top), (beside, plan.bottom), _bays(sketch, given.bays_along, L_y)
    )


def _bays(sketch: Sketch, count: int, size: float) -> Text:
    return Notation("{n} × {size} m", n=count, size=sketch.number(size))


def _mode(sketch: Sketch, floor: FloorResponse, box: Rect, *, primary: bool) -> None:
    """Two spans of secondary beam: in turn on still supports, or together on moving ones."""
    em, f = sketch.em, floor.f_primary if primary else floor.f_secondary
    spot = LabelPosition(box.left, box.top, 0, 0)
    if f is None:
        absent = Text("Primary mode: no primary beam is linked")
        sketch.label(Annotation(absent, [spot], Ink.MUTED, sketch.small, box, box.width))
        return
    name = (
        Text("Primary mode {f:.2f} Hz", f=f) if primary else Text("Secondary mode {f:.2f} Hz", f=f)
    )
    lowest = f == floor.f_0 and floor.f_primary is not None
    wordings = [Text("{mode}, governs", mode=name)] * lowest + [name, Notation("{f:.2f} Hz", f=f)]
    font = sketch.small._replace(bold=lowest)
    sketch.label(Annotation(wordings, [spot], font=font, within=box))
    top, bottom = box.top + 1.6 * em, box.bottom - 0.9 * em
    rest, left, width = top if primary else (top + bottom) / 2, box.left + em, box.width - 2 * em

    def point(t: float) -> tuple[float, float]:
        turn = math.tau * t
        share = 0.75 - 0.25 * math.cos(2 * turn) if primary else math.sin(turn)
        return left + t * width, rest + share * (bottom - rest)

    sketch.lines([[(left, rest), (left + width, rest)]], Ink.MUTED, dash=DOTTED)
    sketch.lines([[point(n / 48) for n in range(49)]], Ink.DEMAND, 1.5)
    supports = [(x, y + 0.35 * em) for x, y in map(point, (0, 0.5, 1))]
    sketch.symbols("wedge", supports, Ink.TEXT)


def _response(sketch: Sketch, floor: FloorResponse, box: Rect) -> None:
    """A bar that runs past the limit's mark when the floor fails."""
    em, R, limit = sketch.em, floor.response, floor.limit
    ink, figure = ink_of(R / limit), Notation("R = {R:.2f}", R=R)
    verdict = Notation("{mark} {R}", mark="✘" if limit < R else "✔", R=figure)
    wordings = [Text("{R}, response to walking", R=verdict), verdict]
    sketch.label(
        Annotation(
            wordings, [LabelPosition(box.left, box.top, 0, 0)], ink, sketch.bold, box, rank=-1
        )
    )
    bar = box._replace(top=box.top + 1.7 * em, bottom=box.top + 2.5 * em)
    scale = bar.width / max(1.25 * limit, R)
    mark = bar.left + limit * scale
    sketch.areas([bar._replace(right=mark).corners], Ink.CONCRETE, None)
    sketch.areas([bar._replace(right=bar.left + R * scale).corners], ink, None)
    sketch.lines([[(mark, bar.top - 0.25 * em), (mark, bar.bottom + 0.25 * em)]], width=1.3)
    name, spot = Text("Limit {R:g}", R=limit), LabelPosition(mark, bar.bottom + 0.4 * em, 0.5, 0)
    sketch.label(Annotation(name, [spot], font=sketch.small, within=box._replace(bottom=math.inf)))
