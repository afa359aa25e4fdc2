"""The stiffness that a simple span needs, whatever its studs and camber."""

from typing import NamedTuple

from ..analysis.load_cases import LoadCase
from ..calculation.result import Result
from ..mechanics.steel import ISection
from ..stages.deflections import Deflections


class StiffnessNeed(NamedTuple):
    """``I`` keeps the imposed load's deflection at midspan just within the limit on the total.

    Camber takes off no more than the permanent deflection, and slip and creep only add.
    ``slab_area`` is that of a solid slab of ``slab_depth``, in steel, over the greatest width.
    """

    I: float
    slab_area: float
    slab_depth: float

    def least_ratio(self, steel: ISection) -> float:
        """Of the total deflection, with that slab uncracked and fully connected."""
        A_c, h = self.slab_area, self.slab_depth
        apart = steel.A * A_c / (steel.A + A_c) * (steel.z_a + h / 2) ** 2
        return self.I / (steel.I_y + A_c * h**2 / 12 + apart)


def stiffness_need(result: Result) -> StiffnessNeed | None:
    """From a composite simple span with a solid web, all of whose loads act downward."""
    layout, found = result.layout, result.stages.get(Deflections)
    limits = [each.capacity for each in result.checks if each.id == "deflection_total"]
    if not (found and limits and layout.simple and (flange := found.bays[0].flange)):
        return None
    if layout.openings or any(load.value < 0 for load in result.loads):
        return None
    middle = found.analysis.effects.mesh.index(layout.length / 2)
    sag = float(found.analysis.service.deflection(LoadCase.IMPOSED)[middle])
    width = flange.width.total + result.beam.studs.gauge
    return StiffnessNeed(
        flange.short.I * sag / limits[0], width * layout.h_slab / flange.short.n, layout.h_slab
    )
