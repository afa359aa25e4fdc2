"""What a model does not give: the code, slab, studs, props, loads and the deck's direction."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from msgspec.structs import replace
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from ....engine import edits
from ....engine.geometry.validation import beam_problems
from ....engine.inputs import Beam, Deck, Floor, FloorLoad
from ....engine.inputs.inheritance import DECK, unplaced_beam
from ....engine.inputs.problems import value_problem
from ....engine.inputs.spec import Field, Path, field_at, fields, get
from ....engine.working.text import Notation, Text
from ....exchange.model.template import template_floor
from ....project import catalogue
from ....project.member_edits import CODE, changes
from ....project.regular_floor import USUAL_LOADS
from ...model import field_text, words
from ...views.forms.editors import ChoiceEditor, Editor, TextEditor, described, editor_for
from ...widgets.basic import Label, em, hint

SPACING: Path = ("studs", "zones", 0, "spacing_mm")
_SLAB: tuple[Path, ...] = (
    ("slab", "depth_mm"),
    ("slab", "concrete"),
    ("slab", "transverse_bars_mm2_per_m"),
    ("construction", "props"),
)
_STUDS: tuple[Path, ...] = (("studs", "diameter_mm"), ("studs", "height_mm"), SPACING)
_ANGLE, _AREA_LOAD = fields(Floor)["deck_angle_deg"], fields(FloorLoad)["kn_m2"]
_ACTIONS = fields(FloorLoad)["action"].spec.choices


class FloorBasics(NamedTuple):
    """A floor with no plan, and the direction of its ribs if the user gave one.

    Its queries tell of the loads that it could not take from the floor or the beam in view.
    """

    template: Floor
    deck_angle_deg: float | None


class FloorBasicsForm(QWidget):
    """The main inputs of an imported floor. All the others are those of ``source``."""

    edited = Signal()

    def __init__(self, source: Floor | Beam, own_decks: Sequence[Deck] = ()) -> None:
        super().__init__()
        base = template_floor(source, words.language())
        of_loads = template_floor(base, words.language()).queries  # these follow the fields
        self.starting_template = replace(
            base, queries=tuple(q for q in base.queries if q not in of_loads)
        )
        beam = unplaced_beam(base.inputs, base.code)
        self._beam = beam = replace(beam, name="B1", section=catalogue.rolled("IPE 400", "S355"))
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(1, 1)
        self._grid.setVerticalSpacing(4)
        self._labels: dict[QWidget, Text] = {}
        self.editors: dict[Path, Editor] = {}

        self._heading(Text("Loads on the whole slab"))
        note = Text("No load is read from the model. These start from the beam in view.")
        if isinstance(source, Floor):
            note = Text("No load is read from the model. These start from the floor in view.")
        self._grid.addWidget(hint(note), self._grid.rowCount(), 0, 1, 3)
        actions = {load.action for load in base.loads}
        absent = (FloorLoad(action=each) for each in USUAL_LOADS if each not in actions)  # type: ignore[arg-type]
        self.loads = [(load, self._load(load)) for load in (*base.loads, *absent)]

        self._heading(Text("Slab"))
        self._input(CODE)
        self.deck = ChoiceEditor(_deck_choices(beam.slab.deck, own_decks), self._choose_deck)
        self.deck.setAccessibleName(words.plain(Text("Steel deck")))
        self.deck.setCurrentIndex(_place_of(beam.slab.deck, self.deck.values))
        self._line(Text("Steel deck"), self.deck)
        self.angle = self._number(_ANGLE, _ANGLE.spec.label, None)
        for path in _SLAB:
            self._input(path)
        if beam.studs.zones:
            self._heading(Text("Studs"))
            for path in _STUDS:
                self._input(path)

    def show_found_angle(self, angle_deg: float) -> None:
        """Show, in the empty field, the direction that is square to most of the beams."""
        self.angle.when_empty(Text("{angle}, as found", angle=angle_deg))

    def read(self) -> FloorBasics | list[Text]:
        """What the fields say, or else what is wrong with them. The wrong ones are framed."""
        wrong: dict[QWidget, Text] = {}

        def number(editor: TextEditor, field: Field) -> Any:
            value = editor.value()
            if isinstance(value, str):
                wrong[editor] = field_text.why_unreadable(field, value)
            elif cause := value_problem(field, value):
                wrong[editor] = cause
            return None if editor in wrong else value

        loads = [replace(load, kn_m2=number(editor, _AREA_LOAD)) for load, editor in self.loads]
        angle = number(self.angle, _ANGLE) if self.angle.text().strip() else None
        beam = self._with_deck()
        for path, editor in self.editors.items():
            if isinstance(editor, TextEditor):
                value = number(editor, field_at(Beam, path))
            else:
                value = editor.values[editor.currentIndex()]  # type: ignore[union-attr]
            if editor not in wrong:
                beam = edits.set_input(beam, path, value, catalogue.products())
        for problem in () if wrong else beam_problems(beam):
            if (
                at_fault := self.deck
                if problem.path[:2] == DECK
                else self.editors.get(problem.path)
            ):
                wrong.setdefault(at_fault, problem.cause)
        if not wrong and edits.studs_in_ribs(beam) != beam:
            cause = Text(
                "must be a whole number of pitches of {pitch} mm", pitch=edits.rib_pitch(beam)
            )
            wrong[self.editors[SPACING]] = cause
        for each in self._labels:
            if isinstance(each, TextEditor):
                each.show_value(each.text(), each in wrong)
        if wrong:
            return [
                Text("{field}: {cause}", field=self._labels[each], cause=cause)
                for each, cause in wrong.items()
            ]
        changed = {key: value for key, value in changes(self._beam, beam).items() if key != CODE}
        template = replace(
            self.starting_template,
            code=beam.code,
            inputs=self.starting_template.inputs | changed,
            loads=tuple(load for load in loads if load.kn_m2),
        )
        return FloorBasics(template, angle)

    def _with_deck(self) -> Beam:
        deck, own = self.deck.values[self.deck.currentIndex()], self._beam.slab.deck
        same = deck and own and edits.same_product(deck, own)
        return self._beam if same else edits.with_deck(self._beam, deck)

    def _choose_deck(self, _: Deck | None) -> None:
        """The studs move into the new ribs."""
        if SPACING in self.editors:
            spacing = get(edits.studs_in_ribs(self._with_deck()), SPACING)
            self.editors[SPACING].show_value(spacing)
        self.edited.emit()

    def _heading(self, title: Text) -> None:
        heading = Label(title, bold=True)
        heading.setContentsMargins(0, 5, 0, 0)
        self._grid.addWidget(heading, self._grid.rowCount(), 0, 1, 3)

    def _line(self, label: Text, editor: QWidget, unit: str = "") -> None:
        at, self._labels[editor] = self._grid.rowCount(), label
        editor.setMinimumWidth(em(self, 6))
        self._grid.addWidget(Label(label), at, 0)
        self._grid.addWidget(editor, at, 1, 1, 1 if unit else 2)
        if unit:
            self._grid.addWidget(hint(Notation("{unit}", unit=unit), wrap=False), at, 2)

    def _input(self, path: Path) -> None:
        field = field_at(Beam, path)
        editor = self.editors[path] = editor_for(field, lambda _: self.edited.emit())
        editor.show_value(get(self._beam, path))
        self._line(field.spec.label, editor, field.spec.unit)

    def _number(self, field: Field, label: Text, value: float | None) -> TextEditor:
        editor = TextEditor(field, lambda _: self.edited.emit())
        described(editor, field).show_value(value)
        editor.setAccessibleName(words.plain(label))
        self._line(label, editor, field.spec.unit)
        return editor

    def _load(self, load: FloorLoad) -> TextEditor:
        editor = self._number(_AREA_LOAD, _ACTIONS[load.action], load.kn_m2)
        if load.label:
            label = hint(Notation("{name}", name=load.label))
            self._grid.addWidget(label, self._grid.rowCount(), 1, 1, 2)
        return editor


def _deck_choices(deck: Deck | None, own: Sequence[Deck]) -> dict[Deck | None, Text]:
    decks = [*own, *catalogue.deck_presets()]
    if deck and not any(edits.same_product(deck, each) for each in decks):
        decks.insert(0, deck)
    return {None: Text("None: a solid slab")} | {
        each: Notation(
            "{name}, {t} mm", name=each.name or Text("Another profile"), t=each.thickness_mm
        )
        for each in decks
    }


def _place_of(deck: Deck | None, choices: Sequence[Deck | None]) -> int:
    alike = (
        n for n, each in enumerate(choices) if deck and each and edits.same_product(deck, each)
    )
    return next(alike, 0)
