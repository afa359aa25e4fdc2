import pytest
from pypdf import PdfReader

import cbeam_gui
from cbeam_gui.cli import main
from cbeam_gui.engine.working.text import Language, Text, reference
from cbeam_gui.project import examples
from cbeam_gui.project.languages import language


def test_a_sheet_takes_its_language_but_carries_the_same_project(tmp_path):
    source, sheet = examples.examples()[0], tmp_path / "sheet.pdf"
    assert (
        main(["sheet", str(source), "-o", str(sheet), "--detail", "summary", "--lang", "fr"]) == 0
    )
    printed = PdfReader(sheet).pages[0].extract_text()
    project = cbeam_gui.open_project(source)
    ratio = f"{cbeam_gui.check_project(project)[0].utilisation:.2f}"
    assert ratio.replace(".", ",") in printed and ratio not in printed
    assert Text("Utilisation").render(language("fr")) in printed
    assert cbeam_gui.open_project(sheet) == project


def test_an_unknown_language_is_refused(tmp_path):
    with pytest.raises(ValueError, match="'en', 'de', 'fr'"):
        cbeam_gui.write_sheet(examples.first_project(), tmp_path / "a.pdf", language="it")


def test_a_clause_keeps_its_points_and_translates_its_words():
    german = Language("de", {"Table {number}": "Tabelle {number}"}, ",")
    assert reference("EN 1993-1-1 Table 5.2").render(german) == "EN 1993-1-1 Tabelle 5.2"
    assert reference("EN 1994-1-1 6.2.1").render(german) == "EN 1994-1-1 6.2.1"
