"""What there is to say of the designs that sweeps gave a floor's groups."""

from collections.abc import Sequence

from ..floor.aliases import SharedOutcome
from ..floor.placement import Placed
from ..floor.results import Outcome
from ..inputs import Sizing
from ..working.progress import Progress
from ..working.text import Text
from .choices import Catalogue, Design, sections_for
from .enquiry import Enquiry, group_enquiry
from .groups import MadeAlike
from .reasons import Reason, Rival, reason
from .remarks import Hindrance, hindrance, remark
from .sweep import Question, Sweeper


class Explainer:
    """Groups that asked the same question share the searches that explain its answer."""

    def __init__(
        self, sweeper: Sweeper, members: Sequence[Placed], catalogue: Catalogue, sizing: Sizing
    ) -> None:
        self._sweeper, self._members = sweeper, members
        self._catalogue, self._sizing = catalogue, sizing
        self._hindrances: dict[Question, Hindrance | None] = {}
        self._rivals: dict[Question, tuple[Rival, ...]] = {}

    def remark(
        self, group: MadeAlike, design: Design, outcomes: Sequence[Outcome], progress: Progress
    ) -> Text | None:
        """What keeps a group from a leaner design than one that a sweep gave it."""
        asked, members = self._asked(group, design)
        if asked not in self._hindrances:
            self._hindrances[asked] = hindrance(
                dict(enumerate(asked.cases)),
                [outcomes[n] for n in members],
                sections_for(asked.cases[0][0].beam, self._catalogue, self._sizing),
                self._sizing,
                lambda cases, among: self._sweeper.search(
                    asked._replace(cases=tuple(cases)), among
                ),
                progress,
            )
        if not (found := self._hindrances[asked]):
            return None
        names = self._members[members[found.member]].names
        named = SharedOutcome(found.outcome).named(found.outcome.beam, names)
        return remark(found, named, names[0], len(members))

    def reason(
        self, group: MadeAlike, design: Design, won: Outcome, progress: Progress
    ) -> Reason | None:
        """Why a design that a sweep gave a group won."""
        asked, members = self._asked(group, design)
        found = reason(self._enquiry(asked, members), won, progress, self._rivals.get(asked))
        # A refusal may name a member.
        if found and not any(each.refused for each in found.rivals):
            self._rivals[asked] = found.rivals
        return found

    def enquiry(self, group: MadeAlike, design: Design | None) -> Enquiry | None:
        """That by which a sweep gave a group this design, or the last that gave it none."""
        found = self._sweeper.asked(group, design)
        return self._enquiry(*found) if found else None

    def _asked(self, group: MadeAlike, design: Design) -> tuple[Question, list[int]]:
        found = self._sweeper.asked(group, design)
        assert found
        return found

    def _enquiry(self, asked: Question, members: Sequence[int]) -> Enquiry:
        names = [self._members[n].names for n in members]
        return group_enquiry(
            asked.cases, names, asked.floors, asked.wanted, self._catalogue, self._sizing
        )
