"""The search for one subject's fixes: single alterations, small combinations, and a section."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..inputs import Section, Sizing
from ..sizing.choices import Catalogue
from ..working.progress import Progress
from .attempts import Attempts
from .connection import BARE, may_be_bare
from .faults import Attempt, edits_of, ratios_of
from .fix import FixKind
from .reach import beyond_reach
from .sections import Shortlist, like_sections, with_section
from .subjects import FixSubject, Proof
from .table import NOT_OF_THE_STEEL, OF_THE_SLAB, REMEDIES, WITH_A_SECTION, Remedy
from .weight import bears_its_weight

MOST_FIXES = 5
_SMALL, _ANY_NUMBER = 3, 8
"""How many alterations a fix may have: as a rule, and when no smaller one passes."""
_FOR_SINGLES, _FOR_COMBINATIONS, _FOR_A_SECTION, _AT_LAST = 120, 30, 60, 70
"""The checks that each part of the search may make."""
_PATIENCE, _STRIDE = 4, 0.03
"""After so many sections in vain, each next one must be less like the beam's, by ever more."""
_LOOK_BACK = 8
"""Of the sections that were so passed over, how many are tried once another passes."""
_KEPT_FOR_THE_NEXT = {FixKind.STUD_SIZE, FixKind.DECK_PROPS, FixKind.CONCRETE, FixKind.SLAB_DEPTH}


class Proven(NamedTuple):
    """An attempt that has passed the whole check."""

    attempt: Attempt
    proof: Proof


class FixSearch:
    """One search. It is bounded by its number of checks, so it always gives the same answer."""

    def __init__(
        self, subject: FixSubject, catalogue: Catalogue, sizing: Sizing, progress: Progress
    ) -> None:
        self._subject, self._catalogue, self._sizing = subject, catalogue, sizing
        self._attempts = Attempts(subject, sizing, progress)
        self._found: dict[FixKind, Proven] = {}

    def fixes(self) -> Iterator[list[Proven]]:
        """Those found before a section is sought, and then all: the least disruptive first.

        The second list begins with the first. A section, if one passes, is always in it.
        """
        attempts = self._attempts
        if not (base := attempts.of(())) or base.passes:
            return
        attempts.allowance = _FOR_SINGLES
        of_the_slab = base.faults & OF_THE_SLAB
        remedies = REMEDIES if of_the_slab or not attempts.too_weak(base, REMEDIES) else ()
        begun = [each for remedy in remedies if (each := attempts.remedied(base, remedy))]
        if any(all(fault in each.faults for each in begun) for fault in of_the_slab):
            return
        for each in begun:
            self._keep(each)
        attempts.allowance = _FOR_COMBINATIONS
        self._combine(begun, _SMALL)
        if self._found:
            yield [self._found[kind] for kind in sorted(self._found)][: MOST_FIXES - 1]
        kinds = WITH_A_SECTION - (set() if self._subject.given.studs.zones else {FixKind.STUDS})
        attempts.allowance = _FOR_A_SECTION
        if self._found and base.faults <= NOT_OF_THE_STEEL:
            kinds, attempts.allowance = set(), _PATIENCE
        elif of_the_slab:  # which at most a wider flange eases
            attempts.allowance = 2 * _PATIENCE
        self._section(base, [each for each in self._helpers() if each.kind in kinds], widely=False)
        if not self._found:
            self._go_further(base, begun)
        found = [self._found[kind] for kind in sorted(self._found)]
        if FixKind.SECTION in self._found:
            del found[MOST_FIXES - 1 : -1]
        yield found[:MOST_FIXES]

    def _go_further(self, base: Attempt, begun: Sequence[Attempt]) -> None:
        """Any number of alterations; then any section with them, with no studs if need be."""
        attempts = self._attempts
        attempts.allowance = _FOR_COMBINATIONS
        self._combine(begun, _ANY_NUMBER)
        remedies = [each for each in REMEDIES if each.kind is not FixKind.GRADE]
        bare = attempts.of([BARE]) if may_be_bare(self._subject.given) else None
        for start, widely in ((base, False), (bare, False), (base, True), (bare, True)):
            if start and not self._found:
                attempts.allowance = _AT_LAST
                self._section(start, remedies, widely=widely)

    def _keep(self, attempt: Attempt) -> bool:
        """Keep an attempt if it passes in its job, and is of a new kind."""
        if not attempt.passes:
            return False
        attempt = self._attempts.pared(attempt)
        if (kind := max(attempt.kinds)) in self._found:
            return False
        edits = edits_of(attempt.alterations)
        if bears_its_weight(attempt, self._subject.given) and (
            proof := self._subject.proved(edits)
        ):
            self._found[kind] = Proven(attempt, proof)
        return kind in self._found

    def _combine(self, begun: Sequence[Attempt], most: int) -> None:
        """Finish each alteration that helps, with the remedies that are no fix by themselves."""
        for each in sorted(begun, key=lambda each: each.gravity):
            if len(self._found) < MOST_FIXES - 1 and not each.kinds & set(self._found):
                others = [r for r in self._helpers() if not self._alone(r.kind) or r.repeats]
                self._keep(self._attempts.finished(each, others, most))

    def _alone(self, kind: FixKind) -> bool:
        """Whether a kind is a fix by itself."""
        return kind in self._found and self._found[kind].attempt.kinds == {kind}

    def _helpers(self) -> list[Remedy]:
        """The remedies. Where camber alone is a fix, no other fix is to lean on more of it."""
        return [
            each._replace(helps=set())
            if each.kind is FixKind.CAMBER and self._alone(each.kind)
            else each
            for each in REMEDIES
        ]

    def _section(self, base: Attempt, remedies: Sequence[Remedy], *, widely: bool) -> None:
        """The likest section that passes, with what some remedies add to it."""
        beam = self._subject.given
        shortlist = Shortlist(
            beam, like_sections(beam, self._catalogue, self._sizing, widely=widely)
        )
        self._learn(shortlist, base, [base], remedies)
        needless = 0
        for attempt in self._with_sections(base, shortlist, remedies):
            if self._keep(attempt):
                return
            if attempt.passes and FixKind.SECTION not in self._attempts.pared(attempt).kinds:
                needless += 1
            if needless > _PATIENCE:
                return

    def _with_sections(
        self, base: Attempt, shortlist: Shortlist, remedies: Sequence[Remedy]
    ) -> Iterator[Attempt]:
        attempts, in_vain, nearest = self._attempts, 0, 0.0
        kept, skipped = list(base.alterations), list[Section]()
        for section in shortlist:
            if attempts.allowance <= 0:
                return
            if shortlist.distance[section] < nearest:
                skipped.append(section)
                continue
            start = len(attempts.made)
            if attempt := attempts.of([with_section(section), *kept]):
                attempt = attempts.finished(attempt, remedies, _ANY_NUMBER)
                if attempt.passes:
                    for each in list(filter(shortlist.promising, skipped))[-_LOOK_BACK:]:
                        yield from filter(
                            None, [attempts.of([*attempt.alterations, with_section(each)])]
                        )
                    yield attempt
                self._learn(shortlist, attempt, attempts.made[start:], remedies)
                carried = _KEPT_FOR_THE_NEXT | base.kinds
                kept = [each for each in attempt.alterations if each.kind in carried]
                if shortlist.too_slender(attempt.result):
                    continue
            if (in_vain := in_vain + 1) > _PATIENCE:
                nearest = shortlist.distance[section] + _STRIDE * (in_vain - _PATIENCE)

    @staticmethod
    def _learn(
        shortlist: Shortlist, last: Attempt, made: Sequence[Attempt], remedies: Sequence[Remedy]
    ) -> None:
        """A fault that an untried remedy may help only tells against weaker sections."""
        tried = {kind for each in made for kind in each.kinds}
        if FixKind.NO_STUDS in last.kinds:
            tried |= {FixKind.STUDS, FixKind.MESH}
        spared = {fault for each in remedies if each.kind not in tried for fault in each.helps}
        ratios = [ratios_of(each.results) for each in made]
        least = {
            fault: 1.0 if fault in spared else min(each[fault] for each in ratios if fault in each)
            for fault in last.faults
            if fault in ratios[0]
        }
        shortlist.learn(last.result.layout.steel, least)
        shortlist.learn(last.result.layout.steel, beyond_reach(last))
