"""The list of the rules marked †, gathered from their declarations."""

from collections.abc import Iterator
from importlib import import_module
from pkgutil import walk_packages
from typing import NamedTuple

from ..engine import standards
from ..engine.standards.unconfirmed import RuleSubject, Unconfirmed
from ..engine.working.formula import Formula
from ..engine.working.text import Text

_SUBJECTS = {
    "cellular_conventions": RuleSubject.OPENINGS,
    "connection": RuleSubject.LONGITUDINAL,
    "conventions": RuleSubject.POUR,
    "cracking": RuleSubject.CONTINUOUS,
    "en1991_1_1_2002": RuleSubject.FLOOR,
    "en1992_1_1_2004": RuleSubject.MATERIALS,
    "en1993_1_1_2005": RuleSubject.BENDING,
    "en1993_1_2_2005": RuleSubject.FIRE,
    "en1993_1_5_2006": RuleSubject.BENDING,
    "fire_conventions": RuleSubject.FIRE,
    "floor_conventions": RuleSubject.SLAB,
    "hogging": RuleSubject.CONTINUOUS,
    "sci_p354": RuleSubject.VIBRATION,
    "sci_p355": RuleSubject.OPENINGS,
    "sci_p358": RuleSubject.WEB,
    "sci_p405": RuleSubject.DEGREE,
    "sections": RuleSubject.BENDING,
    "service": RuleSubject.SERVICE,
    "slab_conventions": RuleSubject.SLAB,
    "slabs": RuleSubject.SLAB,
    "web_bearing": RuleSubject.WEB,
    "diagram_correction": RuleSubject.BUCKLING,
    "flange_induced_depth": RuleSubject.CLASSES,
    "lightweight_strut_factor": RuleSubject.LONGITUDINAL,
    "longest_bare_overhang": RuleSubject.CONTINUOUS,
    "skew_stud_resistance": RuleSubject.FLOOR,
    "web_strip": RuleSubject.CLASSES,
}
"""A formula's subject, by its own name or else by its module's."""


class ListedRule(NamedTuple):
    """An unconfirmed rule. One that is a formula has a symbol, and may have a clause."""

    title: Text
    symbol: str = ""
    clause: str = ""


def unconfirmed_rules() -> dict[Text, list[ListedRule]]:
    """Every rule marked †, under its subject."""
    found: dict[RuleSubject, list[ListedRule]] = {subject: [] for subject in RuleSubject}
    for rule in Unconfirmed:
        subject, title = rule.value
        found[subject].append(ListedRule(title))
    for each in unconfirmed_formulas():
        module = each.function.__module__.rpartition(".")[2]
        subject = _SUBJECTS.get(each.function.__name__) or _SUBJECTS[module]
        found[subject].append(ListedRule(each.title, each.symbol, each.clause))
    return {subject.value: list(dict.fromkeys(rules)) for subject, rules in found.items()}


def unconfirmed_formulas() -> Iterator[Formula[...]]:
    """Those of the standards, in the order in which they are written."""
    modules = walk_packages(standards.__path__, f"{standards.__name__}.")
    for name in sorted(each.name for each in modules):
        for value in vars(import_module(name)).values():
            for each in value.values() if isinstance(value, dict) else (value,):
                if isinstance(each, Formula) and not each.confirmed:
                    yield each
