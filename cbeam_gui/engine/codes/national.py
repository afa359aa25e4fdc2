"""The values that differ between the three codes."""

from collections.abc import Mapping
from typing import NamedTuple

from ..text import Text


class National(NamedTuple):
    """``yields`` gives f_y up to each of ``thicknesses``; ``eta`` is η of EN 1993-1-5.

    With ``any_rolled_section``, EN 1994-1-1 6.4.3 covers every rolled section by its parameter F.
    """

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
_RECOMMENDED = National(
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
NATIONAL = {
    "EN": _RECOMMENDED,
    "UK": _RECOMMENDED._replace(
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
    "SIA": _RECOMMENDED._replace(
        gamma_M=1.05,
        greatest_f_ck=50,
        documents=(
            Text("SIA 264, composite structures, with SIA 262 for concrete"),
            Text("Where a line cites a Eurocode, that rule stands in for the SIA one:"),
            *_EUROCODES,
        ),
    ),
}
