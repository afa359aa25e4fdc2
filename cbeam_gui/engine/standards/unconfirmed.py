"""The rules that no source confirms and that have no formula of their own.

With the formulas that are declared ``confirmed=False`` they are the rules marked †.
"""

from enum import Enum
from typing import ParamSpec

from ..working.formula import Formula
from ..working.lines import MarkedClause, unconfirmed
from ..working.text import Text

P = ParamSpec("P")


class RuleSubject(Enum):
    """A heading in the list of unconfirmed rules."""

    MATERIALS = Text("Materials")
    PROPORTIONS = Text("Proportions")
    FLOOR = Text("Members of a floor")
    POUR = Text("Pouring to a level")
    BUCKLING = Text("Buckling of the bare steel")
    CLASSES = Text("Classification")
    STUDS = Text("Studs")
    BENDING = Text("Bending and shear")
    DEGREE = Text("Minimum degree of shear connection")
    LONGITUDINAL = Text("Longitudinal shear")
    SERVICE = Text("Service")
    CONTINUOUS = Text("Continuous beams")
    SLAB = Text("Deck and slab")
    VIBRATION = Text("Floor vibration")
    FIRE = Text("Fire")
    OPENINGS = Text("Web openings")
    WEB = Text("Bearings and notches")


class Unconfirmed(Enum):
    """A rule that is from memory, or is our own convention, with its subject and its words."""

    NATIONAL_FACTORS = RuleSubject.MATERIALS, Text("The UK's γ_M0, γ_M1, γ_C and γ_S")
    YIELD_STRENGTH = (
        RuleSubject.MATERIALS,
        Text("The UK's f_y by thickness, and f_y from 40 to 80 mm"),
    )
    CONCRETE_RANGE = (
        RuleSubject.MATERIALS,
        Text("The range of concrete classes, and the least density of 1750 kg/m³"),
    )
    PROPORTIONS = (
        RuleSubject.PROPORTIONS,
        Text(
            "50 mm of concrete above the deck; the shortest span, the greatest camber and the "
            "section's proportions"
        ),
    )
    PLAN = (
        RuleSubject.FLOOR,
        Text(
            "The worse of transverse and parallel for skew ribs; 1 m as the reach of an edge; the"
            " working area taken once by each member"
        ),
    )
    LEVEL_POUR = (
        RuleSubject.POUR,
        Text("0.7 of the deflection as extra concrete, with the sag of the supports"),
    )
    PATTERNED_CONCRETE = (
        RuleSubject.BUCKLING,
        Text("The bottom flange's buckling under patterned concrete"),
    )
    NO_DIAGRAM_FACTOR = (
        RuleSubject.BUCKLING,
        Text(
            "No factor f under transverse deck, on a cantilever, or beside a prop that does not "
            "restrain"
        ),
    )
    COMPOSITE_WEB = (
        RuleSubject.CLASSES,
        Text(
            "A composite web on the stress block for the actual N_c, and Class 3 or 4 by the "
            "staged stresses"
        ),
    )
    STUD_DETAILS = (
        RuleSubject.STUDS,
        Text("6 d to a slab's edge; U-bars under 300 mm; a head 8, 10 or 12 mm thick"),
    )
    LINEAR_TO_BETA = RuleSubject.BENDING, Text("Linear interpolation up to β M_pl,Rd")
    MAJOR_LOAD = (
        RuleSubject.BENDING,
        Text("A fifth of the moment as the mark of a major point load"),
    )
    RE_ENTRANT_RIBS = (
        RuleSubject.DEGREE,
        Text("Under P405, re-entrant deck needs no stud in every rib"),
    )
    NO_PLANE_ROUND_STUDS = (
        RuleSubject.LONGITUDINAL,
        Text("No plane round the studs in transverse deck"),
    )
    SHEET_END = RuleSubject.LONGITUDINAL, Text("1.65 d from a stud to the sheet's end")
    CREEPING_SHARE = RuleSubject.SERVICE, Text("ψ_2 as the share of imposed load that creeps")
    SHRINKAGE = RuleSubject.SERVICE, Text("Shrinkage strains of 325 and 500 × 10⁻⁶")
    DEFLECTION_LIMITS = RuleSubject.SERVICE, Text("The default deflection limits")
    CRACKING = RuleSubject.CONTINUOUS, Text("Cracking at 2 f_ctm")
    REDISTRIBUTION = (
        RuleSubject.CONTINUOUS,
        Text(
            "No redistribution of the bare steel's moments in Class 3 or 4, from a cantilever, or"
            " with buckling; its limits for S420 and S460"
        ),
    )
    BUCKLING_EXEMPTION = (
        RuleSubject.CONTINUOUS,
        Text(
            "Buckling without calculation: the conditions of 6.4.3, the UK's limits on F, and "
            "their use for variants of an IPE"
        ),
    )
    BAR_DUCTILITY = RuleSubject.CONTINUOUS, Text("The ductility class of the bars over a support")
    SUPPORT_YIELD = (
        RuleSubject.CONTINUOUS,
        Text("The factors 0.7 and 0.5 for yield in service, and their use for propped beams"),
    )
    PARALLEL_OVERHANG = RuleSubject.SLAB, Text("0.3 m of overhang with parallel ribs")
    PROPPED_DECK = RuleSubject.SLAB, Text("No elastic resistance under a propped deck")
    WORKED_TWICE = (
        RuleSubject.VIBRATION,
        Text("Working the method twice, so that loads on one beam never lower the response"),
    )
    STORAGE_IN_FIRE = RuleSubject.FIRE, Text("ψ_fi for storage")
    OPEN_VOIDS = RuleSubject.FIRE, Text("k_void, and the limits on open voids")
    DEFAULT_TEMPERATURE = RuleSubject.FIRE, Text("350 °C where others give no limit")
    SLAB_TEMPERATURES = (
        RuleSubject.FIRE,
        Text("Table D.5 for lightweight concrete, and under the UK annexes"),
    )
    CLASS_4_IN_FIRE = RuleSubject.FIRE, Text("No compression in a Class 4 plate")
    COOLER_FLANGE = RuleSubject.FIRE, Text("κ_1 for a cooler top flange")
    SMALL_OPENING = RuleSubject.OPENINGS, Text("When a small opening needs no check")
    OPENING_LIMITS = (
        RuleSubject.OPENINGS,
        Text("The least end posts, posts between circles and distances to loads"),
    )
    STIFFENER = RuleSubject.OPENINGS, Text("When a stiffener counts, and how far it is anchored")
    OPENINGS_IN_HOGGING = RuleSubject.OPENINGS, Text("Openings in continuous beams")
    CELLULAR = (
        RuleSubject.OPENINGS,
        Text(
            "A beam of two parents buckles as a welded section; only end cells may be filled "
            "under P405"
        ),
    )
    NEAR_AN_END = RuleSubject.WEB, Text("c < h_w as the mark of an end; runs of loads within h_w")
    INTERACTION_MOMENT = (
        RuleSubject.WEB,
        Text("The M_Rd in the interaction with a force on a flange"),
    )
    CLEAR_OF_OPENINGS = RuleSubject.WEB, Text("The distances from a force or a notch to an opening")

    @property
    def short_name(self) -> Text:
        """What page one calls the rule."""
        return _SHORT_NAMES.get(self) or self.value[1]

    def cite(self, clause: str = "", applies: bool = True) -> str:
        """The clause of a line, marked if the line ``applies`` this rule."""
        if not applies:
            return clause
        marked = MarkedClause(unconfirmed(clause))
        marked.rule = self.short_name
        return marked

    def marking(self, formula: Formula[P]) -> Formula[P]:
        """A confirmed formula, for a line in which it takes a figure from this rule."""
        return formula.named(formula.symbol, None, self.cite(formula.clause))


_SHORT_NAMES = {
    Unconfirmed.NATIONAL_FACTORS: Text("UK partial factors"),
    Unconfirmed.YIELD_STRENGTH: Text("Yield strength of the steel"),
    Unconfirmed.PLAN: Text("Studs in skew ribs"),
    Unconfirmed.COMPOSITE_WEB: Text("Class of the composite web"),
    Unconfirmed.STUD_DETAILS: Text("Stud detailing"),
    Unconfirmed.SHRINKAGE: Text("Free shrinkage strain"),
    Unconfirmed.DEFLECTION_LIMITS: Text("Default deflection limits"),
    Unconfirmed.REDISTRIBUTION: Text("Limits on redistribution"),
    Unconfirmed.BUCKLING_EXEMPTION: Text("Buckling without calculation"),
    Unconfirmed.SUPPORT_YIELD: Text("Yield over a support in service"),
    Unconfirmed.CELLULAR: Text("Buckling curve of a cut beam"),
}
"""Of the rules whose words in the list are long, or in symbols."""
