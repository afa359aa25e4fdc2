"""What a deck's maker declares of it, for each metre of width."""

from typing import Annotated

from ..working.text import Text
from .conditions import is_set
from .spec import Input, Spec


def _figure(
    name: str, label: Text, help: Text, unit: str, low: float, high: float, clause: str
) -> Spec:
    blank = Text("not given")
    return Spec(label, help, unit, low, high, clause, blank=blank, since=2, on_sheet=is_set(name))


class DeclaredFigures(Input, frozen=True, kw_only=True):
    """The maker's figures. A check that lacks one is not shown; none is ever estimated."""

    area_mm2_per_m: Annotated[
        float | None,
        _figure(
            "area_mm2_per_m",
            Text("Effective area A_p"),
            Text("Effective area of the sheet, without its embossments."),
            "mm²/m",
            100,
            10000,
            "EN 1994-1-1 9.7.2",
        ),
    ] = None
    inertia_cm4_per_m: Annotated[
        float | None,
        _figure(
            "inertia_cm4_per_m",
            Text("Second moment I_p"),
            Text("Effective second moment of area of the sheet."),
            "cm⁴/m",
            1,
            5000,
            "EN 1994-1-1 9.6",
        ),
    ] = None
    centroid_mm: Annotated[
        float | None,
        _figure(
            "centroid_mm",
            Text("Centroid e"),
            Text("Height of the sheet's centroid above the soffit."),
            "mm",
            1,
            300,
            "EN 1994-1-1 9.7.2",
        ),
    ] = None
    plastic_axis_mm: Annotated[
        float | None,
        _figure(
            "plastic_axis_mm",
            Text("Plastic axis e_p"),
            Text(
                "Height of the sheet's plastic axis above the soffit. Left out, it is h_p, "
                "which is safe."
            ),
            "mm",
            0.1,
            300,
            "EN 1994-1-1 9.7.2",
        ),
    ] = None
    sagging_knm_per_m: Annotated[
        float | None,
        _figure(
            "sagging_knm_per_m",
            Text("Sagging M_s,Rd"),
            Text("Design resistance of the sheet to sagging."),
            "kNm/m",
            0.1,
            200,
            "EN 1994-1-1 9.5",
        ),
    ] = None
    hogging_knm_per_m: Annotated[
        float | None,
        _figure(
            "hogging_knm_per_m",
            Text("Hogging M_h,Rd"),
            Text("Design resistance of the sheet to hogging."),
            "kNm/m",
            0.1,
            200,
            "EN 1994-1-1 9.5",
        ),
    ] = None
    shear_kn_per_m: Annotated[
        float | None,
        _figure(
            "shear_kn_per_m",
            Text("Shear V_w,Rd"),
            Text("Design resistance of the sheet's webs to shear."),
            "kN/m",
            0.1,
            2000,
            "EN 1993-1-3 6.1.5",
        ),
    ] = None
    crippling_end_kn_per_m: Annotated[
        float | None,
        _figure(
            "crippling_end_kn_per_m",
            Text("End crippling R_e,Rd"),
            Text("Design resistance of the sheet's webs at an end support."),
            "kN/m",
            0.1,
            2000,
            "EN 1993-1-3 6.1.7",
        ),
    ] = None
    crippling_inner_kn_per_m: Annotated[
        float | None,
        _figure(
            "crippling_inner_kn_per_m",
            Text("Inner crippling R_i,Rd"),
            Text("Design resistance of the sheet's webs at an inner support."),
            "kN/m",
            0.1,
            2000,
            "EN 1993-1-3 6.1.7",
        ),
    ] = None
    m_mpa: Annotated[
        float | None,
        _figure(
            "m_mpa",
            Text("Bond m"),
            Text("The slope m of the m-k method. Give k with it."),
            "N/mm²",
            0.1,
            2000,
            "EN 1994-1-1 9.7.3",
        ),
    ] = None
    k_mpa: Annotated[
        float | None,
        _figure(
            "k_mpa",
            Text("Bond k"),
            Text("The intercept k of the m-k method. For BS 5950-4's k_r, enter k_r times √f_cu."),
            "N/mm²",
            -2,
            2,
            "EN 1994-1-1 9.7.3",
        ),
    ] = None
    tau_u_mpa: Annotated[
        float | None,
        _figure(
            "tau_u_mpa",
            Text("Bond τ_u"),
            Text("Characteristic shear strength, for the partial connection method."),
            "N/mm²",
            0.001,
            5,
            "EN 1994-1-1 9.7.3",
        ),
    ] = None
    table_span_m: Annotated[
        float | None,
        _figure(
            "table_span_m",
            Text("Span in the maker's table"),
            Text(
                "The greatest span between beams or props that the maker tabulates for this slab."
            ),
            "m",
            0.1,
            15,
            "EN 1994-1-1 9.5",
        ),
    ] = None

    def lacks(self, *names: str) -> tuple[str, ...]:
        """Those of these figures that are not given."""
        return tuple([name for name in names if getattr(self, name) is None])


NO_FIGURES = DeclaredFigures()
