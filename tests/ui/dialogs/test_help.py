import re

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit

from cbeam_gui import __version__
from cbeam_gui.folders import DOCS
from cbeam_gui.ui.dialogs.about import AboutDialog
from cbeam_gui.ui.dialogs.manual import ManualDialog, pages
from cbeam_gui.ui.widgets.basic import Label


@pytest.fixture
def manual(qtbot, tmp_path):
    filler = "Words.\n\n" * 100
    (tmp_path / "README.md").write_text("# Index\n\n[z](z.md) [a](a.md) [lost](lost.md)\n")
    (tmp_path / "z.md").write_text(f"# Zones\n\nA stud.\n\n{filler}## Far, down\n\n{filler}")
    (tmp_path / "a.md").write_text("# Anchors\n\nOne stud, two studs.\n\n![wide](wide.png)\n")
    picture = QImage(3000, 300, QImage.Format.Format_RGB32)
    picture.fill(0)
    picture.save(str(tmp_path / "wide.png"))
    made = ManualDialog(None, tmp_path)
    qtbot.addWidget(made)
    made.show()
    return made


def test_the_contents_follow_the_index(manual):
    assert [page.title for page in manual.pages] == ["Index", "Zones", "Anchors"]


def test_a_link_goes_to_its_heading_and_back_returns(manual):
    manual.reader.anchorClicked.emit(QUrl("z.md#far-down"))
    assert manual.contents.currentItem().text() == "Zones"
    assert manual.reader.verticalScrollBar().value() > 1000
    manual.back.click()
    assert manual.contents.currentItem().text() == "Index"


def test_a_pdf_opens_outside(manual, monkeypatch, tmp_path):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    manual.reader.anchorClicked.emit(QUrl("sample.pdf"))
    assert opened == [QUrl.fromLocalFile(tmp_path / "sample.pdf")]


def test_a_wide_picture_fits_the_page(manual):
    manual.contents.setCurrentRow(2)
    width = manual.reader.viewport().width()
    assert 0.8 * width < manual.reader.document().idealWidth() <= width


def test_a_search_steps_through_every_match(manual):
    manual.search.setText("STUD")
    assert [manual.contents.isRowHidden(row) for row in range(3)] == [True, False, False]
    visited = []
    for _ in range(4):
        assert manual.reader.textCursor().selectedText() == "stud"
        visited.append(manual.reader.path.name)
        QTest.keyClick(manual.search, Qt.Key.Key_Return)
    assert visited == ["z.md", "a.md", "a.md", "z.md"] and manual.isVisible()
    manual.search.setText("absent")
    assert "No page" in manual.note.text()


def test_f1_opens_the_index(window):
    QTest.keyClick(window, Qt.Key.Key_F1)
    manual = window.findChild(ManualDialog)
    assert manual.isVisible() and manual.reader.path.name == "README.md"


def test_about_gives_the_version_the_licence_and_the_notices(qtbot):
    about = AboutDialog(None)
    qtbot.addWidget(about)
    assert any(__version__ in label.text() for label in about.findChildren(Label))
    assert "MIT" in about.licence.toPlainText() and "Qt" in about.notices.toPlainText()


def test_every_input_has_a_tooltip(window):
    for index in range(window.inputs.count()):
        window.workspace.go_to_page(index)
    fields = [
        f for kind in (QLineEdit, QComboBox, QCheckBox) for f in window.inputs.findChildren(kind)
    ]
    assert len(fields) > 50
    assert not [field.accessibleName() for field in fields if not field.toolTip()]


def test_the_help_loses_no_word_of_any_page(qapp):
    """Qt drops the text that follows an HTML tag that is not closed."""
    for page in pages(DOCS):
        written = re.sub(r"<!--.*?-->|\]\(.*?\)|!\[.*|```\w+", "", page.path.read_text("utf-8"))
        words = set(re.findall("[a-z]+", written.lower()))
        assert {word for word in words if word not in page.text} == set(), page.path.name
