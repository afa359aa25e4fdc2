"""The verification report from the Help menu."""

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QDesktopServices

from cbeam_gui.verification import trials


@pytest.mark.parametrize(("answer", "shown"), [("Save the report…", 0), ("Save and open…", 1)])
def test_it_says_the_outcome_and_saves_the_report(
    user, dialogs, tmp_path, monkeypatch, answer, shown
):
    path, opened = tmp_path / "report.pdf", []
    monkeypatch.setattr(trials, "CASES", trials.CASES[:2])
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    dialogs.answers = [answer, path]
    user.run("verify")
    assert "of the 2 cases agree" in dialogs.said[0]
    assert "example 2.5" in PdfReader(path).pages[1].extract_text()
    assert [url.fileName() for url in opened] == [path.name] * shown
