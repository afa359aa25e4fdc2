"""A first page answers the question however much there is to say, and a sheet is short."""

import io
from dataclasses import replace

import pytest
from msgspec import structs
from pypdf import PdfReader

from cbeam_gui import check, open_project, write_sheet
from cbeam_gui.drawings.typeset.strips import height
from cbeam_gui.engine.calculation.site import site_needs
from cbeam_gui.engine.inputs import Job, Revision
from cbeam_gui.engine.working.lines import Note, NoteKind
from cbeam_gui.engine.working.text import ENGLISH, Notation
from cbeam_gui.project.examples import examples
from cbeam_gui.sheet.beam_sheet import beam_sheet
from cbeam_gui.sheet.book import Book
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.title_block import PageSubject

BOOK = Book(Job(), ENGLISH)
ROOM = BOOK.room(PageSubject("B1"))


def words(strips):
    return " ".join(" ".join(strip.reading for strip in strips).split())


def example(name):
    (path,) = [each for each in examples() if name in each.stem]
    return open_project(path)


def test_it_has_the_reactions_and_the_sites_list(office):
    result = check(office.beams[0])
    first = words(beam_sheet(result, BOOK.frame, ROOM, False).first_page)
    # 4.5 m of 0.531 + 0.3, 8.175, 3 and 10.5 kN/m: 1.35 × 54.03 + 1.5 × 47.25.
    assert "A 143.8 3.7 36.8" in first and "B 143.8 3.7 36.8" in first
    assert site_needs(result) and all(str(need) in first for need in site_needs(result))


@pytest.mark.parametrize(("checks", "warnings"), [(40, 0), (40, 12), (150, 12), (40, 80)])
def test_a_crowded_one_keeps_the_answer_and_loses_nothing(checks, warnings):
    result = check(example("two-spans").beams[0])
    many = tuple(
        result.governing._replace(id=f"c{n}", title=Notation("No. {n};", n=n), utilisation=n / 30)
        for n in range(checks)
    )
    notes = tuple(Note(NoteKind.WARNING, Notation("Mind {n};", n=n)) for n in range(warnings))
    result = replace(result, checks=many, governing=many[-1], notes=result.notes + notes)
    sheet = beam_sheet(result, BOOK.frame, ROOM, False)
    first, whole = words(sheet.first_page), words(sheet.strips)
    assert height(sheet.first_page) <= ROOM
    assert first.count(str(many[-1].title)) == 2 and "Design force" in first
    assert all(str(each.title) in (whole if warnings else first) for each in many)
    assert all(str(each.text) in (whole if warnings > 12 else first) for each in notes)
    assert ("What the site must provide" in first) == (warnings <= 12)
    assert ("goes on overleaf" in first) == (warnings > 12)
    assert "What the site must provide" in whole and "Capacity" in whole


@pytest.mark.parametrize("language", ["en", "de", "fr"])
def test_the_office_beams_full_sheet_has_eight_pages(language, tmp_path):
    write_sheet(example("01-office"), tmp_path / "office.pdf", language=language)
    assert len(PdfReader(tmp_path / "office.pdf").pages) <= 8


def test_it_still_has_with_a_jobs_details_and_a_dozen_revisions():
    office, why = example("01-office"), "Issued for construction after the architect's comments"
    issues = tuple(
        Revision(mark=f"P{n}", date=f"2026-03-{n:02}", description=why) for n in range(1, 13)
    )
    job = structs.replace(
        office.job, firm="Smith and Partners", client="Estates Ltd", revisions=issues
    )
    assert len(PdfReader(io.BytesIO(sheet_bytes(structs.replace(office, job=job)))).pages) <= 8


def test_page_one_says_that_a_continuous_beams_reactions_leave_out_shrinkage():
    for name, said in (("07-two-spans", True), ("01-office", False)):
        first = PdfReader(io.BytesIO(sheet_bytes(example(name), detail="summary"))).pages[0]
        assert ("They leave out shrinkage." in first.extract_text()) == said
