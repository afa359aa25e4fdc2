"""A link stays with its beam, whatever is done to the names."""

import random
from contextlib import suppress

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication

from cbeam_gui.engine.floor.job import JobChecker
from cbeam_gui.engine.inputs import Load, Project
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.working.text import Text
from cbeam_gui.project import edits, files, recovery
from cbeam_gui.ui.model import schedule_cells
from cbeam_gui.ui.model.controller import Controller
from cbeam_gui.ui.model.document import Document


@pytest.fixture
def floor(office):
    """A secondary is known by its span, and a reaction's label is the span that it belongs to."""
    spans = {"B1": 6.0, "B2": 7.0, "B3": 8.0}
    links = [Load(from_beam=name, label=str(span), at_m=3.0) for name, span in spans.items()]
    return Project(
        beams=(
            *(replace(office, name=name, spans_m=(span,)) for name, span in spans.items()),
            replace(office, name="P1", loads=(links[0],)),
            replace(office, name="P2", loads=(links[1],)),
        )
    )


def names(project):
    return " ".join(beam.name for beam in project.beams)


def assert_no_link_has_moved(project):
    for load in (load for beam in project.beams for load in beam.loads if load.from_beam):
        sources = [beam for beam in project.beams if beam.name == load.from_beam]
        assert [str(beam.spans_m[0]) for beam in sources] in ([], [load.label])


def test_two_beams_exchange_names_in_the_name_field(window, user, floor):
    user.load(*floor.beams)
    before = [each.values for each in window.document.outcomes]
    user.type("name", "B2")
    assert "already called" in window.results.banner.detail.said()
    user.run("next")
    user.run("previous")
    assert user.editor("name").text() == "B2"
    user.run("next")
    user.type("name", "B1")
    assert names(window.document.project) == "B2 B1 B3 P1 P2"
    assert [each.values for each in window.document.outcomes] == before
    user.run("undo")
    assert window.document.project.beams == floor.beams and window.document.invalid()
    user.run("undo")
    assert not window.document.invalid() and not window.isWindowModified()


def test_a_waiting_name_is_neither_saved_nor_recovered(window, user, dialogs, floor):
    user.load(*floor.beams)
    editor = user.type("name", "B2")
    user.run("next")
    user.run("save")
    assert "already called “B2”" in dialogs.said[0] and editor.hasFocus()
    window.autosave.keep()
    window.autosave.wait()
    (copy,) = recovery.recovery_folder().glob("*.cbeam")
    assert files.open_project(copy).beams == floor.beams


def test_no_beam_takes_a_deleted_beam_s_links(window, user, dialogs, floor, tmp_path):
    user.load(*floor.beams)
    window.controller.select(1)
    dialogs.answers.append("Delete")
    user.run("delete")
    window.controller.select(0)
    user.run("duplicate")
    assert window.document.beam.name == "B4"
    (tmp_path / "s.csv").write_text("name,span\nB2,5\n")
    QApplication.clipboard().setText("name\tspan\nB2\t5\n")
    for command, answers in (("rename", ["B2"]), ("paste", []), ("import", [tmp_path / "s.csv"])):
        dialogs.answers, dialogs.said = answers, []
        user.run(command)
        assert "P2" in dialogs.said[0] and "B2" not in names(window.document.project)
    window.controller.select(1)
    user.type("name", "B2")
    assert "deleted beam" in window.results.banner.detail.said()
    window.controller.select(4)
    user.choose("loads", 0, "from_beam", "B4")
    assert names(window.document.project) == "B1 B2 B3 P1 P2" and not window.document.invalid()


@pytest.mark.parametrize("row", [0, 1])
def test_a_link_to_a_name_that_a_draft_repeats_is_not_guessed(floor, row):
    draft = replace(floor, beams=(replace(floor.beams[0], name="B2"), *floor.beams[1:]))
    for fixed in (edits.rename(draft, row, "B7"), edits.delete(draft, [row])):
        assert fixed.beams[-1].loads[0].from_beam == "B2?"


@pytest.mark.parametrize("seed", range(30))
def test_no_run_of_edits_moves_a_link(floor, seed, monkeypatch):
    monkeypatch.setattr(JobChecker, "check_all", lambda _, beams, __: [None] * len(beams))
    pick, controller = random.Random(seed), Controller(Document(floor))

    def some_row():
        return pick.randrange(len(controller.project.beams))

    def some_name():
        return pick.choice(["B1", "B2", "B3", "B4", "B12", "P1", " "])

    def in_the_field():
        controller.select(some_row())
        name = some_name()
        for end in range(len(name) + 1):
            controller.set(("name",), name[:end], typing=True)
        controller.finish_typing(("name",))

    def in_cells(job):
        typed = [
            schedule_cells.TypedCell(some_row(), "name", some_name())
            for _ in range(pick.randint(1, 2))
        ]
        return schedule_cells.typed_into(job, typed, {})[0]

    changes = (
        in_cells,
        lambda job: edits.delete(job, [some_row()]),
        lambda job: edits.duplicate(job, {some_row(), some_row()}),
        lambda job: edits.add(job, [replace(floor.beams[0], spans_m=(5.0,))]),
        lambda job: edits.move(job, [some_row()], some_row()),
    )

    def on_the_job():
        with suppress(InputError):
            controller.change_project(Text("Change"), pick.choice(changes))

    for _ in range(60):
        pick.choice([in_the_field, on_the_job] * 2 + [controller.undo, controller.redo])()
        assert_no_link_has_moved(controller.project)
        for row, beam in enumerate(controller.project.beams):
            waiting = beam.name in controller.document.waiting
            assert waiting == (controller.document.outcomes[row] is not None)
