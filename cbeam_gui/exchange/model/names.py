"""Names for what is imported: the model's marks where they serve, and otherwise numbers."""

import re
from collections import Counter
from collections.abc import Sequence

from ...engine.inputs import Member
from ...engine.inputs.spec import fields
from ...project.plan_edits.names import FreeNames
from .section_names import names_an_i

_LONGEST = fields(Member)["name"].spec.most
_LONGEST_SHARED_MARK = 12
_SIZES = re.compile(r"\d\d ?[xX×*] ?\d|\d/\d+[/,.]\d")


def readable(text: str, most: int = _LONGEST) -> str:
    """A model's text on one line, with no character that cannot be printed, and cut to a length."""
    printable = "".join(each if each.isprintable() else " " for each in text[: 4 * most])
    line = " ".join(printable.split())
    return line if len(line) <= most else f"{line[: most - 1]}…"


def given_names(marks: Sequence[str], prefix: str, free: FreeNames) -> list[str]:
    """A unique name for each mark. A short one that is shared, such as ``B12``, gives ``B12.1``."""
    marks = [_mark(each) for each in marks]
    counts = Counter(marks)
    unique = kept_marks([mark for mark in counts if mark and counts[mark] == 1], free)

    def series(mark: str) -> str:
        numbered = len(mark) <= _LONGEST_SHARED_MARK and any(map(str.isdigit, mark))
        return f"{mark}.1" if numbered else f"{prefix}1"

    return [unique.get(mark) or free.like(series(mark)) for mark in marks]


def kept_marks(marks: Sequence[str], free: FreeNames) -> dict[str, str]:
    """The name for each mark. One that is taken becomes ``B1-2``, and so never another's mark."""
    names = {mark: free.like(mark) for mark in marks if mark not in free}
    return {mark: names.get(mark) or free.like(f"{mark[: _LONGEST - 2]}-2") for mark in marks}


def _mark(name: str) -> str:
    """Nothing for a name that is only a type's, a section's or a program's own."""
    mark = readable(name, 2 * _LONGEST)
    is_section = _SIZES.search(mark) or (names_an_i(mark) is not None and not mark[1:].isdigit())
    return "" if len(mark) > _LONGEST or ":" in mark or is_section else mark
