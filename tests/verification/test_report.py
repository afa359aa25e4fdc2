"""The command and its PDF, on a sound copy of the program and on faulty ones."""

import json
import shutil

import pytest
from pypdf import PdfReader

from cbeam_gui import __version__
from cbeam_gui.cli import main
from cbeam_gui.verification import cases, trials


def words(path):
    return " ".join(" ".join(page.extract_text().split()) for page in PdfReader(path).pages)


@pytest.fixture
def case(tmp_path, monkeypatch):
    """Example 2.1 as the only case, in files that a test may spoil."""
    first = cases.CASES[0]
    for path in (first.project_file, first.reference_file):
        shutil.copy(path, tmp_path)
    monkeypatch.setattr(cases, "FOLDER", tmp_path)
    monkeypatch.setattr(trials, "CASES", (first,))
    monkeypatch.chdir(tmp_path)
    return first


def expect(case, **published):
    case.reference_file.write_text(json.dumps({"published": published, "calculated": {}}))


def test_the_report_names_its_sources_and_keeps_the_calculations_apart(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["verify"]) == 0
    text = words(f"cbeam-{__version__}-verification.pdf")
    assert f"CBeam {__version__}" in text
    published, _, calculated = text.partition("Calculated")
    for source in ("example 2.1 ", "example 2.5", "example 2.10", "example A.3", "Headed Stud"):
        assert source in published and source not in calculated
    assert published.count("Known at second hand") == 9
    assert "kNm 303 303.71 0.23 1.5 yes" in published
    assert "Verdict FAIL FAIL" in published
    assert "kNm 303.71 303.71 0.00 0.5 yes" in calculated


@pytest.mark.parametrize(
    ("published", "status"),
    [
        ({"b_eff_mm": 2250 / 1.014}, 0),
        ({"b_eff_mm": 2250 / 1.016}, 1),
        ({"b_eff_mm": 2250 / 0.984}, 1),
        ({"pna": "web"}, 1),
        ({"check.bending": "fail"}, 1),
        ({"supports.0.M_Ed_knm": 100}, 1),
        ({"slip.uls_mm": 3}, 1),
    ],
)
def test_a_value_that_is_out_or_absent_is_reported(case, published, status):
    expect(case, **published)
    assert main(["verify", "-o", "report.pdf"]) == status
    text = words("report.pdf")
    assert ("Do not use this copy" in text) == ("NO" in text) == bool(status)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda case: case.project_file.unlink(),
        lambda case: case.project_file.write_text("{"),
        lambda case: case.reference_file.unlink(),
        lambda case: case.reference_file.write_text("{"),
        lambda case: expect(case),
        lambda case: expect(case, misspelt=1),
    ],
)
def test_a_missing_or_damaged_case_does_not_agree(case, spoil, capsys):
    spoil(case)
    assert main(["verify", "-o", "report.pdf"]) == 1
    assert "Full shear connection: " in capsys.readouterr().err
    assert "Do not use this copy" in words("report.pdf")


def test_a_report_that_cannot_be_written_is_an_error(case):
    before = case.project_file.read_bytes()
    assert main(["verify", "-o", "absent/report.pdf"]) == 2
    assert main(["verify", "-o", str(case.project_file)]) == 2
    assert case.project_file.read_bytes() == before


def test_numbers_take_the_decimal_mark_of_the_language(case):
    assert main(["verify", "-o", "report.pdf", "--lang", "de"]) == 0
    assert "303 303,71 0,23 1,5" in words("report.pdf")
