"""The section table sorts by ratio as the ratios arrive from another thread."""

import threading

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.sizing.setting import BeamInJob
from cbeam_gui.engine.working.progress import checkpoint
from cbeam_gui.project.catalogue import rolled
from cbeam_gui.ui.views.forms.picker import SectionPicker

RATIO = 3


@pytest.fixture
def picker(user):
    user.editor("section", "grade")
    found = user.find(SectionPicker)
    found.search.setText("UB 406")
    return found


def ratios(beam, names):
    sections = (rolled(name, beam.section.grade) for name in names)
    return [check(replace(beam, section=each)).utilisation for each in sections]


@pytest.mark.parametrize("order", [Qt.SortOrder.AscendingOrder, Qt.SortOrder.DescendingOrder])
def test_rows_sort_as_ratios_arrive_and_choose_nothing(window, picker, qtbot, monkeypatch, order):
    opened, real, listed = threading.Event(), BeamInJob.outcome, picker.names

    def held(setting, beam):
        assert threading.current_thread() is not threading.main_thread()
        while not opened.wait(0.002):
            checkpoint()
        return real(setting, beam)

    monkeypatch.setattr(BeamInJob, "outcome", held)
    window.controller.set(("section", "grade"), "S275")
    beam = window.document.beam
    picker.table.horizontalHeader().setSortIndicator(RATIO, order)
    assert picker.names == listed and picker.gauges.working
    opened.set()
    qtbot.waitUntil(lambda: not picker.gauges.working, timeout=60_000)
    found = ratios(beam, picker.names)
    assert found == sorted(found, reverse=order == Qt.SortOrder.DescendingOrder)
    assert sorted(picker.names) == sorted(listed) and len(set(found)) > 3
    assert window.document.beam == beam
    assert picker.names[picker.table.currentIndex().row()] == beam.section.designation


def test_an_edit_drops_the_old_ratios_at_once(window, picker, qtbot):
    dimensions = picker.known[picker.names[0]]
    qtbot.waitUntil(lambda: picker.gauges.gauge(dimensions) is not None, timeout=60_000)
    window.controller.set(("section", "grade"), "S235")
    assert picker.gauges.gauge(dimensions) is None
