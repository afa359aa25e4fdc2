import pytest

from cbeam_gui.engine.inputs import Beam
from cbeam_gui.engine.inputs.spec import field_at
from cbeam_gui.engine.working.text import Language, Text
from cbeam_gui.ui.model import field_text, words

SPAN, FORCE = field_at(Beam, ("spans_m",)), field_at(Beam, ("loads", "kn"))


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        (SPAN, "7,5", 7.5),
        (SPAN, " 7. ", 7.0),
        (SPAN, ".5", 0.5),
        (SPAN, "7,125", 7.125),
        (SPAN, "1_0", "1_0"),
        (SPAN, "inf", "inf"),
        (FORCE, "1,200", "1,200"),
        (FORCE, "1.200", 1.2),
        (FORCE, "", ""),
        (field_at(Beam, ("load_width_m",)), "", None),
    ],
)
def test_typed_numbers(field, typed, value):
    assert field_text.parse(field, typed) == value


def test_lists_of_places():
    field = field_at(Beam, ("construction", "restraints_m"))
    assert field_text.parse_list(field, "1,5; 3, 4.5 6") == (1.5, 3, 4.5, 6)


def test_the_language_sets_the_decimal_mark(monkeypatch):
    monkeypatch.setattr(words, "_language", words.language())
    words.set_language(Language("de", {"Span": "Spannweite"}, ","))
    assert field_text.spell((1.5, 3.0)) == "1,5; 3"
    assert (field_text.parse(FORCE, "1,200"), field_text.parse(FORCE, "1.200")) == (1.2, "1.200")
    assert words.plain(Text("Span")) == "Spannweite"


def test_symbols_get_subscripts_and_users_words_stay_plain():
    assert words.rich(Text("M_Rd of {name}", name="<i>a_b")) == "M<sub>Rd</sub> of &lt;i&gt;a_b"
