"""Laying a floor's bays out again, with other numbers of secondary beams."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace
from shapely import LineString, Point, Polygon, STRtree, make_valid

from ...engine.floor.verdict import listed_names
from ...engine.inputs import Floor, Member
from ...engine.inputs.inheritance import member_inputs
from ...engine.inputs.problems import InputError
from ...engine.plan.carried import bay_at
from ...engine.plan.records import TOUCH_M, FramedMember, Region, TakeDown
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from .bays import deck_angle, secondaries, spaces_within
from .likeness import for_any_span, made_like, most_like
from .names import FreeNames, names_in_use

CLOSEST_M, WIDEST_M = 1.5, 6.0
"""The spacings that are tried, unless the floor's own is beyond them."""
_MOST_SPACINGS = 9
_NEAR_M = 0.15
"""A load this near to a member is meant to stand on it."""
_ASKEW_DEG = 1.0
_SIZED = (("section",), ("studs", "zones"), ("construction", "camber_mm"))

_TRIMMED = Text("a void or a beam that carries others")
_LOCKED = Text("locked beams")
_UNLIKE = Text("openings or other inputs of single members")
_LOADED = Text("a line or point load on a beam")
_ASKEW = Text("beams that are not square to the ribs")


class FramedBay(NamedTuple):
    """A bay of the main frame, with the indices of the members in it.

    ``width_m`` is along the ribs, and ``gaps_m`` are the spaces into which the members divide it.
    """

    region: Region
    members: tuple[int, ...]
    width_m: float
    gaps_m: tuple[float, ...]


class SecondaryLayouts:
    """The bays of a floor whose secondary beams can be spaced afresh, and the floors that gives.

    The main frame stays: walls, members on columns, along the ribs or at an edge. So does any bay
    in which moving the beams would lose something, and ``remarks`` say which and why.
    """

    def __init__(self, floor: Floor, take_down: TakeDown, progress: Progress = no_progress) -> None:
        self._floor, self._framed = floor, take_down.members
        self._voids = {each.name: make_valid(Polygon(each.outline_m)) for each in floor.voids}
        self.bays: list[FramedBay] = []
        left = defaultdict[Text, list[str]](list)
        lines = STRtree([LineString([each.start, each.end]) for each in self._framed])
        for region in self._regions(take_down, progress):
            progress(0, 1)
            within = Polygon(*region).buffer(-2 * TOUCH_M, join_style="mitre")
            inside = lines.query(within, "intersects").tolist()
            voids = [name for name, void in self._voids.items() if void.intersects(within)]
            if why := _TRIMMED if voids else self._hindrance(region, inside):
                left[why] += [floor.members[n].name for n in sorted(inside)] or voids
            else:
                self.bays.append(self._measured(region, inside))
        self.remarks = [
            Text(
                "Bays left as they are, because of {why}: {names}.",
                names=listed_names(list(dict.fromkeys(names))),
                why=why,
            )
            for why, names in left.items()
        ]
        plain = [n for bay in self.bays for n in bay.members] or [
            n for n, each in enumerate(self._framed) if each.ribs != "parallel"
        ]
        patterns = (floor.members[n] for n in plain)
        self._patterns = replace(floor, members=tuple(m for m in patterns if not self._locked(m)))
        if not self._patterns.members:
            self.bays = []

    def _regions(self, take_down: TakeDown, progress: Progress) -> list[Region]:
        """The bays of the main frame in which the slab spans."""
        members = zip(self._floor.members, self._framed, strict=True)
        frame = replace(self._floor, members=tuple(m for m, f in members if not _is_secondary(f)))
        found = []
        for done, panel in enumerate(take_down.panels):
            progress(done, len(take_down.panels))
            middle = Polygon(*panel.region).representative_point()
            found.append(bay_at(frame, (middle.x, middle.y)))
        return list(dict.fromkeys(filter(None, found)))

    def _locked(self, member: Member) -> bool:
        return bool(member_inputs(self._floor, member).get(("locked",)))

    def _hindrance(self, region: Region, inside: Sequence[int]) -> Text | None:
        """Why a bay must be left as it is."""
        members, framed = [self._floor.members[n] for n in inside], self._framed
        if any(framed[n].carries or not _is_secondary(framed[n]) for n in inside):
            return _TRIMMED
        if any(each.over or each.cantilever for each in members):
            return _TRIMMED
        if any(map(self._locked, members)):
            return _LOCKED
        if any(map(_has_own_inputs, members)) or len(set(map(self._make, members))) > 1:
            return _UNLIKE
        if any(self._loaded(framed[n]) for n in inside):
            return _LOADED
        ribs = deck_angle(self._floor, region.outline)
        headings = (
            math.atan2(b[1] - a[1], b[0] - a[0]) for a, b, *_ in (framed[n] for n in inside)
        )
        if any(abs((math.degrees(each) - ribs) % 180 - 90) > _ASKEW_DEG for each in headings):
            return _ASKEW
        return None

    def _make(self, member: Member) -> object:
        """All that a member is given, but for what sizing chooses."""
        inputs = member_inputs(self._floor, member)
        group = next((each for each in self._floor.groups if each.name == member.group), member)
        rules = [(each.members_restrain, each.reduce_imposed) for each in (group, member)]
        return *rules, frozenset((key, each) for key, each in inputs.items() if key not in _SIZED)

    def _loaded(self, framed: FramedMember) -> bool:
        """Whether a point load stands on a member, or a line load runs along it."""
        line = LineString([framed.start, framed.end])
        strip = line.buffer(_NEAR_M, cap_style="flat")
        for load in (self._floor.loads[n] for n, _ in framed.taken.loads):
            if load.at_m and strip.intersects(Point(load.at_m)):
                return True
            pieces = (LineString(each) for each in pairwise(load.path_m))
            if any(strip.intersection(each).length > 4 * _NEAR_M for each in pieces):
                return True
        return False

    def _measured(self, region: Region, inside: Sequence[int]) -> FramedBay:
        angle = math.radians((deck_angle(self._floor, region.outline) + 45) % 180 - 45)

        def along_ribs(x: float, y: float) -> float:
            return x * math.cos(angle) + y * math.sin(angle)

        corners = [along_ribs(*each) for each in region.outline]
        places = {n: along_ribs(*self._framed[n].start) for n in inside}
        lines = sorted([min(corners), max(corners), *places.values()])
        gaps = tuple(b - a for a, b in pairwise(lines) if b - a > TOUCH_M)
        members = tuple(sorted(inside, key=places.__getitem__))
        return FramedBay(region, members, max(corners) - min(corners), gaps)

    @property
    def present_m(self) -> float:
        """The greatest spacing in the bays that can be laid out again; 0 if there are none."""
        return round(max((gap for bay in self.bays for gap in bay.gaps_m), default=0.0), 3)

    def spacings(self) -> list[float]:
        """Those that divide the commonest bays evenly, the nearest to the present one first."""
        filled = [bay for bay in self.bays if bay.members] or self.bays
        present, found = self.present_m, dict[float, None]()
        closest, widest = min(CLOSEST_M, present), max(WIDEST_M, present)
        for width, _ in Counter(round(bay.width_m, 3) for bay in filled).most_common():
            spaces = range(spaces_within(width, widest + 1e-3), int(width / closest + 1e-2) + 1)
            for spacing in sorted((width / n for n in spaces), key=lambda s: abs(s - present)):
                if len(found) < _MOST_SPACINGS and all(abs(spacing - s) > 0.01 for s in found):
                    found[spacing] = None
        return sorted(found, key=lambda each: abs(each - present))

    def laid_out(self, spacing_m: float, taken: Collection[str] = ()) -> Floor:
        """The floor with each bay divided into the fewest equal spaces within this spacing.

        A bay's members keep their names and inputs as they move, and any more take after them.
        """
        floor = self._floor
        names = FreeNames(names_in_use(floor, "members", taken))
        members: dict[int, Member | None] = dict(enumerate(floor.members))
        added = list[Member]()
        for bay in self.bays:
            spaces = spaces_within(bay.width_m, spacing_m + 1e-3)
            if all(abs(gap - bay.width_m / spaces) <= TOUCH_M for gap in bay.gaps_m):
                continue
            new = list(self._filled(bay, spaces, names))
            members.update(dict.fromkeys(bay.members))
            members.update(zip(bay.members, new, strict=False))
            added += new[len(bay.members) :]
        return replace(floor, members=(*filter(None, members.values()), *added))

    def _filled(self, bay: FramedBay, spaces: int, names: FreeNames) -> Iterator[Member]:
        floor, (outline, holes) = self._floor, bay.region
        try:
            lines = secondaries(floor, outline, count=spaces - 1, islands=holes)
        except InputError:  # the bay needs no beam, or has room for none
            return
        old = [floor.members[n] for n in bay.members]
        for n, (start, end) in enumerate(lines):
            if not old:
                like = most_like(self._patterns, start, end)
                assert like
                yield made_like(floor, like, names.like(like.name), start, end)
                continue
            like = min(old, key=lambda m: LineString([m.start_m, m.end_m]).distance(Point(start)))
            if math.dist(like.start_m, end) < math.dist(like.start_m, start):
                start, end = end, start
            name, origin = (
                (old[n].name, old[n].origin) if n < len(old) else (names.like(like.name), None)
            )
            yield replace(like, name=name, origin=origin, start_m=start, end_m=end)


def _is_secondary(framed: FramedMember) -> bool:
    """Whether the slab spans onto both its sides, and it stands on no column."""
    on_column = any(each.on.kind == "columns" for each in framed.bearings)
    return framed.ribs != "parallel" and len(framed.panels) > 1 and not on_column


def _has_own_inputs(member: Member) -> bool:
    """Whether it has something that belongs to its place, or departs from its group."""
    own = member.inputs
    for key in _SIZED:
        own = own.without(key)
    rules = (member.members_restrain, member.reduce_imposed) != (None, None)
    departs = member.group is not None and bool(own or rules)
    return bool(member.queries) or departs or own != for_any_span(own)
