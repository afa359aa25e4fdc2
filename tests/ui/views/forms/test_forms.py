"""The input tabs, driven by keyboard and mouse."""

from itertools import pairwise

import pytest
from beams import SPRAY
from msgspec.structs import replace
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from cbeam_gui.engine import edits
from cbeam_gui.engine.inputs import Beam, Connector, Fire, Load, Parent, Protection, Vibration
from cbeam_gui.engine.inputs.spec import Form, field_at, fields, put
from cbeam_gui.project import catalogue
from cbeam_gui.ui.model import words
from cbeam_gui.ui.views.forms.lists import LoadList, ZoneList
from cbeam_gui.ui.views.forms.picker import SectionPicker, matching
from cbeam_gui.ui.views.forms.products import DeckChoice
from cbeam_gui.ui.widgets.basic import Label


def leaves(group, path=()):
    for name, field in fields(group).items():
        if field.group:
            yield from leaves(field.group, (*path, name, *[0] * field.many))
        else:
            yield (*path, name, *[0] * field.many)


def varied(office):
    """Beams to which, between them, every input applies."""
    beam = office
    for path, value in {
        ("slab", "concrete"): "LC30/33",
        ("slab", "deck", "reinforces"): "anchored",
        ("slab", "compression_bars"): edits.usual_bars(office),
        ("studs", "zones", 0, "per_row"): 2,
        ("options", "creep"): "staged",
        ("construction", "pour"): "to_level",
        ("loads",): (Load(action="imposed", kn_m2=1.0),),
        ("fire",): Fire(minutes=60, protection=Protection(**SPRAY)),
    }.items():
        beam = edits.set_input(beam, path, value, catalogue.products())
    yield beam
    beam = edits.welded(edits.add_span(edits.with_deck(replace(office, code="SIA"), None)))
    yield replace(beam, loads=(Load(action="imposed", kn_m=1.0),))
    parent = Parent(designation="HEA 400", dimensions=catalogue.sections()["HEA 400"])
    yield edits.with_parent(edits.cellular(office, catalogue.sections()), "bottom", parent)
    beam = put(office, ("studs", "connector"), Connector(resistance_kn=30))
    beam = replace(put(beam, ("construction", "props"), 1), fire=edits.usual_fire(beam))
    beam = edits.with_bearing(edits.with_notch(beam))
    yield replace(beam, loads=(Load(action="imposed", kn=1.0, at_m=1.0),))
    beam = edits.with_cells(edits.reshaped(edits.with_opening(office), 0, "rectangular"))
    yield put(beam, ("openings", 0, "stiffened"), True)
    beam = put(edits.stiffened(beam, 0, True), ("cells", 0, "filled"), (1,))
    beam = put(replace(beam, vibration=Vibration(walk_m=20.0)), ("options", "slip_analysis"), True)
    yield replace(beam, loads=(Load(from_beam="S", at_m=1.0),))


def test_every_declared_input_can_be_reached_and_has_its_help(window, user, office):
    unreached = set(leaves(Beam))
    for beam in varied(office):
        user.load(beam, replace(office, name="S"))
        assert not window.controller.stale
        for path in sorted(unreached):
            editor = window.inputs.reveal(path)
            if editor and editor.isVisible() and editor.hasFocus():
                spec = field_at(Beam, path).spec
                assert words.rich(spec.help) in editor.toolTip() and spec.clause in editor.toolTip()
                unreached.remove(path)
    assert not unreached


def test_irrelevant_inputs_are_hidden(window):
    for path in (("options", "k_E"), ("options", "crack_width_mm"), ("slab", "density_kg_m3")):
        assert window.inputs.reveal(path) is None


def complaints(window):
    labels = window.inputs.findChildren(Label)
    return [each.said() for each in labels if each.isVisible() and each.said().startswith("✘")]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("9000", "millimetres"),
        ("9x", "“9x” is not a number"),
        ("", "needs a value"),
        ("nan", "nan"),
    ],
)
def test_a_wrong_input_says_why_and_makes_the_results_stale(window, user, typed, cause):
    editor = user.type("spans_m", 0, typed)
    (complaint,) = complaints(window)
    assert cause in complaint and cause in window.results.banner.detail.said()
    assert window.results.veil.isVisible() and window.results.banner.verdict.said() == "NO RESULT"
    for command in ("export", "export_job", "preview", "export_schedule", "copy"):
        assert not window.menus.actions[command].isEnabled()
    for index in range(window.inputs.count()):
        window.inputs.setCurrentIndex(index)
    assert window.inputs.tabText(0).startswith("✘")
    user.run("problem")
    assert editor.hasFocus() and editor.text() == typed
    user.type("spans_m", 0, "8")
    assert not complaints(window) and not window.results.veil.isVisible()


def test_text_in_any_number_field_is_kept_and_reported(window, user, office):
    untried = {path for path in leaves(Beam) if field_at(Beam, path).form is Form.NUMBER}
    untried = {path for path in untried if path[0] != "options"}  # nothing hangs on these
    for beam in varied(office):
        user.load(beam, replace(office, name="S"))
        for path in sorted(untried):
            if editor := window.inputs.reveal(path):
                editor.selectAll()
                editor.insert("?")
                assert [problem.path for problem in window.document.problems] == [path]
                assert editor.text() == "?"
                user.run("undo")
                untried.remove(path)
    assert not untried


def test_typed_text_survives_a_visit_to_another_beam(window, user, office):
    user.load(office, replace(office, name="B2"))
    user.type("slab", "depth_mm", "13o")
    user.run("next")
    assert not window.controller.stale
    user.run("previous")
    assert user.editor("slab", "depth_mm").text() == "13o"
    assert window.controller.shown is None


def test_undo_by_keyboard_belongs_to_the_document(window, user, office):
    user.type("construction", "camber_mm", "25")
    editor = user.type("left", "distance_m", "2.75")
    for _ in range(2):
        QTest.keyClick(editor, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert window.document.beam == office
    assert editor.text() == f"{office.left.distance_m:g}"


def test_a_name_may_hold_spaces_and_markup(window, user):
    user.type("name", "<b>R&D</b> 1")
    assert window.document.beam.name == "<b>R&D</b> 1"
    assert "&lt;b&gt;" in window.beams.index(0, 0).data(Qt.ItemDataRole.ToolTipRole)


def test_the_wheel_changes_no_field(window, user, office):
    editor = user.editor("code")
    event = QWheelEvent(
        QPointF(5, 5), QPointF(5, 5), QPoint(), QPoint(0, -120),
        Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier,
        Qt.ScrollPhase.NoScrollPhase, False,
    )  # fmt: skip
    QApplication.sendEvent(editor, event)
    assert window.document.beam == office


def test_tab_goes_down_the_form_even_through_fields_added_later(window, user):
    user.find(QPushButton, "Add a span").click()
    last = user.editor("load_width_m")
    user.editor("name")
    places = []
    while (focus := window.focusWidget()) is not last:
        places.append(
            focus.mapTo(window.inputs.currentWidget().widget(), focus.rect().center()).y()
        )
        QTest.keyClick(focus, Qt.Key.Key_Tab)
        assert len(places) < 30
    assert len(places) >= 15
    assert all(b > a - 5 for a, b in pairwise(places))


def test_zones_and_loads_are_added_changed_and_removed(window, user, office):
    user.run("page_3")
    zones = user.find(ZoneList)
    zones.add.click()
    assert len(window.document.beam.studs.zones) == 2 and not window.controller.stale
    zones.cards[0].remove.click()
    assert window.document.beam == office

    user.load(office, replace(office, name="S"))
    user.run("page_4")
    loads = user.find(LoadList)
    for action in loads.menu.actions():
        action.trigger()
        assert not window.controller.stale
    added = window.document.beam.loads[len(office.loads) :]
    assert [edits.load_kind(load) for load in added] == ["kn_m2", "kn_m", "kn_m", "kn", "from_beam"]
    user.pick(loads.cards[0].units, "kn")
    assert window.document.beam.loads[0].kn == office.loads[0].kn_m2
    loads.cards[0].remove.click()
    assert window.document.beam.loads == office.loads[1:] + added


def test_a_new_deck_offers_to_carry_its_pitch_to_the_studs(window, user):
    user.run("page_2")
    decks = user.find(DeckChoice)
    user.pick(decks.choice, next(d for d in catalogue.deck_presets() if d.pitch_mm == 207))
    assert "data sheet" in decks.caution.said() and decks.caution.isVisible()
    user.find(QPushButton, "Space the studs to the ribs").click()
    assert window.document.beam.studs.zones[0].spacing_mm == 207


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("ipe300", "IPE 300"),
        ("HE 300 A", "HEA 300"),
        ("457×191×67 UKB", "UB 457x191x67"),
        ("191 67", "UB 457x191x67"),
    ],
)
def test_sections_are_found_as_people_write_them(typed, first):
    assert matching(list(catalogue.sections()), typed)[0] == first


def test_searching_and_tabbing_through_the_picker_choose_nothing(window, user, office):
    user.run("page_1")
    picker = user.find(SectionPicker)
    picker.search.setFocus()
    QTest.keyClicks(picker.search, "heb")
    QTest.keyClick(picker.search, Qt.Key.Key_Tab)
    assert picker.table.hasFocus() and window.document.beam == office
    QTest.keyClick(picker.table, Qt.Key.Key_Down)
    assert window.document.beam.section == catalogue.rolled(picker.names[1], office.section.grade)


def test_a_linked_beam_is_offered_the_way_to_count_the_floor_once(window, user, office):
    link = Load(from_beam="S1", at_m=4.5)
    user.load(replace(office, loads=(*office.loads, link)), replace(office, name="S1"))
    user.editor("loads", 0, "label")
    offer = user.find(QPushButton, "Make it a primary beam")
    offer.click()
    beam = window.document.beam
    assert (beam.load_width_m, beam.loads, beam.slab.deck.ribs) == (0, (link,), "parallel")
    assert not window.document.problems and not offer.isVisible()
    window.controller.undo()
    assert offer.isVisible()
