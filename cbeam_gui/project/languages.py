"""The languages that the window and the sheets can use, read from Qt Linguist files."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..engine.working.text import ENGLISH, Language
from ..folders import TRANSLATIONS


class LanguageInfo(NamedTuple):
    """A language's name for itself, and the decimal mark that it has on paper."""

    name: str
    decimal: str


LANGUAGES = {
    "en": LanguageInfo("English", "."),
    "de": LanguageInfo("Deutsch", ","),
    "fr": LanguageInfo("Français", ","),
}
TRANSLATED = tuple(code for code in LANGUAGES if code != ENGLISH.code)


def translation_path(code: str) -> Path:
    """The Linguist file of a language."""
    return TRANSLATIONS / f"cbeam_{code}.ts"


@cache
def language(code: str) -> Language:
    """A language by its code. Whatever has no finished translation stays in English."""
    if code not in LANGUAGES:
        raise ValueError(f"language must be one of {tuple(LANGUAGES)}, not {code!r}")
    if code == ENGLISH.code:
        return ENGLISH
    return Language(code, finished(translation_path(code)), LANGUAGES[code].decimal)


def finished(path: Path) -> dict[str, str]:
    """The finished translations in a Linguist file, by their English templates."""
    from xml.etree import ElementTree  # English starts without it

    return {
        message.findtext("source", ""): translation.text
        for message in ElementTree.parse(path).iter("message")
        for translation in message.iter("translation")
        if translation.text and not translation.get("type")
    }
