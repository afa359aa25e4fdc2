"""What the plan shows, and how it is zoomed and panned."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from cbeam_gui.drawings.plan.colouring import SCHEMES
from cbeam_gui.engine.inputs import Floor
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import Text
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.plan.preview import PlanPreview
from cbeam_gui.ui.views.workspace import Workspace


def area(ring):
    sides = zip(ring, ring[1:] + ring[:1], strict=True)
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in sides)) / 2


def test_the_wheel_zooms_about_the_pointer_and_home_fits_again(hand):
    fitted = hand.view.projection
    hand.wheel((3, 6), 2)
    assert hand.view.projection.scale > 1.3 * fitted.scale
    assert hand.view.projection((3, 6)) == pytest.approx(fitted((3, 6)), abs=3)
    hand.press(Qt.Key.Key_Home)
    assert hand.view.projection[:3] == pytest.approx(fitted[:3])


@pytest.mark.parametrize("button", [Qt.MouseButton.RightButton, Qt.MouseButton.MiddleButton])
def test_a_drag_with_another_button_pans_and_edits_nothing(hand, button):
    before = hand.view.projection
    hand.drag((3, 3), (5, 4), button=button)
    assert hand.view.projection((3, 3)) == pytest.approx(before((5, 4)), abs=1.5)
    assert (hand.steps, hand.picked) == ([], [])


def test_the_plan_is_to_one_scale_both_ways_after_a_resize(hand):
    hand.view.zoom(1.5)
    hand.pane.resize(500, 700)
    (left, right), (bottom, top) = hand.view.box.viewRange()
    shape = hand.view.width() / hand.view.height()
    assert (right - left) / (top - bottom) == pytest.approx(shape, rel=0.005)


def test_read_outs_of_a_beam_a_column_and_the_deck(hand):
    result = hand.controller.document.floor_result.outcomes[5]
    hand.hover((3, 3))
    for words in ("Beam S2", "UB 406x178x54, 8 m", f"{result.utilisation:.2f}"):
        assert words in hand.view.card.text()
    hand.hover((9, 0))
    assert f"Imposed: {3.5 * 9 * 4.3:.1f} kN" in hand.view.card.text()
    hand.hover((4.5, 3))
    assert hand.view.card.isHidden()
    assert "Deck spans 3.00 m" in hand.pane.place.said()


def test_the_lists_pick_shades_the_slab_and_leads_to_the_columns(hand):
    hand.controller.pick_members([5])
    trail = hand.view.load_path
    assert sum(area(each.outline) for each in trail.slab) == pytest.approx(3 * 8, rel=1e-3)
    assert set(trail.feet) == {(0, 0), (9, 0), (0, 8), (9, 8)}


def test_the_lists_pick_is_brought_into_view(hand):
    hand.wheel((0, 4), 8)
    hand.view.clearFocus()
    assert not hand.view.projection.points([(18, 4)])
    hand.controller.pick_members([10])
    assert hand.view.projection.points([(18, 4)])


def test_no_figure_of_an_earlier_floor_stays_up(hand):
    floor, result = hand.floor, hand.controller.document.floor_result
    hand.hover((3, 3))
    assert sum("·" in each for each in hand.words()) == 11
    hand.view.show_floor(put(floor, ("loads", 0, "kn_m2"), 9.0), result)
    hand.view.track()
    assert not any("·" in each or "[" in each for each in hand.words())
    assert "PASS" not in hand.view.card.text() and "FAIL" not in hand.view.card.text()


def test_a_fault_is_marked_where_it_is_with_its_cause(hand):
    hand.click((3, 3))
    hand.drag((3, 8), (3, 6))
    hand.controller.document.wait()
    assert "bears on nothing" in " ".join(hand.words())
    assert not any("·" in each for each in hand.words())
    hand.hover((3, 6))
    assert "bears on nothing" in hand.view.card.text()


def test_an_edit_leaves_no_trace_of_the_old_label_in_the_image(hand):
    def rename(name):
        hand.controller.change_floor(Text("Name"), lambda f: put(f, ("members", 5, "name"), name))
        hand.controller.document.wait()
        assert any(name in each for each in hand.words())
        return hand.view.image.pixmap.toImage()

    before = rename("S2")
    changed = rename("A longer one")
    after = rename("S2")
    assert changed != before
    assert after == before


@pytest.mark.parametrize("scheme", SCHEMES, ids=lambda each: each.key)
def test_each_colouring_is_offered_with_a_key(hand, scheme):
    hand.pane.bar.schemes[scheme].trigger()
    assert hand.view.marks.style.scheme is scheme
    keyed = {pen for _, pen in hand.view.key_entries()}
    assert set(hand.view.marks.colouring.pens) <= keyed


def test_a_floor_is_drawn_from_nothing(hand, two_bays):
    hand.open(Floor(name="New", code=two_bays.code, inputs=two_bays.inputs))
    assert "needs" in str(hand.view.key_entries()[0][0])
    hand.pane.grab()
    hand.type("c0;0\n@6;0\n@0;6\n@-6;0\nb")
    hand.click((0, 0), (6, 0), (6, 0), (6, 6), (6, 6), (0, 6), (0, 6), (0, 0))
    hand.type("o")
    hand.drag((0, 0), (6, 6))
    hand.type("f")
    hand.click((2, 2))
    hand.controller.document.wait()
    result = hand.controller.document.floor_result
    assert result.faults == ()
    assert (result.totals.area_m2, result.totals.deck_span_m) == pytest.approx((36, 3))


def test_the_plan_and_its_tables_follow_one_another(window, two_bays):
    project = replace(window.controller.project, floors=(two_bays,))
    window.controller.open(Document(project))
    window.controller.show_floor(0)
    workspace = window.findChild(Workspace)
    workspace.show_plan(True)
    workspace.plan_page.show_tables(True)
    plan, tables = workspace.plan, workspace.plan_page.tables
    plan.editor.pick([("columns", 2)])
    assert tables.page.paths == [("columns", 2)]
    assert plan.view.hasFocus()
    tables.page.setFocus()
    QTest.keyClick(tables.page.table, Qt.Key.Key_Down)
    assert plan.editor.picked == [("columns", 3)]


def test_the_preview_keeps_the_whole_floor_in_view(qtbot, two_bays):
    preview = PlanPreview()
    qtbot.addWidget(preview)
    preview.show()
    for floor in (two_bays, replace(two_bays, outline_m=((0, 0), (90, 0), (0, 40)))):
        preview.show_floor(floor)
        assert len(preview.projection.points(floor.outline_m)) == len(floor.outline_m)
    preview.show_floor(None)
    assert preview.marks is None
