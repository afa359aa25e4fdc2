"""A plan's marks, layer by layer, for one view of it."""

import math
from collections.abc import Collection, Sequence
from enum import Enum
from typing import NamedTuple

from msgspec.structs import replace

from ...engine.calculation.result import Verdict
from ...engine.inputs import Floor
from ...engine.inputs.shared import NO_INPUTS
from ..labels import Rect
from ..primitives import Drawing, Frame, Glyphs, Ink, Shape
from ..sketch import circle
from . import deck, grid, loads, slab
from .colouring import BACKGROUND, BY_UTILISATION, ColourScheme
from .extent import Extent, Projection, middle
from .members import MemberLines, label_member
from .openings import draw_openings
from .picture import DrawnMember, PlanPicture
from .room import PlacedLabel, marks_of
from .sketch import PlanSketch
from .wording import member_wordings, standing_words, tag_wordings

_SHORTEST_LABELLED = 2.0
"""A shorter member has no label on screen, in font sizes."""

_LEAST_SCALE = 0.95
"""From farther away, a member that passes has only its figure; in font sizes a metre."""

_MOST_FIGURES = 150
"""With more members than this in view, it has not even that."""

_MOST_RELABELLED = 120


class Layer(Enum):
    """What can be left off a plan."""

    GRID = "grid"
    LABELS = "labels"
    NAMES = "names"
    DECK = "deck"
    LOADS = "loads"


class Labelling(Enum):
    """Labels where they fit; at least a name on every member; or only the colouring's tags."""

    FITTING = "fitting"
    EVERY = "every"
    TAGS = "tags"


class PlanStyle(NamedTuple):
    """How a plan is drawn."""

    layers: Collection[Layer] = frozenset(Layer)
    scheme: ColourScheme = BY_UTILISATION
    labelling: Labelling = Labelling.FITTING


class PlanMarks:
    """The marks of a plan. When only sizes and results change, it redraws just those members.

    ``under`` and ``over`` are the caller's own marks.
    """

    def __init__(
        self,
        picture: PlanPicture,
        projection: Projection,
        frame: Frame,
        style: PlanStyle,
        under: Sequence[Shape] = (),
        over: Sequence[Shape | Glyphs] = (),
    ) -> None:
        self.picture, self.style = picture, style
        self.sketch = sketch = PlanSketch(picture, projection, frame)
        self.colouring = style.scheme.colour(picture, frame.language)
        layers, em = style.layers, frame.font_size
        if style.scheme is not BACKGROUND:
            deck.shade_unpropped_panels(sketch)
            slab.shade_long_panels(sketch)
        sketch.shapes += under
        loads.shade_faults(sketch)
        slab.draw_slab(sketch)
        self.bubbles = grid.draw_grid(sketch) if Layer.GRID in layers else []
        if Layer.DECK in layers:
            slab.draw_deck_areas(sketch)
            deck.draw_props(sketch)
        slab.draw_walls(sketch)
        if Layer.LOADS in layers:
            loads.draw_loads(sketch)
        self._under, self._over, sketch.shapes = sketch.shapes, over, []
        self._members = MemberLines(picture, projection, em)
        self._weight = sketch.thin * min(1.0, max(0.4, 2.2 * projection.scale / em))
        sketch.room.ink(self._members.lines)
        sketch.add(Shape(self._members.free_ends, Ink.TEXT, None, 1.5 * sketch.thin))
        draw_openings(sketch)
        joints = projection.points(picture.joints)
        sketch.add(Shape([circle(*at, 0.3 * em) for at in joints], None, Ink.TEXT))
        sketch.room.keep_clear(joints, 0.3 * em)
        slab.draw_columns(sketch)
        if Layer.LOADS in layers:
            loads.draw_point_loads(sketch)
        causes = loads.draw_faults(sketch) if picture.faults else []
        grid.draw_bubbles(sketch, self.bubbles)
        loads.label_faults(sketch, causes)
        self._labels: dict[int, PlacedLabel] = {}
        self._label(self._members.shown)
        if Layer.LOADS in layers:
            loads.label_loads(sketch, full=Layer.LABELS not in layers)
        if Layer.DECK in layers:
            slab.draw_deck(sketch)
        if Layer.NAMES in layers:
            slab.name_supports(sketch)
        if Layer.DECK in layers:
            deck.label_spans(sketch)

    @property
    def labelled(self) -> Collection[int]:
        """The members that have a label."""
        return self._labels.keys()

    def label_words(self, index: int) -> str:
        """What a member's label says, if it has one."""
        placed = self._labels.get(index)
        return " ".join(each.text for each in placed.glyphs) if placed else ""

    @property
    def shown(self) -> Collection[int]:
        """The members that are in view."""
        return self._members.shown.keys()

    def lettering(self) -> list[Shape | Glyphs]:
        """The marks of the members' labels alone."""
        return marks_of(list(self._labels.values()))

    def drawing(self) -> Drawing:
        """All the marks."""
        sketch = self.sketch
        marks = [
            *self._under,
            *self._members.shapes(self.colouring.pens, self._weight),
            *self._crosses(),
            *self._over,
            *sketch.shapes,
            *marks_of([*sketch.labels, *self._labels.values()]),
        ]
        return Drawing(sketch.frame.width, sketch.frame.height, marks)

    def follow(self, picture: PlanPicture) -> list[Rect] | None:
        """Take a later picture, and give the boxes that changed; None if it needs new marks."""
        before, pens, tags = self.picture, self.colouring.pens, self.colouring.tags
        if not _same_layout(before, picture):
            return None
        now = self.style.scheme.colour(picture, self.sketch.frame.language)
        old, new = before.members, picture.members
        changed = [
            n
            for n in self._members.shown
            if old[n] != new[n] or pens[n] != now.pens[n] or tags[n] != now.tags[n]
        ]
        if len(changed) > _MOST_RELABELLED:
            return None
        self.picture, self.colouring = picture, now
        reach = {n: list(self._members.shown[n]) for n in changed}
        room = self.sketch.room
        for n in changed:
            if lifted := self._labels.pop(n, None):
                room.take(lifted.cells, False)
                reach[n] += [point for cells in lifted.cells for point in room.outline(cells)]
        self._label(changed)
        for n in self._labels.keys() & changed:
            reach[n] += [point for cells in self._labels[n].cells for point in room.outline(cells)]
        return [Rect(*Extent.round(each).grown(0.6 * self.sketch.em)) for each in reach.values()]

    def _label(self, indices: Collection[int]) -> None:
        if Layer.LABELS not in self.style.layers:
            return
        members, shown, frame = self.picture.members, self._members.shown, self.sketch.frame
        labelling, tags, em = self.style.labelling, self.colouring.tags, frame.font_size
        every = labelling is Labelling.EVERY
        wanted = [n for n in indices if every or math.dist(*shown[n]) >= _SHORTEST_LABELLED * em]
        far = labelling is Labelling.FITTING and self.sketch.projection.scale < _LEAST_SCALE * em
        if far and len(shown) > _MOST_FIGURES:
            wanted = [n for n in wanted if not _passes(members[n])]
        for n in sorted(wanted, key=lambda n: _passes(members[n])):
            member, insist = members[n], every and self._members.is_whole(n)
            if labelling is Labelling.TAGS:
                wordings = tag_wordings(member, tags[n])
            elif far and _passes(member):
                wordings = tag_wordings(
                    member, tags[n] or standing_words(member.standing, frame.language)
                )
            else:
                wordings = member_wordings(member, tags[n], frame.language)
            if placed := label_member(member, wordings, shown[n], self.sketch.room, frame, insist):
                self._labels[n] = placed

    def _crosses(self) -> list[Shape]:
        """A cross on each member that does not pass, and has no label to say so."""
        if self.style.scheme is BACKGROUND:
            return []
        members, r = self.picture.members, 0.3 * self.sketch.em
        points = [
            middle(path)
            for n, path in self._members.shown.items()
            if n not in self._labels and not _passes(members[n])
            if self.style.labelling is not Labelling.EVERY or self._members.is_whole(n)
        ]
        strokes = [[(x - r, y - d), (x + r, y + d)] for x, y in points for d in (r, -r)]
        return [Shape(strokes, Ink.FAIL, None, self.sketch.thin)] if strokes else []


def _passes(member: DrawnMember) -> bool:
    return member.standing is None or member.standing.verdict is Verdict.PASS


def _same_layout(one: PlanPicture, other: PlanPicture) -> bool:
    """Whether two pictures differ only in their members' labels and pens."""
    a, b = one.floor, other.floor
    if len(a.members) != len(b.members) or _bare(a) != _bare(b):
        return False
    if one.faults != other.faults or one.panels != other.panels:
        return False
    if one.exceeded_span_m != other.exceeded_span_m:
        return False
    if (one.deck_props, one.short_of_props) != (other.deck_props, other.short_of_props):
        return False
    same = all(
        m is n or (m.start_m, m.end_m, m.cantilever) == (n.start_m, n.end_m, n.cantilever)
        for m, n in zip(a.members, b.members, strict=True)
    )
    return same and one.joints == other.joints and one.openings == other.openings


def _bare(floor: Floor) -> Floor:
    return replace(floor, members=(), groups=(), inputs=NO_INPUTS)
