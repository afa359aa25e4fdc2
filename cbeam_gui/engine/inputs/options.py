"""Choices of method."""

from typing import Annotated, Literal

from ..annexes.table import annex_of
from ..working.text import Notation, Text
from .conditions import (
    COMPOSITE,
    CREEP_BY_EUROCODE,
    HOGGING,
    SIMPLE_SPAN,
    STAGED_CREEP,
    STUD_PAIRS,
    is_set,
)
from .overrides import Factors, Limits
from .spec import Condition, Input, Spec

_CREEP_COMPUTED = STAGED_CREEP & Condition(
    "unless φ is given", lambda beam, options: options.creep_coefficient is None
)
_BY_DURATION = Condition(
    "under staged creep or the code's own modular ratios",
    lambda beam, options: STAGED_CREEP.holds(beam, options) or annex_of(beam).own_modular_ratios,
)
_CREEP_MATTERS = Condition(
    "with studs, or with a creep coefficient for the notes to mention",
    lambda beam, options: beam.studs.zones or options.creep_coefficient is not None,
)


class Options(Input, frozen=True, kw_only=True):
    """The choices of method for a beam, and its overrides."""

    auto_self_weight: Annotated[
        bool,
        Spec(
            Text("Add the self-weight"),
            Text("Adds the weight of the steel and the slab. When off, enter both as loads."),
        ),
    ] = True
    combination: Annotated[
        Literal["6.10", "6.10ab"],
        Spec(
            Text("Combination"),
            Text("The expression for the ultimate limit state. SIA always uses 6.10."),
            clause="EN 1990 6.4.3.2",
            choices={"6.10": Text("Expression 6.10"), "6.10ab": Text("Worse of 6.10a and 6.10b")},
            applies=Condition(
                "if the code has 6.10a and 6.10b", lambda beam, _: annex_of(beam).expressions_6_10ab
            ),
            noted=True,
        ),
    ] = "6.10"
    imposed_category: Annotated[
        Literal["A", "B", "C", "D", "E"],
        Spec(
            Text("Use of the floor"),
            Text("Sets the combination factors of the imposed load."),
            clause="EN 1990 Table A1.1",
            choices={
                "A": Text("A: domestic"),
                "B": Text("B: offices"),
                "C": Text("C: congregation"),
                "D": Text("D: shopping"),
                "E": Text("E: storage"),
            },
        ),
    ] = "B"
    wet_concrete: Annotated[
        Literal["variable", "permanent"],
        Spec(
            Text("Wet concrete"),
            Text("How the fresh concrete is factored in the construction stage."),
            clause="EN 1991-1-6 4.11",
            choices={"variable": Text("Variable action"), "permanent": Text("Permanent action")},
        ),
    ] = "variable"
    partial_method: Annotated[
        Literal["plastic", "linear"],
        Spec(
            Text("Partial connection"),
            Text(
                "Stress blocks, or the safer straight line between bare steel and full connection."
            ),
            clause="EN 1994-1-1 6.2.1.3",
            choices={"plastic": Text("Stress blocks"), "linear": Text("Linear interpolation")},
            applies=COMPOSITE,
        ),
    ] = "plastic"
    resistance: Annotated[
        Literal["plastic", "elastic"],
        Spec(
            Text("Resistance"),
            Text("Plastic where the class and the studs allow it, or always elastic."),
            clause="EN 1994-1-1 6.2.1",
            choices={"plastic": Text("Plastic where allowed"), "elastic": Text("Elastic")},
        ),
    ] = "plastic"
    min_degree: Annotated[
        Literal["EN", "P405"],
        Spec(
            Text("Minimum degree of shear connection"),
            Text("The rule for the minimum degree of shear connection."),
            clause="EN 1994-1-1 6.6.1.2",
            choices={"EN": Notation("EN 1994-1-1"), "P405": Notation("SCI P405")},
            applies=COMPOSITE,
        ),
    ] = "EN"
    k_mod: Annotated[
        float | None,
        Spec(
            Text("Factor on pairs k_mod"),
            Text("Replaces the factor on pairs of studs in transverse trapezoidal deck."),
            low=0.5,
            high=1,
            clause="SCI P405 2.2.2",
            blank=Text("from the code"),
            since=2,
            applies=STUD_PAIRS,
            on_sheet=is_set("k_mod"),
        ),
    ] = None
    effective_width: Annotated[
        Literal["EN", "SIA262"],
        Spec(
            Text("Effective width"),
            Text("Under SIA, the concrete code's rule may replace the usual one."),
            clause="SIA 262 4.1.3.3",
            choices={"EN": Text("SIA 264, as EN 1994-1-1"), "SIA262": Notation("SIA 262")},
            applies=COMPOSITE
            & Condition(
                "if the code has a second rule", lambda beam, _: annex_of(beam).other_width_rule
            ),
            noted=True,
        ),
    ] = "EN"
    k_E: Annotated[
        float,
        Spec(
            Text("Aggregate factor k_E"),
            Text("Under SIA, gives the modulus of the concrete from its strength."),
            low=6000,
            high=12000,
            applies=COMPOSITE
            & Condition("if the code uses it", lambda beam, _: annex_of(beam).aggregate_factor),
        ),
    ] = 10000.0
    creep: Annotated[
        Literal["simplified", "staged"],
        Spec(
            Text("Creep"),
            Text(
                "One modular ratio for every load, or one for each duration. SIA has its own three."
            ),
            clause="EN 1994-1-1 5.4.2.2",
            choices={"simplified": Text("Simplified"), "staged": Text("Staged")},
            applies=COMPOSITE & CREEP_BY_EUROCODE,
            offered=_CREEP_MATTERS & CREEP_BY_EUROCODE,
        ),
    ] = "simplified"
    creep_coefficient: Annotated[
        float | None,
        Spec(
            Text("Creep coefficient φ"),
            Text("For staged creep, in place of the computed one."),
            low=0,
            high=10,
            clause="EN 1992-1-1 B.1",
            blank=Text("computed"),
            applies=STAGED_CREEP,
            noted=True,
        ),
    ] = None
    humidity_percent: Annotated[
        float,
        Spec(
            Text("Relative humidity"),
            Text("Of the air round the slab, for staged creep."),
            "%",
            40,
            100,
            clause="EN 1992-1-1 B.1",
            applies=_CREEP_COMPUTED,
            noted=True,
            symbol="RH",
        ),
    ] = 50.0
    loading_age_days: Annotated[
        float,
        Spec(
            Text("Age at loading"),
            Text("Age of the concrete when permanent load first acts on it, for staged creep."),
            "d",
            1,
            3650,
            clause="EN 1992-1-1 B.1",
            applies=_CREEP_COMPUTED,
            noted=True,
            symbol="t_0",
        ),
    ] = 28.0
    long_term_share: Annotated[
        float | None,
        Spec(
            Text("Long-term share of imposed load"),
            Text("The part of the imposed load that creeps, under staged creep or SIA."),
            low=0,
            high=1,
            clause="EN 1990 Table A1.1",
            blank=Notation("ψ_2"),
            applies=COMPOSITE & _BY_DURATION,
            noted=True,
        ),
    ] = None
    modular_ratio: Annotated[
        float | None,
        Spec(
            Text("Modular ratio n"),
            Text("Replaces the modular ratio for every load."),
            low=4,
            high=60,
            clause="EN 1994-1-1 5.4.2.2",
            blank=Text("from the code"),
            on_sheet=is_set("modular_ratio"),
        ),
    ] = None
    shrinkage: Annotated[
        Literal["when_needed", "always"],
        Spec(
            Text("Shrinkage deflection"),
            Text("It always counts when span/depth exceeds 20, and for lightweight concrete."),
            clause="EN 1994-1-1 7.3.1(8)",
            choices={"when_needed": Text("When the code needs it"), "always": Text("Always")},
            applies=COMPOSITE,
        ),
    ] = "when_needed"
    global_analysis: Annotated[
        Literal["cracked", "uncracked"],
        Spec(
            Text("Global analysis"),
            Text(
                "Stiffness over the supports, for the design moments. Deflections always allow "
                "for cracking."
            ),
            clause="EN 1994-1-1 5.4.2.3",
            choices={"cracked": Text("Cracked"), "uncracked": Text("Uncracked")},
            applies=COMPOSITE & HOGGING,
        ),
    ] = "cracked"
    redistribution_percent: Annotated[
        float,
        Spec(
            Text("Redistribution"),
            Text("Reduction of the moments at inner supports, as far as the class allows."),
            "%",
            0,
            40,
            clause="EN 1994-1-1 5.4.4",
            applies=HOGGING,
            on_sheet=Condition("with several spans", lambda beam, _: len(beam.spans_m) > 1),
        ),
    ] = 0.0
    crack_width_mm: Annotated[
        float,
        Spec(
            Text("Crack width w_k"),
            Text("The design crack width over supports."),
            "mm",
            clause="EN 1994-1-1 7.4.1",
            choices={width: Notation("{w} mm", w=width) for width in (0.4, 0.3, 0.2)},
            applies=COMPOSITE & HOGGING,
        ),
    ] = 0.4
    four_or_more_beams: Annotated[
        bool,
        Spec(
            Text("Four or more like beams"),
            Text(
                "The slab runs over at least four similar beams, which stiffens the U-frame of "
                "an inner one."
            ),
            clause="EN 1994-1-1 6.4.2(6)",
            applies=COMPOSITE & HOGGING,
        ),
    ] = False
    slip_analysis: Annotated[
        bool,
        Spec(
            Text("Slip analysis"),
            Text(
                "Computes the slip of a simple span, for information. It never changes the verdict."
            ),
            offered=COMPOSITE & SIMPLE_SPAN,
            on_sheet=is_set("slip_analysis"),
        ),
    ] = False
    limits: Annotated[
        Limits,
        Spec(Text("Limits"), Text("Overrides of the limits in service. The sheet flags each one.")),
    ] = Limits()
    factors: Annotated[
        Factors,
        Spec(Text("Factors"), Text("Overrides of the partial factors. The sheet flags each one.")),
    ] = Factors()
