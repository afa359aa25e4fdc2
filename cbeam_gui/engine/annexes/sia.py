"""SIA 264, as far as it differs from the Eurocodes."""

from msgspec.structs import replace

from ..working.text import Notation, Text
from . import recommended

ANNEX = replace(
    recommended.ANNEX,
    key="SIA",
    title=Notation("SIA 264"),
    order=2,
    documents=(
        Text("SIA 264, composite structures, with SIA 262 for concrete"),
        Text("Where a line cites a Eurocode, that rule stands in for the SIA one:"),
        *recommended.EUROCODES,
    ),
    statement=Text(
        "Where a line cites a Eurocode clause, that rule stands in for SIA's own. This includes "
        "the studs and any reduction for the deck."
    ),
    psi_fire=None,
    expressions_6_10ab=False,
    area_reduction=None,
    gamma_M0=1.05,
    gamma_M1=1.05,
    greatest_f_ck=50,
    aggregate_factor=True,
    own_modular_ratios=True,
    other_width_rule=True,
    least_stud_height=4,
    partial_with_unequal_flanges=False,
    admits_p405=False,
)
