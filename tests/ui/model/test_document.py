"""The history of a job, and the results that go with it."""

import pkgutil
import subprocess
import sys

from msgspec.structs import replace

from cbeam_gui.engine.floor.job import JobChecker
from cbeam_gui.engine.inputs import Load, Project
from cbeam_gui.project.log import log_path
from cbeam_gui.ui import model
from cbeam_gui.ui.model.controller import Controller
from cbeam_gui.ui.model.document import Document

CAMBER = ("construction", "camber_mm")


def controller_of(*beams):
    return Controller(Document(Project(beams=beams)))


def test_the_document_needs_no_qt():
    code = "import sys, cbeam_gui.ui.model.document; sys.exit('PySide6' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_the_model_has_no_widgets():
    names = [each.name for each in pkgutil.iter_modules(model.__path__, model.__name__ + ".")]
    code = f"import sys, {', '.join(names)}; sys.exit('PySide6.QtWidgets' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_typing_is_one_step_until_the_field_is_left(office):
    controller = controller_of(office)
    for value in (1.0, 12.0):
        controller.set(CAMBER, value, typing=True)
    controller.finish_typing(CAMBER)
    controller.set(CAMBER, 20.0, typing=True)
    controller.undo()
    assert controller.beam.construction.camber_mm == 12
    controller.undo()
    assert controller.beam == office and not controller.document.modified


def test_typing_the_old_value_again_leaves_no_step(office):
    controller = controller_of(office)
    for value in (7.0, office.construction.camber_mm):
        controller.set(CAMBER, value, typing=True)
    assert not controller.document.done


def test_renaming_through_a_taken_name_keeps_every_link(office):
    loads = (Load(from_beam="S", at_m=3.0), Load(from_beam="B1", at_m=6.0))
    controller = controller_of(
        *(replace(office, name=name) for name in ("S", "B1")),
        replace(office, name="P", loads=loads),
    )
    for name in ("", "B", "B1"):
        controller.set(("name",), name, typing=True)
    assert controller.stale
    controller.finish_typing(("name",))
    controller.set(("name",), "B12", typing=True)
    assert [load.from_beam for load in controller.project.beams[2].loads] == ["B12", "B1"]
    assert not controller.document.invalid()


def test_an_edit_recomputes_only_its_beam_and_those_it_loads(office):
    primary = replace(office, name="P", loads=(Load(from_beam="B0", at_m=3.0),))
    controller = controller_of(*(replace(office, name=f"B{n}") for n in range(20)), primary)
    before = controller.document.outcomes
    controller.set(("loads", 0, "kn_m2"), 3.3)
    after = controller.document.outcomes
    assert [n for n in range(21) if before[n] is not after[n]] == [0, 20]


def test_undo_returns_to_the_beam_that_was_changed(office):
    controller = controller_of(office, replace(office, name="B2"))
    controller.set(CAMBER, 5.0)
    controller.select(1)
    controller.undo()
    assert controller.document.current == 0


def test_a_fault_in_the_engine_gives_no_result_and_can_be_undone(office, monkeypatch):
    controller = controller_of(office)
    with monkeypatch.context() as patch:
        patch.setattr(JobChecker, "check_all", lambda *_: 1 / 0)
        controller.set(CAMBER, 5.0)
    assert controller.stale and controller.beam.construction.camber_mm == 5
    assert "ZeroDivisionError" in log_path().read_text()
    controller.undo()
    assert not controller.stale
