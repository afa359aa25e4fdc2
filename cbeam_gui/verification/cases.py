"""The beams that are verified, and where their reference values come from."""

from pathlib import Path
from typing import NamedTuple

from ..engine.working.text import Notation, Text
from ..folders import RESOURCES

FOLDER = RESOURCES / "verification"


class VerificationCase(NamedTuple):
    """One beam that is verified.

    ``source`` is the publication that gives the beam; None for one of our own.
    """

    name: str
    title: Text
    source: Text | None = None
    remark: Text | None = None

    @property
    def project_file(self) -> Path:
        """The file that holds the beam."""
        return FOLDER / f"{self.name}.cbeam"

    @property
    def reference_file(self) -> Path:
        """The file that holds its reference values."""
        return FOLDER / f"{self.name}.expected.json"


def _example(work: str, number: str) -> Text:
    return Text("{work}, example {number}", work=work, number=number)


_LECTURE = "N. M. Hasan, Composite Steel-Concrete Structures, Sem. 2 2025-2026, Lecture 7-8"
_GUIDE = "EN 1994-1-1 Composite Beam Design — Steel-Concrete with Headed Stud Connectors"
_CTICM = "CTICM, ABCPMX, TU_MV_PoutresMixtes.vb, C05 (github.com/pomartin-cticm/ABCPMX)"
_CTICM_FIRE = "CTICM, ABCPMX, TU_MV_Incendie.vb, {test} (github.com/pomartin-cticm/ABCPMX)"
_BLOG = "Vibration Serviceability of Composite Slabs (structville.com)"
_BLUE_BOOK = Notation("{work}", work="SCI P363, the Blue Book: web bearing and buckling")
_BEARING_QUOTED = Text(
    "Known at second hand, as {quoted_in} quotes it: S355, with 100 mm of stiff bearing at the "
    "very end. The span and the loads are made up.",
    quoted_in="github.com/mo-rc/paper1",
)
_NOTCH_QUOTED = Text(
    "Known at second hand, as {quoted_in} quotes it. The span and the load are chosen to give its "
    "shear.",
    quoted_in="github.com/LLE4000/DEV_Etudes_structure",
)
_DECK = Text("The deck's figures are second-hand or invented. Do not design with them.")

CASES = (
    VerificationCase("full-connection", Text("Full shear connection"), _example(_LECTURE, "2.1")),
    VerificationCase(
        "partial-flange",
        Text("Partial connection, neutral axis in the flange"),
        _example(_LECTURE, "2.5"),
    ),
    VerificationCase(
        "unpropped-deflection",
        Text("Deflection and first yield, unpropped and propped"),
        _example(_LECTURE, "2.10"),
    ),
    VerificationCase(
        "secondary-ipe270",
        Text("Secondary beam on a trapezoidal deck"),
        _example("Steel Buildings in Europe, Multi-Storey, Part 4", "A.3"),
        Text("The example rounds the rib's mean width from {exact} to 82 mm.", exact=81.5),
    ),
    VerificationCase(
        "office-corrected",
        Text("Office beam with too few studs"),
        Notation("{work}", work=_GUIDE),
        Text(
            "This web guide has errors, so only its right figures are compared. It calls the beam "
            "adequate, but counts 30 ribs in half the span where 15 fit. The beam must fail."
        ),
    ),
    VerificationCase(
        "published-cantilever",
        Text("Span with a cantilever"),
        Notation("{work}", work=_CTICM),
        Text(
            "Known at second hand: the figures are those that another program's tests expect. "
            "The calculation behind them was not seen."
        ),
    ),
    VerificationCase(
        "published-secondary-mode",
        Text("Frequency of a floor, secondary beam mode"),
        Notation("{work}", work=_BLOG),
        Text(
            "Known at second hand, as {quoted_in} quotes it. The beam's own frequency is worked "
            "from the quoted deflection. The spacing and the deck's troughs are assumed.",
            quoted_in="github.com/Anhbq1298/mCalcCanvas",
        ),
    ),
    VerificationCase("web-bearing-457", Text("Web bearing at an end"), _BLUE_BOOK, _BEARING_QUOTED),
    VerificationCase(
        "web-bearing-1016", Text("Web bearing of a heavy section"), _BLUE_BOOK, _BEARING_QUOTED
    ),
    VerificationCase(
        "notch-high-shear",
        Text("Notched end under high shear"),
        _example("SCI P358, end plates", "1"),
        _NOTCH_QUOTED,
    ),
    VerificationCase(
        "notch-low-shear",
        Text("Notched end under low shear"),
        _example("SCI P358, fin plates", "1"),
        _NOTCH_QUOTED,
    ),
    VerificationCase(
        "long-opening",
        Text("Long opening in a plate girder"),
        Notation("{work}", work="New Steel Construction, 05/2024"),
        Text(
            "Known at second hand, from another program's tests. Its later checks differ from ours."
        ),
    ),
    VerificationCase(
        "fire-unprotected",
        Text("Fire: unprotected composite beam"),
        Notation("{work}", work=_CTICM_FIRE.format(test="F03")),
        Text("Known at second hand, from another program's tests. The loads and studs are ours."),
    ),
    VerificationCase(
        "fire-sprayed",
        Text("Fire: sprayed composite girder"),
        Notation("{work}", work=_CTICM_FIRE.format(test="F04")),
        Text(
            "Known at second hand, from another program's tests, whose ratios give the "
            "resistances. The deck and the spacing are inferred, and the loads are ours."
        ),
    ),
    VerificationCase(
        "fire-bare",
        Text("Fire: load and section factors of a bare beam"),
        Notation("{work}", work="Steel Buildings in Europe, Multi-Storey, Part 6"),
        Text(
            "The example's section factors leave out the fillets, so its IPE 300 is entered as "
            "plates. The deck and the board are ours."
        ),
    ),
    VerificationCase(
        "slab-m-k",
        Text("Propped composite slab, by the m-k method"),
        Text("Kingspan's load table for Multideck 60, 0.9 mm, propped"),
        Text(
            "The table and the deck's figures are known at second hand. A 150 mm slab spans "
            "4.20 m, with the table's load factors of 1.4 and 1.6. The beam is our own."
        ),
    ),
    VerificationCase("partial-web", Text("Partial connection, neutral axis in the web")),
    VerificationCase("edge-solid-point-load", Text("Edge beam with a point load")),
    VerificationCase("lightweight-pairs", Text("Lightweight concrete, studs in pairs")),
    VerificationCase("en-asymmetric", Text("Unequal flanges")),
    VerificationCase("p405-unpropped-transverse", Text("SCI P405: unpropped, trapezoidal deck")),
    VerificationCase("p405-heavy-pairs", Text("SCI P405: heavy load, studs in pairs")),
    VerificationCase(
        "p405-asymmetric-re-entrant", Text("SCI P405: unequal flanges, re-entrant deck")
    ),
    VerificationCase("sia-solid", Text("SIA 264: solid slab")),
    VerificationCase("uncracked-flange", Text("Two spans, uncracked analysis")),
    VerificationCase("cracked-web", Text("Two spans, cracked analysis")),
    VerificationCase("slab-double-span", Text("Deck over two bays, and its slab"), remark=_DECK),
    VerificationCase("slab-ponding", Text("Deck over one bay, with ponding"), remark=_DECK),
    VerificationCase(
        "slip",
        Text("Slip analysis"),
        remark=Text("The reference is a separate finite-element model with fibre sections."),
    ),
)
