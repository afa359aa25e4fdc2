"""The search for one beam, or for a group that is made alike: the best, and the trade-off."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cached_property
from heapq import nlargest
from typing import NamedTuple, Protocol

from ..calculation.result import Result
from ..floor.results import Outcome
from ..geometry.layout import steel_of
from ..inputs import Beam, Section, Sizing
from ..inputs.sizing import OBJECTIVES, Objective
from ..working.progress import Progress, no_progress
from ..working.text import Text
from .buildable import cambers, most_camber
from .choices import (
    Design,
    MemberOpenings,
    Props,
    degree_provided,
    prop_choices,
    propped,
    shared_layouts,
)
from .figures import Figures, Tariff
from .nearest import distance, overstudded, shortfall
from .parents import Haste
from .setting import Setting, meets
from .stiffeners import Stiffening, as_sized
from .trials import Trials

NO_SECTIONS = Text("No section is within the limits.")
_STIFFEST = 12


class Proposal(NamedTuple):
    """A design that has passed the ordinary check.

    For a group, ``result`` is that of the most utilised member, and ``figures`` are sums.
    """

    result: Result
    figures: Figures
    openings: MemberOpenings = ()

    @property
    def beam(self) -> Beam:
        return self.result.beam

    @property
    def design(self) -> Design:
        return Design.of(self.beam)._replace(openings=self.openings)


class FloorAbove(Protocol):
    """A floor whose vibration depends on the design that is sought."""

    def outcome(self, design: Design) -> Outcome:
        """The outcome of the beam on which the floor is checked."""

    def calm(self, design: Design) -> bool:
        """Whether its vibration is within the target."""


class Nearest(NamedTuple):
    """What stops the nearest candidate: a setting or, after those, a floor, by its index."""

    place: int
    outcome: Outcome


class DesignKind(NamedTuple):
    """A kind of design. ``least_eta`` and ``partial`` concern the span with the lowest η.

    Without ``props``, a beam that may be propped is not.
    """

    bare: bool = True
    composite: bool = True
    least_eta: float = 0.0
    partial: bool = False
    props: bool = True

    def admits(self, result: Result) -> bool:
        eta = degree_provided(result.stages)
        return eta >= self.least_eta and not (self.partial and eta >= 1)


ANY = DesignKind()


class Search:
    """Tries ``sections`` on a valid beam. Each question profits from the checks of the last.

    Several settings are the members of a group, the likeliest to govern first; equal members share
    one. Candidates are tried on the first alone, and what is found is checked on the others. Any
    that it does not suit joins the first, and the search is made again. ``members`` are their
    indices in the floor, for the stiffeners that are chosen.
    """

    def __init__(
        self,
        setting: Setting | Sequence[Setting],
        sections: Sequence[Section],
        sizing: Sizing,
        floors: Sequence[FloorAbove] = (),
        members: Sequence[int] = (),
    ) -> None:
        given = setting if isinstance(setting, Sequence) else [setting]
        sized = {each: as_sized(each, sizing) for each in given}
        counts = Counter(sized[each] for each in given)
        self._stiffening = {each: n for each, n in counts.items() if isinstance(each, Stiffening)}
        self._members = dict(zip(members, (sized[each] for each in given), strict=False))
        self.settings, self._floors = list(counts), floors
        beams = [each.beam for each in counts.elements()]
        self._target, self._share = sizing.target_utilisation, sizing.camber_share
        self._cambers = cambers(min(beams, key=lambda each: min(each.spans_m)), sizing)
        self._sizing, self._tariffs = sizing, dict[Props | None, Tariff]()
        for props in prop_choices(beams[0]):
            first, *others = (propped(each, props) for each in beams)
            self._tariffs[props] = Tariff(first, sizing.rates, others)
        self._tariff = next(iter(self._tariffs.values()))
        self._sections = {section: self._tariff.of_steel(section) for section in sections}
        self._studs = shared_layouts({each.beam: count for each, count in counts.items()})
        self._layouts = list(self._studs)
        self._leaders: dict[int, dict[Props | None, Trials]] = {}
        self._leading_floors: dict[int, FloorAbove] = {}
        self._lead(0)

    def best(
        self, objective: Objective, progress: Progress = no_progress, wanted: DesignKind = ANY
    ) -> Proposal | None:
        return self._best_of(self._sections, objective, progress, wanted)

    @property
    def steel(self) -> Mapping[Section, Figures]:
        """The sections that are tried, with their figures before studs and camber."""
        return self._sections

    @cached_property
    def _stiffest(self) -> set[Section]:
        """These are tried even if too flexible, since one of them may come nearest to passing."""
        return set(nlargest(_STIFFEST, self._sections, key=lambda each: steel_of(each).I_y))

    def best_with(
        self, section: Section, objective: Objective, progress: Progress, wanted: DesignKind
    ) -> Proposal | None:
        """The best studs and camber for one of the sections."""
        return self._best_of([section], objective, progress, wanted)

    def _best_of(
        self,
        sections: Collection[Section],
        objective: Objective,
        progress: Progress,
        wanted: DesignKind,
    ) -> Proposal | None:
        best: Proposal | None = None

        def beaten(figures: Figures) -> bool:
            return best is not None and best.figures.rank(objective) <= figures.rank(objective)

        while True:
            best = None
            for best in self._improvements(sections, objective, beaten, progress, wanted):  # noqa: B007
                pass
            if best is None or (best := self._verified(best, progress)):
                return best

    def front(self, progress: Progress = no_progress, wanted: DesignKind = ANY) -> list[Proposal]:
        """Every design that no other equals or betters in every figure, the lightest first."""
        found: list[Proposal] = []
        verified: dict[Design, Proposal] = {}
        cellular = any(each.cellular for each in self._sections)
        sections = self._shortlist(progress, wanted) if cellular else self._sections

        def beaten(figures: Figures) -> bool:
            return any(each.figures.as_good_as(figures) for each in found)

        while True:
            found.clear()
            for new in self._improvements(sections, "mass", beaten, progress, wanted):
                found[:] = [each for each in found if not new.figures.as_good_as(each.figures)]
                found.append(new)
            found.sort(key=lambda each: each.figures.rank("mass"))
            designs = [Design.of(each.beam) for each in found]
            for design, each in zip(designs, found, strict=True):
                if not (proposal := verified.get(design) or self._verified(each, progress)):
                    break
                verified[design] = proposal
            else:
                return [verified[design] for design in designs]

    def _shortlist(self, progress: Progress, wanted: DesignKind) -> list[Section]:
        """Of the many cellular beams: the lightest at each depth, and the best for each aim.

        The deep go first, since the failure of a shallow one would count against them.
        """
        found = [last := self.best("mass", progress, wanted)]
        while last:
            depth = last.figures.depth
            shallower = [each for each, steel in self._sections.items() if steel.depth < depth]
            found.append(last := self._best_of(shallower, "mass", progress, wanted))
        found += [self.best(aim, progress, wanted) for aim in OBJECTIVES]
        return list(dict.fromkeys(each.beam.section for each in found if each))

    def obstacle(self) -> Text:
        """What stops the nearest candidate, once a search has found nothing."""
        nearest = self.nearest()
        return shortfall(nearest.outcome, self._target) if nearest else NO_SECTIONS

    def nearest(self, progress: Progress = no_progress, *, briefly: bool = False) -> Nearest | None:
        """The candidate whose worst failure is the least; None if there are no sections.

        ``briefly``, it tries no studs, and then ever fewer for as long as they are too many.
        """
        if not self._sections:
            return None
        section = max(reversed(self._sections), key=lambda e: _sturdiness(self._sections[e]))
        # Bounds may have spared the sturdiest section, so it is checked with every layout.
        failed = (each.nearest for by_props in self._leaders.values() for each in by_props.values())
        designs = [Design.of(each.beam) for each in failed if isinstance(each, Result)]
        known = len(set(designs))
        layouts = [(), *self._layouts[::-1]] if briefly else self._layouts
        designs += [
            Design(section, z, 0.0, props=props) for z in layouts for props in self._tariffs
        ]
        found, enough = [], set[tuple[Props | None, int]]()
        for done, design in enumerate(designs := list(dict.fromkeys(designs))):
            progress(done, len(designs))
            kind = design.props, max((zone.per_row for zone in design.zones), default=0)
            if kind in enough:
                continue
            outcomes = self._outcomes(design)
            found.append(self._worst(design, outcomes))
            if (cambered := self._fully_cambered(design, outcomes)) != design:
                found.append(self._worst(cambered, self._outcomes(cambered)))
            if briefly and done >= known and found[-1] and not overstudded(found[-1].outcome):
                enough.add(kind)
        return min(filter(None, found), key=lambda each: distance(each.outcome), default=None)

    def _outcomes(self, design: Design) -> list[Nearest]:
        return [Nearest(n, self._judged(n, design)) for n in self._leaders]

    def _fully_cambered(self, design: Design, found: Sequence[Nearest]) -> Design:
        """So that a deflection which camber would fix is not named as the obstacle."""
        most = min(most_camber(o, self._share) if isinstance(o, Result) else 0.0 for _, o in found)
        return design._replace(camber=float(max(each for each in self._cambers if each <= most)))

    def _worst(self, design: Design, members: Sequence[Nearest]) -> Nearest | None:
        floors = [
            Nearest(len(self.settings) + n, floor.outcome(design))
            for n, floor in self._leading_floors.items()
        ]
        failing = (each for each in (*members, *floors) if not meets(each.outcome, self._target))
        return max(failing, key=lambda each: distance(each.outcome), default=None)

    def _judged(self, n: int, design: Design) -> Outcome:
        setting = self.settings[n]
        return setting.judge(design.on(setting.beam), self._target)

    def _lead(self, n: int) -> None:
        """The newest goes first, since it stopped what the others allowed."""
        trials = {
            props: Trials(self.settings[n], props, self._layouts, self._cambers, self._sizing)
            for props in self._tariffs
        }
        self._leaders = {n: trials, **self._leaders}

    def _verified(self, proposal: Proposal, progress: Progress) -> Proposal | None:
        """None if a member or a floor refuses it. That one then leads too."""
        design, worst = Design.of(proposal.beam), proposal.result
        for n in range(len(self.settings)):
            if n not in self._leaders:
                progress(n, len(self.settings))
                found = self._judged(n, design)
                suits = isinstance(found, Result) and design.camber <= most_camber(
                    found, self._share
                )
                if not (isinstance(found, Result) and suits and meets(found, self._target)):
                    self._lead(n)
                    return None
                worst = max(worst, found, key=lambda each: each.utilisation)
        for n, floor in enumerate(self._floors):
            if n not in self._leading_floors:
                progress(n, len(self._floors))
                if not floor.calm(design):
                    self._leading_floors[n] = floor
                    return None
        return proposal._replace(result=worst)

    def _improvements(
        self,
        sections: Collection[Section],
        objective: Objective,
        beaten: Callable[[Figures], bool],
        progress: Progress,
        wanted: DesignKind,
    ) -> Iterator[Proposal]:
        """Designs that the leaders pass, unless beaten. Additions never lower a figure."""
        order = sorted(
            (
                (
                    each,
                    props,
                    self._sections[each] if tariff is self._tariff else tariff.of_steel(each),
                )
                for props, tariff in self._tariffs.items()
                if wanted.props or not props
                for each in sections
            ),
            key=lambda each: each[2].rank(objective),
        )
        hastes = {props: defaultdict[bool, Haste](Haste) for props in self._tariffs}
        for done, (section, props, steel) in enumerate(order):
            leaders = [each[props] for each in self._leaders.values()]
            if section.cellular and (
                beaten(steel)
                or any(each.unlikely(section) for each in leaders)
                or hastes[props][all(each.may_stand_bare(section) for each in leaders)].skips()
            ):
                continue
            for index, (zones, studs) in enumerate(self._studs.items()):
                if beaten(self._tariff.finished(steel, studs, 0)):
                    break
                progress(done, len(order))
                if any(each.section_fails(section) for each in leaders):
                    break
                if any(e.too_flexible(section) for e in leaders) and section not in self._stiffest:
                    break
                if not (wanted.composite if zones else wanted.bare):
                    continue
                if any(each.needs_camber(section, index) for each in leaders) and beaten(
                    self._tariff.finished(steel, studs, camber=1)
                ):
                    continue
                result = _passing(leaders, section, index, wanted.least_eta)
                if result and wanted.admits(result):
                    design = Design.of(result.beam)
                    figures = self._tariff.finished(steel, studs, design.camber)
                    found = Proposal(result, figures)
                    if self._stiffening and not beaten(figures):
                        found = self._stiffened(found)
                    floors = self._leading_floors.values()
                    if not beaten(found.figures) and all(each.calm(design) for each in floors):
                        hastes[props].clear()
                        yield found

    def _stiffened(self, proposal: Proposal) -> Proposal:
        """With the stiffeners that each member needs."""
        design, figures, beams = proposal.design, proposal.figures, dict[Setting, Beam]()
        for setting, count in self._stiffening.items():
            alone = len(self.settings) == 1
            found = (
                proposal.result if alone else setting.judge(design.on(setting.beam), self._target)
            )
            if isinstance(found, Result):
                beams[setting] = found.beam
                figures = self._tariff.stiffened(figures, found.beam, count)
        openings = ((n, beams[each].openings) for n, each in self._members.items() if each in beams)
        return Proposal(proposal.result, figures, tuple(openings))


def _passing(
    leaders: Sequence[Trials], section: Section, index: int, least_eta: float
) -> Result | None:
    """The most utilised of the leaders, with the least camber that suits them all."""
    lowest, agreed = 0, dict[Trials, Result]()
    while len(agreed) < len(leaders):
        leader = next(each for each in leaders if each not in agreed)
        if not (result := leader.passing(section, index, lowest, least_eta)):
            return None
        if (camber := int(result.beam.construction.camber_mm)) > lowest:
            lowest, agreed = camber, {}
        agreed[leader] = result
    return max(agreed.values(), key=lambda each: each.utilisation)


def _sturdiness(steel: Figures) -> float:
    return steel.mass * steel.depth
