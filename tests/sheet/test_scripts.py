"""Other scripts on the sheet, with fonts that are made here in place of the machine's."""

import io
from types import SimpleNamespace

import pypdf
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from cbeam_gui import cli
from cbeam_gui.drawings.lettering import REGULAR_FILE
from cbeam_gui.drawings.primitives import Font
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import examples, files
from cbeam_gui.sheet import painter
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.scripts import shaping, system_fonts
from cbeam_gui.sheet.scripts.direction import left_to_right, levels
from cbeam_gui.sheet.scripts.system_fonts import font_folders

shapes = pytest.mark.skipif(not shaping.find_spec("uharfbuzz"), reason="needs uharfbuzz")
pytestmark = pytest.mark.usefixtures("font_folder")


def install(path, letters, rights=0, drawn=True):
    """A font in which each letter is a triangle, 0.9 of its size wide."""
    pen = TTGlyphPen(None)
    if drawn:
        pen.moveTo((0, 0))
        pen.lineTo((321, 654))
        pen.lineTo((800, 0))
        pen.closePath()
    names = {ord(each): f"u{ord(each):X}" for each in letters}
    order, font = [".notdef", *names.values()], FontBuilder(1000)
    font.setupGlyphOrder(order)
    font.setupCharacterMap(names)
    font.setupGlyf(dict.fromkeys(order, pen.glyph()))
    font.setupHorizontalMetrics(dict.fromkeys(order, (900, 0)))
    font.setupHorizontalHeader()
    font.setupOS2(fsType=rights)
    font.save(path)


def titled(title):
    return put(examples.first_project(), ("job", "title"), title)


def printed(title):
    warnings = []
    data = sheet_bytes(titled(title), detail="summary", warn=warnings.append)
    return pypdf.PdfReader(io.BytesIO(data)).pages[0], list(map(str, warnings))


def set_in(text):
    return shaping.stretches(text, painter.font_name(Font(9)))


@shapes
def test_a_font_of_the_system_stands_in(font_folder):
    install(font_folder / "Büro.TTF", "二階ไทย🏗")
    page, warnings = printed("二階 Level 2 ไทย 🏗")
    assert not warnings and "二階 Level 2 ไทย" in page.extract_text()
    assert page.get_contents().get_data().count(b"321 654 l") == 6
    assert painter.measure("二階", Font(10)) == pytest.approx(18)


@shapes
@pytest.mark.parametrize(
    ("name", "flaw"),
    [
        ("a.ttf", {"rights": 2}),
        ("a.ttf", {"rights": 0x200}),
        ("a.ttf", {"drawn": False}),
        ("LastResort.otf", {}),
    ],
)
def test_a_font_that_may_not_or_cannot_is_passed_over(font_folder, name, flaw):
    install(font_folder / name, "梁", **flaw)
    install(font_folder / "b.ttf", "階", rights=8)
    (font_folder / "damaged.ttf").write_bytes(b"\0\1\0\0" * 9)
    (font_folder / "empty.ttf").touch()
    assert [each.text for each in set_in("階梁")] == ["階", "‹U+6881›"]


@shapes
def test_arabic_is_joined_and_runs_from_the_right():
    """Unicode has a code for each joined form, which the font maps to its glyph."""
    font = TTFont(REGULAR_FILE)
    final_reh, medial_seen, initial_jeem = 0xFEAE, 0xFEB4, 0xFE9F
    forms = [font.getBestCmap()[each] for each in (final_reh, medial_seen, initial_jeem)]
    (word,) = set_in("جسر")
    assert [each.number for each in word.glyphs] == list(map(font.getGlyphID, forms))
    page, warnings = printed("جسر")
    assert not warnings and "جسر" in page.extract_text()


@shapes
def test_a_devanagari_vowel_goes_before_its_consonant(font_folder):
    install(font_folder / "a.ttf", "कि")
    assert [each.number for each in set_in("कि")[0].glyphs] == [2, 1]


@pytest.mark.parametrize(
    ("typed", "seen"),
    [
        ("beam ABC DE ends", "beam ED CBA ends"),
        ("ABC 12.5% DE", "ED 12.5% CBA"),
        ("ABCDE (xy) 7", "7 )xy( EDCBA"),
        ("ABCDE ABC: 77.8 m", "CBA EDCBA: 77.8 m"),
        ("beam AB1 gives 0.89", "beam 1BA gives 0.89"),
        ("AB carries (CD)", "BA carries (DC)"),
    ],
)
def test_the_order_of_mixed_text(typed, seen):
    """Capitals stand for Hebrew letters. Brackets are mirrored later, in shaping."""
    hebrew = str.maketrans("ABCDE", "אבגדה")
    line = typed.translate(hebrew)
    placed = left_to_right(list(zip(levels(line), line, strict=True)))
    assert "".join(each for _, each in placed) == seen.translate(hebrew)


def test_what_no_font_has_is_spelt_and_warned_of():
    page, (warning,) = printed("Łódź 梁")
    assert "Łódź ‹U+6881›" in page.extract_text() and "can print 梁," in warning


def test_arabic_is_never_printed_unshaped(monkeypatch):
    monkeypatch.setattr(shaping, "find_spec", lambda _: None)
    assert "".join(each.missing for each in set_in("جسر")) == "رسج"


@pytest.mark.parametrize(("title", "warns"), [("梁", True), ("Bu\u0308ro Ω Д", False)])
def test_the_command_line_warns(tmp_path, capsys, title, warns):
    files.save_project(titled(title), job := tmp_path / "a.cbeam")
    assert cli.main(["sheet", str(job), "-o", str(tmp_path / "a.pdf"), "--detail", "summary"]) == 0
    assert ("Warning: No font" in capsys.readouterr().err) == warns


def test_where_macos_and_windows_keep_fonts(monkeypatch):
    import ntpath

    monkeypatch.setattr(system_fonts, "sys", SimpleNamespace(platform="darwin"))
    assert "/System/Library/Fonts" in [each.as_posix() for each in font_folders()]
    monkeypatch.setattr(system_fonts, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(system_fonts, "os", SimpleNamespace(path=ntpath))
    monkeypatch.setenv("WINDIR", "D:/Win")
    assert font_folders()[0].as_posix() == "D:/Win/Fonts"
