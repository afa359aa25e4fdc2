"""Warnings in the tabs about members of the floor other than the one in view."""

from ....engine import edits
from ....engine.floor.verdict import listed_names
from ....engine.inputs import Beam
from ....engine.inputs.inheritance import Level
from ....engine.inputs.shared import Key
from ....engine.working.text import Text
from ....project.member_edits import THE_FLOOR, Holder, InputHolders
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...widgets.basic import Label, button, row
from .floor_inputs import FloorBlock
from .form import Problems

_ZONES: Key = ("studs", "zones")


class Unfollowed(FloorBlock):
    """A warning, over the floor's section or studs, of those that have their own."""

    def __init__(self, controller: Controller, key: Key) -> None:
        super().__init__(controller)
        self._key, self.warning = key, Label(wrap=True, tone="warning")
        self.box.addWidget(self.warning)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        inputs = self.pick.inputs
        names = listed_names(
            [inputs.item(each).name for each in inputs.overriding(THE_FLOOR, self._key)]
        )
        self.warning.say(Text("⚠ These have their own, and do not follow: {names}.", names=names))


def unfollowed(key: Key, pick: FloorPick | None) -> bool:
    """Whether the floor is picked, and some in it have their own value of an input."""
    return bool(pick and pick.level is Level.FLOOR and pick.inputs.overriding(THE_FLOOR, key))


def off_pitch(pick: FloorPick | None) -> dict[Holder, Beam]:
    """Whoever in the floor gives studs that miss the ribs, with a member that has them."""
    if not (pick and (result := pick.sound)):
        return {}
    beams, twins = result.beams, result.twins
    missing = {n for n in set(twins) if edits.studs_in_ribs(beams[n]) is not beams[n]}
    members = [n for n, twin in enumerate(twins) if twin in missing] if missing else ()
    return {pick.inputs.source(Holder(Level.MEMBER, n), _ZONES): beams[n] for n in members}


class IntoRibs(FloorBlock):
    """The offer to space the studs of the whole floor to the deck's ribs."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._label, self.warning = Text("Space the studs to the ribs"), Label(wrap=True)
        self.button = button(self._label, self._space)
        self.box.addWidget(self.warning)
        self.box.addLayout(row(self.button, None))

    def _space(self) -> None:
        spaced = [
            (giver, {_ZONES: edits.studs_in_ribs(beam).studs.zones})
            for giver, beam in off_pitch(self.pick).items()
        ]
        self.controller.change_floor(self._label, lambda f: InputHolders(f).changed(spaced))

    def refresh(self, beam: Beam, problems: Problems) -> None:
        found = off_pitch(self.pick)
        warning = Text(
            "⚠ The studs of {names} do not fall in the ribs, which are {pitch} mm apart.",
            names=listed_names([self.pick.inputs.item(giver).name for giver in found]),
            pitch=edits.rib_pitch(next(iter(found.values()))),
        )
        self.warning.say(warning, "warning")
