"""The Linguist files against the source, and the script that keeps them in line."""

import importlib.util
from collections import Counter

import pytest

from cbeam_gui.folders import TRANSLATIONS
from cbeam_gui.project.languages import LANGUAGES, TRANSLATED, finished, language, translation_path
from cbeam_gui.ui.commands.table import MENUS, Menu

_spec = importlib.util.spec_from_file_location("update", TRANSLATIONS / "update.py")
update = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(update)


@pytest.fixture(scope="module")
def templates():
    return update.templates()


@pytest.mark.parametrize("code", TRANSLATED)
def test_the_file_is_up_to_date(code, templates):
    stale = update.messages(translation_path(code)).keys() ^ templates.keys()
    assert not stale, "run translations/update.py"


@pytest.mark.parametrize("code", TRANSLATED)
def test_everything_is_translated(code, templates):
    missing = templates.keys() - language(code).templates.keys()
    assert not missing


@pytest.mark.parametrize("code", TRANSLATED)
def test_translations_keep_their_placeholders_and_mnemonics(code):
    pairs = language(code).templates.items()
    assert not {new: why for old, new in pairs if (why := update.fault(old, new))}


def clashes(title, items, words):
    menus = [item for item in items if isinstance(item, Menu)]
    labels = [item.title if isinstance(item, Menu) else item.label for item in items if item]
    letters = Counter(key for label in labels for key in update.mnemonics(label.render(words)))
    found = [(title, letter) for letter, count in letters.items() if count > 1]
    return found + [each for m in menus for each in clashes(str(m.title), m.items, words)]


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_two_entries_of_a_menu_share_a_mnemonic(code):
    assert not clashes("menu bar", MENUS, language(code))


@pytest.mark.parametrize(
    "translation", ["&a {x}", "&a {y:.1f}", "&a {x:.2f}", "&a", "&a {x:.1f} {", "a {x:.1f}"]
)
def test_a_faulty_translation_is_found(translation):
    assert update.fault("&b {x:.1f}", translation)
    assert update.fault("&b {x:.1f}", "{x:.1f} && &c") is None


def test_an_update_keeps_what_is_used_and_drops_the_rest(tmp_path):
    (tmp_path / "a.py").write_text('Text("b <&>")\ntext.Text("a" " {n}", n=Text("c"))\n')
    path = tmp_path / "de.ts"
    path.write_text(
        "<TS><message><source>c</source><translation>C</translation></message>"
        '<message><source>a {n}</source><translation type="unfinished">A</translation></message>'
        "<message><source>gone</source><translation>weg</translation></message></TS>"
    )
    update.write(path, "de", update.templates(tmp_path), update.messages(path))
    assert list(update.messages(path)) == ["b <&>", "a {n}", "c"]
    assert update.messages(path)["a {n}"].findtext("translation") == "A"
    assert finished(path) == {"c": "C"}


@pytest.mark.parametrize("call", ['Text(f"a {n}")', "Text(name)", 'Text("a" + b)'])
def test_a_template_must_be_a_literal(tmp_path, call):
    (tmp_path / "a.py").write_text(f"\n{call}")
    with pytest.raises(update.NotLiteral, match=r"a\.py:2"):
        update.templates(tmp_path)
