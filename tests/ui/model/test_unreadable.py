"""Text in a number field stays beside the beam, and follows its input through every edit."""

import msgspec
import pytest
from msgspec.structs import replace

from cbeam_gui.engine import edits
from cbeam_gui.engine.inputs import Load, Project
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import Text
from cbeam_gui.project import edits as job_edits
from cbeam_gui.project.reader import read_draft
from cbeam_gui.project.writer import project_bytes
from cbeam_gui.ui.model.controller import Controller
from cbeam_gui.ui.model.document import Document

CAMBER, STEP = ("construction", "camber_mm"), Text("Change")


@pytest.fixture
def controller(office):
    primary = replace(office, name="P", loads=(Load(from_beam=office.name, at_m=3.0),))
    return Controller(Document(Project(beams=(office, primary))))


def holds_only_valid_types(project):
    plain = msgspec.json.decode(msgspec.json.encode(project))  # refuses a subclass of float
    return msgspec.convert(plain, Project) == project


def test_the_beam_holds_a_number_but_neither_it_nor_its_carrier_has_a_result(controller):
    controller.set(CAMBER, "2o", typing=True)
    document = controller.document
    assert holds_only_valid_types(document.project) and document.as_typed(CAMBER) == "2o"
    assert [row for row, _ in document.invalid()] == [0, 1] and document.modified
    row, problem = document.first_unfinished()
    assert (row, problem.path, str(problem.cause)) == (0, CAMBER, "“2o” is not a number")


def test_undo_and_redo_keep_the_text(controller):
    for typed in ("x", "y"):
        controller.set(CAMBER, typed)
    controller.undo()
    assert controller.document.as_typed(CAMBER) == "x"
    controller.undo()
    assert not controller.stale and not controller.document.modified
    controller.redo()
    assert controller.stale and controller.document.as_typed(CAMBER) == "x"


def test_typing_the_number_that_stands_in_replaces_the_text(controller):
    controller.set(CAMBER, "-")
    controller.set(CAMBER, controller.beam.construction.camber_mm)
    assert not controller.document.unreadable and "range" in str(controller.document.outcome)


def test_the_text_follows_its_item_and_its_beam(controller):
    for _ in range(2):
        controller.change_beams(STEP, edits.add_span)
    controller.set(("spans_m", 1), "9x")
    controller.change_beams(STEP, lambda beam: edits.remove_item(beam, ("spans_m",), 0))
    controller.set(("name",), "S")
    controller.change_project(STEP, lambda job: job_edits.reorder(job, [1, 0]))
    controller.change_project(STEP, lambda job: job_edits.duplicate(job, [1]))
    texts = {("spans_m", 0): "9x"}
    assert controller.document.unreadable == {1: texts, 2: texts}
    assert holds_only_valid_types(controller.project)


def test_the_text_goes_with_its_group(controller):
    controller.set(("slab", "deck", "pitch_mm"), "3oo")
    controller.change_beams(STEP, lambda beam: edits.with_deck(beam, None))
    assert not controller.document.unreadable and not controller.stale


def test_a_job_that_was_made_beforehand_keeps_the_text_of_its_untouched_beams(controller):
    controller.set(CAMBER, "x")
    made = put(controller.project, ("beams", 1, "locked"), True)
    controller.change_project(STEP, lambda _: made)
    assert controller.document.unreadable == {0: {CAMBER: "x"}}


def test_one_place_in_a_list_may_be_text(controller):
    path = ("construction", "restraints_m")
    controller.set(path, (1.5, "x"))
    assert controller.document.as_typed(path) == (1.5, "x")
    assert holds_only_valid_types(controller.project)


@pytest.mark.parametrize(("stored", "shown"), [("7,", "7,"), (None, ""), (-1, -1)])
def test_a_file_or_a_recovery_copy_opens_with_its_field_marked(office, stored, shown):
    span = ("spans_m", 0)
    document = Document(read_draft(project_bytes(Project(beams=(put(office, span, stored),)))))
    assert [problem.path for problem in document.problems] == [span]
    assert document.as_typed(span) == shown and not document.modified
    assert holds_only_valid_types(document.project)
