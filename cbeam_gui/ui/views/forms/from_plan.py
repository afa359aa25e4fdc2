"""What the plan derives for a member. It is only read here, and changed on the plan."""

from collections.abc import Iterator, Sequence

from ....engine.inputs import Beam, Floor, Side
from ....engine.inputs.spec import field_at, fields, get
from ....engine.plan.records import FramedMember
from ....engine.working.text import Notation, Text
from ...model import field_text
from ...model.controller import Controller
from ...widgets.basic import button, hint, row
from ...widgets.facts import Fact, FactGrid
from .floor_inputs import FloorBlock, load_name
from .form import FLOOR_LABEL_EMS, Problems

_UNKNOWN = Notation("–")
_RIBS = {"transverse": Text("Across"), "parallel": Text("Along"), "skew": Text("Skew")}
_LABELS = (
    Text("Spans"),
    Text("Bears on"),
    Text("To the left"),
    Text("To the right"),
    fields(Beam)["load_width_m"].spec.label,
    Text("Slab carried"),
    field_at(Beam, ("slab", "deck", "ribs")).spec.label,
    Text("Beams bear at"),
)


class _Facts(FloorBlock):
    """Values beside their labels, which can be selected and copied, over where they come from."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._grid = FactGrid(FLOOR_LABEL_EMS)
        self.origin = hint()
        self.box.addWidget(self._grid)
        self.box.addWidget(self.origin)

    @property
    def facts(self) -> dict[str, str]:
        """What is shown, as plain text."""
        return self._grid.facts

    def show_facts(self, facts: Sequence[Fact], origin: Text) -> None:
        """Show these values. While the plan gives none, say that in place of their ``origin``."""
        self._grid.show_facts(facts)
        known = self.pick.sound
        self.origin.say(origin if known else Text("These follow once the floor has a result."))


class PlaceFacts(_Facts):
    """The spans, supports, sides and ribs of the member in view."""

    def refresh(self, beam: Beam, problems: Problems) -> None:
        result, member = self.pick.sound, self.pick.holder.number
        values: Sequence[Text] = [_UNKNOWN] * len(_LABELS)
        if result:
            values = _place(result.floor, result.take_down.members[member])
        origin = Text("The plan gives these for {name}. Change them there.", name=beam.name)
        self.show_facts(list(zip(_LABELS, values, strict=True)), origin)


def _metres(values: Sequence[float]) -> Text:
    return Notation("{values} m", values=field_text.spell(tuple(round(v, 3) for v in values)))


def _side(side: Side) -> Text:
    to = fields(Side)["to"].spec.choices[side.to]
    return Text("{what}, at {distance}", what=to, distance=_metres([side.distance_m]))


def _place(floor: Floor, framed: FramedMember) -> list[Text]:
    spans = _metres(framed.spans_m)
    if framed.cantilever_left_m:
        left = _metres([framed.cantilever_left_m])
        spans = Text("{spans}, left cantilever {length}", spans=spans, length=left)
    if framed.cantilever_right_m:
        right = _metres([framed.cantilever_right_m])
        spans = Text("{spans}, right cantilever {length}", spans=spans, length=right)
    joints = sorted({round(each.at_m, 3) for each in framed.carries})
    return [
        spans,
        Notation("{names}", names=", ".join(get(floor, each.on).name for each in framed.bearings)),
        _side(framed.left.side),
        _side(framed.right.side),
        _metres([framed.load_width_m]),
        Notation("{area:.1f} m²", area=framed.tributary_m2),
        _RIBS[framed.ribs],
        _metres(joints) if joints else Text("none"),
    ]


class LoadFacts(_Facts):
    """The loads that reach the member in view."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.edit = button(Text("Edit the floor's loads"), lambda: controller.pick_members(()))
        self.box.addLayout(row(self.edit, None))

    def refresh(self, beam: Beam, problems: Problems) -> None:
        result = self.pick.sound
        facts = list(_loads(result.beams[self.pick.holder.number])) if result else []
        origin = Text("The plan brings these to {name}. They are the floor's.", name=beam.name)
        self.show_facts(facts, origin)


def _loads(beam: Beam) -> Iterator[Fact]:
    for load in beam.plan.loads if beam.plan else ():
        if share := load.share.total:
            unit = field_at(Floor, ("loads", load.kind)).spec.unit
            total = load.size * share
            size = Text("{size} {unit}: {kn:.1f} kN in all", size=load.size, unit=unit, kn=total)
            yield load_name(load.action, load.label), size
    for link in beam.loads:
        place = Text("at {place}", place=_metres([link.at_m or 0]))
        yield Text("Reaction of {name}", name=link.from_beam), place
