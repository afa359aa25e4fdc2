"""The plans of the sheet. Each is as wide as its frame, and no taller than it needs to be."""

import math
from collections.abc import Sequence

from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor
from ...engine.working.text import Language, Notation, Text
from ..labels import around
from ..legend import REMARK, Entry, Pen
from ..primitives import Drawing, Frame, Ink, Shape
from ..sketch import DASHED
from .colouring import BACKGROUND, BY_GROUP, BY_VERDICT
from .extent import Extent, middle
from .key import long_panels_key, symbols_key
from .layers import Labelling, Layer, PlanMarks, PlanStyle
from .load_path import load_path_of
from .loads import LINE_LOAD_DASH, whole_slab_key
from .page import keyed, laid_out, legible_scale, parts_of
from .picture import PlanPicture
from .wording import design_words, member_wordings, one_line, short_section

_FRAMING = frozenset(Layer) - {Layer.LOADS}
_MOST_IN_KEY = 12
"""Of groups, or of members whose labels have no room for their sizes."""

_ROUND_M = 9.0
"""A key plan shows at least this much round the member and its slab."""


def framing_plan(
    floor: Floor, result: FloorResult | None, frame: Frame, part: Extent | None = None
) -> Drawing:
    """The plan with the members' sizes, or one of its ``plan_parts``.

    Sizes that find no room on the plan go into its key. A floor that needs several parts is, as a
    whole, labelled by group.
    """
    picture, language = PlanPicture.of(floor, result), frame.language
    label = Text("Labels: name, section, [studs], c=camber in mm, utilisation")
    key = [(label, REMARK), *BY_VERDICT.colour(picture, language).key]
    key += long_panels_key(picture) + symbols_key(picture)
    style = PlanStyle(_FRAMING, BY_VERDICT, Labelling.EVERY)
    most = math.inf if part is None else legible_scale(picture, frame)
    marks = PlanMarks(picture, laid_out(picture, frame, part, key, most), frame, style)
    if not (lacking := _without_sizes(marks, part)):
        return keyed(marks, key)
    if part is None and len(lacking) > _MOST_IN_KEY and len(parts_of(picture, frame)) > 1:
        return _by_group(picture, frame)
    longer = key + _sizes_key(picture, lacking, language)
    marks = PlanMarks(picture, laid_out(picture, frame, part, longer, most), frame, style)
    return keyed(marks, key + _sizes_key(picture, _without_sizes(marks, part), language))


def _without_sizes(marks: PlanMarks, part: Extent | None) -> list[int]:
    """The members, of those whose middle is in the part, whose label lacks some of their design."""
    picture, language = marks.picture, marks.sketch.frame.language
    return [
        n
        for n, member in enumerate(picture.floor.members)
        if part is None or part.holds(middle((member.start_m, member.end_m)))
        if not (words := marks.label_words(n))
        or design_words(picture.members[n], language) not in words
    ]


def _sizes_key(picture: PlanPicture, members: Sequence[int], language: Language) -> list[Entry]:
    if len(members) > _MOST_IN_KEY:
        text = Text("{n} members have no room for their sizes: see the schedule.", n=len(members))
        return [(text, REMARK)]
    labels = (member_wordings(picture.members[n], "", language) for n in members)
    return [(Notation("{label}", label=each[0][0]), REMARK) for each in labels if each]


def _by_group(picture: PlanPicture, frame: Frame) -> Drawing:
    """Each member has its group's number and pen, and the key has the group's section."""
    sections = {e.group: short_section(e.section, frame.language) for e in picture.members}
    names = sorted(filter(None, sections))
    style = PlanStyle(_FRAMING - {Layer.NAMES}, BY_VERDICT, Labelling.FITTING)
    key = BY_VERDICT.colour(picture, frame.language).key
    if 0 < len(names) <= _MOST_IN_KEY:
        style = style._replace(scheme=BY_GROUP, labelling=Labelling.TAGS)
        pens = BY_GROUP.colour(picture, frame.language).key
        marked = [(text, REMARK) for text, _ in key]
        key = [
            (Notation("{group}: {section}", group=text, section=sections[name]), pen)
            for name, (text, pen) in zip(names, pens, strict=False)
        ]
        key += pens[len(names) :] + marked
    key += long_panels_key(picture) + symbols_key(picture)
    return keyed(PlanMarks(picture, laid_out(picture, frame, None, key), frame, style), key)


def plan_parts(floor: Floor, result: FloorResult | None, frame: Frame) -> list[Extent]:
    """Overlapping parts, row by row from the top, at a scale where most labels fit in full."""
    return parts_of(PlanPicture.of(floor, result), frame)


def loading_plan(
    floor: Floor, result: FloorResult | None, frame: Frame, part: Extent | None = None
) -> Drawing:
    """The plan with its loads, each numbered as in the floor's list."""
    picture = PlanPicture.of(floor, result)
    kinds = (
        (Text("area load"), Pen(Ink.LOAD, DASHED, 0.7), "outline_m"),
        (Text("line load"), Pen(Ink.LOAD, LINE_LOAD_DASH, 3.8), "kn_m"),
        (Text("⊗ point load"), REMARK, "at_m"),
    )
    key = [(text, pen) for text, pen, has in kinds if any(getattr(e, has) for e in floor.loads)]
    key = whole_slab_key(picture) + key + symbols_key(picture)
    style = PlanStyle(frozenset(Layer) - {Layer.LABELS}, BACKGROUND)
    return keyed(PlanMarks(picture, laid_out(picture, frame, part, key), frame, style), key)


def key_plan(
    floor: Floor, result: FloorResult, index: int, frame: Frame, part: Extent | None = None
) -> Drawing:
    """One member among its neighbours, with the slab that it carries shaded."""
    picture, member = PlanPicture.of(floor, result), floor.members[index]
    slab = load_path_of(picture, [index]).slab
    if part is None:
        corners = [point for each in slab for point in each.outline]
        near, whole = Extent.round([member.start_m, member.end_m, *corners]), picture.extent
        near = near.grown(_ROUND_M)
        part = Extent(*map(max, near[:2], whole[:2]), *map(min, near[2:], whole[2:]))
    key = [(Text("the slab that it carries"), Pen(Ink.MUTED, fill=Ink.DEMAND_FILL))] * bool(slab)
    projection = laid_out(picture, frame, part, key)
    under = [Shape([projection.region(each) for each in slab], None, Ink.DEMAND_FILL)]
    line = projection.strokes(picture.lines_of(("members", index)))
    style = PlanStyle({Layer.GRID, Layer.DECK, Layer.NAMES}, BACKGROUND)
    marks = PlanMarks(picture, projection, frame, style, under, [Shape(line, width=2.4)])
    gap = 0.45 * frame.font_size
    name = Notation("{name}", name=one_line(member.name))
    marks.sketch.write([name], around(*middle(line[0]), gap) if line else [], bold=True)
    for at in projection.points([member.start_m]):
        marks.sketch.write([Text("left end")], around(*at, 1.5 * gap, below=True), Ink.MUTED)
    for n in _neighbours(result, index):
        for path in projection.strokes(picture.lines_of(("members", n))):
            name = Notation("{name}", name=one_line(floor.members[n].name))
            marks.sketch.write([name], around(*middle(path), gap), Ink.MUTED)
    return keyed(marks, key)


def _neighbours(result: FloorResult, index: int) -> list[int]:
    """The members that one bears on, carries, or has beside it."""
    if result.faults:
        return []
    framed = result.take_down.members[index]
    items = [*(each.on for each in framed.bearings), framed.left.met, framed.right.met]
    met = {int(each[1]) for each in items if each[:1] == ("members",)}
    return sorted(met | {each.member for each in framed.carries})
