"""Printed units, and the annotations that give a formula's operands theirs."""

from typing import Annotated, NamedTuple


class Unit(NamedTuple):
    """A printed unit; ``scale`` is its size in newtons and millimetres."""

    label: str
    scale: float = 1.0


ONE = Unit("")
MM = Unit("mm")
M = Unit("m", 1e3)
MM2 = Unit("mm²")
CM2 = Unit("cm²", 1e2)
CM3 = Unit("cm³", 1e3)
CM4 = Unit("cm⁴", 1e4)
CM6 = Unit("cm⁶", 1e6)
KN = Unit("kN", 1e3)
KNM = Unit("kNm", 1e6)
MPA = Unit("N/mm²")
KN_M = Unit("kN/m")
KN_M2 = Unit("kN/m²", 1e-3)
KN_M3 = Unit("kN/m³", 1e-6)
MM2_M = Unit("mm²/m", 1e-3)
KNM_M = Unit("kNm/m", 1e3)
CM4_M = Unit("cm⁴/m", 10.0)
HZ = Unit("Hz")
M3 = Unit("m³", 1e9)
M4 = Unit("m⁴", 1e12)
KNM3 = Unit("kNm³", 1e12)

Ratio = Annotated[float, ONE]
Length = Annotated[float, MM]
Distance = Annotated[float, M]
Area = Annotated[float, MM2]
Modulus = Annotated[float, CM3]
Inertia = Annotated[float, CM4]
Warping = Annotated[float, CM6]
Force = Annotated[float, KN]
Moment = Annotated[float, KNM]
Stress = Annotated[float, MPA]
LineLoad = Annotated[float, KN_M]
AreaLoad = Annotated[float, KN_M2]
UnitWeight = Annotated[float, KN_M3]
AreaPerLength = Annotated[float, MM2_M]
MomentPerWidth = Annotated[float, KNM_M]
InertiaPerWidth = Annotated[float, CM4_M]
Frequency = Annotated[float, HZ]

# Empirical rules take their numbers in the unit that the code names, so these are not scaled.
Metres = Annotated[float, Unit("m")]
SquareMetres = Annotated[float, Unit("m²")]
Density = Annotated[float, Unit("kg/m³")]
Days = Annotated[float, Unit("d")]

# A tuple operand prints as F_1, F_2 and so on.
Forces = Annotated[tuple[float, ...], KN]
Lengths = Annotated[tuple[float, ...], MM]
Distances = Annotated[tuple[float, ...], M]
LineLoads = Annotated[tuple[float, ...], KN_M]
RatioList = Annotated[tuple[float, ...], ONE]

PER_M = Unit("m⁻¹", 1e-3)
CELSIUS = Unit("°C")
MINUTES = Unit("min")
SectionFactor = Annotated[float, PER_M]
Temperature = Annotated[float, CELSIUS]
