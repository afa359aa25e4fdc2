"""Openings, cells and vibration, entered as a user would."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from cbeam_gui.engine import edits
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import Load
from cbeam_gui.engine.stages.floor_response import FloorVibration
from cbeam_gui.project import catalogue, examples
from cbeam_gui.project.files import open_project
from cbeam_gui.ui.views.forms.openings import OpeningList


@pytest.mark.parametrize("name", ["IPE 160", "HE 300 B", "UB 406x178x54", "UB 914x305x201"])
def test_what_is_added_is_within_the_limits_of_the_method(office, name):
    point = Load(action="imposed", kn=1.0, at_m=4.5)
    beam = replace(office, section=catalogue.rolled(name, "S355"), loads=(point,))
    twice = edits.with_opening(edits.with_opening(beam))
    for cut in (twice, edits.with_cells(replace(beam, loads=()))):
        result = check(cut)
        assert result.verdict is not Verdict.OUTSIDE_SCOPE and result.values["openings"]
    assert not beam_problems(edits.with_cells(twice))


def test_an_opening_is_added_reshaped_and_undone(window, user):
    user.editor("openings").click()
    assert window.inputs.reveal(("openings", 0, "length_mm")).isHidden()
    user.choose("openings", 0, "shape", "rectangular")
    user.type("openings", 0, "length_mm", "350")
    (hole,) = window.controller.shown.layout.openings
    assert (hole.x, hole.length, hole.circular) == (4500, 350, False)
    user.choose("openings", 0, "shape", "circular")
    assert not window.controller.stale
    for _ in range(4):
        user.run("undo")
    assert not window.document.modified


def test_nothing_is_added_to_a_web_full_of_cells(window, user):
    user.editor("cells").click()
    assert not window.controller.stale
    for label in ("Add an opening", "Add regular cells"):
        assert not user.find(QPushButton, label).isEnabled()
    user.type("cells", 0, "to_m", "6")
    user.editor("openings").click()
    assert window.controller.shown.layout.openings[-1].x > 6000


@pytest.mark.parametrize(
    ("path", "value", "key", "cause"),
    [
        (("spans_m", 0), 4.0, "at_m", "beyond the end"),
        (("section",), catalogue.rolled("IPE 200", "S355"), "depth_mm", "cuts a flange"),
    ],
)
def test_an_opening_that_no_longer_fits_says_so_at_its_field(
    window, user, office, path, value, key, cause
):
    user.load(edits.with_opening(office))
    window.controller.set(path, value)
    user.run("problem")
    (card,) = user.find(OpeningList).cards
    assert card.editors["openings", 0, key].hasFocus() and cause in card.complaint.said()


def test_vibration_adds_its_check(window, user):
    user.tick("vibration")
    user.choose("vibration", "use", "shop")
    assert window.controller.shown.stages[FloorVibration].response.limit == 4


@pytest.fixture
def duct():
    path = next(each for each in examples.examples() if "stiffened" in each.stem)
    return edits.stiffened(open_project(path).beams[0], 0, False)


def test_ticking_stiffened_gives_flats_that_count_and_are_anchored(window, user, duct):
    user.load(duct)
    user.tick("openings", 0, "stiffener")
    assert window.controller.shown.verdict is Verdict.PASS
    user.type("openings", 0, "stiffener", "anchorage_mm", "100")
    assert window.controller.shown.governing.id == "stiffener"
    user.choose("openings", 0, "stiffener", "sides", 1)
    assert window.controller.beam.openings[0].stiffener.sides == 1
    user.choose("openings", 0, "shape", "elongated")
    assert window.controller.beam.openings[0].length_mm == 600
    user.choose("openings", 0, "shape", "circular")
    assert window.controller.beam.openings[0].stiffener is None


@pytest.mark.parametrize("fix", ["Stiffen", "Move"])
def test_a_failing_opening_is_fixed_by_one_click(qtbot, window, user, duct, fix):
    user.load(duct)
    user.editor("openings", 0, "at_m")
    (card,) = user.find(OpeningList).cards
    qtbot.waitUntil(card.fixes.isVisible, timeout=60_000)
    QTest.mouseClick(user.find(QPushButton, fix), Qt.MouseButton.LeftButton)
    assert window.controller.shown.verdict is Verdict.PASS
    assert len(window.document.done) == 1 and card.fixes.isHidden()


def test_cells_are_filled_by_their_numbers(window, user):
    user.editor("cells").click()
    user.type("cells", 0, "filled", "1; 2")
    user.type("end_setback_mm", "20")
    layout = window.controller.shown.layout
    assert len(layout.filled_cells) == 2 and layout.setback == 20


@pytest.mark.parametrize("add", [edits.with_opening, edits.with_cells])
@pytest.mark.parametrize("name", ["07-two-spans", "08-cantilever"])
def test_what_is_added_to_a_continuous_beam_lies_where_it_sags(name, add):
    beam = open_project(next(each for each in examples.examples() if each.stem == name)).beams[0]
    assert check(add(beam)).values["openings"]
