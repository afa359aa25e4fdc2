"""A beam's inputs, split into the records that its stages read.

Each record holds only what its readers need, so that an edit leaves the other stages alone.
"""

from types import MappingProxyType
from typing import NamedTuple

from ..geometry.layout import Layout, lay_out
from ..geometry.stud_rows import StudLayout
from ..inputs import Beam
from ..inputs.applicability import in_use
from ..stages.composite_section import StudGauge
from ..stages.deflections import Camber
from ..stages.description import BeamDescription, describe_beam
from ..stages.entered_loads import LoadInputs
from ..stages.fire.exposure import FireInputs, fire_inputs
from ..stages.floor_response import FloorInputs, PrimaryBeam
from ..stages.links import Sources, with_worst_use
from ..stages.pour import LevelPour, SupportSag
from ..stages.slab_inputs import SlabInputs, slab_inputs
from ..stages.statements import EnteredBeam


class Surroundings(NamedTuple):
    """What other beams do to one.

    ``reactions`` has those of each beam that loads it, by name. ``primaries`` are the beams that
    carry it, for floor vibration, and ``sag`` is theirs under the wet concrete.
    """

    reactions: Sources = MappingProxyType({})
    primaries: tuple[PrimaryBeam, ...] = ()
    sag: SupportSag | None = None


ALONE = Surroundings()


def input_records(entered: Beam, surroundings: Surroundings = ALONE) -> dict[type, object]:
    """The records of a valid beam, by their types."""
    beam = in_use(with_worst_use(entered, surroundings.reactions))
    layout, built, studs = lay_out(beam), beam.construction, beam.studs
    pairs = all(zone.per_row == 2 for zone in layout.zones)
    level = built.pour == "to_level"
    return {
        EnteredBeam: EnteredBeam(entered),
        Beam: beam,
        Layout: layout,
        BeamDescription: describe_beam(beam, layout),
        LoadInputs: LoadInputs(
            beam.loads,
            surroundings.reactions,
            tuple([x for zone in layout.zones for x in (zone.start, zone.end)]),
            LevelPour(built.camber_mm, built.support_sag_mm, surroundings.sag) if level else None,
            beam.plan,
        ),
        SlabInputs: slab_inputs(beam),
        StudLayout: StudLayout(studs, layout.zones, layout.length),
        StudGauge: StudGauge(studs.gauge if pairs else 0.0),
        Camber: Camber(built.camber_mm),
        FireInputs: fire_inputs(beam),
        FloorInputs: FloorInputs(beam.vibration, surroundings.primaries),
    }
