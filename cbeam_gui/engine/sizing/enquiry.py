"""A search that can be made again with other sections or limits, to explain what it found."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from ..calculation.result import Result
from ..floor.aliases import SharedOutcome
from ..floor.results import Outcome
from ..inputs import Beam, Section, Sizing
from ..working.progress import Progress
from .choices import Catalogue, sections_for
from .members import Case, MemberInFloor, VibratingFloor
from .search import ANY, DesignKind, FloorAbove, Nearest, Proposal, Search
from .setting import Setting


class Enquiry(NamedTuple):
    """What was asked for one beam or one group.

    In a floor, ``names`` has the real names of each distinct member, and of those that it carries.
    """

    settings: Sequence[Setting]
    catalogue: Catalogue
    sizing: Sizing
    wanted: DesignKind = ANY
    floors: Sequence[FloorAbove] = ()
    names: Sequence[tuple[str, ...]] = ()

    @property
    def beam(self) -> Beam:
        return self.settings[0].beam

    @property
    def sections(self) -> list[Section]:
        """Those within the limits."""
        return sections_for(self.beam, self.catalogue, self.sizing)

    def lifting(self, keys: Sequence[str]) -> "Enquiry":
        """The same, without some of its limits."""
        lifted = {key: getattr(Sizing(), key) for key in keys}
        return self._replace(sizing=replace(self.sizing, **lifted))

    def search(self, sections: Sequence[Section]) -> Search:
        """A fresh search among some sections."""
        return Search(self.settings, sections, self.sizing, self.floors)

    def best(self, sections: Sequence[Section], progress: Progress) -> Proposal | None:
        """The best design among some sections."""
        return self.search(sections).best(self.sizing.objective, progress, self.wanted)

    def named(self, nearest: Nearest) -> Outcome:
        """The outcome of the nearest candidate, under the real names."""
        place, outcome = nearest
        if place >= len(self.names):
            return outcome
        beam = outcome.beam if isinstance(outcome, Result) else self.beam
        return SharedOutcome(outcome).named(beam, self.names[place])


def group_enquiry(
    cases: Sequence[Case],
    names: Sequence[tuple[str, ...]],
    floors: Sequence[Case],
    wanted: DesignKind,
    catalogue: Catalogue,
    sizing: Sizing,
) -> Enquiry:
    """That of a group, with the names of each case, and the floors that it must calm."""
    first = dict(reversed(list(zip(cases, names, strict=True))))
    settings = {case: MemberInFloor(*case) for case in dict.fromkeys(cases)}
    target = sizing.target_utilisation
    return Enquiry(
        [settings[case] for case in cases],
        catalogue,
        sizing,
        wanted,
        [VibratingFloor(member, carriers or (), target) for member, carriers in floors],
        [first[case] for case in settings],
    )
