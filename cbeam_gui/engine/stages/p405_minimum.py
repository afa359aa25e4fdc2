"""The minimum degree of connection that SCI P405's rules allow."""

from ..standards import sci_p405 as p405
from ..standards.en1994_1_1_2004 import connection
from ..standards.sci_p405 import DegreeRule
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.units import ONE
from ..working.work import Work
from .classification import ClassifiedBeam
from .p405_rules import P405Conditions, each_way, excluded, paired
from .skew import worse_way

_HEADINGS = (Text("Clause"), Text("Rule"), *map(Notation, "a_η b_η k_η c_η η_0 η_min".split()))
_SLIP_FACTOR = Text("k_η is u² for 6 mm slip, and 1 for 10 mm.")
_CELL_FACTOR = Text("k_η is that of 5.5, for large regular cells.")
_INTERPOLATED = connection.interpolated_minimum.named(
    "η_min", Text("The least interpolated value"), "SCI P405 5.2"
)


def _operands(rule: DegreeRule, at: P405Conditions, L: float) -> tuple[float, ...]:
    k = p405.line_factor(rule, at.u, at.cellular)
    return at.f_y, rule.a, rule.b, L, k, rule.working_floor, at.u, rule.floor


def rule_value(rule: DegreeRule, at: P405Conditions, L: float) -> float:
    """The minimum degree by one rule, at a span of L metres."""
    return 1.0 if rule.longest < L else p405.minimum_degree(*_operands(rule, at, L))


def family_value(family: tuple[DegreeRule, ...], at: P405Conditions, L: float) -> float:
    """The minimum degree by one family of rules."""
    values = [rule_value(rule, at, L) for rule in family]
    return values[0] if len(values) == 1 else _INTERPOLATED(values[0], at.ratio, values[1])


def _row(rule: DegreeRule, at: P405Conditions, L: float) -> tuple[Cell, ...]:
    if rule.longest < L:
        return rule.clause, _beyond(rule), None, None, None, None, None, 1.0
    _, a, b, _, k, c, _, eta_0 = _operands(rule, at, L)
    return rule.clause, rule.name, a, b, k, c, eta_0, rule_value(rule, at, L)


def _beyond(rule: DegreeRule) -> Text:
    return Text("{rule}, beyond {L} m", rule=rule.name, L=rule.longest)


def _rule_line(w: Work, rule: DegreeRule, at: P405Conditions, L: float, symbol: str) -> float:
    clause = f"SCI P405 {rule.clause}"
    if rule.longest < L:
        return w.given(symbol, 1.0, ONE, _beyond(rule), clause)
    title = rule.name if at.ratio > 1 else Text("The least of them")
    line = p405.minimum_degree.named(symbol, title, "SCI P405 5.5" if at.cellular else clause)
    return w(line, *_operands(rule, at, L))


def minimum(w: Work, at: P405Conditions, L: float) -> float:
    """The least of the rules that apply, each taken whole. They are listed, and it is worked."""
    reasons = [excluded(rule, at, L) for rule in p405.RULES]
    values = {family: family_value(family, at, L) for family in paired(reasons)}
    rows: list[tuple[Cell, ...]] = []
    for family, value in values.items():
        rows += [_row(rule, at, L) for rule in family]
        if len(family) > 1:
            rows.append(("5.2", Text("Interpolated on r_f"), None, None, None, None, None, value))
    w.table(_HEADINGS, rows, "SCI P405 5")
    text = Text(
        "{factor} The other rules do not apply: {why}.",
        factor=_CELL_FACTOR if at.cellular else _SLIP_FACTOR,
        why=tuple(dict.fromkeys(filter(None, reasons))),
    )
    w.remark(text)
    first, *unequal = min(values, key=values.__getitem__)
    if not unequal:
        return _rule_line(w, first, at, L, "η_min")
    w.given("r_f", at.ratio, ONE, Text("Area of the bottom flange over that of the top one"))
    ends = _rule_line(w, first, at, L, "η_min,1"), _rule_line(w, unequal[0], at, L, "η_min,3")
    return w(_INTERPOLATED, ends[0], at.ratio, ends[1])


def with_worse_ribs(w: Work, beam: ClassifiedBeam, at: P405Conditions) -> P405Conditions:
    """The conditions with skew ribs taken whichever way gives the greater minimum."""
    if not beam.ribs.skew:
        return at
    L = beam.layout.length / 1e3
    ways = each_way(beam, at)
    worse = max(ways, key=lambda each: minimum(Work(), each, L))
    w.remark(worse_way(beam.ribs.ways[ways.index(worse)]))
    return worse
