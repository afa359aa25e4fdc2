import base64
import io
import re
import shutil
import subprocess

import beams
import pytest
from msgspec.structs import replace
from PIL import Image
from pypdf import PdfReader

from cbeam_gui import __version__
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs import Opening, Vibration
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.lines import Calculation
from cbeam_gui.engine.working.text import Language
from cbeam_gui.project.examples import examples
from cbeam_gui.project.files import open_project
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import fingerprint
from cbeam_gui.sheet.document import sheet_bytes


def read(project, detail="summary", **options):
    return PdfReader(io.BytesIO(sheet_bytes(project, detail=detail, **options)))


def text(page):
    return " ".join(page.extract_text().split())


def actual_texts(page):
    """What the marked spans of a page's body say they read as."""
    (body,) = page["/Resources"]["/XObject"].values()
    found = re.findall(rb"/ActualText <(\w+)>", body.get_object().get_data())
    return [bytes.fromhex(each.decode()).decode("utf-16") for each in found]


def with_job(project, **details):
    return replace(project, job=replace(project.job, **details))


def encoded_image(kind):
    data = io.BytesIO()
    Image.effect_noise((120, 40), 50).save(data, kind)
    return base64.b64encode(data.getvalue()).decode()


@pytest.fixture(scope="module")
def full(office):
    return read(office, "full")


@pytest.fixture(scope="module")
def texts(full):
    return [text(page) for page in full.pages]


def test_every_page_has_the_title_block(texts, office):
    mark = fingerprint(office.beams[0], office)
    for number, words in enumerate(texts, 1):
        for entry in ("Office", "B1", "2026-03-02", f"{number} of {len(texts)}", mark, __version__):
            assert entry in words


def test_page_one_answers_the_question(texts, office):
    result = check(office.beams[0])
    assert office.beams[0].section.designation.split()[0] in texts[0]
    assert f"PASS Utilisation {result.utilisation:.2f}" in texts[0]
    assert "Inputs" not in texts[0] and "Inputs" in texts[1]


def test_a_simple_beam_is_short(texts):
    assert len(texts) <= 11


def test_every_calculation_is_printed_and_powers_stay_powers(full, texts, office):
    said = [each for page in full.pages for each in actual_texts(page)]
    lines = [line for part in check(office.beams[0]).parts for line in part.lines]
    for symbol in {line.symbol for line in lines if isinstance(line, Calculation)}:
        assert any(each.startswith(f"{symbol} = ") for each in said), symbol
    assert any("(19 mm)²" in each for each in said)
    assert any("(19 mm)²" in each for each in texts)


def test_fonts_are_embedded_and_headings_are_bookmarks(full, office):
    fonts = full.pages[0]["/Resources"]["/Font"].values()
    assert all("/FontFile2" in font.get_object()["/FontDescriptor"] for font in fonts)

    def titles(outline):
        for item in outline:
            yield from titles(item) if isinstance(item, list) else [item.title]

    parts = check(office.beams[0]).parts
    assert {"B1", "Inputs", *(str(part.title) for part in parts)} <= set(titles(full.outline))


def test_the_sheet_carries_the_whole_project(floor):
    sheet = read(floor, beams=["P1"])
    (data,) = sheet.attachments["project.cbeam"]
    assert read_project(data) == floor
    assert len(sheet.pages) <= 3 and "P1" in text(sheet.pages[0])


def test_users_text_stays_text(office):
    job = with_job(office, title="Łódź <b>R&D</b>", client="B_1 {x}", firm="W" * 200)
    words = text(read(job).pages[0])
    assert "Łódź <b>R&D</b>" in words and "B_1 {x}" in words
    assert "W" * 200 in words.replace(" ", "")


def test_letter_paper_and_a_decimal_comma(office):
    page = read(with_job(office, paper="Letter"), language=Language("de", decimal=",")).pages[0]
    assert (page.mediabox.width, page.mediabox.height) == (612, 792)
    assert re.search(r"Utilisation 0,\d\d", text(page))


def test_a_failure_says_what_would_fix_it(office):
    long = put(office, ("beams", 0, "spans_m"), (15.0,))
    words = text(read(long).pages[0])
    assert "FAIL Utilisation" in words and "What would fix it" in words


def test_like_advice_names_every_support_that_needs_it(office):
    beam = beams.beam(
        spans_m=[9, 9, 9], slab__support_bars=beams.BARS, section__designation="IPE 300"
    )
    failed = [str(each.title) for each in check(beam).checks if each.advice]
    assert {"Support B", "Support C"} <= {title.split(":")[0] for title in failed}
    words = " ".join(map(text, read(replace(office, beams=(beam,))).pages))
    advice = words.partition("What would fix it")[2]
    assert all(title in advice for title in failed)


def test_outside_the_scope_there_is_no_overall_utilisation(office):
    words = text(read(put(office, ("beams", 0, "slab", "concrete"), "C12/15")).pages[0])
    assert "OUTSIDE SCOPE" in words and "governed by" not in words


def test_the_contents_give_the_sheet_on_which_each_beam_starts(floor):
    seen = []
    sheet = read(floor, progress=lambda *step: seen.append(step))
    assert seen == [(0, 3), (1, 3), (2, 3), (3, 3)]
    starts = {
        item.title: sheet.get_destination_page_number(item) + 1
        for item in sheet.outline
        if not isinstance(item, list)
    }
    listed = re.findall(r"(?:PASS|FAIL) (\d+)", text(sheet.pages[0]))
    assert list(starts) == ["Contents", "B1", "B2", "P1"]
    assert list(map(int, listed)) == list(starts.values())[1:]


def test_progress_may_cancel(floor):
    def cancel(done, total):
        if done:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        read(floor, progress=cancel)


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_logo_is_printed(office, kind):
    (image,) = read(with_job(office, logo=encoded_image(kind))).pages[1].images
    assert image.image.size == (120, 40)


@pytest.mark.parametrize("logo", ["not base64!", encoded_image("PNG")[:400], encoded_image("GIF")])
def test_a_damaged_logo_is_named(office, logo):
    with pytest.raises(InputError, match=r"job\.logo: is damaged"):
        read(with_job(office, logo=logo))


def test_an_unknown_beam_is_named(office):
    with pytest.raises(InputError, match="B9"):
        read(office, beams=["B9"])


def test_an_invalid_beam_stops_only_the_sheets_that_rest_on_it(floor):
    broken = put(floor, ("beams", 0, "spans_m"), (9000.0,))
    with pytest.raises(InputError, match=r"beams\[0\]\.spans_m\[0\].*B1"):
        read(broken, beams=["P1"])
    assert "B2" in text(read(broken, beams=["B2"]).pages[0])


def test_two_beams_of_one_name_are_refused(floor):
    with pytest.raises(InputError, match="name"):
        read(put(floor, ("beams", 1, "name"), "B1"))


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_a_reader_finds_the_formulas_where_they_are_printed(full):
    found = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"],
        input=full.stream.getvalue(),
        capture_output=True,
        check=True,
    ).stdout.decode()
    places = re.findall(r'xMin="(\S+)" yMin="(\S+)"[^>]*>P_Rd,s = 0.8 f_u', found)
    assert len(places) == 1
    assert 130 < float(places[0][0]) < 300 and 80 < float(places[0][1]) < 812


def test_page_one_warns_of_dimensions_that_are_not_the_catalogue_s(office):
    altered = put(office, ("beams", 0, "section", "dimensions", "flange_mm"), 14.0)
    assert "differ from the catalogue" in text(read(altered).pages[0])
    assert "differ from the catalogue" not in text(read(office).pages[0])


def test_openings_vibration_and_slip_have_their_inputs_figures_and_working(office):
    beam = replace(
        put(office.beams[0], ("options", "slip_analysis"), True),
        openings=(Opening(shape="circular", at_m=3.0, depth_mm=200.0),),
        vibration=Vibration(),
    )
    words = " ".join(map(text, read(replace(office, beams=(beam,)), "full").pages))
    inputs = ("Above mid-depth", "Use of the floor", "70 kN/mm")
    figures = ("would pass", "Secondary mode", "Force on a row", "With slip")
    working = ("Vierendeel length", "Mass of the floor", "Greatest slip at the design load")
    assert [each for each in (*inputs, *figures, *working) if each not in words] == []


def test_page_one_shows_a_cellular_beam_from_the_side():
    (path,) = [each for each in examples() if "cellular" in each.stem]
    first, second, *_ = map(text, read(open_project(path), "summary").pages)
    assert "Moment (kNm)" not in first and "Moment (kNm)" in second
    assert first.count("at 300 mm") == 2  # in the design's line, and under the elevation
