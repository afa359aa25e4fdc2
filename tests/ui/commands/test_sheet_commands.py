"""Preview, printing, job details and revisions."""

import io

from pypdf import PdfReader
from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest

from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import Text
from cbeam_gui.project import files
from cbeam_gui.ui.dialogs.changes import ChangesDialog
from cbeam_gui.ui.dialogs.job_details import JobDetailsDialog
from cbeam_gui.ui.dialogs.sheet_preview import SheetPreviewDialog


def text_of(data):
    return "".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)


def test_the_preview_follows_its_choices_and_prints_a_range(window, user, tmp_path):
    user.run("duplicate")
    sheets = window.commands.sheets
    preview = SheetPreviewDialog(
        window, window.document, window.settings, [1], sheets.make, sheets.export
    )
    assert preview.remake()
    full = len(preview.pdf)
    user.pick(preview.detail, "summary")
    summary = len(preview.pdf)
    user.pick(preview.scope, (0, 1))
    assert summary < full and len(preview.pdf) == 2 * summary + 1

    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFromTo(2, 3)
    preview.print_on(printer)
    pages = PdfReader(tmp_path / "printed.pdf").pages
    assert len(pages) == 2 and all(page.images for page in pages)


def test_a_cancelled_export_leaves_the_earlier_file(window, user, dialogs, tmp_path, cancelling):
    (tmp_path / "a.pdf").write_bytes(b"earlier")
    dialogs.answers.append(tmp_path / "a.pdf")
    with cancelling():
        user.run("export_job")
    assert (tmp_path / "a.pdf").read_bytes() == b"earlier" and not dialogs.answers


def test_job_details_and_the_logo_reach_the_sheet(window, user, dialogs, tmp_path, monkeypatch):
    image = QImage(3000, 600, QImage.Format.Format_RGB32)
    image.fill(0x336699)
    image.save(str(tmp_path / "logo.jpg"))
    (tmp_path / "bad.png").write_bytes(b"no image")
    dialogs.answers += [tmp_path / "bad.png", tmp_path / "logo.jpg"]

    def fill(dialog):
        ok = dialog.buttons.buttons()[0]
        QTest.keyClicks(dialog.editors["revision"], "x" * 21)
        assert not ok.isEnabled() and "Revision" in dialog.complaint.said()
        dialog.editors["revision"].selectAll()
        QTest.keyClicks(dialog.editors["revision"], "C")
        QTest.keyClicks(dialog.editors["firm"], "R&D Partners")
        dialog.choose.click()
        dialog.choose.click()
        return ok.isEnabled()

    monkeypatch.setattr(JobDetailsDialog, "exec", fill)
    user.run("details")
    assert "not an image" in dialogs.said[0] and len(window.document.done) == 1
    page = PdfReader(io.BytesIO(window.commands.sheets.make([0], "summary"))).pages[0]
    assert "R&D Partners" in page.extract_text() and page.images


def test_a_sheet_opens_as_a_job_and_serves_as_an_earlier_revision(
    window, user, dialogs, tmp_path, monkeypatch
):
    path = tmp_path / "issued.pdf"
    files.write_atomically(path, window.commands.sheets.make([0], "summary"))
    user.run("new")
    window.commands.files.open_path(path)
    assert window.document.path is None and window.document.project == files.open_project(path)

    user.type("construction", "camber_mm", "35")
    listed = []
    monkeypatch.setattr(ChangesDialog, "exec", lambda self: listed.append(self.list.toPlainText()))
    dialogs.answers.append(path)
    user.run("compare")
    assert "Camber" in listed[0] and "35" in listed[0]
    assert "Changes since" in text_of(window.commands.sheets.make([0], "summary"))


def test_an_export_warns_of_what_no_font_can_print(window, user, dialogs, tmp_path, font_folder):
    window.controller.change_project(Text("Title"), lambda old: put(old, ("job", "title"), "梁"))
    dialogs.answers += [tmp_path / "a.pdf"]
    user.run("export_job")
    assert "with warnings" in dialogs.said[-1] and "can print 梁" in dialogs.said[-1]


def test_the_preview_warns_of_what_no_font_can_print(window, user, monkeypatch, font_folder):
    said = []
    monkeypatch.setattr(SheetPreviewDialog, "exec", lambda self: said.append(self.warning.said()))
    window.settings.detail = "summary"
    user.run("preview")
    window.controller.change_project(Text("Title"), lambda old: put(old, ("job", "title"), "梁"))
    user.run("preview")
    assert not said[0] and "can print 梁" in said[1]
