"""Overrides of the code's limits and partial factors."""

from typing import Annotated

from ..working.text import Notation, Text
from .spec import Input, Spec


class Limits(Input, frozen=True, kw_only=True):
    """Overrides of the limits in service."""

    imposed_ratio: Annotated[
        float | None,
        Spec(
            Text("Imposed deflection: span /"),
            Text("The span divided by this limits the deflection under imposed load."),
            low=50,
            high=5000,
            clause="EN 1990 A1.4",
            blank=Notation("360"),
        ),
    ] = None
    total_ratio: Annotated[
        float | None,
        Spec(
            Text("Total deflection: span /"),
            Text("The span divided by this limits the total deflection less the camber."),
            low=50,
            high=5000,
            clause="EN 1990 A1.4",
            blank=Notation("250"),
        ),
    ] = None
    casting_ratio: Annotated[
        float | None,
        Spec(
            Text("Construction deflection: span /"),
            Text("The span divided by this limits the bare steel's deflection less the camber."),
            low=50,
            high=5000,
            blank=Text("no limit"),
        ),
    ] = None
    after_hardening_ratio: Annotated[
        float | None,
        Spec(
            Text("After hardening: span /"),
            Text(
                "The span divided by this limits the deflection that cladding and partitions "
                "feel. Camber does not offset it."
            ),
            low=50,
            high=5000,
            clause="EN 1990 A1.4",
            blank=Text("no limit"),
            since=2,
        ),
    ] = None
    after_hardening_mm: Annotated[
        float | None,
        Spec(
            Text("After hardening: at most"),
            Text("The greatest deflection after hardening. Of the two limits, the lesser governs."),
            "mm",
            1,
            500,
            clause="EN 1990 A1.4",
            symbol="δ_max",
            blank=Text("no limit"),
            since=2,
        ),
    ] = None
    frequency_hz: Annotated[
        float | None,
        Spec(
            Text("Minimum frequency"),
            Text("The lowest natural frequency that is accepted."),
            "Hz",
            1,
            30,
            clause="EN 1994-1-1 7.3.2",
            blank=Notation("4"),
        ),
    ] = None


class Factors(Input, frozen=True, kw_only=True):
    """Overrides of the partial and combination factors."""

    gamma_G: Annotated[
        float | None,
        Spec(
            Notation("γ_G"),
            Text("Partial factor on permanent actions."),
            low=1,
            high=3,
            clause="EN 1990 Table A1.2(B)",
            blank=Text("from the code"),
        ),
    ] = None
    gamma_Q: Annotated[
        float | None,
        Spec(
            Notation("γ_Q"),
            Text("Partial factor on variable actions."),
            low=1,
            high=3,
            clause="EN 1990 Table A1.2(B)",
            blank=Text("from the code"),
        ),
    ] = None
    xi: Annotated[
        float | None,
        Spec(
            Notation("ξ"),
            Text("Reduction of permanent actions in expression 6.10b."),
            low=0.75,
            high=1,
            clause="EN 1990 Table A1.2(B)",
            blank=Text("from the code"),
        ),
    ] = None
    psi_0: Annotated[
        float | None,
        Spec(
            Notation("ψ_0"),
            Text("Combination factor on imposed load in expression 6.10a."),
            low=0,
            high=1,
            clause="EN 1990 Table A1.1",
            blank=Text("from the code"),
        ),
    ] = None
    gamma_M0: Annotated[
        float | None,
        Spec(
            Notation("γ_M0"),
            Text("Partial factor on the resistance of steel sections."),
            low=1,
            high=2,
            clause="EN 1993-1-1 6.1",
            blank=Text("from the code"),
        ),
    ] = None
    gamma_M1: Annotated[
        float | None,
        Spec(
            Notation("γ_M1"),
            Text("Partial factor on the buckling resistance of steel."),
            low=1,
            high=2,
            clause="EN 1993-1-1 6.1",
            blank=Text("from the code"),
        ),
    ] = None
    gamma_C: Annotated[
        float | None,
        Spec(
            Notation("γ_C"),
            Text("Partial factor on concrete."),
            low=1,
            high=3,
            clause="EN 1992-1-1 2.4.2.4",
            blank=Text("from the code"),
        ),
    ] = None
    gamma_S: Annotated[
        float | None,
        Spec(
            Notation("γ_S"),
            Text("Partial factor on reinforcing bars."),
            low=1,
            high=2,
            clause="EN 1992-1-1 2.4.2.4",
            blank=Text("from the code"),
        ),
    ] = None
    gamma_V: Annotated[
        float | None,
        Spec(
            Notation("γ_V"),
            Text("Partial factor on studs."),
            low=1,
            high=3,
            clause="EN 1994-1-1 6.6.3.1",
            blank=Text("from the code"),
        ),
    ] = None
