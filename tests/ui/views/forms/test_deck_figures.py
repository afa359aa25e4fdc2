"""The deck's spans, props and maker's figures in the Slab tab, and in the user's library."""

import pytest
from floor_jobs import floor_job
from msgspec.structs import replace

from cbeam_gui.engine.inputs import DeclaredFigures
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import catalogue, library
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.model.multi_edit import counterpart
from cbeam_gui.ui.views.forms.products import DeckChoice
from cbeam_gui.ui.widgets.basic import Label

DECK = ("slab", "deck")
INERTIA, TABLE = (*DECK, "declared", "inertia_cm4_per_m"), (*DECK, "declared", "table_span_m")
TYPED = DeclaredFigures(inertia_cm4_per_m=95, table_span_m=3.5)


@pytest.fixture(params=["a beam", "a floor"])
def deck(request, window, user):
    """Gives the deck in view, once some figures have been typed."""
    if request.param == "a floor":
        window.controller.open(Document(floor_job()))
    user.choose(*DECK, "sheet_spans", 2)
    user.choose(*DECK, "props", 1)
    user.type(*INERTIA, "95")
    user.type(*TABLE, "3.5")
    assert window.controller.beam.slab.deck.declared == TYPED
    return lambda: window.controller.beam.slab.deck


def test_another_preset_is_laid_alike_but_keeps_none_of_the_figures(deck, user):
    preset = next(each for each in catalogue.deck_presets() if each.name == "Multideck 80")
    user.pick(user.find(DeckChoice).choice, preset)
    assert (deck().name, deck().sheet_spans, deck().props) == ("Multideck 80", 2, 1)
    assert deck().declared == DeclaredFigures()
    user.choose(*DECK, "props", None)
    assert deck().props is None


def test_changing_the_profile_clears_the_figures_as_the_tab_warns(deck, window, user):
    user.editor(*DECK, "thickness_mm")
    said = [each.said() for each in window.findChildren(Label) if each.isVisible()]
    assert any("clears the maker's figures" in each for each in said)
    user.type(*DECK, "thickness_mm", "1.1")
    assert deck().declared == DeclaredFigures()
    user.run("undo")
    assert deck().declared == TYPED


def test_another_slab_clears_the_tabulated_span_alone(deck, user):
    user.type("slab", "depth_mm", "180")
    assert deck().declared == replace(TYPED, table_span_m=None)


def test_the_library_keeps_the_figures_spans_and_props_with_a_deck(window, user, dialogs, office):
    user.load(put(office, DECK, replace(office.slab.deck, declared=TYPED, sheet_spans=3, props=1)))
    dialogs.answers.append("Ours")
    user.run("keep_deck")
    (kept,) = library.load_library().decks
    user.load(office)
    user.run("page_2")
    user.pick(user.find(DeckChoice).choice, kept)
    found = window.controller.beam.slab.deck
    assert (found.name, found.declared, found.sheet_spans, found.props) == ("Ours", TYPED, 3, 1)


def test_a_kept_deck_brings_no_tabulated_span_to_another_slab(window, user, dialogs, office):
    user.load(put(office, (*DECK, "declared"), TYPED))
    dialogs.answers.append("Ours")
    user.run("keep_deck")
    (kept,) = library.load_library().decks
    user.load(put(office, ("slab", "depth_mm"), 200))
    user.run("page_2")
    choice = user.find(DeckChoice)
    user.pick(choice.choice, kept)
    assert window.controller.beam.slab.deck.declared == replace(TYPED, table_span_m=None)
    assert "not used for this slab" in choice.caution.said()
    assert library.load_library().untabulated_decks() == (window.controller.beam.slab.deck,)
    user.run("forget_deck")
    assert library.load_library() == library.Library()


def test_a_figure_is_not_copied_to_a_beam_with_another_deck(office):
    assert counterpart(office, INERTIA, office) == INERTIA
    assert counterpart(office, INERTIA, put(office, (*DECK, "thickness_mm"), 1.2)) is None


def test_no_preset_has_any_figure():
    assert {each.declared for each in catalogue.deck_presets()} == {DeclaredFigures()}
