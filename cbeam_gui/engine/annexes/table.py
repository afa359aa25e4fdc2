"""The values and the choices of rule that differ from one national annex to another."""

from collections.abc import Mapping
from typing import Literal, NamedTuple, Protocol

from ..working.text import Notation, Text


class Annex(NamedTuple):
    """One design code with its national values.

    ``yields`` gives f_y up to each of ``thicknesses``; ``eta`` is η of EN 1993-1-5.

    With ``any_rolled_section``, EN 1994-1-1 6.4.3 covers every rolled section by its parameter F.
    With ``own_modular_ratios`` the creep inputs do not apply, with ``aggregate_factor`` k_E does,
    and with ``other_width_rule`` the effective width of SIA 262 is offered.
    """

    key: str
    title: Text
    expressions_6_10ab: bool
    own_modular_ratios: bool
    aggregate_factor: bool
    other_width_rule: bool
    usual_min_degree: Literal["EN", "P405"]
    gamma_M: float
    xi: float
    eta: float
    thicknesses: tuple[float, ...]
    yields: Mapping[str, tuple[float, ...]]
    yield_clause: str
    greatest_f_ck: float
    k_mod_below_heads: float
    curve_d_beyond: float | None
    any_rolled_section: bool
    documents: tuple[Text, ...]


_EUROCODES = (
    Text("EN 1994-1-1:2004, composite structures"),
    Text("EN 1993-1-1:2005 and EN 1993-1-5:2006, steel structures"),
    Text("EN 1992-1-1:2004, concrete structures"),
    Text("EN 1990:2002 and EN 1991-1-6:2005, combinations and actions during execution"),
)
_RECOMMENDED = Annex(
    key="EN",
    title=Text("Eurocode 4, recommended values"),
    expressions_6_10ab=True,
    own_modular_ratios=False,
    aggregate_factor=False,
    other_width_rule=False,
    usual_min_degree="EN",
    gamma_M=1.0,
    xi=0.85,
    eta=1.2,
    thicknesses=(40, 80),
    yields={
        "S235": (235, 215),
        "S275": (275, 255),
        "S355": (355, 335),
        "S420": (420, 390),
        "S460": (460, 430),
    },
    yield_clause="EN 1993-1-1 Table 3.1",
    greatest_f_ck=60,
    k_mod_below_heads=1.0,
    curve_d_beyond=None,
    any_rolled_section=False,
    documents=(*_EUROCODES, Text("The recommended values of each, with no national annex")),
)
_ANNEXES = (
    _RECOMMENDED,
    _RECOMMENDED._replace(
        key="UK",
        title=Text("Eurocode 4, UK annexes"),
        usual_min_degree="P405",
        xi=0.925,
        eta=1.0,
        thicknesses=(16, 40, 63, 80, 100, 150),
        yields={
            "S235": (235, 225, 215, 215, 215, 195),
            "S275": (275, 265, 255, 245, 235, 225),
            "S355": (355, 345, 335, 325, 315, 295),
            "S420": (420, 400, 390, 370, 360, 340),
            "S460": (460, 440, 430, 410, 400, 380),
        },
        yield_clause="EN 10025",
        k_mod_below_heads=0.9,
        curve_d_beyond=3.1,
        any_rolled_section=True,
        documents=(*_EUROCODES, Text("The UK national annex to each")),
    ),
    _RECOMMENDED._replace(
        key="SIA",
        title=Notation("SIA 264"),
        expressions_6_10ab=False,
        own_modular_ratios=True,
        aggregate_factor=True,
        other_width_rule=True,
        gamma_M=1.05,
        greatest_f_ck=50,
        documents=(
            Text("SIA 264, composite structures, with SIA 262 for concrete"),
            Text("Where a line cites a Eurocode, that rule stands in for the SIA one:"),
            *_EUROCODES,
        ),
    ),
)
ANNEXES = {annex.key: annex for annex in _ANNEXES}


class _HasCode(Protocol):
    @property
    def code(self) -> str: ...


def annex_of(beam: _HasCode) -> Annex:
    """The annex that a beam is designed to."""
    return ANNEXES[beam.code]
