"""Choosing the section and the deck, from the catalogues and the user's own."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ....engine import edits
from ....engine.inputs import Beam, Deck, Dimensions, Parent, Section
from ....engine.inputs.spec import Path
from ....engine.working.text import Notation, Text
from ....project import catalogue
from ...model import words
from ...model.controller import Controller
from ...widgets.basic import Label, hint
from .cutting import CuttingForm
from .editors import ChoiceEditor
from .form import FormBlock, Problems
from .picker import SectionPicker


def _named(editor: QWidget, label: Text, meaning: Text) -> None:
    editor.setAccessibleName(words.plain(label))
    editor.setToolTip(words.paragraphs(meaning))


def _kind(section: Section) -> str:
    return "cellular" if section.cellular else "welded" if section.plates else "rolled"


class SectionChoice(FormBlock):
    """The choice of a rolled section, of welded plates, or of a cellular beam's parents."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        kinds = {
            "rolled": Text("Rolled section"),
            "welded": Text("Welded plates"),
            "cellular": Text("Cellular beam"),
        }
        self.kind = ChoiceEditor(kinds, self._change_kind)
        meaning = Text("A rolled section, a girder of plates, or one cut from rolled sections.")
        _named(self.kind, Text("Type"), meaning)
        self.line(Text("Type"), self.kind, key=("section",))
        self.cutting = CuttingForm(controller, self._show_again)
        self.box.addWidget(self.cutting)
        self.picker = SectionPicker()
        self.picker.chosen.connect(self._choose)
        self.departure = Label(wrap=True, tone="warning")
        self.box.addWidget(self.picker)
        self.box.addWidget(self.departure)

    def _known(self) -> dict[str, Dimensions]:
        """The user's sections first; and the beam's own, should no list have it."""
        sections = self.controller.library.sections
        section = self.controller.beam.section
        own = section.cellular.parents if section.cellular else (section,)
        unlisted = [each for each in own if each.designation not in catalogue.sections()]
        if self.controller.document.problems:
            unlisted = []
        return edits.by_name((*sections, *unlisted)) | catalogue.sections()

    def _change_kind(self, kind: str) -> None:
        change = partial(
            edits.cellular if kind == "cellular" else edits.rolled, sections=catalogue.sections()
        )
        self.controller.change_beams(Text("Section"), edits.welded if kind == "welded" else change)

    def _show_again(self) -> None:
        self.refresh(self.controller.beam, self.controller.document.problems)

    def _choose(self, name: str) -> None:
        dimensions = self.picker.known[name]

        cut = self.controller.beam.section.cellular

        def change(beam: Beam) -> Beam:
            if cut:
                parent = Parent(designation=name, dimensions=dimensions)
                return edits.with_parent(beam, self.cutting.halves, parent)
            section = Section(grade=beam.section.grade, designation=name, dimensions=dimensions)
            return replace(beam, section=section)

        self.controller.change_beams(Text("Section"), change)

    def owns(self, path: Path) -> bool:
        return path in (("section",), ("section", "dimensions"), ("section", "cellular"))

    def reveal(self, path: Path) -> QWidget | None:
        if path == ("section",):
            return self.kind if self.picker.isHidden() else self.picker.search
        return super().reveal(path) if self.cutting.isHidden() else self.cutting.reveal(path)

    def refresh(self, beam: Beam, problems: Problems) -> None:
        if self.controller.varies(("section",), _kind):
            self.kind.show_varied()
        else:
            self.kind.show_value(_kind(beam.section))
        self.picker.setVisible(beam.section.plates is None)
        self.cutting.setVisible(beam.section.cellular is not None)
        if beam.section.cellular:
            self.cutting.refresh(beam, problems)
        self.picker.gauges.follow(self.controller.document, self.cutting.halves)
        varied = self.controller.varies(("section",), self.cutting.marked)
        self.picker.show_limits(None if beam.section.cellular else self.controller.project.sizing)
        self.picker.show_sections(
            self._known(), None if varied else self.cutting.marked(beam.section)
        )
        self.departure.say(departure := catalogue.departure(beam.section))
        self.departure.setVisible(departure is not None)
        super().refresh(beam, problems)


def _deck_name(deck: Deck) -> Text:
    return Notation("{name}, {t} mm", name=deck.name, t=deck.thickness_mm)


class DeckChoice(FormBlock):
    """The choice of a deck, or of a solid slab."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.choice = ChoiceEditor({}, self._choose)
        meaning = Text("A solid slab, or a deck whose profile you can then change below.")
        _named(self.choice, Text("Steel deck"), meaning)
        self.line(Text("Steel deck"), self.choice, key=("slab", "deck"))
        self.caution = hint()
        self.box.addWidget(self.caution)

    def _choose(self, choice: Deck | str | None) -> None:
        if isinstance(choice, str):
            self.controller.change_beams(Text("Steel deck"), self._with_own_profile)
        else:
            change = partial(self.controller.library.with_deck, deck=choice)
            self.controller.change_beams(Text("Steel deck"), change)

    def _with_own_profile(self, beam: Beam) -> Beam:
        deck = beam.slab.deck or catalogue.deck_presets()[0]
        return edits.with_deck(beam, replace(deck, name="") if self._listed(deck) else deck)

    def _decks(self) -> tuple[Deck, ...]:
        return (*self.controller.library.decks, *catalogue.deck_presets())

    def _listed(self, deck: Deck) -> Deck | None:
        same = [each for each in self._decks() if edits.same_product(each, deck)]
        return min(same, key=lambda each: each.declared != deck.declared, default=None)

    def _entry(self, deck: Deck | None) -> Deck | str | None:
        return deck and (self._listed(deck) or "other")

    def refresh(self, beam: Beam, problems: Problems) -> None:
        decks, deck = self._decks(), beam.slab.deck
        if [None, *decks, "other"] != self.choice.values:
            solid: dict[Deck | str | None, Text] = {None: Text("None: a solid slab")}
            listed = {each: _deck_name(each) for each in decks}
            self.choice.offer(solid | listed | {"other": Text("Another profile")})
        match = self._entry(deck)
        if self.controller.varies(("slab", "deck"), self._entry):
            self.choice.show_varied()
        else:
            self.choice.show_value(match)
        preset = match in catalogue.deck_presets()
        self.caution.say(
            Text("A preset: check it against the maker's data sheet.")
            if preset
            else Text("Its dimensions are under “Deck profile”.")
        )
        tabulated = isinstance(match, Deck) and match.declared.table_span_m
        if deck and tabulated and not deck.declared.table_span_m:
            self.caution.say(Text("The tabulated span in your library is not used for this slab."))
        self.caution.setVisible(deck is not None)
        self.refresh_marks()
