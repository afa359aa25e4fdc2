"""The steel grade in a material's name."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...engine.inputs.section import GRADES

_GRADE = re.compile(r"(?:(?<![A-Z])S|(?<![A-Za-z])s)[ _-]?(\d{3})(?!\d)")
_OLDER = {
    r"ST ?37|FE ?360|E ?24|A ?36": 235,
    r"ST ?44|FE ?430|E ?28|GRADE ?43": 275,
    r"A ?992|A ?572|50 ?KSI": 345,
    r"ST ?52|FE ?510|E ?36": 355,
}
"""The yield strengths, in MPa, of grades whose names do not give them."""
_STRENGTH = re.compile(r"(?<![\d.])([2-6]\d[05]) ?(?:MPA|N/MM)|(?:\bQ|\b(?:43|50)-)([2-4]\d5)\b")


class ReadGrade(NamedTuple):
    """A grade. One that is not ``certain`` is the highest that the material is known to reach."""

    grade: str
    certain: bool


@lru_cache(maxsize=1024)
def read_grade(material: str) -> ReadGrade:
    """The grade for a material's words. With no sign of its strength, that is the lowest."""
    strengths = {int(each) for each in _GRADE.findall(material)}
    if len(strengths) == 1 and (named := f"S{min(strengths)}") in GRADES:
        return ReadGrade(named, True)
    words = material.upper().replace("_", " ")
    strengths.update(
        f_y for names, f_y in _OLDER.items() if re.search(rf"\b({names})(?!\d)", words)
    )
    strengths.update(int(one or other) for one, other in _STRENGTH.findall(words))
    reached = [grade for grade in GRADES if int(grade[1:]) <= min(strengths, default=0)]
    return ReadGrade(reached[-1] if reached else GRADES[0], False)
