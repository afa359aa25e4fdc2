"""A selected check leads to the inputs that bear on it."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cbeam_gui.engine.checks.table import CHECKS
from cbeam_gui.engine.inputs import Beam, Zone
from cbeam_gui.engine.inputs.spec import field_at, put
from cbeam_gui.folders import RESOURCES
from cbeam_gui.ui.model.check_inputs import BEARING_ON, declared_paths, inputs_of


def open_example(window, name):
    window.commands.files.open_path(RESOURCES / "examples" / f"{name}.cbeam")
    window.document.wait()


def links_of(window, check_id, nth=0):
    window.document.wait()
    rows = [n for n, each in enumerate(window.controller.shown.checks) if each.id == check_id]
    window.results.checks.selectRow(rows[nth])
    return {str(link.label): link.path for link in window.results.links.links}


def test_every_check_has_a_short_list_of_real_inputs():
    assert set(BEARING_ON) == {check.id for check in CHECKS}
    for keys in BEARING_ON.values():
        assert 2 <= len(keys.split()) <= 9
        for key in keys.split():
            path = tuple(0 if each == "*" else each for each in declared_paths(key)[1])
            assert field_at(Beam, path).spec.label


@pytest.mark.parametrize(
    "name",
    [
        "05-plate-girder",
        "07-two-spans",
        "11-cellular",
        "12-vibration",
        "14-floor-plan",
        "15-fire",
        "16-deck-and-slab",
        "17-bearings-notches",
        "19-stiffened-duct",
    ],
)
def test_every_link_puts_the_keyboard_in_a_field(window, name):
    open_example(window, name)
    member = window.document.pick is not None
    if member:
        window.controller.pick_members([7])
    result, paths = window.controller.shown, set()
    for check in result.checks:
        links = list(inputs_of(check, result, member=member))
        assert len({str(link.label) for link in links}) == len(links) > 0, check.id
        paths |= {link.path for link in links}
    for path in sorted(paths, key=str):
        field = window.inputs.reveal(path)
        assert field and field.isVisible() and field.hasFocus(), path


def test_a_link_opens_the_tab_and_the_fold_from_the_keyboard(window):
    assert list(links_of(window, "frequency"))[-1] == "Minimum frequency"
    links = window.results.links
    links.setFocus()
    for _ in links.links:
        QTest.keyClick(links, Qt.Key.Key_Tab)
    QTest.keyClick(links, Qt.Key.Key_Return)
    QTest.keyClicks(window.focusWidget(), "5")
    assert window.controller.beam.options.limits.frequency_hz == 5


def test_a_click_on_a_link_leads_to_its_field(window):
    assert next(iter(links_of(window, "longitudinal_shear"))) == "Transverse bars"
    links = window.results.links
    on_first = QPoint(links.fontMetrics().horizontalAdvance("Depends on: Transverse"), 10)
    window.showNormal()
    window.resize(1366, 700)
    QApplication.processEvents()
    QTest.mouseClick(links, Qt.MouseButton.LeftButton, pos=on_first)
    assert window.focusWidget().accessibleName().startswith("Transverse bars")


def test_only_inputs_that_the_beam_has_are_offered(window):
    assert "Level of the bars" in links_of(window, "longitudinal_shear")
    assert "Spans" in links_of(window, "bending")
    open_example(window, "04-solid-slab-sia")
    assert "As transverse bars" not in links_of(window, "longitudinal_shear")
    open_example(window, "14-floor-plan")
    window.controller.pick_members([7])
    assert {"Section", "Spans", "Loads"} & set(links_of(window, "bending")) == {"Section"}


def test_a_link_leads_to_the_item_where_the_check_is(window, user, office):
    zones = (Zone(per_row=1, spacing_mm=300, to_m=3), Zone(per_row=1, spacing_mm=300, from_m=3))
    user.load(put(office, ("studs", "zones"), zones))
    assert links_of(window, "deflection_total")["Studs"] == ("studs", "zones", 1, "spacing_mm")
    open_example(window, "07-two-spans")
    assert links_of(window, "bending", 0)["Spans"] == ("spans_m", 0)
    assert links_of(window, "bending", -1)["Spans"] == ("spans_m", 1)
