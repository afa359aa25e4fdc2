"""The manual of 1.0.0 taught these imports of submodules, so they keep working."""

import io

from pypdf import PdfReader

from cbeam_gui import Job, save_project
from cbeam_gui.drawings.typeset.tables import table
from cbeam_gui.drawings.typeset.working import heading
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import ENGLISH, Text
from cbeam_gui.project.files import open_project
from cbeam_gui.sheet.blocks import prose
from cbeam_gui.sheet.book import Book
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.revisions import changes
from cbeam_gui.sheet.title_block import Subject


def test_a_revision_and_its_changes(office, tmp_path):
    save_project(put(office, ("beams", 0, "spans_m"), (8.0,)), tmp_path / "job.cbeam")
    job, steps = open_project(tmp_path / "job.cbeam"), []
    name = job.beams[0].name
    data = sheet_bytes(
        job, beams=[name], detail="summary", since=office, progress=lambda *each: steps.append(each)
    )
    assert data.startswith(b"%PDF") and steps
    found = [(c.beam, *map(str, (c.subject, c.before, c.after))) for c in changes(office, job)]
    assert any(each[0] == name and each[2:] == ("9 m", "8 m") for each in found)


def test_a_report_of_ones_own():
    book = Book(Job(), ENGLISH)
    strips = heading(Text("Notes"), book.frame) + prose(Text("Checked."), book.frame)
    strips += table([Text("Beam")], [["B1"]], book.frame)
    data = book.bind(book.add(Subject(Text("Notes")), strips), "Notes")
    assert "B1" in PdfReader(io.BytesIO(data)).pages[0].extract_text()
