import pytest
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtWidgets import QMessageBox

from cbeam_gui.engine.working.text import ENGLISH
from cbeam_gui.ui.model import languages, words
from cbeam_gui.ui.model.settings import load_settings


@pytest.mark.parametrize(
    ("choice", "system", "code", "decimal"),
    [
        ("", "de_DE", "de", ","),
        ("", "de_CH", "de", "."),
        ("", "fr_FR", "fr", ","),
        ("", "pl_PL", "en", ","),
        ("fr", "en_GB", "fr", "."),
        ("en", "de_DE", "en", ","),
        ("unknown", "en_GB", "en", "."),
    ],
)
def test_the_words_are_chosen_and_the_decimal_mark_is_the_systems(choice, system, code, decimal):
    found = languages.window_language(choice, QLocale(system))
    assert (found.code, found.decimal) == (code, decimal)


def test_both_languages_are_remembered_apart(user, dialogs):
    user.run("language_de")
    assert "next time CBeam starts" in dialogs.said[0]
    assert languages.sheet_language(user.window.settings) is ENGLISH
    user.run("sheet_language_fr")
    kept = load_settings()
    assert (kept.language, languages.sheet_language(kept).code) == ("de", "fr")
    assert not user.window.menus.actions["language_default"].isChecked()


def test_qts_own_dialogs_follow_the_window(qapp):
    try:
        languages.apply("de")
        box = QMessageBox()
        assert box.addButton(QMessageBox.StandardButton.Cancel).text() == "Abbrechen"
    finally:
        words.set_language(ENGLISH)
        for translator in qapp.findChildren(QTranslator):
            qapp.removeTranslator(translator)
