"""The window's language. Every word and number that the window shows passes through here."""

from html import escape

from ...engine.working.text import ENGLISH, Language, Run, Text

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_language = ENGLISH


def language() -> Language:
    """The window's language."""
    return _language


def set_language(new: Language) -> None:
    """Choose the language of the widgets that are built from now on."""
    global _language
    _language = new


def plain(text: Text) -> str:
    """A text for widgets that show plain text, where only digits can be subscripts."""
    return "".join(map(_plain_run, text.runs(_language)))


def _plain_run(run: Run) -> str:
    if not run.subscript:
        return run.text
    return run.text.translate(_LOWERED) if run.text.isdigit() else f"_{run.text}"


def rich(text: Text) -> str:
    """HTML with real subscripts, in which the user's own strings stay plain text."""
    parts = (
        f"<sub>{escape(run.text)}</sub>" if run.subscript else escape(run.text)
        for run in text.runs(_language)
    )
    return "".join(parts).replace("\n", "<br>")


def paragraphs(*texts: Text) -> str:
    """HTML for a tooltip or a message, one paragraph for each text."""
    return "".join(f"<p>{rich(text)}</p>" for text in texts)


def caption(text: Text) -> str:
    """A text for a button, tab or menu entry, in which an ampersand is no mnemonic."""
    return plain(text).replace("&", "&&")


def number(value: float, spec: str = ".12g") -> str:
    """A number with the window's decimal mark."""
    return _language.number(format(value, spec))
