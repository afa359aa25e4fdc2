"""Bearings and notches, entered as a user would."""

import pytest
from msgspec.structs import replace

from cbeam_gui import Load, Notch, SupportBearing
from cbeam_gui.engine import edits


def seated(office, spans, *supports):
    """Each bearing is ten times as long as its first number."""
    bearings = tuple(SupportBearing(support=n, length_mm=10.0 * n) for n in supports)
    return replace(office, spans_m=(6.0,) * spans, bearings=bearings)


def numbers(beam):
    return {each.length_mm / 10: each.support for each in beam.bearings}


@pytest.mark.parametrize(
    ("span", "expected"),
    [(0, {1: 1, 3: 2, 4: 3}), (1, {1: 1, 2: 2, 4: 3}), (2, {1: 1, 2: 2, 4: 3})],
)
def test_a_removed_span_takes_an_inner_bearing_with_it(office, span, expected):
    assert numbers(edits.remove_item(seated(office, 3, 1, 2, 3, 4), ("spans_m",), span)) == expected


def test_a_bearing_at_the_end_stays_there_when_a_span_is_added(office):
    assert numbers(edits.add_span(seated(office, 2, 2, 3))) == {2: 2, 3: 4}


def test_what_is_added_keeps_clear_of_the_other_kind(office):
    notched = edits.with_notch(seated(office, 1, 1))
    assert [each.end for each in notched.notches] == ["right"]
    left = replace(office, notches=(Notch(end="left", length_mm=90.0, top_mm=40.0),))
    assert edits.with_bearing(left).bearings[0].support == 2
    assert edits.with_notch(replace(left, cantilever_right_m=1.0)) is None
    assert edits.with_bearing(seated(office, 1, 1, 2)) is None


def test_a_notch_and_a_bearing_are_added_changed_and_undone(window, user):
    user.editor("notches").click()
    user.type("notches", 0, "length_mm", "130")
    user.editor("bearings").click()
    assert window.inputs.reveal(("bearings", 0, "support")).values == [1, 2]
    user.type("bearings", 0, "end_mm", "20")
    values = window.controller.shown.values
    assert values["notches"][0]["M_Ed_knm"] == pytest.approx(0.14 * values["V_Ed_kn"])
    assert values["bearings"][0]["at_m"] == window.controller.beam.length_m
    user.choose("bearings", 0, "support", 1)
    assert window.controller.shown.verdict == "outside_scope"
    for _ in range(5):
        user.run("undo")
    assert not window.document.modified


def test_a_point_load_takes_a_bearing_length_and_loses_it_as_a_line_load(window, user, office):
    user.load(replace(office, loads=(Load(action="imposed", kn=20.0, at_m=3.0),)))
    user.type("loads", 0, "bearing_mm", "75")
    assert window.controller.shown.values["bearings"][0]["F_Ed_kn"] == pytest.approx(30)
    assert edits.change_load_kind(window.controller.beam, 0, "kn_m").loads[0].bearing_mm is None
