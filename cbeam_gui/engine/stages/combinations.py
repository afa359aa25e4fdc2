"""The design situations of a beam, and the table of their factors."""

from ..analysis.actions import Action
from ..analysis.situations import (
    SERVICE,
    Combination,
    DesignSituation,
    construction_situation,
    ultimate_situation,
)
from ..standards import en1990_2002 as en1990
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.work import Work
from .steel import SteelBeam

_HEADINGS = (
    Text("Combination"),
    Notation("γ_g"),
    Notation("γ_q"),
    *[each.label for each in Action],
)


def design_situations(w: Work, beam: SteelBeam) -> tuple[DesignSituation, DesignSituation]:
    """The construction stage, and the ultimate limit state of the finished beam."""
    f, options = beam.factors, beam.options
    w.part(Text("Load combinations"))
    construction = construction_situation(f.gamma_G, f.gamma_Q)
    ultimate = ultimate_situation(Combination("6.10", f.gamma_G, f.gamma_Q))
    if options.combination == "6.10ab" and beam.annex.expressions_6_10ab:
        ultimate = ultimate_situation(
            Combination("6.10a", f.gamma_G, w(en1990.accompanying_factor, f.psi_0, f.gamma_Q)),
            Combination("6.10b", w(en1990.reduced_factor, f.xi, f.gamma_G), f.gamma_Q),
        )
    rows: list[tuple[Cell, ...]] = []
    for name, g, q in () if beam.layout.fully_propped else construction.combinations:
        wet = q if options.wet_concrete == "variable" else g
        rows.append((_title(construction, name), g, q, g, None, wet, q, None, None))
    for situation in (ultimate, SERVICE):
        rows += [
            (_title(situation, name), g, q, g, g, None, None, g, q)
            for name, g, q in situation.combinations
        ]
    w.table(_HEADINGS, rows, "EN 1990 6.4.3.2")
    return construction, ultimate


def _title(situation: DesignSituation, name: str) -> Text:
    return (
        Notation("{title}, {name}", title=situation.title, name=name) if name else situation.title
    )
