"""An input that no tab names still has a place in one."""

from PySide6.QtWidgets import QLineEdit

from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.working.text import Text
from cbeam_gui.ui.model.controller import Controller
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.forms.entries import field, fold
from cbeam_gui.ui.views.forms.form import EntryForm
from cbeam_gui.ui.views.forms.pages import PAGES, PICKED
from cbeam_gui.ui.views.forms.placement import completed


def paths(entries):
    return [path for entry in entries for path in entry.paths]


def test_an_input_follows_the_one_declared_before_it():
    tabs = [(field("name"),), (fold(Text("More"), field("studs.height_mm")), field("locked"))]
    first, (more, *last) = completed(tabs, PICKED)
    assert paths(last) == [("locked",), ("may_be_propped",)]
    assert paths(first)[:3] == [("name",), ("code",), ("spans_m",)]
    inside = paths(more.inner)
    assert set(inside) == set(more.paths) and ("studs", "diameter_mm") in inside
    assert inside.index(("studs", "gauge_mm")) == inside.index(("studs", "fu_mpa")) + 1


def test_the_declarations_alone_give_every_input_a_working_editor(qtbot, office):
    (entries,) = completed([(field("name"),)], PICKED)
    assert set(paths(entries)) == {path for page in PAGES for path in paths(page.entries)}
    controller = Controller(Document(Project(beams=(office,))))
    form = EntryForm(controller, entries)
    qtbot.addWidget(form)
    controller.changed.connect(lambda: form.refresh(controller.beam, controller.document.problems))
    controller.changed.emit()
    form.reveal(("vibration",)).click()
    form.reveal(("cells",)).click()
    editor = form.reveal(("cells", 0, "diameter_mm"))
    assert isinstance(editor, QLineEdit)
    editor.selectAll()
    editor.insert("60")
    assert controller.beam.vibration and controller.beam.cells[0].diameter_mm == 60
