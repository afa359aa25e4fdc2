"""The steps of the take-down in order, and the records that they fill."""

from collections.abc import Iterator, Sequence
from math import cos, radians, sin

import shapely

from ..inputs.floor import Floor
from ..inputs.in_plan import Share
from ..working.progress import Progress
from ..working.text import Text
from .bays import EnclosedBays
from .faults import MOST_FAULTS, fault, load_name
from .landing import LoadLanding
from .lines import REACH_M, tidy
from .overhang import OverhangCells
from .panel_loads import load_stacks
from .panels import Beside, SpanningPanels, deck_shapes
from .placed_loads import PlacedLoad, placed_loads
from .polygons import regions_of
from .records import (
    Bearing,
    Carried,
    Fault,
    FloorExtent,
    FramedMember,
    Look,
    Panel,
    TakeDown,
    Taken,
)
from .refusals import Seating, seated, spans_of
from .shares import ShareTally, lever_shares
from .sides import END_ZONE, SideFinder
from .slab import PlanSlab, origin_of, slab_of
from .spreading import LoadSpreader
from .supports import PlanFraming
from .surroundings import (
    SlabGauge,
    deck_restrains,
    end_spans,
    panels_along,
    restraints,
    ribs_at,
    spanned_at_middle,
)

_BATCH = 1000
"""Members are looked at this many at a time, to bound the memory and to tell of progress."""


def assembled(floor: Floor, progress: Progress) -> TakeDown:
    """A floor's take-down. Faults that could follow from earlier ones are not looked for."""
    try:
        return _assembled(floor, progress)
    except shapely.errors.GEOSException as error:
        cause = Text("the plan's lines could not be cut into panels ({why})", why=str(error))
        return TakeDown(faults=(fault((), cause),))


def _assembled(floor: Floor, progress: Progress) -> TakeDown:
    progress(0, 100)
    origin = origin_of(floor)
    faults: list[Fault] = []
    slab = slab_of(floor, origin, faults)
    decks = deck_shapes(floor, origin, faults)
    drawn = not faults
    framing = PlanFraming(floor, origin)
    seating = seated(framing, faults)
    loads = placed_loads(floor, origin, slab, framing.bearers, faults) if slab else []
    if not (slab and seating and drawn):
        return TakeDown(faults=tuple(faults[:MOST_FAULTS]))
    progress(15, 100)
    bays = EnclosedBays(framing.bearers)
    progress(25, 100)
    panels = SpanningPanels(floor, origin, bays, slab.loaded, decks, faults)
    progress(40, 100)
    rim = OverhangCells(bays, panels)
    faults += rim.unsupported(framing, slab)
    if faults:
        return TakeDown(faults=tuple(faults[:MOST_FAULTS]))
    del bays
    found = _Findings(framing, seating, slab, panels)
    found.spread(LoadSpreader(framing, panels, rim), loads, progress)
    members: list[FramedMember] = []
    for start in range(0, framing.members, _BATCH):
        progress(60 + 40 * start // framing.members, 100)
        members += found.members(range(start, min(start + _BATCH, framing.members)))
    progress(100, 100)
    return TakeDown(
        members=tuple(members),
        order=tuple(seating.order),
        columns=tuple(map(found.taken, range(framing.first_column, len(framing.names)))),
        walls=tuple(map(found.taken, range(framing.members, framing.first_column))),
        panels=tuple(found.loaded_panels(loads)),
        overhangs=regions_of(panels.overhang, origin),
        area_m2=tidy(slab.loaded.area),
        extents=tuple(tidy(load.extent) for load in loads),
        warnings=(*slab.warnings, *found.floor_warnings),
    )


class _Findings:
    """What is known of each item of a plan that has no faults."""

    def __init__(
        self, framing: PlanFraming, seating: Seating, slab: PlanSlab, panels: SpanningPanels
    ) -> None:
        self.framing, self.seating, self.panels = framing, seating, panels
        self.supports = [[along for along, _ in seats] for seats in seating.seats]
        self.layouts = [
            spans_of(line.length, seats)
            for line, seats in zip(framing.lines, seating.seats, strict=False)
        ]
        self.spans = [spans for _, spans, _ in self.layouts]
        self.carries: list[list[Carried]] = [[] for _ in seating.seats]
        self.bearings = [tuple(self._bearings(n)) for n in range(framing.members)]
        self.sides = SideFinder(framing, slab, slab.cast)
        self.filled = None if slab.cast is slab.loaded else SideFinder(framing, slab, slab.loaded)
        self.gauge = SlabGauge(framing, slab.loaded)
        self.slab: dict[int, Share] = {}
        self.loads: dict[int, list[tuple[int, Share]]] = {}
        self.warnings: dict[int, list[Text]] = {}
        self.floor_warnings: list[Text] = []
        self.overhangs: dict[int, float] = {}
        self.concentrated: dict[int, list[int]] = {}
        self.direct = [0.0] * framing.members
        self.tributary = [0.0] * framing.members

    def _bearings(self, member: int) -> Iterator[Bearing]:
        framing = self.framing
        for support, (along, item) in enumerate(self.seating.seats[member]):
            point = framing.lines[member].point(along)
            place = tidy(framing.line(item).nearest(point)[0])
            if item < framing.members:
                self.carries[item].append(Carried(member, support, place))
            yield Bearing(framing.bearer(item), framing.origin.on_plan(point), place)

    def spread(self, spreader: LoadSpreader, loads: list[PlacedLoad], progress: Progress) -> None:
        """Find each item's share of the slab and of each load."""
        landing = spreader.slab()
        self.slab = {item: self._share(item, tally, False) for item, tally in landing.on.items()}
        self._pass_down(landing)
        self.overhangs = spreader.overhangs()
        floor = self.framing.floor
        for number, load in enumerate(loads):
            if floor.loads[number].whole_slab:
                continue
            progress(50 + 10 * number // len(loads), 100)
            landing = spreader.placed(load)
            for item, tally in landing.on.items():
                share = self._share(item, tally, True)
                if share.pieces or share.points:
                    self.loads.setdefault(item, []).append((number, share))
            for panel, inside in landing.in_panels.items():
                if inside > REACH_M:
                    self.concentrated.setdefault(panel, []).append(number)
            name = load_name(floor, number)
            for item, distance in landing.far.items():
                self.warnings.setdefault(item, []).append(_far_out(name, distance))
            if landing.far:
                self.floor_warnings.append(_far_out(name, max(landing.far.values())))

    def _share(self, item: int, tally: ShareTally, typed: bool) -> Share:
        supports = self.supports[item] if item < self.framing.members else ()
        return tally.share(self.framing.line(item).length, supports, typed)

    def _pass_down(self, slab: LoadLanding) -> None:
        """Find the slab that reaches each member. It uses up the tallies."""
        given: dict[int, list[float]] = {}
        for member in self.seating.order:
            tally = slab.on[member]
            through = [(at, given[n][support]) for n, support, at in self.carries[member]]
            tally.points += through
            given[member] = lever_shares(tally, self.supports[member])
            self.tributary[member] = sum(given[member])
            self.direct[member] = self.tributary[member] - sum([area for _, area in through])

    def loaded_panels(self, loads: list[PlacedLoad]) -> Iterator[Panel]:
        for n, stacks in enumerate(load_stacks(loads, self.panels.shapes)):
            inside = tuple(self.concentrated.get(n, ()))
            yield self.panels.panels[n]._replace(stacks=stacks, concentrated=inside)

    def taken(self, item: int) -> Taken:
        return Taken(self.slab.get(item, Share()), tuple(self.loads.get(item, ())))

    def members(self, numbers: Sequence[int]) -> Iterator[FramedMember]:
        framing = self.framing
        beside = {n: panels_along(self.panels.beside[n]) for n in numbers}
        extents = self._extents(beside)
        deck = radians(framing.floor.deck_angle_deg)
        looks = zip(numbers, self._looks(numbers, 1), self._looks(numbers, -1), strict=True)
        for n, left, right in looks:
            line, (before, spans, after) = framing.lines[n], self.layouts[n]
            angles = [each.angle_deg for each in beside[n]] or [line.angle_to(cos(deck), sin(deck))]
            ribs, troughs = ribs_at(angles)
            carries = sorted(self.carries[n], key=lambda each: each.at_m)
            yield FramedMember(
                start=framing.origin.on_plan(line.start),
                end=framing.origin.on_plan(line.end),
                bearings=self.bearings[n],
                spans_m=spans,
                cantilever_left_m=before,
                cantilever_right_m=after,
                carries=tuple(carries),
                taken=self.taken(n),
                tributary_m2=tidy(self.tributary[n]),
                load_width_m=tidy(self.direct[n] / line.length),
                left=left,
                right=right,
                ribs=ribs,
                trough_angle_deg=troughs,
                deck_restrains=deck_restrains(beside[n], line.length),
                restraints_m=restraints(framing, n, carries, self.supports[n]),
                panels=tuple(sorted({each.panel for each in beside[n]})),
                extent=extents.get(n),
                warnings=tuple(self.warnings.get(n, ())),
                overhang_m=self.overhangs.get(n, 0.0),
            )

    def _looks(self, numbers: Sequence[int], side: int) -> list[Look]:
        zones = []
        for n in numbers:
            before, spans, after = self.layouts[n]
            length = self.framing.lines[n].length
            zones.append(
                (END_ZONE * (before or spans[0]), length - END_ZONE * (after or spans[-1]))
            )
        looks = self.sides.looks(numbers, zones, side)
        if self.filled is None:
            return looks
        # A small void narrows the flange, but does not hide the next bearer.
        past = zip(looks, self.filled.looks(numbers, zones, side), strict=True)
        return [look._replace(spacing_m=beyond.spacing_m) for look, beyond in past]

    def _extents(self, beside: dict[int, list[Beside]]) -> dict[int, FloorExtent]:
        lines = self.framing.lines
        numbers = [
            n
            for n, panels in beside.items()
            if len(self.spans[n]) == 1
            and not any(self.framing.free[n])
            and spanned_at_middle(panels, lines[n].length)
        ]
        sizes, spans = self.gauge.extents(numbers), end_spans(self.framing, numbers, self.spans)
        return {
            n: FloorExtent(*size, span) for n, size, span in zip(numbers, sizes, spans, strict=True)
        }


def _far_out(load: Text, distance: float) -> Text:
    return Text(
        "The overhang carries {load} at {distance:.2f} m from its beam or wall. Check the slab "
        "there as a cantilever, and the beam for twist.",
        load=load,
        distance=round(distance + 1e-7, 2),
    )
