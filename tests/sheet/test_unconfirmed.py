"""The rules marked †: their lines, the footnote, page one and the lists."""

import io
import re
import runpy

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from cbeam_gui import check, open_project
from cbeam_gui.engine.calculation.reliance import unconfirmed_grounds
from cbeam_gui.engine.inputs import Load
from cbeam_gui.engine.inputs.overrides import Limits
from cbeam_gui.folders import DOCS, RESOURCES
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.verification.report import report_bytes
from cbeam_gui.verification.unconfirmed_rules import unconfirmed_formulas, unconfirmed_rules

FOOTNOTE = "† Rests on a rule that no source confirmed"
ENGINE = DOCS.parent / "cbeam_gui" / "engine"


def pages(data):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


def grounds(beam):
    result = check(beam)
    found = zip(result.checks, unconfirmed_grounds(result), strict=True)
    return {each.id: " | ".join(map(str, names)) for each, names in found}


def under_en(beam, **limits):
    options = replace(beam.options, min_degree="EN", limits=Limits(**limits))
    return replace(beam, code="EN", options=options)


def test_a_check_rests_on_the_marked_lines_behind_its_operands(office):
    (beam,) = office.beams
    national, recommended = grounds(beam), grounds(under_en(beam))
    assert "Yield strength" in national["bending"]
    assert "Yield strength" not in recommended["bending"]
    assert "Shear area" in recommended["shear"]  # two formulas and several chapters earlier
    assert not recommended["construction_bending"]


def test_only_a_default_limit_on_deflection_is_marked(office):
    (beam,) = office.beams
    assert grounds(under_en(beam))["deflection_total"]
    assert not grounds(under_en(beam, total_ratio=250.0))["deflection_total"]


@pytest.mark.parametrize("ratio", [None, 600.0])
def test_page_one_says_whether_the_governing_check_rests_on_one(office, ratio):
    beam = under_en(office.beams[0], total_ratio=ratio)
    beam = replace(beam, loads=(*beam.loads, Load(action="superimposed", kn_m2=8.0)))
    beam = replace(
        beam, studs=replace(beam.studs, zones=(replace(beam.studs.zones[0], per_row=2),))
    )
    assert check(beam).governing.id == "deflection_total"
    first = pages(sheet_bytes(replace(office, beams=(beam,)), detail="summary"))[0]
    assert ("Total deflection †" in first) == (ratio is None)
    assert ("rests on unconfirmed rules (†): Default deflection limits" in first) == (ratio is None)
    assert ("rests on no unconfirmed rule" in first) == (ratio is not None)


def test_each_page_with_a_mark_has_the_footnote_and_no_other(office):
    found = pages(sheet_bytes(office))
    marked = ["†" in page.replace(FOOTNOTE, "") for page in found]
    assert [FOOTNOTE in page for page in found] == marked
    assert any(marked) and not all(marked)
    assert "The governing check rests on unconfirmed rules (†)" in found[0]


def test_every_mark_comes_from_a_declaration_that_is_listed():
    sources = {path: path.read_text(encoding="utf-8") for path in ENGINE.rglob("*.py")}
    marking = {path.name for path, text in sources.items() if re.search(r"\bunconfirmed\(", text)}
    assert marking == {"lines.py", "unconfirmed.py"}, "declare the rule in Unconfirmed"
    declared = sum(text.count("confirmed=False") for text in sources.values())
    assert len({each.function for each in unconfirmed_formulas()}) >= declared - 1


def test_the_manuals_list_is_current():
    written = runpy.run_path(DOCS / "developers" / "write_unconfirmed.py")["page"]()
    assert (DOCS / "verification.md").read_text(encoding="utf-8") == written, (
        "run: python -m docs.developers.write_unconfirmed"
    )


def test_the_verification_report_lists_them():
    text = " ".join(pages(report_bytes([])))
    assert all(str(subject) in text for subject in unconfirmed_rules())
    assert "The default deflection limits" in text and "Shear area" in text


def example(name):
    return open_project(RESOURCES / "examples" / f"{name}.cbeam").beams[0]


def test_the_rules_are_named_in_words_and_not_by_their_lines(office):
    assert grounds(office.beams[0])["deflection_total"].split(" | ") == [
        "Default deflection limits",
        "Yield strength of the steel",
        "UK partial factors",
    ]


def test_service_does_not_rest_on_the_rules_for_buckling_in_hogging():
    found = grounds(example("07-two-spans"))
    assert "Buckling without calculation" in found["hogging_buckling"]
    assert "Buckling" not in found["service_stress"] and "shrinkage" in found["service_stress"]


def test_a_major_point_load_marks_the_critical_sections(office):
    (beam,) = office.beams
    loaded = replace(beam, loads=(*beam.loads, Load(action="imposed", kn=60.0, at_m=3.0)))
    found = grounds(loaded)["degree_of_connection"]
    assert "major point load" in found and "partial factors" in found
    assert "major point load" not in grounds(beam)["degree_of_connection"]
