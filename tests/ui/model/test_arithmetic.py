"""Sums in number fields, lists, cells and on the plan."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from cbeam_gui.engine.inputs import Beam
from cbeam_gui.engine.inputs.problems import InputError, value_problem
from cbeam_gui.engine.inputs.spec import field_at, fields
from cbeam_gui.project import examples
from cbeam_gui.project.regular_floor import RegularLayout
from cbeam_gui.ui.dialogs.new_floor.reading import read_bays, worked_bays
from cbeam_gui.ui.model import field_text
from cbeam_gui.ui.model.schedule_cells import TypedCell, typed_into
from cbeam_gui.ui.views.forms.editors import TextEditor
from cbeam_gui.ui.views.plan.typed import typed_point

SPAN, FORCE = field_at(Beam, ("spans_m",)), field_at(Beam, ("loads", "kn"))
BAYS = next(field for field in fields(RegularLayout).values() if field.many)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("2.5+1.0", 3.5),
        ("0.1+0.2", 0.3),
        ("2+3*4", 14),
        ("8-3-2", 3),
        ("24/4/2", 3),
        ("=(9 − 0,5) × 2", 17),
        ("-(1+2)*-2", 6),
        ("−4", -4),
        ("1e-1+1E+1", 10.1),
        ("10/3", 3.33333333333),
        ("1/3*3", 1),
        ("(" * 20 + "1" + ")" * 20, 1),
        ("1+" * 99 + "11", 110),
    ],
)
def test_sums(typed, value):
    assert field_text.parse(FORCE, typed) == value


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1/(2-2)", "divides by zero"),
        ("2.5+", "unfinished sum"),
        ("(1+2", "unfinished sum"),
        ("=", "unfinished sum"),
        ("1+2)", "not a number"),
        ("2**3", "not a number"),
        ("2(3)", "not a number"),
        ("1 200", "not a number"),
        ("1.2.3+1", "not a number"),
        ("abs(1)", "not a number"),
        ("1e99*1e99", "too large"),
        ("(" * 21 + "1" + ")" * 21, "more than 20 deep"),
        ("1+" * 100 + "1", "longer than 200"),
        ("2*1,200", "could be 1.200 or 1200"),
    ],
)
def test_text_with_no_value_is_kept_and_explained(typed, cause):
    assert field_text.parse(FORCE, typed) == typed
    assert cause in str(field_text.why_unreadable(FORCE, typed))


def test_thousands_are_doubted_where_the_sum_could_take_them():
    assert field_text.parse(SPAN, "7,125+1") == 8.125
    assert field_text.parse(SPAN, "7,125/1000") == "7,125/1000"


def test_a_whole_number_needs_a_whole_result():
    field = field_at(Beam, ("vibration", "bays_along"))
    whole = field_text.parse(field, "1/3*6")
    assert whole == 2 and isinstance(whole, int) and not value_problem(field, whole)
    assert "whole" in str(value_problem(field, field_text.parse(field, "5/2")))


def test_spaces_part_a_list_but_not_a_sum():
    found = field_text.parse_list(SPAN, "9/3 2 * 3; 8 - 1, (9 -1) 2,5 3 -1")
    assert found == (3, 6, 7, 8, 2.5, 3, -1)


@pytest.mark.parametrize(
    ("typed", "point"),
    [("3*2; 9/2", (6, 4.5)), ("3 + 1,4", (4, 4)), ("(1+2) -4", (3, -4)), ("@2*3<45+45", (1, 7))],
)
def test_sums_on_the_plan(typed, point):
    assert typed_point(typed, (1.0, 1.0)) == point


def test_times_still_counts_bays():
    assert read_bays(BAYS, "2*9; 15/2; 2 × (6 + 1); (2*3)") == (9, 9, 7.5, 7, 7, 6)
    assert worked_bays(BAYS, "2*(6+1) 15/2") == "2×7; 7.5"
    for doubtful in ("7.5×3", "2*6+1"):
        with pytest.raises(InputError, match="brackets"):
            read_bays(BAYS, doubtful)


def test_sums_in_the_schedule():
    job = examples.first_project()
    changed, _ = typed_into(job, [TypedCell(0, "span_m", "=15/2"), TypedCell(0, "name", "1+2")], {})
    assert (changed.beams[0].spans_m, changed.beams[0].name) == ((7.5,), "1+2")
    with pytest.raises(InputError, match=r"Span: .* divides by zero"):
        typed_into(job, [TypedCell(0, "span_m", "9/0")], {})


def test_the_sum_stays_while_it_is_typed_and_its_value_shows_after(user, window):
    editor = user.type("slab", "depth_mm", "120+")
    assert window.controller.stale and editor.text() == "120+"
    QTest.keyClicks(editor, "2*10")
    assert window.controller.project.beams[0].slab.depth_mm == 140 and editor.text() == "120+2*10"
    QTest.keyClick(editor, Qt.Key.Key_Tab)
    assert editor.text() == "140"


def test_a_dialog_that_keeps_the_text_shows_the_value_too(qtbot):
    editor = TextEditor(FORCE, lambda _: editor.show_value(editor.text()))
    qtbot.addWidget(editor)
    QTest.keyClicks(editor, "2*3\r")
    assert editor.text() == "6"
