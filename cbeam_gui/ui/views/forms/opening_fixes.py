"""The buttons that put a failing opening right. The search is imported on first use."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from ....engine.calculation.result import Result, Verdict
from ....engine.diagrams.openings import stiffener_words
from ....engine.inputs import Opening
from ....engine.inputs.spec import put
from ....engine.working.text import Notation, Text
from ...model.controller import Controller
from ...model.trials import FailureSearch, Search
from ...widgets.basic import Label, button, column, hint, row


class OpeningOffer(NamedTuple):
    """A changed opening that passed, and the ratio that it had."""

    opening: Opening
    ratio: float
    beam_passes: bool


class OpeningOffers(NamedTuple):
    """What was found for the opening with this index."""

    number: int
    stiffened: OpeningOffer | None
    moved: OpeningOffer | None


def _offers(result: Result, cancelled: Callable[[], bool]) -> Iterator[OpeningOffers]:
    from ....engine.sizing.opening_fixes import OpeningTrial, OpeningTrials

    def offer(trial: OpeningTrial | None) -> OpeningOffer | None:
        if not (trial and trial.result):
            return None
        return OpeningOffer(trial.opening, trial.ratio or 0.0, trial.result.verdict is Verdict.PASS)

    for index in range(len(result.beam.openings)):
        trials = OpeningTrials(result, index, cancelled)
        if not cancelled() and trials.wants_fixing:
            yield OpeningOffers(
                index, offer(trials.least_stiffener()), offer(trials.nearest_place())
            )


class FixFinder(FailureSearch):
    """Looks for fixes to each opening of the beam in view, even where other checks still fail."""

    @property
    def needed(self) -> bool:
        return super().needed and bool(self.result and self.result.beam.openings)

    def search(self, result: Result) -> Search:
        return partial(_offers, result)

    def offers(self, index: int) -> OpeningOffers | None:
        """Those for one opening, if it fails and they are ready."""
        return next((each for each in self.found if each.number == index), None)


class FixButtons(QWidget):
    """The offers for one opening. It is hidden while there is nothing to say."""

    def __init__(self, controller: Controller, finder: FixFinder, index: int) -> None:
        super().__init__()
        self._controller, self._finder, self._index = controller, finder, index
        self.title = Label(wrap=True, tone="fail")
        self.stiffen = button(Text("Stiffen"), partial(self._take, 1, Text("Stiffen an opening")))
        self.shift = button(Text("Move"), partial(self._take, 2, Text("Move an opening")))
        self._words = hint(), hint()
        lines = [row(*each) for each in zip((self.stiffen, self.shift), self._words, strict=True)]
        for line in lines:
            line.setStretch(1, 1)
        self.setLayout(column(self.title, *lines, spacing=3))
        finder.advanced.connect(self.refresh)
        self.hide()

    def _take(self, which: int, label: Text) -> None:
        offers, path = self._finder.offers(self._index), ("openings", self._index)
        if offers and isinstance(offer := offers[which], OpeningOffer):
            self._controller.change_beam(label, lambda beam: put(beam, path, offer.opening))

    def refresh(self) -> None:
        """Show what the finder has for this opening."""
        offers = self._finder.offers(self._index)
        self.setVisible(offers is not None)
        if offers is None:
            return
        if offers.stiffened or offers.moved:
            self.title.say(Text("✘ This opening does not pass. It would with:"))
        else:
            self.title.say(Text("✘ No stiffener or other place passes. Make the opening smaller."))
        for offer, push, label, say in (
            (offers.stiffened, self.stiffen, self._words[0], _stiffener_words),
            (offers.moved, self.shift, self._words[1], _place_words),
        ):
            push.setVisible(offer is not None)
            label.setVisible(offer is not None)
            if offer:
                label.say(_with_ratio(say(offer.opening), offer))
                push.setAccessibleDescription(label.said())


def _stiffener_words(opening: Opening) -> Text:
    assert opening.stiffener
    return stiffener_words(opening.stiffener)


def _place_words(opening: Opening) -> Text:
    return Text("Its centre at {x:.2f} m", x=opening.at_m)


def _with_ratio(change: Text, offer: OpeningOffer) -> Text:
    said = Notation("{change} ({ratio:.2f})", change=change, ratio=offer.ratio)
    return said if offer.beam_passes else Text("{fix}; other checks still fail", fix=said)
