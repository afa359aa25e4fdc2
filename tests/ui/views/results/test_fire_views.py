"""Fire in the window. Expected figures are those of the cases."""

from cbeam_gui.drawings.primitives import Glyphs
from cbeam_gui.engine.diagrams import fire
from cbeam_gui.engine.inputs import Project
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.forms.fire_summary import FireSummary
from tests.support.in_fire import boarded_bay, case


def summary(user):
    user.editor("fire", "minutes")
    block = user.find(FireSummary)
    return block.standing.said(), [v.replace("\u00a0", " ") for v in block.grid.facts.values()]


def section_words(window):
    marks = window.results.figures.section.drawing.marks
    return "".join(each.text for each in marks if isinstance(each, Glyphs))


def test_the_limits_follow_the_inputs_and_are_never_stale(user):
    user.load(case("boarded-bare"))
    figures = ["630 °C", "profile 188 m⁻¹; box 140 m⁻¹", "17.0 min", "12.6 mm"]
    assert summary(user) == ("✔ Passes in fire", figures)
    user.type("fire", "protection", "thickness_mm", "12")
    assert summary(user) == ("✘ Fails in fire", figures)
    user.type("fire", "protection", "thickness_mm", "1")
    assert summary(user) == ("These follow once there is a result.", ["–"] * 4)


def test_it_gives_a_limit_that_is_entered_beside_the_critical_one(user):
    user.load(case("by-others", 1))
    assert summary(user)[1][0] == "671 °C; 700 °C is specified"


def test_outside_the_scope_it_gives_the_reason(user):
    user.load(case("by-others", 2))
    standing, figures = summary(user)
    assert "Fire is not covered under SIA" in standing and figures == ["–"] * 3


def test_a_floor_has_the_worst_of_its_members(user, window, qtbot):
    controller = window.controller
    controller.open(Document(Project(floors=(boarded_bay(),))))
    qtbot.waitUntil(lambda: not controller.document.checking)
    limits = [each.values["fire"]["theta_cr_c"] for each in controller.document.pick.result.results]
    assert summary(user)[1][0] == f"{int(min(limits))} °C"
    controller.pick_members([limits.index(max(limits))])
    assert summary(user)[1][0] == f"{int(max(limits))} °C"


def test_picking_a_fire_check_shows_the_section_in_fire(user, window):
    results, figures = window.results, window.results.figures
    assert figures.fire.isHidden()
    user.load(case("boarded-bare"))
    ids = [each.id for each in window.controller.shown.checks]
    results.pick_check(ids.index("fire_bending"))
    assert figures.fire.isChecked() and "619 °C" in section_words(window)
    results.pick_check(0)
    assert figures.plastic.isChecked() and "°C" not in section_words(window)
    figures.fire.click()
    user.tick("fire")
    assert figures.fire.isHidden() and figures.plastic.isChecked()
    assert "°C" not in section_words(window)


def test_the_curves_are_worked_only_in_view(user, window):
    user.load(case("boarded-bare"))
    figures, before = window.results.figures, fire.fading_resistances.cache_info()
    user.choose("fire", "minutes", 90)
    figures.offer_tabs()
    assert figures.figure.drawing.marks and fire.fading_resistances.cache_info() == before
    figures.want("fire")
    assert figures.figure.drawing.marks
    assert fire.fading_resistances.cache_info().misses == before.misses + 1
