"""Drawing and editing a plan, with real mouse and key events."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from cbeam_gui.drawings.plan.layers import Layer
from cbeam_gui.engine.inputs import FloorLoad, Member, Void

Key, Keys = Qt.Key, Qt.KeyboardModifier
CTRL, SHIFT = Keys.ControlModifier, Keys.ShiftModifier
BOX = ((4.0, 2.0), (5.0, 2.0), (5.0, 5.0), (4.0, 5.0))


def ends(item):
    return item.start_m, item.end_m


def test_clicks_pick_add_and_drop_beams(hand):
    hand.click((3, 3))
    assert hand.picked == ["S2"]
    hand.click((6, 3), keys=SHIFT)
    hand.click((12, 3), keys=CTRL)
    assert hand.picked == ["S2", "S3", "S5"]
    hand.click((6, 3), keys=CTRL)
    assert hand.picked == ["S2", "S5"]
    hand.click((4.5, 3))
    assert hand.picked == []
    assert hand.steps == []


def test_a_box_takes_what_it_holds_and_from_the_right_what_it_touches(hand):
    hand.drag((1.5, 9), (7.5, -1))
    assert hand.picked == ["S2", "S3"]
    hand.drag((7.5, 4), (4.5, -1))
    assert hand.picked == ["P1", "S3"]
    hand.press(Key.Key_A, CTRL)
    assert len(hand.picked) == 11


def test_a_column_wins_over_the_beams_on_it_until_the_list_picks_one(hand):
    hand.click((9, 0))
    ((key, index),) = hand.pane.editor.picked
    assert (key, hand.floor.columns[index].name) == ("columns", "B1")
    hand.controller.pick_members([2])
    assert hand.pane.editor.picked == [("members", 2)]


def test_a_dragged_column_takes_its_beams_and_they_keep_theirs(hand, two_bays):
    hand.drag((9, 0), (9, 1.5))
    pairs = zip(two_bays.members, hand.floor.members, strict=True)
    assert {new.name: ends(new) for old, new in pairs if old != new} == {
        "P1": ((0, 0), (9, 1.5)),
        "S2": ((3, 0.5), (3, 8)),
        "S3": ((6, 1), (6, 8)),
        "S4": ((9, 1.5), (9, 8)),
        "P2": ((9, 1.5), (18, 0)),
        "S5": ((12, 1), (12, 8)),
        "S6": ((15, 0.5), (15, 8)),
    }
    assert hand.steps == ["Move"]


def test_a_beam_snaps_to_a_mid_point_and_square_and_is_one_step(hand, two_bays):
    hand.type("b")
    hand.click((3, 4), (6, 4))
    hand.drag((3, 1.5), (6, 1.5))
    assert [ends(each) for each in hand.floor.members[-2:]] == [
        ((3, 4), (6, 4)),
        ((3, 1.5), (6, 1.5)),
    ]
    assert hand.picked == [hand.floor.members[-1].name]
    assert hand.steps == ["Draw a beam"] * 2
    hand.controller.undo()
    hand.controller.undo()
    assert hand.floor == two_bays


def test_a_beam_lands_exactly_on_a_skew_one_at_right_angles(hand, two_bays):
    skew = Member(name="K", start_m=(0.0, 0.0), end_m=(8.0, 6.0))
    hand.open(replace(two_bays, members=(skew,)))
    hand.type("b1; 7\n")
    hand.click((4, 3))
    assert ends(hand.floor.members[-1]) == ((1, 7), (4, 3))
    hand.type("2.5; 6.25\n")
    hand.click((4.6, 3.45))
    assert hand.floor.members[-1].end_m == pytest.approx((4.6, 3.45), abs=1e-6)


def test_shift_keeps_square_and_alt_frees_the_snap(hand):
    hand.type("w")
    hand.click((1, 2))
    hand.click((8, 3), keys=SHIFT)
    assert ends(hand.floor.walls[-1]) == ((1, 2), (8, 2))
    hand.type("c")
    hand.click((3, 4), keys=Keys.AltModifier)
    x, y = hand.floor.columns[-1].at_m
    assert 3 < x < 3.1 and 4 < y < 4.1


@pytest.mark.parametrize(
    ("typed", "end"),
    [
        ("4, 6", (4, 6)),
        ("4,6", (4, 6)),
        ("-4 6.5", (-4, 6.5)),
        ("4,5; 6", (4.5, 6)),
        ("@3; -1", (4, 1)),
        ("2<30", (1 + 3**0.5, 3)),
        ("2.5", (1, 4.5)),
    ],
)
def test_typed_coordinates(hand, typed, end):
    hand.type("w1; 2\n")
    hand.hover((1, 7))
    hand.type(typed + "\n")
    assert hand.floor.walls[0].end_m == pytest.approx(end)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("4; x", "“x” is not a number"),
        ("1; 2; 3", "Type x; y"),
        ("@1; 1", "no last point"),
        ("1e9; 0", "outside the range"),
    ],
)
def test_bad_coordinates_say_why_and_stay_to_be_corrected(hand, typed, cause):
    hand.type(f"c{typed}\n")
    assert cause in hand.pane.hint.said()
    assert hand.pane.strip.point.text() == typed
    assert hand.steps == []


def test_escape_drops_the_points_then_the_tool_then_the_pick(hand):
    hand.click((3, 3))
    hand.type("v")
    hand.click(*BOX[:3])
    hand.press(Key.Key_Escape)
    assert (hand.pane.tool.id, hand.view.gesture.points) == ("void", [])
    hand.press(Key.Key_Escape)
    assert (hand.pane.tool.id, hand.picked) == ("select", ["S2"])
    hand.hold((3, 3), (4, 3))
    hand.press(Key.Key_Escape)
    hand.release((4, 3))
    assert hand.picked == ["S2"]
    hand.press(Key.Key_Escape)
    assert (hand.picked, hand.steps) == ([], [])


def test_four_ways_to_the_same_void(hand):
    hand.type("v")
    hand.drag(BOX[0], BOX[2])
    hand.click(*BOX, BOX[0])
    hand.click(*BOX[:2], (7, 7))
    hand.press(Key.Key_Backspace)
    hand.click(*BOX[2:])
    QTest.mouseDClick(hand.view.viewport(), Qt.MouseButton.LeftButton, pos=hand.pixel(BOX[3]))
    hand.type("4; 2\n@1; 3\n\n")
    assert [each.outline_m for each in hand.floor.voids] == [BOX] * 4
    assert hand.steps == ["Draw a void"] * 4


def test_outline_deck_area_and_grid_lines(hand):
    hand.type("o0;0\n18;0\n9;8\n\n")
    hand.type("d")
    hand.drag((9, 0), (18, 8))
    hand.type("g")
    hand.click((4.5, 2))
    hand.type("g5.5\n5.5\n")
    floor = hand.floor
    assert floor.outline_m == ((0, 0), (18, 0), (9, 8))
    assert floor.deck_areas[0].outline_m == ((9, 0), (18, 0), (18, 8), (9, 8))
    assert floor.deck_areas[0].deck_angle_deg == 90
    assert [(e.name, e.x_m, e.y_m) for e in floor.grid[-2:]] == [("D", 4.5, None), ("3", None, 5.5)]
    assert "already a grid line" in hand.pane.hint.said()
    assert len(hand.steps) == 4


def test_loads_take_the_size_and_action_in_the_strip(hand):
    editors, count = hand.pane.strip.editors, len(hand.floor.loads)
    hand.type("a")
    editors["kn_m2"].setText("7,5")
    editors["action"].setCurrentText("Imposed")
    hand.drag(BOX[0], BOX[2])
    hand.type("l")
    hand.click(*BOX[:3])
    hand.type("\n\np")
    hand.click((7, 2))
    assert hand.floor.loads[count:] == (
        FloorLoad(action="imposed", kn_m2=7.5, outline_m=BOX),
        FloorLoad(action="imposed", kn_m=5, path_m=BOX[:3]),
        FloorLoad(action="imposed", kn_m=5, along="outline"),
        FloorLoad(action="imposed", kn=10, at_m=(7, 2)),
    )
    editors["kn"].setText("ten")
    hand.click((7, 3))
    assert "“ten” is not a number" in hand.pane.hint.said()
    assert len(hand.steps) == 4


def test_one_click_fills_a_bay(hand, two_bays):
    hand.open(replace(two_bays, members=two_bays.members[:5] + two_bays.members[7:]))
    hand.type("f")
    hand.pane.strip.editors["spacing_m"].setText("2.5")
    hand.click((4, 4))
    assert [ends(e) for e in hand.floor.members[9:]] == [
        ((x, 0), (x, 8)) for x in (2.25, 4.5, 6.75)
    ]
    hand.click((19, 4))
    assert "must enclose" in hand.pane.hint.said()
    assert hand.steps == ["Fill a bay"]


def test_a_drag_moves_and_with_ctrl_copies(hand):
    hand.drag((3, 3), (4, 3))
    assert ends(hand.member("S2")) == ((4, 0), (4, 8))
    hand.drag((4, 3), (2, 3), CTRL)
    assert ends(hand.member("S2")) == ((4, 0), (4, 8))
    assert ends(hand.floor.members[-1]) == ((2, 0), (2, 8))
    hand.type("@0.25; 0\n")
    assert ends(hand.floor.members[-1]) == ((2.25, 0), (2.25, 8))
    assert hand.steps == ["Move", "Copy", "Move"]


def test_the_move_and_copy_tools_go_from_point_to_point(hand):
    hand.click((9, 0))
    hand.type("k")
    hand.click((9, 0), (12, 0), (15, 0))
    assert [each.at_m for each in hand.floor.columns[-2:]] == [(12, 0), (15, 0)]
    hand.type("m@0; 8\n")
    assert hand.floor.columns[-1].at_m == (15, 8)
    assert (hand.pane.tool.id, hand.steps) == ("select", ["Copy", "Copy", "Move"])


def test_handles_move_ends_and_corners_and_add_corners(hand, two_bays):
    hand.open(replace(two_bays, voids=(Void(name="V", outline_m=BOX),)))
    hand.click((12, 3))
    hand.drag((12, 8), (13.5, 8))
    assert ends(hand.member("S5")) == ((12, 0), (13.5, 8))
    hand.click((4.5, 3))
    hand.drag((5, 3.5), (5.5, 3.5))
    hand.drag((4, 5), (3.5, 6))
    assert hand.floor.voids[0].outline_m == ((4, 2), (5, 2), (5.5, 3.5), (5, 5), (3.5, 6))
    hand.choose((5.5, 3.5), "Remove the corner")
    hand.choose((3.5, 6), "Move a corner")
    hand.pane.activateWindow()
    hand.type("4; 5\n")
    assert hand.floor.voids[0].outline_m == BOX
    assert len(hand.steps) == 5


def test_a_grid_line_takes_along_what_stands_on_it(hand):
    grid = hand.floor.grid
    (bubble,) = [each for each in hand.view.marks.bubbles if grid[each.line].name == "B"]
    x, y = hand.view.projection.on_plan(*bubble.at)
    hand.drag((x, y), (x + 1.5, y))
    assert ends(hand.member("P1")) == ((0, 0), (10.5, 0))
    assert ends(hand.member("S2")) == ((3.5, 0), (3.5, 8))
    hand.type("6\n")
    assert ends(hand.member("S2")) == ((2, 0), (2, 8))
    hand.type("20\n")
    assert "cannot reach or pass grid line C" in hand.pane.hint.said()
    assert hand.steps == ["Move a grid line"] * 2


def test_delete_takes_all_that_is_picked_in_one_step(hand, two_bays):
    hand.click((3, 3))
    hand.click((9, 0), (4.5, -0.33), keys=CTRL)
    hand.press(Key.Key_Delete)
    floor = hand.floor
    assert (len(floor.members), len(floor.columns), floor.outline_m) == (10, 5, ())
    assert hand.pane.editor.picked == []
    hand.controller.undo()
    assert (hand.floor, hand.steps) == (two_bays, [])


def test_undo_in_the_middle_of_a_drag_ends_it(hand, two_bays):
    hand.type("c4; 4\ns")
    hand.hold((4, 4), (5, 5))
    hand.controller.undo()
    hand.release((5, 5))
    assert hand.floor == two_bays


def test_the_menu_groups_frees_an_end_runs_over_and_renames(hand, dialogs):
    hand.choose((3, 3), "Free end", "End")
    assert hand.member("S2").cantilever == "end"
    dialogs.answers = ["Trimmers", "T1"]
    hand.choose((3, 3), "Group", "New group…")
    hand.choose((3, 3), "Rename…")
    hand.choose((6, 3), "Group", "Trimmers")
    hand.choose((6, 3), "Pick the whole group")
    assert hand.picked == ["T1", "S3"]
    hand.pane.activateWindow()
    hand.type("b9; 2\n15; 2\ns")
    hand.choose((10.5, 2), "Run over the beams that it crosses")
    assert hand.floor.members[-1].over == ("S5",)
    hand.choose((10.5, 2), "Delete")
    assert len(hand.floor.members) == 11
    assert len(hand.steps) == 7


def test_the_menu_changes_a_load_and_the_deck(hand, dialogs):
    hand.type("p7; 2\ns")
    dialogs.answers = ["25", "-1", "30"]
    hand.choose((7, 2), "Size of the load…")
    hand.choose((7, 2), "Size of the load…")
    assert "outside the range" in hand.pane.hint.said()
    hand.choose((7, 2), "Action", "Imposed")
    hand.choose((4.5, 4), "Deck direction…")
    hand.choose((4.5, 4), "Turn the deck by 90°")
    assert hand.floor.loads[-1] == FloorLoad(action="imposed", kn=25, at_m=(7, 2))
    assert (hand.floor.deck_angle_deg, len(hand.steps)) == (120, 5)


def test_a_hidden_load_cannot_be_picked_and_its_tool_shows_it_again(hand):
    hand.type("p7; 2\ns")
    hand.pane.bar.layers[Layer.LOADS].trigger()
    hand.click((7, 2))
    assert hand.pane.editor.picked == []
    hand.type("ps")
    hand.click((7, 2))
    assert hand.pane.editor.picked == [("loads", len(hand.floor.loads) - 1)]


def test_filling_stops_at_a_core_inside_the_bay(hand, two_bays):
    kept = tuple(each for each in two_bays.members if each.name not in ("S2", "S3"))
    hand.open(replace(two_bays, members=kept))
    hand.type("w2;3\n4;3\n4;3\n4;5\n4;5\n2;5\n2;5\n2;3\n")
    hand.press(Qt.Key.Key_Escape)
    hand.type("f")
    hand.click((7, 1))
    added = [(*each.start_m, *each.end_m) for each in hand.floor.members[len(kept) :]]
    assert added == [(3, 0, 3, 3), (3, 5, 3, 8), (6, 0, 6, 8)]


def test_a_fitted_view_follows_a_point_typed_outside_it_and_a_zoomed_one_stays(hand):
    hand.type("c0;-30\n")
    assert hand.view.projection.points([(0, -30)])
    hand.view.zoom(1.1)
    before = hand.view.projection
    hand.type("0;-90\n")
    assert hand.view.projection == before


def test_a_free_end_among_simple_beams_draws_advice(hand):
    said = []
    hand.pane.editor.remarked.connect(said.append)
    hand.choose((3, 3), "Free end", "End")
    hand.choose((3, 3), "Free end", "No free end")
    assert ["a group of their own" in str(each) for each in said] == [True]


def test_the_key_quotes_a_half_typed_number(hand):
    hand.controller.set(("slab", "depth_mm"), "1e")
    hand.controller.document.wait()
    assert str(hand.view.key_entries()[0][0]) == "✘ Slab › Overall depth: “1e” is not a number"


def test_the_key_gives_the_decks_direction(hand, two_bays):
    hand.open(replace(two_bays, deck_angle_deg=90.0))
    assert "⇌ deck span, at 90° to x" in [str(text) for text, _ in hand.view.key_entries()]
