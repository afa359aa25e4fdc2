"""A sheet, read from the top as by a checker who knows only what it has said so far.

A symbol is stated by a row of the inputs, by a line of the working, or by a table whose column or
row is headed by it. A column headed W_i states W_1, W_2 and so on, row by row. Each operand must
have the value that its symbol was last stated to have.
"""

import math
import re
from collections import defaultdict
from typing import NamedTuple

from cbeam_gui.engine.working import units
from cbeam_gui.engine.working.expression import Constant
from cbeam_gui.engine.working.lines import Calculation, Given, Table
from cbeam_gui.engine.working.zero_terms import operands
from cbeam_gui.sheet.input_text import input_label, listed_inputs

_SYMBOL = r"[ΔΣ]?[A-Za-zΑ-ω]{1,2}(?:_[A-Za-z0-9Α-ω]+(?:,[A-Za-z0-9Α-ω]+)*)?"
# After a number, as in “5 d” or “18 m”, a letter heads nothing.
_HEADING = re.compile(rf"(?:.*?(?<!\d)[ ,])??({_SYMBOL})(?: \((.+)\))?")
_SCALES = {each.label: each.scale for each in vars(units).values() if isinstance(each, units.Unit)}

_SECTIONS = ("Ultimate limit state", "Span {n}", "Support {name}")
_WEB = "The web at bearings and notches"
_EXCUSED = {
    (*_SECTIONS, _WEB, "Bare steel", "Construction stage"): {
        "x_a": "The steel's plastic axis, from a closed form or solved on the outline.",
        "M_Rd": "The resistance of the section that is checked, by whichever rule holds there.",
    },
    _SECTIONS: {"cot θ": "The angle of the strut, which is 45° where it crushes at any angle."},
    ("Composite section",): {
        "b_eff": "The effective width in use, by its rule or taken from elsewhere."
    },
    ("Service",): {
        **dict.fromkeys(
            ("δ_Q", "δ_Q,L", "δ_G", "δ_0", "δ_sw", "δ_tot"),
            "One load's deflection at the part's place, from the lines above it or by analysis.",
        ),
        "δ_lim": "The limit of the deflection that is checked, however it is set.",
        **dict.fromkeys(
            ("M_a", "M_L", "M_S"), "One stage's characteristic moment, in a span or at a support."
        ),
    },
    ("Floor vibration",): dict.fromkeys(
        ("δ_f", "δ_p", "a_rms"), "Vibration is worked with every load, then for the floor alone."
    ),
    ("Web openings",): {
        "M_Ed": "The design moment at the opening that is checked.",
        "V_Ed": "The design shear there.",
        "h_o": "An opening's depth, which for a slot is what it is taken to have.",
        "s_o": "A post's width, less any setback of the steel.",
        **dict.fromkeys(("M_t,Rd", "M_b,Rd"), "A tee's resistance, by the rule for its class."),
        "N_t": "The force in the top tee, which is none if the slab takes it all.",
        "V_wp": "A post's horizontal shear, by whichever rule gives more.",
        "M_wp": "The moment at a post's middle, which may be none.",
        "N_wp": "The force in a post's strut, by the rule for that kind of post.",
        "N_wp,0": "The same, before a load on the post is added.",
    },
    (_WEB,): {
        "M_Ed": "The design moment at the force that is checked.",
        "M_G": "The moment from permanent load, by a closed form or by analysis.",
        "M_Q": "The moment from variable load, likewise.",
        "s": "The stiff length of one force, or of a run of them.",
        "k_F": "A web's buckling factor, by the rule for the force's place.",
        "k_F,0": "The same, before it is limited for a force on each flange.",
        "l_y": "The loaded length, near an end or away from one.",
        "M_N,Rd": "The bending resistance at a notch, in low or in high shear.",
    },
}
SAME_QUANTITY = {
    (chapter, symbol): reason
    for chapters, symbols in _EXCUSED.items()
    for chapter in chapters
    for symbol, reason in symbols.items()
}
"""The symbols whose several titles in a chapter name one quantity, each with the reason."""


class Statement(NamedTuple):
    """The values that a symbol may have, in newtons and millimetres, and what it was called."""

    symbol: str
    values: tuple[float, ...]
    meaning: str


def printed_operands(line):
    """Those of the formula as it is printed; if none is left, the zeros that the line names."""
    tree = line.printed()[0]
    return line.zeros() if isinstance(tree, Constant) else dict.fromkeys(operands(tree))


def _is_number(value):
    return isinstance(value, int | float) and not isinstance(value, bool)


def _headed(heading, values, unit=""):
    found = _HEADING.fullmatch(str(heading).replace("\u00a0", " "))
    if found and (numbers := [each for each in values if _is_number(each)]):
        scale = _SCALES.get(found[2] or unit, 1.0)
        yield Statement(found[1], tuple(each * scale for each in numbers), str(heading))


def _numbered(heading, values):
    """What a column such as W_i or w_G,i states of each row."""
    for n, value in enumerate(values, 1):
        for each in _headed(heading, [value]):
            if each.symbol.endswith(("_i", ",i")):
                yield each._replace(symbol=f"{each.symbol[:-1]}{n}")


def stated_inputs(group, beam):
    for field, value in listed_inputs(group, beam):
        items = value if field.many else (value,)
        if field.group:
            for item in items:
                yield from stated_inputs(item, beam) if type(item) is field.group else ()
        else:
            yield from _headed(input_label(field), items, field.spec.unit)


def stated_by(line):
    if isinstance(line, Calculation | Given):
        yield Statement(line.symbol, (line.value * _scale(line.unit),), line.title.template)
    elif isinstance(line, Table):
        for n, heading in enumerate(line.headings):
            column = [row[n] for row in line.rows]
            yield from _headed(heading, column)
            yield from _numbered(heading, column)
        for first, *rest in line.rows:
            yield from _headed(first, rest)


def _scale(unit):
    # An empirical rule takes metres as a plain number.
    return _SCALES.get(unit.label, 1.0) / unit.scale


def _has(values, operand):
    scale = _scale(operand.unit)
    return any(
        math.isclose(each, operand.value * scale, rel_tol=1e-3, abs_tol=1e-9) for each in values
    )


def unexplained(result):
    """Each operand that was not stated earlier, or was last stated to be something else."""
    given = defaultdict(tuple)
    for each in stated_inputs(result.beam, result.beam):
        given[each.symbol] += each.values
    latest = {}
    for part in result.parts:
        for line in part.lines:
            if isinstance(line, Calculation):
                for operand in printed_operands(line):
                    values = latest.get(operand.symbol) or given[operand.symbol]
                    if not _has(values, operand):
                        why = "was last another value" if values else "is not stated"
                        yield part, line, f"{operand.symbol} {why}"
            latest |= {each.symbol: each.values for each in stated_by(line)}


def meanings(result):
    """What each symbol is called in each chapter, where it is called more than one thing."""
    found = defaultdict(dict)
    for part in result.parts:
        for line in part.lines:
            if isinstance(line, Calculation | Given):
                found[part.chapter, line.symbol][line.title.template] = line.unit.label
    return {
        (chapter, symbol): titles
        for (chapter, symbol), titles in found.items()
        if len(set(titles.values()) if (chapter.template, symbol) in SAME_QUANTITY else titles) > 1
    }
