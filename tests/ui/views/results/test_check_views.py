"""Picking a check shows where it governs."""

from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from cbeam_gui import check, open_project
from cbeam_gui.drawings.gallery import FIGURES
from cbeam_gui.drawings.primitives import Glyphs
from cbeam_gui.engine.checks.table import CHECKS
from cbeam_gui.engine.diagrams.section import construction_section_at, section_at, service_section
from cbeam_gui.ui.model.check_view import VIEWS, SectionStage, check_view
from cbeam_gui.ui.model.document import Document
from tests.support.beams import random_beam

EXAMPLES = Path(__file__).parents[4] / "resources" / "examples"


def load(window, number):
    window.controller.open(Document(open_project(next(EXAMPLES.glob(f"{number}-*")))))
    window.controller.document.wait()
    window.results.figures.section.setFixedSize(600, 320)


def pick(window, title):
    titles = [str(each.title) for each in window.controller.shown.checks]
    window.results.pick_check(next(n for n, each in enumerate(titles) if each.startswith(title)))
    figures = window.results.figures
    heading = [each.text for each in figures.section.drawing.marks if isinstance(each, Glyphs)]
    return " ".join(heading).replace("\u00a0", " "), FIGURES[figures.tabs.currentIndex()].key


def test_every_kind_of_check_has_a_view():
    assert set(VIEWS) == {row.id for row in CHECKS}
    named = {key for _, keys in VIEWS.values() for key in keys.split()}
    assert named <= {figure.key for figure in FIGURES}


@pytest.mark.parametrize(
    ("number", "cases"),
    [
        (
            "07",
            [
                ("Hogging in construction", "At 9.00 m: under wet concrete", "casting"),
                ("Support B: Hogging", "At 9.00 m: hogging", "moment"),
                ("Stress in service", "At 9.00 m: in service", "moment"),
                ("Span 2: Slab crushing", "At 14.27 m: sagging", "shear"),
                ("Span 1: Total deflection", "At 4.05 m: sagging", "deflection"),
            ],
        ),
        ("19", [("Opening in construction", "At 1.20 m: under wet concrete", "openings")]),
        ("15", [("Shear in fire", "At 0.00 m", "fire"), ("Bending in con", "wet", "casting")]),
    ],
)
def test_the_place_the_stage_and_the_figure(window, number, cases):
    load(window, number)
    for title, heading, key in cases:
        said, shown = pick(window, title)
        assert heading in said and shown == key, title


def test_a_member_of_a_floor(window):
    load(window, "14")
    window.controller.pick_members([3])
    window.controller.document.wait()
    figures = window.results.figures
    assert pick(window, "Shear in construction")[1] == "shear"
    assert figures.wet.isChecked() and window.results.place in (0, 9000)
    assert figures.figure.isVisible()
    window.controller.pick_members([4])
    assert figures.plastic.isChecked() and figures.wet.isHidden()
    bar = window.results.details.tabBar()
    QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(0).center())
    pick(window, "Shear in construction")
    assert window.results.working.isVisible()


@pytest.mark.parametrize("seed", [*range(30), 33, 75])
def test_the_section_shows_the_demand_of_its_check(seed):
    result = check(random_beam(seed))
    for each in result.checks:
        x, stage, hogging = check_view(each, result)
        if each.id == "construction_bending":
            assert stage is SectionStage.CONSTRUCTION
            shown = construction_section_at(result, x, hogging).M_Ed
            assert shown == pytest.approx(each.demand, rel=1e-3, abs=1e3)
        elif each.id == "service_stress":
            steel = service_section(result, each).stages[-1].steel
            assert max(abs(stress) for _, stress in steel) == pytest.approx(each.demand, rel=1e-6)
        elif each.id in ("bending", "hogging_bending") and each.demand > 1e3:
            view = section_at(result, x, hogging)
            assert view.M_Ed is None or view.hogging == (each.id == "hogging_bending")


def test_no_title_is_cut_short(window):
    load(window, "19")
    table = window.results.checks
    for width in (640, 380, 240):
        table.setFixedWidth(width)
        model, usual = table.model(), table.verticalHeader().defaultSectionSize()
        for row, title in enumerate(model.titles):
            fits = table.fontMetrics().horizontalAdvance(str(title)) + 8 <= table.columnWidth(0)
            assert fits or table.rowHeight(row) > 1.5 * usual
    assert model.wrapped
