"""What follows from the period and the protection, beside those inputs."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ....engine.calculation.result import Result
from ....engine.diagrams.fire import checked_in_fire
from ....engine.diagrams.fire_schedule import schedule_entry
from ....engine.inputs import Beam
from ....engine.inputs.fire import PERIODS
from ....engine.standards.fire_conventions import THICKNESSES
from ....engine.working.lines import NoteKind
from ....engine.working.text import Notation, Text
from ...model.controller import Controller
from ...widgets.basic import Label, hint
from ...widgets.facts import Fact, FactGrid
from .form import LABEL_EMS, FormBlock, FormEntry, Problems

_UNKNOWN = Notation("–")
_LIMIT, _FACTORS = Text("Limiting temperature"), Text("Section factors")
_TIME, _THICKNESS = Text("Time unprotected"), Text("Thickness needed")


class FireSummary(FormBlock):
    """The limits in fire of the beam in view, or the worst of the members that are picked."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.grid = FactGrid(LABEL_EMS, bold=True)
        self.standing, self.origin = Label(wrap=True), hint()
        self.box.addSpacing(4)
        for each in (self.standing, self.grid, self.origin):
            self.box.addWidget(each)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        results = self._results()
        checked = [each for each in results if checked_in_fire(each)]
        blank = [(label, _UNKNOWN) for label in (_LIMIT, _FACTORS, _TIME)]
        protection = beam.fire and beam.fire.protection
        blank += [(_THICKNESS, _UNKNOWN)] * bool(protection and protection.calculated)
        self.grid.show_facts(list(_facts(checked)) if checked else blank)
        origin = None
        if results:
            self.standing.say(*_standing(results, named=bool(self.controller.document.pick)))
            if len(results) > 1 and checked:
                origin = Text("The worst of the members that are checked in fire.")
        else:
            self.standing.say(Text("These follow once there is a result."), "stale")
        self.origin.say(origin)
        self.origin.setVisible(origin is not None)

    def _results(self) -> list[Result]:
        """One of each kind that asks for fire; none while any has no result."""
        document = self.controller.document
        outcomes = [document.outcome]
        if (pick := document.pick) and pick.sound:
            outcomes = [pick.sound.outcomes[n] for n in pick.distinct(pick.reach)]
        results = [each for each in outcomes if isinstance(each, Result)]
        return [each for each in results if each.beam.fire] if results == outcomes else []


FIRE_SUMMARY = FormEntry(
    lambda controller, _: FireSummary(controller), when=lambda beam: beam.fire is not None
)


def _standing(results: Sequence[Result], *, named: bool) -> tuple[Text, str]:
    """Whether the fire checks pass, or why they were not made, and the tone to say it in."""
    for result in results:
        if not checked_in_fire(result):
            notes = [each.text for each in result.notes if each.kind is NoteKind.OUTSIDE_SCOPE]
            cause: Text = Notation("{notes}", notes=tuple(notes))
            if named:
                cause = Text("{name}: {cause}", name=result.beam.name, cause=cause)
            return Text("⚠ Not checked in fire. {cause}", cause=cause), "warning"
    if all(entry and entry.passes for entry in map(schedule_entry, results)):
        return Text("✔ Passes in fire"), "pass"
    return Text("✘ Fails in fire"), "fail"


def _facts(results: Sequence[Result]) -> Iterator[Fact]:
    def column(key: str) -> list[Any]:
        return [each.values["fire"][key] for each in results if key in each.values["fire"]]

    entries = list(filter(None, map(schedule_entry, results)))
    if None in (critical := column("theta_cr_c")):
        yield _LIMIT, Text("none: it fails however cool")
    else:
        limit = math.floor(min(critical))
        words: Text = Notation("{theta} °C", theta=limit)
        if (given := min(each.limit_c or limit for each in entries)) != limit:
            words = Text("{critical}; {given} °C is specified", critical=words, given=given)
        yield _LIMIT, words
    words = Text(
        "profile {profile}\u00a0m⁻¹; box\u00a0{box}\u00a0m⁻¹",
        profile=max(each.profile_per_m for each in entries),
        box=max(each.box_per_m for each in entries),
    )
    if (k_void := max(each.k_void for each in entries)) != 1:
        words = Text("{factors}, with {k} for open voids", factors=words, k=k_void)
    yield _FACTORS, words
    time = min(column("unprotected_minutes"))
    words = Notation("{time:.1f} min", time=math.floor(10 * time + 1e-9) / 10)
    yield _TIME, Text("at least {time} min", time=time) if time >= PERIODS[-1] else words
    if None in (needed := column("thickness_needed_mm")):
        yield _THICKNESS, Text("more than {most} mm", most=THICKNESSES[1])
    elif needed:
        yield _THICKNESS, Notation("{d:.1f} mm", d=math.ceil(10 * max(needed) - 1e-9) / 10)
